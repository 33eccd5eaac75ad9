"""Choosing a resource from what a station has sensed: 3GPP TS 36.213, 14.1.1.6, with T1 = 1."""

import numpy as np

from cosim.base.arrays import Floats, Record, Records, inner
from cosim.base.streams import uniform
from cosim.radio.links import DRAWS_A_STATION
from cosim.radio.sidelink.state import (
    CALENDAR,
    FREE,
    HISTORY,
    LONGEST_GAP,
    SENSING_SUBFRAMES,
    STEP_SUBFRAMES,
    LevelBuffer,
    window,
)

_ONE_IN = 5  # candidates must remain
_RAISE = 10**0.3  # of the RSRP threshold, each time that too few do
_TIE_BREAK = 1e-6  # of the noise

# What was heard, what has been announced, room for the candidates, and room for a sum by sub-channel. Last, at
# [sub-channel, station], the part of the newest levels that comes from boosted control messages.
Senses = tuple[LevelBuffer, LevelBuffer, Records, Floats, Floats]


@inner
def draw(pool: Record, node: Record, station: int) -> float:
    """The next uniform number from a station's own stream of choices."""
    node["draws"] += 1
    return uniform(pool["choice_key"], station * DRAWS_A_STATION + node["draws"])


@inner
def _is_taken(node: Record, calendar: Records, subframe: int) -> bool:
    """A station sends one packet in a subframe, and keeps those of its reservation free."""
    if calendar[subframe % CALENDAR]["state"] != FREE:
        return True
    if not node["width"]:
        return False
    phase = (subframe - node["used"]) % node["period"]
    return bool(phase == 0 or phase == node["gap"])


@inner
def _strongest(claims: LevelBuffer, station: int, subframe: int, start: int, width: int) -> float:
    """Of the claims to these sub-channels that a station has decoded."""
    levels, holds = claims
    row = subframe % len(holds)
    rsrp = 0.0
    for channel in range(start, start + width if holds[row] == subframe else 0):
        rsrp = max(rsrp, levels[row, station, channel])
    return rsrp


@inner
def _list_candidates(
    pool: Record, node: Record, station: int, calendar: Records, senses: Senses, now: int, width: int
) -> int:
    """Every run of `width` sub-channels in the window, with its mean RSSI and the strongest claim to it."""
    (levels, heard_in), claims, candidates, sums, _ = senses
    period = node["period"]
    step = min(period, STEP_SUBFRAMES) if period else STEP_SUBFRAMES
    count = 0
    for subframe in range(now + 1, now + window(pool, node) + 1):
        if _is_taken(node, calendar, subframe):
            continue
        for channel in range(len(sums)):
            sums[channel] = 0
        samples = 0
        unheard = False
        latest = subframe - step if subframe - step < now else subframe - 2 * step
        for past in range(latest, now - SENSING_SUBFRAMES - 1, -step):
            row = past % HISTORY
            if heard_in[row] == past:
                if levels[row, station, 0] == np.inf:
                    unheard = True
                    continue
                for channel in range(len(sums)):
                    sums[channel] += levels[row, station, channel]
            samples += 1
        # The subframe that would announce the last of the window is not over. Under a short period, the one before
        # it stands in, as the standard repeats such a claim for 100 ms.
        announced = now if subframe - now == period and step < STEP_SUBFRAMES else subframe
        for start in range(len(sums) - width + 1):
            rssi = 0.0
            for channel in range(start, start + width):
                rssi += sums[channel]
            rsrp = _strongest(claims, station, announced, start, width)
            # A neighbour with a longer period may have claimed one of the resource's later uses.
            for later in range(subframe + period, now + len(claims[1]) if period else 0, max(period, 1)):
                rsrp = max(rsrp, _strongest(claims, station, later, start, width))
            candidate = candidates[count]
            candidate["subframe"] = subframe
            candidate["start"] = start
            candidate["rssi"] = rssi / max(samples, 1) + _TIE_BREAK * draw(pool, node, station)
            candidate["rsrp"] = rsrp
            candidate["unheard"] = unheard
            count += 1
    return count


@inner
def _swap(candidates: Records, a: int, b: int) -> None:
    spare = len(candidates) - 1
    candidates[spare] = candidates[a]
    candidates[a] = candidates[b]
    candidates[b] = candidates[spare]


@inner
def _exclude(pool: Record, candidates: Records, count: int, wanted: int) -> int:
    """Move to the front those that are neither in an unheard subframe nor claimed. Return how many they are."""
    heard = 0
    for index in range(count):
        heard += not candidates[index]["unheard"]
    threshold = pool["rsrp_level"]
    kept = 0
    while kept < wanted:
        for index in range(kept, count):
            candidate = candidates[index]
            # A station that sends a lot may have heard too few subframes, and then no threshold would be high enough.
            if candidate["rsrp"] <= threshold and (heard < wanted or not candidate["unheard"]):
                _swap(candidates, kept, index)
                kept += 1
        threshold *= _RAISE
    return kept


@inner
def _rank(candidates: Records, count: int, wanted: int) -> None:
    """Move the `wanted` quietest of the first `count` to the front (Hoare's selection)."""
    low = 0
    high = count - 1
    while low < high:
        pivot = candidates[(low + high) // 2]["rssi"]
        left = low
        right = high
        while left <= right:
            while candidates[left]["rssi"] < pivot:
                left += 1
            while candidates[right]["rssi"] > pivot:
                right -= 1
            if left <= right:
                _swap(candidates, left, right)
                left += 1
                right -= 1
        if wanted <= right:
            high = right
        elif wanted >= left:
            low = left
        else:
            return


@inner
def select(
    pool: Record, node: Record, station: int, calendar: Records, senses: Senses, now: int, width: int
) -> tuple[int, int, int, int]:
    """The subframe and first sub-channel for a packet, and the gap and first sub-channel of its repeat.

    The subframe is `now` if the station has no free one in its window. The gap is 0 if there is no repeat.
    """
    candidates = senses[2]
    count = _list_candidates(pool, node, station, calendar, senses, now, width)
    if not count:
        return now, 0, 0, 0
    if pool["sensing"]:
        wanted = min(count, -(-window(pool, node) * (len(senses[3]) - width + 1) // _ONE_IN))
        _rank(candidates, _exclude(pool, candidates, count, wanted), wanted)
        count = wanted
    chosen = candidates[int(draw(pool, node, station) * count)]
    subframe = chosen["subframe"]
    start = chosen["start"]
    near = 0
    for index in range(count if pool["blind_repeat"] else 0):
        if 0 < abs(candidates[index]["subframe"] - subframe) <= LONGEST_GAP:
            _swap(candidates, near, index)
            near += 1
    if not near:
        return subframe, start, 0, 0
    other = candidates[int(draw(pool, node, station) * near)]
    if other["subframe"] < subframe:
        return other["subframe"], other["start"], subframe - other["subframe"], start
    return subframe, start, other["subframe"] - subframe, other["start"]
