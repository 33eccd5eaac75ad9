"""The counters for beacons and their receptions, and the compiled loops that fill them."""

import math
from typing import NamedTuple

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Records, kernel
from cosim.base.verdict import Verdict
from cosim.records.frames import Status
from cosim.records.outcomes import Drop
from cosim.results.statistics import note

BIN_M = 25
DENSITY_STEP = 5
DENSITY_ROWS = 400

STAGES = ("sign", "access", "air", "queue", "verify")
LATE_AT = ("signer", "channel", "verifier")
# The rows of `Counters.outcomes`: honest beacons at a vehicle, at an RSU, and attack frames.
VEHICLE, RSU, ATTACK = range(3)
OUTCOME_OFFSET = -int(min(Drop))
RELAYED = OUTCOME_OFFSET + int(max(Verdict)) + 1

# Pairs of an honest beacon and a vehicle. `usable` and `latency_us` cover accepted beacons from any distance;
# where a row is not itself a distance, the other fields cover metrics.range_m.
PAIRS = np.dtype(
    [(name, "i8") for name in ("expected", "sent", "received", "accepted", "on_time", "usable", "latency_us")]
)

_ACCEPTED = int(Verdict.ACCEPTED)
_UNKNOWN_CERTIFICATE = int(Verdict.UNKNOWN_CERTIFICATE)
_REVOKED = int(Verdict.REVOKED)
_SENT = int(Status.SENT)
ROUNDING_M = 1e-6  # so that a pair at exactly the range is within it


class Counters(NamedTuple):
    """The limits and the arrays that the loops below work with."""

    rsus: int  # stations below this number are RSUs
    range_m: float
    deadline_ns: int
    start_ns: int
    bucket_ns: int
    in_range: Records  # one row
    by_distance: Records
    by_time: Records
    by_density: Records
    outcomes: Ints
    expected_by_status: Ints
    late_at: Ints
    without_credential: (
        Ints  # one count: pairs in range whose receiver lacked the certificate, or knew it to be revoked
    )
    latency_counts: Ints
    latency_extremes: Ints


@kernel
def sum_gaps(last_ns: Ints, beacons: Records) -> int:
    """The times from the measured honest beacons back to their senders' last ones, whose times `last_ns` keeps.

    Before a station's first beacon, `last_ns` is minus the interval that it starts with. That counts as the first gap:
    without it, a short run would see the gaps of frequent senders alone.
    """
    total_ns = 0
    for beacon in beacons:
        before_ns = last_ns[beacon["station"]]
        if beacon["measured"] and not beacon["hostile"]:
            total_ns += beacon["generated_ns"] - before_ns if before_ns >= 0 else -before_ns
        last_ns[beacon["station"]] = beacon["generated_ns"]
    return int(total_ns)


@kernel
def count_expected(
    counters: Counters,
    beacons: Records,
    receivers: Ints,
    counts: Ints,
    motion: Floats,
    since_ns: int,
    holders: Ints,
    keys: Ints,
    nearby: Floats,
    cell_m: float,
) -> Ints:
    """Count the vehicles around each measured honest beacon, and return every reception's `bin`.

    Both use the places at the frame's end, so that no bin receives more than it expects. `motion` has x, y, vx and vy
    by station, as of `since_ns`; `nearby` has the same for the vehicles in the order of the grid's `keys`.
    """
    last = len(counters.by_distance) - 1
    bins = np.zeros(len(receivers), np.int64)
    around = np.zeros(last + 2, np.int64)
    range_m = counters.range_m + ROUNDING_M
    reception = 0
    for i in range(len(beacons)):
        beacon = beacons[i]
        reception += counts[i]
        if not beacon["measured"] or beacon["hostile"]:
            continue
        dt = (beacon["end_ns"] - since_ns) / 1e9
        x = beacon["x"]
        y = beacon["y"]
        sender = beacon["station"]
        around[:] = 0
        neighbours = 0
        if holders[sender] == beacon["vehicle"]:
            x = motion[sender, 0] + motion[sender, 2] * dt
            y = motion[sender, 1] + motion[sender, 3] * dt
            around[0] = neighbours = -1
        for j in range(reception - counts[i], reception):
            k = receivers[j]
            dx = motion[k, 0] + motion[k, 2] * dt - x
            dy = motion[k, 1] + motion[k, 3] * dt - y
            distance_m = math.sqrt(dx * dx + dy * dy)
            bins[j] = 2 * min(int(distance_m / BIN_M + 0.5), last + 1) + (distance_m <= range_m)
        for row in range(-1, 2):
            low, high = grid.row_span(keys, grid.cell_key(x, y, cell_m), row)
            for k in range(low, high):
                dx = nearby[k, 0] + nearby[k, 2] * dt - x
                dy = nearby[k, 1] + nearby[k, 3] * dt - y
                distance_m = math.sqrt(dx * dx + dy * dy)
                around[min(int(distance_m / BIN_M + 0.5), last + 1)] += 1
                neighbours += distance_m <= range_m
        sent = beacon["status"] == _SENT
        for distance in range(last + 1):
            counters.by_distance[distance]["expected"] += around[distance]
            counters.by_distance[distance]["sent"] += around[distance] * sent
        beacon["neighbours"] = neighbours
        counters.expected_by_status[beacon["status"]] += neighbours
        for pairs in (
            counters.in_range[0],
            counters.by_time[(beacon["generated_ns"] - counters.start_ns) // counters.bucket_ns],
            counters.by_density[min(neighbours // DENSITY_STEP, DENSITY_ROWS - 1)],
        ):
            pairs["expected"] += neighbours
            pairs["sent"] += neighbours * sent
    return bins


@kernel
def count_receptions(counters: Counters, receptions: Records, table: Records, by_station: Records) -> Ints:
    """Count the receptions of measured beacons. Returns the time that the accepted ones spent in each stage."""
    stages_ns = np.zeros(len(STAGES), np.int64)
    # Each read of a field in the loop would count a reference.
    outcomes = counters.outcomes
    totals = counters.in_range
    by_distance = counters.by_distance
    by_time = counters.by_time
    by_density = counters.by_density
    late_at = counters.late_at
    without_credential = counters.without_credential
    latency_counts = counters.latency_counts
    latency_extremes = counters.latency_extremes
    for reception in receptions:
        frame = table[reception["frame"] & (len(table) - 1)]
        if not frame["measured"]:
            continue
        accepted = reception["outcome"] == _ACCEPTED
        column = reception["outcome"] + OUTCOME_OFFSET
        if frame["hostile"]:
            relayed = accepted and frame["origin"] != frame["frame"] and not reception["repeat"]
            outcomes[ATTACK, RELAYED if relayed else column] += 1
            continue
        if reception["station"] < counters.rsus:
            outcomes[RSU, column] += 1
            continue
        outcomes[VEHICLE, column] += 1

        latency_ns = reception["done_ns"] - frame["generated_ns"]
        on_time = accepted and latency_ns <= counters.deadline_ns
        in_range = reception["bin"] & 1 == 1
        distance = reception["bin"] >> 1
        latency_us = (latency_ns + 500) // 1000 * accepted
        for pairs, covered in (
            (by_distance[min(distance, len(by_distance) - 1)], distance < len(by_distance)),
            (totals[0], in_range),
            (by_time[(frame["generated_ns"] - counters.start_ns) // counters.bucket_ns], in_range),
            (by_density[min(frame["neighbours"] // DENSITY_STEP, DENSITY_ROWS - 1)], in_range),
            (by_station[reception["station"]], in_range),
        ):
            pairs["received"] += covered
            pairs["accepted"] += covered & accepted
            pairs["on_time"] += covered & on_time
            pairs["usable"] += accepted
            pairs["latency_us"] += latency_us
        if not accepted:
            without_credential[0] += in_range and reception["outcome"] in (_UNKNOWN_CERTIFICATE, _REVOKED)
            continue
        note(latency_counts, latency_extremes, latency_ns)
        stages_ns[0] += frame["ready_ns"] - frame["generated_ns"]
        stages_ns[1] += frame["start_ns"] - frame["ready_ns"]
        stages_ns[2] += frame["end_ns"] - frame["start_ns"]
        stages_ns[3] += reception["start_ns"] - frame["end_ns"]
        stages_ns[4] += reception["done_ns"] - reception["start_ns"]
        if in_range and not on_time:
            signer = frame["ready_ns"] - frame["generated_ns"]
            channel = frame["end_ns"] - frame["ready_ns"]
            verifier = reception["done_ns"] - frame["end_ns"]
            late_at[2 if verifier >= max(signer, channel) else 1 if channel >= signer else 0] += 1
    return stages_ns


@kernel
def count_batches(
    counters: Counters,
    batches: Records,
    receptions: Records,
    table: Records,
    timeline: Records,
    sizes: Ints,
    failed: Ints,
    queue_lengths: Ints,
) -> None:
    """Count the vehicles' batches whose first beacon is measured."""
    for batch in batches:
        frame = table[receptions[batch["first"]]["frame"] & (len(table) - 1)]
        if frame["measured"] and batch["station"] >= counters.rsus:
            sizes[batch["size"]] += 1
            failed[batch["size"]] += batch["failed"]
            queue_lengths[batch["waiting"]] += 1
            row = timeline[(frame["generated_ns"] - counters.start_ns) // counters.bucket_ns]
            row["batches"] += 1
            row["batched"] += batch["size"]
            row["waiting"] += batch["waiting"]
