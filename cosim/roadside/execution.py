"""An exchange's cryptography, for real. The workers make and open each message, and have to bear its decision out.

The loop does not wait for them. A step's job is given as it is decided, and follows the job that makes what it opens.
"""

import struct
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from msgspec.msgpack import encode

from cosim.base.errors import RunError
from cosim.base.units import S
from cosim.plugins import Answer, Context, Exchange, Job, Session, Step, Turn, Verdict
from cosim.roadside.messages import Content
from cosim.workers.backlog import Task
from cosim.workers.interface import Workers

_ANNOUNCEMENT = struct.Struct(">IIddq")  # the RSU, its region, x, y and the time
_NOTHING = Content()
_JOBS_BETWEEN_LOOKS = 32  # a warm start gives thousands in one window, and the workers should not wait for its end


@dataclass(frozen=True, slots=True)
class _Decided:
    """What a job's answer has to bear out."""

    name: str
    time_ns: int
    size: int
    verdict: Verdict = Verdict.ACCEPTED
    refuses: bool = False
    facts: object = None


class _Kept(dict[str, bytes]):
    """`Session.kept`. To look a party up is to wait for the steps that it has taken so far."""

    def __init__(self, workers: Workers, kept: dict[str, bytes]) -> None:
        super().__init__(kept)
        self._workers = workers
        self.last_steps: dict[str, list[Task]] = {}  # by party, none or one

    def __getitem__(self, party: str) -> bytes:
        self._workers.wait(self.last_steps.get(party, ()))
        return super().__getitem__(party)

    def __reduce__(self) -> tuple[object, ...]:
        """A protocol that copies its session gets a plain dict, and no copy of the workers."""
        return dict, (dict(self),)


class Execution:
    """Each method returns a message's `Content`. Unless the workers `may_lag`, it has its bytes as the window ends."""

    def __init__(self, context: Context, exchange: Exchange, workers: Workers, may_lag: bool) -> None:
        self._context = context
        self._exchange = exchange
        self._workers = workers
        self._may_lag = may_lag
        self._given = 0
        self._unrecorded: list[tuple[int, str, int, Content]] = []

    def announcement(self, station: int, region: int, x: float, y: float, time_ns: int) -> Content:
        size = self._exchange.announcement_bytes(region)
        if job := self._exchange.announce(region, x, y):
            turn = partial(Turn, vehicle=-1, rsu=station, received_ns=time_ns, time_ns=time_ns)
            return self._give(job, _NOTHING, turn, _Decided("announcement", time_ns, size))
        return Content(_ANNOUNCEMENT.pack(station, region, x, y, time_ns).ljust(size, b"\0")[:size])

    def step(
        self, step: Step, session: Session, opened: Content | None, verdict: Verdict, size: int, done_ns: int
    ) -> Content:
        """A step has been decided. It opens one message with this verdict, and makes one of `size`, which may be 0."""
        job = self._exchange.job(step, session)
        accepted = verdict == Verdict.ACCEPTED
        facts = self._exchange.facts(step, session) if accepted else None
        decided = _Decided(step.name, done_ns, size, verdict, accepted and session.refused, facts)
        if not isinstance(kept := session.kept, _Kept):
            session.kept = kept = _Kept(self._workers, kept)
        return self._give(job, opened or _NOTHING, _turn(session, done_ns), decided, kept, step.by)

    def forgery(
        self, step: Step, session: Session, overheard: Content | None, size: int, make: Callable[[bytes], bytes] | None
    ) -> Content:
        """An attacker's message in place of a step's: of its own making, or the exchange's forgery, or random bytes."""
        now_ns = self._context.now_ns
        source = overheard or _NOTHING
        decided = _Decided(f"forged {step.name}", now_ns, size)
        if make:  # the attacker's own function, which runs in this process
            self._workers.wait(_tasks(source))
            return Content(self._borne_out(decided, Answer(make(source.data))))
        if job := self._exchange.forge(step, session):
            return self._give(job, source, _turn(session, now_ns), decided)
        return Content(self._context.rng("forgery", session.station, now_ns).randbytes(size))

    def record(self, frame: int, kind: str, time_ns: int, content: Content | None) -> None:
        """For the table `frames`."""
        if content and self._context.settings.output.frames:
            self._unrecorded.append((frame, kind, time_ns, content))

    def end_window(self) -> None:
        if rows := self._unrecorded:
            self._unrecorded = []
            self._workers.in_turn(partial(self._add_rows, rows), _tasks(*(content for *_, content in rows)))
        if self._may_lag:
            self._workers.keep_up()
        else:
            self._workers.drain()

    def _give(
        self,
        job: Job,
        source: Content,
        turn: Callable[[bytes, bytes], Turn],
        decided: _Decided,
        kept: _Kept | None = None,
        party: str = "",
    ) -> Content:
        """`turn` takes the source's bytes and what the party has kept. Only a step's job has a party."""
        made = Content()

        def first() -> Turn:
            return turn(source.data, b"" if kept is None else kept.get(party, b""))

        def then(answer: Answer) -> None:
            made.data = self._borne_out(decided, answer)
            if kept is not None:
                self._workers.executed.steps += 1
                if decided.verdict == Verdict.ACCEPTED:
                    kept[party] = answer.keep

        last_steps = {} if kept is None else kept.last_steps
        made.task = self._workers.give(job, then, [*_tasks(source), *last_steps.get(party, ())], first)
        last_steps[party] = [made.task]
        self._given += 1
        if self._may_lag and self._given % _JOBS_BETWEEN_LOOKS == 0:
            self._workers.keep_up()
        return made

    def _borne_out(self, decided: _Decided, answer: Answer) -> bytes:
        """The answer's frame."""
        if fault := _fault(decided, answer):
            raise RunError(
                f"real cryptography does not bear out the {decided.name} of security.scheme="
                f"{self._context.protocol.name} at {decided.time_ns / S:.6f} s: {fault}"
            )
        return bytes(answer.frame)

    def _add_rows(self, rows: list[tuple[int, str, int, Content]]) -> None:
        for frame, kind, time_ns, content in rows:
            self._context.add_row("frames", frame=frame, kind=kind, time_s=time_ns / S, data=content.data)


def _tasks(*contents: Content) -> list[Task]:
    return [content.task for content in contents if content.task]


def _turn(session: Session, time_ns: int) -> Callable[[bytes, bytes], Turn]:
    vehicle = session.vehicle.number
    return partial(Turn, vehicle=vehicle, rsu=session.rsu, received_ns=session.received_ns, time_ns=time_ns)


def _fault(decided: _Decided, answer: object) -> str | None:
    if not (isinstance(answer, Answer) and isinstance(answer.frame, bytes | bytearray)):
        return "a job has to return an Answer, and be annotated so, and an attacker's function has to return bytes"
    if answer.verdict != decided.verdict:
        return f"its verdict on what it opened is {answer.verdict.reason}, and {decided.verdict.reason} was decided"
    if answer.refuses != decided.refuses:
        return "it refuses the vehicle, against the decision" if answer.refuses else "it does not refuse the vehicle"
    if len(answer.frame) != decided.size:
        return f"it has {len(answer.frame)} bytes, and {decided.size} were decided"
    if decided.verdict == Verdict.ACCEPTED and encode(answer.facts) != encode(decided.facts):
        return f"it reports the facts {answer.facts!r:.200}, and {decided.facts!r:.200} were decided"
    return None
