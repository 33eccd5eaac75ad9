"""Recorded traffic, so that a second run on the same inputs needs no fast-forward.

An entry is a series of MessagePack records, each after its length: the map, then the snapshots with their notes.
A trailer tells how far they reach, and a CRC-32 of all that ends the file.
No fault of the cache is ever the run's: it is only a miss.
"""

import contextlib
import functools
import hashlib
import importlib.metadata
import os
import struct
import time
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import msgspec
import numpy as np

from cosim.base import files, paths
from cosim.base.arrays import Floats
from cosim.base.units import NEVER
from cosim.traffic.interface import Reading, Roads, Snapshot, Source

ENTRY_BYTES = 512 * 2**20
TOTAL_BYTES = 2 * 2**30
_LEAST_BYTES = 4096  # what a file takes on disk, however small
_ABANDONED_S = 86_400  # a draft that is untouched for this long was left by a killed run
_LENGTH = struct.Struct("<I")
_REACH = struct.Struct("<q")
_CRC = struct.Struct("<I")


class _Map(msgspec.Struct, array_like=True):
    begin_ns: int
    present_ns: int
    lines: list[bytes]
    junctions: bytes
    buildings: list[bytes]
    surveyed: bool
    paths: list[bytes]
    projection: tuple[str, float, float] | None
    reading: Reading | None


class _Step(msgspec.Struct, array_like=True):
    time_ns: int
    names: list[str] | None  # if they differ from the step before's
    states: bytes
    jumped: bytes
    notes: list[str] | None  # if they differ from the step before's


def entry_for(*facts: object) -> Path:
    """The file for all that follows from `facts`, under this SUMO and this code."""
    return paths.cache("traffic") / hashlib.sha256(repr((_versions(), facts)).encode()).hexdigest()


@functools.cache
def _versions() -> tuple[str, ...]:
    code = sorted(Path(__file__).parent.rglob("*.py"))
    return (*map(importlib.metadata.version, ("eclipse-sumo", "pyproj")), *map(files.sha256, code))


def is_marked(entry: Path) -> bool:
    return os.path.exists(entry)  # noqa: PTH110 (Path.exists raises if the folder may not be read)


def mark(entry: Path) -> None:
    """Remember that a check has passed."""
    with contextlib.suppress(OSError):
        entry.parent.mkdir(parents=True, exist_ok=True)
        entry.touch()


class Replay:
    """An entry that has been verified. It stays readable if another run replaces or evicts it."""

    def __init__(self, file: BinaryIO, end: int) -> None:
        self._file = file
        self._end = end
        self._notes: list[str] = []
        file.seek(0)
        stored = msgspec.msgpack.decode(self._record(), type=_Map)
        self.begin_ns = stored.begin_ns
        self.present_ns = stored.present_ns
        self.reading = stored.reading
        lines, buildings, others = (
            [*map(_points, shapes)] for shapes in (stored.lines, stored.buildings, stored.paths)
        )
        self.roads = Roads(lines, _points(stored.junctions), buildings, stored.surveyed, others, stored.projection)

    def snapshots(self) -> Iterator[Snapshot]:
        names: list[str] = []
        while self._file.tell() < self._end:
            step = msgspec.msgpack.decode(self._record(), type=_Step)
            names = names if step.names is None else step.names
            self._notes = self._notes if step.notes is None else step.notes
            x, y, speed, heading = np.frombuffer(step.states, np.float64).reshape(4, -1).copy()
            yield Snapshot(step.time_ns, names, x, y, speed, heading, np.frombuffer(step.jumped, np.bool_).copy())

    def notes(self) -> list[str]:
        return self._notes

    def close(self) -> None:
        self._file.close()

    def _record(self) -> bytes:
        return self._file.read(_LENGTH.unpack(self._file.read(_LENGTH.size))[0])


def replay(entry: Path, span_ns: int) -> Replay | None:
    """The entry, if it is there, sound and long enough."""
    with contextlib.suppress(OSError, ValueError, struct.error, msgspec.DecodeError), contextlib.ExitStack() as opened:
        file = opened.enter_context(entry.open("rb"))
        end = file.seek(-_REACH.size - _CRC.size, os.SEEK_END)
        (reach_ns,) = _REACH.unpack(file.read(_REACH.size))
        (crc,) = _CRC.unpack(file.read())
        if reach_ns >= span_ns and _checksum(file, end + _REACH.size) == crc:
            found = Replay(file, end)
            opened.pop_all()
            with contextlib.suppress(OSError):
                os.utime(entry)
            return found
    return None


def _checksum(file: BinaryIO, size: int) -> int:
    file.seek(0)
    crc = 0
    while data := file.read(min(2**20, size - file.tell())):
        crc = zlib.crc32(data, crc)
    return crc


def _points(data: bytes) -> Floats:
    return np.frombuffer(data, np.float64).reshape(-1, 2).copy()


class Recorder:
    """Writes an entry as the run goes. It gives up quietly if it cannot, or if the entry grows too large."""

    def __init__(self, entry: Path, source: Source) -> None:
        self._entry = entry
        self._draft = files.draft_of(entry)
        self._begin_ns = source.begin_ns
        self._names: list[str] = []
        self._notes: list[str] = []
        self._reach_ns = self._crc = 0
        self._file: BinaryIO | None = None
        with contextlib.suppress(OSError):
            entry.parent.mkdir(parents=True, exist_ok=True)
            self._file = self._draft.open("wb")
        roads = source.roads
        lines, buildings, others = (
            [shape.tobytes() for shape in shapes] for shapes in (roads.lines, roads.buildings, roads.paths)
        )
        junctions = roads.junctions.tobytes()
        times_ns = (source.begin_ns, source.present_ns)
        self._record(
            _Map(*times_ns, lines, junctions, buildings, roads.surveyed, others, roads.projection, source.reading)
        )

    @property
    def active(self) -> bool:
        return self._file is not None

    def add(self, snapshot: Snapshot | None, notes: list[str]) -> None:
        """None marks the end of the traffic, which makes the entry good for any span."""
        self._reach_ns = snapshot.time_ns - self._begin_ns if snapshot else NEVER
        if snapshot and self.active:
            states = np.concatenate([snapshot.x, snapshot.y, snapshot.speed, snapshot.heading])
            names = None if snapshot.names == self._names else snapshot.names
            self._names = snapshot.names
            news = None if notes == self._notes else notes
            self._notes = notes
            self._record(_Step(snapshot.time_ns, names, states.tobytes(), snapshot.jumped.tobytes(), news))

    def keep(self) -> None:
        self._write(_REACH.pack(self._reach_ns))
        self._write(_CRC.pack(self._crc))
        if self._file:
            with contextlib.suppress(OSError):
                self._file.close()
                self._draft.replace(self._entry)
                _evict(self._entry.parent)

    def close(self) -> None:
        """Drop whatever has not been kept."""
        file = self._file
        self._file = None
        if file:
            with contextlib.suppress(OSError):
                file.close()
            with contextlib.suppress(OSError):
                self._draft.unlink()

    def _record(self, record: _Map | _Step) -> None:
        data = msgspec.msgpack.encode(record)
        self._write(_LENGTH.pack(len(data)) + data)

    def _write(self, data: bytes) -> None:
        if self._file is None:
            return
        with contextlib.suppress(OSError):
            if self._file.tell() + len(data) <= ENTRY_BYTES:
                self._file.write(data)
                self._crc = zlib.crc32(data, self._crc)
                return
        self.close()


def _evict(folder: Path) -> None:
    """Keep the entries that were used last. Other runs may be doing the same."""
    found = []
    for path in folder.iterdir():
        with contextlib.suppress(OSError):
            found.append((path.stat(), path))
    total = 0
    for status, path in sorted(found, key=lambda item: -item[0].st_mtime_ns):
        total += max(status.st_size, _LEAST_BYTES)
        if total > TOTAL_BYTES or (path.name.startswith(".") and time.time() - status.st_mtime > _ABANDONED_S):
            with contextlib.suppress(OSError):
                path.unlink()
