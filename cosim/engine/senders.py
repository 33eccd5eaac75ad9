"""Beacons from their generation to the radio: congestion control, the protocol's say, and the signer's queue.

A window's beacons are planned ahead, in bulk. Where an exchange takes a vehicle's signer within the window, that
vehicle's later beacons are planned again before the first is generated, so no time is rounded to the window.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, kernel
from cosim.base.units import NEVER, S
from cosim.device.signers import Signers
from cosim.engine.attackers import Attackers
from cosim.engine.payloads import Payloads, surplus
from cosim.engine.pseudonyms import Pseudonyms
from cosim.engine.rate_control import RateControl, sidelink_of
from cosim.engine.schedule import Schedule, period_ns
from cosim.engine.world import World
from cosim.plugins import mistakes
from cosim.radio.congestion import Congestion
from cosim.radio.interface import BROADCAST, OUTGOING
from cosim.records.fixes import Fixes
from cosim.records.frames import FRAME, Status, put_rows, rows_at
from cosim.results.queue_trends import QueueTrend
from cosim.roadside.rsus import RsuSigners

_PENDING = int(Status.PENDING)  # NumPy is slow to convert an enum
_DCC = int(Status.DCC)
_SILENT = int(Status.SILENT)


class _Rows(NamedTuple):
    """What is known of a window's planned rows until it closes."""

    first: Ints  # by station, its first row or -1
    following: Ints  # by row, its station's next or -1
    wanted: Flags  # by row: it is to be signed, as far as the protocol's `prepare` is concerned
    unprepared: Flags  # by row: it was held back before that, until a grant comes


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
        self._usual_payload_bytes = settings.beacon.payload_bytes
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
        self._rows = _Rows(*(np.zeros(0, kind) for kind in (np.int64, np.int64, bool, bool)))
        self._admitted = np.zeros(0, bool)  # by planned row: it got as far as the protocol
        # Another job has taken these stations' signers since their beacons were planned.
        self._outdated: set[int] = set()
        self._outdated_from_ns = NEVER
        self._plans_together = mistakes.is_shipped(world.protocol)  # Anybody else's may count on `authorise` at once.

    def join(self, stations: Sequence[int]) -> None:
        world = self._world
        world.frames.expect((S / self.schedule.intervals_ns(world.fleet.active)).sum())
        numbers = np.array(stations)
        self.schedule.join(numbers, world.keys("beacon", stations), world.now_ns)
        self.congestion.join(numbers, world.now_ns, world.keys("gate", stations) / 2**63)
        self.payloads.join(numbers)
        self.pseudonyms.join(stations)
        self.fixes.join(numbers, world.keys("fix", stations))
        self.signers.join(numbers)

    def plan(self, end_ns: int) -> None:
        """Hand the radio every beacon that is generated before `end_ns`."""
        world = self._world
        self._change_pseudonyms()
        beacons = self._attackers.rewrite(self._generate(self.schedule.due(end_ns)), end_ns, self.payloads)
        world.frames.allocate(beacons, world.now_ns)
        world.frames.note_senders(beacons)
        self._planned = beacons
        self._admitted = beacons["status"] == _PENDING
        if self.hold_back:
            self.hold_back(beacons)
        unprepared = self._admitted & (beacons["status"] != _PENDING)
        _show(self._prepare, beacons)
        wanted = (beacons["status"] == _PENDING) | unprepared
        self._rows = _Rows(*_chained(beacons, len(world.fleet.holders)), wanted, unprepared)
        world.recorder.tally.generated(beacons)
        (places,) = wanted.nonzero()
        world.radio.submit(self._queue(beacons if len(places) == len(beacons) else rows_at(beacons, places), places))

    def occupy(self, station: int, cost_ns: int, same_credentials: bool) -> int:
        """Give a station's signer another job now, and return when it is done. Its later beacons wait behind it."""
        world = self._world
        now_ns = world.agenda.now_ns
        if station < world.fleet.rsus:
            return self.rsu_signers.run(station, now_ns, cost_ns)
        first, following, wanted, _ = self._rows
        behind_ns, next_ns = _signed_around(self._planned, first, following, wanted, station, now_ns)
        done_ns = self.signers.run(station, now_ns, cost_ns, behind_ns)
        if next_ns < (done_ns if same_credentials else NEVER):
            self._outdated.add(station)
            if not self._plans_together:
                self._plan_again()
            elif next_ns - 1 < self._outdated_from_ns:
                self._outdated_from_ns = next_ns - 1
                world.agenda.at(next_ns - 1, self._plan_again)
        return done_ns

    def backlog_ns(self, station: int) -> int:
        """How long a job for the station's signer would have to wait."""
        signers = self.rsu_signers if station < self._world.fleet.rsus else self.signers
        return max(0, signers.free_ns(station) - self._world.now_ns)

    def close_window(self) -> Records:
        """The window's beacons, now final. Those that are not `PENDING` were never signed."""
        planned = self._planned
        self.signers.commit(planned)
        self.payloads.close_window(planned)
        self._world.frames.store(planned)
        if self.congestion.mode != "off":
            passed = planned[self._admitted & ~planned["hostile"]]
            airtimes_ns = np.array([self._airtime_ns(size) for size in passed["size"].tolist()], np.int64)
            self.congestion.charge(passed["station"], airtimes_ns * (passed["status"] == _PENDING))
        self._note_waits()
        self._rows = self._rows._replace(first=self._rows.first[:0])
        return planned

    def _plan_again(self) -> None:
        """The beacons that outdated stations have yet to generate. That can wait until just before the first."""
        if not self._outdated:
            return
        world = self._world
        first, following, wanted, _ = self._rows
        places = _later(self._planned, first, following, wanted, np.array(sorted(self._outdated)), world.now_ns)
        self._outdated.clear()
        self._outdated_from_ns = NEVER
        beacons = rows_at(self._planned, places)
        before = _outgoing(beacons, self._usual_payload_bytes)
        after = self._queue(beacons, places)
        if before.tobytes() != after.tobytes():
            world.radio.withdraw(before["frame"])
            world.radio.submit(after)

    def _note_waits(self) -> None:
        vehicles, rsus = self.queue_trends
        now_ns = self._world.now_ns
        vehicles.add(*_waits(self._planned, self._sign_ns), now_ns)
        rsus.add(*self.rsu_signers.take_waits(), now_ns)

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
        beacons = _blank(due, self.pseudonyms.silent(due["station"]), self._size, span.start_ns, span.end_ns)
        world.fleet.describe(beacons)
        self.fixes.blur(beacons)
        if span.area:
            beacons["measured"] &= span.covers(beacons["x"], beacons["y"])
        self.payloads.compose(beacons)
        if self.congestion.mode != "off":
            postponed = due["station"][due["postponed"] & beacons["measured"]]
            world.recorder.tally.postponed += int((~self._attackers.among(postponed)).sum())
        return beacons

    def _queue(self, beacons: Records, places: Ints) -> Records:
        """Plan the signing of these rows of the window. Return those that are signed, as the radio takes them."""
        _, _, wanted, unprepared = self._rows
        beacons["status"] = _PENDING
        if self.hold_back:
            self.hold_back(beacons)
            if len(late := _released(beacons, places, unprepared)):
                rows = rows_at(beacons, late)
                self._prepare(rows)
                put_rows(beacons, late, rows)
                wanted[places[late]] = rows["status"] == _PENDING
        _show(self._authorise, beacons)
        self.payloads.renew(beacons)
        self.signers.plan(beacons, self._sign_ns, self._world.settings.device.sign_queue)
        if beacons is not self._planned:
            put_rows(self._planned, places, beacons)
        return _outgoing(beacons, self._usual_payload_bytes)


def _show(change: Callable[[Records], None], beacons: Records) -> None:
    """Let the protocol change the beacons that are to be signed with their senders' own credentials."""
    places = _own(beacons)
    if len(places) == len(beacons):
        change(beacons)
    else:
        own = rows_at(beacons, places)
        change(own)
        put_rows(beacons, places, own)


# Compiled loops over a window's planned beacons. An exchange needs a few rows of them, for which NumPy is slow.
# Their other arrays are those of `_Rows`.


@kernel
def _blank(due: Records, silent: Flags, size: int, start_ns: int, end_ns: int) -> Records:
    """A beacon for each row of `DUE`, which says nothing yet."""
    beacons = np.zeros(len(due), FRAME)
    for place, beacon in enumerate(beacons):
        time_ns = due[place]["generated_ns"]
        beacon["origin"] = -1
        beacon["station"] = due[place]["station"]
        beacon["generated_ns"] = beacon["stamp_ns"] = beacon["end_ns"] = time_ns
        beacon["measured"] = start_ns <= time_ns < end_ns
        beacon["size"] = size
        beacon["status"] = _DCC if due[place]["held"] else _SILENT if silent[place] else _PENDING
    return beacons


@kernel
def _chained(beacons: Records, stations: int) -> tuple[Ints, Ints]:
    """`first` and `following`."""
    first = np.full(stations, -1)
    following = np.empty(len(beacons), np.int64)
    for place in range(len(beacons) - 1, -1, -1):
        following[place] = first[beacons[place]["station"]]
        first[beacons[place]["station"]] = place
    return first, following


@kernel
def _signed_around(
    beacons: Records, first: Ints, following: Ints, wanted: Flags, station: int, now_ns: int
) -> tuple[int, int]:
    """When a station's beacons so far are signed, and when it generates the next, or `NEVER`."""
    signed_ns = 0
    next_ns = NEVER
    place = first[station] if station < len(first) else -1
    while place >= 0:
        beacon = beacons[place]
        if beacon["generated_ns"] > now_ns:
            if wanted[place]:
                next_ns = min(next_ns, beacon["generated_ns"])
        elif beacon["status"] == _PENDING:
            signed_ns = max(signed_ns, beacon["ready_ns"])
        place = following[place]
    return signed_ns, next_ns


@kernel
def _later(beacons: Records, first: Ints, following: Ints, wanted: Flags, stations: Ints, now_ns: int) -> Ints:
    """The places of those that these stations have yet to generate."""
    places = []
    for station in stations:
        place = first[station]
        while place >= 0:
            if wanted[place] and beacons[place]["generated_ns"] > now_ns:
                places.append(place)
            place = following[place]
    return np.array(places)


@kernel
def _released(beacons: Records, places: Ints, unprepared: Flags) -> Ints:
    """Which of these rows were held back before `prepare`, and are no longer. They count as prepared from now on."""
    late = np.empty(len(places), np.int64)
    count = 0
    for index, place in enumerate(places):
        if unprepared[place] and beacons[index]["status"] == _PENDING:
            unprepared[place] = False
            late[count] = index
            count += 1
    return late[:count]


@kernel
def _waits(beacons: Records, sign_ns: int) -> tuple[Ints, Ints]:
    """The senders of the honest ones that are signed, and how long each waited for its signer."""
    stations = np.empty(len(beacons), np.int64)
    waits_ns = np.empty(len(beacons), np.int64)
    count = 0
    for beacon in beacons:
        stations[count] = beacon["station"]
        waits_ns[count] = beacon["ready_ns"] - beacon["generated_ns"] - sign_ns
        count += beacon["status"] == _PENDING and not beacon["hostile"]
    return stations[:count], waits_ns[:count]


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
def _outgoing(beacons: Records, usual_payload_bytes: int) -> Records:
    """Those that are signed, as the radio takes them."""
    rows = np.zeros(len(beacons), OUTGOING)
    count = 0
    for beacon in beacons:
        row = rows[count]
        row["frame"] = beacon["frame"]
        row["station"] = beacon["station"]
        row["size"] = beacon["size"] + surplus(beacon, usual_payload_bytes)
        row["time_ns"] = beacon["ready_ns"]
        row["to"] = BROADCAST
        row["counted"] = beacon["measured"] and not beacon["hostile"]
        count += beacon["status"] == _PENDING
    return rows[:count]
