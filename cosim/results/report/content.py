"""What a report says, apart from how it is drawn. Every string is plain text, and a missing number is NaN."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from cosim.base.arrays import Floats

MOST_SERIES = 24  # as many as markers and dashes keep apart


@dataclass(frozen=True)
class Series:
    """One line or set of bars in a chart."""

    label: str
    x: Floats
    y: Floats
    colour: int = 0  # and marker
    dash: int = 0
    interval: tuple[Floats, Floats] | None = None  # the ends of each error bar
    x_interval: tuple[Floats, Floats] | None = None


@dataclass(frozen=True)
class Axis:
    """A chart's axis."""

    label: str
    scale: Literal["linear", "log", "count", "percent"] = "linear"
    ticks: Mapping[float, str] = field(default_factory=dict)
    mark: tuple[float, str] | None = None  # a labelled line, drawn where the data come near it
    from_zero: bool = True  # otherwise the axis closes in on the data
    least: float | None = None  # in a scatter, the percentage from which it runs to 100
    name: str | None = None  # of the setting or metric, by which a user can replace the label


@dataclass(frozen=True)
class Plot:
    """In the style `points`, x has a name for each whole number, and is drawn downwards to leave room for them.

    In the style `scatter`, each series is one numbered point, and its `dash` chooses the marker.
    """

    x: Axis
    y: Axis
    series: Sequence[Series]
    style: Literal["line", "marked", "points", "steps", "samples", "columns", "scatter"] = "line"
    legend_title: str = ""


@dataclass(frozen=True)
class Bars:
    """A horizontal bar for each label, stacked from `parts`, which have a value for each bar."""

    x: Axis
    labels: Sequence[str]
    parts: Mapping[str, Floats]
    colours: Sequence[int] = ()  # of the parts, if they are not to go by their order


Panel = Plot | Bars


@dataclass(frozen=True)
class Chart:
    """One figure for a paper. Its panels stand one above the other and share a legend."""

    title: str
    caption: str
    panels: Sequence[Panel]


@dataclass(frozen=True)
class Table:
    """A table on a page."""

    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""
    folded: bool = False
    numeric: bool = True
    names: int = 1  # how many columns name a row


@dataclass(frozen=True)
class Section:
    """`charts` are keyed by their file's name; one that does not apply is None."""

    title: str
    charts: Mapping[str, Chart | None] = field(default_factory=dict)
    tables: Sequence[Table] = ()
    maps: Sequence[dict[str, Any]] = ()


@dataclass(frozen=True)
class Page:
    """All that a report shows."""

    title: str
    subtitle: str
    warnings: Sequence[str]
    headline: str
    explanation: Sequence[str]
    sections: Sequence[Section]
    tiles: Sequence[tuple[str, str]] = ()
    method: Sequence[str] = ()
