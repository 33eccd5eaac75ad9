"""Figures as files: each drawing, and beside it a CSV file with the numbers that it shows."""

import base64
import gzip
import io
import math
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fontTools import subset
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont
from matplotlib.text import Text

from cosim.base.errors import InputError
from cosim.base.files import whole
from cosim.results.report.content import Bars, Chart, Plot
from cosim.results.report.drawing import draw, house_style
from cosim.results.spreadsheet import write_rows

_TYPES = {"pdf": "application/pdf", "png": "image/png", "svg": "image/svg+xml", "csv": "text/csv"}
_TYPES["csv.gz"] = "application/gzip"
_UNDATED: dict[str, dict[str, Any]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}, "png": {}}
_MOST_CSV_BYTES = 100_000
_MOST_SVG_BYTES = 100_000
_SMALL_FONT = frozenset(map(chr, range(0x20, 0x7F))) | frozenset("\n–−…×")
_COLUMNS = ("series", "x_label", "x", "y_label", "y", "low", "high")


@dataclass(frozen=True)
class Embedded:
    """A chart as a page holds it, in data URLs. The panels are apart, so that a wide screen can set them in a row."""

    panels: list[str]
    downloads: dict[str, str]  # by kind of file


def write_all(charts: Mapping[str, Chart | None], folder: Path, kinds: Sequence[str]) -> dict[str, Embedded]:
    """Write a page's figures, by their names."""
    found = {}
    with house_style(), _small_font() as font:
        for name, chart in charts.items():
            if chart is None:
                # One left by an earlier report would pass for this one's.
                for kind in (*kinds, "csv"):
                    (folder / f"{name}.{kind}").unlink(missing_ok=True)
                continue
            figure = draw(chart.panels)
            _use_font(figure, font)
            contents = {kind: _encoded(figure, kind) for kind in kinds} | {"csv": _data(chart)}
            for kind, content in contents.items():
                with whole(folder / f"{name}.{kind}") as draft:
                    draft.write_bytes(content)
            apart = [figure] if len(chart.panels) == 1 else [draw([panel]) for panel in chart.panels]
            found[name] = Embedded([*map(_image, apart)], dict(map(_download, contents.items())))
    return found


def write_alone(chart: Chart, file: Path) -> list[Path]:
    """Write a figure that the user has named, and its data. Neither replaces a file.

    Data that are there already, as when a figure is drawn in a second format, may stay.
    """
    kind = file.suffix.lower().removeprefix(".")
    if kind not in _UNDATED:
        raise InputError(f"cannot draw to {file}: name a file that ends in .pdf, .png or .svg")
    if not file.parent.is_dir():
        raise InputError(f"no such folder: {file.parent}")
    if file.exists() or file.is_symlink():
        raise InputError(f"{file} exists; choose another name, or remove it and {file.stem}.csv")
    beside = file.with_suffix(".csv")
    data = _data(chart)
    if (beside.exists() or beside.is_symlink()) and not (beside.is_file() and beside.read_bytes() == data):
        raise InputError(f"{beside} exists, and this figure's data would replace it; choose another name")
    with house_style():
        drawn = _encoded(draw(chart.panels), kind)
    for path, content in ((beside, data), (file, drawn)):
        with whole(path) as draft:
            draft.write_bytes(content)
    return [file, beside]


def _data(chart: Chart) -> bytes:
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


def _encoded(figure: Figure, kind: str, dpi: int = 200) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, dpi=dpi, metadata=_UNDATED[kind])
    return buffer.getvalue()


def _url(kind: str, content: bytes) -> str:
    return f"data:{_TYPES[kind]};base64,{base64.b64encode(content).decode()}"


def _download(file: tuple[str, bytes]) -> tuple[str, str]:
    """Long data are compressed, to keep the page small."""
    kind, content = file
    if kind == "csv" and len(content) > _MOST_CSV_BYTES:
        kind, content = "csv.gz", gzip.compress(content, mtime=0)
    return kind, _url(kind, content)


def _image(figure: Figure) -> str:
    """As SVG, unless it has so many points that only pixels keep the page small."""
    svg = _encoded(figure, "svg")
    return _url("svg", svg) if len(svg) <= _MOST_SVG_BYTES else _url("png", _encoded(figure, "png", dpi=140))


@contextmanager
def _small_font() -> Iterator[Path]:
    """A smaller copy of Matplotlib's font, which more than halves the time that a PDF takes.

    Matplotlib cuts a font down anew for each PDF, and most of that time goes into layout tables that Latin text can do
    without.
    """
    options = subset.Options(legacy_kern=True, glyph_names=True, notdef_outline=True, name_IDs=["*"], name_legacy=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(_SMALL_FONT))
    with tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "DejaVuSans.ttf"
        with subset.load_font(str(findfont("DejaVu Sans")), options) as font:
            subsetter.subset(font)
            font.save(path)
        yield path


def _use_font(figure: Figure, font: Path) -> None:
    """A figure with other letters keeps the full font."""
    texts = figure.findobj(Text)
    if all(_SMALL_FONT.issuperset(text.get_text()) for text in texts):
        for text in texts:
            text.get_fontproperties().set_file(font)
