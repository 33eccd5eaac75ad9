"""Statistics in bounded memory. One with no samples is None."""

import math

import numpy as np

from cosim.base.arrays import Floats, Ints, inner
from cosim.base.units import MS

_PER_E_FOLD = 1024
_BINS = 40 * _PER_E_FOLD


def ratio(part: float, whole: float) -> float | None:
    return float(part / whole) if whole else None


def ratios(parts: Ints | Floats, wholes: Ints | Floats) -> Floats:
    """Part over whole; NaN, which a table stores as null, where the whole is 0."""
    return parts / np.where(wholes == 0, np.nan, wholes)


@inner
def note(counts: Ints, extremes: Ints, duration_ns: int, weight: int = 1) -> None:
    """`Durations.add`, for compiled loops."""
    counts[int(math.log(duration_ns + 1.0) * _PER_E_FOLD)] += weight
    extremes[0] = min(extremes[0], duration_ns)
    extremes[1] = max(extremes[1], duration_ns)


class Durations:
    """A histogram on a logarithmic scale. Its percentiles are within 0.05% of the exact ones."""

    def __init__(self) -> None:
        self.counts: Ints = np.zeros(_BINS, np.int64)
        self.extremes: Ints = np.array([np.iinfo(np.int64).max, 0])

    def add(self, duration_ns: int) -> None:
        note(self.counts, self.extremes, duration_ns)

    def _centres_ms(self, bins: Ints) -> Floats:
        centres_ms: Floats = np.clip(np.expm1((bins + 0.5) / _PER_E_FOLD), *self.extremes) / MS
        return centres_ms

    def percentile_ms(self, percent: int) -> float | None:
        """The smallest duration that at least `percent` of the samples do not exceed."""
        total = int(self.counts.sum())
        if not total:
            return None
        index = np.searchsorted(self.counts.cumsum(), [-(-total * percent // 100)])
        return round(float(self._centres_ms(index)[0]), 6)

    def columns(self, name: str) -> dict[str, Floats | Ints]:
        bins = np.flatnonzero(self.counts)
        return {name: self._centres_ms(bins), "count": self.counts[bins]}
