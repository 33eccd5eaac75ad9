"""Settings for where vehicles come from and how the map is divided."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_serializer, model_validator

from cosim.base import limits
from cosim.settings import road
from cosim.settings.fields import Area, Point, Section, Share

# SUMO's vehicle classes that are not motor vehicles on roads.
OTHER_CLASSES = (
    *("bicycle", "scooter", "pedestrian", "wheelchair"),
    *("tram", "subway", "rail", "rail_urban", "rail_electric", "rail_fast", "cable_car"),
    *("ship", "aircraft", "drone", "container"),
)


def _column(value: Any) -> Any:
    if not isinstance(value, str) and not (isinstance(value, int) and value >= 1):
        raise ValueError("should be a heading in quotes, or a position from 1")
    return value


_Column = Annotated[int | str, BeforeValidator(_column)]
_Size = Annotated[float, Field(ge=1e-12, le=1e6)]
_Latitude = Annotated[float, Field(ge=-85, le=85)]
_Longitude = Annotated[float, Field(ge=-180, le=180)]


class TraceColumns(Section):
    """The layout of a trace that is a table. What is left out is found by the headings."""

    id: _Column | None = None
    time: _Column | None = None
    date: _Column | None = None
    x: _Column | None = None
    y: _Column | None = None
    lat: _Column | None = None
    lon: _Column | None = None
    point: _Column | None = None
    speed: _Column | None = None
    heading: _Column | None = None
    type: _Column | None = None
    point_order: Literal["lat-lon", "lon-lat", "x-y"] | None = None
    time_format: str | None = Field(default=None, pattern="%", max_length=100)
    time_unit_s: _Size | None = None
    position_unit_m: _Size | None = None
    position_unit_deg: _Size | None = None
    speed_unit_m_s: _Size | None = None

    @property
    def roles(self) -> dict[str, int | str]:
        """The columns that are stated. An empty heading says that the table has none for that role."""
        return {key: value for key, value in self.model_dump().items() if "_" not in key}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        stated = self.model_dump().keys()
        if sum(bool(stated & keys) for keys in ({"x", "y"}, {"lat", "lon"}, {"point"})) > 1:
            raise ValueError("takes one position: x and y, or lat and lon, or point")
        if (self.point is None) != (self.point_order is None):
            raise ValueError('takes point together with point_order, which is "lat-lon", "lon-lat" or "x-y"')
        in_degrees = stated & {"lat", "lon", "position_unit_deg"} or self.point_order in ("lat-lon", "lon-lat")
        if in_degrees and (self.position_unit_m or self.point_order == "x-y"):
            raise ValueError("takes position_unit_m for x and y, and position_unit_deg for latitude and longitude")
        if self.time_format and self.time_unit_s:
            raise ValueError("takes either time_format or time_unit_s")
        return self

    @model_serializer
    def _only_stated(self) -> dict[str, Any]:
        return {key: value for key, value in self if value is not None}


class TrafficSettings(Section):
    """Where the vehicles come from."""

    source: Path | None = None
    """A SUMO configuration, Veins' launch file for one, or a trace: FCD, an ns-2 mobility file, GPX or a table.
    The scenario `road` has `cosim:road`, which stands for the motorway that the `road` keys describe."""
    columns: TraceColumns | None = None
    """The layout of a table. By role, a heading or a position from 1: { id = 1, lat = 2, lon = 3, time = 5 }. Other
    roles are x, y, point, date, speed, heading and type. It also takes point_order, time_format, time_unit_s,
    position_unit_m, position_unit_deg and speed_unit_m_s."""
    origin_deg: tuple[_Latitude, _Longitude] | None = None
    """For CAMs on a map without a projection: [latitude, longitude] of its point (0, 0). If left out, [50, 10]."""
    scale: float = Field(default=1.0, gt=0, le=100)
    """Factor on the SUMO scenario's demand."""
    equipped: Share = 1.0
    """Share of vehicles that carry an OBU."""
    extra_classes: tuple[str, ...] = ()
    """SUMO vehicle classes that carry an OBU besides motor vehicles, such as bicycle or tram."""

    @property
    def file(self) -> Path | None:
        """The source, unless it is the motorway that is built for the run."""
        return None if self.is_road else self.source

    @property
    def is_road(self) -> bool:
        return self.source == road.SOURCE

    @field_validator("extra_classes", mode="before")
    @classmethod
    def _known_classes(cls, value: Any) -> Any:
        names = value.replace(",", " ").split() if isinstance(value, str) else value
        if not isinstance(names, list | tuple):
            return value
        classes = [str(name).strip().lower() for name in names]
        if unknown := [name for name in classes if name not in OTHER_CLASSES]:
            raise ValueError(f"has '{unknown[0]}', which is not one of {', '.join(OTHER_CLASSES)}")
        return classes


class Region(Section):
    """A region that the scenario lists."""

    name: str = Field(min_length=1, max_length=60)
    """The name from which its key is derived."""
    area: Area | None = None
    """Its rectangle, as [x0, y0, x1, y1]."""
    polygon: tuple[Point, ...] | None = Field(default=None, min_length=3, max_length=1000)
    """Its outline, as [[x, y], ...], in place of `area`."""
    rsus: tuple[Point, ...] | None = Field(default=None, max_length=1000)
    """Its RSUs, as [[x, y], ...]. If left out, they are placed to cover its roads."""

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.area is None) == (self.polygon is None):
            raise ValueError("needs either an area or a polygon")
        return self


class RegionSettings(Section):
    """Regions and their RSUs."""

    place_rsus: Literal["if-needed", "always"] = "if-needed"
    """Have RSUs only if the scheme or a detector needs them, or in every run, to measure what they receive."""
    size_m: float = Field(default=500, ge=50, le=1e6)
    """Side of the square regions of the automatic grid."""
    rsu_range_m: float = Field(default=250, ge=25, le=1e5)
    """RSUs are placed until every road of a region is this close to one of them."""
    list: tuple[Region, ...] = Field(default=(), max_length=limits.REGIONS)
    """Regions in place of the grid, as [[regions.list]] tables. Where they overlap, the first one counts."""

    @model_validator(mode="after")
    def _distinct_names(self) -> Self:
        for name, count in Counter(region.name for region in self.list).most_common(1):
            if count > 1:
                raise ValueError(f"lists the name '{name}' {count} times; each region needs its own")
        return self
