"""Lets the observer hear a run's beacons, and holds what it concludes against the truth."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from cosim.base.arrays import Flags, Floats, Ints, Records, grown, joined, kernel, long_kernel
from cosim.base.units import MS, NEVER, S
from cosim.records.frames import FRAME, Status
from cosim.released import GRANT_CHANGES
from cosim.results.observer.air import DECOY, Clues, Reader
from cosim.results.observer.coverage import Coverage
from cosim.results.observer.tracks import Tracks
from cosim.results.observer.trails import trails_of
from cosim.results.statistics import ratio, ratios
from cosim.settings import Settings

# By vehicle. `beacons` and `first_ns` are of those heard, `sent` and its times of all; `unheard` is of the last.
# `was_silent`: since it was last heard, it has sent nothing for too long to be tracked.
_SUBJECT = np.dtype(
    [(name, "i8") for name in ("beacons", "first_ns", "grants", "regions", "ring_changes")]
    + [(name, "i8") for name in ("sent", "first_sent_ns", "last_sent_ns", "unheard", "was_silent", "stay")]
)
# One vehicle's beacons in a row on one track, with one set of `candidates`. `name` is its own in a `ring` of so many.
# `after_gap`: it had been out of the coverage for too long to be tracked.
_STAY = np.dtype(
    [(name, "i8") for name in ("vehicle", "track", "first_ns", "last_ns", "certificate", "name")]
    + [(name, "i4") for name in ("beacons", "candidates", "ring")]
    + [(name, "?") for name in ("after_gap", "after_silence")],
    align=True,
)
_CURVES = ("beacons", "seconds", "region_changes", GRANT_CHANGES)
_CURVE_POINTS = 301
_BEACONS_AT_ONCE = 4096
_TRACEABLE = 0.9  # of a trip, as in PREXT's Traceability90
_NOTED_SHARE = 0.05  # of the changes


@long_kernel
def _score_links(
    beacons: Records,
    heard: Flags,
    links: Records,
    subjects: Records,
    senders: Ints,
    stays: Records,
    firsts: Ints,
    count: int,
    patience_ns: int,
) -> tuple[int, int]:
    """Returns how many stays there now are, and how many beacons were joined to one of their own sender's.

    `links` has a row for each beacon heard. `senders` has, by track, the sender of its last beacon.
    `firsts` gets the row of `links` with which each new stay begins.
    """
    followed = 0
    k = 0
    before = count
    for i in range(len(beacons)):
        vehicle = beacons[i]["vehicle"]
        time_ns = beacons[i]["generated_ns"]
        subject = subjects[vehicle]
        if not subject["sent"]:
            subject["first_sent_ns"] = time_ns
            subject["stay"] = -1
        elif time_ns - subject["last_sent_ns"] >= patience_ns:
            subject["was_silent"] = 1
        subject["sent"] += 1
        subject["last_sent_ns"] = time_ns
        if heard[i]:
            link = links[k]
            last = subject["stay"]
            is_own = link["joined"] >= 0 and senders[link["joined"]] == vehicle
            followed += is_own
            if not is_own or stays[last]["track"] != link["track"] or stays[last]["candidates"] != link["candidates"]:
                firsts[count - before] = k
                stay = stays[count]
                stay["vehicle"] = vehicle
                stay["track"] = link["track"]
                stay["candidates"] = link["candidates"]
                stay["first_ns"] = time_ns
                stay["after_silence"] = subject["was_silent"] > 0
                stay["after_gap"] = last >= 0 and subject["unheard"] and time_ns - stays[last]["last_ns"] >= patience_ns
                subject["stay"] = count
                count += 1
            stays[subject["stay"]]["last_ns"] = time_ns
            stays[subject["stay"]]["beacons"] += 1
            senders[link["track"]] = vehicle
            subject["was_silent"] = 0
            k += 1
        subject["unheard"] = not heard[i]
    return count, followed


@long_kernel
def _score_sets(
    beacons: Records,
    names: Ints,
    rings: Ints,
    links: Records,
    sets: Ints,
    subjects: Records,
    last_rings: Ints,
    curves: Ints,
) -> None:
    """`names` has each sender's own."""
    size = rings.shape[1]
    for i in range(len(beacons)):
        beacon = beacons[i]
        vehicle = beacon["vehicle"]
        members = 0
        has_signer = changed = False
        for member in range(size):
            members += rings[i, member] != DECOY
            has_signer |= member < links[i]["candidates"] and sets[i, member] == names[i]
            changed |= last_rings[vehicle, member] != rings[i, member]
            last_rings[vehicle, member] = rings[i, member]
        # A set that has lost the signer tells the observer nothing true, so the whole ring counts.
        anonymity = links[i]["candidates"] if has_signer else members
        subject = subjects[vehicle]
        if not subject["beacons"]:
            subject["first_ns"] = beacon["generated_ns"]
            subject["grants"] = beacon[GRANT_CHANGES]
            subject["regions"] = beacon["region_changes"]
        elif changed:
            subject["ring_changes"] += 1
        subject["beacons"] += 1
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
        self._settings = settings.observer
        self._renews_timers = settings.pseudonyms.renew_timer
        self._reader = Reader(settings, clues)
        self._tracks = Tracks(settings, self._reader)
        self._windows: list[tuple[Records, Ints, int]] = []
        self._waiting = 0
        self._subjects = np.zeros(1, _SUBJECT)
        self._senders = np.zeros(0, np.int64)
        self._stays = np.zeros(0, _STAY)
        self._stay_sets = np.zeros((0, self._reader.ring_size), np.int64)
        self._stay_count = 0
        self._last_rings = np.zeros((1, self._reader.ring_size), np.int64)
        self._curves = np.zeros((len(_CURVES), _CURVE_POINTS, 3), np.int64)
        self._followed = 0
        self._followed_ns = np.zeros(1, np.int64)
        self._singled_ns = np.full(1, NEVER)
        self._changes = self._lost_changes = self._lost_in_earshot = self._trips = self._whole_trips = 0

    def hear(self, beacons: Records, rings: Ints, now_ns: int) -> None:
        """Take the beacons that ended in one window, in the order in which they were on the air."""
        self._windows.append((beacons, rings, now_ns))
        self._waiting += len(beacons)
        if self._waiting >= _BEACONS_AT_ONCE:
            self._catch_up()

    def summary(self, whole_trips: Sequence[int] = ()) -> dict[str, Any]:
        """`whole_trips` has the vehicles that both came and left in the measured time."""
        self._catch_up()
        subjects = self._subjects
        heard = subjects[subjects["beacons"] > 0]
        beacons = heard["beacons"].sum()
        stays = self._stays[: self._stay_count]
        trails = trails_of(self._tracks, self._settings)[stays["track"]]
        self._followed_ns = _longest_ns(stays, trails, len(subjects))
        followed_ns = self._followed_ns.sum()

        before, after = _in_a_row(stays["vehicle"])
        is_linked = trails[before] == trails[after]
        is_change = stays["certificate"][before] != stays["certificate"][after]
        self._changes = int(is_change.sum())
        is_gap = stays["after_gap"][after]
        is_lost = is_change & ~is_linked
        self._lost_changes = int(is_lost.sum())
        self._lost_in_earshot = int((is_lost & (stays["after_silence"][after] | ~is_gap)).sum())
        # The plain observer is scored by its choices as the beacons came. The others think again.
        followed = self._followed
        if not self._settings.is_plain:
            followed = beacons - len(stays) + np.equal(*(stays["vehicle"][side] for side in _in_a_row(trails))).sum()

        trips_ns = subjects["last_sent_ns"] - subjects["first_sent_ns"]
        is_traceable = self._followed_ns > _TRACEABLE * trips_ns
        is_whole = np.isin(np.arange(len(subjects)), whole_trips) & (trips_ns > 0)
        self._trips = int((trips_ns > 0).sum())
        self._whole_trips = int(is_whole.sum())
        return {
            **self._anonymity(stays, trails),
            "followed_share": ratio(followed, beacons - len(heard)),
            "vehicles_heard": len(heard),
            "heard_share": ratio(beacons, subjects["sent"].sum()),
            "followed_s": ratio(followed_ns / S, len(heard)),
            "followed_time_share": ratio(followed_ns, (heard["last_sent_ns"] - heard["first_sent_ns"]).sum()),
            "gaps": int(is_gap.sum()),
            "reidentified_share": ratio((is_gap & is_linked).sum(), is_gap.sum()),
            **_bridges(stays, trails, self._tracks.patience_ns),
            "changes": self._changes,
            "changes_linked_share": ratio((is_change & is_linked).sum(), self._changes),
            "traceable_share": ratio(is_traceable.sum(), self._trips),
            "whole_trips": self._whole_trips,
            "whole_trips_traceable_share": ratio((is_traceable & is_whole).sum(), self._whole_trips),
        }

    def notes(self) -> list[str]:
        """After `summary`."""
        notes = []
        links = self._settings.links
        if "position" not in links and self._lost_in_earshot > _NOTED_SHARE * self._changes:
            notes.append(
                f"The observer lost {self._lost_in_earshot:,} of {self._changes:,} changes of pseudonym to a silence "
                "or to a jump in the claimed place, where a tracker would follow many. So the privacy figures are too "
                "good. Set observer.links=names,position for such a tracker."
            )
        if "timing" not in links and not self._renews_timers and self._lost_changes > _NOTED_SHARE * self._changes:
            notes.append(
                "Beacon timers keep their phase through a change of pseudonym, and the observer does not use that. So "
                "the privacy figures are too good. Add timing to observer.links."
            )
        if not self._settings.is_plain and 2 * self._whole_trips < self._trips:
            notes.append(
                f"Only {self._whole_trips:,} of {self._trips:,} trips began and ended in the measured time. A part of "
                "a trip is easier to follow, which raises privacy.traceable_share. Measure for several trips' length."
            )
        if self._settings.knows_members and not self.clues.ring_size:
            notes.append(
                "Under observer.knows_members the observer is the issuer of the pseudonyms, and can name each one. "
                "A PKI that splits that knowledge among authorities has no such observer unless they collude."
                if self.clues.has_pseudonym
                else "observer.knows_members has no effect, since these beacons carry neither a pseudonym nor a ring."
            )
        return notes

    def of_vehicle(self, vehicle: int) -> dict[str, Any]:
        """Its columns of the table `vehicles`, after `summary`."""
        if vehicle >= len(self._followed_ns) or not (subject := self._subjects[vehicle])["beacons"]:
            return {}
        return {
            "ring_changes": int(subject["ring_changes"]) if self.clues.ring_size else None,
            "singled_out_s": self._singled_ns[vehicle] / S if self._singled_ns[vehicle] < NEVER else None,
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

    def _anonymity(self, stays: Records, trails: Ints) -> dict[str, Any]:
        sets = self._stay_sets[: len(stays)]
        if sets.size and not self._settings.is_plain:
            sets = sets.copy()
            _narrow(sets, *_in_a_row(trails), self._tracks.rows["era"][stays["track"]])
        has_signer = (sets == stays["name"][:, None]).any(axis=1)
        sizes = np.where(has_signer, (sets != DECOY).sum(axis=1), stays["ring"])
        self._singled_ns = np.full(len(self._subjects), NEVER)
        np.minimum.at(self._singled_ns, stays["vehicle"][sizes == 1], stays["first_ns"][sizes == 1])
        delays_ms = (self._singled_ns - self._subjects["first_ns"])[self._singled_ns < NEVER] / MS
        has_rings = self._reader.ring_size > 0
        return {
            "singled_out_share": ratio(len(delays_ms), (self._subjects["beacons"] > 0).sum() * has_rings),
            "mean_anonymity_set": ratio((sizes * stays["beacons"]).sum(), stays["beacons"].sum() * has_rings),
            "singled_out_after_ms": float(np.median(delays_ms)) if len(delays_ms) else None,
        }

    def _catch_up(self) -> None:
        if not self._windows:
            return
        parts, ring_parts, ends_ns = zip(*self._windows, strict=True)
        self._windows = []
        self._waiting = 0
        beacons = joined(parts, FRAME)
        heard_ns = np.repeat(ends_ns, [len(part) for part in parts])
        honest = np.flatnonzero((beacons["status"] == Status.SENT) & ~beacons["hostile"])
        if not self._settings.is_plain:
            # A radio may hand over simultaneous frames in the order of their senders' numbers.
            keys = [beacons[name][honest] for name in ("claimed_y", "claimed_x", "stamp_ns")]
            honest = honest[np.lexsort((*keys, heard_ns[honest]))]
        sent = beacons.take(honest)
        is_heard = self.coverage.hears(sent["x"], sent["y"])
        heard = sent if is_heard.all() else sent.compress(is_heard)
        on_air = self._reader.beacons(heard, heard_ns[honest[is_heard]])
        rings = self._reader.rings(heard, np.concatenate(ring_parts)[honest[is_heard]])
        links, sets = self._tracks.follow(on_air, rings)

        self._subjects = grown(self._subjects, int(sent["vehicle"].max(initial=0)) + 1)
        self._last_rings = grown(self._last_rings, len(self._subjects))
        self._senders = grown(self._senders, len(self._tracks.rows))
        self._stays = grown(self._stays, self._stay_count + len(heard))
        self._stay_sets = grown(self._stay_sets, len(self._stays))
        before = self._stay_count
        firsts = np.zeros(len(heard), np.int64)
        self._stay_count, followed = _score_links(
            *(sent, is_heard, links, self._subjects, self._senders),
            *(self._stays, firsts, before, self._tracks.patience_ns),
        )
        self._followed += followed
        names = self._reader.senders(heard)
        _score_sets(heard, names, rings, links, sets, self._subjects, self._last_rings, self._curves)

        firsts = firsts[: self._stay_count - before]
        new = self._stays[before : self._stay_count]
        new["certificate"] = on_air["certificate"][firsts]
        new["name"] = names[firsts]
        new["ring"] = (rings[firsts] != DECOY).sum(axis=1)
        is_candidate = np.arange(rings.shape[1]) < new["candidates"][:, None]
        self._stay_sets[before : self._stay_count] = np.where(is_candidate, sets[firsts], DECOY)


def _in_a_row(owners: Ints) -> tuple[Ints, Ints]:
    """The places of the earlier and of the later stay, for every two in a row that have the same owner."""
    order = np.argsort(owners, kind="stable")
    same = np.flatnonzero(np.diff(owners[order]) == 0)
    return order[same], order[same + 1]


@kernel
def _narrow(sets: Ints, before: Ints, after: Ints, eras: Ints) -> None:
    """Intersect each stay's set with the one before it on its trail, so that a bridge carries what was known."""
    for pair in range(len(before)):
        old = sets[before[pair]]
        new = sets[after[pair]]
        for member in range(len(new) if eras[before[pair]] == eras[after[pair]] else 0):
            if new[member] not in old:
                new[member] = DECOY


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
    before, after = (stays[places] for places in _in_a_row(trails))
    is_bridge = after["first_ns"] - before["last_ns"] >= patience_ns
    return {
        "bridges": int(is_bridge.sum()),
        "wrong_bridges": int((is_bridge & (before["vehicle"] != after["vehicle"])).sum()),
    }
