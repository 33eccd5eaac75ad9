"""Real signatures under pseudonym certificates: the ECDSA baseline, and ML-DSA-44 in its place."""

import random
from collections.abc import Mapping
from functools import cached_property, lru_cache, partial
from typing import Any, ClassVar, Self, cast

from cosim.plugins import (
    Calibration,
    Context,
    Costs,
    Job,
    Ms,
    OperationCounts,
    Records,
    Section,
    Settings,
    from_s,
    key,
    rounded,
)
from cosim.protocols.pki.crypto import EcdsaCrypto, EnvelopeCrypto, MlDsaCrypto, SecuredCamCrypto
from cosim.protocols.pki.pseudonyms import PseudonymProtocol
from cosim.scheme import ieee1609
from cosim.scheme.envelope import Authority, Credential, certificate_digest

# ML-DSA retries a random number of times, so the median of single signatures lies below their mean.
_SIGNATURES_PER_SAMPLE = 16
_SPARE_NS = from_s(86_400)  # of a certificate's life, on both sides of the run: no time that is fresh falls outside it


class SignatureCosts(Section):
    """What one signature algorithm costs on a device."""

    sign_ms: Ms
    verify_ms: Ms
    certificate_ms: Ms


class EnvelopeProtocol(PseudonymProtocol):
    """One signature algorithm, for beacons and certificates alike. It has one table in a device profile."""

    crypto: ClassVar[type[EnvelopeCrypto]]
    _algorithm: ClassVar[str]  # as the names of its operations begin
    _digest = staticmethod(certificate_digest)

    @classmethod
    def calibrate(cls, calibration: Calibration) -> dict[str, Any]:
        (name,) = cls.profile_tables
        calibration.progress(name)
        envelope = cls.crypto.envelope
        authority = envelope.setup()
        credential = envelope.issue(authority, 0, 1)
        sign = partial(envelope.sign, credential, bytes(100), 0, with_certificate=False)
        costs_ms = calibration.measure(
            {
                "sign_ms": lambda: [sign() for _ in range(_SIGNATURES_PER_SAMPLE)],
                "verify_ms": partial(envelope.verify, sign(), credential.certificate),
                "certificate_ms": partial(envelope.verify_certificate, authority.public_key, credential.certificate),
            }
        )
        costs_ms["sign_ms"] = rounded(costs_ms["sign_ms"] / _SIGNATURES_PER_SAMPLE)
        return {name: SignatureCosts(**costs_ms)}

    def costs(self) -> Costs:
        (name,) = self.profile_tables
        table: SignatureCosts = self.profile_table(name)
        envelope = self.crypto.envelope
        overhead_bytes = envelope.beacon_bytes(0, with_certificate=False)
        return Costs(
            overhead_bytes=overhead_bytes,
            sign_ms=table.sign_ms,
            verify_ms=table.verify_ms,
            certificate_bytes=envelope.beacon_bytes(0, with_certificate=True) - overhead_bytes,
            certificate_ms=table.certificate_ms,
        )

    def operation_counts(self) -> OperationCounts:
        verify = {f"{self._algorithm}_verify": 1}
        return OperationCounts({f"{self._algorithm}_sign": 1}, verify, certificate=verify)

    def start(self, context: Context) -> None:
        super().start(context)
        self._credential = lru_cache(maxsize=2**16)(self._issue)

    def public(self) -> bytes:
        return self._authority.public_key

    def public_keys(self) -> dict[str, bytes]:
        return {"certificate_authority": self._authority.public_key}

    def sign(self, beacons: Records, payloads: list[bytes]) -> list[Job]:
        jobs = []
        rows = beacons[["frame", "stamp_ns", "carries_credential", "requests", "vehicle", "epoch", "copy"]].tolist()
        for (frame, time_ns, with_certificate, count, vehicle, epoch, copy), payload in zip(
            rows, payloads, strict=True
        ):
            wanted = self.certificates.requested(frame, count) if count else ()
            requests = [self._digest(self._credential(*owner).certificate) for owner in wanted]
            credential = self._credential(vehicle, epoch, copy).to_bytes()
            jobs.append(Job("sign", (credential, payload, time_ns, with_certificate, requests)))
        return jobs

    def verify(self, beacons: Records, frames: list[bytes]) -> Job:
        certificates = [self._credential(*owner).certificate for owner in beacons[["signer", "epoch", "copy"]].tolist()]
        return Job("verify", (frames, certificates))

    @cached_property
    def _authority(self) -> Authority:
        return self.crypto.envelope.setup(self._authority_rng())

    def _authority_rng(self) -> random.Random:
        return random.Random(key(self.settings.run.seed, "certificate authority"))

    def _issue(self, vehicle: int, epoch: int, copy: int) -> Credential:
        """A vehicle holds many pseudonyms that are valid at once. An honest one uses only the first."""
        name = self.context.vehicles[vehicle].name
        rng = self.context.rng("certificate", name, epoch, *([copy] if copy else []))
        # All certificates have the same dates. Any of a vehicle's own would link its certificates.
        run = self.settings.run
        begin_ns = self.context.span.begin_ns
        return self._certify(begin_ns - _SPARE_NS, begin_ns + from_s(run.warmup_s + run.duration_s) + _SPARE_NS, rng)

    def _certify(self, from_ns: int, until_ns: int, rng: random.Random) -> Credential:
        return self.crypto.envelope.issue(self._authority, from_ns, until_ns, rng)


class Ecdsa(EnvelopeProtocol):
    """What is deployed in Europe and the United States."""

    source = "ETSI TS 103 097"
    profile_tables: ClassVar[Mapping[str, Any]] = {"ecdsa": SignatureCosts}
    crypto = EcdsaCrypto
    _algorithm = "ecdsa"

    def __new__(cls, name: str, settings: Settings) -> Self:
        return super().__new__(cast(type[Self], SecuredCams) if settings.beacon.format == "cam" else cls)


class SecuredCams(Ecdsa):
    """The same under `beacon.format = "cam"`: the standard's own envelope, and its authorization tickets."""

    crypto = SecuredCamCrypto
    _digest = staticmethod(ieee1609.certificate_digest)
    _last_sized = -1

    def authorise(self, beacons: Records) -> None:
        """The sizes are those of this project's own envelope, but for a few bytes that depend on the final payload."""
        new = beacons["frame"] > self._last_sized  # a beacon may come twice
        if shapes := beacons[["payload_bytes", "requests"]][new].tolist():
            beacons["size"][new] += [ieee1609.framing_bytes(*shape) for shape in shapes]
            self._last_sized = int(beacons["frame"].max())

    def public(self) -> bytes:
        return self._authorities[1].certificate

    def public_keys(self) -> dict[str, bytes]:
        root, authority = self._authorities
        return {
            "root_certificate": root,
            "authority_certificate": authority.certificate,
            "certificate_authority": ieee1609.parse_certificate(authority.certificate).public_key,
        }

    @cached_property
    def _authorities(self) -> tuple[bytes, Credential]:
        return ieee1609.setup(self._authority_rng())

    def _certify(self, from_ns: int, until_ns: int, rng: random.Random) -> Credential:
        return ieee1609.issue(self._authorities[1], from_ns, until_ns, rng)


class MlDsa44(EnvelopeProtocol):
    """The baseline with a post-quantum signature. Every beacon is larger than a frame."""

    source = "FIPS 204, in the envelope of ETSI TS 103 097"
    profile_tables: ClassVar[Mapping[str, Any]] = {"ml-dsa-44": SignatureCosts}
    crypto = MlDsaCrypto
    _algorithm = "mldsa44"
