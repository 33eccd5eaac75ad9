"""Runs for the tests of pseudonym change, and what an eavesdropper would see of each vehicle."""

from collections import defaultdict
from itertools import pairwise

from tests.runs import rows, simulate
from tests.traffic import scenarios as sumo

QUICK = {
    "security__scheme": "ecdsa",
    "security__execution": "modelled",
    "certificates__exchange": "periodic",
    "radio__model": "ideal",
    "run__warmup_s": 0,
    "beacon__jitter_ms": 0,
}


def run(source, folder, **changes):
    return simulate(source, folder, **QUICK | changes)


def convoy(folder, count, seconds, speed=30, spacing_m=3000):
    """Vehicles that drive east side by side."""
    steps = {t: {f"v{i}": (speed * t, i * spacing_m, speed, 90) for i in range(count)} for t in range(seconds + 5)}
    return sumo.trace(folder / "convoy.xml", steps)


def sent(result):
    """By vehicle, its beacons that reached the air."""
    beacons = defaultdict(list)
    for row in sorted(rows(result, "beacons", status="sent"), key=lambda row: row["time_s"]):
        beacons[row["vehicle"]].append(row)
    return beacons


def changes_of(beacons):
    """The last beacon under each name, with the first under the next."""
    return [(old, new) for old, new in pairwise(beacons) if old["pseudonym"] != new["pseudonym"]]


def changes_in(result):
    return [change for beacons in sent(result).values() for change in changes_of(beacons)]


def gaps_s(changes):
    return [new["time_s"] - old["time_s"] for old, new in changes]


def noted(result, words):
    return any(words in note for note in result.manifest["notes"])
