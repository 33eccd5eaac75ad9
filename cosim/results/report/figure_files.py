"""A figure for a paper as files: the drawing, and beside it a CSV file with the numbers that it shows."""

import io
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError
from cosim.base.files import whole
from cosim.results.report.content import Bars, Chart, Plot
from cosim.results.spreadsheet import write_rows

_KINDS = ("pdf", "png", "svg")
_COLUMNS = ("series", "x_label", "x", "y_label", "y", "low", "high")


def write_alone(chart: Chart, file: Path) -> list[Path]:
    """Write a figure that the user has named, and its data. Neither replaces a file.

    Data that are there already, as when a figure is drawn in a second format, may stay.
    """
    from cosim.results.report.drawing import draw, encoded, house_style

    kind = file.suffix.lower().removeprefix(".")
    if kind not in _KINDS:
        raise InputError(f"cannot draw to {file}: name a file that ends in .pdf, .png or .svg")
    if not file.parent.is_dir():
        raise InputError(f"no such folder: {file.parent}")
    if file.exists() or file.is_symlink():
        raise InputError(f"{file} exists; choose another name, or remove it and {file.stem}.csv")
    beside = file.with_suffix(".csv")
    data = data_of(chart)
    if (beside.exists() or beside.is_symlink()) and not (beside.is_file() and beside.read_bytes() == data):
        raise InputError(f"{beside} exists, and this figure's data would replace it; choose another name")
    with house_style():
        drawn = encoded(draw(chart.panels), kind)
    for path, content in ((beside, data), (file, drawn)):
        with whole(path) as draft:
            draft.write_bytes(content)
    return [file, beside]


def data_of(chart: Chart) -> bytes:
    """CSV with a row for each point, or each part of a bar."""
    plots = [panel for panel in chart.panels if isinstance(panel, Plot)]
    columns = [*_COLUMNS]
    if any(series.x_interval for plot in plots for series in plot.series):
        columns += ["x_low", "x_high"]
    if any(plot.style == "scatter" for plot in plots):
        columns.append("title")
    rows = (row for panel in chart.panels for row in (_points(panel) if isinstance(panel, Plot) else _parts(panel)))
    file = io.StringIO(newline="")
    write_rows(file, columns, (dict(zip(columns, row, strict=False)) for row in rows))
    # A file's name that is not UTF-8 reaches a label as a lone surrogate.
    return file.getvalue().encode(errors="replace")


def _number(value: float) -> float | None:
    return float(f"{value:.12g}") if math.isfinite(value) else None


def _points(plot: Plot) -> Iterator[list[Any]]:
    title = [plot.legend_title] if plot.style == "scatter" else []
    for series in plot.series:
        ends = (*(series.interval or ()), *(series.x_interval or ()))
        for x, *numbers in zip(series.x, series.y, *ends, strict=True):
            place = plot.x.ticks[round(x)] if plot.style == "points" else _number(x)
            yield [series.label, plot.x.label, place, plot.y.label, *map(_number, numbers), *title]


def _parts(bars: Bars) -> Iterator[list[Any]]:
    for part, values in bars.parts.items():
        for label, value in zip(bars.labels, values, strict=True):
            yield [part, None, label, bars.x.label, _number(value)]
