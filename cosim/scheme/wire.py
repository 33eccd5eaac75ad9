"""The frames on the air: their layouts, strict parsers and sizes. docs/wire-format.md is the specification."""

import math
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise
from typing import Any

from cosim.scheme.suite import Suite
from cosim.scheme.tree import NODE_BYTES
from cosim.scheme.verdict import FrameError

VERSION = 1
REQUEST_BYTES = 3  # a beacon asks for a certificate by the end of its digest: IEEE 1609.2's HashedId3
HEADER_BYTES = 3
IV_BYTES = 12
MAC_BYTES = 16
NONCE_BYTES = 16
VOUCHER_BYTES = 16

TIME = struct.Struct(">q")
TIME_AND_LENGTH = struct.Struct(">qH")
EPOCH = struct.Struct(">I")
_COUNT = struct.Struct(">H")
_RSU = struct.Struct(">I")
_ANNOUNCEMENT = struct.Struct(">IddqH")

REPLY_TERMS_BYTES = HEADER_BYTES + TIME_AND_LENGTH.size


class FrameType(IntEnum):
    """The second byte of every frame."""

    BEACON = 1
    ANNOUNCEMENT = 2
    REQUEST = 3
    REPLY = 4
    ECDSA_WITH_DIGEST = 5
    ECDSA_WITH_CERTIFICATE = 6
    CERTIFIED_WITH_ID = 7
    CERTIFIED_WITH_CERTIFICATE = 8
    PERMIT_REQUEST = 9
    PERMIT_REPLY = 10
    CERTIFIED_WITH_EPOCH_CERTIFICATE = 11
    TICKET_REQUEST = 12
    TICKET_REPLY = 13


_FRAME_TYPES = {int(kind): kind for kind in FrameType}  # calling the enumeration takes ten times as long
# What each kind of request seals after the path: nothing, an epoch, or an epoch and a voucher for the TRC.
_ASKED_BYTES = {FrameType.REQUEST: 0, FrameType.PERMIT_REQUEST: EPOCH.size}
_ASKED_BYTES[FrameType.TICKET_REQUEST] = EPOCH.size + VOUCHER_BYTES


@dataclass(frozen=True, slots=True)
class Beacon:
    """A ring-signed beacon, parsed but not verified."""

    time_ns: int
    payload: bytes
    ring: tuple[bytes, ...]
    tag: bytes
    message: bytes  # all that precedes the signature
    signature: bytes


@dataclass(frozen=True)
class Announcement:
    """An RSU's region, address and place. It is not signed."""

    region: str
    rid: bytes
    rsu: int
    x_m: float
    y_m: float
    time_ns: int


@dataclass(frozen=True)
class Request:
    """C1 = (u, masked_pseudonym) and C2 = sealed. The handle is C2's IV, and the address of the reply."""

    rsu: int
    handle: bytes
    u: bytes
    masked_pseudonym: bytes
    sealed: bytes
    for_permit: bool = False  # or for a ticket


@dataclass(frozen=True)
class Reply:
    """It holds a list of `member_count` pseudonyms, or a permit or ticket of `permit_bytes`. A refusal has neither."""

    handle: bytes
    expires_ns: int
    member_count: int
    iv: bytes
    sealed: bytes
    permit_bytes: int = 0


class Cursor:
    """Takes a frame's fields in order."""

    def __init__(self, frame: bytes, at: int = 0) -> None:
        self._frame = frame
        self.at = at

    def take(self, size: int) -> bytes:
        start = self.at
        self.at += size
        if self.at > len(self._frame):
            raise FrameError("the frame is cut short")
        return self._frame[start : self.at]

    def since(self, start: int) -> bytes:
        """All that was taken after `at` had this value."""
        return self._frame[start : self.at]

    def numbers(self, layout: struct.Struct) -> tuple[Any, ...]:
        return layout.unpack(self.take(layout.size))

    def last(self, size: int) -> bytes:
        field = self.take(size)
        if self.at < len(self._frame):
            raise FrameError("the frame has trailing bytes")
        return field


class Reader(Cursor):
    """The same for one of this project's frames, after checking its header."""

    def __init__(self, frame: bytes, kind: FrameType, suite_code: int) -> None:
        if frame_type(frame) != kind:
            raise FrameError(f"not a frame of type {kind.name}")
        if frame[2] != suite_code:
            raise FrameError(f"made for suite {frame[2]:#04x}, not {suite_code:#04x}")
        super().__init__(frame, HEADER_BYTES)


def header(kind: FrameType, suite_code: int) -> bytes:
    return bytes((VERSION, kind, suite_code))


def frame_type(frame: bytes) -> FrameType:
    if len(frame) < HEADER_BYTES:
        raise FrameError("the frame is cut short")
    if frame[0] != VERSION:
        raise FrameError(f"wire format {frame[0]}, not {VERSION}")
    try:
        return _FRAME_TYPES[frame[1]]
    except KeyError:
        raise FrameError(f"unknown frame type {frame[1]}") from None


def split(data: bytes, size: int) -> tuple[bytes, ...]:
    return _pieces(len(data), size).unpack(data)


@lru_cache(maxsize=64)
def _pieces(length: int, size: int) -> struct.Struct:
    count, rest = divmod(length, size)
    return struct.Struct(f"{size}s" * count + f"{rest}s" * (rest > 0))


def beacon_message(suite: Suite, time_ns: int, payload: bytes, ring: Sequence[bytes], tag: bytes) -> bytes:
    """A beacon up to its signature: the paper's m ‖ tag ‖ t ‖ L_s."""
    start = header(FrameType.BEACON, suite.code) + TIME_AND_LENGTH.pack(time_ns, len(payload))
    return b"".join([start, payload, _COUNT.pack(len(ring)), *ring, tag])


def parse_beacon(suite: Suite, frame: bytes) -> Beacon:
    reader = Reader(frame, FrameType.BEACON, suite.code)
    time_ns, payload_bytes = reader.numbers(TIME_AND_LENGTH)
    payload = reader.take(payload_bytes)
    (ring_size,) = reader.numbers(_COUNT)
    ring = split(reader.take(ring_size * suite.pseudonym_bytes), suite.pseudonym_bytes)
    if not ring or any(first >= second for first, second in pairwise(ring)):
        raise FrameError("a ring has one or more distinct members, in ascending order")
    tag = reader.take(suite.tag_bytes)
    signature = reader.last(suite.ring_signature.size(suite.sizes, ring_size))
    return Beacon(time_ns, payload, ring, tag, frame[: -len(signature)], signature)


def beacon_bytes(suite: Suite, ring_size: int, payload_bytes: int) -> int:
    ring = _COUNT.size + ring_size * suite.pseudonym_bytes
    signature = suite.ring_signature.size(suite.sizes, ring_size)
    return HEADER_BYTES + TIME_AND_LENGTH.size + payload_bytes + ring + suite.tag_bytes + signature


def encode_announcement(suite: Suite, announcement: Announcement) -> bytes:
    name = announcement.region.encode()
    numbers = _ANNOUNCEMENT.pack(announcement.rsu, announcement.x_m, announcement.y_m, announcement.time_ns, len(name))
    return header(FrameType.ANNOUNCEMENT, suite.code) + numbers + name + announcement.rid


def parse_announcement(suite: Suite, frame: bytes) -> Announcement:
    reader = Reader(frame, FrameType.ANNOUNCEMENT, suite.code)
    rsu, x_m, y_m, time_ns, name_bytes = reader.numbers(_ANNOUNCEMENT)
    if not (math.isfinite(x_m) and math.isfinite(y_m)):
        raise FrameError("the RSU's position is not finite")
    try:
        region = reader.take(name_bytes).decode()
    except UnicodeDecodeError:
        raise FrameError("the region's name is not UTF-8") from None
    return Announcement(region, reader.last(suite.sizes.g2_bytes), rsu, x_m, y_m, time_ns)


def announcement_bytes(suite: Suite, region: str) -> int:
    return HEADER_BYTES + _ANNOUNCEMENT.size + len(region.encode()) + suite.sizes.g2_bytes


def stamp_bytes(suite: Suite) -> int:
    """The nonce and the time that start the sealed part of a request or a reply."""
    return NONCE_BYTES + TIME.size if suite.rules.stops_replays else 0


def request_start(suite: Suite, rsu: int, handle: bytes, u: bytes, masked_pseudonym: bytes, asked: bytes) -> bytes:
    """A request up to its sealed part, in which `asked` follows the path."""
    kind = {size: kind for kind, size in _ASKED_BYTES.items()}[len(asked)]
    return header(kind, suite.code) + _RSU.pack(rsu) + handle + u + masked_pseudonym


def parse_request(suite: Suite, frame: bytes) -> Request:
    """A request for a list, a permit or a ticket."""
    kind = frame_type(frame)
    reader = Reader(frame, kind if kind in _ASKED_BYTES else FrameType.REQUEST, suite.code)
    (rsu,) = reader.numbers(_RSU)
    handle = reader.take(IV_BYTES)
    u = reader.take(suite.sizes.g1_bytes)
    masked = reader.take(suite.pseudonym_bytes)
    return Request(rsu, handle, u, masked, reader.last(_sealed_path_bytes(suite, kind)), kind != FrameType.REQUEST)


def request_bytes(suite: Suite, for_permit: bool = False) -> int:
    c1 = suite.sizes.g1_bytes + suite.pseudonym_bytes
    kind = FrameType.PERMIT_REQUEST if for_permit else FrameType.REQUEST
    return HEADER_BYTES + _RSU.size + IV_BYTES + c1 + _sealed_path_bytes(suite, kind)


def reply_terms(suite: Suite, expires_ns: int, count: int, kind: FrameType = FrameType.REPLY) -> bytes:
    """A reply up to its handle: what is authenticated beside the grant. It counts members, or else bytes."""
    return header(kind, suite.code) + TIME_AND_LENGTH.pack(expires_ns, count)


def parse_reply(suite: Suite, frame: bytes) -> Reply:
    """A reply with a list, a permit or a ticket, or a refusal."""
    kind = frame_type(frame)
    has_permit = kind in (FrameType.PERMIT_REPLY, FrameType.TICKET_REPLY)
    reader = Reader(frame, kind if has_permit else FrameType.REPLY, suite.code)
    expires_ns, count = reader.numbers(TIME_AND_LENGTH)
    if has_permit and not count:
        raise FrameError("the permit or ticket is empty")
    member_count = 0 if has_permit else count
    permit_bytes = count if has_permit else 0
    handle = reader.take(IV_BYTES)
    iv = reader.take(IV_BYTES)
    sealed = reader.last(_sealed_list_bytes(suite, member_count) + permit_bytes)
    return Reply(handle, expires_ns, member_count, iv, sealed, permit_bytes)


def reply_bytes(suite: Suite, list_size: int) -> int:
    """A grant of `list_size` members; 0 gives the size of a refusal."""
    return REPLY_TERMS_BYTES + 2 * IV_BYTES + _sealed_list_bytes(suite, list_size)


def _sealed_path_bytes(suite: Suite, kind: FrameType) -> int:
    return stamp_bytes(suite) + NODE_BYTES * (suite.tree_height + 1) + _ASKED_BYTES[kind] + MAC_BYTES


def _sealed_list_bytes(suite: Suite, member_count: int) -> int:
    return stamp_bytes(suite) + member_count * suite.pseudonym_bytes + MAC_BYTES
