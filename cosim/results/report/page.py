"""A page, written to disk with its figures. It holds a copy of them too, so it can be sent alone."""

import base64
import hashlib
import re
from collections.abc import Mapping, Sequence
from importlib.resources import files
from pathlib import Path

import jinja2

from cosim.base.errors import InputError, RunError
from cosim.base.files import write_text
from cosim.results.report.content import Page
from cosim.results.report.labels import Labels
from cosim.results.report.text import plain


def figures_beside(file: Path) -> Path:
    """The folder for the figures of a page that the user has named. The name is checked, so that no result is lost."""
    if file.suffix.lower() not in (".html", ".htm") or file.is_dir():
        raise InputError(f"cannot write a report to {file}: name a file that ends in .html")
    return file.with_name(f"{file.stem}-figures")


def write_page(page: Page, file: Path, figures: Path, labels: Labels, kinds: Sequence[str] = ("pdf",)) -> Path:
    from cosim.results.report.figure_files import write_all

    charts = {
        name: chart and labels.chart(chart) for section in page.sections for name, chart in section.charts.items()
    }
    labels.check_all_used()
    try:
        figures.mkdir(parents=True, exist_ok=True)
        write_text(file, _html(page, write_all(charts, figures, kinds)))
    except (FileExistsError, NotADirectoryError):
        raise InputError(f"cannot create the folder {figures}: a file is in the way") from None
    except OSError as error:
        raise RunError(f"cannot write the report {file}: {error.strerror}; the results are unharmed") from error
    return file


def _html(page: Page, figures: Mapping[str, object]) -> str:
    template, style, script = (
        (files(__package__) / "assets" / name).read_text("utf-8") for name in ("page.html", "page.css", "map.js")
    )
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["plain"] = plain
    # A cell may break, but not before its unit. An interval is one piece.
    environment.filters["pieces"] = re.compile(r" (?!(?:ms|m|s)$|[^\[]*\])").split
    return environment.from_string(template).render(
        page=page,
        sections=[
            section for section in page.sections if any(section.charts.values()) or section.tables or section.maps
        ],
        figures=figures,
        style=style,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
