"""A stored run, as users hold it."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError
from cosim.results import veremi
from cosim.results.reading import StoredRun, column_types, pieces, read_json
from cosim.results.spreadsheet import write_csv
from cosim.results.summary import scalars


@dataclass(frozen=True)
class Result(StoredRun):
    """One run's folder. `summary` and `manifest` are its two JSON files."""

    @property
    def scalars(self) -> dict[str, Any]:
        """The summary's scalars by dotted name: one row of a data frame."""
        return scalars(self.summary)

    def export_csv(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write each table to `folder` as CSV, and return the files. Nothing is overwritten."""
        files = [Path(folder) / f"{name}.csv" for name in self.tables]
        if taken := [file for file in files if file.exists()]:
            raise InputError(f"{taken[0]} exists; choose another folder")
        Path(folder).mkdir(parents=True, exist_ok=True)
        for path in files:
            rows = (row for batch in pieces(self, path.stem, 8192) for row in batch.to_pylist())
            write_csv(path, list(column_types(self, path.stem)), rows)
        return files

    def export_veremi(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write the VeReMi Extension's logs to a new or empty folder, and return the files."""
        return veremi.export(self, Path(folder))


def open_result(folder: str | os.PathLike[str]) -> Result:
    """Open the folder of an earlier run."""
    path = Path(folder).absolute()
    return Result(path, read_json(path / "summary.json"), read_json(path / "manifest.json"))
