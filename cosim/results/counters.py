"""The counters for beacons and their receptions, and the compiled loops that fill them."""

import math
from typing import NamedTuple

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Record, Records, event_loop, inner, kernel, long_kernel
from cosim.base.sorting import order_of
from cosim.base.units import S
from cosim.base.verdict import Verdict
from cosim.records.frames import Status
from cosim.records.outcomes import Drop
from cosim.released import WITHOUT_GRANT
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
_WITHOUT_GRANT = int(WITHOUT_GRANT)
ROUNDING_M = 1e-6  # so that a pair at exactly the range is within it


class Counters(NamedTuple):
    """The limits and the arrays that the loops below work with."""

    rsus: int  # stations below this number are RSUs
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


@inner
def _bucket(counters: Counters, beacon: Record) -> int:
    """A measured beacon's row in the tables by time."""
    return int((beacon["generated_ns"] - counters.start_ns) // counters.bucket_ns)


@kernel
def count_generated(counters: Counters, beacons: Records, last_ns: Ints, timeline: Records) -> tuple[int, int]:
    """Count the measured honest beacons. Returns the times back to their senders' last ones, and how many are hostile.

    `last_ns` keeps those times. Before a station's first beacon, it is minus the interval that it starts with. That
    counts as the first gap: without it, a short run would see the gaps of frequent senders alone.
    """
    gaps_ns = hostile = 0
    for beacon in beacons:
        before_ns = last_ns[beacon["station"]]
        if beacon["measured"] and beacon["hostile"]:
            hostile += 1
        elif beacon["measured"]:
            gaps_ns += beacon["generated_ns"] - before_ns if before_ns >= 0 else -before_ns
            timeline[_bucket(counters, beacon)]["generated"] += 1
        last_ns[beacon["station"]] = beacon["generated_ns"]
    return int(gaps_ns), hostile


@event_loop
def count_finished(
    counters: Counters,
    beacons: Records,
    counts: Ints,
    receivers: Ints,
    by_status: Ints,
    timeline: Records,
    received: Ints,
) -> tuple[int, int, int]:
    """Count the measured beacons' fates. Returns the honest bytes sent, and the hostile frames ended and sent."""
    sent_bytes = attack_finished = attack_sent = last = 0
    for index in range(len(beacons)):
        beacon = beacons[index]
        last += counts[index]
        sent = beacon["status"] == _SENT
        if beacon["measured"] and beacon["hostile"]:
            attack_finished += 1
            attack_sent += sent
            received[ATTACK] += counts[index]
        elif beacon["measured"]:
            by_status[beacon["status"]] += 1
            sent_bytes += int(beacon["size"]) * sent
            timeline[_bucket(counters, beacon)]["sent"] += sent
            timeline[_bucket(counters, beacon)]["without_grant"] += beacon["status"] == _WITHOUT_GRANT
            at_rsus = 0
            for receiver in receivers[last - counts[index] : last]:
                at_rsus += receiver < counters.rsus
            received[RSU] += at_rsus
            received[VEHICLE] += counts[index] - at_rsus
    return sent_bytes, attack_finished, attack_sent


@inner
def _bin(x: float, y: float, vx: float, vy: float, since: tuple[float, float, float], limits: tuple[int, float]) -> int:
    """A station's `bin`. `since` has the sender's x and y, and the seconds for which the station has moved on.

    `limits` are the number of distances that are told apart, and the range.
    """
    dx = x + vx * since[2] - since[0]
    dy = y + vy * since[2] - since[1]
    distance_m = math.sqrt(dx * dx + dy * dy)
    beyond, range_m = limits
    return 2 * int(min(distance_m / BIN_M + 0.5, float(beyond))) + int(distance_m <= range_m)


@inner
def _indexed(
    beacons: Records, motion: Floats, since_ns: int, stations: Ints, reach_m: int
) -> tuple[Ints, Floats, float]:
    """A grid of the vehicles that holds while these beacons end: its keys, their motion as four rows, and `cell_m`."""
    first_ns = last_ns = beacons[0]["end_ns"]
    for beacon in beacons:
        first_ns, last_ns = min(first_ns, beacon["end_ns"]), max(last_ns, beacon["end_ns"])
    fastest = 0.0
    for station in stations:
        fastest = max(fastest, abs(motion[station, 2]), abs(motion[station, 3]))
    cell_m = reach_m + fastest * (last_ns - first_ns) / S
    keys = np.empty(len(stations), np.int64)
    for place, station in enumerate(stations):
        x = motion[station, 0] + motion[station, 2] * ((first_ns - since_ns) / S)
        y = motion[station, 1] + motion[station, 3] * ((first_ns - since_ns) / S)
        keys[place] = grid.cell_key(x, y, cell_m)
    order = order_of(keys)
    nearby = np.empty((4, len(stations)))
    sorted_keys = np.empty(len(keys), np.int64)
    for place in range(len(order)):
        sorted_keys[place] = keys[order[place]]
        for column in range(4):
            nearby[column, place] = motion[stations[order[place]], column]
    return sorted_keys, nearby, cell_m


@inner
def _sender_at_end(beacon: Record, motion: Floats, since_ns: int, holders: Ints) -> tuple[float, float, float]:
    """`since`, for `_bin`. A sender that has left counts where it generated the beacon."""
    elapsed_s = (beacon["end_ns"] - since_ns) / S
    station = beacon["station"]
    if holders[station] != beacon["vehicle"]:
        return float(beacon["x"]), float(beacon["y"]), elapsed_s
    x, y, vx, vy = motion[station, 0], motion[station, 1], motion[station, 2], motion[station, 3]
    return x + vx * elapsed_s, y + vy * elapsed_s, elapsed_s


@long_kernel
def bins_of(
    limits: tuple[int, float],
    beacons: Records,
    receivers: Ints,
    counts: Ints,
    motion: Floats,
    since_ns: int,
    holders: Ints,
) -> Ints:
    """Each reception's `bin`, if its beacon is measured and honest. `motion` has x, y, vx and vy by station."""
    bins = np.zeros(len(receivers), np.int64)
    last = 0
    for index, beacon in enumerate(beacons):
        last += counts[index]
        if beacon["measured"] and not beacon["hostile"]:
            since = _sender_at_end(beacon, motion, since_ns, holders)
            for reception in range(last - counts[index], last):
                k = np.uint32(receivers[reception])
                bins[reception] = _bin(motion[k, 0], motion[k, 1], motion[k, 2], motion[k, 3], since, limits)
    return bins


@long_kernel
def count_expected(
    counters: Counters,
    limits: tuple[int, float],
    beacons: Records,
    table: Records,
    motion: Floats,
    since_ns: int,
    holders: Ints,
    on_road: Ints,
) -> None:
    """Count the vehicles around each measured honest beacon, and write its `neighbours` to the table of frames.

    This and `bins_of` both use the places at the frame's end, so that no bin receives more than it expects.
    `on_road` has the stations that have a holder.
    """
    by_distance = counters.by_distance
    keys, nearby, cell_m = _indexed(beacons, motion, since_ns, on_road, len(by_distance) * BIN_M)
    near_bins = np.empty(len(keys), np.uint32)
    around = np.zeros((2, 2 * len(by_distance) + 2), np.int64)  # the pairs by bin, of unsent beacons and of sent ones
    for beacon in beacons:
        if not beacon["measured"] or beacon["hostile"]:
            continue
        since = _sender_at_end(beacon, motion, since_ns, holders)
        sent = int(beacon["status"] == _SENT)
        neighbours = -int(holders[beacon["station"]] == beacon["vehicle"])  # not the sender itself
        around[sent, 1] += neighbours
        for row in range(-1, 2):
            low, high = grid.row_span(keys, grid.cell_key(since[0], since[1], cell_m), row)
            xs, ys, vxs, vys = nearby[0, low:], nearby[1, low:], nearby[2, low:], nearby[3, low:]
            for k in range(high - low):  # on its own, this loop is vectorised
                near_bins[k] = _bin(xs[k], ys[k], vxs[k], vys[k], since, limits)
                neighbours += int(near_bins[k]) & 1
            for k in range(high - low):
                around[sent, near_bins[k]] += 1
        table[beacon["frame"] & (len(table) - 1)]["neighbours"] = neighbours
        counters.expected_by_status[beacon["status"]] += neighbours
        for pairs in (
            counters.in_range[0],
            counters.by_time[_bucket(counters, beacon)],
            counters.by_density[min(neighbours // DENSITY_STEP, DENSITY_ROWS - 1)],
        ):
            pairs["expected"] += neighbours
            pairs["sent"] += neighbours * sent
    for each in range(2 * len(by_distance)):
        by_distance[each >> 1]["expected"] += around[0, each] + around[1, each]
        by_distance[each >> 1]["sent"] += around[1, each]


@long_kernel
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


@long_kernel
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
