"""The observer that links by position and by timing, or knows the members, on traffic that is built by hand."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.base.units import MS
from cosim.records.frames import Status
from cosim.results.observer import Clues, motion
from cosim.results.observer.assignment import best_assignment
from cosim.results.observer.tracks import TRACK
from tests.results.drives import CERTIFICATES, NAMELESS, RINGS, chosen, drive, listen, observe

EPOCH_RINGS = Clues(3, has_pseudonym=True, names_last_one_epoch=True)
TRACKER = {"observer__links": "names,position"}
TRC = {"observer__knows_members": True}


def silent(trip, since_s, until_s):
    """It withholds its beacons in that time, and then has a new pseudonym."""
    rows, rings = trip
    times_s = rows["stamp_ns"] / 1e9
    rows["status"][(since_s <= times_s) & (times_s < until_s)] = Status.SILENT
    rows["epoch"] += times_s >= until_s
    return rows, rings


def late(trip, delays_ns):
    rows, rings = trip
    rows["stamp_ns"] += delays_ns
    rows["generated_ns"] += delays_ns
    rows["claimed_x"] += rows["claimed_speed"] * delays_ns / 1e9
    return rows, rings


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.integers(0, 5), st.integers(1, 5), st.integers(0, 2**32), st.booleans())
def test_the_assignment_is_as_good_as_trying_every_one(rows, count, seed, with_ties):
    rng = np.random.default_rng(seed)
    width = min(3, count)
    columns = np.array([rng.permutation(count)[:width] for _ in range(rows)], np.int64).reshape(rows, width)
    gains = rng.uniform(-1, 4, columns.shape).round(0 if with_ties else 9)
    options = [{-1: 0} | dict(zip(*row, strict=True)) for row in zip(columns.tolist(), gains.tolist(), strict=True)]

    def total(choice):
        taken = [column for column in choice if column >= 0]
        return sum(map(dict.__getitem__, options, choice)) if len(set(taken)) == len(taken) else -1

    assert total(best_assignment(columns, gains, count).tolist()) == pytest.approx(max(map(total, product(*options))))


def test_the_filter_is_the_textbooks():
    rng = np.random.default_rng(1)
    track = np.zeros(1, TRACK)[0]
    noise = np.diag([motion._CLAIM_M2, motion._CLAIM_M2_S2])
    state, covariance = rng.normal(size=(2, 2)), noise
    motion.start(track, *state.ravel())
    for dt in rng.uniform(0.05, 2, 20):
        step = np.array([[1, dt], [0, 1]])
        process = motion._ACCELERATION_M2_S3 * np.array([[dt**3 / 3, dt**2 / 2], [dt**2 / 2, dt]])
        covariance = step @ covariance @ step.T + process + np.diag([motion._SWERVING_M2_S * dt, 0])
        gain = covariance @ np.linalg.inv(covariance + noise)
        claim = rng.normal(size=(2, 2))
        state = step @ state + gain @ (claim - step @ state)
        covariance = covariance - gain @ covariance
        motion.update(track, dt, *claim.ravel())
        assert [track[name] for name, _ in motion.ESTIMATE] == pytest.approx(
            [*state.ravel(), *covariance[0], covariance[1, 1]]
        )


def test_a_platoon_that_slows_in_its_silence_is_linked_as_a_whole():
    """Each comes out nearer to where the one behind it was expected, so the nearest neighbour is the wrong one."""
    platoon = [silent(drive(vehicle, x=-15.0 * vehicle, seconds=12), 3, 8) for vehicle in range(5)]
    for rows, _ in platoon:
        rows["claimed_x"][80:] -= 9
    plain, tracker = (listen(CERTIFICATES, *platoon, coverage=1, **changes) for changes in ({}, TRACKER))
    keys = ("changes", "changes_linked_share", "traceable_share", "wrong_bridges")
    assert [plain.summary()[key] for key in keys] == [5, 0, 0, 0]
    assert [tracker.summary(range(5))[key] for key in keys] == [5, 1, 1, 0]
    (note,) = plain.notes()
    assert "5 of 5 changes" in note
    assert "observer.links=names,position" in note
    assert tracker.notes() == []


@pytest.mark.parametrize("clues", [NAMELESS, CERTIFICATES])
def test_position_bridges_a_gap_in_coverage(clues):
    trip = drive(0, epoch=lambda tick: tick >= 250)
    assert observe(clues, trip)["reidentified_share"] == 0
    assert observe(clues, trip, **TRACKER)["reidentified_share"] == 1


def test_two_without_names_that_drive_side_by_side_keep_a_track_each():
    pair = drive(0, seconds=5), late(drive(1, y=3.2, seconds=5), 50 * MS)
    assert observe(NAMELESS, *pair, coverage=1, **TRACKER)["followed_share"] == 1


def test_no_link_is_made_to_a_place_out_of_reach():
    pair = drive(0, seconds=3), drive(1, x=900, since_s=8, seconds=3)
    assert observe(CERTIFICATES, *pair, coverage=1, observer__links="names,position,timing")["bridges"] == 0


@pytest.mark.parametrize("changes", [{}, TRACKER])
def test_a_change_whose_first_beacon_comes_at_once_is_followed(changes):
    trip = drive(0, seconds=4, epoch=lambda tick: tick >= 20)
    trip = late(trip, np.where(trip[0]["epoch"], 5 * MS, 95 * MS))
    assert observe(CERTIFICATES, trip, coverage=1, **changes)["changes_linked_share"] == 1


@pytest.mark.parametrize("links", ["timing", "names,timing", "names,position,timing"])
@pytest.mark.parametrize("form", ["plain", "cam"])
def test_timing_tells_apart_what_position_cannot_unless_the_phase_is_redrawn(links, form):
    """Twenty vehicles stand in a row, and are shuffled in a silence of 30 s. A guess gets one right."""
    rng = np.random.default_rng(2)
    places = rng.permutation(20)

    def linked(is_redrawn):
        trips = []
        for vehicle in range(20):
            rows, rings = silent(drive(vehicle, x=1.5 * vehicle, speed=0, seconds=50), 10, 40)
            rows["claimed_x"][400:] = 1.5 * places[vehicle]
            phases_ns = rng.integers(0, 95 * MS, 2)[rows["epoch"] * is_redrawn]
            trips.append(late((rows, rings), phases_ns + rng.integers(0, 5 * MS, len(rows))))
        privacy = observe(CERTIFICATES, *trips, coverage=1, observer__links=links, beacon__format=form)
        return privacy["changes_linked_share"]

    assert linked(is_redrawn=False) == 1
    assert linked(is_redrawn=True) <= 0.2


def test_a_note_says_when_the_phase_is_kept_and_not_used():
    observer = listen(CERTIFICATES, drive(0, epoch=lambda tick: tick >= 250), pseudonyms__renew_timer=False)
    assert observer.summary()["changes_linked_share"] == 0
    (note,) = observer.notes()
    assert "Add timing" in note


def test_changes_count_only_between_beacons_that_were_heard():
    """It is heard from 0 to 7 s and from 47.1 to 57 s. Three changes between count once, and the last not at all."""
    privacy = observe(
        CERTIFICATES, drive(0, seconds=70, epoch=lambda t: sum(t >= at for at in (30, 100, 200, 300, 650)))
    )
    assert (privacy["changes"], privacy["changes_linked_share"]) == (2, 0.5)


def test_a_trip_is_what_was_sent_and_a_vehicle_that_was_never_heard_counts():
    quiet_ends = silent(silent(drive(0, speed=0, seconds=20), 0, 8), 12, 99)
    unheard = drive(1, x=500, speed=0, seconds=20)
    one_beacon = drive(2, x=30, seconds=0.1)
    privacy = listen(CERTIFICATES, quiet_ends, unheard, one_beacon).summary(whole_trips=[1, 2])
    keys = ("changes", "traceable_share", "whole_trips", "whole_trips_traceable_share")
    assert [privacy[key] for key in keys] == [0, 0.5, 1, 0]


@pytest.mark.parametrize(("lost_s", "traceable"), [(91, 1), (89, 0)])
def test_traceable_means_more_than_nine_tenths(lost_s, traceable):
    trip = silent(drive(0, speed=0, seconds=100), lost_s, lost_s + 3)
    assert observe(CERTIFICATES, trip)["traceable_share"] == traceable


@pytest.mark.parametrize("later_ring", [(0, 7, 8), (0, 5, 6)])
@pytest.mark.parametrize("change", [30, 250], ids=["in earshot", "in the gap"])
def test_to_an_outsider_members_of_one_epoch_are_as_a_pseudonym(later_ring, change):
    def epoch(tick):
        return tick >= change

    privacy = observe(EPOCH_RINGS, drive(0, epoch=epoch, ring=lambda tick: later_ring if epoch(tick) else (0, 7, 8)))
    rings = {"singled_out_share": 0, "mean_anonymity_set": 3}
    assert privacy == observe(CERTIFICATES, drive(0, epoch=epoch)) | rings


def test_the_trc_rules_out_decoys_and_intersects_rings_across_a_silence():
    trip = silent(drive(0, seconds=12, ring=lambda tick: (0, 7, -1) if tick < 50 else (0, 5, 6)), 3, 8)
    privacy = observe(EPOCH_RINGS, trip, coverage=1, **TRACKER, **TRC)
    assert (privacy["singled_out_share"], privacy["singled_out_after_ms"]) == (1, 8000)
    assert privacy["mean_anonymity_set"] == pytest.approx((30 * 2 + 40 * 1) / 70)
    assert observe(EPOCH_RINGS, trip, coverage=1, **TRACKER)["mean_anonymity_set"] == 3
    among_decoys = drive(0, ring=lambda tick: (0, -1, -2))
    assert [observe(RINGS, among_decoys, **changes)["mean_anonymity_set"] for changes in ({}, TRC)] == [3, 1]


def test_the_trc_links_by_members_where_position_would_swap():
    rings = [((0, 7, 8), (0, 5, 6)), ((1, 2, 3), (1, 4, 9))]
    pair = [
        silent(drive(v, y=3.0 * v, speed=0, seconds=10, ring=lambda tick, v=v: rings[v][int(tick >= 60)]), 3, 6)
        for v in (0, 1)
    ]
    for rows, _ in pair:
        rows["claimed_y"][60:] = 3 - rows["claimed_y"][60:]
    shares = [observe(EPOCH_RINGS, *pair, **each)["changes_linked_share"] for each in (TRACKER, TRC, TRACKER | TRC)]
    assert shares == [0, 1, 1]


def test_the_issuer_names_each_pseudonym_and_a_note_says_so():
    trip = drive(0, epoch=lambda tick: tick >= 250)
    issuer, idle = (listen(clues, trip, **TRC) for clues in (CERTIFICATES, NAMELESS))
    privacy = issuer.summary([0])
    assert (privacy["changes_linked_share"], privacy["singled_out_share"], privacy["mean_anonymity_set"]) == (1, 1, 1)
    assert idle.summary([0]) == listen(NAMELESS, trip).summary([0])
    assert ["can name each one" in note for note in issuer.notes()] == [True]
    assert ["has no effect" in note for note in idle.notes()] == [True]


def test_links_are_a_set_of_known_words():
    assert chosen(observer__links="[Timing, names,names]").observer.links == ("names", "timing")
    for links in ("", "names,speed"):
        with pytest.raises(cosim.InputError, match=r"observer\.links.*one or more of names, position, timing"):
            chosen(observer__links=links)
    with pytest.raises(cosim.InputError, match=r"knows_members.*needs names in observer\.links"):
        chosen(observer__links="position", **TRC)
