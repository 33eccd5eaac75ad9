import random

import pytest

from cosim import scheme
from cosim.scheme import FrameError, Verdict, certified
from cosim.scheme.certified import forgeries, permits, wire
from tests.scheme.certified.system import EPOCH, NOW_NS, REGION, SECOND, build
from tests.scheme.system import flipped


def grant(city, *revoked, epoch=EPOCH, now_ns=NOW_NS, ring=None, **options):
    request, session = city.paper.request(epoch=epoch, **options)
    opened = city.paper.open(request, *revoked)
    cover = city.paper.cover(*revoked)
    return session, certified.grant_permit(city.params, city.permit_key, opened, ring or city.ring(), cover, now_ns)


def take(city, session, reply, **options):
    return certified.open_permit_reply(city.trust, city.cars[0].member, session, reply, **options)


def test_a_permit_crosses_the_air(city):
    session, permit = grant(city, city.paper.cars[7])
    reply = city.reply(session, permit)
    assert take(city, session, reply) == permit
    assert (permit.epoch, permit.region, permit.members) == (EPOCH, REGION, tuple(sorted(city.ring())))
    assert len(reply) == certified.reply_bytes(city.suite, 4) and permit.members[0] not in reply
    assert len(city.paper.request(epoch=EPOCH)[0]) == certified.request_bytes(city.suite)


def test_a_revoked_vehicle_is_refused_whatever_path_it_claims(city):
    revoked, other = city.paper.cars[:2]
    for path in (None, scheme.path(city.suite.tree_height, other.leaf)):
        session, permit = grant(city, revoked, claimed_path=path)
        reply = city.reply(session, permit)
        assert permit is None and take(city, session, reply) is None
        assert len(reply) == certified.reply_bytes(city.suite, 0)


@pytest.mark.parametrize(
    ("offset_ns", "granted"),
    [(-15 * SECOND - 1, False), (-15 * SECOND, True), (70 * SECOND - 1, True), (70 * SECOND, False)],
)
def test_a_permit_is_granted_from_15_s_before_its_epoch_until_it_expires(city, offset_ns, granted):
    assert (grant(city, now_ns=NOW_NS + offset_ns)[1] is not None) == granted


def test_a_ring_that_no_permit_is_given_for(city):
    for revoked, ring, cause in [
        ([city.paper.cars[2]], city.ring(), "is revoked"),
        ([], city.ring()[1:], "requester is not in the ring"),
        ([], [*city.ring(), city.ring()[1]], "distinct leaves"),
        ([], [*city.ring(), bytes(4)], "members of"),
        ([], [*city.ring(), b"\xff" * 4 + city.ring()[0][4:]], "is revoked"),
    ]:
        with pytest.raises(ValueError, match=cause):
            grant(city, *revoked, ring=ring)


def test_lists_and_permits_are_not_taken_for_each_other(city):
    assert grant(city, epoch=None)[1] is None
    session, permit = grant(city)
    with pytest.raises(FrameError, match="a list, not a permit"):
        take(city, session, city.paper.grant(session))
    with pytest.raises(FrameError, match="a permit, not a list"):
        scheme.open_reply(city.params.exchange, session, city.reply(session, permit))


def test_a_vehicle_refuses_a_permit_that_it_should_not_use(city):
    session, _ = grant(city)
    own = city.cars[0].member
    for permit, cause in [
        (permits.sign_permit(city.params, city.permit_key, EPOCH, city.ring()[1:]), "without this vehicle"),
        (city.permit(size=1), "fewer than 2"),
        (forgeries.forged_permit(city.params, city.permit_key.certificate, EPOCH, city.ring()), "not signed"),
        (permits.sign_permit(city.params, city.permit_key, EPOCH, [own, bytes(len(own))]), "point|element"),
    ]:
        with pytest.raises(FrameError, match=cause):
            take(city, session, city.reply(session, permit))
    assert take(city, session, city.reply(session, city.permit(size=1)), min_ring_size=1)


def test_a_vehicle_refuses_a_permit_for_another_epoch_than_it_asked_for(city):
    """It would certify that epoch a second time, and be a provable Sybil."""
    _, session = city.paper.request(epoch=EPOCH + 1)
    with pytest.raises(FrameError, match=f"for epoch {EPOCH}, and {EPOCH + 1} was asked for"):
        take(city, session, city.reply(session, city.permit()))


def test_a_changed_or_rogue_frame_of_the_exchange_is_refused(city):
    request, session = city.paper.request(epoch=EPOCH)
    reply = city.reply(session, city.permit())
    for at in [*range(0, len(request), 7), 1, len(request) - 17]:
        with pytest.raises(FrameError):
            city.paper.open(flipped(request, at))
    rogue = forgeries.rogue_reply(city.params, request, city.permit(), NOW_NS, random.Random(0))
    assert len(rogue) == len(reply)
    for other in [rogue, *(flipped(reply, at) for at in range(len(reply)))]:
        with pytest.raises(FrameError):
            take(city, session, other)


def test_a_ring_with_a_leaf_twice_or_out_of_order_or_with_nobody_is_malformed(city):
    first, second = sorted(city.ring(2))
    for ring in ([second, first], [first, first], sorted([first, first[:4] + second[4:]]), []):
        with pytest.raises(FrameError, match="distinct leaves"):
            certified.parse_permit(city.suite, wire.permit_body(EPOCH, REGION, ring) + bytes(64))


def test_a_region_key_holds_for_its_region_and_its_epochs_only(city):
    params = city.params
    late = permits.sign_permit(params, city.permit_key, EPOCH + 3, city.ring())
    assert certified.check_permit(city.trust, late) == Verdict.UNKNOWN_CERTIFICATE
    with pytest.raises(ValueError, match="may issue no permit"):
        city.permit(epoch=EPOCH + 3)
    successor = certified.certify_region(params, city.trc, REGION, range(EPOCH + 2, EPOCH + 9))
    other = certified.certify_region(params, city.trc, REGION + 1)
    trust = certified.TrustStore(params, [], [key.certificate for key in (city.permit_key, successor, other)])
    posing = certified.PermitKey(city.permit_key.certificate, other.secret)
    found = [
        certified.check_permit(trust, permits.sign_permit(params, key, EPOCH + 2, city.ring())).reason
        for key in (city.permit_key, successor, other, posing)
    ]
    assert found == ["accepted", "accepted", "accepted", "bad_signature"]
    assert certified.check_permit(trust, late) == Verdict.BAD_SIGNATURE


def test_a_region_key_that_this_trc_did_not_certify(city):
    own = city.permit_key.certificate
    for certificate in (
        build(city.suite, seed=9).permit_key.certificate,
        own[:-1],
        *(flipped(own, at) for at in (3, 7, 11, 44)),
    ):
        with pytest.raises(FrameError, match="region's"):
            certified.TrustStore(city.params, regions=[certificate])


def test_the_exposure_after_revocation_is_92_s_and_can_be_reached(city):
    """The worst case: the RSU hears of it 5 s late, just after it gave a neighbour their ring's next permit."""
    issued_ns = NOW_NS - 15 * SECOND
    revoked_ns = issued_ns - 5 * SECOND
    permit = certified.issue_permit(city.params, city.permit_key, EPOCH, city.ring(), city.paper.cover(), issued_ns)
    key = certified.certify(city.trust, city.cars[1], permit)

    def believed(now_ns):
        sent_ns = now_ns - scheme.MAX_AGE_NS
        frame = city.sign(key, sent_ns)
        return city.receive(frame) == scheme.ReplayGuard().admit(frame, sent_ns, now_ns) == Verdict.ACCEPTED

    assert city.params.schedule.exposure_ns(5 * SECOND) == 92 * SECOND
    assert believed(revoked_ns + 92 * SECOND - 1) and not believed(revoked_ns + 92 * SECOND)
    with pytest.raises(ValueError, match="may issue no permit"):
        certified.issue_permit(city.params, city.permit_key, EPOCH + 1, city.ring(), city.paper.cover(), issued_ns)
