"""The work that has been given and is not done yet: what waits for what, and how long it will all take."""

from collections import Counter, deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

_UNTIMED_S = 0.1  # for a kind of job of which none is done yet; dear, so that few of them pile up
_CARRIAGE_S = 20e-6  # added to each job's own time, so that no number of jobs counts as nothing
_NEWEST_WEIGHT = 1 / 8


@dataclass(eq=False, slots=True)
class Task:
    """A job from when it is given until it has its `result`. One without a `method` is only a call of `then`."""

    method: str = ""
    role: int | None = None
    arguments: bytes | Callable[[], bytes] = b""  # encoded; a function is called once the task waits for no other
    then: Callable[[Any], None] | None = None  # is told the result
    is_urgent: bool = True
    is_done: bool = False
    result: Any = None
    awaited: int = 0
    followers: "list[Task]" = field(default_factory=list)


class Backlog:
    """Passes each task to `release` when those that it comes after are done, and its role's earlier ones released."""

    def __init__(self, release: Callable[[Task], None]) -> None:
        self._release = release
        self._held: dict[int, deque[Task]] = {}  # by role, from its first task that has to wait
        self._open: Counter[str] = Counter()  # by method
        self._costs_s: dict[str, float] = {}

    def __bool__(self) -> bool:
        return any(self._open.values())

    def cost_s(self, method: str) -> float:
        """What such a job has taken of late."""
        return self._costs_s.get(method, _UNTIMED_S) + _CARRIAGE_S

    def total_s(self) -> float:
        return sum(count * self.cost_s(method) for method, count in self._open.items() if method)

    def count(self, task: Task) -> Task:
        """In place of `add`, for a task that the caller puts ahead of all others."""
        self._open[task.method] += 1
        return task

    def add(self, task: Task, after: Iterable[Task] = ()) -> Task:
        self._open[task.method] += 1
        for earlier in after:
            if not earlier.is_done:
                earlier.followers.append(task)
                task.awaited += 1
        if task.role is not None and (task.awaited or task.role in self._held):
            self._held.setdefault(task.role, deque()).append(task)
        elif task.method and not task.awaited:
            self._release(task)
        elif not task.awaited:
            self._close(task)
        return task

    def finish(self, task: Task, result: Any, cpu_s: float) -> None:
        before_s = self._costs_s.get(task.method, cpu_s)
        self._costs_s[task.method] = before_s + _NEWEST_WEIGHT * (cpu_s - before_s)
        task.result = result
        self._close(task)

    def _close(self, first: Task) -> None:
        closing = [first]  # and no recursion, since calls may follow each other by the thousand
        for task in closing:
            if task.then:
                task.then(task.result)
            task.is_done = True
            task.then = None
            task.arguments = b""
            self._open[task.method] -= 1
            for follower in task.followers:
                follower.awaited -= 1
                if follower.awaited:
                    continue
                if not follower.method:
                    closing.append(follower)
                elif follower.role is None:
                    self._release(follower)
                else:
                    self._release_role(follower.role)
            task.followers.clear()

    def _release_role(self, role: int) -> None:
        held = self._held[role]
        while held and not held[0].awaited:
            self._release(held.popleft())
        if not held:
            del self._held[role]
