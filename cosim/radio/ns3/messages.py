"""The messages of bridges/README.md, as bytes. Nothing that the other side sends is trusted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from struct import Struct
from typing import Any

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Floats, Ints
from cosim.radio import propagation, timing
from cosim.radio.interface import FINISHED, UNICAST_COUNTERS, Progress
from cosim.records.frames import Status
from cosim.settings.radio import NOT_ON_NS3, NS3_KEYS, SIDELINK_KEYS, RadioSettings

VERSION = b"2"

_INTEGER, _REAL, _TIMES, _FINISHED, _OUTGOING = map(Struct, ("<q", "<d", "<2q", "<6q", "<7q"))
_COUNTERS = Struct(f"<{len(UNICAST_COUNTERS)}q")
_FATES = frozenset({Status.SENT, Status.MAC_QUEUE_FULL, Status.MAC_EXPIRED, Status.LEFT})
_CORNER = np.dtype([("building", "<i8"), ("x", "<f8"), ("y", "<f8")])
_LOSS = re.compile(rb"([a-z_]{1,40})=(\d{1,18})")
_FADE_MARGIN = 1.5  # on the built-in model's reach, since ns-3's fades have no upper bound

Message = list[bytes]


class MalformedError(Exception):
    """A message breaks the protocol."""


@dataclass(frozen=True)
class Tally:
    """What the bridge has counted so far."""

    busy_ns: Ints
    losses: dict[str, int]
    counters: dict[str, int]
    ns3_cpu_ns: int  # inside ns-3
    all_cpu_ns: int  # the bridge included


def shown(part: bytes) -> str:
    """The other side's text, made fit for an error message."""
    return "".join(letter if letter.isprintable() else "?" for letter in part[:500].decode(errors="replace"))


def hello(settings: RadioSettings, seed: int, outlines: list[Floats]) -> Message:
    """The simulator's half of the handshake: its version, the settings and the buildings."""
    values = settings.model_dump(exclude={*NS3_KEYS, *SIDELINK_KEYS, *NOT_ON_NS3})
    values |= timing.EDCA[settings.access_category]._asdict()
    values["loss_at_1_m_db"] = propagation.LOSS_AT_1_M_DB
    values["reach_m"] = _FADE_MARGIN * propagation.range_m(settings, settings.sensitivity_dbm)
    values["busy_dbm"] = timing.BUSY_DBM
    values["seed"] = seed
    lines = "".join(f"{key}={value}\n".lower() for key, value in values.items())
    corners = [(number, x, y) for number, outline in enumerate(outlines) if len(outline) >= 3 for x, y in outline]
    return [b"hello", VERSION, lines.encode(), np.array(corners, _CORNER).tobytes()]


def outgoing(frames: list[tuple[int, int, int, int, bool, bool, int]], origin_ns: int) -> bytes:
    """The body of `submit`, from `OUTGOING` rows as tuples."""
    return b"".join([_OUTGOING.pack(frame, station, at - origin_ns, *rest) for frame, station, at, *rest in frames])


def integers(*values: int) -> bytes:
    """The body of `withdraw` or `advance`."""
    return b"".join(map(_INTEGER.pack, values))


def _require(condition: object, complaint: str) -> None:
    if not condition:
        raise MalformedError(complaint)


def _bodies(message: Message, verb: bytes, count: int) -> Message:
    if message[:1] != [verb]:
        raise MalformedError(f"expected {verb.decode()}, not {shown(b''.join(message[:1]))!r}")
    if len(message) != 1 + count:
        raise MalformedError(f"{verb.decode()} must have {1 + count} parts")
    return message[1:]


def _rows(part: bytes, layout: Struct) -> Iterator[tuple[Any, ...]]:
    _require(len(part) % layout.size == 0, "a part is not a whole number of rows")
    return layout.iter_unpack(part)


def _row(part: bytes, layout: Struct) -> tuple[Any, ...]:
    _require(len(part) == layout.size, "a part has the wrong size")
    return layout.unpack(part)


def _integers(part: bytes) -> Ints:
    _require(len(part) % _INTEGER.size == 0, "a part is not a whole number of rows")
    return np.frombuffer(bytearray(part), np.int64)


def read_version(message: Message) -> bytes:
    """Every version's `hello` begins with these two parts."""
    return _bodies(message[:2], b"hello", 1)[0]


def read_ready(message: Message) -> float:
    """The farthest reception in metres, from the message that ends the handshake."""
    (reach_m,) = _row(_bodies(message, b"ready", 1)[0], _REAL)
    _require(0 < reach_m <= limits.COORDINATE_M, "the reach is out of range")
    return float(reach_m)


def read_progress(message: Message, origin_ns: int, now_ns: int, until_ns: int) -> Progress:
    """The reply to an advance from `now_ns` to `until_ns`. The protocol's times count from `origin_ns`."""
    time, frames, stations = _bodies(message, b"progress", 3)
    time_ns = _row(time, _INTEGER)[0] + origin_ns
    receivers = _integers(stations)
    _require(now_ns <= time_ns <= until_ns, "its time is outside the advance")
    # A reply has a few rows, which plain Python checks several times faster than NumPy.
    finished = []
    last_ns = now_ns
    heard = 0
    for frame, fate, start, end, count, tries in _rows(frames, _FINISHED):
        _require(now_ns <= end + origin_ns <= time_ns, "a frame ends outside the advance")
        _require(last_ns <= end + origin_ns, "frames are not in the order of their ends")
        _require(0 <= start <= end, "a frame starts after its end or before the run")
        _require(fate in _FATES, "a frame's fate is unknown")
        _require(count == 0 or (count > 0 and fate == Status.SENT), "a frame's count is wrong")
        _require(tries > 0 if fate == Status.SENT else tries == 0, "a frame's tries do not match its fate")
        last_ns = end + origin_ns
        heard = heard + count
        finished.append((frame, fate, start + origin_ns, last_ns, count, tries))
    _require(heard == len(receivers), "the counts do not add up to the receivers")
    _require(time_ns == until_ns or heard, "it stopped early with nothing to answer")
    return Progress(time_ns, np.array(finished, FINISHED), receivers)


def read_tally(message: Message) -> Tally:
    """The reply to `tally`."""
    busy, lines, unicast, times = _bodies(message, b"tally", 4)
    busy_ns = _integers(busy)
    losses = {}
    _require((busy_ns >= 0).all(), "a busy time is negative")
    for line in lines.splitlines():
        if not (loss := _LOSS.fullmatch(line)):
            raise MalformedError("a loss is not cause=count")
        losses[loss[1].decode()] = int(loss[2])
    counters = dict(zip(UNICAST_COUNTERS, _row(unicast, _COUNTERS), strict=True))
    _require(min(counters.values()) >= 0, "a counter is negative")
    return Tally(busy_ns, losses, counters, *_row(times, _TIMES))
