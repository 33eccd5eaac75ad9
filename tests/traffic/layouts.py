"""One piece of traffic, written in the layouts of public data sets and of ordinary loggers."""

import math
import re
import shlex
import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyproj
import pytest

from cosim.base.errors import InputError
from cosim.base.units import S
from cosim.settings import keys
from cosim.traffic import open_traffic
from tests.traffic.scenarios import settings_for

EARTH = pyproj.Geod(ellps="WGS84")
START = datetime(2020, 3, 2, 8, 0, 55, tzinfo=UTC)
SPEED = 14
GAP_M = 40  # from each vehicle to the next
COURSE = 70
FOOT = 0.3048


class Fix(NamedTuple):
    """One of a convoy's, which drives straight from 500 m east and 300 m north of an origin."""

    frame: int
    t: float
    id: int
    way: float
    home: tuple[float, float]

    x = property(lambda self: round(500 + self.way * math.sin(math.radians(COURSE)), 3))
    y = property(lambda self: round(300 + self.way * math.cos(math.radians(COURSE)), 3))
    lon = property(lambda self: f"{EARTH.fwd(*self.home, COURSE, self.way)[0]:.7f}")
    lat = property(lambda self: f"{EARTH.fwd(*self.home, COURSE, self.way)[1]:.7f}")
    date = property(lambda self: START + timedelta(seconds=self.t))
    epoch = property(lambda self: round(self.date.timestamp()))


VX, VY = (round(SPEED * part(math.radians(COURSE)), 2) for part in (math.sin, math.cos))


def convoy(rate_hz=1, seconds=12, home=(7.6, 45.1), by_vehicle=False, speed=SPEED):
    fixes = [
        Fix(frame, round(frame / rate_hz, 3), 11 + place, GAP_M * place + speed * frame / rate_hz, home)
        for frame in range(round(seconds * rate_hz) + 1)
        for place in range(4)
    ]
    return sorted(fixes, key=lambda fix: fix.id) if by_vehicle else fixes


def table(path, heading, row, fixes=None):
    """`row` makes a fix's line."""
    path.write_text("".join(f"{line}\n" for line in [*filter(None, [heading]), *map(row, fixes or convoy())]))
    return path


class Read(NamedTuple):
    snapshots: list
    reading: dict
    notes: list[str]


def read(path, span_s=10, **settings):
    with tempfile.TemporaryDirectory() as work:
        traffic = open_traffic(settings_for(path, **settings), round(span_s * S), Path(work))
        snapshots = list(iter(traffic.step, None))
        traffic.close(complete=True)
    return Read(snapshots, traffic.reading, traffic.notes)


def refusal(path, **settings):
    with pytest.raises(InputError) as caught:
        read(path, **settings)
    return str(caught.value)


def offered(message):
    """The layout in a message, as a shell and `--set` would take it."""
    _, assignment = shlex.split(re.search(r"--set 'traffic\.columns=\{.*?\}'", message)[0])
    return keys.from_text(*assignment.split("=", 1))


def assert_is_the_convoy(found, notes=0):
    assert len(found.notes) == notes, found.notes
    assert (found.reading["vehicles"], found.snapshots[-1].time_ns - found.snapshots[0].time_ns) == (4, 10 * S)
    assert found.reading["median_speed_m_s"] == pytest.approx(SPEED, rel=0.01)
    for shot in found.snapshots[1:]:
        assert np.hypot(np.diff(shot.x), np.diff(shot.y)) == pytest.approx([GAP_M] * 3, rel=0.01)
        assert shot.speed == pytest.approx([SPEED] * 4, rel=0.03)
        assert shot.heading == pytest.approx([COURSE] * 4, abs=2)  # UTM's north is up to 2° off
