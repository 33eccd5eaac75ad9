import random

import pytest
from pydantic import ValidationError

from cosim.radio import airtime_ns
from cosim.settings.radio import RadioSettings, idle_keys
from tests.radio.test_contract import crowd


def test_a_preset_fills_in_what_the_user_left_out():
    values = RadioSettings(preset=" Sepulcre-2021", shadowing_db="5").model_dump()
    assert (values["shadowing_db"], values["sensitivity_dbm"], values["path_loss"]) == (5, -85, "winner-b1")
    assert RadioSettings(**values).model_dump() == values


def test_a_key_set_to_its_default_still_overrides_the_preset():
    assert RadioSettings(preset="sepulcre-2021", nakagami_m=3).nakagami_m == 3


def test_the_papers_airtime_holds_except_on_ns3():
    assert airtime_ns(RadioSettings(preset="sepulcre-2021"), 190) == 333_333  # 40 µs + 220 × 8 / 6 Mbit/s
    assert airtime_ns(RadioSettings(preset="sepulcre-2021", model="NS3"), 190) == 352_000


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"rate_mbps": 5}, "3, 4.5, 6"),
        ({"nakagami_m": 0.2}, "at least 0.5"),
        ({"tx_power_dbm": "nan"}, "finite"),
        ({"floor_dbm": -86}, "floor_dbm must not be above"),
        ({"model": "ns3", "airtime": "sepulcre-2021"}, "works out the airtime"),
        ({"model": "ns3", "shadowing_m": 10}, "cannot follow radio.shadowing_m: set it to 0"),
        ({"model": "ns3", "rsu_height_m": 5}, "cannot follow radio.rsu_height_m: set it to 1.5"),
        ({"model": "ns3", "rsu_gain_db": -1}, "cannot follow radio.rsu_gain_db"),
        ({"shadowing_m": 1e-300}, "at least 0.01"),
        ({"model": "ideal", "buildings": True}, "knows no buildings"),
        ({"ns3_listen": "ipc://x"}, "needs the model"),
        ({"preset": ["default"]}, "sepulcre-2021"),
    ],
)
def test_bad_settings(keys, complaint):
    with pytest.raises(ValidationError, match=complaint):
        RadioSettings(**keys)


@pytest.mark.parametrize(
    "keys", [{}, {"model": "ideal"}, {"model": "lte-v2x"}, {"preset": "gonzalez-2019", "model": "lte-v2x"}]
)
def test_keys_that_are_called_idle_change_nothing(open_rig, keys):
    others = {
        **{"range_m": 50, "rate_mbps": 3, "airtime": "sepulcre-2021", "access_category": "voice", "queue_frames": 1},
        **{"queue_ms": 1, "tx_power_dbm": 0, "path_loss": "winner-b1", "near_exponent": 3, "far_exponent": 6},
        **{"breakpoint_m": 10, "nakagami_m": 1, "shadowing_db": 9, "wall_db": 1, "indoor_db_per_m": 9},
        **{"noise_dbm": -70, "sensitivity_dbm": -60, "preamble_sinr_db": 20, "energy_dbm": -50, "floor_dbm": -90},
        **{"error_model": "sepulcre-2021", "bandwidth_mhz": 20, "subchannels": 2, "min_subchannels": 2, "min_mcs": 4},
        **{"max_mcs": 5, "header_bytes": 0, "transport_blocks": "gonzalez-2019", "selection_window_ms": 20},
        **{"keep_probability": 0, "sensing": False, "rsrp_dbm": -50, "blind_repeat": True, "one_shot": True},
        **{"in_band_emission": False, "retry_limit": 2},
        **{"shadowing_m": 10, "rsu_height_m": 5, "rsu_gain_db": 3},
    }
    changed = {key: others[key] for key in idle_keys(RadioSettings(**keys)) if not key.startswith("ns3_")}
    assert len(changed) > 10
    assert crowd(open_rig(**keys), random.Random(1)) == crowd(open_rig(**keys, **changed), random.Random(1))


def test_an_idle_key_has_the_first_reason_that_applies():
    assert idle_keys(RadioSettings(model="ideal"))["wall_db"] == "radio.model is ideal"
    assert idle_keys(RadioSettings())["wall_db"] == "radio.buildings is false"
    assert "wall_db" not in idle_keys(RadioSettings(model="lte-v2x", buildings=True))
