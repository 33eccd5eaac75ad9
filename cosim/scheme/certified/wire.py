"""Layouts, strict parsers and sizes. They need no group. docs/wire-format.md is the specification."""

import struct
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from cosim.base.errors import InputError
from cosim.scheme import p256, wire
from cosim.scheme.certified import domains
from cosim.scheme.groups import CURVES
from cosim.scheme.hashing import digest
from cosim.scheme.suite import Suite
from cosim.scheme.verdict import FrameError
from cosim.scheme.wire import REQUEST_BYTES, FrameType

LEAF_BYTES = 4
CHALLENGE_BYTES = 16
ID_BYTES = 32
SHORT_ID_BYTES = 8
MAX_RING_SIZE = 255
MAX_REQUESTED = 255

_SCALAR_BYTES = {"bls12-381": 32, "mnt159": 20}
# The type of a beacon with a certificate, by whether its members are lasting.
_CARRYING = {False: FrameType.CERTIFIED_WITH_EPOCH_CERTIFICATE, True: FrameType.CERTIFIED_WITH_CERTIFICATE}
_RING_START = struct.Struct(">IB")  # epoch, ring size
_PERMIT_START = struct.Struct(">IIB")  # epoch, region, ring size
RELAYED = struct.Struct(f">II{wire.VOUCHER_BYTES}s")  # leaf, epoch, voucher
PLACE = struct.Struct(">H")  # of a vehicle on its list


@dataclass(frozen=True, slots=True)
class Ring:
    """Members that last one epoch, each a point R. They need no permit: only that epoch's ticket signs for one."""

    epoch: int
    members: tuple[bytes, ...]
    encoded: bytes


@dataclass(frozen=True, slots=True)
class Permit:
    """A region's word that no member of this ring of lasting members was revoked when it was signed."""

    epoch: int
    region: int
    members: tuple[bytes, ...]
    encoded: bytes


@dataclass(frozen=True, slots=True)
class Certificate:
    """A short-term key, which one member of a ring has signed. Parsing it verifies nothing."""

    permit: Ring | Permit
    """All that precedes the key. It is a `Permit` if the members are lasting ones."""
    public_key: bytes
    tag: bytes
    proof: bytes
    id: bytes
    encoded: bytes

    @property
    def epoch(self) -> int:
        return self.permit.epoch

    @property
    def members(self) -> tuple[bytes, ...]:
        return self.permit.members

    @property
    def short_id(self) -> bytes:
        """What a beacon carries in place of the certificate."""
        return self.id[:SHORT_ID_BYTES]

    @property
    def suffix(self) -> bytes:
        """What a neighbour's beacon carries to ask for the certificate: the end of the short id."""
        return self.short_id[-REQUEST_BYTES:]


@dataclass(frozen=True, slots=True)
class Beacon:
    """A parsed beacon. `requested` holds the suffixes of the certificates that its sender lacks."""

    time_ns: int
    payload: bytes
    requested: tuple[bytes, ...]
    short_id: bytes
    certificate: Certificate | None


def check_suite(suite: Suite) -> None:
    """Raise InputError for a suite on which the scheme cannot keep its promises."""
    if suite.curve not in _SCALAR_BYTES:
        why = ": its pairing is symmetric, so anybody could tell whose a tag is" if suite.curve == "ss512" else ""
        raise InputError(f"ring-certified cannot use the curve {suite.curve}{why}. Choose {' or '.join(_SCALAR_BYTES)}")
    if suite.as_published:
        raise InputError(
            "ring-certified cannot run with as_published: an RSU could not tell which leaf asks it for a permit"
        )


def scalar_bytes(suite: Suite) -> int:
    check_suite(suite)
    return _SCALAR_BYTES[suite.curve]


def member_bytes(suite: Suite) -> int:
    return LEAF_BYTES + suite.sizes.g1_bytes


def proof_bytes(suite: Suite, ring_size: int) -> int:
    return ring_size * (CHALLENGE_BYTES + scalar_bytes(suite))


def permit_bytes(suite: Suite, ring_size: int) -> int:
    return _PERMIT_START.size + ring_size * member_bytes(suite) + p256.SIGNATURE_BYTES


def certificate_bytes(suite: Suite, ring_size: int, *, lasting: bool = True) -> int:
    """With lasting members, or with those of one epoch."""
    ring = permit_bytes(suite, ring_size) if lasting else _RING_START.size + ring_size * suite.sizes.g1_bytes
    return ring + p256.PUBLIC_KEY_BYTES + suite.sizes.g1_bytes + proof_bytes(suite, ring_size)


def beacon_bytes(
    suite: Suite,
    ring_size: int,
    payload_bytes: int,
    with_certificate: bool,
    requested: int = 0,
    *,
    lasting: bool = True,
) -> int:
    """A beacon that asks for `requested` certificates."""
    signer = certificate_bytes(suite, ring_size, lasting=lasting) if with_certificate else SHORT_ID_BYTES
    start = wire.HEADER_BYTES + wire.TIME_AND_LENGTH.size + payload_bytes
    return start + 1 + requested * REQUEST_BYTES + signer + p256.SIGNATURE_BYTES


def request_bytes(suite: Suite) -> int:
    return wire.request_bytes(suite, for_permit=True)


def reply_bytes(suite: Suite, ring_size: int) -> int:
    """A reply with a permit for `ring_size` members; 0 gives the size of a refusal."""
    return wire.reply_bytes(suite, 0) + (permit_bytes(suite, ring_size) if ring_size else 0)


def ticket_request_bytes(suite: Suite) -> int:
    return request_bytes(suite) + wire.VOUCHER_BYTES


def sealed_ticket_bytes(suite: Suite, list_size: int) -> int:
    return wire.IV_BYTES + scalar_bytes(suite) + PLACE.size + list_size * suite.sizes.g1_bytes + wire.MAC_BYTES


def ticket_reply_bytes(suite: Suite, list_size: int) -> int:
    return wire.reply_bytes(suite, 0) + sealed_ticket_bytes(suite, list_size)


def leaf_of(member: bytes) -> int:
    """The leaf in the revocation tree with which an enrolment, a pseudonym or a lasting member starts."""
    if any(len(member) == CURVES[curve].g1_bytes for curve in _SCALAR_BYTES):
        raise ValueError("a member of one epoch shows no leaf; `make_opening` and `judge_opening` find it")
    return int.from_bytes(member[:LEAF_BYTES])


def make_ring(epoch: int, members: Iterable[bytes]) -> Ring:
    """Of members in any order."""
    ring = tuple(sorted(members))
    if not 1 <= len(set(ring)) == len(ring) <= MAX_RING_SIZE:
        raise ValueError(f"a ring holds from 1 to {MAX_RING_SIZE} distinct members")
    return Ring(epoch, ring, _RING_START.pack(epoch, len(ring)) + b"".join(ring))


def parse_members(suite: Suite, data: bytes) -> tuple[bytes, ...]:
    """Of a ring or a list."""
    members = wire.split(data, suite.sizes.g1_bytes)
    if not members or len(data) % suite.sizes.g1_bytes or any(first >= second for first, second in pairwise(members)):
        raise FrameError("a ring or a list has one or more distinct members, in ascending order")
    return members


def permit_body(epoch: int, region: int, members: Sequence[bytes]) -> bytes:
    """A permit up to its signature."""
    return _PERMIT_START.pack(epoch, region, len(members)) + b"".join(members)


def parse_permit(suite: Suite, data: bytes) -> Permit:
    if len(data) != permit_bytes(suite, _ring_size(data, lasting=True)):
        raise FrameError("the permit's length does not fit its ring")
    epoch, region, _ = _PERMIT_START.unpack_from(data)
    members = wire.split(data[_PERMIT_START.size : -p256.SIGNATURE_BYTES], member_bytes(suite))
    if not members or any(first >= second for first, second in pairwise(map(leaf_of, members))):
        raise FrameError("a ring has one or more members, with distinct leaves in ascending order")
    return Permit(epoch, region, members, data)


def parse_certificate(suite: Suite, data: bytes) -> Certificate:
    """Of either form. In a frame, the type says which it is; here, the length and the order of the members do."""
    with suppress(FrameError):
        return _parse_certificate(suite, data, lasting=False)
    return _parse_certificate(suite, data, lasting=True)


def _parse_certificate(suite: Suite, data: bytes, lasting: bool) -> Certificate:
    ring_size = _ring_size(data, lasting)
    if len(data) != certificate_bytes(suite, ring_size, lasting=lasting):
        raise FrameError("the certificate's length does not fit its ring, or its members are out of order")
    proof_at = len(data) - proof_bytes(suite, ring_size)
    tag_at = proof_at - suite.sizes.g1_bytes
    key_at = tag_at - p256.PUBLIC_KEY_BYTES
    ring: Ring | Permit
    if lasting:
        ring = parse_permit(suite, data[:key_at])
    else:
        ring = Ring(
            _RING_START.unpack_from(data)[0], parse_members(suite, data[_RING_START.size : key_at]), data[:key_at]
        )
    identifier = digest(domain_of(ring), data, size=ID_BYTES)
    return Certificate(ring, data[key_at:tag_at], data[tag_at:proof_at], data[proof_at:], identifier, data)


def domain_of(ring: Ring | Permit) -> bytes:
    """For a certificate's id and proof, so that one form cannot pass for the other."""
    return domains.CERTIFICATE if isinstance(ring, Permit) else domains.EPOCH_CERTIFICATE


def beacon_message(
    suite: Suite,
    certificate: Certificate,
    payload: bytes,
    time_ns: int,
    with_certificate: bool,
    requested: Sequence[bytes],
) -> bytes:
    """A beacon up to its signature."""
    if len(requested) > MAX_REQUESTED or any(len(suffix) != REQUEST_BYTES for suffix in requested):
        raise ValueError(f"a beacon asks for at most {MAX_REQUESTED} certificates, by {REQUEST_BYTES} bytes each")
    kind = _CARRYING[isinstance(certificate.permit, Permit)] if with_certificate else FrameType.CERTIFIED_WITH_ID
    start = wire.header(kind, suite.code) + wire.TIME_AND_LENGTH.pack(time_ns, len(payload))
    signer = certificate.encoded if with_certificate else certificate.short_id
    return b"".join([start, payload, bytes([len(requested)]), *requested, signer])


def parse_beacon(suite: Suite, frame: bytes) -> Beacon:
    kind = wire.frame_type(frame)
    with_certificate = carries_certificate(frame)
    reader = wire.Reader(frame, kind if with_certificate else FrameType.CERTIFIED_WITH_ID, suite.code)
    time_ns, payload_bytes = reader.numbers(wire.TIME_AND_LENGTH)
    payload = reader.take(payload_bytes)
    requested = wire.split(reader.take(reader.take(1)[0] * REQUEST_BYTES), REQUEST_BYTES)
    if with_certificate:
        lasting = kind == FrameType.CERTIFIED_WITH_CERTIFICATE
        size = certificate_bytes(suite, _ring_size(frame[reader.at :], lasting), lasting=lasting)
        certificate = _parse_certificate(suite, reader.take(size), lasting)
        short_id = certificate.short_id
    else:
        certificate = None
        short_id = reader.take(SHORT_ID_BYTES)
    reader.last(p256.SIGNATURE_BYTES)
    return Beacon(time_ns, payload, requested, short_id, certificate)


def carries_certificate(frame: bytes) -> bool:
    return wire.frame_type(frame) in _CARRYING.values()


def _ring_size(data: bytes, lasting: bool) -> int:
    start = _PERMIT_START if lasting else _RING_START
    if len(data) < start.size:
        raise FrameError("the ring is cut short")
    return data[start.size - 1]
