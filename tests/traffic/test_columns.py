"""A table's layout: stated with `traffic.columns`, found by its headings, or offered in a refusal."""

import itertools
import math
import re
import subprocess
import tomllib
from datetime import timedelta
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.settings import keys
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

NGSIM = "Vehicle_ID,Frame_ID,Total_Frames,Global_Time,Local_X,Local_Y,v_Length,v_Width,v_Class,v_Vel,Lane_ID"
INTERACTION = "track_id,frame_id,timestamp_ms,agent_type,x,y,vx,vy,psi_rad,length,width"
IND = "recordingId,trackId,frame,trackLifetime,xCenter,yCenter,heading,width,length,xVelocity,yVelocity"

# Headings, a row, and the convoy's options.
NEED_A_LAYOUT = {
    "san-francisco": ("", lambda f: f"{f.id} {f.lat} {f.lon} 0 {f.epoch}", {"home": (-122.4, 37.8), "rate_hz": 0.25}),
    "newest-first": ("", lambda f: f"cab{f.id}\t{f.lat} {f.lon} 1 {f.epoch}", {}),
    "rome": ("", lambda f: f"{f.id};{f.date:%F %T.%f}+01;POINT({f.lat} {f.lon})", {}),
    "t-drive": ("", lambda f: f"{f.id},{f.date:%F %T},{f.lon},{f.lat}", {"home": (116.5, 39.9), "by_vehicle": True}),
    "cologne": ("", lambda f: f"{21600 + f.frame} {f.id} {f.x:.2f} {f.y:.2f} {SPEED:.2f}", {}),
    "date-apart": ("", lambda f: f"{f.id}|{f.date:%F|%T}|{f.lat}|{f.lon}", {}),
    "decimal-commas": ("", lambda f: f"{f.t:.1f};{f.id};{f.x:.2f};{f.y:.2f}".replace(".", ","), {"rate_hz": 2}),
    "german": ("Fahrzeug;Zeit;Breite;Länge", lambda f: f"{f.id};{f.date:%d.%m.%Y %T};{f.lat};{f.lon}", {}),
    "well-known-text": ("taxi,when,geom", lambda f: f"{f.id},{f.epoch},POINT ({f.lon} {f.lat})", {"home": (116, 40)}),
    "ngsim": (
        NGSIM,
        lambda f: (
            f"{f.id},{f.frame},121,{1113433135300 + 100 * f.frame},{f.x / FOOT:.3f},{f.y / FOOT:.3f},14.3,6.4,2,45.93,1"
        ),
        {"rate_hz": 10, "by_vehicle": True},
    ),
    "highd": (
        "frame,id,x,y,width,height,xVelocity,yVelocity,laneId",
        lambda f: f"{f.frame},{f.id},{f.x},{f.y},4.85,2.12,{VX},{VY},5",
        {"rate_hz": 25, "by_vehicle": True},
    ),
    "ind": (
        IND,
        lambda f: f"0,{f.id},{f.frame},{f.frame},{f.x},{f.y},{90 - COURSE},1.9,4.5,{VX},{VY}",
        {"rate_hz": 25, "by_vehicle": True},
    ),
}


@pytest.mark.parametrize("name", NEED_A_LAYOUT)
def test_the_line_in_a_refusal_reads_the_file(tmp_path, name):
    heading, row, options = NEED_A_LAYOUT[name]
    path = table(tmp_path / "t", heading, row, convoy(**options)[:: -1 if name == "newest-first" else 1])
    assert_is_the_convoy(read(path, columns=offered(refusal(path))))


@pytest.mark.parametrize("name", ["NGSIM", "highD", "inD", "T-Drive", "Rome taxis", "Cologne"])
def test_the_layouts_in_the_docs(tmp_path, name):
    page = (Path(__file__).parents[2] / "docs" / "traffic.md").read_text(encoding="utf-8")
    layout = keys.from_text("traffic.columns", re.search(rf"^\| {name} \| `(.*?)`", page, re.MULTILINE)[1])
    heading, row, options = NEED_A_LAYOUT[name.split()[0].lower()]
    assert_is_the_convoy(read(table(tmp_path / "t", heading, row, convoy(**options)), columns=layout))


@pytest.mark.parametrize(
    ("heading", "row", "rate_hz"),
    [
        (INTERACTION, lambda f: f"{f.id},{f.frame},{100 * f.frame},car,{f.x},{f.y},{VX},{VY},0.35,4.5,1.8", 10),
        ("time,id,lat (rad),lon (rad)", lambda f: f"{f.t},{f.id},{radians(f.lat)},{radians(f.lon)}", 1),
        ("time,id,lat_rad,lon_rad", lambda f: f"{f.t},{f.id},{radians(f.lat)},{radians(f.lon)}", 1),
        ("time,id,latitudeE7,longitudeE7", lambda f: f"{f.frame},{f.id},{f.lat},{f.lon}".replace(".", ""), 1),
        ("time,id,x [ft],y [ft],speed [ft/s]", lambda f: f"{f.t},{f.id},{f.x / FOOT},{f.y / FOOT},45.9", 1),
        ("time,id,x_ft,y_ft,speed", lambda f: f"{f.t},{f.id},{f.x / FOOT},{f.y / FOOT},45.9", 1),
        ("time (min),id,x (km),y (km)", lambda f: f"{f.t / 60},{f.id},{f.x / 1000},{f.y / 1000}", 1),
        ("time (0.1 s),id,x (px),y (px),x (m),y (m)", lambda f: f"{f.frame},{f.id},7,7,{f.x},{f.y}", 10),
        ("Time (UTC+1),id,Lat (°N),Lon (WGS 84)", lambda f: f"{f.date},{f.id},{f.lat},{f.lon}", 1),
        ("time (dd/mm/yyyy hh:mm),id,x (UTM 32N),y (north)", lambda f: f"{f.date:%d/%m/%Y %T},{f.id},{f.x},{f.y}", 1),
        ("time,id,x,y,heading (rad)", lambda f: f"{f.t},{f.id},{f.x},{f.y},{math.radians(COURSE)}", 1),
        ("utc,id,x,y", lambda f: f"{f.date:%H%M%S}.00,{f.id},{f.x},{f.y}", 1),
        ("utc,id,x,y", lambda f: f"{f.date.replace(hour=15):%H%M%S.%f},{f.id},{f.x},{f.y}", 5),
        ("utc,id,x,y", lambda f: f"{int(f'{f.date:%H%M%S}')},{f.id},{f.x},{f.y}", 0.5),
        ("date,utc,id,x,y", lambda f: f"{f.date:%d%m%y,%H%M%S},{f.id},{f.x},{f.y}", 1),
        ("time,id,x,y", lambda f: f"{43255 + f.t},{f.id},{f.x},{f.y}", 1),
        ("time,id,x,y", lambda f: f"{43210 + f.t},{f.id},{f.x},{f.y}", 1),
        ("timestep,id,x,y", lambda f: f"{f.frame},{f.id},{f.x},{f.y}", 1),
    ],
)
def test_units_and_forms_that_need_no_layout(tmp_path, heading, row, rate_hz):
    assert_is_the_convoy(read(table(tmp_path / "t", heading, row, convoy(rate_hz))))


def radians(text):
    return math.radians(float(text))


def test_a_row_may_hold_a_whole_track(tmp_path):
    lines = ["track_id; type; traveled_d; avg_speed; lat; lon; speed; lon_acc; lat_acc; time"]
    for name, fixes in itertools.groupby(convoy(5, by_vehicle=True), lambda fix: fix.id):
        track = "".join(f"{f.lat}; {f.lon}; {3.6 * SPEED:.4f}; 0.0; 0.0; {f.t:.6f}; " for f in fixes)
        lines += [f"{name}; Medium Vehicle; 168.0; 50.4; {track}", f"{name + 10}; Bicycle; 168.0; 50.4; {track}"]
    (tmp_path / "t").write_text("\n".join(lines))
    assert_is_the_convoy(read(tmp_path / "t"))


@pytest.mark.parametrize(
    ("heading", "row", "columns"),
    [
        (
            "",
            lambda f: f"  {f.id}   {f.t}  {f.x / FOOT}  {f.y / FOOT} ",
            {"id": 1, "time": 2, "x": 3, "y": 4, "position_unit_m": FOOT},
        ),
        (
            "A title, of, my, log\n\na;b;c;d",
            lambda f: f"{f.id};{f.t};{f.x};{f.y}",
            {"id": 1, "time": 2, "x": 3, "y": 4},
        ),
        (
            "# who when where",
            lambda f: f"{f.id}~{f.t}~[{f.x}, {f.y}]",
            {"id": 1, "time": 2, "point": 3, "point_order": "x-y"},
        ),
        ("0,1,2,3", lambda f: f"{f.t},{f.id},{f.x},{f.y}", {"time": "0", "id": "1", "x": "2", "y": "3"}),
        ("", lambda f: f"{f.t},car,{f.x},{f.y},{f.id}", {"time": 1, "id": 5, "x": 3, "y": 4}),
        ("id,time,x,y,no", lambda f: f"{f.frame}{f.id},{f.t},{f.x},{f.y},{f.id}", {"id": "NO"}),
        ("time,id,x,y,lat,lon", lambda f: f"{f.t},{f.id},{f.x},{f.y},0,0", {"x": "x", "y": 4}),
        ("time,id,x (px),y (px)", lambda f: f"{f.t},{f.id},{20 * f.x},{20 * f.y}", {"position_unit_m": 0.05}),
        (
            "time,id,lat,lon",
            lambda f: f"{f.t},{f.id},{radians(f.lat)},{radians(f.lon)}",
            {"position_unit_deg": 57.29578},
        ),
        ("time,id,x,y,v", lambda f: f"{f.t},{f.id},{f.x},{f.y},{100 * SPEED}", {"speed_unit_m_s": 0.01}),
        ("time,id,x,y,v,type", lambda f: f"{f.t},{f.id},{f.x},{f.y},fast,tram", {"speed": "", "type": ""}),
        ("time,id,x,y", lambda f: f"{43892.25 + f.t / 86_400},{f.id},{f.x},{f.y}", {"time_unit_s": 86_400}),
        ("time,id,x,y", lambda f: f"{f.date:%M:%S}.0,{f.id},{f.x},{f.y}", {"time_format": "%M:%S"}),
        ("time,id,x,y", lambda f: f"{f.date:%H%M%S},{f.id},{f.x},{f.y}", {"time_format": "%H%M%S"}),
        (
            "time,id,x,y",
            lambda f: f"{f.date:%a %b %d %T %Y},{f.id},{f.x},{f.y}",
            {"time_format": "%a %b %d %H:%M:%S %Y"},
        ),
    ],
)
def test_a_stated_layout(tmp_path, heading, row, columns):
    assert_is_the_convoy(read(table(tmp_path / "t", heading, row), columns=columns))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.permutations(["id", "time", "lat", "lon", "spare"]), st.sampled_from(";,\t| ~"), st.booleans())
def test_any_order_and_separator_with_or_without_headings(tmp_path, roles, separator, has_headings):
    def row(fix):
        cells = {"id": f"v{fix.id}", "time": fix.epoch, "lat": fix.lat, "lon": fix.lon, "spare": "free"}
        return separator.join(str(cells[role]) for role in roles)

    path = table(tmp_path / "t", separator.join("abcde") if has_headings else "", row)
    found = read(path, columns={role: place for place, role in enumerate(roles, 1) if role != "spare"})
    assert_is_the_convoy(found)
    assert found.reading["span_s"] == 12


def test_parquet_takes_a_layout_too(tmp_path):
    fixes = convoy(10)
    cells = {"who": [f.id for f in fixes], "frame": [f.frame for f in fixes], "tags": [[1]] * len(fixes)}
    pq.write_table(pa.table(cells | {"at": [f"POINT({f.lat} {f.lon})" for f in fixes]}), tmp_path / "t")
    assert_is_the_convoy(read(tmp_path / "t", columns=offered(refusal(tmp_path / "t"))))


def test_parquet_with_one_name_twice_is_refused(tmp_path):
    pq.write_table(pa.table([[0]] * 5, names=["time", "id", "x", "y", "y"]), tmp_path / "t")
    assert "two columns named 'y'" in refusal(tmp_path / "t")


@pytest.mark.parametrize("heading", ["object_type", "agent_type", "label", "Art", "type,what"])
def test_classes_are_found_under_any_heading(tmp_path, heading):
    def row(f):
        kinds = {f.id: "vehicle", f.id + 10: "pedestrian", f.id + 20: "Cyclist"}
        more = "gps," * ("," in heading)
        return "\n".join(f"{f.t},{name},{f.x},{f.y},{more}{kind}" for name, kind in kinds.items())

    found = read(table(tmp_path / "t", f"time,id,x,y,{heading}", row))
    assert_is_the_convoy(found)
    assert found.reading["classes_left_out"] == ["bicycle", "pedestrian"]


@pytest.mark.parametrize("text", ["Airport train", "tram 4", "{ahead}"])
def test_a_column_that_only_mentions_a_class_is_none(tmp_path, text):
    def row(f):
        return f"{f.t},{f.id},{f.x},{f.y},{text.format(ahead=('tram', 'car', 'bicycle')[f.frame % 3])}"

    assert_is_the_convoy(read(table(tmp_path / "t", "time,id,x,y,note", row)))


def test_sumos_words_in_another_order_do_not_make_a_log_sumos(tmp_path):
    fixes = [fix for fix in convoy() if fix.id % 2 or not fix.frame % 2]  # some report half as often

    def row(f):
        return f"{f.t},{f.id},{f.x},{f.y},{3.6 * SPEED},{COURSE},car"

    found = read(table(tmp_path / "t", "time,id,x,y,speed,angle,type", row, fixes))
    assert_is_the_convoy(found)
    assert (found.reading["format"], found.reading["columns"]["speed"]["unit"]) == ("csv", "km/h")


def plain(f):
    return f"{f.t},{f.id},{f.x},{f.y}"


@pytest.mark.parametrize(
    ("heading", "row", "columns", "cause", "key"),
    [
        ("time,id,x (pixels),y (pixels)", plain, None, "the unit 'pixels'", "position_unit_m"),
        ("time,id,x_px,y_px", plain, None, "the unit 'px'", "position_unit_m"),
        ("time,id,x [furlongs],y [furlongs]", plain, None, "the unit 'furlongs'", "position_unit_m"),
        ("time,id,lat (gon),lon (gon)", lambda f: f"{f.t},{f.id},{f.lat},{f.lon}", None, "'gon'", "position_unit_deg"),
        ("time (frames),id,x,y", plain, None, "the unit 'frames'", "time_unit_s"),
        ("time,id,x,y", plain, {"id": "plate"}, "id = 'plate', but it has no such column", "id"),
        ("", plain, {"time": 1, "id": 2, "x": 3, "y": 9}, "y = 9, but it has no such column", "y"),
        ("", plain, {"time": 1, "id": 2, "x": 3, "y": 3}, "one column two roles", "y"),
        (
            "",
            plain,
            {"time": 1, "id": 2, "point": 3, "point_order": "x-y"},
            'line 1: column 3 "500.0" is not a point',
            "point",
        ),
        ("", plain, {"time": 1, "id": 2, "lat": 3, "lon": 4}, "column 4 .* limit of 360", "lat"),
        ("time,id,x,y", lambda f: plain(f) + ",1" * (f.t > 3), None, "line 18: it has 5 cells", "time"),
        ("time,id,x,y", lambda f: f"noon,{f.id},{f.x},{f.y}", None, "is not a time", "time"),
        ("time,id,x,y", plain, {"time_format": "%H:%M"}, "does not have the time_format %H:%M", "time_format"),
        ("time,id,x,y", lambda f: f"{f.t},a,{9 * f.x},{f.y}", None, "in two places", "id"),
        ("just some words", lambda f: "and more", None, "no column is headed", "id"),
    ],
)
def test_every_refusal_names_its_cause_and_shows_a_line(tmp_path, heading, row, columns, cause, key):
    message = refusal(table(tmp_path / "t", heading, row), columns=columns)
    assert re.search(cause, message), message
    assert key in offered(message)


@pytest.mark.parametrize(
    "time",
    [
        lambda f: 1000 * f.frame,
        lambda f: 43892 + f.t / 86_400,
        lambda f: f"{f.date.replace(hour=0, minute=0, second=0) + timedelta(seconds=f.t - 5):%d/%m/%Y %T}",
    ],
    ids=["milliseconds", "days", "day-or-month"],
)
def test_the_line_in_a_refusal_mends_the_time(tmp_path, time):
    path = table(tmp_path / "t", "time,id,x,y", lambda f: f"{time(f)},{f.id},{f.x},{f.y}")
    assert_is_the_convoy(read(path, columns=offered(refusal(path))))


@pytest.mark.parametrize(
    ("text", "name"),
    [('[\n {"id": 1, "t": 0, "x": 1, "y": 2}]', "JSON"), ("PK\3\4", "ZIP"), ("$GPRMC,080055,A,4807.0,N", "NMEA")],
)
def test_what_is_no_table_is_refused_by_name(tmp_path, text, name):
    (tmp_path / "t").write_text(text)
    assert name in refusal(tmp_path / "t")


def test_a_heading_stays_text_in_the_line(tmp_path):
    path = table(tmp_path / "t", "time,it's $(a) \\ \"b,x,y", plain)
    line = refusal(path).rpartition("\n")[2]
    echoed = subprocess.run(["bash", "-c", f"printf '%s\\n' {line}"], capture_output=True, text=True, check=True)
    assert tomllib.loads(echoed.stdout.splitlines()[1])["traffic"]["columns"]["id"] == "it's $(a) \\ \"b"
