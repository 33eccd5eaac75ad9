"""A sweep's folder: taken by one sweep at a time, with runs that appear in it whole or not at all."""

import itertools
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from cosim.base.errors import InputError
from cosim.base.files import draft_of
from cosim.results.folder import write_json
from cosim.results.reading import read_json
from cosim.results.sameness import source_changes
from cosim.results.spreadsheet import typed, write_csv
from cosim.results.summary import scalars
from cosim.results.sweep import Sweep
from cosim.results.sweep_folder import CASE, PLAN_FILE, RUNS_FOLDER, is_sweep, label

_LOCK = ".lock"
_LAST_COLUMNS = ("error", "notes", "folder")


@contextmanager
def claimed(folder: Path, plan: dict[str, Any]) -> Iterator[None]:
    """Hold a folder that is new, empty, or this same sweep's, which may gain seeds.

    What a killed sweep left half-written is removed.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        others = {*folder.iterdir()} - {folder / _LOCK, *folder.glob(f".{PLAN_FILE}.*.part")}
        if others and not is_sweep(folder):
            raise InputError(f"{folder} is not an empty folder or a sweep's; results are never overwritten")
        lock = (folder / _LOCK).open("ab")
    except FileExistsError:
        raise InputError(f"{folder} is not a folder") from None
    except OSError as error:
        raise InputError(f"cannot write to {folder}: {error.strerror}") from None
    with lock:
        _hold(lock, folder)
        if is_sweep(folder) and (difference := next(_differences(read_json(folder / PLAN_FILE), plan), None)):
            raise InputError(f"{folder} holds a different sweep: {difference}. Choose another folder")
        write_json(folder / PLAN_FILE, plan)
        (folder / RUNS_FOLDER).mkdir(exist_ok=True)
        _remove_drafts(folder)
        try:
            yield
        finally:
            _remove_drafts(folder)


def _hold(lock: BinaryIO, folder: Path) -> None:
    """The operating system lets go of the lock however this process ends."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise InputError(f"another sweep is running in {folder}") from None
    except OSError as error:
        raise InputError(f"cannot lock {folder}: {error.strerror}; choose a folder on another file system") from None


def _differences(old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    def facts(plan: dict[str, Any]) -> dict[str, object]:
        settings = {name: table for name, table in plan["settings"].items() if name != "workers"}
        varied = {key: texts for key, texts in plan["varied"].items() if key != CASE}
        cases = plan.get("cases", {})
        return {
            "the scenario": plan["scenario"],
            "--cases": ", ".join(cases) or None,
            **{f"the case {name}": label(dict(sorted(case.items()))) or "empty" for name, case in cases.items()},
            "--vary": " ".join(f"{key}={','.join(texts)}" for key, texts in varied.items()) or None,
            **scalars(settings),
        }

    try:
        # First, since another release has other settings too, which the user did not change.
        for name, number in new["versions"].items():
            if (earlier := old["versions"].get(name, number)) != number:
                yield (
                    f"the version of {name} was {earlier}, not {number}, and runs of two versions cannot share a mean."
                    " `cosim table` and `cosim report` still read it, and that version can finish it"
                )
        yield from source_changes(old["plugins"], new["plugins"])
        before = facts(old)
        now = facts(new)
        yield from (f"{name} was {before.get(name)}, not {now[name]}" for name in now if before.get(name) != now[name])
        if len(new["seeds"]) < len(old["seeds"]):
            yield f"--runs was {len(old['seeds'])}, not {len(new['seeds'])}, and a sweep can only gain seeds"
        if old["variants_sha256"] != new["variants_sha256"]:
            yield "its variants had other settings"
        for file in new["inputs"] | old["inputs"]:
            if old["inputs"].get(file) != new["inputs"].get(file):
                yield f"{file} has changed since"
    except (KeyError, TypeError, AttributeError):
        yield f"its {PLAN_FILE} is damaged"


def _remove_drafts(folder: Path) -> None:
    for draft in itertools.chain(folder.glob(".*.part"), (folder / RUNS_FOLDER).glob(".*.part")):
        if draft.is_dir():
            shutil.rmtree(draft, ignore_errors=True)
        else:
            draft.unlink(missing_ok=True)


def keep(draft: Path, run: Path) -> None:
    """Put a run that has ended in the place of any earlier attempt."""
    if run.exists():
        run.rename(draft_of(run))
    draft.rename(run)


def write_table(sweep: Sweep) -> None:
    """`sweep.csv`."""
    named = dict.fromkeys(name for row in sweep.rows for name in row if name not in _LAST_COLUMNS)
    rows = (row | {key: typed(row[key]) for key in sweep.varied} for row in sweep.rows)
    write_csv(sweep.folder / "sweep.csv", [*named, *_LAST_COLUMNS], rows)
