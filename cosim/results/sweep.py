"""A stored sweep, as users hold it."""

import itertools
import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from cosim.base.errors import InputError
from cosim.results.reading import read_json
from cosim.results.sweep_folder import PLAN_FILE, StoredSweep, outcome, run_folder, variants


@dataclass(frozen=True)
class Sweep(StoredSweep):
    """One sweep's folder.

    `varied` has each key's values as they were typed, and `settings` those of the scenario before any is varied.
    `cases` has each named case's settings; their names are then the values of the varied key `case`.
    A row has the varied keys, `seed`, `folder`, `status`, `error` and `notes`, and the summary's scalars if the run is
    complete. Its status is `complete`, `failed`, or `pending` if a stopped sweep has still to run it.
    """

    def table(
        self,
        metrics: str | Sequence[str] = (),
        format: str = "csv",
        *,
        against: str | None = None,
        labels: Mapping[str, str] | None = None,
        columns: str | None = None,
        compare: str = "difference",
    ) -> str:
        """What `cosim table` prints: means and paired differences, with 95% intervals, as csv, latex or markdown.

        `against` is the baseline, as KEY=VALUE, and `compare` may be "ratio". `columns` is a key whose values get a
        column each. The notes, such as that the seeds are too few, come as warnings.
        """
        from cosim.results.report.means import typeset
        from cosim.results.report.variants import study_of

        notes: list[str] = []
        names = [metrics] if isinstance(metrics, str) else list(metrics)
        table = typeset(study_of(self), names, format, against, labels, notes.append, columns, compare)
        for note in notes:
            warnings.warn(note, stacklevel=2)
        return table


def open_sweep(folder: str | os.PathLike[str]) -> Sweep:
    """Open the folder of a sweep, finished or not."""
    path = Path(folder).absolute()
    plan = read_json(path / PLAN_FILE)
    try:
        rows = []
        for (number, variant), seed in itertools.product(enumerate(variants(plan["varied"]), 1), plan["seeds"]):
            name = run_folder(number, seed)
            rows.append({**variant, "seed": seed, "folder": name, **outcome(path / name)})
        return Sweep(
            path, plan["scenario"], plan["varied"], plan["seeds"], plan["settings"], rows, plan.get("cases", {})
        )
    except (KeyError, TypeError, AttributeError, ValueError) as error:
        raise InputError(f"{path / PLAN_FILE} is damaged: {error!r}") from None
