"""RSUs among buildings."""

from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cosim
from cosim.radio import buildings
from cosim.radio.propagation import rsu_advantage_db
from cosim.settings.radio import RadioSettings
from cosim.settings.traffic import RegionSettings
from cosim.traffic import Roads, plan_regions
from cosim.traffic.shadows import Shadows
from tests.traffic.scenarios import network, scenario

SHADOWED = RadioSettings(buildings=True)


def block(x, y, side):
    return np.array([(x, y), (x + side, y), (x + side, y + side), (x, y + side)], np.float64)


def town(blocks=4, side=110):
    """A grid of streets with a building in each block."""
    marks = np.arange(blocks + 1.0) * side
    lines = [np.array(ends) for m in marks for ends in ([(0, m), (marks[-1], m)], [(m, 0), (m, marks[-1])])]
    junctions = np.array([(x, y) for x in marks for y in marks])
    return Roads(lines, junctions, [block(x + 8, y + 8, side - 16) for x in marks[:-1] for y in marks[:-1]], True)


def radio_loss_db(outlines, site, places):
    indexed = buildings.index(SHADOWED, outlines)
    return [buildings.loss_db(indexed, *site, *(place - site), np.inf) for place in places]


def test_the_loss_through_a_block_is_two_walls_and_its_depth():
    places = np.array([(-100.0, 0), (-30, 0), (-5, 0), (100, 0)])
    loss_db = Shadows([block(-60, -25, 50)], 9, 0.4).loss_db(np.zeros(2), places)
    assert loss_db == pytest.approx([18 + 0.4 * 50, 9 + 0.4 * 20, 0, 0])


@given(st.integers(0, 2**32))
def test_placement_sees_the_shadows_that_the_radio_does(seed):
    rng = np.random.default_rng(seed)
    outlines = []
    for _ in range(6):
        angles = (np.arange(7) + rng.random(7)) * 2 * np.pi / 7 * rng.choice([-1, 1])
        star = rng.uniform(5, 60, (7, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
        outlines.append(rng.uniform(-100, 100, 2) + star)
    site, *places = rng.uniform(-120, 120, (20, 2))
    found = Shadows(outlines, 9, 0.4).loss_db(site, np.array(places))
    assert found == pytest.approx(radio_loss_db(outlines, site, places), abs=1e-6)


def test_every_street_of_a_town_hears_an_rsu_and_without_shadows_nothing_moves():
    roads = town()
    regions = RegionSettings(size_m=2000)
    along = np.arange(2.0, 440, 20)
    places = np.array([place for a in along for m in range(0, 441, 110) for place in ((a, m + 1.6), (m + 1.6, a))])

    def heard_share(layout):
        best_db = np.full(len(places), np.inf)
        for site in np.column_stack([layout.rsu_x, layout.rsu_y]):
            free_space_db = 20 * np.log10(np.hypot(*(places - site).T) / 250)
            best_db = np.minimum(best_db, free_space_db + radio_loss_db(roads.buildings, site, places))
        return np.mean(best_db <= 0)

    blind = plan_regions(regions, roads)
    aware = plan_regions(regions, roads, SHADOWED)
    assert heard_share(blind) < 0.7
    assert heard_share(aware) == 1
    assert len(aware.rsu_x) <= 12  # of 25 junctions
    for radio in (RadioSettings(), RadioSettings(buildings=True, wall_db=0, indoor_db_per_m=0)):
        assert plan_regions(regions, roads, radio).rsu_x.tolist() == blind.rsu_x.tolist()


def test_a_better_antenna_pays_for_walls_but_not_for_range():
    roads = town()
    regions = RegionSettings(size_m=2000)

    def sites(**keys):
        radio = RadioSettings(**{"buildings": True, "indoor_db_per_m": 0, "wall_db": 2} | keys)
        return plan_regions(regions, roads, radio, partial(rsu_advantage_db, radio)).rsu_x.tolist()

    in_the_open = sites(buildings=False)
    assert sites(rsu_gain_db=20) == sites(buildings=False, rsu_height_m=5) == in_the_open
    assert len(sites(rsu_height_m=5)) < len(sites())
    assert sites(rsu_gain_db=-10) == sites()


def test_a_street_behind_a_block_gets_its_ring_lists(tmp_path):
    corners = block(0, 0, 160)
    nodes = "".join(f'<node id="n{i}" x="{x}" y="{y}"/>' for i, (x, y) in enumerate(corners))
    edges = "".join(f'<edge id="e{i}" from="n{i}" to="n{(i + 1) % 4}"/>' for i in range(4))
    shape = " ".join(f"{x},{y}" for x, y in block(8, 8, 144))
    source = scenario(
        tmp_path / "in",
        '<flow id="f" from="e0" to="e0" period="4"/>',
        net=network(nodes, edges),
        additional=f'<poly id="b" type="building" shape="{shape}"/>',
    )
    changes = {"security.execution": "modelled", "radio.buildings": True, "output.report": False}
    result = cosim.run(cosim.load(source).set(changes | {"run.begin_s": 40, "run.duration_s": 5}), tmp_path / "out")
    assert result.summary["on_time"]["share"] >= 0.9
