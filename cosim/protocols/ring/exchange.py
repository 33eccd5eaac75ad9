"""The vehicles' side of the exchange: ask on entering a region, retry with back-off, renew before expiry."""

import random
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeVar

from cosim.base.units import MS, S, from_ms
from cosim.plugins import Context, Ints, Job, Vehicle, Verdict
from cosim.protocols.ring.borders import OUTSIDE, Borders
from cosim.protocols.ring.conduct import ExchangeAttacker
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.crypto import region_role, vehicle_role
from cosim.protocols.ring.log import RingListLog
from cosim.protocols.ring.registry import Registry
from cosim.protocols.ring.roadside import Announcement, RingReq, Roadside
from cosim.protocols.ring.rsu_choice import RsuChoice
from cosim.results.recorder import seconds

_SPREAD_NS = 50 * MS  # so that those who hear one announcement do not all ask at once
_TIMEOUT_NS = 100 * MS  # on top of the time for a few answers ahead in the RSU's queue
_ANSWERS_AHEAD = 4
_MOST_DOUBLINGS = 3
_TRIES_AT_ONE_RSU = 3
_ASK_AGAIN_NS = 2 * S  # after a refusal; up to twice this

Grant = TypeVar("Grant")


@dataclass(eq=False)
class Transaction:
    """A vehicle's requests for one grant, until it gets one, is refused, or leaves the region."""

    station: int
    vehicle: Vehicle
    region: int
    cause: str
    start_ns: int
    rng: random.Random
    is_wait: bool = False  # it counts towards ring_lists.wait_ms
    requests: int = 0
    open: bool = True


class Exchange(ABC, Generic[Grant]):
    """Every vehicle's dealings with the RSUs. A subclass says what they grant, and when a vehicle needs it."""

    def __init__(self, context: Context, costs: ExchangeCosts, registry: Registry) -> None:
        self._context = context
        self.costs = costs
        self._registry = registry
        # By vehicle number, since these outlast a station.
        self.taken: Counter[int] = Counter()
        self.region_changes: Counter[int] = Counter()
        self.expires_ns: dict[int, int] = {}
        self.log = RingListLog()
        self.borders = Borders(context, self._crossed)
        self.roadside = Roadside(context, costs, registry, self.log, self._announced, self._answering_now)
        self._choice = RsuChoice(context)
        self._latest: dict[int, Transaction] = {}  # by station
        self._listening: set[int] = set()  # stations that need an announcement before they can ask
        self.open_waits = 0  # that began in the measured time
        self.cold_share = 0.0  # of the vehicles, at the end of the warm-up: still without the first grant of the run
        context.at(context.span.start_ns, self._end_warmup)

    def join(self, stations: Sequence[int]) -> None:
        if not stations:
            return
        self.borders.join(stations)
        for station in stations:
            self._choice.forget(station)
        if self._context.span.starts_warm(self._context.now_ns):
            self._start_warm(stations)
        else:
            for station in stations:
                self._begin(station, "join")

    def leave(self, station: int, outcome: str = "left") -> None:
        self._abandon(station, outcome)
        self.borders.leave(station)

    @abstractmethod
    def _start_warm(self, stations: Sequence[int]) -> None:
        """Give those who are there at the start what they got some time ago, with `_past` and `_off_the_air`."""

    @abstractmethod
    def _request_terms(self, transaction: Transaction, time_ns: int) -> tuple[object, ...]:
        """The scheme's own arguments of the job `request`."""

    @abstractmethod
    def _answer_terms(self, vehicle: int, region: int, is_past: bool) -> tuple[object, ...]:
        """The same for `answer`, to a request of this vehicle's. Past ones come in order of time."""

    @abstractmethod
    def _accept_terms(self, vehicle: int) -> tuple[object, ...]:
        """The same for `accept`, which returns a verdict and the grant."""

    @abstractmethod
    def _hold(self, station: int, granted: Grant) -> tuple[list[int], int]:
        """The vehicle has it from now on. Returns its members' numbers, and when it expires."""

    @abstractmethod
    def _renewal_ns(self, transaction: Transaction, granted: Grant, done_ns: int) -> int:
        """When to ask for the next."""

    def _cause_at_border(self, station: int) -> str | None:
        """Why a vehicle that is crossing a border asks anew, or None if it need not."""
        return "region"

    def _past(self, station: int, asked_ns: int, rng: random.Random) -> tuple[Transaction, Announcement] | None:
        """An exchange before the run. None for a vehicle that could have had none; that one asks now."""
        vehicle = self._context.vehicle(station)
        region = int(self.borders.regions[station])
        rsu = self.roadside.nearest(station, region)
        if rsu is None or self._registry.shut_out(vehicle.number):
            self._begin(station, "join")
            return None
        self._latest[station] = past = Transaction(station, vehicle, region, "join", asked_ns, rng, open=False)
        return past, self.roadside.announcement(rsu, region, asked_ns)

    def _off_the_air(self, earlier: list[tuple[Transaction, Announcement]]) -> None:
        context = self._context
        earlier = sorted(earlier, key=lambda pair: pair[0].start_ns)
        requests = context.call([self._requesting(past, heard, past.start_ns) for past, heard in earlier])
        answers = [
            self._answering(request, past.vehicle.number, past.region, past.start_ns, is_past=True)
            for (past, _), request in zip(earlier, requests, strict=True)
        ]
        accepts = [
            self._accepting(past.vehicle.number, decision.reply)
            for (past, _), decision in zip(earlier, context.call(answers), strict=True)
        ]
        for (past, _), (_, granted) in zip(earlier, context.call(accepts), strict=True):
            self._take(past, granted, measured=False)

    def _end_warmup(self) -> None:
        present_ns = self._context.span.present_ns
        cold = [each.open and each.start_ns <= present_ns and not each.vehicle.attack for each in self._latest.values()]
        self.cold_share = sum(cold) / max(1, len(cold))

    def _crossed(self, station: int) -> None:
        self._choice.forget(station)
        if self.borders.regions[station] != OUTSIDE:
            self.region_changes[self._context.vehicle(station).number] += 1
            self.log.region_changes += self._context.span.holds(self._context.now_ns)
        if cause := self._cause_at_border(station):
            self._abandon(station, "moved")
            self._begin(station, cause)

    def _conduct(self, vehicle: Vehicle) -> ExchangeAttacker | None:
        attacker = self._context.attacker(vehicle)
        return attacker if isinstance(attacker, ExchangeAttacker) else None

    def _begin(self, station: int, cause: str) -> None:
        context = self._context
        now_ns = context.now_ns
        vehicle = context.vehicle(station)
        region = int(self.borders.regions[station])
        attacker = self._conduct(vehicle)
        if region == OUTSIDE or (attacker and not attacker.asks):
            return
        rng = context.rng("exchange", vehicle.name, now_ns)
        is_wait = cause in ("join", "region") and context.span.holds(now_ns)
        self._latest[station] = transaction = Transaction(station, vehicle, region, cause, now_ns, rng, is_wait)
        self.open_waits += is_wait
        context.at(attacker.first_request_ns() if attacker else now_ns, partial(self._ask, transaction))

    def _announced(self, announcement: Announcement, receivers: Ints) -> None:
        inside = self._choice.hear(announcement, receivers, self.borders.regions)
        for station in sorted(self._listening.intersection(inside)):
            self._listening.remove(station)
            transaction = self._latest[station]
            ask_ns = self._context.now_ns + transaction.rng.randrange(_SPREAD_NS)
            self._context.at(ask_ns, partial(self._ask, transaction))

    def _requesting(self, transaction: Transaction, heard: Announcement, time_ns: int) -> Job:
        """The job for RingReq."""
        attacker = self._conduct(transaction.vehicle)
        path = attacker.claimed_path() if attacker else None
        region = self._context.layout.names[transaction.region]
        arguments = (time_ns, heard.data, region, path, *self._request_terms(transaction, time_ns))
        return Job("request", arguments, vehicle_role(transaction.vehicle.number))

    def _answering(self, request: bytes, vehicle: int, region: int, time_ns: int, is_past: bool = False) -> Job:
        """The job for RingGen."""
        self._registry.open_region(region)
        arguments = (time_ns, request, self._registry.cover, *self._answer_terms(vehicle, region, is_past))
        return Job("answer", arguments, region_role(region))

    def _answering_now(self, request: RingReq) -> Job:
        return self._answering(request.data, request.vehicle.number, request.announcement.region, self._context.now_ns)

    def _accepting(self, vehicle: int, reply: bytes) -> Job:
        return Job("accept", (reply, *self._accept_terms(vehicle)), vehicle_role(vehicle))

    def _ask(self, transaction: Transaction, unanswered: Announcement | None = None) -> None:
        context = self._context
        station = transaction.station
        if not transaction.open:
            return
        if unanswered and transaction.requests % _TRIES_AT_ONE_RSU == 0:
            self._choice.avoid(station, unanswered)
        if (heard := self._choice.best(station, transaction.region)) is None:
            self._listening.add(station)
            return
        ready_ns = context.occupy_signer(station, self.costs.request_ms, same_credentials=True)
        (data,) = context.call([self._requesting(transaction, heard, ready_ns)])
        measured = context.span.holds(context.now_ns)
        request = RingReq(data, heard, transaction.vehicle, measured, partial(self._replied, transaction, measured))
        context.send("request", station, ready_ns, data, partial(self.roadside.hear, request), measured)
        self.log.requests += measured
        answers_ns = _ANSWERS_AHEAD * context.settings.device.cost_ns(self.costs.answer_ms)
        round_trip_ns = 2 * from_ms(context.settings.radio.scheduling_ms)
        timeout_ns = (_TIMEOUT_NS + round_trip_ns + answers_ns) << min(transaction.requests, _MOST_DOUBLINGS)
        again_ns = ready_ns + timeout_ns + transaction.rng.randrange(timeout_ns // 2)
        context.at(again_ns, partial(self._ask, transaction, heard))
        transaction.requests += 1

    def _replied(self, transaction: Transaction, measured: bool, reply: bytes, forged: bool, receivers: Ints) -> None:
        context = self._context
        rng = transaction.rng
        if not transaction.open or transaction.station not in receivers.tolist():
            return
        ((verdict, granted),) = context.call([self._accepting(transaction.vehicle.number, reply)])
        if forged and measured:
            context.count_attack(verdict)
        if granted:
            self._take(transaction, granted, measured)
        # A beacon that is generated while the reply is being opened waits for the signer, and so gets the new grant.
        cost_ms = self.costs.accept_ms + (self.costs.certify_ms if granted else 0)
        done_ns = context.occupy_signer(transaction.station, cost_ms)
        if granted:
            self._end(transaction, "granted", done_ns, self.expires_ns[transaction.vehicle.number])
            context.at(self._renewal_ns(transaction, granted, done_ns), partial(self._follow, transaction, "renewal"))
        elif verdict == Verdict.ACCEPTED:
            self._end(transaction, "refused", done_ns)
            again_ns = done_ns + _ASK_AGAIN_NS + rng.randrange(_ASK_AGAIN_NS)
            context.at(again_ns, partial(self._follow, transaction, "refusal"))

    def _take(self, transaction: Transaction, granted: Grant, measured: bool) -> None:
        vehicle = transaction.vehicle.number
        self.taken[vehicle] += 1
        members, self.expires_ns[vehicle] = self._hold(transaction.station, granted)
        if measured:
            self.log.granted += 1
            self.log.members += len(members)
            self.log.decoys += sum(member < 0 for member in members)

    def _follow(self, previous: Transaction, cause: str) -> None:
        if self._latest.get(previous.station) is previous:
            self._begin(previous.station, cause)

    def _abandon(self, station: int, outcome: str) -> None:
        if (transaction := self._latest.pop(station, None)) and transaction.open:
            self._end(transaction, outcome, self._context.now_ns)

    def _end(self, transaction: Transaction, outcome: str, end_ns: int, expires_ns: int | None = None) -> None:
        transaction.open = False
        self._listening.discard(transaction.station)
        self.open_waits -= transaction.is_wait
        if transaction.is_wait and outcome == "granted":
            self.log.waits.add(end_ns - transaction.start_ns)
        self.log.unserved += transaction.is_wait and outcome not in ("granted", "refused")
        if transaction.start_ns < self._context.span.end_ns:
            self._context.add_row(
                "ring_lists",
                vehicle=transaction.vehicle.name,
                region=self._context.layout.names[transaction.region],
                cause=transaction.cause,
                start_s=seconds(transaction.start_ns),
                end_s=seconds(end_ns),
                wait_ms=(end_ns - transaction.start_ns) / MS if outcome == "granted" else None,
                requests=transaction.requests,
                outcome=outcome,
                expires_s=seconds(expires_ns),
            )
