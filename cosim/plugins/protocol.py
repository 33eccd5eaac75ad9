"""A security protocol, as the engine sees it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar

from cosim.base.arrays import Flags, Ints, Record, Records
from cosim.base.errors import InputError
from cosim.base.units import NEVER
from cosim.device.costs import CertificatePolicy, Costs
from cosim.device.profile import Profile, load_profile
from cosim.device.timing import K, Operation, medians_ms, rounded
from cosim.plugins.context import Context
from cosim.plugins.exchange import Exchange
from cosim.plugins.strategy import Lifetime
from cosim.settings import Settings
from cosim.workers.crypto import Crypto, Job


@dataclass(frozen=True)
class Results:
    """What a protocol adds to a run's results. `Protocol.results` returns one when the run is over."""

    summary: Mapping[str, Any] = field(default_factory=dict)
    """Its own sections of `summary.json`. They must depend on the scenario and the seed alone."""
    vehicles: Mapping[int, dict[str, Any]] = field(default_factory=dict)
    """By vehicle number, values for the protocol's own columns of the table `vehicles`."""
    highlights: Mapping[str, str] = field(default_factory=dict)
    """Rows for the table that the command line prints at the end, each a label and its text."""
    notes: Sequence[str] = ()
    """Sentences that warn the reader where a figure would mislead. They join the manifest's `notes`."""
    charts: Sequence[Mapping[str, Any]] = ()
    """Charts for the report. Each has a `title`, a `table`, its column `x`, a list `y`, `x_label` and `y_label`."""


@dataclass(frozen=True)
class OperationCounts:
    """What `Protocol.operation_counts` returns, for the formulas of `cosim schemes`. No run depends on it.

    Each table counts operations by the names of a declared scheme, such as `{"ec_mul": 3, "hash": 1}`.
    """

    sign: Mapping[str, float]
    """To sign one beacon."""
    verify: Mapping[str, float]
    """To verify one beacon alone."""
    batch: tuple[Mapping[str, float], Mapping[str, float]] | None = None
    """To verify a batch: once, and for each of its beacons."""
    certificate: Mapping[str, float] | None = None
    """To check a certificate that is new to the receiver."""
    exchange: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """By party (`vehicle`, `rsu` or `authority`), all its work in one exchange."""
    prices_ms: Mapping[str, float] = field(default_factory=dict)
    """Prices of operations that the scheme brings, in place of the device's."""
    note: str = ""
    """What the counts assume, in whole sentences."""


@dataclass(frozen=True)
class Calibration:
    """What `cosim calibrate` hands to `Protocol.calibrate`, to time the protocol's code on this machine."""

    budget_s: float
    """The processor time that each call of `measure` spends. It is the protocol's share of `--seconds`."""
    progress: Callable[[str], None]
    """Call it with the name of what is timed next, for the user to see."""
    curves: Sequence[str] | None = None
    """The curves that the user chose with `--curve`, or None for all that are installed."""
    signatures: Sequence[str] = ()
    """The ring signatures that the user chose with `--signature`."""

    def measure(self, operations: Mapping[K, Operation]) -> dict[K, float]:
        """Time operations, each a function without arguments, and return their medians in milliseconds.

        They take turns until the budget is spent, so pass all that are to be compared in one call.
        """
        return {name: rounded(cost_ms) for name, cost_ms in medians_ms(operations, self.budget_s).items()}


class Protocol:
    """A security scheme. Subclass it, and register it under `cosim.protocols` or pass it to `cosim.run`.

    Only `costs` is required. A run makes one instance, and calls it in this order:

    1. `costs`, `exchange` and `idle_keys`, to check the settings. With real cryptography, `public_keys` and `public`.
    2. `start`, once.
    3. At each step of the traffic, `leave` and `join`.
    4. For each window of at most 100 ms: `window_end_ns`, `before_window`, `prepare` and `authorise`. Then the window's
       time passes, with its timers, control frames and exchanges. Then `sign` and `verify`, if there is real
       cryptography, `after_window`, and `report` for each beacon that a detector has flagged.
    5. After the measured time, more windows while it is `pending`. Then `finish` and `results`.

    Beacons come as rows of `records.frames.FRAME`, a window's at once, and are changed in place.
    """

    source: str = ""
    """Where the scheme is published, for `cosim schemes` and the report."""
    sections: ClassVar[Mapping[str, Any]] = {}
    """Its sections of a scenario file: a `Section` class by name."""
    extra_keys: ClassVar[Sequence[str]] = ()
    """Keys of the engine's sections that only some protocols use, and this one does. Set in vain, they get a note."""
    profile_tables: ClassVar[Mapping[str, Any]] = {}
    """Its tables in a device profile: a `Section` class by name. `calibrate` fills them, for `profile_table`."""
    tables: ClassVar[Mapping[str, str]] = {}
    """Its result tables, each with columns such as "vehicle:text count:int time_s". `Context.add_row` fills them."""
    crypto: ClassVar[type[Crypto] | None] = None
    """Its real cryptography, which the workers run. Without any, it is a declared scheme, which is `modelled`."""
    calibration_weight: ClassVar[float] = 1
    """Its share of the time of `cosim calibrate`, against the other protocols' weights."""
    uses_rsus: bool = False
    """Whether the run has to place RSUs for it. A protocol with an `exchange` gets them anyway."""
    revokes: bool = False
    """Whether it can revoke a vehicle. Only then are a detector's flags reported, `report` called, and the settings
    `revocation.share` and `revocation.vehicles` allowed. Detectors run, and are scored, either way."""
    names_per_beacon: int = 0
    """How many names, such as a ring's members, `authorise` writes to `frames.names` for the observer to see."""
    names_last_one_epoch: bool = False
    """Whether those names change with a beacon's `epoch`. Only their issuer can then link them."""
    recorded_keys: Mapping[str, bytes] = {}
    """For `trace`: what `public_keys` gave in the run that is being traced. Empty in a run."""
    context: Context
    """The running simulation. It is set before `start`."""

    def __init__(self, name: str, settings: Settings) -> None:
        """`name` is the value of `security.scheme`. It is also made without a run, to list or check its costs."""
        self.name = name
        self.settings = settings

    @cached_property
    def linkable(self) -> bool:
        """Whether a beacon names its sender's pseudonym, which lasts while its `epoch` does.

        The observer, detectors and hooks then see that name. By default, a scheme with certificates is linkable.
        """
        return CertificatePolicy.of(self.costs(), self.settings).required

    @cached_property
    def pseudonym_lifetime(self) -> Lifetime | None:
        """Give one to have `pseudonyms.change` decide when vehicles change, and renew their timers. Read before a run.

        Then call `Certificates.attach` without `epochs`, or take them from `context.pseudonyms`.
        """
        return None

    @cached_property
    def exchange(self) -> Exchange | None:
        """What its vehicles have to do with an RSU, if anything. Read before a run, which then has RSUs."""
        return None

    # Before a run.

    @classmethod
    def scheme_names(cls, registered: str, settings: Settings) -> Iterable[str]:
        """The values of `security.scheme` that stand for this class. Called as settings are checked."""
        return [registered]

    @classmethod
    def calibrate(cls, calibration: Calibration) -> dict[str, Any]:
        """Called by `cosim calibrate`: time its code on this machine, and return its `profile_tables`."""
        return {}

    @cached_property
    def profile(self) -> Profile:
        """The device profile that `costs` takes its times from."""
        return load_profile(self.settings.device.profile)

    def profile_table(self, name: str) -> Any:
        """For `costs`: one of its tables in the device profile. Raises InputError if the profile lacks it."""
        if name not in self.profile.tables:
            raise self.unpriced(name)
        return self.profile.tables[name]

    def unpriced(self, wanted: str, hint: str = "") -> InputError:
        """The error for `costs` to raise if the device profile has no times for what is `wanted`."""
        return InputError(
            f"the device profile {self.settings.device.profile} has no costs for {wanted}, only for: "
            f"{', '.join(self.profile.labels) or 'nothing'}. {hint}`cosim calibrate` measures a new profile"
        )

    def costs(self) -> Costs:
        """Its sizes and times. Called before a run, perhaps several times, and by `cosim schemes`.

        Raise InputError here for settings that it cannot work with. With `device.rsu_profile`, a second instance is
        asked under that profile, for the RSUs' times.
        """
        raise NotImplementedError("a protocol has to define costs")

    def operation_counts(self) -> OperationCounts | None:
        """Called by `cosim schemes`: the operations behind its times, to print as formulas. None if it has none."""
        return None

    def idle_keys(self) -> Mapping[str, str]:
        """Keys, or whole sections, that it reads at times but not under these settings, each with the reason.

        Called before a run, which gives a note if the user has set one of them.
        """
        return {}

    # In a run.

    def start(self, context: Context) -> None:
        """Called once, before any vehicle appears. Set up its state and its first timers here."""
        self.context = context

    def join(self, stations: Sequence[int]) -> None:
        """Called at each step of the traffic with the vehicles that have appeared, which may be none.

        If `context.span.starts_warm(context.now_ns)`, give them what they would hold had the run begun long before.
        """

    def leave(self, station: int) -> None:
        """Called when a vehicle leaves the road, to drop its state. `context.vehicle(station)` still gives it."""

    def window_end_ns(self) -> int:
        """Called before each window, which then ends by this time. So `before_window` can act at an exact time."""
        return NEVER

    def reaction_ms(self) -> float:
        """For speed: the least time from one of its timers or `on_heard` to a frame that this sends. Read once.

        It is at the profile's pace. The radio runs this far ahead, and no result changes. A frame that comes sooner
        stops the run. Timers that are due as a window begins are exempt. The steps of an `exchange` are allowed for
        without this, so a protocol that has one states it only if it also calls `Context.send`.
        """
        return math.inf if isinstance(self.exchange, Exchange) else 0

    def before_window(self, end_ns: int) -> None:
        """Called just before the beacons from now until `end_ns` are generated, for work that they depend on."""

    def prepare(self, beacons: Records) -> None:
        """Called with a window's beacons that are to be signed: set their `size` and certificate.

        Until the window ends, `size` is as if the payload had `beacon.payload_bytes`, even if it is a CAM.
        Each beacon comes once. Those of a vehicle that gets its grant within the window come then, in a further call.
        """

    def authorise(self, beacons: Records) -> None:
        """Called after `prepare`. Set the `status` of beacons that cannot be signed, and the others' names.

        A vehicle's later beacons come again after `Context.occupy_signer`, unless its credentials stay the same.
        """

    def after_window(self, beacons: Records) -> None:
        """Called as a window ends, with its beacons, signed or not, for the protocol's own counts. Change nothing."""

    def junk(self, beacons: Records, overheard: Records) -> bool:
        """Called by an attacker's `rewrite`: turn its rows into the invalid frames that cost a verifier most.

        Return True, or False with the rows unchanged if an altered copy of an overheard beacon costs as much as any.
        """
        return False

    def may_sign(self, stations: Ints) -> Flags:
        """Which of these vehicles could sign a beacon now. Called between windows, to colour the map and sumo-gui."""
        return stations >= 0

    def report(self, frame: int, time_ns: int) -> None:
        """Called if it `revokes`, when a report on this beacon has reached an RSU: trace the beacon, and revoke.

        Reports are made as a window ends, so `time_ns` may lie in that window. A timer or a frame for a time between it
        and `now_ns` takes effect at `now_ns`.
        """

    def pending(self) -> bool:
        """Whether something that began in the measured time is still open.

        Called between windows once that time is over. The run goes on while it is true, for 3 s at most.
        """
        return False

    def finish(self) -> None:
        """Called once when the run is over, to close its books. Vehicles that are still on the road do not `leave`."""

    def results(self, summary: Mapping[str, Any]) -> Results:
        """Called last: what it adds to the run's results. `summary` is a copy of the engine's sections."""
        return Results()

    # With real cryptography.

    def public(self) -> bytes:
        """Called as the workers start: the bytes that each one's `Crypto` is made from."""
        return b""

    def public_keys(self) -> Mapping[str, bytes]:
        """Called before a run, for the manifest: all that an outside verifier needs for the recorded frames."""
        return {}

    def sign(self, beacons: Records, payloads: list[bytes]) -> Sequence[Job | bytes]:
        """Called as a window ends: for each of its signed beacons, the job that makes its bytes, or the bytes.

        They have to be as long as the beacon's `size`, by which it has already been on the air. Payloads may differ in
        length.
        """
        raise NotImplementedError("a protocol with cryptography has to define sign")

    def forge_junk(self, beacon: Record, payload: bytes) -> Job | bytes:
        """Called by an attacker's `forge`: the bytes of a row from `junk`, or the job that makes them.

        Rows of one instant differ in their `copy`.
        """
        raise NotImplementedError("a protocol with cryptography that defines junk has to define forge_junk")

    def verify(self, beacons: Records, frames: list[bytes]) -> Job:
        """Called for each batch of received beacons: the job that returns a `Verdict` on each.

        The engine judges freshness and repeats itself.
        """
        return Job("verify", (frames,))

    def trace(self, frame: bytes, vehicles: list[dict[str, Any]], recorded: Iterable[bytes]) -> str | None:
        """Called by `cosim trace`, after a run: the name of the vehicle that signed a frame, or None.

        `vehicles` are the rows of that table. `recorded` has all the run's beacons, and reads them only if asked.
        """
        raise InputError(f"the run had security.scheme={self.name}, whose beacons are not traced")
