"""A short, seeded run of the fuzzer's checks, which needs no atheris."""

import random
import re

import pytest

from tests.fuzz import traces

pytestmark = pytest.mark.parametrize("name", traces.SEEDS)
ODD = [
    b"",
    b"0",
    b"-1",
    b"1e-320",
    b"1e308",
    b"99999999",
    b"nan",
    b"inf",
    b'"',
    b"\n",
    b"\0",
    b"\xff",
    b"\xd9\xa3",
    b"25:61",
]


def mutated(rng, seed):
    """With a few words dropped, repeated or replaced, or bytes changed."""
    words = re.findall(rb"[\w.]+|.", seed[1:], re.DOTALL)
    for _ in range(rng.choice([1, 1, 2, 5])):
        words[rng.randrange(len(words))] = rng.choice([rng.choice(ODD), rng.choice(words), rng.randbytes(1)])
    return (rng.randbytes(1) if rng.random() < 0.1 else seed[:1]) + b"".join(words)


def test_every_seed_is_taken(name):
    assert all(map(traces.receive, traces.seeds(name)))


def test_mutated_files_are_refused_clearly_or_give_sound_traffic(name):
    rng, seeds = random.Random(0), traces.seeds(name)
    taken = [traces.receive(mutated(rng, rng.choice(seeds))) for _ in range(100 + 30 * len(seeds))]
    assert 0 < taken.count(True) < len(taken)
