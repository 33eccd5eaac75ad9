"""What a scheme adds to a beacon, in bytes and in time on the simulated processor."""

import math
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Costs:
    """A protocol's sizes and times for one run. The engine applies `device.slowdown`."""

    overhead_bytes: int
    """Added to each beacon's payload."""
    sign_ms: float
    verify_ms: float
    batch_ms: Sequence[float] = ()
    """By size, from 0 to `verify.max_batch`: a batch with its one check. Empty for a scheme without batches."""
    recheck_ms: Sequence[float] = ()
    """By size: a further check of a part of a batch that failed. If empty, as `batch_ms`."""
    certificate_bytes: int = 0
    """Further bytes on a beacon that carries its certificate. 0 for a scheme without certificates.

    A protocol that sets this has to say which beacons carry one, with `Certificates`."""
    certificate_ms: float = 0
    """Checking a certificate that is new to the receiver."""
    rejects_repeats: bool = True
    authenticates: bool = True
    """If false, receivers accept whatever arrives."""

    quotient_search: bool = False
    """Whether a failed batch is searched by quotients, which checks left halves only. If not, it is bisected."""
    strangers_wait: bool = False
    """Whether beacons with a new certificate have a queue of their own, which is served when the other is empty."""

    def __post_init__(self) -> None:
        figures = (self.overhead_bytes, self.certificate_bytes, self.sign_ms, self.verify_ms, self.certificate_ms)
        if not all(0 <= figure < math.inf for figure in (*figures, *self.batch_ms, *self.recheck_ms)):
            raise ValueError("a size or a time is negative or not finite")
        for name in ("overhead_bytes", "certificate_bytes"):
            if (size := getattr(self, name)) != int(size):
                raise ValueError(f"{name} is {size}, which is not a whole number")
            object.__setattr__(self, name, int(size))
