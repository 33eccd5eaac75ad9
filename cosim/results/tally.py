"""Beacons, receptions and batches, added up as the run goes."""

from collections.abc import Sequence

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, grown
from cosim.base.units import from_ms
from cosim.records.frames import Frames, Status
from cosim.results import counters
from cosim.results.counters import ATTACK, BIN_M, PAIRS, STAGES, VEHICLE
from cosim.results.span import Span
from cosim.results.statistics import Durations
from cosim.settings import Settings

TIMELINE = np.dtype(
    [(name, "i8") for name in ("generated", "sent", "without_grant", "vehicles", "busy_ns", "listened_ns")]
    + [(name, "i8") for name in ("batches", "batched", "waiting")]
)


class Tally:
    """Counts that have to balance are taken at different points of a beacon's way, so that a leak shows.

    The loop, the verifiers and the books may each have a thread. No count is written by two of them.
    """

    def __init__(self, settings: Settings, span: Span, rsus: int, frames: Frames, verifies: bool) -> None:
        self._span = span
        self._frames = frames
        self._verifies = verifies
        self.latency = Durations()
        self.counters = counters.Counters(
            rsus=rsus,
            deadline_ns=from_ms(settings.metrics.deadline_ms),
            start_ns=span.start_ns,
            bucket_ns=span.bucket_ns,
            in_range=np.zeros(1, PAIRS),
            by_distance=np.zeros(round(settings.metrics.max_distance_m / BIN_M) + 1, PAIRS),
            by_time=np.zeros(span.buckets, PAIRS),
            by_density=np.zeros(counters.DENSITY_ROWS, PAIRS),
            outcomes=np.zeros((3, counters.RELAYED + 1), np.int64),
            expected_by_status=np.zeros(len(Status), np.int64),
            late_at=np.zeros(len(counters.LATE_AT), np.int64),
            without_credential=np.zeros(1, np.int64),
            latency_counts=self.latency.counts,
            latency_extremes=self.latency.extremes,
        )
        self._limits = (len(self.counters.by_distance), settings.metrics.range_m + counters.ROUNDING_M)
        self.by_station: Records = np.zeros(rsus + 1, PAIRS)
        self.timeline: Records = np.zeros(span.buckets, TIMELINE)
        self.stages_ns = [0] * len(STAGES)
        self.by_status: Ints = np.zeros(len(Status), np.int64)
        self.sent_bytes = 0
        self.postponed = 0
        self.gaps_ns = 0  # the sum of the times from each measured beacon back to its sender's last
        self._last_ns: Ints = np.zeros(0, np.int64)  # by station, as `counters.count_generated` has it
        self.received: Ints = np.zeros(3, np.int64)
        self.attack_sent = 0
        self._attack_generated = 0
        self._attack_finished = 0
        # The attackers' control frames, which the loop counts itself.
        self.attack_control_sent = 0
        self.attack_control_outcomes: Ints = np.zeros_like(self.counters.outcomes[ATTACK])
        self.batch_sizes: Ints = np.zeros(settings.verify.max_batch + 1, np.int64)
        self.failed_batches: Ints = np.zeros_like(self.batch_sizes)
        self.queue_lengths: Ints = np.zeros(settings.verify.queue + 1, np.int64)

    @property
    def unfinished(self) -> int:
        """Measured beacons and receptions that are still on their way."""
        at_senders = self.timeline["generated"].sum() - self.by_status.sum()
        at_senders += self._attack_generated - self._attack_finished
        return int(abs(at_senders) + abs(self.received - self.counters.outcomes.sum(axis=1)).sum())

    def join(self, stations: Sequence[int]) -> None:
        self.by_station = grown(self.by_station, max(stations, default=0) + 1)
        self.by_station[list(stations)] = 0

    def pace(self, stations: Sequence[int], intervals_ns: Ints) -> None:
        """These vehicles have just appeared, and their first beacons fall anywhere within these intervals."""
        self._last_ns = grown(self._last_ns, max(stations) + 1)
        self._last_ns[stations] = -intervals_ns

    def generated(self, beacons: Records) -> None:
        gaps_ns, hostile = counters.count_generated(self.counters, beacons, self._last_ns, self.timeline)
        self.gaps_ns += gaps_ns
        self._attack_generated += hostile

    def bins(
        self, beacons: Records, counts: Ints, receivers: Ints, motion: Floats, since_ns: int, holders: Ints
    ) -> Ints:
        """Each reception's bin of distance. `holders` has the vehicle at each station, or -1. This counts nothing."""
        return counters.bins_of(self._limits, beacons, receivers, counts, motion, since_ns, holders)

    def around(self, beacons: Records, motion: Floats, since_ns: int, holders: Ints) -> None:
        """Count the vehicles around beacons that have ended. This fills in their `neighbours` in the table."""
        if beacons["measured"].any():
            table = self._frames.table
            on_road = np.flatnonzero(holders >= 0)
            counters.count_expected(self.counters, self._limits, beacons, table, motion, since_ns, holders, on_road)

    def finished(self, beacons: Records, counts: Ints, receivers: Ints) -> None:
        """Count beacons that have left the air or will never reach it."""
        sent_bytes, attack_finished, attack_sent = counters.count_finished(
            self.counters, beacons, counts, receivers, self.by_status, self.timeline, self.received
        )
        self.sent_bytes += sent_bytes
        self._attack_finished += attack_finished
        self.attack_sent += attack_sent

    def served(self, receptions: Records, batches: Records) -> None:
        table = self._frames.table
        stages_ns = counters.count_receptions(self.counters, receptions, table, self.by_station)
        self.stages_ns = [total + more for total, more in zip(self.stages_ns, stages_ns.tolist(), strict=True)]
        if self._verifies:
            counters.count_batches(
                *(self.counters, batches, receptions, table),
                *(self.timeline, self.batch_sizes, self.failed_batches, self.queue_lengths),
            )

    def listened(self, start_ns: int, end_ns: int, busy_ns: Ints) -> None:
        """How busy each measured vehicle found the channel during one window of the measured time."""
        row = self.timeline[(start_ns - self._span.start_ns) // self._span.bucket_ns]
        row["vehicles"] = max(row["vehicles"], len(busy_ns))
        row["busy_ns"] += busy_ns.sum()
        row["listened_ns"] += len(busy_ns) * (end_ns - start_ns)

    def hostile_control(self, outcome: int) -> None:
        """A station has opened an attacker's control frame."""
        self.attack_control_outcomes[outcome + counters.OUTCOME_OFFSET] += 1

    def outcomes(self, row: int) -> tuple[int, Ints]:
        """How many frames were received for a row of `Counters.outcomes`, and that row, with control frames."""
        control = self.attack_control_outcomes * (row == ATTACK)
        return int(self.received[row] + control.sum()), self.counters.outcomes[row] + control

    @property
    def accepted(self) -> int:
        return int(self.counters.outcomes[VEHICLE, counters.OUTCOME_OFFSET])

    def late_share(self, stage: str) -> float:
        """Of the pairs in range, those that were accepted too late, and spent longest at one of `LATE_AT`."""
        late = self.counters.late_at[counters.LATE_AT.index(stage)]
        return float(late / max(1, self.counters.in_range[0]["expected"]))
