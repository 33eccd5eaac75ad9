"""A small scenario whose files lie in several folders, and the command line as a real process."""

import csv
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import cosim
from cosim.device.profile import profile_path
from tests.processes import children_of

VARY = {"traffic.scale": ["1", "2"], "security.scheme": ["none", "ring"]}
OPTIONS = ("--vary", "traffic.scale=1,2", "--vary", "security.scheme=none,ring", "--runs", "2")


def write_scenario(root):
    """The demand is included from outside the configuration's folder, which has a scale of its own."""
    town, elsewhere = root / "my tówn", root / "else where"
    town.mkdir(parents=True)
    elsewhere.mkdir()
    shutil.copy(cosim.load("emergency-brake").file.with_name("emergency-brake.net.xml"), elsewhere / "road.net.xml")
    (elsewhere / "flows.xml").write_text(
        '<routes><flow id="=1+1" from="A0B0" to="A0B0" begin="0" end="20" period="4" departSpeed="max"/>'
        '<flow id="west" from="B0A0" to="B0A0" begin="0" end="20" period="4" departSpeed="max"/></routes>'
    )
    (town / "demand.rou.xml").write_text('<routes><include href="../else where/flows.xml"/></routes>')
    (town / "town.sumocfg").write_text(
        '<configuration><net-file value="../else where/road.net.xml"/><route-files value="demand.rou.xml"/>'
        '<step-length value="0.1"/><scale value="1.5"/></configuration>'
    )
    shutil.copy(profile_path("paper-rpi4-mnt159"), elsewhere / "device.toml")
    (town / "town.toml").write_text(
        '[run]\nbegin_s = 10\nduration_s = 1\nseed = 7\n[traffic]\nsource = "town.sumocfg"\n'
        '[security]\nexecution = "modelled"\ncurve = "mnt159"\n[device]\nprofile = "../else where/device.toml"\n'
        "[output]\nreport = false\n"
    )
    return town / "town.toml"


def write_cases(folder):
    """One case has a shipped device, and the other has files beside its own, for its vehicles and its RSUs."""
    folder.mkdir()
    shutil.copy(profile_path("paper-rpi4-mnt159"), folder / "board.toml")
    rsu = (folder / "board.toml").read_text().replace('processor = "', 'processor = "In a cabinet: ')
    (folder / "rsu.toml").write_text(re.sub(r"(?m)^answer_ms = .*", "answer_ms = 3", rsu))
    (folder / "cases.toml").write_text(
        '[plain]\nsecurity.scheme = "none"\ndevice.profile = "default"\n'
        '["ring, on a Pi"]\nsecurity.scheme = "ring"\ndevice.profile = "board.toml"\ndevice.rsu_profile = "rsu.toml"\n'
        "ring.size = 3\n"
    )
    return folder / "cases.toml"


def table(folder):
    with (folder / "sweep.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@contextmanager
def command(*arguments):
    """`cosim sweep`, running."""
    line = [sys.executable, "-m", "cosim", "sweep", *map(str, arguments)]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


def await_line(process, words):
    seen = []
    for line in process.stderr:
        if words in line:
            return
        seen.append(line)
    raise AssertionError(f"the sweep ended without saying {words!r}: {seen}")


def runners(process):
    """The children in which this process does its runs."""
    return children_of(process.pid, "cosim.study.sweep.child")


MINE = """
from cosim import plugins

class Mine(plugins.Protocol):
    def costs(self):
        from prices import VERIFY_MS
        return plugins.Costs(overhead_bytes=64, sign_ms=1, verify_ms=VERIFY_MS)
"""


def install_mine(site):
    """With a second plug-in, which no run uses."""
    info = site / "mine-1.4.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: mine\nVersion: 1.4\n")
    (info / "entry_points.txt").write_text("[cosim.protocols]\nmine = mine:Mine\nunused = unused:Mine\n")
    for name, text in {"mine": MINE, "unused": MINE, "prices": "VERIFY_MS = 13"}.items():
        (site / f"{name}.py").write_text(text)
    return os.environ | {"PYTHONPATH": str(site)}


# For `--plugin`: a protocol with a setting, which imports a package beside it, which reads a file beside itself.
FILE_PLUGIN = {
    "my scheme.py": """
from cosim.plugins import Costs, Protocol, Section
from prices import VERIFY_MS

class Own(Section):
    times: int = 1

class Mine(Protocol):
    sections = {"mine": Own}

    def costs(self):
        return Costs(overhead_bytes=64, sign_ms=1, verify_ms=VERIFY_MS * self.settings.section(Own).times)
""",
    "prices/__init__.py": "import pathlib\nVERIFY_MS = int(pathlib.Path(__file__).with_name('verify.txt').read_text())",
    "prices/verify.txt": "2",
}
