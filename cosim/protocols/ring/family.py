"""What the schemes share whose rings come from RSUs: registering, the exchange, tracing and revocation."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

from cosim import plugins, scheme
from cosim.plugins import Attacker, Context, Flags, Protocol, Records, Results, Settings, Status, from_ms
from cosim.protocols.ring import authorities
from cosim.protocols.ring.crypto import ObuMemory, vehicle_role
from cosim.protocols.ring.exchange import RingExchange
from cosim.protocols.ring.settings import RingSettings


class RingFamily(Protocol):
    """A subclass gives the `exchange`, and says how its beacons are signed and traced."""

    sections: ClassVar[Mapping[str, Any]] = {"ring": RingSettings}
    extra_keys: ClassVar[Sequence[str]] = ("security.curve", "security.as_published")
    revokes = True
    registry: authorities.Registry

    def __init__(self, name: str, settings: Settings) -> None:
        super().__init__(name, settings)
        self.ring = settings.section(RingSettings)
        self.names_per_beacon = self.ring.size

    @cached_property
    def exchange(self) -> RingExchange:
        raise NotImplementedError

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

    def start(self, context: Context) -> None:
        super().start(context)
        self.registry = authorities.Registry(context, lambda: self._authorities[0])
        self.exchange.start(self.registry)

    def join(self, stations: Sequence[int]) -> None:
        context = self.context
        for station in stations:
            vehicle = context.vehicle(station)
            self.registry.join(vehicle)
            self.exchange.join(station)
            if context.is_real:
                credential = self._authorities[0].vehicle_key(self.registry.identity(vehicle.number))
                context.install(vehicle_role(vehicle.number), ObuMemory(credential))

    def leave(self, station: int) -> None:
        if self.context.is_real:
            self.context.install(vehicle_role(self.context.vehicle(station).number), None)

    def window_end_ns(self) -> int:
        return self.registry.updates.next_ns

    def before_window(self, end_ns: int) -> None:
        self.registry.updates.issue_if_due()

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
            if self.exchange.is_cut_off(vehicle) and case.revoked_ns is not None:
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

    def results(self, summary: Mapping[str, Any]) -> Results:
        exchange = self.exchange
        lists = exchange.summary(summary)
        vehicles = {member: leaf for member, leaf in self.registry.leaves.items() if member >= 0}
        requests = ", ".join(f"{lists[name]:,} {name}" for name in ("requests", "granted", "refused", "cache_hits"))
        waits = self._times_text(lists["wait_ms"].values())
        grant = exchange.grant.capitalize()
        return Results(
            summary={"ring_lists": lists},
            vehicles={number: {"leaf": leaf, "lists": exchange.taken[number]} for number, leaf in vehicles.items()},
            highlights={f"{grant}s": requests.replace("_", " "), f"{grant.replace(' ', '-')} wait, p50, p95": waits},
        )

    @staticmethod
    def _times_text(times_ms: Iterable[float | None]) -> str:
        return ", ".join("-" if time_ms is None else f"{time_ms:,.2f} ms" for time_ms in times_ms)

    @cached_property
    def _authorities(self) -> tuple[authorities.Trc, authorities.Lea]:
        return authorities.found(self.suite, plugins.key(self.settings.run.seed, "authorities"))

    def _lacking(self, beacons: Records) -> Flags:
        """Which beacons show that their senders hold no grant."""
        lacking: Flags = beacons["status"] == self.exchange.without_grant
        return lacking

    def _load_group(self) -> None:
        """For `costs`: this finds out whether Charm is there, if the run needs it."""
        if self.settings.security.execution != "modelled":
            self.suite.group  # noqa: B018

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
