"""The compiled event loop, and reception under interference. `mac` decides who sends when.

There are four events. At equal times a signal's end comes first, then an ACK timeout, then a frame's arrival at the
MAC, then a start; within a kind, the lower station or frame number. `state` describes the records.
"""

import numpy as np

from cosim.base.arrays import Floats, Ints, Record, Records, event_loop, inner, kernel
from cosim.base.streams import uniform
from cosim.radio import curves
from cosim.radio.builtin import fetching, mac
from cosim.radio.builtin.decoding import HOPELESS
from cosim.radio.builtin.signals import (
    ANY_POWER,
    HARMLESS,
    JUDGED,
    LOCKED,
    POWER,
    STATION,
    VISITED,
    Air,
    Phys,
    Worklists,
    switch,
    unpack,
)
from cosim.radio.builtin.state import (
    ACK,
    ACKING,
    ARRIVAL,
    BY_NOISE,
    DATA,
    END,
    INTERFERENCE,
    KINDS,
    NOBODY,
    OFF,
    PREAMBLE,
    RECEIVING,
    TIMEOUT,
    TRANSMITTING,
    Timers,
    set_timer,
    timer_of,
)
from cosim.radio.links import NOISE, SPANS, Medium, hear_span, span_near, stream_of
from cosim.radio.loops import FRAMES, RECEIVERS, Buffers
from cosim.radio.positions import Placed
from cosim.radio.timing import DETECTION_NS, EIFS_EXTRA_NS, PREAMBLE_NS


@inner
def _is_busy(channel: Record, node: Record, phy: Ints) -> bool:
    return bool(node["sending"] | (phy[LOCKED] != NOBODY) | (phy[POWER] >= channel["energy"]))


@inner
def _meter(channel: Record, node: Record, phy: Ints) -> None:
    """Bring a station's busy time up to now, after a change in what it sends or hears."""
    node["busy_ns"] += node["loaded"] * (channel["now_ns"] - node["changed_ns"])
    node["changed_ns"] = channel["now_ns"]
    node["loaded"] = node["sending"] | (phy[POWER] > channel["busy_power"])


@kernel
def busy_ns(nodes: Records, now_ns: int) -> Ints:
    """Each station's busy time."""
    times_ns = np.empty(len(nodes), np.int64)
    for station, node in enumerate(nodes):
        times_ns[station] = node["busy_ns"] + node["loaded"] * (now_ns - node["changed_ns"])
    return times_ns


@inner
def _judge(
    channel: Record, nodes: Records, phys: Phys, worklists: Ints, powers: Ints, sign: int, hazards: Floats
) -> None:
    """Add to the hazards of receptions the time until their interference changed, just now, by `sign * powers`."""
    now_ns = channel["now_ns"]
    by_worst_sinr = channel["by_worst_sinr"]
    for index in range(len(worklists)):
        column, link = unpack(worklists[index])
        node = nodes[np.uint32(phys[STATION, column])]
        elapsed_ns = max(now_ns - node["judged_ns"], 0)
        rest = NOISE + phys[POWER, column] - sign * powers[link] - node["signal"]
        step, share = curves.locate(node["signal"] / rest)
        hazard = curves.between(hazards[DATA], step, share)
        if node["locked_kind"] == ACK:  # a branch that is seldom taken costs less than an index
            hazard = curves.between(hazards[ACK], step, share)
        hazard = (
            max(node["hazard"], hazard * (elapsed_ns > 0)) if by_worst_sinr else node["hazard"] + hazard * elapsed_ns
        )
        node["hazard"] = hazard
        node["judged_ns"] += elapsed_ns
        phys[HARMLESS, column] = max(phys[HARMLESS, column], ANY_POWER * (hazard > HOPELESS))


@inner
def _survives(draw: float, hazard: float) -> bool:
    """Whether `draw` is under exp(-hazard). Two bounds spare most the exponential."""
    return bool(draw < 1 - hazard or (draw * (1 + hazard) < 1 and draw < np.exp(-hazard)))


@inner
def _unlock(phy: Ints) -> None:
    phy[LOCKED] = NOBODY
    phy[HARMLESS] = ANY_POWER


@inner
def _lose(channel: Record, node: Record, phy: Ints, cause: int) -> None:
    channel["losses"][cause] += node["locked_counted"]
    _unlock(phy)


@inner
def _hear(channel: Record, node: Record, phy: Ints, sender: int, kind: int, power: int, counted: bool) -> None:
    """A signal has reached a station, which locks on to it if it is free and detects the preamble."""
    now_ns = channel["now_ns"]
    # Preambles that arrive together compete: only the strongest can be detected.
    if channel["rivals"] and phy[LOCKED] != NOBODY and now_ns - node["locked_ns"] < DETECTION_NS:
        rest = NOISE + phy[POWER] - node["signal"]
        if power > node["signal"] or node["signal"] < channel["preamble_sinr"] * rest:
            _lose(channel, node, phy, PREAMBLE)
    if power < channel["sensitivity"]:
        return
    if node["sending"]:
        channel["losses"][TRANSMITTING] += counted
    elif phy[LOCKED] != NOBODY:
        channel["losses"][PREAMBLE if now_ns - node["locked_ns"] < DETECTION_NS else RECEIVING] += counted
    elif power < channel["preamble_sinr"] * (NOISE + phy[POWER] - power):
        channel["losses"][PREAMBLE] += counted
    else:
        phy[LOCKED] = sender
        phy[HARMLESS] = power + int(power * channel["harmless_share"]) - NOISE - 1
        node["signal"] = power
        node["locked_counted"] = counted
        node["locked_kind"] = kind
        node["locked_ns"] = now_ns
        node["judged_ns"] = now_ns + PREAMBLE_NS
        node["hazard"] = 0.0


@inner
def _settle(channel: Record, node: Record, phy: Ints, timers: Timers) -> None:
    """Follow up a change in what a station sends or hears."""
    _meter(channel, node, phy)
    if _is_busy(channel, node, phy) != node["busy"]:
        mac.turn(channel, node, phy[STATION], timers)


@inner
def _reach(channel: Record, node: Record, air: Air, positions: Placed, medium: Medium) -> bool:
    """Work out how strongly a station's neighbours hear it. Return whether that fits its row."""
    powers, all_spans, _ = air
    spans = all_spans[node["row"]]
    node["spans"] = width = 0
    for span in range(SPANS):
        first, last = span_near(positions, node["column"], channel["now_ns"], span)
        if first < last and width + last - first <= powers.shape[1]:
            spans[node["spans"], 0] = first
            spans[node["spans"], 1] = last - first
            node["spans"] += 1
            own = powers[node["row"], width : width + last - first]
            hear_span(own, first, positions, medium, node["column"], channel["now_ns"], channel["floor"], node["draws"])
        width += last - first
    channel["wanted_width"] = width
    return bool(width <= powers.shape[1])


@inner
def _start(
    channel: Record,
    nodes: Records,
    phys: Phys,
    worklists: Worklists,
    air: Air,
    timers: Timers,
    hazards: Floats,
    station: int,
    airtime_ns: int,
    counted: bool,
) -> None:
    """Put a station's signal on the air."""
    now_ns = channel["now_ns"]
    channel["rivals"] = now_ns - channel["started_ns"] < DETECTION_NS
    channel["started_ns"] = now_ns
    sender = nodes[station]
    sender["sending"] = True
    sender["transmissions"] = sender["transmissions"] + 1
    sender["start_ns"] = now_ns
    own = phys[:, sender["column"]]
    if own[LOCKED] != NOBODY:
        _lose(channel, sender, own, TRANSMITTING)
    _settle(channel, sender, own, timers)
    set_timer(timers, station, (now_ns + airtime_ns) * KINDS + END)
    kind = ACK if sender["phase"] == ACKING else DATA
    powers = air[0][sender["row"]]
    judged, visited = switch(
        channel, phys, powers, air[1][sender["row"], : sender["spans"]], worklists, station, True, counted
    )
    fetching.hearers(nodes, phys, worklists[VISITED, :visited])
    _judge(channel, nodes, phys, worklists[JUDGED, :judged], powers, 1, hazards)
    for index in range(visited):
        column, link = unpack(worklists[VISITED, index])
        phy = phys[:, column]
        node = nodes[np.uint32(phy[STATION])]
        _hear(channel, node, phy, station, kind, powers[link], counted)
        _settle(channel, node, phy, timers)


@inner
def _end(
    channel: Record,
    nodes: Records,
    phys: Phys,
    worklists: Worklists,
    air: Air,
    timers: Timers,
    hazards: Floats,
    station: int,
    outbox: Buffers,
) -> int:
    """Take a station's signal off the air. Write its receivers behind those in the outbox, and return their number."""
    _, receivers, strengths, used = outbox
    now_ns = channel["now_ns"]
    sender = nodes[station]
    powers = air[0][sender["row"]]
    judged, visited = switch(
        channel, phys, powers, air[1][sender["row"], : sender["spans"]], worklists, station, False, False
    )
    fetching.hearers(nodes, phys, worklists[VISITED, :visited])
    _judge(channel, nodes, phys, worklists[JUDGED, :judged], powers, -1, hazards)
    heard = 0
    for index in range(visited):
        phy = phys[:, unpack(worklists[VISITED, index])[0]]
        node = nodes[np.uint32(phy[STATION])]
        if phy[LOCKED] == station:
            draw = uniform(sender["draws"], 2 * phy[STATION] + 1)
            if _survives(draw, node["hazard"]):
                receivers[used[RECEIVERS] + heard] = phy[STATION]
                if len(strengths):
                    strengths[used[RECEIVERS] + heard] = node["signal"]
                heard += 1
                _unlock(phy)
                node["garbled_ns"] = 0
            else:
                # The same draw tells whether the frame would have survived the noise alone.
                data_ns = 1 if channel["by_worst_sinr"] else now_ns - sender["start_ns"] - PREAMBLE_NS
                alone = _survives(draw, curves.read(hazards[node["locked_kind"]], node["signal"] / NOISE) * data_ns)
                _lose(channel, node, phy, INTERFERENCE if alone else BY_NOISE)
                node["garbled_ns"] = now_ns + EIFS_EXTRA_NS
        _settle(channel, node, phy, timers)
    sender["sending"] = False
    set_timer(timers, station, OFF)
    return heard


@inner
def _wait_ends_ns(channel: Record, node: Record, phy: Ints, timers: Timers) -> int:
    """When an ACK timeout takes effect: now, or at the end of a frame whose header is in, as that may be the ACK."""
    if phy[LOCKED] != NOBODY and node["locked_ns"] + PREAMBLE_NS <= channel["now_ns"]:
        return int(timer_of(timers, phy[LOCKED]) // KINDS)
    return int(channel["now_ns"])


@event_loop
def run(
    channels: Records,
    nodes: Records,
    queues: Records,
    overheard: Records,
    timers: Timers,
    phys: Phys,
    worklists: Worklists,
    air: Air,
    backlog: tuple[Records, Ints],
    outbox: Buffers,
    positions: Placed,
    medium: Medium,
    hazards: Floats,
    until_ns: int,
    stale_ns: int,
    patience_ns: int,
) -> tuple[int, int, bool]:
    """Run the events before `until_ns`, and ends and timeouts at it. Pause at `stale_ns`, or to let a buffer grow.

    Return `until_ns` as urgent frames have brought it forward, the time reached, and whether a buffer is the reason.
    """
    channel = channels[0]
    _, _, unused = air
    macs = (channel, nodes, queues, overheard, timers, outbox)
    waiting, count = backlog
    finished, receivers, _, used = outbox
    channel["until_ns"] = until_ns
    channel["patience_ns"] = patience_ns
    while True:
        key = timers[0][1, 0]
        station = timers[0][1, 1]
        if count[0]:
            key = min(key, waiting[count[0] - 1]["due_ns"] * KINDS + ARRIVAL)
        stop_ns = min(channel["until_ns"], stale_ns)
        if key > stop_ns * KINDS + TIMEOUT:
            channel["now_ns"] = stop_ns
            return channel["until_ns"], stop_ns, False
        # One event may finish a whole queue, or two frames that everybody received.
        if used[FRAMES] + len(queues) >= len(finished) or used[RECEIVERS] + 2 * len(nodes) > len(receivers):
            break
        if channel["spares"] < len(nodes):
            break
        channel["now_ns"] = key // KINDS
        node = nodes[station]
        phy = phys[:, node["column"]]
        if key % KINDS == END:
            fetching.next_end(nodes, phys, air, timers)
            heard = _end(channel, nodes, phys, worklists, air, timers, hazards, station, outbox)
            mac.end(macs, station, heard)
            _settle(channel, node, phy, timers)
            unused[channel["free_rows"]] = node["row"]
            channel["free_rows"] += 1
        elif key % KINDS == TIMEOUT:
            ends_ns = _wait_ends_ns(channel, node, phy, timers)
            if ends_ns > channel["now_ns"]:
                set_timer(timers, station, ends_ns * KINDS + TIMEOUT)
            else:
                mac.fail(macs, station)
        elif key % KINDS == ARRIVAL:
            count[0] -= 1
            mac.arrive(macs, waiting[count[0]])
            fetching.arrivals(nodes, queues, phys, positions, waiting[: count[0]])
        elif mac.is_ready(macs, station):
            if not channel["free_rows"]:
                break
            node["row"] = unused[channel["free_rows"] - 1]
            node["draws"] = stream_of(channel["link_key"], station, node["transmissions"])
            if not _reach(channel, node, air, positions, medium):
                break
            channel["free_rows"] -= 1
            airtime_ns, counted = mac.begin(macs, station)
            _start(channel, nodes, phys, worklists, air, timers, hazards, station, airtime_ns, counted)
    return channel["until_ns"], channel["now_ns"], True
