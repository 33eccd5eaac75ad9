"""The TRC, which registers and revokes, and the LEA, which traces with its help: their keys and their books."""

import random
from collections.abc import Callable, Iterable

from cosim import InputError, scheme
from cosim.plugins import NEVER, Context, Vehicle, from_s, revoked_from_ns
from cosim.protocols.updates import UpdateClock
from cosim.scheme.groups import GT


class Trc:
    """Every secret comes from `secret`, so a run's TRC can be made again from its seed."""

    def __init__(self, params: scheme.PublicParams, master_key: int, secret: int) -> None:
        self.params = params
        self._master_key = master_key
        self._secret = secret
        self._identities: dict[bytes, scheme.Identity] = {}

    def register(self, name: str, leaf: int) -> scheme.Identity:
        """Record a vehicle or a decoy. Its identity follows from its name, as tracing after a run needs."""
        identity = scheme.register(self.params, name, leaf, random.Random(f"{self._secret} identity {name}"))
        self._identities[identity.pseudonym] = identity
        return identity

    def vehicle_key(self, identity: scheme.Identity) -> bytes:
        return scheme.keygen(self.params, self._master_key, identity).to_bytes(self.params)

    def region_key(self, region: str) -> bytes:
        return scheme.keygen_region(self.params, self._master_key, region).to_bytes(self.params)

    def candidates(self, ring: Iterable[bytes], time_ns: int) -> dict[bytes, GT]:
        """Its half of Trace. It gets the ring and the time, and never the tag."""
        vids = {member: self._identities[member].vid for member in ring if member in self._identities}
        return scheme.trace_candidates(self.params, vids, vids, time_ns)

    def resolve(self, pseudonym: bytes) -> scheme.Identity:
        return self._identities[pseudonym]


class Lea:
    """The law enforcement authority, which holds the tracing key."""

    def __init__(self, params: scheme.PublicParams, trace_key: int) -> None:
        self._params = params
        self._trace_key = trace_key

    def trace(self, frame: bytes, trc: Trc) -> scheme.Identity | None:
        """Who signed a beacon that has been verified, or None for no match. It learns no VID but the signer's."""
        beacon = scheme.parse_beacon(self._params.suite, frame)
        pseudonym = scheme.trace(self._params, self._trace_key, beacon, trc.candidates(beacon.ring, beacon.time_ns))
        return None if pseudonym is None else trc.resolve(pseudonym)


def found(suite: scheme.Suite, secret: int) -> tuple[Trc, Lea]:
    """Setup."""
    params, master_key, trace_key = scheme.setup(suite, random.Random(f"{secret} setup"))
    return Trc(params, master_key, secret), Lea(params, trace_key)


class Registry:
    """The TRC's books: who has which leaf of the revocation tree, and whom the RSUs' key update shuts out.

    A member is a vehicle's number, or a decoy's, which is negative. Only a real run asks for `trc`, and for identities.
    """

    def __init__(self, context: Context, trc: Callable[[], Trc]) -> None:
        self._context = context
        self._height = context.settings.revocation.tree_height
        self._secret = context.key("authorities")
        self.trc = trc
        self.leaves: dict[int, int] = {}  # by member
        self.members: dict[int, int] = {}  # by leaf
        self.updates = UpdateClock(context, self._deliver)
        self._names: dict[int, str] = {}
        self._identities: dict[int, scheme.Identity] = {}
        self._decoys = 0
        self._decoy_draws = random.Random(f"{self._secret} leaves of decoys")
        self._revoked_ns: dict[int, int] = {}
        self._issued_ns = context.span.begin_ns  # when the TRC made the key update that the RSUs hold
        self.shut_out: set[int] = set()
        """The vehicles that this key update excludes."""
        self._cover: frozenset[int] | None = None

    @property
    def cover(self) -> frozenset[int]:
        """The RSUs' key update."""
        if self._cover is None:
            self._cover = scheme.kunodes(self._height, {self.leaves[member]: 0 for member in self.shut_out}, 0)
        return self._cover

    def join(self, vehicle: Vehicle) -> None:
        """Register a vehicle, unless it has been on the road before."""
        if vehicle.number not in self.leaves:
            self._register(vehicle.name, vehicle.number, random.Random(f"{self._secret} leaf {vehicle.name}"))
            if (time_ns := revoked_from_ns(self._context, vehicle)) is not None:
                self.revoke(vehicle.number, time_ns)

    def add_decoy(self) -> int:
        """Register a member that is not on the road."""
        self._decoys += 1
        # A NUL keeps a decoy's name apart from every vehicle's, as XML cannot hold one.
        self._register(f"\0{self._decoys}", -self._decoys, self._decoy_draws)
        return -self._decoys

    def identity(self, member: int) -> scheme.Identity:
        if member not in self._identities:
            self._identities[member] = self.trc().register(self._names[member], self.leaves[member])
        return self._identities[member]

    def revoke(self, vehicle: int, time_ns: int) -> None:
        """Revoke from `time_ns` on. A vehicle that is registered late may have been revoked before it appeared."""
        context = self._context
        span = self._context.span
        self._revoked_ns[vehicle] = time_ns = min(time_ns, self._revoked_ns.get(vehicle, time_ns))
        if time_ns < span.end_ns or vehicle in context.cases.by_vehicle:
            context.cases.of(vehicle).revoked_ns = max(time_ns, span.begin_ns)
        if time_ns <= self._issued_ns:
            self._shut_out(vehicle, max(self._issued_ns, span.begin_ns))

    def revoked_ns(self, vehicle: int) -> int:
        """From when the TRC itself holds a vehicle revoked, or NEVER. The RSUs learn it later."""
        return self._revoked_ns.get(vehicle, NEVER)

    def _deliver(self, issued_ns: int) -> None:
        context = self._context
        for vehicle, time_ns in self._revoked_ns.items():
            if self._issued_ns < time_ns <= issued_ns:
                self._shut_out(vehicle, context.now_ns)
        self._issued_ns = issued_ns
        if issued_ns < context.span.end_ns:
            size = scheme.key_update_bytes(self.cover)
            cases = context.cases
            cases.largest_key_update_bytes = max(size, cases.largest_key_update_bytes or 0)
            context.add_row(
                "key_updates",
                time_s=context.now_ns / from_s(1),
                revoked=len(self.shut_out),
                nodes=len(self.cover),
                bytes=size,
            )

    def _shut_out(self, vehicle: int, time_ns: int) -> None:
        self.shut_out.add(vehicle)
        self._cover = None
        if case := self._context.cases.by_vehicle.get(vehicle):
            case.key_update_ns = time_ns

    def _register(self, name: str, member: int, draws: random.Random) -> None:
        """At a free leaf that is drawn at random, since a pseudonym shows its leaf."""
        if len(self.leaves) == 1 << self._height:
            raise InputError(f"vehicles and decoys fill all {1 << self._height} leaves; raise revocation.tree_height")
        while (leaf := draws.getrandbits(self._height)) in self.members:
            pass
        self._names[member] = name
        self.leaves[member] = leaf
        self.members[leaf] = member
