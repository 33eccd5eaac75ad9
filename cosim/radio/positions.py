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
def _changes(before: Records, after: Records) -> tuple[Ints, Records]:
    """By station, 1 if it joins and -1 if it leaves; and the rows `after` in the order of their stations."""
    highest = 0
    for rows in (before, after):
        for row in rows:
            highest = max(highest, row["station"])
    change = np.zeros(highest + 1, np.int64)
    places = np.empty(highest + 1, np.int64)
    for place, row in enumerate(after):
        if not np.isfinite(row["x"] + row["y"] + row["vx"] + row["vy"]):
            raise ValueError("a station's position or velocity is not finite")
        if row["station"] < 0 or change[row["station"]]:
            raise ValueError("station numbers must be distinct and not negative")
        change[row["station"]] = 1
        places[row["station"]] = place
    ordered = np.empty(len(after), STATION)
    count = 0
    for station in range(len(change)):
        if change[station]:
            ordered[count] = after[places[station]]
            count += 1
    for row in before:
        change[row["station"]] -= 1
    return change, ordered


@kernel
def _move_on(rows: Records, elapsed_s: float) -> float:
    """Returns the highest speed."""
    fastest = 0.0
    for row in rows:
        row["x"] += row["vx"] * elapsed_s
        row["y"] += row["vy"] * elapsed_s
        if abs(row["vx"]) + abs(row["vy"]) > fastest:
            fastest = max(fastest, np.hypot(row["vx"], row["vy"]))
    return fastest


@kernel
def _cell_keys(rows: Records, cell_m: float, masts: int) -> Ints:
    keys = np.empty(len(rows), np.int64)
    for place, row in enumerate(rows):
        keys[place] = grid.cell_key(row["x"], row["y"], cell_m) + MAST_KEYS * (row["station"] < masts)
    return keys


@kernel
def _lay_out(rows: Records, keys: Ints, order: Ints, reals: Floats, integers: Ints) -> Records:
    """Returns the rows in this order, and fills in the lines of `Placed` that follow from them."""
    ordered = np.empty(len(rows), STATION)
    for column, place in enumerate(order):
        row = ordered[column] = rows[place]
        reals[X, column], reals[Y, column] = row["x"], row["y"]
        reals[VX, column], reals[VY, column] = row["vx"], row["vy"]
        integers[NUMBER, column], integers[KEY, column] = row["station"], keys[place]
    return ordered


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
        change, rows = _changes(self.rows, np.ascontiguousarray(stations, STATION))
        (joined,), (left,) = (change > 0).nonzero(), (change < 0).nonzero()
        if self._odometers:
            self._odometers.place(self.rows, self.time_ns, stations, joined, now_ns)
        self.rows = rows
        self.time_ns = now_ns
        self.reindex(now_ns)
        return joined, left

    def reindex(self, now_ns: int) -> None:
        """Move everybody on to `now_ns` and sort them into cells, after `place` and at `stale_ns`."""
        fastest = _move_on(self.rows, (now_ns - self.time_ns) / S)
        self.time_ns = now_ns
        slack_m = max(_SLACK_M, fastest / 10)
        self.cell_m = self._range_m + slack_m
        reals = np.empty((HEARD + 1, len(self.rows)))
        integers = np.empty((POWER + 1, len(self.rows)), np.int64)
        keys = _cell_keys(self.rows, self.cell_m, self._masts.stations)
        self.rows = _lay_out(self.rows, keys, keys.argsort(kind="stable"), reals, integers)
        self.keys = integers[KEY]
        if self._odometers:
            integers[SHADOW_KEY], reals[TRAVELLED], reals[PACE] = self._odometers.read(integers[NUMBER], now_ns)
        bands = (self._masts.stations, self._masts.to_vehicle_m + slack_m, self._masts.to_mast_m + slack_m)
        self.placed: Placed = (reals, integers, grid.own_spans(self.keys), self.cell_m, now_ns, bands)
        self.stale_ns = now_ns + int(min(slack_m / fastest * S, NEVER)) if fastest else NEVER
