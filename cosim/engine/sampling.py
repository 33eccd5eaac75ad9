"""Who is on the road and in what state, for the results and for sumo-gui."""

import numpy as np

from cosim.base.arrays import Flags, Ints
from cosim.base.errors import RunError
from cosim.engine.attackers import Attackers
from cosim.engine.pseudonyms import Pseudonyms
from cosim.engine.world import World
from cosim.plugins.mistakes import named
from cosim.released import NO_GRANT
from cosim.results.recorder import STATES
from cosim.roadside.needs import Needs
from cosim.traffic import Traffic


class Sampling:
    """Looks at the vehicles between windows. `display` is the traffic, if somebody watches it."""

    def __init__(
        self,
        world: World,
        attackers: Attackers,
        pseudonyms: Pseudonyms,
        roadside: Needs | None,
        display: Traffic | None,
    ) -> None:
        self._world = world
        self._attackers = attackers
        self._pseudonyms = pseudonyms
        self._roadside = roadside
        self._display = display

    def after_step(self) -> None:
        if self._display:
            fleet = self._world.fleet
            names = [fleet.vehicle(station).name for station in fleet.active.tolist()]
            self._display.show(dict(zip(names, self._may_sign(fleet.active).tolist(), strict=True)))

    def before_window(self) -> None:
        world = self._world
        stations = world.fleet.active
        now_ns = world.now_ns
        if not world.span.holds(now_ns):
            return
        vehicles = world.fleet.holders[stations]
        world.recorder.on_road(vehicles)
        if (now_ns - world.span.start_ns) % world.span.bucket_ns:
            return
        cases = world.recorder.cases.by_vehicle.items()
        revoked = [vehicle for vehicle, case in cases if case.revoked_ns is not None and case.revoked_ns <= now_ns]
        silent = self._pseudonyms.silent(stations)
        states = np.select(
            [np.isin(vehicles, revoked), self._attackers.among(stations), silent, ~self._may_sign(stations)],
            [STATES.index(state) for state in ("revoked", "attacker", "silent", NO_GRANT)],
            STATES.index("sending"),
        )
        places = world.fleet.positions(stations, now_ns)
        speeds_m_s, _, _ = world.fleet.kinematics(stations, np.array(now_ns))
        world.background.do(world.recorder.positions, now_ns, stations, vehicles, places, states)
        world.background.do(world.recorder.traffic.sample, places, speeds_m_s)

    def _may_sign(self, stations: Ints) -> Flags:
        protocol = self._world.protocol
        flags = np.asarray(protocol.may_sign(stations), bool)
        if flags.shape != stations.shape:
            raise RunError(named(protocol, "may_sign", "has to return True or False for each station"))
        return flags & self._roadside.may_sign(stations) if self._roadside else flags
