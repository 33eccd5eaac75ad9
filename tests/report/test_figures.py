"""`cosim plot`, a plug-in's numbers in a sweep's report, and curves that can be told apart."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.results.report import drawing, protocol_charts
from cosim.results.report.content import Axis, Plot, Series
from cosim.results.report.plot import plot
from cosim.results.report.variants import study_of
from cosim.results.summary import SECTIONS
from tests.report.pages import data, figure_words, sweep_of, words
from tests.runs import command, street

VARIED = {"security.scheme": ["ecdsa", "mine"], "traffic.scale": ["1", "2", "4"]}
HALF_WIDTH = 4.303 / np.sqrt(3)  # of three seeds that add 1, 2 and 3


def outcome(scheme, scale, seed):
    row = {"on_time.share": 1 - float(scale) / 10, "traffic.neighbours": 10 * float(scale) + seed, "never": None}
    return row | ({"mine.delay_ms": float(scale) + seed} if scheme == "mine" else {})


def drawn(folder, metrics, x=None, name="figure.pdf", varied=VARIED):
    notes = []
    _, numbers = plot(study_of(sweep_of(None, varied, outcome)), metrics, x, folder / name, {}, notes.append)
    return data(numbers), " ".join(notes)


def test_the_loss_against_a_setting_in_each_format(tmp_path):
    for kind, start in {"pdf": b"%PDF", "png": b"\x89PNG", "svg": b"<?xml"}.items():
        rows, _ = drawn(tmp_path, ["on_time.lost_share"], name=f"figure.{kind}")
        assert (tmp_path / f"figure.{kind}").read_bytes().startswith(start)
    points = [(row["series"], float(row["x"]), float(row["y"])) for row in rows]
    assert points == [(scheme, scale, 10 * scale) for scheme in ("ecdsa", "mine") for scale in (1, 2, 4)]


def test_a_plugins_number_against_a_measured_one_has_both_intervals(tmp_path):
    rows, notes = drawn(tmp_path, ["mine.delay_ms"], "traffic.neighbours")
    assert [(row["series"], row["y_label"]) for row in rows] == [("mine", "Mine delay (ms)")] * 3
    found = [float(rows[2][name]) for name in ("x", "x_low", "y", "high")]
    assert found == pytest.approx([42, 42 - HALF_WIDTH, 6, 6 + HALF_WIDTH], abs=0.001)
    assert "mine.delay_ms has no value" in notes and "only 3 seeds" in notes


@pytest.mark.parametrize(
    ("metric", "x", "name", "cause"),
    [
        ("on_time.shar", None, "a.pdf", "did you mean on_time.share"),
        ("on_time.share", "traffic.scal", "a.pdf", "did you mean traffic.scale"),
        ("never", None, "a.pdf", "no run has a value of never"),
        ("on_time.share", "never", "a.pdf", "no run has a value of never"),
        ("on_time.share", None, "a.jpg", "ends in .pdf, .png or .svg"),
        ("on_time.share", None, "absent/a.pdf", "no such folder"),
        ("on_time.share", None, "mine.png", "mine.png exists"),
        ("on_time.share", None, "sweep.pdf", "sweep.csv exists"),
    ],
)
def test_bad_input_is_named_and_replaces_nothing(tmp_path, metric, x, name, cause):
    for own in ("mine.png", "sweep.csv"):
        (tmp_path / own).write_text("mine")
    with pytest.raises(cosim.InputError, match=cause):
        drawn(tmp_path, [metric], x, name)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"] * 2


PLUGIN = """
from cosim.plugins import Costs, Protocol, Results
class Mine(Protocol):
    def costs(self):
        return Costs(64, 1, 1)
    def results(self, summary):
        delay_ms = 1.2345 * self.settings.device.slowdown
        own = {f"n{number}": 1000 + number for number in range(12)} | {"delay_ms": delay_ms}
        return Results(summary={"mine": own}, highlights={"Handover": f"{delay_ms:.2f} ms"})
"""


def test_a_sweeps_report_and_the_command_draw_what_a_plugin_highlights(tmp_path, attacked):
    assert set(attacked.summary) == set(SECTIONS)
    (tmp_path / "mine.py").write_text(PLUGIN)
    scenario = cosim.load(street(tmp_path, 2)).set({"run.duration_s": 0.5})
    vary = {"security.scheme": ["mine"], "device.slowdown": [1, 2]}
    page = cosim.sweep(scenario, vary, 1, tmp_path / "out", jobs=1, plugins=tmp_path / "mine.py").folder / "report.html"
    assert "Mine delay (ms)" in figure_words(page, "scheme-1")
    assert "device.slowdown=2|Handover|2.47 ms|" in words(page) and "12 of 13 numbers" in words(page)
    done = command("plot", "out", "--metric", "mine.delay_ms", "--out", "a.svg", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert [float(row["y"]) for row in data(tmp_path / "a.csv")] == [1.2345, 2.469]


@pytest.mark.parametrize("style", ["marked", "line"])
def test_a_curve_shows_beside_those_that_lie_on_it_and_the_others_stay_as_they_are(style):
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    heights = (99.9, 99.8, 99.9, 40)
    lines = [Series(f"{place}", np.arange(4.0), np.full(4, y), place, place) for place, y in enumerate(heights)]
    with drawing.house_style():
        figure = drawing.draw([Plot(Axis("x"), Axis("y", "percent"), lines, style)])
        widths = [line.get_linewidth() for line in figure.axes[0].lines]
        assert widths[0] > widths[1] > widths[2] == widths[3]
        figure.legends[0].remove()
        figure.set_dpi(300)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())[..., :3].reshape(-1, 3)
    shown = [(pixels == colour).all(axis=1).sum() for colour in ([0, 114, 178], [213, 94, 0], [0, 158, 115])]
    assert min(shown) > max(shown) / 5


@settings(max_examples=25)
@given(st.floats(-2, 3), st.floats(0, 2.5), st.sampled_from(["log", "linear"]))
def test_an_axis_has_at_least_two_ticks(power, decades, scale):
    values = 10 ** np.array([power, power + decades])
    with drawing.house_style():
        (axes,) = drawing.draw([Plot(Axis("x", scale), Axis("y", scale), [Series("", values, values)])]).axes
        for axis in (axes.xaxis, axes.yaxis):
            low, high = axis.get_view_interval()
            assert sum(low <= tick <= high for tick in axis.get_ticklocs()) >= 2


@pytest.mark.parametrize(
    ("x", "joined"),
    [([0, 0.1, 0.2, 0.3], True), ([0.13, 0.2, 1.7, 2], False), ([1, 1, 1], False), ([1, 1, 2, 2], False)],
)
def test_only_even_steps_are_joined_by_a_line(x, joined):
    line = Series("", np.array(x, float), np.ones(len(x)))
    assert protocol_charts._is_curve(line) == joined
    with drawing.house_style():
        (dots,) = drawing.draw([Plot(Axis("x"), Axis("y"), [line], "samples")]).axes[0].lines
    assert (dots.get_linestyle(), dots.get_marker()) == ("None", "o")
