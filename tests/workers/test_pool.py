import os
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager

import pytest
import zmq

import cosim
from cosim.plugins import Crypto
from cosim.workers import links
from cosim.workers import messages as m
from cosim.workers.pool import Pool
from tests.processes import children_of, needs_linux
from tests.runs import COSIM, street, summary_bytes

SETTINGS = {"run.warmup_s": 1, "run.duration_s": 2, "ring.lifetime_s": 1, "output.frames": True, "output.report": False}


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    return cosim.load(street(tmp_path_factory.mktemp("pool"), 4)).set(SETTINGS | {"ring.policy": "cohort"})


@pytest.fixture(scope="module")
def undisturbed(scenario, tmp_path_factory):
    return cosim.run(scenario, tmp_path_factory.mktemp("undisturbed"))


@needs_linux
@pytest.mark.parametrize("blow", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "hung"])
def test_workers_that_are_lost_are_replaced_and_the_bytes_stay_the_same(scenario, undisturbed, tmp_path, blow):
    moments, victims = [0.3, 0.7], set()

    def strike(phase, done):
        if phase == "simulate" and moments and done >= moments[0]:
            moments.pop(0)
            # The loop may get this far before it misses the first victims.
            for pid in set(children_of(os.getpid(), "cosim.workers.process")) - victims:
                victims.add(pid)
                os.kill(pid, blow)

    result = cosim.run(scenario.set({"workers.count": 2, "workers.timeout_s": 2}), tmp_path, progress=strike)
    assert result.manifest["executed"]["workers_replaced"] == len(victims) >= 2
    assert summary_bytes(result) == summary_bytes(undisturbed)
    assert result.table("frames") == undisturbed.table("frames")
    assert not children_of(os.getpid(), "cosim.workers.process")


def test_workers_that_cannot_start_end_the_run_with_their_output(scenario, tmp_path, monkeypatch):
    (tmp_path / "zmq.py").write_text("raise SystemExit('this library is broken')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(cosim.RunError, match=r"(?s)died \d+ times.*this library is broken"):
        cosim.run(scenario, tmp_path / "out")


@pytest.fixture
def address():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


@contextmanager
def remote_worker(address, *options):
    with subprocess.Popen(
        [*COSIM, "worker", "--connect", address, *options], stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def test_a_remote_worker_gives_the_same_summary_and_one_with_a_wrong_key_gets_nothing(
    scenario, undisturbed, tmp_path, address
):
    for name in ("ours", "theirs"):
        links.create_keys(tmp_path / name)
    # The stranger even knows the run's public key.
    shutil.copy(tmp_path / "ours" / "run.key", tmp_path / "theirs")
    remote = {"workers.count": 0, "workers.remote": 1, "workers.listen": address, "workers.keys": tmp_path / "ours"}
    pool = Pool(scenario.set(remote | {"workers.wait_s": 0.5}).settings.workers, Crypto, b"", 0, tmp_path)
    try:
        for options in (["--keys", tmp_path / "theirs"], []):
            with remote_worker(address, *options) as stranger:
                assert stranger.wait(120) == 1
                assert "refused this worker" in stranger.stderr.read()
        with pytest.raises(cosim.RunError, match="0 of 1 remote workers"):
            pool.wait_until_ready()
    finally:
        pool.close()

    with remote_worker(address, "--keys", tmp_path / "ours") as worker:
        result = cosim.run(scenario.set(remote), tmp_path / "out")
        assert worker.wait(60) == 0
    assert summary_bytes(result) == summary_bytes(undisturbed)
    assert result.manifest["executed"]["signed"] > 0 == result.manifest["executed"]["workers_replaced"]


def test_a_remote_worker_that_vanishes_is_replaced_by_a_local_one(scenario, undisturbed, tmp_path):
    with tempfile.TemporaryDirectory() as short, remote_worker(f"ipc://{short}/w") as worker:
        remote = {"workers.count": 0, "workers.remote": 1, "workers.listen": f"ipc://{short}/w", "workers.timeout_s": 2}
        result = cosim.run(
            scenario.set(remote), tmp_path, progress=lambda p, done: done > 0.5 and p == "simulate" and worker.kill()
        )
    assert result.manifest["executed"]["workers_replaced"] == 1
    assert summary_bytes(result) == summary_bytes(undisturbed)


def test_a_peer_of_another_version_or_with_no_sense_is_sent_no_setup(scenario, tmp_path, address):
    settings = scenario.set({"workers.count": 0, "workers.remote": 1, "workers.listen": address, "workers.wait_s": 1})
    pool = Pool(settings.settings.workers, Crypto, b"", 0, tmp_path)
    with zmq.Context() as context, context.socket(zmq.DEALER) as peer:
        peer.connect(address)
        for data in (b"", b"\x80\x04 a pickle", m.encode(m.Hello(m.PROTOCOL, "0.0"))):
            peer.send(data)
        with pytest.raises(cosim.RunError, match="0 of 1"):
            pool.wait_until_ready()
        pool.close()
        assert "this worker 0.0" in m.decode_at_worker(peer.recv()).complaint
        assert not peer.poll(0)


@pytest.mark.parametrize(
    "host", ["*", "0.0.0.0", "192.0.2.1", "[::]", "eth0", "127.0.0.1.example", "127.0.0.1:1;192.0.2.1"]
)
def test_keys_never_cross_a_network_in_the_clear(host):
    # The check is on the text alone, and opens no socket.
    with pytest.raises(cosim.InputError, match="cosim keys"):
        links.check(f"tcp://{host}:5555", keys=None)
