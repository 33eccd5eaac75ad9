"""Where the kernels' machine code is kept, and how long a run waits for it.

Numba's own cache notices a change to a kernel's file alone, though it compiles in the constants and functions of
others. It also needs a writable folder, and processes that write at once can mix up the entries of its index.
"""

import hashlib
import inspect
import os
import shutil
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, BinaryIO

import numba
import numpy as np
from numba.core.caching import IndexDataCacheFile, NullCache
from numba.core.compiler import CompileResult
from numba.core.event import Listener

from cosim.base import IMPORTED_NS, files, paths, sources

KEPT_FOLDERS = 256  # each holds one version of one module's kernels
_LONGEST_WAIT_S = 60  # for another process to compile one kernel; it may have been stopped


class KernelCache(NullCache):
    """Stands in for Numba's cache of one kernel. What it cannot read is compiled, and what it cannot write is lost."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = function.__qualname__
        self._folder = _folder(function.__module__, Path(inspect.getfile(function)))
        self._globals = function.__globals__
        self._turn: BinaryIO | None = None

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        target_context.refresh()
        if self._folder is None:
            return None
        with suppress(OSError):
            os.utime(self._folder)
        if (stored := self._load(sig, target_context)) is None:
            # Runs that start together compile each kernel once between them.
            self._turn = _wait_for_turn(self._folder / f"{self._name}.lock")
            if (stored := self._load(sig, target_context)) is not None:
                self._end_turn()
        return stored

    def save_overload(self, sig: Any, cres: Any) -> None:
        self._share_dtypes(cres)
        # A dynamic global, such as a large array, is an address in this process.
        if self._folder is not None and not cres.library.has_dynamic_globals:
            with suppress(OSError):
                self._folder.mkdir(parents=True, exist_ok=True)
                entry = self._entry(sig, cres.codegen)
                entry.flush()
                entry.save(sig, cres._reduce())
                _prune(self._folder.parent)
        self._end_turn()

    def _load(self, sig: Any, target_context: Any) -> Any:
        with suppress(Exception):  # a damaged file can raise anything
            if stored := self._entry(sig, target_context.codegen()).load(sig):
                return self._share_dtypes(CompileResult._rebuild(target_context, *stored))  # type: ignore[no-untyped-call]
        return None

    def _share_dtypes(self, compiled: Any) -> Any:
        """Let the arrays that a kernel returns have its module's own dtypes, and not copies of them.

        With a copy, each later call of a kernel would compare the two field by field, at several times its own cost.
        """
        own = {value: value for value in self._globals.values() if isinstance(value, np.dtype)}
        constants = compiled.environment.consts
        constants[:] = [own.get(each, each) if isinstance(each, np.dtype) else each for each in constants]
        return compiled

    def _end_turn(self) -> None:
        if self._turn:
            self._turn.close()
            self._turn = None

    def _entry(self, signature: Any, codegen: Any) -> Any:
        """An index for each signature and processor, so that whoever writes to one writes the same."""
        variant = _digest((signature, codegen.magic_tuple()))
        return IndexDataCacheFile(str(self._folder), f"{self._name}-{variant}", None)  # type: ignore[no-untyped-call]


class CompilerWaits(Listener):
    """The time that the thread which makes it loses to loading and compiling kernels.

    While another thread does that, this one may get on with its work. Only the rest of that time is lost.
    """

    def __init__(self) -> None:
        self.seconds = 0.0
        self._thread = threading.get_ident()
        self._clock = time.pthread_getcpuclockid(self._thread) if hasattr(time, "pthread_getcpuclockid") else None
        self._depths: Counter[bool] = Counter()  # by whether it is this thread that compiles
        self._last_s = (0.0, 0.0)  # the wall time and the thread's processor time
        self._lock = threading.Lock()

    def on_start(self, event: object) -> None:
        self._nest(1)

    def on_end(self, event: object) -> None:
        self._nest(-1)

    def _nest(self, step: int) -> None:
        with self._lock:
            now_s = time.perf_counter(), 0.0 if self._clock is None else time.clock_gettime(self._clock)
            wall_s, worked_s = now_s[0] - self._last_s[0], now_s[1] - self._last_s[1]
            if self._depths[True]:
                self.seconds += wall_s
            elif self._depths[False]:
                self.seconds += max(0, wall_s - worked_s)
            self._depths[threading.get_ident() == self._thread] += step
            self._last_s = now_s


def _wait_for_turn(path: Path) -> BinaryIO | None:
    """The lock file, held until it is closed, or None if there is no lock to be had."""
    if sys.platform == "win32":
        return None
    import fcntl

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock = path.open("ab")
    except OSError:
        return None
    deadline_s = time.monotonic() + _LONGEST_WAIT_S
    while time.monotonic() < deadline_s:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            time.sleep(0.05)
        except OSError:
            break
        else:
            return lock
    lock.close()
    return None


@cache
def _folder(module: str, file: Path) -> Path | None:
    """None if a source has changed under this process, which may then hold other code than the files do."""
    try:
        behind = sources.behind(file)
        contents = [files.sha256(source) for source in behind]
        if any(source.stat().st_ctime_ns > IMPORTED_NS for source in behind):
            return None
        chosen = os.environ.get("NUMBA_CACHE_DIR")
        root = Path(chosen) / "kernels" if chosen else paths.cache("kernels")
    except OSError:
        return None
    options = sorted(item for item in os.environ.items() if item[0].startswith("NUMBA_") and "CACHE" not in item[0])
    return root.absolute() / f"{module}-{_digest((contents, sys.version, numba.__version__, np.__version__, options))}"


def _digest(facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:24]


def _prune(root: Path) -> None:
    newest_first = sorted(root.glob("cosim.*-*"), key=lambda folder: -folder.stat().st_mtime_ns)
    for folder in newest_first[KEPT_FOLDERS:]:
        shutil.rmtree(folder, ignore_errors=True)
