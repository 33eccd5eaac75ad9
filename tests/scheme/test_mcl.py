"""The group with mcl gives the bytes that arkworks gives alone."""

import platform
import random
import subprocess
import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from py_ecc.optimized_bls12_381 import curve_order

from cosim.scheme.groups import Base, load_group, mcl
from cosim.scheme.groups.bls12_381 import Bls12381

pytest.importorskip("pymcl")
if platform.system() == "Windows":
    pytest.skip("pymcl exports no C interface on Windows", allow_module_level=True)

PLAIN = Bls12381()
FAST = load_group("bls12-381")
SCALARS = st.integers(0, curve_order - 1) | st.sampled_from([0, 1, 2, 2**64, curve_order - 1])


def test_mcl_is_used_where_it_is_installed():
    assert isinstance(FAST, mcl.MclBls12381)


@settings(max_examples=40)
@given(domain=st.binary(max_size=30) | st.binary(min_size=215, max_size=225), data=st.binary(max_size=300))
def test_hashes_agree_also_where_the_domain_outgrows_255_bytes(domain, data):
    assert FAST.hash_g1(domain, data) == PLAIN.hash_g1(domain, data)


@settings(max_examples=30)
@example([(0, 1)], 1)
@example([(1, 0)], 1)
@example([(3, 5)], curve_order - 1)
@given(logarithms=st.lists(st.tuples(SCALARS, SCALARS), max_size=2), exponent=SCALARS)
def test_pairings_agree_also_at_infinity(logarithms, exponent):
    pairs = [(PLAIN.multiply(PLAIN.P, a), PLAIN.multiply(PLAIN.Q, b)) for a, b in logarithms]

    def values(group):
        value = group.pair(*pairs)
        elements = (value, group.power(value, exponent), group.product(value, group.pair((group.P, group.Q))))
        return [group.encode_gt(element) for element in elements], value == group.ONE

    assert values(FAST) == values(PLAIN)


# mcl changes its method with the number of terms, and from 128 uses AVX-512 where the processor has it.
@pytest.mark.parametrize("count", [0, 1, 2, 4, 16, 17, 33, 127, 128, 129, 300])
@pytest.mark.parametrize("kind", ["random", "awkward", "cancelling"])
def test_sums_agree_with_their_logarithms(count, kind):
    rng = random.Random(count)

    def draw():
        return rng.randrange(curve_order) if kind == "random" else rng.choice([0, 1, 7, curve_order - 7])

    terms = [(draw(), draw()) for _ in range(count)]
    if kind == "cancelling":
        terms = terms[: count // 2] + [(-a % curve_order, k) for a, k in terms[: count // 2]]
    bases = [Base(PLAIN.times_p(a)) for a, _ in terms]
    expected = PLAIN.multiply(PLAIN.P, sum(a * k for a, k in terms) % curve_order)
    for _ in range(2):  # the second time from the points that the bases keep
        assert FAST.combine(bases, [k for _, k in terms]) == expected


def test_the_operations_that_are_timed_compute_what_they_are_named_for():
    rng = random.Random(1)
    points = [PLAIN.times_p(rng.randrange(curve_order)) for _ in range(16)]
    arguments = points, PLAIN.multiply(PLAIN.Q, 5), rng.randrange(curve_order), rng.getrandbits(64)
    plain, fast = ({name: run() for name, run in group.primitives(*arguments).items()} for group in (PLAIN, FAST))
    assert plain.keys() == fast.keys()
    for name in ("pairing", "pairing_product", "gt_power"):
        assert FAST.encode_gt(fast[name].raw) == PLAIN.encode_gt(plain[name])
    for name in ("g1_mul", "g1_mul_short", "g1_sum", "hash_to_point"):
        assert FAST._to_ark(fast[name]) == plain[name]
    assert FAST._c.mclBnG2_isEqual(fast["g2_mul"], FAST._from_ark_g2(plain["g2_mul"]))


def test_a_library_that_disagrees_is_not_used(monkeypatch):
    monkeypatch.setattr(mcl, "G1_SUITE", b"another hash")
    assert mcl.accelerated() is None


WHOLE_SYSTEM = """
import hashlib
from cosim import scheme
from tests.scheme.system import build, flipped

for suite in (scheme.Suite(), scheme.Suite(as_published=True, tag="compact")):
    system = build(suite)
    frames = [system.sign(signer) for signer in range(4)]
    request, session = system.request()
    frames += [request, system.grant(system.open(request).session), flipped(frames[0], 20)]
    verdicts = scheme.batch_verify(system.params, frames, search="quotient")
    print(hashlib.sha256(b"".join(frames)).hexdigest(), verdicts, system.trace(frames[2]))
print(type(suite.group).__name__)
"""


def test_without_pymcl_every_frame_and_verdict_is_the_same(pytestconfig):
    def lines(start):
        command = [sys.executable, "-c", start + WHOLE_SYSTEM]
        return subprocess.check_output(command, cwd=pytestconfig.rootpath, text=True, timeout=120).splitlines()

    *fast, fast_group = lines("")
    *plain, plain_group = lines("import sys; sys.modules['pymcl'] = None")
    assert (fast_group, plain_group) == ("MclBls12381", "Bls12381")
    assert fast == plain
