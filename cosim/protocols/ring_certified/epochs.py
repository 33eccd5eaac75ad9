"""What the exchanges for tickets and for permits share: when a vehicle asks for an epoch, and the keys it keeps."""

import random
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence

import numpy as np

from cosim import scheme
from cosim.plugins import NEVER, Ints, Job, Records, Session, grown, kernel
from cosim.protocols.ring.authorities import Registry
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.exchange import Insider, RingExchange
from cosim.protocols.ring.settings import RingSettings
from cosim.protocols.ring_certified.authorities import Authorities
from cosim.protocols.ring_certified.crypto import Anchors, Held
from cosim.protocols.ring_certified.switching import Switching
from cosim.scheme import certified

_EPOCHS_KEPT = 4  # of keys: a beacon that is still fresh, or a request for its certificate, may name an old one
# A vehicle needs two epochs' keys at most, and keeps them by parity.
_HOLDING = np.dtype([(name, "i8", 2) for name in ("lists", "regions")])


@kernel
def _name_rings(beacons: Records, holdings: Records, rings: Ints, names: Ints) -> None:
    for beacon in beacons:
        station, parity = beacon["station"], beacon["epoch"] & 1
        beacon["list_changes"] = holdings[station]["lists"][parity]
        beacon["region_changes"] = holdings[station]["regions"][parity]
        for place in range(rings.shape[2]):
            names[beacon["frame"] & (len(names) - 1), place] = rings[station, parity, place]


class EpochExchange(RingExchange):
    """With each grant, a vehicle certifies one epoch's `ShortTermKey`.

    That holds in every region, so a border is no cause to ask.
    """

    def __init__(
        self,
        suite: scheme.Suite,
        costs: ExchangeCosts,
        ring: RingSettings,
        schedule: certified.Schedule,
        authorities: Callable[[], Authorities],
    ) -> None:
        super().__init__(suite, costs, *self.sizes(suite, ring), when=("join",), lifetime_s=None)
        self._schedule = schedule
        self._authorities = authorities  # only a real run has them

    @staticmethod
    @abstractmethod
    def sizes(suite: scheme.Suite, ring: RingSettings) -> tuple[int, int]:
        """The bytes of a request, and of the reply that grants it."""

    @abstractmethod
    def exposure_ns(self) -> int:
        """How long after its revocation a vehicle can be believed."""

    def start(self, registry: Registry) -> None:
        super().start(registry)
        self.switching = Switching(self.context, self._schedule)
        self._held = np.zeros(0, _HOLDING)
        self._rings: Ints = np.zeros((0, 2, self.ring.size), np.int64)
        self._sessions: dict[int, dict[int, Session]] = defaultdict(dict)  # that completed, by epoch and vehicle
        self._keys: dict[int, dict[tuple[int, int], certified.ShortTermKey]] = defaultdict(dict)  # by epoch
        self.last_session: dict[int, Session] = {}  # of each vehicle that hoards

    def join(self, station: int) -> None:
        vehicle = self.context.vehicle(station)
        attacker = self.context.attacker(vehicle)
        self._held = grown(self._held, station + 1)
        self._rings = grown(self._rings, station + 1)
        self.switching.join(station, isinstance(attacker, Insider) and attacker.hoards)

    # When a vehicle asks.

    def history(self, station: int, rng: random.Random) -> tuple[list[int], int]:
        """A vehicle holds this epoch's key. It may still hold the last one's, or already the next one's."""
        schedule = self._schedule
        now_ns = self.context.now_ns
        epoch = schedule.epoch_at(now_ns)
        epoch -= epoch > 0 and now_ns < schedule.end_ns(epoch - 1)
        asked_ns = []
        while (due_ns := self._due_ns(station, epoch, -NEVER, rng)) <= now_ns:
            asked_ns.append(due_ns)
            epoch += 1
        return asked_ns, due_ns

    def renewal_ns(self, session: Session, done_ns: int) -> int:
        return self._due_ns(session.station, self.switching.latest(session.station) + 1, done_ns, session.rng)

    def epoch_wanted(self, session: Session) -> int:
        """The first that is not over and that the vehicle lacks. Before a warm start, the coming one."""
        schedule = self._schedule
        if session.is_past:
            return schedule.epoch_at(session.time_ns + schedule.lead_ns)
        return max(schedule.epoch_at(session.time_ns), self.switching.latest(session.station) + 1)

    def _due_ns(self, station: int, epoch: int, from_ns: int, rng: random.Random) -> int:
        """Draw when to ask for an epoch: before it begins, so that the whole overlap is left for retries."""
        start_ns = self._schedule.start_ns(epoch)
        due_ns = max(from_ns, start_ns - self._schedule.lead_ns)
        return rng.randrange(due_ns, start_ns) if due_ns < start_ns and not self.switching.hoards(station) else due_ns

    # What it is granted.

    def draw(self, session: Session) -> Collection[int]:
        if not self._schedule.may_issue(session.state.epoch, session.time_ns):
            return ()
        session.expires_ns = self._schedule.end_ns(session.state.epoch)
        return self.offer(session)

    @abstractmethod
    def offer(self, session: Session) -> Collection[int]:
        """`draw`, for an epoch that may be issued now."""

    @abstractmethod
    def ring_of(self, session: Session) -> Sequence[int]:
        """The members, ascending, under which the vehicle certifies its key."""

    def hold(self, session: Session) -> None:
        vehicle = session.vehicle.number
        epoch = session.state.epoch
        self._sessions[epoch][vehicle] = session
        for old in [old for old in self._sessions if old <= epoch - _EPOCHS_KEPT]:
            del self._sessions[old]
            self._keys.pop(old, None)
        held = self._held[session.station]
        if self.switching.hoards(session.station):
            self.last_session[vehicle] = session
        self.switching.hold(session.station, epoch)
        held["lists"][epoch & 1] = self.taken[vehicle]
        held["regions"][epoch & 1] = self.context.roadside.region_changes(vehicle)
        self._rings[session.station, epoch & 1] = self.ring_of(session)

    def name_rings(self, beacons: Records) -> None:
        """For the observer."""
        _name_rings(beacons, self._held, self._rings, self.context.frames.names)

    # With real cryptography.

    def has_key(self, vehicle: int, epoch: int) -> bool:
        return vehicle in self._sessions.get(epoch, ())

    def key(self, vehicle: int, epoch: int, copy: int = 0) -> certified.ShortTermKey:
        """A recent key. An attacker's further copies are certified when they are first needed."""
        keys = self._keys[epoch]
        if (vehicle, copy) not in keys:
            held = Held.of(self._sessions[epoch][vehicle])
            encoded = held.short_term_key
            if copy:
                (encoded,) = self.context.call([Job("certify_again", (held, copy, self.anchors()))])
            keys[vehicle, copy] = certified.ShortTermKey.from_bytes(self._authorities().params, encoded)
        return keys[vehicle, copy]

    def held(self, vehicle: int, epoch: int) -> Held | None:
        session = self._sessions.get(epoch, {}).get(vehicle)
        return None if session is None else Held.of(session)

    def anchors(self, since_ns: int = NEVER) -> Anchors:
        """For every certificate that can be fresh or be asked for, now or at any time since: a reply may be late."""
        authorities = self._authorities()
        present = self._schedule.epoch_at(self.context.now_ns)
        first = max(0, min(present - 2, self._schedule.epoch_at(since_ns)))
        return Anchors([authorities.base(epoch) for epoch in range(first, present + 2)], authorities.regions)

    def _forged_request(self, session: Session, voucher: bytes) -> Job:
        epoch = self._schedule.epoch_at(self.context.now_ns)
        return Job("forge_request", (self.context.layout.names[session.region], epoch, voucher))
