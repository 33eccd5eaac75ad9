"""Whole runs whose beacons are CAMs, read back from their capture by other people's code."""

import re
from itertools import pairwise

import numpy as np
import pyproj
import pytest

import cosim
from cosim import InputError
from cosim.plugins import Attacker, Costs, Protocol
from cosim.results import pcap
from cosim.study.tracing import trace_frame
from tests.its import peers
from tests.runs import assert_balanced, command, rows, street
from tests.traffic import scenarios as sumo

CAMS = {"beacon.format": "cam", "output.frames": True, "output.report": False, "workers.count": 1}
MALFORMED = "_ws.malformed"


def run(source, folder, changes, **plugins):
    result = cosim.run(cosim.load(source).set(CAMS | changes), folder / "run", **plugins)
    assert_balanced(result.summary)
    return result


def capture_of(result):
    pcap.export(result, result.folder / "frames.pcap")
    return result.folder / "frames.pcap"


def cams_of(result):
    """Each measured beacon that was sent, with its bytes' MAC address and CAM as pycrate reads them."""
    data = {row["frame"]: row["data"] for row in rows(result, "frames", kind="beacon")}
    for beacon in sorted(rows(result, "beacons", status="sent"), key=lambda row: row["time_s"]):
        frame = data[beacon["frame"]]
        assert len(frame) == beacon["bytes"]
        content = frame[4:]
        if frame[0] == 0x12:
            envelope = peers.decoded(peers.IEEE.Ieee1609Dot2Data, content)["content"][1]
            content = envelope["tbsData"]["payload"]["data"]["content"][1]
        message = peers.decoded(peers.CAM, content[40 : 36 + int.from_bytes(content[4:6])], "uper")
        parameters = message["cam"]["camParameters"]
        yield beacon | {
            "address": content[10:16],
            "station_id": message["header"]["stationID"],
            **parameters["basicContainer"]["referencePosition"],
            **parameters["highFrequencyContainer"][1],
            "path": parameters.get("lowFrequencyContainer", (None, {}))[1].get("pathHistory"),
        }


@pytest.fixture(scope="module")
def road(tmp_path_factory):
    """Three cars that drive east at 20 m/s, and one that stands."""
    cars = "".join(sumo.car(f"v{i}", 100 - 40 * i) for i in range(3)) + sumo.standing("still", 8)
    return sumo.scenario(tmp_path_factory.mktemp("road"), cars, net=sumo.road(600), options={"step-length": 0.1})


@pytest.fixture(scope="module")
def changing(road, tmp_path_factory):
    changes = {"security.scheme": "ecdsa", "ecdsa.pseudonym_s": 5, "run.duration_s": 12, "run.warmup_s": 0}
    return run(road, tmp_path_factory.mktemp("changing"), changes | {"traffic.origin_deg": [-33.9, -70.7]})


def test_ingolstadt_under_eu_is_dissected_verified_and_in_ingolstadt(shared, tmp_path):
    source = shared / "scenarios" / "ingolstadt" / "ingolstadt21.sumocfg"
    changes = ("run.deployment=eu", "security.scheme=ecdsa", "output.frames=true", "output.report=false")
    sets = [f"--set={change}" for change in changes]
    for arguments in (
        ("run", source, "--begin", 57_660, "--duration", 1, "--workers", 1, *sets, "--out", "run"),
        ("export", "run", "--format", "pcap", "--out", "run.pcap"),
    ):
        done = command(*arguments, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
    result = cosim.open_result(tmp_path / "run")
    keys = {name: bytes.fromhex(key) for name, key in result.manifest["public_keys"].items()}
    peers.check_certificate(keys["root_certificate"], keys["authority_certificate"])
    envelopes = peers.verify_capture(tmp_path / "run.pcap", keys["authority_certificate"])
    assert len(envelopes) == result.table("transmissions").num_rows > 200
    assert {each["signer"][0] for each in envelopes} == {"certificate", "digest"}
    assert any("inlineP2pcdRequest" in each["tbsData"]["headerInfo"] for each in envelopes)

    shown = peers.tshark(tmp_path / "run.pcap", MALFORMED, "its.latitude", "its.longitude", "geonw.src_pos.lat")
    assert len(shown) == len(envelopes)
    for row in shown:
        assert (row[MALFORMED], row["geonw.src_pos.lat"]) == ("", row["its.latitude"])
        assert 487_400_000 < int(row["its.latitude"]) < 487_900_000
        assert 113_700_000 < int(row["its.longitude"]) < 114_500_000

    # The network's own <location>. At 2.4° from the zone's meridian, the grid's north is 1.8° from the true one.
    utm = pyproj.Proj(proj="utm", zone=32, ellps="WGS84")
    for each in cams_of(result):
        x, y = utm(each["longitude"] / 1e7, each["latitude"] / 1e7)
        assert (x - 464_198.88, y - 4_952_821.58) == pytest.approx((each["claimed_x_m"], each["claimed_y_m"]), abs=1e-6)
        assert np.hypot(each["claimed_x_m"] - each["x_m"], each["claimed_y_m"] - each["y_m"]) < 0.008
        assert (each["heading"]["headingValue"] / 10 - each["heading_deg"]) % 360 == pytest.approx(1.81, abs=0.08)


def test_the_station_id_the_address_and_the_path_end_with_the_ticket(changing):
    cams = list(cams_of(changing))
    names = {(each["vehicle"], each["pseudonym"], each["station_id"], each["address"]) for each in cams}
    assert len(names) >= 12
    assert all(len({name[column] for name in names}) == len(names) for column in (1, 2, 3))
    own = [each for each in cams if each["vehicle"] == "v0"]
    changes = [after for before, after in pairwise(own) if before["pseudonym"] != after["pseudonym"]]
    assert [each["path"] for each in changes] == [[]] * len(changes) != []
    for each in own:
        since_s = [each["time_s"] - change["time_s"] for change in changes if change["time_s"] <= each["time_s"]]
        if each["path"] and since_s:
            assert sum(point["pathDeltaTime"] for point in each["path"]) / 100 <= min(since_s) + 0.01


def test_one_cam_in_each_half_second_has_a_path_that_leads_back_along_the_road(changing):
    own = [each for each in cams_of(changing) if each["vehicle"] == "v1"]
    last = own[0]
    assert len(last["path"]) == 10
    for each in own[1:]:
        is_due = each["time_s"] - last["time_s"] >= 0.5 or each["pseudonym"] != last["pseudonym"]
        assert (each["path"] is not None) == is_due
        last = each if is_due else last
    earth = pyproj.Geod(ellps="WGS84")
    driven = np.array([(each["time_s"], each["x_m"]) for each in own]).T
    for each in (each for each in own if each["path"]):
        here = np.array([each["longitude"], each["latitude"]])
        there = here + sum(
            np.array([p["pathPosition"][f"delta{n}"] for n in ("Longitude", "Latitude")]) for p in each["path"]
        )
        azimuth, _, length_m = earth.inv(*there / 1e7, *here / 1e7)
        then_s = each["time_s"] - sum(point["pathDeltaTime"] for point in each["path"]) / 100
        assert then_s < own[0]["time_s"] or each["x_m"] - length_m == pytest.approx(
            np.interp(then_s, *driven), abs=0.25
        )
        assert length_m < 5 or azimuth == pytest.approx(90, abs=0.2)


def test_a_map_without_a_projection_lies_at_the_stated_origin(changing):
    each = next(each for each in cams_of(changing) if each["vehicle"] == "still")
    azimuth, _, length_m = pyproj.Geod(ellps="WGS84").inv(-70.7, -33.9, each["longitude"] / 1e7, each["latitude"] / 1e7)
    east_and_north = length_m * np.sin(np.radians(azimuth)), length_m * np.cos(np.radians(azimuth))
    assert east_and_north == pytest.approx((each["x_m"], each["y_m"]), abs=0.01)
    assert any("(0, 0) at latitude -33.9 and longitude -70.7" in note for note in changing.manifest["notes"])


def test_a_log_in_degrees_keeps_its_places(tmp_path):
    lines = [
        f"{name},{time},{35.68 + 1e-4 * time},{139.76 + east}"
        for time in range(6)
        for name, east in (("a", 0), ("b", 1e-3))
    ]
    (tmp_path / "log.csv").write_text("\n".join(["id,time,lat,lon", *lines]))
    changes = {"security.scheme": "none", "run.duration_s": 1, "traffic.origin_deg": [1, 2]}
    result = run(tmp_path / "log.csv", tmp_path, changes)
    for each in cams_of(result):
        expected = (356_800_000 + 1000 * each["time_s"], 1_397_600_000 + 10_000 * (each["vehicle"] == "b"))
        assert (each["latitude"], each["longitude"]) == pytest.approx(expected, abs=2)
        assert each["heading"]["headingValue"] in (3599, 0, 1)
    assert "traffic.origin_deg has no effect, since the map has a projection of its own." in result.manifest["notes"]


@pytest.mark.parametrize("scheme", ["ring", "ring-certified", "ml-dsa-44", "none"])
def test_other_signatures_trail_a_packet_that_dissects(road, tmp_path, scheme):
    result = run(road, tmp_path, {"security.scheme": scheme, "run.duration_s": 1, "run.warmup_s": 1.5})
    cams = list(cams_of(result))
    assert len({each["station_id"] for each in cams}) == (len(cams) if scheme == "ring" else 4)
    assert any("path history" in note for note in result.manifest["notes"]) == (scheme in ("ring", "none"))
    if scheme.startswith("ring"):
        assert trace_frame(result.folder, cams[-1]["frame"]) == cams[-1]["vehicle"]
    shown = peers.tshark(capture_of(result), MALFORMED, "eth.type", "its.stationID", "frame.time_epoch")
    assert not any(row[MALFORMED] for row in shown)
    assert {row["eth.type"] for row in shown if not row["its.stationID"]} == ({"0x88b5"} if "ring" in scheme else set())
    assert {each["station_id"] for each in cams} <= {int(row["its.stationID"] or 0) for row in shown}
    times_s = [float(row["frame.time_epoch"]) - 1_735_689_600 for row in shown]
    assert times_s == pytest.approx(sorted(result.table("transmissions")["start_s"].to_pylist()), abs=1e-6)


class Boasting(Attacker):
    """v0 claims more than a CAM can hold, and `still` less."""

    def rewrite(self, beacons, overheard):
        moves = beacons["speed"] > 0
        beacons["claimed_speed"] = np.where(moves, 1e6, -5)
        beacons["claimed_acceleration"][moves] = -99
        beacons["claimed_x"][moves] = 1e30
        return beacons


def test_a_lie_is_clamped_as_its_bytes_are_and_is_none_if_only_the_truth_is_left(road, tmp_path):
    changes = {
        "security.scheme": "ecdsa",
        "run.duration_s": 1,
        "attack.vehicles": ["v0", "still"],
        "detector.kind": "none",
    }
    result = run(road, tmp_path, changes, attackers=[Boasting])
    lies = [each for each in cams_of(result) if each["attack"]]
    assert {(each["vehicle"], each["lie"], each["speed"]["speedValue"]) for each in lies} == {
        ("v0", True, 16_382),
        ("still", False, 0),
    }
    claims = {(round(each["claimed_speed_m_s"], 3), each["claimed_acceleration_m_s2"]) for each in lies}
    assert claims == {(163.82, -16), (0, 0)}


class FixedPayload(Protocol):
    """Sets sizes from the setting, as a protocol may that was written before payloads could vary."""

    def costs(self):
        return Costs(overhead_bytes=0, sign_ms=0, verify_ms=0)

    def prepare(self, beacons):
        beacons["size"] = self.settings.beacon.payload_bytes + 50


def test_a_protocol_that_reckons_with_a_fixed_payload_gets_the_true_sizes(road, tmp_path):
    result = run(road, tmp_path, {"run.duration_s": 1, "output.frames": False}, protocol=FixedPayload)
    assert {row["bytes"] - 50 - 44 for row in rows(result, "beacons", vehicle="still")} == {41, 129}


def test_a_capture_has_only_what_was_sent(tmp_path):
    changes = {"security.scheme": "none", "beacon.format": "plain", "beacon.payload_bytes": 2296, "beacon.rate_hz": 100}
    result = run(
        street(tmp_path), tmp_path, changes | {"radio.queue_frames": 1, "run.duration_s": 0.3, "run.warmup_s": 0}
    )
    lines = pcap.export(result, tmp_path / "new" / "plain.pcap")
    captured = list(peers.packets(tmp_path / "new" / "plain.pcap"))
    assert result.summary["beacons"]["sent"] <= len(captured) < result.summary["beacons"]["generated"]
    assert "beacon.format=cam" in lines[-1]
    with pytest.raises(InputError, match="exists"):
        pcap.export(result, tmp_path / "new" / "plain.pcap")


def test_a_run_without_frames_says_what_to_set(tmp_path):
    changes = {"output.frames": False, "security.execution": "modelled", "run.duration_s": 0.1}
    result = run(street(tmp_path), tmp_path, changes)
    done = command("export", result.folder, "--format", "PCAP", "--out", "x.pcap", cwd=tmp_path)
    assert done.returncode == 2
    assert re.search(r"output\.frames=true.*security\.execution=real", " ".join(done.stderr.split()))
    assert not (tmp_path / "x.pcap").exists()


def test_the_frames_of_an_earlier_release_are_exported_too(shared, tmp_path):
    result = cosim.open_result(shared / "released" / "ff6c533" / "run")
    assert any("earlier release" in line for line in pcap.export(result, tmp_path / "old.pcap"))
    stored = result.table("frames")["data"].to_pylist()
    assert sorted(frame[14:] for _, frame in peers.packets(tmp_path / "old.pcap")) == sorted(stored)
