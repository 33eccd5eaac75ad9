"""What Liu and Wang report in words and tables, and the costs that follow from it."""

from dataclasses import dataclass

from cosim.protocols.ring.costs import RingCosts
from cosim.scheme.rules import WEIGHT_BITS


@dataclass(frozen=True)
class Primitives:
    """Milliseconds."""

    g1_multiplication: float
    g1_hash: float
    pairing: float
    gt_exponentiation: float


# The paper's table of runtimes, from a Raspberry Pi 4.
PRIMITIVES = {"mnt159": Primitives(1.58, 0.16, 11.34, 3.47), "ss512": Primitives(5.02, 11.67, 6.47, 0.79)}
# Its table of communication cost: Charm's base64 text of a point of G1.
POINT_BYTES = {"mnt159": 30, "ss512": 90}
# From its text: what a batch of 10 saves on MNT159, and how much sooner SS512 finishes RingReq and RingGen.
BATCH_OF_10_SAVES_MS = 200
SS512_FASTER_MS = {"request": 10, "answer": 8}
# The tree of its figure on key updates.
KEY_UPDATE_HEIGHT = 10

_ORDER_BITS = {"mnt159": 158, "ss512": 160}  # of r in Charm's parameters
_RING_SIZES = (1, 2, 4, 8, 16, 32)
_BATCH_SIZES = (1, 2, 4, 8, 16, 32, 64)


def derived_table(curve: str, as_published: bool) -> RingCosts:
    cost = PRIMITIVES[curve]
    multiply = cost.g1_multiplication
    pairing = cost.pairing
    tag = cost.g1_hash + pairing
    # The repairs add two short multiplications to each signature of a batch, and H1 of a pseudonym that is new.
    weights = 0 if as_published else 2 * multiply * WEIGHT_BITS / _ORDER_BITS[curve]
    new_pseudonym = 0 if as_published else cost.g1_hash
    # A random U_i and h_i·PID_i for each other member, then r·PID_k and V.
    sign = tuple(round(tag + 2 * n * multiply, 3) for n in _RING_SIZES)
    checks = tuple(round(2 * pairing + (size * weights if size > 1 else 0), 3) for size in _BATCH_SIZES)
    return RingCosts.model_validate(
        {
            "curve": curve,
            "as_published": as_published,
            "request_ms": round(2 * pairing + multiply + cost.gt_exponentiation, 3),
            "answer_ms": round(2 * pairing + new_pseudonym, 3),
            "answer_cached_ms": pairing,
            "accept_ms": 0,
            "list_size": _RING_SIZES[-1],
            "member_ms": 0,
            "ring_sizes": _RING_SIZES,
            "batch_sizes": _BATCH_SIZES,
            "sign_full_ms": sign,
            "sign_compact_ms": sign,
            "trace_ms": [round(n * tag + cost.gt_exponentiation, 3) for n in _RING_SIZES],
            # The paper's BatchVer works out Σ (U_i + h_i·PID_i) for each signature, whether members recur or not.
            "decode_ms": [round(n * multiply, 3) for n in _RING_SIZES],
            "check_ms": [checks] * len(_RING_SIZES),
        }
    )
