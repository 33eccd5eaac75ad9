"""Sweeps on a real Dask scheduler and workers, on loopback."""

import json
import os
import shutil
import socket
import sys
import threading
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import msgspec
import pytest

import cosim
from cosim.base import children
from cosim.study.sweep import archive, cluster, sweep
from tests.engine.test_provenance import write
from tests.processes import eventually, is_running, needs_linux
from tests.study.sweeps import (
    FILE_PLUGIN,
    await_line,
    command,
    install_mine,
    runners,
    table,
    write_cases,
    write_scenario,
)

pytest.importorskip("distributed")


@pytest.fixture
def dask(tmp_path):
    """A scheduler, and a way to add workers. They have a folder and a cache of their own."""
    home, started = tmp_path / "cluster", []
    home.mkdir()

    def start(*arguments, **variables):
        loopback = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
        env = os.environ | {"COSIM_CACHE": str(home / "cache"), "TMPDIR": str(home)} | variables
        started.append(children.start([sys.executable, "-m", "dask", *arguments, *loopback], home / "log", home, env))
        return started[-1]

    def address():
        with suppress(OSError, ValueError):
            return json.loads((home / "scheduler.json").read_text())["address"]

    try:
        scheduler = start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        yield SimpleNamespace(
            address=eventually(address),
            scheduler=scheduler,
            add_worker=lambda **variables: start("worker", address(), "--nthreads", "1", "--no-nanny", **variables),
        )
    finally:
        for process in started:
            children.stop(process)


@needs_linux
def test_rows_are_as_here_without_shared_files_and_with_a_worker_killed(dask, tmp_path):
    file, here, there = write_scenario(tmp_path / "inputs"), tmp_path / "here", tmp_path / "there"
    cases = write_cases(tmp_path / "inputs" / "cases")
    local = sweep(cosim.load(file), {"traffic.scale": [1, 2]}, 2, here, jobs=1, cases=cases)
    options = ("--cases", cases, "--vary", "traffic.scale=1,2", "--runs", 2)
    with command(file, *options, "--scheduler", dask.address, "--out", there) as process:
        await_line(process, "Waiting for a worker")
        shutil.rmtree(tmp_path / "inputs")
        # Alone at first, this worker holds the inputs and has a run in hand when it is killed.
        doomed = dask.add_worker()
        await_line(process, "[1/8]")
        orphans = runners(doomed)
        dask.add_worker()
        doomed.kill()
        complaint = process.communicate()[1]
    assert process.returncode == 0, complaint
    assert (there / "sweep.csv").read_bytes() == (here / "sweep.csv").read_bytes()
    assert orphans and not any(map(is_running, orphans))
    ours, theirs = (cosim.open_result(folder / local.rows[-1]["folder"]) for folder in (here, there))
    assert theirs.manifest["inputs"] == ours.manifest["inputs"]
    assert theirs.manifest["settings"]["traffic"] == ours.manifest["settings"]["traffic"]
    assert theirs.manifest["rsu_device"] == ours.manifest["rsu_device"] != ours.manifest["device"]
    assert theirs.table("beacons") == ours.table("beacons")


@needs_linux
def test_a_failed_run_a_stopped_sweep_and_a_lost_scheduler(dask, tmp_path):
    file, worker = write_scenario(tmp_path), dask.add_worker()
    with pytest.raises(cosim.RunError, match="1 of 2 runs failed"):
        sweep(cosim.load(file), {"run.begin_s": [900, 10]}, 1, tmp_path / "failed", scheduler=dask.address)
    assert [row["status"] for row in table(tmp_path / "failed")] == ["failed", "complete"]

    endless = (file, "--vary", "run.duration_s=1,86400", "--runs", 1, "--scheduler", dask.address)
    flows = tmp_path / "else where" / "flows.xml"
    flows.write_text(flows.read_text().replace('end="20"', 'end="86400"'))
    with command(*endless, "--out", tmp_path / "out") as process:
        await_line(process, "[1/2]")
        (runner,) = runners(worker)
        eventually(lambda: list((tmp_path / "cluster").glob("cosim-*/out/.running")))
    eventually(lambda: not is_running(runner))

    with command(*endless, "--out", tmp_path / "out") as process:
        await_line(process, "Resuming: 1 of 2")
        eventually(lambda: runners(worker))
        dask.scheduler.kill()
        complaint = process.communicate()[1]
    assert process.returncode == 1
    assert f"the Dask scheduler at {dask.address} has gone" in complaint
    assert "Traceback" not in complaint
    assert [row["status"] for row in table(tmp_path / "out")] == ["complete", "pending"]


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_S", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(cosim.RunError, match=f"no Dask scheduler answered at {address}"):
            sweep(cosim.load("jam"), {}, 1, tmp_path / "out", scheduler=address)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("address", ["", "pigeon://127.0.0.1:1", "tcp://127.0.0.1:port"])
def test_what_is_no_address_is_refused(tmp_path, address):
    with pytest.raises(cosim.InputError, match=r"tcp://127\.0\.0\.1:8786"):
        sweep(cosim.load("jam"), {}, 1, tmp_path, scheduler=address)


@pytest.mark.parametrize("address", ["pigeon://127.0.0.1:1", "tcp://127.0.0.1:port"])
def test_a_refused_address_leaves_no_client_for_the_garbage_collector(tmp_path, address):
    before = set(threading.enumerate())
    with pytest.raises(cosim.InputError) as refusal:  # its traceback keeps the client from being collected
        sweep(cosim.load("jam"), {}, 1, tmp_path, scheduler=address)
    assert [thread for thread in set(threading.enumerate()) - before if thread.name == "IO loop"] == [], refusal


def test_without_dask_the_message_says_how_to_get_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(cosim.InputError, match="pip install"):
        sweep(cosim.load("jam"), {}, 1, tmp_path, scheduler="tcp://127.0.0.1:8786")


@pytest.mark.parametrize("name", ["../x", "a/../../x", "{tmp}/x", "..\\x", ".lock", "", "a\0", "x\n"])
def test_a_file_name_cannot_lead_out_of_the_folder(tmp_path, name):
    packed = msgspec.msgpack.encode({"fine": b"", name.format(tmp=tmp_path): b""})
    with pytest.raises(cosim.RunError, match="refused"):
        archive.unpack(packed, tmp_path / "run")
    assert not list(tmp_path.iterdir())


def test_a_trace_travels_too(tmp_path):
    steps = "".join(f'<timestep time="{t}"><vehicle id="a" x="{900 + t}" y="0"/></timestep>' for t in range(3))
    (tmp_path / "mine.xml").write_text(f"<fcd-export>{steps}</fcd-export>")
    settings = cosim.load(tmp_path / "mine.xml").settings
    there = settings.model_dump(mode="json")
    traffic, profiles = archive.pack_traffic(settings), archive.pack_profiles(settings.device)
    archive.unpack_inputs(traffic, profiles, tmp_path / "far", there)
    source = Path(there["traffic"]["source"])
    assert source.is_relative_to(tmp_path / "far")
    assert source.read_bytes() == (tmp_path / "mine.xml").read_bytes()


def test_a_declared_scheme_travels_with_the_settings(dask, tmp_path):
    dask.add_worker()
    mine = {"schemes.mine.overhead_bytes": 50, "schemes.mine.sign": {"ecdsa_sign": 1}, "schemes.mine.verify": {"ms": 1}}
    scenario = cosim.load(write_scenario(tmp_path)).set(mine | {"security.scheme": "mine"})
    done = sweep(scenario, {"schemes.mine.overhead_bytes": [50, 70]}, 1, tmp_path / "out", scheduler=dask.address)
    assert [row["beacons.frame_bytes"] for row in done.rows] == [150, 170]
    assert [row["latency_ms.stages.sign"] for row in done.rows] == pytest.approx([0.244, 0.244])


def test_a_worker_with_another_copy_of_a_plugin_gives_no_row_until_it_has_the_same(dask, tmp_path, monkeypatch):
    ours, theirs = tmp_path / "ours", tmp_path / "theirs"
    dask.add_worker(PYTHONPATH=install_mine(theirs)["PYTHONPATH"])
    monkeypatch.setenv("PYTHONPATH", install_mine(ours)["PYTHONPATH"])
    options = (write_scenario(tmp_path), "--set", "security.scheme=mine", "--runs", 1, "--scheduler", dask.address)

    def complaint(out):
        with command(*options, "--out", tmp_path / out) as process:
            return process.communicate()[1]

    assert "seed=7: complete" in complaint("first")
    (ours / "prices.py").write_text("VERIFY_MS = 6.5")
    assert "the protocol mine differs in prices.py" in complaint("second")
    shutil.copy(ours / "prices.py", theirs)
    assert "seed=7: complete" in complaint("second")
    assert float(table(tmp_path / "second")[0]["latency_ms.stages.verify"]) == pytest.approx(6.5)


def test_a_plugins_file_and_the_road_reach_a_worker_that_has_neither(dask, tmp_path):
    write(tmp_path / "code", FILE_PLUGIN)
    file = tmp_path / "mine.toml"
    file.write_text('extends = "road"\n[mine]\ntimes = 3\n[road]\nvehicles_per_km = 6\n[run]\nduration_s = 0.5')
    options = ("--plugin", tmp_path / "code" / "my scheme.py", "--vary", "security.scheme=mine", "--runs", 1)
    with command(file, *options, "--scheduler", dask.address, "--out", tmp_path / "there") as process:
        await_line(process, "Waiting for a worker")
        (tmp_path / "code").rename(tmp_path / "moved")
        dask.add_worker()
        complaint = process.communicate()[1]
    assert process.returncode == 0, complaint
    here = sweep(file, {"security.scheme": ["mine"]}, 1, tmp_path / "here", plugins=tmp_path / "moved" / "my scheme.py")
    assert cosim.open_sweep(tmp_path / "there").rows == here.rows
    assert here.rows[0]["latency_ms.stages.verify"] == pytest.approx(3 * 2)
