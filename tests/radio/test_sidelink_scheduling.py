"""Semi-persistent scheduling, against closed forms and the rules of 3GPP TS 36.213 and 36.321."""

import itertools
from collections import Counter
from functools import partial

import numpy as np
import pytest

from cosim.base.units import MS, S
from cosim.records.frames import Status
from tests.radio.rig import START_NS


@pytest.fixture
def opened(open_rig):
    return partial(open_rig, "lte-v2x", nakagami_m=0, shadowing_db=0)


def huddle(opened, count, seconds, **keys):
    """Stations on one spot, where packets on one resource meet at 0 dB. Return each loss's share of links."""
    rig = opened(preset="gonzalez-2019", **keys)
    rig.place([0] * count)
    warmup = 2 * S // rig.period_ns
    periods = seconds * S // rig.period_ns
    rig.beacons(range(count), warmup + periods, 190, warmup)
    for second in range(seconds + 4):
        rig.radio.advance(START_NS + second * S)
    return {cause: lost / (periods * count * (count - 1)) for cause, lost in rig.radio.losses().items()}


@pytest.mark.parametrize(("period_ms", "subchannels"), [(100, 4), (50, 4), (100, 2)])
def test_half_duplex_and_collisions_without_sensing(opened, period_ms, subchannels):
    lost = huddle(opened, 60, 100, sensing=False, period_ns=period_ms * MS, subchannels=subchannels)
    assert lost["half_duplex"] == pytest.approx(1 / period_ms, rel=0.08)
    each = 1 / (period_ms * subchannels)
    shared = 1 - (1 - each) ** 58
    if subchannels == 2:  # a tenth of its packets survive one equally strong other
        shared -= 0.1 * 58 * each * (1 - each) ** 57
    assert lost["collision"] == pytest.approx((1 - 1 / period_ms) * shared, rel=0.05)


def test_sensing_beats_random_selection(opened):
    sensing, blind = (huddle(opened, 100, 20, sensing=sensing)["collision"] for sensing in (True, False))
    assert sensing < 0.6 * blind


def test_reservations_that_were_read_are_avoided_when_the_rssi_cannot_tell(opened):
    # With 150 stations on 200 resources, a resource that was taken last period can have the lowest mean RSSI.
    read, ignored = (huddle(opened, 150, 10, subchannels=2, rsrp_dbm=dbm)["collision"] for dbm in (-110, -2))
    assert read < 0.8 * ignored


def test_the_rssi_steers_clear_of_reservations_under_the_threshold(opened):
    ranked, blind = (huddle(opened, 100, 10, rsrp_dbm=-2, sensing=sensing)["collision"] for sensing in (True, False))
    assert ranked < 0.7 * blind


def test_the_threshold_rises_until_there_is_a_choice(opened):
    # The near crowd takes 12 of the 40 resources, and the far one claims the rest, far more weakly.
    rig = opened(preset="gonzalez-2019", subchannels=2, period_ns=20 * MS)
    rig.place([0] * 12 + [250] * 60)
    near = list(itertools.chain(*(frames[100:] for frames in rig.beacons(range(72), 500, 190)[:12])))
    out = rig.run()
    heard = np.mean([sum(station < 12 for station in out[frame].receivers) for frame in near]) / 11
    assert heard > 0.95 * (1 - 1 / 40) ** 10 + 0.1  # what random choice would give, and more


def runs_on_one_subframe(rig, frames):
    phases = [rig.outcomes[frame].start_ns % rig.period_ns for frame in frames]
    return [len(list(run)) for _, run in itertools.groupby(phases)][:-1]


@pytest.mark.parametrize(("period_ms", "low", "high"), [(100, 5, 15), (50, 10, 30), (20, 25, 75), (500, 5, 15)])
def test_the_counter_is_uniform(opened, period_ms, low, high):
    rig = opened(keep_probability=0, period_ns=period_ms * MS)
    rig.place([0])
    (frames,) = rig.beacons([0], 400 * (low + high))
    rig.run(10_000 * S)
    counts = Counter(runs_on_one_subframe(rig, frames))
    assert sorted(counts) == list(range(low, high + 1))
    expected = counts.total() / len(counts)
    chi_square = sum((count - expected) ** 2 / expected for count in counts.values())
    assert chi_square < len(counts) + 4 * (2 * len(counts)) ** 0.5
    assert rig.radio.counters()["reselections_by_counter"] in (counts.total(), counts.total() + 1)


def test_a_reservation_is_kept_for_a_geometric_number_of_counters(opened):
    rig = opened(keep_probability=0.8)
    rig.place([0])
    (frames,) = rig.beacons([0], 30_000)
    rig.run(10_000 * S)
    assert np.mean(runs_on_one_subframe(rig, frames)) == pytest.approx(10 / (1 - 0.8), rel=0.12)


def test_a_newcomer_does_not_keep_what_it_chose_before_listening(opened):
    rig = opened(keep_probability=0.8)
    rig.run(1)
    rig.place([n * 5000 for n in range(20)])
    beacons = rig.beacons(range(20), 17)
    rig.run()
    assert all(runs_on_one_subframe(rig, frames) for frames in beacons)


def test_a_run_starts_near_its_steady_state(opened):
    def collisions(warmup, seed):
        rig = opened(preset="gonzalez-2019", keep_probability=0.8, seed=seed)
        rig.place([0] * 200)
        rig.beacons(range(200), warmup + 10, 190, warmup)
        rig.radio.advance(START_NS + 100 * S)
        return rig.radio.losses()["collision"] / (10 * 200 * 199)

    first, settled = (np.mean([collisions(warmup, seed) for seed in range(4)]) for warmup in (0, 150))
    assert first == pytest.approx(settled, abs=0.04)  # 0.39 would collide if all chose at random


@pytest.mark.parametrize("window_ms", [20, 100])
def test_the_wait_is_uniform_in_the_selection_window(opened, window_ms):
    rig = opened(selection_window_ms=window_ms)
    rig.place([0])
    frames = [rig.send(0, n * 2 * S + MS // 2, urgent=True) for n in range(1500)]
    rig.run(4000 * S)
    waits_ms = [rig.outcomes[frame].start_ns % (2 * S) / MS for frame in frames]
    assert set(waits_ms) == set(range(1, window_ms + 1))
    assert np.mean(waits_ms) == pytest.approx((window_ms + 1) / 2, rel=0.05)


def counters(rig):
    rig.run()
    return {name: count for name, count in rig.radio.counters().items() if count}


def test_a_larger_beacon_takes_a_higher_mcs_and_then_a_new_reservation(opened):
    rig = opened()
    rig.place([0, 10])
    for period, size in enumerate([180, 375, 376, 180]):  # two sub-channels hold 389 bytes, headers included
        rig.send(0, period * 100 * MS, size)
    assert counters(rig) == {
        "reserved_frames": 4,
        "reservations": 2,
        "reselections_by_size": 1,
        "unused_reservations": 1,
    }
    assert rig.radio.busy_ns()[0] == (2 + 2 + 3 + 3) * MS // 5  # the small beacon fills the larger reservation


def test_a_control_frame_leaves_the_reservation_alone(opened):
    rig = opened()
    rig.place([0])
    beacons = [rig.send(0, period * 100 * MS) for period in range(4)]
    rig.send(0, 150 * MS, size=900, urgent=True)
    assert counters(rig) == {"reserved_frames": 4, "reservations": 1, "one_off_frames": 1}
    assert len({rig.outcomes[frame].start_ns % (100 * MS) for frame in beacons}) == 1


def test_missing_beacons_leave_reservations_unused_and_a_second_ends_it(opened):
    rig = opened()
    rig.place([0])
    for time_ms in (0, 400, 2000):
        rig.send(0, time_ms * MS)
    assert counters(rig) == {
        "reserved_frames": 3,
        "reservations": 2,
        "reselections_by_idling": 1,
        "unused_reservations": 3 + 10,
    }


def test_a_beacon_that_would_wait_too_long_reselects(opened):
    rig = opened(selection_window_ms=20)
    rig.place([0])
    rig.send(0, 0)
    late = rig.send(0, 130 * MS)
    assert counters(rig)["reselections_by_latency"] == 1
    assert rig.outcomes[late].start_ns <= 150 * MS


def test_a_claim_to_a_later_use_of_a_resource_is_avoided(opened):
    # Station 0 announces its next use 600 ms ahead. Station 1 chooses 400 ms before that, from the one sub-channel.
    rig = opened(subchannels=1, selection_window_ms=20, seed=2)
    rig.radio.model.allow_intervals(600 * MS)
    pairs = range(0, 200, 2)
    rig.place([station // 2 * 10_000 for station in range(200)])
    rig.radio.model.expect_intervals(np.array(pairs), np.full(100, 600 * MS))
    slow = [rig.send(station, 0) for station in pairs]
    rig.run(200 * MS)
    _, heard_in = rig.radio.model._heard
    heard_in[:] = -1  # so that the RSSI does not give it away
    fast = [rig.send(station + 1, 200 * MS) for station in pairs]
    out = rig.run()
    assert all((out[a].start_ns - out[b].start_ns) % (100 * MS) for a, b in zip(slow, fast, strict=True))


def test_one_beacon_in_four_is_a_one_shot(opened):
    rig = opened(preset="sae-j3161")
    rig.place([0])
    rig.beacons([0], 900)
    assert counters(rig)["one_off_frames"] / 900 == pytest.approx(1 / 4, rel=0.12)  # every 2 to 6


@pytest.mark.parametrize(("rate_hz", "reserved"), [(0.1, 0), (1, 1), (3, 1), (15, 1), (100, 0.5)])
def test_every_beacon_rate_is_served_within_the_window(opened, rate_hz, reserved):
    rig = opened(period_ns=round(S / rate_hz))
    rig.place([0, 10])
    (frames,) = rig.beacons([0], 300)
    out = rig.run(4000 * S)
    waits_ns = np.array([out[frame].start_ns for frame in frames]) - np.arange(300) * rig.period_ns
    assert np.ptp(waits_ns) < 100 * MS
    assert rig.delivery(frames, 1) == 1
    assert rig.radio.counters()["reserved_frames"] / 300 == pytest.approx(reserved, abs=0.05)


def test_a_station_sends_once_in_a_subframe_and_drops_what_its_window_cannot_hold(opened):
    rig = opened(selection_window_ms=20)
    rig.place([0])
    for time_ms in (0, 100):  # by the second burst it has heard none of the window's subframes
        for _ in range(23):
            rig.send(0, time_ms * MS, urgent=True)
    out = rig.run().values()
    assert Counter(outcome.fate for outcome in out) == {Status.SENT: 40, Status.MAC_QUEUE_FULL: 6}
    assert len({outcome.start_ns for outcome in out if outcome.fate == Status.SENT}) == 40
