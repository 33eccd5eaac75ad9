"""When each vehicle needs the exchange, and how it keeps at it: it finds an RSU, asks, backs off, and renews."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from cosim.base.arrays import Flags, Ints, Records, grown, kernel
from cosim.base.units import MS, NEVER, S
from cosim.plugins import ExchangeAttacker, Session, Status, Vehicle
from cosim.results.wording import MISSING_CREDENTIALS
from cosim.roadside.accounts import Accounts
from cosim.roadside.discovery import OUTSIDE, Announcements, Borders
from cosim.roadside.messages import Attempt, Need
from cosim.roadside.sessions import Parts, Sessions

_SPREAD_NS = 50 * MS  # so that those who hear one announcement do not all ask at once
_MOST_DOUBLINGS = 3
_TRIES_AT_ONE_RSU = 3
_ASK_AGAIN_NS = 2 * S  # after a refusal; up to twice this
_COLD_SHARE = 0.1  # from here on, a note is given
_IN_STEP_SHARE = 0.1  # so few who ask together can already make most of a lightly loaded RSU's queue
_LIGHT_LOAD = 0.5  # at which random arrivals would wait for half a service time
_PENDING = int(Status.PENDING)


@dataclass(eq=False, slots=True)
class _Obu:
    """One vehicle, while it holds a station."""

    vehicle: Vehicle
    station: int
    asks_from_ns: int
    need: Need | None = None  # while it is open
    was_served: bool = False
    due_ns: int = 0  # from then on it wants another grant
    plans: int = 0  # a timer of an earlier plan does nothing


@kernel
def _hold_back(beacons: Records, expires_ns: Ints, status: int) -> None:
    for beacon in beacons:
        is_own = beacon["status"] == _PENDING and not beacon["forged"]
        if is_own and beacon["generated_ns"] >= expires_ns[beacon["station"]]:
            beacon["status"] = status


class Needs:
    """The vehicles' side of a run's exchange. It is the `Owner` of their sessions."""

    def __init__(self, parts: Parts) -> None:
        self._context = context = parts.context
        self._exchange = parts.exchange
        self._books = parts.recorder.exchanges
        self._agenda = parts.agenda
        self._accounts = Accounts(parts)
        self.parts = parts
        self.borders = Borders(context)
        self.announcements = Announcements(parts)
        self.sessions = Sessions(parts, self)
        self.region_changes: Counter[int] = Counter()  # by vehicle number
        self.open_measured = 0
        self._obus: dict[int, _Obu] = {}
        self._expires_ns: Ints = np.zeros(1, np.int64)  # by station
        self._cold_share = 0.0  # of the vehicles, as the warm-up ends: still without the first grant of the run
        self._waited_for_announcement = 0
        context.at(context.span.start_ns, self._end_warmup)

    @property
    def reaction_ms(self) -> float:
        """The least work of a step that sends."""
        steps = self.parts.steps[:-1]
        batches_ms = [fixed_ms + 2 * each_ms for fixed_ms, each_ms in filter(None, (step.batch_ms for step in steps))]
        return min(*batches_ms, *(step.work_ms for step in steps if step.by != "authority"), NEVER)

    def join(self, stations: Sequence[int]) -> None:
        context = self._context
        self.borders.join(stations)
        self._expires_ns = grown(self._expires_ns, max(stations) + 1)
        is_served = "join" not in self._exchange.when or context.span.starts_warm(context.now_ns)
        past: list[Session] = []
        for station in stations:
            vehicle = context.vehicle(station)
            attacker = context.attacker(vehicle)
            asks_from_ns = attacker.asks_from_ns() if isinstance(attacker, ExchangeAttacker) else context.now_ns
            self.sessions.is_overheard |= isinstance(attacker, ExchangeAttacker)
            self._obus[station] = obu = _Obu(vehicle, station, asks_from_ns)
            self._expires_ns[station] = -NEVER
            self.announcements.forget(station)
            if is_served and asks_from_ns <= context.now_ns:
                past += self._history(obu)
        for session in sorted(past, key=lambda session: session.start_ns):
            announcement = self.announcements.make(session.rsu, session.region, session.start_ns)
            self.sessions.recall(self.sessions.attempt(session, None), announcement.content)
        for station in stations:
            if not self._obus[station].was_served:
                self._begin(self._obus[station], "join")

    def leave(self, station: int, outcome: str = "left") -> None:
        self._give_up(self._obus[station], outcome)
        del self._obus[station]
        self.borders.move(station, OUTSIDE)

    def finish(self) -> None:
        for station in sorted(self._obus):
            self.leave(station, "unfinished")
        self._accounts.write()

    def begin_window(self, end_ns: int) -> None:
        for time_ns, station, region in self.borders.crossings(end_ns):
            self._agenda.at(time_ns, partial(self._cross, self._obus[station], region))
        self.announcements.send_until(end_ns)

    def end_window(self) -> None:
        self._accounts.write()
        if self.parts.real:
            self.parts.real.end_window()

    def hold_back(self, beacons: Records) -> None:
        """Set the status of those whose senders have no grant."""
        _hold_back(beacons, self._expires_ns, int(self._exchange.without_grant))

    def may_sign(self, stations: Ints) -> Flags:
        return (self._context.now_ns < self._expires_ns[stations]) | (not self._exchange.needed_to_sign)

    def notes(self, summary: Mapping[str, Any]) -> Iterator[str]:
        exchange = self._exchange
        settings = self._context.settings
        exchanges = summary["exchanges"]
        beacons = summary["beacons"]
        if self._cold_share > _COLD_SHARE and (exchange.needed_to_sign or settings.run.warmup_s):
            silent = f", so beacons were lost to {MISSING_CREDENTIALS}" if exchange.needed_to_sign else ""
            uncounted = " Their exchanges are not among those measured." if settings.run.warmup_s else ""
            remedy = "Set run.start=warm, or check" if settings.run.start == "cold" else "Check"
            yield (
                f"{self._cold_share:.0%} of the vehicles were still waiting for their first {exchange.grant} when the "
                f"warm-up ended{silent}.{uncounted} {remedy} the RSUs' coverage."
            )
        elif 2 * beacons["unsent"][exchange.without_grant.name.lower()] > beacons["generated"]:
            yield (
                f"Most beacons were lost to {MISSING_CREDENTIALS}: their senders had no {exchange.grant}. Check the "
                "RSUs' coverage and load."
            )
        yield from self._books.notes(settings)
        delay = exchanges["delay_ms"]
        is_queued = exchanges["completed"] and 4 * delay["stages"]["rsu_queue"] > delay["mean"]
        waited = self._waited_for_announcement
        in_step = waited > _IN_STEP_SHARE * exchanges["begun"] and settings.exchange.announce_hz < 10
        if is_queued and in_step and summary["rsus"]["signer_load"]["max"] < _LIGHT_LOAD:
            yield (
                f"{delay['stages']['rsu_queue'] / delay['mean']:.0%} of the exchanges' delay is the RSUs' queue. In "
                f"{waited / exchanges['begun']:.0%} of them the vehicles had to wait for an announcement, and then "
                "asked together. See exchange.announce_hz."
            )

    # A need arises.

    def _cross(self, obu: _Obu, region: int) -> None:
        self.borders.move(obu.station, region)
        if not self._exchange.hears_ahead:
            self.announcements.forget(obu.station)
        if region != OUTSIDE:
            self.region_changes[obu.vehicle.number] += 1
            self._books.counts["region_changes"] += self._context.span.holds(self._agenda.now_ns)
        if "region" in self._exchange.when:
            self._begin(obu, "region")
        elif self._agenda.now_ns >= obu.due_ns:
            self._begin(obu, "renewal" if obu.was_served else "join")

    def _plan(self, obu: _Obu, time_ns: int, cause: str) -> None:
        obu.plans += 1
        if time_ns < NEVER:
            self._from(time_ns, partial(self._follow, obu, obu.plans, cause))

    def _from(self, time_ns: float, action: Callable[[], None]) -> None:
        """Set a timer for a plug-in's time, which may be past, or a float."""
        self._agenda.at(max(round(time_ns), self._agenda.now_ns), action)

    def _follow(self, obu: _Obu, plan: int, cause: str) -> None:
        if obu.plans == plan:
            self._begin(obu, cause)

    def _begin(self, obu: _Obu, cause: str) -> None:
        context = self._context
        now_ns = self._agenda.now_ns
        self._give_up(obu, "moved")
        obu.due_ns = min(obu.due_ns, now_ns)
        region = self.borders.regions.item(obu.station)
        if region == OUTSIDE or obu.asks_from_ns >= NEVER:
            return
        key = context.key("exchange", obu.vehicle.name, now_ns)
        counted = measured = context.span.holds(now_ns)
        if measured and context.span.area:
            counted = bool(context.span.covers(*context.positions(np.array([obu.station]), now_ns).T)[0])
        obu.need = need = Need(obu.vehicle, obu.station, region, cause, now_ns, measured, counted, key)
        self._books.counts["begun"] += need.counted
        self.open_measured += need.measured
        self._from(obu.asks_from_ns, partial(self._ask, need))

    # The vehicle asks.

    def _ask(self, need: Need) -> None:
        if not need.is_open:
            return
        now_ns = self._agenda.now_ns
        if self._context.pseudonyms.is_silent(need.station):
            pause_ns = _SPREAD_NS + need.rng.randrange(_SPREAD_NS)
            self._agenda.at(now_ns + pause_ns, partial(self._ask_after_pause, need, need.timeout_ns))
            return
        announcement = self.announcements.best(need.station, need.region, need.avoided)
        if announcement is None:
            self.announcements.listen(need.station, need.region, partial(self._heard_rsu, need))
            return
        if need.discovered_ns is None:
            need.discovered_ns = now_ns
        if not need.attempts:
            need.first_ns = now_ns
        need.attempts += 1
        need.rsu = announcement.station
        session = Session(need.vehicle, need.station, need.region, need.rsu, need.rng, need.start_ns, now_ns, now_ns)
        attempt = self.sessions.attempt(session, need)
        need.awaited.append(attempt)
        self.sessions.begin(attempt, announcement.content)

    def _heard_rsu(self, need: Need) -> None:
        now_ns = self._agenda.now_ns
        if need.discovered_ns is None:
            need.discovered_ns = now_ns
            self._waited_for_announcement += need.counted
        self._agenda.at(now_ns + need.rng.randrange(_SPREAD_NS), partial(self._ask_after_pause, need, need.timeout_ns))

    def _ask_after_pause(self, need: Need, timeout_ns: int) -> None:
        """Unless a late answer has taken the exchange further in the meantime."""
        if need.timeout_ns == timeout_ns:
            self._ask(need)

    def waits(self, need: Need, sent_ns: int, patience_ns: int) -> None:
        patience_ns <<= min(need.attempts - 1, _MOST_DOUBLINGS)
        need.timeout_ns = sent_ns + patience_ns + need.rng.randrange(patience_ns // 2)
        self.announcements.stop_listening(need.station, need.region)
        need.timer = self._agenda.at(need.timeout_ns, partial(self._time_out, need))

    def _time_out(self, need: Need) -> None:
        if need.timeout_ns == self._agenda.now_ns:
            if need.attempts % _TRIES_AT_ONE_RSU == 0:
                need.avoided = need.rsu
            self._ask(need)

    # The need ends.

    def holds(self, session: Session) -> None:
        assert session.expires_ns is not None
        self._obus[session.station].was_served = True
        self._expires_ns[session.station] = session.expires_ns

    def ends(self, need: Need, attempt: Attempt, done_ns: int) -> None:
        obu = self._obus[need.station]
        session = attempt.session
        need.rsu = session.rsu
        if session.refused:
            self._close(need, "refused", done_ns)
            self._plan(obu, done_ns + _ASK_AGAIN_NS + need.rng.randrange(_ASK_AGAIN_NS), "refusal")
            return
        self._close(need, "completed", done_ns, attempt)
        obu.due_ns = self._exchange.renewal_ns(session, done_ns)
        self._plan(obu, obu.due_ns, "renewal")

    def _give_up(self, obu: _Obu, outcome: str) -> None:
        obu.plans += 1
        if obu.need:
            self._close(obu.need, outcome, self._agenda.now_ns)

    def _close(self, need: Need, outcome: str, end_ns: int, completed: Attempt | None = None) -> None:
        need.is_open = False
        self._obus[need.station].need = None
        need.awaited = []
        if need.timer:
            self._agenda.forget(need.timer)
            need.timer = None
        self.open_measured -= need.measured
        self.announcements.stop_listening(need.station, need.region)
        self._accounts.close(need, outcome, end_ns, completed)

    # Before the run.

    def _history(self, obu: _Obu) -> list[Session]:
        """The exchanges that a vehicle had before it appeared."""
        context = self._context
        station = obu.station
        region = self.borders.regions.item(station)
        rsu = self.announcements.nearest(station, region if "join" in self._exchange.when else None)
        if rsu is None:
            return []
        rng = context.rng("warm", obu.vehicle.name)
        times_ns, obu.due_ns = self._exchange.history(station, rng)
        self._plan(obu, obu.due_ns, "renewal")
        region = context.layout.rsu_region.item(rsu)
        return [Session(obu.vehicle, station, region, rsu, rng, ns, ns, ns, is_past=True) for ns in times_ns]

    def _end_warmup(self) -> None:
        present_ns = self._context.span.present_ns
        needs = [obu.need for obu in self._obus.values() if obu.need and not obu.vehicle.attack]
        cold = sum(need.start_ns <= present_ns for need in needs)
        self._cold_share = cold / max(1, len(self._obus))
