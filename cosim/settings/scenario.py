"""A scenario: traffic and settings, from a bundled name, a scenario file, a SUMO configuration or a trace."""

import copy
import difflib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from cosim.base import paths
from cosim.base.errors import InputError
from cosim.base.files import parse_toml, read_text
from cosim.settings import keys
from cosim.settings.model import Settings
from cosim.settings.refusals import check_format, refusal

FORMAT = 1


@dataclass(frozen=True)
class Scenario:
    """Made by `load`. It never changes: `set` returns a new one."""

    name: str
    description: str = ""
    file: Path | None = None
    # Only the keys that the user set, so that a preset can fill in the rest.
    values: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    @cached_property
    def settings(self) -> Settings:
        """Every setting, resolved: `scenario.settings.ring.size`."""
        return keys.validate(self.values)

    def set(self, changes: Mapping[str, Any]) -> "Scenario":
        """A copy with other values for dotted keys. Text is read as after `--set`."""
        values = {name: copy.deepcopy(dict(section)) for name, section in self.values.items()}
        for key, value in changes.items():
            if key not in keys.FIELDS:
                raise InputError(keys.unknown(key))
            value = keys.from_text(key, value) if isinstance(value, str) else copy.deepcopy(value)
            _put(values, key.split("."), keys.anchored(key, value, Path.cwd()))
        keys.validate(values)
        return Scenario(self.name, self.description, self.file, values)


def _put(table: dict[str, Any], path: list[str], value: Any) -> None:
    """A name that the user chose, as of a scheme, is found in any letter case."""
    name = next((known for known in table if known.lower() == path[0].lower()), path[0])
    if len(path) == 1:
        table[name] = value
        return
    if not isinstance(table.get(name), dict):
        table[name] = {}
    _put(table[name], path[1:], value)


def bundled() -> dict[str, Path]:
    """The bundled scenarios' files, by name."""
    return {file.parent.name: file for file in sorted(paths.shipped("sumo_configs").glob("*/scenario.toml"))}


def load(source: str | os.PathLike[str] = "city") -> Scenario:
    """Load a bundled scenario by name, a scenario `.toml`, a SUMO configuration, a Veins launch file or a trace."""
    names = bundled()
    if isinstance(source, str) and source in names:
        return _from_file(names[source], source)
    path = Path(source).expanduser()
    if path.is_dir():
        raise InputError(f"{path} is a folder; name the scenario file, SUMO configuration or trace in it")
    if not path.is_file():
        near = difflib.get_close_matches(str(source).lower(), names, n=1)
        hint = f"did you mean {near[0]}?" if near else f"the bundled ones are {', '.join(names)}"
        raise InputError(f"no such file or bundled scenario: {source}; {hint}")
    name = path.name.partition(".")[0] or path.name
    if path.suffix.lower() == ".toml":
        return _from_file(path.absolute(), name)
    return Scenario(name, values={"traffic": {"source": str(path.absolute())}})


def _extended(name: str, file: Path, text: str) -> Scenario:
    """The bundled scenario whose traffic and settings a file starts from."""
    if name.strip().lower() not in bundled():
        raise refusal(file, text, ["extends"], f"extends = {name!r:.80}: should be one of {', '.join(bundled())}")
    return load(name.strip().lower())


def _from_file(file: Path, name: str) -> Scenario:
    text = read_text(file)
    values = parse_toml(text, file)
    check_format(values.pop("format", FORMAT), FORMAT, file, text)
    name = str(values.pop("name", name))
    description = str(values.pop("description", ""))
    for title, section in values.items():
        if isinstance(section, dict):
            section.update({key: keys.anchored(f"{title}.{key}", v, file.parent) for key, v in section.items()})
    if "extends" in values:
        base = _extended(str(values.pop("extends")), file, text)
        for title, section in base.values.items():
            if isinstance(own := values.setdefault(title, {}), dict):
                values[title] = {**section, **own}
    traffic = keys.validate(values, file, text).traffic
    if traffic.source is None:
        hint = '. For the motorway, put extends = "road" in the first line' * ("road" in values)
        raise InputError(f"{file}: traffic.source is missing; it names a SUMO configuration or a trace{hint}")
    if traffic.file and not traffic.file.is_file():
        raise refusal(file, text, ["traffic", "source"], f"no such file: {traffic.file}")
    return Scenario(name, description, file, values)
