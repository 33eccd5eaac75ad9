"""Reading the CSV files that `cosim validate` is given, as a spreadsheet may have saved them."""

import csv
import math
import os
from collections.abc import Callable, Sequence
from pathlib import Path

from cosim.base import files
from cosim.base.errors import InputError

Source = str | os.PathLike[str]
Row = dict[str, str]


def paths(references: Source | Sequence[Source] | None) -> list[Path]:
    """The files that were named, each once. A folder stands for the CSV files in it."""
    found: dict[Path, Path] = {}
    for path in map(Path, [references] if isinstance(references, str | os.PathLike) else references or ()):
        inside = sorted(path.glob("*.[cC][sS][vV]")) if path.is_dir() else [path]
        if not inside:
            raise InputError(f"the folder {path} holds no CSV file")
        found |= {file.resolve(): file for file in inside}
    return list(found.values())


def _reader(path: Path) -> "csv.DictReader[str]":
    text = files.read_text(path)
    rows = csv.DictReader(text.splitlines(), delimiter=max(",;\t", key=text.partition("\n")[0].count), restval="")
    try:
        rows.fieldnames = [name.strip().lower() for name in rows.fieldnames or ()]
    except csv.Error as error:
        raise InputError(f"{path}, line 1: {error}") from None
    return rows


def has_column(path: Path, column: str) -> bool:
    """Which tells one kind of file from another."""
    return column in (_reader(path).fieldnames or ())


def read(path: Path, columns: Sequence[str], take: Callable[[Row], None]) -> None:
    """Hand each row to `take`, whose `ValueError` becomes a complaint about that line. The `columns` must be there."""
    rows = _reader(path)
    try:
        if missing := [name for name in columns if name not in (rows.fieldnames or ())]:
            raise ValueError(f"the column {missing[0]} is missing")
        for row in rows:
            if None in row:
                raise ValueError("it has more values than there are columns")
            take(row)
    except (ValueError, csv.Error) as error:
        raise InputError(f"{path}, line {rows.line_num}: {error}") from None


def number(row: Row, column: str) -> float:
    """A finite number, or a `ValueError`."""
    try:
        value = float(row[column])
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"{column} is {row[column]!r}, which is not a number")
    return value


def share(row: Row, column: str) -> float:
    """A number from 0 to 1, or a `ValueError`."""
    if not 0 <= (value := number(row, column)) <= 1:
        raise ValueError(f"{column} must be 0 to 1")
    return value
