"""Privacy against its price in awareness, silence as a cause, and the method's words for both."""

import csv
import io
import itertools
import statistics
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cosim
from cosim.cli import closing
from cosim.results.report import charts, scatter, tradeoff, write_comparison, write_run_report
from cosim.results.report.labels import Labels
from cosim.results.report.stored import Run
from cosim.results.report.variants import Study, Variant, study_of, study_of_runs
from tests.report.pages import data, figure_words, headings, method_of, words
from tests.runs import command

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

SETTINGS = {"security.scheme": "ecdsa", "ecdsa.pseudonym_s": 6, "traffic.equipped": 0.15, "run.start": "warm"}
SETTINGS |= {"radio.model": "ideal", "security.execution": "modelled"}
CASES = """
[plain]
pseudonyms.renew_timer = false
[quiet]
pseudonyms = { change = "silent", silence_s = [3, 4] }
"""
T_95 = 12.706  # for two seeds


@pytest.fixture(scope="module")
def swept(tmp_path_factory):
    """Two strategies, two observers and two seeds, from the command line. Also what it printed."""
    folder = tmp_path_factory.mktemp("privacy")
    (folder / "cases.toml").write_text(CASES)
    options = ["--cases", "cases.toml", "--vary", "observer.links=[names],[names,position]", "--runs", 2, "--jobs", 1]
    options += [f"--set={key}={value}" for key, value in SETTINGS.items()]
    done = command("sweep", "city", *options, "--duration", 8, "--out", "out", cwd=folder)
    assert done.returncode == 0, done.stderr
    return cosim.open_sweep(folder / "out"), done.stdout


def runs_of(swept, **values):
    sweep, _ = swept
    rows = [row for row in sweep.rows if all(row[key.replace("__", ".")] == value for key, value in values.items())]
    return [cosim.open_result(sweep.folder / row["folder"]) for row in rows]


def assert_point(row, runs, metric):
    for columns, name in ((("x", "x_low", "x_high"), "awareness.share"), (("y", "low", "high"), metric)):
        values = [100 * run.scalars[name] for run in runs]
        mean, half = statistics.mean(values), T_95 * abs(values[0] - values[1]) / 2
        expected = [mean, max(0, mean - half), min(100, mean + half)]
        assert [float(row[column]) for column in columns] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("name", "links", "said"),
    [("privacy-price", "[names]", "names on all"), ("privacy-price-2", "[names,position]", "names and position on")],
)
def test_each_observer_has_a_figure_with_a_point_for_each_variant(swept, name, links, said):
    folder = swept[0].folder
    rows = data(folder / "report-figures" / f"{name}.csv")
    for row, (metric, case) in zip(rows, itertools.product(tradeoff.METRICS, ["plain", "quiet"]), strict=True):
        assert row["series"] == case and f"an outsider, linking by {said}" in row["title"]
        assert_point(row, runs_of(swept, case=case, observer__links=links), metric)
    assert float(rows[1]["x"]) < float(rows[0]["x"]) - 10
    assert {"1  plain", "2  quiet", "1", "2"} <= set(figure_words(folder / "report.html", name))
    assert (folder / "report-figures" / f"{name}.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("width", [1280, 360])
def test_the_figures_load_and_fit_the_screen(swept, visit, width):
    page = visit(swept[0].folder / "report.html", width)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.click("nav >> text=Privacy and its price")
    images = page.locator("figure[id^=privacy-price] img").all()
    assert len(images) == 4
    assert all(300 < image.bounding_box()["width"] <= width for image in images)
    assert "Compare points within one figure" in page.inner_text("#privacy-price-2 figcaption")


def test_the_table_and_the_closing_lines_set_privacy_beside_its_price(swept):
    sweep, printed = swept
    assert {"plain", "quiet", "Changes linked (%)"} <= set(figure_words(sweep.folder / "report.html", "traceable"))
    assert "Changes linked" in printed and "Traceable" in printed
    head = headings(sweep.table(format="latex"))
    assert head == r"Case & Observer links by & Runs & Vehicles traceable (\%) & Changes linked (\%) & Aware (\%)"
    rows = list(csv.DictReader(io.StringIO(sweep.table())))
    assert sum(row["metric"] == "awareness.share" for row in rows) == 4
    hidden = [run.summary["awareness"]["lost"]["silent"] for run in runs_of(swept, case="quiet")]
    assert f"{100 * statistics.mean(hidden):.1f} [" in sweep.table("awareness.lost.silent", "markdown")


def test_the_method_names_the_strategies_the_timer_and_the_observers(swept):
    said = words(swept[0].folder / "report.html").partition("We simulated")[2]
    plain, quiet, by_names, by_position = said.split(" With ")[-4:]
    assert "periodic (every 6 s, without silence). A change kept the beacon timer's phase" in plain
    assert "silent (each at its own time, every 6 s, after 3 to 4 s of silence). A change drew a new phase" in quiet
    assert "linking by names on all roads" in by_names
    assert "linking by names and position on all roads" in by_position
    manifest = Run(runs_of(swept, case="plain")[0]).manifest
    said = method_of(manifest | {"settings.observer.knows_members": True, "settings.observer.coverage": 0.2})
    assert "kept the beacon timer's phase" in said and "the TRC, linking by names on 20% of the roads" in said


def test_a_stored_run_of_ring_certified_had_lasting_members(shared):
    old = cosim.open_result(shared / "released/ce0c7d4/run")
    old.manifest["settings"]["security"]["scheme"] = "ring-certified"
    said = method_of(Run(old).manifest)
    assert "lasting members" in said and "an outsider, linking by names on all roads" in said and "strategy" not in said
    settings = old.manifest["settings"] | {"ring": old.manifest["settings"]["ring"] | {"members": "epoch"}}
    new = replace(old, manifest=old.manifest | {"settings": settings})
    assert "members that last one epoch" in method_of(Run(new).manifest)
    assert study_of_runs([old, new]).varied == {"ring.members": ["lasting", "epoch"]}


def test_a_comparison_pools_seeds_and_gives_silence_its_own_part(swept, tmp_path):
    plain, quiet = (runs_of(swept, case=case, observer__links="[names]") for case in ("plain", "quiet"))
    write_comparison([*plain, *quiet], tmp_path / "a.html")
    rows = data(tmp_path / "a-figures" / "privacy-price.csv")
    assert [row["series"] for row in rows] == ["periodic", "silent"] * 2
    assert_point(rows[1], quiet, "privacy.traceable_share")
    lost = [float(row["y"]) for row in data(tmp_path / "a-figures" / "losses.csv") if row["series"] == "silence"]
    assert lost == pytest.approx([0, 0, *(100 * run.summary["on_time"]["lost"]["silent"] for run in quiet)])
    (bars,) = charts.losses([Run(plain[0]), Run(quiet[0])]).panels
    assert dict(zip(bars.parts, bars.colours, strict=True))["silence"] == 7  # whichever other causes there are


def test_runs_that_share_no_mean_stand_alone_and_other_observers_are_told(swept, shared, tmp_path):
    first, second, _, watched = runs_of(swept, case="quiet")
    second = replace(second, manifest=second.manifest | {"simulator_sha256": "0" * 64})
    old = cosim.open_result(shared / "released/ce0c7d4/run")
    page = words(write_comparison([first, second, watched, old], tmp_path / "a.html"))
    rows = data(tmp_path / "a-figures" / "privacy-price.csv")
    assert [(row["series"], row["low"]) for row in rows] == [(first.folder.name, ""), (second.folder.name, "")] * 2
    assert "The runs have different observers" in page
    assert "Left out, for want of these figures: 1 variant." in page


def test_a_run_says_what_silence_cost_and_shows_it_on_the_map(swept, visit, capsys, monkeypatch):
    run = runs_of(swept, case="quiet")[0]
    get = run.scalars.get
    late, hidden = get("on_time.lost.silent"), get("awareness.lost.silent")
    file = write_run_report(run)
    page = words(file)
    assert "The main limit is silence." in page and f"Silence hid {hidden:.1%} of the neighbours" in page
    assert f"Changes linked|{get('privacy.changes_linked_share'):.1%}|" in page
    assert f"Vehicles traceable|{get('privacy.traceable_share'):.1%}|" in page
    assert f"silence: {late:.1%}" in figure_words(file, "losses")
    states = run.table("positions")["state"].to_pylist()
    withheld = get("beacons.unsent.silent") / get("beacons.generated")
    assert states.count("silent") / len(states) == pytest.approx(withheld, abs=0.03)
    assert "keeping silence" in visit(file).locator("#legend li").all_inner_texts()
    monkeypatch.setenv("COLUMNS", "200")
    closing.show(run)
    printed = " ".join(capsys.readouterr().out.split())
    assert f"{late:.1%} silence" in printed and f"lost to silence │ {hidden:.1%}" in printed
    assert f"vehicles traceable │ {get('privacy.traceable_share'):.1%}" in printed


def test_there_is_no_figure_where_it_would_say_nothing(swept):
    def drawn(*variants):
        return [name for name, chart in tradeoff.charts(Study({}, list(variants), [], []), Labels()).items() if chart]

    plain, watched, quiet, _ = study_of(swept[0]).variants
    assert drawn(plain, watched) == drawn(quiet) == []
    alike, apart = (
        Variant({"radio.model": "other"}, [row | changes for row in plain.rows], plain.manifest)
        for changes in ({"awareness.share": 0.5}, {"privacy.traceable_share": 0.5})
    )
    assert drawn(plain, alike) == []
    assert drawn(plain, apart) == drawn(plain, quiet) == ["privacy-price"]


@given(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 1)), min_size=1, max_size=10), st.sampled_from([1, 25, 150]))
def test_near_points_keep_their_numbers_in_sight(shares, spread):
    """They crowd into the upper right corner, as real ones do."""
    room = (200, 170)
    places = np.array([(180, 152), (np.nan, 5), *((180 - spread * x, 152 - spread * y) for x, y in shares)])
    tags = scatter.tags(places, room)
    numbers = [int(number) for tag in tags for number in tag.text.split(",")]
    assert sorted(numbers) == [1, *range(3, len(places) + 1)]
    boxes = [(places[tag.members[0]] + tag.offset, np.array(tag.half_size)) for tag in tags]
    for middle, half in boxes:
        assert (middle - half >= 0).all() and (middle + half <= room).all()
        assert not (np.abs(places - middle) < half).all(axis=1).any()
    for (one, half), (other, other_half) in itertools.combinations(boxes, 2):
        assert (np.abs(one - other) > half + other_half - 1).any()
