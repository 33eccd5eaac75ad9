"""Our certificates, beacons, tickets and openings against docs/wire-format.md, as read by py_ecc and pycryptodome."""

import random

import pytest
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from py_ecc.optimized_bls12_381 import G1, eq, multiply

from cosim.scheme import Verdict, certified
from cosim.scheme.certified import forgeries
from cosim.scheme.forgeries import tamper
from tests.scheme.certified import more_forgeries
from tests.scheme.certified import plain_verifier as plain
from tests.scheme.certified.system import EPOCH, NOW_NS, SECOND
from tests.scheme.system import REGION, flipped


@pytest.fixture(scope="module")
def public(bls):
    params = bls.params
    base = certified.epoch_base(params, bls.trc, bls.lea, EPOCH)
    master = params.group.encode_g1(params.master.point)
    return plain.Public(master, params.trc_public_key, params.lea_public_key, base, bls.permit_key.certificate)


@pytest.mark.parametrize(("signer", "size"), [(0, 1), (2, 3)])
@pytest.mark.parametrize(("form", "kind"), [("epoch_key", 11), ("key", 8)])
def test_it_accepts_our_beacons_and_no_altered_or_late_one(bls, public, form, kind, signer, size):
    key = getattr(bls, form)(signer, size)
    certificate = key.certificate.encoded
    plain.check_certificate(public, certificate)
    for frame in (bls.sign(key), bls.sign(key, with_certificate=False, requested=[b"abc", b"def"])):
        plain.check_beacon(frame, certificate)
        with pytest.raises(ValueError, match="BEACON: signature"):
            plain.check_beacon(tamper(frame), certificate)
    frame = bls.sign(key)
    assert frame[1] == kind
    with pytest.raises(ValueError, match="header"):
        plain.check_beacon(frame[:1] + bytes([{8: 11, 11: 8}[kind]]) + frame[2:], certificate)
    with pytest.raises(ValueError, match="time"):
        plain.check_beacon(bls.sign(key, NOW_NS + 70 * SECOND), certificate)


def test_it_refuses_a_change_in_each_field_of_a_certificate(bls, public):
    encoded = bls.epoch_key(0, 1).certificate.encoded
    neighbours = bls.epoch_key(1, 2).certificate
    for other, cause in [
        (flipped(encoded, 3), "base"),
        (flipped(encoded, 4), "layout"),
        (encoded[:5] + bls.listed()[1] + encoded[53:], "proof"),
        (flipped(encoded, 60), "proof"),
        (encoded[:86] + neighbours.tag + encoded[134:], "proof"),
        (flipped(encoded, 134), "proof"),
        (flipped(encoded, -1), "proof"),
        (encoded[:150] + (plain.number(encoded[150:]) + plain.Q).to_bytes(32), "scalar"),
        (encoded + bytes(1), "layout"),
        (neighbours.encoded[:5] + b"".join(neighbours.members[::-1]) + neighbours.encoded[101:], "layout"),
    ]:
        with pytest.raises(ValueError, match=cause):
            plain.check_certificate(public, other)


@pytest.mark.parametrize("form", ["epoch_key", "key"])
def test_it_judges_our_openings(bls, public, form):
    certificate = getattr(bls, form)(1, 3).certificate
    assert plain.judge_opening(public, certificate.encoded, bls.opening(certificate)) == bls.paper.cars[1].leaf


def test_it_refuses_a_change_in_each_part_of_an_opening(bls, public):
    certificate = bls.epoch_key(0, 2).certificate
    share, answer, enrolment, part = plain.unpack(bls.opening(certificate), 4)
    *_, innocent, neighbours_part = plain.unpack(bls.opening(bls.epoch_key(1, 2).certificate), 4)
    _, *steps = plain.unpack(answer, 4)
    for parts, cause in [
        ((flipped(share, -1), answer, enrolment, part), "SHARE: proof"),
        ((share, flipped(answer, -53), enrolment, part), "BASE: proof"),
        ((share, plain.pack(bls.listed()[1], *steps), innocent, neighbours_part), "OPENING: proof"),
        ((share, plain.pack(bls.listed()[2], *steps), enrolment, part), "member"),
        ((share, answer, innocent, part), "another enrolment"),
        ((share, answer, flipped(enrolment, 3), part), "ENROLMENT: signature"),
        ((share, answer, b"", b""), "layout"),
    ]:
        with pytest.raises(ValueError, match=cause):
            plain.judge_opening(public, certificate.encoded, plain.pack(*parts))


def test_it_refuses_a_copied_tag_and_a_forged_permit(bls, public):
    rng = random.Random(0)
    copied = forgeries.copied_tag(bls.trust, bls.cars[1], bls.permit(2), bls.key(0, 2).certificate, rng)
    with pytest.raises(ValueError, match="proof"):
        plain.check_certificate(public, copied.certificate.encoded)
    permit = forgeries.forged_permit(bls.params, bls.permit_key.certificate, EPOCH, bls.ring(2), rng)
    with pytest.raises(ValueError, match="PERMIT: signature"):
        plain.check_certificate(public, certified.certify(bls.trust, bls.cars[0], permit, rng).certificate.encoded)


def test_only_the_subgroup_check_stops_a_tag_with_a_point_of_order_3(bls, public):
    forged = more_forgeries.off_subgroup_tag(bls.trust, bls.cars[0], bls.permit(2), random.Random(0))
    assert forged.certificate.tag != bls.key(0, 2).certificate.tag
    plain.check_certificate(public, forged.certificate.encoded, subgroup=lambda point: point)
    with pytest.raises(ValueError, match="outside the subgroup"):
        plain.check_certificate(public, forged.certificate.encoded)
    assert bls.receive(bls.sign(forged)) == Verdict.MALFORMED


def test_a_request_for_a_permit_and_its_reply(bls):
    request, session = bls.paper.request(epoch=EPOCH)
    cipher = AESGCM(session.key)
    asked = cipher.decrypt(request[7:19], request[83:], request[:83])
    assert (request[:3], asked[24 + 4 * 21 :]) == (b"\x01\x09\x01", EPOCH.to_bytes(4))
    permit = bls.permit().encoded
    reply = bls.reply(session, bls.permit())
    assert reply[:25] == b"\x01\x0a\x01" + (NOW_NS + 70 * SECOND).to_bytes(8) + len(permit).to_bytes(2) + request[7:19]
    assert cipher.decrypt(reply[25:37], reply[37:], reply[:13]) == asked[:24] + permit


def test_the_four_messages_that_get_a_ticket(bls, public):
    vehicle, epoch = bls.vehicles[2], EPOCH.to_bytes(4)
    request, session, relayed = bls.ask(2)
    cipher = AESGCM(session.key)
    asked = cipher.decrypt(request[7:19], request[83:], request[:83])
    voucher = plain.d("V3-VOUCHER", vehicle.shared_key, REGION.encode(), epoch, size=16)
    assert (request[:3], asked[24 + 4 * 21 :]) == (b"\x01\x0c\x01", epoch + voucher)
    assert relayed == bls.paper.cars[2].leaf.to_bytes(4) + epoch + voucher

    sealed = bls.issue(relayed, 2)
    ticket = AESGCM(plain.d("V3-SEAL", vehicle.shared_key, size=32)).decrypt(sealed[:12], sealed[12:], epoch)
    assert ticket[34:] == b"".join(sorted(bls.listed()))
    member = ticket[34 + 48 * plain.number(ticket[32:34]) :][:48]
    assert eq(plain.member_key(public, member, epoch), multiply(G1, vehicle.secret + plain.scalar(ticket[:32])))

    reply = certified.ticket_reply(bls.params, session, sealed, NOW_NS, random.Random(0))
    assert reply[:25] == b"\x01\x0d\x01" + (NOW_NS + 70 * SECOND).to_bytes(8) + len(sealed).to_bytes(2) + request[7:19]
    assert cipher.decrypt(reply[25:37], reply[37:], reply[:13]) == asked[:24] + sealed
    refusal = certified.ticket_reply(bls.params, session, None, NOW_NS, random.Random(0))
    assert refusal[:25] == b"\x01\x04\x01" + bytes(10) + request[7:19]
    assert cipher.decrypt(refusal[25:37], refusal[37:], refusal[:13]) == asked[:24]
