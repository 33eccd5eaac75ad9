"""The ring list that each vehicle holds, how it comes by it, and the rings that it draws from it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import numpy as np

from cosim.base.arrays import grown
from cosim.base.units import from_s
from cosim.plugins import Context, Flags, Ints, Records
from cosim.protocols.ring.costs import ExchangeCosts
from cosim.protocols.ring.exchange import Exchange, Transaction
from cosim.protocols.ring.registry import Registry
from cosim.protocols.ring.roles import rings
from cosim.protocols.ring.settings import RingSettings, list_members
from cosim.scheme import RingList

_RENEW_AFTER = (0.7, 0.85)  # of a list's remaining life


class ListExchange(Exchange[RingList]):
    """Each vehicle's present list, as its HSM reported it. Members are vehicle numbers, and decoys are negative."""

    def __init__(self, context: Context, costs: ExchangeCosts, registry: Registry) -> None:
        super().__init__(context, costs, registry)
        self._settings = context.settings.section(RingSettings)
        self._held = np.zeros(0, rings.HOLDING)
        self._others: Ints = np.zeros((0, list_members(self._settings) - 1), np.int64)
        self._served_before: dict[int, list[int]] = defaultdict(list)  # by region, before a warm start

    def join(self, stations: Sequence[int]) -> None:
        self._held = grown(self._held, max(stations, default=0) + 1)
        self._others = grown(self._others, len(self._held))
        for station in stations:
            self._held["key"][station] = self._context.key("rings", self._context.vehicle(station).name)
            self._note(station, 0)
        super().join(stations)

    def valid(self, stations: Ints) -> Flags:
        valid: Flags = self._context.now_ns < self._held["expires_ns"][stations]
        return valid

    def choose_rings(self, beacons: Records) -> None:
        rings.choose(beacons, self._held, self._others, self._context.frames.names, self._settings.policy == "fresh")

    def _start_warm(self, stations: Sequence[int]) -> None:
        context = self._context
        earlier = []
        for station in stations:
            rng = context.rng("warm", context.vehicle(station).name)
            cycle_ns = round(rng.uniform(*_RENEW_AFTER) * from_s(self._settings.lifetime_s))
            asked_ns = context.now_ns - rng.randrange(cycle_ns)
            if past := self._past(station, asked_ns, rng):
                earlier.append(past)
                context.at(asked_ns + cycle_ns, partial(self._follow, past[0], "renewal"))
        self._off_the_air(earlier)

    def _request_terms(self, transaction: Transaction, time_ns: int) -> tuple[object, ...]:
        return ()

    def _answer_terms(self, vehicle: int, region: int, is_past: bool) -> tuple[object, ...]:
        # Cohorts form among those who arrive together, which those of a warm start did not.
        if is_past and self._settings.policy == "cohort":
            present = self._served_before[region]
            present.append(vehicle)
        else:
            present = self.borders.present(region)
        return (list(map(self._registry.pseudonyms.__getitem__, present)),)

    def _accept_terms(self, vehicle: int) -> tuple[object, ...]:
        return ()

    def _hold(self, station: int, granted: RingList) -> tuple[list[int], int]:
        vehicle = self._context.vehicle(station).number
        members = sorted(map(self._registry.members.__getitem__, granted.members))
        own = members.index(vehicle)
        self._others[station] = members[:own] + members[own + 1 :]
        self._note(station, granted.expires_ns)
        return members, granted.expires_ns

    def _renewal_ns(self, transaction: Transaction, granted: RingList, done_ns: int) -> int:
        renew_after = transaction.rng.uniform(*_RENEW_AFTER)
        if transaction.start_ns <= self._context.span.present_ns:
            renew_after *= transaction.rng.random()  # or all who started together would renew together
        return done_ns + round(renew_after * max(0, granted.expires_ns - done_ns))

    def _note(self, station: int, expires_ns: int) -> None:
        vehicle = self._context.vehicle(station).number
        key = self._held["key"][station]
        self._held[station] = (key, expires_ns, self.taken[vehicle], self.region_changes[vehicle])
