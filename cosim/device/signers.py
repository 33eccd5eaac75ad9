"""Each vehicle's signer in simulated time: one job at a time, in order of arrival, behind a bounded queue."""

import numpy as np

from cosim.base.arrays import Ints, Records, grown, kernel
from cosim.records.frames import Status

_PENDING = int(Status.PENDING)
_FULL = int(Status.SIGNER_FULL)

# A signer's other jobs, such as an exchange's steps: when the last one ends, and how long they take together.
_OTHER = np.dtype([("until_ns", "i8"), ("work_ns", "i8")])


@kernel
def _plan(free_ns: Ints, others: Records, beacons: Records, cost_ns: int, backlog_ns: int) -> None:
    committed_ns = np.empty(len(beacons), np.int64)
    for place, beacon in enumerate(beacons):
        committed_ns[place] = free_ns[beacon["station"]]
    for beacon in beacons:
        station = beacon["station"]
        beacon["ready_ns"] = arrival_ns = beacon["generated_ns"]
        # An attacker's processor costs it nothing.
        if beacon["status"] != _PENDING or beacon["hostile"]:
            continue
        start_ns = max(free_ns[station], arrival_ns)
        other_ns = min(others[station]["work_ns"], max(0, others[station]["until_ns"] - arrival_ns))
        if start_ns - arrival_ns - other_ns > backlog_ns:
            beacon["status"] = _FULL
            beacon["ready_ns"] = -1
        else:
            beacon["ready_ns"] = free_ns[station] = start_ns + cost_ns
    for place, beacon in enumerate(beacons):
        free_ns[beacon["station"]] = committed_ns[place]


@kernel
def _commit(free_ns: Ints, beacons: Records) -> None:
    for beacon in beacons:
        if beacon["status"] == _PENDING:
            free_ns[beacon["station"]] = max(free_ns[beacon["station"]], beacon["ready_ns"])


@kernel
def _run(free_ns: Ints, others: Records, station: int, now_ns: int, cost_ns: int, behind_ns: int) -> int:
    other = others[station]
    other["work_ns"] = min(other["work_ns"], max(0, other["until_ns"] - now_ns)) + cost_ns
    other["until_ns"] = free_ns[station] = max(free_ns[station], behind_ns, now_ns) + cost_ns
    return int(free_ns[station])


class Signers:
    """Beacons are planned a window ahead. A plan binds the signer only once committed, so other work can cut in."""

    def __init__(self) -> None:
        self._free_ns: Ints = np.zeros(1, np.int64)
        self._others = np.zeros(1, _OTHER)

    def join(self, stations: Ints) -> None:
        self._free_ns = grown(self._free_ns, stations.max() + 1)
        self._others = grown(self._others, stations.max() + 1)
        self._free_ns[stations] = self._others[stations] = 0

    def plan(self, beacons: Records, cost_ns: int, queue: int) -> None:
        """Set `ready_ns` of beacons in order of time, or the status of one that finds `queue` others waiting."""
        _plan(self._free_ns, self._others, beacons, cost_ns, queue * cost_ns)

    def commit(self, beacons: Records) -> None:
        _commit(self._free_ns, beacons)

    def free_ns(self, station: int) -> int:
        return self._free_ns.item(station)

    def run(self, station: int, now_ns: int, cost_ns: int, behind_ns: int = 0) -> int:
        """Queue one job, behind a planned beacon that is ready at `behind_ns`, and return when it is done."""
        return _run(self._free_ns, self._others, station, now_ns, cost_ns, behind_ns)
