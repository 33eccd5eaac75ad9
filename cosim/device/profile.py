"""Device profiles: their tables, and finding, reading and writing their files. All times are milliseconds."""

import difflib
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    create_model,
    model_validator,
)

from cosim.base import discovery
from cosim.base.errors import InputError
from cosim.base.files import parse_toml, read_text
from cosim.settings.fields import Section
from cosim.settings.model import DeviceSettings
from cosim.settings.refusals import check_format, fault, key_at, refusal

FORMAT = 1
MAX_COST_MS = 600_000


def _no_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


Ms = Annotated[float, Field(ge=0, le=MAX_COST_MS), BeforeValidator(_no_flag)]


class Profile(Section):
    """One processor's timings. Each protocol brings the tables that hold its own."""

    model_config = ConfigDict(extra="allow")

    processor: str
    kind: Literal["measured", "derived"]
    method: str = ""
    libraries: dict[str, str] = Field(default={})
    """By table or operation, what it was timed in."""

    @model_validator(mode="before")
    @classmethod
    def _with_plugins(cls, values: dict[str, Any]) -> dict[str, Any]:
        own = {name: value for name, value in values.items() if name in cls.model_fields}
        brought = {name: value for name, value in values.items() if name not in own and not _is_foreign(name, value)}
        return own | {name: table for name, table in _plugin_tables().model_validate(brought) if table is not None}

    @property
    def description(self) -> str:
        return f"{self.processor} ({self.kind})"

    @property
    def tables(self) -> dict[str, Any]:
        """By name: a table, or a tuple of those that have a `label` each."""
        return dict(self.model_extra or {})

    @property
    def labels(self) -> list[str]:
        """What it has costs for."""
        return [getattr(table, "label", name) for name, held in self.tables.items() for table in _each(held)]


@discovery.follows_files
@cache
def _table_types() -> dict[str, Any]:
    return discovery.tables("profile_tables", [discovery.PROTOCOLS], ["format", *Profile.model_fields])


@discovery.follows_files
@cache
def _plugin_tables() -> type[BaseModel]:
    fields: dict[str, Any] = {name: (kind | None, None) for name, kind in _table_types().items()}
    return create_model("PluginTables", __base__=Section, **fields)


def _is_foreign(name: str, value: Any) -> bool:
    """Whether this is the table of a plug-in that is not installed here, and no misspelling."""
    return isinstance(value, dict | list) and not difflib.get_close_matches(name.lower(), _table_types(), cutoff=0.75)


def _each(held: Any) -> tuple[Any, ...]:
    return held if isinstance(held, tuple) else (held,)


def read_profile(file: Path) -> Profile:
    text = read_text(file)
    values = parse_toml(text, file)
    if "format" not in values:
        raise refusal(file, text, (), f"format is missing; a device profile starts with format = {FORMAT}")
    check_format(values.pop("format"), FORMAT, file, text)
    try:
        profile = Profile.model_validate(values)
    except ValidationError as invalid:
        # A misspelt key is both unknown and missing, and the first says more.
        error = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
        raise refusal(file, text, error["loc"], _cause(error)) from None
    for name, held in profile.tables.items():
        labels = [getattr(table, "label", index) for index, table in enumerate(_each(held))]
        for index, label in enumerate(labels):
            if label in labels[:index]:
                raise refusal(file, text, (name, index), f"a second table for {label}")
    return profile


def _cause(error: Any) -> str:
    key = key_at(error["loc"])
    if error["type"] == "extra_forbidden":
        kind = _table_types().get(error["loc"][0], Profile)
        known = [*(get_args(kind) or [kind])[0].model_fields, *(_table_types() if kind is Profile else ())]
        nearest = difflib.get_close_matches(error["loc"][-1].lower(), known, n=1)
        return f"unknown key {key}" + (f"; did you mean {nearest[0]}?" if nearest else "")
    return fault(key, error, with_value=not isinstance(error["input"], dict | list))


def profile_text(profile: Profile) -> str:
    lines = [f"format = {FORMAT}", *_assignments(profile.model_dump(include={"processor", "kind", "method"}))]
    if profile.libraries:
        lines += ["", "[libraries]", *_assignments(profile.libraries)]
    for name, held in profile.tables.items():
        for table in _each(held):
            title = f"[[{name}]]" if isinstance(held, tuple) else f"[{name}]"
            lines += ["", title, *_assignments(table.model_dump(exclude_none=True))]
    return "\n".join(lines) + "\n"


def _assignments(values: dict[str, Any]) -> Iterator[str]:
    # JSON's strings, numbers, flags and arrays are also TOML's.
    for key, value in values.items():
        if isinstance(value, tuple) and value and isinstance(value[0], tuple):
            yield from (f"{key} = [", *(f"    {json.dumps(row)}," for row in value), "]")
        else:
            yield f"{key} = {json.dumps(value, ensure_ascii=False)}"


def shipped_profiles() -> dict[str, Path]:
    return {file.stem: file for file in sorted(Path(__file__).with_name("profiles").glob("*.toml"))}


def profile_path(name: str, key: str = "device.profile") -> Path:
    """The file that a value of this key stands for."""
    shipped = shipped_profiles()
    file = shipped.get(name.strip().lower(), Path(name))
    if not file.is_file():
        raise InputError(f"{key}: no such file or profile: {name}; the shipped ones are {', '.join(shipped)}")
    return file


def profile_paths(device: DeviceSettings) -> dict[str, Path]:
    """The files that a run reads: its `profile`, and its `rsu_profile` if that is set."""
    names = {"profile": device.profile, "rsu_profile": device.rsu_profile}
    return {field: profile_path(name, f"device.{field}") for field, name in names.items() if name is not None}


def check_profiles(device: DeviceSettings) -> None:
    """Raise InputError if one is absent or faulty."""
    for file in profile_paths(device).values():
        read_profile(file)


def load_profile(name: str) -> Profile:
    """A shipped profile by name, or one from a file. Its `description` is fit for a manifest or a report."""
    return read_profile(profile_path(name))
