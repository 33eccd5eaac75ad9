"""The benchmark's instruments. Its ratios depend on the machine, so no test holds them to their targets."""

import shlex

import pytest

import cosim
from cosim.study.speed import measure
from cosim.study.speed.awareness import awareness_cost
from cosim.study.speed.bridge import bridge_share
from cosim.study.speed.motorway import write_motorway
from cosim.study.speed.parts import Ratio
from cosim.study.speed.programs import Program, other_release
from cosim.study.speed.tracker import tracker_timer
from tests.radio.needs import need_ns3
from tests.runs import COSIM


@pytest.mark.parametrize(("value", "verdict"), [(0.84, ": NOT MET"), (1.15, ": met"), (1.16, ": NOT MET")])
def test_a_ratio_says_whether_it_meets_its_target(value, verdict):
    assert str(Ratio("model / measured", value, "", at_least=0.85, at_most=1.15)).endswith(verdict)


def test_motorways_have_their_vehicles_at_one_density(tmp_path):
    changes = {"security.scheme": "none", "run.warmup_s": 0, "run.duration_s": 0.5, "output.report": False}
    for count in (100, 400):
        scenario = cosim.load(write_motorway(tmp_path / str(count), count)).set(changes)
        summary = cosim.run(scenario, tmp_path / f"out-{count}").summary
        near = sum(row["expected"] for row in summary["delivery"] if row["distance_m"] <= 200)
        assert summary["vehicles"]["peak"] == count
        # Each direction has a vehicle every 78 m, and the bins reach 212.5 m: four in its own, and the oncoming.
        assert near / summary["beacons"]["generated"] == pytest.approx(4 + 2 * 212.5 / 78, rel=0.05)


def test_awareness_is_timed_within_a_run_and_its_memory_grows_with_the_vehicles_and_not_their_pairs(tmp_path):
    changes = {"security.scheme": "none", "radio.model": "ideal", "run.warmup_s": 0, "run.duration_s": 1}
    small, large = (
        awareness_cost(cosim.load(write_motorway(tmp_path / str(count), count)).set(changes), tmp_path)
        for count in (300, 1800)
    )
    assert min(large.own_s, large.rest_s) > 0
    assert 6 / 2 < large.peak_mb / small.peak_mb < 6 * 2  # pairs would give 36


def test_the_tracker_is_timed_apart_from_its_run(tmp_path):
    hearing_s, linking_s = tracker_timer(cosim.load(write_motorway(tmp_path / "road", 20)), tmp_path)()
    assert min(hearing_s, linking_s) > 0


def test_the_bridges_share_is_a_share():
    need_ns3()
    assert 0 < bridge_share(vehicles=10) < 1


def test_an_unknown_part_is_refused_with_the_known_ones():
    with pytest.raises(cosim.InputError, match="cost-model"):
        list(measure(["costs"]))


def test_another_release_is_a_command_or_a_commit(tmp_path):
    other, targets = other_release(shlex.join(COSIM))
    assert not targets
    usage = Program(other.words).run(
        "jam", {"security.scheme": "none", "run.duration_s": 0.2, "output.report": False}, tmp_path
    )
    assert usage.pace > 0
    assert 50 < usage.peak_mb < 5000
    with pytest.raises(cosim.RunError, match="no such file"):
        Program(other.words).run("absent.sumocfg", {}, tmp_path)
    with pytest.raises(cosim.InputError, match="neither a command nor a commit"):
        other_release("no-such-release")
