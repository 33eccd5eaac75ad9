"""How the derived profiles follow from published timings and operation counts. Tests hold the shipped files to it."""

from typing import Any

from cosim.device.profile import Profile
from cosim.device.timing import rounded
from cosim.protocols.declared.operations import PAIRING_OPERATIONS, SHORT_BITS, Operations, plain_curve_ms
from cosim.protocols.ring.calibration import BATCH_SIZES, RING_SIZES
from cosim.protocols.ring.costs import RingCosts, distinct_members
from cosim.protocols.ring_certified.costs import CertifiedCosts
from cosim.scheme.certified.wire import CHALLENGE_BYTES
from cosim.scheme.rules import WEIGHT_BITS
from cosim.study.bench.paper import derived_table

# Timings that others have published, in milliseconds. docs/devices.md says how far to trust them.
# A Raspberry Pi 4B: `openssl speed` 1.1.1d by HimaJyun, as quoted by the simulator V2X-World.
RPI4_ECDSA_MS = {"sign": 0.244, "verify": 0.645}
# The same with mldsa-native, in cycles at 1.5 GHz: its own benchmarks, dev/bench/data.js at 0015bcd3.
RPI4_ML_DSA_44_MS = {"sign": round(935_438 / 1.5e6, 4), "verify": round(326_569 / 1.5e6, 4)}
# The same with liboqs: Berger et al., arXiv:2503.10238, table 8, as quoted by V2X-World.
RPI4_FALCON_512_MS = {"sign": 1.625, "verify": 0.127}
# The same in 32-bit mode, with mcl: status-im/nim-blscurve, issue 28.
RPI4_BLS12_381_MS = {
    "pairing": 21.02,
    "miller_loop": 9.109,
    "g1_mul": 1.976,
    "g1_add": 0.0118,
    "g2_mul": 4.527,
    "gt_power": 7.413,
    "hash_to_point": 2.722,
}
# Autotalks' CRATON2: Unex's sheet for the OBU-301E, as quoted by V2X-World. It signs within 9 ms, which is a latency,
# and verifies 2,500 times a second, which is a throughput.
CRATON2_ECDSA_MS = {"sign": 9.0, "verify": 0.4}

# The prices are mcl's, whose endomorphism halves a full scalar, so a shorter one saves less than its share of the bits.
# By bits, the time of its multiplication over that of a full one, as measured with pymcl 1.0.2 on x86-64.
_SHARE_OF_MULTIPLICATION = {64: 0.44, 128: 0.73}
# `scheme.groups.tables` multiplies a point that recurs with this many additions. A sum shares as many doublings.
_COMB_ADDITIONS = 32
# A square root takes about 480 multiplications in the field, and an addition 16.
_SQUARE_ROOT_ADDITIONS = 30
# The subgroup check multiplies twice by the curve's parameter.
_SUBGROUP_BITS = 128
_WINDOW_BITS = 4
# No source times a hash. Four blocks of SHA-256 at 20 cycles a byte and 1.5 GHz are an estimate.
_HASH_MS = 256 * 20 / 1.5e6
# Sealing a list of 32 members is priced as hashing its 1,536 bytes.
_HASHES_IN_A_LIST = 6
_OPENSSL = "OpenSSL 1.1.1d"
_MCL = "32-bit mcl"


def rpi4() -> Profile:
    return _profile("Raspberry Pi 4 Model B, 1.5 GHz", RPI4_ECDSA_MS, _OPENSSL)


def obu() -> Profile:
    """The engine takes whole ECDSA signatures only. No source times pairings on an OBU's own processor."""
    processor = "An OBU with CRATON2's ECDSA engine and a Raspberry Pi 4's processor"
    return _profile(processor, CRATON2_ECDSA_MS, "CRATON2")


def paper_rpi4(curve: str) -> Profile:
    """`derived_table` is also what `cosim bench` sets beside its measurements."""
    tables: dict[str, Any] = {
        # The paper times no ECDSA. This is OpenSSL on the same board.
        "ecdsa": signature_table(RPI4_ECDSA_MS),
        "ring": (derived_table(curve, as_published=False), derived_table(curve, as_published=True)),
    }
    return Profile(
        processor="Raspberry Pi 4 Model B, 1.5 GHz, running Charm",
        kind="derived",
        method="Liu and Wang's four primitive timings, times the operations in their algorithms; see docs/devices.md",
        **tables,
    )


def _profile(processor: str, ecdsa_ms: dict[str, float], ecdsa_library: str) -> Profile:
    operations = _rpi4_operations()
    tables: dict[str, Any] = {
        "ecdsa": signature_table(ecdsa_ms),
        "ml-dsa-44": signature_table(RPI4_ML_DSA_44_MS),
        "operations": operations,
        "ring": tuple(ring_table(operations, as_published) for as_published in (False, True)),
        "ring-certified": tuple(certified_table(operations, ecdsa_ms, each) for each in ("lasting", "epoch")),
    }
    method = "Published timings, times the operations in each algorithm; see docs/devices.md"
    libraries = {"ecdsa": ecdsa_library, "ml-dsa-44": "mldsa-native", "ring": _MCL}
    libraries["ring-certified"] = f"{_MCL}, {ecdsa_library}"
    libraries |= dict.fromkeys(("ec_mul", "ec_mul_short", "ec_add"), _OPENSSL) | dict.fromkeys(PAIRING_OPERATIONS, _MCL)
    libraries |= {"hash": "an estimate", "falcon512_sign": "liboqs", "falcon512_verify": "liboqs"}
    return Profile(processor=processor, kind="derived", method=method, libraries=libraries, **tables)


def _rpi4_operations() -> Operations:
    # Signing multiplies the generator. Verifying does that, and multiplies the signer's key as well.
    costs_ms = plain_curve_ms(RPI4_ECDSA_MS["verify"] - RPI4_ECDSA_MS["sign"])
    costs_ms |= {f"{name}_ms": cost_ms for name, cost_ms in RPI4_BLS12_381_MS.items()}
    costs_ms |= {f"falcon512_{name}_ms": cost_ms for name, cost_ms in RPI4_FALCON_512_MS.items()}
    costs_ms |= {"g1_mul_short_ms": costs_ms["g1_mul_ms"] * _SHARE_OF_MULTIPLICATION[SHORT_BITS], "hash_ms": _HASH_MS}
    return Operations(**{name: rounded(cost_ms) for name, cost_ms in costs_ms.items()})


def signature_table(timings_ms: dict[str, float]) -> dict[str, float]:
    """A signature's table in a device profile. Checking a certificate is one verification."""
    return {"sign_ms": timings_ms["sign"], "verify_ms": timings_ms["verify"], "certificate_ms": timings_ms["verify"]}


def ring_table(operations: Operations, as_published: bool) -> RingCosts:
    """The operations of this project's own code on BLS12-381, so that the table compares with a measured one."""
    price = operations.model_dump()
    add = price["g1_add_ms"]
    pairing = price["pairing_ms"]
    comb = _COMB_ADDITIONS * add
    root = _SQUARE_ROOT_ADDITIONS * add
    subgroup = price["g1_mul_ms"] * _SHARE_OF_MULTIPLICATION[_SUBGROUP_BITS]
    tag = price["hash_to_point_ms"] + pairing
    list_size = RING_SIZES[-1]

    def check(ring: int, batch: int) -> float:
        members = (distinct_members(ring, list_size, batch) + 1) * comb
        weighted = batch > 1 and not as_published
        one_sum = (WEIGHT_BITS + batch * WEIGHT_BITS / _WINDOW_BITS if weighted else batch) * add
        return rounded(pairing + price["miller_loop_ms"] + members + 2 * one_sum)

    # The other members' U_i, one sum over the ring, and V.
    sign = [rounded(tag + ((ring - 1) + (ring + 1) + 2) * comb) for ring in RING_SIZES]
    return RingCosts.model_validate(
        {
            "curve": "bls12-381",
            "as_published": as_published,
            "request_ms": rounded(2 * pairing + price["g1_mul_ms"] + comb),
            "answer_ms": rounded(2 * pairing + root + subgroup),
            "answer_cached_ms": rounded(pairing + root + subgroup),
            "accept_ms": 0,
            "list_size": list_size,
            "member_ms": rounded(comb),
            "ring_sizes": RING_SIZES,
            "batch_sizes": BATCH_SIZES,
            "sign_full_ms": sign,
            "sign_compact_ms": sign,
            "trace_ms": [rounded(ring * (tag + price["gt_power_ms"])) for ring in RING_SIZES],
            "decode_ms": [rounded((ring + 1) * root + 2 * subgroup) for ring in RING_SIZES],
            "check_ms": [[check(ring, batch) for batch in BATCH_SIZES] for ring in RING_SIZES],
        }
    )


def certified_table(operations: Operations, ecdsa_ms: dict[str, float], members: str) -> CertifiedCosts:
    """The same for `ring-certified`, whose exchange is the paper's with a ticket or a permit's signature added."""
    price: dict[str, float] = operations.model_dump()
    exchange = ring_table(operations, as_published=False)
    sign = ecdsa_ms["sign"]
    verify = ecdsa_ms["verify"]
    multiply = price["g1_mul_ms"]
    comb = _COMB_ADDITIONS * price["g1_add_ms"]
    decode = _SQUARE_ROOT_ADDITIONS * price["g1_add_ms"] + multiply * _SHARE_OF_MULTIPLICATION[_SUBGROUP_BITS]
    member = decode + comb
    # For each member, z·P and z·Y from tables, and two products with its challenge.
    branch = 2 * comb + 2 * multiply * _SHARE_OF_MULTIPLICATION[8 * CHALLENGE_BYTES]
    lasting = members == "lasting"
    sign_permit, check_permit = (sign, verify) if lasting else (0, 0)
    # The authorities check the certificate once each. They make three proofs of one branch, and check them, the TRC's
    # twice. They divide or multiply by a secret ten times, counting the proofs' bases, which have no tables.
    opening = 2 * check_permit + 7 * branch + 10 * multiply + 9 * decode

    def accept(ring: int) -> float:
        """A permit's members are derived as it is checked. Of a ticket's list, only the vehicle's own is."""
        return check_permit + ring * member if lasting else member + comb

    def certify(ring: int) -> float:
        """The short-term key costs what a signature does, and the signer's own challenge is 0 while it hashes."""
        return sign + 3 * comb + (ring - 1) * (branch if lasting else member + branch)

    table = {
        "curve": "bls12-381",
        "members": members,
        "sign_ms": sign,
        "verify_ms": verify,
        "request_ms": exchange.request_ms,
        "answer_ms": rounded(exchange.answer_ms + sign_permit),
        "answer_cached_ms": rounded(exchange.answer_cached_ms + sign_permit),
        "ring_sizes": RING_SIZES,
        "accept_ms": [rounded(accept(ring)) for ring in RING_SIZES],
        "certify_ms": [rounded(certify(ring)) for ring in RING_SIZES],
        "certificate_ms": [rounded(check_permit + decode + ring * (member + branch)) for ring in RING_SIZES],
        "trace_ms": [rounded(verify + opening + ring * (member + 2 * branch)) for ring in RING_SIZES],
    }
    if not lasting:
        sealing = _HASHES_IN_A_LIST * price["hash_ms"]
        table |= {"issue_ms": rounded(decode + comb + sealing), "pass_on_ms": rounded(sealing)}
    return CertifiedCosts.model_validate(table)
