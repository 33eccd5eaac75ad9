import gc
import warnings

import numpy as np
import pytest

import cosim
from cosim.plugins import Attacker, Detector
from tests.runs import assert_balanced, rows, street

BASE = {"run.start": "warm", "run.duration_s": 4, "security.execution": "modelled", "output.report": False}


def run(tmp_path, changes=(), name="out", **plugins):
    scenario = cosim.load(street(tmp_path, 4)).set(BASE | {"radio.model": "ideal"} | dict(changes))
    result = cosim.run(scenario, tmp_path / name, **plugins)
    assert_balanced(result.summary)
    return result


class Sideways(Attacker):
    def rewrite(self, beacons, overheard):
        beacons["claimed_y"] += 30
        return beacons


class OffTheStreet(Detector):
    def judge(self, receptions):
        return receptions["y"] > 15


def test_a_users_attacker_is_caught_by_a_users_detector_after_three_reports_a_second_apart(tmp_path):
    result = run(tmp_path, {"attack.vehicles": "v1"}, attackers=[Sideways], detector=OffTheStreet)
    detection = result.summary["detection"]
    assert [detection[name] for name in ("precision", "recall", "attackers_caught_share", "wrongly_revoked")] == [
        1,
        1,
        1,
        0,
    ]
    (case,) = rows(result, "revocations")
    assert 2 < case["revoked_s"] - case["first_false_s"] < 2.4
    assert (
        rows(result, "vehicles", vehicle="v1")[0]["role"] == result.manifest["settings"]["attack"]["kind"] == "Sideways"
    )


@pytest.mark.parametrize(("flagged_s", "wrongly_revoked"), [(0.9, 0), (1.9, 0), (2.5, 4)])
def test_false_reports_revoke_only_if_they_last(tmp_path, flagged_s, wrongly_revoked):
    class Jumpy(Detector):
        def judge(self, receptions):
            return (receptions["sent_s"] > 2) & (receptions["sent_s"] < 2 + flagged_s)

    result = run(tmp_path, detector=Jumpy)
    assert result.summary["attack"]["wrongly_traced"] == 4
    assert (result.summary["detection"]["precision"], result.summary["detection"]["recall"]) == (0, None)
    assert result.summary["detection"]["wrongly_revoked"] == wrongly_revoked
    assert any("Honest vehicles were revoked" in note for note in result.manifest["notes"]) == bool(wrongly_revoked)


def test_a_vehicles_report_crosses_the_radio_to_an_rsu_that_never_hears_the_liar(tmp_path):
    # v0 to v3 stand 20 m apart from x = 100, and the radio reaches 50 m.
    region = {"name": "all", "area": [0, -50, 400, 50], "rsus": [[80, 0]]}
    changes = {"radio.range_m": 50, "regions.list": [region], "attack.vehicles": "v3", "security.scheme": "ecdsa"}
    alone, helped = (
        run(tmp_path, changes | {"detector.at": at}, at, attackers=[Sideways], detector=OffTheStreet).summary[
            "detection"
        ]
        for at in ("rsus", "everywhere")
    )
    assert (alone["flagged"], alone["attackers_caught_share"]) == (0, 0)
    assert helped["attackers_caught_share"] == 1
    assert helped["reports_sent"] > helped["reports"] >= 3


def test_the_truth_cannot_reach_a_detector(tmp_path):
    """An attacker that tells the truth and an honest vehicle look the same, and no object leads into the engine."""
    shown, reachable = {}, set()

    def recording(name):
        class Spy(Detector):
            def judge(self, receptions):
                assert receptions.base is None
                if name not in shown:
                    seen, frontier = set(), [self]
                    while frontier:
                        thing = frontier.pop()
                        if id(thing) not in seen and not isinstance(thing, type | type(np) | type(run)):
                            seen.add(id(thing))
                            reachable.add(type(thing).__module__)
                            frontier += gc.get_referents(thing)
                shown.setdefault(name, []).append(receptions.tobytes())
                return np.zeros(len(receptions), bool)

        return Spy

    changes = {"security.scheme": "none", "attack.vehicles": "v1", "beacon.position_error_m": 3}
    run(tmp_path, changes, "honest", detector=recording("honest"))
    run(tmp_path, changes, "hostile", detector=recording("hostile"), attackers=[type("Mole", (Attacker,), {})])
    assert shown["honest"] == shown["hostile"]
    assert "cosim.settings.model" in reachable
    assert not [module for module in reachable if module.startswith(("cosim.engine", "cosim.results", "cosim.records"))]


def test_names_tell_a_detector_nothing_of_stations_or_vehicle_numbers(tmp_path):
    members = set()

    class Spy(Detector):
        def judge(self, receptions):
            members.update(receptions["ring"].ravel().tolist())
            return np.zeros(len(receptions), bool)

    run(tmp_path, detector=Spy)
    assert len(members) > 4
    assert min(members) > 10**6


class Clumsy(Attacker):
    def rewrite(self, beacons, overheard):
        return beacons if self.context.now_ns < 3e9 else {}["gone"]


class Careless(Detector):
    def judge(self, receptions):
        return np.zeros(len(receptions), bool) if receptions["time_s"].max() < 3 else 1 // 0


class Vague(Detector):
    def judge(self, receptions):
        return np.zeros(len(receptions), bool) if receptions["time_s"].max() < 3 else 0.5


@pytest.mark.parametrize(
    ("plugins", "message"),
    [
        ({"attackers": [Clumsy]}, r"the attacker Clumsy raised KeyError: 'gone' \(.*test_detectors.py, line"),
        ({"detector": Careless}, "the detector Careless raised ZeroDivisionError"),
        ({"detector": Vague}, "the detector Vague has to return True or False"),
    ],
)
def test_a_plugin_that_fails_is_named_and_the_partial_result_kept(tmp_path, plugins, message):
    with pytest.raises(cosim.RunError, match=message):
        run(tmp_path, {"attack.vehicles": "v1"}, **plugins)
    result = cosim.open_result(tmp_path / "out")
    assert result.manifest["status"] == "failed"
    assert result.summary["beacons"]["sent"] > 20
    assert_balanced(result.summary)


def test_what_is_no_plugin_class_is_refused(tmp_path):
    with pytest.raises(cosim.InputError, match=r"subclass of cosim\.plugins\.Detector"):
        run(tmp_path, detector=Sideways)


@pytest.mark.parametrize("scheme", ["ring", "ecdsa", "none"])
def test_the_hook_can_ask_for_every_vehicle_and_gets_the_names_on_the_beacons(tmp_path, scheme):
    heard = []
    run(tmp_path, {"security.scheme": scheme}, hook=cosim.Hook(lambda step: heard.extend(step.messages), None))
    assert {message.receiver for message in heard} == {"v0", "v1", "v2", "v3"}
    assert {len(message.ring) for message in heard} == {4 if scheme == "ring" else 0}
    assert len({message.name for message in heard} - {None}) == (4 if scheme == "ecdsa" else 0)


def test_ring_members_of_one_epoch_have_other_names_in_the_next(tmp_path):
    heard = []
    changes = {"security.scheme": "ring-certified", "ring.epoch_s": 3, "ring.list_size": 4, "run.duration_s": 6}
    run(tmp_path, changes, hook=cosim.Hook(lambda step: heard.extend(step.messages), None))
    # The four are each other's ring, in every epoch.
    rings = {tuple(message.ring) for message in heard}
    assert len(rings) >= 3
    assert len({name for ring in rings for name in ring}) == 4 * len(rings)


def test_a_hook_that_would_get_nothing_is_told(tmp_path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = run(tmp_path, hook=cosim.Hook(lambda step: None))
    assert any("names no vehicles" in str(warning.message) for warning in caught)
    assert any("names no vehicles" in note for note in result.manifest["notes"])


def test_a_detector_gets_each_receptions_own_signal_strength_however_long_it_was_queued(tmp_path):
    misses_db = []

    class Meter(Detector):
        def judge(self, receptions):
            distances_m = np.abs(receptions["x"] - receptions["receiver_x"])[~receptions["at_rsu"]]
            free_space_dbm = 23 - 20 * np.log10(4 * np.pi * distances_m * 5.9e9 / 299_792_458)  # Friis
            misses_db.extend(receptions["rssi_dbm"][~receptions["at_rsu"]] - free_space_dbm)
            return np.zeros(len(receptions), bool)

    changes = {"radio.model": "builtin", "radio.nakagami_m": 0, "detector.at": "everywhere", "verify.max_wait_ms": 450}
    run(tmp_path, changes, detector=Meter)
    assert len(misses_db) > 400
    assert np.abs(misses_db).max() < 0.1


class Subtle(Attacker):
    def rewrite(self, beacons, overheard):
        beacons["claimed_y"] += 1
        return beacons


def test_the_scores_and_the_stored_receptions_are_what_the_detector_saw_and_said(tmp_path):
    seen = []

    class Hasty(Detector):
        def judge(self, receptions):
            flags = (receptions["y"] > 15) | (np.round(receptions["sent_s"] * 1000) % 7 == 0)
            seen.extend(zip(receptions.copy(), flags.tolist(), strict=True))
            return flags

    changes = {"attack.vehicles": "v1,v2", "detector.at": "everywhere", "security.scheme": "none"}
    changes |= {"radio.model": "builtin", "beacon.position_error_m": 2, "output.receptions": True}
    result = run(tmp_path, changes, attackers=[Sideways, Subtle], detector=Hasty)
    table = rows(result, "receptions")
    assert {row["receiver"] for row in table if row["flagged"] is None} == {"v1", "v2"}  # Attackers judge nothing.
    judged = [row for row in table if row["flagged"] is not None]
    stamps_s = {row["frame"]: row["stamp_s"] for row in rows(result, "beacons")}
    stored = [
        (stamps_s[row["frame"]], row["receiver_x_m"], row["receiver_y_m"], row["rssi_dbm"], row["flagged"])
        for row in judged
    ]
    shown = [(*heard[["sent_s", "receiver_x", "receiver_y", "rssi_dbm"]].item(), flag) for heard, flag in seen]
    assert sorted(stored) == sorted(each for each in shown if 2 <= each[0] < 6)

    def flagged_share(**equal):
        return np.mean([row["flagged"] for row in judged if equal.items() <= row.items()])

    detection = result.summary["detection"]
    precision, recall = np.mean([row["lie"] for row in judged if row["flagged"]]), flagged_share(lie=True)
    assert 0 < flagged_share(lie=False) < flagged_share(sender="v2") + 0.2 < recall < precision < 1
    assert detection["f1"] == pytest.approx(2 / (1 / precision + 1 / recall))
    assert detection["false_positive_rate"] == pytest.approx(flagged_share(lie=False))
    assert detection["recall_by_attack"] == pytest.approx({"Sideways": 1, "Subtle": flagged_share(sender="v2")})


def test_without_a_detector_the_receptions_have_the_strength_of_free_space_and_no_flag(tmp_path):
    changes = {"radio.model": "builtin", "radio.far_exponent": 2, "radio.nakagami_m": 0, "run.duration_s": 1}
    result = run(tmp_path, changes | {"security.scheme": "none", "output.receptions": True})
    table = rows(result, "receptions", sender="v0")
    assert {row["flagged"] for row in table} == {None}
    for row in table:
        loss_db = 20 * np.log10(4 * np.pi * 20 * int(row["receiver"][1]) * 5.9e9 / 299_792_458)
        assert row["rssi_dbm"] == pytest.approx(
            result.manifest["settings"]["radio"]["tx_power_dbm"] - loss_db, abs=0.05
        )
    detection = result.summary["detection"]
    assert (detection["f1"], detection["false_positive_rate"], detection["recall_by_attack"]) == (None, None, {})
