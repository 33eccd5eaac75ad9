"""`verify.order`, against a plain queue and in whole runs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.base.units import MS, S
from cosim.base.verdict import Verdict
from cosim.records.outcomes import Drop
from tests.device.test_verifiers import A, B, certified, serve
from tests.runs import simulate, street, summary_bytes


def plain_queue(arrivals_ms, fixed_ms, each_ms, order, cores, queue, max_batch, max_wait_ms):
    """Each beacon's outcome, and the millisecond in which it is taken or dropped. A list, and a clock that ticks."""
    waiting, free_ms, fates = [], [0] * cores, {}

    def work(now_ms):
        while waiting and min(free_ms) <= now_ms:
            is_full = len(waiting) >= max_batch or (order == "newest" and len(waiting) == queue)
            if not is_full and now_ms < arrivals_ms[waiting[0]] + max_wait_ms:
                return
            batch = waiting[-max_batch:] if order == "newest" else waiting[:max_batch]
            waiting[:] = [beacon for beacon in waiting if beacon not in batch]
            fates.update(dict.fromkeys(batch, (Verdict.ACCEPTED, now_ms)))
            free_ms[free_ms.index(min(free_ms))] = now_ms + fixed_ms + each_ms * len(batch)

    for now_ms in range(arrivals_ms[-1] + 2001):
        for beacon in range(np.searchsorted(arrivals_ms, now_ms), np.searchsorted(arrivals_ms, now_ms + 1)):
            waiting.append(beacon)
            if len(waiting) > queue:
                fates[waiting.pop(0 if order == "newest" else -1)] = (Drop.QUEUE_FULL, now_ms)
        work(now_ms)
        while waiting and now_ms - arrivals_ms[waiting[0]] >= 2000:
            fates[waiting.pop(0)] = (Verdict.STALE, now_ms)
    return [fates[beacon] for beacon in range(len(arrivals_ms))]


@settings(max_examples=80)
@given(
    st.lists(st.sampled_from([0, 1, 2, 5, 20, 90]), min_size=1, max_size=70),
    st.lists(st.integers(0, 4 * S), max_size=5),
    st.sampled_from([1, 7, 60, 450]),
    st.fixed_dictionaries(
        {
            "order": st.sampled_from(["newest", "newest", "oldest"]),
            "cores": st.integers(1, 3),
            "queue": st.sampled_from([1, 3, 8, 64]),
            "max_batch": st.sampled_from([1, 2, 5, 64]),
            "max_wait_ms": st.sampled_from([0, 0, 30]),
        }
    ),
    st.booleans(),
)
def test_the_verifiers_do_what_a_plain_queue_does(gaps_ms, cuts, fixed_ms, verify, judge):
    arrivals_ms = np.cumsum(gaps_ms)
    cuts = [cut | 1 for cut in cuts]
    served = serve(arrivals_ms * MS, None, cuts, fixed_ms * MS, 3 * MS, judge, **verify)
    found = list(zip(served["outcome"].tolist(), (served["start_ns"] // MS).tolist(), strict=True))
    assert found == plain_queue(arrivals_ms, fixed_ms, 3, **verify)


def test_the_newest_goes_first_and_those_below_it_are_dropped_or_go_stale():
    served = serve(np.arange(5), per_batch_ns=1500 * MS, mode="single", queue=3, order="newest")
    assert list(served["outcome"]) == [0, Drop.QUEUE_FULL, Verdict.STALE, Verdict.STALE, 0]


@pytest.mark.parametrize("strangers_wait", [False, True])
def test_a_beacon_uses_the_certificate_in_one_that_it_overtakes_and_pays_for_its_check(strangers_wait):
    station = certified(strangers_wait, order="newest")
    heard = station.hear([0, MS, 2 * MS], credential=[A, B, B], carries_credential=[1, 1, 0])
    assert list(heard["outcome"]) == [0, 0, 0]
    assert list(heard["done_ns"] / MS) == [11, 23, 22]


def test_but_not_a_certificate_that_the_queue_has_dropped():
    heard = certified(order="newest", queue=1).hear([0, MS, 2 * MS], credential=[A, B, B], carries_credential=[1, 1, 0])
    assert list(heard["outcome"]) == [0, Drop.QUEUE_FULL, Verdict.UNKNOWN_CERTIFICATE]


OVERLOADED = {"radio__model": "ideal", "run__start": "warm", "verify__mode": "single", "device__slowdown": 16}


def test_an_overloaded_verifier_knows_more_if_it_takes_the_newest(tmp_path):
    # Five neighbours send 50 beacons a second, of which it can verify 25.
    source = street(tmp_path)
    oldest, newest = (
        simulate(source, tmp_path, run__duration_s=3, security__execution="modelled", verify__order=order, **OVERLOADED)
        for order in ("oldest", "newest")
    )
    assert oldest.summary["latency_ms"]["mean"] > 1500
    # Signing takes 48 ms and verifying 40, and the newest beacon has waited for less than one period.
    assert 88 < newest.summary["latency_ms"]["p95"] < 88 + 100
    received = newest.summary["receptions"]
    assert (received["accepted"], received["rejected"]["stale"]) == pytest.approx([6 * 3 * 25] * 2, rel=0.05)
    assert newest.summary["rsu_receptions"]["rejected"]["stale"] > 0
    assert newest.summary["awareness"]["age_ms"]["mean"] < oldest.summary["awareness"]["age_ms"]["mean"] / 3
    assert [any("still growing" in note for note in run.manifest["notes"]) for run in (oldest, newest)] == [True, False]


def test_a_replay_cannot_take_the_place_of_a_beacon_that_still_waits(tmp_path):
    attack = {"attack__kind": "replay", "attack__vehicles": ["v2"], "security__execution": "modelled"}
    summary = simulate(street(tmp_path), tmp_path, verify__order="newest", **attack, **OVERLOADED).summary
    assert summary["attack"]["rejected"]["replayed"] > 0
    assert summary["attack"]["relayed"] == summary["receptions"]["rejected"]["replayed"] == 0


def test_the_three_executions_agree(tmp_path):
    source = street(tmp_path, 4)
    changes = {"security__scheme": "ecdsa", "device__slowdown": 300, "verify__queue": 4, "run__warmup_s": 0}
    changes |= {"verify__order": "newest", "attack__kind": "tamper", "attack__vehicles": ["v1"]}
    results = [
        simulate(source, tmp_path, security__execution=e, **changes) for e in ("modelled", "real", "per-receiver")
    ]
    assert results[0].summary["receptions"]["dropped"]["queue_full"] > 0
    assert len(set(map(summary_bytes, results))) == 1
