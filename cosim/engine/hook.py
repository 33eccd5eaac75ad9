"""User code in the loop: it sees what chosen vehicles have accepted, and acts on SUMO."""

import warnings
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

import numpy as np

from cosim.base.arrays import Records
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.world import World
from cosim.plugins import NO_NAME
from cosim.records.frames import CLAIMS

NO_VEHICLES = "The hook names no vehicles, so it gets no messages. Name some, or pass vehicles=None for all."


@dataclass(frozen=True)
class Message:
    """An accepted beacon. `sender` and `attack` are the simulator's knowledge, which a receiver would not have."""

    receiver: str
    sender: str
    generated_s: float
    usable_s: float
    x_m: float
    y_m: float
    speed_m_s: float
    heading_deg: float
    acceleration_m_s2: float
    attack: bool
    name: int | None = None
    """The certificate that the beacon names, as a number that tells nothing else."""
    ring: tuple[int, ...] = ()
    """Its ring's members, likewise."""


@dataclass(frozen=True)
class Step:
    """SUMO has just computed `time_s`. `messages` became usable since its previous step, and are in that order."""

    time_s: float
    messages: list[Message]
    traci: Any


@dataclass(frozen=True)
class Hook:
    """`on_step` is called after each SUMO step until the measured time ends, with the messages of `vehicles`.

    None asks for every vehicle's.
    """

    on_step: Callable[[Step], None]
    vehicles: Collection[str] | None = ()


class Inbox:
    """Collects the hook's messages between two of SUMO's steps."""

    def __init__(self, world: World, hook: Hook, traci: Any) -> None:
        self._world = world
        self.on_step = hook.on_step
        self._traci = traci
        named = [hook.vehicles] if isinstance(hook.vehicles, str) else hook.vehicles
        self.vehicles = None if named is None else list(named)
        if self.vehicles == []:
            warnings.warn(NO_VEHICLES, stacklevel=4)
        self._held: list[Message] = []

    def hear(self, receptions: Records) -> None:
        fleet = self._world.fleet
        stations = fleet.active.tolist()
        if self.vehicles is not None:
            stations = [station for name in self.vehicles if (station := fleet.station_of(name)) is not None]
        chosen = receptions[np.isin(receptions["station"], stations) & (receptions["outcome"] == Verdict.ACCEPTED)]
        beacons = self._world.frames[chosen["frame"]]
        names, rings = self._world.names_on(beacons)
        for (station, done_ns), (sender, stamp_ns, *said), name, ring in zip(
            chosen[["station", "done_ns"]].tolist(),
            beacons[["vehicle", "stamp_ns", *CLAIMS, "hostile"]].tolist(),
            names.tolist(),
            rings.tolist(),
            strict=True,
        ):
            fields: list[Any] = [fleet.vehicle(station).name, fleet.vehicles[sender].name, stamp_ns / S, done_ns / S]
            fields += [*said, None if name == NO_NAME else name, tuple(ring)]
            self._held.append(Message(*fields))

    def deliver(self) -> None:
        now_s = self._world.now_ns / S
        self._held.sort(key=lambda message: (message.usable_s, message.receiver, message.sender))
        usable = [message for message in self._held if message.usable_s <= now_s]
        del self._held[: len(usable)]
        self.on_step(Step(now_s, usable, self._traci))
