"""Faults at the workers' start and end: the address, the keys, and a worker that never greets or has gone."""

import os
import random
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import closing
from pathlib import Path

import pytest
import zmq

import cosim
from cosim.base import modules
from cosim.plugins import Crypto
from cosim.settings.model import WorkerSettings
from cosim.workers import links, pool, switchboard
from cosim.workers import messages as m
from tests.processes import children_of, needs_linux
from tests.runs import COSIM


@pytest.fixture
def short():
    """A folder whose name leaves room for a socket's."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def open_pool(folder, **settings):
    return closing(pool.Pool(WorkerSettings(**{"count": 0} | settings), Crypto, b"", 0, folder))


def test_listening_replaces_no_file_no_link_and_no_socket_in_use(short):
    (short / "mine.txt").write_text("my notes")
    (short / "link").symlink_to("nowhere")
    with socket.socket(socket.AF_UNIX) as other:
        other.bind(str(short / "used"))
        other.listen()
        for name, cause in {"mine.txt": "not a socket", "link": "not a socket", "used": "another program"}.items():
            with pytest.raises(cosim.InputError, match=f"workers.listen: .*{cause}"):
                open_pool(short, listen=f"ipc://{short / name}")
    assert (short / "mine.txt").read_text() == "my notes"
    assert (short / "link").is_symlink()
    with open_pool(short, listen=f"ipc://{short}/used"):  # now left behind, as by a run that was killed
        pass


def test_a_keys_folder_may_have_brackets_in_its_name(short):
    keys = short / "keys[1]"
    links.create_keys(keys)
    address = f"ipc://{short}/w"
    with (
        open_pool(short, listen=address, keys=keys, remote=1, wait_s=60) as workers,
        subprocess.Popen([*COSIM, "worker", "--connect", address, "--keys", keys]) as worker,
    ):
        try:
            workers.wait_until_ready()
        finally:
            worker.kill()
        assert workers.executed.workers == 1


REFUSED_BEFORE_IT_GREETS = """
import sys, time, zmq
from pathlib import Path
from cosim.plugins import Crypto
from cosim.workers import links, process

def attach_and_dawdle(socket, address, bind, attach=links.attach):
    attach(socket, address, bind)
    socket.get_monitor_socket().poll()  # until the refusal has come, which is left for the worker to read
    socket.disconnect(address)  # ZeroMQ does that too, but now and then not on a busy machine
    while socket.poll(0, zmq.POLLOUT):  # until the connection is given up
        time.sleep(0.01)

links.attach = attach_and_dawdle
process.serve(sys.argv[1], Path(sys.argv[2]))
"""


def test_a_worker_that_is_refused_before_it_greets_ends(short):
    for name in ("ours", "theirs"):
        links.create_keys(short / name)
    shutil.copy(short / "ours" / "run.key", short / "theirs")
    with open_pool(short, listen=f"ipc://{short}/w", keys=short / "ours"):
        command = [sys.executable, "-c", REFUSED_BEFORE_IT_GREETS, f"ipc://{short}/w", short / "theirs"]
        assert "refused this worker" in subprocess.run(command, capture_output=True, text=True, timeout=60).stderr


@needs_linux
def test_a_worker_frozen_at_its_start_is_replaced_by_the_timeout(tmp_path):
    with open_pool(tmp_path, count=1, timeout_s=0.5) as workers:
        (frozen,) = children_of(os.getpid(), "cosim.workers.process")
        os.kill(frozen, signal.SIGSTOP)
        for _ in range(20):  # a tenth of a second each
            workers._attend(0.1)
        assert workers.executed.workers_replaced == 1
        workers.wait_until_ready()
        assert workers.executed.workers_replaced == 1


@needs_linux
def test_a_worker_that_starts_slowly_is_given_time(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("import time\nwhile time.process_time() < 1.5: pass")
    monkeypatch.syspath_prepend(tmp_path)
    with open_pool(tmp_path, count=1, timeout_s=0.5) as workers:
        workers.wait_until_ready()
        assert workers.executed.workers_replaced == 0


def close_after(board, wait_s):
    end_s = time.perf_counter() + wait_s
    while time.perf_counter() < end_s:  # too short for a sleep
        pass
    board.close()


def test_a_run_ends_although_a_remote_worker_goes_just_as_it_is_told_to_stop(tmp_path, monkeypatch):
    """The last word to it can then never be sent. It takes many tries to hit that instant."""
    monkeypatch.setattr(switchboard, "_LINGER_MS", 5)
    draws, hello = random.Random(1), m.encode(m.Hello(m.PROTOCOL, modules.simulator_version()))
    with tempfile.TemporaryDirectory() as short, zmq.Context() as context:
        for attempt in range(1000):
            settings = WorkerSettings(count=0, remote=1, listen=f"ipc://{short}/{attempt}")
            board = switchboard.Switchboard(settings, m.Setup("", "", b"", 0), tmp_path / "log")
            with context.socket(zmq.DEALER) as peer:
                peer.linger = 0
                peer.connect(settings.listen)
                peer.send(hello)
                assert list(board.listen(60)) == [] and len(board.workers) == 1
                peer.recv()
            closer = threading.Thread(target=close_after, args=(board, draws.uniform(0, 200e-6)), daemon=True)
            closer.start()
            closer.join(20)
            assert not closer.is_alive(), attempt
