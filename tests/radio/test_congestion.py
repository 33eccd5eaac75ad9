import numpy as np
import pytest

from cosim.base.units import MS, US
from cosim.radio.congestion import Congestion

ONE = np.array([0])


def rate_hz(mode, busy_at, airtimes_ns=(MS,), seconds=100, period_ns=100 * MS):
    """Beacons a second that pass the gate in the second half of the time. Their airtimes take turns."""
    gate, passed = Congestion(mode, airtimes_ns[0], period_ns), []
    gate.join(np.array([0]), 0, np.array([0.5]))
    for tick_ns in range(0, seconds * 1000 * MS, period_ns):
        passed.append(gate.admit(ONE, np.array([tick_ns]), np.array([period_ns]))[0])
        if passed[-1]:
            gate.charge(ONE, np.array([airtimes_ns[sum(passed) % len(airtimes_ns)]]))
        if tick_ns % (100 * MS) == 0:
            gate.measure(ONE, np.array([busy_at]), tick_ns)
    return np.sum(passed[len(passed) // 2 :]) / (seconds / 2)


@pytest.mark.parametrize(("busy", "interval_ms"), [(0.29, 100), (0.3, 200), (0.45, 400), (0.55, 500), (0.6, 1000)])
def test_reactive_intervals_are_those_of_table_a1(busy, interval_ms):
    assert rate_hz("reactive", busy) == pytest.approx(1000 / interval_ms, rel=0.02)


@pytest.mark.parametrize(("busy", "interval_ms"), [(0.29, 50), (0.3, 100), (0.45, 200), (0.64, 250), (0.65, 1000)])
def test_frames_of_up_to_half_a_millisecond_follow_table_a2(busy, interval_ms):
    rate = rate_hz("reactive", busy, [500 * US], period_ns=50 * MS)
    assert rate == pytest.approx(1000 / interval_ms, rel=0.02)


@pytest.mark.parametrize("airtimes_ms", [[4], [4, 12], [6, 4, 4]])
@pytest.mark.parametrize(("busy", "duty"), [(0.5, 0.0012 / 0.016 * 0.18), (0.1, 0.03)])
def test_the_adaptive_duty_cycle_rests_at_limerics_fixed_point_whatever_the_frames(busy, duty, airtimes_ms):
    rate = rate_hz("adaptive", busy, [ms * MS for ms in airtimes_ms])
    assert rate * np.mean(airtimes_ms) / 1000 == pytest.approx(duty, rel=0.03)
