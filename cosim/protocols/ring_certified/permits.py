"""Each vehicle's permits and short-term keys: when it asks for the next, and which it signs under."""

import random
from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Ints, grown
from cosim.base.units import NEVER
from cosim.device.credentials import MOST_IDENTITIES
from cosim.plugins import Context, Job, Records
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.exchange import Exchange, Transaction
from cosim.protocols.ring.registry import Registry
from cosim.protocols.ring.roadside import Announcement
from cosim.protocols.ring.settings import RingSettings
from cosim.protocols.ring_certified.authorities import Authorities
from cosim.protocols.ring_certified.cohorts import Cohorts
from cosim.protocols.ring_certified.crypto import Anchors
from cosim.scheme import certified

NO_EPOCH = -2  # not -1, which is the epoch before the first

# A vehicle needs two epochs' keys at most, and keeps them by parity.
_HOLDING = np.dtype(
    [(name, "i8", 2) for name in ("epoch", "lists", "regions")] + [("key", "i8"), ("due_ns", "i8"), ("hoards", "?")]
)


class PermitExchange(Exchange[bytes]):
    """What is granted is a permit, and what a vehicle keeps is the `ShortTermKey` that it certifies under that."""

    def __init__(self, context: Context, costs: ExchangeCosts, registry: Registry, authorities: Authorities) -> None:
        super().__init__(context, costs, registry)
        self._authorities = authorities
        self._schedule = authorities.params.schedule
        self._size = context.settings.section(RingSettings).size
        self.cohorts = Cohorts(registry, authorities, self._size, context.rng("cohorts"))
        self._held = np.zeros(0, _HOLDING)
        self._rings: Ints = np.zeros((0, 2, self._size), np.int64)
        self._keys: dict[int, dict[tuple[int, int], certified.ShortTermKey]] = defaultdict(dict)  # by epoch
        self._asking_since_ns: dict[int, int] = {}  # by vehicle; a slow RSU's reply may be epochs late
        self.last_key: dict[int, certified.ShortTermKey] = {}  # of each vehicle that hoards

    def join(self, stations: Sequence[int]) -> None:
        for station in stations:
            vehicle = self._context.vehicle(station)
            attacker = self._conduct(vehicle)
            self._held = grown(self._held, station + 1)
            self._rings = grown(self._rings, station + 1)
            key = self._context.key("switch", vehicle.name)
            self._held[station] = (NO_EPOCH, 0, 0, key, 0, bool(attacker and attacker.hoards))
        super().join(stations)

    def epochs(self, stations: Ints, times_ns: Ints, copies: Ints) -> Ints:
        """The epoch whose key signs then, or NO_EPOCH. Each identity switches at a moment of its own in the overlap."""
        schedule = self._schedule
        held = self._held[stations]
        present, into_ns = np.divmod(times_ns - schedule.origin_ns, schedule.epoch_ns)
        has_present = (held["epoch"] == present[:, None]).any(axis=1)
        has_last = (held["epoch"] == present[:, None] - 1).any(axis=1) & (into_ns < schedule.overlap_ns)
        if has_last.any():
            switch_ns = streams.uniforms(held["key"].copy(), present * MOST_IDENTITIES + copies) * schedule.overlap_ns
            has_last &= ~has_present | (into_ns < switch_ns) | held["hoards"]
        return np.where(has_last, present - 1, np.where(has_present, present, NO_EPOCH))

    def name_rings(self, beacons: Records) -> None:
        """For the observer."""
        frames = self._context.frames
        places = (beacons["station"], beacons["epoch"] & 1)
        beacons["list_changes"] = self._held["lists"][places]
        beacons["region_changes"] = self._held["regions"][places]
        frames.names[beacons["frame"] & frames.mask] = self._rings[places]

    def key(self, vehicle: int, epoch: int, copy: int = 0) -> certified.ShortTermKey:
        """A recent key. An attacker's further copies are certified when they are first needed."""
        keys = self._keys[epoch]
        if (vehicle, copy) not in keys:
            permit = keys[vehicle, 0].certificate.permit.encoded
            job = Job("certify", (self.cohorts.key(vehicle).to_bytes(), permit, copy, self.anchors()))
            keys[vehicle, copy] = self._parsed(*self._context.call([job]))
        return keys[vehicle, copy]

    def has_key(self, vehicle: int, epoch: int) -> bool:
        return (vehicle, 0) in self._keys.get(epoch, ())

    def anchors(self, since_ns: int = NEVER) -> Anchors:
        """For every certificate that can be fresh or be asked for, now or at any time since."""
        present = self._schedule.epoch_at(self._context.now_ns)
        first = max(0, min(present - 2, self._schedule.epoch_at(since_ns)))
        bases = [self._authorities.base(epoch) for epoch in range(first, present + 2)]
        return Anchors(bases, self._authorities.regions)

    def _start_warm(self, stations: Sequence[int]) -> None:
        """A vehicle holds this epoch's permit. It may still hold the last one's, or already the next one's."""
        context = self._context
        schedule = self._schedule
        now_ns = context.now_ns
        present = schedule.epoch_at(now_ns)
        rngs = {station: context.rng("warm", context.vehicle(station).name) for station in stations}
        for epoch in range(present - 1, present + 2):
            if epoch < 0 or schedule.end_ns(epoch) <= now_ns:
                continue
            earlier: list[tuple[Transaction, Announcement]] = []
            for station, rng in list(rngs.items()):
                asked_ns = self._due_ns(station, epoch, schedule.start_ns(epoch) - schedule.lead_ns, rng)
                if asked_ns > now_ns:
                    context.at(asked_ns, partial(self._follow, self._latest[station], "renewal"))
                elif past := self._past(station, asked_ns, rng):
                    earlier.append(past)
                    if epoch > present:
                        due_ns = self._due_ns(station, epoch + 1, now_ns, rng)
                        context.at(due_ns, partial(self._follow, past[0], "renewal"))
                else:
                    del rngs[station]
            self._off_the_air(earlier)

    def _request_terms(self, transaction: Transaction, time_ns: int) -> tuple[object, ...]:
        """The epoch: the first that is not over and that the vehicle lacks. Before a warm start, the coming one."""
        schedule = self._schedule
        self._asking_since_ns[transaction.vehicle.number] = transaction.start_ns
        if not transaction.open:
            return (schedule.epoch_at(time_ns + schedule.lead_ns),)
        return (max(schedule.epoch_at(time_ns), int(self._held["epoch"][transaction.station].max()) + 1),)

    def _answer_terms(self, vehicle: int, region: int, is_past: bool) -> tuple[object, ...]:
        # Cohorts form among those who arrive together, which those of a warm start did not.
        present = () if is_past else self.borders.present(region)
        ring = () if self._registry.shut_out(vehicle) else self.cohorts.ring(vehicle, present)
        return self._authorities.permit_key(region).to_bytes(), [self.cohorts.key(member).member for member in ring]

    def _accept_terms(self, vehicle: int) -> tuple[object, ...]:
        return self.cohorts.key(vehicle).to_bytes(), self._size, self.anchors(self._asking_since_ns[vehicle])

    def _hold(self, station: int, granted: bytes) -> tuple[list[int], int]:
        vehicle = self._context.vehicle(station).number
        key = self._parsed(granted)
        epoch = key.certificate.epoch
        members = sorted(self.cohorts.by_leaf[certified.leaf_of(member)] for member in key.certificate.permit.members)
        self._keys[epoch][vehicle, 0] = key
        for old in [old for old in self._keys if old < epoch - 3]:
            del self._keys[old]
        held = self._held[station]
        if held["hoards"]:
            self.last_key[vehicle] = key
        held["epoch"][epoch & 1] = epoch
        held["lists"][epoch & 1] = self.taken[vehicle]
        held["regions"][epoch & 1] = self.region_changes[vehicle]
        self._rings[station, epoch & 1] = members
        return members, self._schedule.end_ns(epoch)

    def _renewal_ns(self, transaction: Transaction, granted: bytes, done_ns: int) -> int:
        station = transaction.station
        return self._due_ns(station, int(self._held["epoch"][station].max()) + 1, done_ns, transaction.rng)

    def _cause_at_border(self, station: int) -> str | None:
        """A permit holds in every region, so only one that is due is asked for again."""
        held = self._held[station]
        if self._context.now_ns < held["due_ns"]:
            return None
        return "join" if held["epoch"].max() == NO_EPOCH else "renewal"

    def _due_ns(self, station: int, epoch: int, from_ns: int, rng: random.Random) -> int:
        """Draw when to ask for an epoch's permit: before it begins, so that the whole overlap is left for retries."""
        start_ns = self._schedule.start_ns(epoch)
        due_ns = max(from_ns, start_ns - self._schedule.lead_ns)
        if due_ns < start_ns and not self._held["hoards"][station]:
            due_ns = rng.randrange(due_ns, start_ns)
        self._held["due_ns"][station] = due_ns
        return due_ns

    def _parsed(self, key: bytes) -> certified.ShortTermKey:
        return certified.ShortTermKey.from_bytes(self._authorities.params, key)
