"""What the radios' compiled event loops share: the backlog that they take frames from, and the outbox that they fill.

The backlog holds the submitted frames whose time has not come, sorted, with the earliest last. An `advance` hands out
the outbox.
"""

from typing import Literal

import numpy as np

from cosim.base.arrays import Ints, Record, Records, grown, inner, kernel
from cosim.base.sorting import first_at_least, order_of
from cosim.radio.interface import BROADCAST, FINISHED, OUTGOING, Progress
from cosim.radio.sizes import frame_airtime_ns, frame_bytes
from cosim.records.frames import Status
from cosim.settings.radio import RadioSettings

FRAME = np.dtype(
    [(name, "i8") for name in ("due_ns", "frame", "station", "to", "time_ns", "size", "airtime_ns")]
    + [("urgent", "?"), ("counted", "?")],
    align=True,
)

FRAMES, RECEIVERS = range(2)  # the entries of `Outbox.used`
SENT = int(Status.SENT)
QUEUE_FULL = int(Status.MAC_QUEUE_FULL)
EXPIRED = int(Status.MAC_EXPIRED)
LEFT = int(Status.LEFT)

Buffers = tuple[Records, Ints, Ints, Ints]  # `finished`, `receivers`, `powers` and `used`, for a compiled loop


@inner
def _before(a: Record, b: Record) -> bool:
    return bool(a["due_ns"] < b["due_ns"] or (a["due_ns"] == b["due_ns"] and a["frame"] < b["frame"]))


@kernel
def _insert(waiting: Records, count: Ints, frames: Records, airtimes_ns: Ints, now_ns: int, due_at_end: bool) -> bool:
    """Merge from the earliest end. A frame that is due soon, as a control frame is, moves few others."""
    new = np.empty(len(frames), FRAME)
    for index, frame in enumerate(frames):
        if frame["time_ns"] < now_ns or frame["station"] < 0 or not 0 < frame["size"] < len(airtimes_ns):
            return False
        if frame["to"] < BROADCAST:
            return False
        row = new[index]
        row["frame"] = frame["frame"]
        row["station"] = frame["station"]
        row["to"] = frame["to"]
        row["time_ns"] = frame["time_ns"]
        row["airtime_ns"] = airtimes_ns[frame["size"]]
        row["urgent"] = frame["urgent"]
        row["counted"] = frame["counted"]
        row["size"] = frame["size"]
        row["due_ns"] = row["time_ns"] + row["airtime_ns"] * due_at_end
    order = order_of(new["due_ns"].copy())
    for placed in range(1, len(order)):  # ties go by the frames' numbers
        while placed and _before(new[order[placed]], new[order[placed - 1]]):
            order[placed - 1], order[placed] = order[placed], order[placed - 1]
            placed -= 1
    unmoved = count[0]
    free = count[0] = unmoved + len(new)
    for index in order:
        while unmoved and _before(waiting[unmoved - 1], new[index]):
            unmoved -= 1
            free -= 1
            waiting[free] = waiting[unmoved]
        free -= 1
        waiting[free] = new[index]
    return True


@kernel
def _remove(waiting: Records, count: Ints, by_station: bool, values: Ints, now_ns: int) -> Ints:
    """`values` are sorted. Returns the numbers of the frames that are removed."""
    removed = np.empty(count[0], np.int64)
    gone = 0
    for row in range(count[0]):
        frame = waiting[row]
        value = frame["station"] if by_station else frame["frame"]
        listed = values[0] <= value <= values[-1] and values[first_at_least(values, value)] == value
        if listed and frame["time_ns"] >= now_ns:
            removed[gone] = frame["frame"]
            gone += 1
        elif gone:
            waiting[row - gone] = frame
    count[0] -= gone
    return removed[:gone]


class Backlog:
    """A frame is due when the MAC gets it or, with `due_at_end`, one airtime later.

    The next is `waiting[count[0] - 1]`, and a compiled loop takes it by lowering the count.
    """

    def __init__(self, settings: RadioSettings, due_at_end: bool) -> None:
        self.waiting = np.zeros(256, FRAME)
        self.count = np.zeros(1, np.int64)
        self._airtimes_ns = np.array([frame_airtime_ns(settings, size) for size in range(frame_bytes(settings) + 1)])
        self._due_at_end = due_at_end
        self.add(np.zeros(0, OUTGOING), 0)

    def add(self, frames: Records, now_ns: int) -> None:
        """Take the `OUTGOING` rows of a `submit`, or none of them if one is wrong."""
        self.waiting = grown(self.waiting, self.count.item() + len(frames))
        if frames.dtype is not OUTGOING or not frames.flags.carray:  # so that the kernel keeps one signature
            frames = np.array(frames, OUTGOING)
        if not _insert(self.waiting, self.count, frames, self._airtimes_ns, int(now_ns), self._due_at_end):
            most = len(self._airtimes_ns) - 1
            raise ValueError(f"a frame needs stations from 0 on, 1 to {most} bytes and a time that is not past")

    def remove(self, field: Literal["frame", "station"], values: Ints, now_ns: int) -> list[int]:
        """Remove the frames that no MAC has yet and whose `field` is among `values`. Return their numbers."""
        if not len(values):
            return []
        removed = _remove(self.waiting, self.count, field == "station", np.sort(values).astype(np.int64), int(now_ns))
        return sorted(removed.tolist())


@inner
def finish(
    finished: Records, used: Ints, frame: int, fate: int, start_ns: int, end_ns: int, count: int, tries: int = 1
) -> None:
    """Report a frame whose `count` receivers have been written behind those in use."""
    row = finished[used[FRAMES]]
    row["frame"] = frame
    row["fate"] = fate
    row["start_ns"] = start_ns
    row["end_ns"] = end_ns
    row["count"] = count
    row["tries"] = tries if fate == SENT else 0
    used[FRAMES] += 1
    used[RECEIVERS] += count


@inner
def drop(finished: Records, used: Ints, frame: int, fate: int, now_ns: int) -> None:
    """Report a frame that never reached the air."""
    finish(finished, used, frame, fate, now_ns, now_ns, 0)


@kernel
def _emptied(finished: Records, receivers: Ints, used: Ints) -> tuple[Records, Ints]:
    taken = finished[: used[FRAMES]].copy(), receivers[: used[RECEIVERS]].copy()
    used[:] = 0
    return taken


class Outbox:
    """The frames that have finished since the last `take`.

    Given the level of a unit of power, it keeps `powers` beside the `receivers`. Otherwise `powers` is empty.
    """

    def __init__(self, unit_dbm: float | None = None) -> None:
        self._unit_dbm = unit_dbm
        self.finished = np.zeros(1024, FINISHED)
        self.receivers = np.zeros(16 * 1024, np.int64)
        self.powers = np.zeros(0 if unit_dbm is None else len(self.receivers), np.int64)
        self.used = np.zeros(2, np.int64)

    @property
    def buffers(self) -> Buffers:
        """The arrays for a compiled loop. Ask again after `reserve`, which may replace them."""
        return self.finished, self.receivers, self.powers, self.used

    def reserve(self, frames: int, receivers: int) -> None:
        """Make room for this many more frames and receivers, when a loop has paused for lack of it."""
        while self.used[FRAMES] + frames > len(self.finished):
            self.finished = np.concatenate([self.finished, self.finished])
        while self.used[RECEIVERS] + receivers > len(self.receivers):
            self.receivers = np.concatenate([self.receivers, self.receivers])
            self.powers = np.concatenate([self.powers, self.powers])

    def abandon(self, frames: list[int], now_ns: int) -> None:
        """Finish frames whose station has left."""
        self.reserve(len(frames), 0)
        self.finished[self.used[FRAMES] :][: len(frames)] = [(frame, LEFT, now_ns, now_ns, 0, 0) for frame in frames]
        self.used[FRAMES] += len(frames)

    def take(self, time_ns: int) -> Progress:
        """Hand out what has finished and start afresh, at the end of an `advance`."""
        finished, receivers = _emptied(self.finished, self.receivers, self.used)
        rssi_dbm = None
        if self._unit_dbm is not None:
            rssi_dbm = (10 * np.log10(self.powers[: len(receivers)]) + self._unit_dbm).astype(np.float32)
        return Progress(time_ns, finished, receivers, rssi_dbm)
