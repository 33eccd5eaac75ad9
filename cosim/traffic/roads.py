"""Geometry on a map's roads."""

from collections.abc import Sequence

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Flags, Floats, Ints, long_kernel
from cosim.base.errors import InputError
from cosim.base.sorting import first_at_least
from cosim.traffic.interface import Roads

FAR_M = 1e9  # off every map
ROAD_LENGTH_M = 5e7  # of all edges together


def find(sorted_keys: Ints, keys: Ints) -> Ints:
    """The place of each key among `sorted_keys`, or -1."""
    if not len(sorted_keys):
        return np.full(len(keys), -1)
    places = np.searchsorted(sorted_keys, keys).clip(max=len(sorted_keys) - 1)
    return np.where(sorted_keys[places] == keys, places, -1)


def sample(lines: Sequence[Floats], spacing_m: float) -> tuple[Floats, Floats]:
    """Points along the lines, ends included and at most `spacing_m` apart, and the unit vector to the right of each."""
    if not lines:
        return np.empty((0, 2)), np.empty((0, 2))
    corners = np.concatenate(lines)
    ahead = np.diff(corners, axis=0, append=corners[-1:])
    ahead[np.cumsum([len(line) for line in lines]) - 1] = 0
    lengths = np.hypot(*ahead.T)
    if lengths.sum() > ROAD_LENGTH_M:
        raise InputError(f"the roads are longer than the limit of {ROAD_LENGTH_M / 1000:.0f} km")
    counts = np.ceil(lengths / spacing_m).astype(np.int64).clip(min=1)
    corner = np.repeat(np.arange(len(corners)), counts)
    along = (np.arange(len(corner)) - (np.cumsum(counts) - counts)[corner]) / counts[corner]
    right = ahead[:, ::-1] * (1, -1) / lengths.clip(min=1e-9)[:, None]
    return corners[corner] + along[:, None] * ahead[corner], right[corner]


@long_kernel
def _far_from_all(keys: Ints, points: Floats, x: Floats, y: Floats, cell_m: float) -> Flags:
    far = np.ones(len(x), np.bool_)
    for i in range(len(x)):
        if not (abs(x[i]) < FAR_M and abs(y[i]) < FAR_M):  # A claim can be any float, and such places have no key.
            continue
        key = grid.cell_key(x[i], y[i], cell_m)
        # A place on a road nearly always has a point within reach in its own cell, which takes one search.
        own = first_at_least(keys, key)
        while far[i] and own < len(keys) and keys[own] == key:
            far[i] = (points[own, 0] - x[i]) ** 2 + (points[own, 1] - y[i]) ** 2 > cell_m**2
            own += 1
        if not far[i]:
            continue
        for row in range(-1, 2):
            low, high = grid.row_span(keys, key, row)
            while far[i] and low < high:
                far[i] = (points[low, 0] - x[i]) ** 2 + (points[low, 1] - y[i]) ** 2 > cell_m**2
                low += 1
    return far


class RoadMap:
    """Tells positions that are off every road."""

    def __init__(self, roads: Roads) -> None:
        self._lanes = [*roads.lines, *roads.paths] if roads.surveyed else []
        self._indexes: dict[float, tuple[Ints, Floats]] = {}

    def off_road(self, x: Floats, y: Floats, distance_m: float) -> Flags:
        """Farther than `distance_m` from every lane's middle, to within 1%."""
        if not self._lanes:
            return np.zeros(len(x), np.bool_)
        # A place beside a lane may lie half way between two of its points.
        distance_m = max(float(distance_m), 1.0) * 1.008
        if distance_m not in self._indexes:
            points, _ = sample(self._lanes, distance_m / 4)
            keys, order = grid.build(points[:, 0], points[:, 1], distance_m)
            self._indexes[distance_m] = keys, points[order]
        return _far_from_all(*self._indexes[distance_m], np.array(x, np.float64), np.array(y, np.float64), distance_m)
