"""The commands that present stored runs."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli import options
from cosim.cli.terminal import say


def report(
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="One or more runs or sweeps.")],
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="The new page.")] = None,
    labels: options.Labels = None,
) -> None:
    """Write the report of a run or a sweep, or of several."""
    from cosim.study.reporting import report_on

    print(report_on(folders, out, options.labels_from(labels)))


def table(
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="A sweep, or several runs or sweeps.")],
    metrics: Annotated[
        list[str] | None, typer.Option("--metric", metavar="NAME", help="A number of summary.json. Repeatable.")
    ] = None,
    format: Annotated[str, typer.Option(metavar="csv|latex|markdown", help="LaTeX needs booktabs.")] = "csv",
    against: Annotated[str | None, typer.Option(metavar="KEY=VALUE", help="The differences' baseline.")] = None,
    labels: options.Labels = None,
) -> None:
    """Print means over seeds, with 95% intervals."""
    from cosim.results.report.means import typeset
    from cosim.study.reporting import study_in

    study = study_in(folders)
    own = options.labels_from(labels)
    print(typeset(study, metrics or (), format.lower(), against, own, lambda note: say(f"Note: {note}")), end="")


COMMANDS = (report, table)
