"""`cosim schemes` as a paper's cost table: against sums by hand, and against the operations that the code performs."""

import csv
import io
import random
from collections import Counter

import pytest

import cosim
from cosim import scheme
from cosim.protocols.ring.costs import operation_counts
from cosim.protocols.ring.workload import Workload
from cosim.results.report.labels import Labels
from cosim.scheme.groups.insecure import InsecureGroup
from cosim.study import cost_tables
from cosim.study.formulas import formula
from cosim.study.schemes import listings
from tests.report.latex import compiled
from tests.report.pages import data
from tests.runs import command

PAPER = """
extends = "road"
device.slowdown = 2
[schemes.ours]
overhead_bytes = 120
prices_ms = { ec_mul = 1, hash = 0.25, puf_read = 3 }
sign = { ec_mul = 1, hash = 2, puf_read = 1 }
verify = { ec_mul = 3, hash = 1 }
batch = { fixed = { ec_mul = 2 }, each = { ec_mul = 1, hash = 1 } }
[schemes.ours.exchange]
steps = [
  { by = "vehicle", work = { ec_mul = 2 }, bytes = 100 },
  { by = "rsu", work = { ms = 7 }, bytes = 50 },
  { by = "vehicle", work = { ec_mul = 1, hash = 4 } },
]
"""
PLUGIN = "from cosim.plugins import *\nclass Mine(Protocol):\n    def costs(self):\n        return Costs(64, 1, 5)"


def test_the_table_and_the_figure_have_the_papers_formulas_and_their_sums(tmp_path):
    (tmp_path / "paper.toml").write_text(PAPER)
    (tmp_path / "mine.py").write_text(PLUGIN)
    options = ("--scheme=ours", "--scheme=mine", "--plugin=mine.py", "--format=csv", "--plot=verify.pdf")
    done = command("schemes", "paper.toml", *options, cwd=tmp_path)
    ours, mine = csv.DictReader(io.StringIO(done.stdout))
    formulas = [ours[name] for name in ("sign", "verify", "verify_n", "vehicle", "rsu")]
    assert formulas == ["M + 2h + T(puf_read)", "3M + h", "(n + 2)M + nh", "3M + 4h", "7 ms"]
    numbers = ("overhead_bytes", "sign_ms", "verify_ms", "verify_n_ms", "exchange_bytes", "vehicle_ms", "rsu_ms")
    assert [float(ours[name]) for name in numbers] == [120, 9, 6.5, 2 * (66 + 16), 150, 8, 14]
    assert (mine["sign"], float(mine["verify_ms"])) == ("", 10)
    assert "mine states no operation counts" in done.stderr
    drawn = {(row["series"], float(row["x"])): float(row["y"]) for row in data(tmp_path / "verify.csv")}
    assert (drawn["ours", 10], drawn["mine", 10], len(drawn)) == (2 * (12 + 2.5), 100, 128)


def test_all_the_schemes_fit_a_page_of_two_columns(tmp_path):
    (tmp_path / "mine.toml").write_text(PAPER)
    table = cost_tables.typeset(listings(cosim.load(tmp_path / "mine.toml")), "latex", Labels(), print)
    printed = "".join(compiled(table, tmp_path).split())
    assert "(n+2)M+nh" in printed and "bbs-2004" in printed


def test_a_scheme_that_does_not_exist_is_named():
    with pytest.raises(cosim.InputError, match="did you mean ecdsa"):
        listings(cosim.load("road"), ["ecsda"])


def test_a_formula_leaves_out_what_is_zero():
    assert (formula({"pairing": 0}), formula({"ms": 1}, {"ms": 0.5})) == ("0", "(0.5n + 1) ms")


@pytest.mark.parametrize("ring_size", [2, 5])
def test_the_rings_formulas_count_what_its_code_does(ring_size, monkeypatch):
    counted = Counter()
    costs = {
        "pair": lambda *pairs: {"pairing": 1, "miller_loop": len(pairs) - 1},
        "pairings_equal": lambda *_: {"pairing": 1, "miller_loop": 1},
        "hash_g1": lambda *_: {"hash_to_point": 1},
        "times_p": lambda _: {"g1_mul": 1},
        "multiply": lambda *_: {"g1_mul": 1},
        "combine": lambda bases, _: {"g1_mul": len(bases)},
    }
    work = Workload(scheme.Suite(insecure_stand_in=True))
    inside = []

    def counting(name, method):
        def call(group, *arguments):
            counted.update({} if inside else costs[name](*arguments))
            inside.append(name)
            result = method(group, *arguments)
            inside.pop()
            return result

        return call

    for name in costs:
        monkeypatch.setattr(InsecureGroup, name, counting(name, getattr(InsecureGroup, name)))
    stated = operation_counts(ring_size, as_published=False)
    frame = work.sign(work.cars[0], ring_size)
    assert +counted == stated.sign
    counted.clear()
    assert scheme.batch_verify(work.params, [frame], random.Random(1)) == [scheme.Verdict.ACCEPTED]
    assert +counted == stated.verify
