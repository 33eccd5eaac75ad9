"""What a sweep makes of its arguments, before any run."""

import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cosim
from cosim.base import limits
from cosim.results.sweep import Sweep, open_sweep
from cosim.results.sweep_folder import is_sweep
from cosim.study.sweep import store, sweep, values
from cosim.study.sweep.local import share_cores
from cosim.study.sweep.plan import make_plan
from tests.study.sweeps import command, table, write_scenario


@pytest.fixture(scope="module")
def scenario():
    return cosim.load("emergency-brake")


@pytest.mark.parametrize(
    ("key", "given_values", "texts"),
    [
        ("radio.tx_power_dbm", "-5, 0,2e1", ["-5", "0", "2e1"]),
        ("metrics.area", "[0,0,5,5],none,[-1, -1, 2, 2]", ["[0,0,5,5]", "none", "[-1, -1, 2, 2]"]),
        ("attack.vehicles", '["a,]"],[b,c],[]', ['["a,]"]', "[b,c]", "[]"]),
        ("device.profile", "o'neil.toml,'a,b.toml'", ["o'neil.toml", "'a,b.toml'"]),
        ("traffic.scale", np.array([0.5, 2]), ["0.5", "2.0"]),
        ("ring.size", range(2, 4), ["2", "3"]),
        ("radio.buildings", [False, True], ["false", "true"]),
        ("device.profile", [Path("a,b.toml")], ["a,b.toml"]),
        ("metrics.area", [None, (0, 0, 5, 5)], ["none", "[0, 0, 5, 5]"]),
        ("revocation.vehicles", [[{"vehicle": "a", "time_s": 3}]], ['[{vehicle = "a", time_s = 3}]']),
    ],
)
def test_values_are_kept_as_typed(key, given_values, texts):
    assert values.texts(key, given_values) == texts


@given(st.lists(st.lists(st.text("ab,[]{}'\"\\= é", min_size=1), max_size=3), min_size=1, max_size=3))
def test_lists_of_any_names_survive_the_command_line(lists):
    typed = ",".join(values.texts("attack.vehicles", lists))
    base = cosim.Scenario("empty")
    found = [base.set({"attack.vehicles": text}) for text in values.texts("attack.vehicles", typed)]
    assert [list(each.settings.attack.vehicles) for each in found] == lists


@pytest.mark.parametrize(
    ("vary", "runs", "cause"),
    [
        ({"ring.sise": "2,4"}, 1, "did you mean ring.size"),
        ({"ring.size": ""}, 1, "no values"),
        ({"ring.size": []}, 1, "no values"),
        ({"ring.size": 4}, 1, "list of values"),
        ({"ring.size": "2,,4"}, 1, "empty value, in place 2"),
        ({"ring.size": "2,4,2"}, 1, "ring.size has the same value twice"),
        ({"ring.size": "2,4", "traffic.scale": "1,1.0"}, 1, "traffic.scale has the same value twice: 1 and 1.0"),
        ({"security.scheme": "ring,RING"}, 1, "same value twice"),
        ({"run.seed": "1,2"}, 1, "run.seed cannot be varied"),
        ({"attack.vehicles": "a,b"}, 1, "needs brackets"),
        ({"metrics.area": "[0,0,1,1"}, 1, "bracket without its partner"),
        ({"traffic.scale": "1,nan"}, 1, "with traffic.scale=nan"),
        ({"ring.size": "2,900"}, 1, "with ring.size=900: .* cannot be drawn"),
        ({"security.scheme": "ring,none", "attack.kind": "none,keyless"}, 1, "scheme=none, attack.kind=keyless"),
        ({"device.profile": "default,missing.toml"}, 1, "no such file or profile"),
        ({"traffic.source": "missing.sumocfg"}, 1, "cannot read .*missing.sumocfg"),
        ({"workers.listen": "tcp://127.0.0.1:5555"}, 1, "serves one run"),
        ({}, 0, "--runs must be"),
        ({"ring.size": "2,4"}, limits.SWEEP_RUNS, "limit of 10,000 runs"),
        ({"ring.size": range(10**12)}, 1, "limit of 10,000 runs"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(scenario, tmp_path, vary, runs, cause):
    with pytest.raises(cosim.InputError, match=cause):
        sweep(scenario, vary, runs, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_the_last_seed_must_be_in_range(scenario):
    with pytest.raises(cosim.InputError, match=r"run\.seed"):
        make_plan(scenario.set({"run.seed": 2**31 - 1}), {}, 2)


def test_a_trace_cannot_be_scaled(tmp_path):
    steps = "".join(f'<timestep time="{t}"><vehicle id="a" x="{900 + t}" y="0"/></timestep>' for t in range(3))
    (tmp_path / "trace.xml").write_text(f"<fcd-export>{steps}</fcd-export>")
    with pytest.raises(cosim.InputError, match="recorded trace"):
        make_plan(cosim.load(tmp_path / "trace.xml"), {"traffic.scale": "1,0.5"}, 1)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--vary", "ring.size"], "takes KEY=VALUE"),
        (["--vary", "ring.size=2", "--vary", "ring.size=4"], "varied twice"),
        (["--vary", "run.duration_s=1,2", "--duration", "3"], "both varied and set"),
    ],
)
def test_the_command_refuses_contradictions(tmp_path, options, cause):
    with command("jam", *options, "--out", tmp_path) as process:
        assert cause in process.communicate()[1]
    assert process.returncode == 2


def test_runs_have_no_report_unless_it_is_asked_for(scenario):
    assert not make_plan(scenario, {}, 1).runs[0].variant.output.report
    assert make_plan(scenario.set({"output.report": True}), {}, 1).runs[0].variant.output.report


@pytest.mark.parametrize(
    ("changes", "runs", "jobs", "shared"),
    [
        ({}, 20, None, (8, 1)),
        ({}, 2, None, (2, 4)),
        ({}, 20, 2, (2, 4)),
        ({"workers.count": 4}, 20, None, (2, 4)),
        ({"workers.count": 16}, 20, None, (1, 8)),
        ({"workers.count": 4, "security.execution": "modelled"}, 20, None, (2, 4)),
        ({"security.execution": "modelled"}, 20, None, (8, 1)),
    ],
)
def test_eight_cores_are_not_oversubscribed(scenario, changes, runs, jobs, shared):
    assert share_cores(make_plan(scenario.set(changes), {}, runs).runs, jobs, 8) == shared


def claim(folder, scenario, vary=None, runs=1):
    with store.claimed(folder, make_plan(scenario, vary or {"ring.size": "2,4"}, runs).document):
        pass


def test_another_sweep_in_the_same_folder_is_refused(tmp_path):
    scenario, out = cosim.load(write_scenario(tmp_path)), tmp_path / "out"
    claim(out, scenario, runs=1)
    claim(out, scenario.set({"workers.count": 3}), runs=2)
    for arguments, cause in [
        ((scenario, {"ring.size": "2,8"}), "--vary was ring.size=2,4, not ring.size=2,8"),
        ((scenario, None, 1), "--runs was 2, not 1"),
        ((scenario.set({"run.seed": 8}),), "run.seed was 7, not 8"),
        ((scenario.set({"metrics.area": [0, 0, 1, 1]}), None, 2), "other settings"),
    ]:
        with pytest.raises(cosim.InputError, match=cause):
            claim(out, *arguments)


def test_a_default_that_is_set_against_a_varied_preset_makes_another_sweep(scenario, tmp_path):
    vary = {"radio.preset": "default,sepulcre-2021"}
    claim(tmp_path, scenario, vary)
    with pytest.raises(cosim.InputError, match="other settings"):
        claim(tmp_path, scenario.set({"radio.nakagami_m": scenario.settings.radio.nakagami_m}), vary)


@pytest.mark.parametrize("name", ["flows.xml", "device.toml"])
def test_changed_inputs_are_refused(tmp_path, name):
    scenario = cosim.load(write_scenario(tmp_path))
    claim(tmp_path / "out", scenario)
    with (tmp_path / "else where" / name).open("a") as file:
        file.write("\n")
    with pytest.raises(cosim.InputError, match=f"{name} has changed"):
        claim(tmp_path / "out", scenario)


def test_a_folder_with_other_files_is_left_alone(scenario, tmp_path):
    (tmp_path / "thesis.tex").write_text("")
    with pytest.raises(cosim.InputError, match="not an empty folder"):
        claim(tmp_path, scenario)
    with pytest.raises(cosim.InputError, match="not a folder"):
        claim(tmp_path / "thesis.tex", scenario)
    assert [file.name for file in tmp_path.iterdir()] == ["thesis.tex"]
    assert not is_sweep(tmp_path)


@pytest.mark.parametrize(("plan", "cause"), [({"format": 2}, "has format 2"), ({"format": 1}, "is damaged")])
def test_a_plan_that_cannot_be_read_is_named(scenario, tmp_path, plan, cause):
    (tmp_path / "sweep.json").write_text(json.dumps(plan))
    with pytest.raises(cosim.InputError, match=cause):
        open_sweep(tmp_path)
    with pytest.raises(cosim.InputError, match=cause):
        claim(tmp_path, scenario)


def test_the_table_has_numbers_text_and_the_columns_of_all_rows(tmp_path):
    rows = [
        {"power": "-5", "name": "=1+1", "seed": 1, "status": "failed", "error": "@fault"},
        {"power": "-.5", "name": "-2+3", "seed": 1, "status": "complete", "a": -1.5},
        {"power": "3", "name": "x", "seed": 1, "status": "complete", "b": 2},
    ]
    store.write_table(Sweep(tmp_path, "s", {"power": [], "name": []}, [1], {}, rows))
    assert [list(row.values())[:7] for row in table(tmp_path)] == [
        ["-5", "'=1+1", "1", "failed", "", "", "'@fault"],
        ["-0.5", "'-2+3", "1", "complete", "-1.5", "", ""],
        ["3", "x", "1", "complete", "", "2", ""],
    ]
