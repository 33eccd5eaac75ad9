"""A run's further cores: work that may lag behind the thread that gives it, and work that is shared out."""

import math
import os
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import ParamSpec

_P = ParamSpec("_P")
# Hand-overs: enough to ride out the writing of a table, and little enough to bound the memory.
MOST_BEHIND = 12
_MOST_CORES_BY_DEFAULT = 8


def cores(limit: Path = Path("/sys/fs/cgroup/cpu.max")) -> int:
    """How many this process may use. A container may see all of its host's, and have the time of only a few."""
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # Without a limit, the quota is "max".
        quota, period = map(int, limit.read_text(encoding="ascii").split())
        count = min(count, math.ceil(quota / period))
    return count


def cores_to_use(count: int | None) -> int:
    """A run's threads or workers, given its `workers.count`."""
    return min(cores(), _MOST_CORES_BY_DEFAULT) if count is None else count


class Background:
    """Does its work in the order given: in a thread if it is `threaded` and that `pays`, and else at once.

    The thread gets the work only at `hand_over`. So its Python can be timed to run while the giver's does not.
    """

    def __init__(self, threaded: bool) -> None:
        self._thread = ThreadPoolExecutor(1, "cosim-background") if threaded else None
        self._held: list[Callable[[], None]] = []
        self._given: deque[Future[None]] = deque()
        self.pays = True

    def do(self, work: Callable[_P, None], *arguments: _P.args, **named: _P.kwargs) -> None:
        if self._thread and self.pays:
            self._held.append(partial(work, *arguments, **named))
        else:
            self.catch_up()
            work(*arguments, **named)

    def hand_over(self) -> None:
        """Let the thread begin on what was given. This also raises what earlier work has raised."""
        given = self._given
        if self._thread and self._held:
            held, self._held = self._held, []
            given.append(self._thread.submit(_in_turn, held))
        while given and (given[0].done() or len(given) > MOST_BEHIND):
            given.popleft().result()

    def catch_up(self) -> None:
        """Wait for all that was given, and raise what it raised."""
        if self._held:
            self.hand_over()
        while self._given:
            self._given.popleft().result()

    def close(self) -> None:
        """Finish what was given. Later work is done at once."""
        try:
            self.catch_up()
        finally:
            if self._thread:
                self._thread.shutdown()
                self._thread = None


def _in_turn(works: list[Callable[[], None]]) -> None:
    for work in works:
        work()


class Team:
    """So many threads, of which the caller's is one. They gain only on long kernels, which release the GIL."""

    def __init__(self, size: int = 1) -> None:
        self.size = size
        self._others = ThreadPoolExecutor(max(1, size - 1), "cosim-team")

    def share(self, parts: Sequence[Callable[[], None]]) -> None:
        """Do all the parts, in any order. The caller takes back those that no other thread has begun."""
        first, *rest = parts
        given = [self._others.submit(part) for part in rest]
        try:
            first()
            for part, future in zip(rest, given, strict=True):
                part() if future.cancel() else future.result()
        except BaseException:
            wait(given)
            raise

    def close(self) -> None:
        self._others.shutdown()
