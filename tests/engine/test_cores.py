"""A run's threads: what they are given is done in order, and no result depends on how many there are."""

import threading
import time

import pytest

import cosim
from cosim.base.background import Background, Team, cores
from cosim.base.compiled import CompilerWaits
from cosim.device import verifiers
from cosim.engine import loop
from cosim.plugins import Attacker
from tests.runs import assert_balanced, assert_same_results

CITY = {"security.execution": "modelled", "run.warmup_s": 0.5, "run.duration_s": 2, "traffic.equipped": 0.5}
CITY |= {"output.report": False, "output.receptions": True}
ATTACKED = {"attack.kind": "false-position+sybil+replay+flood", "attack.share": 0.2, "attack.burst": 2}


class Crowded(Attacker):
    """Lies by a column of the overheard beacon that the books fill in."""

    def rewrite(self, beacons, overheard):
        beacons["claimed_x"] += overheard["neighbours"]
        return beacons


@pytest.fixture
def sharing(monkeypatch):
    """Even a small run uses all its threads. Gives the names of those that have served a queue."""
    monkeypatch.setattr(loop, "_VEHICLES_FOR_A_THREAD", 0)
    monkeypatch.setattr(verifiers, "_LEAST_TO_SHARE", 1)
    names = set()
    serve = verifiers.Verifiers._serve

    def named(*arguments):
        names.add(threading.current_thread().name)
        time.sleep(0.0002)  # so that the caller does not take back every part
        serve(*arguments)

    monkeypatch.setattr(verifiers.Verifiers, "_serve", named)
    return names


@pytest.mark.parametrize(
    ("changes", "attackers"),
    [
        ({"security.scheme": "ring", "verify.queue": 4, "device.slowdown": 8}, []),
        ({"security.scheme": "ring", "verify.queue": 4, "device.slowdown": 8, "output.receptions": False}, []),
        ({"security.scheme": "ring", **ATTACKED, "attack.kind": "replay+request-flood"}, []),
        ({"security.scheme": "ecdsa", **ATTACKED, "detector.kind": "plausibility", "detector.at": "everywhere"}, []),
        ({"security.scheme": "ring-certified", "run.start": "warm", "verify.order": "newest", **ATTACKED}, []),
        ({"security.scheme": "ecdsa", "attack.share": 0.2}, [Crowded]),
    ],
    ids=[
        "full queues",
        "behind the loop",
        "replays",
        "certificates and reports",
        "strangers' queues",
        "an attacker of one's own",
    ],
)
def test_every_table_is_the_same_on_any_number_of_threads(sharing, tmp_path, changes, attackers):
    scenario = cosim.load("city").set(CITY | changes)
    alone, *others = (
        cosim.run(scenario.set({"workers.count": count}), tmp_path / str(count), attackers=attackers)
        for count in (1, 2, 5)
    )
    assert_balanced(alone.summary)
    assert alone.summary["receptions"]["accepted"] > 1000
    assert any(name.startswith("cosim-team") for name in sharing)
    for other in others:
        assert_same_results(alone, other)
    if attackers:
        beacons = alone.table("beacons").to_pylist()
        assert any(row["claimed_x_m"] > row["x_m"] + 0.5 for row in beacons if row["attack"])


def test_work_keeps_its_order_when_a_thread_stops_paying():
    background, done = Background(threaded=True), []
    background.do(lambda: (time.sleep(0.02), done.append("first")))
    background.pays = False
    background.do(done.append, "second")
    assert done == ["first", "second"]
    background.close()


def test_the_background_begins_at_a_hand_over_and_passes_a_fault_on():
    background, begun = Background(threaded=True), threading.Event()
    background.do(begun.set)
    assert not begun.wait(0.02)
    background.hand_over()
    assert begun.wait(10)
    background.do(lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        background.close()


def test_a_team_does_each_part_once_and_passes_a_fault_on():
    team, done = Team(3), []
    team.share([lambda part=part: done.append(part) for part in range(20)])
    assert sorted(done) == list(range(20))
    with pytest.raises(ZeroDivisionError):
        team.share([lambda: time.sleep(0.01), lambda: 1 / 0])
    team.close()


@pytest.mark.parametrize(("limit", "most"), [("50000 100000", 1), ("max 100000", None), ("", None), (None, None)])
def test_a_containers_quota_limits_the_cores(tmp_path, monkeypatch, limit, most):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(64), raising=False)
    if limit is not None:
        (tmp_path / "cpu.max").write_text(limit)
    assert cores(tmp_path / "cpu.max") == (most or 64)


def test_compiling_in_another_thread_is_lost_only_while_this_one_stands_still(monkeypatch):
    clocks = {"wall": 0, "worked": 0}
    monkeypatch.setattr(time, "perf_counter", lambda: clocks["wall"])
    monkeypatch.setattr(time, "clock_gettime", lambda _: clocks["worked"])
    waits = CompilerWaits()

    def at(wall, worked, event, elsewhere):
        clocks.update(wall=wall, worked=worked)
        other = threading.Thread(target=event, args=[None])
        (other.start(), other.join()) if elsewhere else event(None)

    at(1, 1, waits.on_start, elsewhere=False)
    at(3, 3, waits.on_end, elsewhere=False)
    at(10, 10, waits.on_start, elsewhere=True)
    at(15, 14, waits.on_end, elsewhere=True)
    assert waits.seconds == 2 + 1
