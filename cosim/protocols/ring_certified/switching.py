"""Which epochs' keys a vehicle holds, and under which of them it signs."""

import numpy as np

from cosim.plugins import Context, Ints, Lifetime, from_s, grown, uniforms
from cosim.scheme import certified

NO_EPOCH = -2  # not -1, which is the epoch before the first

_DRAWS_PER_EPOCH = 16  # one for each identity that an attacker can have
# A vehicle needs two epochs' keys at most, and keeps them by parity.
_HOLDING = np.dtype([("epoch", "i8", 2), ("key", "i8"), ("hoards", "?")])


def lifetime_under(schedule: certified.Schedule) -> Lifetime:
    return Lifetime(schedule.epoch_ns / from_s(1), schedule.overlap_ns / from_s(1), schedule.origin_ns)


class Switching:
    """Within an epoch's overlap, the run's strategy picks the moment at which a vehicle goes over to the new key."""

    def __init__(self, context: Context, schedule: certified.Schedule) -> None:
        self._context = context
        self._schedule = schedule
        self._held = np.zeros(0, _HOLDING)

    def join(self, station: int, hoards: bool) -> None:
        """One that hoards signs under each key for as long as receivers take it."""
        self._held = grown(self._held, station + 1)
        self._held[station] = (NO_EPOCH, self._context.key("switch", self._context.vehicle(station).name), hoards)

    def hold(self, station: int, epoch: int) -> None:
        self._held["epoch"][station, epoch & 1] = epoch
        self._context.pseudonyms.grant(station, self.latest(station))

    def hoards(self, station: int) -> bool:
        return bool(self._held["hoards"][station])

    def latest(self, station: int) -> int:
        """The latest epoch for which it has had a key, or NO_EPOCH."""
        return int(self._held["epoch"][station].max())

    def epochs(self, stations: Ints, times_ns: Ints, copies: Ints) -> Ints:
        """The epoch whose key signs then, or NO_EPOCH. An attacker's further identities switch at random moments."""
        schedule = self._schedule
        held = self._held[stations]
        present, into_ns = np.divmod(times_ns - schedule.origin_ns, schedule.epoch_ns)
        has_present = (held["epoch"] == present[:, None]).any(axis=1)
        has_last = (held["epoch"] == present[:, None] - 1).any(axis=1) & (into_ns < schedule.overlap_ns)
        if has_last.any():
            switch_ns = uniforms(held["key"].copy(), present * _DRAWS_PER_EPOCH + copies) * schedule.overlap_ns
            stays = self._context.pseudonyms.epochs(stations) < present
            has_last &= np.where(copies > 0, ~has_present | (into_ns < switch_ns), stays) | held["hoards"]
        return np.where(has_last, present - 1, np.where(has_present, present, NO_EPOCH))
