"""What a receiver knows of a reception besides the beacon: where it takes itself to be, and the signal's strength."""

from collections import deque

import numpy as np

from cosim.base.arrays import Floats, Ints, Records
from cosim.base.units import S
from cosim.engine.world import World
from cosim.radio.interface import Progress
from cosim.records.fixes import Fixes
from cosim.records.frames import FRESHNESS_NS

_STATION_BITS = 20
_KEPT_NS = FRESHNESS_NS + S  # by then, a beacon that is still in a queue has been found stale


class Senses:
    """A detector is shown these values, and the table `receptions` keeps the same ones."""

    def __init__(self, world: World, fixes: Fixes) -> None:
        self._world = world
        self._fixes = fixes
        # Each window's end, and its strengths sorted by frame and station. The newest comes first.
        self._windows: deque[tuple[int, Ints, Floats]] = deque()

    def note(self, progress: list[Progress]) -> None:
        """Take the receptions of the window that has just ended, if the radio gives their strengths."""
        while self._windows and self._windows[-1][0] < progress[-1].time_ns - _KEPT_NS:
            self._windows.pop()
        parts = [(part, part.rssi_dbm) for part in progress if part.rssi_dbm is not None and len(part.receivers)]
        if parts:
            keys = np.concatenate(
                [
                    np.repeat(part.finished["frame"], part.finished["count"]) << _STATION_BITS | part.receivers
                    for part, _ in parts
                ]
            )
            order = np.argsort(keys)
            rssi_dbm = np.concatenate([rssi_dbm for _, rssi_dbm in parts], dtype=np.float64)
            self._windows.appendleft((progress[-1].time_ns, keys[order], rssi_dbm[order]))

    def places(self, receptions: Records) -> Floats:
        """Rows of x and y, by each receiver's own fix."""
        stations = receptions["station"].astype(np.int64)
        return self._world.fleet.positions(stations, receptions["start_ns"]) + self._fixes.errors_m(stations)

    def rssi_dbm(self, receptions: Records) -> Floats:
        """NaN where the radio gave none."""
        rssi_dbm = np.full(len(receptions), np.nan)
        if not self._windows:
            return rssi_dbm
        wanted = receptions["frame"] << _STATION_BITS | receptions["station"]
        left = np.arange(len(wanted))
        for _, keys, values in self._windows:
            places = np.searchsorted(keys, wanted[left]).clip(max=len(keys) - 1)
            found = keys[places] == wanted[left]
            rssi_dbm[left[found]] = values[places[found]]
            if not len(left := left[~found]):
                break
        return rssi_dbm
