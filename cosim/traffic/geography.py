"""Where on the earth a map lies: from its metres to latitude and longitude, and back."""

import numpy as np
import pyproj

from cosim.base.arrays import Floats
from cosim.traffic.interface import Roads

DEFAULT_ORIGIN_DEG = (50.0, 10.0)
_REACH_M = 3e6  # from the middle of the map. An attacker can claim any place, and a projection does not cover them all
_NORTH_M = 10.0


class Geography:
    """The map's own projection if it has one that works. Else its point (0, 0) is put at `origin_deg`."""

    def __init__(self, roads: Roads, origin_deg: tuple[float, float] | None) -> None:
        corners = np.concatenate(roads.lines) if roads.lines else np.zeros((1, 2))
        self._middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
        self.origin_deg: tuple[float, float] | None = None  # if it is used
        if not (roads.projection and self._take(*roads.projection)):
            self.origin_deg = latitude, longitude = origin_deg or DEFAULT_ORIGIN_DEG
            # Coordinates of another grid, such as UTM's in a trace of SUMO's, are millions of metres from their zero.
            zero = self._middle if np.abs(self._middle).max() > _REACH_M / 10 else np.zeros(2)
            self.origin_m: tuple[float, float] = (float(zero[0]), float(zero[1]))
            self._take(f"+proj=tmerc +lat_0={latitude} +lon_0={longitude} +ellps=WGS84", *self.origin_m)

    def _take(self, definition: str, offset_x: float, offset_y: float) -> bool:
        try:
            self._projection = pyproj.Proj(definition)
        except pyproj.exceptions.ProjError:
            return False
        self._offset = (offset_x, offset_y)
        latitude, longitude = self.degrees(self._middle[:1], self._middle[1:])
        is_finite = np.isfinite([latitude, longitude]).all()
        return bool(is_finite and np.hypot(*(np.ravel(self.metres(latitude, longitude)) - self._middle)) < 1)

    def degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Latitude and longitude."""
        east, north = (
            np.clip(values, middle - _REACH_M, middle + _REACH_M) - offset
            for values, middle, offset in zip((x, y), self._middle, self._offset, strict=True)
        )
        longitude, latitude = self._projection(east, north, inverse=True)
        return latitude, longitude

    def metres(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        east, north = self._projection(longitude, latitude)
        return east + self._offset[0], north + self._offset[1]

    def true_north_deg(self, latitude: Floats, longitude: Floats) -> Floats:
        """Its heading on the map, which in a zone of UTM is up to 3° from the y axis."""
        x, y = self.metres(latitude, longitude)
        # A step towards the equator, so that it never crosses a pole.
        step = np.where(latitude > 0, -1, 1)
        next_x, next_y = self.metres(latitude + step * _NORTH_M / 111_000, longitude)
        return np.degrees(np.arctan2(step * (next_x - x), step * (next_y - y)))
