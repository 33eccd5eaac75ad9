"""What takes part in a run, and the checks that its settings and plug-ins can work together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from cosim.base import discovery, plugin_files, streams
from cosim.base.errors import InputError
from cosim.device.costs import CertificatePolicy, most_overhead_bytes
from cosim.device.profile import check_profiles
from cosim.engine.payloads import payload_range
from cosim.engine.pseudonyms import silences_s
from cosim.plugins import Attacker, Costs, Detector, Exchange, ExchangeAttacker, Lifetime, Protocol, Step, Strategy
from cosim.plugins.mistakes import ROLES, check_strategy, costs_of, exchange_of, lifetime_of, named
from cosim.plugins.strategies import SHIPPED
from cosim.radio import sizes
from cosim.radio.interface import MAX_MESSAGE_BYTES
from cosim.results.schemas import fault_in_table
from cosim.settings import Settings, keys
from cosim.traffic.motorway import check as check_road
from cosim.workers import links


@dataclass(frozen=True)
class Setup:
    """The plug-ins, and settings that name them all."""

    settings: Settings
    protocol: Protocol
    attackers: Mapping[str, type[Attacker]]
    detector: type[Detector] | None
    strategy: type[Strategy]

    @cached_property
    def costs(self) -> Costs:
        return costs_of(self.protocol, self.settings.verify.max_batch)

    @cached_property
    def certificates(self) -> CertificatePolicy:
        return CertificatePolicy.of(self.costs, self.settings)

    @cached_property
    def exchange(self) -> Exchange | None:
        return exchange_of(self.protocol)

    @cached_property
    def lifetime(self) -> Lifetime | None:
        return lifetime_of(self.protocol)

    @property
    def rsu_costs(self) -> Costs:
        return self._at_rsus[0]

    @cached_property
    def steps(self) -> list[Step]:
        """The exchange's, each at the prices of its party's device."""
        own, theirs = (each.steps if each else () for each in (self.exchange, self._at_rsus[1]))
        if [step.name for step in own] != [step.name for step in theirs]:
            raise InputError(named(self.protocol, "exchange", "has other steps under device.rsu_profile"))
        prices = ("work_ms", "extra_ms", "batch_ms")
        return [
            step if step.by == "vehicle" else replace(step, **{name: getattr(at_rsu, name) for name in prices})
            for step, at_rsu in zip(own, theirs, strict=True)
        ]

    @cached_property
    def _at_rsus(self) -> tuple[Costs, Exchange | None]:
        """The costs and the exchange once more, from a second protocol that has the RSUs' device profile."""
        own = self.costs, self.exchange  # first, so that their faults are not put down to that profile
        if (profile := self.settings.device.rsu_profile) is None or not self.has_rsus:
            return own
        try:
            protocol = type(self.protocol)(self.protocol.name, _with(self.settings, "device", profile=profile))
            return costs_of(protocol, self.settings.verify.max_batch), exchange_of(protocol)
        except InputError as error:
            raise InputError(f"device.rsu_profile: {error}") from None

    @property
    def plugins(self) -> list[object]:
        """The protocol, and the classes of the attackers, the detector and the strategy."""
        return [self.protocol, *self.attackers.values(), *filter(None, [self.detector]), self.strategy]

    @property
    def cryptography(self) -> str:
        """`real`, `modelled`, `declared` or `none`."""
        if not (self.costs.authenticates or self.exchange):
            return "none"
        if self.protocol.crypto is None:
            return "declared"
        return "modelled" if self.settings.security.execution == "modelled" else "real"

    @property
    def signs_beacons(self) -> bool:
        """Whether their cryptography is real. A protocol may bring that of its exchange alone."""
        only_exchange = self.exchange and (type(self.protocol).sign is Protocol.sign or not self.costs.authenticates)
        return self.cryptography == "real" and not only_exchange

    @property
    def detects(self) -> bool:
        """Whether a detector runs. The default one flags no honest beacon, so it is not worth RSUs of its own."""
        chosen = self.settings.detector.kind != "reach" or self.settings.detector.at != "rsus"
        return self.detector is not None and (chosen or bool(self.attackers))

    @property
    def has_rsus(self) -> bool:
        needed = self.protocol.uses_rsus or self.exchange is not None or self.detects
        return needed or self.settings.regions.place_rsus == "always"

    @property
    def reports_to_revoke(self) -> int:
        return self.settings.revocation.reports or (self.detector.reports_to_revoke if self.detector else 1)

    def attack_of(self, vehicle: str) -> str | None:
        """The kind of attacker that a vehicle is, if any."""
        attack = self.settings.attack
        seed = self.settings.run.seed
        kinds = list(self.attackers)
        if not kinds:
            return None
        if attack.vehicles:
            return kinds[attack.vehicles.index(vehicle) % len(kinds)] if vehicle in attack.vehicles else None
        draw = streams.key(seed, "attacker", vehicle)
        return kinds[draw % len(kinds)] if draw < attack.share * 2**63 else None


def setup_for(
    settings: Settings,
    protocol: type[Protocol] | None = None,
    attackers: Sequence[type[Attacker]] = (),
    detector: type[Detector] | None = None,
    strategy: type[Strategy] | None = None,
) -> Setup:
    """Given attackers join those of `attack.kind`. Any other given class replaces the one that is named."""
    plugin_files.refuse_while_importing()
    kinds = {name: _checked(discovery.load(discovery.ATTACKERS, name), Attacker) for name in settings.attack.kinds}
    kinds |= {_checked(kind, Attacker).__name__: kind for kind in attackers}
    settings = _with(settings, "attack", kind="+".join(kinds) or "none")
    name = settings.security.scheme
    if protocol:
        name = _checked(protocol, Protocol).__name__
        settings = _with(settings, "security", scheme=name)
    elif name in discovery.names(discovery.PROTOCOLS):
        protocol = discovery.load(discovery.PROTOCOLS, name)
    if detector:
        settings = _with(settings, "detector", kind=_checked(detector, Detector).__name__)
    elif settings.detector.kind != "none":
        detector = _checked(discovery.load(discovery.DETECTORS, settings.detector.kind), Detector)
    if strategy:
        settings = _with(settings, "pseudonyms", change=_checked(strategy, Strategy).__name__)
    chosen = _checked(protocol or keys.schemes(settings)[name], Protocol)
    return Setup(settings, chosen(name, settings), kinds, detector, strategy or _strategy(settings.pseudonyms.change))


def _strategy(name: str) -> type[Strategy]:
    if name not in discovery.names(discovery.STRATEGIES):
        return SHIPPED[name]
    if name in SHIPPED:
        entry = next(each for each in discovery.entries(discovery.STRATEGIES) if each.name.lower() == name)
        raise InputError(f"the strategy {entry.value} goes by the name {name}, and that name is taken")
    strategy: type[Strategy] = _checked(discovery.load(discovery.STRATEGIES, name), Strategy)
    return strategy


def _checked(kind: Any, base: type) -> Any:
    if not (isinstance(kind, type) and issubclass(kind, base)):
        raise InputError(f"the {ROLES[base]} has to be a subclass of cosim.plugins.{base.__name__}, not {kind!r}")
    return kind


def _with(settings: Settings, section: str, **values: str) -> Settings:
    return settings.model_copy(update={section: getattr(settings, section).model_copy(update=values)})


def check(setup: Setup) -> None:
    """Raise InputError for settings that are each in range but cannot work together, without starting anything."""
    settings = setup.settings
    check_profiles(settings.device)
    _check_attack(setup)
    _check_protocol(setup)
    _check_strategy(setup)
    _check_network(settings)
    check_road(settings)
    if settings.metrics.range_m > settings.metrics.max_distance_m:
        raise InputError("metrics.range_m must not be beyond metrics.max_distance_m")
    workers = settings.workers
    if workers.listen:
        links.check(workers.listen, workers.keys)
    elif workers.remote:
        raise InputError("workers.remote needs workers.listen, the address that they connect to")
    if workers.count == 0 and not workers.remote:
        raise InputError("--workers 0 needs remote workers: set workers.listen and workers.remote")


def _check_strategy(setup: Setup) -> None:
    check_strategy(setup.strategy)
    lifetime = setup.lifetime
    most_s = silences_s(setup.settings, setup.strategy)[1]
    if lifetime and lifetime.overlap_s is None and setup.strategy.clock and most_s >= lifetime.period_s:
        raise InputError(
            f"under pseudonyms.change={setup.settings.pseudonyms.change}, a silence of {most_s:g} s would fill a "
            f"pseudonym's whole lifetime of {lifetime.period_s:g} s: lengthen that, or lower pseudonyms.silence_s"
        )


def _check_network(settings: Settings) -> None:
    radio = settings.radio
    if settings.beacon.format == "cam" and radio.network != "geonetworking":
        raise InputError(f"beacon.format=cam needs radio.network=geonetworking, not {radio.network}")
    if sizes.frame_bytes(radio) <= sizes.header_bytes(radio) + sizes.FRAGMENT_HEADER_BYTES:
        raise InputError(
            f"a frame of this radio holds {sizes.frame_bytes(radio)} bytes, which the headers of "
            f"radio.network={radio.network} fill: raise radio.max_mcs or radio.subchannels"
        )


def _check_attack(setup: Setup) -> None:
    settings = setup.settings
    scheme = settings.security.scheme
    for kind, attacker in setup.attackers.items():
        if attacker.protocols is not None and scheme not in attacker.protocols:
            raise InputError(
                f"attack.kind={kind} attacks the {' or '.join(sorted(attacker.protocols))} scheme, "
                f"not security.scheme={scheme}"
            )
        if issubclass(attacker, ExchangeAttacker) and not setup.exchange:
            raise InputError(
                f"attack.kind={kind} attacks an exchange with an RSU, and security.scheme={scheme} has none"
            )
        attacker.check(settings)
    revocation = settings.revocation
    if (revocation.share or revocation.vehicles) and not setup.protocol.revokes:
        raise InputError(f"revocation.share and revocation.vehicles need a scheme that revokes, not {scheme}")
    if setup.detects and setup.reports_to_revoke > revocation.reports_within_s:
        raise InputError(
            f"{setup.reports_to_revoke} reports, each a second after the last, do not fit revocation.reports_within_s="
            f"{revocation.reports_within_s:g}, so nobody would ever be revoked"
        )


def _check_protocol(setup: Setup) -> None:
    settings = setup.settings
    scheme = settings.security.scheme
    if (size := payload_range(settings)[1] + most_overhead_bytes(setup.costs)) > MAX_MESSAGE_BYTES:
        raise InputError(
            f"security.scheme={scheme} makes a beacon {size} bytes long with these settings, "
            f"and even in fragments a message holds only {MAX_MESSAGE_BYTES}"
        )
    setup.steps  # noqa: B018  This raises if the RSUs' device lacks a price.
    for name, columns in setup.protocol.tables.items():
        if fault := fault_in_table(name, columns):
            raise InputError(named(setup.protocol, "tables", f"declares the table {name}, but {fault}"))
    if settings.output.frames and setup.cryptography in ("modelled", "declared"):
        maker = "security.execution=modelled" if setup.cryptography == "modelled" else f"the declared scheme {scheme}"
        raise InputError(f"output.frames needs real bytes, and {maker} makes none")
