"""The files of `--plugin`: importing them and the modules beside them, and finding the plug-ins that they define.

Their folders come last in the search for a module, so a file called `json.py` hides nothing. No bytecode is written,
since the folder may be a scenario's.
"""

import importlib.util
import inspect
import os
import re
import sys
import threading
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

from cosim.base import discovery, modules
from cosim.base.discovery import FileEntry
from cosim.base.errors import InputError
from cosim.base.files import sha256

Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]

# The base classes go by name, since they lie above this package. Each has its group, and the method to define.
_BASES = {
    "cosim.plugins.protocol.Protocol": (discovery.PROTOCOLS, "costs"),
    "cosim.plugins.attacker.Attacker": (discovery.ATTACKERS, None),
    "cosim.plugins.detector.Detector": (discovery.DETECTORS, "judge"),
    "cosim.plugins.strategy.Strategy": (discovery.STRATEGIES, "is_due"),
}
_SIGNATURE_METHODS = ("size", "sign", "verify", "decode", "check")
_RESERVED = ("none", "cyh")  # values that stand for no entry point

_one_thread = threading.RLock()  # a process has one table of modules
# The modules of the last import, by the digests of their sources. So a file runs once, until it is edited.
_kept: dict[str, dict[str, ModuleType]] = {}


@contextmanager
def using(files: Files | None, chosen: Iterable[str] = ()) -> Iterator[None]:
    """Let the classes in these files, as they are now, count as installed."""
    if not (paths := _checked(files or ())):
        yield
        return
    with _one_thread:
        before = discovery.given()
        if set(paths) <= set(before.files):
            yield
            return
        paths = tuple(dict.fromkeys((*before.files, *paths)))
        with _imported(paths) as found:
            classes = tuple(entry for file, module in found.items() for entry in _entries_in(file, module))
            _check_names(classes)
            discovery.give(discovery.Given(paths, classes, frozenset(chosen)))
            try:
                yield
            finally:
                discovery.give(before)


def _checked(files: Files) -> tuple[Path, ...]:
    """Each file once, by its real path."""
    paths = [Path(file).expanduser() for file in ([files] if isinstance(files, str | os.PathLike) else files)]
    for path in paths:
        if not path.exists():
            raise InputError(f"--plugin {path}: no such file")
        if not path.is_file() or path.resolve().suffix != ".py":
            raise InputError(f"--plugin {path}: should be a Python file, with a name that ends in .py")
    return tuple(dict.fromkeys(path.resolve() for path in paths))


# Finding the classes.


def _entries_in(file: Path, module: ModuleType) -> list[FileEntry]:
    """The plug-ins that a file defines: not those that it imports, and not the bases that its classes share."""
    own = [each for each in vars(module).values() if isinstance(each, type) and each.__module__ == module.__name__]
    found = []
    for kind in dict.fromkeys(own):
        group, is_whole = _group_of(kind)
        is_base = not is_whole and any(kind in other.__mro__[1:] for other in own)
        if group and not (is_base or inspect.isabstract(kind) or kind.__name__.startswith("_")):
            name = vars(kind).get("name")  # not one that it inherits
            found.append(FileEntry(group, (name if isinstance(name, str) else kind.__name__).lower(), file, kind))
    if not found:
        raise InputError(
            f"--plugin {file} defines no plug-in. It needs a subclass of Protocol, Attacker, Detector or Strategy from "
            f"cosim.plugins, or a ring signature, which is a class with the methods {', '.join(_SIGNATURE_METHODS)}. "
            "A class does not count if it is imported or abstract, or if its name starts with _"
        )
    return found


def _group_of(kind: type) -> tuple[str | None, bool]:
    """The group that a class belongs to, if any, and whether it defines what it has to."""
    for base in kind.__mro__:
        if known := _BASES.get(f"{base.__module__}.{base.__name__}"):
            group, method = known
            return group, method is None or getattr(kind, method) is not getattr(base, method)
    return discovery.RING_SIGNATURES if all(hasattr(kind, method) for method in _SIGNATURE_METHODS) else None, True


def _check_names(classes: Iterable[FileEntry]) -> None:
    firsts: dict[str, FileEntry] = {}
    for entry in classes:
        installed = (each.name.lower() for each in discovery.entries(entry.group) if not isinstance(each, FileEntry))
        first = firsts.setdefault(entry.key, entry)
        if not re.fullmatch(r"\w[\w.-]*", entry.name):
            raise discovery.misnamed(entry, "may hold only letters, digits, _, - and .")
        if first != entry:
            raise discovery.misnamed(entry, f"is also that of {first.kind.__name__} in {first.file}")
        if entry.name in (*_RESERVED, *installed):
            raise discovery.misnamed(entry, "is that of a shipped or installed plug-in")


# Importing.


class _Loader(SourceFileLoader):
    """Neither reads nor writes bytecode."""

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self.get_data(self.path), self.path)


class _Finder:
    """Stands before Python's own finder of files, and answers for what that would find in the files' folders."""

    def __init__(self, files: Sequence[Path]) -> None:
        self.found: set[str] = set()
        self._aliases = {_alias(file): file for file in files}
        self._folders = list(dict.fromkeys(str(file.parent) for file in files))
        for folder in self._folders:
            sys.path_importer_cache.pop(folder, None)  # its list of files may be old

    def find_spec(self, name: str, path: Sequence[str] | None = None, target: object = None) -> ModuleSpec | None:
        if name in self._aliases:
            spec = importlib.util.spec_from_file_location(name, self._aliases[name])
        elif path is None:
            spec = self._beside(name)
        else:
            spec = PathFinder.find_spec(name, path) if name.partition(".")[0] in self.found else None
        if spec:
            self.found.add(name)
            if isinstance(spec.loader, SourceFileLoader):
                spec.loader = _Loader(name, spec.loader.path)
        return spec

    def _beside(self, name: str) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, self._folders) and PathFinder.find_spec(name, [*sys.path, *self._folders])
        if not spec:
            return None
        places = spec.submodule_search_locations or [str(spec.origin)]
        return spec if any(str(Path(place).resolve().parent) in self._folders for place in places) else None


def _alias(file: Path) -> str:
    """A module's name for a file whose own name is taken, or is none. It is the same on every host."""
    return re.sub(r"\W", "_", f"plugin_{file.stem}_{sha256(file)[:8]}")


def _module_name(file: Path) -> str:
    """Its own if it can be, so that another of the files which imports it gets the same classes."""
    with suppress(ImportError, ValueError):
        spec = file.stem.isidentifier() and importlib.util.find_spec(file.stem)
        if spec and spec.origin and Path(spec.origin).resolve() == file:
            return file.stem
    return _alias(file)


@contextmanager
def _imported(files: Sequence[Path]) -> Iterator[dict[Path, ModuleType]]:
    """The files' modules, as the files are now. Afterwards, `import` finds none of them."""
    finder = _Finder(files)
    sys.meta_path.insert(sys.meta_path.index(PathFinder), finder)
    key = ""
    try:
        names = {file: _module_name(file) for file in files}
        sources = {file: modules.sources_of([name], on_disk=True) for file, name in names.items()}
        _check_namesakes(sources)
        key = repr(sources)
        if (kept := _kept.get(key, {})).keys().isdisjoint(sys.modules):
            sys.modules.update(kept)
            finder.found.update(kept)
        yield {file: _import(name, file, sources[file]) for file, name in names.items()}
    finally:
        sys.meta_path.remove(finder)
        _kept.clear()
        _kept[key] = {name: sys.modules.pop(name) for name in finder.found if name in sys.modules}


def _check_namesakes(sources: dict[Path, modules.Sources]) -> None:
    """Python has one module of each name, so one of two files would get the other's in silence."""
    for file, found in sources.items():
        for path, name in found.paths.items():
            own = file.parent / name
            is_anothers = any(path == other.parent / name for other in sources)
            if is_anothers and own.is_file() and sha256(own) != sha256(path):
                raise InputError(f"--plugin {file} needs {own}, but {path} has the same name; rename one of the two")


def _import(name: str, file: Path, sources: modules.Sources) -> ModuleType:
    try:
        return importlib.import_module(name)
    except (Exception, SystemExit) as error:
        places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        cause = str(error)
        if isinstance(error, SyntaxError) and error.filename:
            places.append((error.filename, error.lineno))
            cause = error.msg
        own = [f" ({path}, line {line})" for path, line in places if Path(path) in sources.paths]
        raise InputError(
            f"--plugin {file} does not load: {type(error).__name__}: {cause}{''.join(own[-1:])}"
        ) from error


def refuse_while_importing() -> None:
    """A file that starts a run as it is imported would start another in each worker, and in each run of a sweep."""
    if any(frame.f_code is _import.__code__ for frame, _ in traceback.walk_stack(None)):
        raise InputError('it starts a run as it is imported; put that under `if __name__ == "__main__":`')
