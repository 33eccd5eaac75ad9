"""What the schemes share whose rings come from RSUs: registering, the exchange, tracing and revocation."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

from cosim import scheme
from cosim.base import streams
from cosim.base.units import from_ms
from cosim.plugins import Attacker, Flags, Protocol, Records, Results, Settings, Status
from cosim.protocols.ring import results
from cosim.protocols.ring.exchange import Exchange
from cosim.protocols.ring.registry import Registry
from cosim.protocols.ring.roles import authorities
from cosim.protocols.ring.settings import RingSettings


class RingFamily(Protocol):
    """A subclass's `start` makes the `registry` and the `exchange`."""

    sections: ClassVar[Mapping[str, Any]] = {"ring": RingSettings}
    extra_keys: ClassVar[Sequence[str]] = ("security.curve", "security.as_published", "device.request_queue")
    uses_rsus = True
    revokes = True
    grant: ClassVar[str]
    """The word for what an RSU grants."""
    without_grant: ClassVar[Status]
    registry: Registry
    exchange: Exchange[Any]

    def __init__(self, name: str, settings: Settings) -> None:
        super().__init__(name, settings)
        self.ring = settings.section(RingSettings)
        self.names_per_beacon = self.ring.size

    @property
    def suite(self) -> scheme.Suite:
        raise NotImplementedError

    @property
    def trace_ms(self) -> float:
        """The LEA's and the TRC's parts together."""
        raise NotImplementedError

    def signer(self, frame: int) -> int:
        """The vehicle that a recent beacon's real bytes lead to, or -1."""
        raise NotImplementedError

    def variant(self, attacker: type[Attacker]) -> type[Attacker]:
        """The subclass that makes one of the attacks on the paper's scheme against this one."""
        return attacker

    def join(self, stations: Sequence[int]) -> None:
        for station in stations:
            self.registry.join(self.context.vehicle(station))
        self.exchange.join(stations)

    def leave(self, station: int) -> None:
        self.exchange.leave(station)
        self.registry.leave(self.context.vehicle(station))

    def window_end_ns(self) -> int:
        return self.registry.updates.next_ns

    def reaction_ms(self) -> float:
        return self.exchange.costs.quickest_ms

    def before_window(self, end_ns: int) -> None:
        self.registry.updates.issue_if_due()
        self.exchange.borders.watch(end_ns)
        self.exchange.roadside.announce_until(end_ns)

    def after_window(self, beacons: Records) -> None:
        """Note when each revoked vehicle runs out of what it was granted."""
        cases = self.context.cases.by_vehicle
        if not cases:
            return
        lacking = self._lacking(beacons)
        for vehicle in cases.keys() & beacons["vehicle"][(beacons["status"] == Status.PENDING) & ~lacking].tolist():
            cases[vehicle].silent_ns = None
        for vehicle in cases.keys() & beacons["vehicle"][lacking].tolist():
            case = cases[vehicle]
            if case.key_update_ns is not None and case.revoked_ns is not None:
                case.silent_ns = max(self.exchange.expires_ns.get(vehicle, 0), case.revoked_ns)

    def report(self, frame: int, time_ns: int) -> None:
        context = self.context
        cases = context.cases
        frames = context.frames
        vehicle = self.signer(frame) if context.is_real else int(frames.table[frame & frames.mask]["signer"])
        if vehicle < 0:
            cases.no_match += 1
            return
        # The RSU tells the LEA, which asks the TRC and gets its answer; then it tells the TRC whom to revoke.
        hop_ns = from_ms(self.settings.revocation.backhaul_ms)
        traced_ns = time_ns + 3 * hop_ns + self.settings.device.cost_ns(self.trace_ms)
        stamp_ns = int(frames.table[frame & frames.mask]["stamp_ns"])
        if cases.accuse(context.vehicles[vehicle], stamp_ns, time_ns, traced_ns):
            self.registry.revoke(vehicle, traced_ns + hop_ns)

    def pending(self) -> bool:
        return self.exchange.open_waits > 0

    def finish(self) -> None:
        context = self.context
        for station in context.stations[context.holders[context.stations] >= 0].tolist():
            self.exchange.leave(station, "unfinished")

    def results(self, summary: Mapping[str, Any]) -> Results:
        exchange = self.exchange
        section = exchange.log.summary()
        identities = enumerate(self.registry.identities)
        unsent = summary["beacons"]["unsent"][self.without_grant.name.lower()]
        return Results(
            summary={"ring_lists": section},
            vehicles={number: {"leaf": each.leaf, "lists": exchange.taken[number]} for number, each in identities},
            highlights=results.highlights(self.grant, section),
            notes=results.notes(self.grant, exchange.cold_share, unsent, summary, self.settings),
        )

    @cached_property
    def _authorities(self) -> tuple[authorities.Trc, authorities.Lea]:
        return authorities.found(self.suite, streams.key(self.settings.run.seed, "authorities"))

    def _lacking(self, beacons: Records) -> Flags:
        """Which beacons show that their senders hold no grant."""
        lacking: Flags = beacons["status"] == self.without_grant
        return lacking

    def _unread(self, keys: Iterable[str]) -> dict[str, str]:
        """For `idle_keys`: keys of [ring] that belong to another scheme."""
        return {f"ring.{key}": f"security.scheme is {self.name}" for key in keys}

    def _priced(self, table: str, wanted: str) -> Any:
        """The one of the profile's tables that has this label."""
        curve = self.settings.security.curve
        tables: Sequence[Any] = self.profile.tables.get(table, ())
        for each in tables:
            if each.label == wanted:
                return each
        curves = {each.curve for each in tables}
        raise self.unpriced(wanted, f"Set security.curve={min(curves)}. " if curves and curve not in curves else "")
