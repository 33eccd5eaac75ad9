import pytest

from tests.runs import rows, simulate, street

ECDSA = {"security__scheme": "ecdsa", "radio__model": "ideal", "output__receptions": True, "ecdsa__pseudonym_s": 5}


def outcomes(result, sender, receiver):
    heard = sorted(rows(result, "receptions", sender=sender, receiver=receiver), key=lambda row: row["time_s"])
    return [(row["time_s"], row["outcome"]) for row in heard]


def test_a_liar_is_rejected_once_the_list_has_crossed_the_radio_under_every_later_pseudonym(tmp_path):
    changes = {"attack__kind": "false-position", "attack__vehicles": "v1", "revocation__period_s": 3}
    result = simulate(street(tmp_path, 3), tmp_path, run__duration_s=9, output__frames=True, **ECDSA | changes)
    (case,) = rows(result, "revocations")
    first_list = rows(result, "frames", kind="revocation_list")[0]
    assert 0.01 <= case["key_update_s"] - case["revoked_s"] < 3.01
    assert 0 < first_list["time_s"] - case["key_update_s"] < 1
    assert len(first_list["data"]) == 16 + 32 + 235
    heard = outcomes(result, "v1", "v0")
    assert {outcome for time_s, outcome in heard if time_s < first_list["time_s"]} == {"accepted"}
    assert {outcome for time_s, outcome in heard if time_s > first_list["time_s"] + 0.04} == {"revoked"}
    assert case["silent_s"] == pytest.approx(first_list["time_s"], abs=0.11)
    assert result.summary["detection"]["first_lie_to_silence_ms"] == pytest.approx(
        1000 * (case["silent_s"] - case["first_false_s"])
    )
    assert {outcome for _, outcome in outcomes(result, "v2", "v0")} == {"accepted"}


def test_a_vehicle_that_hears_no_rsu_goes_on_believing(tmp_path):
    # v0, v1 and v2 stand at 100, 120 and 140 m.
    region = {"name": "all", "area": [0, -50, 400, 50], "rsus": [[80, 0]]}
    changes = {"revocation__vehicles": [{"vehicle": "v1", "time_s": 0.5}], "revocation__period_s": 1}
    result = simulate(
        street(tmp_path, 3), tmp_path, radio__range_m=30, regions__list=[region], run__warmup_s=3, **ECDSA | changes
    )
    assert {outcome for _, outcome in outcomes(result, "v1", "v0")} == {"revoked"}
    assert {outcome for _, outcome in outcomes(result, "v1", "v2")} == {"accepted"}
    assert result.summary["on_time"]["lost"]["credentials"] == pytest.approx(1 / 6)
