"""Whole runs for tests: a small street, a device with round costs, and the check that the books balance."""

import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import cosim
from tests.traffic import scenarios as sumo

SIGN_MS, VERIFY_MS, REQUEST_MS, ANSWER_MS, ACCEPT_MS, TRACE_MS = 3.0, 2.5, 4.0, 5.0, 0.25, 12.0

_RING_COSTS = f"""
[[ring]]
curve = "bls12-381"
signature = "cyh"
as_published = %s
request_ms = {REQUEST_MS}
answer_ms = {ANSWER_MS}
answer_cached_ms = 2
accept_ms = {ACCEPT_MS}
list_size = 32
member_ms = 0
ring_sizes = [1, 32]
batch_sizes = [1, 64]
sign_full_ms = [{SIGN_MS}, {SIGN_MS}]
sign_compact_ms = [{SIGN_MS}, {SIGN_MS}]
trace_ms = [{TRACE_MS}, {TRACE_MS}]
decode_ms = [0.5, 0.5]
check_ms = [[2, 2], [2, 2]]
"""
# A batch of n costs 2 + n / 2 ms, and each further check 2 ms.
PROFILE = (
    'format = 1\nprocessor = "round numbers"\nkind = "derived"\nmethod = "chosen for sums by hand"\n'
    "[ecdsa]\nsign_ms = 0.1\nverify_ms = 0.2\ncertificate_ms = 0.3\n" + _RING_COSTS % "false" + _RING_COSTS % "true"
)


def street(folder, count=6, spacing_m=20, step_s=0.1):
    """Vehicles v0, v1, ... that stand within earshot of each other, on a road of 400 m."""
    cars = "".join(sumo.standing(f"v{i}", 100 + i * spacing_m) for i in range(count))
    return sumo.scenario(folder / "street", cars, net=sumo.road(400), options={"step-length": step_s})


def simulate(source, folder, **changes):
    """Run with the round profile. `ring__size=3` sets ring.size."""
    profile = folder / "round.toml"
    profile.write_text(PROFILE)
    settings = {"device.profile": profile, "output.report": False, "run.duration_s": 1, "workers.count": 1}
    scenario = cosim.load(source).set(settings | {key.replace("__", "."): value for key, value in changes.items()})
    result = cosim.run(scenario, tempfile.mkdtemp(dir=folder))
    assert_balanced(result.summary)
    return result


def rows(result, table, **equal):
    return [row for row in result.table(table).to_pylist() if all(row[key] == value for key, value in equal.items())]


def summary_bytes(result):
    return (result.folder / "summary.json").read_bytes()


def assert_balanced(summary):
    beacons, latency, attack = summary["beacons"], summary["latency_ms"], summary["attack"]
    assert beacons["generated"] == beacons["sent"] + sum(beacons["unsent"].values())
    for counts in (summary["receptions"], summary["rsu_receptions"], attack):
        ended = counts["accepted"] + sum(counts["rejected"].values()) + sum(counts["dropped"].values())
        assert counts["received"] == ended + counts.get("relayed", 0)
    if latency["mean"] is not None:
        assert sum(latency["stages"].values()) == pytest.approx(latency["mean"])
    if summary["on_time"]["share"] is not None and "unfinished" not in str(summary):
        assert summary["on_time"]["share"] + sum(summary["on_time"]["lost"].values()) == pytest.approx(1)
    exchanges = summary["exchanges"]
    assert exchanges["begun"] == sum(exchanges[end] for end in ("completed", "refused", "moved", "left", "unfinished"))
    if exchanges["completed"]:
        assert sum(exchanges["delay_ms"]["stages"].values()) == pytest.approx(exchanges["delay_ms"]["mean"])
    for pairs in summary["delivery"]:
        assert pairs["expected"] >= pairs["sent"] >= pairs["received"] >= pairs["accepted"] >= pairs["on_time"]


COSIM = [sys.executable, "-m", "cosim"]


def command(*arguments, cwd: Path, **options):
    """The command line, as a user runs it."""
    return subprocess.run(
        [*COSIM, *map(str, arguments)], cwd=cwd, capture_output=True, text=True, timeout=300, **options
    )


def assert_same_results(first, second):
    assert summary_bytes(second) == summary_bytes(first)
    for file in first.folder.glob("*.parquet"):
        assert (second.folder / file.name).read_bytes() == file.read_bytes(), file.name
