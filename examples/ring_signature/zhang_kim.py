"""Zhang and Kim's identity-based ring signature (Asiacrypt 2002), as a plug-in: σ = (c_0, T_0 … T_n−1).

Each member is a link, c_i+1 = H(message ‖ e(T_i, Q) · e(c_i·PID_i, PK2)). A signature is valid if the links close into
a ring, and closing it takes one member's private key.
"""

import random
from collections.abc import Sequence

from cosim.scheme import FrameError
from cosim.scheme.groups import G1, GT, Base, Curve, decode_in_subgroup
from cosim.scheme.hashing import challenges, random_scalar
from cosim.scheme.ring_signature import Domain
from cosim.scheme.wire import split

SCALAR_BYTES = 32


class ZhangKim:
    """What `ring.signature` names: the methods of `cosim.scheme.ring_signature.RingSignature`."""

    name = "zhang-kim"

    def size(self, curve: Curve, ring_size: int) -> int:
        return SCALAR_BYTES + ring_size * curve.g1_bytes

    def sign(
        self, domain: Domain, message: bytes, ring: Sequence[Base], signer: int, key: Base, rng: random.Random
    ) -> bytes:
        group = domain.group
        n = len(ring)
        t = [group.times_p(random_scalar(group.order, rng)) for _ in ring]
        c = {(signer + 1) % n: _challenge(domain, message, group.pair((t[signer], group.Q)))}
        for i in [*range(signer + 1, n), *range(signer)]:
            c[(i + 1) % n] = _link(domain, message, ring[i], t[i], c[i])
        # Taking c_k·PSK off T_k makes the signer's own link give the value that the chain began with.
        t[signer] = group.add([t[signer], group.negate(group.combine([key], [c[signer]]))])
        return c[0].to_bytes(SCALAR_BYTES) + b"".join(group.encode_g1(point) for point in t)

    def verify(self, domain: Domain, message: bytes, ring: Sequence[Base], signature: bytes) -> bool:
        first = int.from_bytes(signature[:SCALAR_BYTES])
        points = signature[SCALAR_BYTES:]
        if not 0 < first < domain.group.order:
            raise FrameError("c_0 is out of range")
        c = first
        for member, encoded in zip(ring, split(points, len(points) // len(ring)), strict=True):
            c = _link(domain, message, member, decode_in_subgroup(domain.group, encoded), c)
        return c == first

    # Each pairing is hashed into the next, so there is no batch equation. All the work is done once, in decoding.
    decode = verify

    def check(self, domain: Domain, decoded: Sequence[bool], weights: Sequence[int]) -> bool:
        return all(decoded)


def _link(domain: Domain, message: bytes, member: Base, t: G1, c: int) -> int:
    group = domain.group
    return _challenge(domain, message, group.pair((t, group.Q), (group.combine([member], [c]), domain.pk2)))


def _challenge(domain: Domain, message: bytes, value: GT) -> int:
    return challenges(domain.group.order, message, [domain.group.encode_gt(value)])[0]
