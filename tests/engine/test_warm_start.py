import pytest

from tests.runs import rows, simulate, street, summary_bytes
from tests.traffic import scenarios as sumo


@pytest.mark.parametrize("scheme", ["ring", "ecdsa"])
def test_a_warm_run_agrees_with_a_long_cold_one(tmp_path, scheme):
    def city(**changes):
        changes |= {"security__execution": "modelled", "ring__lifetime_s": 10, "run__duration_s": 5}
        return simulate("city", tmp_path, security__scheme=scheme, **changes).summary

    warm, cold = city(run__start="warm", run__begin_s=240), city(run__begin_s=220, run__warmup_s=22)
    assert warm["on_time"]["share"] == pytest.approx(cold["on_time"]["share"], abs=0.015)
    assert warm["beacons"]["frame_bytes"] == pytest.approx(cold["beacons"]["frame_bytes"], rel=0.03)
    assert warm["ring_lists"]["granted"] == pytest.approx(cold["ring_lists"]["granted"], rel=0.3)


def test_warm_adaptive_dcc_agrees_with_a_long_cold_run(tmp_path):
    changes = {
        "security__scheme": "none",
        "beacon__payload_bytes": 1000,
        "radio__dcc": "adaptive",
        "run__duration_s": 3,
    }
    warm = simulate("jam", tmp_path, run__start="warm", **changes).summary
    cold = simulate("jam", tmp_path, run__warmup_s=20, **changes).summary
    assert warm["beacons"]["sent"] == pytest.approx(cold["beacons"]["sent"], rel=0.08)


@pytest.mark.parametrize("scheme", ["ring", "ecdsa"])
def test_a_warm_run_needs_no_warm_up_and_is_the_same_with_real_cryptography(tmp_path, scheme):
    changes = {"security__scheme": scheme, "run__start": "warm", "run__warmup_s": 0, "radio__model": "ideal"}
    source = street(tmp_path, 4)
    real, modelled = (simulate(source, tmp_path, security__execution=e, **changes) for e in ("real", "modelled"))
    assert summary_bytes(real) == summary_bytes(modelled)
    assert real.summary["on_time"]["share"] == 1


def test_it_gives_nothing_to_the_revoked_or_to_those_who_come_later(tmp_path):
    cars = sumo.standing("a", 100) + sumo.standing("revoked", 120) + sumo.standing("late", 150, depart=1.3)
    source = sumo.scenario(tmp_path / "s", cars, options={"step-length": 0.1})
    changes = {"run__start": "warm", "run__warmup_s": 0, "run__duration_s": 3, "security__execution": "modelled"}
    result = simulate(source, tmp_path, revocation__vehicles=[{"vehicle": "revoked"}], **changes)
    statuses = {
        name: [row["status"] for row in rows(result, "beacons", vehicle=name)] for name in ("a", "revoked", "late")
    }
    assert set(statuses["a"]) == {"sent"}
    assert set(statuses["revoked"]) == {"no_ring_list"}
    assert (statuses["late"][0], statuses["late"][-1]) == ("no_ring_list", "sent")


def staggered_log(path, interval_s, count=12, delay_s=0, together=False):
    """Cars in a line at 10 m/s. Each reports at its own instants, or all at the same; all but the first begin late."""
    fixes = sorted(
        (round(number * interval_s + interval_s * car / count * (not together) + delay_s * (car > 0), 3), car)
        for car in range(count)
        for number in range(int(12 / interval_s) + 4)
    )
    path.write_text("time,id,x,y\n" + "".join(f"{t},c{car},{10 * t + 12 * car:.2f},0\n" for t, car in fixes))
    return path


IDEAL = {"run__start": "warm", "radio__model": "ideal", "security__execution": "modelled"}


@pytest.mark.parametrize("scheme", ["ecdsa", "ring", "ring-certified"])
@pytest.mark.parametrize("interval_s", [0.2, 1, 2])
def test_a_log_whose_vehicles_report_at_their_own_instants_starts_warm(tmp_path, scheme, interval_s):
    # With no certificate on the air for an hour, only a warm start lets anybody verify.
    seldom = {"certificates__exchange": "periodic", "ecdsa__certificate_s": 3600, "ring__certificate_s": 3600}
    source = staggered_log(tmp_path / "log.csv", interval_s)
    seldom |= {"device__profile": "default", "ring__epoch_s": 3600}
    for _cached in (False, True):
        result = simulate(source, tmp_path, security__scheme=scheme, **IDEAL, **seldom)
        assert result.summary["on_time"]["share"] == 1
        assert rows(result, "ring_lists", cause="join") == []


def test_a_vehicle_that_comes_an_interval_after_the_others_starts_cold(tmp_path):
    source = staggered_log(tmp_path / "log.csv", 1, delay_s=1, together=True)
    result = simulate(source, tmp_path, **IDEAL)
    assert len(rows(result, "ring_lists", cause="join")) == 11
    assert any("run.start=warm did little: 11 of the 12 vehicles" in note for note in result.manifest["notes"])


def test_a_log_too_slow_for_the_warm_up_says_where_to_begin(tmp_path):
    source = staggered_log(tmp_path / "log.csv", 12)
    early, late = (simulate(source, tmp_path, run__begin_s=begin_s, **IDEAL) for begin_s in (0, 11))
    assert any("Use --begin 11 or later" in note for note in early.manifest["notes"])
    assert late.summary["vehicles"]["seen"] == 12 and late.manifest["notes"] == []


def test_ns2_nodes_that_are_switched_on_just_after_the_start_are_warm(tmp_path):
    lines = [
        f"$node_({node}) set X_ {20 * node + 5}\n$node_({node}) set Y_ 5\n"
        f'$ns_ at 0.0 "$node_({node}) switch OFF"\n$ns_ at 0.01 "$node_({node}) switch ON"\n'
        f'$ns_ at 0.01 "$node_({node}) setdest {20 * node + 205} 5 10"\n'
        for node in range(4)
    ]
    (tmp_path / "moves.tcl").write_text("".join(lines))
    result = simulate(tmp_path / "moves.tcl", tmp_path, **IDEAL)
    assert result.summary["vehicles"]["seen"] == 4 and rows(result, "ring_lists", cause="join") == []


def test_a_scenario_with_no_demand_is_not_told_to_begin_elsewhere(tmp_path):
    notes = " ".join(simulate(sumo.scenario(tmp_path / "s", ""), tmp_path, **IDEAL).manifest["notes"])
    assert "defines no vehicles" in notes and "--begin" not in notes
