"""A sweep's folder. `sweep.json` holds what was asked for, and each run's own folder how it went."""

import itertools
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError
from cosim.results.reading import read_json
from cosim.results.summary import scalars

PLAN_FILE = "sweep.json"
RUNS_FOLDER = "runs"
CASE = "case"  # the varied key whose values are the names of the cases


@dataclass(frozen=True)
class StoredSweep:
    """What the folder holds. `Sweep` explains the fields."""

    folder: Path
    scenario: str
    varied: dict[str, list[str]]
    seeds: list[int]
    settings: dict[str, Any] = field(repr=False)
    rows: list[dict[str, Any]] = field(repr=False)
    cases: dict[str, dict[str, str]] = field(default_factory=dict, repr=False)


def variants(varied: Mapping[str, Sequence[str]]) -> Iterator[dict[str, str]]:
    """The product of the lists. The last key changes fastest."""
    return (dict(zip(varied, values, strict=True)) for values in itertools.product(*varied.values()))


def label(values: Mapping[str, object]) -> str:
    return ", ".join(f"{key}={value}" for key, value in values.items())


def run_folder(variant: int, seed: int) -> str:
    """Where a run is within the sweep's folder, by its variant's number from 1. Users' text makes no file name."""
    return f"{RUNS_FOLDER}/{variant:03}-seed-{seed}"


def outcome(folder: Path) -> dict[str, Any]:
    """A run's status and error, and its scalars only if it is complete: part of a run must not pass for all of it."""
    try:
        manifest = read_json(folder / "manifest.json")
        if manifest.get("status") == "complete":
            notes = "\n".join(manifest.get("notes", ())) or None
            return {"status": "complete", "error": None, "notes": notes} | scalars(read_json(folder / "summary.json"))
    except InputError:
        manifest = {}
    if manifest.get("status") == "failed":
        return {"status": "failed", "error": manifest.get("error"), "notes": None}
    return {"status": "pending", "error": None, "notes": None}


def is_sweep(folder: str | os.PathLike[str]) -> bool:
    return (Path(folder) / PLAN_FILE).is_file()
