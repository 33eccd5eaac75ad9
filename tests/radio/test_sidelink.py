"""The sidelink's sizes, reception and comings and goings."""

import csv
import math
import random
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from cosim.base.units import MS, S
from cosim.radio import airtime_ns, channel_time_ns, fragments, propagation, sidelink_formats, subchannels
from cosim.radio.sidelink import decoding, events
from cosim.records.frames import Status
from cosim.settings.radio import RadioSettings
from tests.radio.test_physics import binomial, distance_m

LTE = partial(RadioSettings, model="lte-v2x")


@pytest.fixture
def opened(open_rig):
    return partial(open_rig, "lte-v2x", nakagami_m=0)


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_the_transport_blocks_are_the_standards(shared):
    for row in rows(shared / "reference/lte-v2x/transport-block-bytes.csv"):
        if int(row["mcs"]) <= 17:
            assert sidelink_formats.TRANSPORT_BLOCK_BYTES[int(row["mcs"])][int(row["subchannels"]) - 1] == int(
                row["bytes"]
            )
            assert sidelink_formats.DATA_BLOCKS[int(row["subchannels"]) - 1] == int(row["data_rbs"])


@pytest.mark.parametrize(("mcs", "needed"), [(5, [2, 4, 5, 10]), (7, [2, 3, 4, 8]), (11, [2, 2, 3, 5])])
def test_sub_channels_by_size(mcs, needed):
    settings = LTE(bandwidth_mhz=20, max_mcs=mcs, header_bytes=0)
    assert [subchannels(settings, size) for size in (190, 300, 450, 1000)] == needed


def test_a_frame_holds_1063_bytes_in_10_mhz_with_its_headers():
    assert [fragments(LTE(), size) for size in (1049, 1050, 2520)] == [1, 2, 3]
    assert [fragments(LTE(preset="sae-j3161"), size) for size in (2110, 2111)] == [1, 2]
    assert airtime_ns(LTE(blind_repeat=True), 2520) == 6 * MS
    assert channel_time_ns(LTE(), 300) == 400_000


@given(st.integers(1, 2110))
def test_the_chosen_mcs_holds_the_packet_and_no_narrower_run_does(size):
    settings = LTE(bandwidth_mhz=20)
    allocation = sidelink_formats.narrowest(settings, size)
    (mcs,) = decoding.most_robust(settings, allocation, range(size, size + 1))
    assert sidelink_formats.TRANSPORT_BLOCK_BYTES[mcs][allocation.width - 1] >= size + 14
    assert allocation.width == 1 or (
        sidelink_formats.TRANSPORT_BLOCK_BYTES[11][allocation.width - 2] < size + 14 and mcs >= 3
    )


def test_block_errors_follow_the_link_level_curves(shared):
    for row in rows(shared / "reference/lte-v2x/bler-highway-los.csv"):
        if (row["mcs"], row["payload_bytes"]) != ("11", "550"):
            width = 1 if row["payload_bytes"] == "190" else 3
            ours = decoding.block_error_rate(LTE(), int(row["mcs"]), width, np.array([float(row["sinr_db"])]))
            assert ours[0] == pytest.approx(float(row["bler"]), abs=0.04)
    for row in rows(shared / "reference/lte-v2x/bler-190-bytes.csv"):
        mcs = {"4": 9, "2": 7}[row["subchannels"]]
        ours = decoding.block_error_rate(LTE(preset="gonzalez-2019"), mcs, 1, np.array([float(row["sinr_db"])]))
        assert ours[0] == float(row["bler"])


def test_beyond_the_tables_a_higher_mcs_needs_more():
    for schemes, sinr_db in (((0, 1, 2, 3), -4.0), (range(11, 18), 8.0)):
        rates = [decoding.block_error_rate(LTE(), mcs, 3, np.array([sinr_db]))[0] for mcs in schemes]
        assert (np.diff(rates) > 0).all()


def test_the_papers_path_loss():
    losses_db = propagation.path_loss_db(LTE(preset="gonzalez-2019"), np.array([100.0, 300, 500]))
    assert losses_db == pytest.approx([87.85, 102.64, 111.51], abs=0.01)


def spaced(rig, count, size):
    return [rig.send(0, n * 100 * MS, size) for n in range(count)]


def data_dbm(snr_db, data_blocks):
    """The power at which the data has this SNR. Its two blocks of control count double (TS 36.213, 14.1.1.5)."""
    return -95 + 10 * math.log10((data_blocks + 2 * 10**0.3) / 50) + snr_db


# The SNR at which each curve loses half its packets.
@pytest.mark.parametrize("repeat", [False, True])
@pytest.mark.parametrize(
    ("keys", "size", "data_blocks", "snr_db"),
    [
        ({}, 170, 18, -0.35),  # MCS 5, for 190 bytes
        ({"max_mcs": 7}, 100, 8, 5.33),  # MCS 7, for 190 bytes
        ({"max_mcs": 7}, 400, 27, 2.0),  # and for 350
        ({"floor_dbm": -60}, 40, 8, -2.5),  # MCS 3: no floor hides what could be decoded
    ],
)
def test_the_sinr_of_the_data_decides_and_a_repeat_gains_3_db(opened, repeat, keys, size, data_blocks, snr_db):
    rig = opened(blind_repeat=repeat, **keys)
    rig.place([0, distance_m(data_dbm(snr_db - 3.01 * repeat, data_blocks))])
    frames = spaced(rig, 2000, size)
    rig.run(300 * S)
    assert rig.delivery(frames, 1) == binomial(0.5, 2000)
    assert rig.radio.losses()["noise"] == round(2000 * (1 - rig.delivery(frames, 1)))
    spans_ms = {(outcome.end_ns - outcome.start_ns) / MS for outcome in rig.outcomes.values()}
    assert spans_ms <= (set(range(1, 17)) if repeat else {1})


@pytest.mark.parametrize("keys", [{}, {"blind_repeat": True}, {"preset": "sae-j3161"}, {"sensitivity_dbm": -90}])
def test_the_reach_is_just_beyond_the_last_reception(opened, keys):
    rig = opened(**keys)
    rig.place([0, 0.8 * rig.radio.reach_m, rig.radio.reach_m])
    frames = spaced(rig, 500, 1)
    rig.run()
    assert rig.delivery(frames, 1) > 0 == rig.delivery(frames, 2)


@pytest.mark.parametrize(("snr_db", "informed"), [(-2.9, True), (-3.1, False)])
def test_a_control_message_is_decoded_3_db_under_its_data(opened, snr_db, informed):
    rig = opened()
    rig.place([0, distance_m(data_dbm(snr_db, 8))])
    rig.send(0, 0)
    rig.run(S)
    claims, _ = rig.radio.model._claims
    assert np.count_nonzero(claims[:, 1]) == 2 * informed  # the reservation's first use, and its next


@pytest.mark.parametrize(("keys", "size", "tries"), [({}, 100, 1), ({"blind_repeat": True}, 100, 2), ({}, 2500, 1)])
def test_independent_fades_of_copies_and_of_fragments(opened, keys, size, tries):
    rig = opened(nakagami_m=1, sensitivity_dbm=-70, floor_dbm=-70, noise_dbm=-104, **keys)
    rig.place([0, distance_m(-68)])
    frames = spaced(rig, 2000, size)
    rig.run(300 * S)
    one = math.exp(-(10**-0.2))  # Rayleigh fading, 2 dB above the threshold
    assert rig.delivery(frames, 1) == binomial((1 - (1 - one) ** tries) ** fragments(LTE(), size), 2000)


def test_in_band_emission_next_to_a_packet():
    # The ten blocks next to a QPSK packet of ten, the first at 20 log 0.175 - 6 dB and each further one 0.5 dB lower.
    skirt = sum(10 ** ((-21.14 - 0.5 * block) / 10) for block in range(10)) / 10
    shares = decoding.spectrum(LTE(), sidelink_formats.narrowest(LTE(), 100), 0, qam=False)
    shares /= shares[0]
    assert shares[1] == pytest.approx(skirt, rel=0.01)
    assert shares[4] == pytest.approx(10**-3.1 / 5 + 10**-2.8, rel=0.1)  # the floor of the mask, and the mirror image


@pytest.mark.parametrize(("emission", "share"), [(True, 1 / 20), (False, 1 / 100)])
def test_a_near_sender_drowns_a_far_one_in_other_sub_channels(opened, emission, share):
    rig = opened(in_band_emission=emission, sensing=False, selection_window_ms=20)
    rig.place([0, 300, 302])
    frames = [rig.send(0, n * 30 * MS, urgent=True) for n in range(4000)]
    for n in range(4000):
        rig.send(2, n * 30 * MS, urgent=True)
    rig.run(200 * S)
    assert 1 - rig.delivery(frames, 1) == binomial(share, 4000)


def test_the_busy_ratio_counts_sub_channels_above_94_dbm(opened):
    rig = opened()
    # The first sub-channel has 12 of the 22 parts of the power, with the control message, and the second has 10.
    rig.place([0, *(distance_m(dbm + 10 * math.log10(22 / parts)) for parts in (10, 12) for dbm in (-93.9, -94.1))])
    rig.send(0, 0, size=300)  # in two of the five
    rig.run()
    assert rig.radio.busy_ns()[:5].tolist() == [400_000, 400_000, 200_000, 200_000, 0]


def test_buildings_shadow_the_sidelink(opened):
    rig = opened(buildings=True, outlines=[[(20, -5), (120, -5), (120, 5), (20, 5)]])
    rig.place([0, 150, -150])
    frame = rig.send(0, 0)
    assert rig.run()[frame].receivers == [2]


def test_an_advance_stops_for_an_urgent_frame_that_was_received(opened):
    rig = opened()
    rig.place([0, 20, 9000])
    rig.send(2, 0, urgent=True)
    request = rig.send(0, 200 * MS, size=2500, urgent=True)
    assert rig.stops(S)[-2] == rig.outcomes[request].end_ns
    assert len(events.run.signatures) == 1


@pytest.mark.parametrize("repeat", [False, True])
def test_leaving_before_and_while_a_frame_is_on_the_air(opened, repeat):
    def until(leave_ns, places):
        rig = opened(blind_repeat=repeat)
        rig.place([0, 10, 20])
        frame = rig.send(0, 0)
        rig.run(leave_ns)
        rig.place(places)
        rig.place([0, 10, 20])  # newcomers take the numbers
        return rig.run()[frame]

    whole = until(0, [0, 10, 20])
    assert (whole.fate, whole.receivers) == (Status.SENT, [1, 2])
    assert until(whole.start_ns, {1: 10, 2: 20}).fate == Status.LEFT
    assert until(whole.start_ns + 1, {1: 10, 2: 20}) == whole
    assert until(whole.start_ns + 1, {0: 0, 2: 20}).receivers == [2]


@pytest.mark.parametrize("seed", range(6))
def test_every_link_is_received_or_lost_for_one_cause(opened, seed):
    draw = random.Random(seed)
    count = draw.randint(2, 70)
    rig = opened(blind_repeat=seed % 2 == 1, floor_dbm=-130, selection_window_ms=30, nakagami_m=3)
    rig.place([(draw.uniform(0, 700), 0, draw.uniform(-30, 30), 0) for _ in range(count)])
    for _ in range(400):
        rig.send(draw.randrange(count), draw.randrange(S), draw.choice([50, 400, 1049, 1500]), draw.random() < 0.2)
    out = rig.run(2 * S).values()
    assert [outcome.fate for outcome in out] == [Status.SENT] * 400
    assert sum(len(outcome.receivers) for outcome in out) + sum(rig.radio.losses().values()) == 400 * (count - 1)


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"dcc": "adaptive"}, "radio.dcc=adaptive"),
        ({"subchannels": 6}, "above 5"),
        ({"min_subchannels": 3, "subchannels": 2}, "min_subchannels"),
        ({"min_mcs": 12}, "min_mcs"),
        ({"preset": "gonzalez-2019", "subchannels": 5}, "4 or 2"),
        ({"preset": "gonzalez-2019", "model": "ns3"}, "path_loss"),
    ],
)
def test_settings_that_cannot_work_are_refused(keys, complaint):
    with pytest.raises(ValidationError, match=complaint):
        LTE(**keys)
