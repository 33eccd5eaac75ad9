"""What the parts of the roadside pass to each other: a vehicle's need, an attempt to meet it, and its messages."""

import random
import typing
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from cosim.base.agenda import Timer
from cosim.plugins import Ints, Session, Step, Vehicle, Verdict
from cosim.workers.backlog import Task

# The parties that sent a message and opened it; its bytes; and when it arrived, and the work began and ended.
StepTaken = tuple[str, str, int, int, int, int]


class Transmit(typing.Protocol):
    """Hands a frame to the radio, and returns its number. `on_end` is told the receivers, and the MAC's tries."""

    def __call__(
        self,
        station: int,
        time_ns: int,
        size: int,
        on_end: Callable[[Ints, int], None],
        measured: bool,
        hostile: bool,
        to: int,
    ) -> int: ...


@dataclass(eq=False, slots=True)
class Content:
    """A message's bytes, once the workers have done the `task` that makes them."""

    data: bytes = b""
    task: Task | None = None


@dataclass(eq=False, slots=True)
class Need:
    """A vehicle's want of one grant, until it gets one, is refused, or moves on."""

    vehicle: Vehicle
    station: int
    region: int
    cause: str
    start_ns: int
    measured: bool  # it arose in the measured time, so the run follows it to its end
    counted: bool  # and inside metrics.area, so it is in the summary
    key: int  # of its random stream
    is_open: bool = True
    discovered_ns: int | None = None  # when it first knew an RSU
    first_ns: int = 0  # when its first attempt began
    attempts: int = 0
    awaited: "list[Attempt]" = field(default_factory=list)  # those whose answers the vehicle would still take
    rsu: int | None = None  # the last that it asked
    avoided: int | None = None  # one that did not answer
    timeout_ns: int = 0  # when it will begin again
    timer: Timer | None = None  # for that
    _rng: random.Random | None = None

    @property
    def rng(self) -> random.Random:
        """Made on first use. A generator takes 2.5 kB, and in a cold start every vehicle waits with a need."""
        if self._rng is None:
            self._rng = random.Random(self.key)
        return self._rng


@dataclass(eq=False, slots=True)
class Attempt:
    """A session, with what its decisions do not see. One that an attacker has started meets no `need`."""

    session: Session
    need: Need | None
    next_steps: dict[str, int | None]  # by party, the place of the step for which it awaits a message
    steps: list[StepTaken]
    is_granted: bool = False  # by its latest decision


@dataclass(frozen=True, slots=True)
class Attack:
    """How an attacker came by a message, and the verdict that it expects, if it states one."""

    forged: bool
    verdict: Verdict | None
    measured: bool


@dataclass(eq=False, slots=True)
class Message:
    """What one step sends to another. To an attacker, it is a `plugins.Overheard`."""

    step: Step  # that sends it
    sender: int
    addressee: int  # over the backhaul, both are the RSU
    bytes: int
    attempt: Attempt
    place: int  # of the step that opens it
    sent_ns: int
    state: Any  # the session's, as it was sent
    content: Content | None
    attack: Attack | None = None
    received_ns: int = 0
