"""When a BSM is due under SAE J2945/1, 6.3.8, and J3161/1. The constants are those of Qualcomm's library for both."""

from typing import TYPE_CHECKING, cast

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags, Floats, Ints, Records, grown
from cosim.base.units import MS, S
from cosim.engine.density import CONTROL_NS, Density
from cosim.engine.world import World

if TYPE_CHECKING:
    from cosim.radio.fragmentation import FragmentingRadio
    from cosim.radio.sidelink.driver import SidelinkRadio

_NEIGHBOUR_NS = 100 * MS / 25  # what each adds to the interval: vDensityCoefficient is 25
_LONGEST_NS = 600 * MS  # vMax_ITT
_ERROR_RANGE_M = (0.2, 0.5)  # vTrackingErrMin and vTrackingErrMax
_ERROR_SENSITIVITY = 75  # vErrSensitivity, per square metre
_HARD_BRAKING_M_S2 = -0.4 * 9.81  # a critical event: J2945/1, 3.1.4

# On the sidelink the interval is a reservation's period. It changes only once the density is clearly past the point of
# rounding, and then with a chance in each `CONTROL_NS`, lest neighbours all change together.
_STEP_NS = 100 * MS
_HYSTERESIS = 1.05
_CHANGE_CHANCE = 0.2

_NOTED_EXCESS = 0.15  # of beacons, over those that the true density would give

# Its random streams, its interval, and its last beacon: when, with what velocity, and when that made the next one due.
_VEHICLE = np.dtype(
    [(name, "i8") for name in ("error_key", "change_key", "interval_ns", "last_ns", "due_ns")] + [("velocity", "c16")]
)


def sidelink_of(world: World) -> "SidelinkRadio | None":
    """The run's radio, if it is one that reserves resources for the beacons."""
    is_sidelink = world.settings.radio.model == "lte-v2x"
    return cast("SidelinkRadio", cast("FragmentingRadio", world.radio).model) if is_sidelink else None


class RateControl:
    """Each vehicle's interval between beacons, and what sends one early. It decides every `period_ns`."""

    def __init__(self, world: World, period_ns: int) -> None:
        self._world = world
        self._period_ns = period_ns
        self._longest_ns = max(period_ns, _LONGEST_NS)
        self._vehicles = np.zeros(0, _VEHICLE)
        self.density = Density(world)
        self._sidelink = sidelink_of(world)
        if self._sidelink:
            self._sidelink.allow_intervals(self._longest_ns)

    def join(self, stations: Ints) -> None:
        self.density.join(stations)
        vehicles = np.zeros(len(stations), _VEHICLE)
        vehicles["error_key"] = self._world.keys("tracking error", stations.tolist())
        vehicles["change_key"] = self._world.keys("beacon interval", stations.tolist())
        vehicles["interval_ns"] = self._interval_for(self.density.smoothed[stations])
        self._vehicles = grown(self._vehicles, stations.max() + 1)
        self._vehicles[stations] = vehicles

    def restart(self, stations: Ints) -> None:
        """Their next decision is to send."""
        self._vehicles["due_ns"][stations] = 0

    def intervals_ns(self, stations: Ints) -> Ints:
        """A vehicle that has yet to join counts as one without neighbours."""
        self._vehicles = grown(self._vehicles, stations.max(initial=0) + 1)
        intervals_ns: Ints = np.maximum(self._vehicles["interval_ns"][stations], self._period_ns)
        return intervals_ns

    def decide(self, ticks: Records) -> tuple[Flags, Ints]:
        """Which of these `DUE` rows, at most one for each station, are beacons, and when each decides next."""
        stations = ticks["station"]
        now_ns = ticks["tick_ns"].copy()
        vehicles = self._vehicles[stations]
        vehicles["interval_ns"] = self._next_interval(vehicles, self.density.smoothed[stations], now_ns)
        speed, heading, acceleration = self._world.fleet.kinematics(stations, ticks["generated_ns"])
        velocity = speed * np.exp(1j * np.radians(heading))
        # How far it is from where its last beacon would put it, under a steady acceleration. Positions would not do:
        # they have a corner at each step of the traffic, which would send everybody's beacons at once.
        error_m = np.abs(velocity - vehicles["velocity"]) * (now_ns - vehicles["last_ns"]) / S / 2
        low_m, high_m = _ERROR_RANGE_M
        chance = np.where(error_m < high_m, -np.expm1(-_ERROR_SENSITIVITY * np.maximum(error_m - low_m, 0) ** 2), 1)
        critical = acceleration < _HARD_BRAKING_M_S2
        strayed = streams.uniforms(vehicles["error_key"].copy(), now_ns) < chance
        send = critical | strayed | (now_ns >= vehicles["due_ns"])

        gaps_ns = np.where(critical, self._period_ns, vehicles["interval_ns"])[send]
        vehicles["velocity"][send] = velocity[send]
        vehicles["last_ns"][send] = now_ns[send]
        vehicles["due_ns"][send] = now_ns[send] + gaps_ns
        self._vehicles[stations] = vehicles
        if self._sidelink:
            self._sidelink.expect_intervals(stations[send], gaps_ns)
        # No step is under half a period, so that jitter leaves them in order.
        is_last_step = 2 * (vehicles["due_ns"] - now_ns) < 3 * self._period_ns
        return send, np.where(is_last_step, vehicles["due_ns"], now_ns + self._period_ns)

    def notes(self) -> list[str]:
        """At the end of a run. Lost beacons hide neighbours, so more are sent and lost, and that settles slowly."""
        stations = self._world.fleet.active
        heard, true = (
            (1 / self._interval_for(counts)).sum()
            for counts in (self.density.smoothed[stations], self.density.true_counts(stations, stations))
        )
        if heard <= (1 + _NOTED_EXCESS) * true:
            return []
        return [
            f"At the end, the rate control sent {heard / true - 1:.0%} more beacons than the true density calls for, "
            "since vehicles count only the neighbours that they hear. In a full channel that share grows for 10 s or "
            "more: check it with a longer run.warmup_s."
        ]

    def _interval_for(self, density: Floats | Ints) -> Ints:
        step_ns = _STEP_NS if self._sidelink else 1
        intervals_ns = np.floor(density * _NEIGHBOUR_NS / step_ns + 0.5).astype(np.int64) * step_ns
        return np.clip(intervals_ns, self._period_ns, self._longest_ns)

    def _next_interval(self, vehicles: Records, density: Floats, now_ns: Ints) -> Ints:
        if not self._sidelink:
            return self._interval_for(density)
        current_ns = vehicles["interval_ns"]
        too_short = self._interval_for(density / _HYSTERESIS) > current_ns
        too_long = self._interval_for(density * _HYSTERESIS) < current_ns
        staying_chance = (1 - _CHANGE_CHANCE) ** (self._period_ns / CONTROL_NS)
        stays = streams.uniforms(vehicles["change_key"].copy(), now_ns) < staying_chance
        return np.where((too_short | too_long) & ~stays, self._interval_for(density), current_ns)
