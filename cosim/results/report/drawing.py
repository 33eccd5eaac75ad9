"""Panels as Matplotlib figures, without pyplot.

Margins are worked out here, in inches, since a layout engine would draw every figure twice.
"""

import itertools
import math
import textwrap
import threading
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeGuard

import matplotlib.style
import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import text_to_path

from cosim.base.arrays import Floats
from cosim.results.report import scatter
from cosim.results.report.content import Axis, Bars, Panel, Plot, Series
from cosim.results.report.text import plain

# Okabe and Ito's palette for colour-blind readers, without the yellow, which is faint on white, and with
# Paul Tol's wine, which is silence among the causes of loss and on the map.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255")
# These tell lines and bars apart without colour. Five dashes and twelve markers make sixty pairs.
_DASHES = ("-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.2, 1, 1.2)), (0, (7, 1.2, 1, 1.2, 1, 1.2)))
_MARKERS = "os^DvPX<>*ph"
_HATCHES = ("", "//////", "....", "\\\\\\\\\\\\", "xxxx", "||||", "----", "oo", "++++")
_GREY = "#555555"

_FONT_PT = 8
_WIDTH = 3.5  # one column of a two-column journal
_PLOT_HEIGHT = 1.7
_SCATTER_HEIGHT = 2.3
_BEYOND = 0.1  # of a scatter's axis
_MOST_PLOT_HEIGHT = 4
_LEFT = 0.6
_RIGHT = 0.16
_TOP = 0.16
_BOTTOM = 0.42
_LINE = 0.14
_BAR_HEIGHT = 0.18
_POINT_HEIGHT = 0.08
_LEGEND_HANDLE = 0.6
_LETTERS = 46
_NAME_LETTERS = 24
_Y_LABEL_LETTERS = 32
_SLANT_DEGREES = 45
_MARKERS_ON_A_CURVE = 0.15  # their distance, as a share of the panel's diagonal
_DPI = 100
_NEAR_PT = 3  # markers that are nearer hide each other
_MARKER_LAYER_PT = 2.4  # how much larger a marker is than the one that lies on it
_LINE_LAYER_PT = 0.7
_MOST_LAYERS = 3  # more curves share the room of this many

_STYLE = {
    "font.size": _FONT_PT,
    "text.parse_math": False,
    "pdf.fonttype": 42,  # TrueType; publishers refuse the default, Type 3
    "svg.fonttype": "none",
    "svg.hashsalt": "cosim",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": _GREY,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e4e4e4",
    "lines.linewidth": 1.2,
    "hatch.linewidth": 0.6,
    "legend.handlelength": 3,
    "lines.markersize": 4,
    "legend.frameon": False,
    "legend.borderpad": 0,
    "legend.columnspacing": 1.2,
    "legend.labelspacing": 0.3,
    "legend.handletextpad": 0.5,
}
_ONE_AT_A_TIME = threading.Lock()


@contextmanager
def house_style() -> Iterator[None]:
    """Matplotlib takes the font type only from its global settings, so set them for the block and put them back."""
    with _ONE_AT_A_TIME, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", r"Glyph \d+ .* missing from|Matplotlib currently does not support")
        yield


def draw(panels: Sequence[Panel]) -> Figure:
    """The panels one above the other, under the first one's legend."""
    first = panels[0]
    names = [series.label for series in first.series] if isinstance(first, Plot) else list(first.parts)
    if _is_scatter(first):
        names = [f"{number}  {name}" for number, name in enumerate(names, 1)]
    names = [_wrapped(name) for name in names if name]
    columns, legend_height = _legend_shape(names, _WIDTH)
    title = _wrapped(first.legend_title) if isinstance(first, Plot) else ""
    legend_height += _LINE * len(title.splitlines())
    left = max(map(_left, panels))
    sizes = [(_body(panel), _bottom(panel, _WIDTH - left)) for panel in panels]
    height = legend_height + sum(_TOP + body + bottom for body, bottom in sizes)
    figure = Figure(figsize=(_WIDTH, height), dpi=_DPI)
    top = height - legend_height
    legends = []
    for panel, (body, bottom) in zip(panels, sizes, strict=True):
        box = (left / _WIDTH, (top - _TOP - body) / height, (_WIDTH - left - _RIGHT) / _WIDTH, body / height)
        axes = figure.add_axes(box)
        if _is_scatter(panel):
            handles = _scatter(axes, panel, (72 * (_WIDTH - left - _RIGHT), 72 * body))
        else:
            handles = _plot(axes, panel) if isinstance(panel, Plot) else _bars(axes, panel)
        if _is_by_name(panel):
            axes.set_xlabel(_across(axes.get_xlabel(), _WIDTH - left))
        legends.append(handles)
        top -= _TOP + body + bottom
    _uncover([[line for line in axes.lines if line.get_gid()] for axes in figure.axes])
    if names:
        figure.legend(legends[0], names, loc="upper center", ncols=columns, title=title)
    return figure


def _uncover(panels: Sequence[Sequence[Line2D]]) -> None:
    """Widen each curve that later ones would hide, and its markers, so that it shows around them. No point moves."""
    covers: dict[str | None, set[str | None]] = {line.get_gid(): set() for lines in panels for line in lines}
    for lines in panels:
        for under, over in itertools.combinations(lines, 2):
            if _hides(over, under):
                covers[under.get_gid()].add(over.get_gid())
    depths: dict[str | None, int] = {}
    for name in reversed(covers):
        depths[name] = max((depths.get(other, 0) + 1 for other in covers[name]), default=0)
    step = min(1, _MOST_LAYERS / max([1, *depths.values()]))
    for line in itertools.chain(*panels):
        layers = step * depths[line.get_gid()]
        line.set_markersize(line.get_markersize() + _MARKER_LAYER_PT * layers)
        line.set_linewidth(line.get_linewidth() + _LINE_LAYER_PT * layers)


def _hides(over: Line2D, under: Line2D) -> bool:
    """Whether it lies on one of the other's markers, or along a fifth of a plain curve."""
    (x, y), (own_x, own_y) = (_drawn_pt(line) for line in (over, under))
    if not (len(x) and len(own_x)):
        return False
    if under.get_marker() != "None" and under.get_markevery() is None:
        return bool((np.hypot(own_x[:, None] - x, own_y[:, None] - y) < _NEAR_PT).any())
    along = np.linspace(own_x[0], own_x[-1], 50)
    gaps = np.interp(along, x, y, left=np.inf, right=np.inf) - np.interp(along, own_x, own_y)
    return bool((np.abs(gaps) < _NEAR_PT / 2).mean() > 0.2)


def _drawn_pt(line: Line2D) -> Floats:
    """The x and the y of its points on the paper."""
    places = line.get_transform().transform(line.get_xydata()) * 72 / _DPI
    return np.asarray(places[np.isfinite(places).all(axis=1)].T)


def _is_by_name(panel: Panel) -> TypeGuard[Plot]:
    return isinstance(panel, Plot) and panel.style == "points"


def _is_scatter(panel: Panel) -> TypeGuard[Plot]:
    return isinstance(panel, Plot) and panel.style == "scatter"


def _left(panel: Panel) -> float:
    if isinstance(panel, Bars):
        return _RIGHT
    if _is_by_name(panel):
        return 0.2 + _LINE * len(_upright(panel.x.label).splitlines()) + _width(_names(panel.x).values())
    largest = max((np.nanmax(_heights(series), initial=0) for series in panel.series), default=0)
    label = _upright(_axis_label(panel.y, panel.y.scale == "log"))
    return max(_LEFT, 0.3 + _width([f"{1.4 * largest:,.0f}"])) + _LINE * label.count("\n")


def _body(panel: Panel) -> float:
    if isinstance(panel, Bars):
        return sum(_bar_heights(panel))
    if not _is_by_name(panel):
        return _SCATTER_HEIGHT if _is_scatter(panel) else _PLOT_HEIGHT
    lines = max(name.count("\n") + 1 for name in _names(panel.x).values())
    row = max(_LINE * lines + 0.03, _POINT_HEIGHT * (len(panel.series) + 1))
    return float(np.clip(row * len(panel.x.ticks), 0.9, _MOST_PLOT_HEIGHT))


def _bottom(panel: Panel, room: float) -> float:
    if _is_by_name(panel):
        return _BOTTOM + _LINE * _across(_axis_label(panel.y, panel.y.scale == "log"), room).count("\n")
    return _BOTTOM + _tick_room(panel.x) + _LINE * _wrapped(_axis_label(panel.x, panel.x.scale == "log")).count("\n")


def _names(axis: Axis) -> dict[float, str]:
    """The ticks of an axis of names: every one that there is room for."""
    names = [
        (place, textwrap.fill(plain(name, 2 * _NAME_LETTERS), _NAME_LETTERS)) for place, name in axis.ticks.items()
    ]
    lines = max(name.count("\n") + 1 for _, name in names)
    return dict(names[:: math.ceil(len(names) * lines * _LINE / _MOST_PLOT_HEIGHT)])


def _axis_label(axis: Axis, is_log: bool) -> str:
    return plain(axis.label, 80) + (", log scale" if is_log else "")


def _upright(label: str) -> str:
    return textwrap.fill(plain(label, 100), _Y_LABEL_LETTERS)


def _across(label: str, room: float) -> str:
    return textwrap.fill(label, max(12, int(_LETTERS * room / (_WIDTH - _LEFT))))


def _wrapped(label: str) -> str:
    return textwrap.fill(plain(label, 160), _LETTERS)


def _width(labels: Iterable[str]) -> float:
    """That of the widest line."""
    font = FontProperties(size=_FONT_PT)
    lines = [line for label in labels for line in label.splitlines()]
    return max((text_to_path.get_text_width_height_descent(line, font, False)[0] for line in lines), default=0) / 72


def _tick_labels(axis: Axis) -> list[str]:
    return ["\n".join(plain(line, 20) for line in label.split("\n")) for label in axis.ticks.values()]


def _slanted(axis: Axis) -> bool:
    return _width(_tick_labels(axis)) * len(axis.ticks) > _WIDTH - _LEFT - _RIGHT


def _tick_room(axis: Axis) -> float:
    """The height that the ticks' labels take beyond one line."""
    labels = _tick_labels(axis)
    more_lines = _LINE * max((label.count("\n") for label in labels), default=0)
    return more_lines + _slanted(axis) * _width(labels) * math.sin(math.radians(_SLANT_DEGREES))


def _legend_shape(names: Sequence[str], width: float) -> tuple[int, float]:
    """How many columns fit, and how high they are."""
    if not names:
        return 1, 0
    rows = math.ceil(len(names) / max(1, int(width / (_width(names) + _LEGEND_HANDLE))))
    return math.ceil(len(names) / rows), (rows + "".join(names).count("\n")) * (_LINE + 0.01) + 0.08


def _look(plot: Plot, series: Series) -> dict[str, Any]:
    look: dict[str, Any] = {"color": _COLOURS[series.colour % len(_COLOURS)]}
    look["linestyle"] = "none" if plot.style == "points" else _DASHES[series.dash % len(_DASHES)]
    is_marked = plot.style in ("marked", "points") or np.isfinite(series.y).sum() == 1
    if is_marked or max(other.dash for other in plot.series) >= len(_DASHES):
        look["marker"] = _MARKERS[series.colour % len(_MARKERS)]
        look["markevery"] = None if is_marked else _MARKERS_ON_A_CURVE
        if (series.dash + series.colour // len(_MARKERS)) % 2:
            look["markerfacecolor"] = "white"
    if plot.style == "samples":
        look |= {"linestyle": "none", "marker": _MARKERS[series.dash % len(_MARKERS)], "markevery": None}
        look |= {"markersize": 3, "markerfacecolor": "none", "markeredgewidth": 0.6}
    elif plot.style != "points":
        look["gid"] = f"curve-{series.colour}-{series.dash}"  # the same in each panel
    if plot.style == "steps":
        look["drawstyle"] = "steps-post"
    return look


def _plot(axes: Axes, plot: Plot) -> list[Any]:
    handles = []
    for series in plot.series:
        look = _look(plot, series)
        handle: Any
        if plot.style == "columns":
            width_pt = np.clip(120 / (np.ptp(series.x) + 2), 0.6, 24)
            handle = axes.vlines(series.x, 0, series.y, color=look["color"], linewidth=width_pt)
        else:
            (handle,) = axes.plot(*((series.y, series.x) if plot.style == "points" else (series.x, series.y)), **look)
        if series.interval:
            errors = np.abs(np.array(series.interval) - series.y)
            bars: dict[str, Any] = {
                "fmt": "none",
                "color": look["color"],
                "capsize": 2,
                "elinewidth": 0.8,
                "zorder": 1.9,
            }
            if plot.style == "points":
                axes.errorbar(series.y, series.x, xerr=errors, **bars)
            else:
                across = series.x_interval and np.abs(np.array(series.x_interval) - series.x)
                axes.errorbar(series.x, series.y, errors, across, **bars)
        handles += [handle] if series.label else []
    heights = np.concatenate([_heights(series) for series in plot.series])
    if plot.style == "points":
        names = _names(plot.x)
        axes.grid()
        axes.set_yticks(list(names), list(names.values()))
        axes.set(ylim=(len(plot.x.ticks) - 0.5, -0.5), ylabel=_upright(plot.x.label))
        _scale(axes, "x", plot.y, heights, is_measure=True)
    else:
        axes.grid(axis="y")
        _scale(axes, "x", plot.x, np.concatenate([series.x for series in plot.series]))
        _scale(axes, "y", plot.y, heights, is_measure=True)
    return handles


def _scatter(axes: Axes, plot: Plot, room_pt: tuple[float, float]) -> list[Any]:
    """Markers are hollow and stand at their true places, so one that lies under another still shows."""
    handles = []
    for point in plot.series:
        colour = _COLOURS[point.colour % len(_COLOURS)]
        look: dict[str, Any] = {"marker": _MARKERS[point.dash % len(_MARKERS)], "markersize": 5, "fillstyle": "none"}
        handles += axes.plot(point.x, point.y, linestyle="none", color=colour, clip_on=False, zorder=3, **look)
        across, upward = np.abs(np.array(point.x_interval) - point.x), np.abs(np.array(point.interval) - point.y)
        axes.errorbar(point.x, point.y, upward, across, fmt="none", color=colour, elinewidth=0.6, alpha=0.6)
    axes.grid()
    _scale(axes, "x", plot.x, np.array([plot.x.least or 0]))
    _scale(axes, "y", plot.y, np.array([plot.y.least or 0]))
    values = np.array([(point.x[0], point.y[0]) for point in plot.series])
    low, high = np.array([axes.get_xlim(), axes.get_ylim()]).T
    # Points crowd at 100%, so their numbers get room beyond it, where the axes' lines and ticks have ended.
    high += _BEYOND * (high - low)
    for line_of, side, least in zip((axes.xaxis, axes.yaxis), ("bottom", "left"), low, strict=True):
        line_of.set_ticks([tick for tick in line_of.get_ticklocs() if least <= tick <= 100])
        axes.spines[side].set_bounds(least, 100)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    line = {"arrowstyle": "-", "linewidth": 0.4, "color": _GREY, "shrinkA": 0, "shrinkB": 3}
    words: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "va": "center", "size": _FONT_PT - 1}
    words["bbox"] = {"boxstyle": "square,pad=0.05", "facecolor": "white", "linewidth": 0, "alpha": 0.8}
    for tag in scatter.tags((values - low) / (high - low) * room_pt, room_pt):
        axes.annotate(tag.text, values[tag.members[0]], tag.offset, arrowprops=line, zorder=2.5, **words)
    return handles


def _heights(series: Series) -> Floats:
    """What the axis has to show. An error bar that reaches almost to zero may run off it."""
    if series.interval is None:
        return series.y
    low, high = series.interval
    return np.concatenate([series.y, high, np.maximum(low, series.y / 4)])


def _bar_heights(bars: Bars) -> list[float]:
    return [_BAR_HEIGHT + 0.1 + _LINE * (_wrapped(label).count("\n") + 1) for label in bars.labels]


def _bars(axes: Axes, bars: Bars) -> list[Any]:
    """Each label stands above its bar, where there is room for a long one."""
    ends = np.cumsum(_bar_heights(bars))
    tops = ends - _BAR_HEIGHT - 0.05
    totals = np.zeros(len(ends))
    handles = []
    for values, place in zip(bars.parts.values(), bars.colours or range(len(bars.parts)), strict=True):
        colour, hatch = _COLOURS[place % len(_COLOURS)], _HATCHES[place % len(_HATCHES)]
        lengths = np.nan_to_num(values)
        look: dict[str, Any] = {"color": colour, "hatch": hatch, "edgecolor": "white", "linewidth": 0}
        handles.append(axes.barh(tops, lengths, _BAR_HEIGHT, totals, align="edge", **look))
        totals = totals + lengths
    for top, label in zip(tops, bars.labels, strict=True):
        axes.text(0.005, top - 0.02, _wrapped(label), va="bottom", transform=axes.get_yaxis_transform())
    axes.set(ylim=(ends[-1], 0), yticks=[])
    axes.spines["left"].set_visible(False)
    _scale(axes, "x", bars.x, totals)
    axes.set_xlim(0, 100 if bars.x.scale == "percent" else totals.max() * 1.02 or 1)
    return handles


def _scale(axes: Axes, name: str, axis: Axis, values: Floats, is_measure: bool = False) -> None:
    line = axes.xaxis if name == "x" else axes.yaxis
    limit = axes.set_xlim if name == "x" else axes.set_ylim
    values = values[np.isfinite(values)]
    low = values.min() if len(values) else 0
    high = values.max() if len(values) else 0
    if axis.mark and axis.mark[0] <= 2 * high:
        _mark(axes, name, *axis.mark)
        low = min(low, axis.mark[0])
        high = max(high, axis.mark[0])
    is_count = axis.scale == "count"
    most = 5 if name == "x" and high >= 1000 else 6
    even = ticker.MaxNLocator(most, steps=[1, 2, 5, 10], integer=is_count, min_n_ticks=1 if is_count else 3)
    line.set_major_locator(even)
    is_log = axis.scale == "log" and low > 0
    line.set_label_text((_wrapped if name == "x" else _upright)(_axis_label(axis, is_log)))
    if is_log:
        axes.set(**{f"{name}scale": "log"})
        limit(low / 1.4, high * 1.4)
        # Within a decade, the ticks of a logarithmic scale would be too few to read it by.
        spread = ticker.LogLocator(subs=(1, 2, 5) if high < (60 if name == "x" else 200) * low else (1,), numticks=12)
        line.set_major_locator(even if high < 4 * low else spread)
        line.set_minor_locator(ticker.NullLocator())
    elif axis.scale == "percent":
        span = 100 if axis.from_zero else min(100, max(10, 100 - low))
        limit(100 - 1.03 * span, 100 + 0.03 * span)
    elif is_measure and axis.from_zero:
        top = high * 1.08 or 1
        limit(-0.03 * top, top)  # a marker at zero stays whole
    elif axis.scale == "count":
        margin = max(0.6, (high - low) * 0.04)
        limit(low - margin, high + margin)
    line.set_major_formatter(ticker.StrMethodFormatter("{x:,.10g}"))
    if axis.ticks:
        slant: dict[str, Any] = {"rotation": _SLANT_DEGREES, "ha": "right", "rotation_mode": "anchor"}
        line.set_ticks(list(axis.ticks), _tick_labels(axis), **(slant if _slanted(axis) else {}))


def _mark(axes: Axes, name: str, value: float, label: str) -> None:
    look: dict[str, Any] = {"color": _GREY, "linewidth": 0.5, "zorder": 1}
    note: dict[str, Any] = {"color": _GREY, "size": _FONT_PT - 1, "textcoords": "offset points"}
    if name == "x":
        axes.axvline(value, **look)
        axes.annotate(label, (value, 1), (0, 1), xycoords=axes.get_xaxis_transform(), ha="center", va="bottom", **note)
    else:
        axes.axhline(value, **look)
        # In the margin, where no line can cross it.
        axes.annotate(label, (1, value), (2, 0), xycoords=axes.get_yaxis_transform(), va="center", rotation=90, **note)
