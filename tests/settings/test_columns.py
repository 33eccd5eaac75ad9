"""The setting `traffic.columns`."""

import pytest

import cosim
from cosim.base.errors import InputError


def columns(*changes):
    scenario = cosim.load("highway")
    for change in changes:
        scenario = scenario.set(change)
    return scenario.settings.model_dump(mode="json")["traffic"]["columns"]


@pytest.mark.parametrize(
    "changes",
    [
        [{"traffic.columns": '{ id = 1, time = "timestep", time_unit_s = 0.1 }'}],
        [{"traffic.columns": "{id=1,time=timestep,time_unit_s=1e-1}"}],
        [{"traffic.columns": {"id": 1, "time": "timestep", "time_unit_s": 0.1}}],
        [{"traffic.columns": "{ id = 1 }"}, {"traffic.columns.time": "timestep", "traffic.columns.time_unit_s": "0.1"}],
    ],
    ids=["table", "unquoted", "python", "key-by-key"],
)
def test_only_what_is_stated_is_stored(changes):
    assert columns(*changes) == {"id": 1, "time": "timestep", "time_unit_s": 0.1}
    assert columns(*changes, {"traffic.columns": "none"}) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{ id = 0 }", "traffic.columns.id = 0: should be a heading in quotes, or a position from 1"),
        ("{ id = 1.5 }", "a position from 1"),
        ("{ id = true }", "not a true-or-false"),
        ("{ latitude = 2 }", "unknown key traffic.columns.latitude; traffic.columns takes id, time,"),
        ("{ time_unit_s = 0 }", "traffic.columns.time_unit_s = 0"),
        ("{ x = 1, lat = 2 }", "takes one position"),
        ("{ point = 3 }", "together with point_order"),
        ("{ lat = 1, position_unit_m = 2 }", "position_unit_deg for latitude"),
        ("id", "should be a table"),
    ],
)
def test_a_layout_that_cannot_be_meant_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        columns({"traffic.columns": text})


def test_a_scenario_file_names_the_line(tmp_path):
    (tmp_path / "s.toml").write_text('extends = "highway"\n[traffic.columns]\nid = 1\ntime = -2\n')
    with pytest.raises(InputError, match=r"line 4: traffic\.columns\.time = -2"):
        cosim.load(tmp_path / "s.toml")
