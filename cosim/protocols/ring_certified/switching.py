"""Which epochs' keys a vehicle holds, and under which of them it signs."""

import numpy as np

from cosim.plugins import Context, Ints, Lifetime, Records, from_s, grown, kernel, uniform
from cosim.scheme import certified

NO_EPOCH = -2  # not -1, which is the epoch before the first

_DRAWS_PER_EPOCH = 16  # one for each identity that an attacker can have
# A vehicle needs two epochs' keys at most, and keeps them by parity.
_HOLDING = np.dtype([("epoch", "i8", 2), ("key", "i8"), ("hoards", "?")])


def lifetime_under(schedule: certified.Schedule) -> Lifetime:
    return Lifetime(schedule.epoch_ns / from_s(1), schedule.overlap_ns / from_s(1), schedule.origin_ns)


@kernel
def _epochs(
    holdings: Records, stations: Ints, times_ns: Ints, copies: Ints, signing: Ints, schedule: tuple[int, int, int]
) -> Ints:
    """`signing` has the epochs that the strategy has chosen."""
    origin_ns, epoch_ns, overlap_ns = schedule
    epochs = np.empty(len(stations), np.int64)
    for index, station in enumerate(stations):
        held = holdings[station]
        present, into_ns = divmod(times_ns[index] - origin_ns, epoch_ns)
        has_present = held["epoch"][present & 1] == present
        has_last = held["epoch"][~present & 1] == present - 1 and into_ns < overlap_ns
        stays = signing[index] < present
        if copies[index]:
            switch_ns = uniform(held["key"], present * _DRAWS_PER_EPOCH + copies[index]) * overlap_ns
            stays = not has_present or into_ns < switch_ns
        epochs[index] = present - 1 if has_last and (stays or held["hoards"]) else present if has_present else NO_EPOCH
    return epochs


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
        return int(max(self._held["epoch"][station].tolist()))

    def epochs(self, stations: Ints, times_ns: Ints, copies: Ints) -> Ints:
        """The epoch whose key signs then, or NO_EPOCH. An attacker's further identities switch at random moments."""
        schedule = self._schedule
        signing = self._context.pseudonyms.epochs(stations)
        times = (schedule.origin_ns, schedule.epoch_ns, schedule.overlap_ns)
        stations, times_ns, copies = (np.array(each, np.int64) for each in (stations, times_ns, copies))
        return _epochs(self._held, stations, times_ns, copies, signing, times)
