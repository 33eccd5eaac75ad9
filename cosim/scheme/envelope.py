"""Beacons under pseudonym certificates, for any signature, in envelopes of the size that ETSI TS 103 097 gives.

The layout is this project's own. Zero bytes stand for the standard's fields that the simulation has no use for.
"""

import random
import struct
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Self

from cosim.scheme import hashing, wire
from cosim.scheme.p256 import CACHED_KEYS
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import REQUEST_BYTES, FrameType

DIGEST_BYTES = 8
SECRET_BYTES = 32

_PADDING = bytes(7)
_START = struct.Struct(f">{wire.HEADER_BYTES}s{wire.TIME_AND_LENGTH.format[1:]}")


@dataclass(frozen=True)
class Authority:
    """The certificate authority. Receivers hold `public_key`."""

    secret: int = field(repr=False)
    public_key: bytes


@dataclass(frozen=True)
class Credential:
    """One pseudonym: a private key and its certificate."""

    secret: int = field(repr=False)
    certificate: bytes

    def to_bytes(self) -> bytes:
        return hashing.pack(self.secret.to_bytes(SECRET_BYTES), self.certificate)

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        secret, certificate = hashing.unpack(data, 2)
        return cls(int.from_bytes(secret), certificate)


@dataclass(frozen=True, slots=True)
class Beacon:
    """A parsed frame. `digest` names the certificate, whether or not the frame carries it."""

    time_ns: int
    payload: bytes
    digest: bytes
    certificate: bytes | None
    requests: tuple[bytes, ...] = ()


@dataclass(frozen=True)
class Algorithm:
    """A signature algorithm whose private key is a number from 1 to `secret_limit` − 1."""

    suite_code: int
    secret_limit: int
    public_key_bytes: int
    signature_bytes: int
    public_key_of: Callable[[int], bytes]
    sign: Callable[[int, bytes], bytes]
    verify: Callable[[bytes, bytes, bytes], Verdict]


def certificate_digest(certificate: bytes) -> bytes:
    return _kept_digest(bytes(certificate))


@lru_cache(maxsize=CACHED_KEYS)
def _kept_digest(certificate: bytes) -> bytes:
    """A device too keeps it with the certificate."""
    return hashing.digest(hashing.CERTIFICATE, certificate, size=DIGEST_BYTES)


@dataclass(frozen=True)
class Envelope:
    """Certificates and beacons that are signed with one algorithm."""

    algorithm: Algorithm

    @cached_property
    def _body(self) -> struct.Struct:
        """A certificate's: valid from, valid until, public key."""
        return struct.Struct(f">qq{self.algorithm.public_key_bytes}s37x")

    @cached_property
    def _headers(self) -> tuple[bytes, ...]:
        """Of a beacon with its certificate's digest, and of one with the certificate."""
        return tuple(wire.header(_frame_type(each), self.algorithm.suite_code) for each in (False, True))

    @cached_property
    def certificate_bytes(self) -> int:
        return self._body.size + self.algorithm.signature_bytes

    def setup(self, rng: random.Random | None = None) -> Authority:
        return Authority(*self._key_pair(rng))

    def issue(self, authority: Authority, from_ns: int, until_ns: int, rng: random.Random | None = None) -> Credential:
        """A new pseudonym, for beacons stamped from `from_ns` to `until_ns`, both included."""
        secret, public_key = self._key_pair(rng)
        body = self._body.pack(from_ns, until_ns, public_key)
        return Credential(secret, body + self.algorithm.sign(authority.secret, hashing.pack(hashing.CERTIFICATE, body)))

    def sign(
        self,
        credential: Credential,
        payload: bytes,
        time_ns: int,
        with_certificate: bool,
        requests: Sequence[bytes] = (),
    ) -> bytes:
        """`requests` are the digests of certificates that the sender lacks."""
        signer = credential.certificate if with_certificate else certificate_digest(credential.certificate)
        start = self._headers[bool(with_certificate)] + wire.TIME_AND_LENGTH.pack(time_ns, len(payload))
        wanted = b"".join([digest[-REQUEST_BYTES:] for digest in requests])
        message = start + payload + bytes([len(requests)]) + _PADDING + wanted + signer
        return message + self.algorithm.sign(credential.secret, message)

    def beacon_bytes(self, payload_bytes: int, with_certificate: bool) -> int:
        fixed = wire.HEADER_BYTES + wire.TIME_AND_LENGTH.size + 1 + len(_PADDING)
        return fixed + payload_bytes + self._signer_bytes(with_certificate) + self.algorithm.signature_bytes

    def parse_beacon(self, frame: bytes) -> Beacon:
        with_certificate = wire.frame_type(frame) == FrameType.ECDSA_WITH_CERTIFICATE
        reader = wire.Reader(frame, _frame_type(with_certificate), self.algorithm.suite_code)
        time_ns, payload_bytes = reader.numbers(wire.TIME_AND_LENGTH)
        payload = reader.take(payload_bytes)
        (count,) = reader.take(1)
        if reader.take(len(_PADDING)) != _PADDING:
            raise FrameError("the padding is not zero")
        requests = tuple(reader.take(REQUEST_BYTES) for _ in range(count))
        signer = reader.take(self._signer_bytes(with_certificate))
        reader.last(self.algorithm.signature_bytes)
        if with_certificate:
            return Beacon(time_ns, payload, certificate_digest(signer), signer, requests)
        return Beacon(time_ns, payload, signer, None, requests)

    def verify_certificate(self, authority_key: bytes, certificate: bytes) -> Verdict:
        if len(certificate) != self.certificate_bytes:
            return Verdict.MALFORMED
        body, signature = self._split(certificate)
        return self.algorithm.verify(authority_key, hashing.pack(hashing.CERTIFICATE, body), signature)

    def verify(self, frame: bytes, certificate: bytes | None) -> Verdict:
        """Verify a beacon under a certificate that `verify_certificate` accepted; None if the receiver has none."""
        try:
            beacon = self.parse_beacon(frame)
        except FrameError:
            return Verdict.MALFORMED
        if certificate is None or certificate_digest(certificate) != beacon.digest:
            return Verdict.UNKNOWN_CERTIFICATE
        from_ns, until_ns, public_key = self._body.unpack_from(certificate)
        if not from_ns <= beacon.time_ns <= until_ns:
            return Verdict.STALE
        return self.algorithm.verify(public_key, *self._split(frame))

    def verify_quickly(self, frame: bytes, certificate: bytes) -> Verdict:
        """The same verdict. This only compares the frame with its form, and leaves any other to `verify`."""
        if len(frame) > _START.size:
            header, time_ns, payload_bytes = _START.unpack_from(frame)
            signer = certificate if header == self._headers[True] else certificate_digest(certificate)
            message, signature = self._split(frame)
            rest = message[_START.size + payload_bytes :]  # the count of requests, the padding, those, and the signer
            is_padded = rest.startswith(_PADDING, 1)
            if header in self._headers and is_padded and rest[1 + len(_PADDING) + REQUEST_BYTES * rest[0] :] == signer:
                from_ns, until_ns, public_key = self._body.unpack_from(certificate)
                if from_ns <= time_ns <= until_ns:
                    return self.algorithm.verify(public_key, message, signature)
        return self.verify(frame, certificate)

    def _key_pair(self, rng: random.Random | None) -> tuple[int, bytes]:
        secret = hashing.random_scalar(self.algorithm.secret_limit, hashing.source(rng))
        return secret, self.algorithm.public_key_of(secret)

    def _signer_bytes(self, with_certificate: bool) -> int:
        return self.certificate_bytes if with_certificate else DIGEST_BYTES

    def _split(self, signed: bytes) -> tuple[bytes, bytes]:
        return signed[: -self.algorithm.signature_bytes], signed[-self.algorithm.signature_bytes :]


def _frame_type(with_certificate: bool) -> FrameType:
    return FrameType.ECDSA_WITH_CERTIFICATE if with_certificate else FrameType.ECDSA_WITH_DIGEST
