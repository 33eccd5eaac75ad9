"""What a broken HSM or an outsider can send, as real bytes. `certified.sign` takes the keys that these return.

Three attacks need nothing from here. A second certificate in one epoch is a second call of `certify`. An expired one
is `sign` with a later time. `cosim.scheme.forgeries.tamper` alters these beacons too.
"""

import random
from collections.abc import Iterable
from dataclasses import replace

from cosim.scheme import p256
from cosim.scheme.certified.certificates import ShortTermKey, certify_as, own_tag
from cosim.scheme.certified.keys import Params
from cosim.scheme.certified.members import MemberKey
from cosim.scheme.certified.permits import permit_reply, sign_permit
from cosim.scheme.certified.regions import PermitKey
from cosim.scheme.certified.tickets import ticket_reply
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import (
    LEAF_BYTES,
    Certificate,
    Permit,
    Ring,
    sealed_ticket_bytes,
)
from cosim.scheme.forgeries import guessed_session
from cosim.scheme.hashing import random_scalar, source


def copied_tag(
    trust: TrustStore, key: MemberKey, permit: Ring | Permit, overheard: Certificate, rng: random.Random | None = None
) -> ShortTermKey:
    """Framing: a certificate with a neighbour's tag. Its proof fails."""
    tag = trust.params.group.decode_g1(overheard.tag)
    return certify_as(trust, permit, _place(key, permit), key.secret, tag, rng)


def made_up_tag(
    trust: TrustStore, key: MemberKey, permit: Ring | Permit, rng: random.Random | None = None
) -> ShortTermKey:
    """A certificate with a tag that would open to nobody. Its proof fails."""
    group = trust.params.group
    tag = group.times_p(random_scalar(group.order, source(rng)))
    return certify_as(trust, permit, _place(key, permit), key.secret, tag, rng)


def non_member(
    trust: TrustStore, key: MemberKey, permit: Ring | Permit, rng: random.Random | None = None
) -> ShortTermKey:
    """A certificate under an overheard ring, as a revoked vehicle would try. Its proof fails."""
    if key.member in permit.members:
        raise ValueError("the forger is a member of this ring")
    return certify_as(trust, permit, 0, key.secret, own_tag(trust, key, permit), rng)


def keyless_member(params: Params, leaf: int, rng: random.Random | None = None) -> MemberKey:
    """A member that the TRC never enrolled. Its maker knows the logarithm of R, but not of X."""
    secret = random_scalar(params.group.order, source(rng))
    return MemberKey(leaf.to_bytes(LEAF_BYTES) + params.group.encode_g1(params.group.times_p(secret)), secret)


def forged_permit(
    params: Params,
    region_certificate: bytes,
    epoch: int,
    members: Iterable[bytes],
    rng: random.Random | None = None,
) -> Permit:
    """A permit in a region's name, under a key of the forger's own. `certify` takes it, and `check_permit` does not."""
    return sign_permit(params, PermitKey(region_certificate, p256.random_secret(rng)), epoch, members)


def rogue_reply(
    params: Params, request: bytes, permit: Permit, time_ns: int, rng: random.Random | None = None
) -> bytes:
    """A reply with any permit, from an RSU that lacks the region's key for the exchange."""
    return permit_reply(params, guessed_session(params.exchange, request, source(rng)), permit, time_ns, rng)


def rogue_ticket(
    params: Params, request: bytes, list_size: int, time_ns: int, rng: random.Random | None = None
) -> bytes:
    """A reply of the usual size from such an RSU, which has nothing of the TRC's to pass on either."""
    session = replace(guessed_session(params.exchange, request, source(rng)), epoch=params.schedule.epoch_at(time_ns))
    return ticket_reply(
        params, session, source(rng).randbytes(sealed_ticket_bytes(params.suite, list_size)), time_ns, rng
    )


def _place(key: MemberKey, permit: Ring | Permit) -> int:
    """The forger's own place in the ring or, if it has none, the first."""
    return permit.members.index(key.member) if key.member in permit.members else 0
