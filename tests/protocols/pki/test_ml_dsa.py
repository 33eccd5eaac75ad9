"""ML-DSA-44 in the baseline's envelope. Sizes are from FIPS 204, table 2, and docs/wire-format.md."""

import random

import pytest
from cryptography.hazmat.primitives.asymmetric.mldsa import MLDSA44PublicKey

from cosim.scheme import Verdict, ecdsa, hashing
from cosim.scheme.mldsa import ENVELOPE
from tests.radio.needs import need_ns3
from tests.runs import rows, simulate, street, summary_bytes

KEY_BYTES = 1312
SIGNATURE_BYTES = 2420
CERTIFICATE_BYTES = 16 + KEY_BYTES + 37 + SIGNATURE_BYTES


def run(folder, source=None, **changes):
    source = source or street(folder, count=4)
    return simulate(source, folder, security__scheme="ml-dsa-44", device__profile="rpi4", **changes)


def test_no_bit_can_be_changed_and_no_other_suite_is_taken():
    authority = ENVELOPE.setup(random.Random(1))
    credential = ENVELOPE.issue(authority, 0, 10, random.Random(2))
    frame = ENVELOPE.sign(credential, bytes(100), 5, with_certificate=False)
    assert len(frame) == 100 + 93 - 64 + SIGNATURE_BYTES
    assert frame[2] == 0x7F
    assert ENVELOPE.verify(frame, credential.certificate) == Verdict.ACCEPTED
    for place in (*range(130), *range(130, len(frame), 41)):
        changed = frame[:place] + bytes([frame[place] ^ 1]) + frame[place + 1 :]
        assert ENVELOPE.verify(changed, credential.certificate) != Verdict.ACCEPTED, place
    assert ecdsa.verify(frame, credential.certificate) == Verdict.MALFORMED
    stranger = ENVELOPE.setup(random.Random(3))
    assert ENVELOPE.verify_certificate(stranger.public_key, credential.certificate) == Verdict.BAD_SIGNATURE


def test_an_outsider_verifies_a_recorded_frame_with_the_manifests_key(tmp_path):
    result = run(tmp_path, output__frames=True)
    frame = max((row["data"] for row in rows(result, "frames")), key=len)
    certificate = frame[-SIGNATURE_BYTES - CERTIFICATE_BYTES : -SIGNATURE_BYTES]
    authority = MLDSA44PublicKey.from_public_bytes(
        bytes.fromhex(result.manifest["public_keys"]["certificate_authority"])
    )
    authority.verify(certificate[-SIGNATURE_BYTES:], hashing.pack(hashing.CERTIFICATE, certificate[:-SIGNATURE_BYTES]))
    vehicle = MLDSA44PublicKey.from_public_bytes(certificate[16 : 16 + KEY_BYTES])
    vehicle.verify(frame[-SIGNATURE_BYTES:], frame[:-SIGNATURE_BYTES])
    assert result.summary["latency_ms"]["stages"]["sign"] == pytest.approx(0.6236)


def test_the_three_executions_agree_under_tamper_and_replay(tmp_path):
    source = street(tmp_path, count=5)
    attack = {"attack__kind": "tamper+replay", "attack__vehicles": ["v0", "v1"], "ecdsa__pseudonym_s": 5}
    real, *others = (
        run(tmp_path, source, security__execution=execution, run__duration_s=3, **attack)
        for execution in ("real", "per-receiver", "modelled")
    )
    assert {summary_bytes(other) for other in others} == {summary_bytes(real)}
    assert real.manifest["executed"]["verified"] > 100
    rejected = real.summary["attack"]["rejected"]
    assert rejected["bad_signature"] > 0 and rejected["replayed"] > 0
    assert real.summary["attack"]["accepted"] == 0


@pytest.mark.parametrize("model", ["builtin", "ns3"])
def test_beacons_arrive_in_fragments(tmp_path, model):
    if model == "ns3":
        need_ns3()
    summary = run(tmp_path, radio__model=model).summary
    assert summary["beacons"]["frame_bytes"] > 2296
    assert summary["on_time"]["share"] > 0.8
    assert summary["on_time"]["share_of_received"] == 1
    assert not any(summary["receptions"]["rejected"].values())
    # 2,549 bytes at 6 Mbit/s take 3.4 ms, without any header.
    assert summary["channel"]["busy_ratio"] > 3 * 10 * 0.0034
