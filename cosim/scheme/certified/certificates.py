"""Certificates: a ring signature on a short-term key, which proves its tag T = x·Y_e."""

import random
from dataclasses import dataclass, field
from typing import Self

from cosim.scheme import p256
from cosim.scheme.certified import proof, signing
from cosim.scheme.certified.keys import Params, decode_secret, encode_secret
from cosim.scheme.certified.members import MemberKey, member_points
from cosim.scheme.certified.permits import check_permit
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import Certificate, Permit, Ring, domain_of, parse_certificate
from cosim.scheme.groups import G1, decode_in_subgroup
from cosim.scheme.hashing import pack, unpack
from cosim.scheme.verdict import FrameError, Verdict


@dataclass(frozen=True)
class ShortTermKey:
    """What signs one epoch's beacons. Store it across restarts: a second one for the epoch is a Sybil."""

    certificate: Certificate
    secret: int = field(repr=False)

    def to_bytes(self) -> bytes:
        return pack(self.certificate.encoded, encode_secret(self.secret))

    @classmethod
    def from_bytes(cls, params: Params, data: bytes) -> Self:
        certificate, secret = unpack(data, 2)
        return cls(parse_certificate(params.suite, certificate), decode_secret(secret))


def certify(trust: TrustStore, key: MemberKey, permit: Ring | Permit, rng: random.Random | None = None) -> ShortTermKey:
    """Draw a short-term key, and ring-sign it. Call it once for each epoch, as `certify_ticket` makes sure to."""
    if key.member not in permit.members:
        raise ValueError("the signer is not in the permit's ring")
    return certify_as(trust, permit, permit.members.index(key.member), key.secret, own_tag(trust, key, permit), rng)


def own_tag(trust: TrustStore, key: MemberKey, permit: Ring | Permit) -> G1:
    return trust.params.group.combine([trust.base(permit.epoch)], [key.secret])


def certify_as(
    trust: TrustStore,
    permit: Ring | Permit,
    place: int,
    member_secret: int,
    tag: G1,
    rng: random.Random | None,
    public_key: bytes | None = None,
) -> ShortTermKey:
    """`certify` with every choice left open, as a broken HSM has them."""
    suite = trust.params.suite
    secret = p256.random_secret(rng)
    public_key = public_key or signing.public_key_of(suite, secret)
    proved = proof.prove(suite, statement(trust, permit, public_key, tag), place, member_secret, rng)
    encoded = permit.encoded + public_key + suite.group.encode_g1(tag) + proved
    return ShortTermKey(parse_certificate(suite, encoded), secret)


def verify_certificate(trust: TrustStore, certificate: Certificate, time_ns: int | None) -> Verdict:
    """The time, any permit and the proof, cheapest first. `time_ns` is the beacon's, or None to judge an old one."""
    if time_ns is not None and not trust.params.schedule.holds(certificate.epoch, time_ns):
        return Verdict.STALE
    ring = certificate.permit
    verdict = check_permit(trust, ring) if isinstance(ring, Permit) else Verdict.ACCEPTED
    return check_proof(trust, certificate) if verdict == Verdict.ACCEPTED else verdict


def check_proof(trust: TrustStore, certificate: Certificate) -> Verdict:
    """Whether a member of the ring signed the key, and the tag is that member's. It checks no permit."""
    params = trust.params
    try:
        tag = decode_in_subgroup(params.group, certificate.tag)
        proof.check(params.suite, statement(trust, certificate.permit, certificate.public_key, tag), certificate.proof)
    except FrameError as error:
        return error.verdict
    return Verdict.ACCEPTED


def statement(trust: TrustStore, ring: Ring | Permit, public_key: bytes, tag: G1) -> proof.Statement:
    base = trust.base(ring.epoch)
    return proof.Statement(domain_of(ring), ring.encoded + public_key, member_points(trust.params, ring), base, tag)
