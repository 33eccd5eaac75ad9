"""The records and the timers that the event loop works on. Powers are in the unit of `links`."""

import numpy as np
from numpy.typing import NDArray

from cosim.base import streams
from cosim.base.arrays import Floats, Ints, Records, inner
from cosim.base.units import from_ms
from cosim.radio import propagation, timing
from cosim.radio.builtin import decoding
from cosim.radio.interface import UNICAST_COUNTERS
from cosim.radio.links import power
from cosim.settings.radio import RadioSettings

NOBODY = -1

LOSSES = ("below_sensitivity", "transmitting", "receiving", "preamble", "noise", "interference", "left")
BELOW_SENSITIVITY, TRANSMITTING, RECEIVING, PREAMBLE, BY_NOISE, INTERFERENCE, LEFT = range(len(LOSSES))
ADDRESSED, RETRANSMISSIONS, DELIVERED, DUPLICATES, ACKNOWLEDGED, GIVEN_UP, ABANDONED = range(len(UNICAST_COUNTERS))

END, TIMEOUT, ARRIVAL, START, KINDS = range(5)  # an event's key is its time * KINDS + its kind
OFF = 2**63 - 1  # the key of a timer that is not set
# The timers that are set, as a binary heap of (key, station) from row 1 on, with their number in row 0; and each
# station's row, or 0. A tie goes to the lower station. Few stations have a timer, so the heap stays in the cache.
Timers = tuple[Ints, NDArray[np.int32]]

# A station's part in a unicast. It may contend for the channel only when it is FREE. It is ACKING from the end of a
# frame for it to the end of its ACK, and AWAITING from the start of its own try until it knows the outcome.
# ORPHANED is a try that is still on the air though its sender has left.
FREE, ACKING, AWAITING, ORPHANED = range(4)

DATA, ACK = range(2)  # the rows of the hazards, since the two may differ in rate

CHANNEL = np.dtype(
    [
        ("now_ns", "i8"),
        ("until_ns", "i8"),
        ("patience_ns", "i8"),  # how long to go on after an urgent frame was received
        ("free_rows", "i8"),  # unused rows of `signals.Air`
        ("wanted_width", "i8"),  # how long a row the next transmission needs
        ("started_ns", "i8"),  # the latest transmission
        ("rivals", "i8"),  # it began while the preamble of the one before could still be lost
        ("losses", "i8", (len(LOSSES),)),
        ("counters", "i8", (len(UNICAST_COUNTERS),)),
        ("reports", "i8"),  # of addressed frames so far
        ("spare", "i8"),  # the first unused `OVERHEARD` row
        ("spares", "i8"),  # how many there are
        ("link_key", "i8"),
        ("backoff_key", "i8"),
        ("aifs_ns", "i8"),
        ("window", "i8"),  # a back-off is shorter than this many slots
        ("widest_window", "i8"),  # however often the frame has failed
        ("retry_limit", "i8"),
        ("ack_ns", "i8"),  # an ACK's airtime
        ("queue_ns", "i8"),
        ("floor", "f8"),
        ("sensitivity", "i8"),
        ("energy", "i8"),
        ("busy_power", "i8"),  # more than this counts towards the busy ratio
        ("preamble_sinr", "f8"),
        ("harmless_share", "f8"),  # of a signal: noise and interference up to this change nothing
        ("by_worst_sinr", "i8"),
    ]
)

# Three cache lines. Hearing a frame touches the first, and a change in carrier sense the second.
NODE = np.dtype(
    [
        # What it hears
        ("signal", "i8"),  # the power of the frame that it is receiving
        ("locked_ns", "i8"),
        ("judged_ns", "i8"),  # `hazard` covers the frame up to this time
        ("hazard", "f8"),
        ("changed_ns", "i8"),  # when `loaded` last changed
        ("busy_ns", "i8"),  # up to that time
        ("column", "i4"),  # in `signals.Phys`, and its row in the positions
        ("queued", "i2"),
        ("head", "i2"),  # of its queue
        ("busy", "?"),  # by carrier sense, which holds back its frames
        ("loaded", "?"),  # by the rule of the busy ratio
        ("sending", "?"),
        ("present", "?"),
        ("locked_counted", "?"),
        ("locked_kind", "u1"),  # DATA or ACK
        ("phase", "u1"),
        # Channel access
        ("slots", "i8"),  # of back-off left
        ("countdown_ns", "i8"),  # when they began to count, or will
        ("garbled_ns", "i8"),  # the end of the EIFS penalty for a frame with errors
        ("nav_ns", "i8"),  # the end of an ACK that it expects from another station: its network allocation vector
        ("backoffs", "i8"),  # drawn so far
        ("transmissions", "i8"),
        # Its latest frame. An addressed one stays at the head of the queue until the MAC is done with it.
        ("frame", "i8"),
        ("first_ns", "i8"),  # the start of its first try
        ("tries", "i8"),  # so far; 0 unless an addressed frame is under way
        ("overheard", "i8"),  # the first `OVERHEARD` row of its failed tries, or 0
        ("urgent", "?"),
        ("delivered", "?"),  # and so reported
        # Its signal on the air: that frame, or an ACK
        ("to", "i4"),
        ("start_ns", "i8"),
        ("draws", "i8"),  # the key of its random stream
        ("row", "i4"),  # in `signals.Air`
        ("spans", "i4"),
        # As a receiver of addressed frames
        ("departures", "i8"),  # of the holders of its number
        ("listed", "i8"),  # the last of the channel's `reports` that names it
    ],
    align=True,
)

# A reception of a try that missed its addressee. Rows are chained by `next`, latest first; row 0 ends a chain.
OVERHEARD = np.dtype([(name, "i8") for name in ("station", "departures", "power", "next")])


def channel(settings: RadioSettings, seed: int, start_ns: int, hazards: Floats) -> Records:
    """The one `CHANNEL` record."""
    edca = timing.EDCA[settings.access_category]
    values = {
        "now_ns": start_ns,
        "link_key": streams.key(seed, "radio", "links"),
        "backoff_key": streams.key(seed, "radio", "back-off"),
        "aifs_ns": timing.SIFS_NS + edca.aifsn * timing.SLOT_NS,
        "window": edca.cw_min + 1,
        "widest_window": edca.cw_max + 1,
        "retry_limit": settings.retry_limit,
        "ack_ns": timing.ack_airtime_ns(settings),
        "queue_ns": from_ms(settings.queue_ms),
        "floor": power(settings, settings.floor_dbm),
        "sensitivity": power(settings, settings.sensitivity_dbm),
        "energy": max(1, power(settings, settings.energy_dbm)),
        "busy_power": power(settings, timing.BUSY_DBM),
        "preamble_sinr": propagation.from_db(settings.preamble_sinr_db),
        "harmless_share": 1
        / max(1, decoding.harmless_sinr(hazards.max(axis=0)), 2 * propagation.from_db(settings.preamble_sinr_db)),
        "by_worst_sinr": settings.error_model != "nist",
    }
    record = np.zeros(1, CHANNEL)
    for name, value in values.items():
        record[name] = value
    return record


def build_timers(stations: int, earlier: Timers | None = None) -> Timers:
    """Room for a timer for each station, with those that `earlier` has set."""
    heap = np.full((stations + 2, 2), (OFF, 0))
    rows = np.zeros(stations, np.int32)
    heap[0] = 0
    if earlier:
        heap[: len(earlier[0])] = earlier[0]
        rows[: len(earlier[1])] = earlier[1]
    return heap, rows


@inner
def timer_of(timers: Timers, station: int) -> int:
    """The key of a station's timer, which has to be set."""
    heap, rows = timers
    return int(heap[rows[station], 0])


@inner
def _is_before(key: int, station: int, heap: Ints, row: int) -> bool:
    return bool(key - (station < heap[np.uint32(row), 1]) < heap[np.uint32(row), 0])


@inner
def set_timer(timers: Timers, station: int, key: int) -> None:
    """Replace a station's next event."""
    heap, rows = timers
    row = int(rows[station])
    count = heap[0, 0]
    if key == OFF:
        if not row:
            return
        rows[station] = 0
        key, station = heap[count, 0], heap[count, 1]  # the last takes its row
        heap[count, 0] = OFF
        count = heap[0, 0] = count - 1
        if row > count:
            return
    elif not row:
        row = count = heap[0, 0] = count + 1
    while True:
        other = row >> 1
        if not (other and _is_before(key, station, heap, other)):
            other = 2 * row
            if other > count:
                break
            other += _is_before(heap[other + 1, 0], heap[other + 1, 1], heap, other)
            if _is_before(key, station, heap, other):
                break
        heap[row, 0] = heap[other, 0]
        heap[row, 1] = heap[other, 1]
        rows[heap[row, 1]] = row
        row = other
    heap[row, 0] = key
    heap[row, 1] = station
    rows[station] = row
