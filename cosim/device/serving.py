"""The compiled loop behind `Verifiers`: bounded queues, the cores that serve them in batches, and a batch's cost.

Which beacons are let in is up to `admission`, and `output` has the rows that it writes.
"""

from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, Records, event_loop, inner, kernel, long_kernel
from cosim.base.prefetch import prefetch
from cosim.base.units import NEVER
from cosim.base.verdict import Verdict
from cosim.device import admission
from cosim.device.admission import STRANGERS, Rules, frame_of
from cosim.device.output import Output, add_batch, add_reception
from cosim.records.outcomes import Drop

# A station's own time, and which of the window's arrivals it has yet to queue.
STATION = np.dtype([("clock_ns", "i8"), ("next", "i8"), ("end", "i8")])
# If a beacon was `taken` from a queue since `take_waits` last looked, `least_wait_ns` is the shortest that
# the first beacon of a batch had waited.
QUEUE = np.dtype([(name, "i8") for name in ("head", "length", "taken", "least_wait_ns")])
ENTRY = np.dtype([("frame", "i8"), ("bin", "i8")])

_ACCEPTED = int(Verdict.ACCEPTED)
_MALFORMED = int(Verdict.MALFORMED)
_STALE = int(Verdict.STALE)
_QUEUE_FULL = int(Drop.QUEUE_FULL)


class State(NamedTuple):
    """Every station's queues and cores. Of its queues, an earlier one is served first."""

    stations: Records
    queues: Records  # by station and queue
    waiting: Records  # for each of those, a circular buffer of entries
    free_ns: Ints  # by station and core


class Service(NamedTuple):
    """How one kind of station forms its batches, and how long it takes over them."""

    newest_first: bool
    max_batch: int
    max_wait_ns: int
    batch_ns: Ints  # by size
    recheck_ns: Ints
    quotient_search: bool
    certificate_ns: int


@kernel
def take_waits(queues: Records, number: int) -> tuple[Ints, Ints]:
    """The stations at which a beacon was `taken` from one kind of queue, and their `least_wait_ns`."""
    stations = np.empty(len(queues), np.int64)
    waits_ns = np.empty(len(queues), np.int64)
    count = 0
    for station in range(len(queues)):
        queue = queues[station, number]
        stations[count] = station
        waits_ns[count] = queue["least_wait_ns"]
        count += queue["taken"]
        queue["taken"] = 0
    return stations[:count], waits_ns[:count]


@long_kernel
def sort_by_station(stations: Records, frames: Ints, counts: Ints, receivers: Ints, bins: Ints) -> Records:
    """Turn each frame's receivers into each station's arrivals, in order, and point the stations at them."""
    for station in stations:
        station["end"] = 0
    for receiver in receivers:
        stations[receiver]["end"] += 1
    total = 0
    for station in stations:
        count = station["end"]
        station["next"] = station["end"] = total
        total += count
    arrivals = np.empty(total, ENTRY)
    reception = 0
    for i in range(len(frames)):
        for _ in range(counts[i]):
            station = stations[receivers[reception]]
            arrivals[station["end"]]["frame"] = frames[i]
            arrivals[station["end"]]["bin"] = bins[reception]
            station["end"] += 1
            reception += 1
    return arrivals


@event_loop
def serve(
    state: State,
    stations: tuple[int, int],
    service: Service,
    rules: Rules,
    arrivals: Records,
    until_ns: int,
    pause: bool,
    out: Output,
) -> None:
    """Run a range of stations up to `until_ns`; with `pause`, each only up to its next batch, for `settle` to end.

    `out.filled` has their part alone.
    """
    for station in range(stations[0], stations[1]):
        own = state.stations[station]
        if station + 1 < stations[1]:
            following = state.stations[station + 1]
            admission.prepare(rules, arrivals[following["next"] : following["end"]], station + 1)
            prefetch(state.waiting, station + 1, 0)
        while True:
            if service.max_batch == 1 and not pause:
                _serve_routine(state, station, service.batch_ns[1], rules, arrivals, until_ns, out)
            arrival_ns = until_ns + 1
            if own["next"] < own["end"]:
                arrival_ns = frame_of(rules, arrivals[own["next"]])["end_ns"]
            core = _first_free(state.free_ns[station])
            turn, now_ns, most = _next_turn(state, station, core, service, rules, arrival_ns)
            if turn < 0 and arrival_ns > until_ns:
                break
            own["clock_ns"] = now_ns
            if turn < 0:
                _enqueue(state, station, arrivals[own["next"]], service.newest_first, rules, out)
                own["next"] += 1
            elif _dequeue(state, station, core, turn, most, service.newest_first, rules, out):
                if pause:
                    break
                _settle(state, out.filled[0]["batches"] - 1, service, rules, out)


@event_loop
def settle(state: State, stations: tuple[int, int], service: Service, rules: Rules, out: Output) -> None:
    """End the batches at which `serve` has paused a range of stations, once their verdicts are in `out`."""
    for index in range(out.filled[0]["first"], out.filled[0]["batches"]):
        if stations[0] <= out.batches[index]["station"] < stations[1]:
            _settle(state, index, service, rules, out)


@inner
def _serve_routine(
    state: State, station: int, cost_ns: int, rules: Rules, arrivals: Records, until_ns: int, out: Output
) -> None:
    """A short way through the commonest arrivals: routine beacons, each of which is taken before the next comes.

    It stops at any other. The outcome is that of `_enqueue`, `_dequeue` and `_settle`.
    """
    own = state.stations[station]
    queues = state.queues[station]
    for number in range(len(queues)):
        if queues[number]["length"]:
            return
    queue = queues[0]
    filled = out.filled[0]
    while own["next"] < own["end"]:
        entry = arrivals[own["next"]]
        frame = frame_of(rules, entry)
        core = _first_free(state.free_ns[station])
        start_ns = max(state.free_ns[station, core], frame["end_ns"])
        next_ns = frame_of(rules, arrivals[own["next"] + 1])["end_ns"] if own["next"] + 1 < own["end"] else NEVER
        if start_ns >= min(next_ns, until_ns + 1) or not admission.admit_routine(rules, entry, station, start_ns):
            return
        own["next"] += 1
        own["clock_ns"] = start_ns
        _note_wait(queue, start_ns - frame["end_ns"])
        add_batch(out, station, core, filled["front"], 1, 1)
        add_reception(out, True, entry, station, start_ns, _ACCEPTED, False, 0)
        out.receptions[filled["front"] - 1]["done_ns"] = state.free_ns[station, core] = start_ns + cost_ns


@inner
def _first_free(free_ns: Ints) -> int:
    core = 0
    for other in range(1, len(free_ns)):
        if free_ns[other] < free_ns[core]:
            core = other
    return core


@inner
def _next_turn(
    state: State, station: int, core: int, service: Service, rules: Rules, before_ns: int
) -> tuple[int, int, int]:
    """The first queue that beacons leave before that time, or -1; when they do; and the largest batch then.

    Either the core takes a batch, or the oldest beacon goes stale first, and leaves alone: a batch of 0.
    """
    clock_ns = state.stations[station]["clock_ns"]
    turn, turn_ns, most = -1, before_ns, 0
    # Where a full queue drops its oldest beacon, none might ever wait for `max_wait_ns`.
    enough = min(service.max_batch, state.waiting.shape[2]) if service.newest_first else service.max_batch
    for number in range(state.queues.shape[1]):
        queue = state.queues[station, number]
        if queue["length"]:
            oldest = frame_of(rules, state.waiting[station, number, queue["head"]])
            due_ns = 0 if queue["length"] >= enough else oldest["end_ns"] + service.max_wait_ns
            start_ns = max(state.free_ns[station, core], due_ns, clock_ns)
            stale_ns = max(admission.stale_from_ns(rules, oldest), clock_ns)
            if min(start_ns, stale_ns) < turn_ns:
                turn, turn_ns = number, min(start_ns, stale_ns)
                most = service.max_batch if start_ns <= stale_ns else 0
    return turn, turn_ns, most


@inner
def _enqueue(state: State, station: int, entry: Record, newest_first: bool, rules: Rules, out: Output) -> None:
    """A beacon arrives."""
    frame = frame_of(rules, entry)
    queues = state.queues[station]
    waiting = state.waiting[station]
    apart = len(queues) > STRANGERS and admission.is_from_stranger(
        rules, frame, station, queues[STRANGERS], waiting[STRANGERS]
    )
    number = STRANGERS if apart else 0
    queue = queues[number]
    capacity = waiting.shape[1]
    if not admission.arrives_fresh(rules, frame):
        add_reception(out, False, entry, station, frame["end_ns"], _STALE, False, 0)
    elif queue["length"] < capacity:
        waiting[number, _wrapped(queue["head"] + queue["length"], capacity)] = entry
        queue["length"] += 1
    elif newest_first:
        add_reception(out, False, waiting[number, queue["head"]], station, frame["end_ns"], _QUEUE_FULL, False, 0)
        waiting[number, queue["head"]] = entry
        queue["head"] = _wrapped(queue["head"] + 1, capacity)
    else:
        add_reception(out, False, entry, station, frame["end_ns"], _QUEUE_FULL, False, 0)


@inner
def _wrapped(place: int, capacity: int) -> int:
    return place - capacity if place >= capacity else place


@inner
def _dequeue(
    state: State, station: int, core: int, number: int, most: int, newest_first: bool, rules: Rules, out: Output
) -> bool:
    """Take beacons until `most` are admitted, or with 0 the oldest alone. Returns whether any were, to make a batch.

    The newest are taken together, and admitted in the order of their arrival. So a verifier that takes its whole queue
    does the same in both orders.
    """
    now_ns = state.stations[station]["clock_ns"]
    queue = state.queues[station, number]
    waiting = state.waiting[station, number]
    first = out.filled[0]["front"]
    length = queue["length"]
    from_tail = newest_first and most > 0
    # A backlog that is passed over delays nobody, so it is no standing wait.
    if from_tail or not newest_first:
        leading = waiting[_wrapped(queue["head"] + max(length - most, 0) * from_tail, len(waiting))]
        _note_wait(queue, now_ns - frame_of(rules, leading)["end_ns"])
    size = 0
    while True:
        count = min(most - size, queue["length"]) if from_tail else 1
        queue["length"] -= count
        overtaken = queue["length"] * from_tail
        head = queue["head"]
        for place in range(head + overtaken, head + overtaken + count):
            entry = waiting[_wrapped(place, len(waiting))]
            members = out.receptions[first : first + size]
            verdict, repeat, milestone = admission.admit(
                rules, entry, station, now_ns, members, (waiting, head, overtaken)
            )
            if verdict == _ACCEPTED:
                add_reception(
                    out, True, entry, station, now_ns, int(frame_of(rules, entry)["verdict"]), repeat, milestone
                )
                size += 1
            else:
                add_reception(out, False, entry, station, now_ns, verdict, False, milestone)
        queue["head"] = _wrapped(head + (not from_tail), len(waiting)) if queue["length"] else 0
        if size >= most or not queue["length"]:
            break
    if size:
        add_batch(out, station, core, first, size, length)
    return size > 0


@inner
def _note_wait(queue: Record, wait_ns: int) -> None:
    queue["least_wait_ns"] = min(queue["least_wait_ns"], wait_ns) if queue["taken"] else wait_ns
    queue["taken"] = 1


@inner
def _settle(state: State, index: int, service: Service, rules: Rules, out: Output) -> None:
    """Charge a core for a batch: its check, the search for its bad signatures, and its new certificates."""
    batch = out.batches[index]
    first, last = batch["first"], batch["first"] + batch["size"]
    members = out.receptions[first:last]
    cost_ns = service.batch_ns[len(members)]
    failed = False
    for member in members:
        failed |= member["outcome"] != _ACCEPTED
    batch["failed"] = failed
    if failed:
        decoded = out.bad_before[0] = 0
        for member in members:
            if member["outcome"] != _MALFORMED:
                out.bad_before[decoded + 1] = out.bad_before[decoded] + (member["outcome"] != _ACCEPTED)
                decoded += 1
        cost_ns += search_ns(out.bad_before, decoded, service.recheck_ns, service.quotient_search)
    checked = admission.check_certificates(rules, batch["station"], members, out.milestones[first:last])
    done_ns = members[0]["start_ns"] + cost_ns + checked * service.certificate_ns
    state.free_ns[batch["station"], batch["core"]] = done_ns
    for member in members:
        member["done_ns"] = done_ns


@inner
def search_ns(bad_before: Ints, size: int, recheck_ns: Ints, quotient: bool) -> int:
    """What BatchVer spends after a batch's own check has failed. `bad_before[i]` counts the bad among the first i.

    Each part that fails is halved. It is charged on the way down to its first bad signature, which needs no stack.
    """
    cost_ns = 0
    for place in range(size):
        low, high = 0, size
        while high - low > 1 and bad_before[place + 1] > bad_before[place]:
            middle = low + (high - low) // 2
            if bad_before[place] == bad_before[low]:
                cost_ns += recheck_ns[middle - low]
                # The right half needs no check where the left one passes, and a quotient gives its value in any case.
                if place < middle and not quotient:
                    cost_ns += recheck_ns[high - middle]
            low, high = (low, middle) if place < middle else (middle, high)
    return cost_ns
