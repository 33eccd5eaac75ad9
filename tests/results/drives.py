"""Traffic that is built by hand, and an observer who hears it."""

import numpy as np

import cosim
from cosim.base.units import MS
from cosim.records.frames import FRAME
from cosim.results.observer import Clues, Observer

NAMELESS = Clues(0, has_pseudonym=False)
CERTIFICATES = Clues(0, has_pseudonym=True)
RINGS = Clues(3, has_pseudonym=False)
CERTIFIED_RINGS = Clues(3, has_pseudonym=True)
# Two short roads far apart: nearly all of them takes a receiver on each, which hears up to 100 m.
POSTS = [np.array([[x, 0.0], [x + 1, 0.0]]) for x in (0, 1000)]


def chosen(**changes):
    return cosim.load("city").set({key.replace("__", "."): value for key, value in changes.items()}).settings


def drive(vehicle, x=-40.0, y=0.0, speed=20.0, seconds=52, since_s=0, epoch=lambda _: 0, ring=lambda _: ()):
    """Beacons at 10 Hz from a vehicle that drives along x. `epoch` and `ring` are given the time in tenths."""
    ticks = np.arange(round(10 * since_s), round(10 * (since_s + seconds)))
    rows = np.zeros(len(ticks), FRAME)
    rows["vehicle"] = rows["signer"] = vehicle
    rows["generated_ns"] = rows["stamp_ns"] = ticks * 100 * MS
    rows["x"] = rows["claimed_x"] = x + speed * (ticks - ticks[0]) / 10
    rows["y"] = rows["claimed_y"] = y
    rows["claimed_speed"] = abs(speed)
    rows["claimed_heading"] = 90 if speed >= 0 else 270
    rows["epoch"] = [epoch(tick) for tick in ticks]
    return rows, np.array([ring(tick) for tick in ticks], np.int64)


def listen(clues, *drives, coverage=0.99, **changes):
    observer = Observer(chosen(observer__coverage=coverage, **changes), clues, POSTS)
    observer.coverage.receivers[:, 2] = 100
    rows = np.concatenate([rows for rows, _ in drives]).astype(FRAME)
    rings = np.concatenate([rings for _, rings in drives])
    windows = rows["stamp_ns"] // (100 * MS)
    for window in np.unique(windows).tolist():
        observer.hear(rows[windows == window], rings[windows == window], (window + 1) * 100 * MS)
    return observer


def observe(*arguments, **changes):
    return listen(*arguments, **changes).summary()
