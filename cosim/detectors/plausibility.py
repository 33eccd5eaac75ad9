"""The usual plausibility checks: range, the road map, speed against displacement, and sudden appearance."""

import math
from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, grown, inner, long_kernel
from cosim.detectors.reach import FASTEST_M_PER_S, SIGMAS, Reach
from cosim.plugins import NO_NAME, Flags, Records, Settings, Surroundings
from cosim.records.fixes import drift_m

_OFF_ROAD_M = 10.0  # from the nearest lane's middle, before the position error
_APPEARS_WITHIN_M = 40.0  # so near, an earlier beacon should have been heard
_LANES_M = 8.0  # a track this near explains a new name
_TRUSTED_GAP_S = 0.25
_FORGET_AFTER_S = 3.0
# Speed is compared with displacement over about this long, and may be off by so much: braking, bends, coarse steps.
_MEMORY_S = 2.0
_SPEED_SLACK_M_PER_S = 3.5
# No one step counts for more, so neither a wrong link nor a stride across a junction looks like a false speed.
_STEP_M_PER_S = 12.0
_FOLLOWS_M_PER_S = 20.0  # how far a beacon without a name may be from a track's prediction

_TRACK = np.dtype(
    [(name, "f8") for name in ("sent_s", "x", "y", "vx", "vy", "surplus_m", "span_s")]
    + [(name, "i8") for name in ("name", "candidates")]
)
_RECEIVER = np.dtype([("since_s", "f8"), ("last_s", "f8"), ("tracks", "i8")])


class _Limits(NamedTuple):
    drift_m: float  # SIGMAS of the fix's drift in one second; it grows with the root of the time
    shortest_gap_s: float
    trusted_gap_s: float
    forget_after_s: float
    reorders: bool  # the verifier takes the newest first, so a beacon may be older than its sender's track


@inner
def _shares_member(candidates: Ints, count: int, ring: Ints) -> bool:
    for place in range(count):
        for member in ring:
            if member == candidates[place]:
                return True
    return len(ring) == 0


@inner
def _link(tracks: Records, candidates: Ints, used: int, heard: Record, limits: _Limits) -> tuple[int, bool]:
    """The track that the beacon continues or -1, and whether any track is near it."""
    for index in range(used if heard["name"] != NO_NAME else 0):
        if tracks[index]["name"] == heard["name"]:
            return index, True
    best = -1
    best_m = np.inf
    near = False
    for index in range(used):
        track = tracks[index]
        dt = heard["sent_s"] - track["sent_s"]
        dx = track["x"] + track["vx"] * dt - heard["x"]
        dy = track["y"] + track["vy"] * dt - heard["y"]
        if (abs(dt) if limits.reorders else dt) < limits.shortest_gap_s or abs(dx) + abs(dy) > 100:
            continue
        miss_m = math.sqrt(dx * dx + dy * dy)
        gate_m = _FOLLOWS_M_PER_S * min(abs(dt), 1.0) + limits.drift_m * math.sqrt(abs(dt))
        near |= miss_m < gate_m + _LANES_M
        follows = heard["name"] == NO_NAME and miss_m < min(gate_m, best_m)
        if follows and _shares_member(candidates[index], track["candidates"], heard["ring"]):
            best = index
            best_m = miss_m
    return best, near


@inner
def _moved_implausibly(track: Record, heard: Record, vx: float, vy: float, limits: _Limits) -> bool:
    """Add this step to what the claimed speeds promised beyond the way that was made, and judge the sum."""
    dt = heard["sent_s"] - track["sent_s"]
    if dt <= 0:
        return False
    dx = heard["x"] - track["x"]
    dy = heard["y"] - track["y"]
    heading = math.radians(heard["heading"])
    surplus_m = ((vx + track["vx"]) / 2 * dt - dx) * math.sin(heading)
    surplus_m += ((vy + track["vy"]) / 2 * dt - dy) * math.cos(heading)
    # Without a name, the longer the gap, the likelier that the link is wrong.
    trusted_s = dt if heard["name"] != NO_NAME else min(dt, limits.trusted_gap_s)
    most_m = _STEP_M_PER_S * trusted_s + limits.drift_m * math.sqrt(trusted_s) / SIGMAS
    kept = math.exp(-dt / _MEMORY_S)
    track["surplus_m"] = kept * track["surplus_m"] + min(max(surplus_m, -most_m), most_m)
    track["span_s"] = kept * track["span_s"] + dt
    # Under these weights, the drift adds up to that of half the memory.
    slack_m = _SPEED_SLACK_M_PER_S * max(track["span_s"], _MEMORY_S) + limits.drift_m * math.sqrt(_MEMORY_S / 2)
    leapt = math.sqrt(dx * dx + dy * dy) > FASTEST_M_PER_S * dt + limits.drift_m * math.sqrt(dt)
    return bool(leapt or abs(track["surplus_m"]) > slack_m)


@long_kernel
def _follow(receivers: Records, tracks: Records, candidates: Ints, receptions: Records, limits: _Limits) -> Flags:
    flags = np.zeros(len(receptions), np.bool_)
    for row in range(len(receptions)):
        heard = receptions[row]
        receiver = receivers[heard["receiver"]]
        own = tracks[heard["receiver"]]
        sets = candidates[heard["receiver"]]
        if heard["time_s"] - receiver["last_s"] > limits.forget_after_s or not receiver["tracks"]:
            receiver["since_s"] = heard["time_s"]
        if int(heard["time_s"] * 4) != int(receiver["last_s"] * 4):
            for index in range(receiver["tracks"] - 1, -1, -1):
                if own[index]["sent_s"] < heard["time_s"] - limits.forget_after_s:
                    receiver["tracks"] -= 1
                    own[index] = own[receiver["tracks"]]
                    for place in range(sets.shape[1]):
                        sets[index, place] = sets[receiver["tracks"], place]
        receiver["last_s"] = heard["time_s"]

        vx = heard["speed"] * math.sin(math.radians(heard["heading"]))
        vy = heard["speed"] * math.cos(math.radians(heard["heading"]))
        index, near = _link(own, sets, receiver["tracks"], heard, limits)
        if limits.reorders and index >= 0 and heard["sent_s"] < own[index]["sent_s"]:
            continue
        ring = heard["ring"]
        kept = 0
        if index >= 0:
            flags[row] = _moved_implausibly(own[index], heard, vx, vy, limits)
            for place in range(own[index]["candidates"]):
                if _shares_member(sets[index, place:], 1, ring):
                    sets[index, kept] = sets[index, place]
                    kept += 1
        else:
            distance_m = math.hypot(heard["x"] - heard["receiver_x"], heard["y"] - heard["receiver_y"])
            listened = heard["time_s"] - receiver["since_s"] > limits.forget_after_s
            flags[row] = listened and not near and distance_m < _APPEARS_WITHIN_M
            index = receiver["tracks"]
            receiver["tracks"] += 1
            own[index]["surplus_m"] = own[index]["span_s"] = 0
            for kept in range(len(ring)):
                sets[index, kept] = ring[kept]
            kept = len(ring)
        track = own[index]
        track["sent_s"] = heard["sent_s"]
        track["x"] = heard["x"]
        track["y"] = heard["y"]
        track["vx"] = vx
        track["vy"] = vy
        track["name"] = heard["name"]
        track["candidates"] = kept
    return flags


class Plausibility(Reach):
    """Each receiver follows the senders that it hears: by name, or else by position and ring."""

    reports_to_revoke = 3

    def __init__(self, settings: Settings, surroundings: Surroundings) -> None:
        super().__init__(settings, surroundings)
        period_s = 1 / settings.beacon.rate_hz
        drift = SIGMAS * drift_m(settings.beacon.position_error_m, 1.0)
        gaps_s = (0.4 * period_s, max(_TRUSTED_GAP_S, period_s), max(_FORGET_AFTER_S, 2.5 * period_s))
        self._limits = _Limits(drift, *gaps_s, reorders=settings.verify.order == "newest")
        self._receivers = np.zeros(1, _RECEIVER)
        self._tracks = np.zeros((1, 1), _TRACK)
        self._candidates: Ints | None = None

    def judge(self, receptions: Records) -> Flags:
        flags: Flags = self.misplaced(receptions, _OFF_ROAD_M) | ~(np.abs(receptions["speed"]) <= FASTEST_M_PER_S)
        heard = np.bincount(receptions["receiver"], minlength=len(self._receivers))
        self._receivers = grown(self._receivers, len(heard))
        most = int((self._receivers["tracks"][: len(heard)] + heard).max())
        if self._candidates is None:
            self._candidates = np.zeros((1, 1, receptions["ring"].shape[1]), np.int64)
        self._tracks = grown(grown(self._tracks, len(heard)), most, axis=1)
        self._candidates = grown(grown(self._candidates, len(heard)), most, axis=1)
        flags |= _follow(self._receivers, self._tracks, self._candidates, receptions, self._limits)
        return flags
