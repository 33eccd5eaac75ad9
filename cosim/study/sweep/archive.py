"""Folders as plain bytes, for the way to a cluster's worker and back."""

import re
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import msgspec

from cosim.base import limits
from cosim.base.errors import InputError, RunError
from cosim.device.profile import profile_paths, shipped_profiles
from cosim.settings import Settings
from cosim.settings.model import DeviceSettings
from cosim.traffic import config
from cosim.traffic.traces.formats import reader_for

# No part may start with a dot or name a drive, so no name leads out of the folder.
_PART = r"[^\x00-\x1f./\\:][^\x00-\x1f/\\:]{0,254}"
_NAME = re.compile(rf"{_PART}(/{_PART}){{0,{limits.NESTING}}}")
_TRACE = "trace"  # its content tells its format


def pack(folder: Path) -> bytes:
    files = {file.relative_to(folder).as_posix(): file for file in sorted(folder.rglob("*")) if file.is_file()}
    return msgspec.msgpack.encode({name: file.read_bytes() for name, file in files.items() if _NAME.fullmatch(name)})


def unpack(archive: bytes, folder: Path) -> None:
    try:
        files = msgspec.msgpack.decode(archive, type=dict[str, bytes])
    except (ValueError, TypeError) as error:
        raise RunError(f"the files that came over the cluster are damaged: {error}") from None
    for name in files:
        if not _NAME.fullmatch(name):
            raise RunError(f"a file that came over the cluster has the name {name!r:.80}, which is refused")
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def pack_traffic(settings: Settings) -> bytes:
    """Staging gathers all that SUMO reads into one folder, wherever it lay, and rewrites the names to match."""
    source = settings.traffic.source
    assert source
    if settings.traffic.is_road:
        return msgspec.msgpack.encode({})  # Each run builds its own.
    if reader_for(source):
        return msgspec.msgpack.encode({_TRACE: source.read_bytes()})
    with tempfile.TemporaryDirectory(prefix="cosim-") as scratch:
        # Each run stages this again, with its own seed and scale.
        staged = config.stage_scenario(source, Path(scratch), seed=0, scale=1, gui=False, portable=True)
        if "phemlight-path" in staged.options:
            raise InputError(f"{source} sets phemlight-path, a folder that does not travel to a cluster; remove it")
        return pack(Path(scratch))


def pack_profiles(device: DeviceSettings) -> bytes:
    return msgspec.msgpack.encode({f"{field}.toml": file.read_bytes() for field, file in profile_paths(device).items()})


def pack_plugins(files: Sequence[Path], sources: Iterable[Path]) -> tuple[bytes, list[str]]:
    """The `--plugin` files with those of their `sources` that lie in their folders, and each file's name in there."""
    places = {folder: str(place) for place, folder in enumerate(dict.fromkeys(file.parent for file in files))}
    named = {
        f"{place}/{source.relative_to(folder).as_posix()}": source
        for source in sorted(sources)
        for folder, place in places.items()
        if source.is_relative_to(folder)
    }
    packed = {name: source.read_bytes() for name, source in named.items() if _NAME.fullmatch(name) or source in files}
    return msgspec.msgpack.encode(packed), [f"{places[file.parent]}/{file.name}" for file in files]


def unpack_inputs(traffic: bytes, profiles: bytes, folder: Path, settings: dict[str, dict[str, Any]]) -> None:
    """Write a run's files to `folder`, and point its settings at them."""
    unpack(traffic, folder / "traffic")
    unpack(profiles, folder / "device")
    trace = folder / "traffic" / _TRACE
    if trace.parent.exists():
        settings["traffic"]["source"] = str(trace if trace.exists() else trace.with_name(config.FILE_NAME))
    for file in (folder / "device").iterdir():
        # A shipped profile keeps its name, since the run's notes depend on whether the user chose another.
        shipped = shipped_profiles().get(settings["device"][file.stem])
        if not (shipped and shipped.read_bytes() == file.read_bytes()):
            settings["device"][file.stem] = str(file)
