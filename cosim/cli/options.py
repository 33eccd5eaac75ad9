"""The options that several commands share, and the scenario that they add up to."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.base.errors import InputError

if TYPE_CHECKING:
    from cosim import Scenario

Source = Annotated[
    str,
    typer.Argument(
        metavar="SCENARIO",
        help="A bundled name, a scenario .toml, a SUMO configuration, a Veins launch file or a trace.",
    ),
]
RunFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder of a run.")]
OutFolder = Annotated[Path, typer.Option("--out", metavar="DIR", help="A new or empty folder.")]
Begin = Annotated[str | None, typer.Option(metavar="TIME", help="SUMO time to fast-forward to: seconds, or H:M:S.")]
Duration = Annotated[str | None, typer.Option(metavar="SECONDS", help="Measured time, after the warm-up.")]
Seed = Annotated[str | None, typer.Option(metavar="N", help="Seed of all randomness.")]
WorkerCount = Annotated[str | None, typer.Option("--workers", metavar="N", help="Local crypto worker processes.")]
Changes = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Change a setting. Repeatable.")]
Plugins = Annotated[
    list[Path] | None,
    typer.Option("--plugin", metavar="FILE.py", help="Make the classes in this file available by name. Repeatable."),
]
Labels = Annotated[
    list[str] | None,
    typer.Option("--label", metavar="NAME=TEXT", help="Your words for a setting, metric, value or label. Repeatable."),
]


def assignment(text: str, option: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise InputError(f"{option} takes KEY=VALUE, not {text!r}")
    return key.strip(), value


def changes_from(changes: list[str] | None) -> dict[str, str]:
    return dict(assignment(change, "--set") for change in changes or ())


def labels_from(labels: list[str] | None) -> dict[str, str]:
    return dict(assignment(label, "--label") for label in labels or ())


def using(plugins: list[Path] | None) -> AbstractContextManager[None]:
    """For a command with `plugins: Plugins`: all that reads settings, profiles or schemes goes inside this."""
    from cosim.base import plugin_files

    return plugin_files.using(plugins)


def scenario_from(
    source: str,
    changes: list[str] | None,
    begin: str | None = None,
    duration: str | None = None,
    seed: str | None = None,
    workers: str | None = None,
) -> "Scenario":
    from cosim import load

    flags = {"run.begin_s": begin, "run.duration_s": duration, "run.seed": seed, "workers.count": workers}
    values = changes_from(changes)
    return load(source).set(values | {key: value for key, value in flags.items() if value is not None})
