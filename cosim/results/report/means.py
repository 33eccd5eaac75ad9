"""The table of a study: each variant's means over its seeds, and its differences from a baseline.

It is set as CSV, Markdown or LaTeX, in each of which users' text stays text.
"""

import difflib
import io
import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from cosim.base.errors import InputError
from cosim.results import spreadsheet
from cosim.results.report import answer, method, text, tradeoff
from cosim.results.report.content import Table
from cosim.results.report.labels import Labels, is_share
from cosim.results.report.variants import Estimate, Study, Variant, is_numeric

_ENOUGH_SEEDS = 5  # below this, t is more than half as large again as it is for many
_MOST_NOTES = 8
_MOST_NAMED = 4  # variants, in one note

FORMATS = ("csv", "latex", "markdown")
_MOST_PLACES = 6
_CSV_COLUMNS = ("metric", "runs", "mean", "low", "high")
_CSV_COLUMNS_PAIRED = ("baseline", "pairs", "difference", "difference_low", "difference_high")
_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon"
_LATEX = {
    **{letter: f"\\{letter}" for letter in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", '"': r"\texttt{\char34}", "`": r"\textasciigrave{}"},
    **{"[": "{[}", "*": "{*}"},  # at the start of a row, they would be arguments of what ended the last
    **{"−": "$-$", "–": "--", "—": "---", "…": r"\dots{}", "×": r"$\times$", "≤": r"$\leq$", "≥": r"$\geq$"},
    **{
        chr(ord("α") + place): "o" if name == "o" else f"$\\{name}$"  # noqa: RUF001
        for place, name in enumerate([*_GREEK.split(), "phi", "chi", "psi", "omega"])
    },
}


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
    found += answer.other_rates(variant.estimate("beacons.interval_ms").mean for variant in study.variants)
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


def typeset(
    study: Study,
    metrics: Sequence[str],
    format: str,
    against: str | None,
    own_labels: Mapping[str, str] | None,
    say: Callable[[str], None],
) -> str:
    """`say` is told the notes, unless the table itself shows them to its reader."""
    if format not in FORMATS:
        raise InputError(f"a table's format is {', '.join(FORMATS[:-1])} or {FORMATS[-1]}, not {format!r}")
    check_metrics(study, metrics)
    groups = [list(dict.fromkeys(metrics))] if metrics else _default_metrics(study)
    found = means_of(study, list(dict.fromkeys(name for group in groups for name in group)), against)
    notes = [*warnings(study), *few_seeds(found), *unpaired(found)]
    labels = Labels(own_labels)
    shown = [table for group in groups for table in tables(means_of(study, group, against), labels)]
    labels.check_all_used()
    if format == "markdown":
        return "\n\n".join([*map(_markdown, shown), *(f"Note: {_markdown_text(note)}" for note in notes)]) + "\n"
    if format == "latex":
        notes += _beyond_pdflatex(shown)
    for note in notes:
        say(text.plain(note, 2000))
    if format == "csv":
        return _csv(found, own_labels or {})
    comments = ["Needs \\usepackage{booktabs}.", *(f"Note: {note}" for note in notes)]
    return "".join(map(_comment, comments)) + "\n\\medskip\n".join(map(_latex, shown))


def tables(found: Means, labels: Labels) -> list[Table]:
    """The means, and the paired differences if there are any."""
    keys = [labels.setting(key) for key in found.keys]
    heads = [labels.metric(name) for name in found.metrics]
    rows = []
    paired = []
    for row in found.rows:
        values = {key: labels(value) for key, value in row.variant.values.items()}
        rows.append([*values.values(), *_cells(found, row.means, len(row.variant.rows))])
        if row.baseline and found.compared:
            values[found.compared] += f" − {labels(row.baseline.values[found.compared])}"
            pairs = len(row.variant.seeds & row.baseline.seeds)
            paired.append([*values.values(), *_cells(found, row.differences, pairs, sign="+")])
    note = "Mean over the seeds, with its 95% confidence interval."
    made = [Table("Means over runs", [*keys, labels("Runs"), *heads], rows, note, names=len(keys))]
    if paired:
        heads = [labels(head.replace("(%)", "(points)")) for head in heads]
        note = "Mean of the differences between runs with the same seed, with its 95% confidence interval."
        made.append(Table("Paired differences", [*keys, labels("Pairs"), *heads], paired, note, names=len(keys)))
    return made


def _cells(found: Means, estimates: Sequence[Estimate], runs: int, sign: str = "") -> list[str]:
    shares = map(is_share, found.metrics)
    return [str(runs), *(_cell(each, share, runs, sign) for each, share in zip(estimates, shares, strict=True))]


def _cell(found: Estimate, share: bool, runs: int, sign: str) -> str:
    if not found.runs:
        return text.MISSING
    mean, low, high = (value * (100 if share else 1) for value in (found.mean, found.low, found.high))
    places = 1 if share else text.decimals(mean)
    # Enough decimals that an interval is not rounded to nothing, a few to none, or most to all.
    for gap in ((high - low) / 2, abs(mean), 100 - mean if share else 0):
        if gap > 10**-_MOST_PLACES:
            places = max(places, math.ceil(-math.log10(gap)))
    cell = f"{mean:{sign}z.{places}f}" + (f" [{low:z.{places}f}, {high:z.{places}f}]" if found.runs > 1 else "")
    return cell.replace("-", "−") + (f" (n={found.runs})" if found.runs < runs else "")


def _csv(found: Means, own_labels: Mapping[str, str]) -> str:
    """For programs: a row for each variant and metric, by the names and in the units of `summary.json`."""
    if own_labels:
        raise InputError("CSV keeps the names of the settings and of summary.json; labels are for latex and markdown")

    def numbers(each: Estimate) -> list[float | None]:
        return [each.runs, *(None if math.isnan(value) else value for value in (each.mean, each.low, each.high))]

    def rows() -> Iterator[dict[str, Any]]:
        for row in found.rows:
            for place, name in enumerate(found.metrics):
                cells = [*map(spreadsheet.typed, row.variant.values.values()), name, *numbers(row.means[place])]
                if row.baseline and found.compared:
                    cells += [f"{found.compared}={row.baseline.values[found.compared]}"]
                    cells += numbers(row.differences[place])
                yield dict(zip(columns, cells, strict=False))

    columns = [*found.keys, *_CSV_COLUMNS, *_CSV_COLUMNS_PAIRED]
    file = io.StringIO(newline=None)
    spreadsheet.write_rows(file, columns, rows())
    return file.getvalue()


def _markdown_text(cell: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&$~]", r"\\\g<0>", text.plain(cell, 2000))


def _markdown(table: Table) -> str:
    lines = [
        [*map(_markdown_text, table.head)],
        *([*map(_markdown_text, row[: table.names]), *row[table.names :]] for row in table.rows),
    ]
    widths = [max(3, *map(len, column)) for column in zip(*lines, strict=True)]
    sides = ["<" if place < table.names else ">" for place in range(len(widths))]
    lines.insert(
        1, ["-" * (width - 1) + ("-" if side == "<" else ":") for width, side in zip(widths, sides, strict=True)]
    )
    padded = (
        [f"{cell:{side}{width}}" for cell, side, width in zip(line, sides, widths, strict=True)] for line in lines
    )
    return "".join(f"| {' | '.join(line)} |\n" for line in padded) + f"\n{table.note}"


def _latex_text(cell: str) -> str:
    letters = unicodedata.normalize("NFC", text.plain(cell))
    # Braces keep hyphens apart, which TeX would join into a dash.
    return "".join(_LATEX.get(letter, letter) for letter in letters.replace("--", "-\0-\0")).replace("\0", "{}")


def _comment(line: str) -> str:
    return f"% {text.plain(line, 2000)}\n"


def _latex(table: Table) -> str:
    head, *rows = (
        " & ".join(map(_latex_text, row)).replace(" {[}", " [") + r" \\" for row in (table.head, *table.rows)
    )
    columns = "l" * table.names + "r" * (len(table.head) - table.names)
    lines = [
        f"\\begin{{tabular}}{{{columns}}}",
        r"\toprule",
        head,
        r"\midrule",
        *rows,
        r"\bottomrule",
        r"\end{tabular}",
    ]
    return _comment(table.note) + "\n".join(lines) + "\n"


def _beyond_pdflatex(shown: Sequence[Table]) -> list[str]:
    letters = {letter for table in shown for row in (table.head, *table.rows) for cell in row for letter in cell}
    foreign = "".join(sorted(letter for letter in letters - _LATEX.keys() if letter > "\u017f"))
    return [f"pdfLaTeX may lack the letters {foreign}; use LuaLaTeX or XeLaTeX with a font that has them."] * bool(
        foreign
    )
