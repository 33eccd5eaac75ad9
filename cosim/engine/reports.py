"""Misbehaviour reports, from a receiver's flag to the protocol's authorities."""

from functools import partial

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Ints, Records
from cosim.base.units import MS, S
from cosim.engine.context import RunContext
from cosim.engine.world import World
from cosim.records.frames import FRESHNESS_NS

_REPORT_EVERY_NS = 1 * S  # from one vehicle, at most
_SPREAD_NS = 50 * MS  # so that those who flag one beacon do not all send at once
_HEADER_BYTES = 16  # the time, and the reporter's position
# An RSU drops a report on an older beacon.
_OLDEST_NS = FRESHNESS_NS


class Reports:
    """An RSU passes its own on at once. A vehicle signs its report and sends it, for any RSU to pass on."""

    def __init__(self, world: World, context: RunContext) -> None:
        self._world = world
        self._context = context
        self._reported: set[int] = set()
        self._quiet_until_ns: dict[int, int] = {}  # by vehicle

    def make(self, flagged: Records) -> None:
        """Report these receptions."""
        world = self._world
        if not len(flagged) or not world.protocol.revokes:
            return
        self._reported = {frame for frame in self._reported if frame >= world.frames.oldest}
        at_rsu = flagged["station"] < world.fleet.rsus
        for done_ns, frame in sorted(flagged[["done_ns", "frame"]][at_rsu].tolist()):
            self._pass_on(frame, done_ns)

        # A vehicle with several to choose from picks at random, or one loud liar would hide the others.
        flagged = flagged[~at_rsu]
        key = streams.key(world.settings.run.seed, "reports")
        draws = streams.uniforms(key ^ flagged["station"].astype(np.int64) << 32, flagged["frame"].copy())
        order = np.argsort(draws, kind="stable")
        _, firsts = np.unique(flagged["station"][order], return_index=True)
        for station, frame, done_ns in flagged[["station", "frame", "done_ns"]][order[firsts]].tolist():
            vehicle = int(world.fleet.holders[station])
            if done_ns >= self._quiet_until_ns.get(vehicle, 0):
                self._quiet_until_ns[vehicle] = done_ns + _REPORT_EVERY_NS
                send_ns = max(done_ns, world.now_ns) + self._context.key("report", vehicle, frame) % _SPREAD_NS
                sent_ns = int(world.frames.table[frame & world.frames.mask]["end_ns"])
                world.agenda.at(send_ns, partial(self._send, station, vehicle, frame, sent_ns))

    def _send(self, station: int, vehicle: int, frame: int, sent_ns: int) -> None:
        """The report holds the beacon. Its own signature takes a beacon's time and bytes, and is not computed."""
        world = self._world
        context = self._context
        if world.fleet.holders[station] != vehicle or world.now_ns - sent_ns > _OLDEST_NS:
            return
        size = int(world.frames.table[frame & world.frames.mask]["size"])
        evidence = context.data(frame) if context.is_real else bytes(size)
        data = evidence + bytes(_HEADER_BYTES + world.costs.overhead_bytes + world.costs.certificate_bytes)
        ready_ns = context.occupy_signer(station, world.costs.sign_ms, same_credentials=True)
        measured = world.span.holds(world.now_ns)
        world.recorder.cases.reports_sent += measured
        context.send("report", station, ready_ns, data, partial(self._heard, frame, sent_ns), measured)

    def _heard(self, frame: int, sent_ns: int, receivers: Ints) -> None:
        now_ns = self._world.now_ns
        if (receivers < self._world.fleet.rsus).any() and now_ns - sent_ns <= _OLDEST_NS:
            self._pass_on(frame, now_ns)

    def _pass_on(self, frame: int, time_ns: int) -> None:
        if frame not in self._reported:
            self._reported.add(frame)
            self._world.recorder.cases.reports += 1
            self._context.report(frame, time_ns)
