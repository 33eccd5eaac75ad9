"""What the parts of the engine share: the clock with its timers, the stations, the radio and the books."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Ints, Records
from cosim.base.background import Background
from cosim.base.units import NEVER
from cosim.device.costs import Costs
from cosim.device.verifiers import Verifiers
from cosim.engine.fleet import Fleet
from cosim.plugins import NO_NAME, Protocol
from cosim.radio.interface import Radio
from cosim.records.frames import Frames, pseudonyms, shown_names
from cosim.results.recorder import Recorder
from cosim.results.span import Span
from cosim.settings import Settings
from cosim.traffic import Layout
from cosim.workers.interface import Workers

_Timer = tuple[int, int, Callable[[], None]]  # its time, its place in the order, and its action
_PERIOD_BITS = 25  # a period has 34 ms


class Agenda:
    """The clock and the timers. Those for one instant fire in the order in which they were set.

    Beacons and receptions are far too many for timers, and go through arrays.
    """

    def __init__(self, now_ns: int) -> None:
        self.now_ns = now_ns
        self._order = itertools.count()
        # Most timers are far off, such as renewals, and would slow the heap. It holds only those before `_horizon`.
        self._soon: list[_Timer] = []
        self._later: dict[int, list[_Timer]] = defaultdict(list)  # by period
        self._horizon = now_ns >> _PERIOD_BITS

    @property
    def next_ns(self) -> int:
        return self._soon[0][0] if self._soon or self._refill() else NEVER

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        assert time_ns >= self.now_ns, "a timer is set for the past"
        if time_ns >> _PERIOD_BITS < self._horizon:
            heappush(self._soon, (time_ns, next(self._order), action))
        else:
            self._later[time_ns >> _PERIOD_BITS].append((time_ns, next(self._order), action))

    def move_to(self, time_ns: int) -> None:
        """Fire the timers before `time_ns`, each at its own time. Those at it are left."""
        soon = self._soon
        while (soon or self._refill()) and soon[0][0] < time_ns:
            self.now_ns, _, action = heappop(soon)
            action()
        self.now_ns = time_ns

    def fire_due(self) -> None:
        soon = self._soon
        while (soon or self._refill()) and soon[0][0] <= self.now_ns:
            heappop(soon)[2]()

    def _refill(self) -> bool:
        """Move the horizon past the next period that has timers, if there is one."""
        if self._later:
            self._horizon = min(self._later) + 1
            self._soon += sorted(self._later.pop(self._horizon - 1))
        return bool(self._soon)


@dataclass(frozen=True)
class World:
    """One run's clock, stations, radio, protocol and books."""

    settings: Settings
    span: Span
    protocol: Protocol
    costs: Costs
    verifiers: Verifiers
    layout: Layout
    agenda: Agenda
    fleet: Fleet
    frames: Frames
    radio: Radio
    workers: Workers
    recorder: Recorder
    background: Background  # for the receivers and their books

    @property
    def now_ns(self) -> int:
        return self.agenda.now_ns

    def keys(self, stream: str, stations: Sequence[int]) -> Ints:
        """The key of each of these vehicles' random stream of this name."""
        seed = self.settings.run.seed
        return np.array([streams.key(seed, stream, self.fleet.vehicle(station).name) for station in stations], np.int64)

    def names_on(self, beacons: Records) -> tuple[Ints, Ints]:
        """What these beacons show of their senders: each one's certificate or `NO_NAME`, and its ring."""
        names = pseudonyms(beacons) if self.protocol.linkable else np.full(len(beacons), NO_NAME)
        if not self.frames.names.shape[1]:
            return names, np.zeros((len(beacons), 0), np.int64)
        # A frame that is made from another shows that one's ring.
        shown = np.where(beacons["forged"], beacons["source"], beacons["frame"]) & self.frames.mask
        epochs = np.where(beacons["forged"], self.frames.table["epoch"][shown], beacons["epoch"])
        rings = shown_names(self.frames.names[shown], epochs, self.protocol.names_last_one_epoch)
        return names, np.sort(rings, axis=1)
