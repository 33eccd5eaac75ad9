"""The units in which traces give their values, and the words for them in headings."""

import math
from collections.abc import Iterable
from typing import NamedTuple


class Unit(NamedTuple):
    name: str
    size: float  # in s, m, degrees or m/s


SECOND = Unit("s", 1)
METRE = Unit("m", 1)
FOOT = Unit("ft", 0.3048)
DEGREE = Unit("deg", 1)
RADIAN = Unit("rad", 180 / math.pi)
M_S = Unit("m/s", 1)
KM_H = Unit("km/h", 1 / 3.6)
MPH = Unit("mph", 0.44704)
KNOT = Unit("knots", 1852 / 3600)


def _by_word(spellings: dict[Unit, str]) -> dict[str, Unit]:
    return {word: unit for unit, words in spellings.items() for word in words.split()}


TIMES = _by_word(
    {
        SECOND: "s sec secs second seconds",
        Unit("ms", 1e-3): "ms msec millis millisec millisecond milliseconds",
        Unit("µs", 1e-6): "us µs μs usec micros microsecond microseconds",
        Unit("ns", 1e-9): "ns nsec nanos nanosecond nanoseconds",
        Unit("min", 60): "min mins minutes",
        Unit("h", 3600): "h hr hours",
        Unit("days", 86_400): "days",
    }
)
LENGTHS = _by_word(
    {
        METRE: "m metre metres meter meters",
        FOOT: "ft foot feet",
        Unit("km", 1000): "km kilometres kilometers",
        Unit("cm", 0.01): "cm",
        Unit("mm", 0.001): "mm",
        Unit("yd", 0.9144): "yd yards",
        Unit("mi", 1609.344): "mi miles",
    }
)
ANGLES = _by_word(
    {
        DEGREE: "deg degs degree degrees dd grad",
        RADIAN: "rad rads radian radians",
        Unit("1e-06 deg", 1e-6): "e6 microdegrees",
        Unit("1e-07 deg", 1e-7): "e7",
        Unit("semicircles", 180 / 2**31): "semicircles",  # as in Garmin's FIT files
    }
)
SPEEDS = _by_word(
    {
        M_S: "m_s mps ms m_sec",
        KM_H: "km_h kmh kph kmph km_hr",
        MPH: "mph mi_h",
        KNOT: "kn kt kts knots",
        Unit("ft/s", FOOT.size): "ft_s",
        Unit("cm/s", 0.01): "cm_s",
    }
)
# Units whose size only the user knows.
UNSIZED = ("px", "pixel", "pixels", "cells", "frames", "ticks", "steps")


def multiple(size: float, of: Unit) -> Unit:
    return of if size == 1 else Unit(f"{size:g} {of.name}", size)


def usual_tick_s(tick_s: float) -> float | None:
    """The unit of time that a measured one stands for, if it is near one in common use."""
    rates_hz = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 30, 50, 60, 100, 1e3, 1e6, 1e9)
    return _near(tick_s, (60, 3600, 86_400, *(1 / rate for rate in rates_hz)))


def usual_length_m(length_m: float) -> float | None:
    return _near(length_m, [unit.size for unit in LENGTHS.values()])


def _near(size: float, usual: Iterable[float]) -> float | None:
    nearest = min(usual, key=lambda known: abs(known / size - 1))
    return float(f"{nearest:.7g}") if abs(nearest / size - 1) < 0.07 else None
