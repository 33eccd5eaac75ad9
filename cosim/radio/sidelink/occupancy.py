"""Congestion control on the sidelink: the limit on a station's channel occupancy ratio (CR), by its busy ratio (CBR).

3GPP TS 36.213, 14.1.1.4B leaves it to the device how to keep the limit. Ours gives up the repeats first, as
WiLabV2Xsim does, and then an evenly spread share of its beacons. Control frames always go, and use up the allowance.
"""

import numpy as np

from cosim.base.arrays import Record, Records, inner
from cosim.base.streams import uniform
from cosim.radio.links import DRAWS_A_STATION
from cosim.radio.sidelink.state import (
    BEGUN,
    CALENDAR,
    CANCELLED,
    HELD,
    HELD_REPEATS,
    HISTORY,
    ONE_OFF,
    PLANNED,
    RESERVED,
    SUBFRAME_NS,
    UNUSED,
    LevelBuffer,
)

_CBR_SUBFRAMES = 100  # 3GPP TS 36.214, 5.1.30
_CR_SUBFRAMES = 1000  # 5.1.31
_CBR_AGE = 4  # subframes from its measurement to the packet that it governs
# ETSI TS 103 574, table 1, for a CAM's priority, as WiLabV2Xsim quotes it: above each CBR, the limit on CR.
_LIMITS = ((0.8, 0.003), (0.65, 0.006), (0.3, 0.03))

# A station's ledger has a row for each of its recent subframes: the sub-channels that it used, and those that it would
# have used with no limit and no repeats.
ENTRY = np.dtype([("used", "i1"), ("offered", "i1")])


@inner
def _allowance(pool: Record, heard: LevelBuffer, station: int, joined: int, now: int) -> int:
    """The sub-channels that a station may use in a second. A newcomer goes by the subframes that it has heard."""
    levels, holds = heard
    channels = levels.shape[2]
    subframes = range(max(joined, now - _CBR_AGE - _CBR_SUBFRAMES), now - _CBR_AGE)
    busy = 0
    for subframe in subframes:
        if holds[subframe % HISTORY] == subframe:
            for level in levels[subframe % HISTORY, station]:
                busy += level > pool["busy_level"]
    for ratio, limit in _LIMITS:
        if busy > ratio * len(subframes) * channels:
            return round(limit * _CR_SUBFRAMES) * int(channels)
    return _CR_SUBFRAMES * int(channels)


@inner
def _is_part(packet: Record, arrived_ns: int) -> bool:
    """Whether it belongs to the message that reached the MAC then. Fragments share a fate, as one alone is no use."""
    return bool(packet["state"] == PLANNED and not packet["cleared"] and packet["arrived_ns"] == arrived_ns)


@inner
def _copies(pool: Record, node: Record, station: int, calendar: Records, heard: LevelBuffer, ledger: Records) -> int:
    """How often the message whose first packet is due now may be sent: twice, once or not at all."""
    now = pool["now_ns"] // SUBFRAME_NS
    arrived_ns = calendar[now % CALENDAR]["arrived_ns"]
    needed = repeats = used = offered = 0
    last = now
    for subframe in range(now, now + CALENDAR):
        packet = calendar[subframe % CALENDAR]
        if _is_part(packet, arrived_ns):
            needed += int(packet["width"]) * (packet["gap"] >= 0)
            repeats += int(packet["width"]) * (packet["gap"] < 0)
            last = subframe
        elif packet["cleared"] and packet["state"] in (PLANNED, BEGUN):
            used += int(packet["width"])
    joined = node["joined_ns"] // SUBFRAME_NS
    past = range(last + 1 - _CR_SUBFRAMES, now)
    for subframe in past:
        used += int(ledger[subframe % HISTORY]["used"])
        offered += int(ledger[subframe % HISTORY]["offered"])
    # A newcomer expects to go on as it began. Else it would spend its first second's allowance at once.
    demand = offered * max(1, len(past) / max(1, now - joined)) + needed
    allowance = _allowance(pool, heard, station, joined, now)
    if 2 * demand <= allowance and used + needed + repeats <= allowance:
        return 2
    # Each station has its own phase, lest all hold back the same beacons.
    node["credit"] += min(1, allowance / demand)
    if node["credit"] < uniform(pool["choice_key"], station * DRAWS_A_STATION):
        return 0
    node["credit"] -= 1
    return int(used + needed <= allowance)


@inner
def _clear(pool: Record, calendar: Records, arrived_ns: int, copies: int) -> None:
    for packet in calendar:
        if not _is_part(packet, arrived_ns):
            continue
        packet["cleared"] = True
        if copies == 2:
            continue
        if packet["gap"] < 0:
            packet["state"] = CANCELLED
            pool["counters"][HELD_REPEATS] += copies
            continue
        packet["gap"] = 0
        if not copies:
            packet["state"] = HELD
            pool["counters"][RESERVED if packet["reserved"] else ONE_OFF] -= 1
            pool["counters"][UNUSED] += packet["reserved"]


@inner
def enforce(pool: Record, node: Record, station: int, calendar: Records, heard: LevelBuffer, ledger: Records) -> None:
    """Call this before a subframe in which the station has a packet. A second call changes nothing."""
    now = pool["now_ns"] // SUBFRAME_NS
    for subframe in range(max(node["booked"] + 1, now - HISTORY), now):
        ledger[subframe % HISTORY]["used"] = ledger[subframe % HISTORY]["offered"] = 0
    node["booked"] = now
    packet = calendar[now % CALENDAR]
    if _is_part(packet, packet["arrived_ns"]):
        _clear(pool, calendar, packet["arrived_ns"], _copies(pool, node, station, calendar, heard, ledger))
    state = packet["state"]
    ledger[now % HISTORY]["used"] = packet["width"] * (state in (PLANNED, BEGUN))
    ledger[now % HISTORY]["offered"] = packet["width"] * (state in (PLANNED, HELD))
