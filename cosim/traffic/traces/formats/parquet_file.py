"""A table in Parquet: SUMO's floating-car data, or a GPS log."""

import dataclasses
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cosim.base import limits
from cosim.traffic.textfile import check_unpacked
from cosim.traffic.traces import units
from cosim.traffic.traces.formats import sample
from cosim.traffic.traces.formats.columns import find_columns
from cosim.traffic.traces.formats.table import Rows, Table, settled
from cosim.traffic.traces.recording import FIX, Recording

_MAGIC = b"PAR1"
_BATCH_ROWS = 2**14
_NUMBERS = ("time", "x", "y", "speed", "heading", "vx", "vy")


def recognises(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(_MAGIC)) == _MAGIC


def read(recording: Recording) -> None:
    import pyarrow as pa  # slow to load
    import pyarrow.parquet as pq

    try:
        with recording.path.open("rb") as raw:
            _read(recording, pq.ParquetFile(raw, buffer_size=2**20, pre_buffer=False))
    except (pa.ArrowException, OSError, UnicodeError) as error:
        if isinstance(error, OSError) and error.errno:
            raise
        raise recording.error(f"the Parquet data is damaged, cut short, or of an unusable type: {error}") from None


def _read(recording: Recording, file: Any) -> None:
    recording.format = "parquet"
    schema = file.schema_arrow
    groups = [file.metadata.row_group(index) for index in range(file.num_row_groups)]
    count = sum(group.num_rows for group in groups)
    # Its encodings hold any number of equal rows in a few bytes, so the rows count too.
    unpacked = max(sum(group.total_byte_size for group in groups), count * FIX.itemsize)
    check_unpacked(recording.path, unpacked, recording.path.stat().st_size)
    if not schema.names:
        raise recording.error("it has no columns")
    columns = settled(recording, find_columns(schema.names, recording.stated), _first_rows(file))
    if unit := getattr(schema.types[columns.places["time"]], "unit", None):
        columns = dataclasses.replace(columns, units={**columns.units, "time": units.TIMES[unit]})
    # SUMO's text has two decimals, and its Parquet all of them. Single precision for speed is its mark.
    recording.unrounded = (
        columns.by_sumo and "speed" in columns.places and schema.types[columns.places["speed"]] == "float"
    )
    names = {role: schema.names[place] for role, place in columns.places.items()}
    if twice := [name for name in names.values() if schema.names.count(name) > 1]:
        raise recording.error(f"it has two columns named {twice[0][:60]!r}")
    done = 0

    def rows() -> Iterator[Rows]:
        nonlocal done
        first = 1
        for batch in file.iter_batches(_BATCH_ROWS, columns=list({*names.values()}), use_threads=False):
            if batch.nbytes > limits.TEXT_FILE_BYTES * 64:
                raise recording.error("its cells are too long for a trace")
            cells = {role: _cells(batch.column(name), role in _NUMBERS) for role, name in names.items()}
            yield Rows(range(first, first + len(batch)), cells)
            first += len(batch)
            done = max(done, first - 1)
            recording.progress(done / count)

    Table(recording, columns, rows, "row").read()


def _first_rows(file: Any) -> list[tuple[str, ...]]:
    import pyarrow as pa

    def texts(column: Any) -> Any:
        try:
            return _cells(column, holds_numbers=False)
        except pa.ArrowException:  # a list, say, which no role can have
            return [""] * len(column)

    batch = next(file.iter_batches(sample.ROWS, use_threads=False), None)
    if batch is None or batch.nbytes > limits.TEXT_FILE_BYTES * 64:
        return []
    return list(zip(*map(texts, batch.columns), strict=True))


def _cells(column: Any, holds_numbers: bool) -> Any:
    from pyarrow import types

    if holds_numbers and (types.is_timestamp(column.type) or types.is_duration(column.type)):
        column = column.cast("int64")
    if holds_numbers and any(is_(column.type) for is_ in (types.is_integer, types.is_floating, types.is_decimal)):
        return column.cast("float64", safe=False).to_numpy(zero_copy_only=False)
    return column.cast("string").fill_null("").to_pylist()
