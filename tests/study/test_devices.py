"""The derived profiles `rpi4` and `obu`, against their sources and against a measured profile."""

import csv

import numpy as np
import pytest

from cosim.device.profile import load_profile, profile_path, profile_text, shipped_profiles
from cosim.protocols.declared.operations import PAIRING_OPERATIONS, caveats, prices_ms
from tests.study import derived_profiles as devices
from tests.study.derived_profiles import RPI4_BLS12_381_MS

PI = "Raspberry Pi 4B (A72 1.5 GHz)"
PI_32 = "Raspberry Pi 4 (32-bit; 2019)"


@pytest.mark.parametrize("name", ["rpi4", "obu"])
def test_the_files_are_what_the_derivation_gives(name):
    derived = getattr(devices, name)()
    shipped = load_profile(name)
    assert (shipped.description, shipped.libraries) == (derived.description, derived.libraries)
    assert {"ecdsa", "ml-dsa-44", "operations", "ring"} <= derived.tables.keys()
    assert {table: shipped.tables[table] for table in derived.tables} == derived.tables


def test_their_figures_are_the_published_ones(shared):
    with (shared / "reference" / "device-timings.csv").open(encoding="utf-8") as file:
        published = {
            (row["device"], row["operation"]): float(row["microseconds"]) / 1000 for row in csv.DictReader(file)
        }
    rpi4 = load_profile("rpi4")
    obu = load_profile("obu")
    operations = rpi4.operations
    ours = {
        (PI, "ECDSA P-256 sign"): rpi4.ecdsa.sign_ms,
        (PI, "ECDSA P-256 verify"): rpi4.ecdsa.verify_ms,
        (PI, "Falcon-512 sign"): operations.falcon512_sign_ms,
        (PI, "Falcon-512 verify"): operations.falcon512_verify_ms,
        (PI_32, "BLS12-381 pairing"): operations.pairing_ms,
        (PI_32, "BLS12-381 Miller loop"): operations.miller_loop_ms,
        (PI_32, "BLS12-381 G1 multiply"): operations.g1_mul_ms,
        (PI_32, "BLS12-381 G1 add"): operations.g1_add_ms,
        (PI_32, "BLS12-381 G2 multiply"): operations.g2_mul_ms,
        (PI_32, "BLS12-381 GT power"): operations.gt_power_ms,
        (PI_32, "BLS12-381 hash to G1"): operations.hash_to_point_ms,
        ("Autotalks CRATON2", "ECDSA P-256 sign (upper bound)"): obu.ecdsa.sign_ms,
        ("Autotalks CRATON2", "ECDSA P-256 verify (1/throughput)"): obu.ecdsa.verify_ms,
    }
    assert ours == pytest.approx({key: published[key] for key in ours})
    assert (obu.operations, obu.ring) == (operations, rpi4.ring)


@pytest.mark.parametrize("name", ["rpi4", "obu"])
def test_ml_dsa_takes_what_mldsa_native_measured_on_a_pi_4(name):
    table = load_profile(name).tables["ml-dsa-44"]
    assert (table.sign_ms, table.verify_ms, table.certificate_ms) == pytest.approx((0.62, 0.22, 0.22), abs=0.005)


def test_the_measured_operations_have_the_proportions_of_mcls_own_benchmark():
    """On another processor, so only roughly. A further Miller loop of a product shares its squarings."""
    default = load_profile("default")
    prices = prices_ms(default)
    for name, published_ms in RPI4_BLS12_381_MS.items():
        assert 0.55 < (prices[name] / prices["pairing"]) / (published_ms / RPI4_BLS12_381_MS["pairing"]) < 1.6, name
    assert {default.libraries[name] for name in PAIRING_OPERATIONS} == {"pymcl 1.0.2"}
    derived = prices_ms(load_profile("rpi4"))
    short_share = prices["g1_mul_short"] / prices["g1_mul"]
    assert derived["g1_mul_short"] / derived["g1_mul"] == pytest.approx(short_share, rel=0.15)


@pytest.mark.parametrize("name", shipped_profiles())
def test_no_shipped_profile_has_a_misleading_price(name):
    assert caveats(load_profile(name)) == []


def test_the_default_profile_is_written_as_calibrate_writes_one_and_was_timed_at_a_steady_speed():
    default = load_profile("default")
    assert profile_text(default) == profile_path("default").read_text(encoding="utf-8")
    assert "speed varied" not in default.method


@pytest.mark.parametrize("as_published", [False, True])
def test_the_same_counts_come_close_to_the_measured_profile(as_published):
    """The counts are priced by mcl. The code verifies on arkworks, which takes twice as long."""
    default = load_profile("default")
    derived = devices.ring_table(default.operations, as_published)
    (measured,) = (table for table in default.ring if table.label == derived.label)
    for name in ("request", "answer", "answer_cached", "sign_full", "trace", "decode", "check"):
        ratios = np.divide(getattr(derived, f"{name}_ms"), getattr(measured, f"{name}_ms"))
        assert 0.4 < ratios.min() <= ratios.max() < 1.1, name
    assert default.ecdsa.verify_ms - default.ecdsa.sign_ms == pytest.approx(default.operations.ec_mul_ms, rel=0.25)
