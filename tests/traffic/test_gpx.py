"""GPX, and XML that is no source of traffic."""

import itertools

import pytest

from tests.traffic.layouts import SPEED, assert_is_the_convoy, convoy, read, refusal
from tests.traffic.scenarios import car, play, scenario

GARMIN = "<extensions><g:TrackPointExtension><g:speed>14</g:speed></g:TrackPointExtension></extensions>"


def gpx(path, name=lambda number: f"<name>{number}</name>", inside="", between=lambda fix: "", more=""):
    lines = ['<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:g="urn:g">', more]
    for number, fixes in itertools.groupby(convoy(by_vehicle=True), lambda fix: fix.id):
        lines.append(f"<trk>{name(number)}<trkseg>")
        for fix in fixes:
            time = f"<time>\n{fix.date:%FT%T}.000Z </time>"
            lines.append(f'<trkpt lat="{fix.lat}" lon="{fix.lon}"><ele>9</ele>{time}{inside}</trkpt>{between(fix)}')
        lines.append("</trkseg></trk>")
    path.write_text("\n".join([*lines, "</gpx>"]))
    return path


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"name": lambda _: ""},
        {"name": lambda _: "<name><![CDATA[Morning drive]]></name><type>driving</type>"},
        {"inside": f"<name>a point</name><course>70</course><speed>{SPEED}</speed>"},
        {"inside": GARMIN},
        {"between": lambda fix: "</trkseg><trkseg>" * (fix.frame == 4)},
        {"more": '<metadata><time>2001-01-01T00:00:00Z</time></metadata><wpt lat="1" lon="1"><name>home</name></wpt>'},
    ],
    ids=["named", "nameless", "one-name", "gpx-1.0", "extensions", "segments", "waypoints"],
)
def test_each_track_is_a_vehicle(tmp_path, options):
    found = read(gpx(tmp_path / "t", **options))
    assert_is_the_convoy(found)
    assert (found.reading["format"], "speed" in found.reading["columns"]) == ("gpx", "inside" in options)


def test_points_without_a_time_and_speeds_in_km_h_get_a_note(tmp_path):
    found = read(gpx(tmp_path / "t", inside="<speed>50.4</speed>", between=lambda _: '<trkpt lat="1" lon="1"/>'))
    assert_is_the_convoy(found, notes=2)
    assert found.notes[0].startswith("52 of the 104 points have no <time>") and "a factor of 3.6" in found.notes[1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<gpx><rte><rtept lat="1" lon="1"/></rte></gpx>', "no track's point"),
        ('<gpx><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>', "have no <time>"),
        ('<gpx><trk>\n<trkpt lat="1"/></trk></gpx>', "line 2: a <trkpt> needs lat and lon"),
        ('<gpx><trk>\n<trkpt lat="91" lon="1"><time>0</time></trkpt></trk></gpx>', 'line 2: lat "91" is beyond'),
        ('<gpx><trk>\n<trkpt lat="9" lon="1"><time>noon</time></trkpt></trk></gpx>', 'line 2: time "noon" is not'),
        ("<kml><Document><name>drive</name></Document></kml>", "root element <kml>"),
        ('<osm version="0.6"><node id="1"/></osm>', "root element <osm>"),
        ('<tripinfos><tripinfo id="a"/></tripinfos>', "root element <tripinfos>"),
        ('<netconvertConfiguration><osm-files value="a"/></netconvertConfiguration>', "<netconvertConfiguration>"),
    ],
)
def test_what_is_no_record_of_movement_is_refused_by_name(tmp_path, text, cause):
    (tmp_path / "t").write_text(text)
    assert cause in refusal(tmp_path / "t")


def test_a_sumo_configuration_may_have_any_root(tmp_path):
    source = scenario(tmp_path, car("a"))
    source.write_text(source.read_text().replace("configuration>", "input>"))
    assert play(source, 1)[0].names == ["a"]
