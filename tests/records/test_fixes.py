import numpy as np
import pytest

from cosim.base import streams
from cosim.base.units import S
from cosim.records.fixes import Fixes
from cosim.records.frames import FRAME


@pytest.mark.parametrize("steps", [1, 100])
def test_the_error_has_its_deviation_and_a_gauss_markov_correlation_at_any_rate(steps):
    count = 4000
    fixes, errors = Fixes(3, rsus=0), []
    for station in range(count):
        fixes.join(np.array([station]), np.array([streams.key(1, station)]))
    for time_ns in np.linspace(0, 10 * S, steps + 1):
        beacons = np.zeros(count, FRAME)
        beacons["station"], beacons["generated_ns"] = np.arange(count), time_ns
        fixes.blur(beacons)
        errors.append(np.concatenate([beacons["claimed_x"], beacons["claimed_y"]]))
    assert (errors[0].std(), errors[-1].std()) == pytest.approx((3, 3), rel=0.03)
    assert np.corrcoef(errors[0], errors[-1])[0, 1] == pytest.approx(np.exp(-10 / 30), abs=0.02)
