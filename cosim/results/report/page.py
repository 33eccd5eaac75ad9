"""A page, its figures and the numbers that they show, written to disk."""

import base64
import hashlib
import math
import os
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any
from urllib.parse import quote

import jinja2

from cosim.base.errors import InputError, RunError
from cosim.base.files import whole, write_text
from cosim.results.report.content import Bars, Chart, Page, Plot
from cosim.results.report.labels import Labels
from cosim.results.report.text import plain
from cosim.results.spreadsheet import write_csv

_DATA_COLUMNS = ("series", "x_label", "x", "y_label", "y", "low", "high")
_SCATTER_COLUMNS = (*_DATA_COLUMNS, "x_low", "x_high", "title")


def figures_beside(file: Path) -> Path:
    """The folder for the figures of a page that the user has named. The name is checked, so that no result is lost."""
    if file.suffix.lower() not in (".html", ".htm") or file.is_dir():
        raise InputError(f"cannot write a report to {file}: name a file that ends in .html")
    return file.with_name(f"{file.stem}-figures")


def write_page(page: Page, file: Path, figures: Path, labels: Labels, kinds: Sequence[str] = ("pdf",)) -> Path:
    charts = {
        name: chart and labels.chart(chart) for section in page.sections for name, chart in section.charts.items()
    }
    labels.check_all_used()
    try:
        figures.mkdir(parents=True, exist_ok=True)
        images = _write_figures(charts, figures, kinds)
        write_text(file, _html(page, images, figures.name, (*kinds, "csv")))
    except (FileExistsError, NotADirectoryError):
        raise InputError(f"cannot create the folder {figures}: a file is in the way") from None
    except OSError as error:
        raise RunError(f"cannot write the report {file}: {error.strerror}; the results are unharmed") from error
    return file


def _write_figures(charts: Mapping[str, Chart | None], folder: Path, kinds: Sequence[str]) -> dict[str, list[str]]:
    """Returns each chart's panels as data URLs. They are apart so that a wide screen can show them side by side."""
    from cosim.results.report.drawing import data_url, draw, encoded, house_style, small_font, use_font

    images = {}
    with house_style(), small_font() as font:
        for name, chart in charts.items():
            if chart is None:
                # One left by an earlier report would pass for this one's.
                for kind in (*kinds, "csv"):
                    (folder / f"{name}.{kind}").unlink(missing_ok=True)
                continue
            _write_data(chart, folder / f"{name}.csv")
            figure = draw(chart.panels)
            use_font(figure, font)
            for kind in kinds:
                with whole(folder / f"{name}.{kind}") as draft:
                    draft.write_bytes(encoded(figure, kind))
            apart = [figure] if len(chart.panels) == 1 else [draw([panel]) for panel in chart.panels]
            images[name] = [data_url(panel) for panel in apart]
    return images


def _html(page: Page, images: dict[str, list[str]], folder: str, kinds: Sequence[str]) -> str:
    template, style, script = (
        (files(__package__) / "assets" / name).read_text("utf-8") for name in ("page.html", "page.css", "map.js")
    )
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["plain"] = plain
    return environment.from_string(template).render(
        page=page,
        sections=[
            section for section in page.sections if any(section.charts.values()) or section.tables or section.maps
        ],
        images=images,
        folder=quote(os.fsencode(folder)),
        kinds=kinds,
        style=style,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _write_data(chart: Chart, file: Path) -> None:
    """A row for each point, or each part of a bar."""
    rows = (row for panel in chart.panels for row in (_points(panel) if isinstance(panel, Plot) else _parts(panel)))
    is_scatter = any(isinstance(panel, Plot) and panel.style == "scatter" for panel in chart.panels)
    columns = _SCATTER_COLUMNS if is_scatter else _DATA_COLUMNS
    write_csv(file, columns, (dict(zip(columns, row, strict=False)) for row in rows))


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
