"""Dotted keys: finding them, reading their values from text, and saying what is wrong with one."""

import difflib
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, get_args, get_origin

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from cosim.base import discovery
from cosim.base.errors import InputError
from cosim.base.files import parse_toml
from cosim.base.paths import sumo_home
from cosim.settings import refusals, road
from cosim.settings.family import Family, inner_table, member_field, member_fields
from cosim.settings.fields import Section
from cosim.settings.model import Settings, plugin_sections

PROFILES = ("device.profile", "device.rsu_profile")  # each takes a shipped profile's name, or a file
_BARE_WORD = re.compile(r"(?<==) *(?!(?i:true|false|inf|nan)\b)([^\W\d][\w-]*)(?= *[,}])")

discovery.follows_files(plugin_sections)


@discovery.follows_files
@cache
def sections() -> dict[str, type[Section]]:
    """Every section by name, the plug-ins' after [security]."""
    own = list(Settings.model_fields.items())
    after = list(Settings.model_fields).index("security") + 1
    every = (*own[:after], *plugin_sections().model_fields.items(), *own[after:])
    return {name: type(field.default) for name, field in every}


@discovery.follows_files
@cache
def _listed_fields() -> dict[str, FieldInfo]:
    return {f"{name}.{key}": field for name, kind in sections().items() for key, field in kind.model_fields.items()}


def _family_of(key: str) -> type[Family] | None:
    kind = sections().get(key.partition(".")[0])
    return kind if kind and issubclass(kind, Family) else None


class _Fields(Mapping[str, FieldInfo]):
    """Every dotted key. The plug-ins are loaded only when one is looked up.

    Keys inside a family or a table, such as `schemes.mine.sign` and `traffic.columns.id`, are found but not listed.
    """

    def __getitem__(self, key: str) -> FieldInfo:
        if key.count(".") > 1 and (family := _family_of(key)):
            return member_field(family.member, key.split(".", 2)[2])
        section, _, rest = key.partition(".")
        if "." in rest:
            return member_field(sections()[section], rest)
        return _listed_fields()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(_listed_fields())

    def __len__(self) -> int:
        return len(_listed_fields())


FIELDS = _Fields()


def unknown(key: str) -> str:
    """The complaint about a key that does not exist, with the nearest one that does."""
    if family := _family_of(key):
        section, name, rest = [*key.split(".", 2), "", ""][:3]
        inside = [inner for inner, _ in member_fields(family.member)]
        near = difflib.get_close_matches((rest or name).lower(), inside, n=1, cutoff=0.5) or inside
        return f"unknown key {key}; did you mean {section}.{name if rest else 'NAME'}.{near[0]}?"
    table, _, leaf = key.lower().rpartition(".")
    if table in FIELDS and (inside := getattr(inner_table(FIELDS[table].annotation), "model_fields", [])):
        return f"unknown key {key}; {table} takes {', '.join(inside)}"
    nearest = (
        difflib.get_close_matches(key.lower(), [*FIELDS, *sections()], n=1, cutoff=0.8)
        or [known for known in FIELDS if known.endswith(f".{leaf}")]
        or difflib.get_close_matches(key.lower(), FIELDS, n=1, cutoff=0.4)
    )
    complaint = f"unknown key {key}" + (f"; did you mean {nearest[0]}?" if nearest else "")
    if key.lower().partition(".")[0] in sections():
        return complaint
    return f"{complaint}{'' if nearest else '.'} The settings of a class in a file need --plugin FILE.py"


def _mentions(annotation: Any, wanted: type) -> bool:
    return wanted in (annotation, get_origin(annotation)) or any(_mentions(a, wanted) for a in get_args(annotation))


def is_list(key: str) -> bool:
    return _mentions(FIELDS[key].annotation, tuple)


def from_text(key: str, text: str) -> Any:
    """A value as typed after `--set`, without quotes. Numbers stay text here: the model converts them."""
    text = text.strip()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"":
        text = text[1:-1]
    if text.lower() in ("", "none") and FIELDS[key].default is None:
        return None
    if text.startswith("{") and inner_table(FIELDS[key].annotation):
        # A shell takes the quotes from around a word.
        quoted = text if "'" in text or '"' in text else _BARE_WORD.sub(r'"\1"', text)
        return parse_toml(f"value = {quoted}", key)["value"]
    if not is_list(key):
        return text
    if any(mark in text for mark in "{'\""):
        return parse_toml(f"value = {text}", key)["value"]
    return [item.strip() for item in text.removeprefix("[").removesuffix("]").split(",") if item.strip()]


def as_text(value: Any, nested: bool = False) -> str:
    """The reverse of `from_text`. A `nested` value stands in a list or a table, where text needs quotes."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False) if nested else value
    if isinstance(value, Mapping):
        pairs = (f"{name} = {as_text(item, True)}" for name, item in value.items() if item is not None)
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, Iterable):
        return f"[{', '.join(as_text(item, True) for item in value)}]"
    return str(value)


def anchored(key: str, value: Any, folder: Path) -> Any:
    """The value, made absolute if it is a path. `sumo:` starts a path inside the SUMO wheel."""
    if key not in FIELDS or not isinstance(value, str | Path):
        return value
    text = str(value)
    if "\0" in text:
        raise InputError(f"{key} holds a NUL character")
    # A bare word is a shipped profile's name.
    is_profile_file = key in PROFILES and (not re.fullmatch(r"[\w-]+", text) or os.path.lexists(folder / text))
    if not (is_profile_file or _mentions(FIELDS[key].annotation, Path)):
        return value
    if key == "traffic.source" and text == str(road.SOURCE):
        return text
    if text.startswith("sumo:"):
        return str(sumo_home() / text.removeprefix("sumo:"))
    # A file written on Windows separates folders with backslashes.
    if not os.path.lexists(folder / text):
        text = text.replace("\\", "/")
    return str(folder.absolute() / os.path.expanduser(text))  # noqa: PTH111  Path's own raises for an unknown user.


def schemes(settings: Settings) -> dict[str, Any]:
    """Each value that `security.scheme` may take, with its protocol's class. The registered names come first."""
    installed = discovery.installed(discovery.PROTOCOLS).items()
    found = [(name, kind, entry) for entry, kind in installed for name in kind.scheme_names(entry, settings)]
    for given in (each for each in discovery.given().entries if each.group == discovery.PROTOCOLS):
        if any(name == given.name != entry for name, _, entry in found):
            raise discovery.misnamed(given, "is that of another scheme, such as a declared one")
    return {name: kind for name, kind, entry in sorted(found, key=lambda each: each[0] != each[2])}


def validate(values: Mapping[str, Any], file: Path | None = None, text: str = "") -> Settings:
    """Settings from nested tables. An error names the key, and the line of `file` if it came from there."""
    try:
        settings = Settings.model_validate(values)
        scheme = settings.security.scheme
        # A plug-in that does not load says why when it is run.
        if scheme in discovery.installed(discovery.PROTOCOLS) or scheme not in discovery.names(discovery.PROTOCOLS):
            discovery.one_of(scheme, schemes(settings))
        return settings
    except ValidationError as invalid:
        error: Mapping[str, Any] = invalid.errors()[0]
    except ValueError as absent:
        error = {"loc": ("security", "scheme"), "type": "choice", "input": scheme, "msg": str(absent)}
    is_name = error["loc"][-1:] == ("[key]",)
    location = error["loc"][:-1] if is_name else error["loc"]
    key = refusals.key_at(location)
    if error["type"] == "extra_forbidden":
        cause = f"unknown key {key}" if "[" in key else unknown(key)
    elif error["type"] in ("dict_type", "model_type") and (_family_of(key) or key in FIELDS):
        cause = f"{key} = {error['input']!r:.80}: should be a table"
    else:
        cause = refusals.fault(key, error, with_value=not is_name and not isinstance(error["input"], dict))
    raise refusals.refusal(file, text, location, cause) if file else InputError(cause)
