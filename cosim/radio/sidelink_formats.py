"""How a packet's size decides its sub-channels, and which modulation and coding schemes (MCS) can carry it there."""

from dataclasses import dataclass
from functools import lru_cache

from cosim.settings.radio import RadioSettings

BLOCKS_IN_10_MHZ = 50  # resource blocks, of 12 subcarriers each
FIRST_16QAM_MCS = 11
SUBCHANNEL_BLOCKS = 10
CONTROL_BLOCKS = 2  # the first of a packet's
_CONTROL_BOOST = 10**0.3  # 3GPP TS 36.213, 14.1.1.5
_LOWEST_WIDE_MCS = 3  # on more than one sub-channel: ETSI EN 303 613, annex B

# By sub-channels, the blocks for data: the largest 2^a 3^b 5^c that leaves room for the control message.
DATA_BLOCKS = (8, 18, 27, 36, 48, 54, 64, 75, 81, 96)

# By MCS and sub-channels, the bytes of a transport block: 3GPP TS 36.213, Table 7.1.7.2.1-1, as WiLabV2Xsim has it.
TRANSPORT_BLOCK_BYTES = (
    (26, 61, 93, 125, 165, 185, 225, 261, 285, 333),
    (32, 79, 121, 161, 217, 249, 293, 341, 373, 437),
    (41, 97, 149, 201, 269, 301, 357, 421, 453, 533),
    (55, 129, 193, 261, 349, 389, 469, 549, 597, 693),
    (69, 161, 241, 325, 437, 485, 573, 669, 717, 871),
    (85, 193, 293, 389, 533, 597, 717, 839, 903, 1063),
    (101, 233, 349, 469, 621, 717, 839, 967, 1063, 1239),
    (121, 277, 421, 549, 749, 839, 967, 1143, 1239, 1479),
    (137, 317, 469, 621, 839, 935, 1143, 1335, 1431, 1692),
    (157, 357, 533, 717, 935, 1063, 1287, 1479, 1620, 1908),
    (173, 389, 597, 775, 1063, 1191, 1431, 1620, 1764, 2124),
    (173, 389, 597, 775, 1063, 1191, 1431, 1620, 1764, 2124),
    (201, 453, 693, 903, 1191, 1383, 1620, 1908, 2052, 2385),
    (225, 517, 775, 1031, 1383, 1527, 1836, 2124, 2292, 2769),
    (253, 573, 871, 1143, 1527, 1764, 2052, 2385, 2577, 3062),
    (285, 645, 967, 1287, 1692, 1908, 2292, 2673, 2865, 3422),
    (309, 693, 1031, 1383, 1836, 2052, 2481, 2865, 3062, 3662),
    (325, 749, 1095, 1479, 1980, 2196, 2577, 3062, 3302, 3963),
)

# Gonzalez-Martin et al. (2019), by their count of sub-channels: the MCS, and the blocks that a packet's noise is over.
_GONZALEZ = {4: (9, 10), 2: (7, 12)}
_GONZALEZ_BYTES = 190


@dataclass(frozen=True)
class Allocation:
    """A run of adjacent sub-channels, and what it can carry."""

    width: int  # in sub-channels
    blocks: int  # that the power is spread over
    capacities: dict[int, int]  # the largest packet in bytes, by allowed MCS

    @property
    def capacity(self) -> int:
        """The most bytes that it holds, at any MCS."""
        return max(self.capacities.values())


def channel_blocks(settings: RadioSettings) -> int:
    """The resource blocks in the channel's whole width."""
    return BLOCKS_IN_10_MHZ * settings.bandwidth_mhz // 10


def subchannel_count(settings: RadioSettings) -> int:
    """The sub-channels that the settings ask for, or else as many as fit."""
    return settings.subchannels or channel_blocks(settings) // SUBCHANNEL_BLOCKS


def subchannel_blocks(settings: RadioSettings) -> int:
    """The resource blocks in one sub-channel."""
    if settings.transport_blocks == "gonzalez-2019":
        return _GONZALEZ[subchannel_count(settings)][1]
    return SUBCHANNEL_BLOCKS


def control_boost(settings: RadioSettings) -> float:
    """The power in a block of the control message, as a multiple of that in a block of data."""
    return 1 if settings.transport_blocks == "gonzalez-2019" else _CONTROL_BOOST


def data_share(settings: RadioSettings, allocation: Allocation) -> float:
    """The power that the boost leaves for a block of data, as a share of the packet's mean."""
    return allocation.blocks / (allocation.blocks + CONTROL_BLOCKS * (control_boost(settings) - 1))


@lru_cache(maxsize=16)
def allocations(settings: RadioSettings) -> tuple[Allocation, ...]:
    """Those that a packet may take, from the narrowest."""
    count = subchannel_count(settings)
    widths = range(settings.min_subchannels, count + 1)
    if settings.transport_blocks == "gonzalez-2019":
        mcs, blocks = _GONZALEZ[count]
        return tuple(Allocation(width, width * blocks, {mcs: width * _GONZALEZ_BYTES}) for width in widths)
    return tuple(_standard(settings, width) for width in widths)


def _standard(settings: RadioSettings, width: int) -> Allocation:
    lowest = max(settings.min_mcs, min(_LOWEST_WIDE_MCS, settings.max_mcs) if width > 1 else 0)
    capacities = {
        mcs: TRANSPORT_BLOCK_BYTES[mcs][width - 1] - settings.header_bytes
        for mcs in range(lowest, settings.max_mcs + 1)
    }
    return Allocation(width, DATA_BLOCKS[width - 1] + CONTROL_BLOCKS, capacities)


def narrowest(settings: RadioSettings, size: int) -> Allocation:
    """The allocation that a packet of `size` bytes needs."""
    return next(allocation for allocation in allocations(settings) if allocation.capacity >= size)
