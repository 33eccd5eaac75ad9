"""Permits, for lasting members: how an RSU grants one, how it travels, and how it is checked."""

import random
from collections.abc import Iterable

from cosim.scheme import exchange, p256, tree
from cosim.scheme.certified import domains, signing, wire
from cosim.scheme.certified.keys import Params
from cosim.scheme.certified.members import member_points
from cosim.scheme.certified.regions import PermitKey
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import Permit, leaf_of
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import FrameType, reply_terms


def issue_permit(
    params: Params, key: PermitKey, epoch: int, members: Iterable[bytes], cover: frozenset[int], now_ns: int
) -> Permit:
    """Sign a ring, in any order. Revocation rests on this raising ValueError for a revoked member or an early date."""
    members = list(members)
    if not _may_issue(params, key, epoch, now_ns):
        raise ValueError(f"this key may issue no permit for epoch {epoch} at {now_ns} ns")
    for leaf in map(leaf_of, members):
        if not tree.covers(params.suite.tree_height, cover, leaf):
            raise ValueError(f"the member at leaf {leaf} is revoked")
    return sign_permit(params, key, epoch, members)


def grant_permit(
    params: Params,
    key: PermitKey,
    opened: exchange.OpenedRequest,
    members: Iterable[bytes],
    cover: frozenset[int],
    now_ns: int,
) -> Permit | None:
    """The permit that a request asks for, or None if it is to be refused; `members` is then left unread.

    Take `members` from the TRC's records, never from a vehicle. They hold the requester, and nobody who is revoked.
    """
    if not opened.admitted or opened.epoch is None or not _may_issue(params, key, opened.epoch, now_ns):
        return None
    members = list(members)
    if leaf_of(opened.pseudonym) not in map(leaf_of, members):
        raise ValueError("the requester is not in the ring")
    return issue_permit(params, key, opened.epoch, members, cover, now_ns)


def sign_permit(params: Params, key: PermitKey, epoch: int, members: Iterable[bytes]) -> Permit:
    suite = params.suite
    ring = sorted(members)
    if len(ring) > wire.MAX_RING_SIZE or {len(member) for member in ring} != {wire.member_bytes(suite)}:
        raise ValueError(f"a ring holds from 1 to {wire.MAX_RING_SIZE} members of {wire.member_bytes(suite)} bytes")
    body = wire.permit_body(epoch, key.region.number, ring)
    return wire.parse_permit(suite, body + signing.sign(suite, key.secret, domains.PERMIT, body))


def check_permit(trust: TrustStore, permit: Permit) -> Verdict:
    """Whether a key that the TRC certified for this region and epoch signed it. It does not look at the time."""
    keys = trust.region_keys(permit.region, permit.epoch)
    if not keys:
        return Verdict.UNKNOWN_CERTIFICATE
    body = permit.encoded[: -p256.SIGNATURE_BYTES]
    signature = permit.encoded[-p256.SIGNATURE_BYTES :]
    verdicts = (signing.verify(trust.params.suite, key, signature, domains.PERMIT, body) for key in keys)
    return Verdict.ACCEPTED if Verdict.ACCEPTED in verdicts else Verdict.BAD_SIGNATURE


def permit_reply(
    params: Params, session: exchange.Session, permit: Permit | None, time_ns: int, rng: random.Random | None = None
) -> bytes:
    """RingGen's second half: the reply that carries a permit or, for None, refuses."""
    if permit is None:
        return exchange.ring_gen(params.exchange, session, None, time_ns, rng)
    expires_ns = params.schedule.end_ns(permit.epoch)
    terms = reply_terms(params.suite, expires_ns, len(permit.encoded), FrameType.PERMIT_REPLY)
    return exchange.seal_reply(params.exchange, session, terms, permit.encoded, time_ns, rng)


def open_permit_reply(
    trust: TrustStore, member: bytes, session: exchange.Session, frame: bytes, min_ring_size: int = 2
) -> Permit | None:
    """A valid permit for a ring that holds `member`, or None for an authentic refusal. Anything else raises FrameError.

    A ring of one names its signer to everybody, so it is taken only if `min_ring_size` says so.
    """
    params = trust.params
    _, granted = exchange.unseal_reply(params.exchange, session, frame, FrameType.PERMIT_REPLY)
    if not granted:
        return None
    permit = wire.parse_permit(params.suite, granted)
    verdict = check_permit(trust, permit)
    if verdict != Verdict.ACCEPTED:
        raise FrameError("the permit is not signed by a certified region key", verdict)
    # Otherwise an RSU could hand out an old permit again, and the vehicle's second certificate would make it a Sybil.
    if session.epoch not in (None, permit.epoch):
        raise FrameError(f"the permit is for epoch {permit.epoch}, and {session.epoch} was asked for", Verdict.REPLAYED)
    if member not in permit.members:
        raise FrameError("the permit is for a ring without this vehicle")
    if len(permit.members) < min_ring_size:
        raise FrameError(f"the permit's ring has {len(permit.members)} members, fewer than {min_ring_size}")
    member_points(params, permit)
    return permit


def _may_issue(params: Params, key: PermitKey, epoch: int, now_ns: int) -> bool:
    return epoch in key.region.epochs and params.schedule.may_issue(epoch, now_ns)
