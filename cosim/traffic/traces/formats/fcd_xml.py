"""Floating-car data as XML, which SUMO's fcd-output writes."""

import math
import re
from pathlib import Path

import numpy as np

from cosim.base import limits
from cosim.base.units import from_s
from cosim.settings.fields import clock_seconds
from cosim.traffic.interface import Column
from cosim.traffic.traces import units
from cosim.traffic.traces.formats.values import number
from cosim.traffic.traces.recording import FIX, NOBODY, Recording
from cosim.traffic.xmlfile import Attributes, XmlFile, is_xml, root_tag

_ATTRIBUTES = {"id": "id", "time": "time", "x": "x", "y": "y", "speed": "speed", "heading": "angle", "type": "type"}
# SUMO repeats its options in a comment at the top.
_OPTION_ON = re.compile(r'<(fcd-output\.geo|mesosim) value="(?:true|1|yes|on|x|t)"', re.IGNORECASE)


def recognises(path: Path) -> bool:
    return is_xml(path) and root_tag(path) == "fcd-export"


def read(recording: Recording) -> None:
    recording.format = "sumo-xml"
    recording.units = {"time": units.SECOND, "speed": units.M_S, "heading": units.DEGREE}
    for role, name in _ATTRIBUTES.items():
        recording.columns[role] = Column(column=name, unit="s" if role == "time" else None)
    _Reader(recording).read()


class _Reader:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._xml = XmlFile(recording.path, self._start, self._end, recording.progress)
        self._xml.parser.CommentHandler = self._comment
        self._time_ns: int | None = None
        self._last_ns = -1
        self._names: set[str] = set()
        self._attributes: set[str] = set()
        self._fixes: list[tuple[int, int, bool, float, float, float, float]] = []

    def read(self) -> None:
        for _ in self._xml.pieces():
            self._recording.add(np.array(self._fixes, FIX))
            self._fixes = []
        if self._last_ns < 0:
            raise self._recording.error("it holds no <timestep>")
        for role in ("speed", "heading", "type"):
            if _ATTRIBUTES[role] not in self._attributes:
                del self._recording.columns[role]

    def _comment(self, text: str) -> None:
        options = _OPTION_ON.findall(text)
        if "mesosim" in options:
            raise self._recording.mesoscopic()
        if "fcd-output.geo" in options:
            self._recording.in_degrees = True

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag == "vehicle":
            self._vehicle(attributes)
        elif tag == "timestep":
            self._timestep(attributes)

    def _end(self, tag: str) -> None:
        if tag == "timestep":
            self._time_ns = None
            self._names.clear()

    def _timestep(self, attributes: Attributes) -> None:
        if self._time_ns is not None:
            raise self._xml.error("a <timestep> is inside another")
        seconds = clock_seconds(attributes.get("time", ""))
        time_ns = from_s(self._number("timestep", {"time": str(seconds)}, "time", limits.TIME_S))
        if time_ns < 0:
            raise self._xml.error(f"the time {attributes['time']} is negative")
        if time_ns <= self._last_ns:
            raise self._xml.error(f"the time {attributes['time']} is not later than the one before")
        self._time_ns = self._last_ns = time_ns
        self._fixes.append((time_ns, NOBODY, False, 0, 0, 0, 0))

    def _vehicle(self, attributes: Attributes) -> None:
        name = attributes.get("id")
        if self._time_ns is None:
            raise self._xml.error("a <vehicle> is outside every <timestep>")
        if not name:
            raise self._xml.error("a <vehicle> has no id")
        if name in self._names:
            raise self._xml.error(f"vehicle '{name}' is in this time step twice")
        if len(self._names) >= limits.VEHICLES:
            raise self._xml.error(f"this time step has more than the limit of {limits.VEHICLES} vehicles")
        if self._recording.has_obu(attributes.get("type", "")):
            if not self._names:
                self._attributes.update(attributes)
            self._names.add(name)
            self._fixes.append(
                (
                    self._time_ns,
                    self._recording.number(name),
                    False,
                    self._number("vehicle", attributes, "x"),
                    self._number("vehicle", attributes, "y"),
                    self._number("vehicle", attributes, "speed") if "speed" in attributes else math.nan,
                    self._number("vehicle", attributes, "angle") if "angle" in attributes else math.nan,
                )
            )

    def _number(self, tag: str, attributes: Attributes, key: str, bound: float = limits.COORDINATE_M) -> float:
        text = attributes.get(key)
        if not text:
            raise self._xml.error(f"a <{tag}> has no {key}")
        try:
            return number(text, bound)
        except ValueError as fault:
            raise self._xml.error(f'{key}="{text[:60]}" {fault}') from None
