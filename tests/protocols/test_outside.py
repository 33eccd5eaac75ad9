"""Protocols from outside the project: the package in examples/ed25519, classes given to `cosim.run`, broken ones."""

import ast
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

import cosim
from cosim.plugins import Costs, Protocol
from tests.installed import install
from tests.runs import assert_balanced, command, rows, street, summary_bytes

EXAMPLE = Path(__file__).parents[2] / "examples" / "ed25519"
QUICK = ("--duration", 1, "--workers", 1, "--set=output.report=false", "--set=device.profile=mine.toml")


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The command line, with the example and a broken plug-in laid out as pip would, and a calibrated profile."""
    home = tmp_path_factory.mktemp("outside")
    env = install("ed25519", home / "site", {"cosim.protocols": {"broken": "no_such_module:Protocol"}})

    def call(*arguments, status=0):
        done = command(*arguments, cwd=home, env=env)
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    call("calibrate", "--curve", "bls12-381", "--seconds", 0, "--out", "mine.toml")
    return call


def test_the_example_is_short_and_uses_only_the_public_interface():
    text = (EXAMPLE / "cosim_ed25519.py").read_text(encoding="utf-8")
    imports = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Import | ast.ImportFrom)]
    names = [f"{getattr(node, 'module', '')}.{alias.name}".lstrip(".") for node in imports for alias in node.names]
    public = {"cosim.plugins", *(f"cosim.plugins.{name}" for name in cosim.plugins.__all__)}
    assert {name for name in names if name.startswith("cosim")} <= public
    assert len(text.splitlines()) < 150


def test_the_example_signs_on_the_workers(installed, tmp_path):
    choices = ("--set=security.scheme=ed25519", "--set=output.frames=true", "--set=ed25519.certificate_s=0.5")
    installed("run", street(tmp_path), *QUICK, *choices, "--out", tmp_path / "run")
    result = cosim.open_result(tmp_path / "run")
    assert_balanced(result.summary)
    assert result.manifest["cryptography"] == "real"
    assert result.manifest["executed"]["verified"] >= 60
    assert result.summary["on_time"]["share"] > 0.95
    frame = max((row["data"] for row in rows(result, "frames")), key=len)
    certificate = frame[-160:-64]
    authority = bytes.fromhex(result.manifest["public_keys"]["certificate_authority"])
    Ed25519PublicKey.from_public_bytes(authority).verify(certificate[32:], certificate[:32])
    Ed25519PublicKey.from_public_bytes(certificate[:32]).verify(frame[-64:], frame[:-64])


def test_the_example_in_a_sweep_under_attack(installed, tmp_path):
    attack = ("--set=security.scheme=ed25519", "--set=attack.kind=tamper", "--set=attack.vehicles=v0")
    varied = ("--vary", "security.execution=real,modelled", "--runs", 1, "--jobs", 1)
    installed("sweep", street(tmp_path), *QUICK, *attack, *varied, "--out", tmp_path / "sweep")
    real, modelled = (cosim.open_result(file.parent) for file in sorted(tmp_path.glob("sweep/**/summary.json")))
    assert summary_bytes(real) == summary_bytes(modelled)
    assert real.manifest["executed"]["verified"] > 0
    assert real.summary["attack"]["rejected"]["bad_signature"] > 0 == real.summary["attack"]["accepted"]


def test_a_broken_plug_in_fails_only_the_runs_that_name_it(installed):
    cause = "the plug-in broken (no_such_module:Protocol) does not load: ModuleNotFoundError"
    assert cause in installed("run", "--set=security.scheme=broken", status=2)
    listed = installed("schemes")
    assert f"broken cannot be run: {cause}" in listed
    assert "ed25519 cannot be run: the device profile default has no costs for ed25519" in listed


class Padded(Protocol):
    def costs(self):
        return Costs(overhead_bytes=77, sign_ms=2, verify_ms=0.5)


class FailsAtOnce(Protocol):
    def costs(self):
        return {}["price"]


class FailsLater(Padded):
    def prepare(self, beacons):
        return {}["price"]


def short(folder):
    return cosim.load(street(folder)).set({"run.duration_s": 1, "output.report": False})


def test_a_class_needs_no_package(tmp_path):
    result = cosim.run(short(tmp_path), tmp_path / "run", protocol=Padded)
    assert result.manifest["settings"]["security"]["scheme"] == "Padded"
    assert result.manifest["cryptography"] == "declared"
    assert result.summary["beacons"]["frame_bytes"] == 177
    assert result.summary["latency_ms"]["stages"]["sign"] == pytest.approx(2)


@pytest.mark.parametrize("faulty", [FailsAtOnce, FailsLater])
def test_an_exception_in_a_class_is_laid_at_its_door(tmp_path, faulty):
    with pytest.raises(cosim.RunError, match=rf"protocol {faulty.__name__} raised KeyError: 'price' .*test_outside"):
        cosim.run(short(tmp_path), tmp_path / "run", protocol=faulty)


def test_something_else_than_a_protocol(tmp_path):
    with pytest.raises(cosim.InputError, match=r"subclass of cosim\.plugins\.Protocol"):
        cosim.run(short(tmp_path), tmp_path / "run", protocol=dict)


def test_the_example_needs_no_change_for_real_cams(installed, tmp_path):
    choices = ("--set=security.scheme=ed25519", "--set=output.frames=true", "--set=run.deployment=eu")
    installed("run", street(tmp_path), *QUICK, *choices, "--out", tmp_path / "run")
    result = cosim.open_result(tmp_path / "run")
    assert result.summary["on_time"]["share"] > 0.95
    # Its frame has the time before the payload.
    assert {(row["data"][:4].hex(), row["payload_at"]) for row in rows(result, "frames")} == {("11000501", 8)}
