"""Decentralised congestion control (DCC, ETSI TS 102 687): how long each vehicle has to wait between beacons."""

import numpy as np

from cosim.base.arrays import Flags, Floats, Ints, Records, grown
from cosim.base.units import MS, US, S

MEASURE_EVERY_NS = 100 * MS

# Reactive, tables A.1 and A.2: the busy ratio at which each state begins, and its interval. Row 1 is for short frames.
_THRESHOLDS = np.array([[0.3, 0.4, 0.5, 0.6], [0.3, 0.4, 0.5, 0.65]])
_INTERVALS_NS = np.array([[100, 200, 400, 500, 1000], [50, 100, 200, 250, 1000]]) * MS
_SHORT_FRAME_NS = 500 * US

# Adaptive (LIMERIC), table 3.
_ALPHA = 0.016
_BETA = 0.0012
_TARGET = 0.68
_DUTY_RANGE = (0.0006, 0.03)
_GAIN_RANGE = (-0.00025, 0.0005)
_INTERVAL_RANGE_NS = (25 * MS, 1 * S)

_GATE = np.dtype(
    [(name, "i8") for name in ("closed_ns", "airtime_ns", "open_ns", "samples")]
    + [(name, "f8") for name in ("phase", "duty", "smoothed", "previous")]
    + [("states", "i8", 2)]
)


def _permit(gates: Records, duty: Floats, now_ns: int) -> None:
    """Equation B.2: a new duty cycle stretches what is left of the wait, which also keeps the gates out of step."""
    left_ns = np.maximum(gates["open_ns"] - now_ns, 0)
    stretched_ns = np.minimum(left_ns * gates["duty"] / duty, _INTERVAL_RANGE_NS[1]).astype(np.int64)
    gates["open_ns"] += stretched_ns - left_ns
    gates["duty"] = duty


class Congestion:
    """Each vehicle's gate. A beacon closes it for a time that follows from its airtime and the busy ratio."""

    def __init__(self, mode: str, airtime_ns: int, period_ns: int) -> None:
        self.mode = "off" if mode == "occupancy" else mode  # the sidelink keeps that limit itself, with no gate
        self._usual_airtime_ns = airtime_ns
        self._period_ns = period_ns
        self._gates = np.zeros(0, _GATE)

    def join(self, stations: Ints, now_ns: int, phases: Floats) -> None:
        """`phases`, from 0 to 1, keep vehicles that start together from skipping the same beacons."""
        gates = np.zeros(len(stations), _GATE)
        gates["open_ns"] = now_ns - 2 * self._period_ns
        gates["airtime_ns"] = self._usual_airtime_ns
        gates["phase"] = phases
        gates["duty"] = sum(_DUTY_RANGE) / 2
        self._gates = grown(self._gates, stations.max() + 1)
        self._gates[stations] = gates

    def measure(self, stations: Ints, busy: Floats, now_ns: int) -> None:
        """Take the busy ratios of the last 100 ms."""
        gates = self._gates[stations]
        if self.mode == "reactive":
            # A state can only be left for its neighbour.
            gates["states"] += np.sign((busy[:, None, None] >= _THRESHOLDS).sum(axis=2) - gates["states"])
        elif self.mode == "adaptive":
            gates["samples"] += 1
            mean = (busy + gates["previous"]) / 2
            smoothed = np.where(gates["samples"] > 2, (gates["smoothed"] + mean) / 2, mean)
            gain = np.clip(_BETA * (_TARGET - smoothed), *_GAIN_RANGE)
            duty = np.clip((1 - _ALPHA) * gates["duty"] + gain, *_DUTY_RANGE)
            update = gates["samples"] % 2 == 0
            gates["smoothed"][update] = smoothed[update]
            gates["previous"] = busy
            _permit(gates, np.where(update, duty, gates["duty"]), now_ns)
        self._gates[stations] = gates

    def settle(self, stations: Ints, wanted_every_ns: Ints, now_ns: int) -> None:
        """Move LIMERIC, which takes a quarter of a minute by itself, half way to where it would come to rest.

        At rest, alpha × duty = beta × (target − busy ratio). The busy ratio is taken to grow with the duty used.
        """
        gates = self._gates[stations]
        wanted = self._usual_airtime_ns / wanted_every_ns
        busy_per_duty = gates["previous"] / np.minimum(wanted, gates["duty"])
        throttled = _BETA * _TARGET / (_ALPHA + _BETA * busy_per_duty)
        free = _BETA * (_TARGET - busy_per_duty * wanted) / _ALPHA
        at_rest = np.clip(np.maximum(throttled, free), *_DUTY_RANGE)
        _permit(gates, np.sqrt(at_rest * gates["duty"]), now_ns)
        self._gates[stations] = gates

    def intervals_ns(self, stations: Ints) -> Ints:
        """How long after its last beacon each station may send the next."""
        if self.mode == "off":
            return np.zeros(len(stations), np.int64)
        gates = self._gates[stations]
        if self.mode == "reactive":
            table = (gates["airtime_ns"] <= _SHORT_FRAME_NS).astype(np.int64)
            intervals_ns: Ints = _INTERVALS_NS[table, gates["states"][np.arange(len(gates)), table]]
        else:
            intervals_ns = np.clip(gates["airtime_ns"] / gates["duty"], *_INTERVAL_RANGE_NS).astype(np.int64)
        return intervals_ns

    def admit(self, stations: Ints, ticks_ns: Ints, every_ns: Ints) -> Flags:
        """Which of these beacons pass the gate. Each station has at most one here, and has them `every_ns` apart."""
        gates = self._gates[stations]
        open_ns = gates["open_ns"]
        admitted: Flags = ticks_ns >= open_ns
        # Beacons come only on ticks. Crediting the wait for one keeps the mean rate at what the interval allows.
        credit_ns = np.round((1 + gates["phase"]) * every_ns).astype(np.int64) - 1
        self.close(stations[admitted], np.maximum(open_ns, ticks_ns - credit_ns)[admitted])
        return admitted

    def close(self, stations: Ints, times_ns: Ints) -> None:
        """These stations send a beacon. It counts as one of the usual size until `charge` corrects that."""
        self._gates["closed_ns"][stations] = times_ns
        self._gates["airtime_ns"][stations] = self._usual_airtime_ns
        self._gates["open_ns"][stations] = self._gates["closed_ns"][stations] + self.intervals_ns(stations)

    def reopen(self, stations: Ints, times_ns: Ints) -> None:
        """Their gates open at these times, whenever they last closed."""
        self._gates["open_ns"][stations] = times_ns

    def charge(self, stations: Ints, airtimes_ns: Ints) -> None:
        """Put in the true airtimes of the beacons that closed the gates."""
        np.add.at(self._gates["airtime_ns"], stations, airtimes_ns - self._usual_airtime_ns)
        self._gates["open_ns"][stations] = self._gates["closed_ns"][stations] + self.intervals_ns(stations)

    def charge_control(self, station: int, airtime_ns: int) -> None:
        """A control frame passes the gate, but uses up duty cycle."""
        if self.mode == "adaptive":
            self._gates["open_ns"][station] += round(airtime_ns / self._gates["duty"][station])
