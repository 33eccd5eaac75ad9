"""A table's rows as fixes, whether it is SUMO's floating-car data or a GPS log, in CSV or Parquet."""

import contextlib
import dataclasses
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Flags, Floats, Ints
from cosim.base.errors import InputError
from cosim.base.units import S
from cosim.traffic.interface import Column
from cosim.traffic.traces import units
from cosim.traffic.traces.formats import times, values
from cosim.traffic.traces.formats.columns import Columns
from cosim.traffic.traces.formats.sample import Sample, names_a_counter
from cosim.traffic.traces.recording import FIX, NOBODY, Recording, Sampling

_BLANKS = {"", "-", "na", "n/a", "#n/a", "null", "none", "\\n"}
_RUNNING = 7  # m/s, which no person exceeds on foot
_UNPLACED_SHARE = 0.01
_HOUR_NS = 3600 * S
_T = TypeVar("_T")


@dataclass(frozen=True)
class Rows:
    """Some of a table's rows. A column holds texts, or floats with NaN for a blank."""

    numbers: Sequence[int]  # of their lines or rows, for messages
    cells: Mapping[str, Any]  # by role


def settled(recording: Recording, columns: Columns, first_rows: Sequence[Sequence[str]]) -> Columns:
    """The columns to read, once the first rows have had their say. A layout that will not do is refused."""
    sample = Sample(columns, first_rows)
    if complaint := columns.complaint:
        recording.layout = sample.likely_layout()
        shown = f". Its first row is {' | '.join(cell[:40] for cell in first_rows[0][:20])!r}" if first_rows else ""
        raise recording.error(
            f"{complaint}{shown}. State its layout with traffic.columns, under [traffic] in a scenario file or as "
            "below. Check this guess first, above all its units and the order of the coordinates:\n"
            f"  {recording.line()}"
        )
    recording.layout = columns.layout
    recording.format = f"sumo-{recording.format}" if columns.by_sumo else recording.format
    if width := sample.odd_width():
        recording.notes.append(
            f"The trace's vehicles are {width:.3g} wide, which cannot be metres. If its positions are in feet too, "
            f"all distances are too long by a factor of 3.28: write {recording.line(position_unit_m=units.FOOT.size)}."
        )
    places = {role: place for role, place in columns.places.items() if role not in ("length", "width")}
    if (place := sample.class_place()) is not None:
        places["type"] = place
    return dataclasses.replace(columns, places=places)


class Table:
    """`rows` goes through the table anew each time it is called. `row_word` is what the format calls a row."""

    def __init__(
        self, recording: Recording, columns: Columns, rows: Callable[[], Iterator[Rows]], row_word: str
    ) -> None:
        self._recording = recording
        self._columns = columns
        self._rows = rows
        self._row_word = row_word
        time_format = columns.stated.time_format
        self._is_packed = time_format == times.PACKED_FORMAT
        self._format = None if self._is_packed else time_format
        unit_ns = round(columns.units["time"].size * S, 6) if "time" in columns.units else None
        self._times = times.Times(unit_ns, self._format, lambda: self._all(self._time_texts))
        self._first_date = ""
        self._count = self._unplaced = 0
        self._has_lanes = self._has_fast_laneless = self._has_fractions = False
        self._hours: set[int] = set()  # of a clock without a date

    def read(self) -> None:
        recording = self._recording
        columns = self._columns
        recording.sampling = Sampling.STEPS if columns.by_sumo else Sampling.LOG
        recording.in_degrees = columns.in_degrees
        recording.units = {"speed" if role == "vx" else role: unit for role, unit in columns.units.items()}
        self._refuse_strange_unit("x", "y")
        for number, rows in enumerate(self._rows()):
            if not number and not columns.stated.time_format and not columns.stated.time_unit_s:
                self._look_for_packed_clocks(rows)
            self._add(rows)
        recording.dated = bool(self._times.dated)
        recording.counts_time = bool(self._times.counted_in_ns) and not recording.dated
        recording.has_whole_times = recording.counts_time and not self._has_fractions
        recording.names_a_counter = recording.has_whole_times and names_a_counter(columns.title("time"))
        recording.columns = self._described()
        if recording.counts_time:
            self._refuse_strange_unit("time")
        if {0, 23} <= self._hours and len(self._hours) <= 12:
            recording.notes.append(
                "The log's clock seems to pass midnight, but has no date, so what came after midnight is put first. "
                "Add a column of dates."
            )
        if self._has_fast_laneless and not self._has_lanes:
            raise recording.mesoscopic()
        if self._unplaced > _UNPLACED_SHARE * self._count:
            recording.notes.append(
                f"{self._unplaced} of the log's {self._count} rows have no position, and were left out."
            )

    def _all(self, texts: Callable[[Rows], list[str]]) -> Iterator[str]:
        return (text for rows in self._rows() for text in texts(rows))

    def _look_for_packed_clocks(self, first: Rows) -> None:
        def texts(rows: Rows) -> list[str]:
            return [str(cell) for cell in rows.cells["time"]]

        unit = self._columns.units.get("time")
        if (
            self._columns.by_sumo
            or unit not in (None, units.SECOND)
            or ":" not in times.unpacked_clock(texts(first)[0])
        ):
            return
        are_packed = times.are_packed_clocks(self._all(texts))
        self._is_packed = bool(are_packed) and not unit
        if are_packed is not False and not self._is_packed and self._recording.layout:
            self._recording.notes.append(
                f"The trace's times, such as {texts(first)[0].strip()}, were read as seconds, but all could be hhmmss. "
                "Then each minute has gained 40 s, a factor of 1.67; in that case write "
                f"{self._recording.line(time_format=times.PACKED_FORMAT)}."
            )

    def _refuse_strange_unit(self, *roles: str) -> None:
        columns = self._columns
        for role in [role for role in roles if role in columns.strange_units]:
            base = "s" if role == "time" else "deg" if columns.in_degrees else "m"
            key = f"{'time' if role == 'time' else 'position'}_unit_{base}"
            raise self._recording.error(
                f"{columns.title(role)} has the unit {columns.strange_units[role]!r}, whose size is not known. State "
                f"it: if it is 0.1 {base}, write {self._recording.line(**{key: 0.1})}"
            )

    def _described(self) -> dict[str, Column]:
        """Units that only the movement can tell are left open."""
        columns = self._columns
        if counted_ns := self._times.counted_in_ns:
            named = (unit for unit in units.TIMES.values() if math.isclose(unit.size * S, counted_ns))
            time = next(named, units.multiple(counted_ns / S, units.SECOND)).name
            time += " since 1970" if self._times.dated else ""
        else:
            time = "hhmmss" if self._is_packed else self._format or ("date and time" if self._times.dated else "h:m:s")
        unit_names = {role: unit.name for role, unit in columns.units.items()} | {"time": time}
        keys = {"id": "id", "time": "time", "date": "date", "x": "x", "y": "y"}
        if columns.stated.point:
            keys |= {"x": "point", "y": "point"}
            unit_names["y"] = (
                f"{columns.stated.point_order}, {unit_names.get('y', 'deg' if columns.in_degrees else 'm')}"
            )
        elif columns.in_degrees:
            keys |= {"x": "lon", "y": "lat"}
        keys |= {"speed": "speed", "vx": "velocity", "heading": "heading", "type": "type"}
        described = {
            key: Column(column=columns.name(columns.places[role]), unit=unit_names.get(role))
            for role, key in keys.items()
            if role in columns.places
        }
        if "velocity" in described:
            described["velocity"]["column"] = f"{columns.title('vx')} and {columns.title('vy')}"
        return described

    def _add(self, rows: Rows) -> None:
        by_sumo = self._columns.by_sumo
        fixes = np.zeros(len(rows.numbers), FIX)
        fixes["time_ns"] = self._times_ns(rows)
        self._has_fractions |= bool((fixes["time_ns"] % S).any())
        if not self._times.dated and not self._times.counted_in_ns:
            self._hours.update((fixes["time_ns"] // _HOUR_NS).tolist())
        if "date" in rows.cells and not self._times.dated:
            self._first_date = self._first_date or rows.cells["date"][0]
            other_day = np.array([day != self._first_date for day in rows.cells["date"]])
            self._refuse(rows, "date", other_day, "changes, but the time is no clock; write times as 08:00:00")
        fixes["vehicle"] = self._recording.numbers([name.strip() for name in rows.cells["id"]])
        for role in ("x", "y", "speed", "heading"):
            fixes[role] = self._floats(rows, role) if role in rows.cells else np.nan
        if "vx" in rows.cells:
            with contextlib.suppress(InputError):  # they only serve as a check
                fixes["speed"] = np.hypot(self._floats(rows, "vx"), self._floats(rows, "vy"))
        named = fixes["vehicle"] != NOBODY
        placed = ~np.isnan(fixes["x"]) & ~np.isnan(fixes["y"])
        self._refuse(rows, "id", placed & ~named, "is blank")
        if by_sumo:
            self._refuse(rows, "x", named & np.isnan(fixes["x"]), "is blank")
            self._refuse(rows, "y", named & np.isnan(fixes["y"]), "is blank")
        else:
            # Receivers that have no fix, speed or heading write these.
            placed &= (fixes["x"] != 0) | (fixes["y"] != 0) | (not self._columns.in_degrees)
            fixes["speed"][fixes["speed"] < 0] = np.nan
            fixes["heading"][fixes["heading"] == -1] = np.nan
            self._count += len(fixes)
            self._unplaced += int(np.count_nonzero(named & ~placed))
        kept = placed & ~self._laneless(rows, fixes["speed"])
        if "type" in rows.cells:
            has_obu = {name: self._recording.has_obu(name) for name in set(rows.cells["type"])}
            kept &= np.fromiter(map(has_obu.__getitem__, rows.cells["type"]), np.bool_)
        fixes["vehicle"][~kept] = NOBODY
        self._recording.add(fixes if by_sumo else fixes[kept])

    def _laneless(self, rows: Rows, speed: Floats) -> Flags:
        """SUMO writes persons and containers among the vehicles, on an edge but on no lane. So does mesosim all."""
        if "lane" not in rows.cells or "edge" not in rows.cells:
            return np.zeros(len(speed), np.bool_)
        on_lane, on_edge = (np.fromiter(map(bool, rows.cells[role]), np.bool_) for role in ("lane", "edge"))
        self._has_lanes |= bool(on_lane.any())
        self._has_fast_laneless |= bool((on_edge & (speed > _RUNNING)).any())
        return np.asarray(on_edge & ~on_lane)

    def _times_ns(self, rows: Rows) -> Ints:
        cells = rows.cells["time"]
        is_text = self._is_packed or self._format
        if not is_text and (isinstance(cells, np.ndarray) or not times.is_compact_date(cells[0])):
            with contextlib.suppress(ValueError):
                return self._times.from_numbers(np.array(cells, np.float64))
        texts = self._time_texts(rows)
        decimal_comma = _has_decimal_commas(texts)

        def parse(text: str) -> int:
            if (time_ns := self._times.from_text(text)) is not None:
                return time_ns
            if self._is_packed:
                raise ValueError(f"does not have the time_format {times.PACKED_FORMAT}")
            try:
                seconds = float(values.plain(text, decimal_comma))
            except ValueError:
                raise ValueError("is not a time; write seconds, or a date such as 2024-03-01 08:00:00") from None
            return int(self._times.from_numbers(np.array([seconds]))[0])

        return np.array(self._each(rows, "time", texts, parse), np.int64)

    def _time_texts(self, rows: Rows) -> list[str]:
        """With the date in front, where a column of its own has it and the time has only a clock."""
        texts = [str(cell) for cell in rows.cells["time"]]
        if self._format:
            texts = [text.removesuffix(".0") for text in texts]  # Parquet's whole numbers come as floats
        if self._is_packed:
            texts = [times.unpacked_clock(text) for text in texts]
        days = [day.strip() for day in rows.cells.get("date", ())]
        # Six digits, as NMEA has them, do not show the order of day and year.
        if days and ((self._format and "%d" in self._format) or (":" in texts[0][:4] and len(days[0]) != 6)):
            return [f"{day} {text.strip()}" for day, text in zip(days, texts, strict=True)]
        return texts

    def _floats(self, rows: Rows, role: str) -> Floats:
        """In metres or degrees. Speeds stay as they are written."""
        columns = self._columns
        cells = rows.cells[role]
        size = columns.units[role].size if role in columns.units and role in ("x", "y", "heading") else 1
        is_degrees = columns.in_degrees and role in ("x", "y")
        bound = ({"x": 360, "y": 90}[role] if is_degrees else limits.COORDINATE_M) / size
        if columns.stated.point and role in ("x", "y"):
            group = 1 + ((role == "x") == (columns.stated.point_order == "lat-lon"))
            cells = self._each(rows, role, [*map(str, cells)], lambda text: _coordinate(text, group))
        with contextlib.suppress(ValueError):
            floats = np.array(cells, np.float64)
            if ((np.abs(floats) <= bound) | (np.isnan(floats) & isinstance(cells, np.ndarray))).all():
                return floats * size + 0.0  # no negative zero
        texts = ["" if cell != cell else str(cell) for cell in cells]
        decimal_comma = _has_decimal_commas(texts)

        def parse(text: str) -> float:
            word = text.strip().lower()
            if word in _BLANKS or (word == "nan" and role in ("speed", "heading") and not self._columns.by_sumo):
                return math.nan
            plain = values.plain_degrees(text) if is_degrees and size == 1 else values.plain(text, decimal_comma)
            return values.number(plain, bound) * size

        return np.array(self._each(rows, role, texts, parse), np.float64)

    def _each(self, rows: Rows, role: str, texts: Sequence[str], parse: Callable[[str], _T]) -> list[_T]:
        parsed = {}
        for text in dict.fromkeys(texts):
            try:
                parsed[text] = parse(text)
            except ValueError as fault:
                cause = f'"{text[:60]}" {fault}'
                if isinstance(fault, times.AmbiguousDateError) and self._recording.layout:
                    cause += f"; for the day, write {self._recording.line(time_format=fault.time_format)}"
                raise self._error(rows, role, texts.index(text), cause) from None
        return [parsed[text] for text in texts]

    def _refuse(self, rows: Rows, role: str, faulty: Flags, cause: str) -> None:
        if faulty.any():
            raise self._error(rows, role, int(faulty.argmax()), cause)

    def _error(self, rows: Rows, role: str, place: int, cause: str) -> InputError:
        heading = self._columns.title(role)
        return InputError(f"{self._recording.path}, {self._row_word} {rows.numbers[place]}: {heading} {cause}")


def _coordinate(text: str, group: int) -> str:
    if text.strip().lower() in {*_BLANKS, "point empty"}:
        return ""
    if not (point := values.POINT.fullmatch(text)):
        raise ValueError("is not a point, such as POINT(45.1 7.6)")
    return point[group]


def _has_decimal_commas(texts: Sequence[str]) -> bool:
    """No value has a decimal point, and some value's comma cannot be one for thousands."""
    if any("." in text.rpartition(",")[2] for text in texts):
        return False
    halves = (text.strip().lstrip("+-").split(",") for text in texts if text.count(",") == 1)
    return any(len(after) != 3 or len(before) > 3 or before == "0" for before, after in halves)
