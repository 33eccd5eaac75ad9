"""Streams jobs to the workers, and replaces one that dies or hangs without changing a byte.

There is no thread. Answers are taken and work is sent whenever the run calls in, and each worker is left with enough
to last until the next call.
"""

import math
import sys
import time
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
from msgspec.msgpack import encode

from cosim.base import children, discovery, modules
from cosim.base.background import cores_to_use
from cosim.base.errors import InputError, RunError
from cosim.settings.model import WorkerSettings
from cosim.workers import messages as m
from cosim.workers.backlog import Backlog, Task
from cosim.workers.crypto import Crypto, Job, signature
from cosim.workers.interface import Executed, Workers
from cosim.workers.switchboard import Switchboard, Worker

_POLL_S = 0.1
_START_S = 120  # for a worker that is at work, importing its libraries on a crowded machine
_REPLACEMENTS_IN_A_ROW = 3  # for each worker, before the fault is taken to be in the work
_REMOVAL = encode((None,))  # the arguments of the `install` that removes a role

# In a worker's processor time.
_BACKLOG_S = 1.5  # for each worker, the most that the run may be ahead: Ctrl-C waits for it, and it takes memory
_CHUNK_S = 0.02  # long enough that its two messages cost next to nothing
_SUPPLY_S = 0.25  # sent ahead while the run is busy elsewhere; what has been sent cannot be overtaken or shared out
_LEAST_CHUNKS = 2  # one at work and one at hand
_MOST_CHUNKS = 64  # far below the number of messages at which ZeroMQ drops them


def _import_folder(crypto: type[Crypto]) -> str:
    """Where a worker finds the class, if its package is not installed."""
    file = getattr(sys.modules[crypto.__module__], "__file__", None)
    if crypto.__module__ == "__main__" or "<locals>" in crypto.__qualname__ or not file:
        raise InputError(
            f"workers cannot import {crypto.__name__}: define it at the top of a module that your program imports, "
            "or set security.execution=modelled"
        )
    return str(Path(file).absolute().parents[crypto.__module__.count(".") + (Path(file).stem == "__init__")])


def _sources(crypto: type[Crypto]) -> dict[str, dict[str, str]]:
    """The code that workers may run beside the simulator's own: the class's, and a ring signature that it loads.

    A class from a file is listed by its key as well, since its module may have another name in a worker.
    """
    signatures = (entry.module for entry in discovery.entries(discovery.RING_SIGNATURES))
    used = [crypto.__module__, *(module for module in signatures if module in sys.modules)]
    named = {module: module for module in used} | {entry.key: entry.module for entry in discovery.given().entries}
    return {name: modules.sources_of([module]).files for name, module in named.items()}


class _Chunk(NamedTuple):
    tasks: list[Task]
    orders: list[m.Order]
    cost_s: float


@dataclass
class _Share:
    """One worker's part of the work. If the worker is lost, it passes to the one that is started in its place."""

    roles: tuple[set[int], set[int]] = field(default_factory=lambda: (set(), set()))  # the even and the odd
    unsent: deque[Task] = field(default_factory=deque)
    sent: deque[_Chunk] = field(default_factory=deque)
    losses: int = 0  # since it last got on

    @property
    def sent_s(self) -> float:
        return sum(chunk.cost_s for chunk in self.sent)


class Pool(Workers):
    """A role stays with one worker, which keeps its tables warm. The pool keeps the role's last answered memory."""

    def __init__(self, settings: WorkerSettings, crypto: type[Crypto], public: bytes, secret: int, work: Path) -> None:
        self._crypto: type = crypto
        name = f"{crypto.__module__}:{crypto.__qualname__}"
        files = [str(file) for file in discovery.given().files]
        setup = m.Setup(name, _import_folder(crypto), public, secret, _sources(crypto), files)
        self.executed = Executed()
        self._settings = settings
        self._memories: dict[int, bytes] = {}  # as the arguments of `install`
        self._shares: dict[Worker, _Share] = defaultdict(_Share)
        self._homes: dict[int, _Share] = {}  # also of a removed role, whose next install must not overtake the removal
        self._backlog = Backlog(self._queue)
        self._urgent: deque[Task] = deque()  # these two are for any worker
        self._patient: deque[Task] = deque()
        self._last_turn = Task(is_done=True)
        self._fault: BaseException | None = None
        self._board = Switchboard(settings, setup, work / "workers.log")
        for _ in range(cores_to_use(settings.count)):
            self._board.start_local()

    def wait_until_ready(self) -> None:
        deadline_s = time.monotonic() + self._settings.wait_s
        while (joined := sum(not worker.process for worker in self._board.workers)) < self._settings.remote:
            if time.monotonic() > deadline_s:
                raise RunError(
                    f"{joined} of {self._settings.remote} remote workers joined at {self._settings.listen} "
                    f"within workers.wait_s = {self._settings.wait_s:g}"
                    + (f". One was refused: {self._board.refusal}" if self._board.refusal else "")
                )
            self._attend(_POLL_S)
        self._await(lambda: all(worker.greeted for worker in self._board.workers))

    def install(self, role: int, memory: Any) -> None:
        if memory is not None:
            self._home(role).roles[role % 2].add(role)
        elif role in self._homes:
            self._homes[role].roles[role % 2].discard(role)
        else:
            return
        self._backlog.add(Task("install", role, encode((memory,))))

    def give(
        self,
        job: Job,
        then: Callable[[Any], None] | None = None,
        after: Iterable[Task] = (),
        first: Callable[[], object] | None = None,
        is_urgent: bool = True,
    ) -> Task:
        method, arguments, role = job
        encoded = _encoded_later(first, arguments) if first else encode(arguments)
        return self._backlog.add(Task(method, role, encoded, then, is_urgent), after)

    def in_turn(self, action: Callable[[], None], after: Iterable[Task] = ()) -> Task:
        with self._ending_on_fault():
            self._last_turn = self._backlog.add(Task(then=lambda _: action()), (self._last_turn, *after))
        return self._last_turn

    def keep_up(self) -> None:
        self._attend(0)
        self._await(lambda: self._backlog.total_s() <= _BACKLOG_S * len(self._board.workers))
        self._attend(0, _SUPPLY_S)

    def wait(self, tasks: Iterable[Task]) -> None:
        for task in tasks:
            while not task.is_done:
                self._attend(_POLL_S)

    def drain(self) -> None:
        self._await(lambda: not self._backlog)

    def close(self) -> None:
        self._board.close()

    def _await(self, is_reached: Callable[[], bool]) -> None:
        while not is_reached():
            self._attend(_POLL_S)

    def _attend(self, timeout_s: float, supply_s: float = 0) -> None:
        """Send what can be sent, take the answers that come within the time, and look for lost workers."""
        with self._ending_on_fault():
            self._supply(supply_s)
            began_s = time.monotonic()
            for worker, answer in self._board.listen(timeout_s):
                if isinstance(answer, m.Failed):
                    raise RunError(f"a crypto worker failed: {answer.cause}")
                self._take(self._shares[worker], answer)
            # Capped, so that a run which was suspended does not blame its workers.
            self._watch(min(time.monotonic() - began_s, 2 * timeout_s))

    @contextmanager
    def _ending_on_fault(self) -> Iterator[None]:
        """A fault leaves tasks that will never be done, so whoever would wait for them gets the fault again."""
        if self._fault:
            raise self._fault
        try:
            yield
        except BaseException as error:
            self._fault = error
            raise

    # Sending.

    def _queue(self, task: Task) -> None:
        if task.role is not None:
            self._home(task.role).unsent.append(task)
        else:
            (self._urgent if task.is_urgent else self._patient).append(task)

    def _home(self, role: int) -> _Share:
        if role not in self._homes:
            # Vehicles and regions are balanced apart, since only vehicles have work in every window.
            shares = [self._shares[worker] for worker in self._board.workers]
            self._homes[role] = min(shares, key=lambda share: len(share.roles[role % 2]))
        return self._homes[role]

    def _supply(self, supply_s: float) -> None:
        """Send chunks, each to the worker that has least, until all have enough or nothing is left for them."""
        hungry = [worker for worker in self._board.workers if worker.greeted]
        equal_part = math.ceil(len(self._urgent) / max(1, len(hungry)))
        while hungry:
            worker = min(hungry, key=lambda each: self._shares[each].sent_s)
            share = self._shares[worker]
            queue = self._urgent or share.unsent or self._patient
            has_enough = len(share.sent) >= (_LEAST_CHUNKS if share.sent_s >= supply_s else _MOST_CHUNKS)
            if has_enough or not queue:
                hungry.remove(worker)
            else:
                share.sent.append(self._chunk(queue, equal_part if queue is self._urgent else len(queue)))
                worker.send(m.Work(share.sent[-1].orders))

    def _chunk(self, queue: deque[Task], most: int) -> _Chunk:
        tasks: list[Task] = []
        orders = []
        cost_s = 0.0
        while queue and cost_s < _CHUNK_S and len(tasks) < most:
            task = queue.popleft()
            if not isinstance(task.arguments, bytes):
                task.arguments = task.arguments()
            tasks.append(task)
            orders.append(m.Order(task.method, task.role, task.arguments))
            cost_s += self._backlog.cost_s(task.method)
        return _Chunk(tasks, orders, cost_s)

    # Answers.

    def _take(self, share: _Share, done: m.Done) -> None:
        tasks, orders, _ = share.sent.popleft() if share.sent else _Chunk([], [], 0)
        if len(tasks) != len(done.outcomes):
            raise RunError(f"a crypto worker answered {len(done.outcomes)} of {len(tasks)} jobs")
        for task, order, outcome in zip(tasks, orders, done.outcomes, strict=True):
            is_install = order.method == "install"
            memory = order.arguments if is_install else outcome.memory
            if memory and order.role is not None:
                self._memories[order.role] = memory
                if memory == _REMOVAL:
                    del self._memories[order.role]
            if not is_install:
                share.losses = 0
            self._backlog.finish(task, None if is_install else self._result(order, outcome), outcome.cpu_s)

    def _result(self, order: m.Order, outcome: m.Outcome) -> Any:
        method = order.method
        try:
            result = signature(self._crypto, method, order.role is not None).result.decode(outcome.result)
        except msgspec.DecodeError as error:
            raise RunError(f"{self._crypto.__name__}.{method} did not return what it declares: {error}") from None
        self.executed.add(method, result, outcome.cpu_s)
        return result

    # Lost workers.

    def _watch(self, waited_s: float) -> None:
        """Only the time for which the run has waited counts as a worker's silence."""
        self.executed.workers = max(self.executed.workers, len(self._board.workers))
        for worker in list(self._board.workers):
            if self._shares[worker].sent or not worker.greeted:
                worker.silent_s += waited_s
                if not worker.greeted and worker.vitals and worker.vitals.at_work():
                    worker.starting_s += waited_s
                    worker.silent_s = 0
                endless = not worker.greeted and worker.starting_s > max(_START_S, self._settings.timeout_s)
                dead = worker.process is not None and worker.process.poll() is not None
                if dead or endless or worker.silent_s > self._settings.timeout_s:
                    self._replace(worker, "died" if dead else "hung")

    def _replace(self, worker: Worker, fate: str) -> None:
        """The new worker sets the roles up from their last answered memory, and does again all that came after."""
        share = self._shares.pop(worker)
        share.losses += 1
        if share.losses > _REPLACEMENTS_IN_A_ROW:
            output = children.last_output(self._board.log) or "none"
            raise RunError(f"crypto workers {fate} {share.losses} times in a row. Their last output: {output}")
        installs = [
            self._backlog.count(Task("install", role, memory))
            for role, memory in self._memories.items()
            if self._homes[role] is share
        ]
        share.unsent = deque([*installs, *(task for chunk in share.sent for task in chunk.tasks), *share.unsent])
        share.sent.clear()
        self._board.dismiss(worker, "it did not answer in time, and was replaced")
        self._shares[self._board.start_local()] = share
        self.executed.workers_replaced += 1


def _encoded_later(first: Callable[[], object], others: Iterable[object]) -> Callable[[], bytes]:
    """The other arguments are encoded now, since the objects that they come from move on with the run."""
    encoded = [msgspec.Raw(encode(argument)) for argument in others]
    return lambda: encode((first(), *encoded))
