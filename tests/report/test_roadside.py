"""Exchanges and RSUs in the closing table, in the pages of runs and of sweeps, and in a table of means."""

from dataclasses import replace

import numpy as np
import pytest

import cosim
from cosim.cli import closing
from cosim.results.report import roadside, write_comparison, write_run_report, write_sweep_report
from cosim.results.report.labels import Labels
from cosim.results.report.stored import Run
from cosim.results.schemas import EXCHANGE_STAGES
from cosim.results.summary import dotted
from cosim.study.reporting import report_on
from tests.report.pages import data, figure_words, method_of, percentile, sweep_of, words
from tests.runs import rows, simulate, street

STEPS = [
    {"by": "vehicle", "work": {"ms": 2}, "bytes": 100},
    {"by": "rsu", "work": {"ms": 5}, "bytes": 60},
    {"by": "authority", "work": {"ms": 1.25}, "bytes": 40},
    {"by": "rsu", "work": {"ms": 0.5}, "bytes": 30},
    {"by": "vehicle", "work": {"ms": 1}},
]
# By hand, with 10 ms each way over the backhaul.
STAGES_MS = {"vehicle's work": 3, "RSU's work": 5.5, "backhaul": 20, "authority's work": 1.25}


@pytest.fixture(scope="module")
def handover(tmp_path_factory):
    """Six vehicles that renew a grant about once a second, on a channel that loses nothing."""
    folder = tmp_path_factory.mktemp("handover")
    scheme = {"schemes.mine.exchange": {"lifetime_s": 1, "steps": STEPS}, "security.scheme": "mine"}
    device = {"device.rsu_profile": "rpi4", "device.rsu_cores": 2}
    result = simulate(street(folder), folder, **scheme, **device, radio__model="ideal", run__duration_s=4)
    write_run_report(result)
    return result


def closing_rows(result, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    closing.show(result)
    lines = [line.split("│") for line in capsys.readouterr().out.splitlines() if "│" in line]
    return {label.strip(): value.strip() for _, label, value, _ in lines}


def heights(result, figure):
    return [(row["x"], row["y_label"], float(row["y"])) for row in data(result.folder / "figures" / f"{figure}.csv")]


def test_the_closing_table_has_the_stages_the_bytes_and_the_load(handover, capsys, monkeypatch):
    shown, begun = closing_rows(handover, capsys, monkeypatch), len(rows(handover, "exchanges", measured=True))
    assert begun > 20
    assert shown["Exchanges"] == f"{begun} begun, 100.0% completed"
    assert {stage: shown[stage] for stage in STAGES_MS} == {stage: f"{ms:.2f} ms" for stage, ms in STAGES_MS.items()}
    assert "timeouts" not in shown
    assert shown["control bytes"].startswith(f"{130 * begun:,} in exchanges, ")
    assert shown["control bytes"].endswith(f" in announcements, {100 * begun:,} backhaul")
    busiest = max(row["signer_load"] for row in rows(handover, "rsus"))
    assert shown["signer load"].endswith(f"{busiest:.1%} at the busiest")


def test_a_runs_figures_have_them_too(handover):
    begun = handover.summary["exchanges"]["begun"]
    stages_ms = {label.partition(":")[0]: ms for label, _, ms in heights(handover, "exchange-stages")}
    assert {stage: stages_ms[stage] for stage in STAGES_MS} == pytest.approx(STAGES_MS)
    assert sum(stages_ms.values()) == pytest.approx(handover.summary["exchanges"]["delay_ms"]["mean"])
    messages, _, backhaul = (count for *_, count in heights(handover, "control-bytes"))
    assert (messages, backhaul) == (130 * begun, 100 * begun)
    loads = [percent for _, axis, percent in heights(handover, "rsu-load") if axis == "Signer load (%)"]
    assert sum(loads) == pytest.approx(100 * begun * 5.5 / (2 * 4000), rel=0.1)  # two cores, for 4 s
    page = handover.folder / "report.html"
    assert f"Vehicles completed 100.0% of {begun} exchanges with an RSU" in words(page)
    assert "100.0% completed" in " ".join(figure_words(page, "exchange-delay"))
    assert "Ring list" not in words(page).partition("Settings and execution Execution")[0]


def test_the_curves_cover_the_same_exchanges_as_the_summary(attacked):
    charts, summary = roadside.sections([Run(attacked, "a"), Run(attacked, "b", 1)])[0].charts, attacked.scalars
    assert len(rows(attacked, "exchanges")) > summary["exchanges.begun"] > summary["exchanges.completed"]
    panels = [*charts["exchange-delay"].panels, *charts["exchange-waits"].panels]
    for panel, name in zip(panels, ("delay_ms", "discovery_ms", "wait_ms"), strict=True):
        for percent in (50, 95):
            expected = summary[f"exchanges.{name}.p{percent}"]
            assert percentile(panel.series[0], percent) == pytest.approx(expected, rel=0.007, abs=1e-6)
    assert sum(charts["exchange-outcomes"].panels[0].parts.values()).tolist() == [summary["exchanges.begun"]] * 2
    by_cause = roadside.sections([Run(attacked)])[0].charts["exchange-waits"].panels[0].series
    assert len(by_cause) == len({row["cause"] for row in rows(attacked, "exchanges", measured=True)})


def test_the_method_gives_the_link_and_the_rsus_device_where_they_count(handover, attacked):
    paragraph = method_of(Run(handover).manifest)
    assert f"Each RSU had the profile rpi4 [{handover.manifest['rsu_device']}], and 2 signing cores." in paragraph
    manifest = Run(attacked).manifest
    assert "went by unicast, acknowledged and retried" in method_of(manifest)
    assert "Each RSU had" not in method_of(manifest)
    for change in ({"settings.exchange.link": "broadcast"}, {"settings.radio.model": "lte-v2x"}):
        assert "went by broadcast." in method_of(manifest | change)


@pytest.mark.parametrize("rsus", ["if-needed", "always"])
def test_what_a_run_lacks_is_not_shown(tmp_path, capsys, monkeypatch, rsus):
    changes = {"security.scheme": "ecdsa", "security.execution": "modelled", "regions.place_rsus": rsus}
    result = simulate(street(tmp_path), tmp_path, **changes)
    page = words(write_run_report(result))
    shown = " ".join([page.partition("All settings")[0], page.partition("We simulated")[2]])
    for place in (shown, str(closing_rows(result, capsys, monkeypatch))):
        assert "exchange" not in place.lower()
        assert "signer load" not in place.lower()
        assert ("verifier load" in place.lower()) == (rsus == "always")


def test_exchanges_that_all_failed_have_a_share_and_no_delay(tmp_path, capsys, monkeypatch):
    deaf = {"radio.model": "ideal", "radio.range_m": 1, "run.warmup_s": 0, "security.execution": "modelled"}
    result = simulate(street(tmp_path), tmp_path, **deaf)
    shown = closing_rows(result, capsys, monkeypatch)
    assert shown["Exchanges"] == "6 begun, 0.0% completed, 6 unfinished"
    assert not any("delay" in label for label in shown)
    page = words(write_run_report(result))
    assert "Completed|0.0%| Never heard an RSU|6|" in page
    assert "Mean delay" not in page


@pytest.mark.parametrize(("release", "asked"), [("ff6c533", True), ("ce0c7d4", False)])
def test_an_earlier_release_keeps_its_ring_lists(shared, attacked, tmp_path, release, asked):
    """In the stored run of ce0c7d4, nobody asked for one."""
    old = cosim.open_result(shared / "released" / release / "run")
    granted = old.summary["ring_lists"]["granted"]
    alone = words(write_comparison([old], tmp_path / "alone.html"))
    assert (f"Granted|{granted}|" in alone) == asked
    assert "Exchanges" not in alone and "verifier load" not in alone
    both = words(write_comparison([old, attacked], tmp_path / "both.html"))
    assert (f"Granted|{granted}|{attacked.summary['ring_lists']['granted']}|" in both) == asked
    assert f"Begun|–|{attacked.summary['exchanges']['begun']}|" in both
    pooled = words(report_on([shared / "released" / release / name for name in ("sweep", "run")], tmp_path / "p.html"))
    assert "Exchanges" not in pooled and "RSU" not in pooled.partition("Settings in common")[0]


def test_the_waits_for_ring_lists_agree_with_their_summary(attacked):
    """As for a protocol that keeps those books itself."""
    summary = {name: section for name, section in attacked.summary.items() if name != "exchanges"}
    (waits,) = (
        roadside.sections([Run(replace(attacked, summary=summary))])[1].charts["ring-list-waits"].panels[0].series
    )
    for percent in (50, 95):
        assert percentile(waits, percent) == pytest.approx(summary["ring_lists"]["wait_ms"][f"p{percent}"], rel=0.007)


def outcome(scheme, size, seed):
    """`none` has no RSUs, and under `slow` no exchange completes."""
    stages = dict.fromkeys(EXCHANGE_STAGES, 0.0) | {"rsu": 4.0, "rsu_queue": float(size) * seed}
    exchanges = {"bytes": 0, "announcement_bytes": 0, "backhaul_bytes": 0}
    exchanges |= {"completed_share": 0.0, "bytes": 700} if scheme != "none" else {}
    if scheme == "mine":
        exchanges |= {"completed_share": 0.75, "delay_ms": {"mean": sum(stages.values()), "stages": stages}}
    rsus = {"signer_load": {"max": None if scheme == "none" else float(size) / 8}}
    return dotted({"exchanges": exchanges, "rsus": rsus})


def test_a_sweep_shows_what_any_of_its_variants_has(tmp_path):
    sweep = sweep_of(tmp_path, {"security.scheme": ["none", "slow", "mine"], "device.slowdown": ["1", "2"]}, outcome)
    write_sweep_report(sweep, tmp_path / "page.html")

    def drawn(figure):
        return [(row["series"], row["y_label"], float(row["y"])) for row in data(figure) if row["y"]]

    figures = {file.stem: drawn(file) for file in (tmp_path / "page-figures").glob("*.csv")}
    assert figures.keys() == {"exchange-delay", "exchange-stages", "control-bytes", "rsu-load"}
    assert figures["exchange-delay"] == [
        *(("mine", "Mean exchange delay (ms)", ms) for ms in (6, 8)),  # the seeds' mean is 2
        *[("slow", "Exchanges completed (%)", 0)] * 2,
        *[("mine", "Exchanges completed (%)", 75)] * 2,
    ]
    assert [(stage, ms) for stage, _, ms in figures["exchange-stages"]] == [
        *(("RSU's queue", 2), ("RSU's queue", 4), ("RSU's work", 4), ("RSU's work", 4))
    ]
    assert {axis for _, axis, _ in figures["control-bytes"]} == {"Exchanges' messages (bytes)"}
    assert figures["rsu-load"][-2:] == [("mine", "Highest RSU signer load (%)", load) for load in (12.5, 25)]
    table = sweep.table(["rsus.signer_load.max"], format="markdown")
    assert "Highest RSU signer load (%)" in table and "25.0 [25.0, 25.0]" in table


def test_every_figure_of_the_roadside_has_its_own_label_and_its_unit(handover):
    labels = {name: Labels().metric(name) for name in handover.scalars if name.startswith(("exchanges.", "rsus."))}
    assert len(set(labels.values())) == len(labels) > 40
    for word, unit in (("_ms", "(ms)"), ("bytes", "(bytes)"), ("_load", "(%)"), ("_share", "(%)")):
        assert all(label.endswith(unit) for name, label in labels.items() if word in name)
    counts = [label for name, label in labels.items() if isinstance(handover.scalars[name], int | np.integer)]
    assert not any(label.endswith(("(%)", "(ms)")) for label in counts)
