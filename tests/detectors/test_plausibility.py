import pytest

from tests.runs import rows, simulate, street, summary_bytes

BASE = {"run__start": "warm", "detector__kind": "plausibility", "beacon__position_error_m": 3}


def city(tmp_path, **changes):
    changes = BASE | {"security__execution": "modelled", "run__duration_s": 10, "attack__share": 0.15} | changes
    return simulate("city", tmp_path, device__slowdown=1, **changes)


@pytest.mark.parametrize("scheme", ["ring", "ecdsa"])
def test_it_catches_both_kinds_in_one_run_and_revokes_no_honest_vehicle(tmp_path, scheme):
    result = city(tmp_path, security__scheme=scheme, attack__kind="random-position+false-speed")
    detection = result.summary["detection"]
    assert detection["wrongly_revoked"] == 0
    assert detection["precision"] > 0.99
    roles = {row["vehicle"]: row["role"] for row in rows(result, "vehicles") if row["last_s"] - row["first_s"] > 9}
    revoked = {row["vehicle"] for row in rows(result, "revocations") if row["revoked_s"]}
    assert {vehicle for vehicle, role in roles.items() if role != "honest"} <= revoked
    assert set(roles.values()) == {"honest", "random-position", "false-speed"}


@pytest.mark.parametrize(
    "changes",
    [
        {"beacon__rule": "etsi-cam"},
        {"beacon__position_error_m": 15},
        {"detector__at": "everywhere"},
        {"attack__kind": "replay"},
    ],
)
def test_honest_vehicles_are_safe_from_it(tmp_path, changes):
    assert city(tmp_path, **changes).summary["detection"]["wrongly_revoked"] == 0


@pytest.mark.parametrize(("offset_m", "error_m", "recall"), [(9, 0, 0), (12, 0, 1), (12, 3, 0), (45, 3, 1)])
def test_the_maps_threshold_follows_from_the_position_error(tmp_path, offset_m, error_m, recall):
    # The street has one lane. The threshold is 10 m, plus five times the error.
    changes = {"attack__kind": "false-position", "attack__vehicles": "v1", "attack__offset_m": offset_m}
    changes |= {"beacon__position_error_m": error_m, "security__execution": "modelled"}
    result = simulate(street(tmp_path, 3), tmp_path, **BASE | changes)
    assert result.summary["detection"]["recall"] == recall
    assert any("flagged only 0%" in note for note in result.manifest["notes"]) == (recall == 0)


@pytest.mark.parametrize("scheme", ["ring", "ecdsa"])
def test_all_three_executions_agree_with_reports_on_the_radio(tmp_path, scheme):
    changes = {"attack__kind": "false-speed+eventual-stop", "attack__vehicles": "v1,v2", "detector__at": "everywhere"}
    changes |= {"security__scheme": scheme, "run__duration_s": 4.5, "run__warmup_s": 0, "revocation__period_s": 0.5}
    results = [
        simulate(street(tmp_path, 4), tmp_path, security__execution=execution, **BASE | changes)
        for execution in ("real", "per-receiver", "modelled")
    ]
    assert len({summary_bytes(result) for result in results}) == 1
    assert results[0].summary["detection"]["reports_sent"] > 0
    assert [row["vehicle"] for row in rows(results[0], "revocations") if row["revoked_s"]] == ["v1"]


def test_a_beacon_that_the_verifier_takes_after_a_newer_one_is_no_sudden_appearance(tmp_path):
    changes = {"run__start": "warm", "detector__kind": "plausibility", "detector__at": "everywhere"}
    changes |= {"security__execution": "modelled", "verify__mode": "single", "verify__order": "newest"}
    summary = simulate("highway", tmp_path, run__warmup_s=4, run__duration_s=3, device__slowdown=3, **changes).summary
    assert summary["receptions"]["rejected"]["stale"] > 0
    assert summary["detection"]["flagged"] == 0
