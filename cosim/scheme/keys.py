"""Setup and KeyGen, and the keys' forms as bytes."""

import random
import struct
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self

from cosim.scheme import hashing, tree
from cosim.scheme.groups import G2, Base, Group, decode_in_subgroup
from cosim.scheme.hashing import pack, random_scalar, source, unpack
from cosim.scheme.ring_signature import Domain
from cosim.scheme.suite import Suite
from cosim.scheme.verdict import FrameError

VID_SECRET_BYTES = 16

_CACHED_REGIONS = 4096
_SUITE_NUMBERS = struct.Struct(">?B?")


@dataclass(frozen=True)
class PublicParams(Domain):
    """The paper's PP."""

    pk_trac: G2
    suite: Suite

    def to_bytes(self) -> bytes:
        suite = self.suite
        group = self.group
        names = (name.encode() for name in (suite.curve, suite.tag, suite.signature))
        numbers = _SUITE_NUMBERS.pack(suite.as_published, suite.tree_height, suite.insecure_stand_in)
        return pack(
            *names, numbers, group.encode_g1(self.pk1), group.encode_g2(self.pk2), group.encode_g2(self.pk_trac)
        )

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        *names, numbers, pk1, pk2, pk_trac = unpack(data, 7)
        if len(numbers) != _SUITE_NUMBERS.size:
            raise FrameError("not public parameters")
        curve, tag, signature = (name.decode(errors="replace") for name in names)
        as_published, tree_height, stand_in = _SUITE_NUMBERS.unpack(numbers)
        suite = Suite(curve, as_published, tag, signature, tree_height, stand_in)
        group = suite.group
        return cls(group, decode_in_subgroup(group, pk1), group.decode_g2(pk2), group.decode_g2(pk_trac), suite)


@dataclass(frozen=True)
class Identity:
    """What the TRC records of a vehicle. A decoy is an identity for which no key is ever made."""

    vid: bytes = field(repr=False)
    leaf: int
    pseudonym: bytes

    @property
    def name(self) -> str:
        return self.vid[:-VID_SECRET_BYTES].decode()


@dataclass(frozen=True)
class Credential(Identity):
    """What an HSM holds. Keep the object: it gathers what speeds up signing."""

    key: Base = field(repr=False, compare=False)

    def to_bytes(self, params: PublicParams) -> bytes:
        return pack(self.vid, self.leaf.to_bytes(4), self.pseudonym, params.group.encode_g1(self.key.point))

    @classmethod
    def from_bytes(cls, params: PublicParams, data: bytes) -> Self:
        vid, leaf, pseudonym, key = unpack(data, 4)
        return cls(vid, int.from_bytes(leaf), pseudonym, Base(decode_in_subgroup(params.group, key)))


@dataclass(frozen=True)
class RegionKey:
    """RSK, which all RSUs of a region share."""

    name: str
    key: G2 = field(repr=False)

    def to_bytes(self, params: PublicParams) -> bytes:
        return pack(self.name.encode(), params.group.encode_g2(self.key))

    @classmethod
    def from_bytes(cls, params: PublicParams, data: bytes) -> Self:
        name, key = unpack(data, 2)
        return cls(name.decode(errors="replace"), params.group.decode_g2(key))


def setup(suite: Suite, rng: random.Random | None = None) -> tuple[PublicParams, int, int]:
    """Setup: the public parameters, the TRC's master key s, and the LEA's key s_trac."""
    group = suite.group
    rng = source(rng)
    s = random_scalar(group.order, rng)
    s_trac = random_scalar(group.order, rng)
    pk1 = group.multiply(group.P, s)
    pk2 = group.multiply(group.Q, s)
    pk_trac = group.multiply(group.Q, s_trac)
    return PublicParams(group, pk1, pk2, pk_trac, suite), s, s_trac


def register(params: PublicParams, name: str, leaf: int, rng: random.Random | None = None) -> Identity:
    """The cheap half of KeyGen: a VID and a pseudonym. Draw the leaf at random, since the pseudonym shows it."""
    tree.path(params.suite.tree_height, leaf)
    rng = source(rng)
    vid = name.encode() + rng.randbytes(VID_SECRET_BYTES)
    return Identity(vid, leaf, params.suite.rules.pseudonym(params.group, vid, leaf, rng))


def keygen(params: PublicParams, master_key: int, identity: Identity) -> Credential:
    """KeyGen for a vehicle: PSK = s·PID."""
    pid = params.suite.rules.member(params.group, identity.pseudonym)
    key = Base(params.group.multiply(pid.point, master_key))
    return Credential(identity.vid, identity.leaf, identity.pseudonym, key)


def keygen_region(params: PublicParams, master_key: int, name: str) -> RegionKey:
    """KeyGen for a region: RSK = s·RID."""
    return RegionKey(name, params.group.multiply(region_point(params.group, name), master_key))


def region_id(params: PublicParams, name: str) -> bytes:
    """RID as it is announced. An OBU compares it with what it hears."""
    return params.group.encode_g2(region_point(params.group, name))


@lru_cache(maxsize=_CACHED_REGIONS)
def region_point(group: Group, name: str) -> G2:
    return group.hash_g2(hashing.REGION, pack(name.encode()))


def is_revoked(suite: Suite, pseudonym: bytes, cover: frozenset[int]) -> bool:
    """Whether a key update shuts this pseudonym out. As published an RSU cannot tell, and the answer is no."""
    leaf = suite.rules.leaf(pseudonym)
    return leaf is not None and not tree.covers(suite.tree_height, cover, leaf)
