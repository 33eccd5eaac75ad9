"""Named cases: settings that are varied together, such as a scheme with its own device."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError
from cosim.base.files import parse_toml, read_text
from cosim.settings import keys
from cosim.settings.refusals import check_format

FORMAT = 1

CaseSource = str | os.PathLike[str] | Mapping[str, Mapping[str, Any]]


def read_cases(source: CaseSource) -> dict[str, dict[str, str]]:
    """Each case's settings as they would follow `--set`. The paths in a file start from its folder."""
    if isinstance(source, Mapping):
        return _cases(source, Path.cwd(), "cases")
    file = Path(source).expanduser()
    text = read_text(file)
    tables = parse_toml(text, file)
    if not isinstance(tables.get("format"), dict):  # a case may have that name
        check_format(tables.pop("format", FORMAT), FORMAT, file, text)
    return _cases(tables, file.parent, str(file))


def _cases(tables: Mapping[str, Any], folder: Path, origin: str) -> dict[str, dict[str, str]]:
    form = 'a case is a table, [NAME], with lines such as security.scheme = "ecdsa"'
    if not tables:
        raise InputError(f"{origin}: there is no case; {form}")
    cases: dict[str, dict[str, str]] = {}
    for name, table in tables.items():
        if not isinstance(name, str) or not name.strip() or not isinstance(table, Mapping):
            raise InputError(f"{origin}: {name!r} is no case; {form}")
        cases[name] = {}
        for key, value in _dotted(table):
            if key == "run.seed":
                raise InputError(f"{origin}: the case {name} sets run.seed, but all cases share their seeds")
            if key in cases[name]:
                raise InputError(f"{origin}: the case {name} sets {key} twice")
            cases[name][key] = keys.as_text(keys.anchored(key, value, folder))
    return cases


def _dotted(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        key = f"{prefix}{name}"
        if isinstance(value, Mapping) and key not in keys.FIELDS:
            yield from _dotted(value, f"{key}.")
        else:
            yield key, value
