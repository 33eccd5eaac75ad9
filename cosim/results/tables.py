"""Parquet tables, streamed to disk so that memory stays flat, and renamed into place when whole."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from cosim.base.files import draft_of

_FLUSH_BYTES = 2**21
_FLUSH_PIECES = 256


class _Table:
    def __init__(self, path: Path, schema: pa.Schema) -> None:
        self.path = path
        self.schema = schema
        self.draft = draft_of(path)
        self.rows: list[Mapping[str, Any]] = []
        self.pieces: list[pa.RecordBatch] = []
        self.buffered_bytes = 0
        self.broken = False
        self._writer: pq.ParquetWriter | None = None

    def flush(self) -> None:
        pieces = [*self.pieces, pa.RecordBatch.from_struct_array(pa.array(self.rows, pa.struct(self.schema)))]
        self.rows = []
        self.pieces = []
        self.buffered_bytes = 0
        try:
            if not self._writer:
                # Few numbers recur, so a dictionary of them would be built only to be given up.
                texts = [field.name for field in self.schema if pa.types.is_string(field.type)]
                self._writer = pq.ParquetWriter(self.draft, self.schema, compression="zstd", use_dictionary=texts)
            self._writer.write_table(pa.Table.from_batches(pieces, self.schema))
        except OSError:
            self.broken = True
            raise

    def close(self) -> None:
        """Put the file in place, or raise OSError and leave none."""
        try:
            if self.broken:
                raise OSError("an earlier write failed")
            self.flush()
            assert self._writer
            self._writer.close()
            self.draft.replace(self.path)
        finally:
            self.discard()

    def discard(self) -> None:
        if self._writer:
            with suppress(OSError):
                self._writer.close()
        self.draft.unlink(missing_ok=True)


class Tables:
    """A run's tables while they are being written."""

    def __init__(self, folder: Path, schemas: Mapping[str, pa.Schema]) -> None:
        self._tables = {name: _Table(folder / f"{name}.parquet", schema) for name, schema in schemas.items()}

    def __contains__(self, name: str) -> bool:
        return name in self._tables

    def add(self, name: str, /, **columns: Any) -> None:
        """Add rows, given as columns. NaN becomes null."""
        table = self._tables[name]
        arrays = [pa.array(columns[field.name], field.type, from_pandas=True) for field in table.schema]
        piece = pa.RecordBatch.from_arrays(arrays, schema=table.schema)
        table.pieces.append(piece)
        table.buffered_bytes += piece.nbytes
        if table.buffered_bytes > _FLUSH_BYTES or len(table.pieces) > _FLUSH_PIECES:
            table.flush()

    def add_row(self, name: str, /, **row: Any) -> None:
        """Add one row. A table takes either these or columns, so that its order is kept."""
        table = self._tables[name]
        table.rows.append(row)
        if len(table.rows) > 8 * _FLUSH_PIECES:
            table.flush()

    def fault_in_row(self, name: str, row: Mapping[str, Any]) -> str | None:
        """What `add_row` would drop or round in silence, or fail on only when the table is written."""
        schema = self._tables[name].schema
        for column, value in row.items():
            if column not in schema.names:
                return f"it has no column {column}, only {', '.join(schema.names)}"
            kind = schema.field(column).type
            try:
                stored = pa.scalar(value, kind)
            except (pa.ArrowException, TypeError, OverflowError):
                stored = None
            if stored is None or (pa.types.is_integer(kind) and stored.as_py() != value):
                return f"its column {column} holds {kind}, not {value!r:.40}"
        return None

    def widen(self, name: str, column: str, kind: pa.DataType) -> None:
        """Add a column to a table that has no rows yet."""
        table = self._tables[name]
        table.schema = table.schema.append(pa.field(column, kind))

    def close(self) -> dict[str, OSError]:
        """Finish every table that can be finished, and return why the others could not."""
        lost = {}
        # A broken table goes first, since removing it frees space for the rest.
        for name, table in sorted(self._tables.items(), key=lambda item: not item[1].broken):
            try:
                table.close()
            except OSError as error:
                lost[name] = error
        return lost

    def discard(self) -> None:
        for table in self._tables.values():
            table.discard()
