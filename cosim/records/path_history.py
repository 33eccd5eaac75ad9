"""Each vehicle's path history: the few earlier places by which a CAM shows where it has driven.

The points are chosen by design method one of SAE J2945/1, with the CAR 2 CAR consortium's values as Vanetza has them.
"""

import math

import numpy as np

from cosim.base.arrays import Floats, Ints, Record, Records, grown, inner, kernel
from cosim.base.units import MS, S

SAMPLE_EVERY_NS = 100 * MS
MOST_POINTS = 23
_LENGTH_M = 200.0
_LONGEST_CHORD_M = 22.5
_ALLOWED_ERROR_M = 0.47
_SLOWEST_M_S = 1.0

_POINT = np.dtype([("x", "f8"), ("y", "f8"), ("heading", "f8"), ("time_ns", "i8")])


@inner
def _chord_m(one: Record, other: Record) -> float:
    return math.hypot(one["x"] - other["x"], one["y"] - other["y"])


@inner
def _strays(start: Record, sample: Record) -> bool:
    """Whether a straight line from the newest point would be too long, or too far from an arc with this turn."""
    chord_m = _chord_m(start, sample)
    turn = math.radians(abs((sample["heading"] - start["heading"] + 180) % 360 - 180))
    return chord_m > _LONGEST_CHORD_M or chord_m / 2 * math.tan(turn / 4) > _ALLOWED_ERROR_M


@kernel
def _follow(points: Records, counts: Ints, latest: Records, stations: Ints, samples: Records) -> None:
    for index, station in enumerate(stations):
        own = points[station]
        sample = samples[index]
        # After an erasure there is no point, and the latest sample may be from before it.
        if not counts[station] or (_strays(own[0], sample) and latest[station]["time_ns"] > own[0]["time_ns"]):
            for place in range(MOST_POINTS - 1, 0, -1):
                own[place] = own[place - 1]
            own[0] = latest[station] if counts[station] else sample
            counts[station] = min(counts[station] + 1, MOST_POINTS)
        latest[station] = sample
        length_m = _chord_m(sample, own[0])
        kept = 1
        while kept < counts[station] and length_m < _LENGTH_M:
            length_m += _chord_m(own[kept - 1], own[kept])
            kept += 1
        counts[station] = kept


class PathHistories:
    """By station. `counts` has the number of each one's points."""

    def __init__(self) -> None:
        self.counts: Ints = np.zeros(0, np.int64)
        self._points = np.zeros((0, MOST_POINTS), _POINT)  # the newest first
        self._latest = np.zeros(0, _POINT)

    def join(self, stations: Ints, places: Floats, speeds: Floats, headings: Floats, now_ns: int) -> None:
        """A real car has a history when it comes into view. Ours is taken to have driven straight, at its speed."""
        self.counts, self._points, self._latest = (
            grown(array, stations.max() + 1) for array in (self.counts, self._points, self._latest)
        )
        speeds = np.maximum(speeds, _SLOWEST_M_S)[:, None]
        sampled_m = np.minimum(speeds * SAMPLE_EVERY_NS / S, _LONGEST_CHORD_M)
        behind_m = _LONGEST_CHORD_M // sampled_m * sampled_m * (np.arange(MOST_POINTS) + 0.5)
        points = np.zeros((len(stations), MOST_POINTS), _POINT)
        points["x"] = places[:, :1] - behind_m * np.sin(np.radians(headings))[:, None]
        points["y"] = places[:, 1:] - behind_m * np.cos(np.radians(headings))[:, None]
        points["heading"] = headings[:, None]
        points["time_ns"] = now_ns - behind_m / speeds * S
        self._points[stations] = points
        self._latest[stations] = points[:, 0]
        self.counts[stations] = MOST_POINTS
        self.follow(stations, places, headings, now_ns)

    def follow(self, stations: Ints, places: Floats, headings: Floats, now_ns: int) -> None:
        """Take a sample of each, about every `SAMPLE_EVERY_NS`."""
        samples = np.zeros(len(stations), _POINT)
        samples["x"], samples["y"] = places.T
        samples["heading"] = headings
        samples["time_ns"] = now_ns
        _follow(self._points, self.counts, self._latest, stations, samples)

    def erase(self, stations: Ints) -> None:
        self.counts[stations] = 0

    def points(self, station: int, count: int) -> Records:
        """Its newest, with the columns `x`, `y` and `time_ns`."""
        return self._points[station, :count].copy()
