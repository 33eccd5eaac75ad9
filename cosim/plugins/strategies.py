"""The strategies of pseudonym change that ship. docs/pseudonyms.md has their sources."""

from typing import ClassVar, Literal

import numpy as np

from cosim.base.arrays import Flags, Records
from cosim.plugins.strategy import Strategy
from cosim.settings import pseudonyms

# By the changes so far, the least and the most metres to the next. The last row goes on for ever.
_C2C_METRES = np.array([(800, 1500), (800, 800), (10_000, 20_000), (25_000, 35_000)])
_C2C_FURTHER_S = (120, 360)  # before the second change
_SAE_S = 300
_SAE_METRES = 2000
_SLOW_M_S = 8


class Periodic(Strategy):
    """Once in each period."""

    clock: ClassVar[Literal["own", "shared"] | None] = "own"

    def is_due(self, trips: Records) -> Flags:
        return trips["due_s"] <= 0


class Silent(Periodic):
    """PREXT's random silent period (RSP)."""

    silence_s = (3, 11)

    def is_silent(self, trips: Records) -> Flags:
        return trips["due_s"] <= trips["silence_s"]


class Synchronised(Silent):
    """PREXT's coordinated silent period (CSP)."""

    clock = "shared"
    silence_s = (5, 5)


class Slow(Strategy):
    """PREXT's SLOW. That changes as the silence ends, which looks the same on the air."""

    silence_s = 5

    def is_due(self, trips: Records) -> Flags:
        silent_s = trips["silent_s"]
        return (silent_s > 0) & (silent_s >= trips["silence_s"]) & (trips["age_s"] >= silent_s)

    def is_silent(self, trips: Records) -> Flags:
        return trips["speed"] < _SLOW_M_S


class C2cCc(Strategy):
    """The CAR 2 CAR Communication Consortium's, which parts a trip's start and end from its middle."""

    def is_due(self, trips: Records) -> Flags:
        least_m, most_m = _C2C_METRES[np.minimum(trips["changes"], len(_C2C_METRES) - 1)].T
        is_far = trips["driven_m"] >= least_m + trips["draw"] * (most_m - least_m)
        trips["memo"] = np.fmin(trips["memo"], np.where(is_far, trips["time_s"], np.nan))
        further_s = np.interp(trips["draw"], (0, 1), _C2C_FURTHER_S) * (trips["changes"] == 1)
        is_due: Flags = trips["time_s"] - trips["memo"] >= further_s
        return is_due


class SaeJ2945(Strategy):
    """SAE J2945/1: a vehicle that stays in one area keeps its name."""

    def is_due(self, trips: Records) -> Flags:
        return (trips["age_s"] >= _SAE_S) & (trips["away_m"] >= _SAE_METRES)


SHIPPED: dict[str, type[Strategy]] = dict(
    zip(pseudonyms.SHIPPED, (Periodic, C2cCc, SaeJ2945, Silent, Synchronised, Slow), strict=True)
)
