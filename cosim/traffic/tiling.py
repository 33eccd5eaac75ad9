"""The automatic regions: square cells, shifted to suit the roads."""

from collections import defaultdict

import numpy as np

from cosim.base import grid, limits
from cosim.base.arrays import Floats, Ints, kernel
from cosim.base.errors import InputError
from cosim.base.sorting import first_at_least
from cosim.traffic.roads import FAR_M

_SHIFTS = 100
_CLEARANCE_M = 20  # a road this close to a border may have lanes on both sides of it
_SLIVER = 0.25  # of a cell's side


@kernel
def _locate(x: Floats, y: Floats, origin: Floats, size_m: float, cells: Ints, regions: Ints) -> Ints:
    found = np.full(len(x), -1)
    for index in range(len(x)):
        if abs(x[index]) < FAR_M and abs(y[index]) < FAR_M:
            key = grid.cell_key(x[index] - origin[0], y[index] - origin[1], size_m)
            place = first_at_least(cells, key)
            if place < len(cells) and cells[place] == key:
                found[index] = regions[place]
    return found


class Tiling:
    """A region is a cell with roads, together with any neighbouring cells that hold only a sliver of road."""

    def __init__(self, points: Floats, size_m: float) -> None:
        self._size_m = float(size_m)
        self._origin = np.array([_first_border(points[:, axis], size_m) for axis in (0, 1)])
        keys = self._keys(points[:, 0], points[:, 1])
        cells = np.unique(keys).tolist()
        if len(cells) > limits.REGIONS:
            raise InputError(
                f"regions.size_m = {size_m:g} gives {len(cells)} regions, more than the limit of {limits.REGIONS}"
            )
        members: dict[int, list[int]] = defaultdict(list)
        for cell, core in _cores(points, keys, size_m).items():
            members[core].append(cell)
        cores = sorted(members)
        self.names = ["c{}r{}".format(*_column_and_row(core)) for core in cores]
        self.outlines = [self._origin + size_m * _outline(members[core]) for core in cores]
        regions = {cell: index for index, core in enumerate(cores) for cell in members[core]}
        # An outer lane may stray into a cell that no road's centre line enters. It stays in its road's region.
        for margin in _CLEARANCE_M * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)]):
            strayed, firsts = np.unique(self._keys(*(points + margin).T), return_index=True)
            for cell, home in zip(strayed.tolist(), keys[firsts].tolist(), strict=True):
                regions.setdefault(cell, regions[home])
        self._cells = np.array(sorted(regions), np.int64)
        self._regions = np.array([regions[cell] for cell in sorted(regions)], np.int64)

    def locate(self, x: Floats, y: Floats) -> Ints:
        return _locate(
            np.array(x, np.float64), np.array(y, np.float64), self._origin, self._size_m, self._cells, self._regions
        )

    def _keys(self, x: Floats, y: Floats) -> Ints:
        return grid.cell_keys(x - self._origin[0], y - self._origin[1], self._size_m)


def _first_border(values: Floats, size_m: float) -> float:
    """Where the grid starts on one axis: with the least road near its borders, and otherwise centred on the map."""
    if not len(values):
        return 0.0
    low = values.min()
    extent = np.ptp(values)
    centred = (size_m - extent % size_m) / 2
    shifts = np.array(sorted(range(-_SHIFTS // 2, _SHIFTS // 2), key=abs)) / _SHIFTS
    margins = (centred + shifts * size_m) % size_m
    phases = np.sort((values - low) % size_m)
    phases = np.concatenate([phases - size_m, phases, phases + size_m])
    borders = size_m - margins
    clearance_m = min(_CLEARANCE_M, size_m / 5)
    near = np.searchsorted(phases, borders + clearance_m) - np.searchsorted(phases, borders - clearance_m)
    # Roads that merely cross a border make the counts differ a little; that is no reason to leave the centre.
    return float(low - margins[np.argmax(near <= 1.25 * near.min())])


def _cores(points: Floats, keys: Ints, size_m: float) -> dict[int, int]:
    """For each cell, the one that it joins: for a sliver, the full neighbour whose road is nearest; else itself."""
    order = np.argsort(keys, kind="stable")
    cells, starts = np.unique(keys[order], return_index=True)
    held = dict(zip(cells.tolist(), np.split(points[order], starts)[1:], strict=True))
    full = {cell for cell, road in held.items() if np.hypot(*np.ptp(road, axis=0)) >= _SLIVER * size_m}
    cores = {}
    for cell, road in held.items():
        beside = () if cell in full else (cell - 1, cell + 1, cell - grid.ROW, cell + grid.ROW)
        gaps = {other: np.hypot(*(held[other] - road.mean(0)).T).min() for other in beside if other in full}
        cores[cell] = min(gaps, key=gaps.__getitem__, default=cell)
    return cores


def _column_and_row(cell: int) -> tuple[int, int]:
    row, column = divmod(cell, grid.ROW)
    return column, row


def _outline(cells: list[int]) -> Floats:
    """The corners of a cell and some of its four neighbours, anticlockwise, in cell sides."""
    sides = set()
    for cell in cells:
        corners = [cell, cell + 1, cell + 1 + grid.ROW, cell + grid.ROW]
        sides |= set(zip(corners, corners[1:] + corners[:1], strict=True))
    onward = {start: end for start, end in sides if (end, start) not in sides}
    walk = [min(onward)]
    while len(walk) < len(onward):
        walk.append(onward[walk[-1]])
    return np.array([_column_and_row(corner) for corner in walk], np.float64)
