"""The page for a sweep: what it found, its figures, and the variants' means with confidence intervals."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from cosim.results.report import answer, facts, means, method, roadside, stored, text, tradeoff
from cosim.results.report.content import Page, Section, Table
from cosim.results.report.labels import Labels
from cosim.results.report.page import figures_beside, write_page
from cosim.results.report.sweep_charts import (
    AWARENESS,
    BUSY,
    COMPLETED,
    DELAY,
    DISCOVERY,
    EXCHANGES,
    LATENCY,
    LIMITS,
    MEAN,
    ON_TIME,
    P95,
    RSU_LATENCY,
    RSUS,
    SECURITY,
    SIGNER,
    VERIFIER,
    SweepLayout,
    exchange_stages,
    line_chart,
    losses,
)
from cosim.results.report.variants import Study, Variant, own_metrics, study_of
from cosim.results.summary import dotted
from cosim.results.sweep_folder import CASE, StoredSweep, label

_MOST_ROWS = 500
_MOST_OWN = 12
_OWN_COLUMNS = 4
_SET_BY_THE_SWEEP = ("workers.count", "output.report")


def write_sweep_report(
    sweep: StoredSweep, file: Path, own_labels: Mapping[str, str] | None = None, study: Study | None = None
) -> Path:
    """Write a sweep's page to NAME.html, and its figures to NAME-figures/ as PDF and PNG, with their data.

    `study` has the runs, if they are from several folders. `sweep` then says what those had together.
    """
    figures = figures_beside(file)
    labels = Labels(own_labels)
    study = study or study_of(sweep)
    layout = SweepLayout(study, labels)
    fixed = _in_common(sweep, study)
    latency, awareness, limits, security = (
        {name: line_chart(layout, labels, fixed, *chart) for name, chart in group.items()}
        for group in (LATENCY, AWARENESS, losses(study) | LIMITS, SECURITY)
    )
    size = f"Sweep of {text.counted(len(study.variants), 'variant')} × {text.counted(len(sweep.seeds), 'seed')}"
    page = Page(
        title=stored.title(sweep.scenario, sweep.settings["traffic"]["source"]),
        subtitle=" · ".join(filter(None, [size, stored.in_short(study.manifests)])),
        warnings=_warnings(study, layout),
        headline=_headline(study.variants, fixed),
        explanation=_explanation(study.variants, fixed),
        sections=[
            Section("Latency", latency),
            Section("Awareness", awareness),
            _privacy(study, layout, labels),
            Section("Variants", tables=[*_means(study, labels), *_awareness(study, labels), *_failures(sweep)]),
            Section("Limits", limits),
            *_roadside(study, layout, labels),
            Section("Security", security),
            _own(study, layout, labels),
            Section("Settings and execution", tables=[_plan(sweep), facts.settings(fixed, "Settings in common")]),
        ],
        method=_method(sweep, study),
    )
    return write_page(page, file, figures, labels, ("pdf", "png"))


def _in_common(sweep: StoredSweep, study: Study) -> dict[str, Any]:
    """The settings that all runs had. A varied preset or radio changes keys that nobody named."""
    changing = {*sweep.varied, "run.seed"}.union(*sweep.cases.values())
    common = {key: value for key, value in dotted(sweep.settings).items() if key not in changing}
    for key in [key for key in common if study.manifests and not key.startswith(_SET_BY_THE_SWEEP)]:
        name = f"settings.{key}"
        common[key] = study.manifests[0].get(name)
        if any(name not in manifest or manifest[name] != common[key] for manifest in study.manifests):
            del common[key]
    return common


def _roadside(study: Study, layout: SweepLayout, labels: Labels) -> list[Section]:
    """The exchanges and the RSUs, without the panels and columns that would be empty in every variant."""
    rows = [row for variant in study.variants for row in variant.rows]
    idle = {name for name in (SIGNER, *roadside.BYTES.values()) if not any(row.get(name) for row in rows)}

    def telling(metrics: Sequence[str]) -> list[str]:
        return [name for name in metrics if name not in idle and any(row.get(name) is not None for row in rows)]

    def section(title: str, group: Mapping[str, tuple[str, str, Sequence[str]]], columns: Sequence[str]) -> Section:
        charts = {
            name: line_chart(layout, labels, {}, heading, caption, shown) if (shown := telling(metrics)) else None
            for name, (heading, caption, metrics) in group.items()
        }
        return Section(title, charts, _tables(study, labels, telling(columns)) if telling(columns) else [])

    exchanges = section("Exchanges", EXCHANGES, (COMPLETED, DELAY, "exchanges.delay_ms.p95", DISCOVERY))
    return [
        replace(exchanges, charts={**exchanges.charts, "exchange-stages": exchange_stages(study, labels)}),
        section("RSUs", RSUS, (SIGNER, VERIFIER, RSU_LATENCY)),
    ]


def _own(study: Study, layout: SweepLayout, labels: Labels) -> Section:
    """The numbers that plug-ins add to the summary, those that they highlight first, and the highlights themselves."""
    metrics = sorted(
        own_metrics(study), key=lambda name: not all(_is_highlighted(each, name) for each in study.variants)
    )
    charts = {
        f"scheme-{number}": line_chart(layout, labels, {}, Labels().metric(name), f"{name} in summary.json.", [name])
        for number, name in enumerate(metrics[:_MOST_OWN], 1)
    }
    starts = range(0, min(len(metrics), _MOST_OWN), _OWN_COLUMNS)
    tables = [table for start in starts for table in _tables(study, labels, metrics[start : start + _OWN_COLUMNS])]
    if len(metrics) > _MOST_OWN:
        more = f" These are {_MOST_OWN} of {len(metrics):,} numbers; `cosim plot` draws any of them."
        tables[0] = replace(tables[0], note=tables[0].note + more)
    rows = [
        [variant.label or "All", name, shown]
        for variant in study.variants
        for name, shown in stored.highlights(variant.manifest).items()
    ]
    if rows:
        note = f"These are text, so they have no mean: each is from its variant's first run.{_shortened(len(rows))}"
        head = ["Variant", "Highlight", "Value"]
        tables.append(Table("What the schemes highlight", head, rows[:_MOST_ROWS], note, numeric=False))
    return Section(facts.OWN, charts, tables)


def _is_highlighted(variant: Variant, metric: str) -> bool:
    """Whether a highlight shows this number, rounded or as a percentage. So it is in a variant that lacks it."""
    if not variant.rows or (value := variant.rows[0].get(metric)) is None:
        return True
    words = " ".join(stored.highlights(variant.manifest).values()).replace(",", "")
    numbers = set(re.findall(r"-?\d+(?:\.\d+)?", words))
    return any(f"{each:.{places}f}" in numbers for each in (value, 100 * value) for places in range(7))


def _warnings(study: Study, layout: SweepLayout) -> list[str]:
    found = means.warnings(study)
    if any(len(variant.rows) == 1 for variant in study.variants):
        found.append("A variant with only one complete run has no confidence interval.")
    return found + layout.notes


def _method(sweep: StoredSweep, study: Study) -> list[str]:
    names = Labels()
    subjects = [
        method.Subject(each.manifest, [*each.seeds], [names.assignment(*value) for value in each.values.items()])
        for each in study.variants
        if each.manifest
    ]
    return method.paragraphs(subjects, sweep.varied, _design(sweep), _SET_BY_THE_SWEEP)


def _design(sweep: StoredSweep) -> str:
    names = Labels()

    def described(name: str) -> str:
        changes = [
            names.assignment(key, PureWindowsPath(value).name if key in stored.FILES else value)
            for key, value in sweep.cases.get(name, {}).items()
        ]
        return f"{name} ({', '.join(changes)})" if changes else name

    parts = [
        f"the case{'s' * (len(values) > 1)} {text.listed(map(described, values))}"
        if key == CASE and sweep.cases
        else f"{text.uncapitalised(names.setting(key))} at {text.listed(values)}"
        for key, values in sweep.varied.items()
    ]
    sentences = [f"With each seed we ran {', crossed with '.join(parts)}."] if parts else []
    if len(sweep.rows) < len(sweep.seeds) * math.prod(map(len, sweep.varied.values())):
        sentences = [f"We ran {', and '.join(parts)}, though not every combination with every seed."]
    if len(sweep.seeds) > 1:
        sentences.append("Figures are means over the seeds, with 95% confidence intervals from Student's t.")
    return " ".join(sentences)


def _ranked(variants: Sequence[Variant]) -> list[tuple[float, Variant]]:
    """The variants that have a share on time, the lowest first."""
    shares = [(variant.estimate(ON_TIME).mean, variant) for variant in variants]
    return sorted((item for item in shares if math.isfinite(item[0])), key=lambda item: item[0])


def _headline(variants: Sequence[Variant], fixed: dict[str, Any]) -> str:
    if not (ranked := _ranked(variants)):
        return "No share on time was measured in this sweep."
    return answer.range_headline(ranked[0][0], ranked[-1][0], fixed.get("metrics.deadline_ms"))


def _limit(variant: Variant) -> str | None:
    lost = {text.cause(cause): variant.estimate(name).mean for cause, name in text.losses(variant.rows).items()}
    return max((name for name in lost if lost[name] > 0), key=lost.__getitem__, default=None)


def _explanation(variants: Sequence[Variant], fixed: dict[str, Any]) -> list[str]:
    ranked = _ranked(variants)
    paragraphs = []
    ends = [("Highest", ranked[-1]), ("Lowest", ranked[0])] if len(ranked) > 1 else [("Measured", r) for r in ranked]
    for word, (share, variant) in ends:
        latency_ms = variant.estimate(MEAN).mean
        limit = _limit(variant)
        paragraphs.append(
            f"{word}: {text.percent(share)} on time{f' with {variant.label}' if variant.label else ''}"
            + (f", at a mean latency of {text.ms(latency_ms)}." if math.isfinite(latency_ms) else ".")
            + (f" The main limit there is {limit}." if limit else "")
        )
    if aware := [share for variant in variants if math.isfinite(share := variant.estimate(text.AWARE).mean)]:
        shares = " to ".join(dict.fromkeys(map(text.percent, (min(aware), max(aware)))))
        paragraphs.append(f"Vehicles were aware of {shares} of their neighbours.")
    within = f"within {fixed['metrics.range_m']:g} m" if "metrics.range_m" in fixed else "in range"
    points = "Points are means over runs, and error bars their 95% confidence intervals (Student's t)."
    return [*paragraphs, f"Each beacon counts once for every vehicle {within}. {points}"]


def _shortened(rows: int) -> str:
    return f" These are the first {_MOST_ROWS} of {rows:,}; sweep.csv has all runs." if rows > _MOST_ROWS else ""


def _tables(study: Study, labels: Labels, metrics: Sequence[str]) -> list[Table]:
    found = means.means_of(study, metrics)
    table, *paired = means.tables(replace(found, rows=found.rows[:_MOST_ROWS]), labels)
    note = " ".join([table.note, *means.few_seeds(found)]) + _shortened(len(found.rows))
    return [replace(table, note=note), *paired]


def _means(study: Study, labels: Labels) -> list[Table]:
    table, *paired = _tables(study, labels, (ON_TIME, MEAN, P95, BUSY))
    rows = [
        [*cells, _limit(variant) or text.MISSING] for cells, variant in zip(table.rows, study.variants, strict=False)
    ]
    return [replace(table, head=[*table.head, "Main limit"], rows=rows), *paired]


def _awareness(study: Study, labels: Labels) -> list[Table]:
    tables = _tables(study, labels, (ON_TIME, text.AWARE, text.AGE, text.ERROR)) if means.has_awareness(study) else []
    return [replace(table, title=f"{table.title}: awareness") for table in tables]


def _privacy(study: Study, layout: SweepLayout, labels: Labels) -> Section:
    charts = tradeoff.charts(study, labels) | {"traceable": None}
    if not tradeoff.is_about_privacy(study):
        return Section(tradeoff.TITLE, charts)
    measured = [name for name in tradeoff.METRICS if any(each.estimate(name).runs for each in study.variants)]
    charts["traceable"] = line_chart(layout, labels, {}, "Privacy of each variant", text.OF_THE_TRACEABLE, measured)
    is_silent = any(variant.estimate(text.UNAWARE_BY_SILENCE).mean > 0 for variant in study.variants)
    found = _tables(study, labels, [*measured, text.AWARE, *[text.UNAWARE_BY_SILENCE] * is_silent])
    tables = [replace(table, title=f"{table.title}: privacy", folded=place > 0) for place, table in enumerate(found)]
    return Section(tradeoff.TITLE, charts, tables)


def _failures(sweep: StoredSweep) -> list[Table]:
    failed = [row for row in sweep.rows if row["status"] == "failed"]
    rows = [
        [label({key: row[key] for key in sweep.varied}), str(row["seed"]), row.get("error") or row["status"]]
        for row in failed[:_MOST_ROWS]
    ]
    return (
        [Table("Failed runs", ["Variant", "Seed", "Error"], rows, _shortened(len(failed)), numeric=False)]
        if rows
        else []
    )


def _plan(sweep: StoredSweep) -> Table:
    rows = [["Scenario", sweep.scenario]]
    rows += [[f"Case {name}", label(case) or "The scenario as it is"] for name, case in sweep.cases.items()]
    rows += [[key, ", ".join(values)] for key, values in sweep.varied.items() if key != CASE]
    rows.append(["Seeds, the same for each variant", ", ".join(map(str, sweep.seeds))])
    return Table("What was run", [], rows, numeric=False)
