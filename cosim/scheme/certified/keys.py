"""Setup: the public parameters and the two authorities' keys."""

import random
import struct
from dataclasses import astuple, dataclass, field
from typing import Self

from cosim.scheme import p256
from cosim.scheme.certified import domains, signing
from cosim.scheme.certified.schedule import Schedule
from cosim.scheme.certified.wire import check_suite
from cosim.scheme.groups import Base, Group, decode_in_subgroup
from cosim.scheme.hashing import pack, random_scalar, source, unpack
from cosim.scheme.keys import PublicParams
from cosim.scheme.suite import Suite
from cosim.scheme.verdict import FrameError

_SCHEDULE = struct.Struct(">qqqq")
_ZERO_ORIGIN = bytes(8)  # the schedule's last field, which is left out if it is 0
_SECRET_BYTES = 32
_SIGNED = struct.Struct(f">I{domains.SEED_BYTES}s")


@dataclass(frozen=True, eq=False)
class Params:
    """What every party is given. Keep the object: tables and cached members belong to it."""

    exchange: PublicParams
    """The paper's parameters, under which tickets and permits are asked for."""
    schedule: Schedule
    master: Base
    """M = m·P."""
    trc_public_key: bytes
    lea_public_key: bytes

    @property
    def suite(self) -> Suite:
        return self.exchange.suite

    @property
    def group(self) -> Group:
        return self.exchange.group

    def to_bytes(self) -> bytes:
        schedule = _SCHEDULE.pack(*astuple(self.schedule)).removesuffix(_ZERO_ORIGIN)
        master = self.group.encode_g1(self.master.point)
        return pack(self.exchange.to_bytes(), schedule, master, self.trc_public_key, self.lea_public_key)

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        encoded, schedule, master, trc, lea = unpack(data, 5)
        if len(schedule) < _SCHEDULE.size:
            schedule += _ZERO_ORIGIN
        if len(schedule) != _SCHEDULE.size or {len(trc), len(lea)} != {p256.PUBLIC_KEY_BYTES}:
            raise FrameError("not the public parameters of ring-certified")
        exchange = PublicParams.from_bytes(encoded)
        check_suite(exchange.suite)
        point = decode_in_subgroup(exchange.group, master)
        return cls(exchange, Schedule(*_SCHEDULE.unpack(schedule)), Base(point), trc, lea)


@dataclass(frozen=True, repr=False)
class TrcKey:
    """The TRC's secrets: m, which makes members; its P-256 key; and the seed of every t_e."""

    master_secret: int
    signing_secret: int
    seed: bytes

    def to_bytes(self) -> bytes:
        return pack(encode_secret(self.master_secret), encode_secret(self.signing_secret), self.seed)

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        master_secret, signing_secret, seed = unpack(data, 3)
        return cls(decode_secret(master_secret), decode_secret(signing_secret), seed)


@dataclass(frozen=True)
class LeaKey:
    """The LEA's secrets: its P-256 key, and the seed of every l_e. Store it again after each base that it signs."""

    signing_secret: int = field(repr=False)
    seed: bytes = field(repr=False)
    signed: dict[int, bytes] = field(default_factory=dict, repr=False, compare=False)
    """By epoch, a digest of the one half on which it has built a base."""

    def to_bytes(self) -> bytes:
        ledger = b"".join(_SIGNED.pack(*entry) for entry in self.signed.items())
        return pack(encode_secret(self.signing_secret), self.seed, *filter(None, [ledger]))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        try:
            signing_secret, seed, ledger = *unpack(data, 2), b""
        except FrameError:
            signing_secret, seed, ledger = unpack(data, 3)
        if len(ledger) % _SIGNED.size:
            raise FrameError("not the LEA's key")
        return cls(decode_secret(signing_secret), seed, dict(_SIGNED.iter_unpack(ledger)))


def setup(
    exchange: PublicParams, schedule: Schedule | None = None, rng: random.Random | None = None
) -> tuple[Params, TrcKey, LeaKey]:
    """Add the scheme to a system that `cosim.scheme.setup` made. No key is shared with that."""
    suite = exchange.suite
    check_suite(suite)
    rng = source(rng)
    trc = TrcKey(random_scalar(suite.group.order, rng), p256.random_secret(rng), rng.randbytes(domains.SEED_BYTES))
    lea = LeaKey(p256.random_secret(rng), rng.randbytes(domains.SEED_BYTES))
    master = Base(suite.group.times_p(trc.master_secret))
    public_keys = (signing.public_key_of(suite, key.signing_secret) for key in (trc, lea))
    return Params(exchange, schedule or Schedule(), master, *public_keys), trc, lea


def encode_secret(secret: int) -> bytes:
    return secret.to_bytes(_SECRET_BYTES)


def decode_secret(data: bytes) -> int:
    if len(data) != _SECRET_BYTES or not any(data):
        raise FrameError("not a secret key")
    return int.from_bytes(data)
