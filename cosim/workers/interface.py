"""What the engine needs from whatever hosts the roles, and the host that needs no process."""

import statistics
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Protocol

from cosim.workers.backlog import Task
from cosim.workers.crypto import Crypto, Job, call

_BATCHES_KEPT = 200


@dataclass
class Executed:
    """Real operations, as the workers reported them."""

    signed: int = 0
    verified: int = 0
    steps: int = 0  # of exchanges
    cpu_s: float = 0.0
    workers: int = 0
    workers_replaced: int = 0
    _batches_s: dict[int, deque[float]] = field(default_factory=dict)

    def add(self, method: str, result: Any, cpu_s: float) -> None:
        self.cpu_s += cpu_s
        self.signed += method.startswith("sign")
        if method == "verify":
            self.verified += len(result)
            if not any(result):
                self._batches_s.setdefault(len(result), deque(maxlen=_BATCHES_KEPT)).append(cpu_s)

    def record(self) -> dict[str, Any]:
        """For the manifest. `batch_ms` is the median processor time of the last good batches, by size."""
        batch_ms = {str(size): 1000 * statistics.median(times) for size, times in sorted(self._batches_s.items())}
        return {name: value for name, value in vars(self).items() if name[0] != "_"} | {"batch_ms": batch_ms}


class Workers(Protocol):
    """Whatever does a protocol's jobs. Each role's are done in the order given, with its installs among them.

    Callbacks run on the caller's thread, within these methods. What one of them raises ends all work.
    """

    executed: Executed

    def install(self, role: int, memory: Any) -> None:
        """Set a role up from its memory, or with None, remove it."""

    def give(
        self,
        job: Job,
        then: Callable[[Any], None] | None = None,
        after: Iterable[Task] = (),
        first: Callable[[], object] | None = None,
        is_urgent: bool = True,
    ) -> Task:
        """Have a job done once the tasks `after` are, and tell `then` its result.

        `first` is called when those are done, for an argument that goes before the job's own.
        """

    def in_turn(self, action: Callable[[], None], after: Iterable[Task] = ()) -> Task:
        """Call `action` once these tasks are done, and every action that was given before it."""

    def keep_up(self) -> None:
        """Take the answers that have come, and hand out more work. This waits only while the backlog is full."""

    def wait(self, tasks: Iterable[Task]) -> None:
        """Until these are done."""

    def drain(self) -> None:
        """Wait until all is done."""

    def close(self) -> None: ...

    def run(self, jobs: Sequence[Job]) -> list[Any]:
        """Give the jobs, and wait for their results."""
        tasks = [self.give(job) for job in jobs]
        self.wait(tasks)
        return [task.result for task in tasks]


class InProcess(Workers):
    """For the `modelled` execution, in which a protocol may still call its `Crypto`. That is made on first use.

    Each job is done as it is given.
    """

    def __init__(self, crypto: Callable[[], Crypto]) -> None:
        self.executed = Executed()
        self._crypto = cache(crypto)

    def install(self, role: int, memory: Any) -> None:
        call(self._crypto(), "install", (memory,), role)

    def give(
        self,
        job: Job,
        then: Callable[[Any], None] | None = None,
        after: Iterable[Task] = (),
        first: Callable[[], object] | None = None,
        is_urgent: bool = True,
    ) -> Task:
        method, arguments, role = job
        result = call(self._crypto(), method, (first(), *arguments) if first else arguments, role)
        if then:
            then(result)
        return Task(is_done=True, result=result)

    def in_turn(self, action: Callable[[], None], after: Iterable[Task] = ()) -> Task:
        action()
        return Task(is_done=True)

    def keep_up(self) -> None:
        """There is no backlog."""

    def wait(self, tasks: Iterable[Task]) -> None:
        """They are done."""

    def drain(self) -> None:
        """All is done."""

    def close(self) -> None:
        """There is nothing to stop."""
