"""Beacons from the end of their airtime to their verdict, and on into the books.

The books never act on the run, so they are kept in the background. The verifiers join them there unless somebody
answers what they accept, with a certificate, an attack frame, a report or a hook, or each reception is stored.
"""

from collections.abc import Callable, Sequence

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, joined, kernel, long_kernel
from cosim.base.background import Background
from cosim.base.units import from_ms
from cosim.engine.attackers import Attackers
from cosim.engine.execution import Execution
from cosim.engine.fleet import Scene
from cosim.engine.schedule import period_ns
from cosim.engine.senses import Senses
from cosim.engine.world import World
from cosim.plugins import Vehicle
from cosim.radio.interface import FINISHED, Progress
from cosim.records.frames import FRAME
from cosim.records.outcomes import BATCH, RECEPTION
from cosim.results.queue_trends import QueueTrend


@long_kernel
def _beacons_among(finished: Records, receivers: Ints, table: Records) -> tuple[Records, Ints, Ints]:
    """The finished frames that are beacons, how many stations have received each, and which. `receivers` is spoilt."""
    beacons = np.empty(len(finished), FRAME)
    counts = np.empty(len(finished), np.int64)
    found = kept = read = 0
    for each in finished:
        beacons[found] = table[each["frame"] & (len(table) - 1)]
        beacon = beacons[found]
        if not beacon["control"]:
            beacon["status"] = each["fate"]
            beacon["start_ns"] = each["start_ns"]
            beacon["end_ns"] = each["end_ns"]
            counts[found] = each["count"]
            for index in range(each["count"] if kept < read else 0):
                receivers[kept + index] = receivers[read + index]
            found += 1
            kept += each["count"]
        read += each["count"]
    return beacons[:found], counts[:found], receivers[:kept]


@kernel
def _radio_waits(aired: Records, access_ns: int) -> tuple[Ints, Ints]:
    """The honest senders, and their waits for the channel if those were longer than `access_ns`."""
    stations = np.empty(len(aired), np.int64)
    waits_ns = np.empty(len(aired), np.int64)
    count = 0
    for beacon in aired:
        wait_ns = beacon["start_ns"] - beacon["ready_ns"]
        stations[count] = beacon["station"]
        waits_ns[count] = wait_ns * (wait_ns > access_ns)
        count += not beacon["hostile"]
    return stations[:count], waits_ns[:count]


@kernel
def _old_neighbours(
    beacons: Records, counts: Ints, receivers: Ints, holders: Ints, was_there: Flags, is_meeting: Flags
) -> tuple[Ints, Ints]:
    """Certificates and their receivers, where both vehicles were there and one is still meeting its neighbours."""
    credentials = np.empty_like(receivers)
    stations = np.empty_like(receivers)
    count = last = 0
    for index, beacon in enumerate(beacons):
        last += counts[index]
        sender = beacon["vehicle"]
        for station in receivers[last - counts[index] : last]:
            credentials[count] = beacon["credential"]
            stations[count] = station
            is_old = was_there[sender] and was_there[holders[station]] and not beacon["hostile"]
            count += is_old and (is_meeting[sender] or is_meeting[holders[station]])
    return credentials[:count], stations[:count]


class Receivers:
    """Every station's receiving side. With an `execution`, verdicts come from real cryptography.

    `is_own` says that all the run's plug-ins are the project's.
    """

    def __init__(
        self, world: World, attackers: Attackers, execution: Execution | None, in_loop: bool, is_own: bool
    ) -> None:
        self._world = world
        self._attackers = attackers
        self._execution = execution
        self._per_receiver = world.settings.security.execution == "per-receiver"
        self._verifiers = world.verifiers
        self._in_loop = in_loop
        at_once = Background(threaded=False)
        self._verifying, self._books = (at_once, world.background) if in_loop else (world.background, at_once)
        self._neighbours = self._books if is_own else at_once  # Anybody else may read that column of the frames.
        # Both are shown the receptions: those who answer, before the loop goes on, and those who count, with the books.
        self.listeners: list[Callable[[Records], None]] = []
        self.counters: list[Callable[[Records], None]] = []
        self.judge: Callable[[Sequence[Records]], tuple[Ints, Flags]] | None = None  # the detector
        self.senses: Senses
        self.queue_trends = [QueueTrend(name, world.span) for name in (*self._verifiers.queue_names, "radios' queues")]
        # Until then, a frame waits for the channel or for its subframe, and not behind its sender's last.
        self._access_ns = max(period_ns(world.settings), from_ms(world.settings.radio.scheduling_ms))
        self._reset(range(world.fleet.rsus))
        world.recorder.tally.join(range(world.fleet.rsus))

    def join(self, stations: Sequence[int]) -> None:
        world = self._world
        attackers = self._attackers
        hostile = attackers.among(np.array(stations))
        hostile[hostile] = [attackers.at(station).sends_beacons for station in np.compress(hostile, stations)]
        self._verifying.do(self._reset, stations)
        world.background.do(world.recorder.join, stations, world.fleet.holders, hostile)

    def leave(self, station: int) -> None:
        fleet = self._world.fleet
        self._verifying.do(self._leave, station, fleet.vehicle(station), fleet.scene(self._world.now_ns))

    def close_window(self, progress: list[Progress], unsigned: Records) -> None:
        """Run the verifiers up to now, and count what has left the air in this window or was never signed."""
        self._verifying.do(self._verify, progress, unsigned, self._world.fleet.scene(self._world.now_ns))

    # The verifiers.

    def _reset(self, stations: Sequence[int]) -> None:
        self._world.frames.join(stations)
        self._verifiers.join(stations)

    def _leave(self, station: int, vehicle: Vehicle, scene: Scene) -> None:
        dropped = self._verifiers.leave(station, scene.now_ns)
        self._books.do(self._book_leaving, station, vehicle, dropped, scene)
        self._store([dropped], scene)

    def _verify(self, progress: list[Progress], unsigned: Records, scene: Scene) -> None:
        world = self._world
        execution = self._execution
        self.senses.note(progress)
        finished = joined([part.finished for part in progress], FINISHED)
        receivers = np.concatenate([part.receivers for part in progress], dtype=np.int64)
        aired, counts, receivers = _beacons_among(finished, receivers, world.frames.table)
        if execution and not self._per_receiver:
            aired["verdict"][counts > 0] = execution.verify_once(aired.compress(counts > 0))
        beacons = aired
        if len(unsigned):
            beacons = joined((aired, unsigned), FRAME)
            counts = np.concatenate((counts, np.zeros(len(unsigned), np.int64)))
        world.frames.store(beacons)
        tally = world.recorder.tally
        if not self._in_loop and scene.now_ns > world.span.end_ns and not tally.unfinished:
            world.recorder.transmitted(finished)  # The run goes on only for its exchanges, and no verdict can matter.
            return
        self._neighbours.do(tally.around, beacons, scene.motion, scene.since_ns, scene.holders)
        bins = tally.bins(beacons, counts, receivers, scene.motion, scene.since_ns, scene.holders)
        self._attackers.overhear(beacons, counts, receivers)
        if self._verifiers.policy.required and world.span.is_priming(scene.now_ns - 1):
            self._prime(beacons, counts, receivers, scene.now_ns)

        verify = execution.verify if execution and self._per_receiver else None
        served = list(self._verifiers.serve(beacons["frame"].copy(), counts, receivers, bins, scene.now_ns, verify))
        heard = [receptions for receptions, _ in served]
        for listener in self.listeners:
            for receptions in heard:
                listener(receptions)
        self._store(heard, scene, self.judge(heard) if self.judge else None)
        waits = [*self._verifiers.least_waits(), _radio_waits(aired, self._access_ns)]
        self._books.do(self._book_window, finished, beacons, counts, receivers, served, waits, scene)

    def _store(self, heard: Sequence[Records], scene: Scene, judged: tuple[Ints, Flags] | None = None) -> None:
        """Add to the table `receptions`, if there is one. `judged` is what the detector returned."""
        recorder = self._world.recorder
        if "receptions" not in recorder.tables:
            return
        receptions = joined(heard, RECEPTION)
        flags = np.full(len(receptions), -1)
        if judged:
            flags[judged[0]] = judged[1]
        sensed = np.column_stack((self.senses.places(receptions), self.senses.rssi_dbm(receptions)))
        self._books.do(recorder.store_receptions, receptions, scene.holders, sensed, flags)

    def _prime(self, beacons: Records, counts: Ints, receivers: Ints, now_ns: int) -> None:
        """Vehicles that were there at the start, and hear each other now, have exchanged certificates long ago."""
        fleet = self._world.fleet
        span = self._world.span
        firsts_ns = np.array([vehicle.first_ns for vehicle in fleet.vehicles] + [span.begin_ns])  # the last, of RSUs
        was_there = firsts_ns <= span.present_ns
        is_meeting = now_ns <= span.primed_by_ns(firsts_ns)
        pairs = _old_neighbours(beacons, counts, receivers, fleet.holders, was_there, is_meeting)
        self._verifiers.credentials.grant(*pairs)

    # The books.

    def _book_leaving(self, station: int, vehicle: Vehicle, dropped: Records, scene: Scene) -> None:
        recorder = self._world.recorder
        recorder.served(dropped, np.zeros(0, BATCH))
        recorder.leave(station, vehicle, scene.now_ns)

    def _book_window(
        self,
        finished: Records,
        beacons: Records,
        counts: Ints,
        receivers: Ints,
        served: list[tuple[Records, Records]],
        waits: list[tuple[Ints, Ints]],
        scene: Scene,
    ) -> None:
        recorder = self._world.recorder
        recorder.transmitted(finished)
        recorder.finished(beacons, counts, receivers, scene.now_ns)
        for receptions, batches in served:
            recorder.served(receptions, batches)
            for counter in self.counters:
                counter(receptions)
        recorder.awareness.sample(scene.motion, scene.since_ns, scene.holders, scene.now_ns)
        for trend, (stations, waits_ns) in zip(self.queue_trends, waits, strict=True):
            trend.add(stations, waits_ns, scene.now_ns)
