import json
import subprocess
import sys

import pytest

from cosim.results.schemas import SCHEMAS
from cosim.results.summary import scalars
from cosim.results.wording import share
from tests.runs import command, street
from tests.traffic import scenarios as sumo

QUICK = ["--duration", "1", "--set", "security.execution=modelled", "--set", "output.report=false"]
PROMISED = """format vehicles.seen vehicles.peak beacons.generated beacons.sent beacons.frame_bytes receptions.received
receptions.accepted latency_ms.mean latency_ms.p50 latency_ms.p95 latency_ms.p99 latency_ms.stages.sign
latency_ms.stages.access latency_ms.stages.air latency_ms.stages.queue latency_ms.stages.verify channel.busy_ratio
batches.count batches.mean_size batches.failed ring_lists.region_changes ring_lists.requests ring_lists.granted
ring_lists.refused ring_lists.wait_ms.p50 ring_lists.wait_ms.p95 attack.sent attack.received attack.accepted
attack.traced attack.wrongly_traced attack.revoked attack.granted_after_revocation attack.relayed
privacy.singled_out_share privacy.mean_anonymity_set"""


def test_a_run_prints_its_table_and_stores_what_scripts_rely_on(tmp_path):
    done = command("run", "--duration", "0.5", "--set", "run.warmup_s=1", "--set", "traffic.equipped=0.2", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    out = tmp_path / "results" / "city-1"
    summary, manifest = (json.loads((out / name).read_text()) for name in ("summary.json", "manifest.json"))
    assert set(PROMISED.split()) <= scalars(summary).keys()
    assert [pairs["distance_m"] for pairs in summary["delivery"]] == list(range(0, 1001, 25))
    assert (manifest["status"], manifest["execution"]) == ("complete", "real")
    assert 0 < manifest["wall_s"]["simulate"] < manifest["wall_s"]["total"]
    assert any(name.endswith("city.net.xml") and len(digest) == 64 for name, digest in manifest["inputs"].items())
    tables = {f"{name}.parquet" for name in SCHEMAS.keys() - {"frames", "transmissions", "receptions"}}
    assert {path.name for path in out.iterdir()} == tables | {"summary.json", "manifest.json", "report.html", "figures"}
    for shown in (f"{summary['latency_ms']['mean']:.2f} ms", share(summary["on_time"]["share"]), "Ring-list wait"):
        assert shown in done.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--set ring.sise=3", "did you mean ring.size?"),
        ("--set size", "KEY=VALUE"),
        ("--set beacon.rate_hz=1e9", "less than or equal to 100"),
        ("--duration nan", "finite"),
        ("--begin soon", "run.begin_s"),
        ("nowhere.sumocfg", "no such file"),
        ("higway", "did you mean highway?"),
        ("--set ring.size=1000 --set ring.list_size=1000 --set beacon.payload_bytes=2000", "even in fragments"),
        ("--set ring.list_size=5000", "even in fragments"),
        ("--set ring.list_size=3", "cannot be drawn"),
        ("--set device.profile=absent.toml", "absent.toml"),
        ("--set security.scheme=ecdsa --set attack.kind=keyless", "not security.scheme=ecdsa"),
        ("--set security.execution=modelled --set output.frames=true", "needs real bytes"),
        ("--workers 0", "remote workers"),
        ("--begin 0 --set radio.buildings=true highway", "no buildings"),
    ],
)
def test_bad_input_exits_with_2_names_the_cause_and_leaves_nothing(tmp_path, arguments, cause):
    done = command("run", *arguments.split(), cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert "Traceback" not in done.stderr
    assert not list(tmp_path.glob("results/*"))


def test_sumos_own_error_is_passed_on(tmp_path):
    source = sumo.scenario(tmp_path / "s", sumo.car("a", edges="nowhere"))
    done = command("run", source, "--out", "out", *QUICK, cwd=tmp_path)
    assert done.returncode == 2
    assert "The edge 'nowhere' within the route for vehicle 'a' is not known" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("target", ["kept", "kept/notes.txt"])
def test_nothing_is_overwritten(tmp_path, target):
    (tmp_path / "kept").mkdir()
    (tmp_path / "kept" / "notes.txt").write_text("mine")
    done = command("run", "--out", target, *QUICK, cwd=tmp_path)
    assert done.returncode == 2
    assert [file.read_text() for file in (tmp_path / "kept").iterdir()] == ["mine"]


def test_a_run_started_in_the_scenarios_folder_writes_elsewhere(tmp_path, monkeypatch):
    source = street(tmp_path)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    before = sumo.contents(source.parent)
    assert command("run", source.name, *QUICK, cwd=source.parent).returncode == 0
    assert sumo.contents(source.parent) == before


@pytest.mark.parametrize(
    ("routes", "options", "note"),
    [
        (sumo.car("a", depart=100), {}, "no vehicles"),
        ("", {}, "no vehicles"),
        (sumo.car("a"), {}, "only one vehicle"),
        (sumo.car("a") + sumo.car("b", 100), {"end": 2.5, "step-length": 0.1}, "The traffic ended early"),
    ],
)
def test_a_window_with_too_little_traffic_ends_cleanly_and_says_so(tmp_path, routes, options, note):
    done = command("run", sumo.scenario(tmp_path / "s", routes, options=options), *QUICK, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert note in done.stdout


def test_users_names_stay_text_in_the_closing_table(tmp_path):
    source = street(tmp_path, 2)
    (tmp_path / "s.toml").write_text(f'name = "[/red]:smile:"\n[traffic]\nsource = "street/{source.name}"')
    assert "[/red]:smile:" in command("run", "s.toml", "--out", "out", *QUICK, cwd=tmp_path).stdout


def test_scenarios_are_listed(tmp_path):
    listed = {line.split()[0] for line in command("scenarios", cwd=tmp_path).stdout.splitlines()}
    assert {"city", "highway", "jam", "berlin-a10", "misbehaviour"} <= listed


def test_help_imports_nothing_heavy():
    done = subprocess.run([sys.executable, "-X", "importtime", "-m", "cosim", "--help"], capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert "sweep" in done.stdout
    assert not imported & {"numpy", "numba", "pyarrow", "pydantic", "matplotlib", "zmq", "traci"}


def test_doctor_says_what_is_there_and_how_to_get_the_rest(tmp_path, monkeypatch):
    (tmp_path / "charm.py").write_text("raise ImportError('not here')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    done = command("doctor", cwd=tmp_path)
    assert done.returncode == 0
    for shown in ("ok       SUMO", "ns-3", "missing  Charm", "pip install", "Dask"):
        assert shown in done.stdout
