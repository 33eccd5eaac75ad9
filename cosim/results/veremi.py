"""A run as the logs of the VeReMi Extension, with the fields of F2MD's writer (veins-f2md, VeReMiPrintable.cc).

Each beacon is rendered once into a scratch file, and each reception is filed under its receiver. So memory holds an
index of the beacons and one vehicle's log at a time.
"""

import math
import mmap
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

import msgspec
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cosim.base.arrays import Floats, Ints, Records, joined
from cosim.base.errors import InputError
from cosim.results.reading import StoredRun, column_types, pieces
from cosim.results.spreadsheet import write_csv

# F2MD's AttackTypes.h: Genuine, ConstPosOffset, RandomPos, ConstSpeedOffset, EventualStop, DataReplay, DoS, GridSybil.
_CODES = {"honest": 0, "false-position": 2, "random-position": 3, "false-speed": 6, "eventual-stop": 9}
_CODES |= {"replay": 11, "flood": 13, "sybil": 16}
_FIRST_OWN_CODE = 100
_OWN_FIX = 2
_RECEIVED = 3
_GROUND_TRUTH = 4
_SLICE_S = 3600
_RADIUS_IN_DEVIATIONS = 3  # holds 99% of the fixes
_MOTION = ("x_m", "y_m", "speed_m_s", "heading_deg", "acceleration_m_s2")
_BEACONS_AT_ONCE = 2**13
_RECEPTIONS_AT_ONCE = 2**18
# Where the rest of a line stands in the scratch file.
_TEXT = np.dtype([("frame", "i8"), ("start", "i8"), ("end", "i8")])
_LINE = np.dtype([("time_s", "f8"), ("type", "i8"), ("start", "i8"), ("end", "i8")])


def export(result: StoredRun, folder: Path) -> list[Path]:
    _check(result)
    vehicles = result.table("vehicles").select(["vehicle", "role", "first_s", "measured"]).to_pylist()
    others = sorted({vehicle["role"] for vehicle in vehicles} - _CODES.keys())
    codes = _CODES | {role: _FIRST_OWN_CODE + place for place, role in enumerate(others)}
    start_s = result.manifest["time_s"]["start"]
    hour = int(start_s // _SLICE_S)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if any(folder.iterdir()):
            raise FileExistsError
    except (FileExistsError, NotADirectoryError):
        raise InputError(f"{folder} is not an empty folder; choose another") from None

    with tempfile.TemporaryDirectory(prefix=".", dir=folder) as scratch:
        radius_m = _radius_m(result, [vehicle["vehicle"] for vehicle in vehicles if vehicle["role"] == "honest"])
        logs = _Logs(result, Path(scratch), [vehicle["vehicle"] for vehicle in vehicles], radius_m)
        names = [f"traceGroundTruthJSON-{hour}.json"]
        logs.write_ground_truth(names[0])
        logs.file_receptions()
        senders = []
        for sender, vehicle in enumerate(vehicles, 1):
            if vehicle["measured"] or logs.has_lines(sender):
                code = codes[vehicle["role"]]
                names.append(f"traceJSON-{sender}-{sender}-A{code}-{int(max(start_s, vehicle['first_s']))}-{hour}.json")
                logs.write_log(sender, names[-1])
                senders.append(vehicle | {"sender": sender, "attack_code": code})
        names.append("senders.csv")
        write_csv(Path(scratch, names[-1]), ["sender", "vehicle", "role", "attack_code", "measured"], senders)
        return [Path(scratch, name).replace(folder / name) for name in names]


def _check(result: StoredRun) -> None:
    if missing := [name for name in ("beacons", "vehicles") if name not in result.tables]:
        raise InputError(f"{result.folder} has no table {missing[0]}: its status is {result.manifest['status']}")
    remedy = "Run it again with --set output.receptions=true"
    if "claimed_x_m" not in column_types(result, "beacons"):
        raise InputError(
            f"{result.folder} was made by an earlier release, which did not record what beacons claim. {remedy}"
        )
    if "receptions" not in result.tables:
        raise InputError(f"{result.folder} did not record who received which beacon. {remedy}")


def _radius_m(result: StoredRun, honest: list[str]) -> float:
    """`pos_noise`, which in F2MD is a radius that no honest fix leaves (RelativeOffset.cc).

    A run's errors are Gaussian and have no such limit, so the radius is widened to hold the largest. It is the same in
    every line, or it would tell a detector which vehicles are honest.
    """
    radius_m = _RADIUS_IN_DEVIATIONS * float(result.manifest["settings"]["beacon"]["position_error_m"])
    names = pa.array(honest, pa.string())
    for piece in pieces(result, "beacons", _BEACONS_AT_ONCE, ["vehicle", "x_m", "y_m", "claimed_x_m", "claimed_y_m"]):
        fixes = piece.filter(pc.is_in(piece["vehicle"], names))
        errors_m = np.hypot(*(_array(fixes[f"claimed_{axis}"]) - _array(fixes[axis]) for axis in ("x_m", "y_m")))
        largest_m = np.max(errors_m, where=np.isfinite(errors_m), initial=0)
        radius_m = max(radius_m, math.ceil(100 * largest_m) / 100)
    return radius_m


class _Logs:
    """Builds the files in a scratch folder. A vehicle's number in them is its place in `vehicles`, from 1."""

    def __init__(self, result: StoredRun, folder: Path, vehicles: list[str], radius_m: float) -> None:
        self._result = result
        self._folder = folder
        self._vehicles = pa.array(vehicles, pa.string())
        self._radius_m = radius_m
        self._pseudonyms: dict[int, int] = {}
        self._texts = folder / "texts"
        self._sent: Records = np.zeros(0, _TEXT)  # by rising frame number

    def write_ground_truth(self, name: str) -> None:
        """Also files each vehicle's own fixes, and renders what its receivers will log."""
        index = []
        with (self._folder / name).open("wb") as ground_truth, self._texts.open("wb") as texts:
            texts.write(b"\n")  # an empty file cannot be mapped
            for beacons in pieces(self._result, "beacons", _BEACONS_AT_ONCE):
                senders = self._numbers(beacons["vehicle"])
                times_s = _array(beacons["time_s"])
                claims = np.column_stack([_array(beacons[f"claimed_{column}"]) for column in _MOTION])
                truth = np.column_stack([_array(beacons[column]) for column in _MOTION])
                # As in F2MD, an honest beacon is its own ground truth, error and all: the two differ only in a lie.
                fixes = self._motions(np.where(_array(beacons["lie"])[:, None], truth, claims))
                self._file(senders, times_s, _OWN_FIX, _store(texts, fixes))

                sent = np.flatnonzero(_array(pc.equal(beacons["status"], "sent")))
                heads = self._heads(beacons.take(sent), senders[sent])
                for head, row in zip(heads, sent.tolist(), strict=True):
                    ground_truth.write(b'{"type":%d,%b%b' % (_GROUND_TRUTH, head, fixes[row]))
                index.append(_store(texts, list(map(bytes.__add__, heads, self._motions(claims[sent])))))
                index[-1]["frame"] = _array(beacons["frame"])[sent]
        self._sent = joined(index, _TEXT)
        self._sent = self._sent[np.argsort(self._sent["frame"])]

    def file_receptions(self) -> None:
        """What vehicles accepted, which is what reaches an application. VeReMi has no RSUs."""
        frames = np.append(self._sent["frame"], -1)
        for piece in pieces(
            self._result, "receptions", _RECEPTIONS_AT_ONCE, ["frame", "receiver", "time_s", "outcome"]
        ):
            accepted = piece.filter(pc.and_(pc.equal(piece["outcome"], "accepted"), pc.is_valid(piece["receiver"])))
            wanted = _array(accepted["frame"])
            places = np.searchsorted(frames[:-1], wanted)
            if (frames[places] != wanted).any():
                raise InputError(f"{self._result.folder} is damaged: its table beacons lacks some that were received")
            self._file(self._numbers(accepted["receiver"]), _array(accepted["time_s"]), _RECEIVED, self._sent[places])

    def has_lines(self, vehicle: int) -> bool:
        return (self._folder / str(vehicle)).exists()

    def write_log(self, vehicle: int, name: str) -> None:
        lines = np.fromfile(self._folder / str(vehicle), _LINE) if self.has_lines(vehicle) else np.zeros(0, _LINE)
        lines = lines[np.lexsort((lines["type"], lines["time_s"]))]
        # The frames that an attacker makes at one instant stand for one fix.
        is_own = lines["type"] == _OWN_FIX
        lines = lines[~(is_own & np.roll(is_own, 1) & (np.diff(lines["time_s"], prepend=-np.inf) == 0))]
        with (
            self._texts.open("rb") as file,
            mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as texts,
            (self._folder / name).open("wb") as log,
        ):
            for time_s, kind, start, end in _rows(lines):
                log.write(b'{"type":%d,"rcvTime":%a,%b' % (kind, time_s, texts[start:end]))

    def _numbers(self, names: pa.Array) -> Ints:
        places = pc.index_in(names, self._vehicles)
        if places.null_count:
            raise InputError(f"{self._result.folder} is damaged: its table vehicles lacks some that sent or received")
        return np.asarray(_array(places), np.int64) + 1

    def _heads(self, beacons: pa.RecordBatch, senders: Ints) -> list[bytes]:
        """F2MD's numbers have 32 bits. A beacon that shows no pseudonym gets one that no other has."""
        heads = []
        columns = (beacons[name].to_pylist() for name in ("time_s", "pseudonym", "frame"))
        for sender, time_s, name, frame in zip(senders.tolist(), *columns, strict=True):
            pseudonym = frame + 1 if name is None else self._pseudonyms.setdefault(name, len(self._pseudonyms) + 1)
            heads.append(
                b'"sendTime":%a,"sender":%d,"senderPseudo":%d,"messageID":%d,' % (time_s, sender, pseudonym, frame)
            )
        return heads

    def _motions(self, rows: Floats) -> list[bytes]:
        """The end of a line for each row of `_MOTION`. SUMO's heading runs clockwise from north."""
        with np.errstate(invalid="ignore"):  # a plug-in can claim any float
            radians = np.radians(rows[:, 3])
            ahead = np.column_stack((np.sin(radians), np.cos(radians), np.zeros(len(rows))))
            vectors = (rows[:, :3].copy(), ahead * rows[:, 2:3], ahead * rows[:, 4:5], ahead)
        for vector in vectors:
            vector[:, 2] = 0
        exact = (0.0, 0.0, 0.0)
        noise = (self._radius_m, self._radius_m, 0.0)
        return [
            msgspec.json.encode(
                {"pos": pos, "pos_noise": noise, "spd": spd, "spd_noise": exact}
                | {"acl": acl, "acl_noise": exact, "hed": hed, "hed_noise": exact}
            )[1:]
            + b"\n"
            for pos, spd, acl, hed in zip(*(vector.tolist() for vector in vectors), strict=True)
        ]

    def _file(self, vehicles: Ints, times_s: Floats, kind: int, texts: Records) -> None:
        lines = np.zeros(len(vehicles), _LINE)
        lines["time_s"] = times_s
        lines["type"] = kind
        lines["start"] = texts["start"]
        lines["end"] = texts["end"]
        order = np.argsort(vehicles, kind="stable")
        distinct, firsts = np.unique(vehicles[order], return_index=True)
        for vehicle, own in zip(distinct.tolist(), np.split(lines[order], firsts)[1:], strict=True):
            with (self._folder / str(vehicle)).open("ab") as file:
                file.write(own.tobytes())


def _array(column: pa.Array) -> Any:
    return column.to_numpy(zero_copy_only=False)


def _store(file: BinaryIO, texts: list[bytes]) -> Records:
    places = np.zeros(len(texts), _TEXT)
    lengths = np.array([len(text) for text in texts], np.int64)
    places["end"] = file.tell() + lengths.cumsum()
    places["start"] = places["end"] - lengths
    file.writelines(texts)
    return places


def _rows(lines: Records) -> Iterator[tuple[float, int, int, int]]:
    for first in range(0, len(lines), _BEACONS_AT_ONCE):
        yield from lines[first : first + _BEACONS_AT_ONCE].tolist()
