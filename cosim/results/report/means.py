"""The table of a study: each variant's means over its seeds, and how it compares with a baseline."""

import difflib
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from cosim.base.errors import InputError
from cosim.results import spreadsheet
from cosim.results.report import answer, stored, text, tradeoff, typesetting
from cosim.results.report.content import Table
from cosim.results.report.labels import Labels, is_share
from cosim.results.report.variants import Estimate, Study, Variant, is_numeric
from cosim.results.sweep_folder import label

_ENOUGH_SEEDS = 5  # below this, t is more than half as large again as it is for many
_MOST_NOTES = 8
_MOST_NAMED = 4  # variants, in one note
_MOST_PLACES = 6

_CSV_COLUMNS = ("metric", "runs", "mean", "low", "high")
_OF_MEANS = "Mean over the seeds, with its 95% confidence interval."
_OF_COMPARISONS = {
    "difference": "Mean of the differences between runs with the same seed, with its 95% confidence interval.",
    "ratio": "Ratio of the means over the seeds that both have, with its 95% confidence interval (Fieller's).",
}


@dataclass(frozen=True)
class Row:
    """One variant. `comparisons` are with `baseline`, and empty if there is none that shares its seeds."""

    variant: Variant
    means: list[Estimate]
    baseline: Variant | None
    comparisons: list[Estimate]

    @property
    def pairs(self) -> int:
        return len(self.variant.seeds & self.baseline.seeds) if self.baseline else 0


@dataclass(frozen=True)
class Means:
    """A row's estimates are in the order of `metrics`. A variant and its baseline differ in the key `compared`."""

    keys: Sequence[str]
    metrics: Sequence[str]
    compared: str | None
    rows: list[Row]
    by: str = "difference"  # or ratio


def means_of(study: Study, metrics: Sequence[str], against: str | None = None, by: str = "difference") -> Means:
    key, value = _baseline(study, against) or (None, "")
    by_values = {tuple(variant.values.values()): variant for variant in study.variants}
    rows = []
    for variant in study.variants:
        baseline = by_values.get(tuple((variant.values | {key: value}).values())) if key else None
        if baseline is variant or (baseline and not baseline.seeds & variant.seeds):
            baseline = None
        compare = variant.ratio if by == "ratio" else variant.difference
        comparisons = [compare(baseline, name) for name in metrics] if baseline else []
        rows.append(Row(variant, [variant.estimate(name) for name in metrics], baseline, comparisons))
    return Means(list(study.varied), metrics, key, rows, by)


def _baseline(study: Study, against: str | None) -> tuple[str, str] | None:
    """By default, the first value of the first key whose values are names: numbers are mostly a figure's axis."""
    keys = sorted(_differing(study), key=lambda key: is_numeric(study.varied[key]))
    if against is None:
        return (keys[0], study.varied[keys[0]][0]) if keys else None
    choices = {f"{key}={value}": (key, value) for key in keys for value in study.varied[key]}
    if against not in choices:
        raise InputError(f"--against {against} is not one of: {text.listed(choices, 'or') or 'nothing was varied'}")
    return choices[against]


def _differing(study: Study) -> list[str]:
    return [key for key, values in study.varied.items() if len(values) > 1]


def has_awareness(study: Study) -> bool:
    """Releases ff6c533 and ce0c7d4 did not measure it."""
    return any(text.AWARE in row for variant in study.variants for row in variant.rows)


def _default_metrics(study: Study) -> list[list[str]]:
    """A list for each table. With their intervals, more than three would be wider than a page."""
    load = ["latency_ms.mean", "channel.busy_ratio"]
    if not has_awareness(study):
        return [["on_time.share", *load]]
    privacy = [[*tradeoff.METRICS, text.AWARE]] if tradeoff.is_about_privacy(study) else []
    return [*privacy, ["on_time.share", text.AWARE, text.AGE], load]


def known_metrics(study: Study) -> set[str]:
    rows = (row for variant in study.variants for row in variant.rows)
    known = {name for row in rows for name, value in row.items() if value is None or isinstance(value, int | float)}
    return known - {"seed", "format", "error", "notes"}


def nearest(name: str, known: Collection[str]) -> str:
    """The names that begin or end so, or else those that are spelled most like it."""
    near = sorted(full for full in known if name in (full.rpartition(".")[0], full.rpartition(".")[2]))
    return text.listed(near or difflib.get_close_matches(name, known, n=3), "or")


def check_metrics(study: Study, metrics: Sequence[str]) -> None:
    if not any(variant.rows for variant in study.variants):
        raise InputError("no run is complete, so there is nothing to take a mean of")
    known = known_metrics(study)
    for name in metrics:
        if name not in known:
            near = nearest(name, known)
            hint = f"did you mean {near}?" if near else "name one such as on_time.share or latency_ms.mean"
            raise InputError(f"{name} is no number of summary.json; {hint}")


def warnings(study: Study) -> list[str]:
    """What to know before trusting any mean of the study."""
    complete = [(variant, row) for variant in study.variants for row in variant.rows]
    found = [*study.warnings, *stored.declared(study.manifests)]
    if empty := [variant for variant, row in complete if row.get("on_time.share") is None]:
        found.append(f"In {named_runs(empty, study)}, no beacon had a vehicle in range, so there is no share on time.")
    found += answer.other_rates(variant.estimate("beacons.interval_ms").mean for variant in study.variants)
    # Notes that differ only in their numbers are told once.
    alike: dict[str, list[tuple[Variant, str]]] = {}
    for variant, row in complete:
        for note in stored.other_notes((row.get("notes") or "").splitlines()):
            alike.setdefault(re.sub(r"\d[\d.,]*", "0", note), []).append((variant, note))
    for told in sorted(alike.values(), key=len, reverse=True)[:_MOST_NOTES]:
        variants, notes = zip(*told, strict=True)
        example = ", with numbers that vary" if len(set(notes)) > 1 else ""
        found.append(f"In {named_runs(variants, study)}{example}: {notes[0]}")
    if len(alike) > _MOST_NOTES:
        found.append(f"The runs' manifests hold {len(alike) - _MOST_NOTES:,} more notes.")
    return found


def named_runs(variants: Sequence[Variant], study: Study) -> str:
    """Counts runs, each given by its variant. Unless all variants are among them, it says which rows to doubt."""
    runs = text.counted(len(variants), "run")
    labels = list(dict.fromkeys(variant.label for variant in variants))
    if len(labels) == sum(bool(variant.rows) for variant in study.variants):
        return runs
    shared = {key: value for key, value in variants[0].values.items() if all(v.values[key] == value for v in variants)}
    if len(labels) == sum(bool(each.rows) and shared.items() <= each.values.items() for each in study.variants):
        return f"{runs} ({label(shared)})"
    if unnamed := labels[_MOST_NAMED:]:
        labels[_MOST_NAMED:] = [text.counted(len(unnamed), "more variant")]
    return f"{runs} ({'; '.join(labels)})"


def few_seeds(means: Means, compared: bool = True) -> list[str]:
    counts = {found.runs for row in means.rows for found in row.means + row.comparisons * compared} - {0}
    notes = ["A mean of only one seed has no confidence interval."] if 1 in counts else []
    if (fewest := min(counts - {1}, default=_ENOUGH_SEEDS)) < _ENOUGH_SEEDS:
        notes.append(f"An interval from only {fewest} seeds is a rough one; use at least {_ENOUGH_SEEDS} for a paper.")
    return notes


def _uncompared(means: Means) -> list[str]:
    if means.compared and not any(row.baseline for row in means.rows):
        return [f"There are no paired {means.by}s: no variant shares its seeds with a baseline in {means.compared}."]
    if any(each.runs > 1 and math.isnan(each.low) for row in means.rows for each in row.comparisons):
        return ["A ratio has no interval where the baseline's mean could be 0. Add seeds, or compare by difference."]
    return []


def typeset(
    study: Study,
    metrics: Sequence[str],
    format: str,
    against: str | None,
    own_labels: Mapping[str, str] | None,
    say: Callable[[str], None],
    columns: str | None = None,
    compare: str = "difference",
) -> str:
    """`say` is told the notes, unless the table itself shows them to its reader."""
    typesetting.check_format(format)
    if compare not in _OF_COMPARISONS:
        raise InputError(f"--compare takes difference or ratio, not {compare!r}")
    check_metrics(study, metrics)
    if columns is not None:
        columns, against = _column_key(study, columns, against)
    groups = [list(dict.fromkeys(metrics))] if metrics else _default_metrics(study)
    found = means_of(study, list(dict.fromkeys(name for group in groups for name in group)), against, compare)
    notes = [*warnings(study), *few_seeds(found), *_uncompared(found)]
    labels = Labels(own_labels)
    if columns:
        shown = [_by_columns(found, columns, labels)]
    else:
        shown = [table for group in groups for table in tables(means_of(study, group, against, compare), labels)]
    labels.check_all_used()
    if format == "markdown":
        return typesetting.markdown(shown, notes)
    if format == "latex":
        return typesetting.latex(shown, notes, say)
    if own_labels:
        raise InputError("CSV keeps the names of the settings and of summary.json; labels are for latex and markdown")
    for note in notes:
        say(text.plain(note, 2000))
    return _csv_by_columns(found, columns) if columns else _csv(found)


def _column_key(study: Study, columns: str, against: str | None) -> tuple[str, str | None]:
    """The key as the study spells it, and the baseline, which has to be one of the columns."""
    key = next((key for key in study.varied if key.lower() == columns.lower()), None)
    if key is None:
        raise InputError(
            f"--columns {columns} is not one of: {text.listed(study.varied, 'or') or 'nothing was varied'}"
        )
    if against and not against.startswith(f"{key}="):
        raise InputError(f"with --columns {key}, the baseline is one of the columns: give --against {key}=VALUE")
    if len(study.varied[key]) == 1:
        raise InputError(f"--columns {key} would give one column, since it is {study.varied[key][0]} in every run")
    return key, against or f"{key}={study.varied[key][0]}"


def tables(found: Means, labels: Labels) -> list[Table]:
    """The means, and the comparisons if there are any."""
    keys = [labels.setting(key) for key in found.keys]
    heads = [labels.metric(name) for name in found.metrics]
    rows = []
    paired = []
    for row in found.rows:
        values = {key: labels(value) for key, value in row.variant.values.items()}
        runs = len(row.variant.rows)
        rows.append(
            [*values.values(), str(runs), *(_cell(*each, runs) for each in zip(row.means, found.metrics, strict=True))]
        )
        if row.baseline and found.compared:
            values[found.compared] = _versus(found, row, labels)
            cells = (_cell(*each, row.pairs, found.by) for each in zip(row.comparisons, found.metrics, strict=True))
            paired.append([*values.values(), str(row.pairs), *cells])
    made = [Table("Means over runs", [*keys, labels("Runs"), *heads], rows, _OF_MEANS, names=len(keys))]
    if paired:
        if found.by == "ratio":
            heads = [re.sub(r" \([^()]*\)$", "", head) for head in heads]  # a ratio has no unit
        heads = [*keys, labels("Pairs"), *(labels(head.replace("(%)", "(points)")) for head in heads)]
        made.append(Table(f"Paired {found.by}s", heads, paired, _OF_COMPARISONS[found.by], names=len(keys)))
    return made


def _versus(found: Means, row: Row, labels: Labels) -> str:
    assert row.baseline and found.compared
    own, theirs = (labels(variant.values[found.compared]) for variant in (row.variant, row.baseline))
    return f"{own} {'/' if found.by == 'ratio' else '−'} {theirs}"


def _lines(found: Means, key: str) -> dict[tuple[str, ...], dict[str, Row]]:
    """By the values of the other keys, the rows for each value of this one."""
    lines: dict[tuple[str, ...], dict[str, Row]] = {}
    for row in found.rows:
        others = tuple(value for name, value in row.variant.values.items() if name != key)
        lines.setdefault(others, {})[row.variant.values[key]] = row
    return lines


def _by_columns(found: Means, key: str, labels: Labels) -> Table:
    """A column for each value of the key, and then one for each comparison with the baseline."""
    values = list(dict.fromkeys(row.variant.values[key] for row in found.rows))
    compared = {row.variant.values[key]: _versus(found, row, labels) for row in found.rows if row.baseline}
    runs = max(len(row.variant.rows) for row in found.rows)
    rows = []
    for place, name in enumerate(found.metrics):
        for number, (others, line) in enumerate(_lines(found, key).items()):
            means = {value: _cell(row.means[place], name, runs, margin=True) for value, row in line.items()}
            comparisons = {
                value: _cell(row.comparisons[place], name, runs, found.by, margin=True)
                for value, row in line.items()
                if row.baseline
            }
            rows.append(
                [
                    "" if number else labels.metric(name),
                    *map(labels, others),
                    *(means.get(value, text.MISSING) for value in values),
                    *(comparisons.get(value, text.MISSING) for value in compared),
                ]
            )
    names = [labels("Metric"), *(labels.setting(other) for other in found.keys if other != key)]
    note = f"Mean over {text.counted(runs, 'seed')}" + " ± half the width of its 95% confidence interval" * (runs > 1)
    note += f". Beside the means: {text.uncapitalised(_OF_COMPARISONS[found.by])}" if compared else "."
    head = [*names, *map(labels, values), *map(labels, compared.values())]
    return Table("Means over runs", head, rows, note, names=len(names))


def _cell(found: Estimate, metric: str, runs: int, by: str = "", margin: bool = False) -> str:
    """A mean, or a comparison `by` difference or ratio. It says so if it is from fewer than `runs` runs."""
    if not found.runs:
        return text.MISSING
    share = is_share(metric) and by != "ratio"
    mean, low, high, half = (each * (100 if share else 1) for each in (found.mean, found.low, found.high, found.margin))
    places = 1 if share else text.decimals(mean)
    # Enough decimals that an interval is not rounded to nothing, a few to none, or most to all.
    for gap in ((high - low) / 2, abs(mean), 100 - mean if share else 0):
        if gap > 10**-_MOST_PLACES:
            places = max(places, math.ceil(-math.log10(gap)))
    cell = f"{mean:{'+' * (by == 'difference')}z.{places}f}"
    if margin and math.isfinite(half):
        cell += f" ± {half:.{places}f}"
    elif math.isfinite(low):
        cell += f" [{low:z.{places}f}, {high:z.{places}f}]"
    return cell.replace("-", "−") + (f" (n={found.runs})" if found.runs < runs else "")


def _numbers(found: Estimate) -> list[float | None]:
    return [found.runs, *(None if math.isnan(value) else value for value in (found.mean, found.low, found.high))]


def _csv_comparison(found: Means) -> list[str]:
    return ["pairs", found.by, f"{found.by}_low", f"{found.by}_high"]


def _csv(found: Means) -> str:
    """For programs: a row for each variant and metric, by the names and in the units of `summary.json`."""

    def rows() -> Iterator[list[Any]]:
        for row in found.rows:
            for place, name in enumerate(found.metrics):
                cells = [*map(spreadsheet.typed, row.variant.values.values()), name, *_numbers(row.means[place])]
                if row.baseline and found.compared:
                    cells += [f"{found.compared}={row.baseline.values[found.compared]}"]
                    cells += _numbers(row.comparisons[place])
                yield cells

    return typesetting.csv([*found.keys, *_CSV_COLUMNS, "baseline", *_csv_comparison(found)], rows())


def _csv_by_columns(found: Means, key: str) -> str:
    """The same numbers, in columns such as `ecdsa:mean` and `ring:difference_low`."""
    values = list(dict.fromkeys(row.variant.values[key] for row in found.rows))
    compared = list(dict.fromkeys(row.variant.values[key] for row in found.rows if row.baseline))
    head = ["metric", *(other for other in found.keys if other != key)]
    head += [f"{value}:{column}" for value in values for column in _CSV_COLUMNS[1:]]
    head += [f"{value}:{column}" for value in compared for column in _csv_comparison(found)]

    def rows() -> Iterator[list[Any]]:
        for place, name in enumerate(found.metrics):
            for others, line in _lines(found, key).items():
                means = {value: _numbers(row.means[place]) for value, row in line.items()}
                comparisons = {value: _numbers(row.comparisons[place]) for value, row in line.items() if row.baseline}
                cells = [means.get(value) for value in values] + [comparisons.get(value) for value in compared]
                yield [name, *map(spreadsheet.typed, others), *(each for part in cells for each in part or [None] * 4)]

    return typesetting.csv(head, rows())
