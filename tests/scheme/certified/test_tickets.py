"""Members of one epoch: the exchange, and what an RSU, a vehicle or an authority can try in it."""

import random
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim import scheme
from cosim.scheme import FrameError, Verdict, certified
from cosim.scheme.certified import enrolment, forgeries, members, tickets, wire
from cosim.scheme.hashing import pack, unpack
from tests.scheme.certified import more_forgeries
from tests.scheme.certified.system import EPOCH, NOW_NS, SECOND, build
from tests.scheme.system import flipped


@pytest.fixture
def rng():
    return random.Random(0)


def verdict_on(city, key, ring, rng):
    """A stranger's, on a beacon under whatever this key makes of that ring."""
    forged = certified.certify(city.trust, key, wire.make_ring(*ring), rng)
    return city.receive(city.sign(forged, city.params.schedule.start_ns(ring[0])))


@settings(max_examples=10)
@given(size=st.integers(1, 8), signer=st.integers(0, 7), seed=st.integers())
def test_any_vehicle_gets_a_ticket_certifies_and_is_judged(city, size, signer, seed):
    ticket = city.ticket(signer)
    assert ticket.members == tuple(sorted(city.listed()))
    key = certified.certify_ticket(city.trust, replace(city.vehicles[signer]), ticket, size, random.Random(seed))
    certificate = key.certificate
    assert len(certificate.members) == size and set(certificate.members) <= set(ticket.members)
    assert len(certificate.encoded) == certified.certificate_bytes(city.suite, size, lasting=False)
    assert certified.parse_certificate(city.suite, certificate.encoded) == certificate
    assert city.receive(city.sign(key)) == Verdict.ACCEPTED
    assert city.open(certificate) == city.listed()[signer]
    assert certified.judge_opening(city.trust, certificate, city.opening(certificate)) == city.paper.cars[signer].leaf


@pytest.mark.parametrize(("curve", "sizes"), [("bls12-381", (470, 648, 227, 1675)), ("mnt159", (287, 465, 200, 799))])
def test_the_sizes_in_the_manual(curve, sizes):
    suite = scheme.Suite(curve)
    carried = (
        certified.certificate_bytes(suite, 4, lasting=False),
        certified.beacon_bytes(suite, 4, 100, True, lasting=False),
    )
    assert (*carried, wire.ticket_request_bytes(suite), wire.ticket_reply_bytes(suite, 32)) == sizes


def test_the_two_forms_are_told_apart_even_where_their_lengths_are_equal(bls):
    certificates = bls.epoch_key(size=8).certificate, bls.key(size=7).certificate
    assert {len(each.encoded) for each in certificates} == {854}
    for certificate in certificates:
        parsed = certified.parse_certificate(bls.suite, certificate.encoded)
        assert parsed == certificate and certified.verify_certificate(bls.trust, parsed, NOW_NS) == Verdict.ACCEPTED
    frame = bls.sign(bls.epoch_key(size=8))
    assert bls.receive(frame[:1] + b"\x08" + frame[2:]) != Verdict.ACCEPTED
    with pytest.raises(ValueError, match="shows no leaf"):
        certified.leaf_of(certificates[0].members[0])


# Revocation, whatever an RSU does.


def test_the_exposure_is_87_s_and_can_be_reached_but_not_passed_with_a_hostile_rsus_help(city):
    """The RSU ignores every key update, and relays the vehicle's requests for any epoch at any time."""
    schedule = city.params.schedule
    revoked_ns = NOW_NS - 15 * SECOND + 1
    revoked = {city.paper.cars[0].leaf: revoked_ns}
    times_ns = [*range(revoked_ns - 1 - 200 * SECOND, revoked_ns + 300 * SECOND, 5 * SECOND), revoked_ns]
    issued = set()
    for epoch in range(EPOCH - 1, EPOCH + 5):
        relayed = city.ask(epoch=epoch)[2]
        issued |= {epoch for now_ns in times_ns if city.issue(relayed, epoch=epoch, revoked=revoked, now_ns=now_ns)}
    assert issued == {EPOCH - 1, EPOCH}

    def believed(now_ns):
        sent_ns = now_ns - scheme.MAX_AGE_NS
        frame = city.sign(city.epoch_key(), sent_ns)
        return city.receive(frame) == scheme.ReplayGuard().admit(frame, sent_ns, now_ns) == Verdict.ACCEPTED

    assert schedule.exposure_ns(0) == 87 * SECOND
    assert believed(revoked_ns + 87 * SECOND - 2) and not believed(revoked_ns + 87 * SECOND - 1)


def test_a_stolen_region_key_is_of_no_use_to_receivers_that_load_none(city):
    trust = certified.TrustStore(city.params, [certified.epoch_base(city.params, city.trc, city.lea, EPOCH)])
    assert certified.verify_certificate(trust, city.epoch_key().certificate, NOW_NS) == Verdict.ACCEPTED
    assert certified.verify_certificate(trust, city.key().certificate, NOW_NS) == Verdict.UNKNOWN_CERTIFICATE


def test_an_rsu_cannot_ask_in_a_vehicles_name_or_pass_one_off_as_another(city):
    relayed = city.ask()[2]
    leaf, _, voucher = wire.RELAYED.unpack(relayed)
    for forged, books in [
        (wire.RELAYED.pack(leaf, EPOCH + 1, voucher), {"epoch": EPOCH + 1}),
        (wire.RELAYED.pack(city.paper.cars[1].leaf, EPOCH, voucher), {"signer": 1}),
        (relayed, {"signer": 1}),
        (relayed, {"region": "elsewhere"}),
        (flipped(relayed, -1), {}),
    ]:
        with pytest.raises(FrameError, match="has not asked"):
            city.issue(forged, **books)


def test_an_honest_rsu_relays_neither_a_revoked_vehicles_request_nor_one_without_a_voucher(city):
    assert certified.relay_request(city.paper.open(city.ask()[0], city.paper.cars[0])) is None
    assert certified.relay_request(city.paper.open(city.paper.request(epoch=EPOCH)[0])) is None


# A hostile RSU against a vehicle.


def test_an_rsu_can_neither_read_nor_change_the_ticket_or_its_list(city):
    _, session, relayed = city.ask()
    sealed = city.issue(relayed)
    assert sealed == city.issue(relayed, now_ns=NOW_NS + SECOND)
    assert not any(member in sealed for member in city.listed())
    neighbours = city.issue(city.ask(1)[2], signer=1)
    for other in [neighbours, sealed[:-1], sealed[:20], *(flipped(sealed, at) for at in range(0, len(sealed), 5))]:
        with pytest.raises(FrameError):
            city.take(session, other)
    assert city.take(session, None) is None


def test_last_epochs_ticket_is_refused_and_no_epoch_is_certified_twice(city, rng):
    with pytest.raises(FrameError, match="not sealed"):
        city.take(city.ask(epoch=EPOCH + 1)[1], city.issue(city.ask()[2]))
    vehicle = replace(city.vehicles[0])
    certified.certify_ticket(city.trust, vehicle, city.ticket(epoch=EPOCH + 1), 2, rng)
    restarted = certified.VehicleKey.from_bytes(vehicle.to_bytes())
    for epoch in (EPOCH, EPOCH + 1):
        with pytest.raises(FrameError, match="already certified"):
            certified.certify_ticket(city.trust, restarted, city.ticket(epoch=epoch), 2, rng)


def test_a_damaged_stored_key_is_refused_and_does_not_forget_its_epochs(city):
    record, secret, key, count = unpack(replace(city.vehicles[0], next_epoch=EPOCH + 1).to_bytes(), 4)
    for parts in [(key, b""), (key, count[:-1]), (key, b"\xff" + count), (key[:-1], count)]:
        with pytest.raises(FrameError, match="not a vehicle's key"):
            certified.VehicleKey.from_bytes(pack(record, secret, *parts))


def test_a_reply_of_another_kind_or_from_a_rogue_rsu_is_refused(city, rng):
    request, session, _ = city.ask()
    rogue = forgeries.rogue_ticket(city.params, request, 8, NOW_NS, rng)
    assert len(rogue) == wire.ticket_reply_bytes(city.suite, 8)
    for reply, cause in [(city.reply(session, city.permit()), "a permit, not a ticket"), (rogue, "not sealed")]:
        with pytest.raises(FrameError, match=cause):
            certified.open_ticket_reply(city.params, city.vehicles[0], session, reply)


def test_a_vehicle_takes_no_ring_that_is_smaller_than_it_wants_or_not_from_its_list(city, rng):
    _, session, relayed = city.ask()
    short = city.take(session, city.issue(relayed, members=city.listed()[:2]))
    with pytest.raises(FrameError, match="fewer than 4"):
        certified.certify_ticket(city.trust, replace(city.vehicles[0]), short, 4, rng)
    for ring in (city.listed()[:3], city.listed()[1:2]):
        with pytest.raises(ValueError, match="others of its list"):
            short.ring(ring)


# Vehicles and outsiders against a receiver.


def test_only_this_epochs_ticket_signs(city, rng):
    group = city.params.group
    own, neighbours, old = city.ticket(0, EPOCH + 1).key, city.ticket(1, EPOCH + 1).key, city.ticket(0).key
    added = group.encode_g1(group.add([group.decode_g1(own.member), group.decode_g1(neighbours.member)]))
    trc_alone = tickets.trc_part(city.params, city.trc, city.vehicles[0].enrolment, EPOCH + 1)
    lasting = city.cars[0]
    for name, key in {
        "home-made": certified.MemberKey(group.encode_g1(group.times_p(7)), 7),
        "last epoch's": old,
        "the sum of two": certified.MemberKey(added, (own.secret + neighbours.secret) % group.order),
        "copied from a list": replace(own, member=neighbours.member),
        "the TRC's part alone": replace(own, secret=trc_alone),
        "a lasting member's": replace(lasting, member=lasting.member[4:]),
    }.items():
        decoy = certified.decoy_member(city.params, rng)
        assert verdict_on(city, key, (EPOCH + 1, [key.member, decoy]), rng) == Verdict.BAD_SIGNATURE, name
    assert verdict_on(city, own, (EPOCH + 1, [own.member, old.member]), rng) == Verdict.ACCEPTED


def test_a_false_tag_or_a_point_outside_the_subgroup_is_refused(bls, rng):
    victim = bls.epoch_key(0).certificate
    own = bls.ticket(1).key
    for forged, verdict in [
        (forgeries.copied_tag(bls.trust, own, victim.permit, victim, rng), Verdict.BAD_SIGNATURE),
        (forgeries.made_up_tag(bls.trust, own, victim.permit, rng), Verdict.BAD_SIGNATURE),
        (more_forgeries.off_subgroup_tag(bls.trust, own, victim.permit, rng), Verdict.MALFORMED),
    ]:
        assert bls.receive(bls.sign(forged)) == verdict
    for point in (more_forgeries.POINT_OF_ORDER_3, b"\xc0" + bytes(47)):
        encoded = wire.make_ring(EPOCH, [point, *victim.members[1:]]).encoded + victim.encoded[5 + 4 * 48 :]
        certificate = certified.parse_certificate(bls.suite, encoded)
        assert certified.verify_certificate(bls.trust, certificate, NOW_NS) == Verdict.MALFORMED


def test_another_ring_or_list_gives_no_second_identity(city):
    guard = certified.SybilGuard(city.params.schedule)
    first, second = city.epoch_key(size=4).certificate, city.epoch_key(size=2, seed=1).certificate
    assert (guard.admit(first, NOW_NS), guard.admit(second, NOW_NS)) == (Verdict.ACCEPTED, Verdict.REPLAYED)


def test_a_change_in_any_byte_of_a_certificate_is_refused(bls):
    encoded = bls.epoch_key(size=2).certificate.encoded
    swapped = encoded[:5] + encoded[53:101] + encoded[5:53] + encoded[101:]
    for other in [swapped, *(flipped(encoded, at, at % 8) for at in range(len(encoded)))]:
        try:
            certificate = certified.parse_certificate(bls.suite, other)
        except FrameError:
            continue
        assert certified.verify_certificate(bls.trust, certificate, None) != Verdict.ACCEPTED


def test_no_nonce_of_the_trcs_meets_two_hashes(city, rng):
    """From s = r + h·m and s' = r + h'·m, a vehicle would have m. Not even one U at two leaves gives that."""
    params, order = city.params, city.params.group.order
    secret = city.vehicles[0].secret
    nonces = set()
    for leaf in (1, 2):
        record = enrolment.sign_enrolment(params, city.trc, enrolment.apply_for_enrolment(params, leaf, secret, rng))
        for epoch in (EPOCH, EPOCH + 1):
            hashed = members.member_hash(params, certified.epoch_member(params, city.trc, record, epoch), epoch)
            nonces.add((tickets.trc_part(params, city.trc, record, epoch) - hashed * city.trc.master_secret) % order)
    assert len(nonces) == 4


# Openings.


def test_a_lasting_members_opening_can_be_judged_too(city):
    certificate = city.key(2).certificate
    assert certified.judge_opening(city.trust, certificate, city.opening(certificate)) == city.paper.cars[2].leaf


def test_both_authorities_together_cannot_blame_another_enrolment(city):
    certificate = city.epoch_key(0).certificate
    share, answer, guilty, part = unpack(city.opening(certificate), 4)
    *neighbours_steps, innocent, neighbours_part = unpack(city.opening(city.epoch_key(1).certificate), 4)
    renamed = innocent[:4] + guilty[4:-64]
    for forged in [
        pack(share, answer, innocent, part),
        pack(share, answer, innocent, neighbours_part),
        pack(*neighbours_steps, innocent, neighbours_part),
        pack(share, answer, b"", b""),
        pack(share, answer, renamed + guilty[-64:], part),
    ]:
        with pytest.raises(FrameError):
            certified.judge_opening(city.trust, certificate, forged)
    # Nor can the TRC sign the guilty vehicle's U for another leaf, or a vehicle enrol a neighbour's.
    with pytest.raises(FrameError, match="proof does not hold"):
        enrolment.sign_enrolment(city.params, city.trc, renamed)


def test_an_impostor_of_the_trcs_is_judged_to_a_vehicles_leaf_but_not_to_its_enrolment(city, rng):
    honest = city.vehicles[0]
    leaf = city.paper.cars[0].leaf
    impostor = replace(city, vehicles=(certified.enrol_vehicle(city.params, city.trc, leaf, rng),))
    certificate = impostor.epoch_key(size=1).certificate
    opening = impostor.opening(certificate)
    assert certified.judge_opening(city.trust, certificate, opening) == leaf
    shown, own = (enrolment.read_enrolment(city.params, each) for each in (unpack(opening, 4)[2], honest.enrolment))
    assert shown[0] == own[0] and shown[1] != own[1]

    # A lasting impostor leaves no such record, so a judge has to leave the region keys out.
    certificate = replace(city, cars=(certified.enrol(city.params, city.trc, leaf, rng),)).key(size=1).certificate
    opening = city.opening(certificate)
    assert certified.judge_opening(city.trust, certificate, opening) == leaf
    trust = certified.TrustStore(city.params, [certified.epoch_base(city.params, city.trc, city.lea, EPOCH)])
    with pytest.raises(FrameError, match="does not verify"):
        certified.judge_opening(trust, certificate, opening)


def test_a_changed_opening_or_another_trcs_record_is_refused(city):
    certificate = city.epoch_key(0, size=1).certificate
    opening = city.opening(certificate)
    for at in range(0, len(opening), 11):
        with pytest.raises(FrameError):
            certified.judge_opening(city.trust, certificate, flipped(opening, at))
    with pytest.raises(FrameError):
        enrolment.read_enrolment(build(city.suite, seed=9).params, city.vehicles[0].enrolment)
    with pytest.raises(FrameError, match="none of these enrolments"):
        certified.make_opening(city.trust, city.trc, city.lea, certificate, [city.vehicles[1].enrolment])
