"""Beacons, receptions and batches, added up as the run goes."""

from collections.abc import Sequence

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Records, grown
from cosim.base.units import S, from_ms
from cosim.records.frames import Frames, Status
from cosim.released import WITHOUT_GRANT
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
    """Counts that have to balance are taken at different points of a beacon's way, so that a leak shows."""

    def __init__(self, settings: Settings, span: Span, rsus: int, frames: Frames, verifies: bool) -> None:
        self._span = span
        self._frames = frames
        self._verifies = verifies
        self.latency = Durations()
        self.counters = counters.Counters(
            rsus=rsus,
            range_m=float(settings.metrics.range_m),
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
        self.by_station: Records = np.zeros(rsus + 1, PAIRS)
        self.timeline: Records = np.zeros(span.buckets, TIMELINE)
        self.stages_ns = [0] * len(STAGES)
        self.by_status: Ints = np.zeros(len(Status), np.int64)
        self.sent_bytes = 0
        self.postponed = 0
        self.gaps_ns = 0  # the sum of the times from each measured beacon back to its sender's last
        self._last_ns: Ints = np.zeros(0, np.int64)  # by station, as `counters.sum_gaps` has it
        self.received: Ints = np.zeros(3, np.int64)
        self.attack_sent = 0
        self._attack_open = 0
        self.batch_sizes: Ints = np.zeros(settings.verify.max_batch + 1, np.int64)
        self.failed_batches: Ints = np.zeros_like(self.batch_sizes)
        self.queue_lengths: Ints = np.zeros(settings.verify.queue + 1, np.int64)

    @property
    def unfinished(self) -> int:
        """Measured beacons and receptions that are still on their way."""
        at_senders = self.timeline["generated"].sum() - self.by_status.sum() + self._attack_open
        return int(abs(at_senders) + abs(self.received - self.counters.outcomes.sum(axis=1)).sum())

    def join(self, stations: Sequence[int]) -> None:
        self.by_station = grown(self.by_station, max(stations, default=0) + 1)
        self.by_station[list(stations)] = 0

    def pace(self, stations: Sequence[int], intervals_ns: Ints) -> None:
        """These vehicles have just appeared, and their first beacons fall anywhere within these intervals."""
        self._last_ns = grown(self._last_ns, max(stations) + 1)
        self._last_ns[stations] = -intervals_ns

    def generated(self, beacons: Records) -> None:
        self.gaps_ns += counters.sum_gaps(self._last_ns, beacons)
        measured = beacons["measured"]
        hostile = beacons["hostile"]
        self._over_time("generated", beacons["generated_ns"][measured & ~hostile])
        self._attack_open += int((measured & hostile).sum())

    def finished(
        self, beacons: Records, counts: Ints, receivers: Ints, motion: Floats, since_ns: int, holders: Ints
    ) -> Ints:
        """Count beacons that have left the air or will never reach it, and return each reception's distance bin.

        `holders` has the vehicle at each station, or -1. This fills in the beacons' `neighbours`.
        """
        measured = beacons["measured"]
        hostile = beacons["hostile"]
        status = beacons["status"]
        honest = measured & ~hostile
        attack = measured & hostile
        sent = status == Status.SENT
        self.by_status += np.bincount(status[honest], minlength=len(Status))
        self.sent_bytes += int(beacons["size"][honest & sent].sum())
        self._over_time("sent", beacons["generated_ns"][honest & sent])
        self._over_time("without_grant", beacons["generated_ns"][honest & (status == WITHOUT_GRANT)])
        self._attack_open -= int(attack.sum())
        self.attack_sent += int((attack & sent).sum())
        at_rsus = np.count_nonzero(np.repeat(honest, counts) & (receivers < self.counters.rsus))
        self.received += (counts[honest].sum() - at_rsus, at_rsus, counts[attack].sum())

        nearby = motion.compress(holders >= 0, axis=0)
        times_s = (beacons["end_ns"] - since_ns) / S
        first_s = times_s.min() if len(beacons) else 0
        spread_s = times_s.max(initial=first_s) - first_s
        x, y = (nearby[:, :2] + nearby[:, 2:] * first_s).T
        cell_m = float(len(self.counters.by_distance) * BIN_M + np.abs(nearby[:, 2:]).max(initial=0) * spread_s)
        keys, order = grid.build(x, y, cell_m)
        return counters.count_expected(
            self.counters, beacons, receivers, counts, motion, since_ns, holders, keys, nearby[order], cell_m
        )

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
        self.received[ATTACK] += 1
        self.counters.outcomes[ATTACK, outcome + counters.OUTCOME_OFFSET] += 1

    @property
    def accepted(self) -> int:
        return int(self.counters.outcomes[VEHICLE, counters.OUTCOME_OFFSET])

    def late_share(self, stage: str) -> float:
        """Of the pairs in range, those that were accepted too late, and spent longest at one of `LATE_AT`."""
        late = self.counters.late_at[counters.LATE_AT.index(stage)]
        return float(late / max(1, self.counters.in_range[0]["expected"]))

    def _over_time(self, column: str, times_ns: Ints) -> None:
        self.timeline[column] += np.bincount(self._span.bucket(times_ns), minlength=len(self.timeline))
