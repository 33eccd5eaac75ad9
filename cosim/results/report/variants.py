"""A study: runs grouped into variants, which differ only in their seed, and the means over those seeds."""

import math
import statistics
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path, PureWindowsPath
from typing import Any

from cosim import released
from cosim.base.errors import InputError
from cosim.results import wording
from cosim.results.reading import read_json
from cosim.results.report import answer, stored, text
from cosim.results.report.labels import LOSS, is_share, unit
from cosim.results.report.stored import Run, described
from cosim.results.result import Result
from cosim.results.sameness import check_pooled, with_copies_alike
from cosim.results.summary import SECTIONS, dotted
from cosim.results.sweep_folder import CASE, StoredSweep, label, variants
from cosim.settings import Settings

_IDLE = ("run.seed", "workers.", "output.")  # these make no other variant
# Better names for a variant than what goes with them.
_LEADING = (*stored.FILES, "run.deployment", "radio.model", "radio.preset")


@dataclass(frozen=True)
class Estimate:
    """A mean with its 95% confidence interval. The mean is NaN without a run, and the interval without two.

    `margin` is half the interval's width before it is cut.
    """

    mean: float
    low: float
    high: float
    runs: int
    margin: float = math.nan


def estimate(values: Iterable[float | None], least: float = -math.inf, most: float = math.inf) -> Estimate:
    """A run in which the statistic has no value is left out.

    The interval is cut at `least` and `most`. The true mean cannot lie beyond them, so it is covered just as often.
    """
    known = [float(value) for value in values if value is not None]
    if len(known) < 2:
        return Estimate(known[0] if known else math.nan, math.nan, math.nan, len(known))
    mean = statistics.mean(known)
    half_width = t_95(len(known) - 1) * statistics.stdev(known) / math.sqrt(len(known))
    low = max(mean - half_width, least if min(known) >= least else -math.inf)
    high = min(mean + half_width, most if max(known) <= most else math.inf)
    return Estimate(mean, float(low), float(high), len(known), half_width)


def ratio_of(pairs: Sequence[tuple[float, float]]) -> Estimate:
    """The ratio of the two means, with Fieller's interval: each r for which x − r·y could have a mean of 0.

    That has no bounds, and is NaN here, if the mean of y could be 0 itself.
    """
    tops, bottoms = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    if not pairs or not (bottom := statistics.mean(bottoms)):
        return Estimate(math.nan, math.nan, math.nan, 0)
    ratio = statistics.mean(tops) / bottom
    if len(pairs) > 1:
        # Taken from the ratio, the bounds lose no digits where all pairs have nearly the same.
        rests = [top - ratio * under for top, under in pairs]
        scale = t_95(len(pairs) - 1) ** 2 / len(pairs)
        if (sure := bottom**2 - scale * statistics.variance(bottoms)) > 0:
            shift = scale * statistics.covariance(rests, bottoms)
            reach = math.sqrt(shift**2 + sure * scale * statistics.variance(rests))
            return Estimate(ratio, ratio - (reach + shift) / sure, ratio + (reach - shift) / sure, len(pairs))
    return Estimate(ratio, math.nan, math.nan, len(pairs))


@cache
def t_95(freedom: int) -> float:
    """The t that |T| stays below with probability 0.95."""
    low = 0.0
    high = math.pi / 2
    for _ in range(60):
        angle = (low + high) / 2
        if _within(angle, freedom) < 0.95:
            low = angle
        else:
            high = angle
    return math.sqrt(freedom) * math.tan(low)


def _within(angle: float, freedom: int) -> float:
    """P(|T| < √freedom · tan angle), by the finite series of Abramowitz and Stegun, 26.7.3 and 26.7.4."""
    odd = freedom % 2
    cos = math.cos(angle)
    total = 0.0
    term = cos if odd else 1.0
    for power in range(odd, freedom - 1, 2):
        total += term
        term *= cos * cos * (power + 1) / (power + 2)
    return (angle + math.sin(angle) * total) * 2 / math.pi if odd else math.sin(angle) * total


@dataclass(frozen=True)
class Variant:
    """One combination of the varied values, and its complete runs. `manifest` is one of theirs, by dotted name."""

    values: dict[str, str]
    rows: list[dict[str, Any]]
    manifest: dict[str, Any] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return label(self.values)

    @property
    def seeds(self) -> set[int]:
        return {row["seed"] for row in self.rows}

    def estimate(self, name: str) -> Estimate:
        least = -math.inf if unit(name).startswith("dB") else 0
        return estimate((row.get(name) for row in self.rows), least, 1 if is_share(name) else math.inf)

    def difference(self, baseline: "Variant", name: str) -> Estimate:
        """Seed by seed, which takes out what the two variants have in common, such as their traffic."""
        most = 1 if is_share(name) else math.inf
        return estimate((one - other for one, other in self._pairs(baseline, name)), -most, most)

    def ratio(self, baseline: "Variant", name: str) -> Estimate:
        """Of the means over the seeds that both have. If no value is negative, its interval is cut at 0."""
        pairs = self._pairs(baseline, name)
        found = ratio_of(pairs)
        return replace(found, low=0.0) if found.low < 0 <= min(map(min, pairs)) else found

    def _pairs(self, baseline: "Variant", name: str) -> list[tuple[float, float]]:
        theirs = {row["seed"]: row.get(name) for row in baseline.rows}
        pairs = [(row.get(name), theirs.get(row["seed"])) for row in self.rows]
        return [(float(one), float(other)) for one, other in pairs if one is not None and other is not None]


@dataclass(frozen=True)
class Study:
    """A sweep, or single runs. `manifests` are by dotted name, and hold at least one of each variant that ran."""

    varied: dict[str, list[str]]
    variants: list[Variant]
    manifests: list[dict[str, Any]]
    warnings: list[str]


def own_metrics(study: Study) -> list[str]:
    """The numbers that plug-ins from outside the simulator add to the summary."""
    rows = (row for variant in study.variants if variant.manifest.get("plugins") for row in variant.rows)
    numbers = (name for row in rows for name, value in row.items() if isinstance(value, int | float))
    return [name for name in dict.fromkeys(numbers) if name.partition(".")[0] not in (*SECTIONS, "seed")]


def study_of(sweep: StoredSweep) -> Study:
    found = {tuple(values.values()): Variant(values, []) for values in variants(sweep.varied)}
    for row in sweep.rows:
        if row["status"] == "complete":
            found[tuple(row[key] for key in sweep.varied)].rows.append(_with_loss(row))
    stored = [list(_stored(sweep, variant)) for variant in found.values()]
    whole = [
        replace(variant, manifest=described(runs[0].manifest, variant.rows[0])) if runs else variant
        for variant, runs in zip(found.values(), stored, strict=True)
    ]
    manifests = [variant.manifest for variant in whole if variant.manifest]
    return Study(sweep.varied, whole, manifests, [*unfinished(sweep), *check_pooled(stored)])


def _stored(sweep: StoredSweep, variant: Variant) -> Iterator[Result]:
    """A variant's runs, with their manifests alone."""
    for folder in (sweep.folder / row["folder"] for row in variant.rows if "folder" in row):
        with suppress(InputError):
            yield Result(folder, {}, read_json(folder / "manifest.json"))


def unfinished(sweep: StoredSweep) -> list[str]:
    found = []
    if failed := sum(row["status"] == "failed" for row in sweep.rows):
        found.append(f"{failed:,} of {len(sweep.rows):,} runs failed. They are left out of every mean.")
    if missing := sum(row["status"] == "pending" for row in sweep.rows):
        found.append(f"This sweep is not finished: {missing:,} of {len(sweep.rows):,} runs are missing.")
    return found


def is_numeric(values: Sequence[str]) -> bool:
    try:
        return all(math.isfinite(float(value)) for value in values)
    except ValueError:
        return False


def study_of_runs(results: Sequence[Result], swept: Mapping[Path, Mapping[str, str]] | None = None) -> Study:
    """`swept` has the varied values of the runs that are from sweeps, by their folders. Those go on naming them."""
    runs = [Run(result) for result in with_copies_alike(results) if result.manifest.get("status") == "complete"]
    _add_defaults(runs)
    columns = _swept_columns(runs, swept or {})
    keys, following = _telling_keys(runs, columns)
    columns |= {key: _shown(key, [run.settings.get(key) for run in runs]) for key in keys}
    grouped: dict[tuple[str, ...], list[Run]] = {}
    for place, run in enumerate(runs):
        grouped.setdefault(tuple(column[place] for column in columns.values()), []).append(run)
    warnings = check_pooled([[run.result for run in group] for group in grouped.values()])
    variants = {values: _by_seed(group) for values, group in grouped.items()}
    warnings += answer.mismatches(runs)
    if broken := [str(result.folder) for result in results if result.manifest.get("status") != "complete"]:
        warnings.append(f"Left out, since they are not complete: {text.listed(broken)}.")
    if repeats := len(runs) - sum(map(len, variants.values())):
        warnings.append(f"Left out: {text.counted(repeats, 'run')} with the settings and the seed of another.")
    if following:
        warnings.append(f"The variants also differ in {text.listed(following)}.")
    return Study(
        {key: list(dict.fromkeys(column)) for key, column in columns.items()},
        [
            Variant(dict(zip(columns, values, strict=True)), [*map(_row, seeds.values())], grouped[values][0].manifest)
            for values, seeds in variants.items()
        ],
        [run.manifest for run in runs],
        warnings,
    )


def study_of_each(runs: Sequence[Run]) -> Study:
    """Runs that may share no mean: each complete one is a variant, and goes by its label."""
    complete = [run for run in runs if run.manifest["status"] == "complete"]
    variants = [Variant({CASE: run.label}, [_row(run)], run.manifest) for run in complete]
    return Study({CASE: [run.label for run in complete]}, variants, [run.manifest for run in complete], [])


def _by_seed(runs: Sequence[Run]) -> dict[int, Run]:
    """One variant's runs. A seed that comes twice counts once."""
    seeds: dict[int, Run] = {}
    for run in runs:
        first = seeds.setdefault(run.settings["run.seed"], run)
        if first.summary != run.summary:
            raise InputError(
                f"{first.result.folder} and {run.result.folder} have the same settings and seed, but other results:"
                " something that they do not record differs. Leave one out"
            )
    return seeds


def _add_defaults(runs: Sequence[Run]) -> None:
    """A run from before a setting existed had its default, as a rule, and is no seed of a run that changed it."""
    names = {key for run in runs for key in run.settings}
    if all(run.settings.keys() == names for run in runs):
        return
    earlier = dotted(Settings().model_dump(mode="json")) | released.EARLIER_VALUES
    defaults = {key: value for key, value in earlier.items() if key in names}
    for run in runs:
        run.settings.update(defaults | run.settings)


def _swept_columns(runs: Sequence[Run], swept: Mapping[Path, Mapping[str, str]]) -> dict[str, list[str]]:
    """Each run's value of each key that a sweep varied. Runs with the same settings go by the same names."""
    kinds = [repr(sorted(item for item in run.settings.items() if not item[0].startswith(_IDLE))) for run in runs]
    columns = {}
    for key in dict.fromkeys(key for values in swept.values() for key in values):
        # A case stands for all the settings. Another key's value may have been typed as 1 and as 1.0.
        meanings = kinds if key == CASE else [_setting(run, key) for run in runs]
        own = [swept.get(run.result.folder, {}).get(key) for run in runs]
        names = {meaning: name for meaning, name in reversed(list(zip(meanings, own, strict=True))) if name}
        unnamed = [text.MISSING] * len(runs) if key == CASE else meanings
        columns[key] = [names.get(meaning, other) for meaning, other in zip(meanings, unnamed, strict=True)]
    return columns


def _setting(run: Run, key: str) -> str:
    """A setting as text. A table, such as a declared scheme's `sign`, lies under several dotted names."""
    table = {name: value for name, value in run.settings.items() if name.startswith(f"{key.lower()}.")}
    return text.setting(table or run.settings.get(key.lower()))


def _telling_keys(runs: Sequence[Run], columns: Mapping[str, list[str]]) -> tuple[list[str], list[str]]:
    """The keys that it takes beside `columns` to tell the variants apart, and those that only follow them."""
    names = dict.fromkeys(key for run in runs for key in run.settings if not key.startswith(_IDLE))
    telling: list[str] = []
    following: list[str] = []
    labels = [tuple(column[place] for column in columns.values()) for place in range(len(runs))]
    for key in sorted(names, key=lambda key: (key != "security.scheme", key not in _LEADING)):
        if len({text.setting(run.settings.get(key)) for run in runs if _could_set(run, key)}) > 1:
            finer = [(*label, text.setting(run.settings.get(key))) for label, run in zip(labels, runs, strict=True)]
            if len(set(finer)) > len(set(labels)):
                telling.append(key)
            elif key not in columns and CASE not in columns:  # a case is meant to bring its settings along
                following.append(key)
            labels = finer
    return telling, following


def _could_set(run: Run, key: str) -> bool:
    """A run lacks the keys of others' declared schemes. But in its own, a key left out is a choice."""
    section, name, *inside = key.split(".")
    return key in run.settings or (bool(inside) and name in run.result.manifest["settings"].get(section, ()))


def _shown(key: str, values: Sequence[Any]) -> list[str]:
    """Files go by their names if those differ."""
    whole = [text.setting(value) for value in values]
    short = [PureWindowsPath(value).name for value in whole] if key in stored.FILES else whole
    return short if len(set(short)) == len(set(whole)) else whole


def _row(run: Run) -> dict[str, Any]:
    return _with_loss(run.summary | {"seed": run.settings["run.seed"], "notes": "\n".join(run.manifest["notes"])})


def _with_loss(row: dict[str, Any]) -> dict[str, Any]:
    """Two losses that are derived here, so that the results of every release have them."""
    if (share := row.get("on_time.share")) is None:
        return row | {LOSS: None, text.LOST_CREDENTIALS: None}
    return row | {LOSS: 1 - share, text.LOST_CREDENTIALS: wording.lost(row).get("credentials", 0)}
