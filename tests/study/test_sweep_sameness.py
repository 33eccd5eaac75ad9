"""Runs share a mean only if the same code made them from the same files, and sweeps gain seeds."""

import csv
import hashlib
import io
import json
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest

import cosim
from cosim.results.report import figure_files, write_comparison
from cosim.results.report.variants import study_of_runs
from cosim.study.reporting import report_on, study_in
from tests.installed import install
from tests.report.pages import words
from tests.runs import PROFILE, command, simulate, street
from tests.study.sweeps import MINE, install_mine, write_cases, write_scenario

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

QUICK = ("--duration", 0.3, "--set", "output.report=false", "--set", "security.execution=modelled")


@pytest.fixture(autouse=True)
def undrawn(monkeypatch):
    """These tests read only a report's words, and its figures take most of the time."""
    monkeypatch.setattr(
        figure_files, "write_all", lambda charts, *_: dict.fromkeys(charts, figure_files.Embedded([], {}))
    )


def test_an_edit_to_a_module_behind_a_plugin_is_refused_by_name(tmp_path):
    source, env = street(tmp_path, 2), install_mine(tmp_path / "site")

    def cosim_(*words, status=0):
        done = command(*words, cwd=tmp_path, env=env)
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    sweep = ("sweep", source, *QUICK, "--vary", "security.scheme=none,mine", "--jobs", 1)
    cosim_(*sweep, "--runs", 1, "--out", "old")
    plain, mine = (cosim.open_result(tmp_path / "old" / "runs" / f"00{n}-seed-1").manifest for n in (1, 2))
    assert plain["plugins"] == []
    ((name, version, files),) = [(each["name"], each["version"], each["files"]) for each in mine["plugins"]]
    assert (name, version, files["mine.py"]) == ("mine", "1.4", hashlib.sha256(MINE.encode()).hexdigest())

    # Neither another folder nor an edit to a plug-in that takes no part makes a difference.
    site = (tmp_path / "site").rename(tmp_path / "moved")
    env["PYTHONPATH"] = str(site)
    (site / "unused.py").write_text("broken")
    assert "Resuming: 2 of 4" in cosim_(*sweep, "--runs", 2, "--out", "old")
    method = words(report_on([tmp_path / "old"], None)).partition("We simulated")[2]
    digest = mine["plugins"][0]["sha256"][:12]
    assert f"the protocol mine (version 1.4; mine.py and prices.py; SHA-256 {digest})" in method
    assert mine["simulator_sha256"][:12] in method

    (site / "prices.py").write_text("VERIFY_MS = 63.0")
    cause = "the protocol mine differs in prices.py"
    assert cause in cosim_(*sweep, "--runs", 2, "--out", "old", status=2)
    cosim_(*sweep, "--runs", 1, "--seed", 3, "--out", "new")
    both = [tmp_path / "old", tmp_path / "new"]
    for pool in (lambda: study_in(both), lambda: report_on(both, tmp_path / "page.html")):
        with pytest.raises(cosim.InputError, match=cause):
            pool()
    runs = [tmp_path / "old/runs/002-seed-2", tmp_path / "new/runs/002-seed-3"]
    assert cause in words(report_on(runs, tmp_path / "side by side.html"))[:600]
    shutil.copy(runs[1] / "manifest.json", runs[0])
    with pytest.raises(cosim.InputError, match=cause):
        cosim.open_sweep(tmp_path / "old").table()


def test_a_plugin_in_the_working_folder_reaches_the_runs_if_pythonpath_names_it(tmp_path):
    env = install_mine(tmp_path / "site")
    sweep = ("sweep", street(tmp_path, 2), *QUICK, "--set", "security.scheme=mine", "--runs", 1, "--out", "../out")
    done = command(*sweep, cwd=tmp_path / "site", env=env)
    assert done.returncode == 0, done.stderr


def test_a_plugin_that_is_edited_during_a_sweep_gives_no_row(tmp_path):
    script = (
        "import cosim, pathlib, sys\n"
        "scenario = cosim.load(sys.argv[1]).set({'run.duration_s': 0.3, 'output.report': False})\n"
        "edit = lambda _: pathlib.Path('site/prices.py').write_text('VERIFY_MS = 63.0')\n"
        "cosim.sweep(scenario, {'security.scheme': ['none', 'mine']}, 1, 'out', jobs=1, say=edit)"
    )
    line = [sys.executable, "-c", script, street(tmp_path, 2)]
    subprocess.run(line, cwd=tmp_path, env=install_mine(tmp_path / "site"), capture_output=True)
    plain, mine = cosim.open_sweep(tmp_path / "out").rows
    assert (plain["status"], mine["status"]) == ("complete", "failed")
    assert "the protocol mine differs in prices.py" in mine["error"]


SCRIPT = """
import sys, cosim
from cosim import plugins
BRAKE = 4
class Liar(plugins.Attacker):
    speed = 60
    def rewrite(self, beacons, overheard):
        beacons["claimed_speed"] = self.speed
        return beacons
class Limit(plugins.Detector):
    def judge(self, receptions):
        return receptions["speed"] > 50
log = []
def on_step(step):
    log.extend((message.usable_s, BRAKE) for message in step.messages)
def go(out, seed, hook=True):
    changes = {"run.duration_s": 0.3, "run.seed": seed, "output.report": False, "security.scheme": "none"}
    hook = cosim.Hook(on_step, None) if hook else None
    cosim.run(cosim.load(sys.argv[1]).set(changes), out, hook=hook, attackers=[Liar], detector=Limit)
go("first", 1)
go("same", 2)
go("unhooked", 3, hook=False)
BRAKE = 5
go("hook", 3)
BRAKE, Liar.speed = 4, 70
go("attacker", 3)
"""


def test_classes_and_a_hook_from_a_script(tmp_path):
    (tmp_path / "study.py").write_text(SCRIPT)
    subprocess.run([sys.executable, "study.py", street(tmp_path, 2)], cwd=tmp_path, check=True)
    plugins = cosim.open_result(tmp_path / "first").manifest["plugins"]
    assert [each["name"] for each in plugins] == ["Liar", "Limit", "on_step"]
    study = study_in([tmp_path / "first", tmp_path / "same"])
    assert ([variant.seeds for variant in study.variants], study.warnings) == ([{1, 2}], [])
    for other, cause in [
        ("unhooked", "only first had the hook on_step"),
        ("hook", r"the hook on_step differs in BRAKE \(in study.py\)"),
        ("attacker", r"the attacker Liar differs in Liar.speed \(in study.py\)"),
    ]:
        with pytest.raises(cosim.InputError, match=cause):
            study_in([tmp_path / "first", tmp_path / other])


def test_a_ring_signature_is_recorded_where_the_scheme_uses_it(tmp_path):
    env = install("ring_signature", tmp_path / "site")
    (tmp_path / "board.toml").write_text(PROFILE.replace('"cyh"', '"zhang-kim"'))
    options = (*QUICK, "--set", "ring.signature=Zhang-Kim", "--set", "device.profile=board.toml", "--runs", 1)
    line = ("sweep", street(tmp_path, 2), *options, "--vary", "security.scheme=ecdsa,ring", "--jobs", 1, "--out", "out")
    command(*line, cwd=tmp_path, env=env, check=True)
    ecdsa, ring = (cosim.open_result(run).manifest["plugins"] for run in sorted(tmp_path.glob("out/runs/*")))
    digest = hashlib.sha256((tmp_path / "site/zhang_kim.py").read_bytes()).hexdigest()
    assert (ecdsa, [(each["name"], each["sha256"]) for each in ring]) == ([], [("zhang-kim", digest)])
    with (tmp_path / "site/zhang_kim.py").open("a") as file:
        file.write("X = 1\n")
    assert "the ring signature zhang-kim differs in zhang_kim.py" in command(*line, cwd=tmp_path, env=env).stderr


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    return simulate(street(folder, 2), folder, security__scheme="none")


def with_seed(result, seed, **fields):
    manifest = json.loads(json.dumps(result.manifest)) | fields
    manifest["settings"]["run"]["seed"] = seed
    return replace(result, manifest={key: value for key, value in manifest.items() if value is not None})


@pytest.mark.parametrize("name", ["round.toml", ".rou.xml", ".net.xml"])
def test_an_input_that_was_edited_under_its_name_is_refused(run, name):
    inputs = run.manifest["inputs"]
    (file,) = (file for file in inputs if file.endswith(name))
    with pytest.raises(cosim.InputError, match=f"{name} has changed"):
        study_of_runs([run, with_seed(run, 2, inputs=inputs | {file: "0" * 64})])


def test_a_shipped_profile_is_compared_across_installations_and_a_scenario_file_is_not(run):
    runs = [
        with_seed(run, n, inputs={"/study.toml": str(n), f"/venv{n}/cosim/device/profiles/rpi4.toml": digest})
        for n, digest in enumerate("aab")
    ]
    for each in runs:
        each.manifest["settings"]["device"]["profile"] = "rpi4"
    assert study_of_runs(runs[:2]).variants[0].seeds == {0, 1}
    with pytest.raises(cosim.InputError, match="the device profile rpi4 has changed"):
        study_of_runs(runs)


def test_another_simulator_shares_no_mean_but_may_stand_beside(run, tmp_path):
    released = {"plugins": None, "simulator_sha256": None}
    versions = run.manifest["versions"]
    for fields, cause in [
        (released, r"vanet-cosim was 0\.1\.0\+\w{12}, and then 0\.1\.0 \(release ce0c7d4\)"),
        ({"simulator_sha256": "0" * 64}, "the version of vanet-cosim"),
        ({"versions": versions | {"eclipse-sumo": "1.2"}}, "the version of eclipse-sumo"),
    ]:
        with pytest.raises(cosim.InputError, match=cause):
            study_of_runs([run, with_seed(run, 2, **fields)])
    older = [with_seed(run, seed, **released) for seed in (1, 2)]
    assert "cannot be known" in study_of_runs(older).warnings[0]
    assert "different versions of vanet-cosim" in words(write_comparison([run, older[0]], tmp_path / "page.html"))
    older[0].manifest["settings"]["security"]["scheme"] = "ecdsa"
    assert "different versions of vanet-cosim" in study_of_runs([run, older[0]]).warnings[0]
    upgraded = with_seed(run, 2, versions=versions | {"numpy": "9"})
    assert "different versions of numpy" in study_of_runs([run, upgraded]).warnings[0]


def test_seeds_that_are_added_keep_the_cases_and_their_paired_differences(tmp_path):
    scenario, cases = cosim.load(write_scenario(tmp_path)), write_cases(tmp_path / "cases")

    def sweep(out, seed, runs):
        return cosim.sweep(scenario.set({"run.seed": seed}), {}, runs, tmp_path / out, jobs=1, cases=cases)

    def table(*folders):
        against = ("--against", "case=plain", "--metric", "latency_ms.mean")
        return command("table", *folders, *against, cwd=tmp_path, check=True).stdout

    first = sweep("first", 7, 1)
    sweep("second", 8, 1)
    pooled = table("first", "second")
    page = words(report_on([tmp_path / "first", tmp_path / "second"], tmp_path / "page.html"))
    assert "ring, on a Pi − plain|2|" in page
    assert "With each seed we ran the cases plain" in page and "the seeds 7 and 8" in page
    assert table("first", *sorted(tmp_path.glob("second/runs/*"))) == pooled

    manifest = (first.folder / first.rows[0]["folder"] / "manifest.json").read_bytes()
    grown = sweep("first", 7, 2)
    assert (first.folder / first.rows[0]["folder"] / "manifest.json").read_bytes() == manifest
    assert grown.table("latency_ms.mean") == pooled
    plain_7, plain_8, ring_7, ring_8 = (row["latency_ms.mean"] for row in grown.rows)
    ring = list(csv.DictReader(io.StringIO(pooled)))[1]
    assert (ring["case"], ring["pairs"]) == ("ring, on a Pi", "2")
    assert float(ring["difference"]) == pytest.approx((ring_7 - plain_7 + ring_8 - plain_8) / 2)

    cases.write_text(cases.read_text().replace("size = 3", "size = 2"))
    sweep("redefined", 9, 1)
    study = study_in([tmp_path / "first", tmp_path / "redefined"])
    assert [variant.seeds for variant in study.variants] == [{7, 8, 9}, {7, 8}, {9}]
    assert "not every combination" in words(
        report_on([tmp_path / "first", tmp_path / "redefined"], tmp_path / "2.html")
    )


@pytest.mark.parametrize("release", ["ff6c533", "ce0c7d4"])
def test_a_released_sweep_is_read_and_says_what_cannot_be_known(shared, tmp_path, release):
    sweep = shared / "released" / release / "sweep"
    assert "cannot be known" in cosim.open_sweep(sweep).table(format="markdown")
    assert "cannot be known" in words(report_on([sweep, sweep], tmp_path / "page.html"))
    assert study_in([sweep, sweep]).varied == cosim.open_sweep(sweep).varied
