"""Structures that exist for speed, each against the plain thing that it stands for."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cosim
from cosim.base import sorting
from cosim.base.agenda import Agenda
from cosim.base.units import MS, NEVER
from cosim.device import credentials
from cosim.device.credentials import FIRST_HEARD, TRUSTED, TimeToTrust
from cosim.device.verifiers import Verifiers
from cosim.engine import assembly
from cosim.engine.senders import Senders
from cosim.radio.builtin import state
from cosim.records.frames import FRAME, Frames, rows_at
from cosim.records.outcomes import RECEPTION
from tests.compiled import compiled
from tests.runs import assert_same_results

set_timer = compiled(state.set_timer)
order_of = compiled(sorting.order_of)


@given(st.lists(st.integers(-5, 5) | st.integers(-(2**62), 2**62), max_size=70))
def test_the_compiled_sort_is_numpys_stable_one(keys):
    keys = np.array(keys, np.int64)
    assert order_of(keys).tolist() == np.argsort(keys, kind="stable").tolist()


@given(st.lists(st.tuples(st.integers(0, 15), st.integers(0, 6) | st.just(state.OFF)), max_size=80))
def test_the_radios_next_timer_is_the_earliest_and_of_those_the_lowest_stations(settings):
    timers, keys = state.build_timers(16), {}
    for step, (station, key) in enumerate(settings):
        if step == 20:
            timers = state.build_timers(32, timers)
        set_timer(timers, station, key)
        keys[station] = key
        first_key, first = min((key, station) for station, key in keys.items())
        assert timers[0][1, 0] == first_key
        assert first_key == state.OFF or (timers[0][1, 1], state.timer_of(timers, first)) == (first, first_key)


@given(st.lists(st.tuples(st.integers(0, 40), st.integers(0, 12)), max_size=40))
def test_timers_fire_by_time_and_then_in_the_order_set_however_far_ahead(steps):
    agenda, planned, fired = Agenda(0), [], []
    for number, (ahead, on) in enumerate(steps):
        planned.append((agenda.now_ns + ahead**2 * MS, number))
        agenda.at(planned[-1][0], lambda number=number: fired.append((agenda.now_ns, number)))
        assert agenda.next_ns == min(set(planned) - set(fired))[0]
        agenda.move_to(agenda.now_ns + on**2 * MS)
        assert fired == sorted(timer for timer in planned if timer[0] < agenda.now_ns)
    agenda.move_to(NEVER)
    assert (fired, agenda.next_ns) == (sorted(planned), NEVER)


@given(st.lists(st.tuples(st.integers(0, 40), st.booleans()), max_size=40))
def test_forgetting_a_timer_spares_a_far_one_and_touches_no_other(timers):
    agenda, fired = Agenda(0), []
    for number, (ahead, forgotten) in enumerate(timers):
        timer = agenda.at(ahead**2 * MS, lambda number=number: fired.append(number))
        if forgotten:
            agenda.forget(timer)
    kept = sorted((ahead, number) for number, (ahead, forgotten) in enumerate(timers) if not forgotten)
    assert agenda.next_ns == (kept[0][0] ** 2 * MS if kept else NEVER)
    agenda.move_to(NEVER)
    assert fired == [number for _, number in kept]


_JAM = {"security.execution": "modelled", "run.warmup_s": 0, "run.duration_s": 2, "run.start": "cold"}
_JAM |= {"output.report": False, "output.receptions": True, "detector.kind": "none", "attack.kind": "none"}


@pytest.mark.parametrize(
    "changes",
    [
        {"ring.lifetime_s": 1, "device.slowdown": 6},
        {"security.scheme": "ring-certified", "beacon.format": "cam", "device.rsu_cores": 8, "beacon.rate_hz": 25},
        {"radio.model": "lte-v2x", "beacon.rate_hz": 20},
    ],
)
def test_planning_outdated_beacons_together_is_planning_each_at_once(tmp_path, monkeypatch, changes):
    scenario, sizes = cosim.load("jam").set(_JAM | changes), []
    plan_again, start = Senders._plan_again, Senders.__init__
    monkeypatch.setattr(Senders, "_plan_again", lambda self: (sizes.append(len(self._outdated)), plan_again(self)))
    together = cosim.run(scenario, tmp_path / "together")
    assert max(sizes) > 1

    def one_by_one(self, *arguments):
        start(self, *arguments)
        self._plans_together = False

    sizes.clear()
    monkeypatch.setattr(Senders, "__init__", one_by_one)
    assert_same_results(together, cosim.run(scenario, tmp_path / "at once"))
    assert set(sizes) == {1}


def test_verifiers_that_rest_after_the_last_measured_beacon_change_no_result(tmp_path, monkeypatch):
    # With its RSUs this far apart, some exchanges stay open and keep the run going.
    sparse = {"regions.size_m": 3000, "regions.rsu_range_m": 3000}
    scenario, served = cosim.load("highway").set(_JAM | sparse | {"output.receptions": False}), []
    serve = Verifiers.serve
    monkeypatch.setattr(Verifiers, "serve", lambda *arguments: (served.append(1), serve(*arguments))[1])
    resting = cosim.run(scenario, tmp_path / "resting")
    windows = len(served)
    monkeypatch.setattr(assembly, "_verifiers_are_in_the_loop", lambda _setup: True)
    assert_same_results(resting, cosim.run(scenario, tmp_path / "working"))
    assert len(served) - windows > windows


_MEETING = st.tuples(st.integers(1, 2), st.integers(0, 2), st.integers(0, FIRST_HEARD | TRUSTED), st.booleans())


@given(st.lists(_MEETING, max_size=40), st.integers(0, 5))
def test_the_time_to_trust_is_that_of_a_book_of_open_pairs(meetings, at_once):
    frames, trust = Frames(0, replays=False), TimeToTrust(rsus=1)
    since, heard, waits = {}, 0, []
    usual, credentials._MEETINGS_AT_ONCE = credentials._MEETINGS_AT_ONCE, at_once
    try:
        for time_ms, (sender, station, reached, measured) in enumerate(meetings):
            beacon, reception = np.zeros(1, FRAME), np.zeros(1, RECEPTION)
            beacon["credential"], beacon["measured"], beacon["end_ns"] = 2 * sender, measured, time_ms * MS
            frames.allocate(beacon, 0)
            reception["frame"], reception["station"] = beacon["frame"], station
            reception["done_ns"] = (time_ms + 1) * MS
            trust.note(reception, np.array([reached], np.int8), frames)
            if station and reached & FIRST_HEARD:
                heard += measured
                since[sender, station] = time_ms if measured else None
            if reached & TRUSTED and (began_ms := since.pop((sender, station), None)) is not None:
                waits.append(time_ms + 1 - began_ms)
    finally:
        credentials._MEETINGS_AT_ONCE = usual
    summary = trust.summary()
    assert (summary["neighbours_heard"], summary["trusted"]) == (heard, len(waits))
    assert summary["trust_ms"]["p50"] == (sorted(waits)[(len(waits) - 1) // 2] if waits else None)


def test_a_kernel_returns_its_modules_own_dtype():
    assert rows_at(np.zeros(2, FRAME), np.array([1])).dtype is FRAME
