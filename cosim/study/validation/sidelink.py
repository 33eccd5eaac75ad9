"""The sidelink against published curves: its causes of loss by distance, and the limits."""

from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

import numpy as np

from cosim.base.arrays import Floats
from cosim.base.units import S, from_ms
from cosim.radio.interface import BROADCAST, OUTGOING, STATION
from cosim.radio.sidelink.driver import SidelinkRadio
from cosim.radio.sidelink.state import OUTCOMES
from cosim.results.counters import BIN_M
from cosim.settings import Settings
from cosim.study.validation import published, references
from cosim.study.validation.comparison import Check, Comparison, Curve, check_curves
from cosim.study.validation.published import Setup

MEAN_LIMIT = 0.02  # for all curves together
# For one curve. The authors' own analytical model is typically up to 0.025 from their simulation, and 0.063 at worst.
CURVE_LIMIT = 0.04
# The first three causes follow from the settings, whatever the scheduler does.
LOSS_LIMITS = {"half_duplex": 0.005, "below_threshold": 0.005, "noise": 0.005, "collision": CURVE_LIMIT}


def read_losses(path: Path) -> dict[Setup, dict[str, Curve]]:
    """The causes for which the file has a column, such as `lost_collision`."""
    losses: dict[Setup, dict[str, Curve]] = {}
    for cause in (cause for cause in LOSS_LIMITS if references.has_column(path, f"lost_{cause}")):
        for setup, curve in published.read_curves(path, f"lost_{cause}").items():
            if setup.subchannels:
                losses.setdefault(setup, {})[cause] = curve
    return losses


def _outcomes(setup: Setup, settings: Settings, seed: int) -> Floats:
    """The share of each outcome by distance. A result does not hold these, so the radio is driven alone."""
    period_ns = round(S / setup.rate_hz)
    jitter_ns = min(from_ms(settings.beacon.jitter_ms), period_ns // 2)
    bins = int(settings.metrics.max_distance_m // BIN_M) + 2
    radio = SidelinkRadio(settings.radio, seed, 0, [], period_ns, bins, BIN_M)
    x_m = np.array(setup.places_m)
    stations = np.zeros(len(x_m), STATION)
    frames = np.zeros(len(x_m), OUTGOING)
    stations["station"] = frames["station"] = frames["frame"] = np.arange(len(x_m))
    stations["x"] = x_m
    frames["to"] = BROADCAST
    frames["size"] = setup.payload_bytes
    radio.place(stations)
    middle = (x_m >= published.MARGIN_M) & (x_m <= published.ROAD_M - published.MARGIN_M)
    draw = np.random.default_rng(seed)
    phases_ns = draw.integers(0, period_ns, len(x_m))
    warmup = round(settings.run.warmup_s * setup.rate_hz)
    measured = max(1, round(settings.run.duration_s * setup.rate_hz))
    for period in range(warmup + measured + 2):
        frames["time_ns"] = period * period_ns + phases_ns + draw.integers(0, jitter_ns + 1, len(x_m))
        frames["counted"] = middle & (warmup <= period < warmup + measured)
        radio.submit(frames)
        radio.advance((period + 1) * period_ns)
        frames["frame"] += len(x_m)
    radio.advance((warmup + measured + 2) * period_ns + S)

    apart = (np.abs(x_m[middle, None] - x_m) / BIN_M + 0.5).astype(np.int64)
    pairs = np.bincount(apart.ravel(), minlength=bins)[: bins - 1] * measured
    pairs[0] -= middle.sum() * measured
    counts = radio.outcomes[:-1].copy()
    counts[:, OUTCOMES.index("below_threshold")] += pairs - counts.sum(axis=1)  # under the floor too
    return np.asarray(counts / np.where(pairs > 0, pairs, np.nan)[:, None])


def compare_losses(setup: Setup, settings: Settings, runs: int, theirs: dict[str, Curve]) -> list[Comparison]:
    """Each cause of loss by distance against its published curve, averaged over `runs` seeds."""
    shares = np.mean([_outcomes(setup, settings, seed) for seed in range(1, runs + 1)], axis=0)
    comparisons = []
    for cause, curve in theirs.items():
        column = shares[:, OUTCOMES.index(cause)].tolist()
        ours = {row * BIN_M: share for row, share in enumerate(column) if not np.isnan(share)}
        check = check_curves(str(setup), "published", ours, curve, LOSS_LIMITS[cause], f"lost_{cause}")
        comparisons.append(Comparison(ours, curve, [check]))
    return comparisons


def check_mean(curves: Sequence[Check]) -> Check:
    """The mean difference of all the sidelink's curves, which has a tighter limit than any one."""
    ours = fmean(check.builtin for check in curves)
    theirs = fmean(check.other for check in curves)
    difference = fmean(check.difference for check in curves)
    return Check("all sidelink curves", "published", "delivery", ours, theirs, difference, MEAN_LIMIT)
