"""Placing RSUs so that they cover a region's roads."""

import numpy as np

from cosim.base import grid, limits
from cosim.base.arrays import Flags, Floats, Ints
from cosim.base.errors import InputError
from cosim.traffic.shadows import Shadows

_SITES_PER_RADIUS = 10  # sites closer together than this allows are alike, and one stands for them


class _Reach:
    """Which of the points, sorted by x, a site covers."""

    def __init__(self, points: Floats, radius_m: float, shadows: Shadows | None) -> None:
        self._points = points
        self._xs = points[:, 0].copy()
        self._radius_m = radius_m
        self._shadows = shadows
        self._shadowed: dict[bytes, Ints] = {}

    def near(self, place: Floats, reach_m: float) -> Ints:
        low, high = np.searchsorted(self._xs, (place[0] - reach_m - 1, place[0] + reach_m + 1))
        return np.asarray(low + np.flatnonzero(_squared(self._points[low:high], place) <= reach_m**2))

    def covered(self, site: Floats) -> Ints:
        if self._shadows is None:
            return self.near(site, self._radius_m)
        if site.tobytes() not in self._shadowed:
            near = self.near(site, self._radius_m)
            self._shadowed[site.tobytes()] = near[self._is_heard(site, self._points[near])]
        return self._shadowed[site.tobytes()]

    def covering(self, sites: Floats, place: Floats) -> Floats:
        """Those of the sites that cover a place. Shadows are the same in both directions."""
        sites = sites[_squared(sites, place) <= self._radius_m**2]
        return np.asarray(sites[self._is_heard(place, sites)] if self._shadows else sites)

    def _is_heard(self, site: Floats, places: Floats) -> Flags:
        """Buildings may take what being nearer than the radius gains in free space, which no road gains less than.

        They may also take what a better antenna than a car's gains.
        """
        assert self._shadows
        distances_m2 = _squared(places, site).clip(min=1)
        gain_db = 10 * np.log10(self._radius_m**2 / distances_m2)
        gain_db += self._shadows.advantage_db(np.sqrt(distances_m2)).clip(min=0)
        return np.asarray(self._shadows.loss_db(site, places) <= gain_db)


def cover(points: Floats, junctions: Floats, roadside: Floats, radius_m: float, shadows: Shadows | None) -> Floats:
    """Few sites that have every point within `radius_m`, and out of deep shadow. `roadside` has a site beside each.

    Working inwards from the rim, each point that is still uncovered gets the junction within its reach that covers
    most, or else the roadside site that does. On a single road that is optimal. Sites left redundant are dropped.
    """
    by_x = np.argsort(points[:, 0], kind="stable")
    points = points[by_x]
    roadside = roadside[by_x]
    reach = _Reach(points, radius_m, shadows)
    covers = np.zeros(len(points), np.int64)
    sites = []
    for index in np.argsort(-_squared(points, points.mean(0)), kind="stable").tolist():
        if covers[index]:
            continue
        around = reach.near(points[index], 2 * radius_m)
        choices = reach.covering(junctions, points[index])
        if not len(choices):
            choices = reach.covering(roadside[around], points[index])
        choices = _distinct(choices, points[around[covers[around] == 0]], radius_m)
        # Of those that cover most, this takes the first.
        site = max(choices, key=lambda site: np.count_nonzero(covers[reach.covered(site)] == 0), default=None)
        # The roadside may be behind a wall, and a ray that grazes a corner may pass it in one direction only.
        sites.append(site if site is not None and index in reach.covered(site) else points[index])
        covers[reach.covered(sites[-1])] += 1
        check_count(len(sites))
    needed = []
    for site in sites:
        covered = reach.covered(site)
        if covers[covered].min() > 1:
            covers[covered] -= 1
        else:
            needed.append(site)
    return np.array(needed)


def check_count(rsus: int) -> None:
    if rsus > limits.RSUS:
        raise InputError(f"the regions need more than the limit of {limits.RSUS} RSUs; raise regions.rsu_range_m")


def _distinct(sites: Floats, uncovered: Floats, radius_m: float) -> Floats:
    """One of each group of sites that are alike, with those nearest to the middle of what is to be covered first."""
    sites = sites[np.argsort(_squared(sites, (uncovered.min(0) + uncovered.max(0)) / 2), kind="stable")]
    _, firsts = np.unique(grid.cell_keys(sites[:, 0], sites[:, 1], radius_m / _SITES_PER_RADIUS), return_index=True)
    return np.asarray(sites[np.sort(firsts)])


def _squared(points: Floats, place: Floats) -> Floats:
    return np.asarray((points[:, 0] - place[0]) ** 2 + (points[:, 1] - place[1]) ** 2)
