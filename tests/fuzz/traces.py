"""Fuzz the readers of traces: `python -m tests.fuzz.traces -max_total_time=600`, with atheris.

An input's first byte picks a value of `traffic.columns`, and the rest is a file. Nothing but InputError may come of
it, a table's refusal has to offer a valid layout, and the traffic of a file that is taken has to be sound.
FUZZ_FORMAT, a key of SEEDS, starts from that format's seeds alone.
"""

import gzip
import io
import itertools
import json
import os
import shlex
import tempfile
import tomllib
import warnings
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from tests.fuzz.running import fuzz, instrumenting

with instrumenting(__name__):
    from cosim.base.errors import InputError
    from cosim.settings.traffic import TraceColumns
    from cosim.traffic.equipment import excluded_classes
    from cosim.traffic.traces.formats import reader_for
    from cosim.traffic.traces.trace import Trace

LAYOUTS = [
    None,
    TraceColumns(id=1, lat=2, lon=3, time=5),
    TraceColumns(id=1, time=2, point=3, point_order="lat-lon"),
    TraceColumns(time="frame", time_unit_s=0.1, position_unit_m=0.3048),
    TraceColumns(time_format="%d/%m/%Y %H:%M:%S"),
    TraceColumns(time_format="%H%M%S", speed_unit_m_s=0.01),
]
OFFER = "--set 'traffic.columns="


def lines(head, row, tail=""):
    rows = (row.format(t=t, i=i, x=500 + 10 * t, d=1000 + t) for i in range(2) for t in range(6))
    return "\n".join([*filter(None, [head]), *rows, tail]).encode()


def parquet(**columns):
    buffer = io.BytesIO()
    pq.write_table(pa.table(columns), buffer, compression="none", store_schema=False)
    return buffer.getvalue()


FCD = "".join(
    f'<timestep time="{t}"><vehicle id="a" x="{500 + 10 * t}" y="1" speed="10" angle="90" type="car"/></timestep>\n'
    for t in range(4)
)
POINTS = "".join(
    f'<trkpt lat="50.000{t}" lon="9"><time>2024-05-01T10:00:0{t}Z</time><speed>11</speed></trkpt>\n' for t in range(4)
)
HOMES = "".join(f"$node_({i}) set X_ 500\n$node_({i}) set Y_ {i}\n" for i in range(2))
SWITCHES = '$ns_ at 0 "$node_(0) switch OFF"\n$ns_ at 1 "$node_(0) setdest 9 9 1e9"\n$ns_ at 2 "$node_(0) switch ON"\n'
TRACK = "".join(f"45.{1000 + t}; 7.6; 40; {t}; " for t in range(6))
# By format, each with the place of its layout.
SEEDS = {
    "csv": [
        (0, lines("time,id,x (m),y (m),speed,heading,kind,length,width", "{t},v{i},{x},{i},36,90,car,4,2")),
        (0, lines("timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_lane;vehicle_edge", "{t}.00;{i};{x};1;e_0;")),
        (0, lines("A title\n\nDate;Time;Taxi;Lat;Lon", "01.03.2024;08:00:0{t};{i};45,{d};7°36'E")),
        (0, lines("utc id x y vx vy", "08005{t}.00 {i} {x} 1 10 0")),
        (0, f"track_id; type; lat; lon; speed; time\n1; Car; {TRACK}\n".encode()),
        (0, gzip.compress(lines("time,id,x,y", "{t},{i},{x},1"), mtime=0)),
        (1, lines("", "1{i} 45.{d} 7.6 0 158313600{t}")),
        (2, lines("", "1{i};2020-03-02 09:00:0{t}.05+01;POINT(45.{d} 7.6)")),
        (3, lines("frame,id,x,y,xVelocity,yVelocity", "{t},{i},50{t},1,10,0")),
        (4, lines("time,id,x,y", "01/02/2024 08:00:0{t},{i},{x},1")),
        (5, lines("time,id,x,y,v", "12005{t},{i},{x},1,1000")),
    ],
    "parquet": [
        (0, parquet(time=[0.0, 1, 2], id=["a"] * 3, x=[500.0, 510, 520], y=[1, 1, 1], speed=[10.0] * 3)),
        (2, parquet(a=[1, 1], b=pa.array([10**9, 10**9 + 1], pa.timestamp("s")), c=["45.1 7.6", "45.1001 7.6"])),
    ],
    "fcd": [(0, f'<?xml version="1.0" encoding="UTF-8"?><!-- options --><fcd-export>{FCD}</fcd-export>'.encode())],
    "gpx": [(0, f"<gpx><trk><name>a</name><type>car</type><trkseg>{POINTS}</trkseg></trk></gpx>".encode())],
    "ns2": [
        (0, lines(HOMES, '$ns_ at {t} "$node_({i}) setdest {x} {i} 10"')),
        (0, lines(HOMES + SWITCHES, '$ns_ at {t}.5 "$node_({i}) setdest {d} 7 12"', '$ns_ at 7 "$node_(1) set X_ 3"')),
    ],
}


def seeds(*formats):
    return [bytes([layout]) + data for name in formats or SEEDS for layout, data in SEEDS[name]]


def check_offer(message):
    if OFFER in message:
        words = shlex.shlex(message[message.rindex(OFFER) :], posix=True)
        words.whitespace_split = True
        words.commenters = ""
        _, assignment = itertools.islice(words, 2)
        TraceColumns(**tomllib.loads(assignment[: assignment.rindex("}") + 1])["traffic"]["columns"])


def check(trace):
    json.dumps(trace.reading, allow_nan=False)
    snapshots = list(itertools.islice(trace.snapshots(), 20))
    assert snapshots[0].time_ns <= trace.begin_ns
    assert all(one.time_ns < other.time_ns for one, other in itertools.pairwise(snapshots))
    for shot in snapshots:
        assert len(set(shot.names)) == len(shot.names) <= trace.reading["vehicles"]
        states = np.array([shot.x, shot.y, shot.speed, shot.heading])
        assert states.shape == (4, len(shot.names)) and np.isfinite(states).all()
    for note in trace.notes():
        check_offer(note)


def receive(data):
    """Read the file, and say whether it was taken."""
    with tempfile.TemporaryDirectory() as work, warnings.catch_warnings(action="error", category=RuntimeWarning):
        path = Path(work, "trace")
        path.write_bytes(data[1:])
        layout = LAYOUTS[int.from_bytes(data[:1]) % len(LAYOUTS)]
        try:
            if not (read := reader_for(path)):
                return False
            trace = Trace(path, read, layout, None, excluded_classes(()), Path(work), lambda _share: None)
        except InputError as error:
            check_offer(str(error))
            return False
        try:
            check(trace)
        finally:
            trace.close()
        return True


if __name__ == "__main__":
    fuzz(receive, seeds(*os.environ.get("FUZZ_FORMAT", "").split()))
