"""Legs: the ways from each of a vehicle's fixes to its next."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cosim.base.arrays import Flags, Floats, Records
from cosim.base.units import S
from cosim.traffic.motion import course, too_far
from cosim.traffic.traces.recording import FIX, NOBODY


@dataclass(frozen=True)
class Legs:
    """One leg for each fix in `end`. Where a vehicle comes on the road, it starts at the fix itself."""

    start: Records
    end: Records
    consecutive: Flags  # the trace has no instant between its ends

    @cached_property
    def duration_s(self) -> Floats:
        return np.asarray((self.end["time_ns"] - self.start["time_ns"]) / S)

    @cached_property
    def length(self) -> Floats:
        """In the unit of x and y."""
        return np.asarray(np.hypot(self.end["x"] - self.start["x"], self.end["y"] - self.start["y"]))

    @property
    def course(self) -> Floats:
        return course(self.end["x"] - self.start["x"], self.end["y"] - self.start["y"])

    @property
    def leaps(self) -> Flags:
        return too_far(self.length, self.duration_s, self.start["speed"], self.end["speed"])


class Linker:
    """Joins fixes that come in order of time, batch by batch."""

    def __init__(self, vehicles: int) -> None:
        self._latest = np.zeros(vehicles, FIX)
        self._latest_instant = np.full(vehicles, -1)
        self._instants = 0

    def link(self, fixes: Records) -> Legs | None:
        """The legs that end in these fixes, in their order. None if there are none."""
        if not len(fixes):
            return None
        instant = self._instants + np.cumsum(np.diff(fixes["time_ns"], prepend=fixes["time_ns"][0]) > 0)
        self._instants = instant[-1] + 1
        present = np.flatnonzero(fixes["vehicle"] != NOBODY)
        if not len(present):
            return None
        end = fixes.take(present)
        instant = instant[present]
        vehicle = end["vehicle"]
        order = np.argsort(vehicle, kind="stable")
        follows = np.diff(vehicle[order]) == 0
        before = np.full(len(end), -1)
        before[order[1:][follows]] = order[:-1][follows]
        start = end.take(before)
        start_instant = instant[before]
        opening = np.flatnonzero(before < 0)
        start[opening] = self._latest.take(vehicle[opening])
        start_instant[opening] = self._latest_instant[vehicle[opening]]
        start_instant[end["appears"]] = -1
        first = np.flatnonzero(start_instant < 0)
        start[first] = end.take(first)
        closing = order[np.append(~follows, True)]
        self._latest[vehicle[closing]] = end.take(closing)
        self._latest_instant[vehicle[closing]] = instant[closing]
        return Legs(start, end, (start_instant >= 0) & (instant == start_instant + 1))


def link(batches: Iterable[Records], vehicles: int) -> Iterator[Legs]:
    """The legs of fixes that are in order of time, in the order of their ends."""
    return filter(None, map(Linker(vehicles).link, batches))
