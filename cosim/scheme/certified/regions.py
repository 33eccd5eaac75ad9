"""The keys with which regions sign permits, and the TRC's certificates for them."""

import random
import struct
from dataclasses import dataclass, field
from typing import Self

from cosim.scheme import p256
from cosim.scheme.certified import domains, signing
from cosim.scheme.certified.keys import Params, TrcKey, decode_secret, encode_secret
from cosim.scheme.hashing import pack, unpack
from cosim.scheme.verdict import FrameError, Verdict

ALL_EPOCHS = range(2**32)

_BODY = struct.Struct(f">III{p256.PUBLIC_KEY_BYTES}s")  # region, first epoch, last epoch, public key


@dataclass(frozen=True)
class Region:
    """What a region's certificate says."""

    number: int
    epochs: range
    public_key: bytes


@dataclass(frozen=True)
class PermitKey:
    """What the RSUs of one region sign permits with. Receivers are given its `certificate`."""

    certificate: bytes
    secret: int = field(repr=False)

    @property
    def region(self) -> Region:
        return _parse(self.certificate)

    def to_bytes(self) -> bytes:
        return pack(self.certificate, encode_secret(self.secret))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        certificate, secret = unpack(data, 2)
        _parse(certificate)
        return cls(certificate, decode_secret(secret))


def certify_region(
    params: Params, trc: TrcKey, region: int, epochs: range = ALL_EPOCHS, rng: random.Random | None = None
) -> PermitKey:
    """A new key for the region of this number. If it is stolen, it is of use for `epochs` only."""
    if not epochs or epochs.step != 1 or not all(number in ALL_EPOCHS for number in (region, epochs[0], epochs[-1])):
        raise ValueError("a region's number and its one or more consecutive epochs are from 0 to 2**32 - 1")
    secret = p256.random_secret(rng)
    body = _BODY.pack(region, epochs[0], epochs[-1], signing.public_key_of(params.suite, secret))
    return PermitKey(body + signing.sign(params.suite, trc.signing_secret, domains.REGION, body), secret)


def read_region(params: Params, certificate: bytes) -> Region:
    """What the TRC certified. Anything else raises FrameError."""
    region = _parse(certificate)
    body = certificate[: _BODY.size]
    verdict = signing.verify(params.suite, params.trc_public_key, certificate[_BODY.size :], domains.REGION, body)
    if verdict != Verdict.ACCEPTED:
        raise FrameError("the region's key is not certified by the TRC", Verdict.BAD_SIGNATURE)
    return region


def _parse(certificate: bytes) -> Region:
    if len(certificate) != _BODY.size + p256.SIGNATURE_BYTES:
        raise FrameError("not a region's certificate")
    number, first, last, public_key = _BODY.unpack_from(certificate)
    return Region(number, range(first, last + 1), public_key)
