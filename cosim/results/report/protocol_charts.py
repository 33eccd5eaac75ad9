"""The charts that a protocol describes in the manifest, drawn from its own tables."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import numpy as np
import pyarrow as pa

from cosim.base.arrays import Floats
from cosim.results.reading import column_types
from cosim.results.report import text
from cosim.results.report.charts import drawable, line_style
from cosim.results.report.content import MOST_SERIES, Axis, Chart, Plot, Series
from cosim.results.report.stored import Run, floats

_MOST_POINTS = 2000
_Entry = Mapping[str, Any]


def _entries(run: Run) -> Sequence[_Entry]:
    return run.result.manifest.get("charts") or ()


def _fault(run: Run, entry: _Entry) -> str | None:
    if entry["table"] not in run.result.tables:
        return f"there is no table {entry['table']}"
    types = column_types(run.result, entry["table"])
    for column in (entry["x"], *entry["y"]):
        if column not in types or not (pa.types.is_integer(types[column]) or pa.types.is_floating(types[column])):
            return f"the table {entry['table']} has no column of numbers named {column}"
    return None


def warnings(run: Run) -> list[str]:
    faults = ((entry["title"], _fault(run, entry)) for entry in _entries(run))
    return [f"The chart {title} is left out: {fault}." for title, fault in faults if fault]


def _points(run: Run, entry: _Entry) -> tuple[Floats, int]:
    """Rows of x and each y, by rising x, and n: of a long table, they are every nth row."""
    columns = (entry["x"], *entry["y"])
    points = np.zeros((0, len(columns)))
    stride = 1
    seen = 0
    for piece in run.pieces(entry["table"]):
        rows = np.column_stack([floats(piece[column]) for column in columns])
        points = np.concatenate((points, rows[-seen % stride :: stride]))
        seen += len(rows)
        while len(points) > _MOST_POINTS:
            points = points[::2]
            stride *= 2
    points = points[np.isfinite(points[:, 0])]
    points[np.isinf(points)] = np.nan
    return points[np.argsort(points[:, 0], kind="stable")], stride


def _chart(parts: Sequence[tuple[Run, _Entry]], compared: bool) -> Chart | None:
    lines = []
    thinned = False
    for run, entry in parts:
        points, stride = _points(run, entry)
        thinned |= stride > 1
        for place, column in enumerate(entry["y"]):
            label = run.tagged(text.words(column)) if len(entry["y"]) > 1 else run.label
            colour = run.place if compared else place
            dash = place if len(entry["y"]) > 1 else colour
            lines.append(Series(label, points[:, 0], points[:, place + 1], colour, dash))
    if not (lines := drawable(lines)[:MOST_SERIES]):
        return None
    entry = parts[0][1]
    x = Axis(entry.get("x_label") or text.words(entry["x"]), from_zero=False)
    y = Axis(
        entry.get("y_label") or ", ".join(map(text.words, entry["y"])),
        from_zero=not any((line.y < 0).any() for line in lines),
    )
    caption = f"From the scheme's table {entry['table']}{', thinned evenly' if thinned else ''}."
    style: Literal["line", "marked", "samples"] = line_style(lines) if all(map(_is_curve, lines)) else "samples"
    return Chart(entry["title"], caption, [Plot(x, y, lines, style)])


def _is_curve(line: Series) -> bool:
    """Rows at even steps of x trace a curve. Any others are samples, such as one for each handover."""
    steps = np.diff(line.x)
    return bool(len(steps) > 1 and steps.min() > 0 and np.allclose(steps, steps[0], rtol=1e-3))


def charts(runs: Sequence[Run]) -> dict[str, Chart | None]:
    """By file name. Runs share a chart if they give it the same title and axes."""
    alike: dict[tuple[Any, ...], list[tuple[Run, _Entry]]] = {}
    for run in runs:
        for entry in _entries(run):
            if not _fault(run, entry):
                alike.setdefault((entry["title"], entry.get("x_label"), entry.get("y_label")), []).append((run, entry))
    found: dict[str, Chart | None] = {}
    for (title, *_), parts in alike.items():
        name = "-".join(["scheme", *re.findall("[a-z0-9]+", title.lower()[:60])])
        while name in found:
            name += "-2"
        found[name] = _chart(parts, len(runs) > 1)
    return found
