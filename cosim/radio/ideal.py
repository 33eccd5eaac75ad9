"""A channel with a range and nothing else: a frame goes out at once, takes its airtime, and is never lost."""

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Ints, Records, kernel
from cosim.base.units import NEVER, S
from cosim.radio.interface import Progress
from cosim.radio.loops import FRAMES, LEFT, RECEIVERS, SENT, Backlog, Buffers, Outbox, finish
from cosim.radio.positions import Positions
from cosim.radio.timing import airtime_ns
from cosim.settings.radio import RadioSettings

# (x, y) is the position at `placed_ns`. `busy_ns` grows when a frame ends; `quiet_ns` is when the last one did.
_STATION = np.dtype(
    [(name, "f8") for name in ("x", "y", "vx", "vy")]
    + [(name, "i8") for name in ("placed_ns", "joined_ns", "left_ns", "busy_ns", "quiet_ns")]
)


@kernel
def _deliver(
    stations: Records,
    positions: tuple[Records, Ints, float],
    backlog: tuple[Records, Ints],
    outbox: Buffers,
    range_m: float,
    until_ns: int,
) -> tuple[int, bool, bool]:
    """End the frames due by `until_ns`. Return the time reached, whether to answer, and whether the outbox is full."""
    placed, keys, cell_m = positions
    waiting, count = backlog
    finished, receivers, _, used = outbox
    answer = False
    while count[0] and waiting[count[0] - 1]["due_ns"] <= until_ns:
        if used[FRAMES] == len(finished) or used[RECEIVERS] + len(placed) > len(receivers):
            return until_ns, answer, True
        frame = waiting[count[0] - 1]
        start_ns = frame["time_ns"]
        end_ns = frame["due_ns"]
        heard = 0
        fate = LEFT
        sender = stations[min(frame["station"], len(stations) - 1)]  # the last row never joins
        if sender["joined_ns"] <= start_ns < sender["left_ns"]:
            fate = SENT
            elapsed_s = (end_ns - sender["placed_ns"]) / S
            x = sender["x"] + sender["vx"] * elapsed_s
            y = sender["y"] + sender["vy"] * elapsed_s
            for row in range(-1, 2):
                first, last = grid.row_span(keys, grid.cell_key(x, y, cell_m), row)
                for near in range(first, last):
                    number = placed[near]["station"]
                    station = stations[number]
                    elapsed_s = (end_ns - station["placed_ns"]) / S
                    dx = station["x"] + station["vx"] * elapsed_s - x
                    dy = station["y"] + station["vy"] * elapsed_s - y
                    if dx * dx + dy * dy > range_m * range_m or station["joined_ns"] > start_ns:
                        continue
                    station["busy_ns"] += end_ns - max(start_ns, station["quiet_ns"])
                    station["quiet_ns"] = end_ns
                    if number != frame["station"]:
                        receivers[used[RECEIVERS] + heard] = number
                        heard += 1
        finish(finished, used, frame["frame"], fate, start_ns if fate == SENT else end_ns, end_ns, heard)
        if heard and frame["urgent"]:
            until_ns = end_ns
            answer = True
        count[0] -= 1
    return until_ns, answer, False


class IdealRadio:
    """A frame reaches the stations that are in range when it ends and were on the air when it began."""

    def __init__(self, settings: RadioSettings, start_ns: int) -> None:
        self._settings = settings
        self._now_ns = int(start_ns)
        self._stations = np.zeros(1, _STATION)
        self._positions = Positions(self.reach_m, self._now_ns)
        self._backlog = Backlog(settings, due_at_end=True)
        self._outbox = Outbox()
        self.advance(start_ns)

    @property
    def reach_m(self) -> float:
        return float(self._settings.range_m)

    def airtime_ns(self, size: int) -> int:
        return airtime_ns(self._settings, size)

    def place(self, stations: Records) -> None:
        joined, left = self._positions.place(stations, self._now_ns)
        if (missing := joined.max(initial=-1) + 2 - len(self._stations)) > 0:
            self._stations = np.concatenate([self._stations, np.zeros(missing, _STATION)])
        own = self._stations
        for name in ("x", "y", "vx", "vy"):
            own[name][stations["station"]] = stations[name]
        own["placed_ns"][stations["station"]] = own["joined_ns"][joined] = own["left_ns"][left] = self._now_ns
        own["left_ns"][joined] = NEVER
        own["busy_ns"][joined] = 0
        if len(left):
            self._outbox.abandon(self._backlog.remove("station", left, self._now_ns), self._now_ns)

    def submit(self, frames: Records) -> None:
        self._backlog.add(frames, self._now_ns)

    def withdraw(self, frames: Ints) -> None:
        self._backlog.remove("frame", frames, self._now_ns)

    def advance(self, until_ns: int, patience_ns: int = 0) -> Progress:
        if until_ns < self._now_ns:
            raise ValueError("the radio cannot go back in time")
        positions = self._positions
        backlog = self._backlog
        outbox = self._outbox
        while True:
            reached_ns, answer, full = _deliver(
                self._stations,
                (positions.rows, positions.keys, positions.cell_m),
                (backlog.waiting, backlog.count),
                outbox.buffers,
                self.reach_m,
                min(int(until_ns), positions.stale_ns),
            )
            if answer:
                until_ns = reached_ns
            if full:
                outbox.reserve(1, len(positions.rows))
            elif reached_ns == until_ns:
                self._now_ns = reached_ns
                return outbox.take(reached_ns)
            else:
                positions.reindex(reached_ns)

    def busy_ns(self) -> Ints:
        return self._stations["busy_ns"][:-1].copy()

    def losses(self) -> dict[str, int]:
        return {}

    def counters(self) -> dict[str, int]:
        return {}

    def close(self) -> None:
        """Nothing is held but memory."""
