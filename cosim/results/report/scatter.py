"""Points that go by numbers, placed so that near ones can still be told apart. Lengths are in typographic points."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cosim.base.arrays import Floats

_TOGETHER = 3.5  # markers that are nearer cannot be told apart by a line that leads to them
_MARKER_RADIUS = 4
_DIGIT_WIDTH = 4.2
_LINE_HEIGHT = 8.5
_NUMBERS_IN_A_LINE = 4
_DISTANCES = (6, 11, 18, 27, 38)
_DIRECTIONS = [(math.cos(turn), math.sin(turn)) for turn in np.radians([90, 45, 135, 0, 180, 270, 225, 315])]
_ALONG = np.linspace(0.2, 0.9, 12)  # where a line from a marker to its tag is tried


@dataclass(frozen=True)
class Tag:
    """The numbers, from 1, of points that coincide. `offset` leads from the first of them to the text's middle."""

    members: list[int]
    text: str
    offset: tuple[float, float]
    half_size: tuple[float, float]


def tags(places: Floats, room: tuple[float, float]) -> list[Tag]:
    """Each goes to the nearest spot that covers or crosses no other marker or tag. A place with a NaN gets none.

    `places` count from the corner of a panel whose size is `room`.
    """
    drawn = np.flatnonzero(np.isfinite(places).all(axis=1))
    groups: list[list[int]] = []
    for index in drawn.tolist():
        near = (group for group in groups if math.dist(places[group[0]], places[index]) < _TOGETHER)
        if (group := next(near, None)) is None:
            groups.append(group := [])
        group.append(index)
    # Boxes, each as its middle and half its size.
    taken = [(*places[index], _MARKER_RADIUS, _MARKER_RADIUS) for index in drawn]
    found = []
    for group in sorted(groups, key=len, reverse=True):
        lines = _lines(group)
        half = np.array([max(map(len, lines)) * _DIGIT_WIDTH + 2, len(lines) * _LINE_HEIGHT]) / 2
        offsets = np.array([way * (distance + half) for distance in _DISTANCES for way in np.array(_DIRECTIONS)])
        middles = places[group[0]] + offsets
        boxes = np.array(taken)
        covered = np.clip(half + boxes[:, 2:] - np.abs(middles[:, None] - boxes[:, :2]), 0, None).prod(axis=2)
        outside = np.clip(np.maximum(half - middles, middles + half - room), 0, None)
        # A line that led past another marker would seem to mean that one.
        lines_to = places[group[0]] + offsets[:, None] * _ALONG[:, None]
        others = np.delete(boxes, np.searchsorted(drawn, group), axis=0)
        crossed = (np.abs(lines_to[:, :, None] - others[:, :2]) < others[:, 2:]).all(axis=3).sum(axis=(1, 2))
        best = int(np.argmin(covered.sum(axis=1) + crossed + 100 * outside.sum(axis=1)))
        taken += [(*middles[best], *half), *((*place, 1, 1) for place in lines_to[best])]
        found.append(Tag(group, "\n".join(lines), tuple(offsets[best]), tuple(half)))
    return found


def _lines(group: Sequence[int]) -> list[str]:
    numbers = [f"{index + 1}," for index in group]
    starts = range(0, len(numbers), _NUMBERS_IN_A_LINE)
    return "\n".join(" ".join(numbers[start : start + _NUMBERS_IN_A_LINE]) for start in starts)[:-1].splitlines()
