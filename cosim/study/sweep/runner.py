"""A child process that does one run after another, so that a crash costs one run and start-up is paid once."""

import json
import os
import signal
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import Popen
from typing import Any

from cosim.base import children
from cosim.base.errors import InputError
from cosim.results.folder import release, write_json
from cosim.results.reading import read_json
from cosim.results.schemas import FORMAT
from cosim.study.sweep.plan import Tables

POLL_S = 0.02


class Runner:
    """Use it from one thread that lasts: on Linux the child ends with the thread that started it."""

    def __init__(self) -> None:
        self._child: Popen[bytes] | None = None

    def begin(self, scenario: str, settings: Tables, code: dict[str, Any], plugins: Sequence[Path], out: Path) -> None:
        if self._child is None or self._child.poll() is not None:
            self.close()
            self._child = self._start()
        self._out = out
        order: dict[str, Any] = {
            "scenario": scenario,
            "settings": settings,
            "code": code,
            "out": str(out),
            "answer": str(self._answer),
        }
        order["plugins"] = [str(file) for file in plugins]
        assert self._child.stdin
        with suppress(BrokenPipeError):  # `has_ended` finds out why
            self._child.stdin.write(json.dumps(order).encode() + b"\n")
            self._child.stdin.flush()

    def has_ended(self) -> bool:
        """Once this is true, the run's folder has a manifest that says how it went."""
        assert self._child
        status = self._child.poll()
        if self._answer.exists():
            error = read_json(self._answer)["error"]
            self._answer.unlink()
        elif status is None:
            return False
        else:
            how = f"was killed by signal {-status} ({signal.strsignal(-status)})" if status < 0 else "ended early"
            last_line = children.last_output(self._log).rpartition("\n")[2]
            error = f"the run's process {how}" + (f". Its last output: {last_line}" if last_line else "")
        if error:
            self.close()  # so that nothing of a fault reaches the next run
            mark_failed(self._out, error)
        return True

    def close(self) -> None:
        child = self._child
        self._child = None
        if child:
            child.kill()
            with suppress(BrokenPipeError):
                children.stop(child, grace_s=5)
            child.wait()
            self._scratch.cleanup()

    def _start(self) -> Popen[bytes]:
        # A killed child cannot remove its scratch files, so they go into a folder of ours.
        self._scratch = tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True)
        self._log = Path(self._scratch.name, "log")
        self._answer = Path(self._scratch.name, "answer.json")
        env = os.environ | {"PYTHONPATH": _import_path(), "TMPDIR": self._scratch.name, "OPENBLAS_NUM_THREADS": "1"}
        return children.start([sys.executable, "-P", "-m", "cosim.study.sweep.child"], self._log, env=env)


def _import_path() -> str:
    """Ours, as a notebook may have set it.

    The user's folder is left out, as by -P, unless this package is in it or PYTHONPATH names it.
    """
    entries = (Path(entry).resolve() for entry in sys.path)
    named = filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))
    meant = {Path(__file__).resolve().parents[3], *(Path(entry).resolve() for entry in named)}
    return os.pathsep.join(str(entry) for entry in entries if entry != Path.cwd() or entry in meant)


def mark_failed(out: Path, error: str) -> None:
    """Keep what the run left, if anything, and say why it failed."""
    out.mkdir(exist_ok=True)
    release(out)
    try:
        manifest = read_json(out / "manifest.json")
    except InputError:
        manifest = {"format": FORMAT}
    write_json(out / "manifest.json", manifest | {"status": "failed", "error": error})
