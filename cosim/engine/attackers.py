"""Puts the attackers' frames in place of their beacons, and counts what they achieve. Each kind is a plug-in."""

from collections.abc import Mapping, Sequence

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, grown, joined
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.payloads import Payloads
from cosim.engine.world import World
from cosim.plugins import Attacker, Context, mistakes
from cosim.records.frames import FRAME, FRESHNESS_NS, Status
from cosim.results.statistics import ratio

_HONEST = -1


class Attackers:
    """They strike when the measured time starts. Until then they behave, or if revoked, keep quiet."""

    def __init__(self, world: World, kinds: Mapping[str, type[Attacker]]) -> None:
        self._world = world
        self._classes = kinds
        self.by_kind: dict[str, Attacker] = {}
        self.notes: set[str] = set()
        self._kinds: Ints = np.full(world.fleet.rsus + 1, _HONEST)  # by station, its place in `by_kind`
        self._overheard: Ints = np.zeros(world.fleet.rsus + 1, np.int64)

    def start(self, context: Context) -> None:
        self.by_kind = {name: kind(context) for name, kind in self._classes.items()}

    def join(self, stations: Sequence[int]) -> None:
        self._kinds = grown(self._kinds, max(stations) + 1)
        self._overheard = grown(self._overheard, max(stations) + 1)
        self._kinds[stations] = _HONEST
        self._overheard[stations] = -1
        for station in stations:
            if kind := self._world.fleet.vehicle(station).attack:
                self._kinds[station] = list(self.by_kind).index(kind)
                self.by_kind[kind].join(station)

    def among(self, stations: Ints) -> Flags:
        hostile: Flags = self._kinds[stations] != _HONEST
        return hostile

    def at(self, station: int) -> Attacker:
        return list(self.by_kind.values())[int(self._kinds[station])]

    def overhear(self, beacons: Records, counts: Ints, receivers: Ints) -> None:
        if self.by_kind:
            heard = np.repeat(np.where(beacons["hostile"], -1, beacons["frame"]), counts)
            listening = self.among(receivers)
            np.maximum.at(self._overheard, receivers[listening], heard[listening])

    def rewrite(self, beacons: Records, end_ns: int, payloads: Payloads) -> Records:
        """A window's beacons, not yet numbered, with each attacker's frames where its own beacon stood."""
        if not self.by_kind:
            return beacons
        beacons["frame"] = np.arange(len(beacons))
        striking = beacons["generated_ns"] >= self._world.span.start_ns
        parts = []
        for place, attacker in enumerate(self.by_kind.values()):
            own = striking & (self._kinds[beacons["station"]] == place)
            if attacker.sends_beacons and own.any():
                beacons["hostile"] |= own
                parts.append(self._frames_of(attacker, beacons.compress(own), end_ns, payloads))
                payloads.conform(parts[-1], beacons)
        beacons = joined([beacons.compress(~beacons["hostile"]), *parts], FRAME)
        return beacons.take(np.argsort(beacons["frame"], kind="stable"))

    def note_lies(self, beacons: Records) -> None:
        """Start the clock at each liar's first false beacon."""
        if not self.by_kind:
            return
        world = self._world
        lies = beacons["lie"] & (beacons["status"] == Status.PENDING) & (beacons["generated_ns"] < world.span.end_ns)
        for vehicle, time_ns in beacons[["vehicle", "generated_ns"]][lies].tolist():
            if (case := world.recorder.cases.of(vehicle)).first_false_ns is None:
                case.first_false_ns = time_ns

    def _frames_of(self, attacker: Attacker, beacons: Records, end_ns: int, payloads: Payloads) -> Records:
        world = self._world
        last = self._overheard[beacons["station"]]
        overheard = world.frames[last]
        fresh = (last >= world.frames.oldest) & (overheard["stamp_ns"] >= beacons["generated_ns"] - FRESHNESS_NS // 2)
        overheard["size"] -= payloads.surplus(overheard)
        overheard[~fresh] = np.zeros(1, FRAME)
        overheard["frame"][~fresh] = -1
        beacons["lie"] = True
        given = beacons.copy()
        frames = attacker.rewrite(beacons, overheard)
        if not mistakes.is_shipped(attacker):
            mistakes.check_rewritten(attacker, given, frames, world.protocol)
            if (frames["generated_ns"] >= end_ns).any():
                fault = "delays frames past the end of their window, where they were sent instead, at most 100 ms late"
                self.notes.add(mistakes.as_note(attacker, "rewrite", fault))
        frames["generated_ns"] = frames["end_ns"] = np.minimum(frames["generated_ns"], end_ns - 1)
        frames["measured"] &= (world.span.start_ns <= frames["generated_ns"]) & (
            frames["generated_ns"] < world.span.end_ns
        )
        if not world.costs.authenticates:
            frames["verdict"] = Verdict.ACCEPTED
        return frames


class Impact:
    """Counts the identities that vehicles accept from an attacker, and notes when a revoked one is last believed."""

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
