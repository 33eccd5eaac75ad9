"""The loop: SUMO's steps, cut into windows, within which the radio and the protocol's timers take turns."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cosim.base.arrays import Records
from cosim.base.errors import RunError
from cosim.base.units import NEVER, S
from cosim.engine.attackers import Attackers, Impact
from cosim.engine.channel_load import ChannelLoad
from cosim.engine.control import ControlFrames
from cosim.engine.detection import Detection
from cosim.engine.execution import Execution
from cosim.engine.hook import Inbox
from cosim.engine.receivers import Receivers
from cosim.engine.sampling import Sampling
from cosim.engine.senders import Senders
from cosim.engine.world import World
from cosim.plugins import mistakes
from cosim.radio.interface import Progress
from cosim.records.frames import Status, rows_at
from cosim.roadside.needs import Needs
from cosim.traffic import Snapshot, Traffic

# After the measured time, the traffic goes on for this long at most, and open exchanges are followed.
TAIL_NS = 3 * S
# Far beyond what the slowest signer's queue can hold: a beacon that is still missing has been lost by a fault.
_LONGEST_TAIL_NS = 86_400 * S
# With fewer, a window's kernels are so short that two threads would lose more by waiting for the GIL than they gain.
_VEHICLES_FOR_A_THREAD = 300
_PENDING = int(Status.PENDING)  # NumPy is slow to convert an enum


@dataclass(frozen=True)
class Simulation:
    """The engine's parts, and the order in which they act."""

    world: World
    traffic: Traffic
    attackers: Attackers
    senders: Senders
    control: ControlFrames
    roadside: Needs | None
    receivers: Receivers
    load: ChannelLoad
    detection: Detection | None
    impact: Impact
    execution: Execution | None
    inbox: Inbox | None
    sampling: Sampling

    def windows(self, before: Snapshot | None) -> Iterator[None]:
        """Run from the traffic's first snapshot until all that is measured has ended, pausing after each window."""
        world = self.world
        while not self._over():
            after = self.traffic.step() if before else None
            if before and after:
                self._join(world.fleet.move(before, after, world.now_ns, self._leave))
            else:
                world.background.catch_up()
                world.span.cut(world.now_ns)
                world.fleet.halt(world.now_ns)
            world.background.pays = len(world.fleet.active) >= _VEHICLES_FOR_A_THREAD
            world.radio.place(world.fleet.on_air(world.now_ns))
            self.sampling.after_step()
            while world.now_ns < (after.time_ns if after else NEVER) and not self._over():
                self._window(min(self._next_boundary_ns(), after.time_ns if after else NEVER))
                yield
            if self.inbox and after and after.time_ns <= world.span.end_ns:
                self.inbox.deliver()
            before = after

    def finish(self) -> None:
        """Close the books of the vehicles that are still on the road."""
        world = self.world
        world.span.cut(world.now_ns)
        if self.roadside:
            self.roadside.finish()
        world.protocol.finish()
        self.impact.close()
        for station in world.fleet.active[world.fleet.holders[world.fleet.active] >= 0].tolist():
            world.recorder.leave(station, world.fleet.vehicle(station), world.now_ns)

    def _window(self, end_ns: int) -> None:
        """Plan the beacons, let the time pass, and then sign, verify and judge what was sent."""
        world = self.world
        start_ns = world.now_ns
        self.sampling.before_window()
        world.protocol.before_window(end_ns)
        self.senders.plan(end_ns)
        if self.roadside:
            self.roadside.begin_window(end_ns)
        world.background.hand_over()  # now, since the radio's loop leaves it the GIL
        progress = self._take_turns(end_ns)
        if self.roadside:
            self.roadside.end_window()
        beacons = self.senders.close_window()
        signed = beacons["status"] == _PENDING
        if self.execution:
            self.execution.sign(beacons.compress(signed))
        world.frames.make_room(2 * len(beacons), end_ns)  # now, when the background has least to catch up on
        self.receivers.close_window(progress, rows_at(beacons, (~signed).nonzero()[0]))
        self.load.read(start_ns)
        self.senders.schedule.hear(progress)
        self.attackers.note_lies(beacons)
        self._after_window(beacons)
        if self.detection:
            self.detection.report()

    def _take_turns(self, end_ns: int) -> list[Progress]:
        """The radio runs ahead for as long as nothing new can reach it, and the clock follows.

        At one instant, frames that end come before timers.
        """
        world = self.world
        agenda = world.agenda
        lead_ns = self._lead_ns
        progress = []
        agenda.fire_due()
        self.control.submit()
        while agenda.now_ns < end_ns:
            reached = world.radio.advance(min(end_ns, agenda.next_ns + lead_ns), lead_ns)
            progress.append(reached)
            self.control.deliver(reached)
            agenda.move_to(reached.time_ns)
            agenda.fire_due()
            self.control.submit()
        return progress

    @cached_property
    def _after_window(self) -> Callable[[Records], None]:
        return mistakes.watched(self.world.protocol, "after_window")

    @cached_property
    def _lead_ns(self) -> int:
        """The least time from an event to a frame that it causes or changes. An attacker needs none."""
        world = self.world
        if self.attackers.by_kind:
            return 0
        steps_ms = self.roadside.reaction_ms if self.roadside else math.inf
        return world.settings.device.cost_ns(min(mistakes.reaction_ms(world.protocol), world.costs.sign_ms, steps_ms))

    def _next_boundary_ns(self) -> int:
        """Windows end on a grid from the start of the measured time, at its end, and where the protocol asks."""
        world = self.world
        now_ns = world.now_ns
        window_ns = min(self.load.window_ns, world.verifiers.policy.longest_window_ns)
        tick_ns = now_ns + window_ns - (now_ns - world.span.start_ns) % window_ns
        asked_ns = mistakes.window_end_ns(world.protocol)
        return math.ceil(min(time_ns for time_ns in (tick_ns, world.span.end_ns, asked_ns) if time_ns > now_ns))

    def _over(self) -> bool:
        world = self.world
        tail_ns = world.now_ns - world.span.end_ns
        if tail_ns < 0:
            return world.span.end_ns == world.span.start_ns
        if tail_ns > _LONGEST_TAIL_NS:
            raise RunError(f"the books do not balance: {world.recorder.tally.unfinished} beacons never ended")
        exchanging = self.roadside and self.roadside.open_measured
        if (self.control.measured_on_air or exchanging or world.protocol.pending()) and tail_ns < TAIL_NS:
            return False
        world.background.catch_up()
        return not world.recorder.tally.unfinished

    def _join(self, stations: list[int]) -> None:
        if stations:
            self.attackers.join(stations)
            self.senders.join(stations)
            self.load.join(stations)
            self.world.recorder.tally.pace(stations, self.senders.schedule.intervals_ns(np.array(stations)))
            self.receivers.join(stations)
        self.world.protocol.join(stations)
        if stations and self.roadside:
            self.roadside.join(stations)

    def _leave(self, station: int) -> None:
        world = self.world
        self.receivers.leave(station)
        if self.roadside:
            self.roadside.leave(station)
        if not mistakes.is_shipped(world.protocol):
            world.background.catch_up()  # It may read the vehicle's counts.
        world.protocol.leave(station)
