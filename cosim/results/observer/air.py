"""What the observer can read in a beacon. Nothing else about one reaches its reasoning."""

from dataclasses import dataclass

import numpy as np

from cosim.base.arrays import Ints, Records
from cosim.base.streams import opaque
from cosim.base.units import MS
from cosim.records.frames import FRAME, pseudonyms, shown_names
from cosim.settings import Settings

NO_CERTIFICATE = -1
DECOY = -1  # in a ring, in place of a member that the observer has ruled out

_CLAIMS = ("claimed_x", "claimed_y", "claimed_speed", "claimed_heading")
# All that it learns of a beacon, but for its ring. `heard_ns` is the end of the window in which it came.
# Two rings can be compared only if they have the same `era`.
ON_AIR = np.dtype(
    [(name, "i8") for name in ("heard_ns", "stamp_ns", "certificate", "era")]
    + [(name, FRAME[name]) for name in _CLAIMS]
)


@dataclass(frozen=True)
class Clues:
    """What a scheme's beacons tell of their senders, beside the claims."""

    ring_size: int  # lasting names, one of which is the sender's
    has_pseudonym: bool  # a short-term name, such as a certificate
    names_last_one_epoch: bool = False  # the ring's names are not lasting after all, except to their issuer


class Reader:
    """Turns the engine's rows into what the frames say, to an outsider or to the issuer of the names."""

    def __init__(self, settings: Settings, clues: Clues) -> None:
        self.clues = clues
        self._is_issuer = settings.observer.knows_members
        self._renames = clues.names_last_one_epoch and not self._is_issuer
        # To its issuer, a pseudonym is a ring of one.
        self.ring_size = clues.ring_size or int(self._is_issuer and clues.has_pseudonym)
        # A CAM has its time in milliseconds, and the header that secures it in microseconds.
        self.resolution_ns = 1
        if settings.beacon.format == "cam" and not settings.observer.is_plain:
            self.resolution_ns = MS // 1000 if clues.has_pseudonym or clues.ring_size else MS

    def beacons(self, frames: Records, heard_ns: Ints) -> Records:
        """Rows of `ON_AIR`."""
        rows = np.zeros(len(frames), ON_AIR)
        rows["heard_ns"] = heard_ns
        rows["stamp_ns"] = frames["stamp_ns"] // self.resolution_ns * self.resolution_ns
        rows["certificate"] = pseudonyms(frames) if self.clues.has_pseudonym else NO_CERTIFICATE
        if self._renames:
            rows["era"] = rows["certificate"] if self.clues.has_pseudonym else frames["epoch"]
        for name in _CLAIMS:
            rows[name] = frames[name]
        return rows

    def rings(self, frames: Records, members: Ints) -> Ints:
        """The names of these members, in an order that does not tell the signer's."""
        if self.ring_size > self.clues.ring_size:
            return self.senders(frames)[:, None].copy()
        names = shown_names(members, frames["epoch"], self._renames)
        if self._is_issuer:
            names[members < 0] = DECOY
        return np.sort(names, axis=1)

    def senders(self, frames: Records) -> Ints:
        """For scoring only: the name that each sender has in its own ring."""
        vehicles = frames["vehicle"].copy()
        return shown_names(vehicles[:, None], frames["epoch"], True)[:, 0].copy() if self._renames else opaque(vehicles)
