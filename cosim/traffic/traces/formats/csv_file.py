"""A table as text: SUMO's floating-car data, from sumo or xml2csv, or a GPS log."""

import contextlib
import csv
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from cosim.base.errors import InputError
from cosim.settings.traffic import TraceColumns
from cosim.traffic.textfile import TextFile
from cosim.traffic.traces.formats import sample
from cosim.traffic.traces.formats.columns import Columns, find_columns
from cosim.traffic.traces.formats.table import Rows, Table, settled
from cosim.traffic.traces.recording import Recording
from cosim.traffic.xmlfile import is_xml

_TITLE_LINES = 50  # may come before the headings
_HEADING_CHARACTERS = 20_000
_SEPARATORS = ";,\t| "
_BATCH_ROWS = 4096
_COMMENT = re.compile(r"#(?!N/A$|[A-Z/0]+[!?]$|#+$)")  # but not a spreadsheet's #DIV/0!
_NO_TABLES = {"JSON": r'[\[\s]*\{\s*"', "a ZIP archive or a workbook": "PK\x03\x04", "NMEA": r"\$G[A-Z]{4},"}
_LEAST_REPEATS = 4  # fewer extra cells may come of decimal commas


@dataclass(frozen=True)
class _Shape:
    """How the text is a table."""

    skipped: int  # lines before the first row
    separator: str
    columns: Columns


def recognises(path: Path) -> bool:
    return not is_xml(path)


def read(recording: Recording) -> None:
    recording.format = "csv"
    path = recording.path
    lines = [
        line[:_HEADING_CHARACTERS].replace("\0", "").rstrip("\n")
        for line in itertools.islice(TextFile(path).lines(), 2 * _TITLE_LINES)
    ]
    if not "".join(lines).strip():
        raise InputError(f"{path} is empty")
    for name, beginning in _NO_TABLES.items():
        if re.match(beginning, "".join(lines[:9]).lstrip()):
            raise InputError(f"{path} is {name}, which is not read. Save its fixes as a table in CSV, or as GPX")
    shape = _by_headings(lines, recording.stated)
    if shape.columns.complaint:
        shape = _by_values(lines, recording.stated) or shape
    if len(shape.columns.headings) < 3:
        recording.layout = {"id": 1, "time": 2, "x": 3, "y": 4}
        raise recording.error(
            f"it is neither XML, Parquet nor an ns-2 mobility file, nor a table, since {shape.columns.complaint}. A "
            f"table needs a column each for the id, the time and the position, as in {recording.line()}"
        )
    first_rows: list[list[str]] = []
    with contextlib.suppress(InputError):  # the faulty line is refused when its turn comes
        for _, row in itertools.islice(_rows(TextFile(path), shape), sample.ROWS):
            first_rows.append(row)
    columns = settled(recording, shape.columns, first_rows)
    passes = itertools.count()

    def batches() -> Iterator[Rows]:
        rows = _rows(TextFile(path, None if next(passes) else recording.progress), shape)
        while batch := list(itertools.islice(rows, _BATCH_ROWS)):
            cells = {role: [row[place] for _, row in batch] for role, place in columns.places.items()}
            yield Rows([number for number, _ in batch], cells)

    Table(recording, columns, batches, "line").read()


def _separators(line: str) -> list[str]:
    others = [mark for mark in dict.fromkeys(line) if not mark.isalnum() and mark not in f'{_SEPARATORS}"']
    return [*_SEPARATORS, *others[:10]]


def _cells(line: str, separator: str) -> list[str]:
    line = line.replace("\t", " ") if separator == " " else line
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _by_headings(lines: list[str], stated: TraceColumns) -> _Shape:
    """The first line and separator with which the headings have all that is needed, or else the nearest to that."""
    shapes = []
    # Positions fit any line.
    is_named = not all(str(stated.roles.get(role, "")).isdigit() for role in ("id", "time"))
    for number, line in enumerate(lines[:_TITLE_LINES], 1):
        line = line.lstrip("#%/ ")
        for separator in _separators(line) if line.strip() else []:
            columns = find_columns(_cells(line, separator), stated, like_sumo=separator == ";")
            shapes.append(_Shape(number, separator, columns))
            if is_named and not columns.complaint and not sample.is_value(columns.headings[columns.places["time"]]):
                return shapes[-1]
    nearest = [shape for shape in shapes if shape.columns.complaint]
    nothing = _Shape(0, ",", find_columns([""], stated))
    return min(nearest, key=lambda shape: len(shape.columns.missing), default=nothing)


def _by_values(lines: list[str], stated: TraceColumns) -> _Shape | None:
    """Going by the rows: the separator is the one that cuts them into numbers, times and points."""
    rows = [line for line in lines if line.strip() and not _COMMENT.match(line)]

    def fitness(separator: str) -> tuple[bool, bool, float]:
        """Commas, colons and spaces also stand inside values, so more cells are not better."""
        cells = [cell for line in rows[-10:] for cell in _cells(line, separator) if cell.strip()]
        found = sum(map(sample.is_value, cells))
        is_table = len(cells) >= 2.5 * len(rows[-10:]) and found >= 1.5 * len(rows[-10:])
        return is_table, separator in ";\t|", found / max(1, len(cells))

    if not rows:
        return None
    separator = max((mark for mark in _separators(rows[-1]) if mark not in ".-+"), key=fitness)
    table = [[] if _COMMENT.match(line) else _cells(line, separator) for line in lines]
    widths = Counter(len(cells) for cells in table if sum(map(sample.is_value, cells)) >= 2)
    if not widths or (width := widths.most_common(1)[0][0]) < 3:
        return None
    first = next(at for at, cells in enumerate(table) if len(cells) >= 3 and sum(map(sample.is_value, cells)) >= 2)
    if table[first] == [*map(str, range(width))]:
        first += 1  # pandas numbers columns that have no headings
    above = next((line for line in reversed(lines[:first]) if line.strip()), "")
    headings = _cells(above.lstrip("#%/ "), separator)
    if not 3 <= len(headings) <= width + 1 or (len(headings) < width - 1 and width < _LEAST_REPEATS * len(headings)):
        headings = [""] * width
    return _Shape(first, separator, find_columns(headings, stated, like_sumo=separator == ";"))


def _rows(text: TextFile, shape: _Shape) -> Iterator[tuple[int, list[str]]]:
    """Each row with its line's number, and with a cell for every column."""
    columns = shape.columns
    lines: Iterator[str] = itertools.islice(text.lines(), shape.skipped, None)
    # SUMO leaves a cell empty between two spaces, where others line their columns up with them, or with tabs.
    aligned = shape.separator != " " or not columns.by_sumo
    if shape.separator == " ":
        lines = (line.replace("\t", " ") for line in lines)
    reader = csv.reader(lines, delimiter=shape.separator, skipinitialspace=aligned)
    width = len(columns.headings)
    places = [columns.places[role] for role in ("time", "x", "y") if role in columns.places] or [0]
    least = max(*places, columns.places.get("id", 0)) + 1
    # A row may hold a whole track, as in pNEUMA: the id, and then the columns of a fix again and again.
    head = min(places)
    period = width - head if columns.places.get("id", width) < head else 0
    repeats = False

    def error(cause: str) -> InputError:
        return InputError(f"{text.path}, line {shape.skipped + reader.line_num}: {cause}")

    try:
        for row in reader:
            number = shape.skipped + reader.line_num
            if len(row) != width or not row[places[0]][:1].isdigit():
                # Files that were joined repeat their headings.
                if not "".join(row).strip(" \t\x1a") or _COMMENT.match(row[0]) or row[1:] == columns.headings[1:]:
                    continue
                is_long = bool("".join(row[width:]).strip())
                if is_long and period and not "".join(row[len(row) - (len(row) - head) % period :]).strip():
                    repeats = repeats or len(row) >= head + _LEAST_REPEATS * period
                    if repeats:
                        for start in range(head, len(row) - period + 1, period):
                            yield number, row[:head] + row[start : start + period]
                        continue
                if len(row) < least or is_long:
                    noun = "headings" if any(columns.headings) else "in other rows"
                    raise error(f"it has {len(row)} cells, but there are {width} {noun}")
                row += [""] * (width - len(row))
            yield number, row
    except csv.Error as fault:
        raise error(f"not a row of a table: {fault}") from None
