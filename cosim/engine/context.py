"""The engine as plug-ins see it. `plugins.Context` says what each member is for."""

import inspect
import math
import operator
import random
from collections.abc import Callable, Sequence, Sized
from typing import Any

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Floats, Ints
from cosim.base.errors import InputError
from cosim.base.units import MS, NEVER, S
from cosim.base.verdict import Verdict
from cosim.device.profile import MAX_COST_MS
from cosim.engine.attackers import Attackers
from cosim.engine.control import ControlFrames
from cosim.engine.execution import Execution
from cosim.engine.senders import Senders
from cosim.engine.world import World
from cosim.plugins import Attacker, Job, Vehicle
from cosim.plugins.context import Misuse, OnHeard, Pseudonyms, Roadside
from cosim.plugins.mistakes import is_finite
from cosim.radio.interface import MAX_MESSAGE_BYTES
from cosim.released import GRANTS

# Beyond a step of the traffic, a position is extrapolated. This allows for any beacon that is still fresh.
_EXTRAPOLATED_NS = 3 * S
_SHARED_TABLES = (GRANTS, "key_updates")  # the engine's, which any protocol may fill


class RunContext:
    """Hands each request to the part of the engine that it concerns."""

    roadside: Roadside

    def __init__(
        self,
        world: World,
        senders: Senders,
        control: ControlFrames,
        attackers: Attackers,
        execution: Execution | None,
    ) -> None:
        self._world = world
        self._senders = senders
        self._control = control
        self._attackers = attackers
        self._execution = execution
        self.settings = world.settings
        self.span = world.span
        self.layout = world.layout
        self.frames = world.frames
        self.cases = world.recorder.cases
        self.credentials = world.verifiers.credentials
        self.pseudonyms: Pseudonyms = senders.pseudonyms
        self.protocol = world.protocol
        self.vehicles = world.fleet.vehicles
        self.rsus = world.fleet.rsus
        self.reach_m = world.radio.reach_m
        self.is_real = execution is not None
        self._reported_ns = NEVER  # while the protocol handles a report, the time that it was given

    @property
    def now_ns(self) -> int:
        return self._world.agenda.now_ns

    @property
    def stations(self) -> Ints:
        return self._world.fleet.active

    @property
    def holders(self) -> Ints:
        return self._world.fleet.holders

    def vehicle(self, station: int) -> Vehicle:
        return self._world.fleet.vehicle(station)

    def attacker(self, vehicle: Vehicle) -> Attacker | None:
        return self._attackers.by_kind[vehicle.attack] if vehicle.attack else None

    def positions(self, stations: Ints, times_ns: Ints | int) -> Floats:
        return self._world.fleet.positions(stations, times_ns)

    def key(self, *name: object) -> int:
        return streams.key(self.settings.run.seed, *name)

    def rng(self, *name: object) -> random.Random:
        return streams.stream(self.settings.run.seed, *name)

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        self._world.agenda.at(time_ns, action)

    def send(
        self,
        kind: str,
        station: int,
        time_ns: int,
        data: bytes,
        on_heard: OnHeard,
        measured: bool,
        hostile: bool = False,
    ) -> None:
        if len(data) > MAX_MESSAGE_BYTES:
            raise InputError(f"a {kind} of {len(data)} bytes is longer than the {MAX_MESSAGE_BYTES} of a message")
        frame = self._control.send(station, time_ns, len(data), lambda heard, _: on_heard(heard), measured, hostile)
        if self.settings.output.frames:
            row = {"frame": frame, "kind": kind, "time_s": time_ns / S, "data": data}
            # Behind the rows that still wait for their bytes, so that the table's order does not depend on the workers.
            self._world.workers.in_turn(lambda: self._world.recorder.tables.add_row("frames", **row))

    def occupy_signer(self, station: int, cost_ms: float, same_credentials: bool = False) -> int:
        return self._senders.occupy(station, self.settings.device.cost_ns(cost_ms), same_credentials)

    def signer_backlog_ns(self, station: int) -> int:
        return self._senders.backlog_ns(station)

    def call(self, jobs: Sequence[Job]) -> list[Any]:
        return self._world.workers.run(jobs)

    def install(self, role: int, memory: Any) -> None:
        self._world.workers.install(role, memory)

    def data(self, frame: int) -> bytes:
        assert self._execution, "beacons have no bytes in this run"
        return self._execution.data(int(frame))

    def count_attack(self, verdict: Verdict) -> None:
        self._world.recorder.tally.hostile_control(verdict)

    def add_row(self, table: str, /, **row: Any) -> None:
        self._world.recorder.tables.add_row(table, **row)

    def report(self, frame: int, time_ns: int) -> None:
        """For the engine: pass a detector's report to the protocol."""
        self._reported_ns = time_ns
        self.protocol.report(frame, time_ns)
        self._reported_ns = NEVER


class CheckedContext(RunContext):
    """For a run with a plug-in that is not the project's own: refuses what cannot be, while its line can be named."""

    def vehicle(self, station: int) -> Vehicle:
        if self.holders[self._station(station)] < 0:
            why = "is an RSU's" if station < self.rsus else "has none: its holder has left"
            raise Misuse(f"asked for the vehicle at station {station}, which {why}")
        return super().vehicle(station)

    def positions(self, stations: Ints, times_ns: Ints | int) -> Floats:
        if np.ndim(stations) != 1:
            raise Misuse("has to ask for positions with an array of stations")
        if len(stations):
            for extreme in (np.min, np.max):
                self._station(extreme(stations))
                if not abs(extreme(times_ns) - self.now_ns) <= _EXTRAPOLATED_NS:
                    raise Misuse(f"asked for a position at {self._against_now(extreme(times_ns))}")
        return super().positions(stations, times_ns)

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        _check_callback(action, "a timer's action, which takes no arguments")
        super().at(self._time(time_ns, "set a timer"), action)

    def send(
        self,
        kind: str,
        station: int,
        time_ns: int,
        data: bytes,
        on_heard: OnHeard,
        measured: bool,
        hostile: bool = False,
    ) -> None:
        station = self._station(station)
        time_ns = self._time(time_ns, "sent a frame")
        _check_callback(on_heard, "on_heard, which takes the receivers", None)
        if not (isinstance(data, Sized) and len(data)):
            raise Misuse(f"sent {data!r:.40} as a frame, which has to be one byte or more, such as bytes(60)")
        if time_ns < self._control.radio_ns:
            if math.isinf(promised_ms := self.protocol.reaction_ms()):
                raise Misuse("sends frames beside its exchange, so it has to define reaction_ms, if only as 0")
            raise Misuse(
                f"sent a frame {(time_ns - self.now_ns) / MS:g} ms after the event that caused it, "
                f"though its reaction_ms promises {promised_ms:g}"
            )
        super().send(str(kind), station, time_ns, data, on_heard, bool(measured), hostile)

    def occupy_signer(self, station: int, cost_ms: float, same_credentials: bool = False) -> int:
        if not (is_finite(cost_ms) and 0 <= cost_ms <= MAX_COST_MS):
            raise Misuse(f"gave a signer a job of {cost_ms!r} ms, and a cost is from 0 to {MAX_COST_MS:,} ms")
        return super().occupy_signer(self._station(station), cost_ms, same_credentials)

    def signer_backlog_ns(self, station: int) -> int:
        return super().signer_backlog_ns(self._station(station))

    def count_attack(self, verdict: Verdict) -> None:
        if isinstance(verdict, bool | np.bool_) or verdict not in list(Verdict):
            raise Misuse(f"gave count_attack {verdict!r}, which is not a Verdict")
        super().count_attack(verdict)

    def add_row(self, table: str, /, **row: Any) -> None:
        if table not in (*self.protocol.tables, *_SHARED_TABLES):
            raise Misuse(f"added a row to {table}, which is not among the protocol's `tables`")
        if fault := self._world.recorder.tables.fault_in_row(table, row):
            raise Misuse(f"added a row to {table}, but {fault}")
        super().add_row(table, **row)

    def _station(self, station: Any) -> int:
        """A station whose holder has left is allowed: a timer may outlive it, and its frames are never sent."""
        count = self._world.fleet.stations_used
        if not (hasattr(station, "__index__") and np.ndim(station) == 0 and 0 <= station < count):
            known = f"there are only 0 to {count - 1}" if count else "there are none yet"
            rsus = "" if self.rsus else ". It has no RSUs unless it sets uses_rsus = True"
            raise Misuse(f"named the station {station}, but {known}{rsus}")
        return operator.index(station)

    def _time(self, time_ns: Any, deed: str) -> int:
        if not is_finite(time_ns):
            raise Misuse(f"{deed} for {time_ns!r}, which is not a time in nanoseconds")
        if time_ns < min(self.now_ns, self._reported_ns):
            raise Misuse(f"{deed} for a time in the past: {self._against_now(time_ns)}")
        return max(int(round(time_ns)), self.now_ns)  # noqa: RUF046  NumPy's round keeps its own type.

    def _against_now(self, time_ns: Any) -> str:
        return f"{time_ns} ns, when context.now_ns is {self.now_ns}"


def _check_callback(callback: Any, what: str, *arguments: object) -> None:
    """When it is called, nothing would show who passed it."""
    try:
        inspect.signature(callback).bind(*arguments)
    except TypeError as error:
        raise Misuse(f"passed something that cannot be called as {what}: {error}") from None
    except ValueError:
        pass  # Some built-in functions have no signature.
