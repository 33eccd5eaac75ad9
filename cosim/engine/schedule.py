"""When each vehicle generates a beacon: at its own phase with a little jitter, and by a rule if it has one."""

import numpy as np

from cosim.base.arrays import Flags, Floats, Ints, Records, grown, joined, kernel
from cosim.base.streams import uniform
from cosim.base.units import MS, S, from_ms
from cosim.engine.fleet import Fleet
from cosim.engine.rate_control import RateControl
from cosim.radio.congestion import Congestion
from cosim.radio.interface import Progress
from cosim.settings import Settings

# ETSI EN 302 637-2, 6.1.3
_CAM_MIN_NS = 100 * MS
_CAM_MAX_NS = 1000 * MS
_CAM_DEGREES = 4.0
_CAM_METRES = 4.0
_CAM_M_PER_S = 0.5
_CAM_REPEATS = 3
# A period is rounded to the nanosecond, so three ticks at 3 Hz are not quite a second.
_ROUNDING_NS = 1000

# `tick_ns` is the time on the vehicle's own grid, and `generated_ns` that plus the jitter. DCC has `postponed` a CAM
# that was due earlier, or `held` another beacon back.
DUE = np.dtype([("station", "i8"), ("tick_ns", "i8"), ("generated_ns", "i8"), ("held", "?"), ("postponed", "?")])

_CLOCK = np.dtype([("key", "i8"), ("tick_ns", "i8"), ("generated_ns", "i8")])
_LAST_CAM = np.dtype(
    [(name, "i8") for name in ("tick_ns", "interval_ns", "repeats")]
    + [(name, "f8") for name in ("x", "y", "speed", "heading")]
    + [("postponed", "?")]
)


def period_ns(settings: Settings) -> int:
    return round(S / settings.beacon.rate_hz)


@kernel
def _due(clocks: Records, stations: Ints, end_ns: int) -> Records:
    """The next beacon of each station that has one before `end_ns`."""
    due = np.zeros(len(stations), DUE)
    count = 0
    for station in stations:
        if clocks[station]["generated_ns"] < end_ns:
            due[count]["station"] = station
            due[count]["tick_ns"] = clocks[station]["tick_ns"]
            due[count]["generated_ns"] = clocks[station]["generated_ns"]
            count += 1
    return due[:count]


@kernel
def _wind(clocks: Records, stations: Ints, ticks_ns: Ints, jitter_ns: int) -> None:
    for index, station in enumerate(stations):
        clock = clocks[station]
        clock["tick_ns"] = ticks_ns[index]
        clock["generated_ns"] = ticks_ns[index] + int(uniform(clock["key"], ticks_ns[index]) * jitter_ns)


class Schedule:
    """Every vehicle's beacon timer. It has a `rate` control under SAE's rule."""

    def __init__(
        self, settings: Settings, fleet: Fleet, congestion: Congestion, rate: RateControl | None = None
    ) -> None:
        self._period_ns = period_ns(settings)
        self._jitter_ns = min(from_ms(settings.beacon.jitter_ms), self._period_ns // 2)
        self._cam_rule = settings.beacon.rule == "etsi-cam"
        # The last tick that keeps CAMs at most a second apart.
        self._longest_ns = max(1, (_CAM_MAX_NS + _ROUNDING_NS) // self._period_ns) * self._period_ns
        self._fleet = fleet
        self._congestion = congestion
        self._rate = rate
        self._clocks = np.zeros(0, _CLOCK)
        self._cams = np.zeros(0, _LAST_CAM)

    def join(self, stations: Ints, keys: Ints, now_ns: int) -> None:
        self._clocks = grown(self._clocks, stations.max() + 1)
        self._cams = grown(self._cams, stations.max() + 1)
        self._clocks["key"][stations] = keys
        if self._rate:
            self._rate.join(stations)
        # Vehicles appear together, on SUMO's steps. Each starts anywhere in the interval that it is going to keep.
        self._start(stations, now_ns + keys % self.intervals_ns(stations), now_ns)

    def restart(self, stations: Ints, draws: Floats, now_ns: int) -> Ints:
        """Forget their timers and what they last sent, and return when the new ones first tick."""
        intervals_ns = np.maximum(self.intervals_ns(stations), self._congestion.intervals_ns(stations))
        ticks_ns: Ints = now_ns + (draws * intervals_ns).astype(np.int64)
        self._start(stations, ticks_ns, now_ns)
        self._congestion.reopen(stations, ticks_ns)
        if self._rate:
            self._rate.restart(stations)
        return ticks_ns

    def intervals_ns(self, stations: Ints) -> Ints:
        """The time between each vehicle's beacons, if its speed and neighbours stayed and DCC did not interfere."""
        if self._rate:
            return self._rate.intervals_ns(stations)
        if not self._cam_rule:
            return np.full(len(stations), self._period_ns)
        speed = np.maximum(self._fleet.speeds_over_ground(stations), _CAM_METRES * S / self._longest_ns)
        ticks = np.maximum(_CAM_METRES * S / speed // self._period_ns + 1, -(-_CAM_MIN_NS // (self._period_ns + 1)))
        intervals_ns: Ints = np.minimum(ticks.astype(np.int64) * self._period_ns, self._longest_ns)
        return intervals_ns

    def due(self, end_ns: int) -> Records:
        """The `DUE` beacons before `end_ns`. Each station's are in order."""
        rounds = []
        stations = self._fleet.active
        while len(due := _due(self._clocks, stations, end_ns)):
            stations = due["station"].copy()
            next_ns = due["tick_ns"] + self._period_ns
            if self._rate:
                send, next_ns = self._rate.decide(due)
                due = due[send]
            _wind(self._clocks, stations, next_ns, self._jitter_ns)
            if self._cam_rule:
                due = due[self._cam_is_due(due)]
                self._congestion.close(due["station"], due["tick_ns"])
            elif self._congestion.mode != "off":
                due["held"] = ~self._congestion.admit(due["station"], due["tick_ns"], self.intervals_ns(due["station"]))
            rounds.append(due)
        return rounds[0] if len(rounds) == 1 else joined(rounds, DUE)

    def hear(self, progress: list[Progress]) -> None:
        """At the end of a window, with all that the radio did in it."""
        if self._rate:
            self._rate.density.hear(progress)

    def notes(self) -> list[str]:
        return self._rate.notes() if self._rate else []

    def _start(self, stations: Ints, ticks_ns: Ints, now_ns: int) -> None:
        _wind(self._clocks, stations, ticks_ns, self._jitter_ns)
        self._cams[stations] = (now_ns - self._longest_ns, self._longest_ns, 0, 0, 0, 0, 0, False)

    def _cam_is_due(self, due: Records) -> Flags:
        stations = due["station"]
        last = self._cams[stations]
        x, y = self._fleet.positions(stations, due["generated_ns"]).T
        speed, heading, _ = self._fleet.kinematics(stations, due["generated_ns"])
        elapsed_ns = due["tick_ns"] - last["tick_ns"]
        changed = (
            (np.abs((heading - last["heading"] + 180) % 360 - 180) > _CAM_DEGREES)
            | (np.hypot(x - last["x"], y - last["y"]) > _CAM_METRES)
            | (np.abs(speed - last["speed"]) > _CAM_M_PER_S)
        )
        triggered = (elapsed_ns + _ROUNDING_NS >= _CAM_MIN_NS) & (changed | (elapsed_ns >= last["interval_ns"]))
        # T_GenCam_Dcc: congestion control delays the generation, and the change is still there when the gate opens.
        allowed = elapsed_ns + _ROUNDING_NS >= np.minimum(self._congestion.intervals_ns(stations), self._longest_ns)
        send: Flags = triggered & allowed
        due["postponed"] = last["postponed"]
        self._cams["postponed"][stations[triggered]] = True

        # A change sets the interval, which holds for a few CAMs and then returns to the longest.
        last["repeats"] = np.where(changed, 0, last["repeats"] + 1)
        relaxed_ns = np.where(last["repeats"] >= _CAM_REPEATS, self._longest_ns, last["interval_ns"])
        last["interval_ns"] = np.where(changed, np.minimum(elapsed_ns, self._longest_ns), relaxed_ns)
        for name, values in {"tick_ns": due["tick_ns"], "x": x, "y": y, "speed": speed, "heading": heading}.items():
            last[name] = values
        last["postponed"] = False
        self._cams[stations[send]] = last[send]
        return send
