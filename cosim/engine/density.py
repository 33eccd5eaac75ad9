"""How many vehicles each one finds around itself, for the rate control of SAE J2945/1, 6.3.8."""

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, grown, kernel
from cosim.base.units import MS, S
from cosim.engine.world import World
from cosim.radio.interface import Progress
from cosim.radio.loops import SENT
from cosim.results.traffic import within_range

CONTROL_NS = 100 * MS  # vTxRateCntrlInt
_RANGE_M = 100  # vPERRange
_MEMORY_NS = 1 * S  # vPERSubInterval
_WEIGHT = 0.05  # vDensityWeightFactor, for each `CONTROL_NS`
_AWAITED_NS = 5 * S  # our choice: longer than a newcomer usually needs to get its credentials

# A sender has a row of these: the stations that were within range of the last beacon that they heard from it.
_LISTENER = np.dtype([("station", "i8"), ("heard_ns", "i8")])


@kernel
def _hear(
    listeners: Records,
    counts: Ints,
    awaited_ns: Ints,
    finished: Records,
    receivers: Ints,
    frames: Records,
    motion: Floats,
    since_ns: int,
) -> bool:
    """Return whether the rows were long enough. If not, do it all again with longer ones."""
    latest = np.full(len(motion), -1)
    read = 0
    for each in finished:
        stations = receivers[read : read + each["count"]]
        read += each["count"]
        beacon = frames[each["frame"] & (len(frames) - 1)]
        if beacon["control"] or each["fate"] != SENT:
            continue
        for station in stations:
            latest[station] = each["frame"]
        sender = beacon["station"]
        awaited_ns[sender] = 0
        row = listeners[sender]
        count = 0
        for listener in row[: counts[sender]]:
            if latest[listener["station"]] != each["frame"] and listener["heard_ns"] > each["end_ns"] - _MEMORY_NS:
                row[count] = listener
                count += 1
        counts[sender] = count
        elapsed_s = (beacon["generated_ns"] - since_ns) / S
        for station in stations:
            dx = motion[station, 0] + motion[station, 2] * elapsed_s - beacon["x"]
            dy = motion[station, 1] + motion[station, 3] * elapsed_s - beacon["y"]
            if dx * dx + dy * dy <= _RANGE_M**2:
                if count == len(row):
                    return False
                row[count]["station"] = station
                row[count]["heard_ns"] = each["end_ns"]
                count += 1
        counts[sender] = count
    return True


@kernel
def _heard(listeners: Records, counts: Ints, now_ns: int) -> Ints:
    """By station, the senders that it counts."""
    senders = np.zeros(len(counts), np.int64)
    for sender in range(len(counts)):
        for listener in listeners[sender, : counts[sender]]:
            senders[listener["station"]] += listener["heard_ns"] > now_ns - _MEMORY_NS
    return senders


class Density:
    """Each vehicle's smoothed count of the neighbours that it has heard, whether or not their beacons verify.

    A real vehicle has listened and sent before it appears on the map. So ours takes the true count until it has had
    the time to hear everybody, and starts to smooth from the first count of its own. Likewise its neighbours count it
    while they await its first beacon.
    """

    def __init__(self, world: World) -> None:
        self._world = world
        self.smoothed: Floats = np.zeros(0)  # by station
        self._listened_ns: Ints = np.zeros(0, np.int64)  # from when each has a count of its own
        self._awaited_ns: Ints = np.zeros(0, np.int64)  # until when each counts without having sent
        self._listeners = np.zeros((0, 32), _LISTENER)
        self._counts: Ints = np.zeros(0, np.int64)
        self._updated_ns = world.now_ns

    def join(self, stations: Ints) -> None:
        world = self._world
        self.smoothed = grown(self.smoothed, stations.max() + 1)
        self._listened_ns = grown(self._listened_ns, len(self.smoothed))
        self._awaited_ns = grown(self._awaited_ns, len(self.smoothed))
        self._listeners = grown(self._listeners, len(self.smoothed))
        self._counts = grown(self._counts, len(self.smoothed))
        self._listened_ns[stations] = max(world.now_ns, world.span.present_ns) + _MEMORY_NS
        self._awaited_ns[stations] = world.now_ns + _AWAITED_NS
        self.smoothed[stations] = self.true_counts(stations, world.fleet.active)

    def hear(self, progress: list[Progress]) -> None:
        """At the end of a window, with all that the radio did in it."""
        world = self._world
        fleet = world.fleet
        for part in progress:
            heard = (part.finished, part.receivers, world.frames.table, fleet.motion, fleet.since_ns)
            while not _hear(self._listeners, self._counts, self._awaited_ns, *heard):
                self._listeners = grown(self._listeners, self._listeners.shape[1] + 1, axis=1)
        if world.now_ns < self._updated_ns + CONTROL_NS:
            return
        stations = fleet.active
        counts = _heard(self._listeners, self._counts, world.now_ns)[stations]
        counts += self.true_counts(stations, stations[world.now_ns < self._awaited_ns[stations]])
        listened_ns = self._listened_ns[stations]
        if (new := world.now_ns < listened_ns).any():
            counts[new] = self.true_counts(stations[new], stations)
        kept = (1 - _WEIGHT) ** ((world.now_ns - self._updated_ns) / CONTROL_NS) * (self._updated_ns >= listened_ns)
        self.smoothed[stations] = counts + kept * (self.smoothed[stations] - counts)
        self._updated_ns = world.now_ns

    def true_counts(self, stations: Ints, among: Ints) -> Ints:
        """For each of `stations`, how many others of `among` are within range now."""
        fleet = self._world.fleet
        now_ns = self._world.now_ns
        counts = within_range(fleet.positions(stations, now_ns), fleet.positions(among, now_ns), _RANGE_M)
        counts -= np.isin(stations, among)
        return counts
