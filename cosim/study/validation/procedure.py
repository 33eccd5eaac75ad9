"""Run every comparison, and store the table and the pictures."""

import os
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError
from cosim.engine.run import run
from cosim.radio.ns3 import problem as ns3_problem
from cosim.results import folder
from cosim.results.result import Result
from cosim.results.spreadsheet import write_csv
from cosim.settings.radio import NOT_ON_NS3
from cosim.settings.scenario import Scenario, load
from cosim.study.validation import against_ns3, cams, drive_past, published, references, sidelink
from cosim.study.validation.comparison import Check, Comparison, check_curves, delivery, draw
from cosim.study.validation.field import Beside

_MOST_RUNS = 100


def validate(
    out: str | os.PathLike[str],
    reference: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None = None,
    scenarios: Sequence[Scenario | str | os.PathLike[str]] = ("highway",),
    *,
    ns3: bool | None = None,
    begin_s: float | None = None,
    duration_s: float = 3,
    runs: int = 3,
    progress: Callable[[str], None] = lambda _message: None,
) -> list[Check | Beside]:
    """Compare the model with the CSV files or folders `reference`, and 802.11p with ns-3 on each scenario.

    `ns3` is true by default, unless all references are measurements from the field. Each case is run `runs` times, with
    seeds from 1, for `duration_s`. `begin_s` is for scenarios that set no beginning. The new or empty folder `out` gets
    the tables, the pictures, and each run's results.
    """
    if not 1 <= runs <= _MOST_RUNS:
        raise InputError(f"the number of runs must be 1 to {_MOST_RUNS}")
    given = references.paths(reference)
    of_drives = [file for file in given if references.has_column(file, "site")]
    of_cams = [file for file in given if references.has_column(file, "maker")]
    of_curves = [file for file in given if file not in of_drives + of_cams]
    if ns3 is None:
        ns3 = bool(of_curves or not given)
    if not (of_curves or of_drives or (scenarios and (ns3 or of_cams))):
        raise InputError("there is nothing to compare: name a reference, or a scenario to run on ns-3")
    curves = {setup: curve for file in of_curves for setup, curve in published.read_curves(file).items()}
    losses = {setup: causes for file in of_curves for setup, causes in sidelink.read_losses(file).items()}
    drives, real_cams = drive_past.read(of_drives), cams.read(of_cams)
    named = [_named(source, begin_s) for source in scenarios if ns3 or of_cams]
    traffics = [(name, _for_ns3(scenario, duration_s)) for name, scenario in named if ns3]
    deployed = [(name, cams.deployed(scenario, duration_s)) for name, scenario in named if of_cams]
    cases = [
        (f"{name}, {label}", scenario.set(keys))
        for name, scenario in traffics
        for label, keys in against_ns3.LOADS.items()
    ]
    exchanges = [(f"{name}, unicast", against_ns3.with_exchange(scenario)) for name, scenario in traffics]
    path = Path(out).absolute()

    def run_seeds(name: str, case: str, scenario: Scenario) -> list[Result]:
        results = []
        for seed in range(1, runs + 1):
            progress(f"{case}: {scenario.settings.radio.model}, seed {seed}")
            seeded = scenario.set({"run.seed": seed, "output.report": False})
            results.append(run(seeded, path / "runs" / f"{name}-seed-{seed}"))
        return results

    def repeat(name: str, case: str, scenario: Scenario) -> list[dict[str, Any]]:
        return [result.summary for result in run_seeds(name, case, scenario)]

    def on_both(name: str, case: str, scenario: Scenario) -> list[list[dict[str, Any]]]:
        return [repeat(f"{name}-{model}", case, scenario.set({"radio.model": model})) for model in ("builtin", "ns3")]

    with_published: list[Comparison] = []
    on_sidelink: list[Comparison] = []
    by_cause: list[Comparison] = []
    with tempfile.TemporaryDirectory(prefix="cosim-") as work:
        roads = [
            published.scenario(setup, curve, duration_s, Path(work) / f"road-{number}.xml")
            for number, (setup, curve) in enumerate(curves.items(), 1)
        ]
        folder.claim(path)
        folder.release(path)
        for road, (setup, curve) in zip(roads, curves.items(), strict=True):
            ours = delivery(repeat(road.name, str(setup), road))
            limit = sidelink.CURVE_LIMIT if setup.subchannels else published.LIMIT
            check = check_curves(str(setup), "published", ours, curve, limit)
            (on_sidelink if setup.subchannels else with_published).append(Comparison(ours, curve, [check]))
            if setup in losses:
                progress(f"{setup}: the causes of loss")
                by_cause += sidelink.compare_losses(setup, road.settings, runs, losses[setup])
    with_ns3 = [
        against_ns3.compare(case, *on_both(f"case-{number}", case, scenario))
        for number, (case, scenario) in enumerate(cases, 1)
    ]
    unicast: list[Check] = []
    for number, (case, scenario) in enumerate(exchanges, 1):
        unicast += (found := against_ns3.compare_unicast(case, *on_both(f"unicast-{number}", case, scenario)))
        if not found:
            progress(f"{case}: not compared, with under {against_ns3.FEWEST_RETRIES} retries; measure for longer")

    pictures = {"published": with_published, "sidelink": on_sidelink, "sidelink-losses": by_cause, "ns3": with_ns3}
    for name, comparisons in pictures.items():
        if comparisons:
            draw(
                comparisons,
                path / f"validation-{name}.png",
                max(map(len, losses.values())) if comparisons is by_cause else 2,
            )
    checks = [check for comparisons in pictures.values() for comparison in comparisons for check in comparison.checks]
    checks += unicast
    if on_sidelink:
        checks.append(sidelink.check_mean([comparison.checks[0] for comparison in on_sidelink]))
    beside = drive_past.compare(drives, runs, path / "validation-field-delivery.png", progress) if drives else []
    if deployed:
        names = [name for name, _ in deployed]
        ours_by_case = {}
        for number, (name, scenario) in enumerate(deployed, 1):
            case = name if names.count(name) == 1 else f"{name} ({number})"
            ours_by_case[case] = cams.samples(case, run_seeds(f"cams-{number}", f"{case}, CAMs", scenario))
        beside += cams.compare(ours_by_case, real_cams, path / "validation-field-cams.png")
    _write(path / "validation.csv", checks, "passed")
    _write(path / "validation-field.csv", beside, "outside_by")
    return [*checks, *beside]


def _write(path: Path, rows: Sequence[Check | Beside], verdict: str) -> None:
    if table := [asdict(row) | {verdict: getattr(row, verdict)} for row in rows]:
        write_csv(path, list(table[0]), table)


def _named(source: Scenario | str | os.PathLike[str], begin_s: float | None) -> tuple[str, Scenario]:
    """A scenario's name in the table, and the scenario with the settings that all its cases share."""
    scenario = source if isinstance(source, Scenario) else load(source)
    common: dict[str, Any] = {"security.execution": "modelled"}
    if begin_s is not None and scenario.settings.run.begin_s is None:
        common["run.begin_s"] = begin_s
    name = scenario.name
    if scenario.file is None and (traffic := scenario.settings.traffic.file):
        name = f"{traffic.parent.name}/{name}"  # SUMO configurations tend to be called run or osm
    return name, scenario.set(common)


def _for_ns3(scenario: Scenario, duration_s: float) -> Scenario:
    if scenario.settings.radio.model == "lte-v2x":
        raise InputError(f"{scenario.name} uses the sidelink, and ns-3 is compared with 802.11p only")
    if problem := ns3_problem(scenario.settings.radio):
        raise InputError(problem)
    # A preset's own airtime, shadows or antennas would hold for the built-in radio alone.
    alike = {f"radio.{key}": value for key, value in {"airtime": "ofdm", **NOT_ON_NS3}.items()}
    return scenario.set({"run.duration_s": duration_s, **alike})
