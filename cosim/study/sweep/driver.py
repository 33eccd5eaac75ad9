"""One sweep from start to end, with its table written however it ends."""

import os
from collections.abc import Callable, Generator, Iterable, Mapping
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from cosim.base import plugin_files
from cosim.base.errors import InputError, RunError
from cosim.results.sweep import Sweep, open_sweep
from cosim.results.sweep_folder import outcome
from cosim.settings.scenario import Scenario, load
from cosim.study.sweep import cluster, local, store
from cosim.study.sweep.cases import CaseSource
from cosim.study.sweep.plan import PlannedRun, make_plan

_FAILURES_SHOWN = 5


def sweep(
    scenario: Scenario | str | os.PathLike[str],
    vary: Mapping[str, Iterable[Any]],
    runs: int,
    out: str | os.PathLike[str],
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[str, float], None] | None = None,
    say: Callable[[str], None] = lambda _line: None,
    cases: CaseSource | None = None,
    plugins: plugin_files.Files = (),
) -> Sweep:
    """Run each combination of the values in `vary`, with `runs` seeds from `run.seed` upwards, into the folder `out`.

    `cases` is a TOML file, or a mapping, of names with several settings each; they are crossed with `vary`.
    `plugins` are Python files whose classes and settings `vary` and `cases` may then name, as with `--plugin`. So
    may a scenario file, if `scenario` is its path.

    The same call resumes a sweep that was stopped, and with more `runs`, adds seeds to it. It runs `jobs` at a time on
    this machine, by default one for each core, or else on the Dask cluster at `scheduler`. `progress` is told the share
    that is done, and `say` a line for each run. Bad input raises InputError before any run. If runs fail, the others
    are finished and stored, and then RunError is raised; `open_sweep` reads them all.
    """
    if jobs is not None and scheduler is not None:
        raise InputError("--jobs is for this machine; with --scheduler, each thread of a Dask worker takes one run")
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs must be at least 1, not {jobs}")
    with plugin_files.using(plugins):
        # A copy reads its settings anew, with the plug-ins'.
        scenario = replace(scenario) if isinstance(scenario, Scenario) else load(scenario)
        plan = make_plan(scenario, vary, runs, cases)
        has_report = scenario.settings.output.report
    for note in plan.notes:
        say(f"Note: {note}")
    folder = Path(out).absolute()
    with ExitStack() as stack:
        remote = None if scheduler is None else stack.enter_context(cluster.connected(scheduler, plan))
        stack.enter_context(store.claimed(folder, plan.document))
        missing = [run for run in plan.runs if outcome(folder / run.folder)["status"] != "complete"]
        if len(missing) < len(plan.runs):
            say(f"Resuming: {len(plan.runs) - len(missing)} of {len(plan.runs)} runs are complete.")
        if remote:
            ending = cluster.run_there(remote, missing, folder, say)
        else:
            ending = local.run_here(missing, plan.files, folder, jobs)
        try:
            _collect(ending, folder, len(plan.runs) - len(missing), len(plan.runs), progress, say)
        except BaseException as error:
            with suppress(OSError, InputError):
                store.write_table(open_sweep(folder))
            error.add_note(f"The runs that have ended are kept in {folder}. The same command resumes the sweep.")
            raise
        result = open_sweep(folder)
        store.write_table(result)
        if has_report and any(row["status"] == "complete" for row in result.rows):
            from cosim.results.report import write_sweep_report  # Matplotlib takes a while to import

            write_sweep_report(result, folder / "report.html")
    _raise_failures(plan.runs, result)
    return result


def _collect(
    ending: Generator[tuple[PlannedRun, Path], None, None],
    folder: Path,
    done: int,
    total: int,
    progress: Callable[[str, float], None] | None,
    say: Callable[[str], None],
) -> None:
    report = progress or (lambda _phase, _share: None)
    report("sweep", done / total)
    with closing(ending):
        for count, (run, draft) in enumerate(ending, done + 1):
            store.keep(draft, folder / run.folder)
            say(f"[{count}/{total}] {run.label}: {outcome(folder / run.folder)['status']}")
            report("sweep", count / total)


def _raise_failures(runs: list[PlannedRun], result: Sweep) -> None:
    failures = [
        f"  {run.label}: {row['error'] or 'its results cannot be read'}"
        for run, row in zip(runs, result.rows, strict=True)
        if row["status"] != "complete"
    ]
    if failures:
        more = [f"  and {len(failures) - _FAILURES_SHOWN} more"] if failures[_FAILURES_SHOWN:] else []
        error = RunError(
            "\n".join([f"{len(failures)} of {len(runs)} runs failed:", *failures[:_FAILURES_SHOWN], *more])
        )
        error.add_note(f"{result.folder / 'sweep.csv'} has a row for every run. The same command tries these again.")
        raise error
