"""The task that a Dask worker is given: one run, from inputs that came with it, in a child process."""

import json
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from distributed import get_worker

from cosim.study.sweep import archive
from cosim.study.sweep.plan import versions
from cosim.study.sweep.runner import POLL_S, Runner, mark_failed

_IDLE_S = 30
_thread = threading.local()


def run_remotely(order_json: str, traffic: bytes, profiles: bytes, plugins: bytes) -> bytes:
    """Returns the run's folder, packed."""
    order = json.loads(order_json)
    with tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True) as scratch:
        out = Path(scratch, "out")
        settings = order["settings"]
        if versions() != order["versions"]:
            mark_failed(out, f"the sweep has the versions {order['versions']}, but a worker has {versions()}")
            return archive.pack(out)
        archive.unpack_inputs(traffic, profiles, Path(scratch, "in"), settings)
        archive.unpack(plugins, Path(scratch, "plugins"))
        files = [Path(scratch, "plugins", name) for name in order["plugins"]]
        with _runner(order["sweep"]) as runner:
            runner.begin(order["scenario"], settings, order["code"], files, out)
            while not runner.has_ended():
                if _is_abandoned():
                    runner.close()
                    mark_failed(out, "the sweep was stopped")
                    break
                time.sleep(POLL_S)
        return archive.pack(out)


@contextmanager
def _runner(sweep: str) -> Iterator[Runner]:
    """Each of the worker's threads keeps its child for the sweep's next run, and ends it if none comes."""
    if hasattr(_thread, "closing"):
        _thread.closing.cancel()
        _thread.closing.join()
        if _thread.sweep != sweep:  # a plug-in may have been edited since the child imported it
            _thread.runner.close()
    else:
        _thread.runner = Runner()
    _thread.sweep = sweep
    try:
        yield _thread.runner
    except BaseException:
        _thread.runner.close()
        raise
    finally:
        _thread.closing = threading.Timer(_IDLE_S, _thread.runner.close)
        _thread.closing.daemon = True
        _thread.closing.start()


def _is_abandoned() -> bool:
    """Dask lets a task that nobody waits for run to its end, which would hold up a sweep that is resumed."""
    worker = get_worker()
    task = worker.state.tasks.get(worker.get_current_task())
    return task is None or task.state == "cancelled"
