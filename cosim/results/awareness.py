"""What vehicles know of their neighbours: the share that they are aware of, the age of information, and its error.

Each vehicle keeps a log of the beacons that it has accepted, from any distance. At each of its sampling instants, the
log is cut down to every sender's newest beacon, and set beside the vehicles that really are in range.

A vehicle's time is cut into slots, with one instant in each. Its place in the slot starts at random and advances by the
golden ratio. So no phase of anything periodic is favoured, and the means settle sooner than with independent draws.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from cosim.base import grid, streams
from cosim.base.arrays import Flags, Floats, Ints, Record, Records, event_loop, grown, inner, kernel, long_kernel
from cosim.base.units import MS, NEVER, US, S, from_s
from cosim.base.verdict import Verdict
from cosim.records.frames import Frames, Status
from cosim.results.counters import ROUNDING_M
from cosim.results.span import TICK_NS, Span
from cosim.results.statistics import Durations, note, ratio
from cosim.settings import Settings

# A slot lasts 1 ms for each vehicle on the road, within these limits: few vehicles need more instants each, and can
# afford them. A sample's weight is its slot's length.
_SHORTEST_SLOT_MS = 5
_LONGEST_SLOT_MS = 300
_GOLDEN = (math.sqrt(5) - 1) / 2
_NOTED_SHARE = 0.01
_UM_PER_M = 10**6
_ACCEPTED = int(Verdict.ACCEPTED)
_SENT = int(Status.SENT)
_SILENT = int(Status.SILENT)

_ENTRY = np.dtype([("sender", "i8"), ("generated_ns", "i8"), ("usable_ns", "i8"), ("x", "f8"), ("y", "f8")], align=True)
# A station's log has `room` for so many entries from row `first` on. It is sampled next at `instant_ns`.
_STATION = np.dtype(
    [(name, "i8") for name in ("first", "count", "room", "slot_end_ns", "slot_ms", "instant_ns")]
    + [("phase", "f8"), ("hostile", "?"), ("from_start", "?")],
    align=True,
)
# A vehicle's last silence: when it generated the last beacon that it sent before it and the last that it withheld, and
# when the first one after it left the air, or NEVER. `latest_ns` is of the newest that it has sent.
_SILENCE = np.dtype([(name, "i8") for name in ("before_ns", "withheld_ns", "after_ns", "latest_ns")])
# Sums of weights, and of weighted samples. `too_early` are unaware pairs that a longer warm-up might have made aware.
_SUMS = ("pairs", "aware", "silent", "too_early", "age_us", "error_um")
_SUM = np.dtype([(name, "i8") for name in _SUMS])


class _Measure(NamedTuple):
    """What counts, and the histograms."""

    begin_ns: int
    range_m: float
    awareness_ns: int
    area: tuple[float, float, float, float]
    age_counts: Ints
    age_extremes: Ints
    error_counts: Ints
    error_extremes: Ints


class _Senders(NamedTuple):
    """The honest vehicles on the road, in the order of a grid's `keys`."""

    keys: Ints
    cell_m: float
    vehicles: Ints
    from_start: Flags
    motion: Floats


class _Window(NamedTuple):
    """The fleet during one window."""

    motion: Floats  # x, y, vx and vy by station, as of `since_ns`
    since_ns: int
    holders: Ints
    silences: Records  # by vehicle
    slot_ms: int  # of the slots that are opened
    counted_from_ns: int
    until_ns: int


class Awareness:
    """Covers the pairs that the share on time does: an honest sender in `metrics.area`, and any vehicle in range."""

    def __init__(self, settings: Settings, span: Span, rsus: int, frames: Frames) -> None:
        self._span = span
        self._rsus = rsus
        self._frames = frames
        self._key = streams.key(settings.run.seed, "awareness")
        self._now_ns = span.begin_ns
        self._stations: Records = np.zeros(rsus + 1, _STATION)
        self._logs: Records = np.zeros(0, _ENTRY)
        self._used = 0  # rows of the logs
        self._newest: Ints = np.zeros(0, np.int64)  # by vehicle, for `_condense`
        self._silences: Records = np.zeros(0, _SILENCE)  # by vehicle
        self._sums = dict.fromkeys(_SUMS, 0)
        self._ages = Durations()
        self._errors = Durations()  # in µm for its ns, so that its ms are metres
        self._indexed: tuple[_Senders, Floats, int] | None = None  # with the motion and the time that it is good for
        metrics = settings.metrics
        x0, y0, x1, y1 = map(float, span.area or (-math.inf, -math.inf, math.inf, math.inf))
        self._measure = _Measure(
            *(span.begin_ns, metrics.range_m + ROUNDING_M, from_s(metrics.awareness_s), (x0, y0, x1, y1)),
            *(self._ages.counts, self._ages.extremes, self._errors.counts, self._errors.extremes),
        )

    @property
    def nbytes(self) -> int:
        """The memory that grows with the fleet."""
        return self._logs.nbytes + self._stations.nbytes + self._newest.nbytes + self._silences.nbytes

    def join(self, stations: Sequence[int], holders: Ints, hostile: Flags) -> None:
        """These vehicles have just appeared. The `hostile` ones send an attacker's frames in place of beacons."""
        vehicles = holders[stations]
        self._newest = grown(self._newest, vehicles.max() + 1)
        self._silences = grown(self._silences, vehicles.max() + 1)
        self._silences[vehicles] = -NEVER
        self._stations = grown(self._stations, len(holders))
        rows = np.zeros(len(stations), _STATION)
        rows["slot_end_ns"] = self._now_ns
        rows["instant_ns"] = self._now_ns - 1  # due at once, and not counted: that opens its first slot
        rows["phase"] = streams.uniforms(np.full(len(vehicles), self._key), vehicles)
        rows["hostile"] = hostile
        rows["from_start"] = self._now_ns <= self._span.present_ns
        self._stations[stations] = rows

    def leave(self, station: int) -> None:
        self._stations[station] = 0

    def finished(self, beacons: Records) -> None:
        """Take the beacons that have left the air in a window, or never will."""
        _note_silences(self._silences, beacons)

    def served(self, receptions: Records) -> None:
        """Take what the verifiers have begun. It may become usable only in a later window."""
        while self._now_ns < self._span.end_ns and len(receptions):
            logged, self._used = _log(
                self._stations, self._logs, self._used, receptions, self._frames.table, self._rsus
            )
            if len(receptions := receptions[logged:]):
                self._logs, self._used = _repacked(self._stations, self._logs)

    def sample(self, motion: Floats, since_ns: int, holders: Ints, until_ns: int) -> None:
        """Look at the instants of a window that has been served. `motion` is by station, as of `since_ns`."""
        from_ns, self._now_ns = self._now_ns, until_ns
        if from_ns >= self._span.end_ns:
            return
        slot_ms = min(max(int(np.count_nonzero(holders >= 0)), _SHORTEST_SLOT_MS), _LONGEST_SLOT_MS)
        counted_ns = (max(from_ns, self._span.start_ns), min(until_ns, self._span.end_ns))
        window = _Window(motion, since_ns, holders, self._silences, slot_ms, *counted_ns)
        sums = np.zeros(1, _SUM)
        _sample(self._measure, self._stations, self._logs, self._newest, self._senders(window, from_ns), window, sums)
        for name, more in zip(_SUMS, sums.item(), strict=True):
            self._sums[name] += more

    def summary(self) -> dict[str, Any]:
        sums = self._sums
        return {
            "share": ratio(sums["aware"], sums["pairs"]),
            "lost": {
                "silent": ratio(sums["silent"], sums["pairs"]),
                "other": ratio(sums["pairs"] - sums["aware"] - sums["silent"], sums["pairs"]),
            },
            "age_ms": {"mean": ratio(sums["age_us"], sums["aware"] * 1000), "p95": self._ages.percentile_ms(95)},
            "error_m": {
                "mean": ratio(sums["error_um"], sums["aware"] * _UM_PER_M),
                "p95": self._errors.percentile_ms(95),
            },
        }

    def notes(self) -> Iterator[str]:
        if (doubt := ratio(self._sums["too_early"], self._sums["pairs"]) or 0) > _NOTED_SHARE:
            yield (
                f"The share aware may be up to {100 * doubt:.1f} points too low, and the age too short, since nobody "
                "holds a beacon from before the warm-up. Make run.warmup_s at least as long as metrics.awareness_s."
            )

    def _senders(self, window: _Window, from_ns: int) -> _Senders:
        """Short windows share one index. Its cells are wider than the range by as much as anybody moves meanwhile."""
        if self._indexed is None or self._indexed[1] is not window.motion or self._indexed[2] < window.until_ns:
            until_ns = max(window.until_ns, from_ns + TICK_NS)
            stations = np.flatnonzero((window.holders >= 0) & ~self._stations["hostile"][: len(window.holders)])
            motion = window.motion.take(stations, axis=0)
            x, y = (motion[:, :2] + motion[:, 2:] * ((from_ns - window.since_ns) / S)).T
            cell_m = self._measure.range_m + float(np.abs(motion[:, 2:]).max(initial=0)) * (until_ns - from_ns) / S
            keys, order = grid.build(x, y, cell_m)
            stations = stations[order]
            columns = (window.holders[stations], self._stations["from_start"][stations], motion.take(order, axis=0))
            self._indexed = (_Senders(keys, cell_m, *columns), window.motion, until_ns)
        return self._indexed[0]


@kernel
def _note_silences(silences: Records, beacons: Records) -> None:
    for beacon in beacons:
        own = silences[beacon["vehicle"]]
        time_ns = beacon["generated_ns"]
        if beacon["status"] == _SILENT and time_ns > own["latest_ns"]:
            own["before_ns"] = own["latest_ns"]
            own["withheld_ns"] = time_ns
            own["after_ns"] = NEVER
        elif beacon["status"] == _SENT:
            own["latest_ns"] = max(own["latest_ns"], time_ns)
            if time_ns > own["withheld_ns"]:
                own["after_ns"] = min(own["after_ns"], beacon["end_ns"])
            else:
                own["before_ns"] = own["latest_ns"]


@inner
def _room_for(count: int) -> int:
    return count + count // 2 + 16


@event_loop
def _log(
    stations: Records, logs: Records, used: int, receptions: Records, table: Records, rsus: int
) -> tuple[int, int]:
    """Add the accepted beacons to their receivers' logs. Returns how many receptions it had room for, and `used`."""
    mask = len(table) - 1
    for index in range(len(receptions)):
        reception = receptions[index]
        if reception["outcome"] != _ACCEPTED or reception["station"] < rsus:
            continue
        beacon = table[reception["frame"] & mask]
        if beacon["hostile"]:
            # A replay brings an honest beacon's very bytes, and so tells what that one does.
            origin = beacon["origin"]
            beacon = table[origin & mask]
            if beacon["hostile"] or beacon["frame"] != origin:
                continue
        own = stations[reception["station"]]
        if own["count"] == own["room"]:
            if used + _room_for(own["count"]) > len(logs):
                return index, used
            used = _move(own, logs, logs, used, _room_for(own["count"]))
        entry = logs[own["first"] + own["count"]]
        own["count"] += 1
        entry["sender"] = beacon["vehicle"]
        entry["generated_ns"] = beacon["generated_ns"]
        entry["usable_ns"] = reception["done_ns"]
        entry["x"] = beacon["claimed_x"]
        entry["y"] = beacon["claimed_y"]
    return len(receptions), used


@inner
def _move(own: Record, source: Records, target: Records, first: int, room: int) -> int:
    """Give a station's log a new place, and return the row after it."""
    for place in range(own["count"]):
        target[first + place] = source[own["first"] + place]
    own["first"] = first
    own["room"] = room
    return first + room


@long_kernel
def _repacked(stations: Records, logs: Records) -> tuple[Records, int]:
    """The logs without the gaps that moving and leaving have made, and with room for some to move. Also `used`."""
    rows = largest = 0
    for own in stations:
        rows += own["room"]
        largest = max(largest, own["room"])
    packed = np.empty(_room_for(rows + largest), _ENTRY)
    used = 0
    for own in stations:
        used = _move(own, logs, packed, used, own["room"])
    return packed, used


@event_loop
def _sample(
    measure: _Measure,
    stations: Records,
    logs: Records,
    newest: Ints,
    senders: _Senders,
    window: _Window,
    sums: Records,
) -> None:
    """Visit every vehicle at its instants within the window."""
    for station in range(len(window.holders)):
        own = stations[station]
        while window.holders[station] >= 0 and own["instant_ns"] < window.until_ns:
            log = logs[own["first"] : own["first"] + own["count"]]
            own["count"] = _condense(log, newest, own["instant_ns"], measure.awareness_ns)
            if own["instant_ns"] >= window.counted_from_ns:
                _compare(measure, station, own, log, newest, senders, window, sums[0])
            for entry in log[: own["count"]]:
                newest[entry["sender"]] = 0
            own["phase"] = (own["phase"] + _GOLDEN) % 1
            own["slot_ms"] = window.slot_ms
            own["instant_ns"] = own["slot_end_ns"] + int(own["phase"] * window.slot_ms * MS)
            own["slot_end_ns"] += window.slot_ms * MS


@inner
def _condense(log: Records, newest: Ints, now_ns: int, awareness_ns: int) -> int:
    """Keep each sender's newest usable beacon and all that are still being verified, and return their number.

    `newest` is 0 for every vehicle, and is left with one more than the place of that usable beacon.
    """
    kept = 0
    for index in range(len(log)):
        entry = log[index]
        if entry["generated_ns"] < now_ns - awareness_ns:
            continue
        if entry["usable_ns"] <= now_ns:
            rival = newest[entry["sender"]] - 1
            if rival >= 0:
                if entry["generated_ns"] > log[rival]["generated_ns"]:
                    log[rival] = entry
                continue
            newest[entry["sender"]] = kept + 1
        if kept < index:
            log[kept] = entry
        kept += 1
    return kept


@inner
def _compare(
    measure: _Measure,
    station: int,
    own: Record,
    log: Records,
    newest: Ints,
    senders: _Senders,
    window: _Window,
    sums: Record,
) -> None:
    """Set a station's condensed log beside the truth at its instant."""
    now_ns = own["instant_ns"]
    weight = own["slot_ms"]
    is_early = own["from_start"] and now_ns < measure.begin_ns + measure.awareness_ns
    elapsed_s = (now_ns - window.since_ns) / S
    own_x = window.motion[station, 0] + window.motion[station, 2] * elapsed_s
    own_y = window.motion[station, 1] + window.motion[station, 3] * elapsed_s
    x0, y0, x1, y1 = measure.area
    motion = senders.motion
    range_m2 = measure.range_m * measure.range_m
    cell = grid.cell_key(own_x, own_y, senders.cell_m)
    for row in range(-1, 2):
        low, high = grid.row_span(senders.keys, cell, row)
        for near in range(low, high):
            x = motion[near, 0] + motion[near, 2] * elapsed_s
            y = motion[near, 1] + motion[near, 3] * elapsed_s
            if (x - own_x) * (x - own_x) + (y - own_y) * (y - own_y) > range_m2:
                continue
            if senders.vehicles[near] == window.holders[station] or not (x0 <= x <= x1 and y0 <= y <= y1):
                continue
            sums["pairs"] += weight
            place = newest[senders.vehicles[near]] - 1
            if place < 0:
                silence = window.silences[senders.vehicles[near]]
                is_silent = silence["before_ns"] < now_ns - measure.awareness_ns and now_ns < silence["after_ns"]
                sums["silent"] += weight * is_silent
                sums["too_early"] += weight * (is_early and senders.from_start[near] and not is_silent)
                continue
            beacon = log[place]
            age_ns = now_ns - beacon["generated_ns"]
            dx = beacon["x"] - x
            dy = beacon["y"] - y
            error_um = int(math.sqrt(dx * dx + dy * dy) * _UM_PER_M + 0.5)
            sums["aware"] += weight
            sums["age_us"] += weight * ((age_ns + US // 2) // US)
            sums["error_um"] += weight * error_um
            note(measure.age_counts, measure.age_extremes, age_ns, weight)
            note(measure.error_counts, measure.error_extremes, error_um, weight)
