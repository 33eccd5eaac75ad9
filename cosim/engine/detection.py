"""Shows a detector what receivers have accepted, scores its flags against the truth, and reports them to the RSUs."""

from collections import deque
from functools import partial
from typing import Any

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags, Floats, Ints, Records, joined, kernel
from cosim.base.errors import RunError
from cosim.base.units import MS, S
from cosim.base.verdict import Verdict
from cosim.device.costs import most_overhead_bytes
from cosim.engine.attackers import Attackers
from cosim.engine.context import RunContext
from cosim.engine.world import World
from cosim.plugins import Detector
from cosim.plugins.detector import heard_dtype
from cosim.plugins.mistakes import named
from cosim.radio.interface import Progress
from cosim.records.fixes import Fixes
from cosim.records.frames import FRESHNESS_NS
from cosim.records.outcomes import RECEPTION

_ACCEPTED = int(Verdict.ACCEPTED)
_STATION_BITS = 20

_REPORT_EVERY_NS = 1 * S  # from one vehicle, at most
_SPREAD_NS = 50 * MS  # so that those who flag one beacon do not all send at once
_HEADER_BYTES = 16  # the time, and the reporter's position
# An RSU drops a report on an older beacon.
_OLDEST_NS = FRESHNESS_NS


class Strengths:
    """Signal strengths, kept from a frame's arrival until its verdict: each window's, sorted by frame and station."""

    def __init__(self) -> None:
        self._windows: deque[tuple[int, Ints, Floats]] = deque()  # the newest first

    def note(self, progress: list[Progress], start_ns: int) -> None:
        """Take the receptions of the window that began at `start_ns`."""
        while self._windows and self._windows[-1][0] < start_ns - FRESHNESS_NS:
            self._windows.pop()
        parts = [(part, part.rssi_dbm) for part in progress if part.rssi_dbm is not None and len(part.receivers)]
        if parts:
            keys = np.concatenate(
                [
                    np.repeat(part.finished["frame"], part.finished["count"]) << _STATION_BITS | part.receivers
                    for part, _ in parts
                ]
            )
            order = np.argsort(keys)
            rssi_dbm = np.concatenate([rssi_dbm for _, rssi_dbm in parts], dtype=np.float64)
            self._windows.appendleft((progress[-1].time_ns, keys[order], rssi_dbm[order]))

    def of(self, receptions: Records) -> Floats:
        """In dBm, or NaN where the radio gave none."""
        rssi_dbm = np.full(len(receptions), np.nan)
        if not self._windows:
            return rssi_dbm
        wanted = receptions["frame"] << _STATION_BITS | receptions["station"]
        left = np.arange(len(wanted))
        for _, keys, values in self._windows:
            places = np.searchsorted(keys, wanted[left]).clip(max=len(keys) - 1)
            found = keys[places] == wanted[left]
            rssi_dbm[left[found]] = values[places[found]]
            if not len(left := left[~found]):
                break
        return rssi_dbm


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
def _accepted_by(receptions: Records, judging: Flags) -> Records:
    """`judging` is by station, and may leave out the last."""
    accepted = np.empty(len(receptions), RECEPTION)
    count = 0
    for reception in receptions:
        if reception["station"] < len(judging) and judging[reception["station"]] and reception["outcome"] == _ACCEPTED:
            accepted[count] = reception
            count += 1
    return accepted[:count]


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
def _score(beacons: Records, flags: Flags) -> tuple[int, int, int, int]:
    """Of the measured ones: the flagged, the lies, the flagged lies, and the lies that their senders have signed."""
    flagged = lies = lies_flagged = insiders = 0
    for index, beacon in enumerate(beacons):
        if beacon["measured"]:
            flagged += int(flags[index])
            lies += int(beacon["lie"])
            lies_flagged += int(beacon["lie"] and flags[index])
            insiders += int(beacon["lie"] and not beacon["forged"])
    return flagged, lies, lies_flagged, insiders


class Detection:
    """The only way from the simulation to a detector. It hands over new arrays, and no object of the engine."""

    def __init__(self, world: World, detector: Detector, attackers: Attackers, fixes: Fixes, reports: Reports) -> None:
        self._world = world
        self._detector = detector
        self._attackers = attackers
        self._fixes = fixes
        self._reports = reports
        self._everywhere = world.settings.detector.at == "everywhere"
        self._dtype = heard_dtype(world.frames.names.shape[1])
        self._strengths = Strengths()
        self.saw_insiders = False  # lies that their senders signed; no detector is expected to tell a copy
        self._accepted: list[Records] = []

    def hear(self, receptions: Records) -> None:
        fleet = self._world.fleet
        stations = np.arange(fleet.stations_used if self._everywhere else fleet.rsus)
        self._accepted.append(_accepted_by(receptions, ~self._attackers.among(stations)))

    def close_window(self, progress: list[Progress], start_ns: int) -> None:
        world = self._world
        self._strengths.note(progress, start_ns)
        receptions = self._accepted[0] if len(self._accepted) == 1 else joined(self._accepted, RECEPTION)
        self._accepted = []
        if not len(receptions):
            return
        # The order in which verifiers hand them out depends on the execution.
        if not _is_in_order(receptions):
            receptions = receptions.take(np.lexsort([receptions[name] for name in ("frame", "done_ns", "station")]))
        beacons = world.frames[receptions["frame"]]
        flags: Any = np.asarray(self._detector.judge(self._as_heard(receptions, beacons)))
        if flags.shape != receptions.shape or flags.dtype != bool:
            raise RunError(named(self._detector, "judge", "has to return True or False for each row"))
        flagged, lies, lies_flagged, insiders = _score(beacons, flags.copy())
        cases = world.recorder.cases
        cases.flagged += flagged
        cases.lies_judged += lies
        cases.lies_flagged += lies_flagged
        self.saw_insiders |= insiders > 0
        self._reports.make(receptions.compress(flags & (beacons["generated_ns"] < world.span.end_ns)))

    def _as_heard(self, receptions: Records, beacons: Records) -> Records:
        world = self._world
        stations: Ints = receptions["station"].astype(np.int64)
        heard = np.zeros(len(receptions), self._dtype)
        own_fixes = world.fleet.positions(stations, receptions["start_ns"]) + self._fixes.errors_m(stations)
        _fill(heard, receptions, beacons, own_fixes, self._strengths.of(receptions), world.fleet.rsus)
        heard["name"], heard["ring"] = world.names_on(beacons)
        return heard
