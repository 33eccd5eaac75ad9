"""Shows a detector what receivers have accepted, scores its flags against the truth, and reports them to the RSUs."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags, Floats, Ints, Records, grown, joined, kernel
from cosim.base.errors import RunError
from cosim.base.units import MS, S
from cosim.base.verdict import Verdict
from cosim.device.costs import most_overhead_bytes
from cosim.engine.attackers import Attackers
from cosim.engine.context import RunContext
from cosim.engine.senses import Senses
from cosim.engine.world import World
from cosim.plugins import Detector
from cosim.plugins.detector import heard_dtype
from cosim.plugins.mistakes import named
from cosim.records.frames import FRESHNESS_NS
from cosim.records.outcomes import RECEPTION

_ACCEPTED = int(Verdict.ACCEPTED)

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
        self._oldest = 0  # of the frames that may be among those
        self._quiet_until_ns: dict[int, int] = {}  # by vehicle

    def make(self, flagged: Records) -> None:
        """Report these receptions."""
        world = self._world
        if not len(flagged) or not world.protocol.revokes:
            return
        if self._oldest < world.frames.oldest:
            self._oldest = world.frames.oldest
            self._reported = {frame for frame in self._reported if frame >= self._oldest}
        at_rsu = flagged["station"] < world.fleet.rsus
        own = zip(flagged["done_ns"][at_rsu].tolist(), flagged["frame"][at_rsu].tolist(), strict=True)
        for done_ns, frame in sorted(own):
            self._pass_on(frame, done_ns)
        if at_rsu.all():
            return

        # A vehicle with several to choose from takes one at random, or one loud liar would hide the others.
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
        if context.pseudonyms.is_silent(station):
            return
        size = int(world.frames.table[frame & world.frames.mask]["size"])
        evidence = context.data(frame) if context.is_real else bytes(size)
        data = evidence + bytes(_HEADER_BYTES + most_overhead_bytes(world.costs))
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


@kernel
def _accepted_by(receptions: Records, judging: Flags) -> tuple[Records, Ints]:
    """Those receptions, and their places. `judging` is by station, and may leave out the last."""
    accepted = np.empty(len(receptions), RECEPTION)
    places = np.empty(len(receptions), np.int64)
    count = 0
    for place, reception in enumerate(receptions):
        if reception["station"] < len(judging) and judging[reception["station"]] and reception["outcome"] == _ACCEPTED:
            accepted[count] = reception
            places[count] = place
            count += 1
    return accepted[:count], places[:count]


@kernel
def _is_in_order(receptions: Records) -> bool:
    """By station, and then strictly by the time of their verdicts, as they mostly are without batches."""
    for index in range(1, len(receptions)):
        before, after = receptions[index - 1], receptions[index]
        if before["station"] > after["station"]:
            return False
        if before["station"] == after["station"] and before["done_ns"] >= after["done_ns"]:
            return False
    return True


@kernel
def _fill(rows: Records, receptions: Records, beacons: Records, own_fixes: Floats, rssi_dbm: Floats, rsus: int) -> None:
    """All that a detector is shown, but for the names."""
    for index, heard in enumerate(rows):
        beacon = beacons[index]
        heard["receiver"] = receptions[index]["station"]
        heard["at_rsu"] = receptions[index]["station"] < rsus
        heard["receiver_x"] = own_fixes[index, 0]
        heard["receiver_y"] = own_fixes[index, 1]
        heard["time_s"] = receptions[index]["done_ns"] / S
        heard["sent_s"] = beacon["stamp_ns"] / S
        heard["x"] = beacon["claimed_x"]
        heard["y"] = beacon["claimed_y"]
        heard["speed"] = beacon["claimed_speed"]
        heard["heading"] = beacon["claimed_heading"]
        heard["acceleration"] = beacon["claimed_acceleration"]
        heard["rssi_dbm"] = rssi_dbm[index]


@kernel
def _score(beacons: Records, flags: Flags, counts: Ints) -> bool:
    """Count the measured ones, as `Cases.judged` has them. Returns whether a lie was signed by its own sender."""
    saw_insider = False
    for index, beacon in enumerate(beacons):
        if beacon["measured"]:
            counts[beacon["vehicle"], int(beacon["lie"]), int(flags[index])] += 1
            saw_insider |= beacon["lie"] and not beacon["forged"]
    return saw_insider


class Detection:
    """The only way from the simulation to a detector. It hands over new arrays, and no object of the engine."""

    def __init__(
        self, world: World, detector: Detector, attackers: Attackers, senses: Senses, reports: Reports
    ) -> None:
        self._world = world
        self._detector = detector
        self._attackers = attackers
        self._senses = senses
        self._reports = reports
        self._everywhere = world.settings.detector.at == "everywhere"
        self._dtype = heard_dtype(world.frames.names.shape[1])
        self.saw_insiders = False  # lies that their senders signed; no detector is expected to tell a copy
        self._to_report: Records = np.zeros(0, RECEPTION)

    def judge(self, served: Sequence[Records]) -> tuple[Ints, Flags]:
        """Take a window's receptions. Returns the places of the judged ones, counted end to end, and their flags."""
        world = self._world
        stations = np.arange(world.fleet.stations_used if self._everywhere else world.fleet.rsus)
        everything = served[0] if len(served) == 1 else joined(served, RECEPTION)
        receptions, places = _accepted_by(everything, ~self._attackers.among(stations))
        if not len(receptions):
            return places, np.zeros(0, bool)
        # The order in which verifiers hand them out depends on the execution.
        if not _is_in_order(receptions):
            order = np.lexsort([receptions[name] for name in ("frame", "done_ns", "station")])
            receptions, places = receptions.take(order), places[order]
        beacons = world.frames[receptions["frame"]]
        flags: Any = np.array(self._detector.judge(self._as_heard(receptions, beacons)))
        if flags.shape != receptions.shape or flags.dtype != bool:
            raise RunError(named(self._detector, "judge", "has to return True or False for each row"))
        cases = world.recorder.cases
        cases.judged = grown(cases.judged, len(world.fleet.vehicles))
        self.saw_insiders |= _score(beacons, flags, cases.judged)
        self._to_report = receptions.compress(flags & (beacons["generated_ns"] < world.span.end_ns))
        return places, flags

    def report(self) -> None:
        """Report what was flagged in the window that has just ended."""
        flagged, self._to_report = self._to_report, self._to_report[:0]
        self._reports.make(flagged)

    def _as_heard(self, receptions: Records, beacons: Records) -> Records:
        world = self._world
        heard = np.zeros(len(receptions), self._dtype)
        rssi_dbm = self._senses.rssi_dbm(receptions) if self._detector.reads_rssi else np.full(len(heard), np.nan)
        _fill(heard, receptions, beacons, self._senses.places(receptions), rssi_dbm, world.fleet.rsus)
        heard["name"], heard["ring"] = world.names_on(beacons)
        return heard
