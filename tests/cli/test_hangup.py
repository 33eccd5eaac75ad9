"""Commands whose terminal closes."""

import fcntl
import os
import pty
import signal
import subprocess
import termios
import threading
import time
from contextlib import contextmanager, suppress

import pytest

import cosim
from tests.processes import children_of, eventually, is_running, needs_linux
from tests.runs import COSIM, assert_balanced, street

pytestmark = needs_linux

QUICK = ["--set", "security.scheme=none", "--set", "output.report=false"]


@contextmanager
def in_a_terminal(*arguments, on_sighup=signal.SIG_DFL):
    """Yields the process, and a function that closes its terminal. The kernel then sends it SIGHUP."""
    window, terminal = pty.openpty()
    os.set_blocking(window, False)
    closed = threading.Event()

    def take_the_terminal():
        fcntl.ioctl(0, termios.TIOCSCTTY)
        signal.signal(signal.SIGHUP, on_sighup)

    def show():
        while not closed.wait(0.01):
            with suppress(OSError):
                os.read(window, 2**16)
        os.close(window)

    def close():
        closed.set()
        showing.join()

    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    options = {"env": os.environ | {"TERM": "xterm"}, "start_new_session": True, "preexec_fn": take_the_terminal}
    with subprocess.Popen([*COSIM, *map(str, arguments)], **streams, **options) as process:
        os.close(terminal)
        showing = threading.Thread(target=show)
        showing.start()
        try:
            yield process, close
        finally:
            process.kill()
            close()


@pytest.mark.parametrize("echo", [signal.SIGHUP, signal.SIGTERM], ids=lambda number: number.name)
def test_a_run_keeps_its_results_though_a_shell_or_systemd_signals_too(tmp_path, echo):
    out = tmp_path / "out"
    arguments = [street(tmp_path), "--duration", 3000, "--set", "output.receptions=true", *QUICK, "--out", out]
    with in_a_terminal("run", *arguments) as (process, close):
        eventually(lambda: list(out.glob(".*.part")) or process.poll() is not None)
        children = children_of(process.pid)
        close()
        for _ in range(10):
            process.send_signal(echo)
            time.sleep(0.002)
        assert process.wait(60) == 130
    result = cosim.open_result(out)
    assert result.manifest["status"] == "interrupted"
    assert_balanced(result.summary)
    assert result.table("beacons").num_rows == pytest.approx(result.summary["beacons"]["generated"], abs=6)
    assert 0 < result.summary["measured_s"] < 3000
    assert not list(out.glob(".*"))
    assert children and not any(map(is_running, children))


def test_a_sweep_keeps_the_runs_that_have_ended(tmp_path):
    out = tmp_path / "out"
    arguments = [street(tmp_path), "--duration", 1, *QUICK, "--runs", 500, "--jobs", 1, "--out", out]
    with in_a_terminal("sweep", *arguments) as (process, close):
        eventually(lambda: len(list(out.glob("runs/[!.]*"))) > 1 or process.poll() is not None)
        children = children_of(process.pid)
        close()
        assert process.wait(60) == 130
    assert [row["status"] for row in cosim.open_sweep(out).rows[::499]] == ["complete", "pending"]
    assert (out / "sweep.csv").read_text().count("complete") > 1
    assert children and not any(map(is_running, children))


@pytest.mark.parametrize("command", [["run"], ["sweep", "--runs", 2, "--jobs", 1]], ids=lambda words: words[0])
def test_where_sighup_is_ignored_as_under_nohup_the_command_goes_on_without_its_terminal(tmp_path, command):
    out = tmp_path / "out"
    arguments = [*command, street(tmp_path), "--duration", 20, *QUICK, "--out", out]
    with in_a_terminal(*arguments, on_sighup=signal.SIG_IGN) as (process, close):
        eventually(lambda: out.exists() or process.poll() is not None)
        close()
        assert process.wait(120) == 0
    assert {cosim.open_result(file.parent).manifest["status"] for file in out.rglob("manifest.json")} == {"complete"}
