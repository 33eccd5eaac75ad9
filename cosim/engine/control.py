"""A protocol's own frames on the air. Unlike beacons they are few, and each is handled when it ends."""

from collections.abc import Callable
from functools import partial

import numpy as np

from cosim.base.arrays import Ints, Records, kernel
from cosim.engine.pseudonyms import Pseudonyms
from cosim.engine.world import World
from cosim.radio.congestion import Congestion
from cosim.radio.interface import BROADCAST, OUTGOING, Progress
from cosim.radio.sizes import header_bytes
from cosim.records.frames import Status


@kernel
def _ended(finished: Records, table: Records) -> Ints:
    """Close the control frames' rows. Return each one's number, status, end, tries, and the range of its receivers."""
    ended = np.empty((len(finished), 6), np.int64)
    count = last = 0
    for each in finished:
        last += each["count"]
        row = table[each["frame"] & (len(table) - 1)]
        if row["control"]:
            row["status"] = each["fate"]
            row["end_ns"] = each["end_ns"]
            facts = (each["frame"], each["fate"], each["end_ns"], each["tries"], last - each["count"], last)
            for column, fact in enumerate(facts):
                ended[count, column] = fact
            count += 1
    return ended[:count]


class ControlFrames:
    """Sends them, and tells their senders who heard."""

    def __init__(self, world: World, congestion: Congestion, pseudonyms: Pseudonyms) -> None:
        self._world = world
        self._congestion = congestion
        self._pseudonyms = pseudonyms
        self._header_bytes = header_bytes(world.settings.radio)
        self._on_air: dict[int, tuple[Callable[[Ints, int], None], bool, bool]] = {}
        self._outgoing: list[tuple[int, int, int, int, bool, bool, int]] = []
        self.measured_on_air = 0
        self.radio_ns = world.now_ns  # how far the radio has got, which may be ahead of the clock

    def send(
        self,
        station: int,
        time_ns: int,
        size: int,
        on_end: Callable[[Ints, int], None],
        measured: bool,
        hostile: bool,
        to: int = BROADCAST,
    ) -> int:
        """Returns the frame's number. `on_end` is told its receivers, and how often the MAC sent it."""
        world = self._world
        size += self._header_bytes
        frame = world.frames.allocate_control(world.agenda.now_ns)
        if not hostile and self._pseudonyms.is_silent(station):
            world.frames.table["status"][frame & world.frames.mask] = Status.SILENT
            world.agenda.at(time_ns, partial(on_end, np.zeros(0, np.int64), 0))
            return frame
        self._outgoing.append((frame, station, time_ns, size, True, False, to))
        if station >= world.fleet.rsus and self._congestion.mode != "off":
            self._congestion.charge_control(station, world.radio.airtime_ns(size))
        self._on_air[frame] = on_end, measured, hostile
        self.measured_on_air += measured
        return frame

    def submit(self) -> None:
        """Hand the radio what has been sent, before it moves."""
        if self._outgoing:
            self._world.radio.submit(np.array(self._outgoing, OUTGOING))
            self._outgoing.clear()

    def deliver(self, progress: Progress) -> None:
        """Take the clock to the end of each control frame in turn, and tell its sender."""
        self.radio_ns = progress.time_ns
        if not self._on_air:
            return
        world = self._world
        move_to = world.agenda.move_to
        receivers = progress.receivers
        for frame, status, end_ns, tries, first, last in _ended(progress.finished, world.frames.table).tolist():
            on_end, measured, hostile = self._on_air.pop(frame)
            self.measured_on_air -= measured
            if measured and hostile and status == Status.SENT:
                world.recorder.tally.attack_control_sent += 1
            move_to(end_ns)
            on_end(receivers[first:last], tries)
