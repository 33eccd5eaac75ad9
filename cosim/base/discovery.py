"""Finding plug-ins. The built-in ones register as those of any other package do, by entry point."""

import difflib
from collections.abc import Iterable
from functools import cache
from importlib.metadata import EntryPoint, EntryPoints, entry_points
from typing import Any

from cosim.base import modules  # noqa: F401  It has to see the plug-ins being imported.
from cosim.base.errors import InputError

PROTOCOLS = "cosim.protocols"
ATTACKERS = "cosim.attackers"
DETECTORS = "cosim.detectors"
STRATEGIES = "cosim.strategies"
RING_SIGNATURES = "cosim.ring_signatures"
GROUPS = (PROTOCOLS, ATTACKERS, DETECTORS, STRATEGIES)  # whose plug-ins may bring settings


@cache
def _all_entries() -> EntryPoints:
    return EntryPoints(entry for group in GROUPS for entry in entry_points(group=group))


def _is_built_in(entry: EntryPoint) -> bool:
    return entry.module.startswith("cosim.")


def entries(group: str) -> list[EntryPoint]:
    """The built-in ones come first."""
    return sorted(_all_entries().select(group=group), key=lambda entry: (not _is_built_in(entry), entry.name))


def names(group: str) -> list[str]:
    return list(dict.fromkeys(entry.name.lower() for entry in entries(group)))


def load(group: str, name: str) -> Any:
    """The class that is registered under a name from `names`."""
    found = {entry.value: entry for entry in entries(group) if entry.name.lower() == name}
    if len(found) > 1:
        raise InputError(f"two packages register {name} under {group}: {' and '.join(found)}; uninstall one")
    (entry,) = found.values()
    try:
        return entry.load()
    except Exception as error:
        raise InputError(
            f"the plug-in {name} ({entry.value}) does not load: {type(error).__name__}: {error}"
        ) from error


@cache
def installed(group: str) -> dict[str, Any]:
    """The classes that load. A broken one of another package fails only the runs that name it."""
    classes = {}
    for name in names(group):
        try:
            classes[name] = load(group, name)
        except InputError:
            if all(_is_built_in(entry) for entry in entries(group) if entry.name.lower() == name):
                raise
    return classes


def entry_of(group: str, kind: type) -> EntryPoint | None:
    """Under which another package registers a class, if any does."""
    for entry in entries(group):
        loaded = None if _is_built_in(entry) else installed(group).get(entry.name.lower())
        if loaded and kind in (loaded, entry.load()):  # they differ after a reload
            return entry
    return None


def read_by(plugin: object) -> list[str]:
    """The sections of the settings, and the single keys, that a plug-in declares as its own."""
    return [*getattr(plugin, "sections", ()), *getattr(plugin, "extra_keys", ())]


def tables(attribute: str, groups: Iterable[str], taken: Iterable[str]) -> dict[str, Any]:
    """The tables that plug-ins add to a TOML file, with their types. Two may share one, but not clash."""
    types: dict[str, Any] = dict.fromkeys(taken)
    for group in groups:
        for name, plugin in installed(group).items():
            for table, kind in getattr(plugin, attribute, {}).items():
                if types.setdefault(table, kind) != kind:
                    raise InputError(f"the plug-in {name} declares the table [{table}], which is taken")
    return {table: kind for table, kind in types.items() if kind is not None}


def one_of(name: str, known: Iterable[str]) -> str:
    """The name, or a ValueError that lists the choices."""
    known = list(known)
    if name not in known:
        nearest = difflib.get_close_matches(name, known, n=1)
        raise ValueError(f"should be one of {', '.join(known)}" + (f"; did you mean {nearest[0]}?" if nearest else ""))
    return name
