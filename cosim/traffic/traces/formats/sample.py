"""What a table's first rows show of its columns: which one holds classes, and a layout to offer in a refusal.

A layout that is guessed here is never used. The user has to state it.
"""

import contextlib
import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Any

from cosim.traffic.equipment import is_class
from cosim.traffic.traces import units
from cosim.traffic.traces.formats import values
from cosim.traffic.traces.formats.columns import Columns, words
from cosim.traffic.traces.formats.times import is_stamp

ROWS = 2000
_MOST_COLUMNS = 40
_OPTIONAL = ("date", "speed", "heading", "type")
_COUNTERS = {"frame", "frames", "frameid", "step", "timestep", "tick", "ticks"}
_WORDS = {
    "time": {"time", "timestamp", "zeit", "zeitstempel"},
    "lat": {"lat", "latitude", "breite", "breitengrad"},
    "lon": {"lon", "lng", "longitude", "länge", "längengrad"},
    "x": {"x"},
    "y": {"y"},
}
_EPOCH_S = 1e8  # a count from 1970 has been larger since 1973, and is 30 times this in 2065
_TOO_WIDE_M = 4  # road vehicles are at most 2.6 m wide


def is_value(cell: str) -> bool:
    """Whether a cell is a number, a time or a point, and so no heading."""
    return not math.isnan(_number(cell)) or is_stamp(cell) or bool(values.POINT.fullmatch(cell))


def names_a_counter(heading: str) -> bool:
    return not _COUNTERS.isdisjoint(words(heading))


class Sample:
    """The first `rows` of a table, each with a text for every column."""

    def __init__(self, columns: Columns, rows: Sequence[Sequence[str]]) -> None:
        self._columns = columns
        self._rows = rows
        self._spare = [at for at in range(len(columns.headings))[:_MOST_COLUMNS] if at not in columns.places.values()]

    def class_place(self) -> int | None:
        """The column that names the vehicles' classes, whatever its heading: each keeps one, such as `car`."""
        places = self._columns.places
        if self._columns.by_sumo or "type" in self._columns.stated.roles:
            return places.get("type")
        ids = self._texts(places["id"])
        for place in [places["type"], *self._spare] if "type" in places else self._spare:
            texts = self._texts(place)
            is_kept = len(set(zip(ids, texts, strict=True))) < 2 * len(set(ids))  # a tracker may change its mind
            if 2 * sum(map(is_class, texts)) > len(texts) and (is_kept or place == places.get("type")):
                return place
        return places.get("type")

    def odd_width(self) -> float | None:
        """The vehicles' usual width, if it cannot be in metres while the positions are taken to be."""
        columns = self._columns
        if columns.in_degrees or "x" in columns.units or not {"length", "width"} <= columns.places.keys():
            return None
        if any(len(words(columns.headings[columns.places[role]])[-1]) < 5 for role in ("length", "width")):
            return None  # the sizes have a unit of their own
        sizes = zip(*(self._numbers(columns.places[role]) for role in ("length", "width")), strict=True)
        widths = [min(size) for size in sizes if size[0] > 0 and size[1] > 0]
        return median(widths) if widths and _TOO_WIDE_M < median(widths) < _TOO_WIDE_M / units.FOOT.size else None

    def likely_layout(self) -> dict[str, Any]:
        """All that `traffic.columns` needs, as far as the rows suggest it."""
        columns = self._columns
        places = dict(columns.places)
        position = self._position(places)
        if "id" not in places:
            places["id"] = min(self._free(places), key=lambda at: self._scatter(at, places), default=0)
        if "time" not in places:
            places["time"] = max(self._free(places), key=lambda at: self._as_time(at, places["id"]), default=0)
        layout = {role: columns.name(places[role]) for role in ("id", "time")} | position
        texts = self._texts(places["time"])[:1]
        if texts and ":" in texts[0][:4] and (dates := self._dates(places)):
            layout["date"] = columns.name(dates[0])
        if self.odd_width() and "x" in layout:
            layout["position_unit_m"] = units.FOOT.size
        stated = columns.stated
        if names_a_counter(columns.headings[places["time"]]) and not stated.time_format:
            layout["time_unit_s"] = self._tick_s(places) or 0.1
        # What the user has stated stays, unless it is about the position or names a column that is not there.
        for key, value in stated.model_dump().items():
            if key in ("time_format", "time_unit_s", "speed_unit_m_s") or (key in _OPTIONAL and key in columns.places):
                layout[key] = value
        return layout

    def _texts(self, place: int) -> list[str]:
        return [row[place].strip() for row in self._rows]

    def _numbers(self, place: int) -> list[float]:
        return [_number(text) for text in self._texts(place)]

    def _free(self, places: dict[str, int]) -> list[int]:
        return [place for place in self._spare if place not in places.values()]

    def _headed(self, role: str) -> int | None:
        return next((at for at in self._spare if not _WORDS[role].isdisjoint(words(self._columns.headings[at]))), None)

    def _dates(self, places: dict[str, int]) -> list[int]:
        return [at for at in self._free(places) if re.search(r"\d[-/.]\d+[-/.]\d", self._rows[0][at])]

    def _position(self, places: dict[str, int]) -> dict[str, Any]:
        """The keys for it. Its columns go into `places`."""
        columns = self._columns
        if {"x", "y"} <= places.keys() and (places["x"] != places["y"] or columns.stated.point):
            keys = ("x", "y", "lat", "lon", "point", "point_order", "position_unit_m", "position_unit_deg")
            return {key: value for key, value in columns.layout.items() if key in keys}
        for across, up in (("lon", "lat"), ("x", "y")):
            x, y = self._headed(across), self._headed(up)
            if x is not None and y is not None and x != y:
                places |= {"x": x, "y": y}
                return {across: columns.name(x), up: columns.name(y)}
        for place in self._spare if self._rows else ():
            cell = self._rows[0][place]
            if math.isnan(_number(cell)) and (point := values.POINT.fullmatch(cell)):
                places |= {"x": place, "y": place}
                first, second = abs(float(point[1])), abs(float(point[2]))
                order = "x-y" if max(first, second) > 180 else "lon-lat" if first > 90 else "lat-lon"
                return {"point": columns.name(place), "point_order": order}
        last = len(columns.headings) - 1
        pair = max(itertools.pairwise(self._spare), key=self._as_position, default=(max(0, last - 1), last))
        first_sizes, second_sizes = ([abs(n) for n in self._numbers(at) if not math.isnan(n)] or [0] for at in pair)
        places |= dict(zip("xy", pair, strict=True))
        in_degrees = max(*first_sizes, *second_sizes) <= 180 and self._decimals(pair[0]) > 3
        keys_in_order = ("x", "y") if not in_degrees else ("lon", "lat") if max(first_sizes) > 90 else ("lat", "lon")
        return dict(zip(keys_in_order, map(columns.name, pair), strict=True))

    def _decimals(self, place: int) -> int:
        """The most that the column has; -1 unless it holds numbers."""
        texts = [text for text in self._texts(place) if not math.isnan(_number(text))]
        if 2 * len(texts) <= len(self._rows) or abs(_number(texts[0])) > _EPOCH_S:
            return -1
        return min(6, max(len(text.replace(",", ".").partition(".")[2]) for text in texts))

    def _as_position(self, pair: tuple[int, int]) -> tuple[int, bool, int]:
        """Coordinates are neighbours with many digits, which are seldom in the order of their size."""
        is_sorted = self._numbers(pair[0]) == sorted(self._numbers(pair[0]))
        decimals = [*map(self._decimals, pair)]
        return min(decimals), not is_sorted, -abs(decimals[0] - decimals[1])

    def _steps(self, id_place: int) -> Iterator[tuple[int, int]]:
        """Pairs of rows that follow each other for one id."""
        rows = defaultdict(list)
        for row, name in enumerate(self._texts(id_place)):
            rows[name].append(row)
        return itertools.chain.from_iterable(map(itertools.pairwise, rows.values()))

    def _points(self, places: dict[str, int]) -> list[complex]:
        if places["x"] != places["y"]:
            return [*map(complex, self._numbers(places["x"]), self._numbers(places["y"]))]
        points = map(values.POINT.fullmatch, self._texts(places["x"]))
        return [complex(float(point[1]), float(point[2])) if point else math.nan for point in points]

    def _scatter(self, place: int, places: dict[str, int]) -> tuple[bool, bool, bool, float]:
        """A vehicle's id comes again and again, at other times, and with positions that are close to each other."""
        points = self._points(places)
        lengths = [*filter(math.isfinite, (abs(points[one] - points[other]) for one, other in self._steps(place)))]
        texts = self._texts(place)
        is_measure = self._decimals(place) > 0 or not any(texts) or _is_dated(texts[0])
        times = [places["time"]] if "time" in places else self._free(places)
        has_time = any(len(set(zip(texts, self._texts(at), strict=True))) > 0.9 * len(texts) for at in times)
        is_named = "id" in words(self._columns.headings[place])
        mean = sum(lengths) / len(lengths) if lengths else math.inf
        return is_measure or 2 * len(lengths) < len(texts), not has_time, not is_named, mean

    def _as_time(self, place: int, id_place: int) -> tuple[bool, ...]:
        """A vehicle's times all differ, and go one way."""
        heading = self._columns.headings[place]
        texts = self._texts(place)
        numbers = self._numbers(place)
        is_dated = len(set(texts)) > 1 and _is_dated(texts[0])
        rises = [numbers[later] - numbers[earlier] for earlier, later in self._steps(id_place)]
        goes_on = all(rise > 0 for rise in rises) or all(rise < 0 for rise in rises)
        is_named = not _WORDS["time"].isdisjoint(words(heading))
        return is_dated, goes_on and is_named, goes_on and names_a_counter(heading), goes_on

    def _tick_s(self, places: dict[str, int]) -> float | None:
        """The unit of time in which the movement has the stated speed, if that is in m/s."""
        parts = [self._numbers(places[role]) for role in ("speed", "vx", "vy") if role in places]
        if not parts or self._columns.in_degrees:
            return None
        speeds = [*map(math.hypot, *parts)]
        points = self._points(places)
        times = self._numbers(places["time"])
        ticks_s = [
            abs(points[one] - points[other]) / abs(times[one] - times[other]) / speeds[one]
            for one, other in self._steps(places["id"])
            if speeds[one] > 1 and times[one] != times[other]
        ]
        ticks_s = [tick_s for tick_s in ticks_s if 1e-9 < tick_s < 1e5]
        return units.usual_tick_s(median(ticks_s)) if ticks_s else None


def _is_dated(text: str) -> bool:
    return is_stamp(text) or any(
        _EPOCH_S * 10**power < _number(text) < 30 * _EPOCH_S * 10**power for power in (0, 3, 6, 9)
    )


def _number(text: str) -> float:
    with contextlib.suppress(ValueError):
        return values.number(text.replace(",", "."), 1e20)
    return math.nan
