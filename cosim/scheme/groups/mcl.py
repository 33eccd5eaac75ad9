"""BLS12-381 with mcl for single pairings, hashing to G1, and sums over recurring points.

Points stay arkworks' own, and so do decoding, subgroup checks and the pairings that verify a signature. The bytes are
the same with and without mcl.

pymcl's Python classes lack RFC 9380 and prepared pairings, so this calls the C interface (`mcl/bn.h`) that its
extension exports. It changes none of mcl's global modes, which other users of pymcl in the process rely on.
"""

import ctypes
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from importlib import import_module
from typing import Any

import py_arkworks_bls12381 as ark

from cosim.scheme.groups.bls12_381 import G1_SUITE, TIMED_MESSAGE, Bls12381
from cosim.scheme.groups.interface import G1, G2, GT, Base

_CURVE = 5  # MCL_BLS12_381
_FP_BYTES = 48
_FR_BYTES = 32
_GT_BYTES = 12 * _FP_BYTES
# Points have Jacobian coordinates x, y and z.
_Fp = ctypes.c_char * _FP_BYTES
_Fr = ctypes.c_char * _FR_BYTES
_G1 = ctypes.c_char * (3 * _FP_BYTES)
_G2 = ctypes.c_char * (6 * _FP_BYTES)
_Gt = ctypes.c_char * _GT_BYTES
# The lines of one point take 20 kB. A worker pairs with two public points, and two for each region.
_CACHED_LINES = 512

_AT = ctypes.c_char_p
_SIZE = ctypes.c_size_t
_FUNCTIONS: dict[str, tuple[Any, ...]] = {  # the result, then the arguments
    "mclBn_getCurveType": (ctypes.c_int,),
    "mclBn_getOpUnitSize": (ctypes.c_int,),
    "mclBn_getUint64NumToPrecompute": (ctypes.c_int,),
    "mclBn_precomputeG2": (None, _AT, _AT),
    "mclBn_precomputedMillerLoop": (None, _AT, _AT, _AT),
    "mclBn_millerLoopVec": (None, _AT, _AT, _AT, _SIZE),
    "mclBn_finalExp": (None, _AT, _AT),
    "mclBn_G1EvaluatePolynomial": (ctypes.c_int, _AT, _AT, _SIZE, _AT),
    "mclBnFp_deserialize": (_SIZE, _AT, _AT, _SIZE),
    "mclBnFp_serialize": (_SIZE, _AT, _SIZE, _AT),
    "mclBnFr_setLittleEndianMod": (ctypes.c_int, _AT, _AT, _SIZE),
    "mclBnG1_hashAndMapToWithDst": (ctypes.c_int, _AT, _AT, _SIZE, _AT, _SIZE),
    "mclBnG1_mul": (None, _AT, _AT, _AT),
    "mclBnG1_mulVec": (None, _AT, _AT, _AT, _SIZE),
    "mclBnG1_normalize": (None, _AT, _AT),
    "mclBnG2_mul": (None, _AT, _AT, _AT),
    "mclBnGT_deserialize": (_SIZE, _AT, _AT, _SIZE),
    "mclBnGT_mul": (None, _AT, _AT, _AT),
    "mclBnGT_pow": (None, _AT, _AT, _AT),
    "mclBnGT_serialize": (_SIZE, _AT, _SIZE, _AT),
}


class MclBls12381(Bls12381):
    """An element of GT is the bytes that mcl holds it in. Each value has only one such form."""

    library = "pymcl"
    has_native_power = True

    def __init__(self, library: ctypes.CDLL) -> None:
        super().__init__()
        self._c = library
        self._one = self._field((1).to_bytes(_FP_BYTES, "little"))
        self._lines = lru_cache(_CACHED_LINES)(self._lines_of)
        self.ONE = self._one.ljust(_GT_BYTES, b"\0")

    def hash_g1(self, domain: bytes, data: bytes) -> G1:
        point = _G1()
        tag = domain + G1_SUITE
        if len(tag) > 255:  # RFC 9380, 5.3.3: it has to be hashed first
            return super().hash_g1(domain, data)
        self._c.mclBnG1_hashAndMapToWithDst(point, bytes(data), len(data), tag, len(tag))
        return self._to_ark(point)

    def combine(self, bases: Sequence[Base], scalars: Sequence[int]) -> G1:
        """mcl needs no table to be as fast as the comb. Its method holds only in the subgroup, as every base is."""
        points = []
        factors = []
        for base, scalar in zip(bases, scalars, strict=True):
            if base.native is None:
                base.native = self._from_ark(base.point)
            points.append(base.native)
            factors.append(self._scalar(scalar))
        total = _G1()
        if points:
            # mcl may write to the points.
            copy = ctypes.create_string_buffer(b"".join(points))
            self._c.mclBnG1_mulVec(total, copy, b"".join(factors), len(points))
        return self._to_ark(total)

    def precompute(self, base: Base) -> None:
        base.native = self._from_ark(base.point)

    def pair(self, *pairs: tuple[G1, G2]) -> GT:
        value = _Gt()
        if len(pairs) != 1:
            # As in `pairings_equal`, so that the two searches of a failed batch are timed on one library.
            self._c.mclBnGT_deserialize(value, super().encode_gt(super().pair(*pairs)), _GT_BYTES)
            return value.raw
        point = self._from_ark(pairs[0][0])
        lines = self._lines(pairs[0][1])
        if not (lines and point.endswith(self._one)):  # one is at infinity
            return self.ONE
        self._c.mclBn_precomputedMillerLoop(value, point, lines)
        self._c.mclBn_finalExp(value, value)
        return value.raw

    def product(self, first: GT, second: GT) -> GT:
        result = _Gt()
        self._c.mclBnGT_mul(result, _Gt.from_buffer_copy(first), _Gt.from_buffer_copy(second))
        return result.raw

    def power(self, element: GT, scalar: int) -> GT:
        result = _Gt()
        self._c.mclBnGT_pow(result, _Gt.from_buffer_copy(element), self._scalar(scalar))
        return result.raw

    def encode_gt(self, element: GT) -> bytes:
        encoded = _Gt()
        self._c.mclBnGT_serialize(encoded, _GT_BYTES, _Gt.from_buffer_copy(element))
        return encoded.raw

    def primitives(self, points: Sequence[G1], other: G2, scalar: int, short: int) -> dict[str, Callable[[], object]]:
        """Each takes and returns mcl's own forms, so that no conversion from or to arkworks is timed."""
        c = self._c
        count = len(points)
        firsts = b"".join(map(self._from_ark, points))
        seconds = self._from_ark_g2(other) * count

        def call(function: Callable[..., object], result_type: Any, *arguments: object) -> Any:
            result = result_type()
            function(result, *arguments)
            return result

        def pair(pairs: int) -> Any:
            value = call(c.mclBn_millerLoopVec, _Gt, firsts, seconds, pairs)
            c.mclBn_finalExp(value, value)
            return value

        message = (TIMED_MESSAGE, len(TIMED_MESSAGE), G1_SUITE, len(G1_SUITE))
        return {
            "pairing": partial(pair, 1),
            "pairing_product": partial(pair, count),
            "g1_mul": partial(call, c.mclBnG1_mul, _G1, firsts, self._scalar(scalar)),
            "g1_mul_short": partial(call, c.mclBnG1_mul, _G1, firsts, self._scalar(short)),
            # A call costs half as much as an addition. A polynomial's value at 1 is a whole sum in one call.
            "g1_sum": partial(call, c.mclBn_G1EvaluatePolynomial, _G1, firsts, count, self._scalar(1)),
            "g2_mul": partial(call, c.mclBnG2_mul, _G2, seconds, self._scalar(scalar)),
            "hash_to_point": partial(call, c.mclBnG1_hashAndMapToWithDst, _G1, *message),
            "gt_power": partial(call, c.mclBnGT_pow, _Gt, pair(1), self._scalar(scalar)),
        }

    def _scalar(self, value: int) -> bytes:
        scalar = _Fr()
        self._c.mclBnFr_setLittleEndianMod(scalar, value.to_bytes(_FR_BYTES, "little"), _FR_BYTES)
        return scalar.raw

    def _field(self, numbers: bytes) -> bytes:
        """Little-endian numbers as mcl's field elements."""
        element = _Fp()
        elements = b""
        for start in range(0, len(numbers), _FP_BYTES):
            self._c.mclBnFp_deserialize(element, numbers[start : start + _FP_BYTES], _FP_BYTES)
            elements += element.raw
        return elements

    def _from_ark(self, point: G1) -> bytes:
        """arkworks writes infinity as x = y = 0, and mcl as z = 0."""
        xy = ark.G1Point.to_xy_bytes_le(point)
        return self._field(xy) + self._one if any(xy) else _G1().raw

    def _from_ark_g2(self, point: G2) -> bytes:
        """For a point that is not at infinity."""
        return self._field(ark.G2Point.to_xy_bytes_le(point)) + self._one + bytes(_FP_BYTES)

    def _to_ark(self, point: "ctypes.Array[ctypes.c_char]") -> G1:
        self._c.mclBnG1_normalize(point, point)
        held = point.raw
        if not held.endswith(self._one):
            return ark.G1Point.identity()
        x = _Fp()
        y = _Fp()
        self._c.mclBnFp_serialize(x, _FP_BYTES, held)
        self._c.mclBnFp_serialize(y, _FP_BYTES, held[_FP_BYTES:])
        return ark.G1Point.from_xy_bytes_unchecked_le(x.raw + y.raw)

    def _lines_of(self, point: G2) -> bytes | None:
        """The part of Miller's loop that depends only on the point of G2. Infinity has none."""
        if not any(ark.G2Point.to_xy_bytes_le(point)):
            return None
        lines = ctypes.create_string_buffer(8 * self._c.mclBn_getUint64NumToPrecompute())
        self._c.mclBn_precomputeG2(lines, self._from_ark_g2(point))
        return lines.raw


def accelerated() -> MclBls12381 | None:
    """The group, if pymcl is installed, exports what is needed, and agrees with arkworks on a sample."""
    try:
        library = ctypes.CDLL(import_module("pymcl._pymcl").__file__)
        for name, (result, *arguments) in _FUNCTIONS.items():
            function = getattr(library, name)
            function.restype = result
            function.argtypes = arguments
    except (ImportError, OSError, AttributeError):
        return None
    if library.mclBn_getCurveType() != _CURVE or 8 * library.mclBn_getOpUnitSize() != _FP_BYTES:
        return None
    group = MclBls12381(library)
    try:
        return group if _sample(group) == _sample(Bls12381()) else None
    except ValueError:  # arkworks refused one of mcl's points
        return None


def _sample(group: Bls12381) -> bytes:
    point = group.combine([Base(group.hash_g1(b"sample", b""))], [group.order // 3])
    return group.encode_gt(group.pair((point, group.Q)))
