"""What vehicles and outsiders can try. tests/scheme/test_tracing.py has the framing that works on the paper's tag."""

import random
from dataclasses import replace

import pytest

from cosim.scheme import FrameError, Verdict, certified, p256
from cosim.scheme.certified import certificates, forgeries, members, permits, wire
from cosim.scheme.forgeries import tamper
from tests.scheme.certified import more_forgeries
from tests.scheme.certified.system import EPOCH, NOW_NS, PAYLOAD, SECOND
from tests.scheme.system import field_ends, flipped

INFINITY = b"\xc0" + bytes(47)


@pytest.fixture
def rng():
    return random.Random(0)


def assert_refused(city, key, verdict=Verdict.BAD_SIGNATURE):
    """By a receiver, and by the authorities."""
    frame = city.sign(key)
    assert city.receive(frame) == verdict
    with pytest.raises(FrameError, match="does not verify"):
        certified.trace(city.trust, city.trc, city.lea, frame, key.certificate)


def reparsed(city, key, encoded):
    return replace(key, certificate=certified.parse_certificate(city.suite, encoded))


@pytest.mark.parametrize("forger", [1, 7], ids=["in the victim's ring", "outside it"])
def test_a_copied_tag_frames_nobody(city, rng, forger):
    victim = city.key(0).certificate
    forged = forgeries.copied_tag(city.trust, city.cars[forger], victim.permit, victim, rng)
    assert forged.certificate.tag == victim.tag
    assert_refused(city, forged)


def test_a_made_up_tag_or_one_of_another_epoch(city, rng):
    assert_refused(city, forgeries.made_up_tag(city.trust, city.cars[0], city.permit(), rng))
    later = city.key(0, epoch=EPOCH + 1).certificate
    assert_refused(city, forgeries.copied_tag(city.trust, city.cars[0], city.permit(), later, rng))


def test_a_tag_outside_the_subgroup_or_at_infinity(bls, rng):
    assert_refused(bls, more_forgeries.off_subgroup_tag(bls.trust, bls.cars[0], bls.permit(), rng), Verdict.MALFORMED)
    key = bls.key()
    assert_refused(
        bls, reparsed(bls, key, key.certificate.encoded.replace(key.certificate.tag, INFINITY)), Verdict.MALFORMED
    )


def test_a_member_outside_the_subgroup_or_at_infinity(bls, rng):
    """Such a member's tags would open to a point that is nobody's key."""
    group = bls.params.group
    shifted = group.encode_g1(group.times_p(5) + group.decode_g1(more_forgeries.POINT_OF_ORDER_3))
    key = bls.key(size=2)
    for point in (shifted, INFINITY):
        with pytest.raises(FrameError, match=r"subgroup|infinity"):
            members.grant_enrolment(bls.params, bls.trc, 1, point, rng)
        permit = permits.sign_permit(bls.params, bls.permit_key, EPOCH, [bls.cars[0].member, bytes(4) + point])
        encoded = key.certificate.encoded.replace(key.certificate.permit.encoded, permit.encoded)
        assert_refused(bls, reparsed(bls, key, encoded), Verdict.MALFORMED)


def test_a_revoked_vehicle_cannot_use_a_neighbours_permit(city, rng):
    assert_refused(city, forgeries.non_member(city.trust, city.cars[7], city.permit(), rng))


def test_a_member_that_the_trc_never_enrolled_cannot_sign_even_with_a_permit(city, rng):
    own = city.cars[0]
    moved = replace(own, member=bytes(4) + own.member[4:])
    for key in (forgeries.keyless_member(city.params, 0, rng), moved):
        permit = permits.sign_permit(city.params, city.permit_key, EPOCH, [key.member, city.cars[1].member])
        assert_refused(city, certified.certify(city.trust, key, permit, rng))


def test_a_forged_permit(city, rng):
    permit = forgeries.forged_permit(city.params, city.permit_key.certificate, EPOCH, city.ring(), rng)
    forged = certified.certify(city.trust, city.cars[0], permit, rng)
    assert certified.check_proof(city.trust, forged.certificate) == Verdict.ACCEPTED
    assert_refused(city, forged)


def test_an_old_permit_with_a_new_date(city, rng):
    redated = certified.parse_permit(city.suite, (EPOCH + 1).to_bytes(4) + city.permit().encoded[4:])
    forged = certified.certify(city.trust, city.cars[0], redated, rng)
    assert city.receive(city.sign(forged, NOW_NS + 70 * SECOND)) == Verdict.BAD_SIGNATURE


@pytest.mark.parametrize(
    ("offset_ns", "expected"), [(-1, "stale"), (0, "accepted"), (70 * SECOND - 1, "accepted"), (70 * SECOND, "stale")]
)
def test_a_certificate_holds_for_its_epoch_and_the_overlap_also_once_it_is_known(city, offset_ns, expected):
    key = city.key()
    frame = city.sign(key, NOW_NS + offset_ns, with_certificate=False)
    assert certified.verify_certificate(city.trust, key.certificate, NOW_NS + offset_ns).reason == expected
    assert certified.verify(city.params, frame, key.certificate).reason == expected


def test_an_epoch_whose_base_the_receiver_lacks(city):
    trust = certified.TrustStore(city.params, regions=[city.permit_key.certificate])
    assert certified.verify_certificate(trust, city.key().certificate, NOW_NS) == Verdict.UNKNOWN_CERTIFICATE


def test_a_second_certificate_in_one_epoch_is_refused_and_both_open_to_its_maker(city):
    guard = certified.SybilGuard(city.params.schedule)
    first = city.key(0).certificate
    second = city.key(0, size=2, seed=1).certificate
    honest = [first, first, city.key(1).certificate, city.key(0, epoch=EPOCH + 1).certificate]
    assert [guard.admit(certificate, NOW_NS) for certificate in honest] == [Verdict.ACCEPTED] * 4
    assert certified.verify_certificate(city.trust, second, NOW_NS) == Verdict.ACCEPTED
    assert (guard.admit(second, NOW_NS), guard.admit(first, NOW_NS)) == (Verdict.REPLAYED, Verdict.ACCEPTED)
    assert guard.first(second) == first
    assert city.open(first) == city.open(second) == city.cars[0].member


def test_the_guard_forgets_a_tag_only_when_it_refuses_the_whole_epoch(city):
    guard = certified.SybilGuard(city.params.schedule)
    guard.admit(city.key().certificate, NOW_NS)
    second = city.key(seed=1).certificate
    assert (guard.admit(second, NOW_NS + 72 * SECOND - 1), len(guard)) == (Verdict.REPLAYED, 1)
    assert (guard.admit(second, NOW_NS + 72 * SECOND), len(guard)) == (Verdict.STALE, 0)


def high_s(signed):
    return signed[:-32] + (p256.ORDER - int.from_bytes(signed[-32:])).to_bytes(32)


def test_nobody_can_give_a_neighbours_certificate_or_beacon_a_second_form(bls):
    """A second id would make an honest vehicle look like a Sybil, and a second frame would pass the replay guard."""
    key = bls.key()
    encoded = key.certificate.encoded
    permit = key.certificate.permit.encoded
    proof = key.certificate.proof
    z_plus_q = encoded[:-32] + (int.from_bytes(encoded[-32:]) + bls.params.group.order).to_bytes(32)
    assert_refused(bls, reparsed(bls, key, z_plus_q), Verdict.MALFORMED)
    renewed = certified.certify_region(bls.params, bls.trc, 6)
    trust = certified.TrustStore.from_bytes(bls.trust.to_bytes())
    trust.add_region(renewed.certificate)
    elsewhere = permits.sign_permit(bls.params, renewed, EPOCH, bls.ring())
    assert certified.check_permit(trust, elsewhere) == Verdict.ACCEPTED
    assert certified.check_permit(trust, certified.parse_permit(bls.suite, high_s(permit))) == Verdict.BAD_SIGNATURE
    for other in [
        encoded.replace(permit, high_s(permit)),
        encoded.replace(permit, elsewhere.encoded),
        encoded.replace(proof, proof[48:] + proof[:48]),
        flipped(flipped(encoded, -48), -96),  # two challenges, whose xor stays
    ]:
        certificate = certified.parse_certificate(bls.suite, other)
        assert certified.verify_certificate(trust, certificate, NOW_NS) == Verdict.BAD_SIGNATURE
    assert bls.receive(high_s(bls.sign(key))) == Verdict.BAD_SIGNATURE


def test_certifying_a_neighbours_short_term_key_claims_none_of_its_beacons(city, rng):
    victim = city.key(0)
    claim = more_forgeries.claimed_key(city.trust, city.cars[1], city.permit(), victim.certificate, rng)
    assert claim.public_key == victim.certificate.public_key
    assert certified.verify_certificate(city.trust, claim, NOW_NS) == Verdict.ACCEPTED
    frame = city.sign(victim)
    assert city.receive(frame.replace(victim.certificate.encoded, claim.encoded)) == Verdict.BAD_SIGNATURE
    # As if the forger had also found a certificate with the same short id.
    colliding = replace(claim, id=victim.certificate.short_id + claim.id[8:])
    assert certified.verify(city.params, frame, colliding) == Verdict.UNKNOWN_CERTIFICATE
    assert certified.verify(city.params, city.sign(victim, with_certificate=False), colliding) == Verdict.BAD_SIGNATURE


def test_a_replayed_certificate_signs_nothing_and_frames_nobody(city):
    victim = city.key(0)
    assert_refused(city, more_forgeries.borrowed_certificate(city.key(1), victim.certificate))
    with pytest.raises(FrameError, match="does not verify"):
        certified.trace(city.trust, city.trc, city.lea, tamper(city.sign(victim)), victim.certificate)


def test_a_short_term_key_that_is_no_point(bls, rng):
    car = bls.cars[0]
    permit = bls.permit(size=1)
    key = certificates.certify_as(
        bls.trust, permit, 0, car.secret, certificates.own_tag(bls.trust, car, permit), rng, bytes(33)
    )
    assert bls.receive(bls.sign(key)) == Verdict.MALFORMED


def test_a_changed_bit_in_any_field_is_refused(city):
    key = city.key(size=2)
    point = city.suite.sizes.g1_bytes
    scalar = wire.scalar_bytes(city.suite)
    start = {
        "version": 1,
        "type": 1,
        "suite": 1,
        "time": 8,
        "length": 2,
        "payload": len(PAYLOAD),
        "count": 1,
        "suffix": 3,
    }
    inside = {
        "epoch": 4, "region": 4, "n": 1, "leaf1": 4, "r1": point, "leaf2": 4, "r2": point, "permit_r": 32,
        "permit_s": 32, "key": 33, "tag": point, "c1": 16, "z1": scalar, "c2": 16, "z2": scalar,
    }  # fmt: skip
    for attached, signer in [(True, inside), (False, {"short_id": 8})]:
        frame = city.sign(key, with_certificate=attached, requested=[b"abc"])
        assert certified.verify(city.params, frame, key.certificate) == Verdict.ACCEPTED
        for name, at in field_ends(frame, **start, **signer, r=32, s=32):
            changed = flipped(frame, at)
            assert city.receive(changed) != Verdict.ACCEPTED, name
            assert certified.verify(city.params, changed, key.certificate) != Verdict.ACCEPTED, name
    # The beacon's signature would hide a gap in the certificate's own checks.
    for name, at in field_ends(key.certificate.encoded, **inside):
        for bit in (0, 5, 7):
            try:
                certificate = certified.parse_certificate(city.suite, flipped(key.certificate.encoded, at, bit))
            except FrameError:
                assert name in ("n", "leaf1", "leaf2")
            else:
                assert certified.check_proof(city.trust, certificate) != Verdict.ACCEPTED, name


def test_a_frame_of_another_length_is_malformed(city):
    for attached in (False, True):
        frame = city.sign(city.key(), with_certificate=attached)
        for other in [frame + b"\0", *(frame[:length] for length in range(len(frame)))]:
            assert city.receive(other) == Verdict.MALFORMED


def test_a_generator_that_repeats_itself_gives_no_key_away(city):
    """With one nonce in two proofs, x = (z − z') / (c' − c)."""
    order = city.params.group.order
    car = city.cars[0]
    proofs = [
        certified.certify(city.trust, car, city.permit(1, epoch), random.Random(0)).certificate.proof
        for epoch in (EPOCH, EPOCH + 1)
    ]
    assert (
        len({(int.from_bytes(proof[16:]) + int.from_bytes(proof[:16]) * car.secret) % order for proof in proofs}) == 2
    )
    points = {certified.enrol(city.params, city.trc, leaf, random.Random(0)).member[4:] for leaf in (1, 2)}
    assert len(points) == 2
