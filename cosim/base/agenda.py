"""A run's clock, and the timers that it fires."""

import itertools
from collections import defaultdict
from collections.abc import Callable
from heapq import heappop, heappush

from cosim.base.units import NEVER

Timer = tuple[int, int, Callable[[], None]]  # its time, its place in the order, and its action
_PERIOD_BITS = 25  # a period has 34 ms


class Agenda:
    """Timers for one instant fire in the order in which they were set.

    Beacons and receptions are far too many for timers, and go through arrays.
    """

    def __init__(self, now_ns: int) -> None:
        self.now_ns = now_ns
        self._order = itertools.count()
        # Most timers are far off, such as renewals, and would slow the heap. It holds only those before `_horizon`.
        self._soon: list[Timer] = []
        self._later: dict[int, dict[int, Timer]] = defaultdict(dict)  # by period and order
        self._horizon = now_ns >> _PERIOD_BITS

    @property
    def next_ns(self) -> int:
        return self._soon[0][0] if self._soon or self._refill() else NEVER

    def at(self, time_ns: int, action: Callable[[], None]) -> Timer:
        assert time_ns >= self.now_ns, "a timer is set for the past"
        timer = (time_ns, next(self._order), action)
        if time_ns >> _PERIOD_BITS < self._horizon:
            heappush(self._soon, timer)
        else:
            self._later[time_ns >> _PERIOD_BITS][timer[1]] = timer
        return timer

    def forget(self, timer: Timer) -> None:
        """Spare the loop a timer whose action has nothing left to do. One that is near may fire all the same."""
        if period := self._later.get(timer[0] >> _PERIOD_BITS):
            period.pop(timer[1], None)

    def move_to(self, time_ns: int) -> None:
        """Fire the timers before `time_ns`, each at its own time. Those at it are left."""
        soon = self._soon
        while (soon or self._refill()) and soon[0][0] < time_ns:
            self.now_ns, _, action = heappop(soon)
            action()
        self.now_ns = time_ns

    def fire_due(self) -> None:
        soon = self._soon
        while (soon or self._refill()) and soon[0][0] <= self.now_ns:
            heappop(soon)[2]()

    def _refill(self) -> bool:
        """Move the horizon past the next period that has timers, if there is one."""
        while self._later and not self._soon:
            self._horizon = min(self._later) + 1
            self._soon += sorted(self._later.pop(self._horizon - 1).values())
        return bool(self._soon)
