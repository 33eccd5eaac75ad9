"""`cosim report` and `cosim table`: what some folders call for, and where it goes."""

import itertools
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from cosim.base.errors import InputError
from cosim.results import report
from cosim.results.report.variants import Study, study_of, study_of_runs, unfinished
from cosim.results.result import open_result
from cosim.results.sweep import Sweep, open_sweep
from cosim.results.sweep_folder import CASE, is_sweep


def report_on(folders: list[Path], out: Path | None, labels: Mapping[str, str] | None = None) -> Path:
    """Without `out`, one folder's own report is written again, and a comparison gets a new name in this folder."""
    if out and out.exists():
        raise InputError(f"{out} exists; choose another name")
    if out and not out.parent.is_dir():
        raise InputError(f"no such folder: {out.parent}")
    if len(folders) == 1 and is_sweep(folders[0]):
        return report.write_sweep_report(open_sweep(folders[0]), out or folders[0] / "report.html", labels)
    names = (Path(f"comparison-{number}.html") for number in itertools.count(1))
    file = out or next(name for name in names if not name.exists())
    if sweeps := [open_sweep(folder) for folder in folders if is_sweep(folder)]:
        study = study_in(folders)
        return report.write_sweep_report(_joined(sweeps, study), file, labels, study)
    results = [open_result(folder) for folder in folders]
    if len(results) == 1 and not out:
        return report.write_run_report(results[0], labels)
    return report.write_comparison(results, file, labels)


def study_in(folders: list[Path]) -> Study:
    """All the runs, pooled by their settings, as when a second sweep adds seeds. Sweeps keep their cases and keys."""
    if len(folders) == 1 and is_sweep(folders[0]):
        return study_of(open_sweep(folders[0]))
    runs = []
    swept = {}
    warnings = []
    for folder in folders:
        if is_sweep(folder):
            sweep = open_sweep(folder)
            for row in sweep.rows:
                if row["status"] == "complete":
                    runs.append(sweep.folder / row["folder"])
                    swept[runs[-1]] = {key: row[key] for key in sweep.varied}
            warnings += [f"{folder}: {warning}" for warning in unfinished(sweep)]
        else:
            runs.append(folder)
    study = study_of_runs([open_result(run) for run in runs], swept)
    return replace(study, warnings=[*warnings, *study.warnings])


def _joined(sweeps: list[Sweep], study: Study) -> Sweep:
    """The one sweep that would have made the study's runs."""
    rows = [variant.values | row | {"status": "complete"} for variant in study.variants for row in variant.rows]
    if not rows:
        raise InputError("no run is complete, so there is nothing to report")
    cases = {name: case for sweep in reversed(sweeps) for name, case in sweep.cases.items()}
    named = {name: cases[name] for name in study.varied.get(CASE, ()) if name in cases}
    seeds = sorted({seed for variant in study.variants for seed in variant.seeds})
    return replace(sweeps[0], varied=study.varied, seeds=seeds, rows=rows, cases=named)
