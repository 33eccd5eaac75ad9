"""GPX 1.0 and 1.1, as phones and receivers write it. Each track is a vehicle, and its points are a log's rows."""

import itertools
from collections.abc import Callable, Iterator
from pathlib import Path

from cosim.traffic.traces import units
from cosim.traffic.traces.formats.columns import Columns
from cosim.traffic.traces.formats.table import Rows, Table
from cosim.traffic.traces.recording import Recording
from cosim.traffic.xmlfile import Attributes, XmlFile, is_xml, root_tag

# By role. GPX 1.1 has speed and course only among a point's extensions, where they keep their names.
_NAMES = {"id": "trk", "time": "time", "x": "lon", "y": "lat", "speed": "speed", "heading": "course", "type": "type"}
_TEXT_CHARACTERS = 200


def recognises(path: Path) -> bool:
    return is_xml(path) and _local(root_tag(path)) == "gpx"


def read(recording: Recording) -> None:
    recording.format = "gpx"
    places = {role: place for place, role in enumerate(_NAMES)}
    columns = Columns([*_NAMES.values()], places, in_degrees=True, units={"speed": units.M_S, "heading": units.DEGREE})
    reader = _Reader(recording.path, recording.progress)
    passes = itertools.chain([reader], (_Reader(recording.path, None) for _ in itertools.count()))
    Table(recording, columns, lambda: next(passes).rows(), "line").read()
    if not reader.points:
        raise recording.error("it has no track's point, <trkpt>. Routes and waypoints are not a record of movement")
    if reader.untimed == reader.points:
        raise recording.error("its track's points have no <time>, so it does not say when a vehicle was where")
    if reader.untimed:
        recording.notes.append(f"{reader.untimed} of the {reader.points} points have no <time>, and were left out.")
    for role in {"speed", "heading", "type"} - reader.roles:
        del recording.columns[role]


def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


class _Reader:
    """One pass over the file."""

    def __init__(self, path: Path, progress: Callable[[float], None] | None) -> None:
        self.points = self.untimed = 0
        self.roles: set[str] = set()  # that some point has a value for
        self._xml = XmlFile(path, self._start, self._end, progress)
        self._xml.parser.CharacterDataHandler = self._characters
        self._tags: list[str] = []
        self._text = ""
        self._tracks = 0
        self._ids: set[str] = set()
        self._track: dict[str, str] = {}
        self._point: dict[str, str] = {}
        self._line = 0
        self._rows: list[tuple[int, dict[str, str]]] = []

    def rows(self) -> Iterator[Rows]:
        for _ in self._xml.pieces():
            rows, self._rows = self._rows, []
            if rows:
                cells = {role: [point.get(name, "") for _, point in rows] for role, name in _NAMES.items()}
                self.roles.update(role for role, texts in cells.items() if any(texts))
                yield Rows([line for line, _ in rows], cells)

    def _characters(self, text: str) -> None:
        self._text = (self._text + text).lstrip()[:_TEXT_CHARACTERS]

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._tags.append(_local(tag))
        self._text = ""
        if self._tags[1:] == ["trk"]:
            self._tracks += 1
            self._track = {}
        elif self._tags[-1] == "trkpt":
            if self._tags[1] != "trk":
                raise self._xml.error("a <trkpt> is outside every <trk>")
            if not attributes.get("lat") or not attributes.get("lon"):
                raise self._xml.error("a <trkpt> needs lat and lon")
            self._point = {"lat": attributes["lat"], "lon": attributes["lon"]}
            self._line = self._xml.parser.CurrentLineNumber

    def _end(self, _tag: str) -> None:
        tag = self._tags.pop()
        if tag in ("name", "type") and self._tags[1:] == ["trk"]:
            self._track[tag] = self._text.strip()
        elif tag in ("time", "speed", "course") and "trkpt" in self._tags:
            self._point.setdefault(tag, self._text.strip())
        elif tag == "trkpt":
            self.points += 1
            if self._point.get("time"):
                self._rows.append((self._line, self._point | {"trk": self._id(), "type": self._track.get("type", "")}))
            else:
                self.untimed += 1

    def _id(self) -> str:
        """Tracks often share a name, or have none."""
        if "id" not in self._track:
            name = self._track.get("name") or f"track {self._tracks}"
            while name in self._ids:
                name = f"{name} ({self._tracks})"
            self._ids.add(name)
            self._track["id"] = name
        return self._track["id"]
