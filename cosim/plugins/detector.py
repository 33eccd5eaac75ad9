"""A misbehaviour detector, as the engine sees it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from cosim.base.arrays import Flags, Floats, Records
from cosim.settings import Settings

NO_NAME = -1


def heard_dtype(ring_size: int) -> np.dtype[Any]:
    """An accepted beacon, as its receiver knows it. Nothing in it is the simulator's knowledge."""
    return np.dtype(
        [
            ("receiver", "i8"),  # its station
            ("receiver_x", "f8"),  # by its own position fix
            ("receiver_y", "f8"),
            ("time_s", "f8"),  # when it had verified the beacon
            ("sent_s", "f8"),  # the time in the beacon
            ("x", "f8"),  # the beacon's claims, to `acceleration`
            ("y", "f8"),
            ("speed", "f8"),
            ("heading", "f8"),
            ("acceleration", "f8"),
            ("rssi_dbm", "f8"),  # NaN on a radio without signal strengths
            ("name", "i8"),  # the certificate that it names, or NO_NAME
            ("ring", "i8", (ring_size,)),  # its ring's members, ascending; empty without a ring
            ("at_rsu", "?"),
        ],
        align=True,
    )


@dataclass(frozen=True)
class Surroundings:
    """What any receiver knows beforehand."""

    reach_m: float
    """No vehicle's frame is received from farther away, even by an RSU with a better antenna."""
    off_road: Callable[[Floats, Floats, float], Flags]
    """Given x, y and a distance in metres: which places are farther than that from every lane. Without a map, none."""


class Detector:
    """A check for misbehaviour. Subclass it, and register it under `cosim.detectors` or pass it to `cosim.run`.

    One instance judges for all receivers. What it remembers, it should keep apart by `receiver`.
    """

    sections: ClassVar[Mapping[str, Any]] = {}
    """Its sections of a scenario file: a `Section` class by name."""
    reports_to_revoke: ClassVar[int] = 3
    """How many reports on a vehicle it takes to revoke it, unless `revocation.reports` is set."""
    reads_rssi: ClassVar[bool] = True
    """Whether `judge` reads `rssi_dbm`. If not, that is NaN, and the run is a little faster."""

    def __init__(self, settings: Settings, surroundings: Surroundings) -> None:
        """Called once, before the run's first window."""
        self.settings = settings
        self.surroundings = surroundings

    def judge(self, receptions: Records) -> Flags:
        """Called as each window ends, with the beacons accepted in it: return True for each that is implausible.

        The rows are of `heard_dtype`, and each receiver's are in order of time. A flag is scored against the truth, and
        reported if the protocol revokes.
        """
        raise NotImplementedError("a detector has to define judge")
