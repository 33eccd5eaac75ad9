"""The tracker in `city`. One run is recorded, and heard again by other observers."""

from unittest.mock import patch

import numpy as np
import pytest

import cosim
from cosim.engine import assembly
from cosim.records.frames import CLAIMS, FRAME
from cosim.results.observer import Observer
from cosim.results.observer.trails import trails_of

SCENARIO = {
    "security.scheme": "ecdsa",
    "security.execution": "modelled",
    "radio.model": "ideal",
    "verify.queue": 4,
    "beacon.rate_hz": 5,
    "ecdsa.pseudonym_s": 20,
    "pseudonyms.change": "synchronised",
    "pseudonyms.silence_s": 10,
    "pseudonyms.renew_timer": False,
    "observer.links": "names,position",
    "run.duration_s": 100,
    "output.report": False,
}


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    made_with, windows = [], []

    class Recording(Observer):
        def __init__(self, *arguments):
            super().__init__(*arguments)
            made_with.extend(arguments[1:])

        def hear(self, *arguments):
            super().hear(*arguments)
            windows.append(arguments)

    def replay(links, alter=lambda beacons: beacons):
        observer = Observer(cosim.load("city").set(SCENARIO | {"observer.links": links}).settings, *made_with)
        for beacons, rings, now_ns in windows:
            observer.hear(alter(beacons), rings, now_ns)
        return observer

    with patch.object(assembly, "Observer", Recording):
        return cosim.run(cosim.load("city").set(SCENARIO), tmp_path_factory.mktemp("city") / "out"), replay


def test_after_ten_seconds_of_silence_each_kind_of_evidence_links_its_share(recorded):
    result, replay = recorded
    privacy = result.summary["privacy"]
    assert privacy["changes"] > 200
    assert privacy["changes_linked_share"] > 0.77  # what a constant-velocity tracker got
    plain, timing, both = (replay(links).summary() for links in ("names", "timing", "names,position,timing"))
    assert plain["changes_linked_share"] == 0
    assert both["changes_linked_share"] > timing["changes_linked_share"] > 0.9
    for key in ("followed_s", "followed_share", "traceable_share"):
        assert plain[key] < privacy[key] < both[key]


def test_whole_trips_are_those_that_the_run_did_not_cut(recorded):
    result, _ = recorded
    times_s = result.table("beacons").group_by("vehicle").aggregate([("time_s", "min"), ("time_s", "max")])
    firsts_s, lasts_s = (times_s[f"time_s_{end}"].to_numpy() for end in ("min", "max"))
    whole = (firsts_s > firsts_s.min() + 0.4) & (lasts_s < lasts_s.max() - 0.4)
    assert whole.sum() > 2
    assert result.summary["privacy"]["whole_trips"] == pytest.approx(whole.sum(), abs=1)
    assert any("trips began and ended" in note for note in result.manifest["notes"])


def test_it_sees_only_what_is_on_the_air(recorded):
    """Its tracks and their links stay when the rows are shuffled, and all but the frames' own words is made up."""
    _, replay = recorded
    rng = np.random.default_rng(1)
    aliases = rng.permutation(1000)

    def made_up(beacons):
        fake = np.zeros(len(beacons), FRAME)
        for name in ("vehicle", "station", "frame", "generated_ns", "x", "y", "speed", "heading"):
            fake[name] = rng.integers(0, 300, len(fake))
        for name in (*CLAIMS, "stamp_ns", "status", "epoch"):
            fake[name] = beacons[name]
        fake["signer"] = aliases[beacons["signer"]]  # with the epoch, it stands for the certificate
        return fake[rng.permutation(len(fake))]

    def conclusions(observer):
        observer.summary()
        tracks = observer._tracks
        return tracks.rows[["first_ns", "last_ns", "x", "y"]].tolist(), trails_of(tracks, observer._settings).tolist()

    links = "names,position,timing"
    tracks, trails = conclusions(replay(links))
    assert len(set(trails)) < len(tracks) / 2
    assert conclusions(replay(links, made_up)) == (tracks, trails)
