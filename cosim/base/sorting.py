"""Sorting and searching for compiled loops, with few branches that a processor could mispredict."""

import numpy as np

from cosim.base.arrays import Ints, inner


@inner
def order_of(keys: Ints) -> Ints:
    """A stable `argsort`, by merging. Numba's own is slow, also to compile."""
    rows = np.empty((len(keys), 2), np.int64)
    for index, key in enumerate(keys):
        rows[index, 0], rows[index, 1] = key, index
    merged = np.empty((len(keys), 2), np.int64)
    width = 1
    while width < len(keys):
        for first in range(0, len(keys), 2 * width):
            middle, last = min(first + width, len(keys)), min(first + 2 * width, len(keys))
            if middle == last or rows[middle - 1, 0] <= rows[middle, 0]:  # Keys often come nearly sorted.
                for place in range(first, last):
                    merged[place, 0], merged[place, 1] = rows[place, 0], rows[place, 1]
                continue
            left, right = first, middle
            for place in range(first, last):
                is_less = rows[np.uint32(min(right, last - 1)), 0] < rows[np.uint32(min(left, last - 1)), 0]
                from_right = int((left == middle) | ((right < last) & is_less))
                taken = np.uint32(left + from_right * (right - left))
                merged[place, 0], merged[place, 1] = rows[taken, 0], rows[taken, 1]
                right += from_right
                left += 1 - from_right
        rows, merged = merged, rows
        width *= 2
    return rows[:, 1].copy()


@inner
def first_at_least(keys: Ints, key: int) -> int:
    """The place of the first of the sorted `keys` that is not below `key`."""
    low = 0
    left = len(keys)
    while left:
        half = left >> 1
        low += (left - half) * (keys[np.uint32(low + half)] < key)
        left = half
    return int(low)
