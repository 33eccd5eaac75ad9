"""What a trace holds, whatever its format: fixes, each the state of one vehicle at one time."""

import enum
import json
import shlex
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from cosim.base import limits
from cosim.base.arrays import Flags, Ints, Records
from cosim.base.errors import InputError
from cosim.base.units import S
from cosim.settings.traffic import TraceColumns
from cosim.traffic.equipment import class_named_by
from cosim.traffic.interface import Column
from cosim.traffic.traces.spool import Spool
from cosim.traffic.traces.units import Unit

# Speed and heading are NaN where the trace gives none. A vehicle that `appears` was off the road since its last fix.
FIX = np.dtype(
    [
        ("time_ns", "i8"),
        ("vehicle", "i4"),
        ("appears", "?"),
        *((name, "f8") for name in ("x", "y", "speed", "heading")),
    ],
    align=True,
)
NOBODY = -1  # the vehicle of a fix that only tells that the trace has a step at its time

_NAMES = 100 * limits.VEHICLES
_ROWS_AT_ONCE = 20 * limits.VEHICLES  # a log may repeat its rows
_ELSEWHERE_M = 100
_ELSEWHERE_DEGREES = 0.001
_ELSEWHERE_SHARE = 0.01
_NEARBY_SHARE = 0.05


class Sampling(enum.Enum):
    """What a trace's fixes say about the time between them."""

    STEPS = enum.auto()  # a simulation's: a vehicle that is missing from a step is not on the road
    LOG = enum.auto()  # each vehicle reports when it likes, and a long silence is a gap
    WAYPOINTS = enum.auto()  # a vehicle goes straight from each fix to its next, however long that takes


class Recording:
    """A trace's fixes. A format's reader adds them, and sets the attributes that say how they are meant."""

    def __init__(
        self,
        path: Path,
        stated: TraceColumns,
        excluded: frozenset[str],
        work: Path,
        progress: Callable[[float], None],
    ) -> None:
        self.path = path
        self.stated = stated
        self.work = work
        self.progress = progress
        self.format = ""
        self.sampling = Sampling.STEPS
        self.in_degrees: bool | None = None  # x and y are longitude and latitude; None if the file does not say
        self.dated = False  # times count from 1970, and the first becomes 0
        self.unrounded = False  # SUMO wrote it, but with more digits than it prints
        self.columns: dict[str, Column] = {}  # by role, for the manifest
        self.units: dict[str, Unit] = {}  # those that the file or the user states. Only speeds are not yet converted
        self.layout: dict[str, Any] = {}  # a table's, as `traffic.columns` would state it
        self.counts_time = False  # its times are plain numbers, and do not count from 1970
        self.has_whole_times = False  # and they are whole
        self.names_a_counter = False  # and have a heading such as `frame`
        self.notes: list[str] = []
        self.classes: set[str | None] = set()
        self._excluded = excluded
        self._nearby = 0  # rows that the last pass left out, for another of that vehicle and time at another place
        self._numbers: dict[str, int] = {}
        self._spool = Spool(FIX, work)
        self._first_ns = 2**63
        self._last_ns = -(2**63)

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.path}: {cause}")

    def title(self, role: str) -> str:
        """A role's column in a message."""
        column = self.columns[role]["column"] if role in self.columns else role
        return column if isinstance(column, str) else f"column {column}"

    def line(self, **changes: Any) -> str:
        """The option that states this table's layout, with some changes."""
        layout = self.layout | changes
        if "time_unit_s" in changes or "time_format" in changes:
            layout.pop("time_format" if "time_unit_s" in changes else "time_unit_s", None)
        pairs = ", ".join(f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in layout.items())
        return f"--set {shlex.quote(f'traffic.columns={{ {pairs} }}')}"

    def mesoscopic(self) -> InputError:
        return self.error(
            "it was recorded with mesosim, SUMO's mesoscopic model, which moves vehicles in leaps too coarse for "
            "radio. Record it again without --mesosim"
        )

    def crowded(self) -> InputError:
        return self.error(f"it has more than the limit of {limits.VEHICLES} vehicles at one time")

    def has_obu(self, vehicle_type: str) -> bool:
        vehicle_class = class_named_by(vehicle_type)
        self.classes.add(vehicle_class)
        return vehicle_class not in self._excluded

    @property
    def classes_left_out(self) -> list[str]:
        return sorted(self._excluded.intersection(self.classes))

    def number(self, name: str) -> int:
        """What stands for a vehicle in the fixes that are added."""
        if len(self._numbers) > _NAMES:
            raise self.error(f"it has more than the limit of {_NAMES} vehicles in all")
        return self._numbers.setdefault(name, len(self._numbers))

    def numbers(self, names: Sequence[str]) -> Ints:
        known = {name: self.number(name) if name else NOBODY for name in set(names)}
        return np.fromiter(map(known.__getitem__, names), np.int64, len(names))

    def add(self, fixes: Records) -> None:
        if len(fixes):
            self._first_ns = min(self._first_ns, int(fixes["time_ns"].min()))
            self._last_ns = max(self._last_ns, int(fixes["time_ns"].max()))
            self._spool.add(fixes)

    @property
    def span_ns(self) -> tuple[int, int]:
        """The first time and the last."""
        if self._first_ns > self._last_ns:
            others = ", ".join(self.classes_left_out)
            advice = f", only those of {others}, which traffic.extra_classes can equip" if others else ""
            raise self.error(f"it holds no vehicle's position{advice}")
        origin_ns = self._first_ns if self.dated else 0
        if self._last_ns - origin_ns > limits.TIME_S * S:
            raise self.error(f"its times span more than the limit of {limits.TIME_S // 86_400} days")
        return self._first_ns - origin_ns, self._last_ns - origin_ns

    def names(self) -> list[str]:
        """In the order of the alphabet, which is that of the numbers in `batches`."""
        return sorted(self._numbers)

    def batches(self) -> Iterator[Records]:
        """The fixes by time and then by name, so the same whatever the file's order. No instant is split."""
        names = self.names()
        ranks = np.full(len(names) + 1, NOBODY)
        ranks[[self._numbers[name] for name in names]] = np.arange(len(names))
        origin_ns = self._first_ns - self.span_ns[0]
        elsewhere = self._nearby = 0
        try:
            for fixes in self._spool.batches(_ROWS_AT_ONCE):
                fixes["vehicle"] = ranks[fixes["vehicle"]]
                fixes["time_ns"] -= origin_ns
                fixes = fixes.take(np.lexsort((fixes["vehicle"], fixes["time_ns"])))
                if (repeated := _repeated(fixes)).any():
                    fixes = fixes.take(np.lexsort([fixes[field] for field in reversed(FIX.names or ())]))
                    conflicts = self._conflicts(fixes, repeated)
                    elsewhere += len(conflicts)
                    if elsewhere > _ELSEWHERE_SHARE * self._spool.count * (self.sampling is Sampling.LOG):
                        raise self.error(
                            f"vehicle '{names[conflicts['vehicle'][0]]}' is in two places at "
                            f"{conflicts['time_ns'][0] / S:.10g} s; check the ids, and that times have seconds"
                        )
                    fixes = fixes[~repeated]
                yield fixes
        except OverflowError:
            raise self.crowded() from None

    def repeats_notes(self) -> list[str]:
        """After a pass over the `batches`."""
        if self._nearby <= _NEARBY_SHARE * self._spool.count:
            return []
        return [
            f"{self._nearby} of the log's {self._spool.count} rows were left out, since they put a vehicle in a second "
            "place at one time. Either its times are too coarse, or several vehicles or recordings share an id."
        ]

    def close(self) -> None:
        self._spool.close()

    def _conflicts(self, fixes: Records, repeated: Flags) -> Records:
        """A log with whole seconds may have several fixes in one, but not far apart."""
        later = np.flatnonzero(repeated & (fixes["vehicle"] != NOBODY))
        apart = np.hypot(fixes["x"][later] - fixes["x"][later - 1], fixes["y"][later] - fixes["y"][later - 1])
        self._nearby += int(np.count_nonzero(apart))
        allowed = _ELSEWHERE_DEGREES if self.in_degrees else _ELSEWHERE_M
        return np.asarray(fixes[later[apart > allowed * (self.sampling is Sampling.LOG)]])


def _repeated(fixes: Records) -> Flags:
    return np.append(False, (np.diff(fixes["time_ns"]) == 0) & (np.diff(fixes["vehicle"]) == 0))
