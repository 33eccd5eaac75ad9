import subprocess
import sys
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.base.errors import InputError
from cosim.results.report import (
    answer,
    charts,
    text,
    write_comparison,
    write_run_report,
)
from cosim.results.report.charts import cumulative
from cosim.results.report.stored import Run
from cosim.results.schemas import SCHEMAS
from tests.report.pages import figure_words, percentile, store, words
from tests.runs import simulate, street

FIGURES = {"latency", "stages", "density", "timeline", "losses", "delivery", "followed"}
RING_FIGURES = {"verifiers", "privacy", "privacy-changes", "revocation", "rsu-load", "rsu-latency", "control-bytes"}
RING_FIGURES |= {f"exchange-{name}" for name in ("stages", "delay", "waits", "outcomes")}


def test_every_figure_is_a_pdf_with_truetype_fonts(attacked):
    files = list((attacked.folder / "figures").glob("*.pdf"))
    assert {file.name for file in files} == {f"{name}.pdf" for name in FIGURES | RING_FIGURES}
    for file in files:
        assert b"/FontFile2" in file.read_bytes()
        assert b"/Type3" not in file.read_bytes()


def test_the_share_on_time_opens_the_page_and_stands_beside_each_latency(attacked):
    page, share = attacked.folder / "report.html", f"{100 * attacked.summary['on_time']['share']:.1f}%"
    assert f"{share} of beacons were usable within 100 ms." in words(page)[:400]
    assert "Read this first" not in words(page)
    for name in ("latency", "stages"):
        assert f"{share} on time" in " ".join(figure_words(page, name))
    for name in ("density", "timeline"):
        assert {"Mean latency (ms)", "On time (%)"} <= set(figure_words(page, name))


def test_the_curves_agree_with_the_summary(attacked):
    runs, summary = [Run(attacked)], attacked.scalars
    (latency,) = charts.distribution(runs).panels[0].series
    for percent in (50, 95):
        assert percentile(latency, percent) == pytest.approx(summary[f"latency_ms.p{percent}"], rel=0.005)
    (lost,) = charts.losses(runs).panels[0].parts.values()
    assert lost.sum() == pytest.approx(100 - 100 * summary["on_time.share"])
    steps = {line.label: line for line in charts.revocation(runs).panels[0].series}
    assert steps["revoked"].y[-1] == summary["attack.revoked"] > 0
    first_s = (
        min(attacked.table("revocations")["silent_s"].drop_null().to_pylist()) - attacked.manifest["time_s"]["start"]
    )
    assert percentile(steps["silent"], 1) == pytest.approx(first_s, abs=0.01)
    near = attacked.summary["delivery"][4]
    delivery = {line.label: line for line in charts.delivery(runs).panels[0].series}
    assert (delivery["received"].x[4], delivery["received"].y[4]) == (100, 100 * near["received"] / near["expected"])


def test_density_is_drawn_at_the_middle_of_its_class(copy):
    store(copy, "density", neighbours=[0, 10], expected=[0, 8], on_time=[0, 2], latency_ms=[3.0, None])
    latency, share = (panel.series[0] for panel in charts.density([Run(copy)]).panels)
    np.testing.assert_equal((latency.x, latency.y, share.y), ([2, 12], [3, np.nan], [np.nan, 25]))


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"device__slowdown": 15, "verify__mode": "single", "run__warmup_s": 4}, "the verifier"),
        ({"revocation__share": 0.5}, "missing credentials"),
        ({"radio__range_m": 30, "security__scheme": "none"}, "the channel"),
    ],
)
def test_the_headline_names_what_was_made_scarce(tmp_path, changes, limit):
    result = simulate(street(tmp_path), tmp_path, security__execution="modelled", radio__model="ideal", **changes)
    run = Run(result)
    assert answer.headline(run).endswith(f"The main limit is {limit}.")
    assert f"{text.percent(max(result.summary['on_time']['lost'].values()))} to {limit}" in answer.explanation(run)[0]


def test_a_comparison_shows_what_differs_and_leaves_out_what_does_not_apply(tmp_path):
    source, figures = street(tmp_path), tmp_path / "two-figures"
    results = [simulate(source, tmp_path, security__scheme="none", metrics__deadline_ms=ms) for ms in (100, 0.001)]
    figures.mkdir()
    (figures / "privacy.pdf").write_text("of an earlier report")
    page = write_comparison(results, tmp_path / "two.html")
    assert "metrics.deadline_ms|100|0.001|" in words(page)
    assert "deadline 0.001 ms|0.0%|" in words(page)
    assert "The runs differ in metrics.deadline_ms" in words(page)
    assert {file.stem for file in figures.iterdir()} == FIGURES


def test_a_comparison_warns_of_a_changed_input(attacked):
    file = next(iter(attacked.manifest["inputs"]))
    later = replace(attacked, manifest=attacked.manifest | {"inputs": attacked.manifest["inputs"] | {file: "0" * 64}})
    assert answer.comparison_warnings([Run(attacked), Run(attacked)]) == []
    assert answer.comparison_warnings([Run(attacked), Run(later)]) == [
        f"These input files changed between the runs: {file}."
    ]


def test_a_run_without_receivers_says_so(tmp_path):
    result = simulate(street(tmp_path, count=1), tmp_path, security__execution="modelled")
    page = words(write_run_report(result))
    assert f"Read this first {result.manifest['notes'][0]}" in page
    assert "No share on time was measured" in page
    assert "nan" not in page.lower().split()


@pytest.mark.parametrize("tables", ["missing", "empty"])
def test_a_failed_run_with_nothing_to_show_says_so_first(copy, tables):
    for name in SCHEMAS:
        store(copy, name) if tables == "empty" else (copy.folder / f"{name}.parquet").unlink(missing_ok=True)
    manifest = {key: value for key, value in copy.manifest.items() if key not in ("time_s", "regions", "rsus")}
    failed = replace(copy, summary={"format": 1}, manifest=manifest | {"status": "failed", "error": "SUMO died"})
    for page in (write_run_report(failed), write_comparison([failed, failed], copy.folder / "two.html")):
        assert "This run failed" in words(page)[:400]
        assert "SUMO died" in words(page)[:400]
    assert not any((copy.folder / "figures").iterdir())


def test_bad_input_is_refused_and_nothing_is_lost(copy):
    before = (copy.folder / "summary.json").read_bytes()
    with pytest.raises(InputError, match=r"ends in \.html"):
        write_comparison([copy], copy.folder / "summary.json")
    with pytest.raises(InputError, match="a file is in the way"):
        write_comparison([copy], copy.folder / "summary.json" / "page.html")
    for results in ([], [copy] * 25):
        with pytest.raises(InputError, match="1 to 24 runs"):
            write_comparison(results, copy.folder / "page.html")
    (copy.folder / "latency.parquet").write_bytes(b"PAR1")
    with pytest.raises(InputError, match=r"latency\.parquet is damaged"):
        write_run_report(copy)
    assert (copy.folder / "summary.json").read_bytes() == before
    assert not list(copy.folder.glob("*.html"))


def test_a_notebooks_settings_neither_matter_nor_change(attacked, copy):
    with matplotlib.rc_context({"text.usetex": True, "pdf.fonttype": 3, "savefig.bbox": "tight", "font.size": 30}):
        before = dict(dict.items(matplotlib.rcParams))
        page = write_run_report(copy)
        assert dict(dict.items(matplotlib.rcParams)) == before
    assert page.read_bytes() == (attacked.folder / "report.html").read_bytes()


def test_matplotlib_is_imported_late_and_pyplot_never(copy):
    script = (
        "import sys, cosim, cosim.results.report as report\n"
        "assert 'matplotlib' not in sys.modules\n"
        "report.write_run_report(cosim.open_result(sys.argv[1]))\n"
        "assert 'matplotlib' in sys.modules and 'matplotlib.pyplot' not in sys.modules"
    )
    done = subprocess.run([sys.executable, "-c", script, copy.folder], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@given(st.integers(1, 5000), st.integers(0, 2**32))
def test_a_thinned_distribution_stays_within_a_third_of_a_point(bins, seed):
    counts = np.ceil(np.random.default_rng(seed).pareto(0.7, bins))
    values = np.arange(1.0, bins + 1)
    x, y = cumulative(values, counts)
    drawn = y[np.searchsorted(x, values, side="right") - 1]
    assert np.abs(drawn - 100 * counts.cumsum() / counts.sum()).max() < 1 / 3
    assert len(x) <= 801


@given(st.floats(0, 1))
def test_only_none_and_all_read_as_none_and_all(share):
    assert (text.percent(share) == "0.0%") == (share == 0)
    assert (text.percent(share) == "100.0%") == (share == 1)


@given(st.text(st.characters()), st.integers(3, 40))
def test_any_text_becomes_one_short_printable_line(given_text, most):
    shown = text.plain(given_text, most)
    assert shown.isprintable()
    assert len(shown) == min(len(given_text), most)
