"""A spatial index for compiled loops: points sorted by square cell, row by row.

To visit every point within `cell_m` of (x, y), take `row_span` for each `row` in -1, 0 and 1.
"""

import numpy as np

from cosim.base.arrays import Floats, Ints, inner, kernel
from cosim.base.sorting import first_at_least

ROW = 2**31  # between the keys of a cell and the one north of it


@inner
def cell_key(x: float, y: float, cell_m: float) -> int:
    return int(np.floor(y / cell_m)) * ROW + int(np.floor(x / cell_m))


def cell_keys(x: Floats, y: Floats, cell_m: float) -> Ints:
    return np.floor(y / cell_m).astype(np.int64) * ROW + np.floor(x / cell_m).astype(np.int64)


def build(x: Floats, y: Floats, cell_m: float) -> tuple[Ints, Ints]:
    """Return the sorted cell keys, and for each the index of its point."""
    keys = cell_keys(x, y, cell_m)
    order = np.argsort(keys, kind="stable")
    return keys[order], order


@inner
def row_span(keys: Ints, key: int, row: int) -> tuple[int, int]:
    """The range of `keys` in the three cells centred `row` rows from the cell `key`."""
    centre = key + row * ROW
    return first_at_least(keys, centre - 1), first_at_least(keys, centre + 2)


@kernel
def own_spans(keys: Ints) -> Ints:
    """For each of `keys`, the three `row_span`s around its own cell, which is searched for once."""
    spans = np.empty((len(keys), 3, 2), np.int64)
    for row in range(-1, 2):
        first = last = 0
        for index, key in enumerate(keys):
            if not index or key != keys[index - 1]:
                first, last = row_span(keys, key, row)
            spans[index, row + 1, 0] = first
            spans[index, row + 1, 1] = last
    return spans
