"""What buildings take from an RSU's signal on its way to many places at once."""

from collections.abc import Callable

import numpy as np

from cosim.base.arrays import Floats, Ints

Advantage = Callable[[Floats], Floats]  # by distance in metres, the decibels that an RSU's antenna gains over a car's


class Shadows:
    """The radio's model of buildings: a loss for each wall and for each metre indoors."""

    def __init__(
        self, outlines: list[Floats], wall_db: float, indoor_db_per_m: float, advantage_db: Advantage = np.zeros_like
    ) -> None:
        self.advantage_db = advantage_db
        self._wall_db = wall_db
        self._indoor_db_per_m = indoor_db_per_m
        outlines = [outline if _is_anticlockwise(outline) else outline[::-1] for outline in outlines]
        self._starts = np.concatenate(outlines)
        self._ends = np.concatenate([np.roll(outline, -1, axis=0) for outline in outlines])
        self._wall_counts = np.array([len(outline) for outline in outlines])
        self._first_walls = np.cumsum(self._wall_counts) - self._wall_counts
        self._west, self._south = np.minimum.reduceat(self._starts, self._first_walls).T.copy()
        self._east, self._north = np.maximum.reduceat(self._starts, self._first_walls).T.copy()

    def loss_db(self, site: Floats, places: Floats) -> Floats:
        """With the places sorted by their direction from the site, each wall lies across one range of them."""
        if not len(places):
            return np.zeros(0)
        west, south = np.minimum(places.min(0), site)
        east, north = np.maximum(places.max(0), site)
        near = (self._east >= west) & (self._west <= east) & (self._north >= south) & (self._south <= north)
        walls = _ranges(self._first_walls[near], self._wall_counts[near])
        starts = self._starts[walls] - site
        ends = self._ends[walls] - site
        rays = places - site
        # An anticlockwise outline passes anticlockwise where a ray leaves it.
        turn = _cross(starts, ends)
        order = np.argsort(_angle(rays))
        angles = _angle(rays)[order]
        from_angle = _angle(np.where(turn[:, None] > 0, starts, ends))
        to_angle = _angle(np.where(turn[:, None] > 0, ends, starts))
        first = np.searchsorted(angles, from_angle)
        wraps = to_angle < from_angle - np.pi / 2  # past due west; a smaller reversal is only rounding
        counts = (np.searchsorted(angles, to_angle) + len(places) * wraps - first).clip(min=0) * (turn != 0)
        wall = np.repeat(np.arange(len(walls)), counts)
        place = order[_ranges(first, counts) % len(places)]
        with np.errstate(divide="ignore"):
            along = np.abs(turn[wall] / _cross(rays[place], (ends - starts)[wall]))
        crossed = np.bincount(place, along < 1, len(places))
        indoor_share = np.bincount(place, np.sign(turn[wall]) * along.clip(max=1), len(places)).clip(min=0)
        return np.asarray(self._wall_db * crossed + self._indoor_db_per_m * indoor_share * np.hypot(*rays.T))


def _ranges(firsts: Ints, counts: Ints) -> Ints:
    """`counts[i]` numbers from each `firsts[i]`, end to end."""
    return np.asarray(np.arange(counts.sum()) + np.repeat(firsts - (np.cumsum(counts) - counts), counts))


def _angle(vectors: Floats) -> Floats:
    return np.asarray(np.arctan2(vectors[:, 1] + 0.0, vectors[:, 0]))


def _cross(a: Floats, b: Floats) -> Floats:
    return np.asarray(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0])


def _is_anticlockwise(outline: Floats) -> bool:
    corners = outline - outline[0]
    return bool(_cross(corners[:-1], corners[1:]).sum() > 0)
