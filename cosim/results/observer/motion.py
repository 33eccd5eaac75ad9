"""How vehicles move, as the observer sees it: a Kalman filter along a track, and its prediction across a gap.

The filter has constant velocity, with white noise for acceleration. Both axes share one covariance.
"""

import math

from cosim.base.arrays import Record, inner
from cosim.records.fixes import CORRELATION_S

# The filter's state. `var_x` and `var_v` are the variances of position and velocity, and `cov_xv` their covariance.
ESTIMATE = [(name, "f8") for name in ("est_x", "est_y", "est_vx", "est_vy", "var_x", "cov_xv", "var_v")]

_ACCELERATION_M2_S3 = 1.0  # the noise's spectral density
_SWERVING_M2_S = 1.0  # and that of movement which the velocity does not show, such as a change of lane
# From one claim to the next. A fix's error drifts so slowly that the filter follows it, and only a gap adds it.
_CLAIM_M2 = 0.1
_CLAIM_M2_S2 = 0.01

_LANE_M = 3.2
_TURN_EVERY_M = 200.0
_TAIL = 3.0  # Student's degrees of freedom: braking hard is far more common than a normal law has it


@inner
def start(track: Record, x: float, y: float, vx: float, vy: float) -> None:
    track["est_x"] = x
    track["est_y"] = y
    track["est_vx"] = vx
    track["est_vy"] = vy
    track["var_x"] = _CLAIM_M2
    track["cov_xv"] = 0.0
    track["var_v"] = _CLAIM_M2_S2


@inner
def _predicted(track: Record, dt: float) -> tuple[float, float, float]:
    """The covariance after `dt` seconds."""
    q = _ACCELERATION_M2_S3
    xx = track["var_x"] + dt * (2 * track["cov_xv"] + dt * track["var_v"]) + q * dt**3 / 3 + _SWERVING_M2_S * dt
    return xx, track["cov_xv"] + dt * track["var_v"] + q * dt * dt / 2, track["var_v"] + q * dt


@inner
def update(track: Record, dt: float, x: float, y: float, vx: float, vy: float) -> None:
    """Take a claim that comes `dt` seconds after the last."""
    xx, xv, vv = _predicted(track, dt)
    determinant = (xx + _CLAIM_M2) * (vv + _CLAIM_M2_S2) - xv * xv
    # The whole state is measured, so the new covariance is the gain times the claims' own.
    gain_xx = (xx * (vv + _CLAIM_M2_S2) - xv * xv) / determinant
    gain_xv = xv * _CLAIM_M2 / determinant
    gain_vx = xv * _CLAIM_M2_S2 / determinant
    gain_vv = (vv * (xx + _CLAIM_M2) - xv * xv) / determinant
    miss_x = x - track["est_x"] - track["est_vx"] * dt
    miss_y = y - track["est_y"] - track["est_vy"] * dt
    miss_vx = vx - track["est_vx"]
    miss_vy = vy - track["est_vy"]
    track["est_x"] = x - miss_x + gain_xx * miss_x + gain_xv * miss_vx
    track["est_y"] = y - miss_y + gain_xx * miss_y + gain_xv * miss_vy
    track["est_vx"] += gain_vx * miss_x + gain_vv * miss_vx
    track["est_vy"] += gain_vx * miss_y + gain_vv * miss_vy
    track["var_x"] = gain_xx * _CLAIM_M2
    track["cov_xv"] = gain_xv * _CLAIM_M2_S2
    track["var_v"] = gain_vv * _CLAIM_M2_S2


@inner
def _density(a: float, b: float, aa: float, ab: float, bb: float) -> float:
    """Of Student's law in two dimensions, with that matrix of scales."""
    determinant = aa * bb - ab * ab
    spread = 1 + (a * a * bb - 2 * a * b * ab + b * b * aa) / determinant / _TAIL
    return 1 / (2 * math.pi * math.sqrt(determinant * spread) * spread * spread)


@inner
def likelihood(old: Record, new: Record, error_m: float) -> float:
    """The density of `new`'s first place, speed and heading, if it is `old`'s vehicle.

    The filter predicts the distance driven and the speed. The observer has no map, so it weighs three shapes of the
    road between: straight or gently bent, with one corner, and any other.
    """
    dt = (new["first_ns"] - old["last_ns"]) / 1e9
    drift_m2 = 2 * error_m * error_m * (1 - math.exp(-dt / CORRELATION_S))
    xx, xv, vv = _predicted(old, dt)
    xx += _CLAIM_M2 + drift_m2
    vv += _CLAIM_M2_S2
    speed = math.hypot(old["est_vx"], old["est_vy"])
    faster = abs(new["first_speed"]) - speed
    expected_m = speed * dt
    dx = new["first_x"] - old["est_x"]
    dy = new["first_y"] - old["est_y"]
    apart_m = math.hypot(dx, dy)
    ahead_m = dx * math.sin(old["heading"]) + dy * math.cos(old["heading"])
    right_m = dx * math.cos(old["heading"]) - dy * math.sin(old["heading"])
    turn = (new["first_heading"] - old["heading"] + math.pi) % (2 * math.pi) - math.pi
    driven_m = max(apart_m, expected_m + faster * dt / 2)
    straight = math.exp(-(driven_m + 1) / _TURN_EVERY_M)

    # On an arc, the chord has the mean of the two headings.
    along_m = ahead_m * math.cos(turn / 2) + right_m * math.sin(turn / 2)
    aside_m = right_m * math.cos(turn / 2) - ahead_m * math.sin(turn / 2)
    in_lane = _density(aside_m, turn, _CLAIM_M2 + drift_m2 + (0.005 * apart_m) ** 2, 0.0, 0.02**2)
    bending = _density(aside_m, turn, _LANE_M**2 * min(dt, 1.0) + drift_m2 + (0.03 * apart_m) ** 2, 0.0, 0.25**2)
    density = straight * _density(along_m - expected_m, faster, xx, xv, vv) * (in_lane + bending) / 2

    if abs(math.sin(turn)) > 0.2:
        # The corner is where the two headings' lines meet.
        after_m = right_m / math.sin(turn)
        before_m = ahead_m - after_m * math.cos(turn)
        slack_m = _LANE_M + math.sqrt(drift_m2)
        if min(before_m, after_m) > -slack_m:
            length_m = before_m + after_m
            anywhere = 1 / ((length_m + 3 * slack_m) * abs(math.sin(turn)) * math.pi)
            density += (1 - straight) * 0.7 * _density(length_m - expected_m, faster, xx, xv, vv) * anywhere

    spread_m2 = xx / 4 + driven_m * driven_m / 4
    any_speed = math.exp(-math.sqrt(2 * faster * faster / vv)) / math.sqrt(2 * vv)
    wandering = _density(ahead_m - driven_m / 4, right_m, spread_m2, 0.0, spread_m2) * any_speed / (2 * math.pi)
    return density + (1 - straight) * 0.3 * wandering
