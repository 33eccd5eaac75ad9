"""The commands that present stored runs."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli import options
from cosim.cli.terminal import note

Folders = Annotated[list[Path], typer.Argument(metavar="DIR...", help="A sweep, or several runs or sweeps.")]


def report(
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="One or more runs or sweeps.")],
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="The new page.")] = None,
    labels: options.Labels = None,
) -> None:
    """Write the report of a run or a sweep, or of several."""
    from cosim.study.reporting import report_on

    print(report_on(folders, out, options.labels_from(labels)))


def table(
    folders: Folders,
    metrics: Annotated[
        list[str] | None, typer.Option("--metric", metavar="NAME", help="A number of summary.json. Repeatable.")
    ] = None,
    format: Annotated[str, typer.Option(metavar="csv|latex|markdown", help="LaTeX needs booktabs.")] = "csv",
    columns: Annotated[str | None, typer.Option(metavar="KEY", help="A column for each value of this key.")] = None,
    against: Annotated[str | None, typer.Option(metavar="KEY=VALUE", help="The baseline to compare with.")] = None,
    compare: Annotated[str, typer.Option(metavar="difference|ratio", help="How to compare with it.")] = "difference",
    labels: options.Labels = None,
) -> None:
    """Print means over seeds, with 95% intervals."""
    from cosim.results.report.means import typeset
    from cosim.study.reporting import study_in

    study = study_in(folders)
    own = options.labels_from(labels)
    print(typeset(study, metrics or (), format.lower(), against, own, note, columns, compare.lower()), end="")


def plot(
    folders: Folders,
    metrics: Annotated[
        list[str], typer.Option("--metric", metavar="NAME", help="A number of summary.json. Repeatable, a panel each.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="A new .pdf, .png or .svg. A .csv goes beside it.")],
    x: Annotated[
        str | None, typer.Option(metavar="KEY_OR_METRIC", help="A varied setting, or a number of summary.json.")
    ] = None,
    labels: options.Labels = None,
) -> None:
    """Draw means over seeds, with 95% intervals."""
    from cosim.results.report.plot import plot
    from cosim.study.reporting import study_in

    print(*plot(study_in(folders), metrics, x, out, options.labels_from(labels), note), sep="\n")


COMMANDS = (report, table, plot)
