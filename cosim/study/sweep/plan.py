"""From what is asked for to a list of runs, each of which has been checked."""

import functools
import hashlib
import json
import math
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any

from cosim.base import discovery, limits, modules
from cosim.base.errors import InputError
from cosim.base.files import sha256
from cosim.device.profile import profile_paths
from cosim.engine.manifest import ns3_version
from cosim.engine.provenance import Plugin, chosen_from_files, notes_on_unchosen, plugins_of
from cosim.engine.setup import check, setup_for
from cosim.results.schemas import FORMAT
from cosim.results.sweep_folder import CASE, label, run_folder, variants
from cosim.settings import Settings
from cosim.settings.scenario import Scenario
from cosim.study.sweep import values
from cosim.study.sweep.cases import CaseSource, read_cases
from cosim.traffic import open_traffic

Tables = dict[str, dict[str, Any]]  # settings by section, fit for JSON


@dataclass(frozen=True)
class PlannedRun:
    """One variant of a sweep with one seed, before it runs."""

    scenario: str
    label: str
    folder: str
    variant: Settings
    seed: int
    inputs: dict[str, str]  # the SHA-256 of each file that it reads
    code: dict[str, Any]  # the `versions` and `plugins` that it must have, and the sweep's `chosen` classes from files

    def settings(self, workers: int) -> Tables:
        """With this many crypto workers, unless the user chose a number."""
        tables = _tables(self.variant)
        tables["run"]["seed"] = self.seed
        tables["workers"]["count"] = self.variant.workers.count or workers
        return tables


@dataclass(frozen=True)
class Plan:
    """All the runs of a sweep."""

    document: dict[str, Any]  # sweep.json
    runs: list[PlannedRun]
    files: tuple[Path, ...]  # of `--plugin`. No stored file names them, so none can cause code to be run
    sources: set[Path]  # those, and the files that they import or read
    notes: list[str]


@functools.cache
def versions() -> dict[str, str]:
    """Runs that differ in these cannot share a table."""
    return {"vanet-cosim": modules.simulator_version(), "eclipse-sumo": version("eclipse-sumo")}


def make_plan(
    scenario: Scenario, vary: Mapping[str, Iterable[Any]], runs: int, cases: CaseSource | None = None
) -> Plan:
    named = {} if cases is None else read_cases(cases)
    varied = {CASE: list(named)} if named else {}
    varied |= {key: values.texts(key, listed) for key, listed in vary.items()}
    for name, case in named.items():
        if twice := case.keys() & vary.keys():
            raise InputError(f"{min(twice)} is both varied and set by the case {name}")
    seeds = _seeds(scenario, runs, math.prod(map(len, varied.values())))
    # A report for each run would take longer than a short run itself.
    base = scenario if "report" in scenario.values.get("output", {}) else scenario.set({"output.report": False})
    distinct: dict[Settings, dict[str, str]] = {}
    for variant in variants(varied):
        settings = _checked(base, variant, named)
        if twin := distinct.get(settings):
            key = next((key for key in variant if variant[key] != twin[key]), None)
            if key == CASE:
                raise InputError(f"the cases {twin[CASE]} and {variant[CASE]} have the same settings")
            key = key or next(key for key in variant if varied[key].count(variant[key]) > 1)
            raise InputError(f"{key} has the same value twice: {twin[key]} and {variant[key]}")
        distinct[settings] = variant
    _check_declared(vary, {settings.security.scheme for settings in distinct})

    sources = dict.fromkeys(settings.traffic.source for settings in distinct)
    traffic = {source: _traffic_inputs([s for s in distinct if s.traffic.source == source]) for source in sources}
    planned = []
    digest = hashlib.sha256()
    recorded: dict[Plugin, dict[str, Any]] = {}
    chosen = sorted({key for settings in distinct for key in chosen_from_files(setup_for(settings))})
    for number, (settings, variant) in enumerate(distinct.items(), 1):
        profiles = profile_paths(settings.device).values()
        read = {str(file): sha256(file) for file in profiles} | traffic[settings.traffic.source]
        digest.update(json.dumps(_tables(settings) | {"workers": None}, sort_keys=True).encode())
        code = _code(settings, recorded) | {"chosen": chosen}
        for seed in seeds:
            name = label(variant | {"seed": seed})
            planned.append(PlannedRun(scenario.name, name, run_folder(number, seed), settings, seed, read, code))
    document = {
        "format": FORMAT,
        "scenario": scenario.name,
        "varied": varied,
        "cases": named,
        "seeds": seeds,
        "settings": _tables(scenario.settings),
        # The settings above do not tell a default from a value that was set, which a varied preset does.
        "variants_sha256": digest.hexdigest(),
        "inputs": {file: found for run in planned for file, found in run.inputs.items()},
        "versions": versions() | _ns3_versions(planned),
        "plugins": list(recorded.values()),
    }
    given = discovery.given()
    behind = modules.sources_of({entry.module for entry in given.entries}, on_disk=True).paths
    return Plan(document, planned, given.files, {*given.files, *behind}, notes_on_unchosen(chosen))


def _code(settings: Settings, recorded: dict[Plugin, dict[str, Any]]) -> dict[str, Any]:
    """Runs are made in new processes, so the plug-ins count as their files are now, not as this one imported them."""
    plugins = plugins_of(setup_for(settings))
    recorded |= {plugin: plugin.record(on_disk=True)[0] for plugin in plugins if plugin not in recorded}
    return {"versions": versions() | ns3_version(settings), "plugins": [recorded[plugin] for plugin in plugins]}


def _ns3_versions(runs: list[PlannedRun]) -> dict[str, str]:
    """A sweep may vary `radio.ns3_prefix`."""
    used = dict.fromkeys(run.code["versions"]["ns-3"] for run in runs if "ns-3" in run.code["versions"])
    return {"ns-3": " and ".join(used)} if used else {}


def _check_declared(varied: Iterable[str], schemes: set[str]) -> None:
    for key in varied:
        if key.startswith("schemes.") and (name := key.split(".")[1].lower()) not in schemes:
            raise InputError(f"{key} is varied, but no run has that scheme; set security.scheme={name}")


def _tables(settings: Settings) -> Tables:
    return settings.model_dump(mode="json", warnings=False)


def _seeds(scenario: Scenario, runs: int, variant_count: int) -> list[int]:
    if not isinstance(runs, int) or runs < 1:
        raise InputError(f"--runs must be a whole number from 1, not {runs!r}")
    if runs * variant_count > limits.SWEEP_RUNS:
        raise InputError(
            f"{variant_count:,} variants of {runs:,} runs each are more than the limit of {limits.SWEEP_RUNS:,} runs"
        )
    first = scenario.settings.run.seed
    scenario.set({"run.seed": first + runs - 1})  # refuses a last seed that is out of range
    return list(range(first, first + runs))


def _checked(base: Scenario, variant: dict[str, str], cases: Mapping[str, dict[str, str]]) -> Settings:
    changes = dict(variant)
    if cases:
        changes |= cases[changes.pop(CASE)]
    try:
        settings = base.set(changes).settings
        for key, address in {
            "workers.listen": settings.workers.listen,
            "radio.ns3_listen": settings.radio.ns3_listen,
        }.items():
            if address:
                raise InputError(f"{key} serves one run, not a sweep; --scheduler takes a sweep to other hosts")
        check(setup_for(settings))
    except InputError as error:
        raise InputError(f"with {label(variant)}: {error}" if variant else str(error)) from None
    return settings


def _traffic_inputs(sharing: list[Settings]) -> dict[str, str]:
    """Open the traffic that these variants share, and return its files.

    Loading a city takes long, so only the variants that are likeliest to be refused are tried.
    """
    extremes = (
        min(sharing, key=lambda settings: settings.traffic.scale),
        max(sharing, key=lambda settings: settings.traffic.scale),
        min(sharing, key=lambda settings: settings.run.begin_s or 0),
        max(sharing, key=lambda settings: settings.run.begin_s or 0),
    )
    layouts = {settings.traffic.columns: settings for settings in sharing}
    for settings in dict.fromkeys((*extremes, *(layouts.values() if len(layouts) > 1 else ()))):
        with tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True) as work:
            traffic = open_traffic(settings, 0, Path(work))
            traffic.close(complete=False)
    return {str(file): digest for file, digest in traffic.inputs.items()}
