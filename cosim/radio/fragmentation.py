"""Messages larger than a frame, on any radio: split into fragments, and reported as one when all have finished."""

import numpy as np
from numpy.typing import NDArray

from cosim.base.arrays import Ints, Records, grown, inner, joined, kernel
from cosim.radio import sizes
from cosim.radio.interface import MAX_MESSAGE_BYTES, OUTGOING, Progress, Radio
from cosim.radio.loops import SENT
from cosim.settings.radio import RadioSettings

# A fragment's frame number holds its message's serial number and its index, and is above any that the engine uses.
_FIRST_FRAGMENT = 1 << 62
_INDEX_BITS = 16
_FEW_FRAMES = 64

_MESSAGE = np.dtype(
    [
        ("serial", "i8"),
        ("frame", "i8"),  # the number under which it was submitted
        ("station", "i8"),
        ("time_ns", "i8"),
        ("fragments", "i8"),
        ("unfinished", "i8"),  # of those; 0 in a free row
        ("fate", "i8"),  # of the first fragment that was dropped, if any
        ("start_ns", "i8"),
        ("tries", "i8"),
        ("reached", "i8"),  # receivers of the fragment with index 0
        ("counted", "?"),
        ("abandoned", "?"),  # its sender has left, so it is about to finish
    ],
    align=True,
)


@inner
def _keep_only(bits: Ints, stations: Ints, scratch: Ints) -> None:
    scratch[:] = 0
    for station in stations:
        scratch[station >> 6] |= 1 << (station & 63)
    for word in range(len(bits)):
        bits[word] &= scratch[word]


@kernel
def _gather(
    messages: Records, heard: Ints, finished: Records, receivers: Ints, rssi_dbm: NDArray[np.float32]
) -> tuple[int, int, int]:
    """Replace, in place, the rows of fragments by a row for each message that is now whole.

    Return the rows and the receivers kept, and the receptions that failed for a missing fragment.
    """
    scratch = np.zeros(heard.shape[1], np.int64)
    rows = kept = read = incomplete = 0
    for row in finished:
        own = receivers[read : read + row["count"]]
        own_dbm = rssi_dbm[read : read + row["count"]]
        read += row["count"]
        if row["frame"] < _FIRST_FRAGMENT:
            for index, station in enumerate(own):
                receivers[kept] = station
                if len(rssi_dbm):
                    rssi_dbm[kept] = own_dbm[index]
                kept += 1
        else:
            slot = (row["frame"] >> _INDEX_BITS) & (len(messages) - 1)
            message = messages[slot]
            if row["frame"] & ((1 << _INDEX_BITS) - 1) == 0:
                message["reached"] = row["count"]
            if message["fate"] == SENT:
                message["fate"] = row["fate"]
            if message["unfinished"] == message["fragments"] or row["start_ns"] < message["start_ns"]:
                message["start_ns"] = row["start_ns"]
            if row["tries"]:
                message["tries"] = max(message["tries"], 1) + row["tries"] - 1
            _keep_only(heard[slot], own, scratch)
            message["unfinished"] -= 1
            if message["unfinished"]:
                continue
            row["frame"] = message["frame"]
            row["fate"] = message["fate"]
            row["start_ns"] = message["start_ns"] if message["fate"] == SENT else row["end_ns"]
            row["tries"] = message["tries"]
            row["count"] = 0
            for index, station in enumerate(own):
                if heard[slot, station >> 6] >> (station & 63) & 1:
                    receivers[kept] = station
                    if len(rssi_dbm):
                        rssi_dbm[kept] = own_dbm[index]
                    kept += 1
                    row["count"] += 1
            incomplete += message["counted"] * (message["reached"] - row["count"])
        finished[rows] = row
        rows += 1
    return rows, kept, incomplete


def _fragment_numbers(serials: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """The frame number and the index of each fragment of these messages."""
    indices = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    return _FIRST_FRAGMENT + (np.repeat(serials, counts) << _INDEX_BITS) + indices, indices


class _Reassembly:
    """A circular buffer of messages by serial number, each with a bit for every station that has missed no fragment."""

    def __init__(self) -> None:
        self.serials = 0  # given out so far
        self.under_way = 0
        self.incomplete = 0  # receptions of counted messages that had the first fragment, and missed another
        self._messages = np.zeros(64, _MESSAGE)
        self._heard = np.zeros((64, 1), np.int64)

    def add(self, frames: Records, counts: Ints) -> None:
        """Take `OUTGOING` rows, under the next serial numbers."""
        rows = np.zeros(len(frames), _MESSAGE)
        for name in ("frame", "station", "time_ns", "counted"):
            rows[name] = frames[name]
        rows["serial"] = self.serials + np.arange(len(rows))
        rows["fragments"] = rows["unfinished"] = counts
        rows["fate"] = SENT
        self.serials += len(rows)
        self.under_way += len(rows)
        live = np.flatnonzero(self._messages["unfinished"])
        span = self.serials - int(self._messages["serial"][live].min(initial=rows["serial"][0]))
        if span > len(self._messages):
            self._enlarge(live, 1 << span.bit_length())
        slots = rows["serial"] & (len(self._messages) - 1)
        self._messages[slots] = rows
        self._heard[slots] = -1

    def withdraw(self, frames: Ints, now_ns: int) -> Ints:
        """Forget those of these messages whose time is ahead. Return the numbers of their fragments."""
        rows = self._messages
        gone = (rows["unfinished"] > 0) & (rows["time_ns"] >= now_ns) & ~rows["abandoned"]
        gone &= np.isin(rows["frame"], frames)
        rows["unfinished"][gone] = 0
        self.under_way -= int(gone.sum())
        return _fragment_numbers(rows["serial"][gone], rows["fragments"][gone])[0]

    def leave(self, stations: Ints) -> None:
        """The next holder of a station's number inherits none of its fragments."""
        self._messages["abandoned"] |= np.isin(self._messages["station"], stations)
        self._fit(stations)
        begun = self._messages["unfinished"] < self._messages["fragments"]
        for station in stations:
            self._heard[begun, station >> 6] &= ~(np.int64(1) << (station & 63))

    def gather(self, progress: Progress) -> Progress:
        """The progress in whole messages."""
        finished = progress.finished.copy()
        receivers = progress.receivers.copy()
        rssi_dbm = np.zeros(0, np.float32) if progress.rssi_dbm is None else progress.rssi_dbm.copy()
        self._fit(receivers)
        rows, kept, incomplete = _gather(self._messages, self._heard, finished, receivers, rssi_dbm)
        self.incomplete += incomplete
        self.under_way = int(np.count_nonzero(self._messages["unfinished"]))
        kept_dbm = None if progress.rssi_dbm is None else rssi_dbm[:kept]
        return Progress(progress.time_ns, finished[:rows], receivers[:kept], kept_dbm)

    def _fit(self, stations: Ints) -> None:
        words = self._heard.shape[1]
        self._heard = grown(self._heard, int(stations.max(initial=0)) // 64 + 1, axis=1)
        if self._heard.shape[1] > words:
            self._heard[self._messages["unfinished"] == self._messages["fragments"], words:] = -1

    def _enlarge(self, live: Ints, length: int) -> None:
        slots = self._messages["serial"][live] & (length - 1)
        messages = np.zeros(length, _MESSAGE)
        heard = np.zeros((length, self._heard.shape[1]), np.int64)
        messages[slots] = self._messages[live]
        heard[slots] = self._heard[live]
        self._messages = messages
        self._heard = heard


class FragmentingRadio:
    """A radio that sends an oversize message as several frames of another, and reports it as one.

    Only a message's first fragment is `counted` below. A station that has it and misses another is a loss by
    `fragment`, so that each station is counted once for each message.
    """

    def __init__(self, radio: Radio, settings: RadioSettings, start_ns: int, with_rssi: bool = False) -> None:
        self._with_rssi = with_rssi
        self.model = radio
        self._settings = settings
        self._frame_bytes = sizes.frame_bytes(settings)
        self._now_ns = start_ns
        self._present = np.zeros(0, np.int64)
        self._reassembly = _Reassembly()

    @property
    def reach_m(self) -> float:
        return self.model.reach_m

    def airtime_ns(self, size: int) -> int:
        return sizes.airtime_ns(self._settings, size)

    def place(self, stations: Records) -> None:
        self.model.place(stations)
        before = self._present
        self._present = stations["station"].copy()
        if self._reassembly.under_way:
            self._reassembly.leave(before[~np.isin(before, self._present)])

    def submit(self, frames: Records) -> None:
        # Most calls have a few frames, for which plain Python is several times faster than NumPy.
        lengths = frames["size"]
        largest = max(lengths.tolist(), default=0) if len(frames) < _FEW_FRAMES else lengths.max()
        if largest <= self._frame_bytes:
            self.model.submit(frames)
            return
        oversize = frames["size"] > self._frame_bytes
        messages = frames[oversize]
        fragments, counts = self._split(messages)
        self.model.submit(joined((frames[~oversize].astype(OUTGOING), fragments), OUTGOING))
        self._reassembly.add(messages, counts)

    def withdraw(self, frames: Ints) -> None:
        if self._reassembly.under_way:
            frames = np.concatenate([frames, self._reassembly.withdraw(frames, self._now_ns)])
        self.model.withdraw(frames)

    def advance(self, until_ns: int, patience_ns: int = 0) -> Progress:
        progress = self.model.advance(until_ns, patience_ns)
        self._now_ns = progress.time_ns
        if self._with_rssi and progress.rssi_dbm is None:
            progress = progress._replace(rssi_dbm=np.full(len(progress.receivers), np.nan, np.float32))
        return self._reassembly.gather(progress) if self._reassembly.under_way else progress

    def busy_ns(self) -> Ints:
        return self.model.busy_ns()

    def losses(self) -> dict[str, int]:
        return self.model.losses() | ({"fragment": self._reassembly.incomplete} if self._reassembly.serials else {})

    def counters(self) -> dict[str, int]:
        return self.model.counters()

    def close(self) -> None:
        self.model.close()

    def _split(self, messages: Records) -> tuple[Records, Ints]:
        """The fragments as `OUTGOING` rows, and how many each message has."""
        if messages["size"].max() > MAX_MESSAGE_BYTES + sizes.header_bytes(self._settings):
            raise ValueError(f"a message holds at most {MAX_MESSAGE_BYTES} bytes")
        lengths = messages["size"].tolist()
        parts = {size: sizes.fragment_sizes(self._settings, size) for size in set(lengths)}
        counts = np.array([len(parts[size]) for size in lengths])
        fragments = np.repeat(messages.astype(OUTGOING), counts)
        fragments["frame"], indices = _fragment_numbers(self._reassembly.serials + np.arange(len(messages)), counts)
        fragments["size"] = [part for size in lengths for part in parts[size]]
        fragments["counted"] &= indices == 0
        if self._settings.model == "ideal":  # it has no queue to line them up
            airtimes_ns = np.array([self.airtime_ns(size) for size in fragments["size"].tolist()])
            earlier_ns = np.cumsum(airtimes_ns) - airtimes_ns
            fragments["time_ns"] += earlier_ns - np.repeat(earlier_ns[indices == 0], counts)
        return fragments, counts
