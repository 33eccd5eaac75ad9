"""Times as tables write them: seconds, a clock, a count from 1970, or a date. A ValueError's text follows the value."""

import contextlib
import functools
import itertools
import re
import statistics
from collections.abc import Callable, Iterable
from datetime import UTC, date, datetime

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Floats, Ints
from cosim.base.units import MS, S

_DAY_NS = 86_400 * S
_EPOCH = date(1970, 1, 1)
_YEARS = range(1970, 2200)
# Counts from 1970 in seconds, ms, µs and ns do not overlap from 1973 to 2200.
_EPOCH_UNITS_NS = ((1e17, 1), (1e14, 1000), (1e11, MS))
_STAMP = re.compile(
    r"(?:(?P<days>\d+):(?=\d+:\d+:)|(?P<date>.*?)[T_, ]+)??"
    r"(?P<hours>\d+):(?P<minutes>[0-5]?\d)(?::(?P<seconds>(?:[0-5]?\d|60)(?:[.,]\d*)?))? *(?P<half>[AP]M)?"
    r" *(?:Z|UTC|GMT)? *(?:(?P<sign>[-+])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?(?: UTC)?"
)
_COMPACT = re.compile(r"((?:19|20)\d{6})[T_ ]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(Z|[-+]\d{2,4})?")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
_DATE_FORMS = ("%Y %m %d", "%Y%m%d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y", "%a %d %b %Y")
_PACKED = re.compile(r"\s*([01]?\d|2[0-3])([0-5]\d)([0-5]\d)([.,]\d*)?\s*")
PACKED_FORMAT = "%H%M%S"
_NO_TIME = "is not a time; write seconds, or a date and time such as 2024-03-01 08:00:00"


class AmbiguousDateError(ValueError):
    """`time_format` would read the date with its day first."""

    def __init__(self, time_format: str) -> None:
        super().__init__("may have the day or the month first")
        self.time_format = time_format


class Times:
    """Reads one column. `texts` goes through all of it, which only a date such as 01/02/2024 calls for.

    `unit_ns` is that of plain numbers, and `time_format` is for `strptime`; either may be unknown.
    """

    def __init__(self, unit_ns: float | None, time_format: str | None, texts: Callable[[], Iterable[str]]) -> None:
        self.dated: bool | None = None
        self.counted_in_ns: float | None = None  # the unit in which plain numbers were read
        self._unit_ns = unit_ns
        self._format = time_format
        self._texts = texts
        self._day_ns = functools.lru_cache(1024)(self._read_day_ns)

    def from_numbers(self, values: Floats) -> Ints:
        if not len(values):
            return np.zeros(0, np.int64)
        largest = values.max()
        if not np.isfinite(values).all():
            raise ValueError("is not finite")
        if values.min() < 0:
            raise ValueError("is negative")
        unit_ns = self._unit_ns or next((unit for least, unit in _EPOCH_UNITS_NS if largest >= least), S)
        if largest > len(_YEARS) * 365 * _DAY_NS / unit_ns:
            raise ValueError("is beyond the limit of any date")
        for value in (values.min(), largest):
            self._note_kind(dated=bool(value * unit_ns > limits.TIME_S * S))
        self.counted_in_ns = unit_ns
        # A float holds a count from 1970 to a quarter of a microsecond.
        return np.asarray(np.rint(values * (unit_ns / 1000)).astype(np.int64) * 1000)

    def from_text(self, text: str) -> int | None:
        """None if it is no clock or date."""
        if self._format:
            return self._from_format(text.strip(), self._format)
        stamp = _stamp(text)
        if not stamp:
            return None
        hours = int(stamp["hours"][:9])
        if stamp["half"]:
            hours = hours % 12 + 12 * (stamp["half"] == "PM")
        minutes = 60 * (hours + 24 * int((stamp["days"] or "0")[:9])) + int(stamp["minutes"])
        if minutes * 60 > limits.TIME_S:
            raise ValueError(f"is beyond the limit of {limits.TIME_S} s")
        if stamp["sign"] and stamp["date"]:
            minutes -= int(f"{stamp['sign']}1") * (60 * int(stamp["zone_hours"]) + int(stamp["zone_minutes"] or 0))
        clock_ns = 60 * minutes * S + 1000 * round(float((stamp["seconds"] or "0").replace(",", ".")) * 1e6)
        day_ns = self._day_ns(stamp["date"]) if stamp["date"] else 0
        self._note_kind(dated=bool(stamp["date"]))
        return day_ns + clock_ns

    def _from_format(self, text: str, time_format: str) -> int:
        for form in (time_format, time_format.replace("%S", "%S.%f")):
            with contextlib.suppress(ValueError, OverflowError, re.error):
                found = datetime.strptime(text, form)
                dated = found.year != 1900  # which strptime takes where there is no year
                if found.year in _YEARS or not dated:
                    self._note_kind(dated)
                    origin = datetime(1970 if dated else 1900, 1, 1, tzinfo=UTC if dated else found.tzinfo or UTC)
                    return 1000 * round((found.replace(tzinfo=found.tzinfo or UTC) - origin).total_seconds() * 1e6)
        raise ValueError(f"does not have the time_format {time_format}")

    def _note_kind(self, dated: bool) -> None:
        if self.dated is None:
            self.dated = dated
        if self.dated != dated:
            raise ValueError("has a date, unlike other times" if dated else "has no date, unlike other times")

    def _read_day_ns(self, text: str) -> int:
        forms: tuple[str, ...] = _DATE_FORMS
        if parts := _YEAR_LAST.fullmatch(text):
            order = "%d %m" if parts[2] == "." or self._is_day_first else "%m %d"
            forms = (f"{order} %Y", f"{order} %y")
        for form in forms:
            with contextlib.suppress(ValueError):
                day = datetime.strptime(" ".join(re.findall(r"\w+", text)), form).date()
                if day.year in _YEARS:
                    return (day - _EPOCH).days * _DAY_NS
        raise ValueError(_NO_TIME)

    @functools.cached_property
    def _is_day_first(self) -> bool:
        days = set()
        time_format = ""
        for text in self._texts():
            if (stamp := _stamp(text)) and (parts := _YEAR_LAST.fullmatch(stamp["date"] or "")):
                if max(int(parts[1]), int(parts[3])) > 12:
                    return int(parts[1]) > 12
                days.add((int(parts[1]), int(parts[3])))
                time_format = time_format or _day_first_format(stamp, parts)
        if len(days) > 1:
            raise AmbiguousDateError(time_format)
        return True  # within one day, the order makes no difference


def _day_first_format(stamp: re.Match[str], day: re.Match[str]) -> str:
    between = stamp.string[stamp.end("date") : stamp.start("hours")]
    clock = ("%I:%M" if stamp["half"] else "%H:%M") + ":%S" * bool(stamp["seconds"]) + " %p" * bool(stamp["half"])
    return f"%d{day[2]}%m{day[2]}%{'Y' if len(day[4]) == 4 else 'y'}{between}{clock}{'%z' * bool(stamp['sign'])}"


def is_stamp(text: str) -> bool:
    """Whether it is a clock, with or without a date."""
    stamp = _stamp(text)
    return bool(stamp and not re.search(r"[;|\t]|\d,\d", stamp["date"] or ""))


def unpacked_clock(text: str) -> str:
    """080059.5 as 08:00:59.5. Anything else stays as it is."""
    whole, point, fraction = text.strip().partition(".")
    packed = _PACKED.fullmatch(whole.zfill(6) + point + fraction) if whole else None
    return packed.expand(r"\1:\2:\3\4") if packed else text


def are_packed_clocks(texts: Iterable[str]) -> bool | None:
    """Whether numbers such as 080059 are hours, minutes and seconds, as NMEA writes them. None if they may be.

    All of them have to be valid as that. Then either a zero in front shows it, or the step from one minute to the next
    is like the others only if a minute has 60 units, not 100.
    """
    clocks = set()
    is_padded = False
    for text in texts:
        if not (packed := _PACKED.fullmatch(text)):
            return False
        is_padded |= packed[1][0] == "0"
        clocks.add((60 * int(packed[1]) + int(packed[2]), int(packed[3])))
    steps_s: tuple[list[int], list[int]] = ([], [])  # within a minute, and into another
    for (minute, second), (next_minute, next_second) in itertools.pairwise(sorted(clocks)):
        steps_s[next_minute > minute].append(60 * (next_minute - minute) + next_second - second)
    within, across = steps_s
    if is_padded or not across:
        return is_padded
    is_even = within and -20 < statistics.median(across) - statistics.median(within) <= max(within) + 1
    return True if is_even else None


def is_compact_date(text: str) -> bool:
    """Whether digits such as 20240301080000 are a date, not a number."""
    return bool(_COMPACT.fullmatch(text.strip()))


def _stamp(text: str) -> re.Match[str] | None:
    text = text.strip().upper()[:80]
    if compact := _COMPACT.fullmatch(text):
        text = compact.expand(r"\1 \2:\3:\4\5")
    return _STAMP.fullmatch(text)
