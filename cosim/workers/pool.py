"""Shares jobs out among the workers, and replaces one that dies or hangs without changing a byte."""

import sys
import time
from collections.abc import Sequence
from importlib.metadata import entry_points
from itertools import chain
from pathlib import Path
from typing import Any

import msgspec
from msgspec.msgpack import encode

from cosim.base import children, discovery, modules
from cosim.base.background import cores
from cosim.base.errors import InputError, RunError
from cosim.settings.model import WorkerSettings
from cosim.workers import messages as m
from cosim.workers.crypto import Crypto, Job, signature
from cosim.workers.interface import Executed
from cosim.workers.switchboard import Switchboard, Worker

_POLL_S = 0.1
_START_S = 120  # for a worker that is at work, importing its libraries on a crowded machine
_MOST_WORKERS_BY_DEFAULT = 8
_REPLACEMENTS_IN_A_ROW = 3  # for each worker, before the fault is taken to be in the work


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
    """The code that workers may run beside the simulator's own: the class's, and a ring signature that it loads."""
    signatures = (entry.module for entry in entry_points(group=discovery.RING_SIGNATURES))
    used = [crypto.__module__, *(module for module in signatures if module in sys.modules)]
    return {module: modules.sources_of([module]).files for module in used}


class Pool:
    """A role stays with one worker, which keeps its tables warm. The pool keeps the role's last memory."""

    def __init__(self, settings: WorkerSettings, crypto: type[Crypto], public: bytes, secret: int, work: Path) -> None:
        self._crypto: type = crypto
        name = f"{crypto.__module__}:{crypto.__qualname__}"
        setup = m.Setup(name, _import_folder(crypto), public, secret, _sources(crypto))
        self.executed = Executed()
        self._settings = settings
        self._memories: dict[int, bytes] = {}  # as the arguments of `install`
        self._homes: dict[int, Worker] = {}
        self._losses = 0
        self._board = Switchboard(settings, setup, work / "workers.log")
        for _ in range(min(cores(), _MOST_WORKERS_BY_DEFAULT) if settings.count is None else settings.count):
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
            self._attend(set())
        self._await_local()

    def install(self, role: int, memory: Any) -> None:
        if home := self._homes.pop(role, None):
            home.roles[role % 2].remove(role)
            home.spare.pop(role, None)
            home.unsent.append(m.Order("install", role, encode((None,))))
        if memory is not None:
            self._memories[role] = encode((memory,))
        else:
            self._memories.pop(role, None)

    def run(self, jobs: Sequence[Job]) -> list[Any]:
        orders = [m.Order(job.method, job.role, encode(job.arguments)) for job in jobs]
        outcomes: dict[int, m.Outcome] = {}
        self._losses = 0
        # What a lost worker had in hand is shared out again, to roles set up from their last memory.
        while len(outcomes) < len(jobs):
            self._await_local()
            shares = self._share({place: order for place, order in enumerate(orders) if place not in outcomes})
            sent = {worker: [*worker.unsent, *(orders[place] for place in places)] for worker, places in shares.items()}
            for worker, work in sent.items():
                worker.send(m.Work(work, list(worker.spare.values())))
                worker.unsent = []
                worker.spare = {}
                worker.silent_s = 0
            busy = set(sent)
            while busy:
                for worker, done in self._attend(busy):
                    self._note(sent[worker], done)
                    outcomes.update(zip(shares[worker], done.outcomes[-len(shares[worker]) :], strict=True))
        return [self._result(job, outcomes[place]) for place, job in enumerate(jobs)]

    def suggest(self, jobs: Sequence[Job]) -> None:
        for method, arguments, role in jobs:
            if role is not None:
                self._home(role).spare[role] = m.Order(method, role, encode(arguments))

    def close(self) -> None:
        self._board.close()

    def _share(self, jobs: dict[int, m.Order]) -> dict[Worker, list[int]]:
        """Which jobs each worker gets: its roles' own, and the others by their bytes, which tell a batch's cost."""
        shares: dict[Worker, list[int]] = {worker: [] for worker in self._board.workers}
        loads = dict.fromkeys(shares, 0)
        free = []
        for place, job in jobs.items():
            if job.role is None:
                free.append((len(job.arguments), place))
            else:
                home = self._home(job.role)
                shares[home].append(place)
                loads[home] += len(job.arguments)
        for size, place in sorted(free, reverse=True):
            worker = min(loads, key=loads.__getitem__)
            shares[worker].append(place)
            loads[worker] += size
        return {worker: sorted(places) for worker, places in shares.items() if places}

    def _note(self, work: list[m.Order], done: m.Done) -> None:
        if len(work) != len(done.outcomes):
            raise RunError(f"a crypto worker answered {len(done.outcomes)} of {len(work)} jobs")
        self.executed.cpu_s += done.spare_cpu_s
        for job, outcome in zip(work, done.outcomes, strict=True):
            if outcome.memory and job.role is not None:
                self._memories[job.role] = outcome.memory

    def _result(self, job: Job, outcome: m.Outcome) -> Any:
        try:
            result = signature(self._crypto, job.method, job.role is not None).result.decode(outcome.result)
        except msgspec.DecodeError as error:
            raise RunError(f"{self._crypto.__name__}.{job.method} did not return what it declares: {error}") from None
        self.executed.add(job.method, result, outcome.cpu_s)
        return result

    def _home(self, role: int) -> Worker:
        if role not in self._homes:
            # Vehicles and regions are balanced apart, since only vehicles have work in every window.
            home = min(self._board.workers, key=lambda worker: len(worker.roles[role % 2]))
            self._homes[role] = home
            home.roles[role % 2].add(role)
            home.unsent.append(m.Order("install", role, self._memories[role]))
        return self._homes[role]

    def _await_local(self) -> None:
        while not all(worker.greeted for worker in self._board.workers):
            self._attend(set())
        self.executed.workers = max(self.executed.workers, len(self._board.workers))

    def _attend(self, busy: set[Worker]) -> list[tuple[Worker, m.Done]]:
        """Listen briefly. A worker that finishes, or is lost, leaves `busy`."""
        began_s = time.monotonic()
        finished = []
        for worker, answer in self._board.listen(_POLL_S):
            if isinstance(answer, m.Failed):
                raise RunError(f"a crypto worker failed: {answer.cause}")
            if worker in busy:
                busy.remove(worker)
                finished.append((worker, answer))
        # Capped, so that a run which was suspended does not blame its workers.
        waited_s = min(time.monotonic() - began_s, 2 * _POLL_S)
        for worker in list(self._board.workers):
            if worker in busy or not worker.greeted:
                worker.silent_s += waited_s
                if not worker.greeted and worker.vitals and worker.vitals.at_work():
                    worker.starting_s += waited_s
                    worker.silent_s = 0
                endless = not worker.greeted and worker.starting_s > max(_START_S, self._settings.timeout_s)
                dead = worker.process is not None and worker.process.poll() is not None
                if dead or endless or worker.silent_s > self._settings.timeout_s:
                    busy.discard(worker)
                    self._replace(worker, "died" if dead else "hung")
        return finished

    def _replace(self, worker: Worker, fate: str) -> None:
        self._losses += 1
        if self._losses > _REPLACEMENTS_IN_A_ROW * len(self._board.workers):
            output = children.last_output(self._board.log) or "none"
            raise RunError(f"crypto workers {fate} {self._losses} times in a row. Their last output: {output}")
        for role in chain(*worker.roles):
            del self._homes[role]
        self._board.dismiss(worker, "it did not answer in time, and was replaced")
        self._board.start_local()
        self.executed.workers_replaced += 1
