"""`run.deployment`: what it sets, what overrides it, and what a run says about that."""

import numpy as np
import pytest

import cosim
from cosim import InputError
from cosim.radio import sizes
from tests.runs import rows, simulate, street


def settings(**changes):
    return cosim.load("jam").set({key.replace("__", "."): value for key, value in changes.items()}).settings


def test_europe_and_the_united_states():
    eu, us = (settings(run__deployment=name) for name in (" EU", "us"))
    assert (eu.beacon.rule, eu.beacon.format, eu.radio.model, eu.radio.dcc) == (
        "etsi-cam",
        "cam",
        "builtin",
        "reactive",
    )
    assert (us.beacon.rule, us.beacon.format, us.radio.model, us.radio.bandwidth_mhz) == (
        "sae-j2945",
        "plain",
        "lte-v2x",
        20,
    )
    assert (eu.ecdsa.certificate_s, eu.certificates.exchange) == (1, "etsi")
    assert (us.ecdsa.certificate_s, us.certificates.exchange) == (0.45, "periodic")
    assert all(each.radio.shadowing_m > 0 < each.radio.shadowing_db for each in (eu, us))
    assert settings(run__deployment="plain") == settings()


def test_a_key_or_a_preset_that_is_set_wins_in_either_order():
    for changes in ({"radio.dcc": "off", "run.deployment": "eu"}, {"run.deployment": "eu", "radio.dcc": "off"}):
        scenario = cosim.load("jam")
        for key, value in changes.items():
            scenario = scenario.set({key: value})
        assert (scenario.settings.radio.dcc, scenario.settings.beacon.rule) == ("off", "etsi-cam")
        assert scenario.set({"run.deployment": "plain"}).settings.beacon.rule == "periodic"
    assert settings(run__deployment="us", radio__preset="default").radio.model == "builtin"


def test_a_deployment_suits_the_radio_that_is_chosen():
    assert settings(run__deployment="eu", radio__model="lte-v2x").radio.dcc == "occupancy"
    assert settings(run__deployment="eu", radio__preset="sae-j3161").radio.dcc == "occupancy"
    assert settings(run__deployment="eu", radio__model="ns3").radio.shadowing_m == 0
    assert settings(run__deployment="us", beacon__format="cam").radio.network == "geonetworking"


def test_geonetworking_takes_1398_bytes_and_each_fragment_repeats_its_headers():
    radio = settings(radio__network="geonetworking").radio
    assert sizes.fragment_sizes(radio, 40 + 1398) == [1438]
    assert sizes.fragment_sizes(radio, 44 + 2600) == [44 + 8 + 1300] * 2
    assert len(sizes.fragment_sizes(radio, 44 + 2 * 1386 + 1)) == 3


def test_network_headers_go_on_beacons_and_on_an_exchanges_frames(tmp_path):
    source = street(tmp_path, count=2)
    airtimes_us = {}
    for network in ("none", "geonetworking"):
        result = simulate(source, tmp_path, radio__network=network, output__frames=True, radio__model="ideal")
        assert result.summary["beacons"]["frame_bytes"] == 995 + 44 * (network != "none")
        request = rows(result, "frames", kind="request")[0]
        (sent,) = rows(result, "transmissions", frame=request["frame"])
        airtimes_us[network] = (sent["end_s"] - sent["start_s"]) * 1e6
    assert airtimes_us["geonetworking"] - airtimes_us["none"] == pytest.approx(44 * 8 / 6, abs=8)


def test_a_network_that_cannot_carry_the_beacons_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"beacon\.format=cam needs radio\.network=geonetworking, not wsmp"):
        simulate("jam", tmp_path, beacon__format="cam", radio__network="wsmp")
    narrow = {"radio__model": "lte-v2x", "radio__subchannels": 1, "radio__max_mcs": 1}
    with pytest.raises(InputError, match=r"the headers of radio\.network=geonetworking fill"):
        simulate("jam", tmp_path, run__deployment="eu", **narrow)


def test_notes_name_a_departure_an_idle_key_and_a_full_channel(tmp_path):
    def notes(**changes):
        quick = {"security__execution": "modelled", "run__duration_s": 0.5, "run__warmup_s": 2}
        return " ".join(simulate("jam", tmp_path, **quick, **changes).manifest["notes"])

    departing = notes(run__deployment="eu", beacon__rule="periodic", beacon__payload_bytes=200)
    assert "departs from run.deployment=eu: beacon.rule is periodic and not etsi-cam." in departing
    assert "beacon.payload_bytes has no effect, since beacon.format is cam." in departing
    assert "Deployed cars would have sent fewer" not in departing + notes(security__scheme="none")
    assert "Deployed cars would have sent fewer" in notes(ring__tag="full")
    assert "departs" not in notes(run__deployment="us")


def test_under_us_a_certificate_goes_on_the_first_beacon_after_450_ms(tmp_path):
    changes = {"security__scheme": "ecdsa", "security__execution": "modelled", "run__duration_s": 6}
    result = simulate(street(tmp_path, count=3), tmp_path, run__deployment="us", **changes)
    beacons = sorted(rows(result, "beacons", vehicle="v0"), key=lambda row: row["time_s"])
    assert {row["bytes"] for row in beacons} == {5 + 180, 5 + 180 + 142}
    gaps_s = np.diff([row["time_s"] for row in beacons if row["bytes"] > 185])
    assert gaps_s == pytest.approx([0.5] * 11, abs=0.006)
