import random

import pytest
from Crypto.Hash import SHA256
from Crypto.PublicKey import ECC
from Crypto.Signature import DSS

from cosim.scheme import Verdict, ecdsa, forgeries
from tests.scheme.system import PAYLOAD, flipped

ORDER = 0xFFFFFFFF00000000FFFFFFFFFFFFFFFFBCE6FAADA7179E84F3B9CAC2FC632551
AUTHORITY = ecdsa.setup(random.Random(1))
CREDENTIAL = ecdsa.issue(AUTHORITY, 100, 200, random.Random(2))
CERTIFICATE = CREDENTIAL.certificate

both_envelopes = pytest.mark.parametrize("with_certificate", [False, True])


@pytest.mark.parametrize(("with_certificate", "envelope"), [(False, 93), (True, 235)])
def test_a_beacon_verifies_and_has_the_size_of_etsis_envelope(with_certificate, envelope):
    frame = ecdsa.sign(CREDENTIAL, PAYLOAD, 150, with_certificate)
    assert len(frame) == ecdsa.beacon_bytes(len(PAYLOAD), with_certificate) == len(PAYLOAD) + envelope
    assert ecdsa.verify(frame, CERTIFICATE) == Verdict.ACCEPTED
    assert ecdsa.parse_beacon(frame) == ecdsa.Beacon(
        150, PAYLOAD, ecdsa.certificate_digest(CERTIFICATE), CERTIFICATE if with_certificate else None
    )


def test_the_signature_is_the_one_that_pycryptodome_makes_under_rfc_6979():
    signer = DSS.new(ECC.construct(curve="P-256", d=CREDENTIAL.secret), "deterministic-rfc6979")
    for time_ns in range(100, 108):
        frame = ecdsa.sign(CREDENTIAL, PAYLOAD, time_ns, False)
        expected = signer.sign(SHA256.new(frame[:-64]))
        s = int.from_bytes(expected[32:])
        assert frame[-64:] == expected[:32] + min(s, ORDER - s).to_bytes(32)


def test_equal_randomness_gives_an_equal_credential_which_survives_bytes():
    assert ecdsa.Credential.from_bytes(ecdsa.issue(AUTHORITY, 100, 200, random.Random(2)).to_bytes()) == CREDENTIAL


@both_envelopes
def test_tampering_with_any_byte_of_a_beacon_is_rejected(with_certificate):
    frame = ecdsa.sign(CREDENTIAL, PAYLOAD, 150, with_certificate)
    for other in [frame[:-1], frame + b"\0", *(flipped(frame, at) for at in range(len(frame)))]:
        assert ecdsa.verify(other, CERTIFICATE) != Verdict.ACCEPTED
    assert ecdsa.verify(forgeries.tamper(frame), CERTIFICATE) == Verdict.BAD_SIGNATURE


@both_envelopes
def test_the_quick_check_gives_the_plain_ones_verdict(with_certificate):
    stranger = ecdsa.issue(AUTHORITY, 100, 200).certificate
    frame = ecdsa.sign(CREDENTIAL, PAYLOAD, 150, with_certificate)
    damaged = [*(frame[:end] for end in range(len(frame))), *(flipped(frame, at) for at in range(len(frame)))]
    whole = [
        ecdsa.sign(CREDENTIAL, payload, time_ns, with_certificate, requests)
        for payload in (b"", PAYLOAD)
        for time_ns in (99, 100, 200, 201)
        for requests in ([], [bytes(8)])
    ]
    cases = [(each, held) for each in (*whole, *damaged, frame + b"\0") for held in (CERTIFICATE, stranger)]
    verdicts = [ecdsa.verify(*case) for case in cases]
    assert [ecdsa.ENVELOPE.verify_quickly(*case) for case in cases] == verdicts
    assert len(set(verdicts)) == 5


def test_a_replay_cannot_pass_as_new_by_negating_s():
    frame = ecdsa.sign(CREDENTIAL, PAYLOAD, 150, False)
    negated = frame[:-32] + (ORDER - int.from_bytes(frame[-32:])).to_bytes(32)
    assert ecdsa.verify(negated, CERTIFICATE) == Verdict.BAD_SIGNATURE


def test_only_the_authoritys_untouched_certificate_verifies():
    assert ecdsa.verify_certificate(AUTHORITY.public_key, CERTIFICATE) == Verdict.ACCEPTED
    assert ecdsa.verify_certificate(ecdsa.setup().public_key, CERTIFICATE) == Verdict.BAD_SIGNATURE
    assert ecdsa.verify_certificate(AUTHORITY.public_key, CERTIFICATE[1:]) == Verdict.MALFORMED
    for at in range(len(CERTIFICATE)):
        assert ecdsa.verify_certificate(AUTHORITY.public_key, flipped(CERTIFICATE, at)) == Verdict.BAD_SIGNATURE


@both_envelopes
def test_a_sender_whose_certificate_is_unknown(with_certificate):
    frame = ecdsa.sign(CREDENTIAL, PAYLOAD, 150, with_certificate)
    for held in (None, ecdsa.issue(AUTHORITY, 100, 200).certificate):
        assert ecdsa.verify(frame, held) == Verdict.UNKNOWN_CERTIFICATE


def test_a_certificate_covers_its_period_only():
    found = [ecdsa.verify(ecdsa.sign(CREDENTIAL, PAYLOAD, t, False), CERTIFICATE).reason for t in (99, 100, 200, 201)]
    assert found == ["stale", "accepted", "accepted", "stale"]
