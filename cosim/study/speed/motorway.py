"""A SUMO motorway that is as long as its vehicles need, at one density. Unlike `road`, any release can run it."""

from pathlib import Path

from cosim.traffic.motorway import write_network

_SPACING_M = 39  # as on the bundled highway
_RUN_OUT_M = 1000  # so that nobody arrives during a run


def write_motorway(folder: Path, vehicles: int) -> Path:
    """Three lanes each way, with every vehicle on the road from the first step. Returns the configuration."""
    folder.mkdir()
    length_m = vehicles * _SPACING_M + 2 * _RUN_OUT_M
    cars = []
    for index in range(vehicles):
        x_m = _RUN_OUT_M + index * _SPACING_M
        edge, position_m = ("east", x_m) if index % 2 else ("west", length_m - x_m)
        cars.append(
            f'<vehicle id="{index}" depart="0" departPos="{position_m}" departLane="{index % 3}" departSpeed="30">'
            f'<route edges="{edge}"/></vehicle>'
        )
    texts = {
        "routes.xml": f"<routes>{''.join(cars)}</routes>",
        "motorway.sumocfg": '<configuration><net-file value="net.xml"/><route-files value="routes.xml"/>'
        '<step-length value="0.1"/></configuration>',
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    write_network(folder, length_m, lanes=3, limit_m_s=33.33)
    return folder / "motorway.sumocfg"
