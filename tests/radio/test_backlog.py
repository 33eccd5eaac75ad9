"""The submitted frames, against a sorted list."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from cosim.radio.interface import BROADCAST, OUTGOING
from cosim.radio.loops import Backlog
from cosim.settings.radio import RadioSettings


@given(
    st.lists(st.tuples(st.integers(0, 9), st.integers(0, 20)), max_size=60),
    st.lists(st.integers(0, 9)),
    st.integers(0, 5),
)
def test_frames_come_out_in_order_after_a_removal(rows, stations, now_ns):
    backlog = Backlog(RadioSettings(), due_at_end=False)
    frames = np.array([(frame, *row, 100, False, True, BROADCAST) for frame, row in enumerate(rows)], OUTGOING)
    for part in np.array_split(np.random.default_rng(len(rows)).permutation(frames), 3):
        backlog.add(part, 0)
    gone = [frame for frame, (station, time_ns) in enumerate(rows) if station in stations and time_ns >= now_ns]
    assert backlog.remove("station", np.array(stations, np.int64), now_ns) == gone
    order = backlog.waiting["frame"][: backlog.count[0]][::-1].tolist()
    assert order == sorted(set(range(len(rows))) - set(gone), key=lambda frame: (rows[frame][1], frame))
