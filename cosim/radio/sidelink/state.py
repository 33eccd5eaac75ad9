"""The records that the sidelink's loop works on.

Times are numbers of subframes unless their name ends in `_ns`. A level is the power in a resource block, as a multiple
of the noise there.
"""

import math

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Floats, Ints, Record, Records, inner
from cosim.base.units import MS
from cosim.radio import curves, links, propagation, sidelink_formats
from cosim.radio.sidelink import decoding
from cosim.settings.radio import RadioSettings

SUBFRAME_NS = MS
SENSING_SUBFRAMES = 1000  # 3GPP TS 36.213, 14.1.1.6
STEP_SUBFRAMES = 100  # P_step there: reservation periods are its multiples, or a half or a fifth of it
HISTORY = 1024  # rows of the circular buffer of levels
CALENDAR = 128  # columns of the circular buffer of packets: more than the longest selection window
LONGEST_GAP = 15  # from a packet to its blind repeat
NOBODY = -1
_BUSY_DBM = -94  # in one sub-channel: ETSI TS 103 574, 5.2, as WiLabV2Xsim quotes it

# What became of a packet at a station, in the order of how far it got.
OUTCOMES = ("half_duplex", "below_threshold", "noise", "collision", "left", "received")
HALF_DUPLEX, BELOW_THRESHOLD, BY_NOISE, COLLISION, LEFT, RECEIVED = range(len(OUTCOMES))

COUNTERS = (
    "reserved_frames",
    "one_off_frames",
    "reservations",
    "reselections_by_counter",
    "reselections_by_size",
    "reselections_by_latency",
    "reselections_by_idling",
    "unused_reservations",
    "reselections_by_interval",
    "repeats_held_by_dcc",
)
RESERVED, ONE_OFF, RESERVATIONS, BY_COUNTER, BY_SIZE, BY_LATENCY, BY_IDLING, UNUSED = range(8)
BY_INTERVAL, HELD_REPEATS = range(8, len(COUNTERS))  # reported only by runs that can have any

POOL = np.dtype(
    [
        ("start_ns", "i8"),
        ("now_ns", "i8"),
        ("on_air", "?"),  # the subframe that holds `now_ns` has begun
        ("planned", "i8"),  # packets in the calendar
        ("senders", "i8", (CALENDAR,)),  # the first station of each subframe's list, or NOBODY
        ("wanted_links", "i8"),  # in the subframe that is beginning or on the air
        ("wanted_rows", "i8"),  # of the outbox, for that subframe
        ("counters", "i8", (len(COUNTERS),)),
        ("link_key", "i8"),
        ("choice_key", "i8"),
        ("window", "i8"),  # T2, unless a station's period is shorter
        ("keep_probability", "f8"),
        ("sensing", "?"),
        ("blind_repeat", "?"),
        ("one_shot", "?"),
        ("limits_occupancy", "?"),
        ("sensitivity", "f8"),  # a power, as in `links`
        ("boost", "f8"),  # of a control message's blocks over those of its data
        ("excess", "f8"),  # what that adds to the mean of their sub-channel, as a share of the data's level
        ("rsrp_level", "f8"),
        ("busy_level", "f8"),
        ("bin_m", "f8"),  # the distances that one row of the outcomes covers
    ],
    align=True,
)

NODE = np.dtype(
    [
        ("joined_ns", "i8"),  # NEVER while nobody holds the number
        ("sending", "i8"),  # the last subframe in which it sent
        ("link", "i8"),  # while two copies are combined: one more than its link's place in the repeat's, else 0
        ("placed", "i8"),  # its row in the positions
        ("draws", "i8"),  # so far
        ("transmissions", "i8"),
        ("booked", "i8"),  # the last subframe in its ledger of occupancy
        ("credit", "f8"),  # the share of a beacon that the limit on occupancy owes it
        ("wanted_period", "i8"),  # for its beacons from now on; 0 if they are too far apart to reserve
        # Its reservation
        ("width", "i8"),  # 0 if it has none
        ("period", "i8"),
        ("start", "i8"),  # the first sub-channel
        ("gap", "i8"),  # to the repeat; 0 if there is none
        ("repeat_start", "i8"),
        ("used", "i8"),  # the last subframe that was given a packet
        ("counter", "i8"),
        ("reselect_ns", "i8"),  # it is given up then, with its holder's pseudonym
        ("blind", "?"),  # a newcomer chose it before it had heard the others
        ("introduced", "?"),  # its first one has been made known
        ("until_one_shot", "i8"),  # packets
    ],
    align=True,
)

# A SILENT packet is the repeat of one whose sender has left: it sends nothing, but ends the frame.
# Nor does one that the limit on occupancy has HELD back.
FREE, PLANNED, BEGUN, SILENT, CANCELLED, HELD = range(6)

# One transmission, at [station, subframe % CALENDAR].
PACKET = np.dtype(
    [
        ("frame", "i8"),
        ("draws", "i8"),  # the key of its random stream
        ("arrived_ns", "i8"),  # at the MAC
        ("next", "i4"),  # the next station that sends in this subframe
        ("first_link", "i4"),
        ("links", "i4"),
        ("earlier_first_link", "i4"),  # a repeat: those of the first copy
        ("earlier_links", "i4"),
        ("period", "i2"),  # its control message announces the same resource this much later; 0 if it does not
        ("state", "i1"),  # a repeat is BEGUN from the start of its first copy
        ("width", "i1"),
        ("start", "i1"),
        ("mcs", "i1"),
        ("gap", "i1"),  # to the other copy: positive in the first, negative in the repeat
        ("other_start", "i1"),
        ("reserved", "?"),  # it goes on its station's reservation
        ("cleared", "?"),  # the limit on occupancy has had its say, or has none
        ("urgent", "?"),
        ("counted", "?"),
    ],
    align=True,
)

# The SINR and SNR are 0 unless the station could try to decode, and then `loss` is BY_NOISE.
# A station that is `informed` has decoded the control message.
LINK = np.dtype([*links.LINK.descr, ("sinr", "f4"), ("snr", "f4"), ("loss", "i4"), ("informed", "?")], align=True)

# For each width in sub-channels: the data's level for a unit of power, the floor as a power and in dBm, and the
# signal under which no packet is decoded.
WIDTH = np.dtype([("level", "f8"), ("floor", "f8"), ("floor_dbm", "f8"), ("weakest_dbm", "f8")])

CANDIDATE = np.dtype(
    [("subframe", "i8"), ("start", "i8"), ("rssi", "f8"), ("rsrp", "f8"), ("unheard", "?")], align=True
)

# Levels at [subframe % rows, station, sub-channel], and the subframe that each row holds; any other was silent.
LevelBuffer = tuple[Records, Ints]
# The width for each size; the MCS by width and size; `WIDTH` rows; spectra by [16QAM, width, start]; and the BLER by
# [width, MCS].
Tables = tuple[Ints, Ints, Records, Records, Floats]


def reservation_period(period_ns: int) -> int:
    """The standard's period for beacons this far apart, or 0 if a reservation would lapse before the next one."""
    subframes = round(period_ns / SUBFRAME_NS)
    if subframes > SENSING_SUBFRAMES:
        return 0
    if subframes >= STEP_SUBFRAMES:
        return STEP_SUBFRAMES if subframes % STEP_SUBFRAMES else subframes
    return 50 if subframes >= 50 else 20


@inner
def window(pool: Record, node: Record) -> int:
    """A station's selection window."""
    return int(min(pool["window"], node["period"] or STEP_SUBFRAMES))


@inner
def counter_range(node: Record) -> tuple[int, int]:
    """The fewest and the most uses of a reservation before it is reviewed: 3GPP TS 36.321, 5.14.1.1."""
    scale = max(1, STEP_SUBFRAMES // int(node["period"]))
    return 5 * scale, 15 * scale


def pool(settings: RadioSettings, seed: int, start_ns: int, bin_m: float) -> Records:
    """The one `POOL` record."""
    block_noise_dbm = settings.noise_dbm - 10 * math.log10(sidelink_formats.BLOCKS_IN_10_MHZ)
    values = {
        "start_ns": start_ns,
        "now_ns": start_ns,
        "senders": NOBODY,
        "link_key": streams.key(seed, "radio", "links"),
        "choice_key": streams.key(seed, "radio", "resources"),
        "window": settings.selection_window_ms,
        "keep_probability": settings.keep_probability,
        "sensing": settings.sensing,
        "blind_repeat": settings.blind_repeat,
        "one_shot": settings.one_shot,
        "limits_occupancy": settings.dcc == "occupancy",
        "sensitivity": links.power(settings, settings.sensitivity_dbm),
        "boost": sidelink_formats.control_boost(settings),
        "excess": decoding.control_excess(settings),
        "rsrp_level": 12 * propagation.from_db(settings.rsrp_dbm - block_noise_dbm),  # RSRP is of one subcarrier
        "busy_level": propagation.from_db(_BUSY_DBM - block_noise_dbm) / sidelink_formats.subchannel_blocks(settings),
        "bin_m": bin_m,
    }
    record = np.zeros(1, POOL)
    for name, value in values.items():
        record[name] = value
    return record


def _width(settings: RadioSettings, allocation: sidelink_formats.Allocation, hopeless_db: float) -> tuple[float, ...]:
    """A `WIDTH` row. No MCS of the allocation is decoded at an SINR of `hopeless_db`."""
    # Like the noise, the floor is stated for 10 MHz, and a narrower packet has its share of it.
    share = allocation.blocks / sidelink_formats.BLOCKS_IN_10_MHZ
    data_share = sidelink_formats.data_share(settings, allocation)
    copies = 1 + settings.blind_repeat
    hopeless_dbm = settings.noise_dbm + hopeless_db + 10 * math.log10(share / data_share / copies)
    weakest_dbm = max(hopeless_dbm, settings.sensitivity_dbm)
    floor_dbm = min(settings.floor_dbm + 10 * math.log10(share), weakest_dbm)
    return data_share / (share * links.NOISE), links.power(settings, floor_dbm), floor_dbm, weakest_dbm


def tables(settings: RadioSettings) -> Tables:
    """Work out all that depends on the settings alone, when the radio is opened."""
    allocations = sidelink_formats.allocations(settings)
    count = sidelink_formats.subchannel_count(settings)
    sizes = range(allocations[-1].capacity + 1)
    needed = np.zeros(len(sizes), np.int64)
    schemes = np.zeros((count + 1, len(sizes)), np.int64)
    widths = np.zeros(count + 1, WIDTH)
    spectra = np.zeros((2, count + 1, count, count), np.float32)
    error_rates = np.ones((count + 1, len(sidelink_formats.TRANSPORT_BLOCK_BYTES), len(curves.POINTS)))
    sinr_db = 10 * np.log10(curves.POINTS)
    for allocation in reversed(allocations):
        width = allocation.width
        needed[: allocation.capacity + 1] = width
        schemes[width] = decoding.most_robust(settings, allocation, sizes)
        for mcs in allocation.capacities:
            error_rates[width, mcs] = decoding.block_error_rate(settings, mcs, width, sinr_db)
        hopeless_db = sinr_db[np.argmax(error_rates[width].min(axis=0) < 1) - 1]
        widths[width] = _width(settings, allocation, hopeless_db)
        for start in range(count - width + 1):
            spectra[:, width, start] = [decoding.spectrum(settings, allocation, start, qam) for qam in (False, True)]
    return needed, schemes, widths, spectra, error_rates
