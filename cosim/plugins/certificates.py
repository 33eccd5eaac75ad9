"""Which beacons carry the sender's certificate, and which ask for others', for every scheme that has certificates."""

import numpy as np

from cosim.base.arrays import Ints, Records, grown, kernel
from cosim.base.streams import uniform
from cosim.base.units import S, from_s
from cosim.device.costs import CertificatePolicy
from cosim.device.credentials import MOST_IDENTITIES, NOBODY, Memory, has
from cosim.plugins.context import Context, Misuse
from cosim.records.frames import MOST_REQUESTS

_TIMER = np.dtype(
    [(name, "i8") for name in ("epoch", "parity", "due_ns", "first_ns", "quiet_ns", "strangers", "key")]
    + [("unannounced", "?")]
)
_OWNER = np.dtype([("vehicle", "i8"), ("epoch", "i8"), ("copy", "i8")])
_NO_EPOCH = -(2**62)
_REQUEST_BYTES = 3  # IEEE 1609.2's HashedId3, by which a beacon asks for a certificate


@kernel
def _survey(beacons: Records, joined: Ints) -> tuple[bool, bool]:
    """Whether any sender has not joined, and whether any beacon is a further copy."""
    has_stranger = has_copy = False
    for beacon in beacons:
        has_stranger |= not 0 <= beacon["station"] < len(joined) or joined[beacon["station"]] != beacon["vehicle"] + 1
        has_copy |= beacon["copy"] != 0
    return has_stranger, has_copy


@kernel
def _number(timers: Records, owners: Records, identities: Ints, wanted: Ints, beacons: Records, epochs: Ints) -> Ints:
    """Give each beacon its certificate's row, and return the rows that are new."""
    new = np.empty(len(beacons), np.int64)
    count = 0
    for i in range(len(beacons)):
        beacon = beacons[i]
        first = identities[beacon["station"], beacon["copy"]]
        timer = timers[first >> 1]
        changed = epochs[i] != timer["epoch"]
        timer["parity"] ^= changed
        beacon["epoch"] = epochs[i]
        beacon["credential"] = first + timer["parity"]
        owner = owners[beacon["credential"]]
        owner["vehicle"], owner["epoch"], owner["copy"] = beacon["vehicle"], epochs[i], beacon["copy"]
        if changed:
            if timer["epoch"] != _NO_EPOCH:
                timer["unannounced"] = True  # which also restarts the timer
                wanted[beacon["station"]] = -1  # asking for the same certificates would link the two names
            timer["epoch"] = epochs[i]
            new[count] = beacon["credential"]
            count += 1
    return new[:count]


@kernel
def _attach(
    timers: Records,
    memory: Memory,
    beacons: Records,
    requests: Ints,
    interval_ns: int,
    gap_ns: int,
    on_request: bool,
    calm_ns: int,
    extra_bytes: int,
) -> None:
    for beacon in beacons:
        station = beacon["station"]
        credential = beacon["credential"]
        timer = timers[credential >> 1]
        now_ns = beacon["generated_ns"]
        by_timer = timer["unannounced"] or now_ns >= timer["due_ns"]
        owed = memory.asked[credential] or timer["strangers"] != memory.strangers[station]
        beacon["carries_credential"] = by_timer or (on_request and owed and now_ns >= timer["quiet_ns"])
        # The standard restarts the timer whatever the reason. In a run's first moments everybody is new to
        # everybody, and that would put all timers in step for good.
        if by_timer or (beacon["carries_credential"] and now_ns >= calm_ns):
            timer["due_ns"] = now_ns + timer["first_ns"]
            timer["first_ns"] = interval_ns
        if beacon["carries_credential"]:
            timer["quiet_ns"] = now_ns + int(gap_ns * (0.5 + uniform(timer["key"], now_ns)))
            timer["unannounced"] = False
            timer["strangers"] = memory.strangers[station]
            memory.asked[credential] = False
        for place in range(MOST_REQUESTS):
            wanted = memory.wanted[station, place]
            memory.wanted[station, place] = -1
            if on_request and wanted >= 0 and not has(memory.known, wanted, station):
                requests[beacon["frame"] & (len(requests) - 1), beacon["requests"]] = wanted
                beacon["requests"] += 1
        beacon["size"] += extra_bytes * int(beacon["carries_credential"]) + _REQUEST_BYTES * int(beacon["requests"])


class Certificates:
    """Decides which beacons carry their sender's certificate. A protocol with certificates makes one in its `start`.

    A certificate adds `extra_bytes` to its first beacon, and to one in each `every_s`. Under `certificates.exchange =
    "etsi"` it also goes to new neighbours and on request, but only about `gap_s` after it last went: from half of that
    to one and a half, lest neighbours fall into step. Each `copy` of a station's beacons is an identity of its own,
    with its own certificate.
    """

    def __init__(self, context: Context, every_s: float, extra_bytes: int, gap_s: float = 0) -> None:
        self._context = context
        self._credentials = context.credentials
        self._policy = CertificatePolicy.of(context.protocol.costs(), context.settings)
        self._extra_bytes = int(extra_bytes)
        self._joined: Ints = np.zeros(0, np.int64)  # by station, one more than the number of the vehicle that joined
        self._every_ns = from_s(every_s)
        self._gap_ns = from_s(gap_s)
        # Midway between the nearest beacon and the one before, so that jitter does not decide which of them has it.
        period_ns = round(S / context.settings.beacon.rate_hz)
        self._interval_ns = (self._every_ns + period_ns // 2) // period_ns * period_ns - period_ns // 2
        self._timers = np.zeros(0, _TIMER)  # by identity
        self._owners = np.zeros(0, _OWNER)  # by certificate

    def join(self, station: int) -> None:
        """Call this from `Protocol.join` for each new vehicle. It gets a certificate that nobody has seen."""
        if self._context.holders[station] < 0 or not self._policy.required:
            raise Misuse("needs certificate_bytes in its costs, and a vehicle's station, for Certificates.join")
        self._joined = grown(self._joined, station + 1)
        self._joined[station] = self._context.holders[station] + 1
        identities = self._credentials.memory.identities
        for copy in {0, *np.flatnonzero(identities[station]).tolist()}:
            self._begin(station, copy)

    def attach(self, beacons: Records, epochs: Ints | None = None) -> Ints:
        """Call this from `Protocol.prepare`, to fill in the beacons' certificates, requests and sizes.

        `epochs` numbers each beacon's certificate among its sender's. If it is left out, `pseudonyms.change` does
        that, for a protocol with a `pseudonym_lifetime`. Returns the rows of the certificates that are new.
        """
        epochs = np.asarray(self._context.pseudonyms.epochs(beacons["station"]) if epochs is None else epochs, np.int64)
        if epochs.shape != beacons.shape:
            raise Misuse("has to give Certificates.attach one epoch for each beacon")
        has_stranger, has_copy = _survey(beacons, self._joined)
        if has_stranger:
            raise Misuse("has to pass each station to Certificates.join before attach gets its beacons")
        if has_copy:
            self._begin_copies(beacons)
        memory = self._credentials.memory
        new = _number(self._timers, self._owners, memory.identities, memory.wanted, beacons, epochs)
        self._credentials.forget(new)
        requests = self._context.frames.requests
        calm_ns = self._context.span.primed_ns
        on_request = self._policy.on_request
        _attach(
            self._timers,
            memory,
            beacons,
            requests,
            self._interval_ns,
            self._gap_ns,
            on_request,
            calm_ns,
            self._extra_bytes,
        )
        return new

    def owners(self, credentials: Ints) -> list[tuple[int, int, int]]:
        """The vehicle, epoch and copy that each row stands for now. `Protocol.sign` finds a beacon's key by them."""
        return list(self._owners[credentials].tolist())

    def requested(self, frame: int, count: int) -> list[tuple[int, int, int]]:
        """For `Protocol.sign`: the `owners` of the certificates that a beacon asks for. `count` is its `requests`."""
        frames = self._context.frames
        return self.owners(frames.requests[frame & frames.mask, :count])

    def _begin_copies(self, beacons: Records) -> None:
        if not 0 <= beacons["copy"].min() <= beacons["copy"].max() < MOST_IDENTITIES:
            raise Misuse(f"got a beacon whose `copy` is not below {MOST_IDENTITIES}, the most identities of a vehicle")
        missing = self._credentials.memory.identities[beacons["station"], beacons["copy"]] == NOBODY
        for station, copy in dict.fromkeys(beacons[["station", "copy"]][missing].tolist()):
            self._begin(station, copy)

    def _begin(self, station: int, copy: int) -> None:
        context = self._context
        now_ns = context.now_ns
        first = int(self._credentials.memory.identities[station, copy]) or self._credentials.add_identity(station, copy)
        self._credentials.forget(np.array([first, first + 1]))
        self._timers = grown(self._timers, first // 2 + 1)
        self._owners = grown(self._owners, first + 2)
        key = context.key(f"certificate timer {copy or ''}".strip(), context.vehicle(station).name)
        phase_ns = key % max(1, self._every_ns)
        parity = self._timers["parity"][first // 2]
        if context.span.starts_warm(now_ns) and not copy:
            quiet_ns = now_ns + key % max(1, self._gap_ns)
            self._timers[first // 2] = (
                _NO_EPOCH,
                parity,
                now_ns + phase_ns,
                self._interval_ns,
                quiet_ns,
                0,
                key,
                False,
            )
        else:
            self._timers[first // 2] = (_NO_EPOCH, parity, now_ns, phase_ns, now_ns, 0, key, True)
