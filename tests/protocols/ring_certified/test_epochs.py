import os
import signal
from itertools import pairwise

import pytest

import cosim
from cosim import InputError
from cosim.device.profile import load_profile
from cosim.plugins import Calibration
from cosim.protocols.ring_certified.protocol import RingCertified
from cosim.study.tracing import trace_frame
from tests.processes import children_of, needs_linux
from tests.protocols.ring_certified.runs import (
    ACCEPT_MS,
    CERTIFY_MS,
    EPOCH_S,
    ISSUE_MS,
    LEAD_S,
    OVERLAP_S,
    Outsider,
    in_every_execution,
    run,
)
from tests.runs import rows, street, summary_bytes
from tests.traffic import scenarios as sumo


@pytest.fixture(scope="module")
def cold(tmp_path_factory):
    """Five vehicles from their first request, through a change of epoch."""
    folder = tmp_path_factory.mktemp("cold")
    return in_every_execution(street(folder, 5), folder, run__start="cold", output__receptions=True)


def test_real_and_modelled_runs_are_equal_across_a_change_of_epoch(cold):
    certificates = Outsider(cold).certificates(cold)
    assert len(certificates) == 5
    for own in certificates.values():
        first, second = own
        assert (first.epoch, second.epoch) == (0, 1)
        assert EPOCH_S <= own[second] < EPOCH_S + OVERLAP_S + 0.21
    assert len({round(max(own.values()), 1) for own in certificates.values()}) > 1


def test_no_two_of_a_vehicles_certificates_share_anything_that_others_do_not(cold):
    """Not a field, and not even six bytes in a row."""
    certificates = Outsider(cold).certificates(cold)

    def pieces(certificate):
        return {certificate.encoded[at : at + 6] for at in range(len(certificate.encoded) - 5)}

    for first, second in certificates.values():
        assert not pieces(first) & pieces(second)
    assert {len(certificate.encoded) for own in certificates.values() for certificate in own} == {86 + 96 * 4}


def test_the_exchange_has_five_steps_and_two_of_its_messages_are_on_the_air(cold):
    sizes = {(row["kind"], len(row["data"])) for row in rows(cold, "frames") if row["kind"] in ("request", "reply")}
    assert sizes == {("request", 227), ("reply", 77 + 62 + 48 * 32)}
    exchanges = cold.summary["exchanges"]
    stages = exchanges["delay_ms"]["stages"]
    assert (stages["backhaul"], stages["authority"]) == pytest.approx((2 * 10, ISSUE_MS))
    assert exchanges["backhaul_bytes"] == exchanges["completed"] * (24 + 62 + 48 * 32)


def test_an_outsider_with_the_public_keys_reaches_a_receivers_verdicts(cold):
    heard = Outsider(cold).agrees_with(cold, "v0")
    assert sum(row["outcome"] == "accepted" for row in heard) > 100


def test_beacons_have_the_sizes_of_the_wire_format(cold):
    outsider = Outsider(cold)
    sizes = {(bool(b.certificate), len(outsider.frames[f]) - 3 * len(b.requested)) for f, b in outsider.beacons.items()}
    assert sizes == {(False, 186), (True, 648)}


def test_a_vehicle_is_silent_until_its_ticket_and_never_again(cold):
    for wait in rows(cold, "ring_lists", cause="join"):
        beacons = rows(cold, "beacons", vehicle=wait["vehicle"])
        assert {row["status"] for row in beacons if row["time_s"] < wait["end_s"] - 0.003} <= {"no_credential"}
        assert {row["status"] for row in beacons if row["time_s"] > wait["end_s"]} == {"sent"}
    lost = cold.summary["on_time"]["lost"]
    assert lost["credentials"] > 0 == lost["ring_lists"]


def test_trace_names_the_sender_of_a_beacon_with_or_without_its_certificate(cold):
    beacons = Outsider(cold).beacons
    for carries in (True, False):
        row = [
            row for row in rows(cold, "beacons", status="sent") if bool(beacons[row["frame"]].certificate) == carries
        ][-1]
        assert trace_frame(cold.folder, row["frame"]) == row["vehicle"]


def test_trace_says_so_if_the_certificate_was_never_recorded(tmp_path):
    result = run(
        street(tmp_path, 2),
        tmp_path,
        ring__certificate_s=3600,
        run__duration_s=0.3,
        output__frames=True,
        security__execution="real",
    )
    with pytest.raises(InputError, match="no recorded frame carries"):
        trace_frame(result.folder, rows(result, "beacons")[0]["frame"])


def test_tickets_are_renewed_ahead_of_time_at_spread_moments(tmp_path):
    result = run(street(tmp_path, 12), tmp_path, run__duration_s=7)
    renewals = rows(result, "ring_lists", cause="renewal", outcome="granted")
    ahead_s = [-row["start_s"] % EPOCH_S for row in renewals]
    assert len(renewals) == 24
    assert 0 < min(ahead_s) < LEAD_S / 4 and LEAD_S * 3 / 4 < max(ahead_s) <= LEAD_S
    assert result.summary["beacons"]["unsent"]["no_credential"] == 0


def test_certifying_occupies_the_signer(tmp_path):
    result = run(street(tmp_path, 2), tmp_path, certify_ms=CERTIFY_MS, device__sign_queue=1024, beacon__rate_hz=50)
    renewal = rows(result, "ring_lists", cause="renewal", vehicle="v0")[0]
    begun_s = renewal["end_s"] - (CERTIFY_MS + ACCEPT_MS) / 1000
    waiting = [
        row
        for row in rows(result, "beacons", vehicle="v0", status="sent")
        if begun_s < row["time_s"] < renewal["end_s"]
    ]
    assert len(waiting) >= 4
    assert all(row["time_s"] + row["sign_ms"] / 1000 > renewal["end_s"] for row in waiting)


def test_a_ticket_holds_across_borders_and_a_warm_run_agrees_with_a_long_cold_one(tmp_path):
    changes = {"ring__epoch_s": 12, "run__duration_s": 12}
    warm = run("city", tmp_path, run__begin_s=240, run__warmup_s=2, **changes)
    cold = run("city", tmp_path, run__start="cold", run__begin_s=220, run__warmup_s=22, **changes).summary
    assert warm.summary["ring_lists"]["region_changes"] > 0 == len(rows(warm, "ring_lists", cause="region"))
    assert warm.summary["on_time"]["share"] == pytest.approx(cold["on_time"]["share"], abs=0.015)
    assert warm.summary["beacons"]["frame_bytes"] == pytest.approx(cold["beacons"]["frame_bytes"], rel=0.03)
    assert warm.summary["ring_lists"]["granted"] == pytest.approx(cold["ring_lists"]["granted"], rel=0.1)


@pytest.mark.parametrize("begin_s", [0, 3.2, 4.5, 5.6])
def test_a_warm_start_loses_nothing_wherever_in_an_epoch_it_falls(tmp_path, begin_s):
    result = run(street(tmp_path, 6), tmp_path, run__begin_s=begin_s, run__duration_s=5, radio__model="ideal")
    assert result.summary["on_time"]["share"] == 1


def test_requests_are_answered_but_not_within_the_gap(tmp_path):
    cars = sumo.standing("v", 100) + "".join(sumo.standing(f"n{i}", 120 + 10 * i, depart=2 + i / 5) for i in range(20))
    source = sumo.scenario(tmp_path / "s", cars, net=sumo.road(400), options={"step-length": 0.1})

    def gaps_s(**changes):
        result = run(source, tmp_path, ring__epoch_s=60, ring__certificate_s=3600, run__duration_s=7, **changes)
        times_s = [row["time_s"] for row in rows(result, "beacons", vehicle="v") if row["bytes"] > 600]
        return [later - earlier for earlier, later in pairwise(times_s)]

    assert min(gaps_s(ring__certificate_gap_s=0)) < 0.35
    assert min(gaps_s(ring__certificate_gap_s=1)) >= 0.5
    assert gaps_s(certificates__exchange="periodic") == []


@needs_linux
def test_a_worker_that_is_killed_is_replaced_and_the_bytes_stay_the_same(tmp_path):
    settings = {"security.scheme": "ring-certified", "ring.epoch_s": 3, "run.duration_s": 2, "workers.count": 1}
    scenario = cosim.load(street(tmp_path, 3)).set(settings | {"output.frames": True, "output.report": False})
    victims = []

    def strike(phase, done):
        if phase == "simulate" and done >= 0.5 and not victims:
            victims.extend(children_of(os.getpid(), "cosim.workers.process"))
            os.kill(victims[0], signal.SIGKILL)

    struck = cosim.run(scenario, tmp_path / "struck", progress=strike)
    undisturbed = cosim.run(scenario, tmp_path / "undisturbed")
    assert struck.manifest["executed"]["workers_replaced"] == 1
    assert summary_bytes(struck) == summary_bytes(undisturbed)
    assert struck.table("frames") == undisturbed.table("frames")


def test_a_ring_of_one_works_and_singles_everybody_out(tmp_path):
    summary = run(street(tmp_path, 3), tmp_path, ring__size=1, run__duration_s=1).summary
    assert summary["on_time"]["share"] > 0.9
    assert summary["privacy"]["singled_out_share"] == 1


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"security__curve": "ss512"}, "symmetric"),
        ({"security__as_published": True}, "as_published"),
        ({"ring__size": 256}, "at most 255"),
        ({"security__curve": "mnt159"}, "no costs for ring-certified on mnt159"),
        ({"attack__kind": "cancelling"}, "attacks the ring scheme"),
    ],
)
def test_what_it_cannot_do_is_refused(tmp_path, changes, cause):
    with pytest.raises(InputError, match=cause):
        run("jam", tmp_path, **changes)


def test_the_papers_keys_have_no_effect_and_a_note_says_so(tmp_path):
    source = street(tmp_path, 2)
    changes = {"ring__lifetime_s": 2, "ring__tag": "compact", "ring__policy": "sticky", "verify__search": "quotient"}
    result = run(source, tmp_path, run__duration_s=1, **changes)
    assert summary_bytes(result) == summary_bytes(run(source, tmp_path, run__duration_s=1))
    assert all(key.replace("__", ".") in " ".join(result.manifest["notes"]) for key in changes)


def test_calibration_gives_tables_like_the_shipped_ones():
    tables = RingCertified.calibrate(Calibration(0, lambda step: None, ["bls12-381", "ss512"]))["ring-certified"]
    for name in ("default", "rpi4", "obu"):
        shipped = load_profile(name).tables["ring-certified"][:2]
        assert [(each.label, each.ring_sizes) for each in shipped] == [(each.label, each.ring_sizes) for each in tables]
    lasting, epoch = tables
    assert min(*lasting.certificate_ms, *epoch.certificate_ms, epoch.issue_ms, epoch.pass_on_ms) > 0 == lasting.issue_ms


@pytest.mark.parametrize("members", ["lasting", "epoch"])
def test_a_device_so_slow_that_epochs_pass_during_an_exchange_runs_the_same_for_real(tmp_path, members):
    """An RSU's permit then comes too late, and the TRC refuses a ticket."""
    changes = {"run__start": "cold", "device__slowdown": 900, "run__duration_s": 16, "beacon__rate_hz": 1}
    changes |= {"ring__members": members}
    source = street(tmp_path, 3)
    real = run(source, tmp_path, security__execution="real", **changes)
    assert summary_bytes(real) == summary_bytes(run(source, tmp_path, **changes))
    late = any(row["end_s"] > row["expires_s"] for row in rows(real, "ring_lists", outcome="granted"))
    assert late if members == "lasting" else rows(real, "ring_lists", outcome="refused")
