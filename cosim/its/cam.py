"""The cooperative awareness message (CAM) of ETSI EN 302 637-2 v1.4.1, in ASN.1's unaligned packed encoding (UPER).

UPER writes a number as its distance from the least value that its type allows, in as few bits as hold the greatest.
The types' ranges are those of ETSI TS 102 894-2 v1.3.1.
"""

from collections.abc import Sequence
from typing import NamedTuple

UNITS_A_DEGREE = 10**7
MOST_SPEED = 16_382  # cm/s
MOST_ACCELERATION = 160  # 0.1 m/s², either way
MOST_PATH_DELTA = 131_071
MOST_PATH_TIME = 65_535
MOST_PATH_POINTS = 40

_HEADER = 0x0202  # protocol version 2, and message 2, which is the CAM
_PASSENGER_CAR = 5


class _Range(NamedTuple):
    least: int
    most: int

    @property
    def bits(self) -> int:
        return (self.most - self.least).bit_length()


_FLAG = _Range(0, 1)
_BYTE = _Range(0, 255)
_HEADING = _Range(0, 3601)
_CONFIDENCE = _Range(1, 127)
_ACCELERATION = _Range(-160, 161)
_ACCELERATION_CONFIDENCE = _Range(0, 102)
_LATITUDE = _Range(-900_000_000, 900_000_001)
_LONGITUDE = _Range(-1_800_000_000, 1_800_000_001)
_DELTA = _Range(-MOST_PATH_DELTA, MOST_PATH_DELTA + 1)
_DELTA_ALTITUDE = _Range(-12_700, 12_800)
_PATH_TIME = _Range(1, MOST_PATH_TIME)
_PATH_LENGTH = _Range(0, MOST_PATH_POINTS)

# The fields that every vehicle's CAM has, in order: each one's name, its type, and what we write if `Cam` has no field
# of that name. None is the type's greatest value, which means "unavailable". A 0 for a `_FLAG` says that an optional
# part is absent, or that a choice is the first one.
_BASIC: tuple[tuple[str, _Range, int | None], ...] = (
    ("header", _Range(0, 0xFFFF), _HEADER),
    ("station_id", _Range(0, 2**32 - 1), None),
    ("delta_time_ms", _Range(0, 65_535), None),
    ("has_later_parameters", _FLAG, 0),
    ("has_low_frequency", _FLAG, 0),
    ("has_special_vehicle", _FLAG, 0),
    ("has_later_basics", _FLAG, 0),
    ("station_type", _BYTE, _PASSENGER_CAR),
    ("latitude", _LATITUDE, None),
    ("longitude", _LONGITUDE, None),
    ("semi_major_confidence", _Range(0, 4095), None),
    ("semi_minor_confidence", _Range(0, 4095), None),
    ("semi_major_orientation", _HEADING, None),
    ("altitude", _Range(-100_000, 800_001), None),
    ("altitude_confidence", _Range(0, 15), None),
    ("is_later_container", _FLAG, 0),
    ("is_roadside", _FLAG, 0),
)
_HIGH_FREQUENCY: tuple[tuple[str, _Range, int | None], ...] = (
    ("options", _Range(0, 127), 0),
    ("heading", _HEADING, None),
    ("heading_confidence", _CONFIDENCE, None),
    ("speed", _Range(0, MOST_SPEED + 1), None),
    ("speed_confidence", _CONFIDENCE, None),
    ("drive_direction", _Range(0, 2), 0),  # forward
    ("length", _Range(1, 1023), None),
    ("trailer", _Range(0, 4), None),
    ("width", _Range(1, 62), None),
    ("acceleration", _ACCELERATION, None),
    ("acceleration_confidence", _ACCELERATION_CONFIDENCE, None),
    ("curvature", _Range(-1023, 1023), None),
    ("curvature_confidence", _Range(0, 7), None),
    ("is_later_curvature_mode", _FLAG, 0),
    ("curvature_mode", _Range(0, 2), None),
    ("yaw_rate", _Range(-32_766, 32_767), None),
    ("yaw_rate_confidence", _Range(0, 8), None),
)
# What real cars may add, by its bit in `options`. The lowest bit is for a tolling zone, which is not read.
_OPTIONS = {
    0x40: (_Range(0, 127),),  # the pedals
    0x20: (_Range(-1, 14),),  # the lane
    0x10: (_Range(-511, 512), _CONFIDENCE),  # the steering wheel
    0x08: (_ACCELERATION, _ACCELERATION_CONFIDENCE),  # lateral
    0x04: (_ACCELERATION, _ACCELERATION_CONFIDENCE),  # vertical
    0x02: (_Range(0, 7),),  # the performance class
}
_ROLE_AND_LIGHTS = _Range(0, 2**12 - 1)

_FIXED_BITS = sum(kind.bits for _, kind, _ in (*_BASIC, *_HIGH_FREQUENCY))
_LOW_FREQUENCY_BITS = _FLAG.bits + _ROLE_AND_LIGHTS.bits + _PATH_LENGTH.bits
_POINT_BITS = 2 * _FLAG.bits + 2 * _DELTA.bits + _DELTA_ALTITUDE.bits + _PATH_TIME.bits


class PathPoint(NamedTuple):
    """An earlier place of the vehicle, counted from the point before it, or the first from the CAM's own place."""

    latitude: int
    longitude: int
    time: int | None  # how much earlier, in 10 ms


class Cam(NamedTuple):
    """A CAM's content, in the standard's units. An RSU's has no motion."""

    station_id: int
    delta_time_ms: int  # the time, in TAI since 2004, modulo 65,536
    latitude: int  # 10⁻⁷ degrees
    longitude: int
    heading: int | None  # 0.1 degrees clockwise from true north
    speed: int | None  # cm/s
    acceleration: int | None  # 0.1 m/s²
    path: Sequence[PathPoint] | None = None  # newest first; None without the low-frequency container


def size(path_points: int | None) -> int:
    """The bytes of one of our CAMs. None is for one without the low-frequency container."""
    bits = _FIXED_BITS + (0 if path_points is None else _LOW_FREQUENCY_BITS + path_points * _POINT_BITS)
    return -(-bits // 8)


def encode(cam: Cam) -> bytes:
    """A passenger car's CAM. Raises ValueError for a value that its field cannot hold."""
    given = cam._asdict() | {"has_low_frequency": int(cam.path is not None)}
    fields = [(kind, given.get(name, usual)) for name, kind, usual in (*_BASIC, *_HIGH_FREQUENCY)]
    if cam.path is not None:
        fields += [(_FLAG, 0), (_ROLE_AND_LIGHTS, 0), (_PATH_LENGTH, len(cam.path))]
        for latitude, longitude, time in cam.path:
            fields += [(_FLAG, int(time is not None)), (_DELTA, latitude), (_DELTA, longitude), (_DELTA_ALTITUDE, None)]
            fields += [] if time is None else [(_FLAG, 0), (_PATH_TIME, time)]
    number = bits = 0
    for (least, most), value in fields:
        value = most if value is None else value
        if not least <= value <= most:
            raise ValueError(f"{value} does not fit a field of a CAM that holds {least} to {most}")
        width = (most - least).bit_length()
        number = number << width | value - least
        bits += width
    return (number << -bits % 8).to_bytes(-(-bits // 8))


class _Bits:
    def __init__(self, data: bytes) -> None:
        self._number = int.from_bytes(data)
        self._left = 8 * len(data)

    def take(self, kind: _Range) -> int:
        width = kind.bits
        self._left -= width
        if self._left < 0:
            raise ValueError("the CAM is cut short")
        value = kind.least + (self._number >> self._left & (1 << width) - 1)
        if value > kind.most:
            raise ValueError(f"the CAM has {value} in a field that holds {kind.least} to {kind.most}")
        return value


def decode(data: bytes) -> Cam:
    """Read a CAM as far as its path history. Raises ValueError if it is none, or has parts of a later version first."""
    bits = _Bits(data)
    fields = {name: bits.take(kind) for name, kind, _ in _BASIC[:1]}
    if fields["header"] != _HEADER:
        raise ValueError("not a CAM of protocol version 2")
    fields |= {name: bits.take(kind) for name, kind, _ in _BASIC[1:]}
    _refuse(fields["has_later_basics"] or fields["is_later_container"])
    start = [fields[name] for name in Cam._fields[:4]]
    if fields["is_roadside"]:
        return Cam._make([*start, None, None, None, None])
    fields |= {name: bits.take(kind) for name, kind, _ in _HIGH_FREQUENCY}
    _refuse(fields["is_later_curvature_mode"] or fields["options"] & 1)
    for option, kinds in _OPTIONS.items():
        for kind in kinds if fields["options"] & option else ():
            bits.take(kind)
    motion = [fields[name] for name in Cam._fields[4:7]]
    return Cam._make([*start, *motion, _path(bits) if fields["has_low_frequency"] else None])


def _path(bits: _Bits) -> list[PathPoint]:
    _refuse(bits.take(_FLAG))
    bits.take(_ROLE_AND_LIGHTS)
    points = []
    for _ in range(bits.take(_PATH_LENGTH)):
        has_time, latitude, longitude, _ = map(bits.take, (_FLAG, _DELTA, _DELTA, _DELTA_ALTITUDE))
        _refuse(has_time and bits.take(_FLAG))
        points.append(PathPoint(latitude, longitude, bits.take(_PATH_TIME) if has_time else None))
    return points


def _refuse(is_unknown: int) -> None:
    if is_unknown:
        raise ValueError("the CAM has a tolling zone or a part of a later version, which is not read")
