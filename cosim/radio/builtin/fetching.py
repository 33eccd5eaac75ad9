"""Fetches early what the event loop is about to need. No result depends on this.

Events follow each other in time, and so jump about in space. With thousands of stations, the loop would otherwise
spend most of its time waiting for memory.
"""

from cosim.base.arrays import Ints, Records, inner
from cosim.base.prefetch import LINE_BYTES, prefetch
from cosim.radio.builtin.signals import HARMLESS, LOCKED, POWER, STATION, Air, Phys, unpack
from cosim.radio.builtin.state import Timers
from cosim.radio.positions import KEY, NUMBER, VX, VY, Placed, X, Y

_NODES_IN_CACHE = 2048
_A_LINE = LINE_BYTES // 8  # numbers


@inner
def _columns(phys: Phys, first: int, last: int) -> None:
    for column in range(first, last, _A_LINE):
        for row in (STATION, POWER, LOCKED, HARMLESS):
            prefetch(phys[row], column, 0)


@inner
def hearers(nodes: Records, phys: Phys, worklist: Ints) -> None:
    """The stations that are about to be visited."""
    for index in range(len(worklist) if len(nodes) > _NODES_IN_CACHE else 0):
        station = phys[STATION, unpack(worklist[index])[0]]
        prefetch(nodes, station, 0)
        prefetch(nodes, station, 1)


@inner
def arrivals(nodes: Records, queues: Records, phys: Phys, positions: Placed, waiting: Records) -> None:
    """For the next frames of the backlog. Each step reads what the one before has fetched, a frame earlier."""
    if len(nodes) <= _NODES_IN_CACHE or len(waiting) < 3:
        return
    reals, integers, spans, _, _, _ = positions
    station = waiting[-3]["station"]
    for line in range(3):
        prefetch(nodes, station, line)
        prefetch(queues[0], station, line)

    column = nodes[min(waiting[-2]["station"], len(nodes) - 1)]["column"]
    prefetch(spans, column, 0)
    prefetch(spans, column, 1)
    prefetch(integers[KEY], column, 0)

    column = nodes[min(waiting[-1]["station"], len(nodes) - 1)]["column"]
    for span in range(3 if column < len(spans) else 0):
        first, last = spans[column, span, 0], spans[column, span, 1]
        _columns(phys, first, last)
        for near in range(first, last, _A_LINE):
            prefetch(integers[NUMBER], near, 0)
            for row in (X, Y, VX, VY):
                prefetch(reals[row], near, 0)


@inner
def next_end(nodes: Records, phys: Phys, air: Air, timers: Timers) -> None:
    """For the timer after the present one, which is most often the end of a signal."""
    heap, _ = timers
    if len(nodes) <= _NODES_IN_CACHE or heap[0, 0] < 3:
        return
    node = nodes[heap[2 + (heap[3, 0] < heap[2, 0]), 1]]
    powers, spans, _ = air
    width = 0
    for span in range(node["spans"] if node["sending"] else 0):
        first, length = spans[node["row"], span, 0], spans[node["row"], span, 1]
        _columns(phys, first, first + length)
        width += length
    for line in range(-(-width // _A_LINE)):
        prefetch(powers, node["row"], line)
