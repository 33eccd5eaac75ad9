"""The lists that the TRC deals, and the rings that vehicles draw from them."""

from collections import defaultdict

import pytest

from cosim.protocols.ring_certified.tickets import TicketExchange
from tests.protocols.ring_certified.runs import EPOCH_S, Outsider, run
from tests.roadside.runs import trace
from tests.runs import PROFILE, rows, street


@pytest.fixture
def dealt(monkeypatch):
    """By epoch and vehicle's number, the list that it took and the ring that it drew."""
    found = defaultdict(dict)
    hold = TicketExchange.hold

    def watched(self, session):
        found[session.state.epoch][session.vehicle.number] = session.state.members, self.ring_of(session)
        hold(self, session)

    monkeypatch.setattr(TicketExchange, "hold", watched)
    return found


def test_all_the_vehicles_on_a_list_get_that_same_list_and_draw_from_it(tmp_path, dealt):
    run("city", tmp_path, ring__epoch_s=6, ring__list_size=8, run__duration_s=12, beacon__rate_hz=1)
    assert len(dealt) >= 3
    for lists in dealt.values():
        for vehicle, (members, ring) in lists.items():
            assert len(set(members)) == 8 and len(set(ring)) == 4 and vehicle in ring and set(ring) <= set(members)
            assert all(lists[other][0] == members for other in members if other in lists)
        decoys = [member for members in {members for members, _ in lists.values()} for member in members if member < 0]
        assert len(decoys) == len(set(decoys)) > 0
    # Of the 7 others, each is drawn with a chance of 3 in 7, whatever its place on the list.
    drawn = [
        [other in ring for other in members if other != vehicle]
        for lists in dealt.values()
        for vehicle, (members, ring) in lists.items()
    ]
    assert [sum(place) / len(drawn) for place in zip(*drawn, strict=True)] == pytest.approx([3 / 7] * 7, abs=0.08)


def test_a_late_comer_has_a_list_of_its_own_for_one_epoch_and_a_revoked_vehicle_is_on_none(tmp_path, dealt):
    source = trace(tmp_path, lambda time_s: {"v0": 0, "v1": 20, "v2": 40} | ({"v3": 60} if time_s >= 1 else {}), 5)
    run(source, tmp_path, revocation__vehicles=[{"vehicle": "v1", "time_s": 1.5}], exchange__announce_hz=10)
    real = {epoch: {v: [m for m in held[0] if m >= 0] for v, held in lists.items()} for epoch, lists in dealt.items()}
    assert real[0] == {0: [0, 1, 2], 1: [0, 1, 2], 2: [0, 1, 2], 3: [3]}
    assert real[1] == {0: [0, 2, 3], 2: [0, 2, 3], 3: [0, 2, 3]}


def test_a_vehicle_that_comes_back_within_an_epoch_shows_the_same_certificate(tmp_path):
    source = trace(tmp_path, lambda time_s: {"v0": 0, "v2": 40} | ({} if time_s == 2 else {"v1": 20}), 6)
    changes = {"security__execution": "real", "output__frames": True, "beacon__rate_hz": 2, "run__duration_s": 5.5}
    result = run(source, tmp_path, ring__epoch_s=20 * EPOCH_S, **changes)
    assert rows(result, "ring_lists", vehicle="v1", outcome="granted")
    assert len(Outsider(result).certificates(result)["v1"]) == 1


@pytest.mark.parametrize(("size", "asked", "members"), [(6, 2, 6), (4, 10_000, 1024)])
def test_a_list_that_cannot_be_as_asked_has_a_note(tmp_path, dealt, size, asked, members):
    result = run(street(tmp_path, 2), tmp_path, ring__size=size, ring__list_size=asked, run__duration_s=0.3)
    assert {len(held[0]) for held in dealt[0].values()} == {members}
    assert f"The lists had {members:,} members" in " ".join(result.manifest["notes"])


def test_a_profile_with_lasting_members_only_still_runs_and_has_a_note(tmp_path):
    table = 'curve = "bls12-381"\nring_sizes = [1, 2]\n'
    table += "".join(f"{name}_ms = 1\n" for name in ("sign", "verify", "request", "answer", "answer_cached"))
    table += "".join(f"{name}_ms = [1, 1]\n" for name in ("accept", "certify", "certificate", "trace"))
    (profile := tmp_path / "old.toml").write_text(f"{PROFILE}\n[[ring-certified]]\n{table}")
    result = run(street(tmp_path, 2), tmp_path, device__profile=profile, run__start="cold", run__duration_s=2)
    assert result.summary["ring_lists"]["granted"] == 2
    assert "with lasting members only" in " ".join(result.manifest["notes"])


@pytest.mark.parametrize(("is_trc", "epochs", "noted"), [(True, 1, True), (True, 3, False), (False, 1, False)])
def test_a_short_warm_run_against_the_trc_has_a_note(tmp_path, is_trc, epochs, noted):
    changes = {"observer__knows_members": is_trc, "run__duration_s": epochs * EPOCH_S, "beacon__rate_hz": 1}
    notes = run(street(tmp_path, 2), tmp_path, **changes).manifest["notes"]
    assert any("flatter the rings" in note for note in notes) == noted
