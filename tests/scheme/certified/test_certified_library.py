import doctest
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim import scheme
from cosim.base.errors import InputError
from cosim.scheme import FrameError, Verdict, certified, p256
from tests.scheme import system as paper
from tests.scheme.certified.system import EPOCH, NOW_NS, PAYLOAD, SECOND, build


def test_the_example_in_the_docstring():
    result = doctest.testmod(certified)
    assert result.attempted and not result.failed


@settings(max_examples=12)
@given(data=st.data(), payload=st.binary(max_size=300), requested=st.lists(st.binary(min_size=3, max_size=3)))
def test_any_member_certifies_signs_and_is_traced(city, data, payload, requested):
    size = data.draw(st.integers(1, 8))
    signer = data.draw(st.integers(0, size - 1))
    key = city.key(signer, size)
    assert certified.verify_certificate(city.trust, key.certificate, NOW_NS) == Verdict.ACCEPTED
    for attached in (None, key.certificate):
        frame = certified.sign(city.params, key, payload, NOW_NS, bool(attached), requested)
        expected = certified.Beacon(NOW_NS, payload, tuple(requested), key.certificate.id[:8], attached)
        assert certified.parse_beacon(city.suite, frame) == expected
        assert len(frame) == certified.beacon_bytes(city.suite, size, len(payload), bool(attached), len(requested))
        assert certified.verify(city.params, frame, key.certificate) == Verdict.ACCEPTED
        assert certified.verify(city.params, frame, None) == Verdict.UNKNOWN_CERTIFICATE
    assert certified.trace(city.trust, city.trc, city.lea, frame, key.certificate) == city.cars[signer].member


@pytest.mark.parametrize(
    ("curve", "sizes"), [("bls12-381", (554, 186, 732, 211, 358)), ("mnt159", (371, 186, 549, 184, 250))]
)
def test_the_sizes_in_the_manual(curve, sizes):
    suite = scheme.Suite(curve)
    beacons = [certified.beacon_bytes(suite, 4, 100, attached) for attached in (False, True)]
    exchange = [certified.request_bytes(suite), certified.reply_bytes(suite, 4)]
    assert (certified.certificate_bytes(suite, 4), *beacons, *exchange) == sizes


def test_a_tag_belongs_to_a_key_and_an_epoch_whatever_the_ring(city):
    assert len({city.key(size=size, seed=size).certificate.tag for size in (1, 2, 4)}) == 1
    assert len({city.key(signer, epoch=EPOCH + later).certificate.tag for signer in (0, 1) for later in (0, 1)}) == 4


def test_everything_works_after_a_trip_through_bytes(city):
    trust = certified.TrustStore.from_bytes(city.trust.to_bytes())
    params = trust.params
    permit_key = certified.PermitKey.from_bytes(city.permit_key.to_bytes())
    permit = certified.issue_permit(params, permit_key, EPOCH, city.ring(), city.paper.cover(), NOW_NS)
    car = certified.MemberKey.from_bytes(city.cars[0].to_bytes())
    key = certified.certify(trust, car, permit, random.Random(f"0 {EPOCH} 0"))
    frame = certified.sign(params, certified.ShortTermKey.from_bytes(params, key.to_bytes()), PAYLOAD, NOW_NS, True)
    assert frame == city.sign(city.key())
    trc = certified.TrcKey.from_bytes(city.trc.to_bytes())
    lea = certified.LeaKey.from_bytes(city.lea.to_bytes())
    assert certified.trace(trust, trc, lea, frame, key.certificate) == car.member


def test_keys_are_not_printed_and_are_refused_if_cut_short_or_too_long(city):
    for held in (city.params, city.trust, city.trc, city.lea, city.cars[0], city.permit_key, city.key()):
        before = [city.params] if isinstance(held, certified.ShortTermKey) else []
        assert "secret" not in repr(held) and "seed" not in repr(held)
        for damaged in (b"", held.to_bytes()[:-1], held.to_bytes() + b"\0"):
            with pytest.raises(FrameError):
                type(held).from_bytes(*before, damaged)


def whole_exchange(suite):
    """The size of each frame, the ring, the signer, and the generator's state at the end."""
    city = build.__wrapped__(suite)
    rng = random.Random(3)
    car = certified.enrol(city.params, city.trc, city.paper.cars[0].leaf, rng)
    request, session = scheme.ring_req(
        city.params.exchange, city.paper.cars[0], paper.REGION, 1, NOW_NS, rng, epoch=EPOCH
    )
    opened = city.paper.open(request)
    ring = [car.member, *rng.sample(city.ring(8)[1:], 3)]
    granted = certified.grant_permit(city.params, city.permit_key, opened, ring, city.paper.cover(), NOW_NS)
    reply = certified.permit_reply(city.params, opened.session, granted, NOW_NS, rng)
    key = certified.certify(city.trust, car, certified.open_permit_reply(city.trust, car.member, session, reply), rng)
    frame = city.sign(key)
    assert city.receive(frame) == Verdict.ACCEPTED
    leaves = [certified.leaf_of(member) for member in (*granted.members, city.open(key.certificate))]
    return [len(request), len(reply), len(frame)], leaves, rng.getstate()


def test_the_stand_in_makes_the_same_choices_and_sizes_without_p256(monkeypatch):
    real = whole_exchange(scheme.Suite())
    for name in ("sign", "verify", "public_key_of"):
        monkeypatch.delattr(p256, name)
    assert whole_exchange(scheme.Suite(insecure_stand_in=True)) == real


def test_the_default_randomness_is_not_the_random_modules(city):
    ids = set()
    for _ in range(2):
        random.seed(0)
        ids.add(certified.certify(city.trust, city.cars[0], city.permit()).certificate.id)
    assert len(ids) == 2


@pytest.mark.parametrize(
    ("choice", "cause"),
    [({"curve": "ss512"}, "curve ss512: its pairing is symmetric"), ({"as_published": True}, "as_published")],
)
def test_a_suite_that_it_cannot_support(choice, cause):
    params, _, _ = scheme.setup(scheme.Suite(insecure_stand_in=True, **choice))
    with pytest.raises(InputError, match=cause):
        certified.setup(params)


@pytest.mark.parametrize("choice", [{"epoch_ns": 0}, {"lead_ns": -1}, {"overlap_ns": -1}, {"overlap_ns": 61 * SECOND}])
def test_a_bad_schedule(choice):
    with pytest.raises(InputError, match="epoch"):
        certified.Schedule(**choice)


def test_calls_that_could_give_nothing_valid(city):
    with pytest.raises(ValueError, match="not in the permit's ring"):
        certified.certify(city.trust, city.cars[5], city.permit())
    with pytest.raises(FrameError, match=f"base of epoch {EPOCH + 2} is not loaded"):
        city.key(epoch=EPOCH + 2)
    for requested in ([b"four"], [b"abc"] * 256):
        with pytest.raises(ValueError, match="at most 255"):
            city.sign(city.key(), requested=requested)
    with pytest.raises(ValueError, match="no leaf"):
        certified.enrol(city.params, city.trc, 1 << 20)
    for region, epochs in [(-1, range(1)), (0, range(0)), (0, range(0, 9, 2))]:
        with pytest.raises(ValueError, match="consecutive epochs"):
            certified.certify_region(city.params, city.trc, region, epochs)
