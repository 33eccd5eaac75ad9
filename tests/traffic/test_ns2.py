"""Which nodes of an ns-2 mobility file are on the road, and when."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.base.units import S
from tests.traffic.layouts import read


def at(time_s, node, command):
    return f'$ns_ at {time_s} "$node_({node}) {command}" ;# a remark\n'


def home(node, x, y):
    return f"$node_({node}) set X_ {x}\n$node_({node}) set Y_ {y}\n$node_({node}) set Z_ 0.0\n"


def written(tmp_path, text, span_s=30):
    (tmp_path / "m").write_text(text)
    return read(tmp_path / "m", span_s)


def present(found, name):
    return [shot.time_ns // S for shot in found.snapshots if name in shot.names]


@pytest.mark.parametrize(
    ("east", "as_written"),
    [(12.34, np.float32), (644_012.34, np.float32), (12.34, lambda x: round(x, 1)), (12.34, lambda _: 0)],
    ids=["single", "single-utm", "decimetres", "origin"],
)
def test_samples_are_known_although_a_first_place_differs(tmp_path, east, as_written):
    text = ""
    for node in range(3):
        text += home(node, float(as_written(east)), float(as_written(48.4)))
        text += "".join(
            at(5 * node + t, node, f"setdest {east + 15 * t} 48.4 {15 * (t > 0 or east > 99)}") for t in range(8)
        )
    found = written(tmp_path, text)
    assert (found.reading["format"], present(found, "1")) == ("ns2-steps", [*range(5, 13)])


def trip(node, start_s, end_s, speed="1000000000.0", on="switch ON", off="switch OFF"):
    return (
        at(0.0, node, off)
        + home(node, 0.0, 0.0)
        + at(start_s, node, f"setdest 9000.0 300.0 {speed}")
        + at(start_s + 0.01, node, on)
        + at(start_s + 0.01, node, "setdest 9240.0 300.0 12.0")
        + at(end_s, node, off)
    )


@pytest.mark.parametrize("options", [{}, {"speed": "1e6"}, {"speed": "1e300"}, {"on": "on", "off": "off"}])
def test_a_node_is_on_the_road_only_while_it_is_switched_on(tmp_path, options):
    found = written(tmp_path, trip(0, 0, 25, **options) + trip(1, 10, 15.5, **options))
    assert (present(found, "0"), present(found, "1")) == ([*range(1, 25)], [*range(11, 16)])
    assert found.snapshots[12].x == pytest.approx([9000 + 12 * 11.99, 9000 + 12 * 1.99])
    assert (found.reading["median_speed_m_s"], found.notes) == (12, [])


def test_a_node_that_waits_at_the_origin_to_be_placed_is_not_yet_on_the_road(tmp_path):
    text = "".join(line for line in (trip(0, 0, 25) + trip(1, 10, 15)).splitlines(True) if "switch" not in line)
    assert present(written(tmp_path, text), "1")[0] == 10


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 40), st.sampled_from(["on", "off", "put", "go"])), max_size=10))
def test_any_commands_give_what_a_plain_model_of_them_gives(tmp_path, commands):
    commands.sort(key=lambda command: command[0])
    words = {"on": "switch ON", "off": "switch OFF", "put": "setdest 5000 7 1e9", "go": "setdest 9000 7 10"}
    text = home(0, 100, 7) + home(1, 0, 50) + at(0, 1, "setdest 300 50 10")
    found = written(tmp_path, text + "".join(at(0.25 + tick / 2, 0, words[kind]) for tick, kind in commands), 25)
    for shot in found.snapshots:
        on = next((kind for _, kind in commands if kind in ("on", "off")), "off") == "off"
        x, speed, since_s = 100, 0, 0
        for tick, kind in [
            *(c for c in commands if 0.25 + c[0] / 2 < shot.time_ns / S),
            (2 * shot.time_ns / S - 0.5, ""),
        ]:
            x, since_s = x + speed * (0.25 + tick / 2 - since_s), 0.25 + tick / 2
            on = {"on": True, "off": False}.get(kind, on)
            x, speed = {"put": (5000, 0), "go": (x, 10)}.get(kind, (x, speed))
        if abs(shot.time_ns % (S // 2) - S // 4) > S // 100:  # not at the instant of a command
            assert shot.x[:-1].tolist() == pytest.approx([x] * on, abs=0.001)
