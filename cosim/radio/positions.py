"""Where the stations are, indexed so that compiled loops visit only those near a sender."""

from typing import NamedTuple

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Records, kernel
from cosim.base.units import NEVER, S
from cosim.radio.interface import STATION
from cosim.radio.shadowing import Odometers

_SLACK_M = 50.0
MAST_KEYS = 2**61  # added to the cell keys of the `Masts`

# For a compiled loop: `rows` as lines of reals and of integers, each with spare lines to work in; their
# `grid.own_spans`; `cell_m`; `time_ns`; and the `Masts`, with the cells' slack added to their ranges.
Placed = tuple[Floats, Ints, Ints, float, int, tuple[int, float, float]]
# `SHADOW_KEY`, `TRAVELLED` and `PACE` are from `Odometers.read`, and unset without odometers.
X, Y, VX, VY, TRAVELLED, PACE, DISTANCE_M2, HEARD = range(8)
NUMBER, KEY, SHADOW_KEY, LOOKUP, POWER = range(5)


class Masts(NamedTuple):
    """The first so many `stations` are RSUs with antennas, and so ranges, of their own.

    Their rows follow all others, so that the cells need only be as wide as the range between two vehicles.
    """

    stations: int
    to_vehicle_m: float
    to_mast_m: float


_NO_MASTS = Masts(0, 0.0, 0.0)


@kernel
def _changes(before: Records, after: Records) -> Ints:
    """By station, 1 if it joins and -1 if it leaves."""
    highest = 0
    for rows in (before, after):
        for row in rows:
            highest = max(highest, row["station"])
    change = np.zeros(highest + 1, np.int64)
    for row in after:
        if not np.isfinite(row["x"] + row["y"] + row["vx"] + row["vy"]):
            raise ValueError("a station's position or velocity is not finite")
        if row["station"] < 0 or change[row["station"]]:
            raise ValueError("station numbers must be distinct and not negative")
        change[row["station"]] = 1
    for row in before:
        change[row["station"]] -= 1
    return change


class Positions:
    """`rows` hold the positions at `time_ns`, in the order of the cell `keys`.

    Cells are wider than `range_m` by as much as anybody moves until `stale_ns`, when `reindex` is due.
    """

    def __init__(
        self, range_m: float, now_ns: int, masts: Masts = _NO_MASTS, odometers: Odometers | None = None
    ) -> None:
        self._range_m = range_m
        self._masts = masts
        self._odometers = odometers
        self.rows = np.zeros(0, STATION)
        self.time_ns = now_ns
        self.place(self.rows, now_ns)

    def place(self, stations: Records, now_ns: int) -> tuple[Ints, Ints]:
        """Return the stations that joined and those that left."""
        change = _changes(self.rows, np.ascontiguousarray(stations, STATION))
        (joined,), (left,) = (change > 0).nonzero(), (change < 0).nonzero()
        if self._odometers:
            self._odometers.place(self.rows, self.time_ns, stations, joined, now_ns)
        self.rows = stations.take(np.argsort(stations["station"], kind="stable"))
        self.time_ns = now_ns
        self.reindex(now_ns)
        return joined, left

    def reindex(self, now_ns: int) -> None:
        """Move everybody on to `now_ns` and sort them into cells, after `place` and at `stale_ns`."""
        rows = self.rows
        elapsed_s = (now_ns - self.time_ns) / S
        rows["x"] += rows["vx"] * elapsed_s
        rows["y"] += rows["vy"] * elapsed_s
        fastest = float(np.hypot(rows["vx"], rows["vy"]).max(initial=0))
        slack_m = max(_SLACK_M, fastest / 10)
        self.cell_m = self._range_m + slack_m
        keys = grid.cell_keys(rows["x"], rows["y"], self.cell_m)
        if self._masts.stations:
            keys[rows["station"] < self._masts.stations] += MAST_KEYS
        order = np.argsort(keys, kind="stable")
        self.keys = keys[order]
        self.rows = rows.take(order)
        self.time_ns = now_ns
        reals = np.empty((HEARD + 1, len(rows)))
        integers = np.empty((POWER + 1, len(rows)), np.int64)
        for line, name in ((X, "x"), (Y, "y"), (VX, "vx"), (VY, "vy")):
            reals[line] = self.rows[name]
        integers[NUMBER] = self.rows["station"]
        integers[KEY] = self.keys
        if self._odometers:
            integers[SHADOW_KEY], reals[TRAVELLED], reals[PACE] = self._odometers.read(integers[NUMBER], now_ns)
        bands = (self._masts.stations, self._masts.to_vehicle_m + slack_m, self._masts.to_mast_m + slack_m)
        self.placed: Placed = (reals, integers, grid.own_spans(self.keys), self.cell_m, now_ns, bands)
        self.stale_ns = now_ns + int(min(slack_m / fastest * S, NEVER)) if fastest else NEVER
