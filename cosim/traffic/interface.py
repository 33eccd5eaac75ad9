"""What the engine needs from a source of traffic, and where in its time a run may begin."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol, TypedDict

from cosim.base.arrays import Flags, Floats
from cosim.base.errors import InputError
from cosim.base.units import S, from_s

NO_DEMAND = "The scenario defines no vehicles: none of its files has a <vehicle>, a <trip> or a <flow>."


@dataclass(frozen=True)
class Snapshot:
    """The vehicles that are on the road and carry an OBU, at one step. Parked and teleporting ones are not."""

    time_ns: int
    names: list[str]
    x: Floats
    y: Floats
    speed: Floats  # m/s
    heading: Floats  # degrees clockwise from north
    jumped: Flags  # it did not drive here from its place in the previous snapshot, or had none there


@dataclass(frozen=True)
class Roads:
    """The map. Each line or outline has shape (points, 2)."""

    lines: list[Floats]
    junctions: Floats
    buildings: list[Floats]
    surveyed: bool  # the lines are a network's roads, not just where a trace's vehicles drove
    paths: list[Floats] = field(default_factory=list)  # the network's other lanes, footways and rails
    # If it is known where the map lies: a definition for PROJ, and what is added to that projection's x and y.
    projection: tuple[str, float, float] | None = None


class Column(TypedDict):
    """Where a trace has the values for a role."""

    column: str | int  # a heading, or a position from 1
    unit: str | None  # "unused" if the values do not fit the movement


class Reading(TypedDict):
    """How a trace was read. It is the manifest's `trace`."""

    format: str
    columns: dict[str, Column]  # by role
    vehicles: int  # with a position, and of a class that has an OBU
    classes_left_out: list[str]
    span_s: float
    median_speed_m_s: float | None  # of the movement
    begins_at: dict[str, float] | None  # `lat` and `lon`, if it has those


class Traffic(Protocol):
    """A run's vehicles, step by step, and their map."""

    @property
    def begin_ns(self) -> int:
        """The time at which the run begins."""

    @property
    def present_ns(self) -> int:
        """By then, the vehicles that were driving at `begin_ns` have appeared. It is later only as a log begins."""

    @property
    def roads(self) -> Roads: ...

    @property
    def inputs(self) -> Mapping[Path, str]:
        """Every file that the traffic depends on, with its SHA-256."""

    @property
    def reading(self) -> Reading | None:
        """None unless the traffic is a trace's."""

    @property
    def connection(self) -> Any:
        """The TraCI connection of live traffic, else None."""

    @property
    def notes(self) -> list[str]:
        """Where the traffic is not what the user may take it for. Complete after `close`."""

    def step(self) -> Snapshot | None:
        """The next snapshot, or None when the traffic has ended or the span asked for is covered.

        The first call fast-forwards, and returns the last snapshot at or before `begin_ns`.
        """

    def draw(self, outlines: Sequence[Floats], rsu_x: Floats, rsu_y: Floats) -> None:
        """In sumo-gui, draw the regions and their RSUs."""

    def show(self, may_sign: Mapping[str, bool]) -> None:
        """In sumo-gui, colour the vehicles by whether they may sign."""

    def close(self, complete: bool) -> None:
        """Stop. Only the traffic of a `complete` run is cached."""


class Source(Protocol):
    """SUMO, a trace or a cache entry. Its snapshots hold every vehicle of the classes that can carry an OBU."""

    @property
    def begin_ns(self) -> int: ...

    @property
    def present_ns(self) -> int: ...

    @property
    def roads(self) -> Roads: ...

    @property
    def reading(self) -> Reading | None: ...

    def snapshots(self) -> Iterator[Snapshot]:
        """From the last one at or before `begin_ns` to the end of the traffic."""

    def notes(self) -> list[str]:
        """What the user should know of the traffic, up to the last snapshot that was taken."""

    def close(self) -> None: ...


def checked_begin(source: Path, begin_s: float | None, start_ns: int, end_ns: int | None) -> int:
    """The run's beginning, in traffic that lasts from `start_ns` until just before `end_ns`, if that is known."""
    begin_ns = start_ns if begin_s is None else from_s(begin_s)
    if begin_ns < start_ns:
        raise InputError(
            f"the run begins at {begin_ns / S:.10g} s, before the traffic in {source} starts at {start_ns / S:.10g} s"
        )
    if end_ns is not None and begin_ns >= end_ns:
        raise ended_before(source, begin_ns, end_ns)
    return begin_ns


def ended_before(source: Path, begin_ns: int, end_ns: int) -> InputError:
    return InputError(
        f"the run begins at {begin_ns / S:.10g} s, but the traffic in {source} has ended by {end_ns / S:.10g} s"
    )
