"""Which stations a frame reaches, and how strongly. Powers are whole numbers, so that sums of signals are exact."""

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Records, inner
from cosim.base.sorting import first_at_least
from cosim.base.streams import bits, uniform
from cosim.base.units import S
from cosim.radio import buildings, curves, propagation, shadowing
from cosim.radio.positions import (
    DISTANCE_M2,
    HEARD,
    KEY,
    LOOKUP,
    MAST_KEYS,
    NUMBER,
    PACE,
    POWER,
    SHADOW_KEY,
    TRAVELLED,
    VX,
    VY,
    Masts,
    Placed,
    Positions,
    X,
    Y,
)
from cosim.radio.propagation import FADE_BITS
from cosim.settings.radio import RadioSettings

NOISE = 2**20  # the noise in 10 MHz, in the unit of all powers
STRONGEST = 2**54  # 102 dB above the noise: stronger signals are clipped, so that hundreds of them fit a sum
UNHEARD = -1  # in place of a power that is under the floor
DRAWS_A_STATION = 2**40  # the share of a random stream that each station has

LINK = np.dtype([("station", "i8"), ("power", "i8"), ("distance_m2", "f8")])

SPANS = 4  # of `span_near`
_CURVE = len(curves.POINTS)

# The fades of a frame, all equally likely; the track of shadows, which is empty if the fades include the shadowing;
# and the least and the most that the two may gain together.
Fading = tuple[Floats, shadowing.Track, float, float]
# The buildings; the power by the square of the distance, as `curves` tables for 0, 1 and 2 RSUs at a link's ends, one
# after the other; and the fading.
Medium = tuple[buildings.Town, Floats, Fading]


def power(settings: RadioSettings, dbm: float) -> float:
    """A level in dBm, in the unit of all powers."""
    return NOISE * propagation.from_db(dbm - settings.noise_dbm)


def unit_dbm(settings: RadioSettings) -> float:
    """The level of one unit of power, which turns powers back into dBm."""
    return float(settings.noise_dbm - 10 * np.log10(NOISE))


def medium(settings: RadioSettings, seed: int, outlines: list[Floats]) -> Medium:
    """Tabulate the propagation, once, when a radio is opened."""
    losses_db = np.concatenate([propagation.path_loss_db(settings, np.sqrt(curves.POINTS), ends) for ends in range(3)])
    gains = power(settings, settings.tx_power_dbm) * 10 ** (-losses_db / 10)
    fades = together = 10 ** (propagation.fades_db(settings.nakagami_m, settings.shadowing_db) / 10)
    track = np.zeros(0, np.float32)
    if shadowing.is_correlated(settings):
        fades = 10 ** (propagation.fades_db(settings.nakagami_m, 0) / 10)
        track = shadowing.track(settings, seed)
    return buildings.index(settings, outlines), gains, (fades, track, float(together[0]), float(together[-1]))


def index_for(settings: RadioSettings, seed: int, now_ns: int, floor_dbm: float, rsus: int) -> Positions:
    """An index in which `span_near` finds all who hear a station at `floor_dbm`. The first `rsus` stations are RSUs."""
    between_vehicles_m, *with_rsus_m = (propagation.range_m(settings, floor_dbm, ends) for ends in range(3))
    masts = Masts(rsus if settings.has_rsu_antenna else 0, *with_rsus_m)
    odometers = shadowing.Odometers(settings, seed, rsus) if shadowing.is_correlated(settings) else None
    return Positions(between_vehicles_m, now_ns, masts, odometers)


@inner
def stream_of(link_key: int, station: int, transmission: int) -> int:
    """The key of one transmission's random stream. Receiver n fades by its draw 2n, and decodes by the next."""
    return int(uniform(link_key, int(station) * DRAWS_A_STATION + transmission) * 2**53)


@inner
def _place_of(positions: Placed, row: int, now_ns: int) -> tuple[float, float, float]:
    """Where a row of the positions is now, and the seconds since they were noted."""
    reals, _, _, _, placed_ns, _ = positions
    elapsed_s = (now_ns - placed_ns) / S
    return reals[X, row] + reals[VX, row] * elapsed_s, reals[Y, row] + reals[VY, row] * elapsed_s, elapsed_s


@inner
def _band(keys: Ints, y: float, range_m: float, cell_m: float, first_key: int) -> tuple[int, int]:
    """The rows of the positions in all the cells that come within `range_m` of `y`, whatever their x."""
    south = first_key + grid.cell_key(0.0, y - range_m, cell_m) - grid.ROW // 2
    north = first_key + grid.cell_key(0.0, y + range_m, cell_m) + grid.ROW // 2
    return first_at_least(keys, south), first_at_least(keys, north)


@inner
def span_near(positions: Placed, sender: int, now_ns: int, span: int) -> tuple[int, int]:
    """Rows of the positions. The `SPANS` spans together hold all that may hear the row `sender`.

    The last has the masts. The others have the three rows of cells around a vehicle, or one wider band around a mast.
    """
    _, integers, spans, cell_m, _, (masts, to_vehicle_m, to_mast_m) = positions
    x, y, _ = _place_of(positions, sender, now_ns)
    is_mast = integers[NUMBER, sender] < masts
    if span == SPANS - 1:
        return _band(integers[KEY], y, to_mast_m if is_mast else to_vehicle_m, cell_m, MAST_KEYS) if masts else (0, 0)
    if is_mast:
        return (0, 0) if span else _band(integers[KEY], y, to_vehicle_m, cell_m, 0)
    key = grid.cell_key(x, y, cell_m)
    if key == integers[KEY, sender]:
        return spans[sender, span, 0], spans[sender, span, 1]
    return grid.row_span(integers[KEY], key, span - 1)


@inner
def _fade_in_shadow(
    count: int, first: int, positions: Placed, air: Medium, sender: int, elapsed_s: float, floor: float
) -> None:
    """The last look-ups of `hear_span`, where each link has a shadow that lasts."""
    reals, integers, _, _, _, _ = positions
    _, gains, (fades, track, least, most) = air
    keys = integers[SHADOW_KEY, first:]
    travelled = reals[TRAVELLED, first:]
    paces = reals[PACE, first:]
    heard = reals[HEARD]
    lookups = integers[LOOKUP]
    own_key = integers[SHADOW_KEY, sender]
    own_travelled = reals[TRAVELLED, sender] + reals[PACE, sender] * elapsed_s
    for index in range(count):
        heard[index] = curves.between(gains, lookups[index], heard[index])
    for index in range(count):
        step = shadowing.step_of(own_key, keys[index], own_travelled + (travelled[index] + paces[index] * elapsed_s))
        # The track is too long for the processor's cache, so a link that no luck lifts over the floor stays off it.
        lookups[index] = (lookups[index] >> 32 << 32) + step * (heard[index] * most >= floor)
    for index in range(count):
        fade = fades[np.uint32(lookups[index] >> 32)] * np.float64(track[np.uint32(lookups[index])])
        heard[index] *= min(max(fade, least), most)  # the bounds of a shadow drawn for each frame, and so its reach


@inner
def hear_span(
    powers: Ints, first: int, positions: Placed, air: Medium, sender: int, now_ns: int, floor: float, draws: int
) -> None:
    """Fill `powers` with how strongly the rows of the positions from `first` on hear the row `sender`.

    The work is split so that the compiler can vectorise all of it but the look-ups in tables.
    """
    reals, integers, _, _, _, (masts, _, _) = positions
    town, gains, (fades, track, _, _) = air
    x, y, elapsed_s = _place_of(positions, sender, now_ns)
    xs = reals[X, first:]
    ys = reals[Y, first:]
    vxs = reals[VX, first:]
    vys = reals[VY, first:]
    stations = integers[NUMBER, first:]
    distances_m2 = reals[DISTANCE_M2]
    heard = reals[HEARD]
    lookups = integers[LOOKUP]
    for index in range(len(powers)):
        dx = xs[index] + vxs[index] * elapsed_s - x
        dy = ys[index] + vys[index] * elapsed_s - y
        distances_m2[index] = dx * dx + dy * dy
    # A span has only masts, or none.
    rsu_ends = int(integers[NUMBER, sender] < masts) + int(len(powers) > 0 and stations[0] < masts)
    for index in range(len(powers)):
        step, heard[index] = curves.locate(distances_m2[index])
        lookups[index] = (bits(draws, 2 * stations[index], FADE_BITS) << 32) + rsu_ends * _CURVE + step
    if len(track):
        _fade_in_shadow(len(powers), first, positions, air, sender, elapsed_s, floor)
    else:
        for index in range(len(powers)):
            heard[index] = curves.between(gains, lookups[index], heard[index]) * fades[np.uint32(lookups[index] >> 32)]
    if 0 <= sender - first < len(powers):
        heard[sender - first] = 0
    if len(town[2]):
        for index in range(len(powers)):
            if heard[index] >= floor:
                dx = xs[index] + vxs[index] * elapsed_s - x
                dy = ys[index] + vys[index] * elapsed_s - y
                loss_db = buildings.loss_db(town, x, y, dx, dy, 10 * np.log10(heard[index] / floor))
                heard[index] *= 10 ** (-loss_db / 10)
    for index in range(len(powers)):
        powers[index] = int(min(heard[index], STRONGEST)) if heard[index] >= floor else UNHEARD


@inner
def find_links(
    links: Records, positions: Placed, air: Medium, sender: int, now_ns: int, floor: float, draws: int
) -> int:
    """Fill `links` with the stations that hear row `sender` of the positions at `floor` or more.

    Return how many there are, even if they do not fit. They fit if a row is left over.
    """
    reals, integers, _, _, _, _ = positions
    count = 0
    for span in range(SPANS):
        first, last = span_near(positions, sender, now_ns, span)
        powers = integers[POWER, : last - first]
        hear_span(powers, first, positions, air, sender, now_ns, floor, draws)
        stations = integers[NUMBER, first:]
        for index in range(len(powers)):
            link = links[np.uint32(min(count, len(links) - 1))]
            link["station"] = stations[index]
            link["power"] = powers[index]
            link["distance_m2"] = reals[DISTANCE_M2, index]
            count += powers[index] != UNHEARD
    return count
