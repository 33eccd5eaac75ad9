"""One attempt at an exchange, step by step: each party opens a message, works, and sends the next."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Protocol

from cosim.base.agenda import Agenda
from cosim.base.errors import RunError
from cosim.base.units import NEVER, from_ms, from_s
from cosim.plugins import Context, Decision, Exchange, ExchangeAttacker, Ints, Session, Step, Verdict
from cosim.plugins.exchange import PARTIES
from cosim.radio.interface import BROADCAST, MAX_MESSAGE_BYTES
from cosim.records.outcomes import Drop
from cosim.results.counters import OUTCOME_OFFSET, RELAYED
from cosim.results.recorder import Recorder
from cosim.roadside.execution import Execution
from cosim.roadside.messages import Attempt, Content, Message, Need, Transmit
from cosim.roadside.rsus import Queues, RsuSigners

_ACCEPTED = Verdict.ACCEPTED  # Python is slow to look an enum's member up
_AS_USUAL = Decision()
_SIZES = range(1, MAX_MESSAGE_BYTES + 1)
_ANSWERS_AHEAD = 4  # a vehicle allows for an RSU's work on so many messages
_MOST_EXTRA = 10**6
_COSTS_KEPT = 256


@dataclass(frozen=True)
class Parts:
    """What the roadside uses of a run."""

    context: Context
    agenda: Agenda
    exchange: Exchange
    steps: Sequence[Step]  # the exchange's, with those of RSU and authority at the RSUs' prices
    recorder: Recorder
    transmit: Transmit
    airtime_ns: Callable[[int], int]
    occupy: Callable[[int, int, bool], int]  # a vehicle's signer, as `Context.occupy_signer` but in nanoseconds
    rsus: RsuSigners
    real: Execution | None


class Owner(Protocol):
    """Whoever began an attempt, and is told how it goes."""

    def waits(self, need: Need, sent_ns: int, patience_ns: int) -> None:
        """The vehicle has sent a message, and the exchange should have gone on within that time."""

    def holds(self, session: Session) -> None:
        """From now on the vehicle has the grant."""

    def ends(self, need: Need, attempt: Attempt, done_ns: int) -> None:
        """The vehicle has been served or refused."""


class Sessions:
    """Takes every attempt through its steps."""

    def __init__(self, parts: Parts, owner: Owner) -> None:
        settings = parts.context.settings
        self._parts = parts
        self._owner = owner
        self._context = parts.context
        self._agenda = parts.agenda
        self._steps = steps = parts.steps
        self._counts = parts.recorder.exchanges.counts
        self._rsu_books = parts.recorder.rsus.signers
        self._queues = Queues(settings, steps)
        self._cost_ns = lru_cache(_COSTS_KEPT)(self._queues.cost_ns)
        self._wake_ns: dict[int, int] = {}  # by RSU, when a timer will next look at its queue
        self._hop_ns = from_ms(settings.revocation.backhaul_ms)
        self._is_unicast = settings.exchange.link == "unicast"
        self._parties = [step.by for step in steps]
        self._last = len(steps) - 1
        self._first_steps = {party: self.next_of(party, -1) for party in PARTIES}
        self._next_steps = [self.next_of(step.by, place) for place, step in enumerate(steps)]
        self._patience_ns = [self._patience_after(place) for place in range(len(steps))]
        self.is_overheard = False  # until an attacker on exchanges appears

    def next_of(self, party: str, place: int) -> int | None:
        """The place of the party's first step after this one."""
        return next((later for later in range(place + 1, len(self._steps)) if self._parties[later] == party), None)

    def attempt(self, session: Session, need: Need | None) -> Attempt:
        return Attempt(session, need, self._first_steps.copy(), [])

    def begin(self, attempt: Attempt, announcement: Content | None) -> None:
        """The vehicle does the first step."""
        self._at_vehicle(self._announced(attempt, announcement))

    def recall(self, attempt: Attempt, announcement: Content | None) -> None:
        """Do all the steps of a session that is in the past, off the air and in no time."""
        session = attempt.session
        message: Message | None = self._announced(attempt, announcement)
        while message:
            message.received_ns = session.start_ns
            decision = self._decide(message, session.start_ns)
            if attempt.is_granted:
                self._owner.holds(session)
            message = self._reply(message, decision, session.start_ns)

    def transmit(self, message: Message, time_ns: int) -> None:
        """Put a message on the air."""
        parts = self._parts
        attack = message.attack
        need = message.attempt.need
        measured = attack.measured if attack else bool(need and need.measured)
        counted = bool(need and need.counted and not attack)
        if counted:
            self._counts["frames"] += 1
            self._counts["bytes"] += message.bytes
        to = message.addressee if self._is_unicast else BROADCAST
        on_end = partial(self._aired, message, counted)
        frame = parts.transmit(message.sender, time_ns, message.bytes, on_end, measured, attack is not None, to)
        if parts.real:
            parts.real.record(frame, message.step.name, time_ns, message.content)

    # A message arrives.

    def _aired(self, message: Message, counted: bool, receivers: Ints, tries: int) -> None:
        stations = receivers.tolist()
        if tries > 1 and counted:
            self._counts["retries"] += tries - 1
        if message.addressee in stations:
            message.received_ns = self._agenda.now_ns
            if self._parties[message.place] == "vehicle":
                self._at_vehicle(message)
            elif message.addressee < self._context.rsus:
                self._at_rsu(message)
        if self.is_overheard and not message.attack:
            self._show_attackers(message, stations)

    def _show_attackers(self, message: Message, stations: list[int]) -> None:
        context = self._context
        if context.now_ns < context.span.start_ns:
            return
        for station in sorted(stations):
            attacker = context.attacker(context.vehicle(station)) if context.holders.item(station) >= 0 else None
            if isinstance(attacker, ExchangeAttacker):
                attacker.overhear(station, message)

    def _at_vehicle(self, message: Message) -> None:
        attempt = message.attempt
        need = attempt.need
        if not (need and attempt in need.awaited and self._is_awaited(message)):
            self._ignore(message)
            return
        decision = self._decide(message, message.received_ns)
        # A beacon that is generated while the last step is at work waits for the signer, and so gets the new grant.
        if attempt.is_granted:
            self._owner.holds(attempt.session)
        cost_ns = self._cost_ns(message.place, decision.extra)
        done_ns = self._parts.occupy(need.station, cost_ns, not attempt.is_granted)
        if message.place and decision.verdict == _ACCEPTED:
            need.awaited = [attempt]
        self._go_on(message, decision, done_ns - cost_ns, done_ns)

    def _at_rsu(self, message: Message) -> None:
        rsu = message.addressee
        message.received_ns = self._agenda.now_ns
        measured = self._context.span.holds(message.received_ns)
        self._rsu_books["requests"][rsu] += measured
        if self._queues.is_taken_at_once(message) and self._parts.rsus.free_ns(rsu) <= message.received_ns:
            self._work_at_rsu(rsu, [message])
        elif self._queues.add(message):
            self._serve(rsu)
        else:
            self._rsu_books["dropped"][rsu] += measured
            self._count_attack(message, Drop.QUEUE_FULL)

    def _serve(self, rsu: int) -> None:
        """Start on all that the RSU's cores can take now, and come back for the rest."""
        now_ns = self._agenda.now_ns
        while True:
            start_ns, place = self._queues.next(rsu, max(now_ns, self._parts.rsus.free_ns(rsu)))
            if start_ns > now_ns:
                break
            self._work_at_rsu(rsu, self._queues.take(rsu, place))
        if start_ns < NEVER and not now_ns < self._wake_ns.get(rsu, now_ns) <= start_ns:
            self._wake_ns[rsu] = start_ns
            self._agenda.at(start_ns, partial(self._serve, rsu))

    def _work_at_rsu(self, rsu: int, messages: list[Message]) -> None:
        now_ns = self._agenda.now_ns
        books = self._rsu_books
        batch: list[tuple[Message, Decision]] = []
        for message in messages:
            if message.attack and message.place == 1 and not self._is_awaited(message):
                message = self._in_a_new_session(message)
            is_awaited = self._is_awaited(message)
            if is_awaited:
                batch.append((message, self._decide(message, now_ns)))
            else:
                self._ignore(message)
            if self._context.span.holds(message.received_ns):
                books["taken"][rsu] += 1
                books["wait_ns"][rsu] += now_ns - message.received_ns
                books["rejected"][rsu] += not is_awaited or batch[-1][1].verdict != _ACCEPTED
        if batch:
            place = messages[0].place
            if len(batch) == 1:
                cost_ns = self._cost_ns(place, batch[0][1].extra)
            else:
                cost_ns = self._queues.batch_ns(place, [decision for _, decision in batch])
            done_ns = self._parts.rsus.run(rsu, now_ns, cost_ns, messages[0].received_ns)
            for message, decision in batch:
                self._go_on(message, decision, now_ns, done_ns)

    def _at_authority(self, message: Message) -> None:
        """It has processors enough for everybody."""
        message.received_ns = now_ns = self._agenda.now_ns
        decision = self._decide(message, now_ns)
        self._go_on(message, decision, now_ns, now_ns + self._cost_ns(message.place, decision.extra))

    def _is_awaited(self, message: Message) -> bool:
        return message.attempt.next_steps[self._parties[message.place]] == message.place

    def _ignore(self, message: Message) -> None:
        """A message for a session that is over, or has moved on, is known by its address, and costs nothing."""
        self._count_attack(message, Verdict.STALE if message.attack and message.attack.forged else Verdict.REPLAYED)

    def _in_a_new_session(self, message: Message) -> Message:
        """Any first message starts one, and only opening it shows that it is an attacker's."""
        rng = self._context.rng("replayed", message.sender, message.received_ns)
        session = replace(
            message.attempt.session, rng=rng, refused=False, expires_ns=None, state=message.state, kept={}
        )
        return replace(message, attempt=self.attempt(session, None))

    # Its step is decided.

    def _decide(self, message: Message, now_ns: int) -> Decision:
        attempt = message.attempt
        session = attempt.session
        step = self._steps[message.place]
        session.time_ns = now_ns
        session.sent_ns = message.sent_ns
        session.received_ns = message.received_ns
        attack = message.attack
        # The copy of a message that never arrived has been relayed, and is as good as the original.
        is_relayed = attack and not attack.forged and attempt.need is not None
        decision = _AS_USUAL
        if attack and not is_relayed:
            decision = self._checked(step, self._parts.exchange.judge(step, session, attack.forged))
            decision = decision if attack.verdict is None else replace(decision, verdict=attack.verdict)
        if step.decide and decision.verdict == _ACCEPTED:
            decision = self._checked(step, step.decide(session))
        attempt.is_granted = False
        if decision.verdict == _ACCEPTED:
            session.refused |= decision.refuse
            attempt.next_steps[step.by] = self._next_steps[message.place]
            attempt.is_granted = message.place == self._last and not session.refused
            if attempt.is_granted and session.expires_ns is None:
                lifetime_s = self._parts.exchange.lifetime_s
                session.expires_ns = NEVER if lifetime_s is None else now_ns + from_s(lifetime_s)
        if attack:
            is_relayed = is_relayed and decision.verdict == _ACCEPTED
            self._count_attack(message, RELAYED - OUTCOME_OFFSET if is_relayed else decision.verdict)
        return decision

    def _checked(self, step: Step, decision: object) -> Decision:
        if decision is None:
            return _AS_USUAL
        if not isinstance(decision, Decision):
            fault = f"has to be a Decision or None, not {decision!r:.40}"
        elif decision.bytes is not None and decision.bytes not in _SIZES:
            fault = f"sends {decision.bytes!r} bytes, and a message has 1 to {MAX_MESSAGE_BYTES}"
        elif not (0 <= decision.extra <= _MOST_EXTRA and isinstance(decision.verdict, Verdict)):
            fault = f"needs an extra from 0 to {_MOST_EXTRA:,} and a Verdict, and is {decision!r}"
        else:
            return decision
        raise RunError(f"the decision on the step {step.name} of security.scheme={self._context.protocol.name} {fault}")

    def _count_attack(self, message: Message, outcome: int) -> None:
        if message.attack and message.attack.measured:
            self._parts.recorder.tally.hostile_control(outcome)

    # The next message leaves.

    def _go_on(self, message: Message, decision: Decision, start_ns: int, done_ns: int) -> None:
        """A step works from `start_ns` to `done_ns`. Send what it makes, or end the exchange."""
        attempt = message.attempt
        need = attempt.need
        party = self._parties[message.place]
        reply = self._reply(message, decision, done_ns)
        if decision.verdict != _ACCEPTED:
            if need and not message.place:  # it has turned down the announcement, and no timer is running yet
                self._owner.waits(need, done_ns, self._patience_ns[0])
            return
        attempt.steps.append((message.step.by, party, message.bytes, message.received_ns, start_ns, done_ns))
        if not reply:
            if need and party == "vehicle":
                self._owner.ends(need, attempt, done_ns)
            elif need:
                self._agenda.at(done_ns, partial(self._end_elsewhere, need, attempt))
        elif "authority" in (party, self._parties[reply.place]):
            self._counts["backhaul_bytes"] += reply.bytes if need and need.counted else 0
            arrive = self._at_rsu if party == "authority" else self._at_authority
            self._agenda.at(done_ns + self._hop_ns, partial(arrive, reply))
        else:
            self.transmit(reply, done_ns)
            if need and party == "vehicle":
                self._owner.waits(need, done_ns, self._patience_ns[message.place])

    def _reply(self, message: Message, decision: Decision, done_ns: int) -> Message | None:
        """The message that a step makes, if any. In a real run, the workers are given its job."""
        attempt = message.attempt
        session = attempt.session
        step = self._steps[message.place]
        place: int | None = message.place + 1
        size = step.bytes
        if session.refused:
            place = None if step.by == "vehicle" else attempt.next_steps["vehicle"]
            if place is not None:
                size = self._steps[place - 1].bytes if decision.refuse else message.bytes
                place = message.place + 1 if step.by == "authority" else place
        sends = decision.verdict == _ACCEPTED and place is not None and place <= self._last
        size = (decision.bytes or size) if sends else 0
        real = self._parts.real
        content = real.step(step, session, message.content, decision.verdict, size, done_ns) if real else None
        if not sends or place is None:
            return None
        sender = session.station if step.by == "vehicle" else session.rsu
        addressee = session.station if self._parties[place] == "vehicle" else session.rsu
        return Message(step, sender, addressee, size, attempt, place, done_ns, session.state, content)

    def _end_elsewhere(self, need: Need, attempt: Attempt) -> None:
        """The last step was not the vehicle's. It is taken to know the outcome at once."""
        if need.is_open:
            if not attempt.session.refused:
                self._owner.holds(attempt.session)
                self._parts.occupy(need.station, 0, False)
            self._owner.ends(need, attempt, self._agenda.now_ns)

    def _announced(self, attempt: Attempt, announcement: Content | None) -> Message:
        """The announcement, as the message that the first step opens."""
        session = attempt.session
        time_ns = session.start_ns
        return Message(
            self._steps[0], session.rsu, session.station, 0, attempt, 0, time_ns, None, announcement, None, time_ns
        )

    def _patience_after(self, place: int) -> int:
        """How long a vehicle waits after this step, for its next message or for the exchange to end."""
        settings = self._context.settings
        patience_ns = from_ms(settings.exchange.timeout_ms + 2 * settings.radio.scheduling_ms)
        for later in range(place, self._next_steps[place] or len(self._steps)):
            step = self._steps[later]
            work_ns = settings.device.cost_ns(step.work_ms + step.extra_ms)
            if step.by == "authority":
                patience_ns += work_ns + 2 * self._hop_ns
            else:
                patience_ns += self._parts.airtime_ns(step.bytes)
            if step.by == "rsu":
                patience_ns += _ANSWERS_AHEAD * work_ns + self._queues.due_ns(later, 0, 1)
        return patience_ns
