import pytest

from cosim import scheme
from tests.runs import ACCEPT_MS, ANSWER_MS, REQUEST_MS, rows, simulate, street
from tests.traffic import scenarios as sumo

WEST = {"name": "west", "area": [-50, -50, 200, 50], "rsus": [[100, 10]]}
EAST = {"name": "east", "area": [200, -50, 1050, 50], "rsus": [[300, 10]]}


def test_a_vehicle_that_crosses_a_border_gets_the_new_regions_list(tmp_path):
    cars = sumo.standing("east-resident", 350) + sumo.standing("west-resident", 20) + sumo.car("traveller", 133)
    source = sumo.scenario(tmp_path / "s", cars, options={"step-length": 1})
    changes = {"regions__list": [WEST, EAST], "ring__size": 2, "ring__list_size": 2, "output__frames": True}
    result = simulate(source, tmp_path, run__duration_s=4, **changes)

    west, east = rows(result, "ring_lists", vehicle="traveller")
    assert (west["region"], east["region"], east["cause"], east["outcome"]) == ("west", "east", "region", "granted")
    assert east["start_s"] == pytest.approx((200 - 133) / 20, abs=1e-4)
    assert result.summary["ring_lists"]["region_changes"] == result.summary["ring_lists"]["granted"] == 1

    # On the air, its ring changes from the west's resident to the east's, without a gap.
    leaves = {row["leaf"]: row["vehicle"] for row in rows(result, "vehicles")}
    frames = {row["frame"]: row["data"] for row in rows(result, "frames")}
    for beacon in rows(result, "beacons", vehicle="traveller"):
        ring = scheme.parse_beacon(scheme.Suite(), frames[beacon["frame"]]).ring
        mate = "west-resident" if beacon["time_s"] < east["end_s"] - ACCEPT_MS / 1000 else "east-resident"
        assert {leaves[int.from_bytes(member[:4])] for member in ring} == {"traveller", mate}


def test_an_exchange_takes_its_processor_time_and_airtime_exactly(tmp_path):
    result = simulate(
        street(tmp_path, 1), tmp_path, radio__model="ideal", output__frames=True, run__warmup_s=0, run__duration_s=2
    )
    (request,), (reply,), (need,) = (
        rows(result, "frames", kind="request"),
        rows(result, "frames", kind="reply"),
        rows(result, "ring_lists"),
    )
    heard_s = min(row["time_s"] for row in rows(result, "frames", kind="announcement"))

    def airtime_s(frame):
        return (40 + 8 * -(-(22 + 8 * (len(frame["data"]) + 38)) // 48)) / 1e6

    assert REQUEST_MS / 1000 < request["time_s"] - heard_s < REQUEST_MS / 1000 + 0.051
    assert reply["time_s"] == pytest.approx(request["time_s"] + airtime_s(request) + ANSWER_MS / 1000, abs=1e-9)
    assert need["end_s"] == pytest.approx(reply["time_s"] + airtime_s(reply) + ACCEPT_MS / 1000, abs=1e-9)
    for beacon in rows(result, "beacons"):
        assert beacon["status"] == ("sent" if beacon["time_s"] > need["end_s"] else "no_ring_list")
    assert result.summary["ring_lists"]["decoy_share"] == 31 / 32


def test_a_revoked_vehicle_is_refused_and_is_in_nobodys_ring(tmp_path):
    changes = {"revocation__vehicles": [{"vehicle": "v2"}], "ring__list_size": 4, "output__frames": True}
    result = simulate(street(tmp_path, 4), tmp_path, run__warmup_s=0, run__duration_s=2, **changes)
    assert result.summary["ring_lists"]["refused"] >= 1
    assert {row["outcome"] for row in rows(result, "ring_lists", vehicle="v2")} == {"refused"}
    assert {row["status"] for row in rows(result, "beacons", vehicle="v2")} == {"no_ring_list"}
    beacons = [scheme.parse_beacon(scheme.Suite(), row["data"]) for row in rows(result, "frames", kind="beacon")]
    members = {int.from_bytes(member[:4]) for beacon in beacons for member in beacon.ring}
    assert {row["vehicle"] for row in rows(result, "vehicles") if row["leaf"] in members} == {"v0", "v1", "v3"}
    # One revoked leaf in a tree of height 20 leaves one sibling at each level.
    assert {row["nodes"] for row in rows(result, "key_updates")} == {20}


def test_a_vehicle_revoked_at_a_set_time_is_refused_after_the_next_key_update(tmp_path):
    changes = {"revocation__vehicles": [{"vehicle": "v0", "time_s": 2.5}], "revocation__period_s": 2}
    result = simulate(street(tmp_path, 2), tmp_path, ring__lifetime_s=1, run__duration_s=4, **changes)
    (case,) = rows(result, "revocations")
    update_s = min(row["time_s"] for row in rows(result, "key_updates") if row["time_s"] >= 2.51)
    assert (case["revoked_s"], case["key_update_s"]) == (2.5, update_s)
    needs = rows(result, "ring_lists", vehicle="v0")
    assert {need["outcome"] for need in needs if need["end_s"] < update_s} == {"granted"}
    assert {need["outcome"] for need in needs if need["start_s"] > update_s} == {"refused"}
    assert update_s < case["silent_s"] <= update_s + 1


def test_a_vehicle_out_of_every_rsus_range_falls_silent_when_its_list_expires(tmp_path):
    source = sumo.scenario(tmp_path / "s", sumo.car("leaver", 50, speed=40), net=sumo.road(1000, speed=40))
    region = {"name": "all", "area": [-50, -50, 1050, 50], "rsus": [[50, 0]]}
    changes = {"radio__model": "ideal", "radio__range_m": 100, "regions__list": [region], "ring__lifetime_s": 5}
    result = simulate(source, tmp_path, run__duration_s=8, **changes)
    *_, last, renewal = rows(result, "ring_lists")
    assert (renewal["cause"], renewal["outcome"]) == ("renewal", "unfinished")
    beacons = rows(result, "beacons")
    assert {row["status"] for row in beacons if row["time_s"] < last["expires_s"]} == {"sent"}
    assert {row["status"] for row in beacons if row["time_s"] >= last["expires_s"]} == {"no_ring_list"}


@pytest.mark.parametrize("cache", [0, 16])
def test_lists_are_renewed_before_they_expire_and_renewals_use_the_key_cache(tmp_path, cache):
    changes = {"ring__lifetime_s": 1, "ring__key_cache": cache, "radio__model": "ideal"}
    summary = simulate(street(tmp_path, 3), tmp_path, run__duration_s=3, **changes).summary
    assert summary["ring_lists"]["granted"] >= 9
    assert summary["ring_lists"]["cache_hits"] == (summary["ring_lists"]["granted"] if cache else 0)
    assert summary["beacons"]["sent"] == summary["beacons"]["generated"]


def test_a_warm_up_that_is_too_short_for_the_first_exchanges_is_pointed_out(tmp_path):
    changes = {"security__execution": "modelled", "device__slowdown": 10}
    short, long = (simulate(street(tmp_path), tmp_path, run__warmup_s=s, **changes).manifest["notes"] for s in (0.1, 3))
    assert "run.start=warm" in short[0]
    assert long == []


def test_requests_that_are_lost_are_sent_again(tmp_path):
    far = {"name": "all", "area": [-50, -50, 450, 50], "rsus": [[150, 390]]}
    changes = {"regions__list": [far], "security__execution": "modelled", "run__warmup_s": 0}
    needs = rows(
        simulate(street(tmp_path, 8), tmp_path, run__duration_s=15, **changes), "ring_lists", outcome="granted"
    )
    assert max(need["requests"] for need in needs) > 1


def test_a_slow_rsu_drops_what_its_queue_cannot_hold_and_still_serves_everybody(tmp_path):
    changes = {"device__slowdown": 20, "device__request_queue": 1, "security__execution": "modelled"}
    result = simulate(street(tmp_path, 10), tmp_path, run__warmup_s=0, run__duration_s=15, **changes)
    assert result.summary["ring_lists"]["dropped_at_rsu"] > 0
    assert len(rows(result, "ring_lists", cause="join", outcome="granted")) == 10
