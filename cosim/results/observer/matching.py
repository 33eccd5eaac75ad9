"""Which lost track each new one continues: the evidence for every pair in reach, and the best choice of pairs.

A pair's gain is the logarithm of the odds that it is one vehicle, against one that is gone and another that is new.
"""

import math
from typing import NamedTuple

import numpy as np

from cosim.base import grid
from cosim.base.arrays import Floats, Ints, Record, Records, inner, kernel
from cosim.base.sorting import first_at_least
from cosim.base.units import S
from cosim.results.observer import motion
from cosim.results.observer.air import DECOY
from cosim.results.observer.assignment import best_assignment
from cosim.results.observer.tracks import WIDEST_GATE_M, Rules, Tracks

# It looks this far ahead, in stretches that each have a grid as coarse as a vehicle can get in that time.
_STRETCHES_S = (2, 6, 15, 30, 60, 120)
_KEPT = 32  # the likeliest candidates of each lost track
# New vehicles for each second, metre of lane and m/s. This is what speaks for leaving a track alone. It is lower
# than in real traffic, so that the observer guesses rather than gives up, which would flatter privacy.
_NEWCOMERS = 1e-7
# It learns how long gaps are, in these bins, by assigning several times.
_GAPS_S = np.array([0, 0.25, 0.5, 1.1, 1.7, 2.5, 3.5, 4.5, 6, 8, 11, 14, 18, 23, 30, 40, 52, 68, 90, 120])
_ROUNDS = 3
_NAMES_AROUND = 300  # two strangers' rings are taken to be drawn from so many


class _Evidence(NamedTuple):
    position: bool
    names: bool
    kept_phase: float  # the chance that a timer keeps its phase from one track to the next
    gap_odds: Floats  # by bin, for each second in it: that a lost vehicle is heard again then, against never


class Ends(NamedTuple):
    """Tracks at one end of their trails, and for each the names that its sender may have, padded with `DECOY`."""

    rows: Records
    names: Ints


@inner
def _phase_odds(old: Record, new: Record, rules: Rules) -> float:
    """How much likelier the two tracks' times are from one timer than from two.

    A beacon is late by up to the jitter, so a track's earliest and latest beacons confine its timer's phase.
    """
    old_ns = rules.jitter_ns - (old["latest_ns"] - old["earliest_ns"])
    new_ns = rules.jitter_ns - (new["latest_ns"] - new["earliest_ns"])
    if old_ns <= 0 or new_ns <= 0:  # no steady timer
        return 1.0
    apart_ns = new["first_ns"] + new["earliest_ns"] - old["first_ns"] - old["earliest_ns"]
    apart_ns = (apart_ns + rules.period_ns // 2) % rules.period_ns - rules.period_ns // 2
    overlap_ns = min(0, apart_ns) - max(-old_ns, apart_ns - new_ns)
    return float(max(overlap_ns, 0) / old_ns * rules.period_ns / new_ns)


@kernel
def _phases_odds(olds: Records, news: Records, rules: Rules) -> Floats:
    odds = np.empty(len(olds))
    for i in range(len(olds)):
        odds[i] = _phase_odds(olds[i], news[i], rules)
    return odds


@inner
def _name_odds(lost: Ints, old: int, found: Ints, new: int) -> float:
    olds = news = shared = 0
    for i in range(lost.shape[1]):
        news += found[new, i] != DECOY
        if lost[old, i] != DECOY:
            olds += 1
            for j in range(found.shape[1]):
                shared += lost[old, i] == found[new, j]
    return max(_NAMES_AROUND, olds + news) * shared / (olds * news) if olds and news else 1.0


@kernel
def _weigh(
    lost: Ends,
    found: Ends,
    keys: Ints,
    order: Ints,
    stretch_ns: tuple[int, int],
    cell_m: float,
    top_speed_m_s: float,
    rules: Rules,
    evidence: _Evidence,
    columns: Ints,
    gains: Floats,
) -> None:
    """Keep the best pairs whose gap is within the stretch. `order` sorts `found` by its cells' `keys`, then by time."""
    times_ns = np.empty(len(order), np.int64)
    for place in range(len(order)):
        times_ns[place] = found.rows[order[place]]["first_ns"]
    # Cuts are many, and what continues one is near.
    is_far = stretch_ns[0] >= rules.patience_ns
    for i in range(len(lost.rows)):
        old = lost.rows[i]
        if is_far and old["ends_at_cut"]:
            continue
        worst = gains[i].argmin()
        for neighbour in range(9):
            key = grid.cell_key(old["x"], old["y"], cell_m) + (neighbour // 3 - 1) * grid.ROW + neighbour % 3 - 1
            low = first_at_least(keys, key)
            high = first_at_least(keys, key + 1)
            for place in range(low + first_at_least(times_ns[low:high], old["last_ns"] + stretch_ns[0]), high):
                gap_ns = times_ns[place] - old["last_ns"]
                if gap_ns >= stretch_ns[1]:
                    break
                new = found.rows[order[place]]
                if is_far and new["begins_at_cut"]:
                    continue
                dt = gap_ns / 1e9
                apart_m = math.hypot(new["first_x"] - old["x"], new["first_y"] - old["y"])
                if apart_m > top_speed_m_s * dt + WIDEST_GATE_M + 6 * rules.error_m:
                    continue
                odds = 1.0
                if old["era"] == new["era"]:
                    by_names = _name_odds(lost.names, i, found.names, order[place])
                    odds = by_names if evidence.names else min(by_names, 1.0)
                by_phase = evidence.kept_phase * _phase_odds(old, new, rules) if evidence.kept_phase else 0.0
                by_time = 1 - evidence.kept_phase + by_phase
                if evidence.position and odds:
                    by_gap = evidence.gap_odds[np.searchsorted(_GAPS_S, dt, "right") - 1]
                    by_place = by_gap * motion.likelihood(old, new, rules.error_m) / _NEWCOMERS
                    # Phases that agree speak for a pair however unlikely the way between is.
                    odds *= by_time * by_place + by_phase / (dt + 1)
                else:
                    odds *= by_time / (dt + 1)
                if odds > 1 and math.log(odds) > gains[i, worst]:
                    columns[i, worst] = order[place]
                    gains[i, worst] = math.log(odds)
                    worst = gains[i].argmin()


def _assigned(tracks: Tracks, lost: Ends, found: Ends, evidence: _Evidence) -> tuple[Ints, Ints]:
    columns = np.zeros((len(lost.rows), _KEPT), np.int64)
    gains = np.zeros(columns.shape)
    since_ns = 1
    for until_s in _STRETCHES_S:
        cell_m = tracks.top_speed_m_s * until_s + WIDEST_GATE_M + 6 * tracks.rules.error_m
        keys = grid.cell_keys(found.rows["first_x"], found.rows["first_y"], cell_m)
        order = np.lexsort((found.rows["first_ns"], keys))
        _weigh(
            *(lost, found, keys[order], order, (since_ns, until_s * S), cell_m),
            *(tracks.top_speed_m_s, tracks.rules, evidence, columns, gains),
        )
        since_ns = until_s * S
    chosen = best_assignment(columns, gains, len(found.rows))
    return np.flatnonzero(chosen >= 0), chosen[chosen >= 0]


def match(tracks: Tracks, lost: Ends, found: Ends, links: tuple[str, ...]) -> tuple[Ints, Ints]:
    """The places in `lost` and in `found` of the pairs that are taken for one vehicle."""
    by_timing = "timing" in links
    guess = 1 / (_GAPS_S[1:] + 1)
    if "position" not in links:
        return _assigned(tracks, lost, found, _Evidence(False, "names" in links, float(by_timing), guess))
    # It is told neither how long silences are nor whether timers keep their phase. The pairs that it finds show both.
    evidence = _Evidence(True, "names" in links, 0.0, guess)
    for left in range(_ROUNDS - 1, 0, -1):
        olds, news = _assigned(tracks, lost, found, evidence)
        gaps_s = (found.rows["first_ns"][news] - lost.rows["last_ns"][olds]) / S
        rates = np.histogram(gaps_s, _GAPS_S)[0] / np.diff(_GAPS_S)
        evidence = evidence._replace(gap_odds=(rates + guess) / (len(lost.rows) - len(olds) + 1))
        if by_timing:
            odds = _phases_odds(lost.rows[olds], found.rows[news], tracks.rules)
            # Position may have found only wrong pairs, so timing gets a chance before the last round.
            shares = np.linspace(0.05 if left > 1 else 0, 0.99, 100)
            fits = [np.log1p(share * (odds - 1)).sum() for share in shares]
            evidence = evidence._replace(kept_phase=float(shares[np.argmax(fits)]))
    return _assigned(tracks, lost, found, evidence)
