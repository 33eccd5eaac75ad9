"""The CAM's encoder and reader, against pycrate's compilation of ETSI's ASN.1."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.its import cam, geonetworking
from tests.its.peers import CAM, decoded, encoded

deltas = st.integers(-131_071, 131_071)
points = st.builds(cam.PathPoint, deltas, deltas, st.none() | st.integers(1, 65_535))
cams = st.builds(
    cam.Cam,
    st.integers(0, 2**32 - 1),
    st.integers(0, 65_535),
    st.integers(-900_000_000, 900_000_000),
    st.integers(-1_800_000_000, 1_800_000_000),
    st.integers(0, 3599),
    st.integers(0, 16_382),
    st.integers(-160, 160),
    st.none() | st.lists(points, max_size=40),
)
PLAIN = cam.Cam(7, 1000, 487_619_718, 113_964_030, 1478, 532, -3)


def as_pycrate_reads(data):
    value = decoded(CAM, data, "uper")
    parameters = value["cam"]["camParameters"]
    place = parameters["basicContainer"]["referencePosition"]
    _, motion = parameters["highFrequencyContainer"]
    _, slow = parameters.get("lowFrequencyContainer", (None, None))
    path = slow and [
        (point["pathPosition"]["deltaLatitude"], point["pathPosition"]["deltaLongitude"], point.get("pathDeltaTime"))
        for point in slow["pathHistory"]
    ]
    return (
        *(value["header"]["stationID"], value["cam"]["generationDeltaTime"], place["latitude"], place["longitude"]),
        *(motion["heading"]["headingValue"], motion["speed"]["speedValue"]),
        *(motion["longitudinalAcceleration"]["longitudinalAccelerationValue"], path),
    )


@given(cams)
def test_pycrate_reads_what_we_wrote_and_writes_the_same_bytes(message):
    data = cam.encode(message)
    assert as_pycrate_reads(data) == message == cam.decode(data)
    assert encoded(CAM, decoded(CAM, data, "uper"), "uper") == data


@pytest.mark.parametrize(("count", "size"), [(None, 41), (0, 43), (1, 52), (10, 129), (23, 241)])
def test_a_cam_has_322_bits_19_more_with_a_path_and_69_for_each_point(count, size):
    path = None if count is None else [cam.PathPoint(1, -1, 5)] * count
    assert len(cam.encode(PLAIN._replace(path=path))) == cam.size(count) == size


@pytest.mark.parametrize(
    "option",
    [
        {"accelerationControl": (5, 7)},
        {"lanePosition": 3},
        {"steeringWheelAngle": {"steeringWheelAngleValue": -7, "steeringWheelAngleConfidence": 1}},
        {"lateralAcceleration": {"lateralAccelerationValue": 4, "lateralAccelerationConfidence": 102}},
        {"verticalAcceleration": {"verticalAccelerationValue": 4, "verticalAccelerationConfidence": 102}},
        {"performanceClass": 1},
    ],
    ids=lambda option: next(iter(option)),
)
def test_the_path_is_found_behind_the_fields_that_real_cars_add(option):
    message = PLAIN._replace(path=[cam.PathPoint(-65, 169, 20)])
    value = decoded(CAM, cam.encode(message), "uper")
    value["cam"]["camParameters"]["highFrequencyContainer"][1].update(option)
    assert cam.decode(encoded(CAM, value, "uper")) == message


@pytest.mark.parametrize("wrong", [{"speed": -1}, {"latitude": 2**31}, {"path": [cam.PathPoint(0, 0, 0)]}])
def test_a_value_beyond_its_field_is_refused_and_not_cut(wrong):
    with pytest.raises(ValueError, match="does not fit"):
        cam.encode(PLAIN._replace(**wrong))


def test_a_packet_has_44_bytes_of_headers_and_may_have_a_trailer():
    packet = geonetworking.pack(PLAIN, b"\x02abcde", 2**32 + 9)
    assert len(packet) == 44 + 41 == geonetworking.packet_bytes(packet + b"trailer")
    assert geonetworking.unpack(packet[4:] + b"trailer") == (b"\x02abcde", PLAIN)
    for size in range(4, len(packet)):
        with pytest.raises(ValueError, match=r"cut short|not a single-hop"):
            geonetworking.unpack(packet[4:size])
