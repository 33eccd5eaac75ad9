"""SUMO's files for the scenario `road`: a straight motorway whose traffic is the same from the first step on.

Each direction's traffic is an endless column of equal slots that moves at the road's speed. A slot holds one car, at a
random place in it, and the slots take the lanes in turn. So any stretch has its share of the cars to within one in each
direction, and no car is ever close enough to another to brake. A car departs where the column has it.
"""

import math
import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from cosim.base import streams
from cosim.base.errors import InputError, RunError
from cosim.base.units import MS, S
from cosim.settings.model import Settings
from cosim.settings.road import HEADWAY_S, MARGIN_M, RoadSettings
from cosim.traffic import install

_DIRECTIONS = {"east": 'from="a" to="b"', "west": 'from="b" to="a"'}  # the edges
_STEP_NS = 100 * MS
_MOST_DEPARTURES = 2_000_000  # in each direction; their file then has 600 MB
_FOR_EVER_S = 1e8
# Nobody dawdles, wishes for another speed or changes lanes.
_DRIVER = f'tau="{HEADWAY_S}" sigma="0" speedDev="0" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"'


def check(settings: Settings) -> None:
    """Refuse a run on the road whose traffic cannot be built."""
    if not settings.traffic.is_road:
        return
    if settings.traffic.scale != 1:
        raise InputError("traffic.scale does not apply to the scenario road; set its road.vehicles_per_km")
    settings.road.check()


def write_network(folder: Path, length_m: float, lanes: int, limit_m_s: float) -> None:
    """Write `net.xml`. The road runs east from (0, 0)."""
    (folder / "nodes").write_text(
        f'<nodes><node id="a" x="0" y="0"/><node id="b" x="{length_m}" y="0"/></nodes>', encoding="utf-8"
    )
    edges = (f'<edge id="{name}" {ends} numLanes="{lanes}" speed="{limit_m_s}"/>' for name, ends in _DIRECTIONS.items())
    (folder / "edges").write_text(f"<edges>{''.join(edges)}</edges>", encoding="utf-8")
    command = [str(install.program("netconvert")), "-n", "nodes", "-e", "edges", "-o", "net.xml", "--no-turnarounds"]
    done = subprocess.run(command, cwd=folder, env=install.environment(), capture_output=True, text=True)
    if done.returncode:
        raise RunError(f"SUMO's netconvert failed: {done.stderr.strip()}. `cosim doctor` names what is missing")


def write_scenario(folder: Path, road: RoadSettings, seed: int, begin_ns: int, span_ns: int) -> Path:
    """The traffic for `span_ns` from `begin_ns`, which therefore needs no fast-forward. Returns the configuration."""
    steps = range(begin_ns // _STEP_NS, (begin_ns + span_ns) // _STEP_NS + 2)
    write_network(folder, road.length_m, road.lanes, limit_m_s=road.speed_m_s + 1)
    # SUMO refuses a top speed of 0, so standing cars are given a stop.
    kind = f'<vType id="car" maxSpeed="{road.speed_m_s or 1}" {_DRIVER}/>'
    cars = sorted(car for direction in _DIRECTIONS for car in _cars(road, seed, direction, steps))
    with (folder / "routes.xml").open("w", encoding="utf-8") as file:
        file.write(f"<routes>\n{kind}\n")
        file.writelines(line for _, line in cars)
        file.write("</routes>\n")
    options = {
        "net-file": "net.xml",
        "route-files": "routes.xml",
        "step-length": _STEP_NS / S,
        "begin": steps.start * _STEP_NS / S,
        "end": _FOR_EVER_S,  # or a road that is empty for a while would end the traffic
        "time-to-teleport": -1,
    }
    lines = "".join(f'<{name} value="{value}"/>\n' for name, value in options.items())
    (folder / "road.sumocfg").write_text(f"<configuration>\n{lines}</configuration>\n", encoding="utf-8")
    return folder / "road.sumocfg"


def notes(road: RoadSettings, area: tuple[float, float, float, float] | None) -> list[str]:
    margin_m = max(0.0, min(area[0], road.length_m - area[2])) if area else 0.0
    if margin_m >= MARGIN_M:
        return []
    return [
        f"The measured stretch comes within {margin_m:g} m of the road's ends. Vehicles there share the channel with "
        f"fewer others, and some have only just appeared. Keep {MARGIN_M} m away, as a road of {3 * MARGIN_M} m does."
    ]


def _cars(road: RoadSettings, seed: int, direction: str, steps: range) -> Iterator[tuple[int, str]]:
    """Each car that is on the road during these steps: the step in which it departs, and its XML."""
    slot_m = road.lane_spacing_m / road.lanes
    step_m = road.speed_m_s * _STEP_NS / S
    length_m = round(road.length_m, 2)  # as in the network
    # A car's lag is its distance behind the road's far end at time 0.
    first_m, last_m = steps.start * step_m, length_m + steps[-1] * step_m
    if (last_m - first_m) / slot_m > _MOST_DEPARTURES:
        raise InputError(f"more than the limit of {2 * _MOST_DEPARTURES:,} vehicles would pass in a run of this length")
    slots = np.arange(math.floor(first_m / slot_m) - 1, math.ceil(last_m / slot_m) + 1)
    key = streams.key(seed, "road", direction)
    play_m = min(slot_m, max(0.0, road.lane_spacing_m - road.least_spacing_m))
    phase = key / 2**63
    lags_m = (slots + phase) * slot_m + play_m * streams.uniforms(np.full(len(slots), key), slots + 1)
    for slot, lag_m in zip(slots.tolist(), lags_m.tolist(), strict=True):
        if not first_m < lag_m <= last_m:
            continue
        step = max(steps.start, math.ceil((lag_m - length_m) / step_m)) if step_m else steps.start
        place_m = max(0.0, length_m - lag_m + step * step_m)
        lane = slot % road.lanes
        stop = f'<stop lane="{direction}_{lane}" endPos="{place_m:.6f}" duration="{_FOR_EVER_S}" friendlyPos="true"/>'
        yield (
            step,
            f'<vehicle id="{direction}.{slot + 1}" type="car" depart="{step * _STEP_NS / S}" departLane="{lane}" '
            f'departPos="{place_m:.6f}" departSpeed="{road.speed_m_s}" insertionChecks="none">'
            f'<route edges="{direction}"/>{"" if step_m else stop}</vehicle>\n',
        )
