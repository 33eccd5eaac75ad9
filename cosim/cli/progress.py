"""A progress bar with the time left, on standard error. Where that is no terminal, a fast-forward prints lines."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskID, TaskProgressColumn, TextColumn, TimeRemainingColumn

_LONG_S = 120
_SETTLED_S = 5  # an estimate from less time than this is mostly start-up
_FIRST_LINE_S = 5
_NEXT_LINE_S = 15


@contextmanager
def progress_bar(advice_if_long: str | None = None) -> Iterator[Callable[[str, float], None]]:
    """Yields a function that takes a phase and its share done. The advice is given once, if simulating looks long."""
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    phases: dict[str, tuple[TaskID, float, float]] = {}
    line_due_s = _FIRST_LINE_S
    bar = Progress(*columns, TextColumn("left"), console=console, transient=True, disable=not console.is_terminal)
    # Older releases of Rich print a blank line at the end of a disabled bar.
    with bar if console.is_terminal else nullcontext():

        def update(phase: str, done: float) -> None:
            nonlocal advice_if_long, line_due_s
            if phase not in phases:
                phases[phase] = bar.add_task(phase, total=1), time.monotonic(), done
            task, began_s, done_then = phases[phase]
            bar.update(task, completed=done)
            elapsed_s = time.monotonic() - began_s
            if done <= done_then:
                return
            left_s = elapsed_s * (1 - done) / (done - done_then)
            if phase == "fast-forward" and not console.is_terminal and elapsed_s >= line_due_s and done < 1:
                console.print(f"{phase}: {int(100 * done)}% after {elapsed_s:.0f} s")
                line_due_s = int(elapsed_s) + _NEXT_LINE_S
            if advice_if_long and phase == "simulate" and elapsed_s > _SETTLED_S and left_s > _LONG_S:
                console.print(f"About {left_s / 60:.0f} minutes are left. {advice_if_long}")
                advice_if_long = None

        yield update
