"""The table of recent frames, which the engine fills and the queues and the metrics read."""

import sys
from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import NDArray

from cosim.base.arrays import Ints, Records, grown, kernel
from cosim.base.streams import opaque
from cosim.base.units import MS, S
from cosim.released import GRANT_CHANGES
from cosim.released import Status as Status

FRAME = np.dtype(
    [
        ("frame", "i8"),
        ("origin", "i8"),  # the frame that first carried these bytes: itself, unless it is a replay
        ("source", "i8"),  # an attack frame: the overheard frame that it is made from
        ("vehicle", "i8"),  # the sender
        ("signer", "i8"),  # the vehicle that opening its signature would name, or -1
        ("station", "i8"),
        ("generated_ns", "i8"),
        ("stamp_ns", "i8"),  # the time written in it
        ("ready_ns", "i8"),  # signed, and handed to the radio
        ("start_ns", "i8"),
        ("end_ns", "i8"),
        ("x", "f8"),  # the truth about the sender when it was generated
        ("y", "f8"),
        ("claimed_x", "f8"),  # what its payload says
        ("claimed_y", "f8"),
        ("speed", "f4"),
        ("heading", "f4"),
        ("acceleration", "f4"),
        ("claimed_speed", "f4"),
        ("claimed_heading", "f4"),
        ("claimed_acceleration", "f4"),
        ("size", "i4"),
        (GRANT_CHANGES, "i4"),  # the sender's counts so far, by which the observer's results are sorted
        ("region_changes", "i4"),
        ("neighbours", "i4"),  # vehicles within metrics.range_m of the sender
        ("epoch", "i4"),  # which of the sender's certificates signs it
        ("credential", "i4"),  # that certificate's row in the receivers' memory
        ("requests", "i1"),  # how many certificates it asks for
        ("copy", "i2"),  # which of the frames that an attacker makes of one beacon
        ("payload_bytes", "i2"),  # of its `size`, what it has before security is added
        ("control", "?"),  # a protocol's own frame, and no beacon
        ("status", "i1"),
        ("verdict", "i1"),  # of its signature alone
        ("carries_credential", "?"),
        ("hostile", "?"),
        ("lie", "?"),  # a hostile frame that really is false; an attacker may also behave
        ("forged", "?"),  # made without the sender's credentials
        ("measured", "?"),
    ],
    align=True,
)

CLAIMS = ("claimed_x", "claimed_y", "claimed_speed", "claimed_heading", "claimed_acceleration")
MOST_REQUESTS = 8  # in one beacon

# How old a beacon may be when a verifier takes it, and how far ahead its time when it arrives, as for a CAM in Vanetza.
FRESHNESS_NS = 2 * S
AHEAD_NS = 40 * MS

_KEEP_NS = FRESHNESS_NS + S
_SEARCHED_AT_ONCE = 4096

_ROW_BYTES = FRAME.itemsize
_CONTROL = np.zeros(1, FRAME)
_CONTROL["control"] = True
_CONTROL["status"] = Status.PENDING
_CONTROL_AFTER_NUMBER = _CONTROL.tobytes()[8:]


def pseudonyms(rows: Records) -> Ints:
    """For each beacon, a number that stands for the certificate that it names."""
    return opaque(rows["signer"] + 2 << 36 ^ rows["copy"].astype(np.int64) << 28 ^ rows["epoch"] & 0xFFFFFFF)


def shown_names(members: Ints, epochs: Ints, last_one_epoch: bool) -> Ints:
    """For each beacon's row of `Frames.names`, numbers that stand for the names on the air."""
    names = opaque(members)
    return opaque(names ^ epochs.astype(np.int64)[:, None]) if last_one_epoch else names


# NumPy's `take` and `put` first compare the dtypes field by field, which takes longer than copying a few rows.


@kernel
def rows_at(table: Records, places: Ints) -> Records:
    """A copy of these `FRAME` rows."""
    rows = np.empty(len(places), FRAME)
    for index, place in enumerate(places):
        rows[index] = table[place]
    return rows


@kernel
def put_rows(table: Records, places: Ints, rows: Records) -> None:
    for index, place in enumerate(places):
        table[place] = rows[index]


@kernel
def _number(table: Records, seen: NDArray[np.uint8], rows: Records, first: int) -> None:
    for index, row in enumerate(rows):
        row["frame"] = first + index
        if row["origin"] < 0:
            row["origin"] = row["frame"]
        table[row["frame"] & (len(table) - 1)] = row
        seen[row["frame"] & (len(table) - 1)] = 0


class Frames:
    """A ring buffer: frame `n` is in row `n & mask`, from `allocate` until no receiver can still hold it.

    `names` has the names on each beacon, one of which is its sender's: vehicle numbers, with decoys negative.
    `requests` has the certificates that it asks for. `seen` has a bit for each station that
    has accepted the frame; it is empty unless somebody replays, since nobody else sends the same bytes twice.
    """

    def __init__(
        self, names_per_beacon: int, replays: bool, catch_up: Callable[[], None] = lambda: None, lag_ns: int = 0
    ) -> None:
        # Another thread may read the arrays that far behind the clock, until it has been made to catch up.
        self._catch_up = catch_up
        self._lag_ns = lag_ns
        self.table: Records = np.zeros(256, FRAME)
        self.names: Ints = np.zeros((256, names_per_beacon), np.int64)
        self.requests: Ints = np.zeros((256, MOST_REQUESTS), np.int64)
        self.seen = np.zeros((256, int(replays)), np.uint8)
        self.oldest = 0
        self._next = 0
        self._expected = 0
        self._bytes = self.table.view(np.uint8).data  # NumPy would fill one row field by field

    @property
    def mask(self) -> int:
        return len(self.table) - 1

    def __getitem__(self, frames: Ints) -> Records:
        if isinstance(frames, np.ndarray) and frames.ndim == 1 and frames.dtype == np.int64:
            return rows_at(self.table, frames & self.mask)
        return self.table.take(frames & self.mask)

    def store(self, rows: Records) -> None:
        put_rows(self.table, rows["frame"] & self.mask, rows)

    def allocate(self, rows: Records, now_ns: int) -> None:
        """Number new frames, and store them. Later changes count once they are stored again."""
        first = self._reserve(len(rows), now_ns)
        _number(self.table, self.seen, rows, first)

    def allocate_control(self, now_ns: int) -> int:
        """The number of a new, pending control frame."""
        frame = self._reserve(1, now_ns)
        start = frame * _ROW_BYTES % len(self._bytes)
        self._bytes[start : start + _ROW_BYTES] = frame.to_bytes(8, sys.byteorder) + _CONTROL_AFTER_NUMBER
        return frame

    def join(self, stations: Iterable[int]) -> None:
        """These station numbers have new holders, who have seen nothing."""
        if self.seen.shape[1]:
            for station in stations:
                self.seen = grown(self.seen, station // 8 + 1, axis=1)
                self.seen[:, station // 8] &= 0xFF ^ (1 << station % 8)

    def expect(self, per_second: float) -> None:
        """Let the table grow in one step to what this rate needs. Doubling would copy it again and again."""
        self._expected = round(per_second * _KEEP_NS / S)

    def note_senders(self, rows: Records) -> None:
        """A sender has seen its own frame, so one that is replayed to it is a repeat."""
        if self.seen.shape[1]:
            self.seen[rows["frame"] & self.mask, rows["station"] // 8] = 1 << rows["station"] % 8

    def _reserve(self, count: int, now_ns: int) -> int:
        self.make_room(count, now_ns)
        self._next += count
        return self._next - count

    def make_room(self, count: int, now_ns: int) -> None:
        """For that many new frames. Allocating them does it too."""
        if self._next + count - self.oldest <= len(self.table):
            return
        self._free_rows(now_ns - _KEEP_NS - self._lag_ns)
        size = len(self.table)
        if self._next + count - self.oldest <= size - size // 16:
            return
        self._catch_up()
        self._free_rows(now_ns - _KEEP_NS)
        # A quarter stays free, so that this is rare.
        capacity = 1 << (max(self._next - self.oldest + count, self._expected) * 4 // 3).bit_length()
        if capacity > size:
            for name in ("table", "names", "requests", "seen"):
                smaller = getattr(self, name)
                larger = np.zeros((capacity, *smaller.shape[1:]), smaller.dtype)
                for lap in range(self.oldest & ~(size - 1), self._next, size):
                    larger[lap & (capacity - 1) :][:size].view(np.uint8)[:] = smaller.view(np.uint8)
                setattr(self, name, larger)
            self._bytes = self.table.view(np.uint8).data

    def _free_rows(self, ended_by_ns: int) -> None:
        while self.oldest < self._next:
            rows = self.table[self.oldest & self.mask :][: min(self._next - self.oldest, _SEARCHED_AT_ONCE)]
            needed = (rows["status"] == Status.PENDING) | (rows["end_ns"] > ended_by_ns)
            if needed.any():
                self.oldest += int(needed.argmax())
                return
            self.oldest += len(rows)
