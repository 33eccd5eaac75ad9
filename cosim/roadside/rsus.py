"""An RSU's signer in simulated time: its cores, and the bounded queue of messages that wait for them."""

from collections import Counter, defaultdict, deque
from collections.abc import Sequence

import numpy as np

from cosim.base.arrays import Ints
from cosim.base.units import NEVER, from_ms
from cosim.device.serving import search_ns
from cosim.plugins import Decision, Settings, Step, Verdict
from cosim.results.roadside import RsuBooks
from cosim.roadside.messages import Message


class RsuSigners:
    """A job takes the core that comes free first. Every run with RSUs has these, also one without an exchange."""

    def __init__(self, count: int, cores: int, books: RsuBooks) -> None:
        self._free_ns = [[0] * cores for _ in range(count)]
        self._books = books
        self._waited: list[int] = []
        self._waits_ns: list[int] = []

    def free_ns(self, rsu: int) -> int:
        return min(self._free_ns[rsu])

    def run(self, rsu: int, now_ns: int, cost_ns: int, since_ns: int | None = None) -> int:
        """Queue one job, which may have waited elsewhere `since_ns`, and return when it is done."""
        cores = self._free_ns[rsu]
        core = cores.index(min(cores))
        start_ns = max(cores[core], now_ns)
        cores[core] = start_ns + cost_ns
        self._books.worked(rsu, start_ns, cores[core])
        self._waited.append(rsu)
        self._waits_ns.append(start_ns - (now_ns if since_ns is None else since_ns))
        return cores[core]

    def take_waits(self) -> tuple[Ints, Ints]:
        """The RSU and the wait of each job since the last call."""
        waits = np.array(self._waited, np.int64), np.array(self._waits_ns, np.int64)
        self._waited.clear()
        self._waits_ns.clear()
        return waits


class Queues:
    """Each RSU serves its messages in order of arrival. A step with batches takes all that wait for it at once."""

    def __init__(self, settings: Settings, steps: Sequence[Step]) -> None:
        verify = settings.verify
        self._device = settings.device
        self._steps = steps
        self._largest = [verify.max_batch if step.batch_ms and verify.mode == "batch" else 1 for step in steps]
        self._max_wait_ns = from_ms(verify.max_wait_ms)
        self._waiting: dict[int, dict[int, deque[Message]]] = defaultdict(lambda: defaultdict(deque))  # by RSU and step
        self._lengths: Counter[int] = Counter()  # by RSU

    def add(self, message: Message) -> bool:
        """False if the queue is full."""
        if self._lengths[message.addressee] >= self._device.request_queue:
            return False
        self._lengths[message.addressee] += 1
        self._waiting[message.addressee][message.place].append(message)
        return True

    def is_taken_at_once(self, message: Message) -> bool:
        """Whether a free core would take it now, and alone."""
        return self._largest[message.place] == 1 and not self._lengths.get(message.addressee)

    def next(self, rsu: int, free_ns: int) -> tuple[int, int]:
        """When a core that is free from `free_ns` on can start, or `NEVER`, and the place of the step that it does."""
        start_ns, _, place = min(
            (
                (max(free_ns, self.due_ns(place, waiting[0].received_ns, len(waiting))), waiting[0].received_ns, place)
                for place, waiting in self._waiting[rsu].items()
                if waiting
            ),
            default=(NEVER, 0, 0),
        )
        return start_ns, place

    def due_ns(self, place: int, received_ns: int, length: int) -> int:
        """Until when the oldest of a step's messages may wait for a batch to fill."""
        return received_ns + self._max_wait_ns * (length < self._largest[place])

    def take(self, rsu: int, place: int) -> list[Message]:
        waiting = self._waiting[rsu][place]
        count = min(len(waiting), self._largest[place])
        self._lengths[rsu] -= count
        return [waiting.popleft() for _ in range(count)]

    def cost_ns(self, place: int, extra: float) -> int:
        """Of a step on one message."""
        step = self._steps[place]
        return self._device.cost_ns(step.work_ms + step.extra_ms * extra)

    def batch_ns(self, place: int, decisions: Sequence[Decision]) -> int:
        """Of a step on two or more. A batch with bad signatures is bisected, as one of beacons is."""
        step = self._steps[place]
        assert step.batch_ms
        extra_ms = step.extra_ms * sum(decision.extra for decision in decisions)
        fixed_ms, each_ms = step.batch_ms
        by_size_ms = [0, step.work_ms, *(fixed_ms + size * each_ms for size in range(2, len(decisions) + 1))]
        cost_ns = self._device.cost_ns(by_size_ms[-1] + extra_ms)
        bad_before = np.cumsum([0, *(decision.verdict == Verdict.BAD_SIGNATURE for decision in decisions)])
        if bad_before[-1]:
            by_size_ns = np.array([self._device.cost_ns(cost_ms) for cost_ms in by_size_ms])
            cost_ns += int(search_ns(bad_before, len(decisions), by_size_ns, False))
        return cost_ns
