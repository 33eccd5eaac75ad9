"""Beacons from their generation to the radio: congestion control, the protocol's say, and the signer's queue.

A window's beacons are planned ahead, in bulk. Where an exchange takes a vehicle's signer within the window, that
vehicle's later beacons are planned again, so no time is rounded to the window.
"""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, inner, kernel
from cosim.base.units import NEVER, S
from cosim.device.signers import Signers
from cosim.engine.attackers import Attackers
from cosim.engine.payloads import Payloads
from cosim.engine.pseudonyms import Pseudonyms
from cosim.engine.rate_control import RateControl, sidelink_of
from cosim.engine.schedule import Schedule, period_ns
from cosim.engine.world import World
from cosim.plugins import mistakes
from cosim.radio.congestion import Congestion
from cosim.radio.interface import BROADCAST, OUTGOING
from cosim.records.fixes import Fixes
from cosim.records.frames import FRAME, Status
from cosim.results.queue_trends import QueueTrend
from cosim.roadside.rsus import RsuSigners

_PENDING = int(Status.PENDING)  # NumPy is slow to convert an enum


class Senders:
    """Every station's sending side."""

    def __init__(self, world: World, attackers: Attackers, payloads: Payloads, pseudonyms: Pseudonyms) -> None:
        settings = world.settings
        self._world = world
        self._attackers = attackers
        self.payloads = payloads
        self.pseudonyms = pseudonyms
        self._prepare = mistakes.watched(world.protocol, "prepare")
        self._authorise = mistakes.watched(world.protocol, "authorise")
        self._size = settings.beacon.payload_bytes + world.costs.overhead_bytes
        self._sign_ns = settings.device.cost_ns(world.costs.sign_ms)
        self._airtime_ns = cache(world.radio.airtime_ns)
        usual_ns = self._airtime_ns(payloads.least_bytes + world.costs.overhead_bytes)
        self.congestion = Congestion(settings.radio.dcc, usual_ns, period_ns(settings))
        rate = RateControl(world, period_ns(settings)) if settings.beacon.rule == "sae-j2945" else None
        self.schedule = Schedule(settings, world.fleet, self.congestion, rate)
        self.signers = Signers()
        self.fixes = Fixes(settings.beacon.position_error_m, world.fleet.rsus)
        self.rsu_signers = RsuSigners(world.fleet.rsus, settings.device.rsu_cores, world.recorder.rsus)
        # Given beacons, it holds back those of vehicles that lack what an exchange grants.
        self.hold_back: Callable[[Records], None] | None = None
        self.queue_trends = [QueueTrend(name, world.span) for name in ("signers' queues", "RSUs' queues of requests")]
        self._planned: Records = np.zeros(0, FRAME)
        self._stations: Ints = np.zeros(0, np.int64)  # by planned row, until the window closes
        self._admitted = np.zeros(0, bool)  # by planned row: it got as far as the protocol
        self._wanted = np.zeros(0, bool)  # and past its `prepare`
        self._unprepared = np.zeros(0, bool)  # or held back before that, until a grant comes

    def join(self, stations: Sequence[int]) -> None:
        world = self._world
        world.frames.expect((S / self.schedule.intervals_ns(world.fleet.active)).sum())
        self.schedule.join(np.array(stations), world.keys("beacon", stations), world.now_ns)
        self.congestion.join(np.array(stations), world.now_ns, world.keys("gate", stations) / 2**63)
        self.payloads.join(np.array(stations))
        self.pseudonyms.join(stations)
        for station, key in zip(stations, world.keys("fix", stations).tolist(), strict=True):
            self.fixes.join(station, key)
            self.signers.join(station)

    def plan(self, end_ns: int) -> None:
        """Hand the radio every beacon that is generated before `end_ns`."""
        world = self._world
        self._change_pseudonyms()
        beacons = self._attackers.rewrite(self._generate(self.schedule.due(end_ns)), end_ns, self.payloads)
        world.frames.allocate(beacons, world.now_ns)
        world.frames.note_senders(beacons)
        self._planned = beacons
        self._stations = beacons["station"].copy()
        self._admitted = beacons["status"] == _PENDING
        if self.hold_back:
            self.hold_back(beacons)
        self._unprepared = self._admitted & (beacons["status"] != _PENDING)
        _show(self._prepare, beacons)
        self._wanted = (beacons["status"] == _PENDING) | self._unprepared
        world.recorder.tally.generated(beacons)
        world.radio.submit(self._outgoing(self._queue(np.flatnonzero(self._wanted))))

    def occupy(self, station: int, cost_ns: int, same_credentials: bool) -> int:
        """Give a station's signer another job now, and return when it is done. Its later beacons wait behind it."""
        world = self._world
        now_ns = world.agenda.now_ns
        if station < world.fleet.rsus:
            return self.rsu_signers.run(station, now_ns, cost_ns)
        behind_ns, next_ns = _signed_around(self._planned, self._stations, self._wanted, station, now_ns)
        done_ns = self.signers.run(station, now_ns, cost_ns, behind_ns)
        if next_ns < (done_ns if same_credentials else NEVER):
            places = _later(self._planned, self._stations, self._wanted, station, now_ns)
            before = self._outgoing(self._planned.take(places))
            after = self._outgoing(self._queue(places))
            if before.tolist() != after.tolist():
                world.radio.withdraw(before["frame"])
                world.radio.submit(after)
        return done_ns

    def backlog_ns(self, station: int) -> int:
        """How long a job for the station's signer would have to wait."""
        signers = self.rsu_signers if station < self._world.fleet.rsus else self.signers
        return max(0, signers.free_ns(station) - self._world.now_ns)

    def close_window(self) -> Records:
        """The window's beacons, now final. Those that are not `PENDING` were never signed."""
        planned = self._planned
        signed = planned["status"] == _PENDING
        self.signers.commit(self._stations[signed], planned["ready_ns"][signed])
        self.payloads.close_window(planned)
        self._world.frames.store(planned)
        if self.congestion.mode != "off":
            passed = planned[self._admitted & ~planned["hostile"]]
            airtimes_ns = np.array([self._airtime_ns(size) for size in passed["size"].tolist()], np.int64)
            self.congestion.charge(passed["station"], airtimes_ns * (passed["status"] == _PENDING))
        self._note_waits(signed & ~planned["hostile"])
        self._stations = self._stations[:0]
        return planned

    def _note_waits(self, signed: Flags) -> None:
        vehicles, rsus = self.queue_trends
        now_ns = self._world.now_ns
        waits_ns = self._planned["ready_ns"] - self._planned["generated_ns"] - self._sign_ns
        vehicles.add(self._stations[signed], waits_ns[signed], now_ns)
        stations, waits_ns = np.array(self.rsu_signers.waits, np.int64).reshape(-1, 2).T
        rsus.add(stations, waits_ns, now_ns)
        self.rsu_signers.waits.clear()

    def _change_pseudonyms(self) -> None:
        """Renew all that could link a new pseudonym to the last. Its certificate's timer restarts by itself."""
        world = self._world
        stations, draws = self.pseudonyms.decide()
        if not len(stations):
            return
        self.payloads.restart(stations)
        if world.settings.pseudonyms.renew_timer:
            firsts_ns = self.schedule.restart(stations, draws, world.now_ns)
            if sidelink := sidelink_of(world):
                sidelink.give_up_reservations(stations, firsts_ns)

    def _generate(self, due: Records) -> Records:
        world = self._world
        span = world.span
        stations = due["station"]
        times_ns = due["generated_ns"]
        beacons = np.zeros(len(due), FRAME)
        beacons["origin"] = -1
        beacons["station"] = stations
        beacons["vehicle"] = beacons["signer"] = world.fleet.holders[stations]
        beacons["generated_ns"] = beacons["stamp_ns"] = beacons["end_ns"] = times_ns
        x, y = world.fleet.positions(stations, times_ns).T
        speed, heading, acceleration = world.fleet.kinematics(stations, times_ns)
        for name, truth in {"x": x, "y": y, "speed": speed, "heading": heading, "acceleration": acceleration}.items():
            beacons[name] = beacons[f"claimed_{name}"] = truth
        self.fixes.blur(beacons)
        beacons["measured"] = (span.start_ns <= times_ns) & (times_ns < span.end_ns) & span.covers(x, y)
        beacons["size"] = self._size
        beacons["status"] = np.where(due["held"], Status.DCC, _PENDING)
        beacons["status"][self.pseudonyms.silent(stations) & ~due["held"]] = Status.SILENT
        self.payloads.compose(beacons)
        postponed = stations[due["postponed"] & beacons["measured"]]
        world.recorder.tally.postponed += int((~self._attackers.among(postponed)).sum())
        return beacons

    def _queue(self, places: Ints) -> Records:
        """Plan the signing of these rows of the window, and return them."""
        world = self._world
        beacons = self._planned.take(places)
        beacons["status"] = _PENDING
        if self.hold_back:
            self.hold_back(beacons)
            if len(late := np.flatnonzero(self._unprepared[places] & (beacons["status"] == _PENDING))):
                rows = beacons.take(late)
                self._prepare(rows)
                beacons.put(late, rows)
                self._unprepared[places[late]] = False
                self._wanted[places[late]] = rows["status"] == _PENDING
        _show(self._authorise, beacons)
        self.payloads.renew(beacons)
        self.signers.plan(beacons, self._sign_ns, world.settings.device.sign_queue)
        self._planned.put(places, beacons)
        return beacons

    def _outgoing(self, beacons: Records) -> Records:
        """Those that are signed, as the radio takes them."""
        rows = np.empty(len(beacons), OUTGOING)
        return rows[: _fill(rows, beacons, self.payloads.surplus(beacons))]


def _show(change: Callable[[Records], None], beacons: Records) -> None:
    """Let the protocol change the beacons that are to be signed with their senders' own credentials."""
    places = _own(beacons)
    if len(places) == len(beacons):
        change(beacons)
    else:
        own = beacons.take(places)
        change(own)
        beacons.put(places, own)


# Compiled loops over a window's planned beacons. An exchange needs a few rows of them, for which NumPy is slow.
# `stations` has each row's station, and `wanted` whether it is still to be signed once the protocol has prepared it.


@inner
def _places(stations: Ints, station: int) -> Ints:
    # Counting is vectorised, and most stations have one row.
    count = total = 0
    for place in range(len(stations)):
        count += stations[place] == station
        total += place * (stations[place] == station)
    return np.full(count, total) if count < 2 else np.flatnonzero(stations == station)


@kernel
def _signed_around(beacons: Records, stations: Ints, wanted: Flags, station: int, now_ns: int) -> tuple[int, int]:
    """When a station's beacons so far are signed, and when it generates the next, or `NEVER`."""
    signed_ns = 0
    next_ns = NEVER
    for place in _places(stations, station):
        beacon = beacons[place]
        if beacon["generated_ns"] > now_ns:
            if wanted[place]:
                next_ns = min(next_ns, beacon["generated_ns"])
        elif beacon["status"] == _PENDING:
            signed_ns = max(signed_ns, beacon["ready_ns"])
    return signed_ns, next_ns


@kernel
def _later(beacons: Records, stations: Ints, wanted: Flags, station: int, now_ns: int) -> Ints:
    """The places of those that it has yet to generate."""
    places = _places(stations, station)
    count = 0
    for place in places:
        places[count] = place
        count += wanted[place] and beacons[place]["generated_ns"] > now_ns
    return places[:count]


@kernel
def _own(beacons: Records) -> Ints:
    """The places of those that are to be signed with their senders' own credentials."""
    places = np.empty(len(beacons), np.int64)
    count = 0
    for place in range(len(beacons)):
        places[count] = place
        count += beacons[place]["status"] == _PENDING and not beacons[place]["forged"]
    return places[:count]


@kernel
def _fill(rows: Records, beacons: Records, surplus: Ints) -> int:
    count = 0
    for place, beacon in enumerate(beacons):
        row = rows[count]
        row["frame"] = beacon["frame"]
        row["station"] = beacon["station"]
        row["size"] = beacon["size"] + surplus[place]
        row["time_ns"] = beacon["ready_ns"]
        row["to"] = BROADCAST
        row["urgent"] = False
        row["counted"] = beacon["measured"] and not beacon["hostile"]
        count += beacon["status"] == _PENDING
    return count
