import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from cosim.base.units import MS
from cosim.records.frames import FRAME, Frames, Status


@given(st.lists(st.integers(0, 400), min_size=1, max_size=100))
def test_recent_and_pending_frames_keep_their_rows_however_the_table_grows(counts):
    frames, born = Frames(1, replays=False), []
    for window, count in enumerate(counts):
        rows = np.zeros(count, FRAME)
        frames.allocate(rows, window * 100 * MS)
        rows["end_ns"], rows["status"] = window * 100 * MS, np.where(rows["frame"] == 700, Status.PENDING, Status.SENT)
        frames.store(rows)
        frames.names[rows["frame"] & frames.mask, 0] = rows["frame"]
        born.append(rows["frame"])
    needed = np.concatenate([*born[-25:], np.arange(700, min(701, sum(counts)))])
    assert list(frames[needed]["frame"]) == list(frames.names[needed & frames.mask, 0]) == list(needed)


def test_the_table_does_not_grow_with_time():
    frames = Frames(0, replays=False)
    for window in range(2000):
        rows = np.zeros(100, FRAME)
        frames.allocate(rows, window * 100 * MS)
        rows["end_ns"], rows["status"] = window * 100 * MS, Status.SENT
        frames.store(rows)
    assert len(frames.table) <= 8192


def test_a_table_that_expects_a_rate_grows_once():
    frames, sizes = Frames(0, replays=False), set()
    frames.expect(3000)
    for window in range(200):
        rows = np.zeros(300, FRAME)
        frames.allocate(rows, window * 100 * MS)
        rows["end_ns"], rows["status"] = window * 100 * MS, Status.SENT
        frames.store(rows)
        sizes.add(len(frames.table))
    assert sizes == {16384}  # three seconds' frames and a quarter free, in a power of two


@given(st.lists(st.integers(0, 400), min_size=40, max_size=120))
def test_a_reader_that_lags_keeps_its_rows_until_it_has_caught_up(counts):
    born, caught_up = [], [0]
    frames = Frames(0, False, lambda: caught_up.append(len(born)), lag_ns=1200 * MS)
    for window, count in enumerate(counts):
        rows = np.zeros(count, FRAME)
        frames.allocate(rows, window * 100 * MS)
        rows["end_ns"], rows["status"] = window * 100 * MS, Status.SENT
        frames.store(rows)
        born.append(rows["frame"])
        reader = max(caught_up[-1], window - 12)
        needed = np.concatenate(born[max(0, reader - 29) :])
        assert frames[needed]["frame"].tolist() == needed.tolist()
