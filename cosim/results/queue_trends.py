"""Whether a run's queues were steady. Where one grows, every figure depends on how long the run was.

A queue that keeps up empties now and then, so the least wait in an interval is near zero, however long the others are.
In one that falls behind, this standing wait rises. CoDel (RFC 8289) tells a backlog from a burst in the same way.
"""

import numpy as np

from cosim.base.arrays import Ints, kernel
from cosim.base.units import MS, NEVER, S
from cosim.results.span import TICK_NS, Span

_INTERVAL_NS = 500 * MS
# A load just above capacity shows only over seconds, so a shorter run is judged with the end of its warm-up.
_JUDGED_NS = 4 * S
# Below these, a rise is taken for the traffic's own variation.
_LEAST_RISE_MS = 2.0
_LEAST_RISE_SHARE = 0.03
_FILLING_SHARE = 0.25


@kernel
def _lower(least_ns: Ints, stations: Ints, waits_ns: Ints) -> int:
    """Note the waits of the stations that have a place, and return how many places are lacking for the rest."""
    lacking = 0
    for index, station in enumerate(stations):
        if station < len(least_ns):
            least_ns[station] = min(least_ns[station], waits_ns[index])
        lacking = max(lacking, station + 1 - len(least_ns))
    return lacking


class QueueTrend:
    """One kind of queue, at all stations. `name` is what a note calls it."""

    def __init__(self, name: str, span: Span) -> None:
        self._name = name
        self._span = span
        self._interval_ns = min(_INTERVAL_NS, max(1, (span.end_ns - span.begin_ns) // 4 // TICK_NS) * TICK_NS)
        self._least_ns: Ints = np.zeros(0, np.int64)  # by station, in the present interval
        self._standing_ms: dict[int, float] = {}  # by the end of each interval, the mean of those

    def add(self, stations: Ints, waits_ns: Ints, now_ns: int) -> None:
        """Take the waits of the window that ends at `now_ns`. A station may come twice, or not at all."""
        if now_ns > self._span.end_ns:
            return
        while lacking := _lower(self._least_ns, stations, waits_ns):
            self._least_ns = np.pad(self._least_ns, (0, lacking + len(self._least_ns)), constant_values=NEVER)
        if (now_ns - self._span.start_ns) % self._interval_ns == 0:
            if len(seen := self._least_ns[self._least_ns < NEVER]):
                self._standing_ms[now_ns] = float(seen.mean()) / MS
            self._least_ns[:] = NEVER

    def note(self, can_settle: bool = True) -> str | None:
        """What to tell the user, if the standing wait rose.

        A queue can settle at a standing wait if it overflows, or if larger batches serve it faster. If it cannot, a
        standing wait that is not falling shows a load above capacity, however slowly it rises.
        """
        span = self._span
        first, second, third, last = self._quarters_ms(min(span.start_ns, span.end_ns - _JUDGED_NS))
        noticeable_ms = max(_LEAST_RISE_MS, _LEAST_RISE_SHARE * last, (last - first) / 10)
        is_rising = last >= third > first and last - (second + third) / 2 > noticeable_ms
        if is_rising or (not can_settle and last > max(first, _LEAST_RISE_MS)):
            return (
                f"The {self._name} were still growing when the run ended: the wait that never cleared rose from "
                f"{first:,.1f} to {last:,.1f} ms on average. This is no steady state, and a longer run may have far "
                "fewer beacons on time. Lengthen run.warmup_s or run.duration_s to see where it settles."
            )
        first, _, third, last = self._quarters_ms(span.start_ns)
        if min(third, last) - first > max(_LEAST_RISE_MS, _FILLING_SHARE * last):
            return (
                f"The {self._name} filled up during the measured time: the wait that never cleared rose from "
                f"{first:,.1f} to {last:,.1f} ms on average. The figures mix the time before with the time after."
            )
        return None

    def _quarters_ms(self, since_ns: int) -> list[float]:
        """The mean standing wait in each quarter of the time since then. All are 0 if that is too short to judge."""
        waits_ms = [wait_ms for end_ns, wait_ms in self._standing_ms.items() if end_ns > since_ns]
        return [float(part.mean()) for part in np.array_split(waits_ms if len(waits_ms) >= 4 else [0] * 4, 4)]
