"""Lets the observer hear a run's beacons, and holds what it concludes against the truth."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from cosim.base.arrays import Flags, Floats, Ints, Records, grown, joined, kernel
from cosim.base.units import MS, S
from cosim.records.frames import FRAME, Status, pseudonyms
from cosim.released import GRANT_CHANGES
from cosim.results.observer.coverage import Coverage
from cosim.results.observer.tracks import NO_CERTIFICATE, ON_AIR, Tracks
from cosim.results.observer.trails import trails_of
from cosim.results.statistics import ratio, ratios
from cosim.settings import Settings

# By vehicle. `beacons` and `first_ns` are of those heard, `sent` and its times of all; `unheard` is of the last.
_SUBJECT = np.dtype(
    [(name, "i8") for name in ("beacons", "first_ns", "singled_ns", "singled", "grants", "regions", "ring_changes")]
    + [(name, "i8") for name in ("sent", "first_sent_ns", "last_sent_ns", "unheard", "stay")]
)
# One vehicle's beacons in a row on one track. `after_gap`: it had been out of the coverage for too long to be tracked.
_STAY = np.dtype([(name, "i8") for name in ("vehicle", "track", "first_ns", "last_ns", "after_gap")])
_CURVES = ("beacons", "seconds", "region_changes", GRANT_CHANGES)
_CURVE_POINTS = 301
_BEACONS_AT_ONCE = 4096


@dataclass(frozen=True)
class Clues:
    """What a scheme's beacons tell of their senders, beside the claims."""

    ring_size: int  # lasting names, one of which is the sender's
    has_pseudonym: bool  # a short-term name, such as a certificate
    names_last_one_epoch: bool = False  # the ring's names are not lasting after all, except to their issuer


@kernel
def _score_links(
    beacons: Records,
    heard: Flags,
    links: Records,
    subjects: Records,
    senders: Ints,
    stays: Records,
    count: int,
    patience_ns: int,
) -> tuple[int, int]:
    """Returns how many stays there now are, and how many beacons were joined to one of their own sender's.

    `links` has a row for each beacon heard. `senders` has, by track, the sender of its last beacon.
    """
    followed = 0
    k = 0
    for i in range(len(beacons)):
        vehicle = beacons[i]["vehicle"]
        time_ns = beacons[i]["generated_ns"]
        subject = subjects[vehicle]
        if not subject["sent"]:
            subject["first_sent_ns"] = time_ns
            subject["stay"] = -1
        subject["sent"] += 1
        subject["last_sent_ns"] = time_ns
        if heard[i]:
            link = links[k]
            k += 1
            last = subject["stay"]
            is_own = link["joined"] >= 0 and senders[link["joined"]] == vehicle
            followed += is_own
            if not is_own or stays[last]["track"] != link["track"]:
                stay = stays[count]
                stay["vehicle"] = vehicle
                stay["track"] = link["track"]
                stay["first_ns"] = time_ns
                stay["after_gap"] = last >= 0 and subject["unheard"] and time_ns - stays[last]["last_ns"] >= patience_ns
                subject["stay"] = count
                count += 1
            stays[subject["stay"]]["last_ns"] = time_ns
            senders[link["track"]] = vehicle
        subject["unheard"] = not heard[i]
    return count, followed


@kernel
def _score_sets(
    beacons: Records, rings: Ints, links: Records, sets: Ints, subjects: Records, last_rings: Ints, curves: Ints
) -> None:
    size = rings.shape[1]
    for i in range(len(beacons)):
        beacon = beacons[i]
        vehicle = beacon["vehicle"]
        # A set that has lost the signer tells the observer nothing true, so the whole ring counts.
        anonymity = size
        changed = False
        for member in range(size):
            if member < links[i]["candidates"] and sets[i, member] == vehicle:
                anonymity = links[i]["candidates"]
            changed |= last_rings[vehicle, member] != rings[i, member]
            last_rings[vehicle, member] = rings[i, member]
        subject = subjects[vehicle]
        if not subject["beacons"]:
            subject["first_ns"] = beacon["generated_ns"]
            subject["grants"] = beacon[GRANT_CHANGES]
            subject["regions"] = beacon["region_changes"]
        elif changed:
            subject["ring_changes"] += 1
        subject["beacons"] += 1
        if anonymity == 1 and not subject["singled"]:
            subject["singled"] = 1
            subject["singled_ns"] = beacon["generated_ns"]
        points = (
            np.int64(links[i]["beacons"]),
            np.int64((beacon["generated_ns"] - subject["first_ns"]) // S),
            np.int64(beacon["region_changes"] - subject["regions"]),
            np.int64(beacon[GRANT_CHANGES] - subject["grants"]),
        )
        for curve in range(len(points) if size else 0):
            point = min(max(int(points[curve]), 0), _CURVE_POINTS - 1)
            curves[curve, point, 0] += 1
            curves[curve, point, 1] += anonymity
            curves[curve, point, 2] += anonymity == 1


class Observer:
    """Scores how long honest vehicles can be followed, and how well rings hide their names."""

    def __init__(self, settings: Settings, clues: Clues, roads: Sequence[Floats]) -> None:
        self.clues = clues
        self.coverage = Coverage(settings, roads)
        self._tracks = Tracks(settings, clues.ring_size)
        self._windows: list[tuple[Records, Ints, int]] = []
        self._waiting = 0
        self._subjects = np.zeros(1, _SUBJECT)
        self._senders = np.zeros(0, np.int64)
        self._stays = np.zeros(0, _STAY)
        self._stay_count = 0
        self._last_rings = np.zeros((1, clues.ring_size), np.int64)
        self._curves = np.zeros((len(_CURVES), _CURVE_POINTS, 3), np.int64)
        self._followed = 0
        self._followed_ns = np.zeros(1, np.int64)

    def hear(self, beacons: Records, rings: Ints, now_ns: int) -> None:
        """Take the beacons that ended in one window, in the order in which they were on the air."""
        self._windows.append((beacons, rings, now_ns))
        self._waiting += len(beacons)
        if self._waiting >= _BEACONS_AT_ONCE:
            self._catch_up()

    def summary(self) -> dict[str, Any]:
        self._catch_up()
        is_heard = self._subjects["beacons"] > 0
        heard = self._subjects[is_heard]
        singled = heard[heard["singled"] == 1]
        beacons = heard["beacons"].sum()
        delays_ms = (singled["singled_ns"] - singled["first_ns"]) / MS
        stays = self._stays[: self._stay_count]
        trails = trails_of(self._tracks)[stays["track"]]
        self._followed_ns = _longest_ns(stays, trails, len(self._subjects))
        followed_ns = self._followed_ns.sum()
        return {
            "singled_out_share": ratio(len(singled), len(heard)) if self.clues.ring_size else None,
            "mean_anonymity_set": ratio(self._curves[0, :, 1].sum(), self._curves[0, :, 0].sum()),
            "singled_out_after_ms": float(np.median(delays_ms)) if len(singled) else None,
            "followed_share": ratio(self._followed, beacons - len(heard)),
            "vehicles_heard": len(heard),
            "heard_share": ratio(beacons, self._subjects["sent"].sum()),
            "followed_s": ratio(followed_ns / S, len(heard)),
            "followed_time_share": ratio(followed_ns, (heard["last_sent_ns"] - heard["first_sent_ns"]).sum()),
            **_bridges(stays, trails, self._tracks.patience_ns),
        }

    def of_vehicle(self, vehicle: int) -> dict[str, Any]:
        """Its columns of the table `vehicles`, after `summary`."""
        if vehicle >= len(self._followed_ns) or not (subject := self._subjects[vehicle])["beacons"]:
            return {}
        return {
            "ring_changes": int(subject["ring_changes"]) if self.clues.ring_size else None,
            "singled_out_s": subject["singled_ns"] / S if subject["singled"] else None,
            "followed_s": self._followed_ns[vehicle] / S,
        }

    def columns(self) -> dict[str, Any]:
        curve, point = np.nonzero(self._curves[:, :, 0])
        beacons, anonymity, singled = self._curves[curve, point].T
        return {
            "by": np.array(_CURVES)[curve],
            "value": point,
            "beacons": beacons,
            "mean_anonymity_set": ratios(anonymity, beacons),
            "singled_out_share": ratios(singled, beacons),
        }

    def _catch_up(self) -> None:
        if not self._windows:
            return
        parts, ring_parts, ends_ns = zip(*self._windows, strict=True)
        self._windows = []
        self._waiting = 0
        beacons = joined(parts, FRAME)
        honest = (beacons["status"] == Status.SENT) & ~beacons["hostile"]
        sent = beacons.compress(honest)
        is_heard = self.coverage.hears(sent["x"], sent["y"])
        heard = sent if is_heard.all() else sent.compress(is_heard)
        rings = np.concatenate(ring_parts)[honest][is_heard]

        on_air = np.zeros(len(heard), ON_AIR)
        on_air["heard_ns"] = np.repeat(ends_ns, [len(part) for part in parts])[honest][is_heard]
        on_air["certificate"] = pseudonyms(heard) if self.clues.has_pseudonym else NO_CERTIFICATE
        for name in ("stamp_ns", "claimed_x", "claimed_y", "claimed_speed", "claimed_heading"):
            on_air[name] = heard[name]
        links, sets = self._tracks.follow(on_air, rings)

        self._subjects = grown(self._subjects, int(sent["vehicle"].max(initial=0)) + 1)
        self._last_rings = grown(self._last_rings, len(self._subjects))
        self._senders = grown(self._senders, len(self._tracks.rows))
        self._stays = grown(self._stays, self._stay_count + len(heard))
        self._stay_count, followed = _score_links(
            *(sent, is_heard, links, self._subjects, self._senders),
            *(self._stays, self._stay_count, self._tracks.patience_ns),
        )
        self._followed += followed
        _score_sets(heard, rings, links, sets, self._subjects, self._last_rings, self._curves)


def _longest_ns(stays: Records, trails: Ints, vehicles: int) -> Ints:
    """By vehicle, the longest time in which all that was heard of it lay on one trail."""
    order = np.argsort(stays["vehicle"], kind="stable")
    stays = stays[order]
    breaks = (np.diff(stays["vehicle"], prepend=-1) != 0) | (np.diff(trails[order], prepend=-1) != 0)
    since_ns = stays["first_ns"][breaks][breaks.cumsum() - 1]
    longest_ns = np.zeros(vehicles, np.int64)
    np.maximum.at(longest_ns, stays["vehicle"], stays["last_ns"] - since_ns)
    return longest_ns


def _bridges(stays: Records, trails: Ints, patience_ns: int) -> dict[str, Any]:
    """A gap is a vehicle's, and a bridge is a trail's: the observer builds some where no vehicle had a gap."""
    by_vehicle = np.argsort(stays["vehicle"], kind="stable")
    gaps = np.flatnonzero(stays["after_gap"][by_vehicle])
    bridged = np.count_nonzero(trails[by_vehicle[gaps]] == trails[by_vehicle[gaps - 1]])
    by_trail = np.argsort(trails, kind="stable")
    before = stays[by_trail[:-1]]
    after = stays[by_trail[1:]]
    is_bridge = (np.diff(trails[by_trail]) == 0) & (after["first_ns"] - before["last_ns"] >= patience_ns)
    return {
        "gaps": len(gaps),
        "reidentified_share": ratio(int(bridged), len(gaps)),
        "bridges": int(is_bridge.sum()),
        "wrong_bridges": int((is_bridge & (before["vehicle"] != after["vehicle"])).sum()),
    }
