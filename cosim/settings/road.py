"""Settings for the scenario `road`, a motorway that is built for each run, and the traffic that it can hold."""

import math
from pathlib import Path

from pydantic import Field

from cosim.base import limits
from cosim.base.errors import InputError
from cosim.settings.fields import Section

SOURCE = Path("cosim:road")  # as `traffic.source`

# SUMO's default car and driver: the car's length with the gap at a standstill, and the time kept behind another.
STANDING_SPACING_M = 5 + 2.5
HEADWAY_S = 1.0
# Nearer to an end than this, a vehicle has too few others on one side, and may have only just appeared.
MARGIN_M = 1000
_HALF_WIDTH_M = 50  # of the measured area: more than the most lanes and the RSUs beside them take


class RoadSettings(Section):
    """The motorway of the scenario `road`. Its density and its speed can each be changed without moving the other."""

    vehicles_per_km: float = Field(default=60, ge=1, le=10_000)
    """Density, counting all lanes of both directions."""
    speed_m_s: float = Field(default=25, ge=0, le=100)
    """Every vehicle's speed. 25 m/s is 90 km/h."""
    lanes: int = Field(default=3, ge=1, le=10)
    """Lanes in each direction."""
    length_m: float = Field(default=3000, ge=300, le=1e6)
    """Its whole length. Unless `metrics.area` is set, the 1,000 m at each end are not measured, or at most a third."""

    @property
    def least_spacing_m(self) -> float:
        """From one car's front to the next one's in its lane. Any closer, and the follower would slow down."""
        return STANDING_SPACING_M + HEADWAY_S * self.speed_m_s

    @property
    def lane_spacing_m(self) -> float:
        """The mean of that distance."""
        return 2 * self.lanes * 1000 / self.vehicles_per_km

    @property
    def margin_m(self) -> float:
        return min(MARGIN_M, self.length_m // 3)

    @property
    def middle(self) -> tuple[float, float, float, float]:
        """The area that is measured."""
        return self.margin_m, -_HALF_WIDTH_M, self.length_m - self.margin_m, _HALF_WIDTH_M

    def check(self) -> None:
        """Refuse what no traffic can hold. This is no validator, since a sweep may be about to vary one of the pair."""
        if (count := self.vehicles_per_km * self.length_m / 1000) > limits.VEHICLES:
            raise InputError(
                f"road.vehicles_per_km and road.length_m make {count:,.0f} vehicles, more than the limit of "
                f"{limits.VEHICLES:,}"
            )
        if self.lane_spacing_m >= self.least_spacing_m * (1 - 1e-12):
            return
        densest = _tenths_within(2 * self.lanes * 1000 / self.least_spacing_m)
        fastest = _tenths_within((self.lane_spacing_m - STANDING_SPACING_M) / HEADWAY_S)
        at_density = f"at that density it is {fastest:g} m/s" if fastest >= 0 else "that many do not even fit standing"
        raise InputError(
            f"no traffic holds road.vehicles_per_km={self.vehicles_per_km:g} at road.speed_m_s={self.speed_m_s:g} with "
            f"road.lanes={self.lanes}, since a car needs {STANDING_SPACING_M:g} m and {HEADWAY_S:g} s behind the next. "
            f"At that speed the limit is {densest:g} vehicles per km, and {at_density}. More lanes hold more"
        )


def _tenths_within(limit: float) -> float:
    return math.floor(10 * limit + 1e-9) / 10
