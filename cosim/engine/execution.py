"""The beacons' cryptography, for real: signed in the workers, and verified once or at every receiver.

The `modelled` execution leaves this out, and goes by the sizes and verdicts that the frames are generated with.
"""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from cosim.base.arrays import Ints, Records
from cosim.base.errors import RunError
from cosim.base.units import S
from cosim.engine.attackers import Attackers
from cosim.engine.payloads import Payloads
from cosim.engine.world import World
from cosim.plugins import Job
from cosim.plugins.mistakes import checked_verdicts, named

_LARGEST_BATCH = 128


class Execution:
    """Holds the bytes of the recent beacons."""

    def __init__(self, world: World, attackers: Attackers, payloads: Payloads) -> None:
        self._world = world
        self._attackers = attackers
        self._payloads = payloads
        self.data: dict[int, bytes] = {}
        self._forgotten = 0

    def sign(self, beacons: Records, next_ns: Ints | None = None) -> None:
        """`next_ns` is when each one's sender will generate its next beacon, if that is known."""
        world = self._world
        for frame in range(self._forgotten, world.frames.oldest):
            self.data.pop(frame, None)
        self._forgotten = world.frames.oldest
        said = self._payloads.encode(beacons)
        orders, forged = self._orders(beacons, said)
        if next_ns is not None and hasattr(world.protocol.crypto, "anticipate"):
            world.workers.suggest(
                [
                    Job("anticipate", (time_ns,), order.role)
                    for order, time_ns, hostile in zip(orders, next_ns.tolist(), beacons["hostile"], strict=True)
                    if isinstance(order, Job) and not hostile
                ]
            )
        signed = iter(world.workers.run([order for order in orders if isinstance(order, Job)]))
        rows = beacons[["frame", "size", "generated_ns"]].tolist()
        for place, (order, (frame, size, time_ns)) in enumerate(zip(orders, rows, strict=True)):
            self.data[frame] = data = next(signed) if isinstance(order, Job) else order
            if not isinstance(data, bytes | bytearray) or len(data) != size:
                made = f"{len(data)} bytes" if isinstance(data, bytes | bytearray) else f"a {type(data).__name__}"
                fault = f"made {made} of frame {frame}, but its airtime was that of {size} bytes"
                if place in forged:
                    raise RunError(named(self._attackers.at(beacons[place]["station"]), "forge", fault))
                raise RunError(named(world.protocol, "sign", fault))
            if "frames" in world.recorder.tables:
                aired = self._payloads.on_air(bytes(data), said[place])
                world.recorder.tables.add_row("frames", frame=frame, kind="beacon", time_s=time_ns / S, **aired)

    def verify_once(self, frames: Ints) -> list[int]:
        """Verdicts that all receivers share, from batches of equal size for every worker."""
        if not len(frames):
            return []
        workers = self._world.workers.executed.workers
        batches = workers * math.ceil(len(frames) / workers / _LARGEST_BATCH)
        # Neighbours share ring members and certificates, so a batch from one area has fewer to work on.
        beacons = self._world.frames[frames]
        order = np.argsort(max(beacons["x"], beacons["y"], key=np.ptp))
        verdicts = np.zeros(len(frames), np.int64)
        verdicts[order] = self.verify(np.array_split(frames[order], min(batches, len(frames))))
        return list(verdicts.tolist())

    def verify(self, batches: Sequence[Ints]) -> list[int]:
        world = self._world
        jobs = [
            world.protocol.verify(world.frames[batch], [self.data[frame] for frame in batch.tolist()])
            for batch in batches
        ]
        if not all(isinstance(job, Job) for job in jobs):
            raise RunError(named(world.protocol, "verify", "has to return a Job from verify"))
        return checked_verdicts(world.protocol, world.workers.run(jobs), list(map(len, batches)))

    def _orders(self, beacons: Records, said: list[bytes]) -> tuple[list[Job | bytes], set[int]]:
        """For each beacon, its bytes or the job that makes them; and the places of those that attackers forge."""
        orders: dict[int, Job | bytes] = {}
        for place in np.flatnonzero(beacons["hostile"]).tolist():
            if (order := self._attackers.at(beacons[place]["station"]).forge(beacons[place], said[place])) is not None:
                orders[place] = order
        rest = [place for place in range(len(beacons)) if place not in orders]
        signed = self._world.protocol.sign(beacons.take(rest), [said[place] for place in rest])
        if not isinstance(signed, Iterable) or len(signed := list(signed)) != len(rest):
            raise RunError(named(self._world.protocol, "sign", "has to give one job, or its bytes, for each beacon"))
        forged = set(orders)
        orders.update(zip(rest, signed, strict=True))
        return [orders[place] for place in range(len(beacons))], forged
