"""The exchange for members of one epoch: an RSU relays the request, and the TRC issues a ticket and deals a list."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from cosim import scheme
from cosim.plugins import Decision, Job, Session, Step
from cosim.protocols.ring.authorities import Registry
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.settings import RingSettings
from cosim.protocols.ring_certified.crypto import TRC_REFUSAL
from cosim.protocols.ring_certified.epochs import EpochExchange
from cosim.scheme.certified import wire
from cosim.scheme.certified.tickets import MAX_LIST_SIZE
from cosim.scheme.wire import VOUCHER_BYTES

_CACHED_DECOYS = 2**14


def list_size(ring: RingSettings) -> int:
    return max(ring.size, min(ring.list_size, MAX_LIST_SIZE))


class TicketExchange(EpochExchange):
    """A session's members are its list. A decoy is a random point, so it has a number and no leaf."""

    grant = "ticket"

    @staticmethod
    def sizes(suite: scheme.Suite, ring: RingSettings) -> tuple[int, int]:
        return wire.ticket_request_bytes(suite), wire.ticket_reply_bytes(suite, list_size(ring))

    def answering(self, reply: Step, costs: ExchangeCosts) -> Sequence[Step]:
        sealed_bytes = reply.bytes - scheme.reply_bytes(self.suite, 0)
        return (
            replace(reply, name="relay", bytes=wire.RELAYED.size, decide=self.admit),
            Step("authority", "issue", costs.issue_ms, sealed_bytes, self.issue),
            Step("rsu", "reply", costs.pass_on_ms, reply.bytes, self.pass_on),
        )

    def exposure_ns(self) -> int:
        return self._schedule.exposure_ns(update_delay_ns=0)

    def start(self, registry: Registry) -> None:
        super().start(registry)
        self._rng = self.context.rng("lists")
        self._lists: dict[int, dict[int, Sequence[int]]] = defaultdict(dict)  # by epoch and vehicle
        self._decoys = 0
        self._decoy = lru_cache(_CACHED_DECOYS)(lambda number: self._authorities().decoy(number))

    def is_cut_off(self, vehicle: int) -> bool:
        return self.registry.revoked_ns(vehicle) <= self.context.now_ns

    def issue(self, session: Session) -> Decision | None:
        return None if self.grants(session) else Decision(refuse=True, bytes=len(TRC_REFUSAL))

    def pass_on(self, session: Session) -> Decision | None:
        return Decision(bytes=scheme.reply_bytes(self.suite, 0)) if session.refused else None

    def offer(self, session: Session) -> Sequence[int]:
        """The first to ask is put on a list with others of its region that are on none, and they all get that list.

        So the TRC cannot tell from a ring which of them drew it. One that comes later has a list of its own, with
        whoever else has come since.
        """
        vehicle = session.vehicle.number
        if self.registry.revoked_ns(vehicle) <= session.time_ns:
            return ()
        for over in [epoch for epoch in self._lists if self._schedule.end_ns(epoch) < session.time_ns]:
            del self._lists[over]
        lists = self._lists[session.state.epoch]
        if vehicle not in lists:
            size = list_size(self.ring)
            present = self.context.roadside.present(session.region)
            free = [each for each in present if each != vehicle and each not in lists and not self.is_cut_off(each)]
            listed = [vehicle, *self._rng.sample(free, min(len(free), size - 1))]
            first = self._decoys + 1
            self._decoys += size - len(listed)
            lists |= dict.fromkeys(listed, (*listed, *range(-self._decoys, 1 - first)))
        return lists[vehicle]

    def ring_of(self, session: Session) -> list[int]:
        """The same whenever it is drawn, so a vehicle that comes back within the epoch keeps its ring."""
        vehicle = session.vehicle
        others = [member for member in session.state.members if member != vehicle.number]
        rng = self.context.rng("ring", vehicle.name, session.state.epoch)
        return sorted([vehicle.number, *rng.sample(others, self.ring.size - 1)])

    # With real cryptography.

    def granted(self, session: Session) -> list[bytes]:
        return self._named(session.state.members, session.state.epoch)

    def job(self, step: Step, session: Session) -> Job:
        if step.name == "relay":
            return self.at_rsu(session, "relay")
        if step.name == "reply":
            return Job("pass_on", ())
        leaf = self.registry.leaves[session.vehicle.number]
        key = self._authorities().vehicle_key(leaf)
        if step.name == "issue":
            revoked = {leaf: self.registry.revoked_ns(session.vehicle.number)}
            books = (key.enrolment, self.context.layout.names[session.region], self.granted(session), revoked)
            return Job("issue", (self._authorities().trc.to_bytes(), *books))
        if step.name == "accept":
            ring = self._named(self.ring_of(session), session.state.epoch) if session.state.members else []
            return Job("accept_ticket", (key.to_bytes(), ring, self.anchors(session.start_ns)))
        request = super().job(step, session)
        return Job("request_ticket", (*request.arguments, key.to_bytes()), request.role)

    def forge(self, step: Step, session: Session) -> Job:
        if step.by == "vehicle":
            return self._forged_request(session, voucher=bytes(VOUCHER_BYTES))
        return Job("forge_ticket", (list_size(self.ring),))

    def _named(self, members: Iterable[int], epoch: int) -> list[bytes]:
        leaves = self.registry.leaves
        name = self._authorities().epoch_member
        return sorted(self._decoy(member) if member < 0 else name(leaves[member], epoch) for member in members)
