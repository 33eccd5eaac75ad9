"""The signals on the air, and the few stations at which one more or less makes a difference.

What every link touches is kept in `Phys`, a column for each station's physical layer (PHY): the stations in the order
of their positions, then those that are absent. A frame's neighbours are then a few spans of columns,
which the processor takes several at a time.
"""

import numpy as np

from cosim.base.arrays import Ints, Record, Records, inner, kernel
from cosim.radio.builtin.state import BELOW_SENSITIVITY, NOBODY, RECEIVING
from cosim.radio.links import UNHEARD

# The rows of `Phys`: whose column it is; the power of all signals together; the station whose frame it is receiving, or
# NOBODY; and the power up to which that frame's fate cannot change.
STATION, POWER, LOCKED, HARMLESS = range(4)
Phys = Ints
ANY_POWER = 2**63 - 1

# The rows of `Worklists`: a mark for each column of a span, then the PHYs to judge and those to visit.
_MARKS, JUDGED, VISITED = range(3)
Worklists = Ints
_JUDGE = 1
_VISIT = 1 << 32  # so that one sum counts both

# For each frame on the air, a row of powers and a row of their spans (first column, length);
# and a stack of unused rows.
Air = tuple[Ints, Ints, Ints]


def silent(first: int, last: int) -> Phys:
    """Columns for the stations of a range, which hear nothing."""
    phys = np.zeros((HARMLESS + 1, last - first), np.int64)
    phys[STATION] = np.arange(first, last)
    phys[LOCKED] = NOBODY
    phys[HARMLESS] = ANY_POWER
    return phys


def blank_worklists(stations: int) -> Worklists:
    """Room for `switch` to list this many stations."""
    return np.zeros((VISITED + 1, stations + 1), np.int64)


@inner
def _crosses(low: int, high: int, busy_power: int, energy: int) -> bool:
    return ((low <= busy_power) & (high > busy_power)) | ((low < energy) & (high >= energy))


@inner
def _add(channel: Record, phys: Phys, first: int, powers: Ints, marks: Ints, counted: bool) -> None:
    """This also counts the losses that need no visit: of a signal that is too weak, or comes during another."""
    totals = phys[POWER, first:]
    locked = phys[LOCKED, first:]
    harmless = phys[HARMLESS, first:]
    sensitivity = channel["sensitivity"]
    busy_power = channel["busy_power"]
    energy = channel["energy"]
    rivals = channel["rivals"] != 0
    weak = missed = 0
    for index in range(len(powers)):
        power = powers[index]
        low = totals[index]
        high = low + max(power, 0)
        totals[index] = high
        judge = (power != UNHEARD) & (high > harmless[index])
        may_lock = (power >= sensitivity) & ((locked[index] == NOBODY) | rivals)
        visit = may_lock | _crosses(low, high, busy_power, energy) | (judge & rivals)
        marks[index] = judge * _JUDGE + visit * _VISIT
        weak += (power != UNHEARD) & (power < sensitivity)
        missed += (power >= sensitivity) & (not visit)
    channel["losses"][BELOW_SENSITIVITY] += weak * counted
    channel["losses"][RECEIVING] += missed * counted


@inner
def _remove(channel: Record, phys: Phys, first: int, powers: Ints, marks: Ints, sender: int) -> None:
    totals = phys[POWER, first:]
    harmless = phys[HARMLESS, first:]
    locked = phys[LOCKED, first:]
    busy_power = channel["busy_power"]
    energy = channel["energy"]
    for index in range(len(powers)):
        power = powers[index]
        high = totals[index]
        low = high - max(power, 0)
        totals[index] = low
        judge = (power != UNHEARD) & (high > harmless[index])
        visit = (locked[index] == sender) | _crosses(low, high, busy_power, energy)
        marks[index] = judge * _JUDGE + visit * _VISIT


@inner
def switch(
    channel: Record, phys: Phys, powers: Ints, spans: Ints, worklists: Worklists, sender: int, on: bool, counted: bool
) -> tuple[int, int]:
    """Add a frame's signal to what its neighbours hear, or take it away.

    List the PHYs whose reception is at risk, to be judged, and those whose state may change, to be visited.
    Return the lengths of these lists. A new signal's losses are tallied if it is `counted`.
    """
    marks = worklists[_MARKS]
    judged = worklists[JUDGED]
    visited = worklists[VISITED]
    counts = offset = 0
    for span in range(len(spans)):
        first = spans[span, 0]
        own = powers[offset : offset + spans[span, 1]]
        if on:
            _add(channel, phys, first, own, marks, counted)
        else:
            _remove(channel, phys, first, own, marks, sender)
        entry = (offset << 32) + first
        for index in range(len(own)):  # without a branch, which would be mispredicted
            judged[np.uint32(counts)] = visited[np.uint32(counts >> 32)] = entry
            counts += marks[index]
            entry += (1 << 32) + 1
        offset += len(own)
    return counts & (_VISIT - 1), counts >> 32


@inner
def unpack(entry: int) -> tuple[np.uint32, np.uint32]:
    """A worklist entry's column, and its place in the frame's row of powers."""
    return np.uint32(entry), np.uint32(entry >> 32)


@kernel
def reorder(nodes: Records, phys: Phys, air: Air, placed: Records) -> None:
    """Put the columns in the order of these `STATION` rows, and the absent stations' behind them."""
    in_order = 0
    while in_order < len(placed) and phys[STATION, in_order] == placed[in_order]["station"]:
        in_order += 1
    if in_order == len(placed):
        return
    column_of = np.full(len(nodes), -1)
    for column, row in enumerate(placed):
        column_of[row["station"]] = column
    free = len(placed)
    for station in range(len(nodes)):
        if column_of[station] < 0:
            column_of[station] = free
            free += 1
    before = phys.copy()
    for column, station in enumerate(before[STATION]):
        for line in range(len(phys)):
            phys[line, column_of[station]] = before[line, column]
    for station, node in enumerate(nodes):
        node["column"] = column_of[station]
        if node["sending"]:
            _follow_hearers(node, air, before[STATION], column_of)


@inner
def _follow_hearers(node: Record, air: Air, was_in: Ints, column_of: Ints) -> None:
    """Let a frame on the air follow its hearers to their new columns, each of which becomes a span of its own."""
    powers, spans, _ = air
    row = node["row"]
    hearers = np.empty(powers.shape[1], np.int64)
    count = 0
    for span in range(node["spans"]):
        for index in range(spans[row, span, 1]):
            hearers[count] = was_in[spans[row, span, 0] + index]
            count += 1
    node["spans"] = 0
    for index in range(count):
        if powers[row, index] != UNHEARD:
            powers[row, node["spans"]] = powers[row, index]
            spans[row, node["spans"], 0] = column_of[hearers[index]]
            spans[row, node["spans"], 1] = 1
            node["spans"] += 1
