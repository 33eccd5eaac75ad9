"""The scheme behind the engine's interface."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from cosim import InputError, plugins, scheme
from cosim.plugins import (
    Attacker,
    Calibration,
    Certificates,
    Context,
    Costs,
    Flags,
    Ints,
    Job,
    OperationCounts,
    Record,
    Records,
    Results,
    Settings,
    Status,
    Verdict,
    from_ms,
    from_s,
)
from cosim.protocols.ring.family import RingFamily
from cosim.protocols.ring.settings import RingSettings, suite_of
from cosim.protocols.ring_certified.attacks import VARIANTS
from cosim.protocols.ring_certified.authorities import Authorities
from cosim.protocols.ring_certified.costs import CertifiedCosts, certified_label, operation_counts
from cosim.protocols.ring_certified.crypto import CertifiedCrypto, Forgery
from cosim.protocols.ring_certified.epochs import EpochExchange
from cosim.protocols.ring_certified.permits import PermitExchange
from cosim.protocols.ring_certified.switching import NO_EPOCH, lifetime_under
from cosim.protocols.ring_certified.tickets import TicketExchange, list_size
from cosim.scheme import certified
from cosim.scheme.certified import wire
from cosim.scheme.certified.tickets import MAX_LIST_SIZE

# As parts of an epoch: 10 s and 15 s of 60.
_OVERLAPS = 6
_LEADS = 4
_EPOCHS_AGAINST_THE_TRC = 3
_NO_CERTIFICATE = 0  # in a beacon's `credential`


def epoch_origin_ns(seed: int, epoch_ns: int) -> int:
    """When epoch 0 begins. Scenarios begin at round times, so a fixed phase would show them all one part of an epoch.

    It lies over an epoch before time 0, so that a warm start there has a last epoch too.
    """
    return -epoch_ns - plugins.key(seed, "epoch phase") % (epoch_ns // from_ms(1)) * from_ms(1)


class RingCertified(RingFamily):
    """Once an epoch a vehicle ring-signs a short-term key, and signs its beacons with that."""

    source = "This project's, on Liu and Wang's exchange; see docs/ring-certified.md"
    profile_tables: ClassVar[Mapping[str, Any]] = {"ring-certified": tuple[CertifiedCosts, ...]}
    tables: ClassVar[Mapping[str, str]] = {
        "trust_store": "kind:text number:int hex:text",
        "openings": "frame:int vehicle:text leaf:int beacon:text certificate:text opening:text",
    }
    crypto = CertifiedCrypto
    calibration_weight = 6

    def __init__(self, name: str, settings: Settings) -> None:
        super().__init__(name, settings)
        self._is_lasting = self.ring.members == "lasting"
        self.names_last_one_epoch = not self._is_lasting

    @cached_property
    def exchange(self) -> EpochExchange:
        self.costs()  # It refuses a ring that is too large, and says why.
        kind = PermitExchange if self._is_lasting else TicketExchange
        costs = self._table.exchange(self.ring.size)
        return kind(self.suite, costs, self.ring, self.schedule, lambda: self.authorities)

    @cached_property
    def suite(self) -> scheme.Suite:
        return suite_of(self.settings, RingSettings())

    @cached_property
    def schedule(self) -> certified.Schedule:
        if "parameters" in self.recorded_keys:
            return certified.Params.from_bytes(self.recorded_keys["parameters"]).schedule
        epoch_ns = from_s(self.ring.epoch_s)
        origin_ns = epoch_origin_ns(self.settings.run.seed, epoch_ns)
        return certified.Schedule(epoch_ns, epoch_ns // _OVERLAPS, epoch_ns // _LEADS, origin_ns)

    @cached_property
    def pseudonym_lifetime(self) -> plugins.Lifetime:
        return lifetime_under(self.schedule)

    @cached_property
    def authorities(self) -> Authorities:
        return Authorities(self._authorities[0].params, self.schedule, self.settings.run.seed)

    @property
    def trace_ms(self) -> float:
        return self._table.at(self._table.trace_ms, self.ring.size)

    @classmethod
    def calibrate(cls, calibration: Calibration) -> dict[str, Any]:
        from cosim.protocols.ring_certified.calibration import measure_tables

        tables = measure_tables(calibration)
        return {"ring-certified": tables} if tables else {}

    def costs(self) -> Costs:
        size = self.ring.size
        certified.check_suite(self.suite)
        self._load_group()
        if size > certified.MAX_RING_SIZE:
            raise InputError(f"a certificate holds at most {certified.MAX_RING_SIZE} members, not ring.size={size}")
        table = self._table
        return Costs(
            overhead_bytes=self._overhead_bytes(with_certificate=False),
            sign_ms=table.sign_ms,
            verify_ms=table.verify_ms,
            certificate_bytes=self._overhead_bytes(True) - self._overhead_bytes(False),
            certificate_ms=table.at(table.certificate_ms, size),
            strangers_wait=True,
        )

    def operation_counts(self) -> OperationCounts:
        return operation_counts(self.ring.size, self._is_lasting)

    def idle_keys(self) -> dict[str, str]:
        idle = self._unread(("lifetime_s", "tag", "signature", "policy"))
        if self._is_lasting:
            idle["ring.list_size"] = "ring.members is lasting, so the RSU chooses the ring"
        if self.settings.certificates.exchange == "periodic":
            idle["ring.certificate_gap_s"] = "certificates.exchange is periodic"
        return idle

    def variant(self, attacker: type[Attacker]) -> type[Attacker]:
        return VARIANTS.get(attacker, attacker)

    def start(self, context: Context) -> None:
        super().start(context)
        ring = self.ring
        if context.is_real:
            self.authorities.published = self._record
        extra_bytes = self.costs().certificate_bytes
        self.certificates = Certificates(context, ring.certificate_s, extra_bytes, ring.certificate_gap_s)
        self._suffixes: dict[int, bytes] = {}  # by row; a vehicle that was silent may ask for one that is long over
        self._new: list[tuple[int, tuple[int, int, int]]] = []  # rows and their owners, until the keys are made
        self._opened: set[bytes] = set()  # the ids of the certificates in the table `openings`

    def join(self, stations: Sequence[int]) -> None:
        for station in stations:
            self.certificates.join(station)
        super().join(stations)

    def authorise(self, beacons: Records) -> None:
        """Certificates are attached here and not in `prepare`, since a grant may arrive within the window."""
        epochs = self.exchange.switching.epochs(beacons["station"], beacons["stamp_ns"], beacons["copy"])
        lacking = beacons["credential"] == _NO_CERTIFICATE
        (places,) = (lacking & (epochs != NO_EPOCH)).nonzero()
        rows = beacons if len(places) == len(beacons) else beacons.take(places)
        new = self.certificates.attach(rows, epochs[places])
        for row, owner in zip(new.tolist(), self.certificates.owners(new), strict=True):
            vehicle, epoch, _ = owner
            # All of a member's certificates of one epoch have one tag, whatever it does.
            self.context.credentials.memory.tag[row] = 1 + (vehicle << 32 | epoch)
            self._new += [(row, owner)] * self.context.is_real
        self.exchange.name_rings(rows)
        if rows is not beacons:
            beacons.put(places, rows)
            beacons["status"][lacking & (epochs == NO_EPOCH)] = Status.NO_CREDENTIAL

    def may_sign(self, stations: Ints) -> Flags:
        zeros = np.zeros(len(stations), np.int64)
        able: Flags = self.exchange.switching.epochs(stations, zeros + self.context.now_ns, zeros) != NO_EPOCH
        return able

    def junk(self, beacons: Records, overheard: Records) -> bool:
        """Each frame has a new certificate, with an overheard ring and a proof that fails."""
        Attacker.base_on(beacons, overheard)
        self.attach_refused_certificate(beacons, Verdict.BAD_SIGNATURE)
        # A receiver looks at the certificate's epoch before it looks at the proof.
        expired = [
            not self.schedule.holds(*pair)
            for pair in zip(overheard["epoch"].tolist(), beacons["stamp_ns"].tolist(), strict=True)
        ]
        beacons["verdict"][expired] = Verdict.STALE
        return True

    def attach_refused_certificate(self, beacons: Records, verdict: Verdict) -> None:
        """Make forged rows carry a certificate that receivers turn down."""
        beacons["size"] = self.settings.beacon.payload_bytes + self._overhead_bytes(with_certificate=True)
        beacons["carries_credential"] = True
        beacons["credential"] = _NO_CERTIFICATE
        beacons["signer"] = -1
        beacons["verdict"] = verdict

    def results(self, summary: Mapping[str, Any]) -> Results:
        shared = super().results(summary)
        grant = self.exchange.grant
        exposure_s = self.exchange.exposure_ns() / from_s(1)
        trust_ms = self.context.credentials.summary()["trust_ms"]
        highlights = {"Time to trust, p50, p95": self._times_text(trust_ms.values())}
        span = self.context.span
        next_epoch_s = self.schedule.start_ns(self.schedule.epoch_at(span.start_ns - 1) + 1) / from_s(1)
        notes = list(self._departures())
        if span.end_ns - span.start_ns < self.schedule.epoch_ns:
            notes.append(
                f"The measured time, {summary['measured_s']:g} s, is too short to cover an epoch of "
                f"{self.ring.epoch_s:g} s. Vehicles renew their {grant}s just before an epoch and change keys just "
                "after, so the figures depend on where the seed puts it (permits.next_epoch_s). Measure whole epochs, "
                "or take the mean of many seeds."
            )
        is_short = span.end_ns - span.start_ns < _EPOCHS_AGAINST_THE_TRC * self.schedule.epoch_ns
        if self.settings.observer.knows_members and span.warm and is_short and not self._is_lasting:
            notes.append(
                "A warm start deals the first lists as if no vehicle had joined late, and a short run shows the TRC "
                "few rings of each vehicle. Both flatter the rings: measure for "
                f"{_EPOCHS_AGAINST_THE_TRC} epochs or more."
            )
        if any(
            case.traced_ns is not None and case.silent_ns is None for case in self.context.cases.by_vehicle.values()
        ):
            notes.append(
                f"A traced vehicle's {grant} had not run out when it left or the run ended. Under {self.name} it is "
                f"believed for up to {exposure_s:g} s after its revocation."
            )
        return Results(
            summary={**shared.summary, "permits": {"exposure_s": exposure_s, "next_epoch_s": next_epoch_s}},
            vehicles=shared.vehicles,
            highlights={**shared.highlights, **highlights},
            notes=notes,
        )

    def public(self) -> bytes:
        return self.authorities.params.to_bytes()

    def public_keys(self) -> dict[str, bytes]:
        """The epoch bases and any region keys, which these vouch for, are in the table `trust_store`."""
        params = self.authorities.params
        return {
            "master": params.group.encode_g1(params.master.point),
            "trc": params.trc_public_key,
            "lea": params.lea_public_key,
            "parameters": params.to_bytes(),
        }

    def sign(self, beacons: Records, payloads: list[bytes]) -> list[Job]:
        key = self.exchange.key
        self._suffixes |= {row: key(*owner).certificate.suffix for row, owner in self._new}
        self._new.clear()
        frames = self.context.frames
        jobs = []
        rows = beacons[["frame", "vehicle", "epoch", "copy", "stamp_ns", "carries_credential", "requests"]].tolist()
        for (frame, vehicle, epoch, copy, time_ns, carries, count), payload in zip(rows, payloads, strict=True):
            requested = [self._suffixes[row] for row in frames.requests[frame & frames.mask, :count].tolist()]
            jobs.append(Job("sign", (key(vehicle, epoch, copy).to_bytes(), payload, time_ns, carries, requested)))
        return jobs

    def forge_junk(self, beacon: Record, payload: bytes, forgery: Forgery = "made_up_tag") -> Job:
        vehicle = int(beacon["vehicle"])
        overheard = self._certificate(self.context.frames.table[beacon["source"] & self.context.frames.mask])
        assert overheard
        means = (forgery, self.exchange.held(vehicle, overheard.epoch), overheard.encoded)
        identity = (vehicle, int(beacon["copy"]))
        return Job("sign_forged", (*means, payload, int(beacon["stamp_ns"]), identity, self.exchange.anchors()))

    def verify(self, beacons: Records, frames: list[bytes]) -> Job:
        named = [None if beacon["carries_credential"] else self._certificate(beacon) for beacon in beacons]
        return Job("verify", (frames, [each.encoded if each else b"" for each in named], self.exchange.anchors()))

    def signer(self, frame: int) -> int:
        context = self.context
        certificate = self._certificate(context.frames.table[frame & context.frames.mask])
        assert certificate, "only accepted beacons are reported"
        data = context.data(frame)
        leaf, opening = self.authorities.trace(data, certificate, reversed(self.registry.members))
        vehicle = self.registry.members[leaf]
        if certificate.id not in self._opened:
            self._opened.add(certificate.id)
            evidence = {"beacon": data.hex(), "certificate": certificate.encoded.hex(), "opening": opening.hex()}
            context.add_row("openings", frame=frame, vehicle=context.vehicles[vehicle].name, leaf=leaf, **evidence)
        return vehicle

    def trace(self, frame: bytes, vehicles: list[dict[str, Any]], recorded: Iterable[bytes]) -> str | None:
        """The certificate says which form its members have. The settings of an older run do not."""
        names = {vehicle["leaf"]: vehicle["vehicle"] for vehicle in vehicles if vehicle["leaf"] is not None}
        try:
            beacon = certified.parse_beacon(self.suite, frame)
            certificate = beacon.certificate or self._recorded(beacon.short_id, recorded)
            leaf, _ = self.authorities.trace(frame, certificate, names)
        except scheme.FrameError as error:
            raise InputError(
                f"the frame does not verify ({error.verdict.reason}), so nobody can be named as its signer"
            ) from None
        return names.get(leaf)

    @cached_property
    def _table(self) -> CertifiedCosts:
        """A profile that has a table for lasting members only is used for both."""
        labels = [certified_label(self.settings.security.curve, members) for members in (self.ring.members, "lasting")]
        wanted = next((label for label in labels if label in self.profile.labels), labels[0])
        table: CertifiedCosts = self._priced("ring-certified", wanted)
        return table

    def _departures(self) -> Iterator[str]:
        """Notes on where the run is not what the settings say."""
        ring = self.ring
        if self._table.members != ring.members:
            yield (
                f"The device profile times {self.name} with lasting members only. Those times were used, and the TRC's "
                "work on a ticket cost none. `cosim calibrate` measures both."
            )
        if not self._is_lasting and list_size(ring) != ring.list_size:
            yield (
                f"The lists had {list_size(ring):,} members, and not ring.list_size={ring.list_size}: a list holds at "
                f"least one ring, and at most {MAX_LIST_SIZE:,} members."
            )

    def _overhead_bytes(self, with_certificate: bool) -> int:
        return certified.beacon_bytes(self.suite, self.ring.size, 0, with_certificate, lasting=self._is_lasting)

    def _lacking(self, beacons: Records) -> Flags:
        """A forger goes on sending, so it is the grant that counts."""
        lacking = super()._lacking(beacons)
        for place in np.flatnonzero(beacons["forged"]).tolist():
            beacon = beacons[place]
            lacking[place] = beacon["generated_ns"] >= self.exchange.expires_ns.get(int(beacon["vehicle"]), 0)
        return lacking

    def _certificate(self, beacon: Record) -> certified.Certificate | None:
        """The one that a recent beacon names. A forged beacon may name that of the beacon that it is made from."""
        if beacon["credential"] == _NO_CERTIFICATE or not self.exchange.has_key(
            int(beacon["signer"]), int(beacon["epoch"])
        ):
            return None
        copy = 0 if beacon["forged"] else int(beacon["copy"])
        return self.exchange.key(int(beacon["signer"]), int(beacon["epoch"]), copy).certificate

    def _recorded(self, short_id: bytes, recorded: Iterable[bytes]) -> certified.Certificate:
        for frame in recorded:
            if wire.carries_certificate(frame):
                certificate = certified.parse_beacon(self.suite, frame).certificate
                if certificate and certificate.short_id == short_id:
                    return certificate
        raise InputError("the beacon names a certificate that no recorded frame carries; record a longer run")

    def _record(self, kind: str, number: int, data: bytes) -> None:
        self.context.add_row("trust_store", kind=kind, number=number, hex=data.hex())
