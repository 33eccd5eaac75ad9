"""The map of a SUMO scenario."""

from typing import Any

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Floats
from cosim.base.errors import InputError
from cosim.settings.traffic import OTHER_CLASSES
from cosim.traffic.client import sumolib, tc
from cosim.traffic.config import StagedScenario
from cosim.traffic.interface import Roads


def read_roads(scenario: StagedScenario, connection: Any, excluded: frozenset[str]) -> Roads:
    """Roads are the edges that are open to some class of vehicle with an OBU."""
    # sumolib adds names that SUMO has retired to the classes of every lane that only bars some.
    not_counted = excluded | (sumolib.net.lane.SUMO_VEHICLE_CLASSES_DEPRECATED - set(OTHER_CLASSES)) | {"trailer"}
    lines: list[Floats] = []
    paths: list[Floats] = []
    neighbours: dict[Any, set[Any]] = {}
    projection = None
    for name in scenario.options["net-file"].split(","):
        path = str(scenario.stage.folder / name)
        net = sumolib.net.readNet(path, withInternal=True, withConnections=False, withFoes=False)
        projection = projection or _projection(net)
        for edge in net.getEdges():
            usable = [lane for lane in edge.getLanes() if not not_counted.issuperset(lane.getPermissions())]
            # An edge's own shape will not do: sumolib cuts it short where its lanes differ in their number of points.
            middle = usable[len(usable) // 2] if usable and not edge.isSpecial() else None
            paths += [_points(lane.getShape()) for lane in edge.getLanes() if lane is not middle and lane.getShape()]
            if middle:
                lines.append(_points(middle.getShape(includeJunctions=True)))
                neighbours.setdefault(edge.getFromNode(), set()).add(edge.getToNode())
                neighbours.setdefault(edge.getToNode(), set()).add(edge.getFromNode())
    junctions = _points([node.getCoord() for node, others in neighbours.items() if len(others) > 2])
    buildings = _buildings(connection)
    if not (np.abs(np.concatenate([junctions, *lines, *paths, *buildings])) <= limits.COORDINATE_M).all():
        raise InputError(f"{scenario.source}: the map has coordinates beyond the limit of {limits.COORDINATE_M:g} m")
    return Roads(lines, junctions, buildings, surveyed=True, paths=paths, projection=projection)


def _projection(net: Any) -> tuple[str, float, float] | None:
    # sumolib's own accessor loads pyproj, which most runs do not need.
    definition = net._location.get("projParameter", "!")
    return None if definition == "!" else (definition, *net.getLocationOffset()[:2])


def _buildings(connection: Any) -> list[Floats]:
    """Asked of SUMO, which has projected those that are given in longitude and latitude."""
    connection.simulation.subscribeContext("", tc.CMD_GET_POLYGON_VARIABLE, 0, (tc.VAR_TYPE, tc.VAR_SHAPE))
    polygons = list((connection.simulation.getContextSubscriptionResults("") or {}).values())
    connection.simulation.unsubscribeContext("", tc.CMD_GET_POLYGON_VARIABLE, 0)
    return [
        _points(polygon[tc.VAR_SHAPE])
        for polygon in polygons
        if polygon[tc.VAR_TYPE].partition(".")[0] == "building" and len(polygon[tc.VAR_SHAPE]) > 2
    ]


def _points(shape: Any) -> Floats:
    return np.array(shape, np.float64).reshape(-1, 2)
