"""The protocol's timers. Beacons and receptions are far too many for this, and go through arrays."""

import heapq
import itertools
from collections.abc import Callable

from cosim.base.units import NEVER


class Agenda:
    """Holds the clock. Timers for the same instant fire in the order in which they were set."""

    def __init__(self, now_ns: int) -> None:
        self.now_ns = now_ns
        self._timers: list[tuple[int, int, Callable[[], None]]] = []
        self._order = itertools.count()

    @property
    def next_ns(self) -> int:
        return self._timers[0][0] if self._timers else NEVER

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        assert time_ns >= self.now_ns, "a timer is set for the past"
        heapq.heappush(self._timers, (time_ns, next(self._order), action))

    def move_to(self, time_ns: int) -> None:
        """Fire the timers before `time_ns`, each at its own time. Those at it are left."""
        timers = self._timers
        while timers and timers[0][0] < time_ns:
            self.now_ns, _, action = heapq.heappop(timers)
            action()
        self.now_ns = time_ns

    def fire_due(self) -> None:
        timers = self._timers
        while timers and timers[0][0] <= self.now_ns:
            heapq.heappop(timers)[2]()
