"""The rows that the verifiers' loop writes: how threads share them out, and how they are merged again."""

from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, Records, inner, kernel, long_kernel
from cosim.device.credentials import Milestones
from cosim.records.outcomes import RECEPTION

# A range of stations, and of the output's rows. Its receptions reach up to `front` and from `back` on, and its batches
# up to `batches`. Threads write these counts all the time, so each part has cache lines of its own.
PART = np.dtype(
    [(name, "i8") for name in ("first_station", "last_station", "first", "last", "front", "back", "batches")]
    + [("padding", "i8", 17)]
)


class Output(NamedTuple):
    """What `serving.serve` writes. Each range of stations has a part of the rows, and a row of `filled`.

    Batches' members fill a part's receptions from the front, and all others from the back.
    """

    receptions: Records
    milestones: Milestones  # by reception
    batches: Records
    filled: Records
    bad_before: Ints  # room for the argument of `serving.search_ns`


@kernel
def divide(stations: Records, queues: Records, parts: int) -> Records:
    """`PART` rows with about as many arrivals each, and room for all that can come out of their queues.

    `stations` and `queues` are those of a `serving.State`.
    """
    filled = np.zeros(parts, PART)
    station = rows = 0
    for number in range(parts):
        part = filled[number]
        part["first_station"] = station
        part["first"] = part["front"] = part["batches"] = rows
        share = stations[-1]["end"] * (number + 1) // parts
        # Eight stations share a byte of the receivers' memory, so they have to share a thread.
        while station < len(stations) and (stations[station]["next"] <= share or station % 8):
            rows += stations[station]["end"] - stations[station]["next"]
            for queue in queues[station]:
                rows += queue["length"]
            station += 1
        part["last_station"] = station
        part["last"] = part["back"] = rows
    return filled


@long_kernel
def gather(out: Output) -> tuple[int, int]:
    """Close the gaps, so that the rows are as a single part leaves them. Returns the receptions and batches."""
    receptions, milestones, batches = out.receptions, out.milestones, out.batches
    others = np.empty(len(receptions), RECEPTION)
    other_milestones = np.empty(len(receptions), np.int8)
    count = made = rest = 0
    for part in out.filled[::-1]:
        for row in range(part["back"], part["last"]):
            others[rest] = receptions[row]
            other_milestones[rest] = milestones[row]
            rest += 1
    for part in out.filled:
        gap = part["first"] - count
        for row in range(part["first"], part["front"] if gap else 0):
            receptions[row - gap] = receptions[row]
            milestones[row - gap] = milestones[row]
        for row in range(part["first"], part["batches"] if part["first"] else 0):
            batches[row]["first"] -= gap
            batches[made + row - part["first"]] = batches[row]
        count += part["front"] - part["first"]
        made += part["batches"] - part["first"]
    for row in range(rest):
        receptions[count + row] = others[row]
        milestones[count + row] = other_milestones[row]
    return count + rest, made


@inner
def add_batch(out: Output, station: int, core: int, first: int, size: int, waiting: int) -> None:
    batch = out.batches[out.filled[0]["batches"]]
    out.filled[0]["batches"] += 1
    batch["station"] = station
    batch["core"] = core
    batch["first"] = first
    batch["size"] = size
    batch["waiting"] = waiting
    batch["failed"] = False


@inner
def add_reception(
    out: Output, in_batch: bool, entry: Record, station: int, time_ns: int, outcome: int, repeat: bool, milestone: int
) -> None:
    filled = out.filled[0]
    if in_batch:
        row = filled["front"]
        filled["front"] += 1
    else:
        row = filled["back"] = filled["back"] - 1
    reception = out.receptions[row]
    reception["frame"] = entry["frame"]
    reception["bin"] = entry["bin"]
    reception["station"] = station
    reception["start_ns"] = reception["done_ns"] = time_ns
    reception["outcome"] = outcome
    reception["repeat"] = repeat
    out.milestones[row] = milestone
