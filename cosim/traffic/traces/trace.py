"""A trace of any format as a source of traffic. The file is read once, and checked whole before the run."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Records
from cosim.base.errors import InputError
from cosim.base.units import NEVER, S
from cosim.settings.traffic import TraceColumns
from cosim.traffic.equipment import unused_classes_notes
from cosim.traffic.interface import Reading, Snapshot, checked_begin
from cosim.traffic.motion import as_printed, follow
from cosim.traffic.traces.cadence import LONGEST_GAP_S, Cadence
from cosim.traffic.traces.evidence import Evidence, Moves
from cosim.traffic.traces.formats import Reader
from cosim.traffic.traces.legs import link
from cosim.traffic.traces.projection import Projection, looks_like_degrees
from cosim.traffic.traces.recording import NOBODY, Recording, Sampling
from cosim.traffic.traces.resampling import Resampler
from cosim.traffic.traces.survey import DrivenRoads, Standstills

_STATE = ("x", "y", "speed", "heading")
_SPARSE_S = 15
_ABSURD_SPEED = 1000  # m/s, as when times are in days
# The shares of the wait for the first snapshot that are over after each pass.
_READ = 0.7
_SURVEYED = 0.9


class Trace:
    """The file at `path`, as `read` reads it. Its fixes wait in scratch files under `work`."""

    def __init__(
        self,
        path: Path,
        read: Reader,
        columns: TraceColumns | None,
        begin_s: float | None,
        excluded: frozenset[str],
        work: Path,
        progress: Callable[[float], None],
    ) -> None:
        self._progress = progress
        recording = Recording(path, columns or TraceColumns(), excluded, work, lambda share: progress(_READ * share))
        self._recording = recording
        self._projection: Projection | None = None
        self._resampler: Resampler | None = None
        self._evidence: Evidence | None = None
        self._latest: Snapshot | None = None
        try:
            read(recording)
            self._names = recording.names()
            self._start_ns, self._last_ns = recording.span_ns
            self.begin_ns = checked_begin(path, begin_s, self._start_ns, self._last_ns + 1)
            if recording.in_degrees is None:
                recording.in_degrees = looks_like_degrees(recording)
            if recording.in_degrees:
                self._projection = Projection(recording)
            self._survey()
        except BaseException as error:
            self.close()
            if isinstance(error, InputError) and recording.layout and "--set 'traffic.columns=" not in str(error):
                raise InputError(f"{error}. If the table is meant otherwise, change {recording.line()}") from None
            raise
        if columns and not recording.layout:
            recording.notes.append(f"traffic.columns has no effect: the trace is no table, but {recording.format}.")
        recording.notes += unused_classes_notes(excluded, recording.classes)

    def snapshots(self) -> Iterator[Snapshot]:
        following = self._resampler.snapshots(self._last_ns) if self._resampler else self._steps()
        first = next(following)
        later = []
        for snapshot in following:
            if snapshot.time_ns > self.begin_ns:
                later.append(snapshot)
                break
            first = snapshot
            share = (first.time_ns - self._start_ns) / (self.begin_ns - self._start_ns)
            self._progress(_SURVEYED + (1 - _SURVEYED) * share)
        self._progress(1)
        first.jumped[:] = True
        for part in ([first], later, following):
            for self._latest in part:
                yield self._latest

    def notes(self) -> list[str]:
        latest = self._latest
        parked = self._standstills.notes(latest.time_ns, len(latest.names)) if latest else []
        return [*self._recording.notes, *parked]

    def close(self) -> None:
        self._recording.close()
        if self._resampler:
            self._resampler.close()

    def _in_metres(self) -> Iterator[Records]:
        for fixes in (self._projection or self._recording).batches():
            for field in _STATE if self._recording.unrounded else ():
                fixes[field] = as_printed(fixes[field])
            yield fixes

    def _survey(self) -> None:
        recording = self._recording
        vehicles = len(self._names)
        cadence = Cadence(recording, vehicles)
        self._evidence = evidence = Evidence(recording, vehicles)
        for legs in link(self._in_metres(), vehicles):
            cadence.add(legs)
            evidence.add(legs)
        cadence.finish()
        evidence.weigh(cadence)
        if cadence.sampling is not Sampling.STEPS:
            # Steps fall on round times, so that fixes at round times are met exactly.
            first_ns = self.begin_ns - self.begin_ns % cadence.step_ns
            self._resampler = Resampler(recording, self._names, first_ns, cadence.step_ns)
        driven_roads = DrivenRoads(recording)
        self._standstills = Standstills(vehicles, self.begin_ns, recording.span_ns)
        count = driven_count = 0
        moves = Moves()
        placed = np.zeros(vehicles, np.bool_)
        firsts_ns = np.full(vehicles, NEVER)
        for legs in link(map(evidence.corrected, self._in_metres()), vehicles):
            if np.unique(legs.end["time_ns"], return_counts=True)[1].max() > limits.VEHICLES:
                raise recording.crowded()
            placed[legs.end["vehicle"]] = True
            driven = cadence.driven(legs)
            count += int(np.count_nonzero(legs.duration_s))
            driven_count += int(np.count_nonzero(driven & (legs.length <= _ABSURD_SPEED * legs.duration_s)))
            np.minimum.at(firsts_ns, legs.end["vehicle"][driven], legs.start["time_ns"][driven])
            moves.add(legs, driven)
            driven_roads.add(legs, driven)
            self._standstills.add(legs, driven)
            if self._resampler:
                self._resampler.add(legs, driven)
            share = (int(legs.end["time_ns"][-1]) - self._start_ns) / max(1, self._last_ns - self._start_ns)
            self._progress(_READ + (_SURVEYED - _READ) * share)
        self._standstills.finish()
        self.roads = driven_roads.roads
        if self._projection:
            self.roads = replace(self.roads, projection=(self._projection.definition, 0, 0))
        self.present_ns = max(self.begin_ns, cadence.present_ns(firsts_ns, self._start_ns))
        if cadence.sampling is Sampling.LOG and vehicles and 2 * driven_count < max(1, count):
            raise recording.error(
                "most of its fixes cannot be joined to the vehicle's next: that is missing, more than "
                f"{LONGEST_GAP_S} s later, or too far away to drive to. Check the ids and the unit of time; "
                f"a column named time_ms holds milliseconds. {evidence.doubt}".rstrip(". ")
            )
        self.reading = self._reading(int(placed.sum()), moves.speed(0.5))
        recording.notes += recording.repeats_notes()
        if cadence.sampling is not Sampling.WAYPOINTS and cadence.interval_s > _SPARSE_S:
            recording.notes.append(
                f"The trace has a vehicle's position only about every {cadence.interval_s:.0f} s. In between it is "
                "taken to drive straight, so distances between vehicles are rough."
            )
        if self._projection and self._projection.strays:
            recording.notes.append(
                f"{self._projection.strays} of the log's fixes were left out: they lie too far from UTM zone "
                f"{self._projection.zone}, where it begins, for one projection."
            )

    def _reading(self, vehicles: int, speed: float | None) -> Reading:
        recording = self._recording
        for role in recording.columns.keys() & {"x", "y", "lon", "lat", "point"}:
            column = recording.columns[role]
            column["unit"] = column["unit"] or ("deg" if recording.in_degrees else "m")
        return Reading(
            format=recording.format,
            columns=recording.columns,
            vehicles=vehicles,
            classes_left_out=recording.classes_left_out,
            span_s=(self._last_ns - self._start_ns) / S,
            median_speed_m_s=None if speed is None else round(speed, 3),
            begins_at=self._projection.begins_at if self._projection else None,
        )

    def _steps(self) -> Iterator[Snapshot]:
        snapshot = None
        assert self._evidence
        for fixes in map(self._evidence.corrected, self._in_metres()):
            for step in np.split(fixes, np.flatnonzero(np.diff(fixes["time_ns"])) + 1):
                present = step[np.searchsorted(step["vehicle"], NOBODY, side="right") :]
                names = [self._names[vehicle] for vehicle in present["vehicle"].tolist()]
                states = np.column_stack([present[field] for field in _STATE])
                snapshot = follow(snapshot, int(step["time_ns"][0]), names, states)
                yield snapshot
