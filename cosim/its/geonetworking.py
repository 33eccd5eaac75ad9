"""A single-hop broadcast of GeoNetworking (ETSI EN 302 636-4-1) with BTP-B (EN 302 636-5-1), and the stack's clock."""

import struct

from cosim.its import cam

ETHER_TYPE = 0x8947
MOST_PAYLOAD_BYTES = 1398  # itsGnMaxSduSize, which includes the header of BTP

# The basic header: version 1, what follows, a lifetime of 1 s, and one hop. No signature covers it.
UNSECURED = bytes.fromhex("11000501")
SECURED = bytes.fromhex("12000501")
BASIC_BYTES = len(UNSECURED)

# BTP-B follows; a single-hop broadcast; traffic class 2, which is best effort; a mobile station.
_SINGLE_HOP_BTP_B = bytes.fromhex("20500280")
# That, the payload's length and the hop limit. Then the sender: its type, MAC address, time, place, speed and heading.
_HEADER = struct.Struct(">4sHBx H6sIiiHH4x")
_ADDRESS_AT = 10  # in that header
_ENVELOPE_WITHIN = 20  # bytes: in a secured packet, that header follows the envelope's first few
_PASSENGER_CAR = 0x1400
_ACCURATE = 0x8000  # the position accuracy indicator, beside the speed
_CAM_PORT = bytes.fromhex("07d10000")  # 2001
BTP_BYTES = len(_CAM_PORT)
HEADER_BYTES = BASIC_BYTES + _HEADER.size + BTP_BYTES

# Second 0 of the traffic is midnight on 1 January 2025 in UTC, whatever the day of the run, so that its bytes repeat.
DAY_ZERO_UNIX_S = 1_735_689_600
# ITS counts TAI from 2004, and five leap seconds have come since.
_TAI_ZERO_UNIX_S = 1_072_915_200 - 5


def tai_us(time_ns: int) -> int:
    """A time of the traffic, as the stack counts it."""
    return time_ns // 1000 + (DAY_ZERO_UNIX_S - _TAI_ZERO_UNIX_S) * 10**6


def pack(message: cam.Cam, address: bytes, time_ms: int) -> bytes:
    """The unsecured packet of a vehicle's CAM. `address` is its MAC address, and `time_ms` is in TAI."""
    payload = _CAM_PORT + cam.encode(message)
    motion = (_ACCURATE | (message.speed or 0), message.heading or 0)
    sender = (_PASSENGER_CAR, address, time_ms % 2**32, message.latitude, message.longitude, *motion)
    return UNSECURED + _HEADER.pack(_SINGLE_HOP_BTP_B, len(payload), 1, *sender) + payload


def packet_bytes(frame: bytes) -> int:
    """The length of the unsecured packet at the start of a frame."""
    return BASIC_BYTES + _HEADER.size + int(_HEADER.unpack_from(frame, BASIC_BYTES)[1])


def sender_address(frame: bytes) -> bytes | None:
    """The MAC address in one of our packets, or None if the frame is no packet."""
    start = frame.find(_SINGLE_HOP_BTP_B, 0, _ENVELOPE_WITHIN)
    is_packet = frame.startswith((SECURED, UNSECURED)) and start > 0
    return frame[start + _ADDRESS_AT :][:6] if is_packet else None


def unpack(content: bytes) -> tuple[bytes, cam.Cam]:
    """The MAC address and the CAM in what follows the basic header, or in a signed packet's content.

    A trailer is ignored. Raises ValueError if there is no CAM.
    """
    if len(content) < _HEADER.size or content[:2] != _SINGLE_HOP_BTP_B[:2]:
        raise ValueError("not a single-hop broadcast with BTP-B")
    _, length, _, _, address, *_ = _HEADER.unpack_from(content)
    payload = content[_HEADER.size : _HEADER.size + length]
    if len(payload) < length:
        raise ValueError("the packet is cut short")
    if payload[:2] != _CAM_PORT[:2]:
        raise ValueError("the packet is not for the port of CAMs")
    return address, cam.decode(payload[BTP_BYTES:])
