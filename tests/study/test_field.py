import csv

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.study.validation import Beside, drive_past, validate

BINS = "site,from_m,to_m,expected,delivery_ratio,share_of_losses_in_outages_of_1s,loss_after_loss\n"
CAMS = "maker,road,quantity,value,probability\n"


def log(*stretches):
    """Messages that arrive and that are lost, in turn."""
    return np.repeat(np.arange(len(stretches)) % 2 == 0, stretches)


def test_a_log_is_reduced_as_the_fields_were():
    arrived = log(0, 50, 1, 9, 40, 10, 40, 300, 1, 1, 100, 70)
    (only,) = drive_past.reduce("here", [(np.full(len(arrived), 150.0), arrived)])
    # Left out: all up to the first reception and after the last, and the gap of over 30 s with its end.
    assert only == ("here", 100, 200, 200, 180 / 200, 10 / 20, 17 / 20)
    assert drive_past.reduce("here", [(np.zeros(100), log(100)), (np.zeros(5), log(0, 5))]) == []


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.floats(0.3, 0.8), st.integers(0, 1000))
def test_independent_losses_meet_their_closed_forms(loss, seed):
    arrived = np.random.default_rng(seed).random(400_000) >= loss
    (only,) = drive_past.reduce("here", [(np.zeros(len(arrived)), arrived)])
    in_outages = loss**9 * (10 - 9 * loss)  # the sum of n (1 - p)² p^(n - 1), from 10 on
    assert only[4:] == pytest.approx((1 - loss, in_outages, loss), abs=0.01)


def test_a_row_says_on_which_side_it_is_and_by_how_much():
    rows = [Beside.of("case", "size", model, {"a": 5, "b": 3}) for model in (1, 3, 5, 5.5)]
    assert [row.outside_by for row in rows] == [-2, 0, 0, 0.5]
    assert str(rows[0]) == "outside case: size 1 (a 5, b 3); below by 2"
    assert str(rows[1]) == "inside  case: size 3 (a 5, b 3)"


@pytest.fixture
def two_cars(tmp_path_factory):
    """One stands, and sends a CAM each second. One drives at 25 m/s, and has gone 4 m at every second check."""
    steps = "".join(
        f'<timestep time="{t}"><vehicle id="a" x="0" y="9" speed="0" angle="90"/>'
        f'<vehicle id="b" x="{25 * t}" y="0" speed="25" angle="90"/></timestep>'
        for t in range(20)
    )
    trace = tmp_path_factory.mktemp("trace") / "two.xml"
    trace.write_text(f"<fcd-export>{steps}</fcd-export>")
    return trace


def test_the_fields_folder(shared, two_cars, tmp_path, monkeypatch):
    monkeypatch.setattr(drive_past, "_PASSES", 12)
    rows = validate(tmp_path, shared / "reference/field", [two_cars], runs=1)
    found = {(row.case, row.measure): row for row in rows}
    independent, correlated = (
        found[f"{kind} shadowing", "share_of_losses_in_outages_of_1s at a delivery of 0.59"]
        for kind in ("independent", "correlated")
    )
    assert (correlated.low, correlated.high) == (0.34, 0.8)
    assert independent.model < 0.05 < 0.15 < correlated.model
    # Beyond both breakpoints the range grows with the root of the height.
    low, high = (found[f"802.11p, {case}", "range_m at 10% loss"].model for case in list(drive_past.CASES)[1:])
    assert high / low == pytest.approx((5 / 1.5) ** 0.5, rel=0.1)
    (town,) = (row for row in rows if row.measure == "mean interval_ms" and "Renault Urban" in row.field)
    assert (town.low, town.high) == pytest.approx((422, 487), abs=0.5)
    assert town.model == pytest.approx(2000 / 6, rel=0.05)  # six CAMs in two cars' second
    with (tmp_path / "validation-field.csv").open(newline="") as file:
        assert [float(row["outside_by"]) for row in csv.DictReader(file)] == [row.outside_by for row in rows]
    assert [folder.name for folder in (tmp_path / "runs").iterdir()] == ["cams-1-seed-1"]  # and none on ns-3
    for picture in ("validation-field-delivery.png", "validation-field-cams.png"):
        assert (tmp_path / picture).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (BINS, "holds no bin"),
        ("site,from_m\n", "to_m is missing"),
        (BINS + "a,0,50,100,1,0,0", "line 2: from_m must be a multiple of 100"),
        (BINS + "a,0,100,100,94,0,0", "delivery_ratio must be 0 to 1"),
        (BINS + "a,0,100,100,1,0,0\n" * 2, "line 3: this bin is given twice"),
        (CAMS, "holds no distribution"),
        (CAMS + "a,town,metres,1,1", "quantity must be interval_ms or bytes"),
        (CAMS + "a,town,bytes,-1,1", "above 0"),
        (CAMS + "a,town,bytes,200", "probability is ''"),
        (CAMS + "a,town,bytes,200,0.5", "add up to 0.5"),
        (CAMS + "a,town,bytes,200,0.5\n" * 2, "given twice"),
        (None, "holds no CSV file"),
    ],
)
def test_bad_measurements_are_refused_before_any_work(tmp_path, text, complaint):
    if text:
        (tmp_path / "field.csv").write_text(text)
    with pytest.raises(cosim.InputError, match=complaint):
        validate(tmp_path / "out", tmp_path)
    assert not (tmp_path / "out").exists()
