"""Each station's verifiers in simulated time, behind a bounded queue."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from cosim.base.arrays import Ints, Record, Records, grown, joined
from cosim.base.background import Team
from cosim.base.units import NEVER, from_ms
from cosim.device import admission, output, serving
from cosim.device.costs import CertificatePolicy, Costs
from cosim.device.credentials import Credentials
from cosim.records.frames import AHEAD_NS, FRESHNESS_NS, Frames
from cosim.records.outcomes import BATCH, RECEPTION, Drop
from cosim.settings import Settings

# Given each batch's frames, the verdicts on all of them, in order.
Judge = Callable[[list[Ints]], list[int]]
_LEAST_TO_SHARE = 2048  # arrivals for each thread; for fewer, waking it takes longer than the work


class Verifiers:
    """Every station's queues, and the cores that serve them.

    The stations below `rsus` are RSUs. They follow the same rules, but take the times of `rsu_costs` if it is given.
    """

    def __init__(
        self,
        settings: Settings,
        costs: Costs,
        frames: Frames,
        rsus: int = 0,
        rsu_costs: Costs | None = None,
        team: Team | None = None,
    ) -> None:
        self.policy = CertificatePolicy.of(costs, settings)
        self.credentials = Credentials(rsus)
        self.queue_names = ["verifiers' queues", *["queues for new certificates"] * self.policy.strangers_wait]
        self._costs = costs
        self._frames = frames
        self._rsus = rsus
        self._team = team or Team()
        self._bad_before = np.zeros((self._team.size, settings.verify.max_batch + 1), np.int64)
        self._rsu_service = _service(settings, rsu_costs or costs)
        self._vehicle_service = _service(settings, costs)
        self._state = serving.State(
            stations=np.zeros(1, serving.STATION),
            queues=np.zeros((1, len(self.queue_names)), serving.QUEUE),
            waiting=np.zeros((1, len(self.queue_names), settings.verify.queue), serving.ENTRY),
            free_ns=np.zeros((1, settings.verify.cores), np.int64),
        )

    def join(self, stations: Sequence[int]) -> None:
        """These stations have new holders, whose cores are idle and who know no certificate."""
        count = max(stations, default=0) + 1
        self._state = serving.State(*(grown(array, count) for array in self._state))
        self._state.free_ns[list(stations)] = 0
        for station in stations if self.policy.required else ():
            self.credentials.join(station)

    def leave(self, station: int, now_ns: int) -> Records:
        """Empty the station's queues, and return what they held as dropped receptions."""
        state = self._state
        queues = zip(state.waiting[station], state.queues[station][["head", "length"]].tolist(), strict=True)
        parts = [waiting.take(head + np.arange(length), mode="wrap") for waiting, (head, length) in queues]
        held = joined(parts, serving.ENTRY)
        state.queues[station] = 0
        dropped = np.zeros(len(held), RECEPTION)
        dropped["frame"] = held["frame"]
        dropped["bin"] = held["bin"]
        dropped["station"] = station
        dropped["start_ns"] = dropped["done_ns"] = now_ns
        dropped["outcome"] = Drop.LEFT
        return dropped

    def least_waits(self) -> list[tuple[Ints, Ints]]:
        """For each of `queue_names`, the stations that have served it since the last call, and the shortest waits."""
        return [serving.take_waits(self._state.queues, number) for number in range(len(self.queue_names))]

    def serve(
        self, frames: Ints, counts: Ints, stations: Ints, bins: Ints, until_ns: int, judge: Judge | None = None
    ) -> Iterator[tuple[Records, Records]]:
        """Queue each frame at its `counts` stations, run to `until_ns`, and yield receptions with their batches.

        A reception comes out when a verifier takes it, so its `done_ns` may lie ahead. Its verdict is the frame's
        own, unless there is a `judge` to ask about every batch.

        No station depends on another within a window, so the team shares them out. That changes no row and no order.
        """
        arrivals = serving.sort_by_station(self._state.stations, frames, counts, stations, bins)
        parts = 1 if judge else max(1, min(self._team.size, len(arrivals) // _LEAST_TO_SHARE))
        while True:
            rules = self._rules()
            filled = output.divide(self._state.stations, self._state.queues, parts)
            rows = filled["last"].item(-1)
            written = np.empty(rows, RECEPTION), np.empty(rows, np.int8), np.empty(rows, BATCH)
            out = output.Output(*written, filled, self._bad_before[0])
            own = [out._replace(filled=filled[part:], bad_before=self._bad_before[part]) for part in range(parts)]
            self._team.share([partial(self._serve, rules, arrivals, until_ns, bool(judge), each) for each in own])
            if judge and filled["batches"].item():
                self._settle(rules, judge, own[0])
            count, made = output.gather(out)
            if self.policy.required:
                self.credentials.time_to_trust.note(out.receptions[:count], out.milestones[:count], self._frames)
            yield out.receptions[:count], out.batches[:made]
            if not (judge and made):
                return

    def summary(self) -> dict[str, Any]:
        """Their sections of `summary.json`."""
        return {"certificates": self.credentials.summary()}

    def _groups(self, part: Record) -> Iterator[tuple[tuple[int, int], serving.Service]]:
        """The part's RSUs, and then its vehicles."""
        first, last = int(part["first_station"]), int(part["last_station"])
        if first < self._rsus:
            yield (first, min(last, self._rsus)), self._rsu_service
        yield (max(first, self._rsus), last), self._vehicle_service

    def _serve(self, rules: admission.Rules, arrivals: Records, until_ns: int, pause: bool, out: output.Output) -> None:
        for group, service in self._groups(out.filled[0]):
            serving.serve(self._state, group, service, rules, arrivals, until_ns, pause, out)

    def _settle(self, rules: admission.Rules, judge: Judge, out: output.Output) -> None:
        (part,) = out.filled
        members = out.receptions[: part["front"]]
        members["outcome"] = judge(np.split(members["frame"], out.batches["first"][1 : part["batches"]]))
        for group, service in self._groups(part):
            serving.settle(self._state, group, service, rules, out)

    def _rules(self) -> admission.Rules:
        """Made anew for each use, since the arrays are replaced as they grow."""
        authenticates = self._costs.authenticates
        return admission.Rules(
            freshness_ns=FRESHNESS_NS if authenticates else NEVER,
            ahead_ns=AHEAD_NS if authenticates else NEVER,
            rejects_repeats=self._costs.rejects_repeats and authenticates,
            needs_certificate=self.policy.required,
            has_revoked=self.credentials.has_revoked,
            table=self._frames.table,
            seen=self._frames.seen,
            requests=self._frames.requests,
            memory=self.credentials.memory,
        )


def _service(settings: Settings, costs: Costs) -> serving.Service:
    verify = settings.verify
    batching = len(costs.batch_ms) > 0 and verify.mode == "batch"

    def ns(costs_ms: Sequence[float]) -> Ints:
        return np.array([settings.device.cost_ns(cost_ms) for cost_ms in costs_ms], np.int64)

    return serving.Service(
        newest_first=verify.order == "newest",
        max_batch=verify.max_batch if batching else 1,
        max_wait_ns=from_ms(verify.max_wait_ms) if batching else 0,
        batch_ns=ns(costs.batch_ms if batching else [0, costs.verify_ms]),
        recheck_ns=ns(costs.recheck_ms if len(costs.recheck_ms) else costs.batch_ms),
        quotient_search=costs.quotient_search,
        certificate_ns=settings.device.cost_ns(costs.certificate_ms),
    )
