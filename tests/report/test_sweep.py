import re

import numpy as np
import pytest

import cosim
from cosim.results.folder import write_json
from cosim.results.report import means, write_sweep_report
from cosim.results.report.labels import Labels
from cosim.results.report.sweep_charts import SweepLayout
from cosim.results.report.variants import study_of
from cosim.settings import Settings
from tests.report.pages import figure_words, sweep_of, words
from tests.runs import street


def layout_of(varied, outcome=lambda *_: {"latency_ms.mean": 1}):
    sweep = sweep_of(None, varied, outcome)
    return SweepLayout(study_of(sweep), Labels())


def test_a_line_for_each_scheme_over_the_density():
    def outcome(scheme, scale, seed):
        return {"latency_ms.mean": float(scale) * len(scheme) + seed, "vehicles.peak": 100 * float(scale) + seed}

    layout = layout_of({"security.scheme": ["ring", "ecdsa"], "traffic.scale": ["2", "0.5", "1e0"]}, outcome)
    ring, ecdsa = layout.series("latency_ms.mean")
    assert (layout.legend_title, ring.label, ecdsa.label) == ("Scheme", "ring", "ecdsa")
    np.testing.assert_equal((ring.x, ring.y, ecdsa.y), ([0.5, 1, 2], [4, 6, 10], [4.5, 7, 12]))
    np.testing.assert_allclose(ring.interval[1] - ring.y, 4.303 / np.sqrt(3), atol=0.001)
    assert layout.axis.ticks == {0.5: "0.5\n(52)", 1: "1e0\n(102)", 2: "2\n(202)"}


def test_the_density_is_a_range_where_another_key_changes_it():
    varied = {"traffic.scale": ["1", "2"], "traffic.equipped": ["0.5", "1"]}
    layout = layout_of(varied, lambda scale, share, _: {"vehicles.peak": 100 * float(scale) * float(share)})
    assert layout.axis.ticks == {1: "1\n(50–100)", 2: "2\n(100–200)"}


@pytest.mark.parametrize(
    ("varied", "key", "lines"),
    [
        ({}, "", 1),
        ({"a": ["1", "2"]}, "a", 1),
        ({"a": ["x", "y"], "b": ["nan", "1"]}, "a", 2),
        ({"a": ["1"], "b": ["x", "y"]}, "b", 1),
        ({"a": ["x", "y", "z"], "b": ["1", "2"], "c": ["3", "4"]}, "b", 6),
        ({"a": ["1", "2"], "b": list("abcdefghijkl"), "c": ["3", "4"]}, "a", 24),
    ],
)
def test_any_keys_give_an_axis_and_lines_that_look_different(varied, key, lines):
    layout = layout_of(varied)
    series = layout.series("latency_ms.mean")
    assert layout.key == key
    assert len({(line.colour % 12, line.dash % 5) for line in series}) == len({line.label for line in series}) == lines


def test_runs_that_did_not_complete_are_told_and_left_out(tmp_path):
    def outcome(size, seed):
        row = {"on_time.share": seed / 10, "latency_ms.mean": None if (size, seed) == ("2", 3) else 10.0 * seed}
        troubles = {("4", 2): {"status": "failed", "error": "SUMO died"}, ("4", 3): {"status": "pending"}}
        return row | troubles.get((size, seed), {"notes": "The traffic ended early."})

    page = words(write_sweep_report(sweep_of(tmp_path, {"ring.size": ["2", "4"]}, outcome), tmp_path / "page.html"))
    assert "1 of 6 runs failed" in page
    assert "1 of 6 runs are missing" in page
    assert "In 4 runs: The traffic ended early." in page
    assert "ring.size=4|2|SUMO died|" in page
    assert "2|3|20.0 [0.0, 44.8]|15.0 [0.0, 78.5] (n=2)|" in page  # 4.303 × 10 / √3, and 12.706 × 5
    assert "4|1|10.0|10.0|" in page


@pytest.mark.parametrize(
    ("least", "where"),
    [
        (7, "3 runs (size=7)"),
        (6, "6 runs (size=6; size=7)"),
        (2, "18 runs (size=2; size=3; size=4; size=5; 2 more variants)"),
        (1, "21 runs"),
    ],
)
def test_a_note_that_holds_for_some_variants_names_them(least, where):
    def outcome(size, _seed):
        return {"on_time.share": None, "notes": "A queue grew."} if int(size) >= least else {"on_time.share": 1}

    found = means.warnings(study_of(sweep_of(None, {"size": list("1234567")}, outcome)))
    assert f"In {where}: A queue grew." in found
    assert f"In {where}, no beacon had a vehicle in range, so there is no share on time." in found


def test_a_note_that_holds_for_every_variant_of_one_scheme_names_just_that():
    def outcome(_size, scheme, _seed):
        return {"on_time.share": 1, "notes": "A queue grew." * (scheme == "ring")}

    study = study_of(sweep_of(None, {"size": list("123"), "scheme": ["none", "ring"]}, outcome))
    assert "In 9 runs (scheme=ring): A queue grew." in means.warnings(study)


def test_a_sweep_in_which_all_failed_has_a_page_and_no_figure(tmp_path):
    sweep = sweep_of(tmp_path, {"traffic.scale": ["1", "2"]}, lambda *_: {"status": "failed", "error": "no"})
    assert "6 of 6 runs failed" in words(write_sweep_report(sweep, tmp_path / "page.html"))
    assert not any((tmp_path / "page-figures").iterdir())


def test_a_variant_that_accepted_nothing_keeps_its_line(tmp_path):
    def outcome(_size, scheme, _seed):
        return {"on_time.share": 0.0} if scheme == "ring" else {"on_time.share": 1.0, "latency_ms.mean": 2.0}

    sweep = sweep_of(tmp_path, {"ring.size": ["2", "4"], "security.scheme": ["none", "ring"]}, outcome)
    assert "ring" in figure_words(write_sweep_report(sweep, tmp_path / "page.html"), "latency")


def test_a_huge_sweep_stays_small(tmp_path):
    varied = {"a": [str(value) for value in range(300)], "b": [f"b{value}" for value in range(30)]}
    rng = np.random.default_rng(1)
    sweep = sweep_of(tmp_path, varied, lambda *_: {"channel.busy_ratio": rng.random()}, seeds=(1, 2))
    page = write_sweep_report(sweep, tmp_path / "page.html")
    assert page.stat().st_size < 1_500_000  # with one figure, and its downloads
    assert "the first 24 of 30 lines" in words(page)
    assert "the first 500 of 9,000" in words(page)


def test_a_real_sweep_has_its_figures_as_pdf_and_png(tmp_path):
    scenario = cosim.load(street(tmp_path)).set({"security.execution": "modelled", "run.duration_s": 1})
    sweep = cosim.sweep(
        scenario.set({"output.report": False}), {"device.slowdown": [1, 2]}, 2, tmp_path / "out", jobs=1
    )
    page = write_sweep_report(sweep, tmp_path / "page.html")
    mean_ms = np.mean([row["latency_ms.mean"] for row in sweep.rows if row["device.slowdown"] == "1"])
    shown_ms = re.search(r" 1\|2\|[^|]*\|([\d.]+) \[", words(page))[1]
    assert float(shown_ms) == pytest.approx(mean_ms, abs=0.05)
    assert {"Device slowdown factor", "Mean latency (ms)", "On time (%)"} <= set(figure_words(page, "latency"))
    assert (tmp_path / "page-figures" / "latency.png").read_bytes().startswith(b"\x89PNG")
    assert b"/FontFile2" in (tmp_path / "page-figures" / "latency.pdf").read_bytes()


def test_the_settings_in_common_are_those_that_the_runs_had(tmp_path):
    def outcome(preset, _seed):
        settings = Settings.model_validate({"radio": {"preset": preset}, "traffic": {"source": "street.xml"}})
        (tmp_path / preset).mkdir(exist_ok=True)
        write_json(tmp_path / preset / "manifest.json", manifest | {"settings": settings.model_dump(mode="json")})
        return {"folder": preset}

    manifest = {"format": 1, "scenario": "street", "cryptography": "modelled", "device": "a board"}
    manifest["versions"] = {"vanet-cosim": "1"}
    sweep = sweep_of(tmp_path, {"radio.preset": ["sae-j3161", "gonzalez-2019"]}, outcome)
    common = words(write_sweep_report(sweep, tmp_path / "page.html")).partition("Settings in common")[2]
    assert "radio.model|lte-v2x|" in common and "radio.noise_dbm|-95|" in common
    assert "radio.tx_power_dbm" not in common  # 23 dBm in one, and 20 in the other
