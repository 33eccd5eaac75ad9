"""Which time and which place a run measures."""

import numpy as np

from cosim.base.arrays import Flags, Floats, Ints
from cosim.base.units import MS, from_s
from cosim.settings import Settings

TICK_NS = 100 * MS
_PRIMING_NS = 2000 * MS
_MOST_BUCKETS = 300


class Span:
    """The run's times: it begins, measures from `start_ns` to `end_ns`, and then follows up what is under way."""

    def __init__(self, settings: Settings, begin_ns: int, present_ns: int | None = None) -> None:
        self.begin_ns = begin_ns  # of the warm-up
        # Vehicles that appear by then were there at the start: in a log, each is seen only at its first report.
        self.present_ns = begin_ns if present_ns is None else present_ns
        self.start_ns = begin_ns + from_s(settings.run.warmup_s)
        self.end_ns = self.start_ns + from_s(settings.run.duration_s)
        self.warm = settings.run.start == "warm"
        self.primed_ns = int(self.primed_by_ns(np.array(self.present_ns)))
        self.area = settings.metrics.area
        # The timeline's resolution is a whole number of ticks that keeps its length bounded.
        self.bucket_ns = max(2, -((self.start_ns - self.end_ns) // (_MOST_BUCKETS * TICK_NS))) * TICK_NS

    @property
    def buckets(self) -> int:
        return -((self.start_ns - self.end_ns) // self.bucket_ns)

    def cut(self, time_ns: int) -> None:
        """Measure nothing from `time_ns` on."""
        self.end_ns = max(self.start_ns, min(self.end_ns, time_ns))

    def holds(self, time_ns: int) -> bool:
        return self.start_ns <= time_ns < self.end_ns

    def starts_warm(self, now_ns: int) -> bool:
        """Whether a vehicle that joins now is to hold what it would, had the run begun long before."""
        return self.warm and now_ns <= self.present_ns

    def primed_by_ns(self, firsts_ns: Ints) -> Ints:
        """When vehicles that were there at the start, and appeared at these times, have met their neighbours."""
        primed_ns: Ints = np.maximum(self.begin_ns + _PRIMING_NS, firsts_ns + _PRIMING_NS // 2)
        return primed_ns

    def is_priming(self, time_ns: int) -> bool:
        """In a warm run's first moments, vehicles catch up on what only the radio can tell: neighbours and load."""
        return self.warm and time_ns < self.primed_ns

    def covers(self, x: Floats, y: Floats) -> Flags:
        if self.area is None:
            return np.ones(len(x), bool)
        x0, y0, x1, y1 = self.area
        return (x0 <= x) & (x <= x1) & (y0 <= y) & (y <= y1)
