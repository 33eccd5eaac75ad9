"""The block error rate (BLER) by MCS and SINR, and the power that a packet leaks into other sub-channels."""

import math

import numpy as np

from cosim.base.arrays import Floats
from cosim.radio import sidelink_formats
from cosim.settings.radio import RadioSettings

# The SINR in dB at which each MCS has these error rates, from WiLabV2Xsim's curves for a highway with line of sight.
# They are those for 350 bytes, or for 190 (MCS 3) or 550 (MCS 6 and 8) where there is no other.
_RATES = np.array([0.99, 0.9, 0.5, 0.1, 0.01, 0.001])
_SINR_DB = {
    3: (-5.4, -4.2, -2.5, -0.5, 1.4, 2.9),
    4: (-4.2, -3.1, -1.6, 0.1, 1.8, 2.9),
    5: (-3.3, -2.2, -0.7, 1.2, 2.9, 4.5),
    6: (-2.2, -1.1, 0.4, 2.1, 3.9, 5.4),
    7: (-0.9, 0.4, 2.0, 4.1, 6.1, 8.0),
    8: (0.0, 1.3, 2.8, 4.7, 6.6, 8.2),
    9: (3.6, 5.3, 7.6, 10.5, 13.3, 16.3),
    10: (3.3, 4.6, 6.5, 8.8, 11.3, 13.4),
    11: (2.0, 3.3, 5.2, 7.4, 9.8, 12.0),
}
# Its curves for 190 bytes, for the blocks that are nearer to that size than to 350.
_SMALL_SINR_DB = {5: (-3.6, -2.2, -0.3, 1.9, 3.8, 5.1), 7: (0.2, 2.0, 5.3, 8.5, 13.2, 15.7)}
_SMALL_BYTES = 270
_HOPELESS = 0.999  # a higher error rate counts as 1, so that the range has an end
_DATA_ELEMENTS = 12 * 9  # in a block: its subcarriers, by the symbols that carry data

# 3GPP R1-160284 for 190 bytes at 280 km/h, as Gonzalez-Martin et al. use it: the first SINR, and the rate every 2 dB.
_GONZALEZ = {
    9: (0, (1, 0.9, 0.7, 0.4, 0.13, 0.045, 0.017, 0.007, 0.001, 0.001, 0.001)),
    7: (-2, (1, 0.9, 0.7, 0.3, 0.09, 0.02, 0.002, 0.001, 0.001, 0.001, 0.001, 0.001)),
}
_GONZALEZ_BEYOND = 0.0001

# In-band emission: the mask of 3GPP TS 36.101 with WiLabV2Xsim's offsets, in dB from the sender's power in a block.
_ERROR_VECTOR = (0.175, 0.125)  # QPSK, 16QAM
_WIDEBAND_DB = -31
_SKIRT_DB = -6
_SKIRT_SLOPE_DB = 5
_IMAGE_AND_CARRIER_DB = -28


def _shannon_db(mcs: int) -> float:
    """The SINR at which a channel's capacity is what this MCS carries in 10 MHz."""
    bits = 8 * sidelink_formats.TRANSPORT_BLOCK_BYTES[mcs][4] / (sidelink_formats.DATA_BLOCKS[4] * _DATA_ELEMENTS)
    return 10 * math.log10(2**bits - 1)


def block_error_rate(settings: RadioSettings, mcs: int, width: int, sinr_db: Floats) -> Floats:
    """The share of transport blocks of this MCS, in `width` sub-channels, that are lost at each SINR."""
    if settings.transport_blocks == "gonzalez-2019":
        first_db, table = _GONZALEZ[mcs]
        return np.asarray(np.interp(sinr_db, first_db + 2 * np.arange(len(table)), table, right=_GONZALEZ_BEYOND))
    nearest = min(max(mcs, min(_SINR_DB)), max(_SINR_DB))
    is_small = sidelink_formats.TRANSPORT_BLOCK_BYTES[mcs][width - 1] < _SMALL_BYTES and mcs in _SMALL_SINR_DB
    points_db = (
        np.array(_SMALL_SINR_DB[mcs] if is_small else _SINR_DB[nearest]) + _shannon_db(mcs) - _shannon_db(nearest)
    )
    odds = np.log(_RATES / (1 - _RATES))
    # The log-odds are linear between the points, and keep the slope of the last stretch beyond them.
    stretch = np.clip(np.searchsorted(points_db, sinr_db) - 1, 0, len(odds) - 2)
    slopes = np.diff(odds) / np.diff(points_db)
    rates = 1 / (1 + np.exp(-odds[stretch] - slopes[stretch] * (sinr_db - points_db[stretch])))
    return np.where(rates > _HOPELESS, 1, rates)


def most_robust(settings: RadioSettings, allocation: sidelink_formats.Allocation, sizes: range) -> list[int]:
    """For each size, the MCS that needs the lowest SINR among those that fit it into the allocation, or else -1."""
    sweep_db = np.arange(-20, 30, 0.1)
    errors = {mcs: block_error_rate(settings, mcs, allocation.width, sweep_db).sum() for mcs in allocation.capacities}
    ranked = sorted(errors, key=errors.__getitem__)
    return [next((mcs for mcs in ranked if allocation.capacities[mcs] >= size), -1) for size in sizes]


def spectrum(settings: RadioSettings, allocation: sidelink_formats.Allocation, start: int, qam: bool) -> Floats:
    """A packet's mean power in the blocks of each sub-channel, over that in a block of data. It begins at `start`."""
    count = sidelink_formats.subchannel_count(settings)
    total = sidelink_formats.channel_blocks(settings)
    shares = np.zeros(count)
    if settings.in_band_emission:
        spacing = (
            total // count
            if settings.transport_blocks == "gonzalez-2019"
            else sidelink_formats.subchannel_blocks(settings)
        )
        block = np.arange(count * spacing)
        first = start * spacing
        last = first + allocation.blocks - 1
        away = np.maximum(np.maximum(first - block, block - last), 1)
        skirt_db = 20 * np.log10(_ERROR_VECTOR[qam]) + _SKIRT_DB - _SKIRT_SLOPE_DB * (away - 1) / allocation.blocks
        leaked = 10 ** (np.maximum(_WIDEBAND_DB - 10 * np.log10(total / allocation.blocks), skirt_db) / 10)
        mirrored = total - 1 - block
        spurs = ((first <= mirrored) & (mirrored <= last)).astype(int) + (np.abs(block - mirrored) == 1)
        shares = (leaked + spurs * 10 ** (_IMAGE_AND_CARRIER_DB / 10)).reshape(count, spacing).mean(axis=1)
        shares /= sidelink_formats.data_share(settings, allocation)
    shares[start : start + allocation.width] = 1
    shares[start] += control_excess(settings)
    return shares


def control_excess(settings: RadioSettings) -> float:
    """What the control message's boost adds to the `spectrum` in a packet's first sub-channel."""
    return (
        (sidelink_formats.control_boost(settings) - 1)
        * sidelink_formats.CONTROL_BLOCKS
        / sidelink_formats.SUBCHANNEL_BLOCKS
    )
