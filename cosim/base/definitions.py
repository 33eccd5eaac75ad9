"""What no file tells about a plug-in: code from a script or a notebook, and the values that it was made with.

Such code is read from the objects themselves. So a later edit to the script does not matter, nor does the rest of it,
such as its loop over seeds.
"""

import dis
import enum
import functools
import hashlib
import inspect
import io
import os
import re
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Set
from contextlib import suppress
from dataclasses import dataclass, is_dataclass
from types import CodeType, FunctionType, MethodType, ModuleType, SimpleNamespace
from typing import Any

import numpy as np

from cosim.base import limits, modules

_PLAIN = (bool, int, float, complex, str, bytes, type(None), enum.Enum, np.generic)
_CHANGING_METHOD = re.compile(
    r"(append|extend|pop|put|write)(left|item|rows?)?|add|insert|update|setdefault|remove|discard|clear|sort|fill"
)
_LOADS = ("LOAD_GLOBAL", "LOAD_NAME", "LOAD_DEREF", "LOAD_FAST", "LOAD_ATTR")


@dataclass(frozen=True)
class Definitions:
    """All that some classes and functions refer to. Variables that they change, such as a log, are left out."""

    modules: set[str]
    """Those from which to follow the imports."""
    digests: dict[str, str]
    """By name, the SHA-256 of each definition and value that is in no module's file."""
    constants: dict[str, str]
    """Likewise, the plain values that modules hold now. They may have been patched, or read from the environment."""


def definitions_of(*roots: object) -> Definitions:
    walk = _Walk()
    for root in roots:
        walk.refer("", root, is_source=True)
    walk.finish()
    return Definitions(walk.modules, _digests(walk.source), _digests(walk.constants))


def _digests(texts: Mapping[str, set[str]]) -> dict[str, str]:
    return {name: hashlib.sha256(repr(sorted(texts[name])).encode()).hexdigest() for name in sorted(texts)}


class _Walk:
    """Goes from each function and class to what it names. Several things may share a name, as lambdas do."""

    def __init__(self) -> None:
        self.modules: set[str] = set()
        self.source: dict[str, set[str]] = {}
        self.constants: dict[str, set[str]] = {}
        self._met: dict[int, object] = {}
        self._unread: deque[Any] = deque()
        self._values: deque[tuple[str, object, bool]] = deque()
        self._changed: set[str] = set()

    def refer(self, name: str, value: object, is_source: bool) -> None:
        for code in _code_in(value):
            self._meet(code, is_source)
        if not isinstance(_unwrapped(value), type | FunctionType | ModuleType):
            self._values.append((name, value, is_source))
        elif is_source and name and name.rpartition(".")[2] != (own := _unwrapped(value).__name__):
            self.source.setdefault(name, set()).add(own)  # an alias, which could be given to another

    def finish(self) -> None:
        """Code comes first, since it tells which variables are changed."""
        while self._unread or self._values:
            if self._unread:
                item = self._unread.popleft()
                self._read_class(item) if isinstance(item, type) else self._read_function(item)
                continue
            name, value, is_source = self._values.popleft()
            if self._counts(name.rpartition(".")[2]) and (is_source or _is_plain(value)):
                texts = self.source if is_source else self.constants
                with suppress(Exception):  # any object's methods may raise, and the run's results are worth more
                    texts.setdefault(name or type(value).__name__, set()).add(self._text(value))

    def _counts(self, name: str) -> bool:
        return name not in self._changed and not _is_seed(name)

    def _meet(self, item: Any, from_source: bool = True) -> None:
        """What a module's file refers to is found by its imports, which do not depend on what has run."""
        if from_source:
            self.modules.add(_module_of(item))
        if id(item) not in self._met and not isinstance(item, ModuleType):
            self._met[id(item)] = item
            if _is_users(item):
                self._unread.append(item)

    def _read_class(self, kind: type) -> None:
        is_source = not _is_in_its_file(kind)
        if is_source:
            self.source.setdefault(kind.__qualname__, set()).add(repr([base.__name__ for base in kind.__bases__]))
        for base in kind.__bases__:
            self._meet(base, is_source)
        for name, value in vars(kind).items():
            if isinstance(value, FunctionType) or not name.startswith(("__", "_abc_")):
                self.refer(f"{kind.__qualname__}.{name}", value, is_source)

    def _read_function(self, function: FunctionType) -> None:
        code = function.__code__
        name = function.__qualname__
        is_source = not _is_in_its_file(function)
        if is_source:
            self.source.setdefault(name, set()).add(self._text(code))
        steps = [list(dis.get_instructions(each)) for each in _nested(code)]
        if function.__name__ not in ("__init__", "__post_init__"):
            self._changed.update(*map(_changed_by, steps))

        parameters = reversed(code.co_varnames[: code.co_argcount])
        held = dict(zip(parameters, reversed(function.__defaults__ or ()), strict=False))
        held |= function.__kwdefaults__ or {}
        for variable, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
            with suppress(ValueError):  # it has no value yet
                held[variable] = cell.cell_contents
        for variable, value in held.items():
            if not variable.startswith("__"):
                self.refer(f"{name}.{variable}", value, is_source)

        module = _module_of(function)
        in_script = modules.is_script(module)
        attributes = {each for inner in _nested(code) for each in inner.co_names}
        flat = [step for each in steps for step in each]
        if in_script:
            self.modules.update(_imported_by(flat, function.__globals__.get("__package__")))
        used = {step.argval for step in flat if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}
        for variable in sorted(used & function.__globals__.keys()):
            if not variable.startswith("__"):
                self.refer(variable if in_script else f"{module}.{variable}", function.__globals__[variable], in_script)
                self._read_attributes(function.__globals__[variable], attributes, in_script)

    def _read_attributes(self, module: object, names: set[str], in_script: bool) -> None:
        """What `module.name` may stand for, if that is one of the user's modules."""
        if isinstance(module, ModuleType) and modules.is_users(module.__name__):
            self._meet(module, in_script)
            for name in sorted(name for name in names & vars(module).keys() if not name.startswith("__")):
                self.refer(f"{module.__name__}.{name}", vars(module)[name], is_source=False)
                self._read_attributes(vars(module)[name], names - {name}, in_script)

    def _text(self, value: Any, within: tuple[int, ...] = ()) -> str:
        """The same for equal values in any process, and in any folder."""
        if isinstance(value, os.PathLike | io.IOBase) or (isinstance(value, str) and os.path.isabs(value)):  # noqa: PTH117
            return "a file"
        if isinstance(value, _PLAIN):
            return repr(value)
        if id(value) in within or len(within) > limits.NESTING:
            return "..."
        for code in _code_in(value):
            self._meet(code)
        if isinstance(code := _unwrapped(value), type | FunctionType | ModuleType):
            return str(code.__name__)

        def texts(items: Iterable[object]) -> list[str]:
            return [self._text(item, (*within, id(value))) for item in items]

        def named(items: Mapping[str, object]) -> list[str]:
            return texts(item for item in items.items() if self._counts(item[0]))

        if isinstance(value, CodeType):
            parts = texts([value.co_code, value.co_names, value.co_varnames, value.co_freevars, value.co_consts])
        elif isinstance(value, MethodType):
            parts = texts([value.__func__, value.__self__])
        elif isinstance(value, functools.partial):
            given = dict(zip(_parameters(value.func, len(value.args)), value.args, strict=True)) | value.keywords
            parts = texts([value.func]) + named(given)
        elif isinstance(value, Set):
            parts = sorted(texts(value))
        elif isinstance(value, Mapping):
            parts = [] if value is os.environ else texts(item for item in value.items() if not _is_seed(item[0]))
        elif isinstance(value, list | tuple | deque):
            parts = texts(value)
        elif hasattr(value, "__array__"):
            array = np.asarray(value)
            parts = texts([array.shape, array.tolist() if array.dtype.hasobject else array.tobytes()])
        elif is_dataclass(value) or isinstance(value, SimpleNamespace) or _is_users(type(value)):
            state = {name: getattr(value, name, None) for name in getattr(value, "__slots__", ())}
            state |= getattr(value, "__dict__", {})
            parts = named({name: each for name, each in state.items() if f"self.{name}" not in self._changed})
        else:
            parts = [re.sub(r"(?i) at 0x[0-9a-f]+|seed=\d+", "", repr(value))]
        return f"{type(value).__name__}({', '.join(parts)})"


def _is_seed(name: object) -> bool:
    """Runs that are pooled differ in that."""
    return isinstance(name, str) and name.lower().endswith("seed")


def _is_plain(value: object) -> bool:
    return all(map(_is_plain, value)) if isinstance(value, tuple | frozenset) else isinstance(value, _PLAIN)


def _module_of(item: Any) -> str:
    if isinstance(item, FunctionType):
        return str(item.__globals__.get("__name__"))  # `functools.wraps` changes __module__
    return str(item.__name__ if isinstance(item, ModuleType) else item.__module__)


def _is_users(item: Any) -> bool:
    return modules.is_script(_module_of(item)) or modules.is_users(_module_of(item))


def _is_in_its_file(item: Any) -> bool:
    """False too for what a function made, and for what a reload has replaced."""
    if modules.is_script(_module_of(item)):
        return False
    found: object = sys.modules[_module_of(item)]
    for name in item.__qualname__.split("."):
        found = inspect.getattr_static(found, name, None)
    return any(code is item for code in _code_in(found))


def _wrapped(value: object) -> Iterator[Any]:
    """A value, and the functions inside it if it is a decorator's work."""
    for _ in range(limits.NESTING):
        yield value
        if isinstance(value, property | functools.cached_property):
            value = value.fget if isinstance(value, property) else value.func
        elif isinstance(value, staticmethod | classmethod):
            value = value.__func__
        elif (value := inspect.getattr_static(value, "__wrapped__", None)) is None:
            return


def _unwrapped(value: object) -> Any:
    return [*_wrapped(value)][-1]


def _code_in(value: object) -> list[Any]:
    """The functions, classes and modules that a value stands for. An object stands for its class."""
    if isinstance(value, MethodType):
        return _code_in(value.__func__) + _code_in(value.__self__)
    if isinstance(value, functools.partial):
        return _code_in(value.func)
    return [each if isinstance(each, type | FunctionType | ModuleType) else type(each) for each in _wrapped(value)]


def _parameters(function: Any, count: int) -> list[str]:
    """The names of a function's first parameters, or their places."""
    code = getattr(function, "__code__", None)
    names = code.co_varnames[isinstance(function, MethodType) : code.co_argcount] if code else ()
    return [*names, *map(str, range(count))][:count]


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def _imported_by(steps: list[dis.Instruction], package: str | None) -> set[str]:
    """The modules that some code may import, with the names that it takes from them."""
    by_name = any(step.argval in ("import_module", "__import__") for step in steps)
    kinds = ("IMPORT_NAME", "LOAD_CONST") if by_name else ("IMPORT_NAME",)
    names = {step.argval for step in steps if step.opname in kinds and isinstance(step.argval, str)}
    names |= {f"{name}.{step.argval}" for name in names for step in steps if step.opname == "IMPORT_FROM"}
    return names | {f"{package}.{name.lstrip('.')}" for name in names if package}


def _changed_by(steps: list[dis.Instruction]) -> Iterator[str]:
    """The variables and attributes that some code assigns to, or changes as in `log[key].append(row)`."""
    loaded: dict[object, str] = {}  # the last name in the expression that starts at each place of the source
    for step in steps:
        start = step.positions and (step.positions.lineno, step.positions.col_offset)
        is_call = step.opname in ("LOAD_METHOD", "LOAD_ATTR") and _CHANGING_METHOD.fullmatch(step.argval)
        if (is_call or step.opname in ("STORE_SUBSCR", "DELETE_SUBSCR", "STORE_SLICE")) and start in loaded:
            yield loaded[start]
        elif step.opname == "STORE_ATTR":
            yield f"self.{step.argval}" if loaded.get(start) == "self" else step.argval
        elif step.opname == "STORE_GLOBAL" or (step.opname == "STORE_DEREF" and steps[0].opname == "COPY_FREE_VARS"):
            yield step.argval
        elif step.opname.startswith(_LOADS) and isinstance(step.argval, str):
            loaded[start] = step.argval
