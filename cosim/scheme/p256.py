"""ECDSA on P-256 with SHA-256, from and to bytes."""

import random
from functools import lru_cache

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, utils

from cosim.scheme import hashing
from cosim.scheme.verdict import Verdict

ORDER = 0xFFFFFFFF00000000FFFFFFFFFFFFFFFFBCE6FAADA7179E84F3B9CAC2FC632551  # SEC 2, secp256r1
SCALAR_BYTES = 32
PUBLIC_KEY_BYTES = 1 + SCALAR_BYTES
SIGNATURE_BYTES = 2 * SCALAR_BYTES

NIST = ec.SECP256R1()
BRAINPOOL = ec.BrainpoolP256R1()  # only to verify: some real cars sign on it

CACHED_KEYS = 2**14  # a large city's. Vehicles take turns, so a cache that is too small for all of them holds none

_ECDSA = ec.ECDSA(hashes.SHA256(), deterministic_signing=True)
_HALF_ORDER = ORDER // 2


@lru_cache(maxsize=CACHED_KEYS)
def _private_key(secret: int) -> ec.EllipticCurvePrivateKey:
    return ec.derive_private_key(secret, NIST)


_public_key = lru_cache(maxsize=CACHED_KEYS)(ec.EllipticCurvePublicKey.from_encoded_point)


def random_secret(rng: random.Random | None) -> int:
    return hashing.random_scalar(ORDER, hashing.source(rng))


def public_key_of(secret: int) -> bytes:
    public_key = _private_key(secret).public_key()
    return public_key.public_bytes(serialization.Encoding.X962, serialization.PublicFormat.CompressedPoint)


def sign(secret: int, message: bytes) -> bytes:
    """RFC 6979. Of s and −s only the lower is valid, or a replay could pass as a new frame."""
    der = _private_key(secret).sign(message, _ECDSA)
    r, s = utils.decode_dss_signature(der)
    return r.to_bytes(SCALAR_BYTES) + min(s, ORDER - s).to_bytes(SCALAR_BYTES)


def verify(public_key: bytes, message: bytes, signature: bytes) -> Verdict:
    if int.from_bytes(signature[SCALAR_BYTES:]) > _HALF_ORDER:
        return Verdict.BAD_SIGNATURE
    return verify_any(NIST, public_key, message, signature)


def verify_any(curve: ec.EllipticCurve, public_key: bytes, message: bytes, signature: bytes) -> Verdict:
    """Plain ECDSA, which takes both s and −s. A guard against replays must then leave the signature out."""
    r = int.from_bytes(signature[:SCALAR_BYTES])
    s = int.from_bytes(signature[SCALAR_BYTES:])
    try:
        _public_key(curve, public_key).verify(utils.encode_dss_signature(r, s), message, _ECDSA)
    except InvalidSignature:
        return Verdict.BAD_SIGNATURE
    except ValueError:
        return Verdict.MALFORMED
    return Verdict.ACCEPTED
