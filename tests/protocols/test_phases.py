"""The clocks that all vehicles share take their phase from the seed, and not from a round time."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim import scheme
from cosim.protocols.ring_certified import protocol
from cosim.scheme import certified
from cosim.study.tracing import trace_frame
from tests.protocols.ring_certified.runs import EPOCH_S, OVERLAP_S, Outsider, run
from tests.runs import rows, simulate, street


def test_the_phase_of_an_epoch_is_uniform_over_seeds():
    phases = np.sort([protocol.epoch_origin_ns(seed, 60 * 10**9) / 60e9 % 1 for seed in range(400)])
    # Kolmogorov and Smirnov, at 1%.
    assert np.abs(phases - np.arange(400) / 400).max() < 1.63 / 20


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_keys_change_where_the_summary_says_and_an_outsider_can_verify_them(tmp_path, seed):
    changes = {"security__execution": "real", "output__frames": True, "output__receptions": True, "run__seed": seed}
    result = run(street(tmp_path, 4), tmp_path, run__duration_s=EPOCH_S + 1, ring__certificate_s=0, **changes)
    epoch_s = result.summary["permits"]["next_epoch_s"]
    assert 0 < epoch_s < EPOCH_S
    outsider = Outsider(result)
    assert {row["outcome"] for row in outsider.agrees_with(result, "v0")} == {"accepted"}
    for name in ("v0", "v1", "v2", "v3"):
        beacons = [outsider.beacons[row["frame"]] for row in rows(result, "beacons", vehicle=name)]
        changes_s = [new.time_ns / 1e9 for old, new in pairwise(beacons) if old.short_id != new.short_id]
        assert changes_s and all((time_s - epoch_s) % EPOCH_S < OVERLAP_S + 0.11 for time_s in changes_s)
    last = rows(result, "beacons")[-1]
    assert trace_frame(result.folder, last["frame"]) == last["vehicle"]


def test_a_run_whose_epochs_counted_from_zero_can_still_be_traced(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(protocol, "epoch_origin_ns", lambda seed, epoch_ns: 0)
        result = run(street(tmp_path, 2), tmp_path, security__execution="real", output__frames=True)
    last = rows(result, "beacons")[-1]
    assert trace_frame(result.folder, last["frame"]) == last["vehicle"]


@given(origin_ns=st.integers(-(10**14), 10**14), time_ns=st.integers(0, 10**15))
def test_a_schedule_keeps_its_origin_in_its_bytes_and_holds_each_time_in_its_epoch(origin_ns, time_ns):
    exchange = scheme.setup(scheme.Suite())[0]
    shifted, plain = (certified.setup(exchange, certified.Schedule(origin_ns=each))[0] for each in (origin_ns, 0))
    assert certified.Params.from_bytes(shifted.to_bytes()).schedule == shifted.schedule
    assert len(shifted.to_bytes()) - len(plain.to_bytes()) == 8 * (origin_ns != 0)
    assert 0 <= time_ns - shifted.schedule.start_ns(shifted.schedule.epoch_at(time_ns)) < 60 * 10**9


@pytest.mark.parametrize(("duration_s", "is_short"), [(EPOCH_S - 0.1, True), (EPOCH_S, False)])
def test_a_run_that_is_shorter_than_an_epoch_says_so(tmp_path, duration_s, is_short):
    notes = run(street(tmp_path, 2), tmp_path, run__duration_s=duration_s).manifest["notes"]
    assert any("too short to cover an epoch" in note for note in notes) == is_short


@pytest.mark.parametrize("scheme", ["ring", "ecdsa"])
def test_a_revocation_waits_half_a_period_for_its_update_on_average(tmp_path, scheme):
    source = street(tmp_path, 2)
    changes = {"security__scheme": scheme, "security__execution": "modelled", "revocation__period_s": 1}
    changes |= {"revocation__vehicles": [{"vehicle": "v1", "time_s": 0.05}], "revocation__backhaul_ms": 0}
    waits_s = []
    for seed in range(16):
        result = simulate(source, tmp_path, run__seed=seed, run__warmup_s=0, run__duration_s=2.2, **changes)
        (case,) = rows(result, "revocations")
        waits_s.append(case["key_update_s"] - case["revoked_s"])
        assert np.diff([row["time_s"] for row in rows(result, "key_updates")])[-1] == pytest.approx(1)
    # Uniform from 0 to 1, so the mean of 16 has a standard deviation of 0.072.
    assert min(waits_s) >= 0 and max(waits_s) < 1
    assert np.mean(waits_s) == pytest.approx(0.5, abs=0.2)
