"""Whole runs from the command line: this release's, and another's beside it."""

import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from cosim.base import paths
from cosim.base.errors import InputError, RunError

# A child's peak memory starts at its parent's, so the run is started from a small process.
_LAUNCHER = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Usage(NamedTuple):
    """What one run took."""

    pace: float  # wall seconds for each simulated second
    peak_mb: float


def pace(manifest: Mapping[str, Any]) -> float:
    return float(manifest["wall_s"]["simulate"] / (manifest["time_s"]["stop"] - manifest["time_s"]["begin"]))


@dataclass(frozen=True)
class Program:
    """A `cosim` command."""

    words: Sequence[str] = (sys.executable, "-m", "cosim")
    environment: Mapping[str, str] = field(default_factory=lambda: dict(os.environ))

    def run(self, source: str | Path, changes: Mapping[str, object], scratch: Path) -> Usage:
        out = Path(tempfile.mkdtemp(dir=scratch))
        settings = [f"--set={key}={value}" for key, value in changes.items()]
        command = [*self.words, "run", str(source), *settings, "--out", str(out)]
        done = subprocess.run(
            [sys.executable, "-c", _LAUNCHER, *command],
            capture_output=True,
            text=True,
            check=False,
            env=self.environment,
        )
        if done.returncode:
            raise RunError(f"{shlex.join(command)} failed: {done.stderr.partition('Traceback')[0].strip()}")
        peak_mb = int(done.stdout.split()[-1]) / (2**20 if sys.platform == "darwin" else 2**10)
        return Usage(pace(json.loads((out / "manifest.json").read_bytes())), peak_mb)


def other_release(against: str) -> tuple[Program, Mapping[str, float]]:
    """A command, or else a commit of the checkout that this package is in; and this release's targets against it."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    # An older release would take this one's compiled loops for stale ones of its own, and remove them.
    environment["NUMBA_CACHE_DIR"] = str(paths.cache("releases"))
    words = shlex.split(against)
    if words and shutil.which(words[0]):
        return Program(words, environment), {}
    checkout = paths.shipped("sumo_configs").parent
    if (installer := checkout / "benchmarks" / "release.py").exists():
        command = [sys.executable, str(installer), against, str(paths.cache("releases"))]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode:
            raise RunError(f"cannot install {against}: {done.stderr}")
        if done.stdout:
            release = json.loads(done.stdout)
            return Program([release["command"]], environment), release["targets"]
    raise InputError(f"--against {against} is neither a command nor a commit of a checkout in {checkout}")
