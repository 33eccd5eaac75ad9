"""The beacons' cryptography, for real: signed in the workers, and verified once or at every receiver.

The `modelled` execution leaves this out, and goes by the sizes and verdicts that the frames are generated with.
So does a real run whose workers may lag, and they then have to bear each one out.
"""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from cosim.base.arrays import Ints, Records
from cosim.base.errors import RunError
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.engine.attackers import Attackers
from cosim.engine.payloads import Payloads
from cosim.engine.world import World
from cosim.plugins import Attacker, Job
from cosim.plugins.mistakes import checked_verdicts, named
from cosim.records.frames import FRESHNESS_NS
from cosim.workers.backlog import Task

_LARGEST_BATCH = 128
# No worker waits for another here, so batches can be larger. But a worker is silent during one, and has a timeout.
_LARGEST_LAGGING_BATCH = 256


class Execution:
    """Holds the bytes of the recent beacons, or the tasks that make them."""

    def __init__(self, world: World, attackers: Attackers, payloads: Payloads, may_lag: bool) -> None:
        self._world = world
        self._attackers = attackers
        self._payloads = payloads
        self._may_lag = may_lag
        self._made: dict[int, Task | bytes] = {}  # by frame
        self._signing = Task(is_done=True)  # done when all beacons so far are signed, and have their sizes
        self._forgotten = 0

    def data(self, frame: int) -> bytes:
        made = self._made[frame]
        if isinstance(made, Task):
            self._world.workers.wait([made])
        return _bytes(made)

    def sign(self, beacons: Records) -> None:
        world = self._world
        workers = world.workers
        for frame in range(self._forgotten, world.frames.oldest):
            self._made.pop(frame, None)
        self._forgotten = world.frames.oldest
        said = self._payloads.encode(beacons)
        orders, forgers = self._orders(beacons, said)
        made = [workers.give(order) if isinstance(order, Job) else order for order in orders]
        self._made.update(zip(beacons["frame"].tolist(), made, strict=True))
        take = partial(self._take_signed, beacons[["frame", "size", "generated_ns"]].tolist(), made, said, forgers)
        self._signing = workers.in_turn(take, [each for each in made if isinstance(each, Task)])
        if self._may_lag:
            workers.keep_up()
        else:
            workers.drain()

    def verify_once(self, beacons: Records) -> list[int]:
        """The verdicts that all receivers of these beacons share."""
        if not len(beacons):
            return []
        # Neighbours share ring members and certificates, so a batch from one area has fewer to work on. Those that
        # are meant to fail go together, so that the other batches need no search.
        order = np.lexsort((max(beacons["x"], beacons["y"], key=np.ptp), beacons["verdict"] != Verdict.ACCEPTED))
        verdicts = beacons["verdict"].copy()
        if self._may_lag:
            for batch in np.array_split(order, math.ceil(len(order) / _LARGEST_LAGGING_BATCH)):
                self._verify_later(beacons.take(batch))
        else:
            workers = self._world.workers.executed.workers
            batches = workers * math.ceil(len(order) / workers / _LARGEST_BATCH)
            verdicts[order] = self.verify(np.array_split(beacons["frame"][order], min(batches, len(order))))
        return list(verdicts.tolist())

    def verify(self, batches: Sequence[Ints]) -> list[int]:
        world = self._world
        jobs = [
            world.protocol.verify(world.frames[batch], [self.data(frame) for frame in batch.tolist()])
            for batch in batches
        ]
        if not all(isinstance(job, Job) for job in jobs):
            raise RunError(named(world.protocol, "verify", "has to return a Job from verify"))
        return checked_verdicts(world.protocol, world.workers.run(jobs), list(map(len, batches)))

    def _verify_later(self, beacons: Records) -> None:
        """A shipped protocol's `verify` does not read the frames, and makes them its job's first argument."""
        world = self._world
        made = [self._made[frame] for frame in beacons["frame"].tolist()]
        job = world.protocol.verify(beacons, [])
        world.workers.give(
            job._replace(arguments=job.arguments[1:]),
            then=partial(self._take_verdicts, beacons),
            after=[self._signing],
            first=lambda: list(map(_bytes, made)),
            is_urgent=False,
        )

    def _take_signed(
        self,
        rows: list[tuple[int, int, int]],
        made: list[Task | bytes],
        said: list[bytes],
        forgers: dict[int, Attacker],
    ) -> None:
        world = self._world
        is_recorded = "frames" in world.recorder.tables
        for place, (data, (frame, size, time_ns)) in enumerate(zip(map(_bytes, made), rows, strict=True)):
            if not isinstance(data, bytes | bytearray) or len(data) != size:
                what = f"{len(data)} bytes" if isinstance(data, bytes | bytearray) else f"a {type(data).__name__}"
                fault = f"made {what} of frame {frame}, but its airtime was that of {size} bytes"
                if place in forgers:
                    raise RunError(named(forgers[place], "forge", fault))
                raise RunError(named(world.protocol, "sign", fault))
            if is_recorded:
                aired = self._payloads.on_air(bytes(data), said[place])
                world.recorder.tables.add_row("frames", frame=frame, kind="beacon", time_s=time_ns / S, **aired)

    def _take_verdicts(self, beacons: Records, answer: object) -> None:
        protocol = self._world.protocol
        verdicts = np.array(checked_verdicts(protocol, [answer], [len(beacons)]))
        # Every receiver drops a stale frame unverified, and by then its certificate may be forgotten.
        is_fresh = beacons["end_ns"] - beacons["stamp_ns"] <= FRESHNESS_NS
        if len(wrong := np.flatnonzero((verdicts != beacons["verdict"]) & is_fresh)):
            beacon = beacons[wrong[0]]
            raise RunError(
                f"real cryptography does not bear out frame {beacon['frame']} of security.scheme={protocol.name} at "
                f"{beacon['generated_ns'] / S:.6f} s: its verdict is {Verdict(verdicts[wrong[0]]).reason}, and "
                f"{Verdict(beacon['verdict']).reason} was decided"
            )

    def _orders(self, beacons: Records, said: list[bytes]) -> tuple[list[Job | bytes], dict[int, Attacker]]:
        """For each beacon, its bytes or the job that makes them; and by place, the attackers that forge some."""
        orders: dict[int, Job | bytes] = {}
        forgers = {}
        for place in np.flatnonzero(beacons["hostile"]).tolist():
            attacker = self._attackers.at(beacons[place]["station"])
            if (order := attacker.forge(beacons[place], said[place])) is not None:
                orders[place] = order
                forgers[place] = attacker
        rest = [place for place in range(len(beacons)) if place not in orders]
        signed = self._world.protocol.sign(beacons.take(rest), [said[place] for place in rest])
        if not isinstance(signed, Iterable) or len(signed := list(signed)) != len(rest):
            raise RunError(named(self._world.protocol, "sign", "has to give one job, or its bytes, for each beacon"))
        orders.update(zip(rest, signed, strict=True))
        return [orders[place] for place in range(len(beacons))], forgers


def _bytes(made: Task | bytes) -> bytes:
    data: bytes = made.result if isinstance(made, Task) else made
    return data
