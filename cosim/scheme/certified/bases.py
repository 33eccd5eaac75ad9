"""Epoch bases, Y_e = l_e·(t_e·P). Both authorities add a secret and sign, so neither can open tags alone."""

import random

from cosim.scheme import p256
from cosim.scheme.certified import domains, proof, signing
from cosim.scheme.certified.keys import LeaKey, Params, TrcKey
from cosim.scheme.groups import G1, Base, decode_in_subgroup
from cosim.scheme.hashing import digest
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import EPOCH, split


def epoch_base(params: Params, trc: TrcKey, lea: LeaKey, epoch: int) -> bytes:
    """Play both authorities in making an epoch's signed base. The keys and the epoch determine its bytes."""
    # The proof passes between them and is dropped, and its nonce is safe under any generator.
    answer = extend_base(params, lea, epoch, half_base(params, trc, epoch), random.Random(0))
    return sign_base(params, trc, epoch, *answer)


def half_base(params: Params, trc: TrcKey, epoch: int) -> bytes:
    """The TRC starts with A = t_e·P."""
    return params.group.encode_g1(params.group.times_p(trc_secret(params, trc, epoch)))


def extend_base(
    params: Params, lea: LeaKey, epoch: int, half: bytes, rng: random.Random | None
) -> tuple[bytes, bytes, bytes]:
    """The LEA answers with Y = l_e·A, its proof that it knows l_e, and its signature.

    It does so for one half only. With two bases, the TRC could split the receivers, or give a vehicle two tags.
    """
    group = params.group
    secret = lea_secret(params, lea, epoch, half)
    a = decode_in_subgroup(group, half)
    mark = digest(domains.BASE, half, size=domains.SEED_BYTES)
    if lea.signed.setdefault(epoch, mark) != mark:
        raise FrameError(f"the LEA has signed another base for epoch {epoch}", Verdict.REPLAYED)
    y = group.multiply(a, secret)
    known = proof.prove(params.suite, statement(params, epoch, group.times_p(secret), a, y), 0, secret, rng)
    base = group.encode_g1(y)
    return base, known, signing.sign(params.suite, lea.signing_secret, domains.BASE, EPOCH.pack(epoch) + base)


def sign_base(params: Params, trc: TrcKey, epoch: int, base: bytes, known: bytes, lea_signature: bytes) -> bytes:
    """The TRC signs only a base that was built on its own half."""
    group = params.group
    secret = trc_secret(params, trc, epoch)
    y = decode_in_subgroup(group, base)
    lea_key = group.multiply(y, pow(secret, -1, group.order))
    proof.check(params.suite, statement(params, epoch, lea_key, group.times_p(secret), y), known)
    body = EPOCH.pack(epoch) + base
    return body + lea_signature + signing.sign(params.suite, trc.signing_secret, domains.BASE, body)


def read_base(params: Params, signed: bytes) -> tuple[int, G1]:
    """The epoch and its base, if both authorities signed them. Anything else raises FrameError."""
    size = EPOCH.size + params.suite.sizes.g1_bytes
    if len(signed) != size + 2 * p256.SIGNATURE_BYTES:
        raise FrameError("not an epoch's base")
    body = signed[:size]
    keys = (params.lea_public_key, params.trc_public_key)
    for key, signature in zip(keys, split(signed[size:], p256.SIGNATURE_BYTES), strict=True):
        if signing.verify(params.suite, key, signature, domains.BASE, body) != Verdict.ACCEPTED:
            raise FrameError("the base is not signed by both authorities", Verdict.BAD_SIGNATURE)
    return EPOCH.unpack_from(body)[0], decode_in_subgroup(params.group, body[EPOCH.size :])


def trc_secret(params: Params, trc: TrcKey, epoch: int) -> int:
    return domains.secret_scalar(params.group.order, domains.EPOCH_SECRET, trc.seed, EPOCH.pack(epoch))


def lea_secret(params: Params, lea: LeaKey, epoch: int, half: bytes) -> int:
    """It depends on the TRC's half. Otherwise the TRC could offer t_e·X as a half, and be handed that member's tag."""
    return domains.secret_scalar(params.group.order, domains.EPOCH_SECRET, lea.seed, EPOCH.pack(epoch), half)


def statement(params: Params, epoch: int, lea_key: G1, a: G1, y: G1) -> proof.Statement:
    """Y is A, multiplied by the logarithm of the LEA's key."""
    return proof.Statement(domains.BASE, EPOCH.pack(epoch) + params.group.encode_g1(lea_key), [lea_key], Base(a), y)
