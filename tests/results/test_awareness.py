"""Awareness and the beacon interval in whole runs, against closed forms and a computation from the tables."""

import numpy as np
import pytest

from tests.runs import rows, simulate, street, summary_bytes

IDEAL = {"radio__model": "ideal", "security__execution": "modelled", "run__start": "warm"}
NOTHING = {
    "share": None,
    "lost": {"silent": None, "other": None},
    "age_ms": {"mean": None, "p95": None},
    "error_m": {"mean": None, "p95": None},
}


def trace(folder, trips, step_s=1.0):
    """Vehicles v0, v1, ... at constant speeds. A trip has the first and last second, x and y at 0 s, and vx."""
    lines = ["time,id,x,y"]
    for time_s in np.arange(0, max(trip[1] for trip in trips) + step_s / 2, step_s):
        lines += [
            f"{time_s:g},v{number},{x + speed * time_s:.3f},{y}"
            for number, (first_s, last_s, x, y, speed) in enumerate(trips)
            if first_s <= time_s <= last_s
        ]
    (folder / "trace.csv").write_text("\n".join(lines))
    return folder / "trace.csv"


def column(count, spacing_m=20, speed=0, seconds=40):
    return [(0, seconds, spacing_m * number, 0, speed) for number in range(count)]


@pytest.mark.parametrize(("rate_hz", "step_s"), [(10, 1), (10, 0.1), (100, 1), (4, 0.25), (0.6, 1)])
def test_on_an_ideal_channel_the_mean_age_is_the_latency_and_half_a_period(rate_hz, step_s, tmp_path):
    changes = {"beacon__rate_hz": rate_hz, "beacon__jitter_ms": 0, "device__slowdown": 1 if rate_hz < 100 else 0.1}
    source = trace(tmp_path, column(3, speed=25), step_s)
    summary = simulate(source, tmp_path, run__duration_s=5, security__scheme="ecdsa", **IDEAL, **changes).summary
    awareness, latency_ms, period_ms = summary["awareness"], summary["latency_ms"]["mean"], 1000 / rate_hz
    assert awareness["share"] == 1
    assert summary["beacons"]["interval_ms"] == pytest.approx(period_ms)
    assert awareness["age_ms"] == pytest.approx(
        {"mean": latency_ms + period_ms / 2, "p95": latency_ms + 0.95 * period_ms}, rel=0.005
    )
    assert awareness["error_m"] == pytest.approx(
        {n: 25 * ms / 1000 for n, ms in awareness["age_ms"].items()}, rel=0.002
    )


def test_a_beacon_counts_from_the_end_of_its_verification_even_in_a_later_window(tmp_path):
    changes = {"security__scheme": "ecdsa", "device__slowdown": 800, "verify__cores": 2, "beacon__jitter_ms": 0}
    summary = simulate(trace(tmp_path, column(2)), tmp_path, run__duration_s=3, **IDEAL, **changes).summary
    # Signing takes 80 ms, and verifying 160.
    latency_ms = 240 + summary["latency_ms"]["stages"]["air"]
    assert summary["awareness"]["age_ms"]["mean"] == pytest.approx(latency_ms + 50, abs=0.5)
    assert summary["awareness"]["error_m"] == {"mean": 0, "p95": 0}


def test_independent_losses_lengthen_the_age_as_their_closed_form_says(tmp_path):
    far_apart = [(0, 40, x, y, 0) for x in (0, 350) for y in range(0, 50_000, 5000)]
    changes = {"radio__nakagami_m": 1, "metrics__range_m": 500, "beacon__rate_hz": 50, "beacon__jitter_ms": 0}
    summary = simulate(
        trace(tmp_path, far_apart), tmp_path, run__duration_s=20, security__scheme="none", **changes
    ).summary
    p = 1 - summary["on_time"]["share"]
    assert 0.3 < p < 0.7
    expected_ms = summary["latency_ms"]["mean"] + 20 * (1 + p) / (2 * (1 - p))
    assert summary["awareness"]["age_ms"]["mean"] == pytest.approx(expected_ms, rel=0.03)


def test_a_horizon_shorter_than_the_period_leaves_its_share_of_the_time_aware(tmp_path):
    changes = {"beacon__rate_hz": 1, "beacon__jitter_ms": 0, "metrics__awareness_s": 0.3, "security__scheme": "none"}
    awareness = simulate(street(tmp_path), tmp_path, run__duration_s=3, **IDEAL, **changes).summary["awareness"]
    assert (awareness["share"], awareness["age_ms"]["mean"]) == pytest.approx((0.3, 150), rel=0.01)


def from_the_tables(result, trips, seconds, horizon_s, range_m, area):
    """Every pair on a fine grid of times. The run has to have had no warm-up and no area, or the tables lack rows."""
    beacons = {row["frame"]: row for row in rows(result, "beacons")}
    liars = {row["vehicle"] for row in rows(result, "vehicles") if row["role"] != "honest"}
    heard = {}
    for row in rows(result, "receptions", outcome="accepted", attack=False):
        beacon = beacons[row["frame"]]
        said = (
            beacon["time_s"] + row["latency_ms"] / 1000,
            beacon["time_s"],
            beacon["claimed_x_m"],
            beacon["claimed_y_m"],
        )
        heard.setdefault((row["sender"], row["receiver"]), []).append(said)
    times_s = np.arange(0.0005, seconds, 0.003)
    pairs, ages_ms, errors_m = 0, [], []
    for sender, (first_s, last_s, x, y, speed) in enumerate(trips):
        for receiver, (since_s, until_s, own_x, own_y, own_speed) in enumerate(trips):
            if sender == receiver or f"v{sender}" in liars:
                continue
            t = times_s[(max(first_s, since_s) <= times_s) & (times_s < min(last_s, until_s))]
            t = t[np.hypot(x - own_x + (speed - own_speed) * t, y - own_y) <= range_m]
            t = t[(area[0] <= x + speed * t) & (x + speed * t <= area[2])]
            pairs += len(t)
            usable_s, made_s, said_x, said_y = np.array(
                heard.get((f"v{sender}", f"v{receiver}"), [(np.inf, 0, 0, 0)])
            ).T
            held_s = np.where(usable_s <= t[:, None], made_s, -np.inf)
            aware = t - held_s.max(axis=1) <= horizon_s
            t, newest = t[aware], held_s.argmax(axis=1)[aware]
            ages_ms += list(1000 * (t - made_s[newest]))
            errors_m += list(np.hypot(x + speed * t - said_x[newest], y - said_y[newest]))
    spread = {
        name: {"mean": np.mean(v), "p95": np.percentile(v, 95)}
        for name, v in (("age_ms", ages_ms), ("error_m", errors_m))
    }
    return {"share": len(ages_ms) / pairs, **spread}


@pytest.mark.parametrize(
    ("changes", "area"),
    [
        ({"security__scheme": "ecdsa", "device__slowdown": 120, "verify__order": "newest", "verify__cores": 2}, None),
        (
            {"security__scheme": "ring", "run__start": "cold", "beacon__rule": "etsi-cam", "metrics__awareness_s": 8},
            None,
        ),
        (
            {"security__scheme": "none", "attack__kind": "tamper+false-position", "attack__share": 0.3},
            [50, -9, 250, 99],
        ),
    ],
    ids=["overloaded", "silent at first", "attackers and an area"],
)
def test_it_agrees_with_every_pair_worked_out_from_the_tables(changes, area, tmp_path):
    # Vehicles pass each other, and leave early enough for later ones to get their stations.
    draw = np.random.default_rng(3)
    lives = [(0, 20)] * 10 + [(0, 2)] * 5 + [(7, 20)] * 5
    trips = [(*life, int(draw.integers(0, 400)), 4 * n, int(draw.integers(-30, 30))) for n, life in enumerate(lives)]
    source = trace(tmp_path, trips)
    changes = {
        **{"run__warmup_s": 0, "run__duration_s": 10, "security__execution": "modelled", "metrics__range_m": 120},
        **{"beacon__position_error_m": 2, "metrics__awareness_s": 0.5, "detector__kind": "none", **changes},
    }
    whole = simulate(source, tmp_path, output__receptions=True, **changes)
    expected = from_the_tables(whole, trips, 10, changes["metrics__awareness_s"], 120, area or [-1e9, 0, 1e9, 0])
    found = (simulate(source, tmp_path, metrics__area=area, **changes) if area else whole).summary["awareness"]
    assert 0.2 < expected["share"] < 0.999
    assert found["share"] == pytest.approx(expected["share"], abs=0.002)
    for name in ("age_ms", "error_m"):
        assert found[name] == pytest.approx(expected[name], rel=0.01)


def test_a_replay_that_reaches_further_tells_of_its_first_sender_and_a_tampered_copy_of_nobody(tmp_path):
    changes = {**IDEAL, "radio__range_m": 60, "attack__vehicles": ["v1"], "beacon__jitter_ms": 0, "run__duration_s": 3}
    source = trace(tmp_path, column(3, spacing_m=50, speed=20))
    relayed, tampered = (
        simulate(source, tmp_path, security__scheme="none", attack__kind=kind, **changes).summary["awareness"]
        for kind in ("replay", "tamper")
    )
    # Of the four pairs with an honest sender, the attacker is the receiver in two. It copies one of the others.
    assert tampered["share"] == 0.5
    assert relayed["share"] == pytest.approx(0.75, abs=0.02)
    assert relayed["age_ms"]["mean"] > tampered["age_ms"]["mean"] + 1
    assert relayed["error_m"]["mean"] == pytest.approx(20 * relayed["age_ms"]["mean"] / 1000, rel=0.001)


def test_the_receivers_thread_changes_nothing(tmp_path):
    changes = {
        "security__execution": "modelled",
        "run__start": "warm",
        "verify__order": "newest",
        "device__slowdown": 9,
    }
    alone, threaded = (simulate("city", tmp_path, workers__count=count, **changes) for count in (1, 2))
    assert 0 < alone.summary["awareness"]["share"] < 1
    assert summary_bytes(alone) == summary_bytes(threaded)


def test_without_a_pair_there_are_no_figures(tmp_path):
    summary = simulate(street(tmp_path, 2, 250), tmp_path, security__scheme="none", **IDEAL).summary
    assert summary["receptions"]["accepted"]
    assert summary["awareness"] == NOTHING


@pytest.mark.parametrize(("warmup_s", "is_noted"), [(0, True), (0.2, False)])
def test_a_short_warm_up_gets_a_note_if_it_may_have_cost_awareness(warmup_s, is_noted, tmp_path):
    result = simulate(street(tmp_path), tmp_path, security__scheme="none", run__warmup_s=warmup_s, **IDEAL)
    assert (result.summary["awareness"]["share"] < 1) == is_noted
    assert any("metrics.awareness_s" in note for note in result.manifest["notes"]) == is_noted


def test_a_short_run_does_not_favour_the_frequent_senders_intervals(tmp_path):
    # Under the CAM rule, those that stand send once a second, and those at 50 m/s ten times.
    trips = [(0, 9, 30 * number, 0, 50 * (number % 10 == 0)) for number in range(200)]
    changes = {"beacon__rule": "etsi-cam", "security__scheme": "none", "run__warmup_s": 0, "run__duration_s": 0.5}
    beacons = simulate(trace(tmp_path, trips), tmp_path, **IDEAL, **changes).summary["beacons"]
    assert beacons["interval_ms"] == pytest.approx(1000 * 200 / (180 * 1 + 20 * 10), rel=0.08)


def test_beacons_that_congestion_control_holds_back_lengthen_the_interval(tmp_path):
    changes = {"radio__dcc": "reactive", "beacon__payload_bytes": 2000, "security__scheme": "none"}
    result = simulate(street(tmp_path, 30, 8), tmp_path, run__duration_s=4, **changes)
    beacons = result.summary["beacons"]
    assert beacons["unsent"]["dcc"] > beacons["sent"]
    assert beacons["interval_ms"] == pytest.approx(1000 * 30 * 4 / beacons["sent"], rel=0.01)
