"""A run's frames as a capture for Wireshark: Ethernet frames in a pcap file, in their order on the air."""

import heapq
import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from cosim.base import files
from cosim.base.errors import InputError
from cosim.base.units import S
from cosim.its import geonetworking
from cosim.results.reading import pieces
from cosim.results.result import Result

# The magic number of times in nanoseconds, version 2.4, the longest packet, and Ethernet.
_FILE = struct.pack("<IHH8xII", 0xA1B23C4D, 2, 4, 262_144, 1)
_RECORD = struct.Struct("<IIII")
_BROADCAST = b"\xff" * 6
_NOBODY = bytes.fromhex("020000000000")
_EXPERIMENTAL = 0x88B5  # IEEE 802's EtherType for local use
_FRAMES_AT_ONCE = 4096


def export(result: Result, path: Path) -> list[str]:
    """Write the new file `path`, and return what its reader should know."""
    if "frames" not in result.tables:
        modelled = result.manifest.get("execution") == "modelled"
        raise InputError(
            f"{result.folder} recorded no frames; run again with --set output.frames=true"
            + " --set security.execution=real, and a scheme that has real cryptography" * modelled
            + ". With --set run.deployment=eu or --set beacon.format=cam they are CAMs, which Wireshark dissects"
        )
    if path.exists():
        raise InputError(f"{path} exists; name a new file, such as frames.pcap")
    path.parent.mkdir(parents=True, exist_ok=True)
    has_cams = result.manifest["settings"]["beacon"].get("format") == "cam"
    count = cams = 0
    with files.whole(path) as draft, draft.open("wb") as file:
        file.write(_FILE)
        for time_ns, _, kind, data in _on_the_air(result):
            address = geonetworking.sender_address(data) if has_cams and kind == "beacon" else None
            ether_type = geonetworking.ETHER_TYPE if address else _EXPERIMENTAL
            frame = _BROADCAST + (address or _NOBODY) + ether_type.to_bytes(2) + data
            seconds, nanoseconds = divmod(time_ns, S)
            file.write(
                _RECORD.pack(geonetworking.DAY_ZERO_UNIX_S + seconds, nanoseconds, len(frame), len(frame)) + frame
            )
            count += 1
            cams += address is not None
    lines = [f"Wrote {count:,} frames to {path}, of which {cams:,} are CAMs."]
    if count > cams:
        lines.append(
            f"The others have no standard format, and Wireshark shows them as data of type {_EXPERIMENTAL:#x}."
        )
    if not has_cams:
        lines.append("For CAMs, run again with --set run.deployment=eu or --set beacon.format=cam.")
    if "transmissions" not in result.tables:
        lines.append(
            "This run is from an earlier release: frames have the time of their making, and some were not sent."
        )
    if result.manifest["status"] != "complete":
        lines.append("The run did not complete, so the capture ends early.")
    return lines


def _on_the_air(result: Result) -> Iterator[tuple[int, int, str, bytes]]:
    """The time, number, kind and bytes of each frame that was sent. The table is nearly in order, and may be large."""
    made = list(pieces(result, "frames", 2**20, ["frame", "time_s"]))
    numbers, times_s = (np.concatenate([[], *(piece[name] for piece in made)]) for name in ("frame", "time_s"))
    if "transmissions" in result.tables:
        sent = result.table("transmissions")
        starts_s = np.full(int(max(numbers.max(initial=0), sent["frame"].to_numpy().max(initial=0))) + 1, np.inf)
        starts_s[sent["frame"].to_numpy()] = sent["start_s"].to_numpy()
        times_s = starts_s[numbers.astype(np.int64)]
    earliest_left_s = np.append(np.minimum.accumulate(times_s[::-1])[::-1], np.inf)
    waiting: list[tuple[float, int, str, bytes]] = []
    done = 0
    for piece in pieces(result, "frames", _FRAMES_AT_ONCE, ["frame", "kind", "data"]):
        for time_s, row in zip(times_s[done : done + len(piece)].tolist(), piece.to_pylist(), strict=True):
            if time_s < np.inf:
                heapq.heappush(waiting, (time_s, row["frame"], row["kind"], row["data"]))
        done += len(piece)
        while waiting and waiting[0][0] < earliest_left_s[done]:
            time_s, number, kind, data = heapq.heappop(waiting)
            yield round(time_s * S), number, kind, data
