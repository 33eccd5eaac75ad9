"""The summary's `traffic`, against sums by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.results.traffic import road_length_m, within_range
from tests import runs

_PLACES = st.lists(st.tuples(st.integers(-300, 300), st.integers(-300, 300)), max_size=30)


@given(_PLACES, _PLACES, st.integers(1, 400))
def test_neighbours_are_those_that_a_plain_search_finds(places, everybody, range_m):
    counts = within_range(*(np.array(each, float).reshape(-1, 2) for each in (places, everybody)), range_m)
    assert counts.tolist() == [sum((x - a) ** 2 + (y - b) ** 2 <= range_m**2 for a, b in everybody) for x, y in places]


@pytest.mark.parametrize(
    ("area", "length_m"),
    [(None, 100 + 50 + 40), ((-1, -1, 30, 20), 30 + 25), ((50, 10, 60, 20), 0), ((90, -30, 200, 30), 10 + 30)],
)
def test_a_two_way_road_counts_once_and_only_inside_the_area(area, length_m):
    lines = [[(0, 0), (100, 0)], [(100, 0), (40, 0), (0, 0)], [(0, 0), (30, 40)], [(100, 0), (100, 40)]]
    assert road_length_m([np.array(line, float) for line in lines], area) == pytest.approx(length_m)


@pytest.mark.parametrize(
    ("area", "neighbours", "per_km"),
    [(None, (2 + 3 + 4 + 4 + 3 + 2) / 6, 6 / 0.4), ([90, -20, 130, 20], 2.5, 2 / 0.04)],
)
def test_six_cars_that_stand_20_m_apart(area, neighbours, per_km, tmp_path):
    changes = {"security__scheme": "none", "metrics__range_m": 40, "metrics__area": area}
    traffic = runs.simulate(runs.street(tmp_path), tmp_path, **changes).summary["traffic"]
    assert traffic == pytest.approx(
        {"mean_speed_m_s": 0, "neighbours": neighbours, "vehicles_per_km": per_km}, rel=0.01
    )


def test_a_trace_has_a_speed_but_no_road_to_divide_by(tmp_path):
    rows = (f"{car},{time},{speed * time},{car}" for time in range(8) for car, speed in enumerate((10, 14)))
    (tmp_path / "log.csv").write_text("\n".join(("id,time,x,y", *rows)))
    traffic = runs.simulate(tmp_path / "log.csv", tmp_path, security__scheme="none").summary["traffic"]
    assert traffic == {"mean_speed_m_s": pytest.approx(12), "neighbours": 1, "vehicles_per_km": None}
