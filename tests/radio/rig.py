"""A radio on a bench: tests place stations and send frames, with times counted from the radio's start."""

from dataclasses import dataclass

import numpy as np

from cosim.base.units import MS, US, S
from cosim.radio import open_radio
from cosim.radio.interface import BROADCAST, OUTGOING, STATION
from cosim.records.frames import Status
from cosim.settings.radio import RadioSettings

START_NS = 57_600 * S


@dataclass(frozen=True)
class Outcome:
    fate: Status
    start_ns: int
    end_ns: int
    receivers: list[int]
    tries: int


class Rig:
    def __init__(self, work, seed=1, outlines=(), period_ns=100 * MS, with_rssi=False, rsus=0, **keys):
        outlines = [np.array(outline, float) for outline in outlines]
        self.radio = open_radio(RadioSettings(**keys), seed, START_NS, outlines, work, period_ns, with_rssi, rsus)
        # ns-3 rounds a frame up to symbols of 4 µs even at 10 MHz, where the standard's take 8 µs.
        self.half_symbol_ns = 4 * US if keys.get("model") == "ns3" else 0
        self.period_ns = period_ns
        self.outcomes = {}
        self.now_ns = self.frames = 0

    def place(self, places):
        """A list, or a dict by station, of x, (x, y) or (x, y, vx, vy)."""
        items = places.items() if isinstance(places, dict) else enumerate(places)
        rows = [(station, *[*np.atleast_1d(place), 0, 0, 0][:4]) for station, place in items]
        self.radio.place(np.array(rows, STATION))

    def send(self, station, time_ns, size=100, urgent=False, counted=True, frame=None, to=BROADCAST):
        if frame is None:
            frame, self.frames = self.frames, self.frames + 1
        self.radio.submit(np.array([(frame, station, START_NS + time_ns, size, urgent, counted, to)], OUTGOING))
        return frame

    def repeat(self, station, count, size=100, offset_ns=0):
        """Frames so far apart that each finds an idle channel."""
        return [self.send(station, (n + 1) * 10 * MS + offset_ns, size) for n in range(count)]

    def beacons(self, stations, periods, size=100, warmup=0):
        """Each station's frames at its own phase of the period, by station. The first `warmup` are not counted."""
        frames = np.zeros((len(stations), periods), OUTGOING)
        frames["frame"] = self.frames + np.arange(frames.size).reshape(frames.shape)
        frames["station"] = np.array(stations)[:, None]
        phases_ns = np.random.default_rng(1).integers(0, self.period_ns, (len(stations), 1))
        frames["time_ns"] = START_NS + phases_ns + np.arange(periods) * self.period_ns
        frames["size"] = size
        frames["to"] = BROADCAST
        frames["counted"][:, warmup:] = True
        self.frames += frames.size
        self.radio.submit(frames.ravel())
        return frames["frame"].tolist()

    def advance(self, until_ns, patience_ns=0):
        """One advance, with the contract's checks. Return the time reached."""
        progress = self.radio.advance(START_NS + until_ns, patience_ns)
        ends = [self.now_ns, *(progress.finished["end_ns"] - START_NS), progress.time_ns - START_NS, until_ns]
        assert ends == sorted(ends)
        receivers = progress.receivers.tolist()
        for frame, fate, start_ns, end_ns, count, tries in progress.finished.tolist():
            assert frame not in self.outcomes
            heard, receivers = sorted(receivers[:count]), receivers[count:]
            assert len(set(heard)) == count
            self.outcomes[frame] = Outcome(Status(fate), start_ns - START_NS, end_ns - START_NS, heard, tries)
        assert not receivers
        self.now_ns = progress.time_ns - START_NS
        return self.now_ns

    def stops(self, until_ns):
        times_ns = [self.advance(until_ns)]
        while times_ns[-1] < until_ns:
            times_ns.append(self.advance(until_ns))
        return times_ns

    def run(self, until_ns=100 * S):
        self.stops(until_ns)
        return self.outcomes

    def delivery(self, frames, station):
        return np.mean([station in self.outcomes[frame].receivers for frame in frames])
