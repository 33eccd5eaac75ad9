"""Nothing that a vehicle puts on the air outlasts its pseudonym, and a silent one puts nothing there."""

import numpy as np
import pytest

from cosim.its import geonetworking
from cosim.scheme import ecdsa, ieee1609
from tests.protocols.ring_certified import runs as certified
from tests.pseudonyms.runs import changes_in, changes_of, convoy, gaps_s, run, sent
from tests.runs import rows, street

OFTEN = {"ecdsa__pseudonym_s": 5, "run__duration_s": 11}


def kept(turns):
    """1 if these shifts of phase, in turns, are all alike, and near 0 if they are uniform: Rayleigh's statistic."""
    return abs(np.exp(2j * np.pi * np.array(turns)).mean())


def by_chance(count):
    """What uniform shifts stay below, 999 times in 1,000."""
    return np.sqrt(-np.log(0.001) / count)


@pytest.mark.parametrize(
    ("changes", "interval_s"),
    [
        ({}, 0.1),
        ({"beacon__rule": "etsi-cam"}, 0.5),
        ({"beacon__rule": "sae-j2945"}, 0.1),
        ({"pseudonyms__change": "silent", "pseudonyms__silence_s": 1}, 0.1),
    ],
    ids=["periodic", "cam", "sae", "silent"],
)
def test_the_timers_new_phase_owes_nothing_to_the_old_unless_it_is_kept(tmp_path, changes, interval_s):
    source = convoy(tmp_path, 100, 11, speed=9)
    renewed, same = (
        changes_in(run(source, tmp_path, pseudonyms__renew_timer=renew, **OFTEN | changes)) for renew in (True, False)
    )
    assert min(len(renewed), len(same)) > 150
    assert kept(np.array(gaps_s(same)) / interval_s) > 0.999
    for period_s in (0.1, interval_s):
        assert kept(np.array(gaps_s(renewed)) / period_s) < by_chance(len(renewed))
        assert kept([(old["time_s"] + new["time_s"]) / period_s for old, new in renewed]) < by_chance(len(renewed))


def test_a_change_gives_up_the_sidelinks_reservation(tmp_path):
    """A reservation shows as a subframe that recurs every 100 ms. It ends by itself about once in 50 beacons."""
    changes = {"radio__model": "lte-v2x", "ecdsa__certificate_s": 0, "radio__keep_probability": 0.8, **OFTEN}
    source = convoy(tmp_path, 40, 11)

    def same_subframe(renew):
        found = changes_in(run(source, tmp_path, pseudonyms__renew_timer=renew, **changes))
        on_air_ms = np.array([[1000 * b["time_s"] + b["sign_ms"] + b["access_ms"] for b in pair] for pair in found])
        return np.mean(np.rint(np.diff(on_air_ms)) % 100 == 0)

    assert same_subframe(True) < 0.1 and same_subframe(False) > 0.8


def test_the_certificates_timer_starts_afresh_and_the_position_error_does_not(tmp_path):
    result = run(convoy(tmp_path, 100, 11), tmp_path, beacon__position_error_m=3, **OFTEN)
    errors_m = np.array([[row["claimed_x_m"] - row["x_m"] for row in pair] for pair in changes_in(result)])
    assert np.corrcoef(errors_m.T)[0, 1] > 0.9
    for beacons in sent(result).values():
        _, new = changes_of(beacons)[0]
        later = [row for row in beacons if row["pseudonym"] == new["pseudonym"]]
        assert [place for place, row in enumerate(later) if row["bytes"] > 300] == [0, 10, 20, 30, 40]


def plain_fields(frame):
    """A certificate is 16 bytes of dates, the key, 37 further bytes and the signature."""
    certificate = ecdsa.parse_beacon(frame).certificate
    return certificate[:16] + certificate[49:86], certificate[16:49], certificate[86:118], certificate[118:]


def cam_fields(frame):
    packet = ieee1609.parse_packet(frame)
    ticket = packet.certificate
    address, message = geonetworking.unpack(packet.content)
    rest = ticket.signed[: -len(ticket.public_key)] + ticket.issuer
    return rest, ticket.public_key, ticket.signature.numbers, address, message.station_id


@pytest.mark.parametrize(("format", "fields_of"), [("plain", plain_fields), ("cam", cam_fields)])
def test_each_field_of_a_certificate_is_everybodys_or_that_certificates_alone(tmp_path, format, fields_of):
    real = {"security__execution": "real", "output__frames": True, "beacon__format": format, "beacon__rate_hz": 2}
    result = run(street(tmp_path, 4), tmp_path, ecdsa__certificate_s=0, **OFTEN | real)
    frames = {row["frame"]: row["data"] for row in rows(result, "frames")}
    shown = {row["pseudonym"]: fields_of(frames[row["frame"]]) for row in rows(result, "beacons", status="sent")}
    common, *own = map(set, zip(*shown.values(), strict=True))
    assert len(shown) >= 12 and len(common) == 1
    assert {len(values) for values in own} == {len(shown)}


def test_a_silent_vehicle_sends_no_request_and_no_report_but_an_attacker_goes_on(tmp_path):
    changes = {"pseudonyms__change": "slow", "security__execution": "real", "output__frames": True}
    changes |= {"attack__kind": "false-position", "attack__vehicles": ["v0"], "detector__at": "everywhere"}
    result = certified.run(street(tmp_path, 4), tmp_path, radio__model="ideal", **changes)
    assert set(sent(result)) == {"v0"}
    assert result.summary["detection"]["flagged"] > 0 == result.summary["detection"]["reports_sent"]
    asked = {row["vehicle"]: row["attempts"] for row in rows(result, "exchanges")}
    assert {name for name, attempts in asked.items() if attempts} == {"v0"} < set(asked)
