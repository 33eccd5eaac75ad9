"""Regions and their RSUs, from the settings and the map."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cosim.base.arrays import Floats, Ints
from cosim.base.errors import InputError
from cosim.settings.radio import RadioSettings
from cosim.settings.traffic import Region, RegionSettings
from cosim.traffic import rsus
from cosim.traffic.interface import Roads
from cosim.traffic.polygons import Polygons
from cosim.traffic.roads import sample
from cosim.traffic.shadows import Advantage, Shadows
from cosim.traffic.tiling import Tiling

_SPACING_M = 5
_ROADSIDE_M = 5  # from the centre line


@dataclass(frozen=True)
class Layout:
    """The regions and their RSUs."""

    names: list[str]
    outlines: list[Floats]
    rsu_x: Floats
    rsu_y: Floats
    rsu_region: Ints
    locate: Callable[[Floats, Floats], Ints]  # the region of each x and y, or -1 outside them all


def plan_regions(
    settings: RegionSettings, roads: Roads, radio: RadioSettings | None = None, advantage_db: Advantage = np.zeros_like
) -> Layout:
    """A map without roads, as from a trace without vehicles, has no automatic regions."""
    points, right = sample(roads.lines, _SPACING_M)
    if settings.list:
        names = [region.name for region in settings.list]
        outlines = [_outline(region) for region in settings.list]
        locate = Polygons(outlines).locate
    else:
        tiling = Tiling(points, settings.size_m)
        names = tiling.names
        outlines = tiling.outlines
        locate = tiling.locate
    homes = locate(points[:, 0], points[:, 1])
    roadside = points + _ROADSIDE_M * right
    roadside = np.where((locate(roadside[:, 0], roadside[:, 1]) == homes)[:, None], roadside, points)
    road_of = _members(homes, len(names))
    junctions_of = _members(locate(roads.junctions[:, 0], roads.junctions[:, 1]), len(names))
    shadows = None
    if radio and radio.buildings and roads.buildings:
        shadows = Shadows(roads.buildings, radio.wall_db, radio.indoor_db_per_m, advantage_db)
    sites = []
    total = 0
    for index, name in enumerate(names):
        road = road_of[index]
        if settings.list and (listed := settings.list[index].rsus) is not None:
            sites.append(np.array(listed, np.float64).reshape(-1, 2))
        elif len(road):
            # The margin covers the road between two points.
            radius_m = settings.rsu_range_m - _SPACING_M
            junctions = roads.junctions[junctions_of[index]]
            sites.append(rsus.cover(points[road], junctions, roadside[road], radius_m, shadows))
        else:
            raise InputError(f"region '{name}' has no road to place an RSU on; move it, or list its rsus")
        total += len(sites[-1])
        rsus.check_count(total)
    rsu_x, rsu_y = np.concatenate([np.empty((0, 2)), *sites]).T.copy()
    rsu_region = np.repeat(np.arange(len(names)), np.array([len(placed) for placed in sites], np.int64))
    return Layout(names, outlines, rsu_x, rsu_y, rsu_region, locate)


def idle_settings_notes(settings: RegionSettings, roads: Roads, radio: RadioSettings) -> list[str]:
    """On keys that were changed, and that the map or `regions.list` leaves without effect."""
    defaults = RegionSettings()
    notes = []
    if settings.list and settings.size_m != defaults.size_m:
        notes.append("regions.size_m has no effect: regions.list replaces the grid.")
    all_placed = settings.list and all(region.rsus is not None for region in settings.list)
    if all_placed and settings.rsu_range_m != defaults.rsu_range_m:
        notes.append("regions.rsu_range_m has no effect: each region in regions.list names its RSUs.")
    if radio.buildings and not roads.buildings:
        cause = "the scenario has no polygon of type building" if roads.surveyed else "a trace has no buildings"
        notes.append(f"radio.buildings has no effect: {cause}.")
    return notes


def _outline(region: Region) -> Floats:
    if region.area is None:
        return np.array(region.polygon, np.float64)
    x0, y0, x1, y1 = region.area
    return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], np.float64)


def _members(regions: Ints, count: int) -> list[Ints]:
    """For each region, the indices that are in it."""
    order = np.argsort(regions, kind="stable")
    return np.split(order, np.searchsorted(regions[order], np.arange(count)))[1:]
