"""Whole runs on awkward traffic."""

import pytest

import cosim
from tests.traffic.scenarios import car, road, scenario, standing, sumo

MODELLED = {"security.execution": "modelled", "run.duration_s": 8}


def summary(source, out, **changes):
    return cosim.run(cosim.load(source).set(MODELLED | changes), out).summary


@pytest.mark.parametrize("origin", [(0, 0), (644000.37, 5492000.21), (-30000.37, -8000.21)])
def test_teleports_parking_and_odd_ids_get_nobody_rejected_or_traced(tmp_path, origin):
    parks = '<stop lane="e1_0" endPos="60" parking="true" duration="2"/>'
    routes = (
        standing("162.0", 99)
        + car("h13859c2:1", 85, speed=0, edges="e0 e1")
        + car("Straße#1", 55, speed=0, edges="e1", inside=parks)
    )
    net = road(800, edges=8, origin=origin)
    source = scenario(tmp_path / "Köln, 5%", routes, net=net, options={"time-to-teleport": 3})
    result = summary(source, tmp_path / "out")
    assert result["vehicles"]["seen"] == 3
    assert 0 < result["beacons"]["sent"] < 3 * 8 * 10
    assert result["receptions"]["accepted"] == result["receptions"]["received"] > 0
    assert result["attack"]["wrongly_traced"] == 0


@pytest.mark.parametrize(("routes", "beacons"), [("", 0), (car("a"), 80)], ids=["none", "one"])
def test_a_window_with_nobody_to_receive_has_no_latency(tmp_path, routes, beacons):
    result = summary(scenario(tmp_path / "scenario", routes), tmp_path / "out")
    assert result["beacons"]["generated"] == pytest.approx(beacons, abs=1)
    assert result["latency_ms"]["mean"] is None


def test_sumo_its_cache_and_its_trace_give_one_summary(tmp_path):
    flow = '<flow id="f" from="e0" to="e0" period="2" departSpeed="max"/>'
    source = scenario(tmp_path / "scenario", flow, types="", options={"end": 60, "step-length": 0.5})
    sumo("sumo", "-c", source, "--seed", "1", "--fcd-output", "trace.xml", cwd=tmp_path)
    # A trace has no network to place RSUs by, so they are given.
    region = {"name": "all", "area": [-9, -9, 1009, 9], "rsus": [[250, 5], [750, 5]]}
    changes = {"run.begin_s": 30, "regions.list": [region]}
    live, cached, replayed = (
        summary(path, tmp_path / f"out{index}", **changes)
        for index, path in enumerate([source, source, tmp_path / "trace.xml"])
    )
    assert live["receptions"]["accepted"] > 1000
    assert live == cached
    assert replayed["traffic"]["vehicles_per_km"] is None  # a trace has no roads to measure
    assert replayed == live | {"traffic": live["traffic"] | {"vehicles_per_km": None}}
