"""Tracing after the run: the TRC and the LEA are made again from its seed, and given a recorded frame."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyarrow.parquet as pq

from cosim.base.errors import InputError
from cosim.engine.setup import setup_for
from cosim.its import geonetworking
from cosim.results.reading import pieces
from cosim.results.result import Result, open_result
from cosim.settings.keys import sections, validate

# These name files and plug-ins that may be gone by now, and have no bearing on the keys.
_LEFT_OUT = ("traffic", "attack", "detector", "radio")
_FRAMES_AT_ONCE = 2**16


def trace_frame(folder: Path, frame: int) -> str | None:
    """The SUMO id of the vehicle that signed the frame, or None for no match."""
    result = open_result(folder)
    stored = result.manifest["settings"]
    settings = validate({name: stored[name] for name in sections() if name in stored and name not in _LEFT_OUT})
    if "frames" not in result.tables:
        raise InputError(f"{folder} holds no frames; run again with --set output.frames=true")
    wanted = [("frame", "=", frame if abs(frame) < 2**63 else -1)]
    rows = pq.read_table(result.folder / "frames.parquet", filters=wanted).to_pylist()
    if not rows:
        raise InputError(f"{folder} holds no frame {frame}")
    if rows[0]["kind"] != "beacon":
        raise InputError(f"frame {frame} is a control frame ({rows[0]['kind']}); only beacons are traced")
    vehicles = result.table("vehicles").to_pylist()
    protocol = setup_for(settings).protocol
    protocol.recorded_keys = {name: bytes.fromhex(key) for name, key in result.manifest.get("public_keys", {}).items()}
    return protocol.trace(_as_signed(rows[0]), vehicles, _beacons(result))


def _beacons(result: Result) -> Iterator[bytes]:
    for piece in pieces(result, "frames", _FRAMES_AT_ONCE):
        yield from (_as_signed(row) for row in piece.to_pylist() if row["kind"] == "beacon")


def _as_signed(row: dict[str, Any]) -> bytes:
    """A beacon as its protocol made it. On the air, a CAM's packet was moved to the front."""
    data: bytes = row["data"]
    if not (start := row.get("payload_at")):
        return data
    size = geonetworking.packet_bytes(data)
    return data[size : size + start] + data[:size] + data[size + start :]
