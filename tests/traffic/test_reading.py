"""Each run on a trace says how it read it, and `traffic.columns` goes wherever a setting goes."""

import json
from pathlib import Path

import pytest

import cosim
from cosim.cli.closing import show
from cosim.settings import Settings
from cosim.traffic.interface import NO_DEMAND
from tests.traffic.layouts import SPEED, convoy, read, refusal, table
from tests.traffic.scenarios import car, notes_of, scenario, trace

QUICK = {"security.execution": "modelled", "security.scheme": "ecdsa", "run.duration_s": 2, "output.report": False}
CASES = Path(__file__).parents[3] / "shared" / "cases"


def test_a_run_prints_and_keeps_the_reading_also_from_the_cache(tmp_path, capsys, cache):
    path = table(tmp_path / "cabs.txt", "", lambda f: f"{f.id} {f.lat} {f.lon} {3.6 * SPEED} {f.epoch}")
    layout = {"traffic.columns": "{ id = 1, lat = 2, lon = 3, speed = 4, time = 5 }"}
    for out in ("read", "replayed"):
        result = cosim.run(cosim.load(path).set(QUICK | layout), tmp_path / out)
        assert result.manifest["trace"] == {
            "format": "csv",
            "columns": {
                "id": {"column": 1, "unit": None},
                "time": {"column": 5, "unit": "s since 1970"},
                "lon": {"column": 3, "unit": "deg"},
                "lat": {"column": 2, "unit": "deg"},
                "speed": {"column": 4, "unit": "km/h"},
            },
            "vehicles": 4,
            "classes_left_out": [],
            "span_s": 12,
            "median_speed_m_s": pytest.approx(SPEED, rel=0.001),
            "begins_at": {"lat": 45.1, "lon": 7.6},
        }
        show(result)
        printed = capsys.readouterr().out
        assert "speed = column 4 (km/h)\n  4 vehicles over 12 s, median speed 14 m/s, near 45.10°N 7.60°E" in printed
        assert len(list(cache.iterdir())) == 1
    stored = json.loads((result.folder / "manifest.json").read_text())["settings"]
    assert Settings.model_validate(stored).traffic == cosim.load(path).set(layout).settings.traffic


def test_the_cache_keeps_each_layout_apart(tmp_path):
    path = table(tmp_path / "t", "time,id,x,y", lambda f: f"{f.t},{f.id},{f.x},{f.y}")
    for size in (1, 2, 1):
        found = read(path, columns={"position_unit_m": size})
        assert found.reading["median_speed_m_s"] == pytest.approx(size * SPEED, rel=0.001)


def test_a_sweep_keeps_a_layout_and_may_vary_it(tmp_path):
    table(tmp_path / "t.txt", "", lambda f: f"{f.frame} {f.id} {f.x} {f.y}", convoy(10))
    (tmp_path / "s.toml").write_text('[traffic]\nsource = "t.txt"\ncolumns = { time = 1, id = 2, x = 3, y = 4 }')
    base = cosim.load(tmp_path / "s.toml").set(QUICK)
    swept = cosim.sweep(base, {"traffic.columns.time_unit_s": [0.1, 0.2]}, runs=1, out=tmp_path / "out", jobs=1)
    manifests = [json.loads(path.read_text()) for path in sorted(swept.folder.glob("runs/*/manifest.json"))]
    assert [manifest["trace"]["median_speed_m_s"] for manifest in manifests] == pytest.approx([14, 7], rel=0.001)


def test_a_layout_for_what_is_no_table_gets_a_note(tmp_path):
    for source in (scenario(tmp_path, car("a")), trace(tmp_path / "t", {t: {"a": (500 + 9 * t, 0)} for t in range(3)})):
        (note,) = notes_of(source, 1, columns={"id": 1})
        assert note.startswith("traffic.columns has no effect")


def test_a_scenario_without_vehicles_is_told_from_one_whose_vehicles_come_later(tmp_path):
    empty = scenario(tmp_path / "empty", '<route id="r" edges="e0"/>', options={"end": 3600})
    assert notes_of(empty, 1) == notes_of(empty, 1) == [NO_DEMAND]
    assert NO_DEMAND in refusal(scenario(tmp_path / "endless", ""), begin_s=60)
    late = '<flow id="f" from="e0" to="e0" begin="3000" end="3100" period="9"/>'
    assert notes_of(scenario(tmp_path / "late", late), 1) == []
    assert notes_of(scenario(tmp_path / "added", "", types="", additional=car("a", depart=3000)), 1) == []


@pytest.mark.skipif(not CASES.is_dir(), reason="../shared is absent")
@pytest.mark.parametrize(
    ("name", "changes", "vehicles"),
    [
        ("ns2-digits/mobility.tcl", {"run.begin_s": 39}, 5),
        ("ns2-switch/switch.tcl", {"run.begin_s": 99}, 5),
        ("ns2-switch/huge-speed.tcl", {"run.begin_s": 99}, 5),
        ("class-heading/tracks.csv", {}, 5),
        ("frame-counter/tracks.csv", {"traffic.columns": '{ time = "timestep", time_unit_s = 0.1 }'}, None),
        ("angle/angle.csv", {}, 16),
        ("compact-time/log.csv", {}, 16),
        ("units/radians.csv", {}, 16),
        ("no-headings/cabs.txt", {"traffic.columns": "{ id = 1, lat = 2, lon = 3, time = 5 }"}, 4),
        ("no-headings/points.txt", {"traffic.columns": '{ id = 1, time = 2, point = 3, point_order = "lat-lon" }'}, 4),
        ("other-xml/drive.gpx", {}, 3),
    ],
)
def test_the_shared_cases(tmp_path, name, changes, vehicles):
    result = cosim.run(cosim.load(CASES / name).set(QUICK | changes), tmp_path / "out")
    assert [note for note in result.manifest["notes"] if "trace" in note] == []
    if vehicles:
        assert result.summary["vehicles"]["seen"] == vehicles
    else:
        assert result.manifest["trace"]["median_speed_m_s"] == pytest.approx(14)
