"""Every setting, with its default, range and help. Validation, `cosim init` and the reference page come from here."""

from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, create_model, field_validator, model_validator

from cosim import released
from cosim.base import discovery, limits
from cosim.base.units import from_ms, from_s
from cosim.settings import deployments
from cosim.settings.fields import Area, Name, Section, Share, Time
from cosim.settings.pseudonyms import PseudonymChangeSettings
from cosim.settings.radio import RadioSettings
from cosim.settings.road import RoadSettings
from cosim.settings.traffic import RegionSettings, TrafficSettings

_S = TypeVar("_S", bound=Section)


class RunSettings(Section):
    """What is simulated and measured."""

    deployment: Literal["plain", "eu", "us"] = "plain"
    """What cars do in Europe or the United States, as a named set of values for other keys. A key that is set wins."""
    begin_s: Time | None = None
    """SUMO time to fast-forward to, in seconds or as H:M:S. If left out, the traffic's own beginning."""
    start: Literal["cold", "warm"] = "cold"
    """Under `warm`, the vehicles that are there at the start hold what they would, had the run begun long before."""
    warmup_s: float = Field(default=2, ge=0, le=limits.TIME_S)
    """Time that is simulated but not measured."""
    duration_s: float = Field(default=30, ge=0.001, le=limits.TIME_S)
    """Measured time."""
    seed: int = Field(default=1, ge=0, le=2**31 - 1)
    """Seed of all randomness, SUMO's included."""


class BeaconSettings(Section):
    """The safety messages."""

    rule: Literal["periodic", "etsi-cam", "sae-j2945"] = "periodic"
    """Send at a fixed rate, by the CAM rule of ETSI EN 302 637-2, or less often among more neighbours (SAE J2945/1)."""
    rate_hz: float = Field(default=10, ge=0.1, le=100)
    """Beacons a second. Under the other two rules, the most, and how often the rule is checked."""
    format: Literal["plain", "cam"] = "plain"
    """This project's own payload of a fixed size, or an ETSI CAM in a GeoNetworking packet, whose size varies."""
    payload_bytes: int = Field(default=100, ge=28, le=2296)
    """Size of a `plain` beacon before security and network headers are added."""
    jitter_ms: float = Field(default=5, ge=0, le=1000)
    """Each beacon is late by a random time up to this, and at most half the period."""
    position_error_m: float = Field(default=0, ge=0, le=100)
    """Standard deviation of each vehicle's own position fix, along each axis. The error drifts slowly."""


class _Security(Section):
    scheme: Name = "ring"
    """`ring` (Liu and Wang's), `ecdsa`, `none`, or another that `cosim schemes` lists."""
    execution: Literal["real", "per-receiver", "modelled"] = "real"
    """Verify each frame once, at every receiver, or not at all. The results are the same."""


class SecuritySettings(released.SecurityKeys, _Security):  # in this order, the general keys come first
    """The scheme, and how its cryptography is executed."""


class Revocation(Section):
    """A vehicle that the TRC revokes at a set time."""

    vehicle: str
    """Its SUMO id."""
    time_s: Time | None = None
    """SUMO time of the revocation. If left out, it is revoked before the run."""


class _Revoking(Section):
    period_s: float = Field(default=5, ge=0.1, le=limits.TIME_S)
    """Time between key updates, or between revocation lists."""
    backhaul_ms: float = Field(default=10, ge=0, le=60_000)
    """One-way delay between an RSU and an authority, also in an exchange, or between two authorities."""
    reports: int | None = Field(default=None, ge=1, le=1000)
    """Reported beacons, at least a second apart, that get a vehicle revoked. If left out, 1 under `reach`, else 3."""
    reports_within_s: float = Field(default=5, ge=1, le=limits.TIME_S)
    """They have to fall within this time."""
    share: Share = 0.0
    """Share of vehicles that are revoked before the run."""
    vehicles: tuple[Revocation, ...] = Field(default=(), max_length=limits.VEHICLES)
    """Named vehicles to revoke, as [[revocation.vehicles]] tables."""

    @cached_property
    def named_ns(self) -> dict[str, int]:
        return {entry.vehicle: from_s(entry.time_s or 0) for entry in self.vehicles}


class RevocationSettings(released.RevocationKeys, _Revoking):
    """The authorities that trace and revoke."""


class CertificateSettings(Section):
    """For every scheme whose beacons name a certificate."""

    exchange: Literal["etsi", "periodic"] = "etsi"
    """Send it also to new neighbours and on request (ETSI TS 103 097), or by the timer alone."""


class ExchangeSettings(Section):
    """For every scheme whose vehicles have an exchange with an RSU."""

    link: Literal["unicast", "broadcast"] = "unicast"
    """Under `unicast`, the MAC acknowledges and retries an exchange's frames, on 802.11p and on ns-3."""
    announce_hz: float = Field(default=1, ge=0.1, le=50)
    """How often an RSU announces itself. A vehicle can ask only one that it has heard."""
    timeout_ms: float = Field(default=100, ge=1, le=60_000)
    """How long a vehicle waits for an answer, beyond the other parties' work, before it begins again."""


class VerifySettings(Section):
    """Each station's verifiers."""

    mode: Literal["batch", "single"] = "batch"
    """A verifier that comes free takes all that is queued, or one beacon. Not every scheme has batches."""
    order: Literal["oldest", "newest"] = "oldest"
    """Which beacons a verifier takes first. Under `newest`, a full queue drops its oldest, and not the one arriving."""
    search: Literal["bisection", "quotient"] = "bisection"
    """How the bad signatures in a failed batch are found. `quotient` takes fewer checks, where a scheme has it."""
    max_batch: int = Field(default=64, ge=1, le=1024)
    """Largest batch."""
    max_wait_ms: float = Field(default=0, ge=0, le=2000)
    """How long the oldest beacon may wait for a batch to fill."""
    cores: int = Field(default=1, ge=1, le=64)
    """Verifiers in each station."""
    queue: int = Field(default=256, ge=1, le=4096)
    """Beacons that may wait. When it is full, `verify.order` says which one is dropped."""


class DeviceSettings(Section):
    """The simulated processor."""

    profile: str = "default"
    """A shipped profile's name, or a file from `cosim calibrate`."""
    rsu_profile: str | None = None
    """The same for the RSUs, and for an exchange's authority. If left out, as `device.profile`."""
    rsu_cores: int = Field(default=1, ge=1, le=64)
    """Cores of an RSU's signer, which works on exchanges. Its beacons' verifiers are `verify.cores`."""
    slowdown: float = Field(default=1.0, ge=0.001, le=1000)
    """Factor on every cost."""
    sign_queue: int = Field(default=4, ge=1, le=1024)
    """Beacons that may wait for a vehicle's signer; further ones are dropped."""
    request_queue: int = Field(default=32, ge=1, le=4096)
    """Messages of exchanges that may wait for an RSU's signer; further ones are dropped."""

    def cost_ns(self, cost_ms: float) -> int:
        """How long an operation from the profile takes in this run."""
        return from_ms(cost_ms * self.slowdown)


class AttackSettings(Section):
    """Attackers. They send attack frames in place of their beacons."""

    kind: str = "none"
    """What they do: a kind from the page on attacks, or a plug-in. `tamper+replay` shares them out among several."""
    share: Share = 0.05
    """Share of the equipped vehicles that attack."""
    vehicles: tuple[str, ...] = Field(default=(), max_length=limits.VEHICLES)
    """SUMO ids of the attackers, in place of a share."""
    offset_m: float = Field(default=20_000, ge=0, le=1e6)
    """How far north of the truth a false position is."""
    speed_offset_m_s: float = Field(default=10, ge=-100, le=100)
    """What `false-speed` adds to its speed."""
    identities: int = Field(default=4, ge=2, le=16)
    """Vehicles that a `sybil` attacker poses as, itself included."""
    burst: int = Field(default=10, ge=1, le=500)
    """Frames that `flood` sends in place of each beacon."""

    @field_validator("kind", mode="before")
    @classmethod
    def _installed(cls, kind: Any) -> str:
        text = "+".join(map(str, kind)) if isinstance(kind, list | tuple) else str(kind)
        kinds = dict.fromkeys(part.strip() for part in text.lower().replace(",", "+").split("+"))
        known = ["none"] * (len(kinds) == 1) + discovery.names(discovery.ATTACKERS)
        return "+".join(discovery.one_of(name, known) for name in kinds)

    @property
    def kinds(self) -> list[str]:
        return [] if self.kind == "none" else self.kind.split("+")


class DetectorSettings(Section):
    """What notices a lie."""

    kind: Name = "reach"
    """`reach` (a place far off the roads or beyond the radio's reach), `plausibility`, `none`, or a plug-in."""
    at: Literal["rsus", "everywhere"] = "rsus"
    """Where it runs. Vehicles send their reports over the radio."""

    @field_validator("kind")
    @classmethod
    def _installed(cls, kind: str) -> str:
        return discovery.one_of(kind, ["none", *discovery.names(discovery.DETECTORS)])


class ObserverSettings(Section):
    """The eavesdropper against whom privacy is measured."""

    coverage: Share = 1.0
    """Share of the roads on which it hears beacons."""
    links: tuple[str, ...] = ("names",)
    """What it joins tracks by: any of `names`, `position` (a Kalman filter and an assignment) and `timing` (the beacon
    timer's phase)."""
    knows_members: bool = False
    """Whether it is the authority that issues the names, and so can name each ring member and each pseudonym."""

    @field_validator("links")
    @classmethod
    def _known(cls, links: tuple[str, ...]) -> tuple[str, ...]:
        known = ("names", "position", "timing")
        chosen = {link.strip().lower() for link in links}
        if not chosen or not chosen <= set(known):
            raise ValueError(f"should hold one or more of {', '.join(known)}")
        return tuple(link for link in known if link in chosen)

    @field_validator("knows_members")
    @classmethod
    def _uses_names(cls, knows_members: bool, info: ValidationInfo) -> bool:
        if knows_members and "names" not in info.data.get("links", ["names"]):
            raise ValueError("needs names in observer.links")
        return knows_members

    @property
    def is_plain(self) -> bool:
        """Whether it is an outsider that links by names alone."""
        return self.links == ("names",) and not self.knows_members


class MetricsSettings(Section):
    """What counts."""

    deadline_ms: float = Field(default=100, gt=0, le=60_000)
    """A beacon is on time if it is usable this soon after it was generated."""
    range_m: float = Field(default=200, ge=1, le=2000)
    """The share on time and awareness cover senders and receivers up to this far apart."""
    awareness_s: float = Field(default=2, ge=0.01, le=60)
    """A vehicle is aware of a neighbour while it holds a usable beacon that was generated within this time."""
    max_distance_m: float = Field(default=1000, ge=25, le=5000, multiple_of=25)
    """The last delivery bin."""
    area: Area | None = None
    """Measure only what happens inside [x0, y0, x1, y1]. If left out, the whole map, or the middle of `road`."""


class OutputSettings(Section):
    """What is stored."""

    frames: bool = False
    """Record every frame's bytes, for `cosim trace` and `cosim export --format pcap`."""
    receptions: bool = False
    """Record a row for each reception of a beacon. This table grows fast."""
    report: bool = True
    """Write `report.html` and its figures as PDF."""
    sumo: bool = False
    """Keep the outputs that the SUMO configuration asks for, under `sumo/` in the result."""


class WorkerSettings(Section):
    """The crypto workers. None of these changes a result."""

    count: int | None = Field(default=None, ge=0, le=256)
    """Local worker processes. If left out, one for each core, up to 8. A modelled run has as many threads."""
    timeout_s: float = Field(default=10, ge=0.5, le=3600)
    """A worker that shows no progress for this long is replaced."""
    listen: str | None = None
    """ZeroMQ address at which `cosim worker --connect` can join."""
    remote: int = Field(default=0, ge=0, le=1024)
    """Remote workers to wait for before starting."""
    wait_s: float = Field(default=120, ge=0.5, le=86_400)
    """How long to wait for them."""
    keys: Path | None = None
    """Folder from `cosim keys`. Required to listen beyond loopback or ipc."""


class Settings(Section):
    """A whole scenario's settings. The sections that plug-ins bring are attributes too."""

    model_config = ConfigDict(extra="allow")

    run: RunSettings = RunSettings()
    traffic: TrafficSettings = TrafficSettings()
    road: RoadSettings = RoadSettings()
    regions: RegionSettings = RegionSettings()
    beacon: BeaconSettings = BeaconSettings()
    security: SecuritySettings = SecuritySettings()
    revocation: RevocationSettings = RevocationSettings()
    certificates: CertificateSettings = CertificateSettings()
    pseudonyms: PseudonymChangeSettings = PseudonymChangeSettings()
    exchange: ExchangeSettings = ExchangeSettings()
    verify: VerifySettings = VerifySettings()
    device: DeviceSettings = DeviceSettings()
    radio: RadioSettings = RadioSettings()
    attack: AttackSettings = AttackSettings()
    detector: DetectorSettings = DetectorSettings()
    observer: ObserverSettings = ObserverSettings()
    metrics: MetricsSettings = Field(default=MetricsSettings(), validate_default=True)
    output: OutputSettings = OutputSettings()
    workers: WorkerSettings = WorkerSettings()

    @model_validator(mode="before")
    @classmethod
    def _with_plugins(cls, values: Any) -> Any:
        if not isinstance(values, dict):
            return values
        values = deployments.filled_in(values)
        brought = {name: table for name, table in values.items() if name not in cls.model_fields}
        return values | dict(plugin_sections().model_validate(brought))

    @field_validator("metrics")
    @classmethod
    def _away_from_the_roads_ends(cls, metrics: MetricsSettings, info: ValidationInfo) -> MetricsSettings:
        traffic, road = info.data.get("traffic"), info.data.get("road")
        if metrics.area is None and traffic and traffic.is_road and road:
            return metrics.model_copy(update={"area": road.middle})
        return metrics

    def section(self, kind: type[_S]) -> _S:
        """A plug-in's own section."""
        return next((table for table in (self.model_extra or {}).values() if type(table) is kind), None) or kind()


@cache
def plugin_sections() -> type[BaseModel]:
    """One model for the sections of all installed plug-ins. They import this module, so it is made on first use."""
    kinds = discovery.tables("sections", discovery.GROUPS, Settings.model_fields)
    fields: dict[str, Any] = {name: (kind, kind()) for name, kind in kinds.items()}
    return create_model("PluginSections", __base__=Section, **fields)
