"""The choice of path points, on paths whose answer geometry gives."""

import numpy as np
import pytest

from cosim.records.path_history import PathHistories

STATION = np.array([0])


def drive(place_and_heading, seconds, speed):
    """The points after that time, and the vehicle's last place."""
    paths = PathHistories()
    for tick in range(10 * seconds + 1):
        *place, heading = place_and_heading(tick / 10)
        motion = (STATION, np.array([place], float))
        if tick:
            paths.follow(*motion, np.array([heading]), tick * 10**8)
        else:
            paths.join(*motion, np.array([float(speed)]), np.array([heading]), 0)
    return paths.points(0, paths.counts[0]), place


def chords_m(points, place):
    return np.hypot(np.diff([place[0], *points["x"]]), np.diff([place[1], *points["y"]]))


@pytest.mark.parametrize("seconds", [0, 3, 40])
def test_on_a_straight_road_points_are_as_far_apart_as_allowed_and_just_cover_200_m(seconds):
    points, place = drive(lambda time_s: (14 * time_s, 0, 90.0), seconds, speed=14)
    chords = chords_m(points, place)
    assert chords[:-1].sum() < 200 <= chords.sum()
    assert chords[1:] == pytest.approx(16 * 1.4)  # 17 samples would be beyond 22.5 m
    assert points["x"] == pytest.approx(14 * points["time_ns"] / 1e9)


@pytest.mark.parametrize("turn", [1, -1])
def test_in_a_bend_no_chord_is_further_than_47_cm_from_the_arc(turn):
    radius_m = 30

    def circle(time_s):
        angle = 5 * time_s / radius_m
        return turn * radius_m * (1 - np.cos(angle)), radius_m * np.sin(angle), np.degrees(turn * angle) % 360

    chords = chords_m(*drive(circle, 70, speed=5))[1:]
    errors_m = radius_m - np.sqrt(radius_m**2 - chords**2 / 4)
    assert len(chords) >= 18
    assert errors_m.min() > 0.42
    assert errors_m.max() <= 0.47


def test_a_standing_car_keeps_its_points_and_a_tight_circle_has_no_more_than_23():
    before, after = (drive(lambda _: (5, 5, 0.0), seconds, speed=0)[0] for seconds in (0, 30))
    assert before.tolist() == after.tolist()
    points, _ = drive(lambda t: (5 - 5 * np.cos(t / 2), 5 * np.sin(t / 2), np.degrees(t / 2) % 360), 90, speed=2.5)
    assert len(points) == 23
