"""The ring-list exchange: RingReq at the vehicle, RingGen at the RSU in two halves, and opening the reply.

The same exchange carries the tickets and permits of `cosim.scheme.certified`.
"""

import random
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Protocol

from cosim.scheme import hashing, symmetric, tree, wire
from cosim.scheme.groups import GT, decode_in_subgroup
from cosim.scheme.keys import Credential, PublicParams, RegionKey, region_point
from cosim.scheme.suite import Suite
from cosim.scheme.verdict import FrameError, Verdict

_GRANTS = {wire.FrameType.REPLY: "list", wire.FrameType.PERMIT_REPLY: "permit", wire.FrameType.TICKET_REPLY: "ticket"}


class KeyCache(Protocol):
    """Shared keys by pseudonym, for one region. A dict will do; the caller sets the bound."""

    def get(self, pseudonym: bytes, /) -> bytes | None: ...

    def __setitem__(self, pseudonym: bytes, key: bytes, /) -> None: ...


@dataclass(frozen=True)
class Session:
    """What both ends know of one request. As published, the nonce is empty."""

    handle: bytes
    nonce: bytes
    key: bytes = field(repr=False)
    epoch: int | None = None  # that was asked for


@dataclass(frozen=True)
class OpenedRequest:
    """What an RSU learns from an authentic request."""

    session: Session
    pseudonym: bytes
    time_ns: int | None  # None as published
    admitted: bool  # its path meets the cover and, under the repairs, is its own
    key_was_cached: bool
    epoch: int | None = None  # for which it wants a ticket or a permit; None if it wants a list
    voucher: bytes = b""  # for the TRC, if it wants a ticket


@dataclass(frozen=True)
class RingList:
    """The paper's L and t_d."""

    members: tuple[bytes, ...]
    expires_ns: int


def ring_req(
    params: PublicParams,
    credential: Credential,
    region: str,
    rsu: int,
    time_ns: int,
    rng: random.Random | None = None,
    *,
    claimed_path: Sequence[int] | None = None,
    epoch: int | None = None,
    voucher: bytes = b"",
) -> tuple[bytes, Session]:
    """RingReq: the frame, and what opens its reply. An honest vehicle leaves `claimed_path` out.

    With an `epoch`, it asks for a permit for that epoch in place of a list. `certified.request_ticket` adds
    the `voucher`.
    """
    suite = params.suite
    group = params.group
    rng = hashing.source(rng)
    path = tree.path(suite.tree_height, credential.leaf) if claimed_path is None else claimed_path
    if len(path) != suite.tree_height + 1:
        raise ValueError(f"a path has {suite.tree_height + 1} nodes, not {len(path)}")
    if voucher and (epoch is None or len(voucher) != wire.VOUCHER_BYTES):
        raise ValueError(f"a voucher has {wire.VOUCHER_BYTES} bytes, and needs an epoch")
    handle = rng.randbytes(wire.IV_BYTES)
    nonce = rng.randbytes(wire.NONCE_BYTES if suite.rules.stops_replays else 0)
    r = hashing.random_scalar(group.order, rng)
    rid = region_point(group, region)
    # g^r = e(PK1, RID)^r = e(r·PK1, RID), which needs no power in GT.
    masked = _mask(params, credential.pseudonym, group.pair((group.multiply(params.pk1, r), rid)))
    key = symmetric.derive_key(suite, group.encode_gt(group.pair((credential.key.point, rid))))
    asked = b"" if epoch is None else wire.EPOCH.pack(epoch) + voucher
    start = wire.request_start(suite, rsu, handle, group.encode_g1(group.times_p(r)), masked, asked)
    plain = _stamp(nonce, time_ns) + tree.PATH_LAYOUTS[suite.tree_height].pack(*path) + asked
    return start + symmetric.seal(suite, key, handle, start, plain), Session(handle, nonce, key, epoch)


def open_request(
    params: PublicParams, region_key: RegionKey, frame: bytes, cover: frozenset[int], cache: KeyCache | None = None
) -> OpenedRequest:
    """RingGen's first half: who asks, and whether the key update admits it. Its freshness is the caller's to check."""
    suite = params.suite
    group = params.group
    request = wire.parse_request(suite, frame)
    u = decode_in_subgroup(group, request.u)
    pseudonym = _mask(params, request.masked_pseudonym, group.pair((u, region_key.key)))
    cached = None if cache is None else cache.get(pseudonym)
    key = cached or symmetric.derive_key(
        suite, group.encode_gt(group.pair((suite.rules.member(group, pseudonym).point, region_key.key)))
    )
    plain = symmetric.unseal(suite, key, request.handle, frame[: -len(request.sealed)], request.sealed)
    # Only now, so that forged requests cannot push keys out.
    if cache is not None:
        cache[pseudonym] = key
    nonce, time_ns, rest = _unstamp(suite, plain)
    fields = wire.Cursor(rest)
    path = fields.numbers(tree.PATH_LAYOUTS[suite.tree_height])
    epoch = fields.numbers(wire.EPOCH)[0] if request.for_permit else None
    admitted = _may_claim(suite, pseudonym, path) and not cover.isdisjoint(path)
    session = Session(request.handle, nonce, key, epoch)
    return OpenedRequest(session, pseudonym, time_ns, admitted, cached is not None, epoch, rest[fields.at :])


def ring_gen(
    params: PublicParams, session: Session, granted: RingList | None, time_ns: int, rng: random.Random | None = None
) -> bytes:
    """RingGen's second half: the reply that grants a list or, for None, refuses."""
    members, expires_ns = ((), 0) if granted is None else (granted.members, granted.expires_ns)
    if granted is not None and set(map(len, members)) != {params.suite.pseudonym_bytes}:
        raise ValueError(f"a ring list holds one or more pseudonyms of {params.suite.pseudonym_bytes} bytes")
    terms = wire.reply_terms(params.suite, expires_ns, len(members))
    return seal_reply(params, session, terms, b"".join(members), time_ns, rng)


def open_reply(params: PublicParams, session: Session, frame: bytes) -> RingList | None:
    """The granted list, or None for an authentic refusal. Anything else raises FrameError."""
    reply, members = unseal_reply(params, session, frame, wire.FrameType.REPLY)
    return RingList(wire.split(members, params.suite.pseudonym_bytes), reply.expires_ns) if members else None


def seal_reply(
    params: PublicParams, session: Session, terms: bytes, grant: bytes, time_ns: int, rng: random.Random | None
) -> bytes:
    """The reply that starts with `terms` and carries `grant`, whatever that is."""
    iv = hashing.source(rng).randbytes(wire.IV_BYTES)
    plain = _stamp(session.nonce, time_ns) + grant
    return terms + session.handle + iv + symmetric.seal(params.suite, session.key, iv, terms, plain)


def unseal_reply(
    params: PublicParams, session: Session, frame: bytes, kind: wire.FrameType
) -> tuple[wire.Reply, bytes]:
    """An authentic reply of this kind to this session, or a refusal, and what it grants. Else FrameError."""
    suite = params.suite
    reply = wire.parse_reply(suite, frame)
    if reply.handle != session.handle:
        raise FrameError("the reply is addressed to another request")
    terms = frame[: wire.REPLY_TERMS_BYTES]
    nonce, _, grant = _unstamp(suite, symmetric.unseal(suite, session.key, reply.iv, terms, reply.sealed))
    if nonce != session.nonce:
        raise FrameError("the reply answers an earlier request", Verdict.REPLAYED)
    if grant and (found := wire.frame_type(frame)) != kind:
        raise FrameError(f"the reply holds a {_GRANTS[found]}, not a {_GRANTS[kind]}")
    return reply, grant


def _mask(params: PublicParams, data: bytes, secret: GT) -> bytes:
    """Boneh and Franklin's data ⊕ H(g^r)."""
    return hashing.mask(data, params.group.encode_gt(secret))


def _stamp(nonce: bytes, time_ns: int) -> bytes:
    return nonce + wire.TIME.pack(time_ns) if nonce else b""


def _unstamp(suite: Suite, plain: bytes) -> tuple[bytes, int | None, bytes]:
    size = wire.stamp_bytes(suite)
    if not size:
        return b"", None, plain
    return plain[: wire.NONCE_BYTES], wire.TIME.unpack(plain[wire.NONCE_BYTES : size])[0], plain[size:]


def _may_claim(suite: Suite, pseudonym: bytes, path: tuple[int, ...]) -> bool:
    leaf = suite.rules.leaf(pseudonym)
    return leaf is None or (leaf < 1 << suite.tree_height and path == tree.path(suite.tree_height, leaf))
