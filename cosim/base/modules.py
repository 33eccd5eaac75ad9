"""The source files behind a plug-in and behind the simulator, as this process runs them.

A notebook or a sweep outlives an edit, and goes on running what it imported. So a module's source is remembered once
it has been seen, and a file that was written after its import is not taken for the code that runs.
"""

import ast
import hashlib
import importlib.util
import json
import os
import re
import sys
import sysconfig
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path

from cosim.base import IMPORTED_NS, paths
from cosim.base.files import sha256

PROJECT = "vanet-cosim"

_PACKAGE = Path(__file__).resolve().parents[1]
# What changes no run's result, or is recorded by the runs that read it.
_NOT_SIMULATING = {
    f"cosim.{folder}" for folder in ("cli", "study", "results.report", "device.profiles", "sumo_configs", "bridges")
}
_RELATIVE_PATH = re.compile(r"[\w.-]{1,100}(/[\w.-]{1,100}){0,8}")
_IMPORTS_BY_NAME = re.compile(rb"\b(import_module|__import__|resolve_name)\(")
_LOOKS_BESIDE_ITSELF = re.compile(rb"\b(__file__|resources|get_data)\b")
_WRITES_FILES = re.compile(rb"""\b(write_text|write_bytes|to_csv|savetxt|touch)\(|\bopen\(.*["'][wax][bt+]*["']""")


class _ImportClock:
    """Stands among Python's finders only to note when each module is imported, or reloaded."""

    def __init__(self) -> None:
        self.imported_ns = dict.fromkeys(list(sys.modules), time.time_ns())

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        self.imported_ns[name] = time.time_ns()


_CLOCK = _ImportClock()
sys.meta_path.insert(0, _CLOCK)
_SEEN: dict[str, tuple[ModuleSpec, bytes | None]] = {}  # by module; a reload makes a new spec


@dataclass
class Sources:
    """Some modules with all that they import. Only `paths` depends on where the files lie."""

    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of each of the user's files, by a name such as `package/module.py`."""
    libraries: dict[str, str] = field(default_factory=dict)
    """The version of each published package that they import, other than those that the simulator needs itself."""
    outdated: list[str] = field(default_factory=list)
    """The files whose code in this process is not what they hold now."""
    paths: dict[Path, str] = field(default_factory=dict)
    """Where each of `files` lies on this host, with its name."""


def sources_of(modules: Iterable[str], on_disk: bool = False) -> Sources:
    """Follow the modules' imports, also those that have not run yet. `on_disk` gives what a new process would run."""
    found = Sources()
    unread = [spec for name in sorted(modules) for spec in _specs(name)]
    done = set()
    while unread:
        spec = unread.pop()
        if spec.name in done or not (file := _file_of(spec)):
            continue
        done.add(spec.name)
        if library := _library(spec):
            found.libraries |= {} if _normalised(library.name) in _required() else {library.name: library.version}
            continue
        name = "/".join([*spec.name.split(".")[: None if spec.submodule_search_locations else -1], file.name])
        name = name if file.suffix == ".py" else f"{spec.name} (compiled)"
        now = _read(file)
        source = now if on_disk else _as_imported(spec.name, file)
        found.files[name] = _digest(spec.name, source)
        found.paths[file] = name
        found.outdated += [name] * (source != now)
        if file.suffix == ".py":
            imported, data = _mentioned(spec, file, source or now or b"")
            unread += imported
            beside = {file.parent / each: (Path(name).parent / each).as_posix() for each in data}
            found.files = {each: sha256(path) for path, each in beside.items()} | found.files
            found.paths |= beside
    found.files = dict(sorted(found.files.items()))
    return found


def simulator_sha256() -> str:
    """Of the project's own code. Two installs from git can differ under one release number."""
    digests = {}
    # Each run and each worker does this, and `Path.rglob` would take three times as long.
    for folder, inside, names in os.walk(_PACKAGE):
        package = folder.removeprefix(str(_PACKAGE.parent)).strip(os.sep).replace(os.sep, ".")
        inside[:] = [name for name in inside if name != "__pycache__" and f"{package}.{name}" not in _NOT_SIMULATING]
        for name in (name for name in names if name.endswith((".py", ".toml")) and not name.startswith(".")):
            module = f"{package}.{name}".removesuffix(".py").removesuffix(".__init__")
            source = _as_imported(module, Path(folder, name))
            digests[module] = _digest(module, source and _with_plain_line_ends(source))
    return combined(digests | {"bridge": bridge_sha256()})


def bridge_sha256() -> str:
    """Of the C++ that joins ns-3 to the simulator."""
    folder = paths.shipped("bridges") / "ns3"
    sources = {file.name: file.read_bytes() for kind in ("*.h", "*.cc") for file in folder.glob(kind)}
    return combined({name: hashlib.sha256(_with_plain_line_ends(data)).hexdigest() for name, data in sources.items()})


def simulator_version() -> str:
    """The release with the start of that digest, as in 0.1.0+8c014843c7ad."""
    return f"{metadata.version(PROJECT)}+{simulator_sha256()[:12]}"


def combined(digests: Mapping[str, str]) -> str:
    """One SHA-256 for several by name. That of a single file stays what `sha256sum` prints."""
    if len(digests) == 1:
        return next(iter(digests.values()))
    return hashlib.sha256(json.dumps(digests, sort_keys=True).encode()).hexdigest()


def is_users(module: str) -> bool:
    """Whether an imported module is neither Python's, the simulator's, nor a published library's."""
    spec = getattr(sys.modules.get(module), "__spec__", None)
    if spec and spec.origin is None:  # a package that is only a folder
        return True
    return bool(spec and _file_of(spec) and not _library(spec))


def is_script(module: str) -> bool:
    """Whether a module cannot be imported from a file: a script, a notebook, or text that was run by `exec`."""
    return module == "__main__" or getattr(sys.modules.get(module), "__spec__", None) is None


def version_of(module: str) -> str | None:
    """That of the installed package which holds a module."""
    top = module.partition(".")[0]
    owners = _owners(top)
    version = metadata.version(owners[0]) if owners else getattr(sys.modules.get(top), "__version__", None)
    return version if isinstance(version, str) else None


def _with_plain_line_ends(source: bytes) -> bytes:
    """Git on Windows writes others into the same release."""
    return source.replace(b"\r\n", b"\n")


def _read(file: Path) -> bytes | None:
    with suppress(OSError):
        return file.read_bytes()
    return None


def _digest(module: str, source: bytes | None) -> str:
    """Code whose source is gone gets a digest that no other import of it shares."""
    unique = f"{module} {_CLOCK.imported_ns.get(module)} {IMPORTED_NS}".encode()
    return hashlib.sha256(unique if source is None else source).hexdigest()


def _as_imported(module: str, file: Path) -> bytes | None:
    """The source that a module was imported from, or would be now. None if it was overwritten before it was seen."""
    spec = getattr(sys.modules.get(module), "__spec__", None)
    if spec is None:
        return _read(file)
    if module not in _SEEN or _SEEN[module][0] is not spec:
        source = _read(file)
        if source is not None and _was_overwritten(spec, file, source):
            source = None
        _SEEN[module] = spec, source
    return _SEEN[module][1]


def _was_overwritten(spec: ModuleSpec, file: Path, source: bytes) -> bool:
    # A module that was loaded by its path has passed no finder, and is taken as it is when first seen.
    if file.stat().st_ctime_ns > _CLOCK.imported_ns.get(spec.name, time.time_ns()):
        return True
    if type(spec.loader) is not SourceFileLoader or spec.name.partition(".")[0] == "cosim":
        return False
    # Python takes its cached bytecode if an edit has kept the file's size and the second of its time.
    try:
        return spec.loader.get_code(spec.name) != spec.loader.source_to_code(source, str(file))
    except (SyntaxError, ValueError):
        return True


def _file_of(spec: ModuleSpec) -> Path | None:
    """None for the modules of Python and of the simulator, and for a package that is only a folder."""
    top = spec.name.partition(".")[0]
    if top in ("cosim", "__main__") or not (spec.has_location and spec.origin):
        return None
    file = Path(spec.origin)
    is_pythons = top in sys.stdlib_module_names and file.is_relative_to(Path(sysconfig.get_path("stdlib")).parent)
    return None if is_pythons else file


def _owners(top: str) -> list[str]:
    """The installed packages that hold a top-level module. A notebook may install more as it goes."""
    sites = [Path(folder) for folder in sys.path if str(folder).endswith("-packages")]
    return _all_owners(tuple(site.stat().st_mtime_ns for site in sites if site.is_dir())).get(top, [])


@lru_cache(maxsize=1)
def _all_owners(_changed_ns: tuple[int, ...]) -> Mapping[str, list[str]]:
    return metadata.packages_distributions()


def _normalised(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()


@cache
def _required() -> set[str]:
    needs = (need for need in metadata.requires(PROJECT) or () if "extra ==" not in need)
    return {_normalised(re.split(r"[^\w.-]", need)[0]) for need in needs}


def _library(spec: ModuleSpec) -> metadata.Distribution | None:
    """The package that holds a module, if it came from an index and has no plug-ins. Any other is the user's."""
    return _library_at(spec.name.partition(".")[0], Path(spec.origin or ""))


@cache
def _library_at(top: str, file: Path) -> metadata.Distribution | None:
    for owner in map(metadata.distribution, _owners(top)):
        is_inside = any(file.is_relative_to(str(owner.locate_file(name))) for name in (top, file.name))
        installer = owner.read_text("INSTALLER")
        # Conda's packages keep the record of the folder that they were built in.
        is_published = installer and (not owner.read_text("direct_url.json") or "conda" in installer)
        has_plugins = any(entry.group.startswith("cosim.") for entry in owner.entry_points)
        if is_inside and ((is_published and not has_plugins) or _normalised(owner.name) in _required()):
            return owner
    return None


def _specs(name: str, folders: Iterable[str] = ()) -> Iterator[ModuleSpec]:
    """A module and the packages above it, as far as they exist. None is imported. `folders` are a last resort."""
    parts = name.split(".")
    inside: list[str] = []
    for depth in range(1, len(parts) + 1):
        dotted = ".".join(parts[:depth])
        spec = getattr(sys.modules.get(dotted), "__spec__", None)
        if spec is None and depth == 1:
            with suppress(ImportError, ValueError):
                spec = importlib.util.find_spec(dotted) or PathFinder.find_spec(dotted, list(folders))
        elif spec is None and (spec := PathFinder.find_spec(parts[depth - 1], inside)):
            # Asked by its full name, the finder would need the package above to have been imported.
            places = spec.submodule_search_locations
            spec.submodule_search_locations = None if places is None else list(places)
            spec.name = dotted
        if spec is None:
            return
        yield spec
        inside = list(spec.submodule_search_locations or ())


def _mentioned(spec: ModuleSpec, file: Path, source: bytes) -> tuple[list[ModuleSpec], list[str]]:
    """The modules that a source may import, and the files beside it that it may read."""
    names, texts = _parsed(source)
    if _IMPORTS_BY_NAME.search(source):
        names += (*texts, *(f".{sibling.stem}" for sibling in file.parent.glob("*.py")))

    # A function may put its own folder, or one that it names, on the import path.
    folders = [str(file.parent / text) for text in ("", *texts) if (file.parent / text).is_dir()]
    imported: list[ModuleSpec] = []
    for name in names:
        with suppress(ImportError):  # a relative name outside a package
            imported += _specs(importlib.util.resolve_name(name, spec.parent), folders)

    # What a module writes, such as a log, must not pass for its source.
    if not _LOOKS_BESIDE_ITSELF.search(source) or _WRITES_FILES.search(source):
        return imported, []
    places = (Path(folder, text) for folder in folders for text in texts)
    return imported, [place.relative_to(file.parent).as_posix() for place in places if place.is_file()]


@lru_cache(maxsize=1024)
def _parsed(source: bytes) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The names that a source imports, and those of its texts that could name a file or a module."""
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError):
        return (), ()
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            origin = "." * node.level + (f"{node.module}." if node.module else "")
            names += [origin + alias.name for alias in node.names]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    return tuple(names), tuple(sorted(filter(_RELATIVE_PATH.fullmatch, texts)))
