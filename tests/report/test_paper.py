"""What goes from a report into a paper: its figures with their data, its title and its method."""

import re
import subprocess
import sys
import tomllib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import cosim
from cosim.results.report import answer, charts, drawing, stored, write_comparison, write_sweep_report
from cosim.results.report.labels import Labels
from cosim.results.report.stored import Run
from cosim.results.report.sweep_charts import SweepLayout
from cosim.results.report.variants import study_of
from tests.report.pages import data, figure_words, method_of, sweep_of, words

SCHEMES = [
    "none",
    "ecdsa",
    "ring",
    "ring-certified",
    "ml-dsa-44",
    "a",
    "b",
    "c",
    "d",
    "my-long-named-scheme-in-batches",
]


def outcome(scheme, _other, seed):
    lost = {"on_time.lost.channel": 0.1, "on_time.lost.credentials": 0.2}
    return {"on_time.share": 0.9 + seed / 100, "latency_ms.mean": 10 * SCHEMES.index(scheme) + seed} | lost


def test_a_sweeps_figure_has_its_data_and_the_users_labels(tmp_path):
    sweep = sweep_of(tmp_path, {"security.scheme": SCHEMES, "radio.model": ["builtin", "lte-v2x"]}, outcome)
    labels = {"ring": "Ours", "on_time.share": "PDR (%)", "Radio": "Access layer"}
    with pytest.raises(cosim.InputError, match="did you mean 'ring'"):
        write_sweep_report(sweep, tmp_path / "page.html", {"rng": "Ours"})
    assert not any(tmp_path.iterdir())
    page = write_sweep_report(sweep, tmp_path / "page.html", labels)
    assert {"Scheme", "Ours", "ring-certified", "PDR (%)", "Access layer"} <= set(figure_words(page, "latency"))
    assert "Lost to missing credentials (%)" in " ".join(figure_words(page, "losses-credentials"))
    rows = data(tmp_path / "page-figures" / "latency.csv")
    latency, share = (row for row in rows if (row["series"], row["x"]) == ("lte-v2x", "Ours"))
    half_width = 4.303 / np.sqrt(3)
    expected = [22, 22 - half_width, 22 + half_width]
    assert [float(latency[name]) for name in ("y", "low", "high")] == pytest.approx(expected, abs=0.001)
    assert (len(rows), share["y_label"], float(share["y"])) == (40, "PDR (%)", 92)


@pytest.mark.parametrize("other", [{"traffic.scale": ["1", "2"]}, {"radio.model": ["builtin", "lte-v2x"]}])
def test_ten_schemes_fit_a_column_and_differ_without_colour(other):
    layout = SweepLayout(study_of(sweep_of(None, {"security.scheme": SCHEMES} | other, outcome)), Labels())
    series = layout.series("latency_ms.mean")
    plot = drawing.Plot(layout.axis, drawing.Axis("Latency"), series, "marked" if layout.numeric else "points")
    with drawing.house_style():
        figure = drawing.draw([plot, plot])
        box = figure.get_tightbbox()
        assert 0 <= box.x0 < box.x1 <= 3.5
        assert 0 <= box.y0 < box.y1 <= figure.get_figheight() < 9
        assert len({line.get_marker() for line in figure.legends[0].legend_handles}) == len(series)


def test_a_runs_figures_are_a_column_wide_and_have_their_data(attacked):
    for file in (attacked.folder / "figures").glob("*.pdf"):
        assert re.search(rb"/MediaBox \[ 0 0 252 ", file.read_bytes())  # 3.5 inches
        assert data(file.with_suffix(".csv"))
    stages_ms = [float(row["y"]) for row in data(attacked.folder / "figures" / "stages.csv")]
    assert sum(stages_ms) == pytest.approx(attacked.summary["latency_ms"]["mean"])


@pytest.mark.parametrize(
    ("name", "source", "title"),
    [
        ("run", "/home/me/bologna/run.sumocfg", "bologna"),
        ("osm", "C:\\maps\\Köln\\scenario\\osm.sumocfg", "Köln"),
        ("scenario", "/study/lust.sumocfg", "lust"),
        ("rush hour", "/home/me/bologna/run.sumocfg", "rush hour"),
    ],
)
def test_the_title_names_the_scenario(name, source, title):
    assert stored.title(name, source) == title


def test_the_method_says_how_the_run_was_made(attacked):
    paragraph = words(attacked.folder / "report.html").partition("We simulated")[2]
    versions = attacked.manifest["versions"]
    for fact in (f"vanet-cosim {versions['vanet-cosim']}", f"SUMO {versions['eclipse-sumo']}", "scenario city"):
        assert fact in paragraph
    for fact in ("measured 6 s", "the seed 1.", "802.11p", attacked.manifest["device"], "cryptography was modelled"):
        assert fact in paragraph


def test_the_method_gives_the_ring_size_and_the_lack_of_repairs_only_where_they_count(attacked):
    manifest = Run(attacked).manifest | {"settings.ring.size": 7, "settings.security.as_published": True}
    assert "rings of 7; as published, without the repairs" in method_of(manifest)
    other = method_of(manifest | {"settings.security.scheme": "ecdsa"})
    assert "rings of" not in other
    assert "as published" not in other


@pytest.mark.parametrize(
    ("scheme", "execution", "kind"),
    [("none", "real", "none"), ("ring", "per-receiver", "real"), ("ecdsa", "modelled", "modelled")],
)
def test_an_older_result_shows_what_ran_by_its_settings(scheme, execution, kind):
    assert stored.cryptography({"settings.security.scheme": scheme, "execution": execution}) == kind


def test_a_declared_scheme_and_new_causes_of_loss_are_told(attacked, tmp_path):
    settings = attacked.manifest["settings"] | {"schemes": {"mine": {"overhead_bytes": 9}}}
    settings["security"] = settings["security"] | {"scheme": "mine", "execution": "real"}
    manifest = {"settings": settings, "execution": "real", "cryptography": "declared", "scheme_source": "Table 2"}
    on_time = {"share": 0.5, "lost": {"channel": 0.1, "credentials": 0.3, "solar_wind": 0.1}}
    mine = replace(attacked, manifest=attacked.manifest | manifest, summary=attacked.summary | {"on_time": on_time})
    assert answer.headline(Run(mine)).endswith("The main limit is missing credentials.")
    parts = charts.losses([Run(attacked), Run(mine)]).panels[0].parts
    assert (parts["missing credentials"][1], parts["solar wind"][1]) == (30, 10)
    page = words(write_comparison([mine], tmp_path / "page.html"))
    assert "For mine, no cryptography ran" in page[:400]
    assert "For the scheme mine (Table 2), no cryptography ran" in page
    assert not re.search("real cryptography|was real", page)


def test_the_command_and_the_citation_have_the_projects_version():
    root = Path(__file__).parents[2]
    version = tomllib.loads((root / "pyproject.toml").read_text())["project"]["version"]
    assert (
        subprocess.check_output([sys.executable, "-m", "cosim", "--version"], text=True) == f"vanet-cosim {version}\n"
    )
    assert f"\nversion: {version}\n" in (root / "CITATION.cff").read_text()
