import doctest
import random
import subprocess
import sys
from pathlib import Path

import pytest

from cosim import scheme
from cosim.base.errors import InputError
from cosim.scheme import FrameError, Verdict
from tests.scheme.system import NOW_NS, PAYLOAD

SECOND = 10**9


def test_the_examples_in_the_docstring_and_the_manual():
    page = Path(__file__).parents[2] / "docs" / "scheme.md"
    for result in (doctest.testmod(scheme), doctest.testfile(str(page), module_relative=False, encoding="utf-8")):
        assert result.attempted and not result.failed


def test_the_library_stands_alone():
    script = "import sys, cosim.scheme.ecdsa, cosim.scheme.certified.forgeries; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True, timeout=60).split()
    assert {name for name in loaded if name.startswith("cosim.") and ".scheme" not in name} == {
        "cosim.base",
        "cosim.base.discovery",  # for a ring signature of the user's; it needs only the standard library
        "cosim.base.errors",
        "cosim.base.lazy",
        "cosim.base.verdict",
    }
    assert not {"numpy", "numba", "pydantic", "charm"}.intersection(loaded)


def test_keys_work_after_a_trip_through_bytes(system):
    params = scheme.PublicParams.from_bytes(system.params.to_bytes())
    car = scheme.Credential.from_bytes(params, system.cars[0].to_bytes(system.params))
    region_key = scheme.RegionKey.from_bytes(params, system.region_key.to_bytes(system.params))
    assert (params.suite, car, car.name) == (system.suite, system.cars[0], "car 0")
    frame = scheme.sign(params, car, system.ring(), PAYLOAD, NOW_NS)
    assert scheme.verify(params, frame) == scheme.verify(system.params, frame) == Verdict.ACCEPTED
    assert system.trace(frame) == car.pseudonym
    assert scheme.open_request(params, region_key, system.request()[0], system.cover()).admitted


def test_keys_that_are_cut_short_or_too_long_are_refused(repaired):
    params = repaired.params
    for load, data in (
        (scheme.PublicParams.from_bytes, params.to_bytes()),
        (lambda data: scheme.Credential.from_bytes(params, data), repaired.cars[0].to_bytes(params)),
        (lambda data: scheme.RegionKey.from_bytes(params, data), repaired.region_key.to_bytes(params)),
    ):
        for damaged in (b"", data[:-1], data + b"\0"):
            with pytest.raises(FrameError):
                load(damaged)


def test_a_credential_does_not_print_its_secrets(repaired):
    assert "vid" not in repr(repaired.cars[0]) and "key" not in repr(repaired.cars[0])


def test_a_vid_holds_128_secret_bits_and_a_pseudonym_its_leaf(repaired):
    one, other = (scheme.register(repaired.params, "same", 0x0ABCDE) for _ in range(2))
    assert one.vid != other.vid and len(one.vid) == len("same") + 16
    assert one.pseudonym != other.pseudonym and one.pseudonym[:4].hex() == "000abcde" and len(one.pseudonym) == 16


def test_a_stream_of_randomness_advances_alike_in_the_stand_in_group(system):
    states = []
    for twin in (system, system.but(insecure_stand_in=True)):
        rng = random.Random(4)
        scheme.sign(twin.params, twin.cars[0], twin.ring(), PAYLOAD, NOW_NS, rng)
        scheme.ring_req(twin.params, twin.cars[0], "region", 0, NOW_NS, rng)
        states.append(rng.getstate())
    assert states[0] == states[1]


@pytest.mark.parametrize(
    ("choice", "cause"),
    [
        ({"curve": "bn254"}, "choose from bls12-381, mnt159, ss512"),
        ({"tag": "short"}, "choose from full, compact"),
        ({"tree_height": 3}, "from 4 to 31"),
        ({"tree_height": 32}, "from 4 to 31"),
        ({"signature": "rst"}, "entry-point group cosim.ring_signatures"),
    ],
)
def test_a_bad_suite(choice, cause):
    with pytest.raises(InputError, match=cause):
        scheme.Suite(**choice)


@pytest.mark.parametrize(
    ("age_ns", "expected"),
    [(2 * SECOND, "accepted"), (2 * SECOND + 1, "stale"), (-40_000_000, "accepted"), (-40_000_001, "stale")],
)
def test_the_freshness_window(age_ns, expected):
    assert scheme.ReplayGuard().admit(b"frame", NOW_NS - age_ns, NOW_NS).reason == expected


def test_a_frame_is_remembered_until_it_is_stale_and_no_longer():
    guard = scheme.ReplayGuard()
    found = [guard.admit(b"frame", 0, now_ns).reason for now_ns in (0, 2 * SECOND, 2 * SECOND + 1)]
    assert (found, len(guard)) == (["accepted", "replayed", "stale"], 0)
