"""What attackers' frames achieve at the vehicles that receive them."""

import numpy as np

from cosim.base.arrays import Records
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.attackers import Attackers
from cosim.engine.world import World
from cosim.results.statistics import ratio


class Impact:
    """Counts the identities that a sender gets accepted, and notes when a revoked one is last believed."""

    def __init__(self, world: World, attackers: Attackers) -> None:
        self._world = world
        self._attackers = attackers
        self._believed_ns: dict[int, int] = {}  # by vehicle
        self._refused_ns: dict[int, int] = {}
        self._identities: set[tuple[int, int, int, int]] = set()  # second, sender, receiver and copy

    def hear(self, receptions: Records) -> None:
        world = self._world
        table = world.frames.table
        hostile = table["hostile"][receptions["frame"] & world.frames.mask]
        receptions = receptions.compress(hostile & (receptions["station"] >= world.fleet.rsus))
        frames = world.frames[receptions["frame"]]
        accepted = receptions["outcome"] == Verdict.ACCEPTED
        for latest_ns, rows in (
            (self._believed_ns, accepted),
            (self._refused_ns, receptions["outcome"] == Verdict.REVOKED),
        ):
            for vehicle in np.unique(frames["vehicle"][rows]).tolist():
                done_ns = int(receptions["done_ns"][rows & (frames["vehicle"] == vehicle)].max())
                latest_ns[vehicle] = max(done_ns, latest_ns.get(vehicle, 0))

        posing = [name for name, attacker in self._attackers.by_kind.items() if attacker.poses]
        if posing:
            senders = [vehicle.number for vehicle in world.fleet.vehicles if vehicle.attack in posing]
            rows = accepted & frames["measured"] & np.isin(frames["vehicle"], senders)
            seconds = (frames["generated_ns"] - world.span.start_ns) // S
            columns = (seconds, frames["vehicle"], receptions["station"], frames["copy"])
            self._identities.update(zip(*(column[rows].tolist() for column in columns), strict=True))

    def close(self) -> None:
        """A vehicle that still sends is silenced once nobody believes it any more."""
        cases = self._world.recorder.cases
        for vehicle, refused_ns in self._refused_ns.items():
            case = cases.of(vehicle)
            silent_ns = max(self._believed_ns.get(vehicle, 0), case.revoked_ns or 0)
            # For one round of the RSUs' broadcasts, so that a lull in reception does not count.
            if refused_ns - silent_ns >= S:
                case.silent_ns = silent_ns

    @property
    def identities(self) -> float | None:
        """The mean, over the seconds in which a vehicle accepted a posing attacker, of the identities that it took."""
        return ratio(len(self._identities), len({key[:3] for key in self._identities}))
