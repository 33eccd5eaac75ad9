"""The error in each vehicle's position fix: on each axis a first-order Gauss-Markov process, as usual for GNSS."""

import math

import numpy as np

from cosim.base.arrays import Floats, Ints, Record, Records, grown, inner, kernel
from cosim.base.streams import uniform
from cosim.base.units import NEVER

CORRELATION_S = 30.0

_FIX = np.dtype([("key", "i8"), ("time_ns", "i8"), ("x", "f8"), ("y", "f8")])


def drift_m(error_m: float, seconds: float) -> float:
    """The standard deviation of the error's change in that time."""
    return error_m * math.sqrt(2 * (1 - math.exp(-seconds / CORRELATION_S)))


@inner
def _advance(fix: Record, time_ns: int, error_m: float) -> None:
    kept = math.exp(-(time_ns - fix["time_ns"]) / 1e9 / CORRELATION_S)
    # Box and Muller.
    radius_m = error_m * math.sqrt(-2 * (1 - kept * kept) * math.log(1 - uniform(fix["key"], 2 * time_ns)))
    angle = 2 * math.pi * uniform(fix["key"], 2 * time_ns + 1)
    fix["x"] = kept * fix["x"] + radius_m * math.cos(angle)
    fix["y"] = kept * fix["y"] + radius_m * math.sin(angle)
    fix["time_ns"] = time_ns


@kernel
def _blur(fixes: Records, beacons: Records, error_m: float) -> None:
    for beacon in beacons:
        fix = fixes[beacon["station"]]
        _advance(fix, beacon["generated_ns"], error_m)
        beacon["claimed_x"] += fix["x"]
        beacon["claimed_y"] += fix["y"]


class Fixes:
    """By station. An RSU's place is surveyed, and has no error."""

    def __init__(self, error_m: float, rsus: int) -> None:
        self._error_m = float(error_m)
        self._fixes = np.zeros(rsus + 1, _FIX)

    def join(self, stations: Ints, keys: Ints) -> None:
        self._fixes = grown(self._fixes, stations.max() + 1)
        self._fixes[stations] = (0, -NEVER // 2, 0, 0)
        self._fixes["key"][stations] = keys

    def blur(self, beacons: Records) -> None:
        """Add the error to the claimed positions. Each station's beacons come in order of time."""
        if self._error_m:
            _blur(self._fixes, beacons, self._error_m)

    def errors_m(self, stations: Ints) -> Floats:
        """Rows of x and y, as of each station's last beacon."""
        return np.column_stack((self._fixes["x"][stations], self._fixes["y"][stations]))
