"""How vehicles move, as the observer sees it: a Kalman filter along a track, and its prediction across a gap.

The filter has constant velocity, with white noise for acceleration. Both axes share one covariance.
"""

import math

from cosim.base.arrays import Record, inner
from cosim.records.fixes import CORRELATION_S

# The filter's state. `var_x` and `var_v` are the variances of position and velocity, and `cov_xv` their covariance.
ESTIMATE = [(name, "f8") for name in ("est_x", "est_y", "est_vx", "est_vy", "var_x", "cov_xv", "var_v")]

_ACCELERATION_M2_S3 = 0.5  # the noise's spectral density
_SWERVING_M2_S = 1.0  # and that of movement which the velocity does not show, such as a change of lane
# From one claim to the next. A fix's error drifts so slowly that the filter follows it, and only a gap adds it.
_CLAIM_M2 = 0.1
_CLAIM_M2_S2 = 0.01

# The figures below and in `_driving` and `likelihood` were fitted to the traffic of `city`, `highway` and Bologna.
_LANE_M = 3.2
_BLOCK_M = 100.0  # between two junctions
_TURN_EVERY_M = 300.0
_STEADY_S = 3.0  # after a gap this long, a steady drive is as likely as stop-and-go
# Degrees of freedom of Student's law. Across the road, tails are heavy. Along it they are light, which makes an
# assignment keep the order of a queue.
_ACROSS = 3.0
_ALONG = 30.0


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
def _fit(squared_miss: float, freedom: float) -> float:
    """The shape of Student's law in two dimensions: 1 for no miss, which is counted in its scales."""
    return math.pow(1 + squared_miss / freedom, -freedom / 2 - 1)


@inner
def _density(a: float, b: float, aa: float, ab: float, bb: float) -> float:
    """Of misses in distance and in speed, given their covariance."""
    determinant = aa * bb - ab * ab
    squared_miss = (a * a * bb - 2 * a * b * ab + b * b * aa) / determinant
    return _fit(squared_miss, _ALONG) / (2 * math.pi * math.sqrt(determinant))


@inner
def _driving(old: Record, dt: float, length_m: float, new_speed: float, drift_m2: float) -> float:
    """The density of the distance driven in `dt` seconds, and of the speed then."""
    speed = math.hypot(old["est_vx"], old["est_vy"])
    xx, xv, vv = _predicted(old, dt)
    steady = _density(length_m - speed * dt, new_speed - speed, xx + _CLAIM_M2 + drift_m2, xv, vv + _CLAIM_M2_S2)
    # In stop-and-go traffic the two speeds say less of the distance, and a long gap is likely to hold a stop.
    usual_m = (speed + new_speed) / 2 * dt / (1 + dt / 100)
    spread_m = 1 + min(0.35 * dt, 3.5) * dt
    spread_m_s = min(0.2 + 2 * dt, 8.0)
    halting = _density(length_m - usual_m, new_speed - speed, spread_m**2 + drift_m2, 0.0, spread_m_s**2)
    share = _STEADY_S / (_STEADY_S + dt)
    return share * steady + (1 - share) * halting


@inner
def likelihood(old: Record, new: Record, error_m: float) -> float:
    """The density of `new`'s first place and speed, by metre of lane and m/s, if it is `old`'s vehicle.

    The observer has no map, so it weighs three shapes of the road between: straight or gently bent, with one corner,
    and any other. Each gives a distance driven, which the filter's prediction is held against.
    """
    dt = (new["first_ns"] - old["last_ns"]) / 1e9
    # A change of pseudonym draws the fix's error anew.
    remembered = math.exp(-dt / CORRELATION_S) if old["certificate"] == new["certificate"] else 0.0
    drift_m2 = 2 * error_m * error_m * (1 - remembered)
    speed = abs(new["first_speed"])
    dx = new["first_x"] - old["est_x"]
    dy = new["first_y"] - old["est_y"]
    apart_m = math.hypot(dx, dy)
    ahead_m = dx * math.sin(old["heading"]) + dy * math.cos(old["heading"])
    right_m = dx * math.cos(old["heading"]) - dy * math.sin(old["heading"])
    turn = (new["first_heading"] - old["heading"] + math.pi) % (2 * math.pi) - math.pi
    straight = math.exp(-(apart_m + _LANE_M) / _TURN_EVERY_M)

    # On an arc, the chord has the mean of the two headings.
    along_m = ahead_m * math.cos(turn / 2) + right_m * math.sin(turn / 2)
    aside_m = right_m * math.cos(turn / 2) - ahead_m * math.sin(turn / 2)
    in_lane = _fit(aside_m**2 / (_CLAIM_M2 + drift_m2 + (0.005 * apart_m) ** 2) + (turn / 0.02) ** 2, _ACROSS)
    bending = _fit(aside_m**2 / (_LANE_M**2 + drift_m2 + (0.08 * apart_m) ** 2) + (turn / 0.25) ** 2, _ACROSS)
    density = straight * _driving(old, dt, along_m, speed, drift_m2) * (0.6 * in_lane + 0.4 * bending)

    if abs(math.sin(turn)) > 0.2:
        # The corner is where the two headings' lines meet. It could have been to either side, at any junction.
        after_m = right_m / math.sin(turn)
        before_m = ahead_m - after_m * math.cos(turn)
        if min(before_m, after_m) > -_LANE_M - math.sqrt(drift_m2):
            ways = 2 * max(1.0, (before_m + after_m) / _BLOCK_M)
            density += (1 - straight) * 0.9 * _driving(old, dt, before_m + after_m, speed, drift_m2) / ways

    # Any other way is longer than the straight line, and there are more such ways the further it goes.
    ways = 4 + 8 * apart_m / _BLOCK_M
    return density + (1 - straight) * 0.1 * _driving(old, dt, 1.3 * apart_m + 3 * _LANE_M, speed, drift_m2) / ways
