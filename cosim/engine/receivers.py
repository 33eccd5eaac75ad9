"""Beacons from the end of their airtime to their verdict."""

from collections.abc import Callable, Sequence

import numpy as np

from cosim.base.arrays import Ints, Records, joined
from cosim.base.units import from_ms
from cosim.engine.attackers import Attackers
from cosim.engine.execution import Execution
from cosim.engine.fleet import Scene
from cosim.engine.schedule import period_ns
from cosim.engine.world import World
from cosim.plugins import Vehicle
from cosim.radio.interface import FINISHED, Progress
from cosim.records.frames import FRAME
from cosim.records.outcomes import BATCH
from cosim.results.queue_trends import QueueTrend


class Receivers:
    """Every station's receiving side. With an `execution`, verdicts come from real cryptography."""

    def __init__(self, world: World, attackers: Attackers, execution: Execution | None) -> None:
        self._world = world
        self._attackers = attackers
        self._execution = execution
        self._per_receiver = world.settings.security.execution == "per-receiver"
        self._verifiers = world.verifiers
        self.listeners: list[Callable[[Records], None]] = []
        self.queue_trends = [QueueTrend(name, world.span) for name in (*self._verifiers.queue_names, "radios' queues")]
        # Until then, a frame waits for the channel or for its subframe, and not behind its sender's last.
        self._access_ns = max(period_ns(world.settings), from_ms(world.settings.radio.scheduling_ms))
        self._reset(range(world.fleet.rsus))

    def join(self, stations: Sequence[int], holders: Ints) -> None:
        self._reset(stations)
        attackers = self._attackers
        hostile = attackers.among(np.array(stations)) if attackers.by_kind else np.zeros(len(stations), bool)
        hostile[hostile] = [attackers.at(station).sends_beacons for station in np.compress(hostile, stations)]
        self._world.recorder.awareness.join(stations, holders, hostile)

    def _reset(self, stations: Sequence[int]) -> None:
        self._world.frames.join(stations)
        self._world.recorder.tally.join(stations)
        self._verifiers.join(stations)

    def leave(self, station: int, vehicle: Vehicle, scene: Scene) -> None:
        recorder = self._world.recorder
        recorder.served(self._verifiers.leave(station, scene.now_ns), np.zeros(0, BATCH), scene.holders)
        recorder.leave(station, vehicle, scene.now_ns)

    def close_window(self, progress: list[Progress], unsigned: Records, scene: Scene) -> None:
        """Count what left the air in a window or was never signed, and run the verifiers up to its end."""
        world = self._world
        execution = self._execution
        aired, counts, receivers = self._beacons(progress)
        if execution and not self._per_receiver:
            aired["verdict"][counts > 0] = execution.verify_once(aired["frame"][counts > 0])
        beacons = joined((aired, unsigned), FRAME)
        counts = np.concatenate((counts, np.zeros(len(unsigned), np.int64)))
        bins = world.recorder.tally.finished(beacons, counts, receivers, scene.motion, scene.since_ns, scene.holders)
        world.frames.store(beacons)
        world.recorder.finished(beacons, counts, scene.now_ns)
        self._attackers.overhear(beacons, counts, receivers)

        if self._verifiers.policy.required and world.span.is_priming(scene.now_ns - 1):
            self._prime(beacons, counts, receivers, scene.now_ns)

        judge = execution.verify if execution and self._per_receiver else None
        for receptions, batches in self._verifiers.serve(
            beacons["frame"].copy(), counts, receivers, bins, scene.now_ns, judge
        ):
            world.recorder.served(receptions, batches, scene.holders)
            for listener in self.listeners:
                listener(receptions)
        world.recorder.awareness.sample(scene.motion, scene.since_ns, scene.holders, scene.now_ns)
        self._note_waits(aired, scene.now_ns)

    def _note_waits(self, aired: Records, now_ns: int) -> None:
        *verifiers, radios = self.queue_trends
        for trend, (stations, waits_ns) in zip(verifiers, self._verifiers.least_waits(), strict=True):
            trend.add(stations, waits_ns, now_ns)
        honest = ~aired["hostile"]
        waits_ns = (aired["start_ns"] - aired["ready_ns"])[honest]
        radios.add(aired["station"][honest], waits_ns * (waits_ns > self._access_ns), now_ns)

    def _prime(self, beacons: Records, counts: Ints, receivers: Ints, now_ns: int) -> None:
        """Vehicles that were there at the start, and hear each other now, have exchanged certificates long ago."""
        fleet = self._world.fleet
        span = self._world.span
        firsts_ns = np.array([*(vehicle.first_ns for vehicle in fleet.vehicles), span.begin_ns])  # the last, of RSUs
        later_ns = np.maximum(np.repeat(firsts_ns[beacons["vehicle"]], counts), firsts_ns[fleet.holders[receivers]])
        old = (later_ns <= span.present_ns) & (now_ns <= span.primed_by_ns(later_ns))
        old &= np.repeat(~beacons["hostile"], counts)
        self._verifiers.credentials.grant(np.repeat(beacons["credential"], counts)[old], receivers[old])

    def _beacons(self, progress: list[Progress]) -> tuple[Records, Ints, Ints]:
        finished = joined([part.finished for part in progress], FINISHED)
        receivers = np.concatenate([part.receivers for part in progress], dtype=np.int64)
        self._world.recorder.transmitted(finished)
        rows = self._world.frames[finished["frame"]]
        rows["status"] = finished["fate"]
        rows["start_ns"] = finished["start_ns"]
        rows["end_ns"] = finished["end_ns"]
        is_beacon = ~rows["control"]
        return (
            rows.compress(is_beacon),
            finished["count"][is_beacon],
            receivers[np.repeat(is_beacon, finished["count"])],
        )
