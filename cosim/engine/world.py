"""What the parts of the engine share: the clock with its timers, the stations, the radio and the books."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cosim.base import streams
from cosim.base.agenda import Agenda
from cosim.base.arrays import Ints, Records
from cosim.base.background import Background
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
