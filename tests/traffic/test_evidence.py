"""A reading is held to the trace's other evidence, and a sound trace gets no alarm."""

import math
import random
from datetime import timedelta

import numpy as np
import pytest

from tests.traffic.layouts import (
    COURSE,
    FOOT,
    SPEED,
    VX,
    VY,
    assert_is_the_convoy,
    convoy,
    offered,
    read,
    refusal,
    table,
)
from tests.traffic.scenarios import car, scenario, sumo, trace


@pytest.mark.parametrize("rate_hz", [2, 4, 10, 25, 30])
@pytest.mark.parametrize(("heading", "speed"), [("velocity_x,velocity_y", f"{VX},{VY}"), ("speed", SPEED)])
def test_a_frame_counter_is_refused_with_its_rate(tmp_path, rate_hz, heading, speed):
    path = table(
        tmp_path / "t", f"timestep,id,x,y,{heading}", lambda f: f"{f.frame},{f.id},{f.x},{f.y},{speed}", convoy(rate_hz)
    )
    message = refusal(path)
    assert f"a factor of {rate_hz}." in message
    assert_is_the_convoy(read(path, columns=offered(message)))


@pytest.mark.parametrize(
    ("heading", "row", "factor"),
    [
        ("t,id,x,y,speed", lambda f: f"{5 * f.frame},{f.id},{f.x},{f.y},{SPEED}", 5),
        ("t,id,x,y,speed", lambda f: f"{f.t / 60},{f.id},{f.x},{f.y},{SPEED}", 60),
        ("t,id,x,y,speed", lambda f: f"{10 * f.frame},{f.id},{f.x},{f.y},{3.6 * SPEED}", 36),
        ("t,id,x,y,speed", lambda f: f"{f.date},{f.id},{f.x / 1000},{f.y / 1000},{SPEED}", 1000),
        ("t,id,x,y,speed", lambda f: f"{f.date:%M:%S},{f.id},{f.x},{f.y},{SPEED}", 60),
        ("time_ms,id,x,y,speed", lambda f: f"{5000 * f.frame},{f.id},{f.x},{f.y},{SPEED}", 5),
        ("time,id,x,y,speed", lambda f: f"{f.t},{f.id},{f.x},{f.y},{100 * SPEED}", 100),
        ("time,id,x,y,speed (m/s)", lambda f: f"{f.t},{f.id},{f.x},{f.y},{3.6 * SPEED}", 3.6),
        ("time,id,x,y,speed_kmh", lambda f: f"{f.t},{f.id},{f.x},{f.y},{SPEED}", 3.6),
    ],
)
def test_speeds_that_do_not_fit_get_a_note_with_the_factor(tmp_path, heading, row, factor):
    path = table(tmp_path / "t", heading, row)
    note = read(path).notes[0]
    assert f"a factor of {factor}." in note
    assert_is_the_convoy(read(path, columns=offered(note)))


def test_positions_in_feet_or_radians_show_in_the_speeds_the_sizes_or_the_pace(tmp_path):
    def note(heading, row, **options):
        (found,) = read(table(tmp_path / "t", f"time,id,{heading}", row, convoy(**options))).notes
        return found

    def feet(f):
        return f"{f.t},{f.id},{f.x / FOOT},{f.y / FOOT}"

    assert "a factor of 3.28" in note("x,y,speed", lambda f: f"{feet(f)},{SPEED}")
    assert "98.4 m/s" in note("x,y", feet, speed=30)
    for found in (
        lambda: note("x,y,length,width", lambda f: f"{feet(f)},15,6"),
        lambda: note("lat,lon", lambda f: f"{f.date},{f.id},{math.radians(float(f.lat))},{math.radians(float(f.lon))}"),
    ):
        assert_is_the_convoy(read(tmp_path / "t", columns=offered(found())))


def test_a_frame_counter_without_speeds_shows_in_the_pace(tmp_path):
    path = table(tmp_path / "t", "timestep,id,x,y", lambda f: f"{f.frame},{f.id},{f.x},{f.y}", convoy(10))
    (note,) = read(path).notes
    assert "only 1.4 m/s" in note
    assert_is_the_convoy(read(path, columns=offered(note)))


def test_times_that_may_be_hhmmss_or_seconds_get_a_note(tmp_path):
    def row(f):
        return f"{f.date.replace(hour=12):%H%M%S},{f.id},{f.x},{f.y}"

    path = table(tmp_path / "t", "time,id,x,y", row, convoy(1 / 60, 600))
    found = read(path, columns=offered(read(path).notes[0]))
    assert found.reading["median_speed_m_s"] == pytest.approx(SPEED)


def test_a_converters_km_h_in_sumos_format_are_found(tmp_path):
    steps = {t: {"a": (500 + 10 * t, 0, 36, 90)} for t in range(9)}
    found = read(trace(tmp_path / "t.xml", steps))
    assert "a factor of 3.6" in found.notes[0]
    assert found.snapshots[3].speed == pytest.approx([10])


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        (COURSE, "deg from north"),
        (90 - COURSE, "deg from east, anticlockwise"),
        (math.radians(COURSE), "rad from north"),
        (math.radians(90 - COURSE), "rad from east, anticlockwise"),
    ],
)
def test_headings_are_read_in_the_convention_that_fits(tmp_path, heading, unit):
    found = read(table(tmp_path / "t", "time,id,x,y,heading", lambda f: f"{f.t},{f.id},{f.x},{f.y},{heading}"))
    assert_is_the_convoy(found)
    assert found.reading["columns"]["heading"]["unit"] == unit


def test_headings_that_fit_none_get_a_note_which_may_tell_of_swapped_coordinates(tmp_path):
    found = read(table(tmp_path / "t", "time,id,x,y,heading", lambda f: f"{f.t},{f.id},{f.x},{f.y},{COURSE + 180}"))
    assert_is_the_convoy(found, notes=1)
    assert "some 180° off" in found.notes[0] and found.reading["columns"]["heading"]["unit"] == "unused"
    path = table(tmp_path / "t", "time,id,lon,lat,heading", lambda f: f"{f.t},{f.id},{f.lat},{f.lon},{COURSE}")
    assert "swapped" in read(path).notes[0]


def test_other_signs_of_a_wrong_reading(tmp_path):
    def note(heading, row, **options):
        return read(table(tmp_path / "t", heading, row, convoy(**options))).notes[0]

    def two_recordings(f):
        return f"1,{f.t},{f.id},{f.x},{f.y}\n2,{f.t},{f.id},{f.x + 30},{f.y}"

    def with_walkers(f):
        return f"{f.t},{f.id},{f.x},{f.y}\n{f.t},p{f.id},{9 * f.id + 1.3 * f.t},0"

    def over_midnight(f):
        return f"{f.date + timedelta(hours=15, minutes=59):%T},{f.id},{f.x},{f.y}"

    assert "52 of the log's 104 rows were left out" in note("case_id,time,track_id,x,y", two_recordings)
    assert note("time,id,x,y", with_walkers, seconds=20).startswith("4 of the trace's vehicles move, but never faster")
    assert "pass midnight" in note("time,id,x,y", over_midnight)
    assert "speed is 0" in note("time,id,x,y,speed", lambda f: f"{f.t},{f.id},{f.x},{f.y},0")


def town_drive(rng, seconds):
    """Ten fixes a second of x, y, speed and heading: it speeds up, turns at corners and waits at lights."""
    x, y, speed, heading = rng.uniform(0, 900), rng.uniform(0, 900), 0, rng.choice([0, 90, 180, 270])
    for tick in range(10 * seconds):
        if tick % 150 == 0:
            goal, turn = rng.choice([0, 8, 14, 14]), rng.choice([0, 0, -3, 3])
        speed += np.clip(goal - speed, -0.3, 0.2)
        heading += turn * (tick % 150 < 30 and speed > 1)
        x += speed * math.sin(math.radians(heading)) / 10
        y += speed * math.cos(math.radians(heading)) / 10
        yield x, y, speed, heading % 360


@pytest.mark.parametrize(
    ("every", "noise_m", "unit"), [(1, 0, 1), (1, 0.5, 3.6), (10, 3, 1), (10, 1, 2.237), (50, 5, 3.6), (150, 5, 1)]
)
def test_noise_corners_stops_and_sparse_fixes_raise_no_alarm(tmp_path, every, noise_m, unit):
    rng = random.Random(every)
    lines = ["time,id,x,y,speed,heading"]
    for name in range(8):
        for tick, (x, y, speed, heading) in list(enumerate(town_drive(rng, 30 if every == 1 else 300)))[::every]:
            lines.append(f"{tick / 10},{name},{rng.gauss(x, noise_m)},{rng.gauss(y, noise_m)},{unit * speed},{heading}")
    (tmp_path / "t").write_text("\n".join(lines))
    found = read(tmp_path / "t", 25)
    assert [note for note in found.notes if "only about every" not in note and "never move" not in note] == []
    if every <= 50:
        assert found.reading["columns"]["speed"]["unit"] == {1: "m/s", 3.6: "km/h", 2.237: "mph"}[unit]


def test_sumos_first_steps_from_a_standstill_raise_no_alarm(tmp_path):
    source = scenario(tmp_path, car("a", 500, speed=0), options={"end": 4})
    sumo("sumo", "-c", source, "--fcd-output", "t.xml", cwd=tmp_path)
    found = read(tmp_path / "t.xml")
    assert found.notes == []
    assert [shot.speed[0] for shot in found.snapshots] == [0, 2.6, 5.2, 7.8]  # the default car's acceleration


def test_a_jam_whose_speeds_agree_raises_no_alarm(tmp_path):
    path = table(tmp_path / "t", "timestep,id,x,y,speed", lambda f: f"{f.t},{f.id},{f.x},{f.y},1.4", convoy(speed=1.4))
    assert read(path).notes == []
