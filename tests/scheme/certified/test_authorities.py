"""What one authority can try against the other, or against a vehicle."""

import random
from dataclasses import replace

import pytest

from cosim.scheme import FrameError, certified
from cosim.scheme.certified import bases, domains, members, opening, signing
from cosim.scheme.hashing import pack, unpack
from tests.scheme.certified.system import EPOCH, build
from tests.scheme.system import flipped


@pytest.fixture
def rng():
    return random.Random(0)


def test_opening_needs_both_keys(city):
    other = build(city.suite, seed=9)
    for trc, lea in [(city.trc, other.lea), (other.trc, city.lea)]:
        with pytest.raises(FrameError, match="not made with these keys"):
            certified.open_certificate(city.trust, trc, lea, city.key().certificate)


def test_a_base_that_one_authority_chose_alone_is_refused(city):
    """It would know the logarithm, and open every tag."""
    body = EPOCH.to_bytes(4) + city.params.group.encode_g1(city.params.group.times_p(7))
    for key in (city.trc, city.lea):
        signature = signing.sign(city.suite, key.signing_secret, domains.BASE, body)
        with pytest.raises(FrameError, match="both authorities"):
            certified.TrustStore(city.params, [body + signature * 2])


def test_a_changed_base_is_refused(city):
    signed = certified.epoch_base(city.params, city.trc, city.lea, EPOCH)
    for other in (signed[:-1], *(flipped(signed, at) for at in (3, 10, -65, -1))):
        with pytest.raises(FrameError):
            certified.TrustStore(city.params, [other])


def test_the_trc_signs_no_base_that_leaves_its_half_out(city, rng):
    half = city.params.group.encode_g1(city.params.group.P)
    answer = bases.extend_base(city.params, replace(city.lea, signed={}), EPOCH, half, rng)
    with pytest.raises(FrameError, match="proof does not hold"):
        bases.sign_base(city.params, city.trc, EPOCH, *answer)


def test_the_lea_signs_one_base_for_an_epoch_also_after_a_restart(city):
    restarted = certified.LeaKey.from_bytes(city.lea.to_bytes())
    signed = certified.epoch_base(city.params, city.trc, city.lea, EPOCH)
    assert certified.epoch_base(city.params, city.trc, restarted, EPOCH) == signed
    with pytest.raises(FrameError, match="another base"):
        certified.epoch_base(city.params, replace(city.trc, seed=b"another seed"), restarted, EPOCH)
    without_ledger = pack(*unpack(city.lea.to_bytes(), 3)[:2])
    assert certified.LeaKey.from_bytes(without_ledger) == city.lea


def test_an_epoch_keeps_its_base(city):
    signed = certified.epoch_base(city.params, city.trc, city.lea, EPOCH)
    trust = certified.TrustStore(city.params, [signed, signed])
    reseeded = certified.LeaKey(city.lea.signing_secret, b"another seed")
    with pytest.raises(FrameError, match="another base"):
        trust.add_base(certified.epoch_base(city.params, city.trc, reseeded, EPOCH))
    assert trust.to_bytes() == certified.TrustStore(city.params, [signed]).to_bytes()


def test_the_trc_cannot_get_a_tag_by_offering_a_members_key_as_its_half(city, rng):
    group = city.params.group
    key = certified.member_point(city.params, city.cars[0].member)
    half = group.multiply(key, bases.trc_secret(city.params, city.trc, EPOCH))
    answer, _, _ = bases.extend_base(city.params, replace(city.lea, signed={}), EPOCH, group.encode_g1(half), rng)
    tag = city.key(0).certificate.tag
    true_secret = bases.lea_secret(city.params, city.lea, EPOCH, bases.half_base(city.params, city.trc, EPOCH))
    assert group.encode_g1(group.multiply(half, true_secret)) == tag != answer


def test_the_trc_cannot_frame_with_the_share_of_a_neighbours_tag(city, rng):
    guilty, innocent = (city.key(signer).certificate for signer in (0, 1))
    share = opening.start_opening(city.trust, city.trc, innocent, rng)
    with pytest.raises(FrameError, match="proof does not hold"):
        opening.finish_opening(city.trust, city.lea, guilty, share, rng)


def test_the_lea_cannot_frame_by_naming_another_member(city, rng):
    certificate = city.key(0).certificate
    share = opening.start_opening(city.trust, city.trc, certificate, rng)
    member, *proofs = unpack(opening.finish_opening(city.trust, city.lea, certificate, share, rng), 4)
    assert opening.confirm_opening(city.trust, certificate, share, pack(member, *proofs)) == city.cars[0].member
    with pytest.raises(FrameError, match="proof does not hold"):
        opening.confirm_opening(city.trust, certificate, share, pack(city.cars[1].member, *proofs))


def test_the_lea_checks_a_certificate_for_itself(city, rng):
    certificate = city.key(0).certificate
    share = opening.start_opening(city.trust, city.trc, certificate, rng)
    changed = certified.parse_certificate(city.suite, flipped(certificate.encoded, -1))
    with pytest.raises(FrameError, match="does not verify"):
        opening.finish_opening(city.trust, city.lea, changed, share, rng)


def test_a_vehicle_refuses_an_enrolment_whose_key_the_trc_would_know(city, rng):
    u, _ = members.request_enrolment(city.params, rng)
    _, own = members.request_enrolment(city.params, rng)
    with pytest.raises(FrameError, match="does not give the member's key"):
        members.finish_enrolment(city.params, u, *members.grant_enrolment(city.params, city.trc, 1, own, rng))
