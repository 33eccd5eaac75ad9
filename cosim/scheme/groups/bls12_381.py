"""BLS12-381 on arkworks, with the standard compressed encodings and RFC 9380 hashing."""

from collections.abc import Callable, Sequence
from functools import partial

import py_arkworks_bls12381 as ark

from cosim.scheme.groups import tables
from cosim.scheme.groups.interface import G1, G2, GT, Base
from cosim.scheme.verdict import FrameError

ORDER = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
G1_SUITE = b"-with-BLS12381G1_XMD:SHA-256_SSWU_RO_"
TIMED_MESSAGE = bytes(200)

_INFINITY_FLAG = 0x40
_ZERO = ark.G1Point.identity()

# Up to this many terms, separate multiplications beat arkworks' bucket method.
_FEW_TERMS = 3


def _scalar(value: int) -> ark.Scalar:
    # Twenty times faster than Scalar(value), which goes through decimal text.
    return ark.Scalar.from_le_bytes(value.to_bytes(32, "little"))


class Bls12381:
    """The `Group` that comes with the install."""

    library = "py-arkworks-bls12381"
    """The package that `primitives` calls."""
    has_native_power = False

    def __init__(self) -> None:
        self.order = ORDER
        self.P = ark.G1Point()
        self.Q = ark.G2Point()
        self.ONE: GT = ark.GT.one()

    def hash_g1(self, domain: bytes, data: bytes) -> G1:
        return ark.G1Point.hash_to_curve(data, domain + G1_SUITE)

    def hash_g2(self, domain: bytes, data: bytes) -> G2:
        return ark.G2Point.hash_to_curve(data, domain + b"-with-BLS12381G2_XMD:SHA-256_SSWU_RO_")

    def add(self, points: Sequence[G1]) -> G1:
        return sum(points, _ZERO)

    def negate(self, point: G1) -> G1:
        return -point

    def multiply(self, point: G1 | G2, scalar: int) -> G1 | G2:
        return point * _scalar(scalar)

    def times_p(self, scalar: int) -> G1:
        return tables.times_p(self, scalar)

    def multiexp(self, points: Sequence[G1], scalars: Sequence[int]) -> G1:
        if len(points) <= _FEW_TERMS:
            return self.add([point * _scalar(scalar) for point, scalar in zip(points, scalars, strict=True)])
        return ark.G1Point.multiexp_unchecked(list(points), [_scalar(scalar) for scalar in scalars])

    def combine(self, bases: Sequence[Base], scalars: Sequence[int]) -> G1:
        return tables.combine(self, bases, scalars)

    def precompute(self, base: Base) -> None:
        tables.precompute(self, base)

    def pair(self, *pairs: tuple[G1, G2]) -> GT:
        return ark.GT.multi_pairing([first for first, _ in pairs], [second for _, second in pairs])

    def pairings_equal(self, left: tuple[G1, G2], right: tuple[G1, G2]) -> bool:
        return bool(ark.GT.pairing_check([left[0], -right[0]], [left[1], right[1]]))

    def product(self, first: GT, second: GT) -> GT:
        return first * second

    def power(self, element: GT, scalar: int) -> GT:
        """Square and multiply: the binding's GT has no power."""
        result = ark.GT.one()
        for bit in f"{scalar:b}":
            result *= result
            if bit == "1":
                result *= element
        return result

    def in_subgroup(self, point: G1) -> bool:
        return bool(point.is_in_subgroup())

    def encode_g1(self, point: G1) -> bytes:
        return bytes(point.to_compressed_bytes())

    def decode_g1(self, data: bytes) -> G1:
        try:
            point = ark.G1Point.from_compressed_bytes_unchecked(data)
        except ValueError:
            raise FrameError("not a point on the curve") from None
        # arkworks ignores every other bit once this flag is set.
        if data[0] & _INFINITY_FLAG:
            raise FrameError("the point at infinity")
        return point

    def encode_g2(self, point: G2) -> bytes:
        return bytes(point.to_compressed_bytes())

    def decode_g2(self, data: bytes) -> G2:
        try:
            point = ark.G2Point.from_compressed_bytes(data)
        except ValueError:
            raise FrameError("not a point of G2") from None
        if data[0] & _INFINITY_FLAG:
            raise FrameError("the point at infinity")
        return point

    def encode_gt(self, element: GT) -> bytes:
        # The binding's only way out of GT is its hexadecimal text.
        return bytes.fromhex(str(element))

    def primitives(self, points: Sequence[G1], other: G2, scalar: int, short: int) -> dict[str, Callable[[], object]]:
        """The operations that papers count, ready to be timed: all in one library, and with nothing prepared.

        `g1_sum` adds all the points, and `pairing_product` pairs each with `other`. The rest take the first point.
        """
        point = points[0]
        return {
            "pairing": partial(self.pair, (point, other)),
            "pairing_product": partial(self.pair, *((each, other) for each in points)),
            "g1_mul": partial(self.multiply, point, scalar),
            "g1_mul_short": partial(self.multiply, point, short),
            "g1_sum": partial(sum, points[1:], point),
            "g2_mul": partial(self.multiply, other, scalar),
            "hash_to_point": partial(self.hash_g1, b"", TIMED_MESSAGE),
            "gt_power": partial(self.power, self.pair((point, other)), scalar),
        }
