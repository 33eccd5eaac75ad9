"""What a running simulation offers to a protocol or an attacker."""

import random
import typing
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from cosim.base.arrays import Floats, Ints
    from cosim.base.verdict import Verdict
    from cosim.device.credentials import Credentials
    from cosim.plugins.attacker import Attacker
    from cosim.plugins.exchange import Overheard
    from cosim.plugins.protocol import Protocol
    from cosim.records.frames import Frames
    from cosim.records.vehicle import Vehicle
    from cosim.results.cases import Cases
    from cosim.results.span import Span
    from cosim.settings import Settings
    from cosim.traffic import Layout
    from cosim.workers.crypto import Job

# Told the stations that received a frame, which may be none.
OnHeard = Callable[["Ints"], None]


class Misuse(ValueError):
    """A plug-in has asked for what cannot be. The message goes on from "the protocol X", and the run adds the line."""


class Roadside(typing.Protocol):
    """A run's exchange, for its protocol and for an attacker.

    An attacker's message leaves now, from the `station` of one of its vehicles. Its verdict is that of
    `Exchange.judge`, unless the attacker states a `verdict`. With real cryptography its bytes have to earn that. They
    are the exchange's own forgery, or what `make` returns for the overheard bytes, which must have the step's size.
    """

    def present(self, region: int) -> list[int]:
        """The numbers of the vehicles that are in a region now, ascending."""

    def region_changes(self, vehicle: int) -> int:
        """How often the vehicle of this number has entered a region so far."""

    def announce(self, station: int) -> None:
        """Pose as an RSU of the region that the station is in."""

    def request(
        self, station: int, verdict: "Verdict | None" = None, make: Callable[[bytes], bytes] | None = None
    ) -> None:
        """Forge a first message to the RSU that the station would ask, if it has heard one."""

    def answer(
        self,
        station: int,
        message: "Overheard",
        verdict: "Verdict | None" = None,
        make: Callable[[bytes], bytes] | None = None,
    ) -> None:
        """Forge the answer that the message's sender is waiting for, if it awaits one."""

    def replay(
        self,
        station: int,
        message: "Overheard",
        verdict: "Verdict | None" = None,
        make: Callable[[bytes], bytes] | None = None,
    ) -> None:
        """Send a message to its addressee again. One that `make` has altered counts as forged."""


class Pseudonyms(typing.Protocol):
    """What the run's strategy has decided. It holds until the window ends."""

    def epochs(self, stations: "Ints") -> "Ints":
        """The number of each vehicle's present pseudonym. Only if the protocol has a `pseudonym_lifetime`."""

    def grant(self, station: int, epoch: int) -> None:
        """If that lifetime has an overlap: call this when a vehicle gets an epoch's key, so that it may change."""

    def is_silent(self, station: int) -> bool:
        """Whether a station keeps silence. A frame that it is told to `send` then reaches nobody."""


class Context(typing.Protocol):
    """The running simulation, as `Protocol.start` and each attacker get it. Use it from any of their calls and timers.

    A station is a place on the air, known by its number. RSUs hold the first ones. A vehicle's is given to another some
    seconds after it has left.

    Times are SUMO's, in nanoseconds, and never delays: in 5 ms is `now_ns + 5_000_000`. A time in the past, or a
    station that does not exist, stops the run with the file and line of the call.
    """

    settings: "Settings"
    """The run's settings. `settings.section(MySection)` gives a plug-in's own."""
    span: "Span"
    """When the run begins and which time it measures. `span.holds(time_ns)` says whether something counts."""
    layout: "Layout"
    """The regions, and where their RSUs stand."""
    frames: "Frames"
    """The recent beacons. `frames[numbers]` gives their rows, for example that of a reported one."""
    cases: "Cases"
    """The books on who was reported, traced and revoked. A protocol that revokes keeps them."""
    credentials: "Credentials"
    """What receivers know of certificates. `Certificates` keeps it, and a revocation list calls its `revoke`."""
    protocol: "Protocol"
    """The run's protocol, for an attacker that needs its help."""
    pseudonyms: Pseudonyms
    """Which pseudonym each vehicle has, and who is silent, under `pseudonyms.change`."""
    roadside: Roadside
    """Who is in which region, and an attacker's way into an exchange. Only if the protocol has an `exchange`."""
    vehicles: "list[Vehicle]"
    """All the vehicles that have appeared so far, by number."""
    rsus: int
    """How many RSUs there are. They hold the stations below this number."""
    reach_m: float
    """No frame to or from a vehicle is received from farther away."""
    is_real: bool
    """Whether beacons have bytes, which `data` then gives. In a `modelled` run they have only sizes and verdicts."""

    @property
    def now_ns(self) -> int:
        """The simulated time. In a timer or an `on_heard`, it is exactly that event's."""

    @property
    def stations(self) -> "Ints":
        """The stations of the vehicles that are on the road now, ascending."""

    @property
    def holders(self) -> "Ints":
        """By station, the number of the vehicle that holds it now, or -1."""

    def vehicle(self, station: int) -> "Vehicle":
        """The vehicle that holds a station. A timer may fire after that has left, so look at `holders` first."""

    def attacker(self, vehicle: "Vehicle") -> "Attacker | None":
        """The attacker that drives this vehicle, or None if it is honest."""

    def positions(self, stations: "Ints", times_ns: "Ints | int") -> "Floats":
        """Where the stations truly are, as rows of x and y in metres, at times in the present window."""

    def key(self, *name: object) -> int:
        """63 random bits that depend on the seed and the name alone, so that no other draw of the run changes."""

    def rng(self, *name: object) -> random.Random:
        """A new random stream that depends on the seed and the name alone. Keep it, or it starts again."""

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        """Have `action` called at that time. Timers for one instant fire in the order in which they were set."""

    def send(
        self,
        kind: str,
        station: int,
        time_ns: int,
        data: bytes,
        on_heard: OnHeard,
        measured: bool,
        hostile: bool = False,
    ) -> None:
        """Broadcast a control frame, which is any frame but a beacon, from a station at `time_ns`.

        When it ends, `on_heard` is called with the stations that received it, which may be none. `kind` names it in the
        table `frames`. The run waits for a `measured` frame to end, and counts it as an attack if it is also `hostile`.
        """

    def occupy_signer(self, station: int, cost_ms: float, same_credentials: bool = False) -> int:
        """Give a station's signer a job, such as making a control frame, and return the time when it is done.

        A vehicle's later beacons wait behind it. They are authorised anew, unless it has the `same_credentials` as
        before.
        """

    def signer_backlog_ns(self, station: int) -> int:
        """How long a job for `occupy_signer` would wait behind the station's earlier ones."""

    def call(self, jobs: "Sequence[Job]") -> list[Any]:
        """Have the protocol's `Crypto` do jobs, and wait for their results. This takes no simulated time.

        They run on the workers, or under `modelled` in this process.
        """

    def install(self, role: int, memory: Any) -> None:
        """Set up a role of the `Crypto` from its memory, before any job names that role. None removes it."""

    def data(self, frame: int) -> bytes:
        """A recent beacon's bytes, by its `frame`, for example to trace or replay it. Only if `is_real`.

        This waits until a worker has made them.
        """

    def count_attack(self, verdict: "Verdict") -> None:
        """Call it when a station has opened a measured, hostile control frame, for the summary's `attack`."""

    def add_row(self, table: str, /, **row: Any) -> None:
        """Add a row to one of the protocol's `tables`. A column that is left out is null."""
