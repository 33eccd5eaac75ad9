"""Awareness beside the share on time, and results from before it was measured."""

import csv
import io
import json

import pytest

import cosim
from cosim.cli import closing
from cosim.cli.sweep import show
from cosim.results.report import write_comparison, write_sweep_report
from tests.report.pages import data, sweep_of, words

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

RULES = {"beacon.rule": ["periodic", "etsi-cam"]}


def earlier(_rule, _seed):
    return {"on_time.share": 0.5, "latency_ms.mean": 2.0, "channel.busy_ratio": 0.25}


def measured(rule, seed):
    interval_ms = 100 if rule == "periodic" else 400
    awareness = {"awareness.share": 0.9, "awareness.age_ms.mean": interval_ms / 2, "awareness.error_m.mean": 1.5}
    return earlier(rule, seed) | awareness | {"beacons.interval_ms": interval_ms}


def test_a_run_shows_it_in_its_closing_table_and_its_report(attacked, capsys):
    closing.show(attacked)
    printed, page = capsys.readouterr().out, words(attacked.folder / "report.html")
    awareness = attacked.summary["awareness"]
    assert f"Aware (2 s, 200 m) │ {awareness['share']:.1%}" in " ".join(printed.split())
    assert f"{awareness['error_m']['mean']:.2f} m mean" in printed
    assert f"aware of {awareness['share']:.1%} of their neighbours" in page


def test_a_sweep_draws_it_and_warns_against_comparing_rates_by_the_share_on_time(tmp_path, capsys):
    sweep = sweep_of(tmp_path, RULES, measured)
    page = words(write_sweep_report(sweep, tmp_path / "report.html"))
    assert "The mean beacon interval ranges from 100 ms to 400 ms" in page
    drawn = {value for row in data(tmp_path / "report-figures" / "awareness.csv") for value in row.values()}
    assert {"50.0", "200.0", "90.0"} <= drawn
    show(sweep)
    assert "etsi-cam │ 50.0% │ 90.0% │ 200.00 ms" in " ".join(capsys.readouterr().out.split())


def test_the_default_table_has_it_and_no_more_columns_than_before():
    now, before = (sweep_of(None, RULES, outcome) for outcome in (measured, earlier))
    assert r"On time (\%) & Aware (\%) & Mean age (ms) \\" in now.table(format="latex")
    widest = [max(line.count("&") for line in sweep.table(format="latex").splitlines()) for sweep in (now, before)]
    assert widest[0] == widest[1]
    metrics = [{row["metric"] for row in csv.DictReader(io.StringIO(sweep.table()))} for sweep in (now, before)]
    assert metrics[0] == metrics[1] | {"awareness.share", "awareness.age_ms.mean"}
    assert "ware" not in before.table(format="markdown")


def test_an_earlier_releases_run_has_a_dash_beside_a_new_one(attacked, copy, tmp_path):
    del copy.summary["awareness"], copy.summary["beacons"]["interval_ms"]
    del copy.manifest["settings"]["metrics"]["awareness_s"]
    for name in ("summary", "manifest"):
        (copy.folder / f"{name}.json").write_text(json.dumps(getattr(copy, name)))
    page = words(write_comparison([attacked, cosim.open_result(copy.folder)], tmp_path / "both.html"))
    assert f"aware of|{attacked.summary['awareness']['share']:.1%}|–|" in page.replace("| ", "|")
    assert "measures different things" not in page
