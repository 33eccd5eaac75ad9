"""The data behind the page's map, thinned to a number of bytes. `assets/map.js` reads it."""

import base64
import json
import math
import zlib
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cosim.base.arrays import Floats, Ints
from cosim.results import wording
from cosim.results.recorder import STATES
from cosim.results.report import text
from cosim.results.report.stored import Run, floats

MAP_BYTES = 4_000_000  # of a page's 10 MB

_SHARES = {"positions": 0.62, "road": 0.22, "building": 0.07, "region": 0.06, "rsu": 0.03}
_NOUNS = {"road": "roads", "building": "buildings", "region": "regions", "rsu": "RSUs"}
_FEWEST_SAMPLES = 60
_NAME_LETTERS = 60
# In base 64. A position has four values of 4 bytes and one of 1; a corner two of 4; a shape's size is one of 4.
_POSITION_BYTES = 17 * 4 / 3
_CORNER_BYTES = 8 * 4 / 3
_VALUE_BYTES = 4 * 4 / 3
_FINEST_DETAIL = 1 / 3000  # of the map's width: what is kept of a shape's bends when there is no room for all

_POSITION = np.dtype(
    [("sample", "i4"), ("vehicle", "i4"), ("rank", "u4"), ("x", "f8"), ("y", "f8"), ("latency", "f4"), ("state", "u1")]
)


def map_of(run: Run, most_bytes: int) -> dict[str, Any] | None:
    times_s, rows, names, notes = _positions(run, most_bytes * _SHARES["positions"])
    table = run.table("map")
    x, y = (np.r_[floats(pc.list_flatten(table[f"{axis}_m"])), rows[axis]] for axis in "xy")
    if not len(x):
        return None
    # Coordinates count from a corner of the map, since 32 bits do not resolve a lane in UTM.
    x0 = float(x.min())
    y0 = float(y.min())
    extent_m = float(max(np.ptp(x), np.ptp(y), 1))
    shapes = {}
    for kind in _NOUNS:
        of_kind = table.filter(pc.field("kind") == kind)
        values = _rsu_values(run, len(of_kind)) if kind == "rsu" else np.zeros((len(of_kind), 0))
        shapes[kind], note = _shapes(of_kind, values, kind, (x0, y0), extent_m, most_bytes * _SHARES[kind])
        notes += note
    area = run.settings["metrics.area"]
    return {
        "label": text.plain(run.label),
        "note": f"To keep this page small, the map shows {'; '.join(notes)}. The figures cover everything."
        if notes
        else "",
        "deadline_ms": run.settings["metrics.deadline_ms"],
        "start_s": run.manifest.get("time_s.start", 0),
        "area": area and [area[0] - x0, area[1] - y0, area[2] - x0, area[3] - y0],
        "shapes": shapes,
        "states": STATES,
        "names": names,
        "named": [text.plain(name, _NAME_LETTERS) for name in _named(run)],
        "times_s": times_s.tolist(),
        "starts": np.searchsorted(rows["sample"], np.arange(len(times_s) + 1)).tolist(),
        "vehicle": _packed(rows["vehicle"], "<u4"),
        "x": _packed(rows["x"] - x0, "<f4"),
        "y": _packed(rows["y"] - y0, "<f4"),
        "latency_ms": _packed(rows["latency"], "<f4"),
        "state": _packed(rows["state"], "u1"),
    }


def _named(run: Run) -> list[str]:
    """The vehicles that the settings name."""
    revoked = (entry["vehicle"] for entry in run.settings.get("revocation.vehicles") or ())
    return [*(run.settings.get("attack.vehicles") or ()), *revoked]


def _rsu_values(run: Run, count: int) -> Floats:
    """For each RSU on the map: its number, its signer's and its verifier's load, and its beacons' latency."""
    values = np.column_stack(run.columns("rsus", "rsu", "signer_load", "verifier_load", "latency_ms"))
    if not wording.has_signers(run.summary):
        values[:, 1] = np.nan
    return values if len(values) == count else np.zeros((count, 0))  # earlier releases have no such table


def _packed(values: Floats | Ints, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode()


def _name_bytes(name: str) -> int:
    """At most what a name takes in the page, which escapes the characters of HTML as JSON does all beyond ASCII."""
    return len(json.dumps(name)) + 5 * sum(map(name.count, "<>&'")) + 2


def _positions(run: Run, most_bytes: float) -> tuple[Floats, np.ndarray, list[str], list[str]]:
    """Leave out samples first, then vehicles. Those go by a hash of the name, so that none flickers."""
    times_s = np.zeros(0)
    total = 0
    for piece in run.pieces("positions"):
        times_s = np.union1d(times_s, floats(piece["time_s"]))
        total = total + len(piece)
    stride = max(1, min(math.ceil(total * _POSITION_BYTES / (0.9 * most_bytes)), len(times_s) // _FEWEST_SAMPLES))
    notes = [f"{len(times_s[::stride])} of {len(times_s)} moments"] if stride > 1 else []
    times_s = times_s[::stride]

    rows = np.zeros(0, _POSITION)
    highest_rank = 2**32
    numbers: dict[str, int] = {}
    name_bytes = 0
    named = set(_named(run))  # they are the last to go
    for piece in run.pieces("positions"):
        piece = piece.filter(np.isin(floats(piece["time_s"]), times_s))
        vehicles = piece["vehicle"].dictionary_encode()
        names = vehicles.dictionary.to_pylist()
        which = vehicles.indices.to_numpy()
        ranks = [zlib.crc32(name.encode()) * 0x9E3779B1 % 2**32 for name in names]  # CRC alone keeps names' patterns
        ranks = [0 if name in named else rank for name, rank in zip(names, ranks, strict=True)]
        for name, rank in zip(names, ranks, strict=True):
            if rank < highest_rank and name not in numbers:
                numbers[name] = len(numbers)
                name_bytes += _name_bytes(text.plain(name, _NAME_LETTERS))
        more = np.zeros(len(piece), _POSITION)
        more["sample"] = np.searchsorted(times_s, floats(piece["time_s"]))
        more["vehicle"] = np.array([numbers.get(name, -1) for name in names])[which]
        more["rank"] = np.array(ranks)[which]
        more["x"], more["y"], more["latency"] = (floats(piece[name]) for name in ("x_m", "y_m", "latency_ms"))
        more["state"] = pc.index_in(piece["state"], pa.array(STATES)).to_numpy()
        rows = np.concatenate([rows, more[more["vehicle"] >= 0]])
        while len(rows) * _POSITION_BYTES + name_bytes > most_bytes:
            highest_rank = highest_rank * 4 // 5
            rows = rows[rows["rank"] < highest_rank]
            kept, rows["vehicle"] = np.unique(rows["vehicle"], return_inverse=True)
            names = list(numbers)
            numbers = {names[old]: new for new, old in enumerate(kept.tolist())}
            name_bytes = sum(_name_bytes(text.plain(name, _NAME_LETTERS)) for name in numbers)
    if highest_rank < 2**32:
        notes.append(f"about {100 * highest_rank / 2**32:.2g}% of the vehicles")
    rows = rows[np.argsort(rows["sample"], kind="stable")]
    return times_s, rows, [text.plain(name, _NAME_LETTERS) for name in numbers], notes


def _shapes(
    table: pa.Table, values: Floats, kind: str, origin: tuple[float, float], extent_m: float, most_bytes: float
) -> tuple[dict[str, Any], list[str]]:
    """Leave out small bends first, then the shortest shapes. `values` has a row for each shape."""
    corners = np.column_stack([floats(pc.list_flatten(table[axis])) for axis in ("x_m", "y_m")]) - origin
    owner = np.repeat(np.arange(len(table)), floats(pc.list_value_length(table["x_m"])).astype(int))
    names = [text.plain(name, _NAME_LETTERS) for name in table["name"].to_pylist()] if kind == "region" else []
    overhead = _VALUE_BYTES + (np.array([_name_bytes(name) for name in names]) if names else np.zeros(len(table)))
    overhead += values.shape[1] * _VALUE_BYTES
    kept = np.ones(len(table), bool)
    notes = []
    if len(corners) * _CORNER_BYTES + overhead.sum() > most_bytes:
        first = np.diff(owner, prepend=-1) != 0
        moved = np.diff(corners // (extent_m * _FINEST_DETAIL), axis=0, prepend=np.nan).any(axis=1)
        needed = first | np.roll(first, -1) | moved
        steps_m = np.where(first, 0, np.hypot(*np.diff(corners, axis=0, prepend=0).T))
        longest = np.argsort(-np.bincount(owner, steps_m, len(table)), kind="stable")
        costs = np.bincount(owner[needed], minlength=len(table)) * _CORNER_BYTES + overhead
        kept[longest] = costs[longest].cumsum() <= most_bytes
        corners = corners[needed & kept[owner]]
        owner = owner[needed & kept[owner]]
        notes = [f"simplified {_NOUNS[kind]}" if kept.all() else f"{kept.sum():,} of {len(kept):,} {_NOUNS[kind]}"]
    return {
        "corners": _packed(corners, "<f4"),
        "sizes": _packed(np.bincount(owner, minlength=len(table))[kept], "<u4"),
        "values": _packed(values[kept], "<f4"),
        "names": [name for name, stays in zip(names, kept, strict=False) if stays],
    }, notes
