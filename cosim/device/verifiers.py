"""Each station's verifiers in simulated time, behind one bounded queue."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from cosim.base.arrays import Ints, Records, grown, joined
from cosim.base.units import NEVER, from_ms
from cosim.device import serving
from cosim.device.costs import Costs
from cosim.device.credentials import Credentials
from cosim.records.frames import AHEAD_NS, FRESHNESS_NS, Frames
from cosim.records.outcomes import BATCH, RECEPTION, Drop
from cosim.settings import Settings

# Given each batch's frames, the verdicts on all of them, in order.
Judge = Callable[[list[Ints]], list[int]]


class Verifiers:
    """Every station's queue, and the cores that serve it."""

    def __init__(self, settings: Settings, costs: Costs, frames: Frames, rsus: int = 0) -> None:
        verify = settings.verify
        batching = len(costs.batch_ms) > 0 and verify.mode == "batch"

        def ns(costs_ms: Sequence[float]) -> Ints:
            return np.array([settings.device.cost_ns(cost_ms) for cost_ms in costs_ms], np.int64)

        self._rules = serving.Rules(
            max_batch=verify.max_batch if batching else 1,
            max_wait_ns=from_ms(verify.max_wait_ms) if batching else 0,
            freshness_ns=FRESHNESS_NS if costs.authenticates else NEVER,
            ahead_ns=AHEAD_NS if costs.authenticates else NEVER,
            reject_repeats=costs.rejects_repeats and costs.authenticates,
            needs_certificate=costs.certificate_bytes > 0,
            certificate_ns=settings.device.cost_ns(costs.certificate_ms),
            batch_ns=ns(costs.batch_ms if batching else [0, costs.verify_ms]),
            recheck_ns=ns(costs.recheck_ms if len(costs.recheck_ms) else costs.batch_ms),
            quotient_search=costs.quotient_search,
        )
        self._frames = frames
        self._queues = np.zeros(1, serving.QUEUE)
        lanes = 2 if costs.strangers_wait and costs.certificate_bytes else 1
        self._lanes = np.zeros((1, lanes), serving.LANE)
        self._waiting = np.zeros((1, lanes, verify.queue), serving.WAITING)
        self._free_ns = np.zeros((1, verify.cores), np.int64)
        self.credentials = Credentials(rsus)

    def join(self, stations: Sequence[int]) -> None:
        count = max(stations, default=0) + 1
        self._queues = grown(self._queues, count)
        self._lanes = grown(self._lanes, count)
        self._waiting = grown(self._waiting, count)
        self._free_ns = grown(self._free_ns, count)
        self._free_ns[list(stations)] = 0
        if self._rules.needs_certificate:
            for station in stations:
                self.credentials.join(station)

    def leave(self, station: int, now_ns: int) -> Records:
        """Empty the station's queue, and return what it held as dropped receptions."""
        lanes = zip(self._waiting[station], self._lanes[station][["head", "length"]].tolist(), strict=True)
        parts = [waiting.take(head + np.arange(length), mode="wrap") for waiting, (head, length) in lanes]
        held = joined(parts, serving.WAITING)
        self._lanes[station] = 0
        dropped = np.zeros(len(held), RECEPTION)
        dropped["frame"] = held["frame"]
        dropped["bin"] = held["bin"]
        dropped["station"] = station
        dropped["start_ns"] = dropped["done_ns"] = now_ns
        dropped["outcome"] = Drop.LEFT
        return dropped

    def least_waits(self) -> list[tuple[Ints, Ints]]:
        """For each lane, the stations that have taken a beacon from it since the last call, and the shortest waits."""
        waits = [(np.flatnonzero(lane["taken"]), lane["least_wait_ns"][lane["taken"] > 0]) for lane in self._lanes.T]
        self._lanes["taken"] = 0
        return waits

    def serve(
        self, frames: Ints, counts: Ints, stations: Ints, bins: Ints, until_ns: int, judge: Judge | None = None
    ) -> Iterator[tuple[Records, Records]]:
        """Queue each frame at its `counts` stations, run to `until_ns`, and yield receptions with their batches.

        A reception comes out when a verifier takes it, so its `done_ns` may lie ahead. Its verdict is the frame's
        own, unless there is a `judge` to ask about every batch.
        """
        table = self._frames.table
        rules = self._rules
        arrivals = serving.sort_by_station(self._queues, frames, counts, stations, bins)
        most = len(arrivals) + int(self._lanes["length"].sum())
        while True:
            out = np.empty(most, RECEPTION)
            batches = np.empty(most, BATCH)
            steps = np.empty(most, np.int8)
            made, front, back = serving.serve(
                *(
                    self._queues,
                    self._lanes,
                    self._waiting,
                    self._free_ns,
                    arrivals,
                    table,
                    self._frames.seen,
                    self._frames.requests,
                ),
                *(self.credentials.memory, rules, until_ns, judge is not None, out, steps, batches),
            )
            if judge and made:
                out["outcome"][:front] = judge(np.split(out["frame"][:front], batches["first"][1:made]))
                for index in range(made):
                    serving.settle(batches, index, out, steps, table, self._free_ns, self.credentials.memory, rules)
            out[front : front + most - back] = out[back:]
            receptions = out[: front + most - back]
            if rules.needs_certificate:
                self.credentials.meetings.note(receptions, np.concatenate((steps[:front], steps[back:])), self._frames)
            yield receptions, batches[:made]
            if not (judge and made):
                return
