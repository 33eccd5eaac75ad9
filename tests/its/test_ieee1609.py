"""The envelope of IEEE 1609.2: ours against pycrate and pycryptodome, and our verifier against real cars' packets."""

import csv
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim.its import cam, geonetworking
from cosim.scheme import ReplayGuard, Verdict, ieee1609, p256
from tests.its import peers
from tests.its.peers import IEEE

DAY_NS = 86_400 * 10**9
ROOT, AUTHORITY = ieee1609.setup(random.Random(1))
TICKET, OTHER = (ieee1609.issue(AUTHORITY, 0, DAY_NS, random.Random(seed)) for seed in (2, 3))


def packet(points=None):
    path = None if points is None else [cam.PathPoint(100, -100, 20)] * points
    return geonetworking.pack(cam.Cam(7, 0, 487_619_718, 113_964_030, 1478, 532, 0, path), b"\x02abcde", 0)


def flipped(frame, bit):
    return (int.from_bytes(frame) ^ 1 << 8 * len(frame) - 1 - bit).to_bytes(len(frame))


@given(st.none() | st.integers(0, 23), st.booleans(), st.lists(st.binary(min_size=8, max_size=8), max_size=8))
def test_pycrate_reads_our_envelope_and_pycryptodome_verifies_it(points, with_ticket, requests):
    plain = packet(points)
    frame = ieee1609.sign(TICKET, plain, 1_500, with_ticket, requests)
    value = peers.decoded(IEEE.Ieee1609Dot2Data, frame[4:])
    envelope = value["content"][1]
    assert envelope["tbsData"]["payload"]["data"]["content"] == ("unsecuredData", plain[4:])
    # From 2004 to 2025 there are 7,671 days and five leap seconds.
    header = {"psid": 36, "generationTime": (7671 * 86_400 + 5) * 10**6 + 1}
    wanted = {"inlineP2pcdRequest": [digest[5:] for digest in requests]} if requests else {}
    assert envelope["tbsData"]["headerInfo"] == header | wanted
    ticket = peers.decoded(IEEE.Certificate, TICKET.certificate)
    by_digest = ("digest", peers.digest(TICKET.certificate))
    assert envelope["signer"] == (("certificate", [ticket]) if with_ticket else by_digest)
    signed = frame[7 : -66 - (151 if with_ticket else 9)]
    peers.check_signature(ticket, signed, envelope["signature"], TICKET.certificate)
    # pycrate writes a bitmap of four extensions, and Vanetza refuses any but that of two.
    theirs = peers.encoded(IEEE.Ieee1609Dot2Data, value)
    assert theirs.replace(bytes.fromhex("020480"), bytes.fromhex("020680"), bool(requests)) == frame[4:]
    added = 93 + 142 * with_ticket + 3 * len(requests) + ieee1609.framing_bytes(len(plain), len(requests))
    assert len(frame) == len(plain) + added
    assert ieee1609.verify_cam(AUTHORITY.certificate, frame, TICKET.certificate) == Verdict.ACCEPTED


def test_each_certificate_of_the_chain_is_canonical_and_signed_by_the_one_above():
    assert len(TICKET.certificate) == 148
    for issuer, certificate in (
        (b"", ROOT),
        (ROOT, AUTHORITY.certificate),
        (AUTHORITY.certificate, TICKET.certificate),
    ):
        peers.check_certificate(issuer, certificate)
        assert peers.encoded(IEEE.Certificate, peers.decoded(IEEE.Certificate, certificate)) == certificate
        assert ieee1609.verify_certificate(issuer or ROOT, certificate) == Verdict.ACCEPTED
    validity = peers.decoded(IEEE.Certificate, TICKET.certificate)["toBeSigned"]["validityPeriod"]
    assert validity == {"start": 7671 * 86_400 + 5, "duration": ("hours", 168)}


def test_a_ticket_needs_an_issuer_that_may_issue_and_that_outlasts_it():
    _, stranger = ieee1609.setup(random.Random(9))
    sent = ieee1609.sign(ieee1609.issue(stranger, 0, 1), packet(), 0, True)
    assert ieee1609.verify(sent) == Verdict.ACCEPTED
    assert ieee1609.verify_cam(AUTHORITY.certificate, sent) == Verdict.UNKNOWN_CERTIFICATE
    by_a_car = ieee1609.issue(TICKET, 0, 1).certificate
    assert ieee1609.verify_certificate(TICKET.certificate, by_a_car) == Verdict.UNKNOWN_CERTIFICATE
    too_long = ieee1609.issue(AUTHORITY, 0, 400 * DAY_NS).certificate
    assert ieee1609.verify_certificate(AUTHORITY.certificate, too_long) == Verdict.STALE


def test_a_packet_needs_its_own_ticket_a_time_within_that_and_a_cam():
    def verdict(plain, time_ns, held):
        return ieee1609.verify_cam(AUTHORITY.certificate, ieee1609.sign(TICKET, plain, time_ns, False), held)

    assert verdict(packet(), 0, None) == verdict(packet(), 0, OTHER.certificate) == Verdict.UNKNOWN_CERTIFICATE
    assert verdict(packet(), 7 * DAY_NS - 1, TICKET.certificate) == Verdict.ACCEPTED
    assert (
        verdict(packet(), 7 * DAY_NS, TICKET.certificate) == verdict(packet(), -1, TICKET.certificate) == Verdict.STALE
    )
    assert verdict(packet()[:-1], 0, TICKET.certificate) == Verdict.MALFORMED


def test_both_signs_of_s_and_every_tag_of_r_verify_and_count_as_one_packet():
    frame = ieee1609.sign(TICKET, packet(), 0, False)
    high_s = frame[:-32] + (p256.ORDER - int.from_bytes(frame[-32:])).to_bytes(32)
    variants = [frame, high_s, frame[:-65] + b"\x82" + frame[-64:], frame[:2] + b"\x1a" + frame[3:]]
    variants.append(ieee1609.sign(TICKET, packet(), 0, True))
    assert {ieee1609.verify(each, TICKET.certificate) for each in variants} == {Verdict.ACCEPTED}
    guard = ReplayGuard()
    verdicts = [guard.admit(ieee1609.parse_packet(each).identity, 0, 0) for each in variants]
    assert verdicts == [Verdict.ACCEPTED] + 4 * [Verdict.REPLAYED]
    assert (
        guard.admit(ieee1609.parse_packet(ieee1609.sign(OTHER, packet(), 0, False)).identity, 0, 0) == Verdict.ACCEPTED
    )


@pytest.fixture(scope="module")
def real(shared):
    """Other stacks' packets, each with Vanetza's verdict; and the ticket that one of them names by its digest."""
    with (shared / "reference" / "real-cams" / "vectors.csv").open() as file:
        frames = [(bytes.fromhex(row["hex"]), row["vanetza"] == "Success") for row in csv.DictReader(file)]
    return frames, ieee1609.parse_packet(frames[0][0]).certificate.encoded


def test_real_packets_verify_and_no_changed_bit_makes_a_new_one(real):
    frames, ticket = real
    good = [frame for frame, is_good in frames if is_good]
    assert len(good) == 6
    for frame in good:
        assert ieee1609.verify(frame, ticket) == Verdict.ACCEPTED
        parsed = ieee1609.parse_packet(frame)
        bits = range(8 * len(frame)) if len(frame) < 500 else range(0, 8 * len(frame), 3)
        passing = [bit for bit in bits if ieee1609.verify(flipped(frame, bit), ticket) == Verdict.ACCEPTED]
        # No signature covers the rest of the basic header, or the tag of r in the packet's signature or its ticket's.
        assert {bit // 8 for bit in passing} <= {1, 2, 3, len(frame) - 65, len(frame) - 66 - 65}
        assert {ieee1609.parse_packet(flipped(frame, bit)).identity for bit in passing} == {parsed.identity}


def test_the_two_that_vanetza_refuses_are_well_signed_as_they_were_received(real):
    """Their sender knows three extensions of the header, and Vanetza hashes them again as two."""
    for frame in (frame for frame, is_good in real[0] if not is_good):
        assert ieee1609.verify(frame) == Verdict.ACCEPTED
        assert ieee1609.verify(frame.replace(bytes.fromhex("020580"), bytes.fromhex("020680"))) == Verdict.BAD_SIGNATURE


def test_real_cams_read_as_they_do_in_pycrate(real):
    contents = [parsed.content for frame, _ in real[0] if (parsed := ieee1609.parse_packet(frame)).psid == 36]
    assert len(contents) == 6
    for content in contents:
        _, ours = geonetworking.unpack(content)
        theirs = peers.decoded(peers.CAM, content[40:], "uper")["cam"]["camParameters"]
        place = theirs["basicContainer"]["referencePosition"]
        assert (ours.latitude, ours.longitude) == (place["latitude"], place["longitude"])
        path = theirs.get("lowFrequencyContainer", (None, {}))[1].get("pathHistory", [])
        assert [point.time for point in ours.path or []] == [point["pathDeltaTime"] for point in path]


@pytest.mark.parametrize(
    "region",
    [
        ("circularRegion", {"center": {"latitude": 1, "longitude": 2}, "radius": 3}),
        ("polygonalRegion", [{"latitude": 1, "longitude": n} for n in range(3)]),
        ("rectangularRegion", [dict.fromkeys(("northWest", "southEast"), {"latitude": 1, "longitude": 2})] * 2),  # noqa: RUF024
        ("identifiedRegion", [("countryOnly", 276), ("countryAndRegions", {"countryOnly": 40, "regions": [1, 2]})]),
    ],
    ids=lambda region: region[0],
)
def test_a_certificate_with_a_region_and_a_whole_key_is_read_in_its_canonical_form(region):
    value = peers.decoded(IEEE.Certificate, TICKET.certificate)
    value["toBeSigned"]["region"] = region
    canonical = peers.encoded(IEEE.Certificate, value)
    _, (_, (form, x)) = value["toBeSigned"]["verifyKeyIndicator"]
    whole = ("uncompressedP256", {"x": x, "y": bytes(31) + bytes([int(form[-1])])})
    value["toBeSigned"]["verifyKeyIndicator"] = ("verificationKey", ("ecdsaNistP256", whole))
    assert ieee1609.parse_certificate(peers.encoded(IEEE.Certificate, value)).encoded == canonical
