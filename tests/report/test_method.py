"""The method section has to be enough to repeat each run."""

import itertools
import json
import re
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import Literal, get_args, get_origin

import pytest

import cosim
from cosim.results.report import method, write_comparison
from cosim.results.report.stored import Run
from cosim.results.report.variants import study_of_runs
from cosim.results.summary import dotted
from cosim.settings import keys
from tests.report.pages import method_of, words


def with_settings(manifest, settings):
    kept = {name: value for name, value in manifest.items() if not name.startswith("settings.")}
    return kept | dotted(settings, "settings.")


def settings_of(changes, source="city"):
    return cosim.load(source).set(changes).settings.model_dump(mode="json")


def others(key, value):
    """Values in place of this one. A manifest is not validated, so they need not go with the other keys."""
    kind = keys.FIELDS[key].annotation
    if get_origin(kind) is Literal:
        return [each for each in get_args(kind) if each != value]
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int | float):
        return [value + 1e-3, value / 2 or 0.5]
    return [[1, 2, 3, 4] if key == "metrics.area" else ["other"] if keys.is_list(key) else "other"]


@pytest.mark.parametrize(
    ("source", "start"),
    [
        ("city", {}),
        ("road", {"security.scheme": "none", "radio.model": "ideal"}),
        ("city", {"security.scheme": "ring-certified", "run.deployment": "us"}),
        ("city", {"security.scheme": "ecdsa", "run.deployment": "eu"}),
    ],
)
def test_it_changes_with_every_setting(attacked, source, start):
    manifest = with_settings(Run(attacked).manifest, settings_of(start | {"run.duration_s": 6}, source))
    manifest["cryptography"] = "real"
    said = method_of(manifest)
    assert len(keys.FIELDS) > 100
    for key in keys.FIELDS.keys() - {"run.seed"}:
        for value in others(key, manifest[f"settings.{key}"]):
            assert method_of(manifest | {f"settings.{key}": value}) != said, (key, value)


def test_it_ends_with_the_settings_that_no_sentence_gives(attacked):
    changes = {
        "verify.mode": "single",
        "schemes.mine.overhead_bytes": 7,
        "schemes.mine.sign.ms": 1,
        "schemes.mine.verify.ms": 1,
        "run.duration_s": 6,
        "radio.tx_power_dbm": 9,
    }
    changes |= {"run.deployment": "eu", "radio.dcc": "off", "workers.keys": "/home/me/keys"}
    said = method_of(with_settings(Run(attacked).manifest, settings_of(changes)))
    prose, _, rest = said.partition("Other settings: ")
    assert "9 dBm" in prose and "tx_power_dbm" not in rest and "ring.size" not in rest
    # The congestion control is the plain default, but not that of its deployment.
    for setting in ("verify.mode=single", "schemes.mine.overhead_bytes=7", "radio.dcc=off", "workers.keys=keys"):
        assert setting in rest


def test_the_steps_of_a_declared_exchange_are_given_as_a_scenario_file_takes_them(attacked):
    steps = [{"by": "vehicle", "work": {"ms": 2.5}, "bytes": 9}, {"by": "rsu", "work": {"hash": 1}, "bytes": 0}]
    settings = settings_of({"schemes.mine.exchange": {"steps": steps}})
    said = method_of(with_settings(Run(attacked).manifest, settings))
    assert tomllib.loads(re.search(r"steps=\[.*?}\]", said)[0]) == {"steps": steps}


def test_each_run_of_a_comparison_has_its_own_times_and_settings(attacked):
    first = Run(attacked).manifest
    second = first | {"time_s.start": 902, "time_s.end": 917, "time_s.stop": 918, "settings.verify.mode": "single"}
    common, one, other = method.paragraphs([method.Subject(first, [1], ["a"]), method.Subject(second, [4], ["b"])])
    assert "802.11p" in common and "ring.policy=sticky" in common and "We measured" not in common
    assert one.startswith("With a: We measured 6 s from second 242 ") and "the seed 1." in one
    assert other.startswith("With b: We measured 15 s from second 902 ") and "the seed 4." in other
    assert "verify.mode=single" in other and "verify.mode" not in one + common


def test_a_sweep_says_once_what_each_scheme_brings(attacked):
    varied = {"security.scheme": ["none", "ring"], "road.speed_m_s": ["5", "10"], "traffic.equipped": ["1", "0.5"]}
    subjects = []
    for values in itertools.product(*varied.values()):
        settings = settings_of(dict(zip(varied, values, strict=True)), "road")
        manifest = with_settings(Run(attacked).manifest, settings) | {
            "cryptography": "none" if "none" in values else "real"
        }
        subjects.append(method.Subject(manifest, [1, 2, 3], values))
    common, plain, ring = method.paragraphs(subjects, varied)
    assert "60 vehicles per km, all at 5 or 10 m/s" in common and "the seeds 1 to 3" in common
    assert "a share of 1 or 0.5 of the vehicles" in common
    assert "no security" in plain and "rings of" in ring


def test_copies_of_the_same_inputs_do_not_differ(attacked, tmp_path):
    folder = str(Path(attacked.manifest["settings"]["traffic"]["source"]).parent)
    moved = json.loads(json.dumps(attacked.manifest).replace(folder, "/elsewhere"))
    moved["settings"]["run"]["seed"] = 2
    runs = [attacked, replace(attacked, manifest=moved)]
    page = words(write_comparison(runs, tmp_path / "page.html"))
    assert "/elsewhere" not in page and "–" not in page.partition("Input files and")[2].partition("Method")[0]
    assert study_of_runs(runs).varied == {}
    moved["inputs"][next(file for file in moved["inputs"] if file.endswith(".xml"))] = "0" * 64
    assert list(study_of_runs(runs).varied) == ["traffic.source"]
