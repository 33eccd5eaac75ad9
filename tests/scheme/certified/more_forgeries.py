"""Forgeries that no simulated attacker sends, and that the scheme has to refuse all the same."""

import random
from dataclasses import replace

from cosim.scheme.certified.certificates import ShortTermKey, certify_as, own_tag
from cosim.scheme.certified.members import MemberKey
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import (
    CHALLENGE_BYTES,
    Certificate,
    Permit,
    Ring,
    proof_bytes,
)
from cosim.scheme.wire import split

# (0, 2) on BLS12-381's y² = x³ + 4.
POINT_OF_ORDER_3 = b"\x80" + bytes(47)


def off_subgroup_tag(
    trust: TrustStore, key: MemberKey, permit: Ring | Permit, rng: random.Random | None = None
) -> ShortTermKey:
    """A member's own tag plus a point of order 3. Its proof holds, and only the subgroup check refuses it."""
    suite = trust.params.suite
    if suite.curve != "bls12-381" or suite.insecure_stand_in:
        raise ValueError("a tag outside the subgroup can be made on the real bls12-381 only")
    tag = suite.group.add([own_tag(trust, key, permit), suite.group.decode_g1(POINT_OF_ORDER_3)])
    place = permit.members.index(key.member)
    while True:
        forged = certify_as(trust, permit, place, key.secret, tag, rng)
        # The extra point drops out of the signer's equation when 3 divides its challenge.
        if int.from_bytes(split(forged.certificate.proof, proof_bytes(suite, 1))[place][:CHALLENGE_BYTES]) % 3 == 0:
            return forged


def claimed_key(
    trust: TrustStore, key: MemberKey, permit: Ring | Permit, overheard: Certificate, rng: random.Random | None = None
) -> Certificate:
    """A valid certificate for a neighbour's short-term key. None of the neighbour's beacons verifies under it."""
    tag = own_tag(trust, key, permit)
    return certify_as(
        trust, permit, permit.members.index(key.member), key.secret, tag, rng, overheard.public_key
    ).certificate


def borrowed_certificate(key: ShortTermKey, overheard: Certificate) -> ShortTermKey:
    """A key that signs beacons under a neighbour's valid certificate. The beacons fail."""
    return replace(key, certificate=overheard)
