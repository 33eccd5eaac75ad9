"""ns-2 mobility files: Tcl commands that place nodes, and send them towards a destination at a speed.

BonnMotion and setdest mean them as ns-2 does. SUMO's traceExporter writes a setdest for each sample instead, with
the place where the vehicle is at that time, so such a file is read as the steps that it was made from.

ETH Zurich's traces switch a node on and off, and place it by a setdest at an enormous speed.
"""

import contextlib
import itertools
import math
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cosim.base import limits
from cosim.base.errors import InputError
from cosim.base.units import S, from_s
from cosim.traffic.textfile import TextFile
from cosim.traffic.traces import units
from cosim.traffic.traces.formats.values import number
from cosim.traffic.traces.legs import link
from cosim.traffic.traces.recording import FIX, NOBODY, Recording, Sampling
from cosim.traffic.traces.spool import Spool
from cosim.traffic.xmlfile import is_xml

_COMMAND = re.compile(
    r"""\s*(?:\$\w+\s+at\s+(?P<time>\S+)\s+["{]?\s*)?\\?\$(?P<array>\w+)\((?P<node>[^)]+)\)\s+"""
    r"""(?:(?:setdest|set\s+(?P<axis>[XYZ])_)\s(?P<values>[^"};#]*+)|(?:switch\s+)?(?P<switch>(?i:on|off))\s*+)"""
    r"""["}]?\s*+(?:[;#].*+)?\s*"""
)
_MOVEMENT = re.compile(r"^[^#\n]{0,200}\$[^#\n]{1,200}(?:\bsetdest\b|\bset\s+[XY]_|\)\s+switch\b)", re.MULTILINE)
_BATCH = 4096
_INSTANT_NS = 1000  # the time that a node is given for being put elsewhere
_PLACING_M_S = 1000  # a setdest as fast as this puts a node in its place
# A first place and a first destination are the same if one was rounded to a decimetre, or kept in single precision.
_ROUNDING_M = 0.06
_ROUNDING_SHARE = 2e-7


def recognises(path: Path) -> bool:
    return not is_xml(path) and bool(_MOVEMENT.search(TextFile(path).head()))


def read(recording: Recording) -> None:
    with contextlib.closing(Spool(FIX, recording.work)) as commands:
        script = _Script(recording, commands)
        if script.is_sampled():
            recording.format = "ns2-steps"
            recording.units = {"time": units.SECOND, "speed": units.M_S}
            for fixes in commands.batches():
                recording.add(fixes)
        else:
            recording.format = "ns2-waypoints"
            recording.sampling = Sampling.WAYPOINTS
            recording.in_degrees = False
            waypoints = _waypoints(script, commands)
            while batch := list(itertools.islice(waypoints, _BATCH)):
                recording.add(np.array([(*waypoint, math.nan, math.nan) for waypoint in batch], FIX))


class _Script:
    """Reads the file: each node's first place into `homes`, and the timed commands into `commands`.

    A command has the form of a fix. One that puts a node somewhere has NaN for the speed, and for a coordinate that
    it leaves alone. One that switches it has NaN for both, and `appears` if it is switched on.
    """

    def __init__(self, recording: Recording, commands: Spool) -> None:
        self.homes: dict[int, list[float]] = {}
        self.first_switches: dict[int, tuple[int, bool]] = {}  # the time, and whether it is switched on
        self._recording = recording
        self._commands = commands
        self._batch: list[tuple[int, int, bool, float, float, float, float]] = []
        self._names: dict[int, str] = {}
        self._may_be_sampled = True
        for line_number, line in enumerate(TextFile(recording.path, recording.progress).lines(), 1):
            try:
                self._take(line)
            except ValueError as fault:
                raise InputError(f"{recording.path}, line {line_number}: {fault}") from None
            if len(self._batch) == _BATCH:
                self._flush()
        self._flush()
        for node, name in self._names.items():
            if any(map(math.isnan, self.homes[node])):
                raise recording.error(f"node {name} has no first position: it needs `set X_` and `set Y_`")

    def is_sampled(self) -> bool:
        """Whether no node's first setdest moves it, and the others are mostly to where it could have got to."""
        if not self._may_be_sampled or not self._commands.count:
            return False
        homes = np.array([self.homes[node] for node in range(len(self.homes))])
        firsts = count = fitting = 0
        for legs in link(self._commands.batches(), len(homes)):
            first = legs.end[legs.duration_s == 0]
            goals = np.column_stack([first["x"], first["y"]])
            at_home = np.isclose(homes[first["vehicle"]], goals, rtol=_ROUNDING_SHARE, atol=_ROUNDING_M)
            if not (at_home.all(axis=1) | (first["speed"] == 0)).all():
                return False
            firsts += len(first)
            count += len(legs.end) - len(first)
            fitting += int(np.count_nonzero(legs.consecutive & ~legs.leaps))
        return firsts >= len(homes) and 2 * fitting > count

    def _take(self, line: str) -> None:
        command = _COMMAND.fullmatch(line)
        if not command:
            if _MOVEMENT.match(line):
                raise ValueError('not a command of the form `$ns_ at 1.0 "$node_(0) setdest 10.0 20.0 5.0"`')
            return  # a comment, or a command that moves nothing
        if command["switch"] and not command["array"].lower().startswith("n"):
            return  # an application or a link, say
        name = command["node"].strip()
        if name.startswith("$"):
            raise ValueError("a node is named by a variable, and Tcl is not run; give the plain mobility file")
        node = self._recording.number(name)
        if node not in self.homes:
            self.homes[node] = [math.nan, math.nan]
            self._names[node] = name
        time_ns = from_s(_number(command["time"] or "0", limits.TIME_S))
        if time_ns < 0:
            raise ValueError("a time is negative")
        if command["switch"]:
            on = command["switch"].lower() == "on"
            if time_ns < self.first_switches.get(node, (math.inf,))[0]:
                self.first_switches[node] = (time_ns, on)
            self._add(time_ns, node, on=on)
        elif command["axis"]:
            self._set(time_ns, node, command["axis"], command["values"].split())
        else:
            self._setdest(time_ns, node, command["values"].split())

    def _set(self, time_ns: int, node: int, axis: str, texts: list[str]) -> None:
        if len(texts) != 1:
            raise ValueError("set takes one number")
        value = _number(texts[0], limits.COORDINATE_M)
        if axis != "Z" and time_ns:
            self._add(time_ns, node, *(value if axis == which else math.nan for which in "XY"))
        elif axis != "Z":
            self.homes[node]["XY".index(axis)] = value

    def _setdest(self, time_ns: int, node: int, texts: list[str]) -> None:
        if len(texts) != 3:
            raise ValueError("setdest takes x, y and a speed")
        x, y = (_number(text, limits.COORDINATE_M) for text in texts[:2])
        speed = _number(texts[2], sys.float_info.max)
        if speed < 0:
            raise ValueError("a speed is negative")
        self._add(time_ns, node, x, y, speed if speed < _PLACING_M_S else math.nan)

    def _add(
        self,
        time_ns: int,
        node: int,
        x: float = math.nan,
        y: float = math.nan,
        speed: float = math.nan,
        *,
        on: bool = False,
    ) -> None:
        self._may_be_sampled &= not math.isnan(speed)
        self._batch.append((time_ns, node, on, x, y, speed, math.nan))

    def _flush(self) -> None:
        self._commands.add(np.array(self._batch, FIX))
        self._batch = []


def _number(text: str, bound: float) -> float:
    try:
        return number(text, bound)
    except ValueError as fault:
        raise ValueError(f'"{text[:60]}" {fault}') from None


_Waypoint = tuple[int, int, bool, float, float]  # as a fix begins


@dataclass
class _Node:
    """Where a node is at `time_ns`, and where it is going. Its methods yield the waypoints that it leaves behind."""

    index: int
    place: complex
    on: bool
    time_ns: int = 0
    goal: complex = 0
    arrival_ns: float = 0
    appears: bool = True  # it has no waypoint since it was switched on
    written_ns: int = -1  # the time of its last waypoint

    def advance(self, time_ns: int) -> Iterator[_Waypoint]:
        if self.time_ns < self.arrival_ns < time_ns:
            yield from self.write(self.time_ns)
            self.time_ns = math.ceil(self.arrival_ns)
            self.place = self.goal
        if time_ns > self.time_ns:
            yield from self.write(self.time_ns)
            if self.arrival_ns >= time_ns:
                self.place += (self.goal - self.place) * ((time_ns - self.time_ns) / (self.arrival_ns - self.time_ns))
            self.time_ns = time_ns

    def write(self, time_ns: int) -> Iterator[_Waypoint]:
        if self.on and time_ns > self.written_ns:
            yield time_ns, self.index, self.appears, self.place.real, self.place.imag
            self.written_ns = time_ns
            self.appears = False

    def head_for(self, time_ns: int, goal: complex, speed: float) -> Iterator[_Waypoint]:
        yield from self.advance(time_ns)
        self.goal = goal
        # Rounded to a microsecond, so that a speed's last digit does not cost the last step.
        self.arrival_ns = time_ns + round(min(abs(goal - self.place) / speed, 1e18) * S, -3) if speed else 0

    def put(self, time_ns: int, x: float, y: float) -> Iterator[_Waypoint]:
        # A node that has waited at the origin for its first place was not on the road.
        if self.place or self.arrival_ns or not self.appears:
            yield from self._end_way(time_ns)
        self.place = complex(self.place.real if math.isnan(x) else x, self.place.imag if math.isnan(y) else y)
        self.time_ns = time_ns
        self.arrival_ns = 0

    def switch(self, time_ns: int, on: bool) -> Iterator[_Waypoint]:
        if on != self.on:
            yield from self._end_way(time_ns)
            self.on = False
            yield from self.advance(time_ns)
            self.on = on
            self.appears = True

    def _end_way(self, time_ns: int) -> Iterator[_Waypoint]:
        yield from self.advance(time_ns - _INSTANT_NS)
        if not self.appears:
            yield from self.write(time_ns - _INSTANT_NS)


def _waypoints(script: _Script, commands: Spool) -> Iterator[_Waypoint]:
    """From 0 until the last node stops, or for ever if none moves. A node whose first switch is on was off."""
    nodes = {
        index: _Node(index, complex(*home), on=not script.first_switches.get(index, (0, False))[1])
        for index, home in script.homes.items()
    }
    end_ns = 0.0
    has_moved = False
    yield 0, NOBODY, False, 0, 0
    for batch in commands.batches():
        for time_ns, index, on, x, y, speed, _ in batch.tolist():
            node = nodes[index]
            end_ns = time_ns
            if not math.isnan(speed):
                yield from node.head_for(time_ns, complex(x, y), speed)
                has_moved |= node.arrival_ns > time_ns
            elif math.isnan(x) and math.isnan(y):
                yield from node.switch(time_ns, on)
            else:
                yield from node.put(time_ns, x, y)
                has_moved |= time_ns > 0
    end_ns = max([end_ns, *(node.arrival_ns for node in nodes.values() if node.on)]) if has_moved else math.inf
    last_ns = math.ceil(min(end_ns, limits.TIME_S * S))
    for node in nodes.values():
        # One that was only just put in its place needs a leg there.
        was_put = node.time_ns == last_ns and node.written_ns == last_ns - _INSTANT_NS
        yield from node.advance(last_ns + was_put)
        yield from node.write(node.time_ns)
