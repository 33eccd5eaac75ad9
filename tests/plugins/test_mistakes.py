"""A plug-in's mistake is an error that names its file and line, and never a figure."""

import inspect
import re
from typing import ClassVar

import numpy as np
import pytest

import cosim
from cosim.plugins import Attacker, Certificates, Costs, Crypto, Detector, Job, Protocol, Results, Status, job
from tests.runs import rows, street
from tests.traffic import scenarios as sumo

MS = 10**6


class Plain(Protocol):
    def costs(self):
        return Costs(overhead_bytes=10, sign_ms=5, verify_ms=1)


class Certified(Protocol):
    def costs(self):
        return Costs(overhead_bytes=10, sign_ms=1, verify_ms=1, certificate_bytes=100, certificate_ms=1)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return street(tmp_path_factory.mktemp("mistakes"), 3)


@pytest.fixture
def run(source, tmp_path):
    def run(protocol=Plain, changes=(), source=source, **plugins):
        settings = {"run.begin_s": 1, "run.warmup_s": 0, "run.duration_s": 0.5, "output.report": False}
        scenario = cosim.load(source).set(settings | {"workers.count": 1} | dict(changes))
        return cosim.run(scenario, tmp_path / "out", protocol=protocol, **plugins)

    return run


def mine(base=Plain, **members):
    return type("Mine", (base,), members)


def refusal(cause, function, role="protocol", kind=cosim.RunError):
    """Expects the cause, with the line on which `function` begins."""
    place = re.escape(f"({__file__}, line {function.__code__.co_firstlineno})")
    return pytest.raises(kind, match=rf"^the {role} Mine .*{cause}.* {place}")


def nothing(*_):
    pass


CALLS = [
    ("timer for a time in the past: 5000000 ns", lambda c: c.at(5 * MS, nothing)),
    ("timer for a time in the past", lambda c: c.at(c.now_ns - 1, nothing)),
    ("nan, which is not a time", lambda c: c.at(float("nan"), nothing)),
    ("cannot be called as a timer's action", lambda c: c.at(c.now_ns, nothing())),
    ("cannot be called as a timer's action", lambda c: c.at(c.now_ns, lambda station: None)),
    ("frame for a time in the past", lambda c: c.send("hi", 0, c.now_ns - MS, b"x", nothing, True)),
    ("station 99, but there are only 0 to 2", lambda c: c.send("hi", 99, c.now_ns, b"x", nothing, True)),
    ("station -1", lambda c: c.send("hi", -1, c.now_ns, b"x", nothing, True)),
    ("station v0", lambda c: c.send("hi", "v0", c.now_ns, b"x", nothing, True)),
    ("one byte or more", lambda c: c.send("hi", 0, c.now_ns, b"", nothing, True)),
    ("sent 60 as a frame", lambda c: c.send("hi", 0, c.now_ns, 60, nothing, True)),
    ("cannot be called as on_heard", lambda c: c.send("hi", 0, c.now_ns, b"x", lambda: None, True)),
    ("station 3", lambda c: c.occupy_signer(3, 1)),
    ("job of -1 ms", lambda c: c.occupy_signer(0, -1)),
    ("job of 2000000 ms", lambda c: c.occupy_signer(0, 2 * MS)),
    ("station -1", lambda c: c.signer_backlog_ns(-1)),
    ("station 7", lambda c: c.vehicle(7)),
    ("station -1", lambda c: c.positions(np.array([0, -1]), c.now_ns)),
    ("position at", lambda c: c.positions(np.array([0]), c.now_ns + 60_000 * MS)),
    ("not a Verdict", lambda c: c.count_attack(True)),
    ("not among the protocol's", lambda c: c.add_row("beacons", frame=1)),
    ("no column cuont, only count", lambda c: c.add_row("own", cuont=1)),
    ("column count holds int64, not 1.5", lambda c: c.add_row("own", count=1.5)),
    ("column count holds int64, not 'one'", lambda c: c.add_row("own", count="one")),
    ("needs certificate_bytes in its costs", lambda c: Certificates(c, 1, 100).join(0)),
]


@pytest.mark.parametrize(("cause", "call"), CALLS, ids=[cause for cause, _ in CALLS])
def test_a_call_that_cannot_be_is_refused_at_its_line(run, cause, call):
    with refusal(cause, call):
        run(mine(tables={"own": "count:int"}, before_window=lambda self, end_ns: call(self.context)))


def test_a_timer_that_is_no_method_is_laid_at_the_protocols_door_too(run):
    def divide():
        return 1 / 0

    with pytest.raises(cosim.RunError, match=rf"protocol Mine raised ZeroDivisionError.*{re.escape(__file__)}"):
        run(mine(before_window=lambda self, end_ns: self.context.at(end_ns, divide)))


def test_an_rsu_and_a_station_that_was_left_have_no_vehicle(run, tmp_path):
    def ask(context, station):
        return context.vehicle(station)

    with pytest.raises(cosim.RunError, match="station 0, which is an RSU's"):
        run(mine(uses_rsus=True, before_window=lambda self, end_ns: ask(self.context, 0)))
    (tmp_path / "out").rename(tmp_path / "first")

    def leave(self, station):
        self.context.at(self.context.now_ns + MS, lambda: ask(self.context, station))

    leaving = sumo.scenario(tmp_path / "s", sumo.car("gone", 920) + sumo.standing("stays", 100))
    with pytest.raises(cosim.RunError, match="its holder has left"):
        run(mine(leave=leave), {"run.duration_s": 4}, leaving)


class Answering(Plain):
    """Each station that hears the first one's question answers after `answer_ms`."""

    answer_ms = 4

    def reaction_ms(self):
        return 4

    def start(self, context):  # without the base class's
        self.answers = 0
        context.at(context.now_ns + 20.5 * MS, self.ask)

    def ask(self):
        self.context.send("question", np.int64(0), self.context.now_ns + 4 * MS, bytes(50), self.answer, True)

    def answer(self, receivers):
        for station in receivers:
            ready_ns = self.context.occupy_signer(station, self.answer_ms)
            self.context.send("answer", station, ready_ns, bytes(50), self.count, True)

    def count(self, receivers):
        self.answers += 1

    def results(self, summary):
        return Results({"answers": np.int64(self.answers)})


def test_a_reaction_that_is_kept_runs(run):
    assert run(Answering).summary["answers"] == 2


def test_an_overstated_reaction_is_refused_where_the_frame_is_sent(run):
    line = inspect.getsourcelines(Answering.answer)[1] + 3
    with pytest.raises(cosim.RunError, match=rf"1 ms after .* reaction_ms promises 4 \(.*, line {line}\)"):
        run(mine(Answering, answer_ms=1))


def test_a_timer_may_follow_from_the_time_of_a_report(run):
    def report(self, frame, time_ns):
        self.context.at(time_ns, lambda: fired.append(self.context.now_ns >= time_ns))

    fired = []
    run(mine(revokes=True, report=report), {"attack.kind": "false-position", "attack.vehicles": ["v0"]})
    assert fired and all(fired)


def test_certificate_bytes_alone_are_refused_with_the_remedy(run):
    with refusal("certificate_bytes in its costs.*Certificates", Certified.costs):
        run(mine(Certified))


def test_certificates_need_every_station_and_an_epoch_for_each_beacon(run, tmp_path):
    def start(self, context):
        self.certificates = Certificates(context, 1, 100)

    with pytest.raises(cosim.RunError, match=r"pass each station to Certificates\.join"):
        run(mine(Certified, start=start, prepare=lambda self, rows: self.certificates.attach(rows, rows["epoch"])))
    with pytest.raises(cosim.RunError, match="one epoch for each beacon"):
        (tmp_path / "out").rename(tmp_path / "first")
        run(mine(Certified, start=start, prepare=lambda self, rows: self.certificates.attach(rows, 0)))


def test_a_certificate_on_every_beacon_needs_no_such_help(run):
    result = run(mine(Certified, prepare=lambda self, beacons: beacons["carries_credential"].fill(True)))
    assert result.summary["latency_ms"]["stages"]["verify"] == pytest.approx(2)


def larger(self, beacons):
    copy = beacons.copy()
    copy["size"] += 1
    return copy


METHODS = [
    ("costs", "has to return a Costs", lambda self: {"sign_ms": 1}),
    ("costs", "not a whole number", lambda self: Costs(10.5, 1, 1)),
    ("prepare", "size to 0", lambda self, beacons: beacons["size"].fill(0)),
    ("prepare", "size to 70000", lambda self, beacons: beacons["size"].fill(70_000)),
    ("prepare", "changed the column ready_ns", lambda self, beacons: beacons["ready_ns"].fill(5)),
    ("prepare", "no certificate's row", lambda self, beacons: beacons["credential"].fill(10**6)),
    ("prepare", "change them in place", larger),
    ("authorise", "status to 0", lambda self, beacons: beacons["status"].fill(Status.SENT)),
    ("authorise", "verdict to 99", lambda self, beacons: beacons["verdict"].fill(99)),
    ("after_window", "changed the column size", lambda self, beacons: beacons["size"].fill(500)),
    ("reaction_ms", "reaction_ms of -1", lambda self: -1),
    ("window_end_ns", "window_end_ns of None", lambda self: None),
    ("may_sign", "True or False for each station", lambda self, stations: True),
    ("results", "has to return a Results", lambda self, summary: {"mine": 1}),
    ("results", "JSON cannot hold", lambda self, summary: Results({"mine": float("nan")})),
    ("results", "JSON cannot hold: it has no set", lambda self, summary: Results({"mine": {1}})),
    ("results", "as a dict", lambda self, summary: Results(highlights=["one"])),
    ("results", "a vehicle's number", lambda self, summary: Results(vehicles={"v0": {"keys": 1}})),
    ("results", "'received' is not free", lambda self, summary: Results(vehicles={0: {"received": 1}})),
    ("results", "of one type", lambda self, summary: Results(vehicles={0: {"a": 1}, 1: {"a": "one"}})),
    ("results", "leaf holds int64", lambda self, summary: Results(vehicles={0: {"leaf": "one"}})),
]


@pytest.mark.parametrize(("name", "cause", "method"), METHODS, ids=[cause for _, cause, _ in METHODS])
def test_a_method_that_gives_what_cannot_be_is_named(run, tmp_path, name, cause, method):
    with refusal(cause, method):
        run(mine(**{name: method}))
    if name == "results":
        assert cosim.open_result(tmp_path / "out").summary["on_time"]["share"] > 0.9


@pytest.mark.parametrize(
    ("tables", "cause"),
    [({"beacons": "a"}, "the engine's"), ({"../a": "a"}, "no name for a file"), ({"a": "n:integer"}, "the types")],
)
def test_a_table_that_cannot_be_is_refused_before_the_run(run, tables, cause):
    with refusal(cause, Plain.costs, kind=cosim.InputError):
        run(mine(tables=tables))


def test_own_columns_of_the_vehicles_are_kept(run):
    own = {0: {"keys": 3, "home": "north", "leaf": 7}, 2: {"keys": np.int64(5), "wait_ms": 1.5}}
    result = run(mine(results=lambda self, summary: Results(vehicles=own, notes="One note.", highlights={"Keys": 8})))
    assert [(row["keys"], row["home"], row["wait_ms"], row["leaf"]) for row in rows(result, "vehicles")] == [
        (3, "north", None, 7),
        (None, None, None, None),
        (5, None, 1.5, None),
    ]
    assert "One note." in result.manifest["notes"] and result.manifest["highlights"] == {"Keys": "8"}


def test_a_beacon_that_prepare_holds_back_stays_so_when_its_signer_is_taken(run):
    def before_window(self, end_ns):
        self.context.at(self.context.now_ns, lambda: self.context.occupy_signer(0, 1))

    def prepare(self, beacons):
        beacons["status"] = Status.NO_CREDENTIAL

    assert run(mine(before_window=before_window, prepare=prepare)).summary["beacons"]["sent"] == 0


class Booleans(Crypto):
    @job
    def verify(self, frames: list[bytes]) -> list[bool]:
        return [True] * len(frames)

    @job
    def sign(self, payload: bytes) -> bytes:
        return payload + 10


class Real(Plain):
    crypto: ClassVar = Booleans

    def sign(self, beacons, payloads):
        return [payload + bytes(10) for payload in payloads]

    def verify(self, beacons, frames):
        return Job("verify", (frames,))


REAL = [
    ("sign", "one job, or its bytes, for each beacon", lambda self, beacons, payloads: []),
    ("sign", "made 100 bytes of frame .* 110 bytes", lambda self, beacons, payloads: payloads),
    ("verify", "has to return a Job", lambda self, beacons, frames: [0] * len(frames)),
    ("verify", "with a Verdict, not True or False", Real.verify),
]


@pytest.mark.parametrize(("name", "cause", "method"), REAL, ids=[cause for _, cause, _ in REAL])
def test_real_cryptography_is_held_to_its_promises(run, name, cause, method):
    with refusal(cause, method):
        run(mine(Real, **{name: method}))


def test_an_exception_on_a_worker_names_its_line(run):
    line = Booleans.sign.__code__.co_firstlineno + 2
    with pytest.raises(cosim.RunError, match=rf"TypeError: .*test_mistakes\.py, line {line}\)"):
        run(mine(Real, sign=lambda self, beacons, payloads: [Job("sign", (payload,)) for payload in payloads]))


def changing(column, change):
    def rewrite(self, beacons, overheard):
        beacons[column] = change(beacons[column])
        return beacons

    return rewrite


@pytest.mark.parametrize(
    ("cause", "rewrite"),
    [
        ("the truth: claimed_x is what a beacon says", changing("x", lambda x: x + 100)),
        ("frame in the past", changing("generated_ns", lambda time_ns: time_ns - 500 * MS)),
        ("claimed_speed to something that is not a finite", changing("claimed_speed", lambda speed: np.nan)),
        ("changed the column station", changing("station", lambda station: station + 1)),
        ("keep `copy` below 16", changing("copy", lambda copy: 16)),
        ("has to return rows", lambda self, beacons, overheard: None),
    ],
)
def test_an_attackers_mistake_is_named(run, cause, rewrite):
    changes = {"attack.vehicles": ["v0"], "security.scheme": "ecdsa", "security.execution": "modelled"}
    with refusal(cause, rewrite, "attacker"):
        run(None, changes, attackers=[mine(Attacker, rewrite=rewrite)])


def test_a_delay_that_the_window_cuts_short_gets_a_note(run):
    late = mine(Attacker, rewrite=changing("generated_ns", lambda time_ns: time_ns + 500 * MS))
    notes = run(changes={"attack.vehicles": ["v0"]}, attackers=[late]).manifest["notes"]
    assert any("The attacker Mine delays frames past the end of their window" in note for note in notes)


def test_a_detectors_mistake_is_named(run):
    def judge(self, receptions):
        return receptions["speed"]

    with refusal("True or False for each row", judge, "detector"):
        run(detector=mine(Detector, judge=judge))


@pytest.mark.parametrize(
    ("members", "doubt"),
    [
        ({"authorize": nothing}, "a method authorize, which the engine never calls; did you mean authorise?"),
        ({"report": nothing}, "never called unless it sets revokes"),
        ({"revokes": True}, "defines no report"),
        ({"costs": lambda self: Costs(10, 1, 1, certificate_ms=5)}, "never charged without certificate_bytes"),
    ],
)
def test_a_part_that_is_never_used_gets_a_note(run, members, doubt):
    assert [doubt in note for note in run(mine(**members)).manifest["notes"] if "Mine" in note] == [True]


def test_detectors_run_whether_or_not_the_protocol_revokes(run):
    detection = run(changes={"attack.kind": "false-position", "attack.vehicles": ["v0"]}).summary["detection"]
    assert (detection["recall"], detection["reports"], detection["attackers_caught_share"]) == (1, 0, None)
    assert "Detectors run only if" not in inspect.getsource(Protocol)


@pytest.mark.parametrize("scheme", ["ecdsa", "ring", "ring-certified", "none"])
@pytest.mark.parametrize(("ahead_ms", "is_fresh"), [(35, True), (60, False), (1000, False)])
def test_a_beacon_may_be_stamped_40_ms_ahead_and_no_more(run, scheme, ahead_ms, is_fresh):
    changes = {"attack.vehicles": ["v0"], "security.scheme": scheme, "security.execution": "modelled"}
    early = mine(Attacker, rewrite=changing("stamp_ns", lambda time_ns: time_ns + ahead_ms * MS))
    attack = run(None, changes | {"run.start": "warm", "run.warmup_s": 1}, attackers=[early]).summary["attack"]
    outcome = attack["accepted"] if is_fresh or scheme == "none" else attack["rejected"]["stale"]
    assert outcome == attack["received"] > 0
