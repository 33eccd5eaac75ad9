"""What the engine needs from a radio. It carries sizes and times; the bytes stay with the engine."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from cosim.base.arrays import Ints, Records

MAX_FRAME_BYTES = 2296  # IEEE 802.11's largest MSDU, 2,304 bytes, less the LLC/SNAP header
MAX_MESSAGE_BYTES = 65_535  # what a radio takes, in fragments if need be
BROADCAST = -1  # in place of an addressee

# A station moves in a straight line from (x, y), in metres and metres a second, until it is placed again.
STATION = np.dtype([("station", "i8"), ("x", "f8"), ("y", "f8"), ("vx", "f8"), ("vy", "f8")])

# `time_ns` is when the MAC gets the frame. Somebody may answer an `urgent` one. Losses are tallied for `counted` ones.
# `to` is the addressee's station, or `BROADCAST`.
OUTGOING = np.dtype(
    [(name, "i8") for name in ("frame", "station", "time_ns", "size")]
    + [("urgent", "?"), ("counted", "?"), ("to", "i8")],
    align=True,
)

# A frame that is over. Its `count` receivers follow those of the row before in `Progress.receivers`.
# `fate` is a `records.frames.Status` from `SENT` to `LEFT`, or `DCC` under the sidelink's limit on occupancy.
# For a frame that never reached the air, both times are when it was dropped.
# `tries` is how often it went on the air; for a message in fragments, 1 plus the retransmissions of them all.
FINISHED = np.dtype([(name, "i8") for name in ("frame", "fate", "start_ns", "end_ns", "count", "tries")])

# What an 802.11p MAC has done with addressed frames. Once nothing is under way, `frames` is the sum of the last three.
UNICAST_COUNTERS = (
    "unicast_frames",  # that went on the air; each fragment counts
    "unicast_retransmissions",
    "unicast_delivered",  # first receptions by the addressee
    "unicast_duplicates",  # its further receptions, after an ACK was lost
    "unicast_acknowledged",
    "unicast_given_up",  # at the retry limit
    "unicast_abandoned",  # before it, because the frame grew too old or its sender left
)


class Progress(NamedTuple):
    """What happened during one `advance`. `finished` is sorted by `end_ns`, which lies within that advance.

    `rssi_dbm`, if the radio was opened `with_rssi`, is the frame's own power at each of the `receivers`; for a message
    in fragments, that of the last. It is NaN on the ideal channel and on ns-3.
    """

    time_ns: int
    finished: Records
    receivers: Ints
    rssi_dbm: NDArray[np.float32] | None = None


class Radio(Protocol):
    """A channel and its stations' MACs, on a clock that the engine moves."""

    @property
    def reach_m(self) -> float:
        """No frame to or from a vehicle is received from farther away than this. One RSU may hear another farther."""

    def airtime_ns(self, size: int) -> int:
        """How long a frame of `size` bytes, as handed to the radio, holds the channel."""

    def place(self, stations: Records) -> None:
        """From now on exactly these `STATION` rows are on the air.

        Station numbers are small and are used again, seconds after their holder left. A station that leaves receives
        nothing more; its frames that are not yet on the air finish as `Status.LEFT` in the next `advance`.
        """

    def submit(self, frames: Records) -> None:
        """Take `OUTGOING` rows, in any order and none in the past. Each finishes exactly once, unless withdrawn.

        On 802.11p an addressed frame is sent until it is acknowledged. It finishes with the first try that its
        addressee receives, or else when the MAC gives it up for whatever reason, and is `SENT` if it had a try at all.
        It starts with its first try, and its receivers are those of all its tries. Tries after a lost ACK take airtime,
        and show in `counters` alone. The other radios ignore `to`.
        """

    def withdraw(self, frames: Ints) -> None:
        """Forget submitted frames whose `time_ns` is still ahead. Their numbers may be submitted again."""

    def advance(self, until_ns: int, patience_ns: int = 0) -> Progress:
        """Run to `until_ns`, or stop after the first urgent frame or fragment that somebody received.

        No answer to it can be submitted within `patience_ns` of its end, so a radio may go on for that long.
        """

    def busy_ns(self) -> Ints:
        """By station number, the time since it joined that counts towards its channel busy ratio (CBR)."""

    def losses(self) -> dict[str, int]:
        """Receptions of counted frames that failed, by cause. Only a frame's first try counts."""

    def counters(self) -> dict[str, int]:
        """What the MAC has done with all frames since the start, by name. The ideal channel has none."""

    def close(self) -> None:
        """Release what the radio holds, such as ns-3's process. Called once, also after a failure."""
