"""The traffic as it was measured: its speed, its density, and the neighbours that a vehicle had."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, long_kernel
from cosim.results.span import Span
from cosim.results.statistics import ratio


def within_range(places: Floats, everybody: Floats, range_m: float) -> Ints:
    """How many of `everybody` are at most `range_m` from each of `places`. Both are rows of x and y."""
    cell_m = range_m + 1.0
    keys, order = grid.build(everybody[:, 0], everybody[:, 1], cell_m)
    counts: Ints = _within_range(places, keys, everybody[order], cell_m, float(range_m))
    return counts


@long_kernel
def _within_range(places: Floats, keys: Ints, everybody: Floats, cell_m: float, range_m: float) -> Ints:
    counts = np.zeros(len(places), np.int64)
    for index, (x, y) in enumerate(places):
        for row in range(-1, 2):
            low, high = grid.row_span(keys, grid.cell_key(x, y, cell_m), row)
            for other in range(low, high):
                counts[index] += (everybody[other, 0] - x) ** 2 + (everybody[other, 1] - y) ** 2 <= range_m**2
    return counts


def road_length_m(lines: Sequence[Floats], area: tuple[float, float, float, float] | None) -> float:
    """Of a network's edges, inside the area. Two that join the same junctions in opposite directions are one road."""
    if not lines:
        return 0.0
    ends = [(tuple(line[0]), tuple(line[-1])) for line in lines]
    known = set(ends)
    shares = [0.5 if start != end and (end, start) in known else 1 for start, end in ends]
    starts = np.concatenate([line[:-1] for line in lines])
    ahead = np.concatenate([np.diff(line, axis=0) for line in lines])
    lengths_m = np.hypot(*ahead.T) * np.repeat(shares, [len(line) - 1 for line in lines])
    if area:
        # On each axis, the shares of a segment at which it crosses the area's two sides.
        crossings = (np.reshape(area, (2, 1, 2)) - starts) / np.where(ahead == 0, 1e-30, ahead)
        enters = crossings.min(axis=0).max(axis=1).clip(0, 1)
        leaves = crossings.max(axis=0).min(axis=1).clip(0, 1)
        lengths_m *= (leaves - enters).clip(min=0)
    return float(lengths_m.sum())


class TrafficBooks:
    """Covers the vehicles with an OBU inside `metrics.area`, at evenly spaced instants of the measured time."""

    def __init__(self, span: Span, range_m: float) -> None:
        self._span = span
        self._range_m = range_m
        self._road_m = 0.0
        self._instants = self._vehicles = self._neighbours = 0
        self._speeds_m_s = 0.0

    def lay(self, roads: Sequence[Floats]) -> None:
        """Take a network's roads. A trace has none, and so no density."""
        self._road_m = road_length_m(roads, self._span.area)

    def sample(self, places: Floats, speeds_m_s: Floats) -> None:
        """Take all the vehicles at one instant."""
        inside = self._span.covers(places[:, 0], places[:, 1])
        count = int(inside.sum())
        self._instants += 1
        self._vehicles += count
        self._speeds_m_s += float(speeds_m_s[inside].sum())
        self._neighbours += int(within_range(places[inside], places, self._range_m).sum()) - count

    def summary(self) -> dict[str, Any]:
        return {
            "mean_speed_m_s": ratio(self._speeds_m_s, self._vehicles),
            "neighbours": ratio(self._neighbours, self._vehicles),
            "vehicles_per_km": ratio(self._vehicles, self._instants * self._road_m / 1000),
        }
