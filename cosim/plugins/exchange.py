"""An exchange between a vehicle, an RSU and an authority, such as a handover, as a protocol describes it.

The protocol gives the steps. Finding an RSU, the radio, the queues, retries and renewals are the simulator's.
"""

import random
import typing
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Literal

from cosim.base import limits
from cosim.base.units import NEVER, from_s
from cosim.base.verdict import Verdict
from cosim.device.profile import MAX_COST_MS
from cosim.radio.interface import MAX_MESSAGE_BYTES
from cosim.released import Status
from cosim.workers.crypto import Job

if TYPE_CHECKING:
    from cosim.plugins.context import Context
    from cosim.records.vehicle import Vehicle

PARTIES = ("vehicle", "rsu", "authority")
CAUSES = ("join", "region")
ANNOUNCEMENT_BYTES = 32  # the RSU's number, its region's, its place and the time

_RENEW_AFTER = (0.7, 0.85)  # of a grant's life
_SHORTEST_LIFE_S = 0.1


@dataclass(frozen=True, slots=True)
class Decision:
    """What a party makes of a step, where that is not simply to work and send. It is known before any bytes exist."""

    refuse: bool = False
    """Turn the vehicle down. The refusal goes to the vehicle's next step, which ends the exchange."""
    bytes: int | None = None
    """The size of what it sends, in place of the usual one."""
    extra: float = 0
    """How many times it also spends the step's `extra_ms`."""
    verdict: Verdict = Verdict.ACCEPTED
    """On the message that it was sent. After any other than `ACCEPTED` it sends nothing, and goes on waiting."""


@dataclass(eq=False, slots=True)
class Session:
    """One attempt at an exchange, as its decisions see it. A retry is a new session."""

    vehicle: "Vehicle"
    station: int
    """The vehicle's."""
    region: int
    rsu: int
    """The station that the vehicle has asked."""
    rng: random.Random
    """For the decisions' draws. It follows from the seed."""
    needed_ns: int
    """When the vehicle came to need the exchange."""
    start_ns: int
    """When its first step began."""
    time_ns: int
    """When the present step began."""
    is_past: bool = False
    """Whether it took place before a warm start, off the air and in no time."""
    sent_ns: int = 0
    """When the message that the present step opens was first sent."""
    received_ns: int = 0
    """When that message arrived."""
    refused: bool = False
    """Whether an earlier step has refused the vehicle."""
    expires_ns: int | None = None
    """A decision may set when the grant runs out. Otherwise that is `lifetime_s` after the last step began."""
    state: Any = None
    """Free for one decision to tell the next what it has granted. Assign a new value; do not change the old."""
    kept: dict[str, bytes] = field(default_factory=dict)
    """With real cryptography, each party's last `Answer.keep`. It is there when the window's beacons are signed."""


@dataclass(frozen=True)
class Step:
    """One party works, and then sends a message to the party of the next step. The last step sends nothing."""

    by: Literal["vehicle", "rsu", "authority"]
    name: str
    """Of the step, of the message that it sends, and of the `Crypto`'s job that makes that message."""
    work_ms: float = 0
    """Processor time. For an RSU or the authority, the protocol is asked again under `device.rsu_profile`."""
    bytes: int = 0
    decide: Callable[[Session], Decision | None] | None = None
    """Called as the step begins, in every execution, for a step that may refuse, or that keeps a state."""
    extra_ms: float = 0
    """Work that only some decisions need, such as deriving a key that is not in a cache."""
    batch_ms: tuple[float, float] | None = None
    """For an RSU's step: two or more waiting messages cost the first time once, and the second for each."""
    rejects_replays: bool = True
    """For the RSU's first step: whether it can tell that it has had a message before. If not, it answers again."""


class Overheard(typing.Protocol):
    """An exchange's message, as an attacker has received it."""

    @property
    def step(self) -> Step:
        """The one that sent it."""

    @property
    def sender(self) -> int:
        """A station."""

    @property
    def addressee(self) -> int:
        """A station."""

    @property
    def bytes(self) -> int:
        """Its size."""


class Exchange:
    """Give one to `Protocol.exchange`. Subclass it only to depart from what its methods do.

    A vehicle needs the exchange at each of `when`: as it appears (`join`), and as it enters a region (`region`).
    Without `join`, it appears with a grant from somewhere else. It also renews a grant before `lifetime_s` is over.
    If the grant is `needed_to_sign`, a vehicle without one holds its beacons back.
    """

    grant = "credential"
    """The word for what a vehicle gets, in notes."""
    without_grant = Status.NO_CREDENTIAL
    """The status of a beacon that is held back for want of it."""
    hears_ahead = True
    """Whether a vehicle may ask an RSU that it heard before it crossed into that RSU's region."""
    context: "Context"
    """Set before the protocol's `start`."""

    def __init__(
        self,
        steps: Sequence[Step],
        when: Collection[str] = CAUSES,
        lifetime_s: float | None = None,
        needed_to_sign: bool = True,
        announcement_bytes: int = ANNOUNCEMENT_BYTES,
    ) -> None:
        self.steps = tuple(steps)
        self.when = (when,) if isinstance(when, str) else tuple(when)
        self.lifetime_s = lifetime_s
        self.needed_to_sign = needed_to_sign
        self._announcement_bytes = announcement_bytes
        if fault := self.fault_in(self.steps):
            raise ValueError(f"step {fault[0] + 1} {fault[1]}")
        if not set(self.when) <= set(CAUSES) or not (self.when or lifetime_s):
            raise ValueError(f"when has to hold {' or '.join(CAUSES)}, or both, not {when!r}")
        if lifetime_s is not None and not _SHORTEST_LIFE_S <= lifetime_s <= limits.TIME_S:
            raise ValueError(f"lifetime_s is from {_SHORTEST_LIFE_S} to {limits.TIME_S:,}, not {lifetime_s!r}")
        if announcement_bytes not in range(1, MAX_MESSAGE_BYTES + 1):
            raise ValueError(f"announcement_bytes is from 1 to {MAX_MESSAGE_BYTES}, not {announcement_bytes!r}")

    @staticmethod
    def fault_in(steps: Sequence[Step]) -> tuple[int, str] | None:
        """The place, from 0, of the first step that makes no sense, and why. The constructor raises for these."""
        if len(steps) < 2:
            return 0, "needs another after it: an exchange has at least a vehicle's step and an RSU's"
        if steps[0].by != "vehicle":
            return 0, "has to be the vehicle's, which begins an exchange. An RSU's announcement comes before it anyway"
        for place, (before, step) in enumerate(pairwise(steps), 1):
            if step.by not in PARTIES:
                return place, f"is by {step.by!r}, which is none of {', '.join(PARTIES)}"
            if step.by == before.by:
                return place, f"is by the {step.by}, like the step before it. Add up their work in one step"
            if "rsu" not in (before.by, step.by):
                return place, f"is by the {step.by}, which the {before.by} can reach only through a step of the rsu"
        for place, step in enumerate(steps):
            if place == len(steps) - 1 and step.bytes:
                return place, "is the last, so nobody would receive its bytes. Add the step that opens them"
            if place < len(steps) - 1 and step.bytes not in range(1, MAX_MESSAGE_BYTES + 1):
                return place, f"has to send from 1 to {MAX_MESSAGE_BYTES} bytes to the next step, not {step.bytes!r}"
            if not all(0 <= ms <= MAX_COST_MS for ms in (step.work_ms, step.extra_ms, *(step.batch_ms or ()))):
                return place, f"has a time that is not from 0 to {MAX_COST_MS:,} ms"
            if step.batch_ms and step.by != "rsu":
                return place, f"is by the {step.by}, and only an RSU's step can have a batch"
            if step.name in ("beacon", "announcement", *(earlier.name for earlier in steps[:place])):
                return place, f"is called {step.name}, and that name is taken"
        return None

    # In every execution.

    def announcement_bytes(self, region: int) -> int:
        """Called for each announcement of one of the region's RSUs."""
        return self._announcement_bytes

    def history(self, station: int, rng: random.Random) -> tuple[list[int], int]:
        """Called for a vehicle that appears with a grant: when it had its exchanges, and when the next is due."""
        now_ns = self.context.now_ns
        if self.lifetime_s is None:
            return [now_ns], NEVER
        cycle_ns = round(rng.uniform(*_RENEW_AFTER) * from_s(self.lifetime_s))
        asked_ns = now_ns - rng.randrange(cycle_ns)
        return [asked_ns], asked_ns + cycle_ns

    def renewal_ns(self, session: Session, done_ns: int) -> int:
        """Called when a session has completed at `done_ns`: when the vehicle is to begin the next."""
        if session.expires_ns is None or session.expires_ns >= NEVER:
            return NEVER
        renew_after = session.rng.uniform(*_RENEW_AFTER)
        if session.needed_ns <= self.context.span.present_ns:
            renew_after *= session.rng.random()  # or all who started together would renew together
        return done_ns + round(renew_after * max(0, session.expires_ns - done_ns))

    def judge(self, step: Step, session: Session, forged: bool) -> Decision:
        """Called before `decide` when an attacker's message reaches a step: one that it forged, or else a replay.

        Unless this accepts it, the step's work is spent and nothing else happens.
        """
        if forged:
            return Decision(verdict=Verdict.BAD_SIGNATURE)
        return Decision(verdict=Verdict.REPLAYED if step.rejects_replays else Verdict.ACCEPTED)

    def ended(self, row: Mapping[str, Any]) -> None:
        """Called as a window ends, with a row of the table `exchanges` for each vehicle that was served or gave up."""

    # With real cryptography.

    def job(self, step: Step, session: Session) -> Job:
        """Called after each decision: the job that bears it out. Its method gets a `Turn` before the arguments."""
        return Job(step.name, ())

    def facts(self, step: Step, session: Session) -> object:
        """Called with `job`, if the step accepts its message: what the worker has to report as `Answer.facts`."""
        return None

    def announce(self, region: int, x: float, y: float) -> Job | None:
        """Called for each announcement: the job that makes it. Without one, it holds the plain numbers."""
        return None

    def forge(self, step: Step, session: Session) -> Job | None:
        """Called when an attacker forges a step's message: the job that makes it. Without one, the bytes are random."""
        return None
