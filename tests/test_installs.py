"""The project as users get it: a wheel or a git URL, installed read-only, and run by somebody who is not root."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import cosim
from tests.pages import DOCS, follow_the_evaluation, run_blocks
from tests.radio.needs import need_ns3

ROOT = Path(__file__).parents[1]
NOBODY = {"user": 65534, "group": 65534, "extra_groups": []} if hasattr(os, "geteuid") and os.geteuid() == 0 else {}

pytestmark = pytest.mark.skipif(
    not os.environ.get("COSIM_TEST_INSTALLS"), reason="installs every dependency again; set COSIM_TEST_INSTALLS=1"
)


def call(*command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=800, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def interpreter():
    """One that the ordinary user may run: root's own may be under its home."""
    for python in (Path(sys.executable).resolve(), Path("/usr/bin/python3")):
        if (
            subprocess.run(["sh", "-c", '"$0" -c "import tomllib"', python], capture_output=True, **NOBODY).returncode
            == 0
        ):
            return python
    pytest.fail("an ordinary user can run no Python 3.11 here")


@pytest.fixture
def place():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        yield Path(folder)


def follow_the_guides(env, variables, folder):
    folder.mkdir()
    folder.chmod(0o777)
    user = {"env": variables | {"PATH": f"{env / 'bin'}{os.pathsep}{os.defpath}"}, **NOBODY}
    run_blocks(DOCS / "tutorial.md", "sh", ["bash", "-e", "-c"], folder, **user)
    table = (folder / "table.tex").read_text(encoding="utf-8")
    assert "\\toprule" in table
    assert "Rings" in table
    assert (folder / "figure.pdf").read_bytes().startswith(b"%PDF")
    follow_the_evaluation(folder, **user)


def test_a_wheel_and_a_git_url_install_and_run_read_only_as_an_ordinary_user(place):
    need_ns3()
    env = place / "env"
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
    call(*pip, "wheel", "--no-deps", "--wheel-dir", place, ROOT)
    call(interpreter(), "-m", "venv", "--without-pip", env)
    sources = [[*place.glob("*.whl")]]
    if (ROOT / ".git").exists():
        sources.append(["--force-reinstall", "--no-deps", f"git+{ROOT.as_uri()}"])
    home = place / "home"
    # Only what is imported is compiled to bytecode, and the kernels are not optimised: these runs are short.
    common = {"PATH": os.defpath, "PYTHONPYCACHEPREFIX": str(home / "bytecode"), "NUMBA_OPT": "0"}
    for source in sources:
        call("chmod", "-R", "u+w", env)
        call(*pip, "--python", env / "bin" / "python", "install", "--no-compile", *source)
        call("chmod", "-R", "a+rX,a-w", env)
        shutil.rmtree(home / "results", ignore_errors=True)  # the caches stay: both sources hold the same files
        home.mkdir(exist_ok=True)
        home.chmod(0o777)
        user = {"cwd": home, "env": common | {"HOME": str(home)}, **NOBODY}
        call(env / "bin" / "cosim", "run", "--duration", "0.5", "--set", "traffic.equipped=0.2", **user)
        assert cosim.open_result(home / "results" / "city-1").manifest["executed"]["verified"] > 0
        assert (home / "results" / "city-1" / "report.html").is_file()
        assert Path(call(env / "bin" / "cosim", "ns3", "build", **user).strip()).is_relative_to(home)
        if source is sources[0]:
            follow_the_guides(env, user["env"], place / "guides")

    # As in a container: no home, and only the results' folder and the temporary one can be written.
    (place / "scratch").mkdir()
    (place / "scratch").chmod(0o777)
    user["env"] = common | {"HOME": str(place / "nowhere"), "TMPDIR": str(place / "scratch")}
    # Its cache starts with the kernels of every module but one, which it has to compile and store there.
    cache = place / "scratch" / f"vanet-cosim-{NOBODY.get('user', os.getuid())}"
    call("cp", "-a", home / ".cache" / "vanet-cosim", cache, **user)
    cache.chmod(0o700)
    (missing,) = cache.glob("kernels/cosim.results.counters-*")
    shutil.rmtree(missing)
    arguments = ("jam", "--duration", "0.2", "--set", "traffic.equipped=0.1", "--out", "homeless")
    call(env / "bin" / "cosim", "run", *arguments, **user)
    assert cosim.open_result(home / "homeless").manifest["status"] == "complete"
    assert list(missing.glob("*.nbc"))
