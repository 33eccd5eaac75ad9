"""The scenario `road`, in real SUMO: density and speed are what was set, each whatever the other is."""

import random

import numpy as np
import pytest

import cosim
from cosim.base.units import S
from cosim.engine.setup import check, setup_for
from cosim.study.sweep import archive
from cosim.traffic import open_traffic
from tests import runs


def road(**values):
    return cosim.load("road").set({f"road.{key}": value for key, value in values.items()})


def steps(scenario, folder, seconds):
    traffic = open_traffic(scenario.settings, seconds * S, folder)
    try:
        return list(iter(traffic.step, None)), traffic
    finally:
        traffic.close(complete=True)


def random_roads(count):
    draw = random.Random(24)
    for _ in range(count):
        lanes, speed = draw.randint(1, 5), draw.uniform(0.5, 60)
        yield draw.uniform(0.1, 1) * 2000 * lanes / (7.5 + speed), speed, lanes


# The first two are at the limit, and the last road is sometimes empty.
@pytest.mark.parametrize(
    ("density", "speed", "lanes"), [(160, 30, 3), (800, 0, 3), (60, 0, 2), (300, 1, 2), *random_roads(4), (1, 40, 1)]
)
def test_density_and_speed_hold_from_the_first_step_until_every_car_is_a_new_one(density, speed, lanes, tmp_path):
    scenario = road(vehicles_per_km=density, speed_m_s=speed, lanes=lanes, length_m=300)
    check(setup_for(scenario.settings))
    snapshots, traffic = steps(scenario, tmp_path, 20)
    assert snapshots[0].time_ns == 0
    assert snapshots[-1].time_ns == 20 * S
    for snapshot in snapshots:
        assert snapshot.speed == pytest.approx(speed, abs=0.011)
        assert abs(len(snapshot.names) - density * 0.3) < 4  # a car more or less at each end of each direction
    counts = [len(snapshot.names) for snapshot in snapshots]
    if speed * 20 > 300:
        assert not set(snapshots[0].names) & set(snapshots[-1].names)
        assert np.mean(counts) == pytest.approx(density * 0.3, abs=1)
    if density > 10:
        assert len({y for snapshot in snapshots for y in snapshot.y.tolist()}) == 2 * lanes
    assert [note for note in traffic.notes if "SUMO" in note] == []


def test_just_beyond_the_limit_sumos_drivers_slow_down(tmp_path):
    snapshots, _ = steps(road(vehicles_per_km=165, speed_m_s=30, length_m=600), tmp_path, 10)
    assert snapshots[-1].speed.mean() < 29.7


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"road.vehicles_per_km": 200, "road.speed_m_s": 30},
            r"160 vehicles per km, and at that density it is 22.5 m/s",
        ),
        ({"road.vehicles_per_km": 300, "road.lanes": 1, "road.speed_m_s": 0}, "266.6 vehicles .* even fit standing"),
        ({"road.length_m": 1e6}, "60,000 vehicles, more than the limit of 50,000"),
        ({"traffic.scale": 2}, "set its road.vehicles_per_km"),
        ({"run.duration_s": 2.5e6, "road.vehicles_per_km": 180}, "limit of 4,000,000 vehicles"),
    ],
)
def test_what_no_traffic_can_hold_is_refused_with_the_limit(changes, message, tmp_path):
    with pytest.raises(cosim.InputError, match=message):
        cosim.run(cosim.load("road").set(changes), tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_sweep_is_refused_for_its_variants_and_not_for_the_speed_that_they_replace(tmp_path):
    with pytest.raises(cosim.InputError, match=r"with road.speed_m_s=20: no traffic holds"):
        cosim.sweep(road(vehicles_per_km=300), {"road.speed_m_s": [5, 20]}, 1, tmp_path / "out")


def test_a_later_beginning_shows_the_same_traffic_later_and_a_seed_other_traffic(tmp_path):
    def places(snapshot):
        return dict(zip(snapshot.names, snapshot.x.tolist(), strict=True))

    scenario = road(length_m=500)
    whole, _ = steps(scenario, tmp_path, 8)
    late, _ = steps(scenario.set({"run.begin_s": 7.05}), tmp_path, 1)
    assert late[0].time_ns == 7 * S
    assert places(late[0]) == pytest.approx(places(whole[70]), abs=0.011)
    other, _ = steps(scenario.set({"run.seed": 2}), tmp_path, 1)
    assert not set(other[0].x.tolist()) & set(whole[0].x.tolist())


def test_the_cache_tells_roads_apart_and_replays_each(tmp_path):
    for speed in (11, 12, 11):
        snapshots, traffic = steps(road(length_m=400, speed_m_s=speed), tmp_path, 1)
        assert set(snapshots[-1].speed.tolist()) == {speed}
        assert traffic.inputs == {}


def test_a_run_measures_the_middle_and_reports_the_traffic_there(tmp_path):
    changes = {"security__scheme": "none", "road__vehicles_per_km": 40, "road__speed_m_s": 20, "run__duration_s": 5}
    result = runs.simulate("road", tmp_path, **changes)
    traffic = result.summary["traffic"]
    assert traffic["mean_speed_m_s"] == pytest.approx(20)
    assert traffic["vehicles_per_km"] == pytest.approx(40, rel=0.02)
    assert traffic["neighbours"] == pytest.approx(40 * 0.4 - 1, rel=0.03)  # the 400 m around it, without itself
    xs = result.table("beacons")["x_m"].to_pylist()
    assert 1000 <= min(xs) < 1050
    assert 1950 < max(xs) <= 2000
    assert not any("road" in note for note in result.manifest["notes"])


@pytest.mark.parametrize(
    ("changes", "area", "margin"),
    [
        ({"road.length_m": 1200}, (400, -50, 800, 50), 400),
        ({"metrics.area": [-5, -20, 2000, 20]}, (-5, -20, 2000, 20), 0),
    ],
)
def test_measuring_near_an_end_gets_a_note(changes, area, margin, tmp_path):
    scenario = cosim.load("road").set(changes)
    assert scenario.settings.metrics.area == area
    (note,) = steps(scenario, tmp_path, 0)[1].notes
    assert f"within {margin} m of the road's ends" in note


def test_its_keys_have_no_effect_elsewhere_and_a_note_says_so(tmp_path):
    result = runs.simulate(runs.street(tmp_path), tmp_path, security__scheme="none", road__speed_m_s=3)
    assert any(note.startswith("road.speed_m_s has no effect") for note in result.manifest["notes"])
    assert result.manifest["settings"]["metrics"]["area"] is None


def test_a_scenario_file_extends_it_and_one_that_forgets_to_is_told(tmp_path):
    file = tmp_path / "mine.toml"
    file.write_text('extends = "road"\n[road]\nlength_m = 5000\n')
    assert cosim.load(file).settings.metrics.area == (1000, -50, 4000, 50)
    file.write_text("[road]\nlength_m = 5000\n")
    with pytest.raises(cosim.InputError, match='extends = "road"'):
        cosim.load(file)


def test_a_clusters_worker_builds_its_own(tmp_path):
    settings = cosim.load("road").settings
    there = settings.model_dump(mode="json")
    archive.unpack_inputs(archive.pack_traffic(settings), archive.pack_profiles(settings.device), tmp_path, there)
    assert cosim.Scenario("road", values=there).settings.traffic.is_road
