from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

import cosim
from cosim.cli import closing
from cosim.results.report import answer, charts, facts, protocol_charts, stored, text, write_run_report
from cosim.results.report.stored import Run
from tests.report.pages import HOSTILE, figure_words, words

CHART = {"title": "Keys", "table": "keys", "x": "time_s", "y": ["old", "new"], "x_label": "When", "y_label": "Held"}


def with_charts(result, *charts, rows=3):
    times = np.arange(rows)[::-1]
    columns = {"time_s": times * 1.0, "old": times * 2, "new": times * 3, "owner": ["v"] * rows}
    pq.write_table(pa.table(columns), result.folder / "keys.parquet")
    return replace(result, manifest=result.manifest | {"protocol_tables": ["keys"], "charts": list(charts)})


def cells(tables):
    return {row[0]: row[1] for table in tables for row in table.rows}


def test_a_protocols_chart_is_drawn_and_its_text_stays_text(copy, visit):
    page = write_run_report(with_charts(copy, CHART | {"title": f"../{HOSTILE[0]}", "y_label": HOSTILE[2]}))
    assert f"../{HOSTILE[0]}" in words(page)
    assert {"When", HOSTILE[2], "old", "new"} <= set(figure_words(page, "scheme-script-alert-1-script"))
    assert (copy.folder / "figures" / "scheme-script-alert-1-script.pdf").is_file()
    visit(page)


def test_a_protocols_chart_is_sorted_thinned_and_shared_between_runs(copy):
    result = with_charts(copy, CHART, rows=100_000)
    (chart,) = protocol_charts.charts([Run(result, "a"), Run(result, "b", 1), Run(copy, "c", 2)]).values()
    lines = chart.panels[0].series
    assert [line.label for line in lines] == ["a: old", "a: new", "b: old", "b: new"]
    assert 1000 < len(lines[1].x) <= 2000
    assert set(np.diff(lines[1].x)) == {64}
    assert (lines[1].y == 3 * lines[1].x).all()


def test_a_chart_without_rows_is_left_out_and_a_faulty_one_is_named(copy):
    faulty = [CHART | {"table": "../summary"}, CHART | {"y": ["owner"]}, CHART | {"x": "age_s"}]
    run = Run(with_charts(copy, CHART, *faulty, rows=0))
    assert protocol_charts.charts([run]) == {"scheme-keys": None}
    named = [warning.split()[-1] for warning in answer.warnings(run) if warning.startswith("The chart Keys")]
    assert named == ["../summary.", "owner.", "age_s."]


def test_detection_and_privacy_stand_in_the_page_and_the_closing_table(attacked, capsys, monkeypatch):
    detection = {"precision": 0.75, "recall": None, "attackers_caught_share": 0.5, "wrongly_revoked": 2}
    detection |= {"flagged": 1200, "reports": 9, "first_lie_to_silence_ms": None}
    privacy = attacked.summary["privacy"] | {"gaps": 8, "reidentified_share": 0.375, "wrong_bridges": 1}
    result = replace(attacked, summary=attacked.summary | {"detection": detection, "privacy": privacy})
    assert list(cells(facts.detection([Run(result)])).values()) == ["1,200", "75.0%", "–", "9", "50.0%", "2", "–"]
    assert cells(facts.privacy([Run(result)]))["Gaps bridged"] == "37.5%"
    monkeypatch.setenv("COLUMNS", "200")
    closing.show(result)
    shown = capsys.readouterr().out
    assert all(part in shown for part in ("1,200 flagged, 9 reports", "75.0%, -", "37.5% of 8, 1 wrong bridges"))
    assert shown.lower().count("singled out") == 1

    quiet = attacked.summary | {"attack": attacked.summary["attack"] | {"attackers": 0}}
    assert not facts.detection([Run(replace(attacked, summary=quiet | {"detection": detection | {"flagged": 0}}))])
    assert facts.detection([Run(replace(attacked, summary=quiet | {"detection": detection}))])


def test_a_result_of_the_first_release_shows_what_it_has(shared):
    run = Run(cosim.open_result(shared / "released/ff6c533/run"))
    assert facts.detection([run]) == []
    assert charts.followed([run]) is None
    assert cells(facts.privacy([run]))["Mean anonymity set"] == text.number(run.summary["privacy.mean_anonymity_set"])
    assert stored.group(run.manifest) == run.settings["security.curve"]
    assert stored.group(run.manifest | {"settings.security.scheme": "ecdsa"}) is None
