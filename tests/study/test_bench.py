import csv
import json
import math

import pytest

from cosim.base.errors import InputError
from cosim.device.profile import profile_path, profile_text
from cosim.settings import Settings
from cosim.study.bench import capacity, communication, computation, run_bench, speed_ratios
from tests.scheme.system import need
from tests.study.derived_profiles import paper_rpi4

FIGURES = {
    "primitives", "key_generation", "ring_req", "ring_gen", "sign_and_verify", "batches", "bad_signatures", "sizes",
    "key_updates", "capacity", "cost_model",
}  # fmt: skip


def test_the_bench_writes_every_table_and_figure(tmp_path):
    tables = run_bench("BLS12-381", tmp_path, budget_s=0)
    assert set(tables) == FIGURES | {"break_even", "ss512_faster_by", "speed"}
    figures = {f"{name}.{suffix}" for name in FIGURES for suffix in ("png", "pdf")}
    assert {file.name for file in tmp_path.iterdir()} == {"bench.json", *figures, *(f"{name}.csv" for name in tables)}
    assert json.loads((tmp_path / "bench.json").read_text())["curves"] == ["bls12-381"]
    assert all(row["quotient_ms"] > 0 for row in tables["bad_signatures"])
    for name, table in tables.items():
        rows = list(csv.DictReader((tmp_path / f"{name}.csv").read_text().splitlines()))
        for row, written in zip(table, rows, strict=True):
            numbers = {key: value for key, value in row.items() if isinstance(value, float)}
            assert {key: float(written[key]) for key in numbers} == pytest.approx(numbers, rel=1e-3)


def test_bad_input_is_refused_and_nothing_is_overwritten(tmp_path):
    with pytest.raises(InputError, match="unknown curve"):
        run_bench("bn254", tmp_path / "new")
    (tmp_path / "sizes.csv").write_text("mine")
    with pytest.raises(InputError, match="not an empty folder"):
        run_bench("bls12-381", tmp_path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_the_papers_numbers_stand_beside_ours():
    need("mnt159")
    assert [row["paper_ms"] for row in computation.primitives("mnt159", 0)] == [1.58, 0.16, 11.34, 3.47]
    tens = [row for row in computation.batches("mnt159", 0) if row["signatures"] == 10]
    assert {(row["paper_saved_ms"], row["derived_saved_ms"]) for row in tens} == {(200, 204.12)}


def test_the_speed_ratios_against_charm():
    need("mnt159")
    targets = {row["against"]: row["target"] for row in speed_ratios(0)}
    assert targets == {"charm_verify": 15, "single_verify": 5, "reference_verify": None, "charm_sign": 1.2}


@pytest.mark.parametrize("curve", ["mnt159", "ss512"])
def test_the_shipped_profiles_of_the_papers_device_are_the_derived_ones(curve):
    assert profile_path(f"paper-rpi4-{curve}").read_text(encoding="utf-8") == profile_text(paper_rpi4(curve))


@pytest.mark.parametrize(("curve", "point_bytes"), [("mnt159", 30), ("ss512", 90)])
def test_our_signatures_as_text_have_the_papers_sizes(curve, point_bytes):
    for row in communication.sizes(curve):
        assert row["signature_as_text_bytes"] == row["paper_signature_bytes"] == point_bytes * (row["ring_size"] + 1)


def test_key_updates_against_the_closed_form():
    """A node is in the cover if nobody below it is revoked and somebody below its sibling is."""

    def clean(leaves, revoked):
        return math.comb(1024 - leaves, revoked) / math.comb(1024, revoked)

    nobody, *rows = communication.key_updates()
    assert (nobody["kunodes"], nobody["boneh_franklin"]) == (1, 1024)
    for row in rows:
        r = row["revoked"]
        expected = sum(1024 / 2**level * (clean(2**level, r) - clean(2 ** (level + 1), r)) for level in range(10))
        assert row["kunodes"] == pytest.approx(expected, rel=0.05)
        assert row["kunodes"] <= row["paper_bound"] <= row["boneh_franklin"]


def test_the_break_even_point_is_where_the_lines_cross():
    points = [("a", 0, 2), ("a", 0.2, 8), ("a", 0.4, 16), ("b", 0, 1), ("b", 1, 9)]
    table = [{"curve": curve, "bad_share": share, "batch_ms": ms, "single_ms": 10} for curve, share, ms in points]
    assert [row["single_wins_from_bad_share"] for row in computation.break_even(table)] == [pytest.approx(0.25), None]


def test_the_neighbours_of_the_papers_device_worked_out_from_its_timings():
    """Signing takes 11.5 + 4 × 1.58 = 17.82 ms and the air 0.55, which leaves 81.63 ms for two batches.

    A batch of k takes 22.68 + 3.16 k ms. So k is at most 5, which serves 5 × 100 / 38.48 neighbours.
    """
    settings = Settings.model_validate(
        {
            "device": {"profile": "paper-rpi4-mnt159"},
            "security": {"curve": "mnt159", "as_published": True, "execution": "modelled"},
            "ring": {"size": 2},
        }
    )
    assert capacity.neighbours(settings) == {
        "frame_bytes": 340,
        "neighbours_single": 3,
        "neighbours_batch": 12,
        "neighbours_no_deadline": 28,
        "neighbours_channel": 122,
        "first_limit": "verifier",
    }
