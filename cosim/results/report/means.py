"""The table of a study: each variant's means over its seeds, and its differences from a baseline."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass

from cosim.base.errors import InputError
from cosim.results.report import method, text
from cosim.results.report.intervals import Estimate
from cosim.results.report.variants import Study, Variant, is_numeric

DEFAULT_METRICS = ("on_time.share", "latency_ms.mean", "channel.busy_ratio")
_ENOUGH_SEEDS = 5  # below this, t is more than half as large again as it is for many
_MOST_NOTES = 8
_MOST_NAMED = 4  # variants, in one note


@dataclass(frozen=True)
class Row:
    """One variant. `differences` are from `baseline`, and empty if there is none that shares its seeds."""

    variant: Variant
    means: list[Estimate]
    baseline: Variant | None
    differences: list[Estimate]


@dataclass(frozen=True)
class Means:
    """A row's estimates are in the order of `metrics`. A variant and its baseline differ in the key `compared`."""

    keys: Sequence[str]
    metrics: Sequence[str]
    compared: str | None
    rows: list[Row]


def means_of(study: Study, metrics: Sequence[str], against: str | None = None) -> Means:
    key, value = _baseline(study, against) or (None, "")
    by_values = {tuple(variant.values.values()): variant for variant in study.variants}
    rows = []
    for variant in study.variants:
        baseline = by_values.get(tuple((variant.values | {key: value}).values())) if key else None
        if baseline is variant or (baseline and not baseline.seeds & variant.seeds):
            baseline = None
        differences = [variant.difference(baseline, name) for name in metrics] if baseline else []
        rows.append(Row(variant, [variant.estimate(name) for name in metrics], baseline, differences))
    return Means(list(study.varied), metrics, key, rows)


def _baseline(study: Study, against: str | None) -> tuple[str, str] | None:
    """By default, the first value of the first key whose values are names: numbers are mostly a figure's axis."""
    keys = sorted(
        (key for key, values in study.varied.items() if len(values) > 1), key=lambda key: is_numeric(study.varied[key])
    )
    if against is None:
        return (keys[0], study.varied[keys[0]][0]) if keys else None
    choices = {f"{key}={value}": (key, value) for key in keys for value in study.varied[key]}
    if against not in choices:
        raise InputError(f"--against {against} is not one of: {method.listed(choices, 'or') or 'nothing was varied'}")
    return choices[against]


def check_metrics(study: Study, metrics: Sequence[str]) -> None:
    rows = [row for variant in study.variants for row in variant.rows]
    if not rows:
        raise InputError("no run is complete, so there is nothing to take a mean of")
    known = {name for row in rows for name, value in row.items() if value is None or isinstance(value, int | float)}
    known -= {"seed", "format", "error", "notes"}
    for name in metrics:
        if name not in known:
            near = sorted(full for full in known if name in (full.rpartition(".")[0], full.rpartition(".")[2]))
            near = near or difflib.get_close_matches(name, known, n=1)
            hint = f"did you mean {method.listed(near, 'or')}?" if near else "name one such as on_time.share"
            raise InputError(f"{name} is no number of summary.json; {hint}")


def warnings(study: Study) -> list[str]:
    """What to know before trusting any mean of the study."""
    complete = [(variant, row) for variant in study.variants for row in variant.rows]
    found = [*study.warnings, *method.declared(study.manifests)]
    if empty := [variant for variant, row in complete if row.get("on_time.share") is None]:
        found.append(f"In {_runs(empty, study)}, no beacon had a vehicle in range, so there is no share on time.")
    # Notes that differ only in their numbers are told once.
    alike: dict[str, list[tuple[Variant, str]]] = {}
    for variant, row in complete:
        for note in method.other_notes((row.get("notes") or "").splitlines()):
            alike.setdefault(re.sub(r"\d[\d.,]*", "0", note), []).append((variant, note))
    for told in sorted(alike.values(), key=len, reverse=True)[:_MOST_NOTES]:
        variants, notes = zip(*told, strict=True)
        example = ", with numbers that vary" if len(set(notes)) > 1 else ""
        found.append(f"In {_runs(variants, study)}{example}: {notes[0]}")
    if len(alike) > _MOST_NOTES:
        found.append(f"The runs' manifests hold {len(alike) - _MOST_NOTES:,} more notes.")
    return found


def _runs(variants: Sequence[Variant], study: Study) -> str:
    """Counts runs, each given by its variant. Unless all variants are among them, it says which rows to doubt."""
    runs = text.counted(len(variants), "run")
    labels = list(dict.fromkeys(variant.label for variant in variants))
    if len(labels) == sum(bool(variant.rows) for variant in study.variants):
        return runs
    if unnamed := labels[_MOST_NAMED:]:
        labels[_MOST_NAMED:] = [text.counted(len(unnamed), "more variant")]
    return f"{runs} ({'; '.join(labels)})"


def few_seeds(means: Means) -> list[str]:
    counts = {found.runs for row in means.rows for found in (*row.means, *row.differences)} - {0}
    notes = ["A mean of only one seed has no confidence interval."] if 1 in counts else []
    if (fewest := min(counts - {1}, default=_ENOUGH_SEEDS)) < _ENOUGH_SEEDS:
        notes.append(f"An interval from only {fewest} seeds is a rough one; use at least {_ENOUGH_SEEDS} for a paper.")
    return notes


def unpaired(means: Means) -> list[str]:
    if means.compared is None or any(row.baseline for row in means.rows):
        return []
    return [f"There are no paired differences: no variant shares its seeds with a baseline in {means.compared}."]
