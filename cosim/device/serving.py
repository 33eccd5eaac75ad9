"""The compiled loop behind `Verifiers`: queueing, the checks that need no cryptography, and a batch's cost."""

from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, Records, inner, kernel
from cosim.base.verdict import Verdict
from cosim.device.credentials import NOBODY, Bits, Memory, has, is_second, mark, notice
from cosim.device.meetings import FIRST_HEARD, TRUSTED, Steps
from cosim.records.outcomes import Drop

QUEUE = np.dtype([("clock_ns", "i8"), ("next", "i8"), ("end", "i8")])
# A station's queue has one lane or, where strangers wait, a second for them. If a beacon was `taken` from it since
# `Verifiers.least_waits` last looked, `least_wait_ns` is the shortest that a batch's oldest beacon had waited.
LANE = np.dtype([(name, "i8") for name in ("head", "length", "taken", "least_wait_ns")])
WAITING = np.dtype([("frame", "i8"), ("bin", "i8")])

_ACCEPTED = int(Verdict.ACCEPTED)
_MALFORMED = int(Verdict.MALFORMED)
_STALE = int(Verdict.STALE)
_REPLAYED = int(Verdict.REPLAYED)
_UNKNOWN = int(Verdict.UNKNOWN_CERTIFICATE)
_REVOKED = int(Verdict.REVOKED)
_QUEUE_FULL = int(Drop.QUEUE_FULL)
_STRANGERS = 1


class Rules(NamedTuple):
    """A protocol's verification, as data for the compiled loop."""

    max_batch: int
    max_wait_ns: int
    freshness_ns: int
    ahead_ns: int
    reject_repeats: bool
    needs_certificate: bool
    certificate_ns: int
    batch_ns: Ints
    recheck_ns: Ints
    quotient_search: bool


@kernel
def sort_by_station(queues: Records, frames: Ints, counts: Ints, stations: Ints, bins: Ints) -> Records:
    """Turn each frame's receivers into each station's arrivals, in order, and point the queues at them."""
    for queue in queues:
        queue["end"] = 0
    for station in stations:
        queues[station]["end"] += 1
    total = 0
    for queue in queues:
        count = queue["end"]
        queue["next"] = queue["end"] = total
        total += count
    arrivals = np.empty(total, WAITING)
    reception = 0
    for i in range(len(frames)):
        for _ in range(counts[i]):
            queue = queues[stations[reception]]
            arrivals[queue["end"]]["frame"] = frames[i]
            arrivals[queue["end"]]["bin"] = bins[reception]
            queue["end"] += 1
            reception += 1
    return arrivals


@inner
def search_ns(bad_before: Ints, size: int, recheck_ns: Ints, quotient: bool) -> int:
    """What BatchVer spends after a batch's own check has failed. `bad_before[i]` counts the bad among the first i."""
    cost_ns = 0
    failed = [(0, size)]
    while failed:
        low, high = failed.pop()
        if high - low > 1:
            middle = low + (high - low) // 2
            cost_ns += recheck_ns[middle - low]
            # The right half needs no check where the left one passes, and a quotient gives its value in any case.
            if bad_before[middle] > bad_before[low]:
                failed.append((low, middle))
                cost_ns += 0 if quotient else recheck_ns[high - middle]
            if bad_before[high] > bad_before[middle]:
                failed.append((middle, high))
    return cost_ns


@kernel
def settle(
    batches: Records,
    index: int,
    out: Records,
    steps: Steps,
    table: Records,
    free_ns: Ints,
    memory: Memory,
    rules: Rules,
) -> None:
    """With a batch's verdicts in `out`, charge for it."""
    batch = batches[index]
    first = batch["first"]
    last = batch["first"] + batch["size"]
    station = batch["station"]
    cost_ns = rules.batch_ns[batch["size"]]
    for row in range(first, last):
        if out[row]["outcome"] != _ACCEPTED:
            batch["failed"] = 1
    if batch["failed"]:
        bad_before = np.zeros(batch["size"] + 1, np.int64)
        decoded = 0
        for row in range(first, last):
            if out[row]["outcome"] != _MALFORMED:
                bad_before[decoded + 1] = bad_before[decoded] + (out[row]["outcome"] != _ACCEPTED)
                decoded += 1
        if bad_before[decoded]:
            cost_ns += search_ns(bad_before, decoded, rules.recheck_ns, rules.quotient_search)
    if rules.needs_certificate:
        for row in range(first, last):
            credential = table[out[row]["frame"] & (len(table) - 1)]["credential"]
            # An expired certificate is turned down by its date.
            if has(memory.known, credential, station) or out[row]["outcome"] == _STALE:
                continue
            cost_ns += rules.certificate_ns
            if out[row]["outcome"] != _ACCEPTED:
                continue
            if is_second(memory, credential, station):
                out[row]["outcome"] = _REPLAYED
            elif credential != NOBODY:
                mark(memory.known, credential, station)
                memory.strangers[station] += 1
                steps[row] |= TRUSTED
    done_ns = out[first]["start_ns"] + cost_ns
    free_ns[station, batch["core"]] = done_ns
    for row in range(first, last):
        out[row]["done_ns"] = done_ns


@inner
def _write(out: Records, row: int, frame: int, station: int, bin_: int, time_ns: int, outcome: int) -> None:
    reception = out[row]
    reception["frame"] = frame
    reception["station"] = station
    reception["bin"] = bin_
    reception["start_ns"] = reception["done_ns"] = time_ns
    reception["outcome"] = outcome
    reception["repeat"] = False


@inner
def _is_strangers(frame: Record, station: int, known: Bits, lane: Record, waiting: Records, table: Records) -> bool:
    """Whether a beacon brings a certificate that is new to the station, or names one that waits for its check."""
    if has(known, frame["credential"], station):
        return False
    if frame["carries_credential"]:
        return True
    for place in range(lane["head"], lane["head"] + lane["length"]):
        ahead = table[waiting[station, _STRANGERS, place % waiting.shape[2]]["frame"] & (len(table) - 1)]
        if ahead["credential"] == frame["credential"]:
            return True
    return False


@kernel
def serve(
    queues: Records,
    lanes: Records,
    waiting: Records,
    free_ns: Ints,
    arrivals: Records,
    table: Records,
    seen: Bits,
    requests: Ints,
    memory: Memory,
    rules: Rules,
    until_ns: int,
    pause: bool,
    out: Records,
    steps: Steps,
    batches: Records,
) -> tuple[int, int, int]:
    """Run every station up to `until_ns`; with `pause`, only up to its next batch, which is left unsettled.

    Batch members fill `out` and `steps` from the front, and what never reaches a batch fills them from the back.
    Returns the number of batches, the end of the front part and the start of the back part.
    """
    mask = len(table) - 1
    capacity = waiting.shape[2]
    last_lane = lanes.shape[1] - 1
    # Each read of a field in the loop would count a reference.
    heard = memory.heard
    known = memory.known
    revoked = memory.revoked
    batch_ns = rules.batch_ns
    made = 0
    front = 0
    back = len(out)
    for station in range(len(queues)):
        queue = queues[station]
        byte = station >> 3
        bit = 1 << (station & 7)
        while lanes[station, 0]["length"] or lanes[station, last_lane]["length"] or queue["next"] < queue["end"]:
            arrival_ns = until_ns + 1
            if queue["next"] < queue["end"]:
                arrival_ns = table[arrivals[queue["next"]]["frame"] & mask]["end_ns"]

            core = 0
            for other in range(1, free_ns.shape[1]):
                if free_ns[station, other] < free_ns[station, core]:
                    core = other
            # What happens next: an arrival, or else the first lane in which a batch starts or a beacon goes stale.
            now_ns = arrival_ns
            turn = -1
            starts = False
            for number in range(last_lane + 1):
                lane = lanes[station, number]
                if lane["length"]:
                    oldest = table[waiting[station, number, lane["head"]]["frame"] & mask]
                    due_ns = 0 if lane["length"] >= rules.max_batch else oldest["end_ns"] + rules.max_wait_ns
                    start_ns = max(free_ns[station, core], due_ns, queue["clock_ns"])
                    stale_ns = max(oldest["stamp_ns"] + rules.freshness_ns + 1, queue["clock_ns"])
                    if min(start_ns, stale_ns) < now_ns:
                        now_ns = min(start_ns, stale_ns)
                        turn = number
                        starts = start_ns <= stale_ns

            if turn < 0:
                if arrival_ns > until_ns:
                    break
                entry = arrivals[queue["next"]]
                frame = table[entry["frame"] & mask]
                queue["next"] += 1
                queue["clock_ns"] = arrival_ns
                turn = 0
                if last_lane and _is_strangers(frame, station, known, lanes[station, last_lane], waiting, table):
                    turn = _STRANGERS
                lane = lanes[station, turn]
                is_stale = not -rules.ahead_ns <= arrival_ns - frame["stamp_ns"] <= rules.freshness_ns
                if is_stale or lane["length"] == capacity:
                    back -= 1
                    refusal = _STALE if is_stale else _QUEUE_FULL
                    _write(out, back, entry["frame"], station, entry["bin"], arrival_ns, refusal)
                    steps[back] = 0
                else:
                    tail = lane["head"] + lane["length"]
                    waiting[station, turn, tail - capacity if tail >= capacity else tail] = entry
                    lane["length"] += 1
                continue

            # Either a verifier takes a batch, or the oldest beacon goes stale first and alone leaves the queue.
            queue["clock_ns"] = now_ns
            lane = lanes[station, turn]
            wait_ns = now_ns - table[waiting[station, turn, lane["head"]]["frame"] & mask]["end_ns"]
            lane["least_wait_ns"] = min(lane["least_wait_ns"], wait_ns) if lane["taken"] else wait_ns
            lane["taken"] = 1
            first = front
            length = lane["length"]
            plain = True  # all are valid, under certificates that are known
            while lane["length"] and front - first < rules.max_batch:
                entry = waiting[station, turn, lane["head"]]
                lane["length"] -= 1
                lane["head"] = lane["head"] + 1 if lane["length"] and lane["head"] + 1 < capacity else 0
                frame = table[entry["frame"] & mask]
                credential = frame["credential"]
                repeat = seen.shape[1] > 0 and (seen[frame["origin"] & mask, byte] & bit) != 0
                refusal = _ACCEPTED
                step = 0
                if now_ns - frame["stamp_ns"] > rules.freshness_ns:
                    refusal = _STALE
                elif repeat and rules.reject_repeats:
                    refusal = _REPLAYED
                elif rules.needs_certificate and has(revoked, credential, station):
                    refusal = _REVOKED
                elif rules.needs_certificate and (frame["requests"] or not has(known, credential, station)):
                    if not (has(heard, credential, station) or has(heard, credential ^ 1, station)):
                        step = FIRST_HEARD
                    if not notice(memory, frame, requests[entry["frame"] & mask], station):
                        refusal = _UNKNOWN
                        for member in range(first, front):  # the certificate may be in this very batch
                            if table[out[member]["frame"] & mask]["credential"] == credential:
                                refusal = _ACCEPTED
                if refusal != _ACCEPTED:
                    back -= 1
                    _write(out, back, entry["frame"], station, entry["bin"], now_ns, refusal)
                    steps[back] = step
                else:
                    _write(out, front, entry["frame"], station, entry["bin"], now_ns, int(frame["verdict"]))
                    out[front]["repeat"] = repeat
                    steps[front] = step
                    plain &= frame["verdict"] == _ACCEPTED
                    plain &= not rules.needs_certificate or has(known, credential, station)
                    front += 1
                    if seen.shape[1]:
                        seen[frame["origin"] & mask, byte] |= bit
                if not starts:
                    break
            if front > first:
                batch = batches[made]
                batch["station"] = station
                batch["core"] = core
                batch["first"] = first
                batch["size"] = front - first
                batch["waiting"] = length
                batch["failed"] = 0
                made += 1
                if pause:
                    break
                if not plain:
                    settle(batches, made - 1, out, steps, table, free_ns, memory, rules)
                    continue
                # What `settle` would do. Calling it, with all its arrays, takes longer than the rest of this loop.
                free_ns[station, core] = done_ns = now_ns + batch_ns[front - first]
                for row in range(first, front):
                    out[row]["done_ns"] = done_ns
    return made, front, back
