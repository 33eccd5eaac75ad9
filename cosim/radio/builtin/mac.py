"""The 802.11p MAC: a queue for each station, EDCA channel access, and the ACKs and retries of addressed frames.

The event loop calls these functions. The rules are those of IEEE 802.11-2016, 10.3.2 and 10.22.2, read as ns-3's
`ChannelAccessManager` and `FrameExchangeManager` read them.
"""

from cosim.base.arrays import Record, Records, inner
from cosim.base.streams import uniform
from cosim.radio.builtin.state import (
    ABANDONED,
    ACKING,
    ACKNOWLEDGED,
    ADDRESSED,
    AWAITING,
    DELIVERED,
    DUPLICATES,
    FREE,
    GIVEN_UP,
    KINDS,
    OFF,
    ORPHANED,
    RETRANSMISSIONS,
    START,
    TIMEOUT,
    Timers,
    set_timer,
)
from cosim.radio.interface import BROADCAST
from cosim.radio.links import DRAWS_A_STATION
from cosim.radio.loops import EXPIRED, LEFT, QUEUE_FULL, RECEIVERS, SENT, Buffers, drop, finish
from cosim.radio.timing import ACK_TIMEOUT_NS, DETECTION_NS, SIFS_NS, SLOT_NS

# The channel, the nodes, their queues (by place and station), the `OVERHEARD` rows, the timers and the outbox.
Macs = tuple[Record, Records, Records, Records, Timers, Buffers]


@inner
def _back_off(channel: Record, node: Record, station: int) -> None:
    """Draw a back-off. The window doubles with each try that the frame has had."""
    node["backoffs"] += 1
    draw = uniform(channel["backoff_key"], int(station) * DRAWS_A_STATION + node["backoffs"])
    node["slots"] = int(draw * min(channel["window"] << node["tries"], channel["widest_window"]))


@inner
def _contend(node: Record, station: int, timers: Timers) -> None:
    if node["queued"] and node["phase"] == FREE:
        set_timer(timers, station, (node["countdown_ns"] + node["slots"] * SLOT_NS) * KINDS + START)


@inner
def _count_down(channel: Record, node: Record, station: int, timers: Timers) -> None:
    """Let the back-off of a station that finds the channel idle count again, after AIFS."""
    node["countdown_ns"] = max(channel["now_ns"], node["garbled_ns"], node["nav_ns"]) + channel["aifs_ns"]
    _contend(node, station, timers)


@inner
def turn(channel: Record, node: Record, station: int, timers: Timers) -> None:
    """The channel turns busy or idle at a station: freeze its back-off, or let it count again."""
    node["busy"] = not node["busy"]
    if not node["busy"]:
        _count_down(channel, node, station, timers)
        return
    counted_ns = channel["now_ns"] + DETECTION_NS - node["countdown_ns"]
    # A station that starts before it can notice the other frame keeps its timer: the two collide.
    if node["queued"] and node["phase"] == FREE and node["slots"] * SLOT_NS > counted_ns:
        set_timer(timers, station, OFF)
    if counted_ns >= 0:  # EDCA counts a slot at its beginning
        node["slots"] = max(0, node["slots"] - counted_ns // SLOT_NS - 1)


@inner
def _dequeue(node: Record, queues: Records) -> None:
    node["queued"] -= 1
    # Most queues hold one frame at most, which then lie side by side in the first row.
    node["head"] = (node["head"] + 1) % len(queues) if node["queued"] else 0


@inner
def _remember(macs: Macs, node: Record, heard: int) -> None:
    """Keep the receivers of a try that missed its addressee, until the frame is reported."""
    channel, nodes, _, overheard, _, (_, receivers, powers, used) = macs
    for index in range(used[RECEIVERS], used[RECEIVERS] + heard):
        row = channel["spare"]
        entry = overheard[row]
        channel["spare"] = entry["next"]
        entry["station"] = receivers[index]
        entry["departures"] = nodes[receivers[index]]["departures"]
        entry["power"] = powers[index] if len(powers) else 0
        entry["next"] = node["overheard"]
        node["overheard"] = row
    channel["spares"] -= heard


@inner
def _recall(macs: Macs, node: Record, heard: int) -> int:
    """Add to `heard` receivers those of earlier tries that are still there, each once. Return how many that makes."""
    channel, nodes, _, overheard, _, (_, receivers, powers, used) = macs
    first = used[RECEIVERS]
    channel["reports"] += 1
    for index in range(first, first + heard):
        nodes[receivers[index]]["listed"] = channel["reports"]
    while node["overheard"]:
        row = node["overheard"]
        entry = overheard[row]
        hearer = nodes[entry["station"]]
        if hearer["listed"] != channel["reports"] and hearer["departures"] == entry["departures"]:
            hearer["listed"] = channel["reports"]
            receivers[first + heard] = entry["station"]
            if len(powers):
                powers[first + heard] = entry["power"]
            heard += 1
        node["overheard"] = entry["next"]
        entry["next"] = channel["spare"]
        channel["spare"] = row
        channel["spares"] += 1
    return heard


@inner
def _report(macs: Macs, node: Record, heard: int) -> None:
    """Finish a station's frame, whose last try has just had `heard` receivers."""
    channel, _, _, _, _, (finished, _, _, used) = macs
    if node["overheard"]:
        heard = _recall(macs, node, heard)
    finish(finished, used, node["frame"], SENT, node["first_ns"], channel["now_ns"], heard, max(node["tries"], 1))
    if heard and node["urgent"]:
        channel["until_ns"] = min(channel["until_ns"], channel["now_ns"] + channel["patience_ns"])


@inner
def release(macs: Macs, node: Record, outcome: int) -> None:
    """The MAC is done with an addressed frame that has been on the air. `outcome` is the counter that says why."""
    macs[0]["counters"][outcome] += 1
    if not node["delivered"]:
        _report(macs, node, 0)
    node["tries"] = 0


@inner
def _expire(macs: Macs, station: int) -> None:
    channel, nodes, queues, _, _, (finished, _, _, used) = macs
    node = nodes[station]
    if node["phase"] >= AWAITING:  # a try runs its course
        return
    while node["queued"] and channel["now_ns"] - queues[node["head"], station]["time_ns"] > channel["queue_ns"]:
        if node["tries"]:
            release(macs, node, ABANDONED)
        else:
            drop(finished, used, queues[node["head"], station]["frame"], EXPIRED, channel["now_ns"])
        _dequeue(node, queues)


@inner
def arrive(macs: Macs, frame: Record) -> None:
    """A frame's time has come: queue it, and contend for the channel unless its station does already."""
    channel, nodes, queues, _, timers, (finished, _, _, used) = macs
    now_ns = channel["now_ns"]
    station = frame["station"]
    if station >= len(nodes) or not nodes[station]["present"]:
        drop(finished, used, frame["frame"], LEFT, now_ns)
        return
    node = nodes[station]
    queue = queues[:, station]
    contending = node["queued"] or (node["sending"] and node["phase"] != ACKING)
    _expire(macs, station)
    if node["queued"] == len(queue):
        drop(finished, used, frame["frame"], QUEUE_FULL, now_ns)
        return
    queue[(int(node["head"]) + int(node["queued"])) % len(queue)] = frame
    node["queued"] += 1
    if contending:
        return
    if node["slots"] == 0 and (node["busy"] or now_ns < node["nav_ns"]):
        _back_off(channel, node, station)
    if not node["busy"]:
        # Once the back-off from its last frame has run out, a station sends at the next slot boundary.
        node["slots"] = max(node["slots"], -((node["countdown_ns"] - now_ns) // SLOT_NS))
        _contend(node, station, timers)


@inner
def is_ready(macs: Macs, station: int) -> bool:
    """It is a station's turn. Return whether it has an ACK to send, or a frame that is not too old."""
    _, nodes, _, _, timers, _ = macs
    node = nodes[station]
    if node["phase"] == ACKING:
        return True
    _expire(macs, station)
    if not node["queued"]:
        node["slots"] = 0
        set_timer(timers, station, OFF)
    return bool(node["queued"])


@inner
def begin(macs: Macs, station: int) -> tuple[int, bool]:
    """A station that `is_ready` starts to send. Return the airtime, and whether losses are tallied."""
    channel, nodes, queues, _, _, _ = macs
    node = nodes[station]
    if node["phase"] == ACKING:
        return channel["ack_ns"], False
    frame = queues[node["head"], station]
    is_first = node["tries"] == 0
    node["to"] = frame["to"]
    if is_first:
        node["frame"] = frame["frame"]
        node["urgent"] = frame["urgent"]
        node["first_ns"] = channel["now_ns"]
        node["delivered"] = False
    if frame["to"] == BROADCAST:
        _dequeue(node, queues)
    else:
        channel["counters"][ADDRESSED if is_first else RETRANSMISSIONS] += 1
        node["tries"] += 1
        node["phase"] = AWAITING
    return frame["airtime_ns"], bool(frame["counted"] and is_first)


@inner
def _resume(channel: Record, node: Record, station: int, timers: Timers) -> None:
    """A station knows the outcome of its try, and contends again."""
    node["phase"] = FREE
    set_timer(timers, station, OFF)
    _back_off(channel, node, station)
    if not node["busy"]:
        _count_down(channel, node, station, timers)


@inner
def fail(macs: Macs, station: int) -> None:
    """No ACK has come: try again, or give up at the retry limit."""
    channel, nodes, queues, _, timers, _ = macs
    node = nodes[station]
    if node["tries"] == channel["retry_limit"]:
        release(macs, node, GIVEN_UP)
        _dequeue(node, queues)
    _resume(channel, node, station, timers)


@inner
def _end_ack(macs: Macs, node: Record, heard: int) -> None:
    channel, nodes, queues, _, timers, (_, receivers, _, used) = macs
    node["phase"] = FREE
    for index in range(used[RECEIVERS], used[RECEIVERS] + heard):
        hearer = nodes[receivers[index]]
        if receivers[index] == node["to"] and hearer["phase"] == AWAITING:
            release(macs, hearer, ACKNOWLEDGED)
            _dequeue(hearer, queues)
            _resume(channel, hearer, node["to"], timers)
            return


@inner
def _end_try(macs: Macs, station: int, heard: int) -> None:
    """Overhearers keep quiet for the ACK. The addressee sends it after SIFS, even for a duplicate."""
    channel, nodes, _, _, timers, (_, receivers, _, used) = macs
    now_ns = channel["now_ns"]
    node = nodes[station]
    arrived = False
    for index in range(used[RECEIVERS], used[RECEIVERS] + heard):
        hearer = nodes[receivers[index]]
        if receivers[index] == node["to"]:
            arrived = True
            continue
        hearer["nav_ns"] = now_ns + SIFS_NS + channel["ack_ns"]
        if not hearer["busy"]:
            _count_down(channel, hearer, receivers[index], timers)
    if arrived:
        channel["counters"][DUPLICATES if node["delivered"] else DELIVERED] += 1
    if not node["delivered"]:
        node["delivered"] = arrived
        if arrived:
            _report(macs, node, heard)
        else:
            _remember(macs, node, heard)
    if node["phase"] == ORPHANED:
        release(macs, node, ABANDONED)
        node["phase"] = FREE
    else:
        set_timer(timers, station, (now_ns + ACK_TIMEOUT_NS) * KINDS + TIMEOUT)
    if arrived:
        addressee = nodes[node["to"]]
        if addressee["phase"] == AWAITING:  # this frame came in place of its own ACK
            fail(macs, node["to"])
        addressee["phase"] = ACKING
        addressee["to"] = station
        set_timer(timers, node["to"], (now_ns + SIFS_NS) * KINDS + START)


@inner
def end(macs: Macs, station: int, heard: int) -> None:
    """A station's signal has ended, and its `heard` receivers stand behind those in the outbox."""
    channel, nodes, _, _, _, _ = macs
    node = nodes[station]
    if node["phase"] == FREE:
        _report(macs, node, heard)
        _back_off(channel, node, station)
    elif node["phase"] == ACKING:
        _end_ack(macs, node, heard)
    else:
        _end_try(macs, station, heard)
