"""Shadowing that is correlated along a link, seen in the signal strengths that the two built-in radios report."""

import math
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.base.units import MS, S
from cosim.radio.interface import BROADCAST, OUTGOING
from tests.radio.rig import START_NS

MODELS = ["builtin", "lte-v2x"]
SIGMA_DB = 3
SHADOWS = {"nakagami_m": 0, "shadowing_db": SIGMA_DB, "shadowing_m": 10, "with_rssi": True}
PERIOD_NS = 100 * MS


def strengths(rig, senders, count, stations):
    """Each sender sends `count` beacons from now on. Return dBm by sender, beacon and receiver; NaN if lost."""
    frames = np.zeros((len(senders), count), OUTGOING)
    frames["frame"] = np.arange(frames.size).reshape(frames.shape)
    frames["station"] = np.array(senders)[:, None]
    frames["time_ns"] = START_NS + rig.now_ns + np.arange(count) * PERIOD_NS + np.arange(len(senders))[:, None] * MS
    frames["size"], frames["to"] = 100, BROADCAST
    rig.radio.submit(frames.ravel())
    rig.now_ns += (count + 2) * PERIOD_NS
    progress = rig.radio.advance(START_NS + rig.now_ns)
    dbm = np.full((frames.size, stations), np.nan)
    dbm[np.repeat(progress.finished["frame"], progress.finished["count"]), progress.receivers] = progress.rssi_dbm
    return dbm.reshape(len(senders), count, stations)


def circle(count, radius_m, *velocity):
    """Station 0 in the middle of `count` others."""
    turns = np.arange(count) * 2 * np.pi / count
    return [(0, 0, *velocity), *((radius_m * np.cos(turn), radius_m * np.sin(turn), *velocity) for turn in turns)]


def correlation(a, b):
    both = ~np.isnan(a + b)
    return np.corrcoef(a[both], b[both])[0, 1]


def free_space_dbm(distance_m):
    return 23 - 20 * math.log10(4 * math.pi * distance_m * 5.89e9 / 299_792_458)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(("shadowing_m", "speed_m_s"), [(10, 5), (25, 20)])
def test_side_by_side_both_ends_travel_counts(open_rig, model, shadowing_m, speed_m_s):
    rig = open_rig(model, **SHADOWS | {"shadowing_m": shadowing_m})
    rig.place(circle(100, 50, 0.6 * speed_m_s, -0.8 * speed_m_s))
    dbm = strengths(rig, [0], 2000, 101)[0, :, 1:]
    assert np.nanmean(dbm) == pytest.approx(free_space_dbm(50), abs=0.1)
    assert np.nanstd(dbm) == pytest.approx(SIGMA_DB, abs=0.06)
    for beacons in (1, 3, 10, 20, 60):
        travelled_m = 2 * speed_m_s * beacons * PERIOD_NS / S
        assert correlation(dbm[beacons:], dbm[:-beacons]) == pytest.approx(
            math.exp(-travelled_m / shadowing_m), abs=0.02
        )


@pytest.mark.parametrize("model", MODELS)
def test_one_end_that_is_put_down_ever_further_round_the_other(open_rig, model):
    rig = open_rig(model, **SHADOWS)
    step_m, radius_m, dbm = 2, 80, []
    for step in range(400):
        turns = np.arange(200) + step * 2 * math.asin(step_m / 2 / radius_m)
        rig.place([(0, 0), *zip(radius_m * np.cos(turns), radius_m * np.sin(turns), strict=True)])
        dbm.append(strengths(rig, [0], 1, 201)[0, 0, 1:])
    dbm = np.array(dbm)
    for steps in (1, 5, 10, 25):
        assert correlation(dbm[steps:], dbm[:-steps]) == pytest.approx(math.exp(-steps * step_m / 10), abs=0.02)


@pytest.mark.parametrize("model", MODELS)
def test_the_mean_delivery_and_the_reach_are_those_of_independent_shadows(open_rig, model):
    distances_m = np.repeat([300, 400, 500, 650, 800], 60)
    shares, reaches_m = [], []
    for shadowing_m in (0, 10):
        rig = open_rig(model, with_rssi=True, shadowing_db=4, shadowing_m=shadowing_m)
        rig.place([(0, 0, 0, 30), *((distance_m, 0, 0, 30) for distance_m in distances_m)])
        heard = ~np.isnan(strengths(rig, [0], 1000, 301)[0, :, 1:])
        shares.append(heard.mean(axis=0).reshape(5, -1).mean(axis=1))
        reaches_m.append(rig.radio.reach_m)
    assert ((shares[0] > 0.1) & (shares[0] < 0.9)).sum() >= 2
    assert shares[1] == pytest.approx(shares[0], abs=0.012)
    assert reaches_m[0] == reaches_m[1]


def test_the_shadows_are_normal_into_their_tails(open_rig):
    rig = open_rig(**SHADOWS)
    rig.place(circle(200, 50, 100, 0))
    sigmas = (strengths(rig, [0], 1000, 201)[0, :, 1:] - free_space_dbm(50)) / SIGMA_DB
    for level in (-3, -2, -1, 0, 1, 2, 3):
        share = NormalDist().cdf(level)
        assert (sigmas < level).mean() == pytest.approx(share, abs=4 * math.sqrt(share * (1 - share) / sigmas.size))


def test_no_frame_is_stronger_than_the_reach_allows(open_rig):
    rig = open_rig(with_rssi=True, nakagami_m=1, shadowing_db=6, shadowing_m=10)
    rig.place(circle(300, 150, 100, 0))
    strongest_dbm = np.nanmax(strengths(rig, [0], 1000, 301))
    assert strongest_dbm - 40 * math.log10(rig.radio.reach_m / 150) == pytest.approx(-88.05, abs=0.05)


@pytest.mark.parametrize("model", MODELS)
def test_ends_that_stand_still_keep_one_shadow_for_both_directions(open_rig, model):
    rig = open_rig(model, one_shot=True, **SHADOWS)  # so that no two always share a subframe
    rig.place(circle(11, 20))
    dbm = strengths(rig, range(12), 30, 12)
    for a, b in zip(*np.triu_indices(12, 1), strict=True):
        both = np.append(dbm[a, :, b], dbm[b, :, a])
        assert np.nanmax(both) == np.nanmin(both)
    assert len(np.unique(np.nanmax(dbm[0, :, 1:], axis=0))) == 11


def test_a_link_is_reciprocal_on_the_move_and_independent_of_the_others(open_rig):
    rig = open_rig(**SHADOWS)
    rig.place(circle(4, 20, 25, 0))
    dbm = strengths(rig, range(5), 5000, 5)
    pairs = list(zip(*np.triu_indices(5, 1), strict=True))
    for a, b in pairs:  # the answer comes at most 4 ms later, which is one step of the shadow
        assert correlation(dbm[a, :, b], dbm[b, :, a]) > 0.96
    among_links = np.corrcoef([dbm[a, :, b] for a, b in pairs]) - np.eye(len(pairs))
    assert np.abs(among_links).max() < 0.07


@pytest.mark.parametrize("model", MODELS)
def test_fast_fading_is_still_drawn_for_each_frame(open_rig, model):
    rig = open_rig(model, **SHADOWS | {"nakagami_m": 3})
    rig.place(circle(50, 30))
    dbm = strengths(rig, [0], 500, 51)[0, :, 1:]
    fades_db = dbm - np.nanmean(dbm, axis=0)
    trigamma_of_3 = math.pi**2 / 6 - 1.25  # the variance of the logarithm of a gamma variable
    assert np.nanstd(fades_db) == pytest.approx(10 / math.log(10) * math.sqrt(trigamma_of_3), abs=0.06)
    assert abs(correlation(fades_db[1:], fades_db[:-1])) < 0.02


def test_a_number_that_is_used_again_starts_afresh(open_rig):
    rig = open_rig(**SHADOWS)
    places = circle(1000, 50)
    rig.place(places)
    before = strengths(rig, [0], 1, 1001)[0, 0]
    rig.place(places[:501])
    rig.place(places)
    after = strengths(rig, [0], 1, 1001)[0, 0]
    assert (after[1:501] == before[1:501]).all()
    assert abs(correlation(after[501:], before[501:])) < 0.12


def test_shadows_follow_the_seed_and_the_traffic_but_not_the_frames_or_the_rsus(open_rig):
    def last_beacon(seed=1, rsus=0, earlier_senders=(0,)):
        rig = open_rig(seed=seed, rsus=rsus, **SHADOWS)
        rig.place([(500, 500)] * rsus + circle(20, 50, 13, 7))
        strengths(rig, earlier_senders, 50, rsus + 21)
        return strengths(rig, [rsus], 1, rsus + 21)[0, 0, rsus + 1 :]

    alone = last_beacon()
    assert (last_beacon(rsus=3, earlier_senders=range(15)) == alone).all()
    assert (last_beacon(seed=2) != alone).all()


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("keys", "distance_m", "advantage_db"),
    [
        ({"rsu_gain_db": 4}, 200, [4, 8]),
        ({"rsu_gain_db": -3}, 50, [-3, -6]),
        ({"rsu_height_m": 5}, 90, [0, 0]),
        # Far out, as with two rays: the power grows with the square of each height.
        ({"rsu_height_m": 3}, 500, [20 * math.log10(2), 40 * math.log10(2)]),
        ({"rsu_height_m": 5, "rsu_gain_db": 1}, 200, [20 * math.log10(2) + 1, 20 * math.log10(2) + 2]),  # free space
        # WINNER+ B1 has 17.3 dB a decade for each height above the surroundings, which are at 0.5 m and at 0 m.
        ({"rsu_height_m": 2.5, "path_loss": "winner-b1"}, 700, [17.3 * math.log10(2), 34.6 * math.log10(2)]),
        ({"rsu_height_m": 3, "path_loss": "gonzalez-2019"}, 900, [17.3 * math.log10(2), 34.6 * math.log10(2)]),
    ],
)
def test_what_an_rsus_antenna_gains(open_rig, model, keys, distance_m, advantage_db):
    rig = open_rig(model, rsus=2, with_rssi=True, nakagami_m=0, tx_power_dbm=40, **keys)
    rig.place([0, distance_m, 0, distance_m])
    dbm = np.fmax.reduce(strengths(rig, range(4), 10, 4), axis=1)
    assert dbm[[0, 3, 1, 2], [3, 0, 2, 1]] - dbm[2, 3] == pytest.approx([advantage_db[0]] * 4, abs=0.01)
    assert dbm[[0, 1], [1, 0]] - dbm[2, 3] == pytest.approx([advantage_db[1]] * 2, abs=0.01)


def test_the_reach_includes_an_rsus_antenna_only_if_there_is_an_rsu(open_rig):
    def reach_m(rsus, **keys):
        return open_rig(rsus=rsus, nakagami_m=0, **keys).radio.reach_m

    between_cars_m = 100 * 10 ** ((free_space_dbm(100) + 88) / 40)
    assert reach_m(0, rsu_height_m=6) == reach_m(2, rsu_gain_db=-10) == pytest.approx(between_cars_m, rel=0.01)
    assert reach_m(2, rsu_height_m=6) == pytest.approx(2 * between_cars_m, rel=0.01)


@pytest.mark.parametrize("model", MODELS)
def test_everybody_in_range_of_an_antenna_is_found(open_rig, model):
    @settings(max_examples=10, derandomize=True, deadline=None)
    @given(st.floats(1.5, 12), st.floats(-10, 10), st.integers(0, 1000))
    def check(height_m, gain_db, seed):
        keys = {"sensitivity_dbm": -85, "floor_dbm": -85, "rsu_height_m": height_m, "rsu_gain_db": gain_db}
        rig = open_rig(model, rsus=20, with_rssi=True, nakagami_m=0, **keys)
        places = np.random.default_rng(seed).uniform(-2000, 2000, (400, 2))
        rig.place(list(places))
        for sender in range(10, 30):
            heard = ~np.isnan(strengths(rig, [sender], 3, 400)[0]).all(axis=0)
            distances_m = np.hypot(*(places - places[sender]).T).clip(min=1)
            ends = (np.arange(400) < 20) + int(sender < 20)
            beyond = (distances_m / (100 * (height_m / 1.5) ** ends)).clip(min=1)
            dbm = free_space_dbm(1) - 20 * np.log10(distances_m * beyond) + gain_db * ends
            dbm[sender] = -np.inf
            assert heard[dbm > -84.9].all()
            assert not heard[dbm < -90].any()

    check()


def test_a_run_gives_its_rsus_their_antenna_and_leaves_the_vehicles_links_alone(tmp_path):
    keys = {"security.scheme": "none", "run.duration_s": 1, "output.report": False, "radio.shadowing_m": 10}

    def run(name, changes):
        return cosim.run(cosim.load("highway").set(keys | changes), tmp_path / name)

    low, high = (run(f"{m}", {"regions.place_rsus": "always", "radio.rsu_height_m": m}) for m in (1.5, 5))
    assert high.summary["rsu_receptions"]["received"] > 1.3 * low.summary["rsu_receptions"]["received"]
    assert high.summary["delivery"] == low.summary["delivery"]
    notes = " ".join(run("none", {"radio.rsu_gain_db": 3}).manifest["notes"])
    assert "radio.shadowing_m has no effect, since radio.shadowing_db is 0" in notes
    assert "radio.rsu_gain_db has no effect" in notes
