"""Whole runs whose workers are behind the loop."""

import json
import os
import signal

import pytest

import cosim
from cosim.plugins import Attacker
from cosim.protocols.pki.protocol import Ecdsa
from cosim.protocols.ring.protocol import Ring
from tests.processes import children_of, needs_linux
from tests.runs import street, summary_bytes
from tests.workers import faulty

SHORT = {"run.warmup_s": 0, "run.duration_s": 1, "workers.count": 1, "output.frames": True, "output.report": False}


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    return cosim.load(street(tmp_path_factory.mktemp("lagging"), 4)).set(SHORT)


def status(folder):
    return json.loads((folder / "manifest.json").read_text())["status"]


@pytest.mark.parametrize(("scheme", "counts"), [("ring", (1, 2, 3)), ("ring-certified", (2,)), ("ecdsa", (2,))])
def test_a_lagging_run_is_the_run_in_step_with_any_number_of_workers(scenario, tmp_path, scheme, counts):
    """It has exchanges that renew, copied bytes, and reports, which are frames that need no worker."""
    attack = {"attack.kind": "tamper+false-position", "attack.vehicles": ["v0", "v1"], "attack.offset_m": 5000}
    changes = {"security.scheme": scheme, "run.duration_s": 2.5, "ring.lifetime_s": 1, "detector.at": "everywhere"}
    scenario = scenario.set(attack | changes)
    in_step = cosim.run(scenario.set({"security.execution": "per-receiver"}), tmp_path / "in step")
    assert {"beacon", "report"} <= set(in_step.table("frames")["kind"].to_pylist())
    for count in counts:
        lagging = cosim.run(scenario.set({"workers.count": count}), tmp_path / str(count))
        assert summary_bytes(lagging) == summary_bytes(in_step)
        assert lagging.table("frames") == in_step.table("frames")
        assert lagging.manifest["executed"]["verified"] > 0


@pytest.mark.parametrize(
    ("scheme", "protocol", "crypto", "cause"),
    [
        ("ecdsa", Ecdsa, faulty.LongFrame, r"made \d+ bytes of frame \d+, but its airtime"),
        ("ecdsa", Ecdsa, faulty.WrongVerdict, r"bear out frame \d+ .* is bad_signature, and accepted was decided"),
        ("ring", Ring, faulty.LongAnnouncement, "does not bear out the announcement"),
    ],
)
def test_a_fault_in_the_last_window_fails_the_run(scenario, tmp_path, monkeypatch, scheme, protocol, crypto, cause):
    monkeypatch.setattr(protocol, "crypto", crypto)
    with pytest.raises(cosim.RunError, match=cause):
        cosim.run(scenario.set({"security.scheme": scheme, "exchange.announce_hz": 10}), tmp_path)
    assert status(tmp_path) == "failed"


def test_with_anybody_elses_protocol_or_attacker_the_real_verdict_counts(scenario, tmp_path, monkeypatch):
    monkeypatch.setattr(Ecdsa, "crypto", faulty.WrongVerdict)
    scenario = scenario.set({"security.scheme": "ecdsa"})
    theirs = cosim.run(scenario, tmp_path / "protocol", protocol=type("Theirs", (Ecdsa,), {}))
    attacked = cosim.run(
        scenario.set({"attack.vehicles": ["v0"]}), tmp_path / "attacker", attackers=[type("Idle", (Attacker,), {})]
    )
    for result in (theirs, attacked):
        assert result.summary["receptions"]["rejected"]["bad_signature"] > 0


@needs_linux
@pytest.mark.parametrize("end", ["interrupted", "failed"])
def test_the_loop_runs_ahead_of_a_frozen_worker_and_an_early_end_keeps_every_frame(scenario, tmp_path, end, request):
    frozen = []
    # A shell starts a background job with SIGINT ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))

    def steer(phase, done):
        if phase == "simulate" and not frozen:
            frozen.extend(children_of(os.getpid(), "cosim.workers.process"))
            os.kill(frozen[0], signal.SIGSTOP)
        if phase == "simulate" and done >= 0.3:
            os.kill(frozen[0], signal.SIGCONT)
            if end == "failed":
                raise cosim.RunError("a fault elsewhere")
            signal.raise_signal(signal.SIGINT)

    with pytest.raises(cosim.RunError if end == "failed" else KeyboardInterrupt):
        cosim.run(scenario.set({"security.scheme": "ecdsa", "beacon.rate_hz": 5}), tmp_path, progress=steer)
    result = cosim.open_result(tmp_path)
    assert result.manifest["status"] == end
    # A loop that had waited would have given the worker up.
    assert result.manifest["executed"]["workers_replaced"] == 0
    assert len(result.table("frames")) == result.manifest["executed"]["signed"] >= 4


@needs_linux
def test_the_loop_gets_only_so_far_ahead_of_a_frozen_worker(scenario, tmp_path):
    seen = []

    def watch(phase, _done):
        if phase == "simulate":
            seen.append(children_of(os.getpid(), "cosim.workers.process"))
            if len(seen) == 1:
                os.kill(seen[0][0], signal.SIGSTOP)

    changes = {"security.scheme": "ecdsa", "run.duration_s": 2.5, "workers.timeout_s": 0.5}
    cosim.run(scenario.set(changes), tmp_path, progress=watch)
    # Only a loop that waits gives a worker up.
    assert seen[-1] != seen[0]
