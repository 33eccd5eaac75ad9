"""Opening a tag: X = (1/l_e)·(1/t_e)·T. Each authority proves its step to anybody, so not even both frame a member."""

import random
from collections.abc import Iterable

from cosim.scheme.certified import bases, beacons, domains, proof
from cosim.scheme.certified.certificates import verify_certificate
from cosim.scheme.certified.enrolment import read_enrolment
from cosim.scheme.certified.keys import LeaKey, Params, TrcKey
from cosim.scheme.certified.members import member_points
from cosim.scheme.certified.tickets import epoch_member, trc_part
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import Certificate, Permit, leaf_of, scalar_bytes
from cosim.scheme.groups import G1, Base, decode_in_subgroup
from cosim.scheme.hashing import pack, unpack
from cosim.scheme.verdict import FrameError, Verdict


def trace(trust: TrustStore, trc: TrcKey, lea: LeaKey, frame: bytes, certificate: Certificate) -> bytes:
    """The member that signed a reported beacon. A report that does not verify raises FrameError.

    Anybody can attach a neighbour's certificate to a lie, so the beacon is verified first.
    """
    verdict = beacons.verify(trust.params, frame, certificate)
    if verdict != Verdict.ACCEPTED:
        raise FrameError(f"the beacon does not verify under this certificate: {verdict.reason}", verdict)
    return open_certificate(trust, trc, lea, certificate)


def open_certificate(trust: TrustStore, trc: TrcKey, lea: LeaKey, certificate: Certificate) -> bytes:
    """Play both authorities in finding the member that made a certificate. An invalid one raises FrameError."""
    return confirm_opening(trust, certificate, *_both_steps(trust, trc, lea, certificate))


def make_opening(
    trust: TrustStore, trc: TrcKey, lea: LeaKey, certificate: Certificate, enrolments: Iterable[bytes] = ()
) -> bytes:
    """Play both authorities in making the evidence from which `judge_opening` names a certificate's maker.

    The TRC looks for the member among its `enrolments`. A lasting member needs none, since it shows its leaf.
    """
    params = trust.params
    steps = _both_steps(trust, trc, lea, certificate)
    member = confirm_opening(trust, certificate, *steps)
    if isinstance(certificate.permit, Permit):
        return pack(*steps, b"", b"")
    epoch = certificate.epoch
    for enrolment in enrolments:
        if epoch_member(params, trc, enrolment, epoch) == member:
            return pack(*steps, enrolment, trc_part(params, trc, enrolment, epoch).to_bytes(scalar_bytes(params.suite)))
    raise FrameError("the member is none of these enrolments'", Verdict.UNKNOWN_CERTIFICATE)


def judge_opening(trust: TrustStore, certificate: Certificate, opening: bytes) -> int:
    """The leaf of the vehicle that made a certificate. It needs no secret. False evidence raises FrameError.

    To blame that vehicle for a beacon, `verify` the beacon under the certificate too. The leaf is the TRC's word: it
    can enrol an impostor there, which the leaf's owner proves with an enrolment that has another U than the opening's.
    A lasting member leaves no such record, so put no region key in `trust` unless those are in use.
    """
    params = trust.params
    group = params.group
    trc_share, lea_answer, enrolment, part = unpack(opening, 4)
    _verified_tag(trust, certificate)
    member = confirm_opening(trust, certificate, trc_share, lea_answer)
    if isinstance(certificate.permit, Permit):
        if enrolment or part:
            raise FrameError("the opening of a lasting member has no enrolment")
        return leaf_of(member)
    leaf, u = read_enrolment(params, enrolment)
    if len(part) != scalar_bytes(params.suite) or int.from_bytes(part) >= group.order:
        raise FrameError("the TRC's part of the key is not a scalar")
    # Whoever signed knew the logarithm of X, and so that of U. The TRC does not, and cannot make this hold for another.
    if group.add([u, group.times_p(int.from_bytes(part))]) != _key_of(params, certificate, member):
        raise FrameError("the member is not this enrolment's", Verdict.BAD_SIGNATURE)
    return leaf


def _both_steps(trust: TrustStore, trc: TrcKey, lea: LeaKey, certificate: Certificate) -> tuple[bytes, bytes]:
    # A proof's nonce depends on its secret and its statement, and so is safe under any generator.
    rng = random.Random(0)
    trc_share = start_opening(trust, trc, certificate, rng)
    return trc_share, finish_opening(trust, lea, certificate, trc_share, rng)


def start_opening(trust: TrustStore, trc: TrcKey, certificate: Certificate, rng: random.Random | None) -> bytes:
    """The TRC's share: its half A of the base, S = T / t_e, and the proof that one t_e gives both A and T."""
    params = trust.params
    tag = _verified_tag(trust, certificate)
    secret = bases.trc_secret(params, trc, certificate.epoch)
    share = _divide(params, tag, secret)
    half = params.group.times_p(secret)
    proved = proof.prove(params.suite, _step(params, domains.SHARE, certificate, half, share, tag), 0, secret, rng)
    return pack(params.group.encode_g1(half), params.group.encode_g1(share), proved)


def finish_opening(
    trust: TrustStore, lea: LeaKey, certificate: Certificate, trc_share: bytes, rng: random.Random | None
) -> bytes:
    """The LEA's answer: the member whose X is S / l_e, and K = l_e·P, with proofs that l_e gives both Y_e and S."""
    params = trust.params
    group = params.group
    _verified_tag(trust, certificate)
    half, share = _checked_share(params, certificate, trc_share)
    secret = bases.lea_secret(params, lea, certificate.epoch, group.encode_g1(half))
    base = trust.base(certificate.epoch).point
    if group.multiply(half, secret) != base:
        raise FrameError("the epoch's base was not made with these keys", Verdict.BAD_SIGNATURE)
    key = _divide(params, share, secret)
    # The two proofs leave no other outcome than one member.
    member = certificate.members[member_points(params, certificate.permit).index(key)]
    lea_key = group.times_p(secret)
    statements = _lea_statements(trust, certificate, half, share, lea_key, key)
    proofs = (proof.prove(params.suite, statement, 0, secret, rng) for statement in statements)
    return pack(member, group.encode_g1(lea_key), *proofs)


def confirm_opening(trust: TrustStore, certificate: Certificate, trc_share: bytes, lea_answer: bytes) -> bytes:
    """The member, if both authorities' steps hold for a certificate that has been verified. Else FrameError."""
    params = trust.params
    half, share = _checked_share(params, certificate, trc_share)
    member, encoded_key, *proofs = unpack(lea_answer, 4)
    lea_key = decode_in_subgroup(params.group, encoded_key)
    statements = _lea_statements(trust, certificate, half, share, lea_key, _key_of(params, certificate, member))
    for statement, proved in zip(statements, proofs, strict=True):
        proof.check(params.suite, statement, proved)
    return member


def _checked_share(params: Params, certificate: Certificate, trc_share: bytes) -> tuple[G1, G1]:
    """A and S."""
    *points, proved = unpack(trc_share, 3)
    half, share, tag = (decode_in_subgroup(params.group, point) for point in (*points, certificate.tag))
    proof.check(params.suite, _step(params, domains.SHARE, certificate, half, share, tag), proved)
    return half, share


def _lea_statements(
    trust: TrustStore, certificate: Certificate, half: G1, share: G1, lea_key: G1, key: G1
) -> list[proof.Statement]:
    """Without the first, the two could use other secrets than the base's, and open a tag to a member that they made."""
    params = trust.params
    made_base = bases.statement(params, certificate.epoch, lea_key, half, trust.base(certificate.epoch).point)
    return [made_base, _step(params, domains.OPENING, certificate, lea_key, key, share)]


def _key_of(params: Params, certificate: Certificate, member: bytes) -> G1:
    if member not in certificate.members:
        raise FrameError("the opening names no member of the ring", Verdict.BAD_SIGNATURE)
    return member_points(params, certificate.permit)[certificate.members.index(member)]


def _verified_tag(trust: TrustStore, certificate: Certificate) -> G1:
    """Otherwise an authority would divide any point that it is handed."""
    verdict = verify_certificate(trust, certificate, None)
    if verdict != Verdict.ACCEPTED:
        raise FrameError(f"the certificate does not verify: {verdict.reason}", verdict)
    return trust.params.group.decode_g1(certificate.tag)


def _divide(params: Params, point: G1, secret: int) -> G1:
    return params.group.multiply(point, pow(secret, -1, params.group.order))


def _step(params: Params, domain: bytes, certificate: Certificate, key: G1, after: G1, before: G1) -> proof.Statement:
    """`after` is `before`, divided by the logarithm of `key`."""
    return proof.Statement(domain, certificate.id + params.group.encode_g1(key), [key], Base(after), before)
