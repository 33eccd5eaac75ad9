"""Which vehicle holds which station, and where every station is between two steps of the traffic."""

from collections import deque
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, grown, inner, kernel
from cosim.base.units import S
from cosim.radio.interface import STATION
from cosim.records.vehicle import Vehicle
from cosim.traffic import Layout, Snapshot

# A station rests for longer than a frame stays fresh, so that nothing in flight is taken for its next holder's.
_REST_NS = 4 * S


class Scene(NamedTuple):
    """The fleet at one instant. It stays as it is while the loop goes on."""

    now_ns: int
    motion: Floats  # x, y, vx and vy by station, as of `since_ns`
    since_ns: int
    holders: Ints


@inner
def _place(motion: Floats, station: int, elapsed_s: float) -> tuple[float, float]:
    return motion[station, 0] + motion[station, 2] * elapsed_s, motion[station, 1] + motion[station, 3] * elapsed_s


@inner
def _speed_and_heading(speed: Any, heading: Any, acceleration: Any, turn: Any, elapsed_s: Any) -> tuple[Any, Any]:
    """Of one vehicle, or with arrays, of many."""
    return speed + acceleration * elapsed_s, (heading + turn * elapsed_s) % 360


@kernel
def _positions(motion: Floats, stations: Ints, times_ns: Ints, since_ns: int) -> Floats:
    """`times_ns` has a time for each station, or one for all."""
    if len(times_ns) != 1 and len(times_ns) != len(stations):
        raise ValueError("positions need one time, or one for each station")
    places = np.empty((len(stations), 2))
    for index, station in enumerate(stations):
        if not -len(motion) <= station < len(motion):
            raise IndexError("no such station")
        elapsed_s = (times_ns[min(index, len(times_ns) - 1)] - since_ns) / S
        places[index, 0], places[index, 1] = _place(motion, station, elapsed_s)
    return places


@kernel
def _describe(beacons: Records, holders: Ints, motion: Floats, kinematics: Floats, since_ns: int) -> None:
    for beacon in beacons:
        station = beacon["station"]
        elapsed_s = (beacon["generated_ns"] - since_ns) / S
        speed, heading, acceleration, turn = kinematics[station]
        speed, heading = _speed_and_heading(speed, heading, acceleration, turn, elapsed_s)
        x, y = _place(motion, station, elapsed_s)
        beacon["vehicle"] = beacon["signer"] = holders[station]
        beacon["x"] = beacon["claimed_x"] = x
        beacon["y"] = beacon["claimed_y"] = y
        beacon["speed"] = beacon["claimed_speed"] = speed
        beacon["heading"] = beacon["claimed_heading"] = heading
        beacon["acceleration"] = beacon["claimed_acceleration"] = acceleration


@kernel
def _on_air(motion: Floats, rsus: int, active: Ints, elapsed_s: float) -> Records:
    rows = np.empty(rsus + len(active), STATION)
    for index, row in enumerate(rows):
        row["station"] = index if index < rsus else active[index - rsus]
        row["x"], row["y"] = _place(motion, row["station"], elapsed_s)
        row["vx"], row["vy"] = motion[row["station"], 2:]
    return rows


def _states(snapshot: Snapshot) -> Floats:
    return np.array((snapshot.x, snapshot.y, snapshot.speed, snapshot.heading), np.float64)


@kernel
def _interpolate(
    motion: Floats,
    kinematics: Floats,
    stations: Ints,
    old: Ints,
    new: Ints,
    before: Floats,
    after: Floats,
    step_s: float,
) -> None:
    """Each station is the column `old` of `before` and `new` of `after`, which are `_states`."""
    for index, station in enumerate(stations):
        x, y, speed, heading = before[:, old[index]]
        next_x, next_y, next_speed, next_heading = after[:, new[index]]
        turn = (next_heading - heading + 180) % 360 - 180
        moving = (x, y, (next_x - x) / step_s, (next_y - y) / step_s)
        turning = (speed, heading, (next_speed - speed) / step_s, turn / step_s)
        for column in range(4):  # Numba takes seconds to compile an assignment to a whole row.
            motion[station, column] = moving[column]
            kinematics[station, column] = turning[column]


class Fleet:
    """RSUs hold the first stations. A vehicle is on the air between two steps if it drove from one to the other."""

    def __init__(self, layout: Layout, vehicles: list[Vehicle], attack_of: Callable[[str], str | None]) -> None:
        self.rsus = len(layout.rsu_x)
        self.vehicles = vehicles
        self.active: Ints = np.zeros(0, np.int64)  # the vehicles' stations, ascending
        self.holders: Ints = np.full(self.rsus + 1, -1)  # vehicle by station
        self.since_ns = 0
        self.motion: Floats = np.zeros((self.rsus + 1, 4))  # x, y, vx, vy as of `since_ns`
        self.motion[: self.rsus, 0] = layout.rsu_x
        self.motion[: self.rsus, 1] = layout.rsu_y
        self._kinematics: Floats = np.zeros((self.rsus + 1, 4))  # speed, heading, and their rates of change
        self._attack_of = attack_of
        self._by_name: dict[str, Vehicle] = {}
        self._stations: dict[str, int] = {}
        self._resting: deque[tuple[int, int]] = deque()
        self.stations_used = self.rsus
        self._names: list[str] = []  # of those that drove in the last step
        self._named_stations: Ints = np.zeros(0, np.int64)

    def vehicle(self, station: int) -> Vehicle:
        return self.vehicles[self.holders.item(station)]

    def knows(self, name: str) -> bool:
        return name in self._by_name

    def station_of(self, name: str) -> int | None:
        return self._stations.get(name)

    def scene(self, now_ns: int) -> Scene:
        return Scene(now_ns, self.motion, self.since_ns, self.holders)

    def move(self, before: Snapshot, after: Snapshot, now_ns: int, leave: Callable[[int], None]) -> list[int]:
        """Take a step, and return the stations that join. `leave` is told of one while it still has its holder."""
        gone, fresh, names, old, new = self._match(before, after)
        for station in gone:
            leave(station)
        # A `Scene` keeps the arrays that it was given.
        self.motion = self.motion.copy()
        self.holders = self.holders.copy()
        self.holders[gone] = -1
        self._resting.extend((now_ns + _REST_NS, station) for station in gone)
        joined = [self._give_station(name, now_ns) for name in fresh]
        if gone or joined or names != self._names:
            self._named_stations = np.array([self._stations[name] for name in names], np.int64)
            self.active = np.sort(self._named_stations)
        self._names = names

        step_s = (after.time_ns - before.time_ns) / S
        _interpolate(
            self.motion, self._kinematics, self._named_stations, old, new, _states(before), _states(after), step_s
        )
        self.since_ns = before.time_ns
        return joined

    def halt(self, now_ns: int) -> None:
        """The traffic is over: everybody stays put."""
        self.motion = self.motion.copy()
        self.motion[self.active, :2] = self.positions(self.active, now_ns)
        self.motion[:, 2:] = self._kinematics[:, 0] = self._kinematics[:, 2:] = 0
        self.since_ns = now_ns

    def positions(self, stations: Ints, times_ns: Ints | int) -> Floats:
        """Rows of x and y."""
        times_ns = np.array(times_ns, np.int64, ndmin=1)
        return _positions(self.motion, np.array(stations, np.int64), times_ns, self.since_ns)

    def kinematics(self, stations: Ints, times_ns: Ints) -> tuple[Floats, Floats, Floats]:
        """Speed, heading and acceleration."""
        speed, heading, acceleration, turn = self._kinematics.take(stations, axis=0).T
        elapsed_s = (times_ns - self.since_ns) / S
        return *_speed_and_heading(speed, heading, acceleration, turn, elapsed_s), acceleration

    def describe(self, beacons: Records) -> None:
        """Given their stations and times, fill in the truth about their senders, and claims that agree with it."""
        _describe(beacons, self.holders, self.motion, self._kinematics, self.since_ns)

    def speeds_over_ground(self, stations: Ints) -> Floats:
        speeds: Floats = np.hypot(*self.motion[stations, 2:].T)
        return speeds

    def on_air(self, now_ns: int) -> Records:
        return _on_air(self.motion, self.rsus, self.active, (now_ns - self.since_ns) / S)

    def _match(self, before: Snapshot, after: Snapshot) -> tuple[list[int], list[str], list[str], Ints, Ints]:
        """The stations given up, the names that need one, all that drive, and their rows in the two snapshots."""
        if before.names == after.names == self._names and not after.jumped.any():
            rows = np.arange(len(self._names))
            return [], [], after.names, rows, rows
        earlier = dict(zip(before.names, range(len(before.names)), strict=True))
        old = np.array([earlier.get(name, -1) for name in after.names], np.int64)
        new = np.flatnonzero((old >= 0) & ~after.jumped)
        names = [after.names[row] for row in new.tolist()]
        driving = set(names)
        gone = [self._stations.pop(name) for name in [name for name in self._stations if name not in driving]]
        return gone, [name for name in names if name not in self._stations], names, old[new], new

    def _give_station(self, name: str, now_ns: int) -> int:
        if name not in self._by_name:
            self._by_name[name] = Vehicle(name, len(self.vehicles), self._attack_of(name), now_ns, now_ns)
            self.vehicles.append(self._by_name[name])
        if self._resting and self._resting[0][0] <= now_ns:
            station = self._resting.popleft()[1]
        else:
            station = self.stations_used
            self.stations_used += 1
            self.motion = grown(self.motion, self.stations_used)
            self._kinematics = grown(self._kinematics, self.stations_used)
            self.holders = grown(self.holders, self.stations_used)
            self.holders[station:] = -1
        self._stations[name] = station
        self.holders[station] = self._by_name[name].number
        return station
