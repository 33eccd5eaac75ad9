"""The observer on traffic that is built by hand."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.results.observer.coverage import Coverage
from tests.results.drives import CERTIFICATES, CERTIFIED_RINGS, NAMELESS, RINGS, chosen, drive, observe


def bridging(privacy):
    return privacy["gaps"], privacy["reidentified_share"], privacy["bridges"], privacy["wrong_bridges"]


@pytest.mark.parametrize(
    ("clues", "names", "bridged"),
    [
        (NAMELESS, {}, False),
        (CERTIFICATES, {}, True),
        (CERTIFICATES, {"epoch": lambda tick: tick >= 250}, False),  # changed in the gap
        (CERTIFICATES, {"epoch": lambda tick: tick >= 30}, True),  # changed in earshot
        (RINGS, {"ring": lambda tick: (0, 7, 8)}, True),
        (RINGS, {"ring": lambda tick: (0, 2 * tick + 1, 2 * tick + 2)}, True),  # singled out on both sides
        (RINGS, {"ring": lambda tick: (0, 7, 8) if tick < 250 else (0, 5, 6)}, False),  # they merely overlap
        (CERTIFIED_RINGS, {"ring": lambda tick: (0, 7, 8), "epoch": lambda tick: tick >= 250}, True),
    ],
)
def test_a_gap_is_bridged_only_by_what_the_beacons_carry(clues, names, bridged):
    """The vehicle is heard from 0 to 7 s and from 47.1 to 51.9 s."""
    privacy = observe(clues, drive(0, **names))
    assert bridging(privacy) == (1, bridged, bridged, 0)
    assert privacy["followed_s"] == pytest.approx(51.9 if bridged else 7)
    assert privacy["followed_time_share"] == pytest.approx(1 if bridged else 7 / 51.9)
    assert privacy["heard_share"] == pytest.approx((71 + 49) / 520)
    assert (privacy["singled_out_share"] is None) == (privacy["mean_anonymity_set"] is None) == (not clues.ring_size)


def test_a_shared_ring_leads_to_a_wrong_bridge_or_to_none():
    cohort = {"ring": lambda tick: (0, 1, 2)}
    leaves = drive(0, seconds=10, **cohort)
    assert bridging(observe(RINGS, leaves, drive(1, x=950, since_s=50, seconds=2, **cohort))) == (0, None, 1, 1)
    # It cannot have got there by then.
    assert bridging(observe(RINGS, leaves, drive(1, x=950, since_s=15, seconds=2, **cohort))) == (0, None, 0, 0)
    # Either could be either, and the observer is not told which.
    assert bridging(observe(RINGS, drive(0, **cohort), drive(1, x=-50, seconds=54, **cohort))) == (2, 0, 0, 0)


def test_it_goes_by_the_claims_but_hears_by_the_truth():
    rows, rings = drive(0, speed=0, seconds=4)
    rows["claimed_x"][20:] += 500
    privacy = observe(NAMELESS, (rows, rings))
    assert (privacy["heard_share"], privacy["followed_s"], privacy["followed_share"]) == (1, 1.9, 38 / 39)
    assert observe(CERTIFICATES, (rows, rings))["followed_s"] == 3.9


def test_a_certificate_tells_apart_vehicles_that_position_confuses():
    """Two that stand side by side swap their claims halfway, as drifting fixes can."""
    pair = [drive(vehicle, y=3.0 * vehicle, speed=0, seconds=4) for vehicle in (0, 1)]
    for rows, _ in pair:
        rows["claimed_y"][20:] = 3 - rows["claimed_y"][20:]
    assert observe(NAMELESS, *pair, coverage=1)["followed_s"] == 1.9
    assert observe(CERTIFICATES, *pair, coverage=1)["followed_s"] == 3.9


def test_a_track_that_runs_out_of_range_does_not_take_up_the_oncoming_vehicle():
    """If it did, it would intersect the two vehicles' rings."""
    leaving = drive(0, x=90, speed=5, seconds=6, ring=lambda tick: (0, 1, 2))
    coming = drive(1, x=116, y=3, speed=-5, seconds=6, ring=lambda tick: (0, 1, 3))
    assert observe(RINGS, leaving, coming)["mean_anonymity_set"] == 3


def test_certificates_at_random_phases_survive_a_gap_as_the_closed_form_says():
    """A lifetime of T outlasts a gap of g with probability 1 - g / T. Here the phases are spread evenly."""
    fleet = [
        drive(number, since_s=10 * number, epoch=lambda tick, number=number: (tick - 80 * number) // 1000)
        for number in range(50)
    ]
    privacy = observe(CERTIFICATES, *fleet)
    assert (privacy["gaps"], privacy["wrong_bridges"]) == (50, 0)
    assert privacy["reidentified_share"] == pytest.approx(1 - 40.1 / 100, abs=1 / 50)


def test_an_observer_without_receivers_has_no_figures():
    privacy = observe(CERTIFICATES, drive(0), coverage=0)
    assert set(privacy.values()) == {None, 0}
    assert privacy["followed_s"] is None


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(0.02, 0.98), st.integers(0, 1000), st.sampled_from([(0, 0), (-3000, -20), (644_000, 5_492_000)]))
def test_the_receivers_cover_the_share_of_road_that_is_asked_for(share, seed, origin):
    """Long legs and short ones count by their length."""
    ends = np.random.default_rng(seed).uniform(0, 1500, (12, 2, 2)) + origin
    roads = [np.linspace(start, end, 2 + 60 * (place % 2)) for place, (start, end) in enumerate(ends)]
    probes = np.concatenate([np.linspace(start, end, round(np.hypot(*(end - start)))) for start, end in ends])
    coverage, less = (Coverage(chosen(observer__coverage=part, run__seed=seed), roads) for part in (share, share / 2))
    heard = coverage.hears(*probes.T)
    assert heard.mean() == pytest.approx(share, abs=0.01)
    assert not (less.hears(*probes.T) & ~heard).any()


def test_coverage_is_of_the_measured_area():
    road = np.array([[0.0, 0], [10_000, 0]])
    coverage = Coverage(chosen(observer__coverage=0.3, metrics__area=[0, -5, 2000, 5]), [road])
    assert coverage.hears(np.arange(2000.0), np.zeros(2000)).mean() == pytest.approx(0.3, abs=0.01)
