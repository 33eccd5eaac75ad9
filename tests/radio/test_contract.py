"""What `interface.Radio` promises, for every radio. test_sidelink.py has what depends on subframes."""

import random
from functools import partial

import numpy as np
import pytest

from cosim.base.errors import InputError, RunError
from cosim.base.units import MS, US, S
from cosim.records.frames import Status


@pytest.fixture(params=["ideal", "builtin", "ns3"])
def opened(request, open_rig):
    return partial(open_rig, request.param)


def test_a_frame_reaches_those_near_and_not_its_sender(opened):
    rig = opened()
    rig.place({3: (644_000, 5_492_000), 7: (644_020, 5_492_000), 40: (644_000, 5_497_000)})
    frame = rig.send(3, 5 * MS)
    outcome = rig.run()[frame]
    assert (outcome.fate, outcome.receivers) == (Status.SENT, [7])
    assert 0 <= outcome.start_ns - 5 * MS <= 13 * US
    assert outcome.end_ns - outcome.start_ns == pytest.approx(232 * US, abs=rig.half_symbol_ns)


def test_an_advance_stops_only_for_an_urgent_frame_that_was_received(opened):
    rig = opened()
    rig.place([0, 20, 9000])
    rig.send(0, 1 * MS)
    rig.send(2, 3 * MS, urgent=True)
    request = rig.send(0, 5 * MS, urgent=True)
    later = rig.send(1, 9 * MS)
    assert rig.advance(S) == rig.outcomes[request].end_ns
    assert later not in rig.outcomes
    reply = rig.send(1, rig.now_ns)
    assert rig.advance(S) == S
    assert rig.outcomes[reply].receivers == [0]


def test_a_patient_advance_stops_in_time_for_the_answer_to_the_first_urgent_frame(opened):
    rig = opened()
    rig.place([0, 20])
    first = rig.send(0, 5 * MS, urgent=True)
    rig.send(0, 6 * MS, urgent=True)
    assert 0 <= rig.advance(S, patience_ns=2 * MS) - rig.outcomes[first].end_ns <= 2 * MS
    reply = rig.send(1, rig.outcomes[first].end_ns + 2 * MS)
    assert rig.run()[reply].receivers == [0]


def test_stations_move_between_placements(opened):
    rig = opened()
    rig.place([(0, 0, 0, 0), (-6000, -3000, 60, 30)])
    frames = [rig.send(sender, time_s * S + sender * MS) for time_s in (1, 100, 199) for sender in (0, 1)]
    rig.run(200 * S)
    assert [rig.outcomes[frame].receivers for frame in frames] == [[], [], [1], [0], [], []]


def test_a_station_that_has_left_receives_nothing_and_sends_nothing(opened):
    rig = opened()
    rig.place([0, 10, 20])
    on_air, after = rig.send(0, MS, size=2000), rig.send(0, 10 * MS)
    planned, stranger = rig.send(1, 50 * MS), rig.send(99, 60 * MS)
    rig.run(2 * MS)
    rig.place({0: 0, 2: 20})
    rig.advance(3 * MS)
    assert rig.outcomes[planned].fate == Status.LEFT
    rig.run()
    assert rig.outcomes[on_air].receivers == rig.outcomes[after].receivers == [2]
    assert rig.outcomes[stranger].fate == Status.LEFT


def test_a_newcomer_does_not_inherit_a_reception_or_busy_time(opened):
    rig = opened()
    rig.place([0, 10])
    rig.send(0, MS)
    began, following = rig.send(0, 5 * MS, size=2000), rig.send(0, 20 * MS)
    rig.run(6 * MS)
    rig.place([0])
    rig.place([0, 10])
    assert rig.radio.busy_ns()[1] == 0
    rig.run()
    assert (rig.outcomes[began].receivers, rig.outcomes[following].receivers) == ([], [1])


def test_a_frame_on_the_air_outlasts_its_sender(opened):
    rig = opened()
    rig.place([0, 10])
    frame = rig.send(0, MS, size=2000)
    rig.run(2 * MS)
    rig.place({1: 10})
    assert rig.run()[frame].receivers == [1]


def test_a_withdrawn_frame_can_be_submitted_again(opened):
    rig = opened()
    rig.place([0, 10])
    kept, moved, dropped = rig.send(0, 2 * MS), rig.send(0, 4 * MS), rig.send(0, 6 * MS)
    rig.run(4 * MS)
    rig.radio.withdraw(np.array([moved, dropped]))
    rig.send(0, 30 * MS, frame=moved)
    assert rig.run().keys() == {kept, moved}
    assert rig.outcomes[moved].start_ns >= 30 * MS


def test_busy_time_is_the_airtime_of_own_and_heard_frames(opened):
    rig = opened()
    rig.place([0, 10, 9000])
    rig.repeat(0, 10, size=1003)
    rig.run()
    # 1,041 bytes at 6 Mbit/s are 174 symbols. ns-3 notices each preamble 4 µs late.
    assert rig.radio.busy_ns()[:3] == pytest.approx([14_320 * US, 14_320 * US, 0], abs=40 * US)


@pytest.mark.parametrize(("time_ns", "size"), [(MS - 1, 100), (MS, 0), (MS, 65_536)])
def test_a_frame_in_the_past_or_of_an_impossible_size_is_refused(opened, time_ns, size):
    rig = opened()
    rig.place([0, 10])
    rig.run(MS)
    with pytest.raises((ValueError, RunError), match=r"(2296|65535) bytes|past"):
        rig.send(0, time_ns, size)
        rig.run()


def crowd(rig, cuts):
    """A loaded channel on which stations come and go. `cuts` draws the extra advances."""
    draw = random.Random(5)
    for step in range(4):
        stations = draw.sample(range(40), 30)
        rig.place({n: (draw.uniform(0, 900), draw.uniform(0, 300), draw.uniform(-30, 30), 0) for n in stations})
        for station in stations * 2:
            rig.send(station, step * 30 * MS + draw.randrange(30) * MS, draw.randint(1, 3000), draw.random() < 0.1)
        for time_ns in sorted(cuts.randrange(60) * MS // 2 for _ in range(cuts.randrange(50))):
            rig.run(step * 30 * MS + time_ns)
        rig.run((step + 1) * 30 * MS)
    rig.run()
    assert len(rig.outcomes) == rig.frames
    return rig.outcomes, rig.radio.losses(), rig.radio.busy_ns()[stations].tolist()


def test_results_do_not_depend_on_how_time_is_cut(opened):
    first, *others = (crowd(opened(), random.Random(cuts)) for cuts in range(3))
    assert all(other == first for other in others)
    assert sum(len(outcome.receivers) for outcome in first[0].values()) > 500


@pytest.mark.parametrize("preset", ["default", "sae-j3161"])
def test_nor_do_the_sidelinks(open_rig, preset):
    first, *others = (crowd(open_rig("lte-v2x", preset=preset), random.Random(cuts)) for cuts in range(3))
    assert all(other == first for other in others)
    assert sum(len(outcome.receivers) for outcome in first[0].values()) > 200


@pytest.mark.parametrize("model", ["builtin", "ns3", "lte-v2x"])
def test_another_seed_gives_other_results(open_rig, model):
    assert crowd(open_rig(model, seed=0), random.Random(1)) != crowd(open_rig(model, seed=2), random.Random(1))


@pytest.mark.parametrize("model", ["builtin", "ns3"])
def test_buildings_that_are_not_there_are_bad_input(open_rig, model):
    with pytest.raises(InputError, match="has no buildings"):
        open_rig(model, buildings=True)


def test_the_ideal_channel_has_a_sharp_range_and_no_contention(open_rig):
    rig = open_rig("ideal", range_m=200)
    rig.place([0, 200, -200.01])
    long, short = rig.send(0, MS, size=1000), rig.send(1, MS + 100 * US)
    rig.run()
    assert (rig.outcomes[long].start_ns, rig.outcomes[long].end_ns) == (MS, MS + 1432 * US)
    assert (rig.outcomes[long].receivers, rig.outcomes[short].receivers) == ([1], [0])


def test_fetching_ahead_for_thousands_of_stations_changes_nothing(open_rig):
    small, large = open_rig(model="builtin"), open_rig(model="builtin")
    large.place({5000: 1e6})
    assert crowd(large, random.Random(1)) == crowd(small, random.Random(1))
