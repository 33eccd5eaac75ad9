"""A member's key, X = R + h·M. Anybody can derive it, and only its vehicle knows the logarithm.

A member of one epoch is R alone, and comes from a ticket. A lasting one is leaf ‖ R, and is enrolled here.
"""

import random
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self

from cosim.scheme import tree
from cosim.scheme.certified import domains
from cosim.scheme.certified.keys import Params, TrcKey, decode_secret, encode_secret
from cosim.scheme.certified.wire import LEAF_BYTES, Permit, Ring, member_bytes
from cosim.scheme.groups import G1, decode_in_subgroup
from cosim.scheme.hashing import digest, pack, random_scalar, source, unpack
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import EPOCH

_CACHED_MEMBERS = 16384  # a few hundred bytes each


@dataclass(frozen=True)
class MemberKey:
    """A vehicle's secret x, and the public name under which it stands in rings."""

    member: bytes
    secret: int = field(repr=False)

    def to_bytes(self) -> bytes:
        return pack(self.member, encode_secret(self.secret))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        member, secret = unpack(data, 2)
        return cls(member, decode_secret(secret))


def enrol(params: Params, trc: TrcKey, leaf: int, rng: random.Random | None = None) -> MemberKey:
    """Play both sides in enrolling a lasting member. Give a leaf one key only: each key has a tag of its own."""
    u, request = request_enrolment(params, rng)
    return finish_enrolment(params, u, *grant_enrolment(params, trc, leaf, request, rng))


def request_enrolment(params: Params, rng: random.Random | None) -> tuple[int, bytes]:
    """The vehicle keeps u, and sends u·P."""
    u = random_scalar(params.group.order, source(rng))
    return u, params.group.encode_g1(params.group.times_p(u))


def grant_enrolment(
    params: Params, trc: TrcKey, leaf: int, request: bytes, rng: random.Random | None
) -> tuple[bytes, int]:
    """The TRC returns the member and r + h·m."""
    group = params.group
    tree.path(params.suite.tree_height, leaf)
    start = leaf.to_bytes(LEAF_BYTES)
    # One r for two members would give m away, even if it came from a generator that was seeded twice alike.
    seed = source(rng).randbytes(domains.SEED_BYTES)
    r = domains.secret_scalar(group.order, domains.NONCE, encode_secret(trc.master_secret), seed, start, request)
    member = start + group.encode_g1(group.add([decode_in_subgroup(group, request), group.times_p(r)]))
    return member, (r + member_hash(params, member, None) * trc.master_secret) % group.order


def finish_enrolment(params: Params, u: int, member: bytes, part: int, epoch: int | None = None) -> MemberKey:
    """The vehicle adds the TRC's part to its own, and checks the sum."""
    secret = (u + part) % params.group.order
    if params.group.times_p(secret) != cached_member_point(params, member, epoch):
        raise FrameError("the TRC's answer does not give the member's key", Verdict.BAD_SIGNATURE)
    return MemberKey(member, secret)


def member_point(params: Params, member: bytes, epoch: int | None = None) -> G1:
    """X of a member of that epoch or, for None, of a lasting one. Anything else raises FrameError.

    The other functions cache it, so this is the extra cost of a member that is new to them.
    """
    group = params.group
    point_bytes = params.suite.sizes.g1_bytes
    size = member_bytes(params.suite) if epoch is None else point_bytes
    if len(member) != size:
        raise FrameError(f"a member has {size} bytes, not {len(member)}")
    r = decode_in_subgroup(group, member[-point_bytes:])
    return group.add([r, group.combine([params.master], [member_hash(params, member, epoch)])])


cached_member_point = lru_cache(maxsize=_CACHED_MEMBERS)(member_point)


def member_points(params: Params, ring: Ring | Permit) -> list[G1]:
    epoch = ring.epoch if isinstance(ring, Ring) else None
    return [cached_member_point(params, member, epoch) for member in ring.members]


def member_hash(params: Params, member: bytes, epoch: int | None) -> int:
    """h. Without the epoch in it, every old ticket would be one more identity."""
    master = params.group.encode_g1(params.master.point)
    if epoch is None:
        hashed = digest(domains.MEMBER, master, member, size=64)
    else:
        hashed = digest(domains.EPOCH_MEMBER, master, EPOCH.pack(epoch), member, size=64)
    return int.from_bytes(hashed) % params.group.order
