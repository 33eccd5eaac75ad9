"""A researcher's own strategy, and a protocol of their own that follows one."""

import json
import os

import numpy as np
import pytest

import cosim
from cosim.plugins import Certificates, Costs, Lifetime, Protocol, Strategy
from tests.pseudonyms.runs import QUICK, changes_in, convoy, noted
from tests.runs import command, street

PACKAGE = """
from cosim.plugins import Section, Strategy

class Stretch(Section):
    length_m: float = 1000

class ByDistance(Strategy):
    sections = {"stretch": Stretch}

    def is_due(self, trips):
        return trips["driven_m"] >= self.settings.section(Stretch).length_m
"""


class Every90Metres(Strategy):
    def is_due(self, trips):
        return trips["driven_m"] >= 89.9


class Following(Protocol):
    """Each vehicle also sends a frame of its own after half a second."""

    pseudonym_lifetime = Lifetime(60)

    def costs(self):
        return Costs(overhead_bytes=80, sign_ms=0.1, verify_ms=0.1, certificate_bytes=100, certificate_ms=0.1)

    def start(self, context):
        self.certificates = Certificates(context, 1, 100)
        self.heard = []

    def join(self, stations):
        context = self.context
        for station in stations:
            self.certificates.join(station)
            send_ns = context.now_ns + 500_000_000
            context.at(send_ns, lambda s=station, ns=send_ns: context.send("hi", s, ns, b"hi", self.heard.append, True))

    def prepare(self, beacons):
        self.certificates.attach(beacons)

    def results(self, summary):
        return cosim.plugins.Results(summary={"heard": [len(each) for each in self.heard]})


class WithOneCertificate(Following):
    pseudonym_lifetime = None

    def prepare(self, beacons):
        self.certificates.attach(beacons, np.zeros(len(beacons), int))


def run(source, folder, changes=(), **plugins):
    settings = {key.replace("__", "."): value for key, value in QUICK.items()}
    settings |= {"run.duration_s": 7, "output.report": False, "workers.count": 1}
    return cosim.run(cosim.load(source).set(settings | dict(changes)), folder / "out", **plugins)


def test_an_own_strategy_decides_for_an_own_protocol_and_is_recorded(tmp_path):
    result = run(convoy(tmp_path, 1, 7), tmp_path, protocol=Following, strategy=Every90Metres)
    assert [new["time_s"] for _, new in changes_in(result)] == pytest.approx([3.05, 6.05], abs=0.05)
    assert result.manifest["settings"]["pseudonyms"]["change"] == "Every90Metres"
    assert ("strategy", "Every90Metres") in [(each["role"], each["name"]) for each in result.manifest["plugins"]]


def test_a_protocol_that_numbers_its_own_certificates_is_left_alone_with_a_note(tmp_path):
    result = run(convoy(tmp_path, 1, 7), tmp_path, protocol=WithOneCertificate, strategy=Every90Metres)
    assert not changes_in(result)
    assert noted(result, "Every90Metres has no effect, since WithOneCertificate states no pseudonym_lifetime")


@pytest.mark.parametrize(("change", "receivers"), [("periodic", 1), ("slow", 0)])
def test_a_protocols_own_frame_keeps_the_silence_too(tmp_path, change, receivers):
    result = run(street(tmp_path, 2), tmp_path, {"pseudonyms.change": change, "run.duration_s": 1}, protocol=Following)
    assert result.summary["heard"] == [receivers] * 2


@pytest.mark.parametrize(
    ("members", "error", "words"),
    [
        ({"is_due": lambda self, trips: True}, cosim.RunError, "True or False for each row from is_due .*, line"),
        ({"is_silent": lambda self, trips: trips["speed"]}, cosim.RunError, "True or False for each row from is_sil"),
        ({"is_due": lambda self, trips: trips["km"] > 1}, cosim.RunError, "raised ValueError: no field of name km"),
        ({"is_due": Strategy.is_due}, cosim.InputError, "has to define is_due"),
        ({"clock": True}, cosim.InputError, "needs a clock of"),
        ({"silence_s": (5, 3)}, cosim.InputError, "as its silence_s"),
    ],
)
def test_a_mistake_is_laid_at_the_strategys_door(tmp_path, members, error, words):
    with pytest.raises(error, match=f"the strategy Faulty .*{words}"):
        run(convoy(tmp_path, 1, 7), tmp_path, strategy=type("Faulty", (Every90Metres,), members))


def test_an_installed_strategy_is_found_by_name_with_its_settings_and_hashed(tmp_path):
    info = tmp_path / "site" / "stretch-1.2.dist-info"
    info.mkdir(parents=True)
    (info.parent / "stretch.py").write_text(PACKAGE)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: stretch\nVersion: 1.2\n")
    (info / "entry_points.txt").write_text("[cosim.strategies]\nby-distance = stretch:ByDistance\n")
    changes = {**QUICK, "pseudonyms.change": "by-distance", "stretch.length_m": 100, "output.report": False}
    options = [f"--set={key.replace('__', '.')}={value}" for key, value in changes.items()]
    env = os.environ | {"PYTHONPATH": str(info.parent)}
    done = command("run", convoy(tmp_path, 1, 7), *options, "--duration", 5, "--out", "out", cwd=tmp_path, env=env)
    assert done.returncode == 0, done.stderr
    assert len(changes_in(cosim.open_result(tmp_path / "out"))) == 1
    (plugin,) = json.loads((tmp_path / "out" / "manifest.json").read_text())["plugins"]
    assert (plugin["name"], plugin["version"], len(plugin["sha256"])) == ("by-distance", "1.2", 64)
