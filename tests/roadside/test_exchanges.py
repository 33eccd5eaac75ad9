"""The rules that hold for every exchange: finding an RSU, retries, refusals, renewals, and the notes."""

import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cosim
from cosim.plugins import Decision, Exchange, Protocol, Step
from tests.roadside.runs import EAST, airtime_ms, handover, parked, protocol_of, run, trace
from tests.runs import rows, summary_bytes


def traveller(folder, crossing_s=3.4321):
    return trace(folder, lambda time_s: {"t": 10 * (time_s - crossing_s)}, 12)


def test_a_handover_begins_at_the_border_and_takes_its_work_and_airtime(tmp_path):
    result = run(traveller(tmp_path), tmp_path, protocol_of(handover(), when=["region"]), run__duration_s=5)
    (row,) = rows(result, "exchanges")
    assert (row["cause"], row["region"], row["rsu"], row["discovery_ms"]) == ("region", "east", 1, 0)
    assert row["start_s"] == pytest.approx(3.4321, abs=1e-4)
    assert row["delay_ms"] == pytest.approx(2 + 8 + 3 + 1 + 2 * airtime_ms(104) + airtime_ms(40))
    # It came with a grant from somewhere else, and signs under that until it has the next.
    assert {beacon["status"] for beacon in rows(result, "beacons")} == {"sent"}


def test_a_vehicle_that_may_not_hear_ahead_waits_for_the_next_announcement(tmp_path):
    class Inside(Exchange):
        hears_ahead = False

    protocol = protocol_of(handover(), Inside, when=["region"])
    slow, fast = (
        rows(run(traveller(tmp_path), tmp_path, protocol, run__duration_s=5, exchange__announce_hz=hz), "exchanges")[0]
        for hz in (1, 50)
    )
    assert 0 < fast["discovery_ms"] <= 20 < slow["discovery_ms"] <= 1000
    assert 0 <= slow["wait_ms"] - slow["discovery_ms"] - slow["delay_ms"] < 50


def test_a_vehicle_asks_the_nearest_rsu_that_it_has_heard(tmp_path):
    region = EAST | {"rsus": [[190, 0], [25, 0], [100, 0]]}
    protocol = protocol_of(handover(), lifetime_s=1)
    result = run(parked(tmp_path, 1), tmp_path, protocol, regions__list=[region], run__warmup_s=1.1)
    assert {row["rsu"] for row in rows(result, "exchanges", measured=True)} == {1}


def test_with_no_answer_it_backs_off_and_then_tries_another_rsu(tmp_path):
    asked = []

    def deaf(session):
        asked.append((session.start_ns / 1e6, session.rsu))
        return Decision(verdict=cosim.plugins.Verdict.MALFORMED) if session.rsu == 0 and not session.is_past else None

    region = EAST | {"rsus": [[25, 0], [100, 0]]}
    protocol = protocol_of(handover(decide=deaf), when=["region"])
    west = {"name": "west", "area": [-200, -50, 0, 50], "rsus": []}
    result = run(traveller(tmp_path), tmp_path, protocol, regions__list=[region, west], run__duration_s=6)
    asked = asked[-4:]
    assert [rsu for _, rsu in asked] == [0, 0, 0, 1]
    # 100 ms, four times the RSU's work, and the airtime; doubled each time, and up to half as much again at random.
    patience_ms = 100 + 4 * 8 + 2 * airtime_ms(104)
    for tries, ((before_ms, _), (after_ms, _)) in enumerate(pairwise(asked)):
        assert 1 <= (after_ms - before_ms - 2) / (patience_ms * 2**tries) <= 1.5
    (row,) = rows(result, "exchanges")
    assert row["timeouts_ms"] == pytest.approx(asked[-1][0] - asked[0][0])
    summary = result.summary
    assert (summary["exchanges"]["timeouts"], summary["exchanges"]["frames"], summary["rsus"]["rejected"]) == (3, 6, 3)
    assert any("mostly timeouts" in note for note in result.manifest["notes"])


@pytest.mark.parametrize("refuser", ["challenge", "look up", "relay", "confirm"])
def test_a_refusal_reaches_the_vehicle_which_stays_silent_and_asks_again(tmp_path, refuser):
    steps = [
        Step("vehicle", "hello", 1, 100),
        Step("rsu", "challenge", 1, 200),
        Step("authority", "look up", 1, 300),
        Step("rsu", "relay", 1, 400),
        Step("vehicle", "proof", 1, 50),
        Step("rsu", "confirm", 1),
    ]

    def refuse(session):
        return Decision(refuse=True, bytes=20)

    steps = [Step(s.by, s.name, s.work_ms, s.bytes, refuse if s.name == refuser else None) for s in steps]
    result = run(parked(tmp_path, 1), tmp_path, protocol_of(steps), run__duration_s=6)
    first, second, *_ = rows(result, "exchanges")
    assert (first["outcome"], second["cause"], second["outcome"]) == ("refused", "refusal", "refused")
    assert 2 <= second["start_s"] - first["end_s"] < 4
    exchanges = result.summary["exchanges"]
    on_air, backhaul = {"challenge": (120, 0), "look up": (120, 220), "relay": (120, 500), "confirm": (550, 500)}[
        refuser
    ]
    assert (exchanges["bytes"], exchanges["backhaul_bytes"]) == (
        on_air * exchanges["begun"],
        backhaul * exchanges["begun"],
    )
    assert result.summary["beacons"]["sent"] == 0 == exchanges["completed"]


def test_a_grant_is_renewed_in_time_and_runs_out_without_an_rsu(tmp_path):
    source = trace(tmp_path, lambda time_s: {"t": 50 + 10 * time_s}, 14)
    result = run(source, tmp_path, protocol_of(handover(), lifetime_s=2), radio__range_m=60, run__duration_s=12)
    *served, last = rows(result, "exchanges")
    assert [row["cause"] for row in served] == ["join"] + ["renewal"] * (len(served) - 1)
    for before, after in zip(served[1:], [*served[2:], last], strict=True):
        assert 0.7 <= (after["start_s"] - before["end_s"]) / (before["expires_s"] - before["end_s"]) <= 0.85
    assert last["outcome"] in ("left", "unfinished")
    for beacon in rows(result, "beacons"):
        holds = served[0]["end_s"] < beacon["time_s"] < served[-1]["expires_s"]
        assert beacon["status"] == ("sent" if holds else "no_credential")


def test_a_warm_start_spreads_the_renewals_as_a_long_run_does(tmp_path):
    protocol = protocol_of(handover(), lifetime_s=4)
    result = run(parked(tmp_path, 80), tmp_path, protocol, run__start="warm", run__duration_s=3.1)
    starts_s = [row["start_s"] for row in rows(result, "exchanges")]
    # Each renews every 3.1 s on average.
    assert len(starts_s) == pytest.approx(80, abs=8)
    assert sum(start_s < 1.55 for start_s in starts_s) == pytest.approx(40, abs=12)


def test_an_overloaded_rsu_is_named(tmp_path):
    protocol = protocol_of(handover(work_ms=100), lifetime_s=1)
    result = run(parked(tmp_path, 40), tmp_path, protocol, run__warmup_s=2, device__request_queue=4)
    assert result.summary["rsus"]["signer_load"] == {
        "mean": pytest.approx(0.5, abs=0.05),
        "max": pytest.approx(1, abs=0.1),
    }
    assert result.summary["rsus"]["dropped"] > 0
    assert not any("device.request_queue has no effect" in note for note in result.manifest["notes"])
    assert any("1 of 2 RSUs had an overloaded signer. RSU 1's" in note for note in result.manifest["notes"])


def test_a_delay_that_covers_few_vehicles_or_none_is_pointed_out(tmp_path):
    source = trace(tmp_path, lambda _: {"near": 50, "far": 190}, 9)
    result = run(source, tmp_path, protocol_of(handover()), radio__range_m=100)
    assert (result.summary["exchanges"]["completed_share"], result.summary["exchanges"]["without_rsu"]) == (0.5, 1)
    assert any("1 of the 2 exchanges got no answer" in note for note in result.manifest["notes"])


def test_unicast_spares_the_exchange_its_timeouts(tmp_path):
    protocol = protocol_of(handover(), lifetime_s=1)
    changes = {"radio__model": "builtin", "regions__list": [EAST | {"rsus": [[30, 300]]}], "run__duration_s": 20}
    unicast, broadcast = (
        run(parked(tmp_path, 10), tmp_path, protocol, exchange__link=link, **changes).summary["exchanges"]
        for link in ("unicast", "broadcast")
    )
    assert broadcast["retries"] == 0 < unicast["retries"]
    assert unicast["timeouts"] * 10 < broadcast["timeouts"]
    assert unicast["delay_ms"]["mean"] * 2 < broadcast["delay_ms"]["mean"]


@st.composite
def exchanges(draw):
    parties = ["vehicle", "rsu"]
    for _ in range(draw(st.integers(0, 5))):
        parties.append(draw(st.sampled_from(["vehicle", "authority"])) if parties[-1] == "rsu" else "rsu")
    work_ms = st.sampled_from([0, 0.3, 2, 25])
    return [
        Step(
            *(party, f"step {place}", draw(work_ms), draw(st.sampled_from([1, 90, 3000])) * (place < len(parties) - 1)),
            batch_ms=draw(st.sampled_from([None, (1, 0.1)])) if party == "rsu" else None,
        )
        for place, party in enumerate(parties)
    ]


@settings(max_examples=10)
@given(steps=exchanges(), model=st.sampled_from(["builtin", "ideal", "lte-v2x"]), wait_ms=st.sampled_from([0, 5]))
def test_any_exchange_balances_and_is_the_same_when_the_radio_runs_ahead(tmp_path_factory, steps, model, wait_ms):
    folder = tmp_path_factory.mktemp("any")
    source = trace(folder, lambda time_s: {f"v{i}": 15 * time_s - 6 * i for i in range(12)}, 8)
    ahead = protocol_of(steps, lifetime_s=1)
    in_step = type("Mine", (ahead,), {"reaction_ms": lambda self: 0})
    first, second = (
        run(source, folder, each, radio__model=model, verify__max_wait_ms=wait_ms) for each in (ahead, in_step)
    )
    assert summary_bytes(first) == summary_bytes(second)
    completed = rows(first, "exchanges", outcome="completed")
    assert completed
    for row in completed:
        assert min(value for name, value in row.items() if name.endswith("_ms")) >= 0
        for party in ("vehicle", "authority"):
            assert row[f"{party}_ms"] == pytest.approx(sum(step.work_ms for step in steps if step.by == party))


@pytest.mark.parametrize(
    ("protocol", "cause"),
    [
        (protocol_of(handover()[1:]), r"step 1 has to be the vehicle's.*runs\.py, line"),
        (protocol_of(handover()[:3]), "step 3 is the last"),
        (protocol_of(handover(), when=["border"]), "when has to hold join or region"),
        (protocol_of(handover(), lifetime_s=0), "lifetime_s is from"),
        (protocol_of(handover(decide=lambda session: True)), "step challenge .* has to be a Decision or None"),
        (protocol_of(handover(decide=lambda session: Decision(bytes=0))), "step challenge .* sends 0 bytes"),
        (protocol_of(handover(decide=lambda session: Decision(extra=-1))), "step challenge .* needs an extra"),
        (
            type("Mine", (protocol_of(handover(decide=lambda session: 1 / 0)),), {}),
            r"ZeroDivisionError.*test_exchanges\.py, line",
        ),
        (type("Mine", (protocol_of([]),), {"exchange": Exchange}), "not a class"),
    ],
)
def test_a_mistake_is_named(tmp_path, protocol, cause):
    with pytest.raises((cosim.InputError, cosim.RunError), match=cause):
        run(parked(tmp_path, 1), tmp_path, protocol)


def test_a_protocol_that_has_its_own_use_for_the_name_exchange_runs_as_before(tmp_path):
    class Older(Protocol):
        def costs(self):
            return cosim.plugins.Costs(overhead_bytes=50, sign_ms=0.5, verify_ms=0.01)

        def start(self, context):
            super().start(context)
            self.exchange = {"open": 0}

    summary = run(parked(tmp_path, 2), tmp_path, Older).summary
    assert (summary["on_time"]["share"], summary["rsus"]["count"]) == (1, 0)


def test_requests_that_come_in_step_after_an_announcement_are_pointed_out(tmp_path):
    protocol = protocol_of(handover(work_ms=20))
    notes = run(parked(tmp_path, 10), tmp_path, protocol, exchange__timeout_ms=1000).manifest["notes"]
    assert sum("asked together" in note for note in notes) == 1


@pytest.mark.parametrize("announce_hz", [1, 10])
def test_so_are_those_of_a_minority_that_missed_the_announcements_on_a_busy_road(tmp_path, announce_hz):
    busy = cosim.load("road").set({"road.vehicles_per_km": 180, "beacon.payload_bytes": 170, "run.seed": 9})
    scenario = busy.set({"exchange.announce_hz": announce_hz, "output.report": False})
    result = cosim.run(scenario, tmp_path, protocol=protocol_of(handover(work_ms=45)))
    assert result.summary["exchanges"]["discovery_ms"]["p50"] == 0
    assert any("asked together" in note for note in result.manifest["notes"]) == (announce_hz == 1)


@pytest.mark.parametrize(("verify_ms", "is_overloaded"), [(9, False), (12, True), (100, True)])
def test_an_rsu_whose_verifier_cannot_keep_up_is_named(tmp_path, verify_ms, is_overloaded):
    class Slow(Protocol):
        def costs(self):
            return cosim.plugins.Costs(overhead_bytes=50, sign_ms=0.5, verify_ms=verify_ms)

    # A hundred beacons a second.
    result = run(parked(tmp_path, 10), tmp_path, Slow, regions__place_rsus="always", run__warmup_s=1)
    assert result.summary["rsus"]["verifier_load"]["max"] == pytest.approx(min(1, verify_ms / 10), abs=0.01)
    assert any("2 of 2 RSUs had overloaded verifiers" in note for note in result.manifest["notes"]) == is_overloaded


def test_vehicles_that_have_waited_since_the_warm_up_are_pointed_out(tmp_path):
    source = trace(tmp_path, lambda _: {"near": 50, "far": 190}, 9)
    protocol = protocol_of(handover(), lifetime_s=1, needed_to_sign=False)
    result = run(source, tmp_path, protocol, radio__range_m=100, run__warmup_s=2)
    assert result.summary["exchanges"]["completed_share"] == 1
    assert any("50% of the vehicles were still waiting" in note for note in result.manifest["notes"])


@pytest.mark.parametrize("start", ["cold", "warm"])
def test_an_exchange_may_give_its_times_as_floats(tmp_path, start):
    class EverySecond(Exchange):
        def history(self, station, rng):
            return [0], 0.5e9

        def renewal_ns(self, session, done_ns):
            return 1.5e9 if done_ns < 1.5e9 else math.inf

    result = run(parked(tmp_path, 1), tmp_path, protocol_of(handover(), EverySecond), run__start=start)
    renewals = [row["start_s"] for row in result.table("exchanges").to_pylist() if row["cause"] == "renewal"]
    assert renewals == [0.5] * (start == "warm") + [1.5]


def test_the_summary_has_the_exchanges_and_the_loads_from_inside_the_measured_area(tmp_path):
    source = trace(tmp_path, lambda _: {"west": -60, "east": 40, "east too": 60}, 10)
    protocol = protocol_of(handover())
    whole, west, between = (
        run(source, tmp_path, protocol, metrics__area=area) for area in (None, [-200, -50, 0, 50], [30, -5, 45, 5])
    )
    assert [each.summary["exchanges"]["begun"] for each in (whole, west, between)] == [3, 1, 1]
    assert west.summary["exchanges"]["bytes"] == 104 + 104 + 40
    assert [row["vehicle"] for row in rows(west, "exchanges", measured=True)] == ["west"]
    assert whole.summary["rsus"]["signer_load"] == pytest.approx({"mean": 13.5 / 3000, "max": 18 / 3000})
    assert west.summary["rsus"]["signer_load"] == pytest.approx({"mean": 9 / 3000, "max": 9 / 3000})
    assert between.summary["rsus"]["signer_load"] == {"mean": None, "max": None}
    assert any(note.startswith("No RSU stands inside metrics.area") for note in between.manifest["notes"])
