import numpy as np
import pytest

import cosim
from cosim import InputError
from cosim.plugins import Attacker
from cosim.scheme import certified
from cosim.study.tracing import trace_frame
from tests.protocols.ring_certified.runs import (
    EPOCH_S,
    LEAD_S,
    OVERLAP_S,
    Outsider,
    in_every_execution,
    run,
)
from tests.roadside.runs import trace
from tests.runs import rows, street, summary_bytes


def attacked(tmp_path, kind, **changes):
    """The real run, once the modelled one has been seen to agree with it."""
    changes = {"attack__kind": kind, "attack__vehicles": "v1", "run__duration_s": 1.5, "run__warmup_s": 2.2} | changes
    source = street(tmp_path, 4)
    real = run(source, tmp_path, security__execution="real", output__frames=True, **changes)
    assert summary_bytes(real) == summary_bytes(run(source, tmp_path, **changes))
    return real


@pytest.mark.parametrize(
    ("kind", "reason"),
    [("tamper", "bad_signature"), ("replay", "replayed"), ("keyless", "bad_signature"), ("framing", "bad_signature")],
)
def test_forgeries_are_rejected_and_lead_to_nobody(tmp_path, kind, reason):
    result = attacked(tmp_path, kind)
    attack = result.summary["attack"]
    assert attack["accepted"] == 0 < attack["rejected"][reason]
    assert attack["reports"] == attack["wrongly_traced"] == 0
    assert result.summary["receptions"]["accepted"] == result.summary["receptions"]["received"] > 0
    if kind != "replay":
        with pytest.raises(InputError, match="does not verify"):
            trace_frame(result.folder, rows(result, "beacons", attack=True)[-1]["frame"])
    if kind == "framing":
        beacons = Outsider(result).beacons
        hostile = {row["frame"] for row in rows(result, "beacons", attack=True)}
        tags = [
            {b.certificate.tag for f, b in beacons.items() if b.certificate and (f in hostile) == side}
            for side in (True, False)
        ]
        assert tags[0] <= tags[1]


@pytest.mark.parametrize(
    ("tag", "list_size", "framed"), [("full", 4, True), ("full", 32, True), ("compact", 32, False)]
)
def test_framing_succeeds_against_the_papers_full_tag_only(tmp_path, tag, list_size, framed):
    changes = {"security__scheme": "ring", "ring__tag": tag, "ring__list_size": list_size, "run__warmup_s": 0.2}
    result = attacked(tmp_path, "framing", run__duration_s=0.5, **changes)
    attack = result.summary["attack"]
    assert attack["accepted"] == attack["received"] > 0 == attack["traced"]
    assert (attack["wrongly_traced"] > 0) == framed == (attack["no_match"] == 0)
    named = trace_frame(result.folder, rows(result, "beacons", attack=True)[0]["frame"])
    assert named in ({"v0", "v2", "v3"} if framed else {None})


@pytest.mark.parametrize("kind", ["keyless+framing", "broken-hsm+flood", "rogue-rsu+stolen-path"])
def test_forgeries_fail_against_lasting_members_too(tmp_path, kind):
    changes = {"ring__members": "lasting", "attack__vehicles": ["v1", "v2"], "attack__burst": 2, "beacon__rate_hz": 5}
    attack = attacked(tmp_path, kind, **changes).summary["attack"]
    assert attack["rejected"]["bad_signature"] > 0 == attack["wrongly_traced"]


def test_a_liar_is_traced_revoked_and_silent_when_its_ticket_ends(tmp_path):
    result = attacked(tmp_path, "false-position", run__warmup_s=0.5, run__duration_s=3.5, revocation__period_s=0.5)
    (case,) = rows(result, "revocations")
    assert (case["vehicle"], case["silent_s"]) == ("v1", EPOCH_S + OVERLAP_S)
    assert case["traced_s"] - case["reported_s"] == pytest.approx(0.030 + 0.009)

    # Anybody can judge that from what the result publishes.
    trust = Outsider(result).trust
    (row,) = rows(result, "openings")
    beacon, encoded, opening = (bytes.fromhex(row[name]) for name in ("beacon", "certificate", "opening"))
    certificate = certified.parse_certificate(trust.params.suite, encoded)
    assert certified.verify(trust.params, beacon, certificate).reason == "accepted"
    assert certified.judge_opening(trust, certificate, opening) == rows(result, "vehicles", vehicle="v1")[0]["leaf"]


def test_a_broken_hsm_is_traced_frames_nobody_and_is_not_believed_after_the_exposure(tmp_path):
    """The worst case: it is revoked just after it took the next epoch's ticket, and no RSU ever learns of that."""
    changes = {"attack__kind": "broken-hsm", "attack__vehicles": "v1", "revocation__period_s": 3600}
    result = in_every_execution(
        street(tmp_path, 3), tmp_path, run__warmup_s=2.3, run__duration_s=7.5, output__receptions=True, **changes
    )
    attack = result.summary["attack"]
    assert (attack["traced"], attack["wrongly_traced"], attack["no_match"]) == (1, 0, 0)
    assert attack["rejected"]["stale"] > 0 < attack["rejected"]["bad_signature"]
    exposure_s = result.summary["permits"]["exposure_s"]
    assert exposure_s == pytest.approx(LEAD_S + EPOCH_S + OVERLAP_S + 2)
    (case,) = rows(result, "revocations")
    assert case["key_update_s"] is None and result.summary["ring_lists"]["refused"] > 0
    heard = rows(result, "receptions", attack=True)
    last_s = max(row["time_s"] for row in heard if row["outcome"] == "accepted")
    assert 2 * EPOCH_S < last_s < case["silent_s"] + 0.01 < case["revoked_s"] + exposure_s < heard[-1]["time_s"]


def test_a_stolen_path_gets_no_ticket(tmp_path):
    summary = attacked(tmp_path, "stolen-path").summary
    assert summary["ring_lists"]["refused"] > 0 == summary["attack"]["sent"]


def test_a_rogue_rsus_ticket_is_not_taken(tmp_path):
    summary = attacked(tmp_path, "rogue-rsu").summary
    assert summary["attack"]["rejected"]["bad_signature"] == summary["attack"]["received"] > 0
    assert summary["beacons"]["unsent"]["no_credential"] == 0


class Copies(Attacker):
    def rewrite(self, beacons, overheard):
        copies = np.repeat(beacons, 5)
        copies["copy"] = np.tile(np.arange(5), len(beacons))
        return copies


class Junk(Attacker):
    def rewrite(self, beacons, overheard):
        many = np.repeat(beacons, 40)
        many["copy"] = np.tile(np.arange(40), len(beacons))
        many["generated_ns"] += many["copy"].astype(int) * 500_000
        assert self.context.protocol.junk(many, np.repeat(overheard, 40))
        return many

    def forge(self, beacon, payload):
        return self.context.protocol.forge_junk(beacon, payload)


def with_attacker(tmp_path, attacker, **changes):
    settings = {
        "security.scheme": "ring-certified", "ring.epoch_s": EPOCH_S, "attack.vehicles": "v1", "radio.model": "ideal",
        "run.warmup_s": 0, "workers.count": 1, "output.report": False, "output.receptions": True,
    }  # fmt: skip
    scenario = cosim.load(street(tmp_path, 3)).set(settings | {k.replace("__", "."): v for k, v in changes.items()})
    real, modelled = (
        cosim.run(
            scenario.set({"security.execution": execution, "output.frames": execution == "real"}),
            tmp_path / execution,
            attackers=[attacker],
        )
        for execution in ("real", "modelled")
    )
    assert summary_bytes(real) == summary_bytes(modelled)
    return real


def test_a_key_has_one_identity_in_an_epoch_and_two_in_the_overlap(tmp_path):
    result = with_attacker(tmp_path, Copies, run__duration_s=7)
    outsider = Outsider(result)
    heard = [row for row in outsider.agrees_with(result, "v0") if row["attack"]]
    believed = {}
    for row in heard:
        if row["outcome"] == "accepted":
            believed.setdefault(outsider.beacons[row["frame"]].time_ns / 1e9, []).append(row)
    twice_s = [time_s for time_s, both in believed.items() if len(both) > 1]
    assert all(time_s % EPOCH_S < OVERLAP_S for time_s in twice_s)
    assert twice_s and "replayed" in {row["outcome"] for row in heard}
    assert len({outsider.beacons[row["frame"]].short_id for both in believed.values() for row in both}) == 3


def test_junk_has_a_new_certificate_in_each_frame_and_costs_known_neighbours_one_check(tmp_path):
    result = with_attacker(tmp_path, Junk, run__start="warm", run__duration_s=0.5, device__slowdown=4)
    outsider = Outsider(result)
    junk = [outsider.beacons[row["frame"]].certificate for row in rows(result, "beacons", attack=True, status="sent")]
    assert len(set(junk)) == len(junk) > 100
    assert {certified.check_proof(outsider.trust, each).reason for each in junk[:10]} == {"bad_signature"}
    assert result.summary["attack"]["accepted"] == 0
    hostile, honest = (rows(result, "receptions", receiver="v0", attack=side) for side in (True, False))
    assert max(row["queue_ms"] for row in hostile) > 200
    assert max(row["queue_ms"] for row in honest) <= max(row["verify_ms"] for row in hostile)


def test_a_broken_hsm_that_comes_back_with_a_valid_key_is_judged_alike_in_every_execution(tmp_path):
    source = trace(tmp_path, lambda time_s: {"v0": 0, "v2": 40} | ({} if time_s == 2 else {"v1": 20}), 9)
    changes = {"attack__kind": "broken-hsm", "attack__vehicles": "v1", "ring__epoch_s": 60, "detector__kind": "none"}
    summary = in_every_execution(source, tmp_path, exchange__announce_hz=0.2, run__duration_s=5, **changes).summary
    assert summary["attack"]["rejected"]["stale"] == 0 < summary["attack"]["accepted"]
