"""The ring scheme behind the engine's interface."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, ClassVar

from cosim import InputError, scheme
from cosim.plugins import Calibration, Costs, Exchange, Job, OperationCounts, Records, Step
from cosim.protocols.ring import costs
from cosim.protocols.ring.costs import RingCosts
from cosim.protocols.ring.crypto import RingCrypto, vehicle_role
from cosim.protocols.ring.family import RingFamily
from cosim.protocols.ring.lists import ListExchange
from cosim.protocols.ring.settings import list_members, suite_of


class Ring(RingFamily):
    """Every beacon is ring-signed, in a ring from a list that the region's RSUs hand out."""

    source = "Liu and Wang's identity-based ring signatures"
    extra_keys = (*RingFamily.extra_keys, "verify.search")
    profile_tables: ClassVar[Mapping[str, Any]] = {"ring": tuple[RingCosts, ...]}
    crypto = RingCrypto
    calibration_weight = 30

    @cached_property
    def exchange(self) -> ListExchange:
        self.costs()  # It refuses a list that is too long, and says why.
        return ListExchange(self.suite, costs.exchange_costs(self._table), self.ring)

    @property
    def suite(self) -> scheme.Suite:
        return suite_of(self.settings)

    @property
    def trace_ms(self) -> float:
        return costs.trace_ms(self._table, self.ring.size)

    @classmethod
    def calibrate(cls, calibration: Calibration) -> dict[str, Any]:
        from cosim.protocols.ring.calibration import measure_tables

        return {"ring": measure_tables(calibration)}

    def costs(self) -> Costs:
        ring = self.ring
        self._load_group()
        if ring.size > ring.list_size:
            raise InputError(f"a ring of ring.size={ring.size} cannot be drawn from ring.list_size={ring.list_size}")
        reply = Step("rsu", "reply", bytes=scheme.reply_bytes(self.suite, list_members(ring)))
        if fault := Exchange.fault_in([Step("vehicle", "request", bytes=1), reply, Step("vehicle", "accept")]):
            raise InputError(f"ring.list_size={ring.list_size} is too long even in fragments: the RSU {fault[1]}")
        return costs.beacon_costs(self._table, self.settings)

    def operation_counts(self) -> OperationCounts | None:
        if self.ring.signature != "cyh":
            return None
        return costs.operation_counts(self.ring.size, self.settings.security.as_published)

    def idle_keys(self) -> dict[str, str]:
        idle = self._unread(("members", "epoch_s", "certificate_s", "certificate_gap_s"))
        if self.ring.policy == "cohort":
            idle["ring.list_size"] = "ring.policy is cohort"
        if self.settings.verify.mode == "single":
            idle["verify.search"] = "verify.mode is single"
        elif not self.suite.has_quotient_search:
            idle["verify.search"] = f"ring.signature={self.ring.signature} can only be bisected"
        return idle

    def authorise(self, beacons: Records) -> None:
        self.exchange.choose_rings(beacons)

    def public(self) -> bytes:
        return self._authorities[0].params.to_bytes()

    def public_keys(self) -> dict[str, bytes]:
        params = self._authorities[0].params
        return {
            "pk1": params.group.encode_g1(params.pk1),
            "pk2": params.group.encode_g2(params.pk2),
            "pk_trac": params.group.encode_g2(params.pk_trac),
            "parameters": params.to_bytes(),
        }

    def ring_of(self, frame: int) -> list[bytes]:
        """The pseudonyms in a recent beacon's ring."""
        frames = self.context.frames
        return [self.registry.identity(member).pseudonym for member in frames.names[frame & frames.mask].tolist()]

    def sign(self, beacons: Records, payloads: list[bytes]) -> list[Job]:
        rows = beacons[["frame", "vehicle", "stamp_ns"]].tolist()
        return [
            Job("sign", (time_ns, payload, self.ring_of(frame)), vehicle_role(vehicle))
            for (frame, vehicle, time_ns), payload in zip(rows, payloads, strict=True)
        ]

    def verify(self, beacons: Records, frames: list[bytes]) -> Job:
        return Job("verify", (frames, self.settings.verify.search))

    def trace(self, frame: bytes, vehicles: list[dict[str, Any]], recorded: Iterable[bytes]) -> str | None:
        trc, lea = self._authorities
        # An altered beacon still has its first sender's tag, and must not be held against that vehicle.
        if (verdict := scheme.verify(trc.params, frame)) != scheme.Verdict.ACCEPTED:
            raise InputError(f"the frame does not verify ({verdict.reason}), so nobody can be named as its signer")
        for vehicle in vehicles:
            trc.register(vehicle["vehicle"], vehicle["leaf"])
        signer = lea.trace(frame, trc)
        return signer.name if signer else None

    def signer(self, frame: int) -> int:
        trc, lea = self._authorities
        identity = lea.trace(self.context.data(frame), trc)
        return self.registry.members[identity.leaf] if identity else -1

    @cached_property
    def _table(self) -> RingCosts:
        security = self.settings.security
        table: RingCosts = self._priced(
            "ring", costs.ring_label(self.ring.signature, security.curve, security.as_published)
        )
        return table
