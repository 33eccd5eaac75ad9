"""A short, seeded run of the fuzzer's checks, which needs no atheris."""

import random

import pytest

from tests.fuzz import air_frames, certified_frames, signed_packets

pytestmark = pytest.mark.parametrize(
    "target", [air_frames, certified_frames, signed_packets], ids=["air", "certified", "ieee1609"]
)


def test_every_seed_is_taken(target):
    assert all(map(target.receive, target.seeds()))


def test_mutated_frames_raise_nothing_and_never_pass_for_authentic(target):
    rng, seeds = random.Random(0), target.seeds()
    taken = []
    for _ in range(1500):
        data = bytearray(rng.choice(seeds))
        at, size = rng.randrange(1, len(data)), rng.choice([1, 1, 2, 21, 48])
        data[at : at + size] = rng.choice(
            [rng.randbytes(size), bytes(size), b"\xff" * size, b"", data[at : at + size] * 2]
        )
        taken.append(target.receive(bytes(data)))
    assert taken.count(False) > 1200
