"""The plain signatures: P-256 or, beside the stand-in group, a hash that anybody can forge, with the same sizes."""

from cosim.scheme import p256
from cosim.scheme.certified import domains
from cosim.scheme.hashing import digest, pack
from cosim.scheme.suite import Suite
from cosim.scheme.verdict import Verdict


def public_key_of(suite: Suite, secret: int) -> bytes:
    if suite.insecure_stand_in:
        return digest(domains.STAND_IN, secret.to_bytes(p256.SCALAR_BYTES), size=p256.PUBLIC_KEY_BYTES)
    return p256.public_key_of(secret)


def sign(suite: Suite, secret: int, domain: bytes, *parts: bytes) -> bytes:
    if suite.insecure_stand_in:
        return digest(domain, public_key_of(suite, secret), *parts, size=p256.SIGNATURE_BYTES)
    return p256.sign(secret, pack(domain, *parts))


def verify(suite: Suite, public_key: bytes, signature: bytes, domain: bytes, *parts: bytes) -> Verdict:
    if suite.insecure_stand_in:
        valid = signature == digest(domain, public_key, *parts, size=p256.SIGNATURE_BYTES)
        return Verdict.ACCEPTED if valid else Verdict.BAD_SIGNATURE
    return p256.verify(public_key, pack(domain, *parts), signature)
