import csv
import json
import math
import re
import shutil
from collections import Counter
from dataclasses import replace

import pyarrow.parquet as pq
import pytest

import cosim
from cosim.base.errors import InputError
from cosim.cli.export import export
from cosim.results import veremi
from tests.runs import rows, simulate, street
from tests.traffic import scenarios as sumo

# In the order of F2MD's VeReMiPrintable.cc.
MOTION = ["pos", "pos_noise", "spd", "spd_noise", "acl", "acl_noise", "hed", "hed_noise"]
MESSAGE = ["sendTime", "sender", "senderPseudo", "messageID", *MOTION]
FIELDS = {2: ["type", "rcvTime", *MOTION], 3: ["type", "rcvTime", *MESSAGE], 4: ["type", *MESSAGE]}
RECORDED = {"output__receptions": True, "security__execution": "modelled"}


def lines(file):
    return [json.loads(line) for line in file.read_text().splitlines()]


def read(folder):
    """As a notebook does: the logs and the codes by vehicle, and the ground truth by message."""
    logs = {}
    codes = {}
    for file in folder.glob("traceJSON-*"):
        vehicle, code = map(int, re.fullmatch(r"traceJSON-(\d+)-\d+-A(\d+)-\d+-\d+\.json", file.name).groups())
        logs[vehicle] = lines(file)
        codes[vehicle] = code
    (truth,) = folder.glob("traceGroundTruthJSON-*.json")
    return logs, codes, {line["messageID"]: line for line in lines(truth)}


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """Eight vehicles drive east at 20 m/s, and four of them attack."""
    folder = tmp_path_factory.mktemp("mixed")
    source = sumo.scenario(folder / "road", "".join(sumo.car(f"v{i}", 400 - 50 * i) for i in range(8)))
    attack = {"attack__kind": "false-position+false-speed+tamper+replay", "attack__vehicles": ["v0", "v2", "v4", "v6"]}
    changes = {"security__scheme": "ecdsa", "beacon__position_error_m": 2, "attack__offset_m": 70}
    result = simulate(source, folder, detector__kind="none", **attack, **changes, **RECORDED)
    result.export_veremi(folder / "logs")
    return result, folder / "logs"


def test_the_lines_have_the_fields_of_f2md_in_order_of_time(mixed):
    logs, _, truth = read(mixed[1])
    for line in (*truth.values(), *(line for log in logs.values() for line in log)):
        assert list(line) == FIELDS[line["type"]]
        assert all(len(line[name]) == 3 for name in MOTION)
        assert 0 <= line.get("senderPseudo", 0) < 2**32
    for log in logs.values():
        assert {line["type"] for line in log} == {2, 3}
        assert [line["rcvTime"] for line in log] == sorted(line["rcvTime"] for line in log)
        assert all(0 < line["rcvTime"] - line["sendTime"] < 0.1 for line in log if line["type"] == 3)


def test_the_labels_agree_with_the_summary(mixed):
    result, folder = mixed
    logs, codes, truth = read(folder)
    attack = result.summary["attack"]
    assert Counter(codes.values()) == {0: 4, 2: 1, 6: 1, 11: 1, 100: 1}
    assert (len(logs), sum(map(bool, codes.values()))) == (result.summary["vehicles"]["seen"], attack["attackers"])
    sent = Counter(bool(codes[line["sender"]]) for line in truth.values())
    assert sent == {False: result.summary["beacons"]["sent"], True: attack["sent"]}
    received = Counter(bool(codes[line["sender"]]) for log in logs.values() for line in log if line["type"] == 3)
    at_rsus = len(rows(result, "receptions", receiver=None, attack=True, outcome="accepted"))
    assert received[False] == result.summary["receptions"]["accepted"]
    assert received[True] == attack["accepted"] + attack["relayed"] - at_rsus > 0
    senders = list(csv.DictReader((folder / "senders.csv").read_text().splitlines()))
    assert {int(row["sender"]): int(row["attack_code"]) for row in senders} == codes
    assert {row["vehicle"] for row in senders if row["role"] != "honest"} == {"v0", "v2", "v4", "v6"}


def test_a_message_differs_from_its_ground_truth_by_the_lie(mixed):
    result, folder = mixed
    logs, codes, truth = read(folder)
    beacons = {row["frame"]: row for row in rows(result, "beacons")}
    checked = set()
    for line in (line for log in logs.values() for line in log if line["type"] == 3):
        true = truth[line["messageID"]]
        beacon = beacons[line["messageID"]]
        code = codes[line["sender"]]
        checked.add(code)
        assert line["pos"] == [beacon["claimed_x_m"], beacon["claimed_y_m"], 0]
        assert true["spd"] + true["hed"] == pytest.approx([20, 0, 0, 1, 0, 0], abs=1e-4)
        if code == 0:
            assert all(line[name] == true[name] for name in MESSAGE)
            assert 0 < abs(beacon["claimed_y_m"] - beacon["y_m"]) < 10
        else:
            assert true["pos"] == [beacon["x_m"], beacon["y_m"], 0]
        if code == 2:
            assert line["pos"][1] - true["pos"][1] == pytest.approx(70, abs=10)
        if code == 6:
            assert line["spd"] == pytest.approx([30, 0, 0], abs=1e-4)
    assert checked >= {0, 2, 6}
    assert len({line["senderPseudo"] for line in truth.values() if not codes[line["sender"]]}) == 4


def assert_noise_caps_each_honest_error(result, folder):
    """Returns the radius."""
    logs, codes, truth = read(folder)
    beacons = {row["frame"]: row for row in rows(result, "beacons")}
    for line in (line for line in truth.values() if codes[line["sender"]] == 0):
        true = beacons[line["messageID"]]
        assert math.dist(line["pos"], (true["x_m"], true["y_m"], 0)) <= line["pos_noise"][0]
        assert math.hypot(*line["spd"]) == pytest.approx(true["speed_m_s"], abs=1e-4)
        assert math.hypot(*line["acl"]) == pytest.approx(abs(true["acceleration_m_s2"]), abs=1e-4)
        assert math.degrees(math.atan2(*line["hed"][:2])) % 360 == pytest.approx(true["heading_deg"], abs=1e-3)
        assert line["spd_noise"] == line["acl_noise"] == line["hed_noise"] == [0, 0, 0]
    ((radius_m, again_m, height_m),) = {tuple(line["pos_noise"]) for log in logs.values() for line in log}
    assert (again_m, height_m) == (radius_m, 0)
    return radius_m


def test_a_lie_neither_widens_pos_noise_nor_shows_in_it(mixed):
    assert 3 * 2 <= assert_noise_caps_each_honest_error(*mixed) < 5 * 2


@pytest.mark.parametrize("error_m", [0, 0.5])
def test_pos_noise_holds_even_the_rare_fix_beyond_three_deviations(tmp_path, error_m):
    changes = {"security__scheme": "none", "beacon__position_error_m": error_m, "beacon__rate_hz": 1}
    result = simulate(street(tmp_path, 8), tmp_path, run__duration_s=300, **changes, **RECORDED)
    result.export_veremi(tmp_path / "logs")
    radius_m = assert_noise_caps_each_honest_error(result, tmp_path / "logs")
    assert 3 * error_m < radius_m < 5 * error_m if error_m else radius_m == 0


def test_the_size_of_the_pieces_does_not_matter(mixed, tmp_path, monkeypatch):
    monkeypatch.setattr(veremi, "_BEACONS_AT_ONCE", 7)
    monkeypatch.setattr(veremi, "_RECEPTIONS_AT_ONCE", 3)
    files = mixed[0].export_veremi(tmp_path)
    assert sorted(files) == sorted(tmp_path.iterdir())
    assert {file.name: file.read_bytes() for file in files} == {f.name: f.read_bytes() for f in mixed[1].iterdir()}


def test_beacons_without_a_name_share_no_pseudonym(tmp_path, capsys):
    result = simulate(street(tmp_path, 1), tmp_path, security__scheme="none", **RECORDED)
    export(result.folder, tmp_path / "logs", "veremi")
    logs, _, truth = read(tmp_path / "logs")
    assert len({line["senderPseudo"] for line in truth.values()}) == len(truth) == len(logs[1]) == 10
    assert {row["pseudonym"] for row in rows(result, "beacons")} == {None}
    assert capsys.readouterr().out.startswith("Wrote 1 ")


def test_it_says_what_is_wrong_and_leaves_nothing_behind(mixed, tmp_path):
    result = replace(mixed[0], folder=shutil.copytree(mixed[0].folder, tmp_path / "copy"))
    for taken in (mixed[1], result.folder / "summary.json"):
        with pytest.raises(InputError, match="not an empty folder"):
            result.export_veremi(taken)
    with pytest.raises(InputError, match="takes csv, veremi or pcap"):
        export(result.folder, tmp_path / "logs", "json")
    pq.write_table(result.table("beacons").slice(0, 5), result.folder / "beacons.parquet")
    with pytest.raises(InputError, match="damaged"):
        result.export_veremi(tmp_path / "logs")
    (result.folder / "receptions.parquet").unlink()
    with pytest.raises(InputError, match=r"--set output\.receptions=true"):
        result.export_veremi(tmp_path / "logs")
    assert not any((tmp_path / "logs").iterdir())


def test_a_result_of_the_first_release_has_to_be_run_again(shared, tmp_path):
    with pytest.raises(InputError, match=r"earlier release.*output\.receptions=true"):
        cosim.open_result(shared / "released/ff6c533/run").export_veremi(tmp_path)
