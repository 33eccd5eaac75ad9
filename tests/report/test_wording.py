"""The words that the page and the terminal share."""

from dataclasses import replace

import pytest

from cosim.cli import closing
from cosim.results.report import answer, charts, facts
from cosim.results.report.stored import Run


def changed(result, **sections):
    summary = result.summary | {name: result.summary[name] | part for name, part in sections.items()}
    return replace(result, summary=summary)


@pytest.fixture
def printed(capsys, monkeypatch):
    def show(result):
        monkeypatch.setenv("COLUMNS", "200")
        closing.show(result)
        return " ".join(capsys.readouterr().out.split())

    return show


def test_missing_credentials_are_one_cause_under_both_stored_keys(attacked, printed):
    on_time = {"share": 0.2, "lost": {"ring_lists": 0.25, "credentials": 0.2, "channel": 0.35}}
    result = changed(attacked, on_time=on_time, beacons={"unsent": {"no_ring_list": 30, "no_credential": 12}})
    run = Run(result)
    assert answer.headline(run).endswith("The main limit is missing credentials.")
    assert "45.0% to missing credentials, 35.0% to the channel." in answer.explanation(run)[0]
    assert charts.losses([run]).panels[0].labels == ["channel: 35.0%", "missing credentials: 45.0%"]
    assert [row for row in facts.books([run]).rows if "Not" in row[0]] == [["Not sent: missing credentials", "42"]]
    shown = printed(result)
    assert "45.0% missing credentials" in shown and "not sent │ 42 missing credentials" in shown


@pytest.mark.parametrize(
    ("honest_revoked", "revoked"),
    [(0, "4 vehicles (4 attackers, 0 honest)"), (1, "4 vehicles (3 attackers, 1 honest)")],
)
def test_the_traced_and_the_revoked_add_up(attacked, printed, honest_revoked, revoked):
    attack = {"traced": 4, "wrongly_traced": 1, "revoked": 4}
    result = changed(attacked, attack=attack, detection={"wrongly_revoked": honest_revoked})
    traced = "5 vehicles (4 attackers, 1 honest)"
    assert answer.explanation(Run(result))[-1].endswith(f"traced {traced} and revoked {revoked}.")
    assert f"traced │ {traced} │ │ revoked │ {revoked}" in printed(result)
