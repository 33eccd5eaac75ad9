"""Semi-persistent scheduling: which resource a frame gets when it reaches the MAC (3GPP TS 36.321, 5.14.1.1)."""

from cosim.base.arrays import Record, Records, inner
from cosim.base.units import NEVER
from cosim.radio.sidelink.selection import Senses, draw, select
from cosim.radio.sidelink.state import (
    BY_COUNTER,
    BY_IDLING,
    BY_INTERVAL,
    BY_LATENCY,
    BY_SIZE,
    CALENDAR,
    ONE_OFF,
    PLANNED,
    RESERVATIONS,
    RESERVED,
    STEP_SUBFRAMES,
    SUBFRAME_NS,
    UNUSED,
    Tables,
    counter_range,
    window,
)

_IDLE_SUBFRAMES = 1000  # a reservation that has carried nothing for longer is given up
_ONE_SHOT_EVERY = (2, 6)  # packets: SAE J3161/1


@inner
def _between(pool: Record, node: Record, station: int, bounds: tuple[int, int]) -> int:
    low, high = bounds
    return low + int(draw(pool, node, station) * (high - low + 1))


@inner
def _next_reserved(node: Record, now: int) -> int:
    return int(now + node["period"] - (now - node["used"]) % node["period"])


@inner
def _review(pool: Record, node: Record, now: int, width: int) -> None:
    """Give up a reservation that cannot serve a packet of this width."""
    if now - node["used"] > _IDLE_SUBFRAMES:
        reason = BY_IDLING
    elif width > node["width"]:
        reason = BY_SIZE
    elif _next_reserved(node, now) + node["gap"] > now + window(pool, node):
        reason = BY_LATENCY
    else:
        return
    pool["counters"][reason] += 1
    pool["counters"][UNUSED] += max(1, min(now - node["used"], _IDLE_SUBFRAMES) // node["period"])
    node["width"] = 0


@inner
def _is_one_shot(pool: Record, node: Record, station: int) -> bool:
    """Now and then a packet leaves its reservation, so that two stations that share one hear each other."""
    if not pool["one_shot"]:
        return False
    if not node["until_one_shot"]:
        node["until_one_shot"] = _between(pool, node, station, _ONE_SHOT_EVERY)
    node["until_one_shot"] -= 1
    return bool(node["until_one_shot"] == 0)


@inner
def _count_down(pool: Record, node: Record, station: int) -> None:
    node["counter"] -= 1
    if node["counter"]:
        return
    # A real vehicle listens before it enters the map, so a choice made without having listened is not kept.
    if not node["blind"] and draw(pool, node, station) < pool["keep_probability"]:
        node["counter"] = _between(pool, node, station, counter_range(node))
    else:
        node["width"] = 0
        pool["counters"][BY_COUNTER] += 1


@inner
def schedule(
    pool: Record, node: Record, station: int, calendar: Records, senses: Senses, tables: Tables, frame: Record
) -> bool:
    """Enter a frame in its station's calendar. Return whether there was a subframe for it."""
    now = pool["now_ns"] // SUBFRAME_NS
    width = tables[0][frame["size"]]
    if pool["now_ns"] >= node["reselect_ns"]:
        node["reselect_ns"] = NEVER
        node["width"] = 0
    # A control frame, and one that finds the reservation taken by an earlier one, go on a resource of their own.
    regular = node["wanted_period"] > 0 and not frame["urgent"] and not (node["width"] and node["used"] > now)
    if regular and node["width"]:
        _review(pool, node, now, width)
    if not node["width"]:
        node["period"] = node["wanted_period"]
    reserved = regular and not (node["width"] and _is_one_shot(pool, node, station))

    if reserved and node["width"]:
        subframe = _next_reserved(node, now)
        pool["counters"][UNUSED] += (subframe - node["used"]) // node["period"] - 1
        width = node["width"]
        start = node["start"]
        gap = node["gap"]
        repeat_start = node["repeat_start"]
    else:
        subframe, start, gap, repeat_start = select(pool, node, station, calendar, senses, now, width)
        if subframe == now:
            return False
        if reserved:
            pool["counters"][RESERVATIONS] += 1
            node["width"] = width
            node["start"] = start
            node["gap"] = gap
            node["repeat_start"] = repeat_start
            node["counter"] = _between(pool, node, station, counter_range(node))
            listened = now - node["joined_ns"] // SUBFRAME_NS
            node["blind"] = node["joined_ns"] > pool["start_ns"] and listened < 2 * max(node["period"], STEP_SUBFRAMES)
    if reserved:
        node["used"] = subframe
        _count_down(pool, node, station)
    # The beacon that begins a new interval is the last of the old reservation, and announces no further use of it.
    if regular and node["width"] and node["period"] != node["wanted_period"]:
        node["width"] = 0
        pool["counters"][BY_INTERVAL] += 1
        pool["counters"][UNUSED] += not reserved
    pool["counters"][RESERVED if reserved else ONE_OFF] += 1

    for copy in range(2 if gap else 1):
        column = (subframe + copy * gap) % CALENDAR
        packet = calendar[column]
        packet["state"] = PLANNED
        packet["frame"] = frame["frame"]
        packet["urgent"] = frame["urgent"]
        packet["counted"] = frame["counted"]
        packet["width"] = width
        packet["mcs"] = tables[1][width, frame["size"]]
        packet["start"] = repeat_start if copy else start
        packet["other_start"] = start if copy else repeat_start
        packet["gap"] = -gap if copy else gap
        packet["reserved"] = reserved
        packet["period"] = node["period"] if reserved and node["width"] else 0
        packet["arrived_ns"] = pool["now_ns"]
        packet["cleared"] = frame["urgent"]
        packet["next"] = pool["senders"][column]
        pool["senders"][column] = station
        pool["planned"] += 1
    return True
