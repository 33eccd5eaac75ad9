"""The TRC in simulated time: it enrols vehicles and regions, revokes, and issues key updates."""

import random

from cosim import scheme
from cosim.base.units import S
from cosim.plugins import Context, Vehicle, revoked_from_ns
from cosim.plugins.revocation import UpdateClock
from cosim.protocols.ring.crypto import region_role, vehicle_role
from cosim.protocols.ring.roles import authorities
from cosim.protocols.ring.roles.obu import ObuMemory
from cosim.protocols.ring.roles.rsu import RegionMemory, Terms


class Registry:
    """Who is registered, and whom the RSUs' key update shuts out."""

    def __init__(self, context: Context, trc: authorities.Trc, terms: Terms) -> None:
        self._context = context
        self.trc = trc
        self._terms = terms
        self.identities: list[scheme.Identity] = []  # by vehicle number
        self.pseudonyms: dict[int, bytes] = {}  # by member number: a vehicle's, or a decoy's, which is negative
        self.members: dict[bytes, int] = {}
        self.updates = UpdateClock(context, self._deliver)
        self._regions: set[int] = set()
        self._revoked_ns: dict[int, int] = {}
        self._issued_ns = context.span.begin_ns  # when the TRC made the key update that the RSUs hold
        self._cover: frozenset[int] | None = None

    @property
    def cover(self) -> frozenset[int]:
        """The RSUs' key update."""
        if self._cover is None:
            self._cover = self.trc.key_update(self._issued_ns)
        return self._cover

    def shut_out(self, vehicle: int) -> bool:
        """Whether the RSUs' key update excludes this vehicle."""
        return vehicle in self._revoked_ns and self._revoked_ns[vehicle] <= self._issued_ns

    def join(self, vehicle: Vehicle) -> None:
        """Give the vehicle its OBU, with keys but no list. One that is new is registered first."""
        if vehicle.number == len(self.identities):
            self.identities.append(self._register(vehicle.name, vehicle.number))
            if (time_ns := revoked_from_ns(self._context, vehicle)) is not None:
                self.revoke(vehicle.number, time_ns)
        credential = self.trc.vehicle_key(self.identities[vehicle.number])
        self._context.install(vehicle_role(vehicle.number), ObuMemory(credential))

    def leave(self, vehicle: Vehicle) -> None:
        self._context.install(vehicle_role(vehicle.number), None)

    def open_region(self, region: int) -> None:
        """Give a region's RSUs their key and decoys, if they have not needed them yet."""
        if region in self._regions:
            return
        self._regions.add(region)
        name = self._context.layout.names[region]
        count = self._terms.list_size - 1
        rng = self._context.rng("decoys", name)
        decoys = [self.add_decoy(f"{name} {k}", -1 - region * count - k, rng).pseudonym for k in range(count)]
        self._context.install(region_role(region), RegionMemory(self.trc.region_key(name), decoys, self._terms))

    def add_decoy(self, name: str, member: int, rng: random.Random | None = None) -> scheme.Identity:
        # A NUL keeps a decoy's name apart from every vehicle's, as XML cannot hold one.
        return self._register(f"\0{name}", member, rng)

    def revoke(self, vehicle: int, time_ns: int) -> None:
        """Revoke from `time_ns` on. A vehicle that is registered late may have been revoked before it appeared."""
        context = self._context
        span = self._context.span
        self.trc.revoke(self.identities[vehicle], time_ns)
        self._revoked_ns[vehicle] = time_ns = min(time_ns, self._revoked_ns.get(vehicle, time_ns))
        if time_ns < span.end_ns or vehicle in context.cases.by_vehicle:
            context.cases.of(vehicle).revoked_ns = max(time_ns, span.begin_ns)
        if time_ns <= self._issued_ns:
            self._cover = None
            self._note_update(vehicle, max(self._issued_ns, span.begin_ns))

    def _deliver(self, issued_ns: int) -> None:
        context = self._context
        news = [vehicle for vehicle, time_ns in self._revoked_ns.items() if self._issued_ns < time_ns <= issued_ns]
        self._issued_ns = issued_ns
        for vehicle in news:
            self._cover = None
            self._note_update(vehicle, context.now_ns)
        if issued_ns < context.span.end_ns:
            size = scheme.key_update_bytes(self.cover)
            cases = context.cases
            cases.largest_key_update_bytes = max(size, cases.largest_key_update_bytes or 0)
            revoked = sum(map(self.shut_out, self._revoked_ns))
            context.add_row(
                "key_updates", time_s=context.now_ns / S, revoked=revoked, nodes=len(self.cover), bytes=size
            )

    def _note_update(self, vehicle: int, time_ns: int) -> None:
        if case := self._context.cases.by_vehicle.get(vehicle):
            case.key_update_ns = time_ns

    def _register(self, name: str, member: int, rng: random.Random | None = None) -> scheme.Identity:
        identity = self.trc.register(name, rng=rng)
        self.pseudonyms[member] = identity.pseudonym
        self.members[identity.pseudonym] = member
        return identity
