"""The settings model as text: a commented scenario file, and the reference page."""

import json
import os
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from cosim.base.errors import InputError
from cosim.base.files import write_text
from cosim.settings.family import Family, inner_table, member_fields
from cosim.settings.keys import sections
from cosim.settings.model import Settings
from cosim.settings.scenario import FORMAT, load

_BOUNDS = {"ge": "from", "gt": "above", "le": "up to", "lt": "below", "multiple_of": "in steps of"}


def _toml(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _allowed(field: FieldInfo) -> str:
    if get_origin(field.annotation) is Literal:
        return ", ".join(map(str, get_args(field.annotation)))
    bounds = [(word, getattr(rule, name, None)) for rule in field.metadata for name, word in _BOUNDS.items()]
    return " ".join(f"{word} {bound:.10g}" for word, bound in bounds if bound is not None)


def _help(field: FieldInfo) -> str:
    return " ".join((field.description or "").split())


def _with_items(fields: Iterator[tuple[str, FieldInfo]]) -> Iterator[tuple[str, FieldInfo]]:
    """After a list of tables come the keys of one of those."""
    for key, field in fields:
        yield key, field
        if get_origin(field.annotation) is tuple and (item := inner_table(get_args(field.annotation)[0])):
            yield from member_fields(item, f"{key}[].")


def _rows(section: str) -> Iterator[tuple[str, Any, str, str]]:
    """Each key's name, default, allowed values and help."""
    if issubclass(kind := sections()[section], Family):
        for key, field in _with_items(member_fields(kind.member, "NAME.")):
            yield key, None if field.is_required() else field.default, _allowed(field), _help(field)
        return
    defaults = Settings.model_validate({section: {}}).model_dump(mode="json", warnings=False)[section]
    for key, field in kind.model_fields.items():
        yield key, defaults[key], _allowed(field), _help(field)


def _scenario_file(source: str) -> str:
    """A scenario file for the traffic at `source`, with a warm start, and every other key commented out."""
    lines = [f"format = {FORMAT}", "", "# Uncomment a line to change it. Paths are relative to this file."]
    for section, kind in sections().items():
        if issubclass(kind, Family):
            lines += ["", f"## Add tables [{section}.NAME] as needed. {kind.__doc__}"]
            continue
        lines += ["", f"[{section}]"]
        for key, default, allowed, help_text in _rows(section):
            comment = f"{help_text} ({allowed})" if allowed else help_text
            lines += [f"## {line}" for line in textwrap.wrap(comment, 110)]
            if (section, key) == ("traffic", "source"):
                lines.append(f"source = {_toml(source)}")
            elif (section, key) == ("run", "start"):
                lines.append('start = "warm"')
            else:
                lines.append(f"# {key} = {'...' if default is None else _toml(default)}")
    return "\n".join(lines) + "\n"


def write_scenario_file(source: Path, out: Path | None) -> Path:
    scenario = load(source if source.exists() else str(source))  # only text can name a bundled scenario
    if scenario.file:
        raise InputError(f"{source} is a scenario file already; name a SUMO configuration or a trace")
    file = out or Path(f"{scenario.name}.toml")
    if file.exists():
        raise InputError(f"{file} exists; choose another name with --out")
    if not file.parent.is_dir():
        raise InputError(f"no such folder: {file.parent}")
    write_text(file, _scenario_file(Path(os.path.relpath(source.resolve(), file.resolve().parent)).as_posix()))
    return file


def reference_page() -> str:
    lines = [
        "# Settings",
        "",
        "Set a key in a [scenario file](scenarios.md), or with `--set KEY=VALUE`. `make docs` generates this page.",
    ]
    for section, model in sections().items():
        lines += ["", f"## {section}", "", (model.__doc__ or "").strip(), ""]
        lines += ["| Key | Default | Allowed | Meaning |", "| --- | --- | --- | --- |"]
        for key, default, allowed, help_text in _rows(section):
            shown = "" if default is None else f"`{_toml(default)}`"
            lines.append(f"| `{section}.{key}` | {shown} | {allowed} | {help_text} |")
    return "\n".join(lines) + "\n"
