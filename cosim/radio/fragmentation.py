"""Messages larger than a frame, on any radio."""

import numpy as np

from cosim.base.arrays import Ints, Records, joined
from cosim.radio import sizes
from cosim.radio.interface import MAX_MESSAGE_BYTES, OUTGOING, Progress, Radio
from cosim.radio.reassembly import Reassembly, fragment_numbers
from cosim.settings.radio import RadioSettings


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
        self._reassembly = Reassembly()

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
        # Most calls have one frame, for which plain Python is several times faster than NumPy.
        largest = frames["size"].item() if len(frames) == 1 else frames["size"].max(initial=0)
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
        if messages["size"].max() > MAX_MESSAGE_BYTES:
            raise ValueError(f"a message holds at most {MAX_MESSAGE_BYTES} bytes")
        lengths = messages["size"].tolist()
        parts = {size: sizes.fragment_sizes(self._settings, size) for size in set(lengths)}
        counts = np.array([len(parts[size]) for size in lengths])
        fragments = np.repeat(messages.astype(OUTGOING), counts)
        fragments["frame"], indices = fragment_numbers(self._reassembly.serials + np.arange(len(messages)), counts)
        fragments["size"] = [part for size in lengths for part in parts[size]]
        fragments["counted"] &= indices == 0
        if self._settings.model == "ideal":  # it has no queue to line them up
            airtimes_ns = np.array([self.airtime_ns(size) for size in fragments["size"].tolist()])
            earlier_ns = np.cumsum(airtimes_ns) - airtimes_ns
            fragments["time_ns"] += earlier_ns - np.repeat(earlier_ns[indices == 0], counts)
        return fragments, counts
