"""Path loss and fading, and how far they let a signal go.

`rsu_ends` says how many of a link's two ends are RSUs, which may have antennas of their own.
"""

import numpy as np

from cosim.base.arrays import Floats
from cosim.settings.radio import CAR_HEIGHT_M, RadioSettings

FREQUENCY_GHZ = 5.89  # channel 178
LIGHT_M_PER_S = 299_792_458
LOSS_AT_1_M_DB = float(20 * np.log10(4 * np.pi * FREQUENCY_GHZ * 1e9 / LIGHT_M_PER_S))  # free space
# The frequency in GHz, a car's antenna's height above its surroundings in metres, and the breakpoint that follows.
_WINNER_B1 = {"winner-b1": (FREQUENCY_GHZ, 1, 78.5), "gonzalez-2019": (5.91, 1.5, 177.3)}
FADE_BITS = 12
FADES = 2**FADE_BITS
FARTHEST_M = 1e6
_STEP_DB = 0.02


def from_db(db: float) -> float:
    """The ratio of powers that so many decibels stand for."""
    return float(10 ** (db / 10))


def _winner_b1_db(settings: RadioSettings, distance_m: Floats, rsu_ends: int) -> Floats:
    frequency_ghz, height_m, breakpoint_m = _WINNER_B1[settings.path_loss]
    raised = (1 + (settings.rsu_height_m - CAR_HEIGHT_M) / height_m) ** rsu_ends  # the product of the two heights
    log_d = np.log10(np.maximum(distance_m, 3))
    log_f = np.log10(frequency_ghz)
    near = 22.7 * log_d + 27 + 20 * log_f
    far = 40 * log_d + 7.56 - 34.6 * np.log10(height_m) - 17.3 * np.log10(raised) + 2.7 * log_f
    free_space = 20 * log_d + 46.4 + 20 * np.log10(frequency_ghz / 5)
    return np.asarray(np.maximum(np.where(distance_m < breakpoint_m * raised, near, far), free_space))


def _dual_slope_db(settings: RadioSettings, distance_m: Floats, rsu_ends: int) -> Floats:
    # The ground enters the first Fresnel zone at a distance that grows with the product of the two heights.
    breakpoint_m = settings.breakpoint_m * (settings.rsu_height_m / CAR_HEIGHT_M) ** rsu_ends
    near = settings.near_exponent * np.log10(np.clip(distance_m, 1, breakpoint_m))
    far = settings.far_exponent * np.log10(np.maximum(distance_m / breakpoint_m, 1))
    return np.asarray(LOSS_AT_1_M_DB + 10 * (near + far))


def path_loss_db(settings: RadioSettings, distance_m: Floats, rsu_ends: int = 0) -> Floats:
    """The mean loss in line of sight, before fading and buildings, less what the RSUs' antennas gain."""
    model = _winner_b1_db if settings.path_loss in _WINNER_B1 else _dual_slope_db
    return model(settings, distance_m, rsu_ends) - rsu_ends * settings.rsu_gain_db


def rsu_advantage_db(settings: RadioSettings, distance_m: Floats) -> Floats:
    """How much more strongly a vehicle hears an RSU than another vehicle at the same distance."""
    return path_loss_db(settings, distance_m) - path_loss_db(settings, distance_m, 1)


def fades_db(m: float, sigma: float) -> Floats:
    """`FADES` equally likely gains, in rising order, from Nakagami fading of shape `m` and shadowing of `sigma` dB."""
    if m == 0 and sigma == 0:
        return np.zeros(FADES)
    steps = round(120 / _STEP_DB)
    db = np.arange(-steps, steps + 1) * _STEP_DB
    density = (db == 0).astype(np.float64)
    if m:
        # Nakagami power is gamma distributed with mean 1; this is the density of its logarithm.
        power = 10 ** (db / 10)
        density = np.exp(m * (np.log(power) - power + 1))
    if sigma:
        density = np.convolve(density, np.exp(-0.5 * (db[np.abs(db) <= 6 * sigma] / sigma) ** 2), "same")
    below = np.cumsum(density) / density.sum()
    return np.asarray(np.interp((np.arange(FADES) + 0.5) / FADES, below, db + _STEP_DB / 2))


def range_m(settings: RadioSettings, level_dbm: float, rsu_ends: int = 0) -> float:
    """The distance beyond which even the luckiest fade leaves a signal under `level_dbm`."""
    distance_m = np.geomspace(1, FARTHEST_M, 4000)
    luckiest_db = fades_db(settings.nakagami_m, settings.shadowing_db)[-1]
    best_dbm = settings.tx_power_dbm + luckiest_db - path_loss_db(settings, distance_m, rsu_ends)
    last_heard = np.flatnonzero(best_dbm >= level_dbm).max(initial=0)
    return float(np.ceil(distance_m[min(last_heard + 1, len(distance_m) - 1)]))


def reach_m(settings: RadioSettings, level_dbm: float, rsus: int) -> float:
    """The longest `range_m` of a link that has a vehicle at one end or both, in a run with so many RSUs."""
    return max(range_m(settings, level_dbm, rsu_ends) for rsu_ends in range(2 if rsus else 1))
