"""RingReq and RingGen as an exchange, for both schemes whose rings come from RSUs."""

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, NamedTuple

import numpy as np

from cosim import scheme
from cosim.plugins import Decision, Exchange, ExchangeAttacker, Job, Session, Step, Verdict, from_s
from cosim.protocols.ring.authorities import Registry
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.crypto import RegionMemory, region_role, vehicle_role
from cosim.protocols.ring.settings import RingSettings

_AS_USUAL = Decision()
_WITH_EXTRA = Decision(extra=1)


class Insider(ExchangeAttacker):
    """How an attacker may depart from this exchange."""

    hoards: ClassVar[bool] = False
    """Whether it asks for each epoch as early as it may, and signs under each for as long as it may."""
    steals_path: ClassVar[bool] = False
    """Whether its requests claim the path of somebody who is not revoked. Paths are no secret."""


class Terms(NamedTuple):
    """A session's state: what the vehicle has asked, and what the RSU has decided."""

    claimed: int  # the member whose path the request holds
    epoch: int | None  # of the ticket or permit that it asks for
    key_was_cached: bool = False
    members: tuple[int, ...] = ()  # ascending


class RingExchange(Exchange, ABC):
    """A subclass says what the RSUs grant, and what a vehicle does with it."""

    # The paper's Checking Module takes an RID only from an announcement that is heard inside the region.
    hears_ahead = False
    registry: Registry

    def __init__(
        self,
        suite: scheme.Suite,
        costs: ExchangeCosts,
        request_bytes: int,
        reply_bytes: int,
        when: Collection[str],
        lifetime_s: float | None,
    ) -> None:
        self.suite = suite
        cached_ms = min(costs.answer_cached_ms, costs.answer_ms)
        reply = Step("rsu", "reply", cached_ms, reply_bytes, self.reply, extra_ms=costs.answer_ms - cached_ms)
        steps = (
            Step("vehicle", "request", costs.request_ms, request_bytes, self.request),
            *self.answering(reply, costs),
            Step("vehicle", "accept", costs.accept_ms, decide=self.accept, extra_ms=costs.certify_ms),
        )
        super().__init__(steps, when, lifetime_s)

    def answering(self, reply: Step, costs: ExchangeCosts) -> Sequence[Step]:
        """The steps between the vehicle's two. In the paper, the RSU replies by itself."""
        return (reply,)

    def start(self, registry: Registry) -> None:
        self.registry = registry
        self.ring = self.context.settings.section(RingSettings)
        # By vehicle number, since these outlast a station.
        self.taken: Counter[int] = Counter()
        self.expires_ns: dict[int, int] = {}
        self._shared_keys: dict[int, dict[int, None]] = defaultdict(dict)  # by region, least recently used first
        self._installed: set[int] = set()  # the regions whose RSUs the workers have
        self._counts: Counter[str] = Counter()  # of the sessions that began in the measured time
        self._waits_ms: list[float] = []

    @abstractmethod
    def join(self, station: int) -> None:
        """A vehicle has appeared, and holds nothing."""

    def epoch_wanted(self, session: Session) -> int | None:
        """For a ticket or a permit; None for a list."""
        return None

    @abstractmethod
    def draw(self, session: Session) -> Collection[int]:
        """The members that an admitted vehicle is granted, or none to refuse it. This sets the session's expiry."""

    @abstractmethod
    def hold(self, session: Session) -> None:
        """The vehicle has the grant from now on."""

    def is_cut_off(self, vehicle: int) -> bool:
        """Whether a vehicle's revocation has reached those who would serve it."""
        return vehicle in self.registry.shut_out

    # The steps.

    def request(self, session: Session) -> None:
        registry = self.registry
        claimed = session.vehicle.number
        attacker = self.context.attacker(session.vehicle)
        if isinstance(attacker, Insider) and attacker.steals_path:
            claimed = next((member for member in registry.leaves if member not in registry.shut_out), claimed)
        session.state = Terms(claimed, self.epoch_wanted(session))
        self._counts["requests"] += self._is_measured(session)

    def reply(self, session: Session) -> Decision:
        decision = self.admit(session)
        if decision.verdict != Verdict.ACCEPTED or decision.refuse or self.grants(session):
            return decision
        return self._refusal(decision)

    def admit(self, session: Session) -> Decision:
        """The RSU opens a request, and refuses it unless the key update covers the vehicle."""
        vehicle = session.vehicle.number
        keys = self._shared_keys[session.region]
        cached = vehicle in keys
        if self._is_stale(session):
            return Decision(extra=not cached, verdict=Verdict.STALE)
        keys[vehicle] = keys.pop(vehicle, None)
        if len(keys) > self.ring.key_cache:
            del keys[next(iter(keys))]

        # As published, nothing ties a path to the pseudonym that claims it.
        claimed = session.state.claimed
        admitted = claimed not in self.registry.shut_out and (claimed == vehicle or self.suite.as_published)
        session.state = Terms(claimed, session.state.epoch, cached)
        if self._is_measured(session):
            self._counts["cache_hits"] += cached
            self._counts["refused"] += not admitted
        decision = _AS_USUAL if cached else _WITH_EXTRA
        return decision if admitted else self._refusal(decision)

    def grants(self, session: Session) -> bool:
        """Draw what an admitted vehicle gets, if anything."""
        members = tuple(sorted(self.draw(session)))
        claimed, epoch, key_was_cached, _ = session.state
        session.state = Terms(claimed, epoch, key_was_cached, members)
        if self._is_measured(session):
            self._counts["refused"] += not members
            is_revoked = session.vehicle.number in self.registry.shut_out
            self.context.cases.granted_after_revocation += is_revoked and bool(members)
        return bool(members)

    def accept(self, session: Session) -> Decision | None:
        if session.refused:
            return None
        assert session.expires_ns is not None
        members = session.state.members
        self.taken[session.vehicle.number] += 1
        self.expires_ns[session.vehicle.number] = session.expires_ns
        self.hold(session)
        if self._is_measured(session):
            self._counts["granted"] += 1
            self._counts["members"] += len(members)
            self._counts["decoys"] += bisect_left(members, 0)
        return _WITH_EXTRA

    def judge(self, step: Step, session: Session, forged: bool) -> Decision:
        """A forged request has a new pseudonym, for which the RSU derives a key. As published, a replay is answered."""
        if forged:
            return Decision(extra=step.by == "rsu", verdict=Verdict.BAD_SIGNATURE)
        if self.suite.as_published:
            return Decision()
        verdict = Verdict.STALE if self._is_stale(session) else Verdict.REPLAYED
        return Decision(extra=session.vehicle.number not in self._shared_keys[session.region], verdict=verdict)

    def announcement_bytes(self, region: int) -> int:
        return scheme.announcement_bytes(self.suite, self.context.layout.names[region])

    def _refusal(self, decision: Decision) -> Decision:
        return replace(decision, refuse=True, bytes=scheme.reply_bytes(self.suite, 0))

    def _is_stale(self, session: Session) -> bool:
        return self.suite.rules.stops_replays and session.received_ns - session.sent_ns > scheme.MAX_AGE_NS

    # With real cryptography. A subclass gives the jobs that follow the request.

    def announce(self, region: int, x: float, y: float) -> Job:
        return Job("announce", (self.context.layout.names[region], x, y))

    def job(self, step: Step, session: Session) -> Job:
        """The request. A later step may be for one that is turned down, whose session has no members, or no state."""
        name = self.context.layout.names[session.region]
        leaf = self.registry.leaves[session.state.claimed]
        return Job("request", (name, leaf, session.state.epoch), vehicle_role(session.vehicle.number))

    def at_rsu(self, session: Session, method: str, *arguments: object) -> Job:
        """The job that opens a request, which gets the key update before its other arguments."""
        role = region_role(session.region)
        if session.region not in self._installed:
            self._installed.add(session.region)
            key = self.registry.trc().region_key(self.context.layout.names[session.region])
            self.context.install(role, RegionMemory(key, self.ring.key_cache))
        return Job(method, (self.registry.cover, *arguments), role)

    def facts(self, step: Step, session: Session) -> object:
        """The RSU has to find the requester and its cached key, and the vehicle the members and their expiry."""
        if step.name == self.steps[1].name:
            return self.registry.identity(session.vehicle.number).pseudonym, session.state.key_was_cached
        if step.name == "accept" and not session.refused:
            return self.granted(session), session.expires_ns
        return None

    @abstractmethod
    def granted(self, session: Session) -> list[bytes]:
        """The session's members as they are on the air, in that order."""

    # The table and the section `ring_lists`, which stand beside `exchanges` under their released names.

    def ended(self, row: Mapping[str, Any]) -> None:
        outcome = "granted" if row["outcome"] == "completed" else row["outcome"]
        # This section covers the whole map, unlike the row's `measured`.
        if self.context.span.holds(from_s(row["start_s"])) and row["cause"] in ("join", "region"):
            self._counts["unserved"] += outcome not in ("granted", "refused")
            self._waits_ms += [row["wait_ms"]] * (outcome == "granted")
        shared = ("vehicle", "region", "cause", "start_s", "end_s", "wait_ms", "expires_s")
        self.context.add_row(
            "ring_lists", requests=row["attempts"], outcome=outcome, **{key: row[key] for key in shared}
        )

    def summary(self, engines: Mapping[str, Any]) -> dict[str, Any]:
        counts = self._counts
        return {
            "region_changes": engines["exchanges"]["region_changes"],
            **{name: counts[name] for name in ("requests", "granted", "refused")},
            "dropped_at_rsu": engines["rsus"]["dropped"] + engines["rsus"]["rejected"],
            **{name: counts[name] for name in ("cache_hits", "unserved")},
            "decoy_share": counts["decoys"] / counts["members"] if counts["members"] else None,
            "wait_ms": {
                f"p{percent}": float(np.percentile(self._waits_ms, percent, method="inverted_cdf"))
                if self._waits_ms
                else None
                for percent in (50, 95)
            },
        }

    def _is_measured(self, session: Session) -> bool:
        return not session.is_past and self.context.span.holds(session.start_ns)
