"""Ring lists: whom an RSU puts on one, and the rings that a vehicle draws from the one that it holds."""

from collections import defaultdict
from collections.abc import Collection, Sequence

import numpy as np

from cosim import scheme
from cosim.plugins import Ints, Job, Records, Session, Status, Step, from_s, grown, kernel, uniform
from cosim.protocols.ring.authorities import Registry
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.crypto import vehicle_role
from cosim.protocols.ring.exchange import RingExchange
from cosim.protocols.ring.settings import RingSettings, list_members

# By station: its random stream, when its list expires, and how many lists and regions it has had.
HOLDING = np.dtype([(name, "i8") for name in ("key", "expires_ns", "lists", "regions")])

_NO_LIST = int(Status.NO_RING_LIST)


@kernel
def _draw(ring: Ints, signer: int, pool: Ints, stream_key: int, number: int) -> None:
    """Fill a sorted ring with the signer and others from `pool`, which is spoilt. All subsets are equally likely.

    The same key and draw number give the same ring, which is what a `sticky` policy needs.
    """
    ring[0] = signer
    for taken in range(len(ring) - 1):
        drawn = taken + int(uniform(stream_key, number * len(ring) + taken) * (len(pool) - taken))
        member = pool[drawn]
        pool[drawn] = pool[taken]
        place = taken + 1
        while place and ring[place - 1] > member:
            ring[place] = ring[place - 1]
            place -= 1
        ring[place] = member


@kernel
def choose_rings(beacons: Records, holdings: Records, others: Ints, names: Ints, fresh: bool) -> None:
    """Write each beacon's ring to the frames' `names`."""
    pool = np.empty(others.shape[1], np.int64)
    for beacon in beacons:
        held = holdings[beacon["station"]]
        beacon["list_changes"] = held["lists"]
        beacon["region_changes"] = held["regions"]
        for place in range(len(pool)):
            pool[place] = others[beacon["station"], place]
        number = beacon["generated_ns"] if fresh else held["lists"]
        _draw(names[beacon["frame"] & (len(names) - 1)], beacon["vehicle"], pool, held["key"], number)
        # The HSM goes by the time that it is to sign, which an attacker may have put ahead.
        if beacon["stamp_ns"] >= held["expires_ns"]:
            beacon["status"] = _NO_LIST


class ListExchange(RingExchange):
    """A vehicle asks for a list in each region, and again before its list expires."""

    grant = "ring list"
    without_grant = Status.NO_RING_LIST

    def __init__(self, suite: scheme.Suite, costs: ExchangeCosts, ring: RingSettings) -> None:
        sizes = scheme.request_bytes(suite), scheme.reply_bytes(suite, list_members(ring))
        super().__init__(suite, costs, *sizes, when=("join", "region"), lifetime_s=ring.lifetime_s)

    def start(self, registry: Registry) -> None:
        super().start(registry)
        self._held = np.zeros(0, HOLDING)
        self._others: Ints = np.zeros((0, list_members(self.ring) - 1), np.int64)
        # By region.
        self._decoys: dict[int, list[int]] = {}
        self._cohorts: dict[int, dict[int, list[int]]] = defaultdict(dict)  # each vehicle's ring
        self._served_before: dict[int, list[int]] = defaultdict(list)  # a warm start

    def join(self, station: int) -> None:
        self._held = grown(self._held, station + 1)
        self._others = grown(self._others, len(self._held))
        self._held[station] = (self.context.key("rings", self.context.vehicle(station).name), 0, 0, 0)

    def choose_rings(self, beacons: Records) -> None:
        choose_rings(beacons, self._held, self._others, self.context.frames.names, self.ring.policy == "fresh")

    def draw(self, session: Session) -> list[int]:
        session.expires_ns = session.time_ns + from_s(self.ring.lifetime_s)
        present = self.context.roadside.present(session.region)
        if self.ring.policy != "cohort":
            return self._filled(session, self.ring.list_size, present)
        # Cohorts form among those who arrive together, which those of a warm start did not.
        if session.is_past:
            present = self._served_before[session.region]
            present.append(session.vehicle.number)
        return self._cohort(session, present)

    def hold(self, session: Session) -> None:
        vehicle = session.vehicle.number
        others = list(session.state.members)
        others.remove(vehicle)
        self._others[session.station] = others
        key = self._held["key"][session.station]
        regions = self.context.roadside.region_changes(vehicle)
        self._held[session.station] = (key, session.expires_ns, self.taken[vehicle], regions)

    def named(self, members: Collection[int]) -> list[bytes]:
        return sorted(self.registry.identity(member).pseudonym for member in members)

    def granted(self, session: Session) -> list[bytes]:
        return self.named(session.state.members if session.state else ())

    def job(self, step: Step, session: Session) -> Job:
        if step.name == "reply":
            return self.at_rsu(session, "reply", session.time_ns, self.granted(session), session.expires_ns or 0)
        if step.name == "accept":
            return Job("accept", (), vehicle_role(session.vehicle.number))
        return super().job(step, session)

    def forge(self, step: Step, session: Session) -> Job:
        if step.by == "vehicle":
            return Job("forge_request", (self.context.layout.names[session.region], None, b""))
        return Job("forge_reply", (list_members(self.ring), from_s(self.ring.lifetime_s)))

    @property
    def _known_revoked(self) -> Collection[int]:
        """As published, an RSU cannot tell from a pseudonym that it is revoked."""
        return () if self.suite.as_published else self.registry.shut_out

    def _filled(self, session: Session, size: int, vehicles: Sequence[int]) -> list[int]:
        """The requester, unrevoked vehicles at random, and the region's decoys for those that are missing."""
        requester = session.vehicle.number
        revoked = self._known_revoked
        others = [vehicle for vehicle in vehicles if vehicle != requester and vehicle not in revoked]
        if len(others) >= size - 1:
            return [requester, *session.rng.sample(others, size - 1)]
        if session.region not in self._decoys:
            count = max(self.ring.list_size, size) - 1
            self._decoys[session.region] = [self.registry.add_decoy() for _ in range(count)]
        return [requester, *others, *session.rng.sample(self._decoys[session.region], size - 1 - len(others))]

    def _cohort(self, session: Session, present: Sequence[int]) -> list[int]:
        """A list of exactly one ring, which its members keep while they stay and none of them is revoked.

        Any change to a ring lets an observer intersect the old one with the new. So a member that leaves is not
        replaced, and newcomers form cohorts among themselves, with decoys for the missing.
        """
        requester = session.vehicle.number
        staying = {requester, *present}
        cohorts = {member: ring for member, ring in self._cohorts[session.region].items() if member in staying}
        own = cohorts.get(requester, [])
        if any(member in self._known_revoked for member in own):
            cohorts = {member: ring for member, ring in cohorts.items() if ring != own}
        if requester not in cohorts:
            free = [vehicle for vehicle in present if vehicle not in cohorts]
            ring = self._filled(session, self.ring.size, free)
            cohorts |= {member: ring for member in ring if member in staying}
        self._cohorts[session.region] = cohorts
        return cohorts[requester]
