"""Each strategy against its source's rule, as seen on the air."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.plugins.strategies import C2cCc
from cosim.plugins.strategy import TRIP
from cosim.study.sweep import values
from tests.protocols.ring_certified import runs as certified
from tests.pseudonyms.runs import changes_in, changes_of, convoy, gaps_s, noted, run, sent
from tests.runs import rows, street
from tests.traffic import scenarios as sumo


def test_silent_is_silent_for_3_to_11_s_before_each_change_and_pays_for_it(tmp_path):
    source = convoy(tmp_path, 30, 42, speed=10, spacing_m=5)
    result = run(source, tmp_path, pseudonyms__change="silent", ecdsa__pseudonym_s=20, run__duration_s=40)
    silences_s = gaps_s(changes_in(result))
    assert 2.9 < min(silences_s) < 4.5 and 9.5 < max(silences_s) < 11.3
    assert len({round(new["time_s"] % 20) for _, new in changes_in(result)}) > 10
    beacons = result.summary["beacons"]
    share = beacons["unsent"]["silent"] / beacons["generated"]
    assert share == pytest.approx(7 / 20, abs=0.04)
    assert result.summary["on_time"]["lost"]["silent"] == pytest.approx(share)


@pytest.mark.parametrize("silence_s", [1, 5])
def test_synchronised_changes_everybody_at_once_and_a_long_silence_costs_awareness(tmp_path, silence_s):
    changes = {"pseudonyms__change": "synchronised", "pseudonyms__silence_s": silence_s, "ecdsa__pseudonym_s": 10}
    result = run(street(tmp_path), tmp_path, run__warmup_s=10, run__duration_s=20, **changes)
    assert gaps_s(changes_in(result)) == pytest.approx([silence_s + 0.1] * len(changes_in(result)), abs=0.1)
    assert np.ptp([changes_of(beacons)[-1][1]["time_s"] for beacons in sent(result).values()]) < 0.1
    assert result.summary["on_time"]["lost"]["silent"] == pytest.approx(silence_s / 10, abs=0.005)
    # The gap is the silence and one period on average, and the last beacon before it serves for 2 s.
    unaware = max(0, silence_s + 0.1 - 2) / 10
    awareness = result.summary["awareness"]
    assert awareness["lost"] == pytest.approx({"silent": unaware, "other": 0}, abs=0.004)
    assert awareness["share"] + sum(awareness["lost"].values()) == pytest.approx(1)
    assert not noted(result, "whole periods")


def test_a_run_that_cuts_a_common_period_or_starts_in_its_silence_says_so(tmp_path):
    changes = {"pseudonyms__change": "synchronised", "pseudonyms__silence_s": 2.5, "ecdsa__pseudonym_s": 5}
    source = convoy(tmp_path, 1, 5)
    results = [run(source, tmp_path, run__warmup_s=warmup_s, **changes) for warmup_s in (0, 2.5)]
    is_silent = [rows(result, "beacons")[0]["status"] == "silent" for result in results]
    assert [noted(result, "starts within a silence") for result in results] == is_silent and sum(is_silent) == 1
    assert all(noted(result, "is 0.2 such periods") for result in results)


def test_slow_is_silent_below_8_m_s_and_changes_only_after_5_s_of_that(tmp_path):
    speeds = np.array([9.0] * 3 + [7] * 3 + [9] * 3 + [7] * 12 + [9] * 8)
    steps = {t: {"v": (x, 0, speeds[t], 90)} for t, x in enumerate(np.cumsum(speeds))}
    result = run(sumo.trace(tmp_path / "t.xml", steps), tmp_path, pseudonyms__change="slow", run__duration_s=24)
    beacons = sent(result)["v"]
    ((old, new),) = changes_of(beacons)
    assert (old["time_s"], new["time_s"]) == pytest.approx((8.5, 20.5), abs=0.21)
    states = {row["state"] for row in rows(result, "positions") if 9 < row["time_s"] < 20}
    assert states == {"silent"}
    assert min(row["speed_m_s"] for row in beacons) > 7.79
    assert result.summary["beacons"]["unsent"]["silent"] == pytest.approx(30 + 120, abs=3)


def test_c2c_cc_changes_after_800_to_1500_m_and_then_after_800_m_and_120_to_360_s(tmp_path):
    changes = {"pseudonyms__change": "c2c-cc", "beacon__rate_hz": 1, "run__duration_s": 410}
    result = run(convoy(tmp_path, 30, 410, speed=50), tmp_path, **changes)
    first_s, second_s = np.array(
        [[new["time_s"] for _, new in changes_of(beacons)[:2]] for beacons in sent(result).values()]
    ).T
    assert 800 <= 50 * first_s.min() < 950 and 1350 < 50 * first_s.max() < 1560
    further_s = second_s - first_s - 800 / 50
    assert 119 < further_s.min() < 160 and 320 < further_s.max() < 361.2


@settings(max_examples=50, derandomize=True, deadline=None)
@given(changes=st.integers(2, 9), draw=st.floats(0, 1, exclude_max=True))
def test_c2c_cc_goes_on_after_10_to_20_km_and_then_every_25_to_35(changes, draw):
    trips = np.zeros(2, TRIP)
    trips["changes"], trips["draw"], trips["memo"] = changes, draw, np.nan
    trips["driven_m"] = 1000 * ((10 if changes == 2 else 25) + 10 * draw) + np.array([-1, 1])
    assert C2cCc(cosim.load("city").settings).is_due(trips).tolist() == [False, True]


def test_sae_needs_both_300_s_and_2_km_as_the_crow_flies(tmp_path):
    def circling(t):
        return 500 * math.sin(t / 25), 500 * math.cos(t / 25), 20, (90 + math.degrees(t / 25)) % 360

    steps = {t: {"fast": (30 * t, 0, 30, 90), "slow": (6.4 * t, 9, 6.4, 90), "round": circling(t)} for t in range(325)}
    changes = {"pseudonyms__change": "sae-j2945", "beacon__rate_hz": 1, "run__duration_s": 320}
    result = run(sumo.trace(tmp_path / "t.xml", steps), tmp_path, **changes)
    times_s = {name: [new["time_s"] for _, new in changes_of(beacons)] for name, beacons in sent(result).items()}
    assert times_s == {"fast": [pytest.approx(300.5, abs=0.6)], "slow": [pytest.approx(313, abs=0.6)], "round": []}
    assert noted(result, "held 2 changes")


def test_after_a_warm_start_vehicles_are_in_the_middle_of_their_trips(tmp_path):
    source = convoy(tmp_path, 600, 30, spacing_m=1000)
    changes = {"pseudonyms__change": "sae-j2945", "beacon__rate_hz": 1, "run__duration_s": 30}
    cold = run(source, tmp_path, **changes)
    assert not changes_in(cold) and noted(cold, "held no changes") and noted(cold, "run.start=warm")
    # Those whose trip's age, which is exponential with a mean of 1,200 s, is within 30 s of a multiple of 300.
    expected = 600 * (math.exp(-270 / 1200) - math.exp(-300 / 1200)) / (1 - math.exp(-300 / 1200))
    warm = run(source, tmp_path, run__start="warm", **changes)
    assert len(changes_in(warm)) == pytest.approx(expected, abs=3 * math.sqrt(expected))
    assert not noted(warm, "too few")


@pytest.mark.parametrize("change", ["periodic", "silent", "synchronised", "sae-j2945"])
def test_with_one_key_for_each_epoch_a_strategy_picks_the_moment_within_the_overlap(tmp_path, change):
    changes = {"ring__epoch_s": 12, "run__duration_s": 24, "pseudonyms__change": change, "radio__model": "ideal"}
    result = certified.run(street(tmp_path, 8), tmp_path, pseudonyms__silence_s=1, **changes)
    found = changes_in(result)
    into_s = [(new["time_s"] - result.summary["permits"]["next_epoch_s"]) % 12 for _, new in found]
    assert len(found) >= 8 and max(into_s) < 2.11
    assert min(into_s) >= {"periodic": 0, "silent": 1, "synchronised": 1, "sae-j2945": 1.9}[change]
    assert (np.ptp(into_s) < 0.11) == (change in ("synchronised", "sae-j2945"))
    assert gaps_s(found) == pytest.approx([0.1 + (change in ("silent", "synchronised"))] * len(found), abs=0.11)
    assert result.summary["beacons"]["unsent"]["no_credential"] == 0
    assert noted(result, "100% of the changes were forced") == (change == "sae-j2945")


@pytest.mark.parametrize(
    ("scheme", "has_names"), [("none", False), ("ring", False), ("bbs-2004", False), ("falcon-512", True)]
)
def test_a_scheme_follows_the_strategy_or_says_that_it_has_no_name_to_change(tmp_path, scheme, has_names):
    changes = {"security__scheme": scheme, "device__profile": "default", "pseudonyms__change": "slow"}
    result = run(street(tmp_path, 2), tmp_path, **changes)
    assert (result.summary["beacons"]["unsent"]["silent"] > 0) == has_names
    assert noted(result, f"pseudonyms.change has no effect, since {scheme} has no name to change") != has_names


def test_a_silence_is_one_number_or_a_range_also_in_a_sweep():
    key = "pseudonyms.silence_s"
    scenarios = [cosim.load("city").set({key: text}) for text in values.texts(key, "2,[3,11],none")]
    assert [each.settings.pseudonyms.silence_s for each in scenarios] == [2, (3, 11), None]


@pytest.mark.parametrize("value", [-1, [5, 3], [1, 2, 3], [], "soon", math.nan, True])
def test_any_other_silence_is_refused(value):
    with pytest.raises(cosim.InputError, match=r"pseudonyms\.silence_s"):
        cosim.load("city").set({"pseudonyms.silence_s": value})


def test_a_silence_that_never_ends_is_refused(tmp_path):
    with pytest.raises(cosim.InputError, match="a silence of 11 s would fill a pseudonym's whole lifetime of 10 s"):
        run("city", tmp_path, pseudonyms__change="silent", ecdsa__pseudonym_s=10)
