"""Which worker gets a job, and in what order jobs are done."""

import os
import signal
from contextlib import closing
from functools import partial

import pytest

import cosim
from cosim.plugins import Job
from cosim.settings.model import WorkerSettings
from cosim.workers.pool import Pool
from tests.processes import children_of, needs_linux
from tests.workers.notebook import Notebook


@pytest.fixture
def pool(tmp_path):
    with closing(Pool(WorkerSettings(count=2), Notebook, b"", 0, tmp_path)) as pool:
        pool.wait_until_ready()
        yield pool


def test_even_a_few_short_jobs_are_shared(pool):
    for _ in range(2):  # the second time, they are known to be short
        assert len(set(pool.run([Job("whereabouts", ())] * 4))) == 2


def test_a_roles_jobs_and_installs_stay_behind_one_that_waits(pool):
    pool.install(0, "a")
    word = pool.give(Job("echo", ("b",)), is_urgent=False)
    tasks = [pool.give(Job("tell", (), 0), after=[word], first=lambda: word.result), pool.give(Job("tell", ("c",), 0))]
    pool.install(0, None)
    pool.install(0, "x")
    tasks.append(pool.give(Job("tell", ("y",), 0)))
    seen = []
    pool.in_turn(lambda: seen.append(tasks[-1].result), tasks)
    pool.in_turn(partial(seen.append, "next"))
    pool.drain()
    assert [task.result for task in tasks] == ["ab", "abc", "xy"]
    assert seen == ["xy", "next"]


@needs_linux
def test_workers_that_are_killed_with_several_chunks_in_flight_lose_nothing_and_repeat_nothing(pool):
    for role in (0, 2):
        pool.install(role, "")
    pool.run([Job("tell", ("a",), role) for role in (0, 2)])
    victims = children_of(os.getpid(), "cosim.workers.process")
    for pid in victims:
        os.kill(pid, signal.SIGSTOP)
    tasks = []
    for word in "bcde":
        tasks += [pool.give(Job("tell", (word,), role)) for role in (0, 2)]
        pool.keep_up()
    assert [len(share.sent) for share in pool._shares.values()] == [4, 4]
    for pid in victims:
        os.kill(pid, signal.SIGKILL)
    pool.drain()
    assert [task.result for task in tasks] == [told for told in ("ab", "abc", "abcd", "abcde") for _ in range(2)]
    assert pool.executed.workers_replaced == 2


def test_the_backlog_is_bounded_however_short_its_jobs(pool, monkeypatch):
    monkeypatch.setattr("cosim.workers.pool._BACKLOG_S", 0.01)
    for _ in range(3):
        tasks = [pool.give(Job("echo", ("a",))) for _ in range(5000)]
        pool.keep_up()
        assert sum(not task.is_done for task in tasks) <= 1000


def test_a_job_that_kills_every_worker_ends_the_work_for_good(pool):
    pool.install(0, "")
    pool.install(2, "")
    for attempt in (partial(pool.run, [Job("die", ())]), pool.drain):
        with pytest.raises(cosim.RunError, match="died 4 times in a row"):
            attempt()
