"""Joins each beacon to the one before it, by certificate or by position, and intersects the rings on the way."""

import math
from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, Records, grown, inner, long_kernel
from cosim.base.units import S, from_ms
from cosim.results.observer import motion
from cosim.results.observer.air import DECOY, NO_CERTIFICATE, Reader
from cosim.settings import Settings

# A track has one certificate and one era, and some name that is in all its rings. It has `candidates` of those.
# `after` is the track that it seemed to continue when it began, or -1. Headings are in radians.
# `earliest_ns` and `latest_ns` say how far its beacons were from whole periods after its first.
# A track without a certificate is cut where it is in doubt, for the assignment to settle.
TRACK = np.dtype(
    [(name, "f8") for name in ("first_x", "first_y", "first_speed", "first_heading", "x", "y", "vx", "vy", "heading")]
    + motion.ESTIMATE
    + [(name, "i8") for name in ("first_ns", "last_ns", "earliest_ns", "latest_ns")]
    + [(name, "i8") for name in ("certificate", "era", "after", "beacons", "candidates")]
    + [(name, "?") for name in ("in_doubt", "begins_at_cut", "ends_at_cut")],
    align=True,
)
# For each beacon: its track, the one that it was joined to (or -1), and the track's counts with it.
LINK = np.dtype([(name, "i8") for name in ("track", "joined", "beacons", "candidates")])
CANDIDATES, FIRST_RING, LAST_RING = range(3)

# A beacon continues a track if it is this close to where the track's last speed and heading lead: a lane's width,
# plus what hard acceleration adds.
_GATE_M = 4.0
_GATE_M_S2 = 5.0
WIDEST_GATE_M = 30.0
_SAME_SPOT_M = 1.0
# A beacon's track is in doubt if another misses it by less than twice as much, plus this.
_DOUBT_M = 0.2
# Tracks are chained by cell, on a grid that wraps around. Its rows are an odd number of cells apart, so that a long
# road in any direction is spread over all the chains.
_CELL_M = 64.0
_ROW = 67


class Rules(NamedTuple):
    """What the observer knows of the system, and how it goes about its work."""

    period_ns: int
    jitter_ns: int  # with the resolution of a beacon's time
    error_m: float
    shortest_gap_ns: int
    coasting_ns: int  # a track that is older has missed a beacon, and its direction is checked too
    patience_ns: int
    gate_m: float
    spares_named: bool  # a track stays alive when a new certificate seems to continue it, as that may be a neighbour's
    by_position: bool  # it filters its tracks, and cuts those in doubt


@inner
def _cell(heads: Ints, x: float, y: float, east: int, north: int) -> int:
    return ((int(np.floor(y / _CELL_M)) + north) * _ROW + int(np.floor(x / _CELL_M)) + east) & (len(heads) - 1)


@inner
def _nearest(
    tracks: Records, live: Ints, heads: Ints, beacon: Record, vx: float, vy: float, rules: Rules
) -> tuple[int, int]:
    """The row of `live` whose track has the beacon's certificate, or else predicts its place best, and a close rival's.

    Either may be -1.
    """
    best = rival = -1
    best_m = rival_m = WIDEST_GATE_M
    for neighbour in range(9):
        row = heads[_cell(heads, beacon["claimed_x"], beacon["claimed_y"], neighbour % 3 - 1, neighbour // 3 - 1)]
        while row >= 0:
            track = tracks[live[row, 0]]
            if beacon["certificate"] != NO_CERTIFICATE and track["certificate"] == beacon["certificate"]:
                return int(row), -1
            age_ns = beacon["stamp_ns"] - track["last_ns"]
            dt = age_ns / 1e9
            dx = track["x"] + track["vx"] * dt - beacon["claimed_x"]
            dy = track["y"] + track["vy"] * dt - beacon["claimed_y"]
            miss_m = math.sqrt(dx * dx + dy * dy)
            is_near = miss_m < min(rival_m, rules.gate_m + _GATE_M_S2 * dt * dt / 2)
            # A track that has run out of the coverage must not take up the oncoming traffic.
            is_oncoming = age_ns >= rules.coasting_ns and track["vx"] * vx + track["vy"] * vy < 0
            # A new pseudonym restarts the timer, so its first beacon may come at once, on the very spot.
            is_renamed = track["certificate"] != beacon["certificate"] and age_ns > 0 and miss_m < _SAME_SPOT_M
            if (age_ns >= rules.shortest_gap_ns or is_renamed) and is_near and not is_oncoming:
                if miss_m < best_m:
                    best, best_m, rival, rival_m = row, miss_m, best, best_m
                else:
                    rival, rival_m = row, miss_m
            row = live[row, 1]
    return best, rival if rival_m < 2 * best_m + _DOUBT_M else -1


@inner
def _index(tracks: Records, live: Ints, alive: int, heads: Ints, now_ns: int, patience_ns: int) -> int:
    """Drop the tracks that have been quiet for too long, and file the others where they should be by now."""
    for cell in range(len(heads)):
        heads[cell] = -1
    kept = 0
    for row in range(alive):
        track = tracks[live[row, 0]]
        if track["last_ns"] > now_ns - patience_ns:
            ahead_s = (now_ns - track["last_ns"]) / 1e9
            cell = _cell(heads, track["x"] + track["vx"] * ahead_s, track["y"] + track["vy"] * ahead_s, 0, 0)
            live[kept, 0] = live[row, 0]
            live[kept, 1] = heads[cell]
            heads[cell] = kept
            kept += 1
    return kept


@inner
def _extend(track: Record, beacon: Record, vx: float, vy: float, is_first: bool, rules: Rules) -> None:
    x = beacon["claimed_x"]
    y = beacon["claimed_y"]
    track["heading"] = math.radians(np.float64(beacon["claimed_heading"]))
    if is_first:
        track["first_x"] = x
        track["first_y"] = y
        track["first_speed"] = beacon["claimed_speed"]
        track["first_heading"] = track["heading"]
        track["first_ns"] = beacon["stamp_ns"]
        track["certificate"] = beacon["certificate"]
        track["era"] = beacon["era"]
        motion.start(track, x, y, vx, vy)
    elif rules.by_position:
        motion.update(track, max(beacon["stamp_ns"] - track["last_ns"], 0) / 1e9, x, y, vx, vy)
    late_ns = (beacon["stamp_ns"] - track["first_ns"] + rules.period_ns // 2) % rules.period_ns - rules.period_ns // 2
    track["earliest_ns"] = min(track["earliest_ns"], late_ns)
    track["latest_ns"] = max(track["latest_ns"], late_ns)
    track["x"] = x
    track["y"] = y
    track["vx"] = vx
    track["vy"] = vy
    track["last_ns"] = beacon["stamp_ns"]


@long_kernel
def _follow(
    tracks: Records,
    names: Ints,
    count: int,
    live: Ints,
    alive: int,
    beacons: Records,
    rings: Ints,
    rules: Rules,
    links: Records,
    sets: Ints,
) -> tuple[int, int]:
    """Fills `links` and `sets`. A row of `live` has a track and the next row in its cell. Returns the new counts."""
    cells = 4096
    while cells < 2 * alive:
        cells *= 2
    heads = np.empty(cells, np.int64)
    size = rings.shape[1]
    for i in range(len(beacons)):
        beacon = beacons[i]
        if i == 0 or beacon["heard_ns"] != beacons[i - 1]["heard_ns"]:
            alive = _index(tracks, live, alive, heads, beacon["heard_ns"], rules.patience_ns)
        heading = math.radians(np.float64(beacon["claimed_heading"]))
        speed = np.float64(beacon["claimed_speed"])
        vx = speed * math.sin(heading)
        vy = speed * math.cos(heading)
        row, rival = _nearest(tracks, live, heads, beacon, vx, vy, rules)
        joined = live[row, 0] if row >= 0 else -1
        # Rings that cannot be compared neither confirm the join nor forbid it.
        compares = joined >= 0 and size > 0 and tracks[joined]["era"] == beacon["era"]
        kept = 0
        if row < 0 or (rules.spares_named and tracks[joined]["certificate"] != beacon["certificate"]):
            row = alive
            alive += 1
            cell = _cell(heads, beacon["claimed_x"], beacon["claimed_y"], 0, 0)
            live[row, 1] = heads[cell]
            heads[cell] = row
        if compares:
            for j in range(tracks[joined]["candidates"]):
                for member in range(size):
                    if rings[i, member] == names[joined, CANDIDATES, j]:
                        sets[i, kept] = rings[i, member]
                        kept += 1
                        break
        fits = joined >= 0 and (kept > 0 or not compares)
        linked = tracks[joined]["beacons"] + 1 if kept or (fits and not size) else 1
        if not kept:
            for member in range(size):
                sets[i, kept] = rings[i, member]
                kept += rings[i, member] != DECOY

        goes_on = fits and tracks[joined]["certificate"] == beacon["certificate"]
        goes_on = goes_on and tracks[joined]["era"] == beacon["era"]
        if goes_on and rules.by_position and beacon["certificate"] == NO_CERTIFICATE:
            goes_on = rival < 0 and not tracks[joined]["in_doubt"]
            if rival >= 0:
                tracks[live[rival, 0]]["in_doubt"] = True
            if not goes_on:
                tracks[joined]["ends_at_cut"] = tracks[count]["begins_at_cut"] = True
        if not goes_on:
            live[row, 0] = count
            tracks[count]["after"] = joined if fits else -1
            for member in range(size):
                names[count, FIRST_RING, member] = rings[i, member]
            count += 1
        number = live[row, 0]
        track = tracks[number]
        _extend(track, beacon, vx, vy, not goes_on, rules)
        track["beacons"] = links[i]["beacons"] = linked
        track["candidates"] = links[i]["candidates"] = kept
        for member in range(size):
            names[number, CANDIDATES, member] = sets[i, member]
            names[number, LAST_RING, member] = rings[i, member]
        links[i]["track"] = number
        links[i]["joined"] = joined
    return count, alive


class Tracks:
    """Every track so far. One ends when it has been quiet for `patience_ns`."""

    def __init__(self, settings: Settings, reader: Reader) -> None:
        period_ns = round(S / settings.beacon.rate_hz)
        self.patience_ns = max(2 * S, period_ns * 5 // 2)
        jitter_ns = min(from_ms(settings.beacon.jitter_ms), period_ns // 2) + reader.resolution_ns
        by_position = "position" in settings.observer.links
        # Only a change of pseudonym and SAE's rule bring a beacon sooner than its timer's period allows.
        is_regular = not reader.clues.has_pseudonym and settings.beacon.rule != "sae-j2945"
        self.rules = Rules(
            period_ns=period_ns,
            jitter_ns=jitter_ns,
            error_m=float(settings.beacon.position_error_m),
            shortest_gap_ns=period_ns - jitter_ns if by_position and is_regular else period_ns * 2 // 5,
            coasting_ns=period_ns * 3 // 2 if settings.observer.coverage < 1 else 2 * self.patience_ns,
            patience_ns=self.patience_ns,
            gate_m=_GATE_M + settings.beacon.position_error_m,
            spares_named=not settings.observer.is_plain,
            by_position=by_position,
        )
        self.top_speed_m_s = 0.0
        self._rows = np.zeros(0, TRACK)
        self._names = np.zeros((0, 3, reader.ring_size), np.int64)
        self._count = 0
        self._live = np.zeros((0, 2), np.int64)
        self._alive = 0

    @property
    def rows(self) -> Records:
        return self._rows[: self._count]

    @property
    def names(self) -> Ints:
        """By track: its `CANDIDATES`, its `FIRST_RING` and its `LAST_RING`."""
        return self._names[: self._count]

    def follow(self, beacons: Records, rings: Ints) -> tuple[Records, Ints]:
        """Take rows of `ON_AIR` in the order heard. Returns a `LINK` for each, and the names left on its track."""
        self._rows = grown(self._rows, self._count + len(beacons))
        self._names = grown(self._names, self._count + len(beacons))
        self._live = grown(self._live, self._alive + len(beacons))
        self.top_speed_m_s = float(beacons["claimed_speed"].max(initial=self.top_speed_m_s))
        links = np.zeros(len(beacons), LINK)
        sets = np.zeros_like(rings)
        self._count, self._alive = _follow(
            self._rows, self._names, self._count, self._live, self._alive, beacons, rings, self.rules, links, sets
        )
        return links, sets
