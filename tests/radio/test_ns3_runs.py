"""Whole runs on ns-3: our runner, and the example of a user's own script."""

import hashlib
from dataclasses import replace

import pytest

import cosim
from cosim.base import children, paths
from cosim.radio import ns3
from cosim.radio.ns3.origin import Origin
from cosim.results.report.stored import Run
from cosim.results.report.variants import study_of_runs
from cosim.settings.radio import RadioSettings
from tests.radio import peer
from tests.radio.needs import need_ns3
from tests.report.pages import method_of
from tests.runs import assert_balanced, command, simulate, street, summary_bytes


def test_city_with_real_cryptography_gives_the_same_result_twice(tmp_path):
    need_ns3()
    city = cosim.load("city").set({"radio.model": "ns3", "run.warmup_s": 0.5, "run.duration_s": 1})
    first, second = (cosim.run(city, tmp_path / name) for name in ("first", "second"))
    assert summary_bytes(first) == summary_bytes(second)
    assert_balanced(first.summary)
    assert first.summary["ring_lists"]["region_changes"] > 0
    assert first.summary["ring_lists"]["granted"] > 0
    assert first.manifest["executed"]["verified"] > 100
    assert first.summary["receptions"]["accepted"] > 1000
    assert sum(first.summary["receptions"]["rejected"].values()) == 0
    version = first.manifest["versions"]["ns-3"]
    assert version.startswith("3") and f"ns-{version}" in method_of(Run(first).manifest)


def test_a_users_script_with_its_own_channel(tmp_path):
    need_ns3()
    script = tmp_path / "my ráy.cc"
    source = (paths.shipped("bridges") / "ns3/examples/two-ray.cc").read_bytes()
    script.write_bytes(source)
    program = command("ns3", "build", "--script", script, cwd=tmp_path, check=True).stdout.strip()

    def run(nodes):
        with peer.address() as where:
            child = children.start([program, f"--address={where}", f"--nodes={nodes}"], tmp_path / "script.log")
            try:
                # With this exponent our own channel would carry 11 m, less than the gap between two vehicles.
                keys = {"radio__model": "ns3", "radio__ns3_listen": where, "radio__near_exponent": 6}
                return simulate(street(tmp_path / str(nodes)), tmp_path, **keys)
            finally:
                assert child.wait(30) == 0

    script.write_bytes(source.replace(b"5.89e9", b"2.4e9"))
    result = run(nodes=10)
    (recorded,) = result.manifest["plugins"]
    assert (recorded["name"], recorded["sha256"]) == (script.name, hashlib.sha256(source).hexdigest())
    assert result.manifest["versions"]["ns-3"] == ns3.version(RadioSettings())
    assert f"{script} has changed since the ns-3 program was built" in " ".join(result.manifest["notes"])
    assert f"the ns-3 script {script.name} (SHA-256" in method_of(Run(result).manifest)
    rebuilt = Origin(script.name, *recorded["libraries"].values(), "0" * 64).record()
    with pytest.raises(cosim.InputError, match=f"the ns-3 script {script.name} differs"):
        study_of_runs([result, replace(result, manifest=result.manifest | {"plugins": [rebuilt]})])
    summary = result.summary
    assert summary["beacons"]["sent"] == 60
    assert summary["receptions"]["accepted"] > 0.9 * 60 * 5
    with pytest.raises(cosim.RunError, match="only 3 devices"):
        run(nodes=3)
