"""`--plugin` in whole runs: on the workers, in sweeps, and after the file has gone."""

import hashlib
import shutil
import subprocess
import tempfile
from contextlib import closing, nullcontext

import pytest

import cosim
from cosim.base import discovery
from cosim.base.plugin_files import using
from cosim.device.profile import load_profile
from cosim.plugins import Job
from cosim.settings.model import WorkerSettings
from cosim.workers.pool import Pool
from tests.engine.test_provenance import edit, write
from tests.installed import EXAMPLES
from tests.runs import COSIM, PROFILE, command, simulate, street
from tests.study.sweeps import FILE_PLUGIN, write_scenario

ASKED = """
from cosim.plugins import Protocol
from answers import Answers
class Mine(Protocol):
    crypto = Answers
"""
ANSWERS = "from cosim.plugins import Crypto, job\nclass Answers(Crypto):\n    @job\n    def ask(self): return %d"


def test_a_protocol_is_calibrated_and_runs_its_cryptography_with_its_own_setting(tmp_path, monkeypatch):
    for variable in ("PYTHONPYCACHEPREFIX", "PYTHONDONTWRITEBYTECODE"):
        monkeypatch.delenv(variable, raising=False)
    folder = tmp_path / "mine"
    write(folder, {"mine.toml": f"[traffic]\nsource = '{street(tmp_path, 3)}'\n[ed25519]\ncertificate_s = 0"})
    file = shutil.copy(EXAMPLES / "ed25519" / "cosim_ed25519.py", folder / "my scheme.py")
    unused = EXAMPLES / "detection" / "wrong_way.py"
    plugins = ("--plugin", file, "--plugin", unused)
    done = command("calibrate", *plugins, "--curve=bls12-381", "--seconds=0", "--out=here.toml", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "Nothing of wrong_way.py was measured" in done.stderr
    assert "Nothing of my scheme.py" not in done.stderr
    assert "ed25519" not in load_profile(str(tmp_path / "here.toml")).tables  # it still opens without the file

    changes = ("--set=security.scheme=ed25519", "--set=device.profile=here.toml", "--set=output.report=false")
    done = command(
        "run", "mine/mine.toml", *plugins, *changes, "--duration=1", "--workers=1", "--out=out", cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr
    result = cosim.open_result(tmp_path / "out")
    assert result.manifest["executed"]["verified"] >= result.summary["beacons"]["sent"] == 30
    assert set(result.table("beacons")["bytes"].to_pylist()) == {
        result.manifest["settings"]["beacon"]["payload_bytes"] + 8 + 96 + 64  # time, certificate, signature
    }
    (plugin,) = result.manifest["plugins"]
    assert (plugin["name"], plugin["sha256"]) == ("ed25519", hashlib.sha256(file.read_bytes()).hexdigest())
    assert [note for note in result.manifest["notes"] if "--plugin" in note] == [
        "wrong_way.py is given with --plugin, but its WrongWay takes no part. To use it, set attack.kind=wrong-way."
    ]
    assert sorted(each.name for each in folder.iterdir()) == ["mine.toml", "my scheme.py"]


def test_a_ring_signature_signs_on_the_workers(tmp_path, monkeypatch):
    text = "from cosim.scheme.cyh import Cyh\nclass Mine(Cyh):\n    def check(self, *all): return False"
    write(tmp_path, {"refusing.py": text})
    monkeypatch.setattr("tests.runs.PROFILE", PROFILE.replace("cyh", "mine"))
    with using(tmp_path / "refusing.py"):
        result = simulate(street(tmp_path, 2), tmp_path, ring__signature="mine", run__start="warm")
    assert result.summary["receptions"]["rejected"]["bad_signature"] == result.summary["receptions"]["received"] > 0
    assert [(each["role"], each["name"]) for each in result.manifest["plugins"]] == [("ring signature", "mine")]
    assert not any("--plugin" in note for note in result.manifest["notes"])


def test_a_sweep_varies_the_files_setting_resumes_with_a_copy_and_is_read_without_it(tmp_path):
    write(tmp_path / "code", FILE_PLUGIN)
    scenario, out = cosim.load(write_scenario(tmp_path)), tmp_path / "out"
    cases = {"plain": {"security.scheme": "none"}, "slow": {"security.scheme": "mine", "mine.times": 3}}
    said = []

    def sweep(folder, runs):
        files = [tmp_path / folder / "my scheme.py", EXAMPLES / "detection" / "heading_check.py"]
        return cosim.sweep(scenario, {}, runs, out, jobs=1, cases=cases, plugins=files, say=said.append)

    plain, slow = sweep("code", 1).rows
    assert (plain["latency_ms.stages.verify"], slow["latency_ms.stages.verify"]) == (0, pytest.approx(3 * 2))
    assert said[0].startswith("Note: heading_check.py is given with --plugin, but its HeadingCheck takes no part")
    assert "heading_check.py is given" in plain["notes"]
    assert "my scheme.py" not in plain["notes"]
    assert str(tmp_path / "code") not in (out / "sweep.json").read_text()

    (tmp_path / "code").rename(tmp_path / "moved")
    assert len(sweep("moved", 2).rows) == 4
    edit(tmp_path / "moved" / "prices" / "verify.txt", "5")
    with pytest.raises(cosim.InputError, match=r"the protocol mine differs in prices/verify\.txt"):
        sweep("moved", 3)

    shutil.rmtree(tmp_path / "moved")
    assert "slow" in cosim.open_sweep(out).table(["on_time.share"], "csv")


@pytest.mark.parametrize(
    ("answer", "words"), [(13, None), (63, r"its answers\.py is not the run's"), (None, "--plugin")]
)
def test_a_remote_worker_runs_only_its_own_copy_and_only_if_that_is_the_same(tmp_path, answer, words):
    write(tmp_path / "ours", {"mine.py": ASKED, "answers.py": ANSWERS % 13})
    write(tmp_path / "theirs", {"mine.py": ASKED, "answers.py": ANSWERS % (answer or 0)})
    option = ["--plugin", tmp_path / "theirs" / "mine.py"] if answer else []
    with tempfile.TemporaryDirectory() as short, using(tmp_path / "ours" / "mine.py"):
        settings = WorkerSettings(count=0, remote=1, listen=f"ipc://{short}/w")
        crypto = discovery.load(discovery.PROTOCOLS, "mine").crypto
        with (
            subprocess.Popen([*COSIM, "worker", "--connect", settings.listen, *option]),
            closing(Pool(settings, crypto, b"", 0, tmp_path)) as pool,
            pytest.raises(cosim.RunError, match=words) if words else nullcontext(),
        ):
            pool.wait_until_ready()
            assert pool.run([Job("ask", ())]) == [13]
