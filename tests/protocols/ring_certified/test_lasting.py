"""The form with lasting members and permits."""

from collections import Counter, defaultdict

import pytest

from cosim.scheme import certified
from cosim.study.tracing import trace_frame
from tests.protocols.ring_certified.runs import EPOCH_S, LEAD_S, OVERLAP_S, Outsider, in_every_execution, run
from tests.runs import rows, street


def test_cohorts_keep_their_ring_from_one_epoch_to_the_next(tmp_path):
    changes = {"ring__members": "lasting", "run__start": "cold", "output__receptions": True, "beacon__rate_hz": 5}
    result = in_every_execution(street(tmp_path, 5), tmp_path, **changes)
    outsider = Outsider(result)
    assert any(row["outcome"] == "accepted" for row in outsider.agrees_with(result, "v0"))
    certificates = outsider.certificates(result).values()
    assert all(first.members == second.members and len(first.encoded) == 554 for first, second in certificates)
    assert sorted(Counter(first.members for first, _ in certificates).values()) == [1, 4]
    last = rows(result, "beacons", status="sent")[-1]
    assert trace_frame(result.folder, last["frame"]) == last["vehicle"]
    assert result.summary["permits"]["exposure_s"] == pytest.approx(5 + 0.01 + LEAD_S + EPOCH_S + OVERLAP_S + 2)


def test_a_revoked_member_leaves_its_cohorts_next_permit_and_the_others_stay(tmp_path):
    revoked = {"revocation__vehicles": [{"vehicle": "v1", "time_s": 1.5}], "revocation__period_s": 0.5}
    changes = {"ring__members": "lasting", "run__start": "cold", "security__execution": "real", "output__frames": True}
    result = run(street(tmp_path, 4), tmp_path, **revoked, **changes)
    rings = defaultdict(set)
    for beacon in Outsider(result).beacons.values():
        if beacon.certificate:
            rings[beacon.certificate.epoch].add(
                frozenset(int.from_bytes(m[:4]) for m in beacon.certificate.permit.members)
            )
    ((before,), (after,)) = rings.values()
    assert before - after == {rows(result, "vehicles", vehicle="v1")[0]["leaf"]}
    assert rows(result, "revocations")[0]["silent_s"] == EPOCH_S + OVERLAP_S
    assert result.summary["ring_lists"]["refused"] > 0 == result.summary["attack"]["granted_after_revocation"]


def test_after_a_warm_start_the_trc_can_name_each_signer_from_its_own_records(tmp_path):
    changes = {"security__execution": "real", "output__frames": True, "ring__certificate_s": 0, "run__duration_s": 0.3}
    result = run(street(tmp_path, 6), tmp_path, ring__members="lasting", **changes)
    real = {row["leaf"]: row["vehicle"] for row in rows(result, "vehicles")}
    for vehicle, (certificate,) in Outsider(result).certificates(result).items():
        assert [real[leaf] for leaf in map(certified.leaf_of, certificate.members) if leaf in real] == [vehicle]


def test_one_stale_key_update_keeps_a_revoked_vehicle_on_the_air(tmp_path):
    revoked = {"revocation__vehicles": [{"vehicle": "v1", "time_s": 1}], "revocation__period_s": 3600}
    result = run(street(tmp_path, 3), tmp_path, ring__members="lasting", run__duration_s=10, **revoked)
    assert rows(result, "beacons", vehicle="v1")[-1]["status"] == "sent"
