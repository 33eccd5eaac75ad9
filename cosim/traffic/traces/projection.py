"""Telling longitude and latitude from metres, and projecting them."""

from collections.abc import Iterable, Iterator

import numpy as np

from cosim.base.arrays import Records
from cosim.traffic.traces.legs import link
from cosim.traffic.traces.recording import NOBODY, Recording, Sampling

_ENOUGH_MOVES = 10_000
_TINY_PER_S = 0.002  # in degrees, 220 m/s along a meridian; in metres, no driving
_FIRST_FIXES = 1000
_UTM_NORTH_EPSG = 32600  # plus the zone
_UTM_SOUTH_EPSG = 32700
_FALSE_EASTING_M = 500_000
_REACH_M = 900_000  # this far from the zone's meridian, lengths are 1% too long


def looks_like_degrees(recording: Recording) -> bool:
    """Whether the coordinates are in the range of degrees, and move, or lie apart, too little to be metres."""
    low = np.full(2, np.inf)
    high = np.full(2, -np.inf)
    moves = tiny_moves = 0
    for legs in link(recording.batches(), len(recording.names())):
        low = np.minimum(low, (legs.end["x"].min(), legs.end["y"].min()))
        high = np.maximum(high, (legs.end["x"].max(), legs.end["y"].max()))
        if (np.maximum(-low, high) > (360, 180)).any():
            return False
        moves += int(np.count_nonzero(legs.length))
        tiny_moves += int(np.count_nonzero((legs.length > 0) & (legs.length < _TINY_PER_S * legs.duration_s)))
        if moves >= _ENOUGH_MOVES:
            break
    if moves:
        return 2 * tiny_moves > moves
    return bool(0 < (high - low).max() < 1)  # standing vehicles cannot all share a square metre


class Projection:
    """From WGS 84 to the UTM zone in which the trace begins, as SUMO's networks from OpenStreetMap are projected."""

    def __init__(self, recording: Recording) -> None:
        import pyproj  # slow to load, and most traces are in metres

        self.strays = 0  # fixes that the last pass left out
        self._recording = recording
        longitude, latitude = _beginning(recording.batches())
        self.begins_at = {"lat": round(latitude, 2), "lon": round((longitude + 180) % 360 - 180, 2)}
        self.zone = int((longitude + 180) % 360 // 6) + 1
        self._meridian = 6 * self.zone - 183
        code = (_UTM_NORTH_EPSG if latitude >= 0 else _UTM_SOUTH_EPSG) + self.zone
        self.definition = f"EPSG:{code}"
        self._transformer = pyproj.Transformer.from_crs("EPSG:4326", self.definition, always_xy=True)

    def batches(self) -> Iterator[Records]:
        self.strays = 0
        for fixes in self._recording.batches():
            placed = fixes["vehicle"] != NOBODY
            if (placed & ((np.abs(fixes["x"]) > 360) | (np.abs(fixes["y"]) > 90))).any():
                raise self._recording.error("it has a latitude beyond 90°; x must be the longitude, and y the latitude")
            far_side = np.abs((fixes["x"] - self._meridian + 180) % 360 - 180) > 90
            fixes["x"], fixes["y"] = self._transformer.transform(fixes["x"].copy(), fixes["y"].copy())
            stray = placed & (far_side | ~(np.abs(fixes["x"] - _FALSE_EASTING_M) <= _REACH_M))
            if stray.any() and self._recording.sampling is not Sampling.LOG:
                raise self._recording.error(f"it reaches too far from UTM zone {self.zone} for one projection")
            self.strays += int(stray.sum())
            yield fixes[~stray]


def _beginning(batches: Iterable[Records]) -> tuple[float, float]:
    """The middle one of the first positions, so that a stray fix does not choose the zone."""
    places: list[tuple[float, float]] = []
    for fixes in batches:
        places += fixes[fixes["vehicle"] != NOBODY][["x", "y"]][: _FIRST_FIXES - len(places)].tolist()
        if len(places) == _FIRST_FIXES:
            break
    return sorted(places)[len(places) // 2] if places else (0, 0)
