"""A sweep's runs on this machine's cores."""

import time
from collections import deque
from collections.abc import Generator, Sequence
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from cosim.base.background import cores
from cosim.base.errors import InputError, RunError
from cosim.base.files import draft_of
from cosim.results.reading import read_json
from cosim.study.sweep.plan import PlannedRun
from cosim.study.sweep.runner import POLL_S, Runner


def share_cores(runs: list[PlannedRun], jobs: int | None, available: int) -> tuple[int, int]:
    """How many runs go at once, and how many crypto workers each gets unless the user chose.

    A modelled run has as many threads. The loop of a real one needs no core of its own: it gets no further ahead than
    its workers allow.
    """
    chosen = [run.variant.workers.count or 1 for run in runs]
    jobs = max(1, min(len(runs), jobs or available // max(chosen, default=1)))
    return jobs, max(1, available // jobs)


def run_here(
    runs: list[PlannedRun], plugins: Sequence[Path], folder: Path, jobs: int | None
) -> Generator[tuple[PlannedRun, Path], None, None]:
    """Yield each run as it ends, with the draft of its folder."""
    jobs, workers = share_cores(runs, jobs, cores())
    waiting = deque(runs)
    busy: dict[Runner, tuple[PlannedRun, Path]] = {}
    with ExitStack() as stack:
        runners = [stack.enter_context(closing(Runner())) for _ in range(jobs)]
        while waiting or busy:
            for runner in runners:
                if runner in busy and runner.has_ended():
                    _check_inputs(*busy[runner])
                    yield busy.pop(runner)
                if runner not in busy and waiting:
                    run = waiting.popleft()
                    busy[runner] = run, draft_of(folder / run.folder)
                    runner.begin(run.scenario, run.settings(workers), run.code, plugins, busy[runner][1])
            time.sleep(POLL_S)


def _check_inputs(run: PlannedRun, draft: Path) -> None:
    """A file that is edited while the sweep goes on would put two scenarios into one table."""
    # The child's import path has its links resolved, so it may know a shipped profile by another name.
    planned = {Path(file).resolve(): digest for file, digest in run.inputs.items()}
    with suppress(InputError):
        for file, digest in read_json(draft / "manifest.json").get("inputs", {}).items():
            if planned.get(Path(file).resolve()) != digest:
                raise RunError(f"{file} was changed during the sweep; put it back as it was")
