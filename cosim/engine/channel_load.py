"""How busy each vehicle finds the channel (its CBR), for the results and for congestion control."""

from collections.abc import Sequence

import numpy as np

from cosim.base.arrays import Ints, Records, grown, kernel
from cosim.base.units import S
from cosim.engine.schedule import Schedule
from cosim.engine.world import World
from cosim.radio.congestion import MEASURE_EVERY_NS, Congestion

# Reactive DCC keeps its own time in each vehicle. Adaptive DCC follows UTC, so it has one phase.
_REACTIVE_PHASES = 4
_REACTIVE_STARTS_WITHIN_NS = 1 * S

# The radio's counter at the last window and the last measurement, that measurement's time, and the next one's.
_READING = np.dtype([(name, "i8") for name in ("window_ns", "measured_ns", "since_ns", "next_ns")])


@kernel
def _news_ns(readings: Records, stations: Ints, busy_ns: Ints) -> Ints:
    """By how much each of these stations' counters has risen since the last window."""
    news_ns = np.empty(len(stations), np.int64)
    for index, station in enumerate(stations):
        news_ns[index] = busy_ns[station] - readings[station]["window_ns"]
        readings[station]["window_ns"] = busy_ns[station]
    return news_ns


class ChannelLoad:
    """Reads the radio's busy counters."""

    def __init__(self, world: World, congestion: Congestion, schedule: Schedule) -> None:
        self._world = world
        self._congestion = congestion
        self._schedule = schedule
        self._readings = np.zeros(0, _READING)
        self._counted = world.radio.counters()
        self.counters = dict.fromkeys(self._counted, 0)  # the MAC's, over the measured time
        self.window_ns = MEASURE_EVERY_NS // (_REACTIVE_PHASES if congestion.mode == "reactive" else 1)

    def join(self, stations: Sequence[int]) -> None:
        world = self._world
        first_ns = np.full(len(stations), world.now_ns + MEASURE_EVERY_NS)
        if self._congestion.mode == "reactive":
            first_ns += world.keys("busy ratio", stations) % _REACTIVE_STARTS_WITHIN_NS
        self._readings = readings = grown(self._readings, max(stations) + 1)
        readings[stations] = (0, 0, world.now_ns, 0)
        readings["next_ns"][stations] = first_ns - (first_ns - world.span.start_ns) % self.window_ns

    def read(self, start_ns: int) -> None:
        """At the end of the window that began at `start_ns`."""
        world = self._world
        readings = self._readings
        stations = world.fleet.active
        news_ns = _news_ns(readings, stations, world.radio.busy_ns())
        before = self._counted
        self._counted = world.radio.counters()
        if world.span.holds(start_ns):
            self.counters = {name: total + self._counted[name] - before[name] for name, total in self.counters.items()}
            if world.span.area:
                news_ns = news_ns[world.span.covers(*world.fleet.positions(stations, world.now_ns).T)]
            world.recorder.tally.listened(start_ns, world.now_ns, news_ns)
        if self._congestion.mode == "off":
            return
        stations = stations[readings["next_ns"][stations] <= world.now_ns]
        due = readings[stations]
        busy = (due["window_ns"] - due["measured_ns"]) / (world.now_ns - due["since_ns"])
        self._congestion.measure(stations, busy, world.now_ns)
        if self._congestion.mode == "adaptive" and world.span.is_priming(start_ns):
            self._congestion.settle(stations, self._schedule.intervals_ns(stations), world.now_ns)
        due["measured_ns"] = due["window_ns"]
        due["since_ns"] = world.now_ns
        due["next_ns"] += MEASURE_EVERY_NS
        readings[stations] = due
