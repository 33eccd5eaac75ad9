from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from cosim import InputError, scheme
from cosim.base.units import S
from cosim.plugins import Turn, Verdict
from cosim.protocols.ring import authorities, lists
from cosim.protocols.ring.crypto import ObuMemory, Refused, RegionMemory, RingCrypto, region_role, vehicle_role
from cosim.records.frames import FRAME
from tests.runs import rows, simulate, street


def turn(frame, kept=b"", time_ns=0):
    return Turn(frame, kept, vehicle=0, rsu=0, received_ns=time_ns, time_ns=time_ns)


class Town:
    """One worker's roles: six vehicles, and the RSUs of a region."""

    def __init__(self):
        self.trc, self.lea = authorities.found(scheme.Suite(), secret=7)
        self.cars = [self.trc.register(f"car {leaf}", leaf) for leaf in range(6)]
        self.members = tuple(sorted(car.pseudonym for car in self.cars))
        self.worker = RingCrypto(self.trc.params.to_bytes(), 1)
        self.worker.install(region_role(0), RegionMemory(self.trc.region_key("centre"), key_cache=2))
        for number, car in enumerate(self.cars):
            self.worker.install(vehicle_role(number), ObuMemory(self.trc.vehicle_key(car)))
        self.heard = self.worker.announce(turn(b""), "centre", 0, 0).frame

    def request(self, car, time_ns=0):
        return self.worker.request(vehicle_role(car), turn(self.heard, time_ns=time_ns), "centre", car, None)

    def reply(self, request, now_ns=0, revoked=(), members=None):
        cover = scheme.kunodes(20, dict.fromkeys(revoked, 0), 0)
        heard = turn(request.frame, time_ns=now_ns)
        return self.worker.reply(region_role(0), heard, cover, now_ns, members or self.members, 10 * S)

    def accept(self, car, request, reply):
        return self.worker.accept(vehicle_role(car), turn(reply.frame, request.keep))


def test_the_hsm_signs_only_with_an_unexpired_list_and_only_for_its_members():
    town = Town()
    own = [town.cars[0].pseudonym]
    with pytest.raises(Refused):
        town.worker.sign(0, 0, b"x", own)
    request = town.request(0)
    assert town.accept(0, request, town.reply(request)).facts == (town.members, 10 * S)
    frame = town.worker.sign(0, 10 * S - 1, b"x", town.members)
    assert town.lea.trace(frame, town.trc).name == "car 0"
    for ring, time_ns in ((town.members, 10 * S), ([*own, bytes(16)], 0)):
        with pytest.raises(Refused):
            town.worker.sign(0, time_ns, b"x", ring)


def test_the_checking_module_takes_only_the_rid_of_the_region_that_the_vehicle_is_in():
    town = Town()
    suite = town.trc.params.suite
    wrong_rid = replace(scheme.parse_announcement(suite, town.heard), rid=scheme.region_id(town.trc.params, "x"))
    for heard, here in ((town.heard, "harbour"), (scheme.encode_announcement(suite, wrong_rid), "centre")):
        with pytest.raises(Refused):
            town.worker.request(0, turn(heard), here, 0, None)


def test_a_request_works_neither_twice_nor_late_and_a_reply_only_for_its_request():
    town = Town()
    request = town.request(0)
    reply = town.reply(request)
    assert [town.reply(request, now_ns).verdict for now_ns in (S, 3 * S)] == [Verdict.REPLAYED, Verdict.STALE]
    assert town.accept(0, town.request(0, 1), reply).verdict != Verdict.ACCEPTED


def test_the_cache_keeps_the_keys_used_last():
    town = Town()
    replies = [town.reply(town.request(car, time_ns)) for time_ns, car in enumerate((0, 1, 0, 2, 0, 1))]
    assert [reply.facts[1] for reply in replies] == [0, 0, 1, 0, 1, 0]


def test_an_rsu_refuses_the_revoked_by_itself_and_hands_out_no_list_that_it_knows_to_be_wrong():
    town = Town()
    request = town.request(0)
    refusal = town.reply(request, revoked=[0])
    assert refusal.refuses and town.accept(0, request, refusal).refuses
    with pytest.raises(Refused):
        town.reply(town.request(1), revoked=[0])
    with pytest.raises(Refused):
        town.reply(town.request(2), members=(town.cars[3].pseudonym,))


def test_a_cohort_shares_one_ring_until_a_member_is_revoked(tmp_path):
    changes = {"ring__policy": "cohort", "ring__size": 3, "ring__lifetime_s": 1, "radio__model": "ideal"}
    revoked = {"revocation__vehicles": [{"vehicle": "v0", "time_s": 2.5}], "revocation__period_s": 0.1}
    result = simulate(street(tmp_path, 6), tmp_path, run__duration_s=2.5, output__frames=True, **changes, **revoked)
    names = {row["leaf"]: row["vehicle"] for row in rows(result, "vehicles")}
    frames = {row["frame"]: row["data"] for row in rows(result, "frames")}
    first, last = {}, {}
    for beacon in rows(result, "beacons", status="sent"):
        ring = scheme.parse_beacon(scheme.Suite(), frames[beacon["frame"]]).ring
        last[beacon["vehicle"]] = frozenset(names.get(int.from_bytes(member[:4])) for member in ring)
        first.setdefault(beacon["vehicle"], last[beacon["vehicle"]])
    assert sorted(Counter(first.values()).values()) == [3, 3]
    for vehicle in first.keys() - {"v0"}:
        assert "v0" not in last[vehicle]
        assert (last[vehicle] == first[vehicle]) == ("v0" not in first[vehicle])


def test_a_full_tree_is_named(tmp_path):
    changes = {"revocation__tree_height": 4, "security__execution": "modelled", "run__duration_s": 0.1}
    source = street(tmp_path, 16, spacing_m=10)
    full = simulate(source, tmp_path, ring__list_size=4, **changes)
    assert {row["leaf"] for row in rows(full, "vehicles")} == set(range(16))
    with pytest.raises(InputError, match="tree_height"):
        simulate(source, tmp_path, **changes)


def test_every_ring_is_sorted_holds_the_signer_and_is_equally_likely():
    count = 20_000
    beacons = np.zeros(count, FRAME)
    beacons["vehicle"] = 5
    beacons["frame"] = beacons["generated_ns"] = np.arange(count)
    names = np.zeros((2**15, 3), np.int64)
    lists.choose_rings(beacons, np.array([(3, count, 1, 0)], lists.HOLDING), np.array([[-2, 1, 4, 7, 9]]), names, True)
    drawn = Counter(map(tuple, names[:count].tolist()))
    assert len(drawn) == 10
    assert all(5 in ring and list(ring) == sorted(set(ring)) for ring in drawn)
    assert sum((seen - count / 10) ** 2 / (count / 10) for seen in drawn.values()) < 27.9  # chi-squared, 9, 0.1%
