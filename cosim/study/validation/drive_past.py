"""One vehicle drives past an RSU, and the RSU's log is reduced as the logs of a field test were."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from cosim.base.arrays import Flags, Floats
from cosim.base.errors import InputError
from cosim.base.units import MS, S
from cosim.radio import open_radio
from cosim.radio.interface import BROADCAST, OUTGOING, STATION
from cosim.settings.radio import RadioSettings
from cosim.study.validation import references
from cosim.study.validation.comparison import save
from cosim.study.validation.field import Beside

# From 3GPP TR 36.885, annex A: its faster traffic in town, its usual message, its shadowing there, and its RSU.
SPEED_M_S = 60 / 3.6
MESSAGE_BYTES = 190
CASES: dict[str, dict[str, Any]] = {
    "independent shadowing": {"shadowing_db": 3},
    "correlated shadowing": {"shadowing_db": 3, "shadowing_m": 10},
    "correlated, RSU at 5 m": {"shadowing_db": 3, "shadowing_m": 10, "rsu_height_m": 5},
}
_SIDELINK = {"preset": "sae-j3161"}
_PERIOD_NS = 100 * MS
_ASIDE_M = 5  # from the vehicle's lane to the RSU
_PASSES = 40  # for each seed

# How the field's logs were reduced, in messages of 100 ms.
_OUTAGE = 10
_LONGEST_GAP = 300
_FEWEST_IN_A_BIN = 100
_BIN_M = 100
# Bursts grow with the loss, so they are compared at equal delivery: that of the field's bins in this range.
_LOSSY = (0.5, 0.65)

# Zhong, Cordova, Halverson and Leonard, "Field Tests on DSRC and C-V2X Range of Reception on Utah Roadways", 2021:
# the range to an RSU at 10% loss, in line of sight and at 20 dBm.
_UTAH_M = {"802.11p": ({}, (536, 1283)), "sidelink": (_SIDELINK, (1407, 1703))}
_UTAH_DBM = 20
_UTAH_DELIVERY = 0.9
_RANGE_BIN_M = 25

Pass = tuple[Floats, Flags]  # each message's distance from the RSU, and whether it arrived


class Bin(NamedTuple):
    """The messages from one range of distances. The fields are the columns of the field's file."""

    site: str
    from_m: float
    to_m: float
    expected: float
    delivery_ratio: float
    share_of_losses_in_outages_of_1s: float
    loss_after_loss: float


_BURSTS = {
    "share_of_losses_in_outages_of_1s": "Losses in outages of 1 s or more",
    "loss_after_loss": "Loss after a loss",
}


def read(paths: Iterable[Path]) -> list[Bin]:
    """The field's bins."""
    bins: dict[tuple[str, float], Bin] = {}

    def take(row: references.Row) -> None:
        numbers = [references.number(row, name) for name in Bin._fields[1:4]]
        new = Bin(row["site"].strip(), *numbers, *(references.share(row, name) for name in Bin._fields[4:]))
        if new.from_m < 0 or new.from_m % _BIN_M or new.to_m != new.from_m + _BIN_M:
            raise ValueError(f"from_m must be a multiple of {_BIN_M}, from 0, and to_m the next")
        if bins.setdefault((new.site, new.from_m), new) is not new:
            raise ValueError("this bin is given twice")

    for path in paths:
        before = len(bins)
        references.read(path, Bin._fields, take)
        if len(bins) == before:
            raise InputError(f"{path} holds no bin")
    return [bins[key] for key in sorted(bins)]


def drive(settings: RadioSettings, seed: int) -> Iterator[Pass]:
    """Passes on a straight road, from out of reach to out of reach, each by a new vehicle."""
    radio = open_radio(settings, seed, 0, [], Path(), _PERIOD_NS, rsus=1)
    frames = np.zeros(math.ceil(2 * radio.reach_m / SPEED_M_S * S / _PERIOD_NS), OUTGOING)
    frames["frame"] = np.arange(len(frames))
    frames["station"], frames["size"], frames["to"] = 1, MESSAGE_BYTES, BROADCAST
    times_ns = frames["frame"] * _PERIOD_NS
    distances_m = np.hypot(SPEED_M_S * times_ns / S - radio.reach_m, _ASIDE_M)
    stations = np.array([(0, 0, _ASIDE_M, 0, 0), (1, -radio.reach_m, 0, SPEED_M_S, 0)], STATION)
    now_ns = 0
    for _ in range(_PASSES):
        radio.place(stations)
        frames["time_ns"] = now_ns + times_ns
        radio.submit(frames)
        now_ns += int(times_ns[-1]) + S
        finished = radio.advance(now_ns).finished
        radio.place(stations[:1])
        yield distances_m, np.isin(frames["frame"], finished["frame"][finished["count"] > 0])
    radio.close()


def reduce(site: str, passes: Iterable[Pass]) -> list[Bin]:
    """A log holds only what arrived, so it shows the losses between two receptions, and none before or after."""
    counted = []
    for distances_m, arrived in passes:
        receptions = np.flatnonzero(arrived)
        gaps = np.diff(receptions)
        logged = np.arange(receptions[0] + 1, receptions[-1] + 1) if len(gaps) else gaps
        gap = np.repeat(gaps, gaps)  # for each of those, between the receptions around it
        lost = ~arrived[logged]
        columns = (distances_m[logged] // _BIN_M, lost, lost & (gap > _OUTAGE), lost & ~arrived[logged - 1])
        counted.append(np.array(columns, np.int64)[:, gap <= _LONGEST_GAP])
    numbers, *flags = np.hstack(counted)
    sums = zip(np.bincount(numbers).tolist(), *(np.bincount(numbers, flag).tolist() for flag in flags), strict=True)
    return [
        Bin(site, n * _BIN_M, (n + 1) * _BIN_M, sent, 1 - lost / sent, long / max(lost, 1), again / max(lost, 1))
        for n, (sent, lost, long, again) in enumerate(sums)
        if sent >= _FEWEST_IN_A_BIN
    ]


def _where_delivery_falls_to(level: float, deliveries: Sequence[float], values: Sequence[float]) -> float:
    """The value at the first such place, between two bins."""
    for (near, value), (far, next_value) in pairwise(zip(deliveries, values, strict=True)):
        if near >= level > far:
            return value + (next_value - value) * (near - level) / (near - far)
    raise InputError(f"the model's delivery never falls to {level:.2f}; use more runs")


def _passes(keys: dict[str, Any], runs: int) -> list[Pass]:
    return [each for seed in range(1, runs + 1) for each in drive(RadioSettings(**keys), seed)]


def _beside_logs(case: str, ours: Sequence[Bin], field: Sequence[Bin]) -> Iterator[Beside]:
    deliveries = {each.from_m: each.delivery_ratio for each in ours}
    for from_m in sorted({each.from_m for each in field}):
        sites = {each.site: each.delivery_ratio for each in field if each.from_m == from_m}
        yield Beside.of(case, f"delivery at {from_m:g} to {from_m + _BIN_M:g} m", deliveries.get(from_m, 0), sites)
    if lossy := [each for each in field if _LOSSY[0] <= each.delivery_ratio <= _LOSSY[1]]:
        level = fmean(each.delivery_ratio for each in lossy)
        for name in _BURSTS:
            value = _where_delivery_falls_to(level, [*deliveries.values()], [getattr(each, name) for each in ours])
            sites = {f"{each.site} from {each.from_m:g} m": getattr(each, name) for each in lossy}
            yield Beside.of(case, f"{name} at a delivery of {level:.2f}", value, sites)


def _range_m(passes: Sequence[Pass]) -> float:
    distances_m, arrived = map(np.concatenate, zip(*passes, strict=True))
    numbers = (distances_m // _RANGE_BIN_M).astype(np.int64)
    deliveries = np.bincount(numbers, arrived) / np.bincount(numbers)
    middles_m = (np.arange(len(deliveries)) + 0.5) * _RANGE_BIN_M
    return _where_delivery_falls_to(_UTAH_DELIVERY, deliveries.tolist(), middles_m.tolist())


def compare(field: Sequence[Bin], runs: int, picture: Path, progress: Callable[[str], None]) -> list[Beside]:
    """Each of the `CASES` beside the field's bins, and then beside the ranges that were measured in Utah."""
    logs: list[Beside] = []
    ranges = []
    ours = {}
    for case, keys in CASES.items():
        progress(f"Past an RSU: {case}")
        ours[case] = reduce(case, _passes(_SIDELINK | keys, runs))
        logs += _beside_logs(case, ours[case], field)
        for radio, (preset, (least_m, most_m)) in _UTAH_M.items() if "shadowing_m" in keys else ():
            range_m = _range_m(_passes(preset | keys | {"tx_power_dbm": _UTAH_DBM}, runs))
            utah = {"Utah, shorter": float(least_m), "longer": float(most_m)}
            ranges.append(Beside.of(f"{radio}, {case}", "range_m at 10% loss", range_m, utah))
    _draw(ours, field, picture)
    return logs + ranges


def _draw(ours: dict[str, list[Bin]], field: Sequence[Bin], path: Path) -> None:
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    by_distance, *by_delivery = figure.subplots(1, 3)
    sites = {site: [each for each in field if each.site == site] for site in sorted({each.site for each in field})}
    styles: list[dict[str, Any]] = [{"marker": "."}] * len(ours)
    styles += [
        {"marker": "o^sDv"[n % 5], "linestyle": "", "color": "black", "fillstyle": "none"} for n in range(len(sites))
    ]
    for (label, bins), style in zip([*ours.items(), *sites.items()], styles, strict=True):
        deliveries = [each.delivery_ratio for each in bins]
        by_distance.plot(
            [each.from_m + _BIN_M / 2 for each in bins], deliveries, label=label.replace("$", r"\$"), **style
        )
        lossy = [each for each in bins if each.delivery_ratio < 0.99]  # the rest have too few losses to tell
        for axes, name in zip(by_delivery, _BURSTS, strict=True):
            axes.plot([each.delivery_ratio for each in lossy], [getattr(each, name) for each in lossy], **style)
            axes.set(xlabel="Delivery ratio", ylabel=_BURSTS[name], xlim=(1.02, -0.02))
    by_distance.set(xlabel="Distance (m)", ylabel="Delivery ratio")
    for axes in figure.axes:
        axes.set_ylim(-0.02, 1.02)
        axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=5, frameon=False)
    save(figure, path)
