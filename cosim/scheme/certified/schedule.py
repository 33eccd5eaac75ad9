"""When a ticket or a permit may be issued, and how long its certificates hold."""

from dataclasses import dataclass

from cosim.base.errors import InputError
from cosim.scheme.freshness import MAX_AGE_NS


@dataclass(frozen=True)
class Schedule:
    """The epochs, which count from `origin_ns`. Each runs on into the next for `overlap_ns`."""

    epoch_ns: int = 60 * 10**9
    overlap_ns: int = 10 * 10**9
    lead_ns: int = 15 * 10**9
    """How long before its epoch a ticket or a permit may be issued."""
    origin_ns: int = 0
    """When epoch 0 begins."""

    def __post_init__(self) -> None:
        if self.epoch_ns <= 0 or self.lead_ns < 0:
            raise InputError("an epoch must be longer than 0, and a permit's lead cannot be negative")
        if not 0 <= self.overlap_ns <= self.epoch_ns:
            raise InputError("the overlap is from 0 to one epoch, or a vehicle could hold three identities at once")

    def epoch_at(self, time_ns: int) -> int:
        """The latest epoch that has begun."""
        return (time_ns - self.origin_ns) // self.epoch_ns

    def start_ns(self, epoch: int) -> int:
        return self.origin_ns + epoch * self.epoch_ns

    def end_ns(self, epoch: int) -> int:
        """The first time, after the overlap, that a beacon of this epoch may not bear."""
        return self.start_ns(epoch + 1) + self.overlap_ns

    def holds(self, epoch: int, time_ns: int) -> bool:
        return self.start_ns(epoch) <= time_ns < self.end_ns(epoch)

    def may_issue(self, epoch: int, now_ns: int) -> bool:
        return self.start_ns(epoch) - self.lead_ns <= now_ns < self.end_ns(epoch)

    def exposure_ns(self, update_delay_ns: int) -> int:
        """How long after its revocation a vehicle can be believed, if whoever issues knows within `update_delay_ns`.

        For tickets that is the TRC itself, so the delay is 0. For permits it is every RSU.
        """
        return update_delay_ns + self.lead_ns + self.epoch_ns + self.overlap_ns + MAX_AGE_NS
