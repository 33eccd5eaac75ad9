"""Installs a commit of this checkout into a folder, for `cosim speed --against COMMIT`.

    python benchmarks/release.py COMMIT FOLDER

It prints JSON: the commit's `command`, and the `targets` that this release has against it. For a name that is no
commit, it prints nothing.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]

# By release and by work, how many times as fast this one is to be.
TARGETS = {
    "ce0c7d4": {"motorway": 2, "ecdsa": 1.5, "ecdsa attacked": 1.5, "ring-certified": 2, "ecdsa real": 1.5},
}


def commit_of(name: str) -> str | None:
    if not shutil.which("git"):
        return None
    asking = ["git", "-C", str(CHECKOUT), "rev-parse", "--verify", "--end-of-options", f"{name}^{{commit}}"]
    found = subprocess.run(asking, capture_output=True, text=True, check=False)
    return None if found.returncode else found.stdout.strip()


def install(commit: str, home: Path) -> None:
    if (home / "installed").exists():
        return
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    for step in (
        [sys.executable, "-m", "venv", "--clear", str(home)],
        [str(home / "bin" / "python"), "-m", "pip", "install", "--quiet", f"git+{CHECKOUT.as_uri()}@{commit}"],
    ):
        done = subprocess.run(step, capture_output=True, text=True, check=False, env=environment)
        if done.returncode:
            sys.exit(done.stderr[-1000:])
    (home / "installed").touch()


if __name__ == "__main__":
    name, folder = sys.argv[1:]
    if commit := commit_of(name):
        install(commit, Path(folder, commit))
        targets = TARGETS.get(commit[:7], {})
        print(json.dumps({"command": str(Path(folder, commit, "bin", "cosim")), "targets": targets}))
