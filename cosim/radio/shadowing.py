"""Log-normal shadowing that changes along a link (3GPP TR 36.885, A.1.4), without any state for a link.

All links read one long, closed `track` of shadows, each from a starting point that is drawn for its pair of stations.
A link moves along the track by as much as its two ends travel. So its shadow follows from their two odometers, is the
same in both directions, and does not depend on who has sent what.
"""

import numpy as np
from numpy.typing import NDArray

from cosim.base import streams
from cosim.base.arrays import Floats, Ints, Records, grown, inner
from cosim.base.units import S
from cosim.radio import propagation
from cosim.settings.radio import RadioSettings

STEPS = 32  # of the track, in one `shadowing_m`
_TRACK_BITS = 20
_TRACK = 1 << _TRACK_BITS
_FINE_BITS = 11  # a link starts within a step, so that links do not all take their steps at the same moment
_FINE = 1 << _FINE_BITS
_HOLDERS = 2**32  # of one station number, at most

Track = NDArray[np.float32]


def is_correlated(settings: RadioSettings) -> bool:
    """Whether a link keeps its shadow from one frame to the next."""
    return settings.shadowing_m > 0 and settings.shadowing_db > 0


def track(settings: RadioSettings, seed: int) -> Track:
    """Gains whose decibels are normal, and correlated by exp(-n / STEPS) at n steps apart.

    Only the phases of its spectrum are random, and its values are dealt out by rank. Neither its correlation nor its
    distribution is then left to the luck of one sample.
    """
    apart = np.minimum(np.arange(_TRACK), np.arange(_TRACK, 0, -1))
    amplitudes = np.sqrt(np.fft.rfft(np.exp(-apart / STEPS)).real)
    turns = np.random.default_rng(streams.key(seed, "radio", "shadows")).random(len(amplitudes))
    ranking = np.argsort(np.fft.irfft(amplitudes * np.exp(2j * np.pi * turns)))
    gains = np.empty(_TRACK, np.float32)
    gains[ranking] = np.repeat(10 ** (propagation.fades_db(0, settings.shadowing_db) / 10), _TRACK // propagation.FADES)
    return gains


@inner
def step_of(key: int, other_key: int, travelled: float) -> int:
    """Where on the track a link is whose ends have these keys, and have together travelled so many steps."""
    fine = streams.bits(key + other_key, 0, _TRACK_BITS + _FINE_BITS) + int(travelled * _FINE)
    return (fine >> _FINE_BITS) & (_TRACK - 1)


class Odometers:
    """How far the holder of each station number has travelled, in steps of the track, and the key of its shadows."""

    def __init__(self, settings: RadioSettings, seed: int, rsus: int) -> None:
        self._steps_per_m = STEPS / settings.shadowing_m
        self._key = streams.key(seed, "radio", "shadow starts")
        self._rsus = rsus
        self._stations = np.zeros(0, [("holders", "i8"), ("key", "i8"), ("travelled", "f8"), ("speed", "f8")])
        self._since_ns = 0

    def place(self, before: Records, before_ns: int, after: Records, joined: Ints, now_ns: int) -> None:
        """Follow the `STATION` rows `before` to those `after`. One that is put down elsewhere has travelled there."""
        stations = self._stations = grown(self._stations, int(after["station"].max(initial=0)) + 1)
        stations["travelled"] += stations["speed"] * ((now_ns - self._since_ns) / S)
        self._since_ns = now_ns
        due = np.zeros((2, len(stations)))
        for line, axis in zip(due, "xy", strict=True):
            line[before["station"]] = before[axis] + before[f"v{axis}"] * ((now_ns - before_ns) / S)
        present = after["station"]
        jumps_m = np.hypot(after["x"] - due[0, present], after["y"] - due[1, present])
        stations["travelled"][present] += jumps_m * self._steps_per_m
        stations["speed"][present] = np.hypot(after["vx"], after["vy"]) * self._steps_per_m

        stations["travelled"][joined] = 0
        stations["holders"][joined] += 1
        # Vehicles are counted from the first after the RSUs, so that schemes with and without RSUs meet equal shadows.
        numbers = np.where(joined < self._rsus, 2 * joined, 2 * (joined - self._rsus) + 1)
        draws = streams.uniforms(np.full(len(joined), self._key), numbers * _HOLDERS + stations["holders"][joined])
        stations["key"][joined] = draws * 2**53

    def read(self, numbers: Ints, now_ns: int) -> tuple[Ints, Floats, Floats]:
        """These stations' keys, the steps that they have travelled, and their steps a second."""
        stations = self._stations.take(numbers)
        travelled = stations["travelled"] + stations["speed"] * ((now_ns - self._since_ns) / S)
        return stations["key"], travelled, stations["speed"]
