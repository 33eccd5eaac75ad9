"""Timings that others have published for small devices, in milliseconds. docs/devices.md says how far to trust them."""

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


def signature_table(timings_ms: dict[str, float]) -> dict[str, float]:
    """A signature's table in a device profile. Checking a certificate is one verification."""
    return {"sign_ms": timings_ms["sign"], "verify_ms": timings_ms["verify"], "certificate_ms": timings_ms["verify"]}
