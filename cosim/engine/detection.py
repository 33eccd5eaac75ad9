"""Shows a detector what receivers have accepted, scores its flags against the truth, and has them reported."""

from typing import Any

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, joined
from cosim.base.errors import RunError
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.attackers import Attackers
from cosim.engine.mistakes import named
from cosim.engine.reports import Reports
from cosim.engine.strengths import Strengths
from cosim.engine.world import World
from cosim.plugins import Detector
from cosim.plugins.detector import heard_dtype
from cosim.radio.interface import Progress
from cosim.records.fixes import Fixes
from cosim.records.frames import CLAIMS
from cosim.records.outcomes import RECEPTION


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
        stations = receptions["station"]
        judging = ~self._attackers.among(stations) if self._everywhere else stations < self._world.fleet.rsus
        self._accepted.append(receptions.compress(judging & (receptions["outcome"] == Verdict.ACCEPTED)))

    def close_window(self, progress: list[Progress], start_ns: int) -> None:
        world = self._world
        self._strengths.note(progress, start_ns)
        receptions = joined(self._accepted, RECEPTION)
        self._accepted = []
        if not len(receptions):
            return
        # The order in which verifiers hand them out depends on the execution.
        receptions = receptions.take(np.lexsort((receptions["frame"], receptions["done_ns"], receptions["station"])))
        beacons = world.frames[receptions["frame"]]
        flags: Any = np.asarray(self._detector.judge(self._as_heard(receptions, beacons)))
        if flags.shape != receptions.shape or flags.dtype != bool:
            raise RunError(named(self._detector, "judge", "has to return True or False for each row"))
        self._score(flags[beacons["measured"]], beacons["lie"][beacons["measured"]])
        self.saw_insiders |= bool((beacons["lie"] & beacons["measured"] & ~beacons["forged"]).any())
        self._reports.make(receptions.compress(flags & (beacons["generated_ns"] < world.span.end_ns)))

    def _as_heard(self, receptions: Records, beacons: Records) -> Records:
        world = self._world
        stations: Ints = receptions["station"].astype(np.int64)
        heard = np.zeros(len(receptions), self._dtype)
        heard["receiver"] = stations
        heard["at_rsu"] = stations < world.fleet.rsus
        own_fixes = world.fleet.positions(stations, receptions["start_ns"]) + self._fixes.errors_m(stations)
        heard["receiver_x"], heard["receiver_y"] = own_fixes.T
        heard["time_s"] = receptions["done_ns"] / S
        heard["sent_s"] = beacons["stamp_ns"] / S
        for claim in CLAIMS:
            heard[claim.removeprefix("claimed_")] = beacons[claim]
        heard["rssi_dbm"] = self._strengths.of(receptions)
        heard["name"], heard["ring"] = world.names_on(beacons)
        return heard

    def _score(self, flags: Flags, lies: Flags) -> None:
        cases = self._world.recorder.cases
        cases.flagged += int(flags.sum())
        cases.lies_judged += int(lies.sum())
        cases.lies_flagged += int((flags & lies).sum())
