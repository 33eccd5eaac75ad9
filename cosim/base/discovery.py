"""Finding plug-ins: by entry point, as the built-in ones and those of any package register, and in `--plugin` files."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import EntryPoint, EntryPoints, entry_points
from pathlib import Path
from typing import Any, TypeVar

from cosim.base.errors import InputError

PROTOCOLS = "cosim.protocols"
ATTACKERS = "cosim.attackers"
DETECTORS = "cosim.detectors"
STRATEGIES = "cosim.strategies"
RING_SIGNATURES = "cosim.ring_signatures"
GROUPS = (PROTOCOLS, ATTACKERS, DETECTORS, STRATEGIES)  # whose plug-ins may bring settings

_Cached = TypeVar("_Cached")


@dataclass(frozen=True)
class FileEntry:
    """A class from a `--plugin` file. It is used as an entry point is."""

    group: str
    name: str
    file: Path
    kind: type
    dist = None

    @property
    def module(self) -> str:
        return self.kind.__module__

    @property
    def value(self) -> str:
        return f"{self.file.name}:{self.kind.__name__}"

    @property
    def key(self) -> str:
        """What it goes by in another process."""
        return f"{self.group} {self.name}"

    def load(self) -> type:
        return self.kind


Entry = EntryPoint | FileEntry


@dataclass(frozen=True)
class Given:
    """The `--plugin` files that are in use, and their classes."""

    files: tuple[Path, ...] = ()
    entries: tuple[FileEntry, ...] = ()
    chosen: frozenset[str] = frozenset()
    """In a run of a sweep, the `key` of each class that any of its runs chooses."""


_given = Given()
_caches: list[Any] = []


def given() -> Given:
    return _given


def follows_files(cached: _Cached) -> _Cached:
    """For a function under `functools.cache` whose result depends on the plug-ins: forget it as the files change."""
    _caches.append(cached)
    return cached


def give(files: Given) -> None:
    """For `plugin_files.using`, which also takes them back."""
    global _given
    _given = files
    for cached in _caches:
        cached.cache_clear()


def misnamed(entry: FileEntry, fault: str) -> InputError:
    return InputError(
        f"--plugin {entry.file}: the class {entry.kind.__name__} goes by the name {entry.name!r}, which {fault}. "
        'Give it another, with a line such as name = "my-own" in the class'
    )


@cache
def _all_entries() -> EntryPoints:
    return EntryPoints(entry for group in GROUPS for entry in entry_points(group=group))


def _is_built_in(entry: Entry) -> bool:
    return entry.module.startswith("cosim.")


def entries(group: str) -> list[Entry]:
    """The built-in ones come first, and those from files last."""
    found = _all_entries().select(group=group) if group in GROUPS else entry_points(group=group)
    registered = sorted(found, key=lambda entry: (not _is_built_in(entry), entry.name))
    return [*registered, *(entry for entry in _given.entries if entry.group == group)]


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


@follows_files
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


def entry_of(group: str, kind: type) -> Entry | None:
    """Under which another package registers a class, or a file gives it, if any does."""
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
        hint = f"; did you mean {nearest[0]}?" if nearest else "."
        raise ValueError(f"should be one of {', '.join(known)}{hint} A class in a file needs --plugin FILE.py")
    return name
