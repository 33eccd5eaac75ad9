"""A domain for each hash and signature, so that none can stand in for another."""

from cosim.scheme.hashing import digest

MEMBER = b"VANET-COSIM-V2-MEMBER"
BASE = b"VANET-COSIM-V2-BASE"
REGION = b"VANET-COSIM-V2-REGION"
PERMIT = b"VANET-COSIM-V2-PERMIT"
CERTIFICATE = b"VANET-COSIM-V2-CERTIFICATE"
BEACON = b"VANET-COSIM-V2-BEACON"
PROOF = b"VANET-COSIM-V2-PROOF"
SHARE = b"VANET-COSIM-V2-SHARE"
OPENING = b"VANET-COSIM-V2-OPENING"
# For members that last one epoch.
ENROLMENT = b"VANET-COSIM-V3-ENROLMENT"
VOUCHER = b"VANET-COSIM-V3-VOUCHER"
SEAL = b"VANET-COSIM-V3-SEAL"
EPOCH_MEMBER = b"VANET-COSIM-V3-MEMBER"
EPOCH_CERTIFICATE = b"VANET-COSIM-V3-CERTIFICATE"
# These never leave the party that uses them.
EPOCH_SECRET = b"VANET-COSIM-V2-EPOCH-SECRET"
TICKET = b"VANET-COSIM-V3-TICKET"
VEHICLE_KEY = b"VANET-COSIM-V3-VEHICLE-KEY"
NONCE = b"VANET-COSIM-V2-NONCE"
STAND_IN = b"VANET-COSIM-V2-STAND-IN"

SEED_BYTES = 32


def secret_scalar(order: int, domain: bytes, *parts: bytes) -> int:
    """A value in 1 .. order − 1 that nobody can guess who lacks one of the parts."""
    return int.from_bytes(digest(domain, *parts, size=64)) % (order - 1) + 1
