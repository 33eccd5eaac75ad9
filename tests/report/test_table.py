"""`cosim table`, on sweeps whose rows are made up so that the answers are known."""

import csv
import io
import json
import math
import random
import subprocess
import sys
import warnings
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cosim
from cosim.results.report.means import means_of
from cosim.results.report.variants import ratio_of, study_of_runs
from tests.report.latex import compiled
from tests.report.pages import HOSTILE, headings, sweep_of

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

# R's data set `sleep`: two drugs, tried on the same ten people.
SLEEP = {
    "a": [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0],
    "b": [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4],
}
AWKWARD = [*HOSTILE, r"\input{x}", "50% & #1 ~a^b_c", "[1]", "*a|b*", "a--b", "!`é λ", "two\nlines", "`x`"]


def rows_of(table):
    return list(csv.DictReader(io.StringIO(table)))


def constant(*_):
    return {"on_time.share": 0.5, "latency_ms.mean": 2.0, "channel.busy_ratio": 0.25}


def test_the_paired_difference_is_that_of_r():
    sweep = sweep_of(None, {"drug": ["a", "b"]}, lambda drug, seed: {"extra": SLEEP[drug][seed]}, seeds=range(10))
    first, second = rows_of(sweep.table("extra"))
    assert (first["baseline"], second["baseline"], second["pairs"]) == ("", "drug=a", "10")
    found = [float(second[name]) for name in ("mean", "difference", "difference_low", "difference_high")]
    assert found == pytest.approx([2.33, 1.58, 0.7001142, 2.4598858])  # as R's t.test(paired = TRUE) prints
    assert float(rows_of(sweep.table("extra", against="drug=b"))[0]["difference"]) == pytest.approx(-1.58)


def test_runs_are_paired_by_seed_and_within_the_other_keys():
    def outcome(size, scheme, seed):
        failed = {"status": "failed"} if (scheme, seed) == ("ecdsa", 1) else {}
        return {"latency_ms.mean": 100 * seed + int(size) * (scheme == "ring")} | failed

    sweep = sweep_of(None, {"ring.size": ["2", "8"], "security.scheme": ["ecdsa", "ring"]}, outcome)
    rows = [row for row in rows_of(sweep.table("latency_ms.mean")) if row["baseline"]]
    assert [(row["runs"], row["pairs"], float(row["difference_low"])) for row in rows] == [("3", "2", 2), ("3", "2", 8)]
    assert "2 of 12 runs failed" in sweep.table("latency_ms.mean", "markdown")


@given(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 1)), min_size=2, max_size=6))
def test_the_interval_of_a_share_holds_its_mean_and_stays_within_0_and_1(shares):
    sweep = sweep_of(
        None, {"a": ["0", "1"]}, lambda a, seed: {"on_time.share": shares[seed][int(a)]}, range(len(shares))
    )
    rows = rows_of(sweep.table("on_time.share"))
    for row in rows:
        assert 0 <= float(row["low"]) <= float(row["mean"]) <= float(row["high"]) <= 1
    assert -1 <= float(rows[1]["difference_low"]) <= float(rows[1]["difference_high"]) <= 1


def test_most_is_not_rounded_to_all():
    sweep = sweep_of(None, {}, lambda _: {"on_time.share": 0.9997})
    assert "99.97 [99.97, 99.97]" in sweep.table("on_time.share", "markdown")


@pytest.mark.parametrize(("seeds", "note"), [(1, "no confidence interval"), (4, "only 4 seeds"), (5, "")])
def test_too_few_seeds_get_a_note(seeds, note):
    with warnings.catch_warnings(record=True, action="always") as caught:
        sweep_of(None, {"a": ["x", "y"]}, constant, range(seeds)).table()
    assert [note in str(each.message) for each in caught] == [True] * bool(note)


def test_users_text_stays_text_in_each_format():
    sweep = sweep_of(None, {"case": [*AWKWARD, "-5"]}, constant)
    cells = [row["case"] for row in rows_of(sweep.table("on_time.share"))]
    assert cells == [*(name.replace("=1+1", "'=1+1") for name in AWKWARD), "-5"]
    markdown = sweep.table(format="markdown")
    assert {line.replace(r"\|", "").count("|") for line in markdown.splitlines() if line.startswith("|")} == {6}
    assert "<" not in markdown.replace(r"\<", "")
    latex = sweep.table(format="latex")
    assert r"\textbackslash{}input\{x\} & 3" in latex
    assert r"50\% \& \#1 \textasciitilde{}a\textasciicircum{}b\_c & 3" in latex
    assert "\n{[}1] & 3" in latex


def test_latex_compiles_and_prints_what_the_user_wrote(tmp_path):
    table = sweep_of(None, {"case": AWKWARD}, constant).table("on_time.share", "latex")
    printed = compiled(table, tmp_path)
    for text in (HOSTILE[0], r"\input{x}", "50% & #1", "[1]", "*a|b*", "a--b", "50.0 [50.0, 50.0]"):
        assert text in printed


@pytest.mark.parametrize("around", ["%s", r"\begin{table*}\centering %s\end{table*}"])
@pytest.mark.parametrize("columns", [None, "security.scheme"])
def test_a_default_table_fits_a_page_of_two_columns(tmp_path, around, columns):
    varied = {"security.scheme": ["ecdsa", "ring-certified", "ml-dsa-44", "cppa-2015"], "run.deployment": ["plain"]}

    def outcome(scheme, _deployment, _density, seed):
        times = dict.fromkeys(("latency_ms.mean", "awareness.age_ms.mean"), 123.4 * len(scheme) + seed)
        shares = ("on_time.share", "awareness.share", "channel.busy_ratio")
        return times | dict.fromkeys(shares, 0.03 * len(scheme) + seed / 1e4)

    table = sweep_of(None, varied | {"road.vehicles_per_km": ["120"]}, outcome).table((), "latex", columns=columns)
    assert "ring-certified" in compiled(around % table, tmp_path)


def test_schemes_stand_in_columns_with_their_margins_and_their_ratio():
    def outcome(scheme, density, seed):
        return {"latency_ms.mean": (int(density) + seed) * (3 if scheme == "ours" else 1)}

    sweep = sweep_of(None, {"security.scheme": ["ecdsa", "ours"], "road.vehicles_per_km": ["20", "60"]}, outcome)
    lines = sweep.table("latency_ms.mean", "markdown", columns="security.scheme", compare="ratio").splitlines()
    head, _, first, _ = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines[:4])
    assert head == ["Metric", "Density (vehicles/km)", "ecdsa", "ours", "ours / ecdsa"]
    assert first == ["Mean latency (ms)", "20", "22.0 ± 2.5", "66.0 ± 7.5", "3.00 [3.00, 3.00]"]  # 4.303 / √3 is 2.48
    _, row = rows_of(sweep.table("latency_ms.mean", columns="security.scheme", against="security.scheme=ours"))
    assert [float(row[name]) for name in ("ours:mean", "ecdsa:difference")] == [186, -124]


def test_a_ratios_interval_holds_the_true_ratio_95_times_in_100():
    draws = random.Random(1)
    held = 0
    for _ in range(2000):
        bottoms = [draws.gauss(10, 2) for _ in range(5)]
        found = ratio_of([(bottom + draws.gauss(20, 3), bottom) for bottom in bottoms])
        held += found.low <= 3 <= found.high
    assert held / 2000 == pytest.approx(0.95, abs=0.015)
    assert math.isnan(ratio_of([(1, 1), (1, -2), (1, 2)]).low)


def test_labels_are_plain_words_that_the_user_can_replace():
    sweep = sweep_of(None, {"security.scheme": ["ring"], "plug.in_delay_ms": ["1"]}, constant)
    assert headings(sweep.table(format="latex")).startswith(r"Scheme & Plug in delay (ms) & Runs & On time (\%) & Mean")
    labels = {"security.scheme": "Protocol", "ring": "Ours", "On time (%)": "PDR", "latency_ms.mean": "Delay"}
    table = sweep.table(format="latex", labels=labels)
    assert "Protocol & Plug in delay (ms) & Runs & PDR & Delay" in headings(table)
    assert "Ours & 1 & 3" in table


def test_a_label_has_the_unit_of_its_setting_and_no_other():
    varied = {"radio.nakagami_m": ["1"], "radio.breakpoint_m": ["80"], "radio.bandwidth_mhz": ["10"]}
    table = sweep_of(None, varied, constant).table(format="latex")
    assert "Nakagami shape & Radio breakpoint (m) & Radio bandwidth (MHz) & Runs" in headings(table)


@pytest.mark.parametrize(
    ("given_options", "cause"),
    [
        ({"metrics": "latency_ms"}, "did you mean latency_ms.mean"),
        ({"metrics": "status"}, "no number of summary.json"),
        ({"columns": "b"}, "--columns b is not one of: a"),
        ({"compare": "sum"}, "difference or ratio"),
        ({"format": "tex"}, "csv, latex or markdown"),
        ({"against": "a=z"}, "not one of: a=x or a=y"),
        ({"format": "latex", "labels": {"on_time.shar": "PDR"}}, "did you mean 'on_time.share'"),
        ({"labels": {"a": "A"}}, "labels are for latex and markdown"),
    ],
)
def test_bad_input_is_named(given_options, cause):
    with pytest.raises(cosim.InputError, match=cause):
        sweep_of(None, {"a": ["x", "y"]}, constant).table(**given_options)


def altered(result, latency_ms, status="complete", **changes):
    manifest = json.loads(json.dumps(result.manifest)) | {"status": status}
    for key, value in changes.items():
        section, name = key.split("__")
        manifest["settings"].setdefault(section, {})[name] = value
    return replace(result, manifest=manifest, summary=result.summary | {"latency_ms": {"mean": latency_ms}})


def test_single_runs_are_grouped_by_their_settings(attacked):
    runs = [altered(attacked, seed, run__seed=seed, workers__count=seed) for seed in (1, 2, 3)]
    other = {"security__scheme": "mine", "schemes__mine": {"overhead_bytes": 9}, "radio__rate_mbps": 12}
    runs += [altered(attacked, 10 + seed, run__seed=seed, **other) for seed in (3, 2, 9)]
    study = study_of_runs([*runs, runs[0], altered(attacked, 999, "interrupted", run__seed=4)])
    ring, mine = means_of(study, ["latency_ms.mean"]).rows
    assert study.varied == {"security.scheme": ["ring", "mine"]}
    assert (ring.means[0].mean, ring.means[0].runs) == (2, 3)
    assert (mine.comparisons[0].mean, mine.comparisons[0].runs) == (10, 2)
    for note in ("not complete", "1 run with the settings and the seed of another", "also differ in radio.rate_mbps"):
        assert note in " ".join(study.warnings)
    with pytest.raises(cosim.InputError, match="same settings and seed, but other results"):
        study_of_runs([runs[0], altered(attacked, 7, run__seed=1)])


@pytest.mark.parametrize(
    "change", [{"sign": {"pairing": 1}}, {"credential": {"bytes": 142}}, {"prices_ms": {"ec_mul": 9}}]
)
def test_two_declarations_under_one_name_do_not_share_a_mean(attacked, change):
    scheme = {"sign": {"ec_mul": 1}, "credential": None, "prices_ms": {}}
    runs = [
        altered(attacked, seed, run__seed=seed, security__scheme="mine", schemes__mine=declared)
        for seed, declared in enumerate([scheme, scheme, scheme | change])
    ]
    assert [variant.seeds for variant in study_of_runs(runs).variants] == [{0, 1}, {2}]


def test_a_run_from_before_a_setting_existed_counts_as_having_its_default(attacked):
    old, cold, warm = (
        altered(attacked, seed, run__seed=seed, run__start="warm" if seed == 3 else "cold") for seed in (1, 2, 3)
    )
    del old.manifest["settings"]["run"]["start"]
    assert [variant.seeds for variant in study_of_runs([old, warm]).variants] == [{1}, {3}]
    assert [variant.seeds for variant in study_of_runs([old, cold, warm]).variants] == [{1, 2}, {3}]


def test_the_command_reads_a_released_sweep_and_its_runs_alike(shared):
    def table(*folders):
        done = subprocess.run([sys.executable, "-m", "cosim", "table", *folders], capture_output=True, text=True)
        assert "only 2 seeds" in done.stderr
        return done.stdout

    sweep = cosim.open_sweep(shared / "released" / "ff6c533" / "sweep")
    assert table(sweep.folder) == table(*sorted(sweep.folder.glob("runs/*"))) == sweep.table()
    mean = next(row["mean"] for row in rows_of(sweep.table()) if row["metric"] == "latency_ms.mean")
    assert float(mean) == pytest.approx(sum(row["latency_ms.mean"] for row in sweep.rows[:2]) / 2)
