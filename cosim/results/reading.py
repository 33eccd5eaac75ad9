"""Reading a run's files, with an error that names any that is missing or damaged."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from cosim.base.errors import InputError
from cosim.results.schemas import FORMAT, SCHEMAS


@dataclass(frozen=True)
class StoredRun:
    """A run's folder, with its two JSON files."""

    folder: Path
    summary: dict[str, Any] = field(repr=False)
    manifest: dict[str, Any] = field(repr=False)

    @property
    def tables(self) -> list[str]:
        """The names of the tables that this run stored."""
        names = [*SCHEMAS, *self.manifest.get("protocol_tables", ())]
        return [name for name in names if name.isidentifier() and (self.folder / f"{name}.parquet").is_file()]

    def table(self, name: str) -> pa.Table:
        """A table; `.to_pandas()` makes it a data frame."""
        with _open(self, name) as file:
            return file.read()


def _open(result: StoredRun, name: str) -> pq.ParquetFile:
    if name not in result.tables:
        raise InputError(f"{result.folder} has no table {name!r}; it has {', '.join(result.tables) or 'none'}")
    try:
        return pq.ParquetFile(result.folder / f"{name}.parquet", pre_buffer=False)
    except pa.ArrowException as error:
        raise InputError(f"{result.folder / name}.parquet is damaged: {error}") from None


def column_types(result: StoredRun, name: str) -> dict[str, pa.DataType]:
    with _open(result, name) as file:
        return {column.name: column.type for column in file.schema_arrow}


def pieces(result: StoredRun, name: str, rows: int, columns: Sequence[str] | None = None) -> Iterator[pa.RecordBatch]:
    """A table that may not fit into memory, in pieces of at most `rows`."""
    try:
        with _open(result, name) as file:
            yield from file.iter_batches(rows, columns=columns, use_threads=False)
    except (pa.ArrowException, OSError) as error:
        raise InputError(f"{result.folder / name}.parquet is damaged: {error}") from None


def read_json(path: Path) -> dict[str, Any]:
    """One of our own versioned JSON files."""
    try:
        document = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path.parent} holds no result: cannot read {path.name}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is damaged: {error}") from None
    version = document.get("format") if isinstance(document, dict) else None
    if version != FORMAT:
        raise InputError(f"{path} has format {version!r}; this release reads format {FORMAT}")
    return dict(document)
