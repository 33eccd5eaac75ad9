"""The command `cosim sweep`."""

import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.base.errors import InputError
from cosim.cli import options
from cosim.cli.terminal import interruptible, say

if TYPE_CHECKING:
    from cosim.results.sweep import Sweep

Vary = Annotated[list[str] | None, typer.Option(metavar="KEY=A,B,C", help="A setting and its values. Repeatable.")]


def sweep(
    source: options.Source,
    out: Annotated[Path, typer.Option(metavar="DIR", help="A new or empty folder, or this sweep's own to resume it.")],
    vary: Vary = None,
    cases: Annotated[Path | None, typer.Option(metavar="FILE", help="Named cases, each with its settings.")] = None,
    runs: Annotated[int, typer.Option(metavar="N", help="Seeds for each variant, from --seed upwards.")] = 3,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", help="Runs at a time. By default, one a core.")] = None,
    begin: options.Begin = None,
    duration: options.Duration = None,
    seed: options.Seed = None,
    workers: options.WorkerCount = None,
    changes: options.Changes = None,
    plugins: options.Plugins = None,
) -> None:
    """Run every combination of some settings, over several seeds."""
    flags = {"run.begin_s": begin, "run.duration_s": duration, "workers.count": workers}
    fixed = options.changes_from(changes).keys() | {key for key in flags if flags[key]}
    varied: dict[str, str] = {}
    for key, values in (options.assignment(text, "--vary") for text in vary or ()):
        if key in varied:
            raise InputError(f"{key} is varied twice; give all its values in one --vary")
        if key in fixed:
            raise InputError(f"{key} is both varied and set")
        varied[key] = values
    with interruptible(), options.using(plugins):
        scenario = options.scenario_from(source, changes, begin, duration, seed, workers)
        from cosim.cli.progress import progress_bar
        from cosim.study.sweep import sweep
        from cosim.study.sweep.cases import read_cases

        named = None if cases is None else read_cases(cases)
        if named and (overridden := fixed.intersection(*named.values())):
            raise InputError(f"{min(overridden)} is set here, but every case has its own")
        with progress_bar() as update:
            result = sweep(
                scenario, varied, runs, out, jobs=jobs, scheduler=scheduler, progress=update, say=say, cases=named
            )
    show(result)


def show(result: "Sweep") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table

    from cosim.results import wording
    from cosim.results.report import means, stored, text, tradeoff
    from cosim.results.report.variants import study_of

    figures = {
        "On time": ("on_time.share", wording.share),
        "Aware": ("awareness.share", wording.share),
        "Mean age": ("awareness.age_ms.mean", wording.milliseconds),
        "Latency": ("latency_ms.mean", wording.milliseconds),
        "Channel busy": ("channel.busy_ratio", wording.share),
    }
    study = study_of(result)
    if not means.has_awareness(study):
        del figures["Aware"], figures["Mean age"]
    if any(variant.estimate("exchanges.begun").mean > 0 for variant in study.variants):
        figures["Exchange delay"] = ("exchanges.delay_ms.mean", wording.milliseconds)
    parts = [list(figures)[:3], list(figures)[3:]]  # for a terminal that is too narrow for one table
    if tradeoff.is_about_privacy(study):
        parts.append(["Aware", "Traceable", "Changes linked"])
        figures |= {"Traceable": (text.TRACEABLE, wording.share), "Changes linked": (text.LINKED, wording.share)}

    def table_of(titles: list[str], narrow: bool = False) -> Table:
        keys = (Column(key.replace(".", ".\n") if narrow else key, overflow="fold") for key in result.varied)
        table = Table(*keys, *(Column(title, justify="right") for title in titles), box=box.ROUNDED)
        for variant in study.variants:
            found = [(variant.estimate(figures[title][0]).mean, figures[title][1]) for title in titles]
            cells = (worded(None if math.isnan(mean) else mean) for mean, worded in found)
            table.add_row(*variant.values.values(), *cells)
        return table

    runs = len(result.seeds)
    console = Console(markup=False, highlight=False, emoji=False)
    title = stored.title(result.scenario, result.settings["traffic"]["source"])
    console.print(f"{title}: " + (f"means of {runs} runs" if runs > 1 else "one run of each variant"))
    titles = list(figures)
    fits = console.measure(table_of(titles), options=console.options.update_width(10_000)).maximum <= console.width
    for part in [titles] if fits else filter(None, parts):
        console.print(table_of(part, narrow=not fits))
    for line in (*means.warnings(study), f"Results: {result.folder}"):
        console.print(line, soft_wrap=True)
