"""Declared schemes in whole runs and sweeps."""

import csv

import pytest

import cosim
from cosim.results.report import answer
from cosim.results.report.stored import Run
from cosim.study.sweep import sweep
from tests.runs import assert_balanced, command, simulate, street

COPY_OF_ECDSA = {
    "schemes.copy.overhead_bytes": 93,
    "schemes.copy.sign": {"ecdsa_sign": 1},
    "schemes.copy.verify": {"ecdsa_verify": 1},
    "schemes.copy.credential": {"bytes": 142, "every_s": 1, "verify": {"ecdsa_verify": 1}},
}
MINE = {
    "security.scheme": "mine",
    "schemes.mine.overhead_bytes": 120,
    "schemes.mine.sign": {"ms": 2},
    "schemes.mine.verify": {"ms": 1},
}
BATCH = {"schemes.mine.batch": {"fixed": {"ms": 20}, "each": {"ms": 1}}}


def real_and_copy(folder, changes):
    short = {"run.duration_s": 2, "workers.count": 1, "output.report": False}
    city = cosim.load("city").set(COPY_OF_ECDSA | short | changes)
    real, copy = (cosim.run(city.set({"security.scheme": name}), folder / name) for name in ("ecdsa", "copy"))
    assert_balanced(copy.summary)
    assert real.manifest["executed"]["verified"] > 0 == copy.manifest["executed"]["verified"]
    return real.summary, copy.summary


def test_a_declared_copy_of_ecdsa_matches_the_real_one_on_city(tmp_path):
    real, copy = real_and_copy(tmp_path, {})
    assert real["on_time"]["share"] > 0.9
    assert copy["on_time"]["share"] == pytest.approx(real["on_time"]["share"], abs=0.005)


def test_with_the_same_costs_it_matches_exactly_even_when_the_verifier_falls_behind(tmp_path):
    real, copy = real_and_copy(tmp_path, {"device.profile": "rpi4", "device.slowdown": 3.5})
    assert real["on_time"]["lost"]["verifier"] > 0.05
    assert copy == real


def test_batches_rescue_a_verifier_that_cannot_keep_up(tmp_path):
    """70 beacons a second at 21 ms each are too many. In batches, T = 20 ms + 1 ms × 70 T / s, so they hold 1.5."""
    source = street(tmp_path, count=8)
    slow = MINE | BATCH | {"schemes.mine.verify": {"ms": 21}}
    single, batch = (simulate(source, tmp_path, **slow, verify__mode=mode).summary for mode in ("single", "batch"))
    assert single["on_time"]["share"] < 0.1
    assert batch["on_time"]["share"] > 0.95
    assert batch["batches"]["mean_size"] == pytest.approx(1.5, abs=0.15)


@pytest.mark.parametrize("more", [{}, BATCH, {"schemes.mine.credential": {"bytes": 50, "verify": {"ms": 1}}}])
def test_tamper_and_replay_are_rejected(tmp_path, more):
    attack = {"attack.kind": "tamper+replay", "attack.vehicles": ["v0", "v1"], "verify.max_wait_ms": 50}
    summary = simulate(street(tmp_path), tmp_path, **MINE, **more, **attack).summary
    assert summary["attack"]["rejected"]["bad_signature"] > 0 and summary["attack"]["rejected"]["replayed"] > 0
    assert summary["attack"]["accepted"] == 0
    assert not any(summary["receptions"]["rejected"].values())
    assert (summary["batches"]["mean_size"] > 1) == (more is BATCH)


def test_notes_say_whose_prices_hold(tmp_path):
    source = street(tmp_path)
    own = MINE | {"schemes.mine.sign": {"ec_mul": 1}, "schemes.mine.prices_ms": {"ec_mul": 1}, "device.profile": "obu"}
    whole, mixed = (
        " ".join(simulate(source, tmp_path, **own, **more).manifest["notes"])
        for more in ({}, {"schemes.mine.sign.hash": 1})
    )
    assert "device.profile has no effect" in whole and "two processors" not in whole
    assert "leaves hash to the device profile" in mixed and "device.profile has no effect" not in mixed


def test_terminal_manifest_and_report_say_that_no_cryptography_ran(tmp_path):
    done = command("run", street(tmp_path), "--duration=1", "--set=security.scheme=BBS-2004", "--out=run", cwd=tmp_path)
    assert "No cryptography ran" in done.stdout
    manifest = cosim.open_result(tmp_path / "run").manifest
    assert manifest["cryptography"] == "declared"
    assert manifest["scheme_source"].startswith("Boneh")
    assert "no cryptography ran" in (tmp_path / "run" / "report.html").read_text(encoding="utf-8")


def test_a_sweep_says_once_that_no_cryptography_ran(tmp_path):
    options = ["--duration=1", "--runs=1", "--jobs=1", "--set=output.report=false", "--out=sweep"]
    done = command("sweep", street(tmp_path), "--vary=security.scheme=bbs-2004,none", *options, cwd=tmp_path)
    assert done.stdout.lower().count("no cryptography ran") == 1
    assert "For bbs-2004, no cryptography ran" in done.stdout
    run = Run(cosim.open_result(tmp_path / "sweep" / "runs" / "001-seed-1"))
    assert " ".join(answer.warnings(run)).lower().count("no cryptography ran") == 1


def test_a_sweep_over_its_keys(tmp_path):
    scenario = cosim.load(street(tmp_path)).set(MINE | {"run.duration_s": 1})
    vary = {"schemes.mine.overhead_bytes": "100,3000", "schemes.mine.sign": "{ms = 1},{ms = 2, hash = 0}"}
    out = sweep(scenario, vary, 1, tmp_path / "sweep", jobs=1).folder
    with (out / "sweep.csv").open(encoding="utf-8-sig") as file:
        table = list(csv.DictReader(file))
    assert [float(row["beacons.frame_bytes"]) for row in table] == [200, 200, 3100, 3100]
    assert [float(row["latency_ms.stages.sign"]) for row in table] == pytest.approx([1, 2, 1, 2])
    assert "no cryptography ran" in (out / "report.html").read_text(encoding="utf-8")
    with pytest.raises(cosim.InputError, match="no run has that scheme"):
        sweep(scenario.set({"security.scheme": "ecdsa"}), vary, 1, tmp_path / "other")


def test_a_run_says_when_a_price_that_it_counts_is_impossible(tmp_path):
    profile = tmp_path / "odd.toml"
    prices = "[operations]\npairing_ms = 1\nmiller_loop_ms = 2\n"
    profile.write_text(f'format = 1\nprocessor = "odd"\nkind = "derived"\n{prices}')
    scenario = cosim.load(street(tmp_path, 2)).set(MINE | {"device.profile": profile, "output.report": False})
    for operation, is_counted in (("miller_loop", True), ("pairing", False)):
        changes = {"schemes.mine.verify": {operation: 1}, "run.duration_s": 0.2}
        notes = cosim.run(scenario.set(changes), tmp_path / operation).manifest["notes"]
        assert any("above a whole pairing" in note for note in notes) == is_counted
