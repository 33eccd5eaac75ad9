"""The sidelink's limit on channel occupancy, against table 1 of ETSI TS 103 574."""

from collections import Counter

import numpy as np
import pytest

from cosim.base.units import MS, S
from cosim.records.frames import Status
from tests.engine.test_beacon_rules import crowd
from tests.radio.rig import START_NS
from tests.runs import rows, simulate

FULL = 1049  # bytes that take all five sub-channels, so that n packets a second occupy n / 1000
SECONDS = 8


@pytest.fixture
def busy(open_rig):
    def with_ratio(ratio, period_ms, **keys):
        """Station 0 hears the control frames of station 1, which no limit holds back."""
        keys = {"dcc": "occupancy", "nakagami_m": 0, "selection_window_ms": 20, "sensing": False} | keys
        rig = open_rig("lte-v2x", period_ns=period_ms * MS, **keys)
        rig.place([0, 10])
        copies = 1 + keys.get("blind_repeat", False)
        for time_ns in np.arange(0, (SECONDS + 1) * S, copies * MS / ratio).astype(int).tolist():
            rig.send(1, time_ns, FULL, urgent=True)
        return rig

    return with_ratio


def sent_ms(rig, frames, after_ms=1000):
    """When those of the frames went on the air that were not held back."""
    rig.run()
    outcomes = [rig.outcomes[frame] for frame in frames]
    assert {outcome.fate for outcome in outcomes} <= {Status.SENT, Status.DCC}
    times_ms = np.sort([outcome.start_ns // MS for outcome in outcomes if outcome.fate == Status.SENT])
    return times_ms[times_ms >= after_ms]


def most_in_a_second(times_ms):
    return (np.searchsorted(times_ms, times_ms + 1000) - np.arange(len(times_ms))).max()


@pytest.mark.parametrize(("ratio", "limit"), [(0.18, 0.05), (0.45, 0.03), (0.72, 0.006), (0.9, 0.003)])
def test_a_station_keeps_the_limit_in_every_second_and_spreads_what_it_sends(busy, ratio, limit):
    rig = busy(ratio, 20)
    times_ms = sent_ms(rig, rig.beacons([0], 50 * SECONDS, FULL)[0])
    assert most_in_a_second(times_ms) <= 1000 * limit + (ratio < 0.3)  # below 0.3 it sends all 50
    assert len(times_ms) / (SECONDS - 1) > 0.75 * 1000 * limit
    assert np.diff(times_ms).max() < 3 / limit + 20


def test_a_small_beacon_is_charged_the_whole_reservation_that_it_fills(busy):
    rig = busy(0.9, 100)
    frames = [rig.send(0, (n + 2) * 100 * MS, 100 if n else FULL) for n in range(5)]
    times_ms = sent_ms(rig, frames, after_ms=0)
    assert rig.radio.counters()["reservations"] == 1
    assert most_in_a_second(times_ms) == 3  # by their own sizes, all five would fit


def test_the_repeats_go_before_any_beacon(busy):
    rig = busy(0.72, 100, blind_repeat=True)
    (frames,) = rig.beacons([0], 10 * SECONDS, 300)  # 0.008 with its repeats, and 0.004 without
    assert len(sent_ms(rig, frames)) == pytest.approx(10 * (SECONDS - 1), abs=1)
    assert {rig.outcomes[frame].end_ns - rig.outcomes[frame].start_ns for frame in frames[10:]} == {MS}
    assert rig.radio.counters()["repeats_held_by_dcc"] >= len(frames) - 10


def test_fragments_are_counted_and_held_back_together(busy):
    rig = busy(0.72, 100)
    (frames,) = rig.beacons([0], 10 * SECONDS, 2000)
    assert most_in_a_second(sent_ms(rig, frames)) == 3
    fates = Counter(outcome.fate for outcome in rig.outcomes.values())
    counters = rig.radio.counters()
    whole = sum(rig.outcomes[frame].fate == Status.SENT for frame in frames)
    assert counters["reserved_frames"] + counters["one_off_frames"] == fates[Status.SENT] + whole


def test_control_frames_pass_and_use_up_the_allowance(busy):
    rig = busy(0.72, 100)
    control = [rig.send(0, n * 250 * MS, FULL, urgent=True) for n in range(4 * SECONDS)]
    beacons_ms = sent_ms(rig, rig.beacons([0], 10 * SECONDS, FULL)[0])
    assert {rig.outcomes[frame].fate for frame in control} == {Status.SENT}
    assert 1 < len(beacons_ms) / (SECONDS - 1) <= 6 - 4 + 0.3


def test_a_run_starts_as_it_goes_on_and_not_in_step(open_rig):
    rig = open_rig("lte-v2x", dcc="occupancy")
    rig.place([2 * n for n in range(150)])
    rig.beacons(range(150), 80, FULL)
    finished = rig.radio.advance(START_NS + 8 * S).finished
    by_tenth = np.bincount((finished["start_ns"][finished["fate"] == Status.SENT] - START_NS) // (100 * MS))
    assert by_tenth[60:80].mean() < 110  # of 150
    assert by_tenth[10:30] == pytest.approx(by_tenth[60:80].mean(), rel=0.15)


@pytest.mark.parametrize(("rule", "start"), [("periodic", "cold"), ("etsi-cam", "warm"), ("sae-j2945", "warm")])
def test_under_every_rule_what_it_holds_back_is_booked_to_dcc(tmp_path, rule, start):
    changes = {"security__scheme": "none", "beacon__payload_bytes": 2296, "run__start": start, "beacon__rule": rule}
    source = crowd(tmp_path, 45, count=100)
    result = simulate(source, tmp_path, radio__model="lte-v2x", radio__subchannels=2, radio__dcc="occupancy", **changes)
    summary = result.summary
    held = summary["beacons"]["unsent"]["dcc"]
    assert held == len(rows(result, "beacons", status="dcc")) > 0
    assert summary["on_time"]["lost"]["dcc"] == pytest.approx(held / summary["beacons"]["generated"], abs=0.03)
    assert 0.5 < summary["channel"]["busy_ratio"] < 0.8
