"""Runs grouped by variant: those that differ only in their seed."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from cosim.base.errors import InputError
from cosim.results.report.intervals import Estimate, estimate
from cosim.results.report.labels import is_share, unit
from cosim.results.result import Result, read_json
from cosim.results.sameness import check_pooled
from cosim.results.summary import dotted
from cosim.results.sweep import Sweep, label, variants


@dataclass(frozen=True)
class Variant:
    """One combination of the varied values, and its complete runs."""

    values: dict[str, str]
    rows: list[dict[str, Any]]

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
        theirs = {row["seed"]: row.get(name) for row in baseline.rows}
        pairs = [(row.get(name), theirs.get(row["seed"])) for row in self.rows]
        most = 1 if is_share(name) else math.inf
        return estimate((one - other for one, other in pairs if one is not None and other is not None), -most, most)


@dataclass(frozen=True)
class Study:
    """A sweep, or single runs. `manifests` are by dotted name, and hold at least one of each variant that ran."""

    varied: dict[str, list[str]]
    variants: list[Variant]
    manifests: list[dict[str, Any]]
    warnings: list[str]


def study_of(sweep: Sweep) -> Study:
    found = {tuple(values.values()): Variant(values, []) for values in variants(sweep.varied)}
    for row in sweep.rows:
        if row["status"] == "complete":
            found[tuple(row[key] for key in sweep.varied)].rows.append(row)
    stored = [list(_stored(sweep, variant)) for variant in found.values()]
    manifests = [dotted(runs[0].manifest) for runs in stored if runs]
    return Study(sweep.varied, list(found.values()), manifests, [*unfinished(sweep), *check_pooled(stored)])


def _stored(sweep: Sweep, variant: Variant) -> Iterator[Result]:
    """A variant's runs, with their manifests alone."""
    for folder in (sweep.folder / row["folder"] for row in variant.rows if "folder" in row):
        with suppress(InputError):
            yield Result(folder, {}, read_json(folder / "manifest.json"))


def unfinished(sweep: Sweep) -> list[str]:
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
