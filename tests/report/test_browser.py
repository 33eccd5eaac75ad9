import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import cosim
from cosim.results.report import write_comparison, write_run_report, write_sweep_report
from tests.report.pages import HOSTILE, figure_words, store, sweep_of

# The middle of the pixels that have a colour, as shares of the map's width and height.
_MIDDLE = """([red, green, blue]) => {
    const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    pen.drawImage(canvas, 0, 0);
    const { width, height, data } = pen.getImageData(0, 0, canvas.width, canvas.height);
    let [x, y, n] = [0, 0, 0];
    for (let i = 0; i < width * height; i++)
        if (data[4 * i] === red && data[4 * i + 1] === green && data[4 * i + 2] === blue)
            [x, y, n] = [x + (i % width), y + Math.floor(i / width), n + 1];
    return n ? [x / n / width, y / n / height] : null;
}"""
SENDING, NAMED, CHOSEN = [0x00, 0x72, 0xB2], [0x00, 0x6B, 0x4F], [0xE6, 0x00, 0x26]
FASTEST, MIDDLING, SLOWEST = [0xFD, 0xE7, 0x25], [0x21, 0x91, 0x8C], [0x44, 0x01, 0x54]
LATE = [0xD5, 0x5E, 0x00]
IDLE, HALF, FULL, UNKNOWN = [0xFE, 0xEB, 0xE2], [0xF7, 0x68, 0xA1], [0x49, 0x00, 0x6A], [0x7D, 0x87, 0x92]


def lone_vehicle(result, name="v"):
    """It drives from the south-west to the north-east, through the middle of the map, and its latency grows."""
    places = [0, 50, 100]
    store(
        result,
        "map",
        kind=["road", "region"],
        name=[None, name],
        x_m=[[0, 100], [0, 0, 100]],
        y_m=[[0, 100], [0, 100, 100]],
    )
    store(
        result,
        "positions",
        time_s=[242, 242.2, 242.4],
        vehicle=[name] * 3,
        x_m=places,
        y_m=places,
        state=["sending"] * 3,
        latency_ms=[1, None, 101],
    )


@pytest.mark.parametrize("width", [1280, 360])
def test_a_real_run_loads_quietly_fits_the_screen_and_moves(attacked, visit, width):
    page = visit(attacked.folder / "report.html", width)
    page.evaluate("document.querySelectorAll('details').forEach(folded => folded.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    before = page.evaluate("canvas.toDataURL()")
    page.locator("#time").press("End")
    assert page.evaluate("canvas.toDataURL()") != before
    assert page.inner_text("#clock").startswith(f"5.8 s (SUMO {attacked.manifest['time_s']['start'] + 5.8:.1f} s)")


def test_the_controls_move_and_colour_the_vehicle(copy, visit):
    lone_vehicle(copy)
    page = visit(write_run_report(copy))
    start = page.evaluate(_MIDDLE, SENDING)
    page.locator("#time").press("ArrowRight")
    assert page.evaluate(_MIDDLE, SENDING) == pytest.approx([0.5, 0.5], abs=0.01)
    assert start[0] < 0.4
    assert start[1] > 0.9

    page.click("#play")
    page.locator("#clock", has_text="SUMO 242.4 s").wait_for()
    end = page.evaluate(_MIDDLE, SENDING)
    assert end == pytest.approx([1 - start[0], 1 - start[1]], abs=0.01)
    assert page.inner_text("#play") == "Play"

    page.select_option("#colour", "latency")
    assert page.evaluate(_MIDDLE, LATE) == pytest.approx(end, abs=0.01)
    page.locator("#time").press("Home")
    assert page.evaluate(_MIDDLE, FASTEST) == pytest.approx(start, abs=0.01)
    page.click("#farther")
    assert page.evaluate(_MIDDLE, FASTEST) == pytest.approx([(share + 0.5) / 2 for share in start], abs=0.01)


@pytest.mark.parametrize(("width", "columns", "lines"), [(1280, 2, 1), (390, 20, 10)])
def test_each_rsu_has_the_colour_of_its_load(copy, visit, width, columns, lines):
    """Signers are full in the west and idle in the east, and verifiers half busy in the east alone."""
    places = [(100 * column, 100 * line) for line in range(lines) for column in range(columns)]
    x, y = zip(*places, strict=True)
    in_west = [2 * east_m < max(x) for east_m in x]
    store(copy, "positions")
    store(
        copy,
        "map",
        kind=["road", *["rsu"] * len(places)],
        x_m=[[-100, max(x) + 100], *([east_m] for east_m in x)],
        y_m=[[-100, max(y) + 100], *([north_m] for north_m in y)],
    )
    loads = {"signer_load": [0.95 * west for west in in_west], "verifier_load": [0.5 * (not west) for west in in_west]}
    store(copy, "rsus", rsu=range(len(places)), latency_ms=[7.0] * len(places), **loads)
    page = visit(write_run_report(copy), width)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.locator("#load-legend li").all_inner_texts() == ["≤ 1%", "≤ 10%", "≤ 50%", "≤ 90%", "over 90%"]
    west, east = page.evaluate(_MIDDLE, FULL), page.evaluate(_MIDDLE, IDLE)
    assert west[0] < 0.45 < 0.55 < east[0]
    page.select_option("#load", "verifier")
    assert page.evaluate(_MIDDLE, FULL) is None
    assert page.evaluate(_MIDDLE, HALF) == pytest.approx(east, abs=0.02)
    page.hover("#map", position=page.evaluate("({x: screenX(100), y: screenY(100)})"))
    assert page.inner_text("#tip") == "RSU 0 · signer 95.0% · verifier 0.0% · 7.00 ms"


def test_an_earlier_releases_rsus_have_no_load(shared, attacked, visit, tmp_path):
    page = visit(write_comparison([attacked, cosim.open_result(shared / "released/ce0c7d4/run")], tmp_path / "a.html"))
    assert page.is_visible("#load-legend")
    page.select_option("#run", index=1)
    assert not page.is_visible("#load-legend")
    assert "RSU" in page.locator("#legend li").all_inner_texts()
    assert page.evaluate(_MIDDLE, UNKNOWN)


def test_hostile_names_stay_text_in_a_run(copy, visit):
    name = HOSTILE[1] + HOSTILE[5] + HOSTILE[3]
    lone_vehicle(copy, name)
    store(copy, "revocations", vehicle=HOSTILE, revoked_s=[243.0] * len(HOSTILE))
    manifest = copy.manifest | {"scenario": "".join(HOSTILE), "notes": [*HOSTILE, "\udcff\x00"]}
    page = visit(write_run_report(replace(copy, manifest=manifest)), 360)
    assert page.inner_text("h1") == "".join(HOSTILE)
    assert page.locator(".warnings li").all_inner_texts() == [*HOSTILE, "\ufffd\ufffd"]
    assert page.locator("details", has_text="Each vehicle's case").locator("tbody th").all_text_contents() == HOSTILE
    assert page.locator("script").count() == 2
    page.locator("#time").press("ArrowRight")
    page.hover("#map")
    assert page.inner_text("#tip") == f"{name} · sending · nothing accepted"


def test_hostile_names_stay_text_in_a_comparison(copy, visit, tmp_path):
    names = [HOSTILE[2], HOSTILE[3], HOSTILE[4], HOSTILE[5], "車"]
    for name in names:
        (tmp_path / name).symlink_to(copy.folder)
    file = write_comparison([replace(copy, folder=tmp_path / name) for name in names], tmp_path / "a #1?.html")
    page = visit(file, 360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#run option").all_inner_texts() == names
    page.select_option("#run", index=2)
    assert set(names) <= set(figure_words(file, "density"))
    assert (tmp_path / "a #1?-figures" / "latency.pdf").is_file()


def test_hostile_values_stay_text_in_a_sweep(visit, tmp_path):
    def outcome(first, _second, seed):
        return {"status": "failed", "error": first} if seed == 3 else {"on_time.share": 0.5, "latency_ms.mean": seed}

    sweep = sweep_of(tmp_path, {"a": HOSTILE[1:], "b": HOSTILE[:3]}, outcome, scenario=HOSTILE[0])
    file = write_sweep_report(sweep, tmp_path / "page.html")
    page = visit(file, 360)
    assert page.inner_text("h1") == HOSTILE[0]
    assert set(HOSTILE[1:]) <= set(page.locator(".wordy td").all_text_contents())
    assert page.locator("script").count() == 0
    assert {*HOSTILE[1:], *HOSTILE[:3]} <= set(figure_words(file, "latency"))


def test_after_going_back_the_map_shows_what_its_controls_say(attacked, copy, visit, tmp_path):
    lone_vehicle(copy)
    page = visit(write_comparison([attacked, copy], tmp_path / "a.html"))
    clocks = [page.inner_text("#clock")]
    page.select_option("#run", index=1)
    clocks.append(page.inner_text("#clock"))
    page.select_option("#colour", "latency")
    page.goto("data:text/html,elsewhere")
    page.go_back()
    assert page.inner_text("#clock") == clocks[page.evaluate("byId('run').selectedIndex")]
    assert ("sending" in page.inner_text("#legend")) == (page.input_value("#colour") == "state")


def test_a_page_that_is_copied_alone_keeps_its_downloads(attacked, visit, tmp_path):
    page = visit(Path(shutil.copy(attacked.folder / "report.html", tmp_path)))
    for kind in ("PDF", "CSV"):
        with page.expect_download(timeout=10_000) as begun:
            page.locator("#stages a", has_text=kind).click()
        stored = attacked.folder / "figures" / f"stages.{kind.lower()}"
        assert (begun.value.suggested_filename, begun.value.path().read_bytes()) == (stored.name, stored.read_bytes())


def test_by_latency_the_map_begins_with_the_first_accepted_beacons(attacked, visit):
    page = visit(attacked.folder / "report.html")
    page.select_option("#colour", "latency")
    assert page.evaluate(_MIDDLE, FASTEST)
    assert page.inner_text("#clock").startswith("0.2 s")
    page.select_option("#colour", "state")
    page.locator("#time").press("Home")
    assert page.inner_text("#clock").startswith("0.0 s")


@pytest.fixture(scope="module")
def row_of_cars(attacked, tmp_path_factory):
    """A page on which v0 to v9 stand from west to east, with latencies that differ little. Settings name v7."""
    folder = shutil.copytree(attacked.folder, tmp_path_factory.mktemp("row") / "run")
    result = cosim.open_result(folder)
    result.manifest["settings"]["attack"]["vehicles"] = ["v7"]
    store(result, "map", kind=["road"], x_m=[[0, 900]], y_m=[[-200, 200]])
    cars = {"vehicle": [f"v{i}" for i in range(10)], "x_m": range(0, 1000, 100), "y_m": [0] * 10}
    store(result, "positions", time_s=[242] * 10, state=["sending"] * 10, latency_ms=np.linspace(11, 12, 10), **cars)
    return write_run_report(result)


def place(page, x_m):
    """Where a point on the row of cars is in the window."""
    page.locator("#map").scroll_into_view_if_needed()
    box = page.locator("#map").bounding_box()
    return np.add((box["x"], box["y"]), page.evaluate(f"[screenX({x_m}), screenY(200)]"))


def test_latencies_that_lie_close_together_still_take_every_colour(row_of_cars, visit):
    page = visit(row_of_cars)
    page.select_option("#colour", "latency")
    middles = [page.evaluate(_MIDDLE, colour) for colour in (FASTEST, MIDDLING, SLOWEST)]
    assert None not in middles
    assert middles[0][0] < 0.3 < middles[1][0] < 0.7 < middles[2][0]


def test_a_vehicle_is_marked_when_the_settings_the_pointer_or_the_reader_name_it(row_of_cars, visit):
    page = visit(row_of_cars)

    def marked_m(colour):
        middle = page.evaluate(_MIDDLE, colour)
        return middle and page.evaluate(f"view.x + {middle[0] - 0.5} * canvas.clientWidth / view.scale")

    assert marked_m(NAMED) == pytest.approx(700, abs=20)
    assert marked_m(CHOSEN) is None
    page.mouse.move(*place(page, 305))
    assert page.inner_text("#tip").startswith("v3 ") and marked_m(CHOSEN) == pytest.approx(300, abs=2)
    page.mouse.move(0, 0)
    assert marked_m(CHOSEN) is None
    page.fill("#find", "v5")
    assert page.inner_text("#tip").startswith("v5 ") and marked_m(CHOSEN) == pytest.approx(500, abs=2)
    page.mouse.click(*place(page, 100))
    page.mouse.move(0, 0)
    assert page.input_value("#find") == "v1" and marked_m(CHOSEN) == pytest.approx(100, abs=2)
    page.fill("#find", "v99")
    assert page.inner_text("#tip") == "v99 is not on the map" and marked_m(CHOSEN) is None


def test_fingers_pinch_drag_tap_and_scroll(row_of_cars, visit):
    page = visit(row_of_cars, 390)
    session = page.context.new_cdp_session(page)
    session.send("Emulation.setTouchEmulationEnabled", {"enabled": True, "maxTouchPoints": 2})

    def touch(starts, ends):
        for step, places in enumerate([starts, *np.linspace(starts, ends, 5)[1:], ends, []]):
            points = [{"id": finger, "x": x, "y": y} for finger, (x, y) in enumerate(places)]
            kind = "touchStart" if not step else "touchMove" if points else "touchEnd"
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            page.evaluate("new Promise(requestAnimationFrame)")

    # What lies under a finger stays under it.
    starts = np.array([place(page, 300), place(page, 600)])
    ends = starts + np.array([(-40, 30), (70, 30)])
    touch(starts, ends)
    np.testing.assert_allclose([place(page, 300), place(page, 600)], ends, atol=2)
    touch(ends[:1], ends[:1] + np.array([50, -40]))
    np.testing.assert_allclose([place(page, 300), place(page, 600)], ends + np.array([50, -40]), atol=2)
    assert page.input_value("#find") == ""
    touch([place(page, 400)], [place(page, 400)])
    page.locator("#tip", has_text="v4 ").wait_for()

    # The whole map does not catch a finger that scrolls the page.
    page.click("#fit")
    start = place(page, 450)
    view, scrolled = page.evaluate("[view, scrollY]")
    touch([start], [start - np.array([0, 80])])
    assert page.evaluate("view") == view and page.evaluate("scrollY") > scrolled


def test_a_desktop_shows_all_of_a_sweeps_tables(visit, tmp_path):
    varied = {"security.scheme": ["ecdsa", "ring-certified"], "radio.model": ["builtin", "lte-v2x"]}
    varied |= {"road.vehicles_per_km": ["20", "120"], "run.deployment": ["plain", "eu"]}

    def outcome(scheme, *others):
        times = {f"latency_ms.{name}": 123.4 * len(scheme) + others[-1] / 1e4 for name in ("mean", "p95")}
        shares = ("on_time.share", "on_time.lost.credentials", "channel.busy_ratio")
        return times | dict.fromkeys(shares, 0.03 * len(scheme) + others[-1] / 1e5)

    page = visit(write_sweep_report(sweep_of(tmp_path, varied, outcome), tmp_path / "page.html"))
    hidden = page.locator(".scroll").evaluate_all("boxes => boxes.map(box => box.scrollWidth - box.clientWidth)")
    assert len(hidden) > 2 and set(hidden) == {0}
