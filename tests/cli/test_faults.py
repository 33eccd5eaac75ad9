import json
import os
import resource
import signal
import subprocess
from functools import partial

import pytest

import cosim
from tests.processes import children_of, eventually, is_running, needs_linux
from tests.runs import COSIM, assert_balanced, command, street, summary_bytes

pytestmark = needs_linux


@pytest.fixture
def running(tmp_path):
    """A long run with real workers, once it has measured something."""
    arguments = [street(tmp_path), "--duration", "3000", "--workers", "1", "--out", tmp_path / "out"]
    changes = ["--set", "output.receptions=true", "--set", "security.scheme=ecdsa", "--set", "output.report=false"]
    # If the tests run under nohup, the command would inherit that it is to ignore SIGHUP.
    heed_sighup = partial(signal.signal, signal.SIGHUP, signal.SIG_DFL)
    options = {"stderr": subprocess.PIPE, "text": True, "preexec_fn": heed_sighup}
    with subprocess.Popen([*COSIM, "run", *arguments, *changes], **options) as process:
        try:
            eventually(lambda: list((tmp_path / "out").glob(".*.part")) or process.poll() is not None)
            yield process
        finally:
            process.kill()


def assert_kept(folder, status):
    result = cosim.open_result(folder)
    assert result.manifest["status"] == status
    assert result.summary["beacons"]["generated"] > 0
    assert_balanced(result.summary)
    assert all(result.table(name).num_columns for name in result.tables)
    assert not list(folder.glob(".*"))
    return result


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP], ids=lambda number: number.name)
def test_an_interrupted_run_keeps_what_it_has(running, tmp_path, number):
    children = children_of(running.pid)
    running.send_signal(number)
    assert running.wait(60) == 130
    assert "marked interrupted" in running.stderr.read()
    result = assert_kept(tmp_path / "out", "interrupted")
    assert result.table("beacons").num_rows == pytest.approx(result.summary["beacons"]["generated"], abs=6)
    assert 0 < result.summary["measured_s"] < 3000
    assert not any(map(is_running, children))


def test_when_sumo_dies_the_run_says_so_and_keeps_what_it_has(running, tmp_path):
    (sumo,) = children_of(running.pid, "bin/sumo")
    os.kill(sumo, signal.SIGKILL)
    assert running.wait(60) == 1
    assert "Traceback" not in (message := running.stderr.read())
    assert "SUMO" in message
    assert "SUMO" in assert_kept(tmp_path / "out", "failed").manifest["error"]


def test_no_child_outlives_a_killed_run_and_no_file_is_left_half_written(running, tmp_path):
    children = children_of(running.pid)
    assert len(children) == 2
    os.kill(children[0], signal.SIGSTOP)
    running.kill()
    eventually(lambda: not any(map(is_running, children)), 20)
    assert not list((tmp_path / "out").glob("[!.]*"))


LARGE = ["city", "--duration", "600", "--set", "security.execution=modelled", "--set", "output.receptions=true"]


def test_a_file_that_cannot_grow_fails_the_run_and_spoils_no_other(tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2**21, 2**21))

    done = command("run", *LARGE, "--out", "out", cwd=tmp_path, preexec_fn=cap)
    assert done.returncode == 1
    assert "File too large" in done.stderr
    assert {"beacons", "latency"} <= set(tables := assert_kept(tmp_path / "out", "failed").tables)
    assert "receptions" not in tables


def test_a_disk_that_fills_fails_the_run_and_leaves_readable_results(tmp_path):
    # The small disk exists only in the command's own mount namespace, so the results are copied out of it.
    script = 'mount -t tmpfs -o size=3m tmpfs disk || exit 99; "$@"; status=$?; cp -r disk/out kept; exit $status'
    (tmp_path / "disk").mkdir()
    if subprocess.run(["sh", "-c", "unshare --map-root-user --mount true"], capture_output=True).returncode:
        pytest.skip("cannot make a mount namespace")
    arguments = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh", *COSIM, "run", *LARGE]
    done = subprocess.run([*arguments, "--out", "disk/out"], cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert done.returncode == 1
    assert "No space left on device" in done.stderr
    assert "No space left" in assert_kept(tmp_path / "kept", "failed").manifest["error"]


def test_eight_runs_started_at_once_with_cold_caches_all_succeed(tmp_path):
    env = os.environ | {"COSIM_CACHE": str(tmp_path / "cache"), "NUMBA_CACHE_DIR": str(tmp_path / "compiled")}
    env["NUMBA_OPT"] = "0"  # the race is the same for code that is quicker to compile
    arguments = [
        street(tmp_path, 3),
        "--begin",
        "20",
        "--duration",
        "1",
        "--workers",
        "1",
        "--set",
        "output.report=false",
        "--set",
        "radio.model=ideal",  # the other kernels are enough to race for, and the radio's takes long to compile
    ]
    runs = [
        subprocess.Popen(
            [*COSIM, "run", *arguments], cwd=tmp_path, env=env, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        for _ in range(8)
    ]
    try:
        assert [(run.communicate(timeout=600)[1], run.returncode) for run in runs] == [(b"", 0)] * 8
    finally:
        for run in runs:
            run.kill()
    results = [cosim.open_result(folder) for folder in (tmp_path / "results").iterdir()]
    assert len(results) == 8
    assert len({summary_bytes(result) for result in results}) == 1
    assert json.loads(summary_bytes(results[0]))["receptions"]["accepted"] > 0
