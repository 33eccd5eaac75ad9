"""Whether runs were made by the same code from the same files, as they must be to share a mean."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import PureWindowsPath
from typing import Any

from cosim.base.errors import InputError
from cosim.results.result import Result

Plugins = Sequence[Mapping[str, Any]]  # as in a manifest

_SIMULATORS = ("vanet-cosim", "eclipse-sumo", "ns-3")
_MOST_NAMED = 5


def check_pooled(variants: Sequence[Sequence[Result]]) -> list[str]:
    """Refuse a variant whose runs differ in more than their seed, and return the notes on what else may differ.

    Two variants may have other plug-ins, but not other code under one name: their difference would be put down to
    their settings.
    """
    for runs in variants:
        for first, other in pairwise(runs):
            before, after = first.manifest, other.manifest
            upgrades = version_changes(versions_of(before), versions_of(after))
            _refuse(first, other, [*upgrades, *_input_changes(before, after)])
            _refuse(first, other, [*_absences(first, other), *_absences(other, first)])
    every = [run for runs in variants for run in runs]
    for first, other, earlier, later in _namesakes(every):
        _refuse(first, other, list(_changes(earlier, later)))
    return notes(every)


def notes(runs: Sequence[Result]) -> list[str]:
    """What differs between runs that stand side by side, and what cannot be known."""
    manifests = [run.manifest for run in runs]
    versions = [versions_of(manifest) for manifest in manifests]
    found = [
        f"The runs had different versions of {name}: {_named(numbers)}."
        for name, numbers in _unsteady(versions).items()
    ]
    for _, _, earlier, later in _namesakes(runs):
        found += [f"Between these runs, {change}." for change in _changes(earlier, later)]
        if doubts := _differing(earlier.get("constants", {}), later.get("constants", {}), shared=True):
            found.append(f"The runs of {_title(later)} differ in {_named(doubts)}, which may have changed its results.")
    if files := _unsteady([_inputs(manifest) for manifest in manifests]):
        found.append(f"These input files changed between the runs: {', '.join(files)}.")
    if len(runs) > 1 and any("plugins" not in manifest for manifest in manifests):
        found.append(
            "Runs of an earlier release do not record the code that made them. Whether the simulator, the plug-ins"
            " and ns-3 were the same in all these runs cannot be known."
        )
    if len(runs) > 1 and any(not plugin["sha256"] for each in manifests for plugin in each.get("plugins", ())):
        found.append(
            "Whether these runs had the same ns-3 and script cannot be known. Only a program from `cosim ns3 build`"
            " says what it was built from."
        )
    return list(dict.fromkeys(found))


def with_copies_alike(runs: Sequence[Result]) -> list[Result]:
    """The runs, with one path in their settings for all copies of the same traffic, and of the same device profile."""
    firsts: dict[tuple[str, ...], str] = {}
    found = []
    for run in runs:
        inputs, settings = run.manifest.get("inputs", {}), dict(run.manifest["settings"])
        traffic = sorted(digest for file, digest in inputs.items() if not file.lower().endswith(".toml"))
        for section, key in (("traffic", "source"), ("device", "profile"), ("device", "rsu_profile")):
            if (path := settings[section].get(key)) in inputs:
                content = (inputs[path], *traffic) if section == "traffic" else (inputs[path],)
                settings[section] = settings[section] | {key: firsts.setdefault(content, path)}
        found.append(replace(run, manifest=run.manifest | {"settings": settings}))
    return found


def source_changes(before: Plugins, after: Plugins) -> Iterator[str]:
    """How the files of the plug-ins that both lists have differ. A sweep's runs must have those of its plan."""
    earlier = {_title(plugin): plugin for plugin in before}
    for plugin in after:
        if twin := earlier.get(_title(plugin)):
            yield from _changes({**twin, "definitions": {}}, {**plugin, "definitions": {}})


def version_changes(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[str]:
    """How the versions of the simulators that both name differ."""
    for name in _differing(before, after, shared=True):
        if name in _SIMULATORS:
            yield f"the version of {name} was {before[name]}, and then {after[name]}"


def _refuse(first: Result, other: Result, changes: Sequence[str]) -> None:
    if changes:
        raise InputError(
            f"{first.folder} and {other.folder} cannot be pooled: {'; '.join(changes)}. Run one again, or leave it out"
        )


def _namesakes(runs: Sequence[Result]) -> Iterator[tuple[Result, Result, Mapping[str, Any], Mapping[str, Any]]]:
    """Each plug-in's first run with each later one that records it otherwise, and their two records."""
    firsts: dict[str, tuple[Result, Mapping[str, Any]]] = {}
    for run in runs:
        for plugin in run.manifest.get("plugins", ()):
            first, record = firsts.setdefault(_title(plugin), (run, plugin))
            if record != plugin:
                yield first, run, record, plugin


def _title(plugin: Mapping[str, Any]) -> str:
    return f"the {plugin['role']} {plugin['name']}"


def _named(names: Sequence[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def _differing(before: Mapping[str, Any], after: Mapping[str, Any], shared: bool = False) -> list[str]:
    names = before.keys() & after.keys() if shared else before.keys() | after.keys()
    return sorted(name for name in names if before.get(name) != after.get(name))


def _unsteady(tables: Sequence[Mapping[str, str]]) -> dict[str, list[str]]:
    """The names that have more than one value, with those."""
    values: dict[str, set[str]] = {}
    for table in tables:
        for name, value in table.items():
            values.setdefault(name, set()).add(value)
    return {name: sorted(seen) for name, seen in values.items() if len(seen) > 1}


def _changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[str]:
    title = _title(after)
    if files := _differing(before["files"], after["files"]):
        yield f"{title} differs in {_named(files)}"
    elif names := _differing(before.get("definitions", {}), after.get("definitions", {})):
        yield f"{title} differs in {_named(names)}" + (f" (in {after['script']})" if after.get("script") else "")
    for key in ("version", "entry_point"):
        if before.get(key) != after.get(key):
            yield f"the {key.replace('_', ' ')} of {title} was {before.get(key)}, and then {after.get(key)}"
    used, now = before["libraries"], after["libraries"]
    for name in _differing(used, now):
        yield f"{title} used {name} {used.get(name, 'not at all')}, and then {now.get(name, 'not at all')}"


def _absences(having: Result, lacking: Result) -> list[str]:
    wanted, present = (set(map(_title, run.manifest.get("plugins", ()))) for run in (having, lacking))
    return [f"only {having.folder.name} had {title}" for title in sorted(wanted - present)]


def _simulator(manifest: Mapping[str, Any]) -> str:
    """What tells one vanet-cosim from another. The first two releases have the same number, and no digest."""
    version = manifest.get("versions", {}).get("vanet-cosim")
    if digest := manifest.get("simulator_sha256"):
        return f"{version}+{digest[:12]}"
    return f"{version} (release {'ce0c7d4' if 'cryptography' in manifest else 'ff6c533'})"


def versions_of(manifest: Mapping[str, Any]) -> dict[str, str]:
    return {**manifest.get("versions", {}), "vanet-cosim": _simulator(manifest)}


def _profiles(manifest: Mapping[str, Any]) -> list[str]:
    device = manifest["settings"]["device"]
    return list(filter(None, (device["profile"], device.get("rsu_profile"))))


def _inputs(manifest: Mapping[str, Any]) -> dict[str, str]:
    """The digest of each file. A shipped profile goes by its name, as its folder is that of the installation."""
    titles: dict[tuple[str, ...], str] = {}
    for name in (profile.strip().lower() for profile in _profiles(manifest)):
        titles["cosim", "device", "profiles", f"{name}.toml"] = f"the device profile {name}"
    inputs = manifest.get("inputs", {})
    return {titles.get(PureWindowsPath(file).parts[-4:], file): digest for file, digest in inputs.items()}


def _input_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[str]:
    """The scenario file does not count: all that it says is in the settings, where its seed may differ."""
    profiles = set(map(PureWindowsPath, _profiles(after)))
    for file in _differing(_inputs(before), _inputs(after), shared=True):
        if PureWindowsPath(file) in profiles or not file.lower().endswith(".toml"):
            yield f"{file} has changed"
