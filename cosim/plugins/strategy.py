"""A strategy of pseudonym change, as the engine sees it, and the limits that a scheme sets it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Literal

import numpy as np

from cosim.base.arrays import Flags, Records
from cosim.settings import Settings

TRIP = np.dtype(
    [("vehicle", "i8"), ("changes", "i8")]
    + [(name, "f8") for name in ("time_s", "x", "y", "speed", "age_s", "driven_m", "away_m")]
    + [(name, "f8") for name in ("due_s", "silent_s", "silence_s", "draw", "memo")]
)


class Strategy:
    """A rule for changing pseudonyms. Subclass it, and register it under `cosim.strategies` or pass it to `cosim.run`.

    One instance decides for all vehicles. Every 100 ms a run calls `is_due`, makes the changes, and calls `is_silent`.
    Both get a row for each vehicle, with these columns:

    vehicle: its number. time_s, x, y, speed: the truth, in SUMO's seconds and metres.
    changes: how many it has made on its trip.
    age_s, driven_m, away_m: the time, the way driven and the straight distance since the last, or the trip's start.
    due_s: the time left until the scheme's period is over, if the strategy has a `clock`.
    silent_s: how long it has been silent, or 0.
    silence_s: its draw from `pseudonyms.silence_s`. draw: a random number from 0 to 1. Both last until it changes.
    memo: the only column that a strategy may write to. It keeps its value until the change, which makes it NaN.
    """

    sections: ClassVar[Mapping[str, Any]] = {}
    """Its sections of a scenario file: a `Section` class by name."""
    clock: ClassVar[Literal["own", "shared"] | None] = None
    """Whether `due_s` counts down the scheme's period, at each vehicle's `own` phase or at a `shared` one."""
    silence_s: ClassVar[float | tuple[float, float] | None] = None
    """Its default for `pseudonyms.silence_s`, or None if it has no use for that setting."""

    def __init__(self, settings: Settings) -> None:
        """Called once, before any vehicle appears."""
        self.settings = settings

    def is_due(self, trips: Records) -> Flags:
        """Return True for each vehicle that is to change now. A scheme with epochs may make it wait."""
        raise NotImplementedError("a strategy has to define is_due")

    def is_silent(self, trips: Records) -> Flags:
        """Return True for each vehicle that is to send nothing until the next call."""
        return np.zeros(len(trips), bool)


@dataclass(frozen=True)
class Lifetime:
    """How long a scheme's pseudonyms last. A protocol that gives one as its `pseudonym_lifetime` follows a strategy."""

    period_s: float
    """The time between changes, under a strategy with a `clock`."""
    overlap_s: float | None = None
    """If set, a vehicle has one key for each period, or epoch, and has to change within this time of its start."""
    origin_ns: int = 0
    """When epoch 0 starts, if there is an overlap."""
