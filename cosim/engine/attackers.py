"""Puts the attackers' frames in place of their beacons, and counts what they achieve. Each kind is a plug-in."""

from collections.abc import Mapping, Sequence

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, grown, joined, kernel, long_kernel
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.payloads import Payloads
from cosim.engine.world import World
from cosim.plugins import Attacker, Context, mistakes
from cosim.records.frames import FRAME, FRESHNESS_NS, Status, rows_at
from cosim.results.statistics import ratio

_HONEST = -1
_ACCEPTED = int(Verdict.ACCEPTED)
_REVOKED = int(Verdict.REVOKED)
_PENDING = int(Status.PENDING)  # NumPy is slow to convert an enum


@kernel
def _overhear(latest: Ints, beacons: Records, counts: Ints, receivers: Ints) -> None:
    """Note the latest honest beacon that each station has received."""
    last = 0
    for index, beacon in enumerate(beacons):
        last += counts[index]
        if not beacon["hostile"]:
            for station in receivers[last - counts[index] : last]:
                latest[station] = max(latest[station], beacon["frame"])


@kernel
def _strike(beacons: Records, kinds: Ints, kind: int, start_ns: int) -> Records:
    """Mark the beacons of one kind of attacker as hostile from `start_ns` on, and return a copy of those."""
    own = np.empty(len(beacons), FRAME)
    count = 0
    for beacon in beacons:
        if kinds[beacon["station"]] == kind and beacon["generated_ns"] >= start_ns:
            beacon["hostile"] = True
            own[count] = beacon
            count += 1
    return own[:count]


@kernel
def _last_heard(beacons: Records, latest: Ints, table: Records, oldest: int) -> Records:
    """For each beacon, the one that its sender has overheard if that is fresh, or else a blank row with `frame` -1."""
    overheard = np.zeros(len(beacons), FRAME)
    for index, beacon in enumerate(beacons):
        frame = latest[beacon["station"]]
        row = table[frame & (len(table) - 1)]
        if frame >= oldest and row["stamp_ns"] >= beacon["generated_ns"] - FRESHNESS_NS // 2:
            overheard[index] = row
        else:
            overheard[index]["frame"] = -1
    return overheard


@kernel
def _first_lies(beacons: Records, end_ns: int, has_lied: Flags) -> Ints:
    """The vehicle and the time of each signed lie before `end_ns` whose sender has not lied yet."""
    firsts = np.empty((len(beacons), 2), np.int64)
    count = 0
    for beacon in beacons:
        is_lie = beacon["lie"] and beacon["status"] == _PENDING and beacon["generated_ns"] < end_ns
        if is_lie and not has_lied[beacon["vehicle"]]:
            has_lied[beacon["vehicle"]] = True
            firsts[count, 0], firsts[count, 1] = beacon["vehicle"], beacon["generated_ns"]
            count += 1
    return firsts[:count]


class Attackers:
    """They strike when the measured time starts. Until then they behave, or if revoked, keep quiet."""

    def __init__(self, world: World, kinds: Mapping[str, type[Attacker]]) -> None:
        self._world = world
        self._classes = kinds
        self.by_kind: dict[str, Attacker] = {}
        self.notes: set[str] = set()
        self._kinds: Ints = np.full(world.fleet.rsus + 1, _HONEST)  # by station, its place in `by_kind`
        self._overheard: Ints = np.zeros(world.fleet.rsus + 1, np.int64)
        self._has_lied: Flags = np.zeros(0, bool)  # by vehicle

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
            _overhear(self._overheard, beacons, counts, receivers)

    def rewrite(self, beacons: Records, end_ns: int, payloads: Payloads) -> Records:
        """A window's beacons, not yet numbered, with each attacker's frames where its own beacon stood."""
        if not self.by_kind:
            return beacons
        beacons["frame"] = np.arange(len(beacons))
        parts = []
        for place, attacker in enumerate(self.by_kind.values()):
            if attacker.sends_beacons and len(own := _strike(beacons, self._kinds, place, self._world.span.start_ns)):
                parts.append(self._frames_of(attacker, own, end_ns, payloads))
                payloads.conform(parts[-1], beacons)
        if not parts:
            return beacons
        beacons = joined([rows_at(beacons, (~beacons["hostile"]).nonzero()[0]), *parts], FRAME)
        return rows_at(beacons, np.argsort(beacons["frame"], kind="stable"))

    def note_lies(self, beacons: Records) -> None:
        """Start the clock at each liar's first false beacon."""
        if not self.by_kind:
            return
        world = self._world
        self._has_lied = grown(self._has_lied, len(world.fleet.vehicles))
        for vehicle, time_ns in _first_lies(beacons, world.span.end_ns, self._has_lied).tolist():
            world.recorder.cases.of(vehicle).first_false_ns = time_ns

    def _frames_of(self, attacker: Attacker, beacons: Records, end_ns: int, payloads: Payloads) -> Records:
        world = self._world
        overheard = _last_heard(beacons, self._overheard, world.frames.table, world.frames.oldest)
        overheard["size"] -= payloads.surplus(overheard) * (overheard["frame"] >= 0)
        beacons["lie"] = True
        given = None if mistakes.is_shipped(attacker) else beacons.copy()
        frames = attacker.rewrite(beacons, overheard)
        if given is not None:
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


@long_kernel
def _believed(receptions: Records, table: Records, rsus: int, believed_ns: Ints, refused_ns: Ints) -> Ints:
    """The places of the attack frames that vehicles accept. This brings their senders' latest times up to date."""
    places = np.empty(len(receptions), np.int64)
    count = 0
    for place, reception in enumerate(receptions):
        frame = table[reception["frame"] & (len(table) - 1)]
        if frame["hostile"] and reception["station"] >= rsus:
            if reception["outcome"] == _ACCEPTED:
                believed_ns[frame["vehicle"]] = max(believed_ns[frame["vehicle"]], reception["done_ns"])
                places[count] = place
                count += 1
            elif reception["outcome"] == _REVOKED:
                refused_ns[frame["vehicle"]] = max(refused_ns[frame["vehicle"]], reception["done_ns"])
    return places[:count]


class Impact:
    """Counts the identities that vehicles accept from an attacker, and notes when a revoked one is last believed."""

    def __init__(self, world: World, attackers: Attackers) -> None:
        self._world = world
        self._attackers = attackers
        self._believed_ns: Ints = np.zeros(0, np.int64)  # by vehicle
        self._refused_ns: Ints = np.zeros(0, np.int64)
        self._identities: set[tuple[int, int, int, int]] = set()  # second, sender, receiver and copy

    def hear(self, receptions: Records) -> None:
        world = self._world
        self._believed_ns = grown(self._believed_ns, len(world.fleet.vehicles))
        self._refused_ns = grown(self._refused_ns, len(self._believed_ns))
        believed = _believed(receptions, world.frames.table, world.fleet.rsus, self._believed_ns, self._refused_ns)

        posing = [name for name, attacker in self._attackers.by_kind.items() if attacker.poses]
        if posing:
            senders = [vehicle.number for vehicle in world.fleet.vehicles if vehicle.attack in posing]
            receptions = receptions.take(believed)
            frames = world.frames[receptions["frame"]]
            rows = frames["measured"] & np.isin(frames["vehicle"], senders)
            seconds = (frames["generated_ns"] - world.span.start_ns) // S
            columns = (seconds, frames["vehicle"], receptions["station"], frames["copy"])
            self._identities.update(zip(*(column[rows].tolist() for column in columns), strict=True))

    def close(self) -> None:
        """A vehicle that still sends is silenced once nobody believes it any more."""
        cases = self._world.recorder.cases
        for vehicle in np.flatnonzero(self._refused_ns).tolist():
            case = cases.of(vehicle)
            silent_ns = max(self._believed_ns.item(vehicle), case.revoked_ns or 0)
            # For one round of the RSUs' broadcasts, so that a lull in reception does not count.
            if self._refused_ns[vehicle] - silent_ns >= S:
                case.silent_ns = silent_ns

    @property
    def identities(self) -> float | None:
        """The mean, over the seconds in which a vehicle accepted a posing attacker, of the identities that it took."""
        return ratio(len(self._identities), len({key[:3] for key in self._identities}))
