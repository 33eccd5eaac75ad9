"""The rate control of SAE J2945/1 and J3161/1: 100 ms for each 25 neighbours within 100 m, from 100 to 600 ms."""

import math
import re
from collections import defaultdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.base.units import MS, S
from cosim.engine import density
from cosim.radio.interface import FINISHED
from cosim.records.frames import FRAME
from tests.engine.test_beacon_rules import busiest_tenth
from tests.runs import rows, simulate, summary_bytes
from tests.traffic import scenarios as sumo

RULE = {"beacon__rule": "sae-j2945", "security__scheme": "none", "beacon__jitter_ms": 0, "radio__model": "ideal"}
SIDELINK = {"radio__model": "lte-v2x", "radio__bandwidth_mhz": 20}


def huddle(count, name="v", x=0):
    return {f"{name}{i}": (x + i / 4, 0, 0, 90) for i in range(count)}


def run(tmp_path, at, seconds=3, steps_a_second=1, **changes):
    """`at` gives the vehicles at each time. Nothing is left out as a warm-up."""
    steps = {n / steps_a_second: at(n / steps_a_second) for n in range((seconds + 2) * steps_a_second)}
    changes = RULE | {"run__warmup_s": 0, "run__duration_s": seconds} | changes
    return simulate(sumo.trace(tmp_path / "trace.xml", steps), tmp_path, **changes)


def times_s(result, keep=lambda row: True):
    by_vehicle = defaultdict(list)
    for row in filter(keep, rows(result, "beacons")):
        by_vehicle[row["vehicle"]].append(row["time_s"])
    return {vehicle: np.sort(times) for vehicle, times in by_vehicle.items()}


def gaps_s(result, keep=lambda row: True):
    return np.concatenate([np.diff(times) for times in times_s(result, keep).values()])


@pytest.mark.parametrize(
    ("neighbours", "changes", "interval_s"),
    [
        (10, {}, 0.1),
        (60, {}, 0.24),
        (170, {}, 0.6),
        (10, {"beacon__rate_hz": 20}, 0.05),
        (30, {"beacon__rate_hz": 5}, 0.2),
        (60, {"beacon__rate_hz": 1}, 1),
        (60, SIDELINK, 0.2),
        (68, SIDELINK, 0.3),
    ],
)
def test_the_interval_follows_the_neighbours_from_the_first_beacon(tmp_path, neighbours, changes, interval_s):
    result = run(tmp_path, lambda t: huddle(neighbours + 1) | huddle(3, "far", 150), **changes)
    assert gaps_s(result, lambda row: row["vehicle"].startswith("v")) == pytest.approx(interval_s)


def test_only_neighbours_that_were_heard_count(tmp_path):
    result = run(tmp_path, lambda t: huddle(41) | huddle(41, "unheard", 70), radio__range_m=30)
    assert gaps_s(result, lambda row: row["time_s"] > 1.1) == pytest.approx(0.16)
    assert re.search("sent 10[23]% more beacons", " ".join(result.manifest["notes"]))  # 81 neighbours, and not 40


def test_vehicles_that_wait_for_their_credentials_leave_no_dent_in_the_density(tmp_path):
    changes = RULE | SIDELINK | {"security__scheme": "ring", "security__execution": "modelled", "run__warmup_s": 0}
    result = simulate("jam", tmp_path, run__duration_s=4, **changes)
    assert result.summary["beacons"]["unsent"]["no_ring_list"] > 84
    assert result.summary["beacons"]["generated"] / 4 / 84 == pytest.approx(4.3, rel=0.05)
    assert not any("rate control" in note for note in result.manifest["notes"])


def test_the_density_is_smoothed_with_a_weight_of_a_twentieth(tmp_path):
    result = run(tmp_path, lambda t: huddle(101 if t <= 2 else 31), seconds=7)
    times = times_s(result)["v0"]
    # Those that leave are forgotten a second after their last beacon, which is on average 0.2 s before they left.
    expected_s = (30 + 70 * 0.95 ** ((times[:-1] - 2.8) / 0.1)) * 0.1 / 25
    late = times[:-1] > 3.2
    assert np.diff(times)[late] == pytest.approx(expected_s[late], rel=0.04)


def test_vehicles_that_start_together_are_not_in_step(tmp_path):
    result = run(tmp_path, lambda t: huddle(126), **SIDELINK)
    assert busiest_tenth([row["time_s"] for row in rows(result, "beacons")], 5) < 1.4


def test_the_reservation_follows_the_interval_and_none_goes_unused(tmp_path):
    result = run(tmp_path, lambda t: huddle(81 if t >= 2 else 21), seconds=9, **SIDELINK)
    assert sorted(set(np.diff(times_s(result)["v0"]).round(6))) == [0.1, 0.2, 0.3]
    channel = result.summary["channel"]
    assert 0.8 * 2 * 21 < channel["reselections_by_interval"] <= 2 * 21  # or its counter ran out just then
    assert channel["unused_reservations"] + channel["reselections_by_latency"] <= 2
    assert channel["one_off_frames"] == 0


def test_the_sidelink_keeps_its_interval_just_past_the_point_of_rounding(tmp_path):
    def interval_s(neighbours):
        result = run(tmp_path, lambda t: huddle(neighbours + 1 if t >= 2 else 37), seconds=8, **SIDELINK)
        return np.diff(times_s(result)["v0"])[-1]

    assert [interval_s(39), interval_s(41)] == pytest.approx([0.1, 0.2])  # 37.5 and 5% are 39.4


# Under a steady acceleration the tracking error is a t² / 2: nothing below 0.2 m, and certain from 0.5 m.
@pytest.mark.parametrize(("acceleration", "intervals_s"), [(0, {0.6}), (-3.8, {0.4, 0.5}), (-4.1, {0.1})])
def test_a_tracking_error_or_hard_braking_sends_early(tmp_path, acceleration, intervals_s):
    def at(t):
        speed = 20 + acceleration * t
        return huddle(160) | {"car": (20 * t + acceleration * t * t / 2 - 30, 3, speed, 90)}

    times = times_s(run(tmp_path, at, seconds=2, steps_a_second=10))["car"]
    assert set(np.diff(times).round(6)) <= intervals_s
    assert len(times) >= 3


def test_the_chance_of_an_early_beacon(tmp_path):
    def at(t):
        return {f"v{i}": (i / 4 + 1.5 * t * t, 0, 3 * t, 90) for i in range(160)}

    gaps = gaps_s(run(tmp_path, at, steps_a_second=10))
    chance = 1 - math.exp(-75 * (3 * 0.4**2 / 2 - 0.2) ** 2)
    assert np.isclose(gaps, 0.4).mean() == pytest.approx(chance, abs=0.035)


def test_dcc_holds_back_what_the_rule_leaves(tmp_path):
    changes = {"radio__model": "builtin", "radio__rate_mbps": 3, "beacon__payload_bytes": 2000}
    free, held = (
        run(tmp_path, lambda t: huddle(61), run__warmup_s=1, radio__dcc=dcc, **changes).summary
        for dcc in ("off", "reactive")
    )
    assert free["beacons"]["unsent"]["dcc"] == 0 < held["beacons"]["unsent"]["dcc"]
    assert held["channel"]["busy_ratio"] < free["channel"]["busy_ratio"] - 0.1


@pytest.mark.parametrize(("neighbours", "every_s"), [(5, 0.5), (50, 0.6), (100, 0.8)])
def test_a_certificate_goes_on_the_first_beacon_after_450_ms(tmp_path, neighbours, every_s):
    changes = {"security__scheme": "ecdsa", "security__execution": "modelled", "beacon__jitter_ms": 5}
    changes |= {"ecdsa__certificate_s": 0.5, "certificates__exchange": "periodic"}
    result = run(tmp_path, lambda t: huddle(neighbours + 1), seconds=4, **changes)
    gaps = gaps_s(result, lambda row: row["bytes"] > 300 and row["time_s"] > 1.5)
    assert gaps == pytest.approx(every_s, abs=0.006)


def test_the_jam_sends_at_about_4_hz_whatever_runs_the_cryptography(tmp_path):
    changes = {"radio__preset": "sae-j3161", "beacon__rule": "sae-j2945", "security__scheme": "ecdsa"}
    real, modelled = (
        simulate("jam", tmp_path, security__execution=execution, workers__count=workers, **changes)
        for execution, workers in (("real", 1), ("modelled", 2))
    )
    assert summary_bytes(real) == summary_bytes(modelled)
    assert real.summary["beacons"]["generated"] / 84 == pytest.approx(4.2, abs=0.3)


receptions = st.tuples(st.integers(0, 5), st.sets(st.integers(0, 5)), st.integers(1, 400), st.integers(0, 300))


@given(st.lists(receptions, max_size=16))
def test_a_neighbour_counts_once_by_the_last_beacon_heard_in_a_second(beacons):
    motion = np.zeros((6, 4))
    motion[:, 0] = np.arange(6) * 50
    listeners, counts = np.zeros((6, 6), density._LISTENER), np.zeros(6, np.int64)
    frames = np.zeros(16, FRAME)
    last = {}
    now_ns = 0
    for number, (sender, heard, wait_ms, x) in enumerate(beacons):
        now_ns += wait_ms * MS
        frames["station"][number], frames["x"][number] = sender, x
        finished = np.array([(number, 0, now_ns, now_ns, len(heard), 1)], FINISHED)
        assert density._hear(
            listeners, counts, counts.copy(), finished, np.array([*heard], np.int64), frames, motion, 0
        )
        last |= {(receiver, sender): now_ns if abs(x - 50 * receiver) <= 100 else -S for receiver in heard}
        expected = [sum(last.get((receiver, each), -S) > now_ns - S for each in range(6)) for receiver in range(6)]
        assert density._heard(listeners, counts, now_ns).tolist() == expected
