"""An OBU's choice of rings from its list, for a window's beacons at once."""

import numpy as np

from cosim.base.arrays import Ints, Records, inner, kernel
from cosim.base.streams import uniform
from cosim.records.frames import Status

# By station: its random stream, when its list expires, and how many lists and regions it has had.
HOLDING = np.dtype([(name, "i8") for name in ("key", "expires_ns", "lists", "regions")])

_NO_LIST = int(Status.NO_RING_LIST)


@inner
def _draw(ring: Ints, signer: int, pool: Ints, stream_key: int, number: int) -> None:
    """Fill a sorted ring with the signer and others from `pool`, which is spoilt. All subsets are equally likely.

    The same key and draw number give the same ring, which is what a `sticky` policy needs.
    """
    ring[0] = signer
    for taken in range(len(ring) - 1):
        pick = taken + int(uniform(stream_key, number * len(ring) + taken) * (len(pool) - taken))
        member = pool[pick]
        pool[pick] = pool[taken]
        place = taken + 1
        while place and ring[place - 1] > member:
            ring[place] = ring[place - 1]
            place -= 1
        ring[place] = member


@kernel
def choose(beacons: Records, holdings: Records, others: Ints, names: Ints, fresh: bool) -> None:
    """Write each beacon's ring to the frames' `names`, and hold back those whose senders' lists have expired."""
    pool = np.empty(others.shape[1], np.int64)
    for beacon in beacons:
        held = holdings[beacon["station"]]
        beacon["list_changes"] = held["lists"]
        beacon["region_changes"] = held["regions"]
        for place in range(len(pool)):
            pool[place] = others[beacon["station"], place]
        number = beacon["generated_ns"] if fresh else held["lists"]
        _draw(names[beacon["frame"] & (len(names) - 1)], beacon["vehicle"], pool, held["key"], number)
        # The HSM goes by the time that it is to sign, which an attacker may have put ahead.
        if max(beacon["generated_ns"], beacon["stamp_ns"]) >= held["expires_ns"]:
            beacon["status"] = _NO_LIST
