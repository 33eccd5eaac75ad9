"""The workers' part: signing under a pseudonym, and checking a beacon with its certificate."""

from functools import lru_cache, partial
from typing import ClassVar

from cosim.plugins import Crypto, Verdict, job
from cosim.scheme import ecdsa, ieee1609, mldsa
from cosim.scheme.envelope import Credential, Envelope
from cosim.scheme.p256 import CACHED_KEYS

_credential = lru_cache(CACHED_KEYS)(Credential.from_bytes)


class EnvelopeCrypto(Crypto):
    """`public` is the certificate authority's key."""

    envelope: ClassVar[Envelope]

    def __init__(self, public: bytes, secret: int) -> None:
        super().__init__(public, secret)
        self._verify_certificate = lru_cache(CACHED_KEYS)(partial(self.envelope.verify_certificate, public))

    @job
    def sign(
        self, credential: bytes, payload: bytes, time_ns: int, with_certificate: bool, requests: list[bytes]
    ) -> bytes:
        return self.envelope.sign(_credential(credential), payload, time_ns, with_certificate, requests)

    @job
    def verify(self, frames: list[bytes], certificates: list[bytes]) -> list[Verdict]:
        return [
            self._verify_certificate(certificate) or self.envelope.verify_quickly(frame, certificate)
            for frame, certificate in zip(frames, certificates, strict=True)
        ]


class EcdsaCrypto(EnvelopeCrypto):
    """ECDSA on P-256."""

    envelope = ecdsa.ENVELOPE


class SecuredCamCrypto(EcdsaCrypto):
    """ECDSA in the envelope of IEEE 1609.2. `public` is the authorization authority's certificate."""

    @job
    def sign(
        self, credential: bytes, payload: bytes, time_ns: int, with_certificate: bool, requests: list[bytes]
    ) -> bytes:
        return ieee1609.sign(_credential(credential), payload, time_ns, with_certificate, requests)

    @job
    def verify(self, frames: list[bytes], certificates: list[bytes]) -> list[Verdict]:
        """Each packet under the ticket that it carries, or else the one that its receivers hold."""
        return [ieee1609.verify_cam(self.public, *pair) for pair in zip(frames, certificates, strict=True)]


class MlDsaCrypto(EnvelopeCrypto):
    """ML-DSA-44."""

    envelope = mldsa.ENVELOPE
