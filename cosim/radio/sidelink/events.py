"""The compiled loop. At equal times a subframe's end comes first, then frames' arrivals at the MAC, then a start."""

import numpy as np

from cosim.base.arrays import Ints, Record, Records, event_loop, inner
from cosim.base.units import NEVER
from cosim.radio.links import Medium, find_links, stream_of
from cosim.radio.loops import FRAMES, LEFT, QUEUE_FULL, RECEIVERS, SENT, Buffers, drop, finish
from cosim.radio.positions import Placed
from cosim.radio.sidelink import occupancy, reception
from cosim.radio.sidelink.scheduling import schedule
from cosim.radio.sidelink.selection import Senses
from cosim.radio.sidelink.state import (
    BEGUN,
    CALENDAR,
    CANCELLED,
    FREE,
    HELD,
    NOBODY,
    PLANNED,
    SUBFRAME_NS,
    LevelBuffer,
    Tables,
)
from cosim.radio.sidelink_formats import FIRST_16QAM_MCS
from cosim.records.frames import Status

_DCC = int(Status.DCC)


@inner
def _next_start_ns(pool: Record) -> int:
    if not pool["planned"]:
        return NEVER
    subframe = -(-pool["now_ns"] // SUBFRAME_NS)
    while pool["senders"][subframe % CALENDAR] == NOBODY:
        subframe += 1
    return int(subframe * SUBFRAME_NS)


@inner
def _is_sent(packet: Record) -> bool:
    return bool(packet["state"] == PLANNED or packet["state"] == BEGUN)


@inner
def _limit(pool: Record, nodes: Records, packets: Records, heard: LevelBuffer, ledgers: Records) -> None:
    """Hold the senders of the subframe that is about to begin to the limit on occupancy."""
    column = pool["now_ns"] // SUBFRAME_NS % CALENDAR
    station = pool["senders"][column]
    while station != NOBODY:
        occupancy.enforce(pool, nodes[station], station, packets[station], heard, ledgers[station])
        station = packets[station, column]["next"]


@inner
def _reach(
    pool: Record, nodes: Records, packets: Records, links: Records, positions: Placed, medium: Medium, widths: Records
) -> bool:
    """Find the links of the subframe that is about to begin. Return whether they fit; if not, try again with room."""
    column = pool["now_ns"] // SUBFRAME_NS % CALENDAR
    pool["wanted_links"] = pool["wanted_rows"] = 0
    station = pool["senders"][column]
    while station != NOBODY:
        packet = packets[station, column]
        packet["first_link"] = pool["wanted_links"]
        packet["links"] = 0
        packet["draws"] = stream_of(pool["link_key"], station, nodes[station]["transmissions"])
        if _is_sent(packet):
            width = widths[packet["width"]]
            packet["links"] = find_links(
                links[pool["wanted_links"] :],
                positions,
                medium,
                nodes[station]["placed"],
                pool["now_ns"],
                width["floor"],
                packet["draws"],
            )
        pool["wanted_links"] += packet["links"]
        pool["wanted_rows"] += 1
        if pool["wanted_links"] >= len(links):
            return False
        station = packet["next"]
    return True


@inner
def _introduce(
    pool: Record,
    node: Record,
    station: int,
    links: Records,
    positions: Placed,
    medium: Medium,
    claims: LevelBuffer,
    widths: Records,
) -> None:
    width = widths[node["width"]]
    draws = stream_of(pool["link_key"], station, node["transmissions"])
    count = find_links(links, positions, medium, node["placed"], pool["now_ns"], width["floor"], draws)
    reception.introduce(pool, node, claims, links[:count], width["level"], draws)
    node["introduced"] = True


@inner
def _start(
    pool: Record, nodes: Records, packets: Records, links: Records, senses: Senses, tables: Tables, busy: Ints
) -> None:
    now = pool["now_ns"] // SUBFRAME_NS
    levels = senses[0][0][reception.row_of(senses[0], now)]
    excesses = senses[4]
    excesses[:] = 0
    _, _, widths, spectra, _ = tables
    station = pool["senders"][now % CALENDAR]
    while station != NOBODY:
        packet = packets[station, now % CALENDAR]
        if _is_sent(packet):
            packet["state"] = BEGUN
            if packet["gap"] > 0:
                packets[station, (now + packet["gap"]) % CALENDAR]["state"] = BEGUN
            nodes[station]["sending"] = now
            nodes[station]["transmissions"] += 1
            spectrum = spectra[int(packet["mcs"] >= FIRST_16QAM_MCS), packet["width"], packet["start"]]
            own = links[packet["first_link"] : packet["first_link"] + packet["links"]]
            level = widths[packet["width"]]["level"]
            reception.radiate(levels, own, level, spectrum)
            reception.boost(excesses[packet["start"]], own, level * pool["excess"])
            for channel in range(packet["start"], packet["start"] + packet["width"]):
                levels[station, channel] += 2 * pool["busy_level"]
        station = packet["next"]
    for station in range(len(levels)):
        busy[station] = 0
        for channel in range(levels.shape[1]):
            busy[station] += levels[station, channel] > pool["busy_level"]
    pool["on_air"] = True


@inner
def _end(
    pool: Record,
    nodes: Records,
    packets: Records,
    links: Records,
    senses: Senses,
    tables: Tables,
    outbox: Buffers,
    outcomes: Ints,
) -> bool:
    """Return whether somebody received an urgent frame."""
    finished, receivers, powers, used = outbox
    _, _, widths, _, error_rates = tables
    now = pool["now_ns"] // SUBFRAME_NS - 1
    levels = senses[0][0][reception.row_of(senses[0], now)]
    answer = False
    station = pool["senders"][now % CALENDAR]
    while station != NOBODY:
        packet = packets[station, now % CALENDAR]
        gap = np.int64(packet["gap"])
        period = np.int64(packet["period"])
        own = links[now % len(links), packet["first_link"] : packet["first_link"] + packet["links"]]
        reception.measure(
            pool, nodes, levels, senses[4][packet["start"]], packet, own, widths[packet["width"]]["level"]
        )
        # A control message names its repeat, and both copies of the next period if it reserves them.
        for named, ahead, start in (
            (gap > 0, gap, packet["other_start"]),
            (period > 0, period, packet["start"]),
            (period > 0 and gap != 0, period + gap, packet["other_start"]),
        ):
            if named:
                claims = senses[1][0][reception.row_of(senses[1], now + ahead)]
                reception.announce(claims, packet, own, start)
        if nodes[station]["sending"] == now and nodes[station]["joined_ns"] <= now * SUBFRAME_NS:
            levels[station, 0] = np.inf  # marks the subframe as unheard
        if packet["state"] == HELD:
            drop(finished, used, packet["frame"], _DCC, pool["now_ns"])
        elif packet["state"] != CANCELLED and gap > 0:
            repeat = packets[station, (now + gap) % CALENDAR]
            repeat["earlier_first_link"] = packet["first_link"]
            repeat["earlier_links"] = packet["links"]
        elif packet["state"] != CANCELLED:
            start_ns = (now + gap) * SUBFRAME_NS
            first = packet["earlier_first_link"]
            earlier = links[(now + gap) % len(links), first : first + (packet["earlier_links"] if gap else 0)]
            alone = reception.combine(nodes, own, earlier) if gap else 0
            curve = error_rates[packet["width"], packet["mcs"]]
            heard = 0
            for part in (own, earlier[:alone]):
                room = (receivers[used[RECEIVERS] + heard :], powers[used[RECEIVERS] + heard :])
                heard += reception.decode(pool, nodes, packet, part, curve, start_ns, room, outcomes)
            finish(finished, used, packet["frame"], SENT, start_ns, pool["now_ns"], heard)
            answer |= packet["urgent"] and heard > 0
        packet["state"] = FREE
        pool["planned"] -= 1
        station = packet["next"]
    pool["senders"][now % CALENDAR] = NOBODY
    pool["on_air"] = False
    return answer


@event_loop
def run(
    pools: Records,
    nodes: Records,
    packets: Records,
    links: Records,
    spare_links: Records,
    senses: Senses,
    tables: Tables,
    tallies: tuple[Ints, Ints, Ints, Records],
    backlog: tuple[Records, Ints],
    outbox: Buffers,
    positions: Placed,
    medium: Medium,
    until_ns: int,
) -> tuple[bool, bool]:
    """Run the events before `until_ns`, and an end at it. `links` has a row for each subframe that a repeat may span.

    Return whether somebody must answer, and whether a buffer has to grow before going on.
    """
    pool = pools[0]
    waiting, count = backlog
    finished, receivers, _, used = outbox
    busy_now, busy, outcomes, ledgers = tallies
    while True:
        arrival_ns = waiting[count[0] - 1]["due_ns"] if count[0] else NEVER
        end_ns = (pool["now_ns"] // SUBFRAME_NS + 1) * SUBFRAME_NS if pool["on_air"] else NEVER
        start_ns = NEVER if pool["on_air"] else _next_start_ns(pool)
        if used[FRAMES] + pool["wanted_rows"] >= len(finished):
            return False, True
        if end_ns <= min(arrival_ns, until_ns):
            if used[RECEIVERS] + links.size > len(receivers):
                return False, True
            pool["now_ns"] = end_ns
            for station in range(len(busy)):
                busy[station] += busy_now[station]
            if _end(pool, nodes, packets, links, senses, tables, outbox, outcomes):
                return True, False
        elif min(arrival_ns, start_ns) >= until_ns:
            pool["now_ns"] = until_ns
            return False, False
        elif arrival_ns <= start_ns:
            pool["now_ns"] = arrival_ns
            frame = waiting[count[0] - 1]
            station = frame["station"]
            if station >= len(nodes) or nodes[station]["joined_ns"] == NEVER:
                drop(finished, used, frame["frame"], LEFT, arrival_ns)
            elif not schedule(pool, nodes[station], station, packets[station], senses, tables, frame):
                drop(finished, used, frame["frame"], QUEUE_FULL, arrival_ns)
            elif nodes[station]["width"] and not nodes[station]["introduced"]:
                _introduce(pool, nodes[station], station, spare_links, positions, medium, senses[1], tables[2])
            count[0] -= 1
        else:
            pool["now_ns"] = start_ns
            if pool["limits_occupancy"]:
                _limit(pool, nodes, packets, senses[0], ledgers)
            row = links[start_ns // SUBFRAME_NS % len(links)]
            if not _reach(pool, nodes, packets, row, positions, medium, tables[2]):
                return False, True
            _start(pool, nodes, packets, row, senses, tables, busy_now)
