import operator

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cosim import scheme
from cosim.base.units import MS, S
from cosim.device import serving
from cosim.device.costs import Costs
from cosim.device.credentials import NOBODY
from cosim.device.signers import Signers
from cosim.device.verifiers import Verifiers
from cosim.records.frames import FRAME, Frames, Status
from cosim.records.outcomes import Drop
from cosim.scheme import Verdict
from cosim.settings import Settings
from tests.compiled import compiled

SIZES = np.arange(65)
A, B, C = 2, 4, 6


def serve(arrivals_ns, verdicts=None, cuts=(), per_batch_ns=2 * MS, per_beacon_ns=MS, judge=False, **verify):
    """One station's receptions, by frame. Time is served in pieces that end at `cuts`."""
    batch_ms = (per_batch_ns + per_beacon_ns * SIZES) / MS
    quotient = verify.get("search") == "quotient"
    costs = Costs(0, 0, batch_ms[1], batch_ms, np.full(65, per_batch_ns / MS), quotient_search=quotient)
    station = Station(costs, **verify)
    return station.hear(arrivals_ns, cuts, judge, verdict=0 if verdicts is None else verdicts)


class Station:
    """Station 0's verifiers, and a sender's three identities with the rows A, B and C."""

    def __init__(self, costs, **verify):
        self.frames = Frames(0, replays=False)
        self.verifiers = Verifiers(Settings(verify=verify), costs, self.frames)
        self.credentials = self.verifiers.credentials
        for station in (0, 1):
            self.verifiers.join([station])
        if costs.certificate_bytes:
            assert [self.credentials.add_identity(1, copy) for copy in range(3)] == [A, B, C]

    def hear(self, arrivals_ns, cuts=(), judge=False, **columns):
        return _hear(self.verifiers, self.frames, arrivals_ns, cuts, judge, columns)


def _hear(verifiers, frames, arrivals_ns, cuts, judge, columns):
    rows = np.zeros(len(arrivals_ns), FRAME)
    rows["end_ns"] = rows["stamp_ns"] = arrivals_ns
    rows["measured"] = True
    for name, values in columns.items():
        rows[name] = values
    frames.allocate(rows, 0)
    ask = (lambda batches: frames[np.concatenate(batches)]["verdict"]) if judge else None
    served, since_ns = [], -1
    for until_ns in [*sorted(cuts), 10**6 * S]:
        now = rows["frame"][(since_ns < rows["end_ns"]) & (rows["end_ns"] <= until_ns)]
        ones, zeros = np.ones(len(now), np.int64), np.zeros(len(now), np.int64)
        served += [receptions for receptions, _ in verifiers.serve(now, ones, zeros, zeros, until_ns, ask)]
        since_ns = until_ns
    return np.sort(np.concatenate(served), order="frame")


def test_single_verification_is_an_m_d_1_queue():
    arrivals_ns = np.random.default_rng(1).exponential(5 * MS, 200_000).cumsum().astype(np.int64)
    waits_ms = (serve(arrivals_ns, mode="single")["start_ns"] - arrivals_ns) / MS
    load = 3 / 5
    assert waits_ms.mean() == pytest.approx(load * 3 / (2 * (1 - load)), rel=0.03)  # Pollaczek and Khinchine


@pytest.mark.parametrize(
    ("verify", "done_ms"),
    [
        ({}, [3, 8, 8, 8, 23]),
        ({"max_batch": 2}, [3, 7, 7, 10, 23]),
        ({"mode": "single"}, [3, 6, 9, 12, 23]),
        ({"mode": "single", "cores": 2}, [3, 4, 6, 7, 23]),
        ({"max_wait_ms": 10}, [16, 16, 16, 16, 33]),
        ({"max_wait_ms": 10, "max_batch": 3}, [7, 7, 7, 15.5, 33]),
    ],
)
def test_schedules_worked_out_by_hand(verify, done_ms):
    assert list(serve((np.array([0, 1, 2, 2.5, 20]) * MS).astype(int), **verify)["done_ns"] / MS) == done_ms


def test_a_full_queue_drops_the_newest_and_a_beacon_goes_stale_after_two_seconds():
    receptions = serve(np.arange(5), per_batch_ns=1500 * MS, mode="single", queue=3)
    assert list(receptions["outcome"]) == [0, 0, Verdict.STALE, Verdict.STALE, Drop.QUEUE_FULL]


@given(st.lists(st.booleans(), min_size=1, max_size=64).filter(any))
def test_a_failed_batch_costs_exactly_the_checks_that_batchver_makes(bad):
    checks = []
    scheme.bisect(len(bad), lambda start, stop: checks.append(stop - start) or not any(bad[start:stop]))
    recheck_ns = 1000 + SIZES**2
    charged_ns = compiled(serving.search_ns)(np.cumsum([0, *bad]), len(bad), recheck_ns, False)
    assert charged_ns == recheck_ns[checks[1:]].sum()


@given(st.lists(st.booleans(), min_size=1, max_size=64).filter(any))
def test_and_so_does_the_quotient_search(bad):
    checks = []
    scheme.quotient_search(len(bad), lambda a, b: checks.append(b - a) or sum(bad[a:b]), operator.add, 0)
    recheck_ns = 1000 + SIZES**2
    charged_ns = compiled(serving.search_ns)(np.cumsum([0, *bad]), len(bad), recheck_ns, True)
    assert charged_ns == recheck_ns[checks[1:]].sum()


@pytest.mark.parametrize(("search", "checks"), [("bisection", 15), ("quotient", 8)])
def test_a_batch_of_eight_bad_signatures(search, checks):
    receptions = serve(np.zeros(8), Verdict.BAD_SIGNATURE, search=search)
    assert set(receptions["done_ns"]) == {(8 + 2 * checks) * MS}


@given(
    st.lists(st.tuples(st.integers(0, 4 * MS), st.sampled_from([0, 0, 0, 2])), min_size=1, max_size=80),
    st.lists(st.integers(0, 200 * MS), max_size=6),
    st.fixed_dictionaries({"cores": st.integers(1, 3), "queue": st.integers(1, 20), "max_wait_ms": st.integers(0, 9)}),
)
def test_neither_windows_nor_asking_for_each_batch_change_anything(beacons, cuts, verify):
    arrivals_ns, verdicts = np.cumsum([gap for gap, _ in beacons]), [verdict for _, verdict in beacons]
    whole = serve(arrivals_ns, verdicts, **verify)
    assert list(whole["frame"]) == list(range(len(beacons)))
    assert (whole["start_ns"] >= arrivals_ns).all()
    assert serve(arrivals_ns, verdicts, cuts, judge=True, **verify).tolist() == whole.tolist()


@pytest.mark.parametrize("judge", [None, lambda batches: [0] * sum(map(len, batches))])
def test_an_rsu_takes_its_own_times_for_the_same_beacons(judge):
    vehicle = Costs(0, 0, 3, 2 + SIZES, certificate_bytes=100, certificate_ms=10)
    rsu = Costs(0, 0, 1, 0.5 + SIZES / 2, certificate_bytes=100, certificate_ms=4)
    frames = Frames(0, replays=False)
    verifiers = Verifiers(Settings(), vehicle, frames, rsus=1, rsu_costs=rsu)
    verifiers.join([0, 1, 2])
    rows = np.zeros(3, FRAME)
    rows["end_ns"] = rows["stamp_ns"] = [0, MS, 2 * MS]
    rows["credential"], rows["carries_credential"] = verifiers.credentials.add_identity(2, 0), True
    frames.allocate(rows, 0)
    served = verifiers.serve(rows["frame"].copy(), np.full(3, 2), np.tile([0, 1], 3), np.zeros(6, np.int64), S, judge)
    heard = np.sort(np.concatenate([receptions for receptions, _ in served]), order=["station", "frame"])
    # The first beacon with its certificate, and then the other two in one batch.
    assert list(heard["done_ns"] / MS) == [1 + 4, 5 + 1.5, 5 + 1.5, 3 + 10, 13 + 4, 13 + 4]


def signed_at(signers, times_ns, cost_ns, queue):
    """When each of station 0's beacons is ready, or None if its queue is full."""
    beacons = np.zeros(len(times_ns), FRAME)
    beacons["generated_ns"] = times_ns
    beacons["status"] = Status.PENDING
    signers.plan(beacons, cost_ns, queue)
    return [None if status == Status.SIGNER_FULL else ns for status, ns in beacons[["status", "ready_ns"]].tolist()]


def test_a_signer_works_in_order_and_a_plan_binds_only_once_committed():
    signers = Signers()
    signers.join(np.array([0]))
    assert signed_at(signers, [0, 1, 2, 50], cost_ns=10, queue=1) == [10, 20, None, 60]
    assert signers.run(0, now_ns=5, cost_ns=7) == 12
    beacons = np.zeros(2, FRAME)
    beacons["status"], beacons["ready_ns"] = [Status.PENDING, Status.SIGNER_FULL], [30, 90]
    signers.commit(beacons)
    assert signers.run(0, now_ns=5, cost_ns=7) == 37


def certified(strangers_wait=True, **verify):
    """A beacon takes 1 ms, and a certificate 10."""
    return Station(Costs(0, 0, 1, certificate_bytes=500, certificate_ms=10, strangers_wait=strangers_wait), **verify)


_BEACON = st.tuples(
    st.sampled_from([0, 1, MS, MS, 3 * MS, 12 * MS]),  # since the one before
    st.sampled_from([A, A, B, C]),
    st.booleans(),  # carries its certificate
    st.sampled_from([0] * 5 + [Verdict.BAD_SIGNATURE]),
    st.sampled_from([0] * 5 + [2 * S - MS // 2, 2 * S + 1]),  # its age
)


@given(
    st.lists(_BEACON, min_size=1, max_size=50),
    st.lists(st.integers(0, 100).map(lambda ms: ms * MS), max_size=4),
    st.booleans(),
    st.fixed_dictionaries({"cores": st.integers(1, 2), "order": st.sampled_from(["oldest", "newest"])}),
)
def test_the_short_way_for_routine_beacons_is_that_through_the_queue(beacons, cuts, strangers_wait, verify):
    gaps_ns, credentials, carried, verdicts, ages_ns = map(np.array, zip(*beacons, strict=True))
    arrivals_ns = gaps_ns.cumsum()
    columns = {"credential": credentials, "carries_credential": carried, "verdict": verdicts}
    outcomes = []
    for judge in (False, True):  # A judge is asked about every batch, so no beacon takes the short way.
        station = certified(strangers_wait, queue=3, **verify)
        station.credentials.revoke(np.array([C]), np.array([0]))
        receptions = station.hear(arrivals_ns, cuts, judge, stamp_ns=arrivals_ns - ages_ns, **columns)
        outcomes.append((receptions.tolist(), [waits.tolist() for _, waits in station.verifiers.least_waits()]))
    assert outcomes[0] == outcomes[1]


def flooded(strangers_wait):
    """The waits of a known neighbour's beacons and of a stranger's, among five bad certificates in each 10 ms."""
    station = certified(strangers_wait, queue=32)
    station.credentials.grant(np.array([A]), np.array([0]))
    senders = np.full(500, NOBODY)
    senders[::10] = A
    senders[21] = B
    verdicts = np.where(senders == NOBODY, Verdict.BAD_SIGNATURE, Verdict.ACCEPTED)
    arrivals_ns = np.arange(500) * 2 * MS
    heard = station.hear(arrivals_ns, credential=senders, carries_credential=True, verdict=verdicts)
    waits_ms = np.where(heard["outcome"] == Verdict.ACCEPTED, (heard["done_ns"] - arrivals_ns) / MS, np.inf)
    return waits_ms[senders == A], waits_ms[senders == B]


def test_a_flood_of_bad_certificates_delays_a_known_neighbour_by_one_check_at_most():
    known_ms, stranger_ms = flooded(strangers_wait=True)
    assert known_ms.max() <= 11 + 1
    assert 150 < stranger_ms[0] < np.inf
    assert np.median(flooded(strangers_wait=False)[0]) > 300


def test_a_beacon_whose_certificate_waits_for_its_check_waits_behind_it():
    heard = certified().hear([0, MS, 2 * MS, 3 * MS], credential=[A, B, B, C], carries_credential=[1, 1, 0, 0])
    assert list(heard["outcome"]) == [0, 0, 0, Verdict.UNKNOWN_CERTIFICATE]
    assert list(heard["done_ns"] / MS) == [11, 22, 23, 11]


def test_strangers_go_stale_while_known_neighbours_take_all_the_time():
    station = certified(queue=4096)
    station.credentials.grant(np.array([A]), np.array([0]))
    senders = np.full(3000, A)
    senders[100] = B
    heard = station.hear(np.arange(3000) * 900_000, credential=senders, carries_credential=True)
    assert (heard[100]["outcome"], heard[100]["done_ns"]) == (Verdict.STALE, 90 * MS + 2 * S + 1)


@given(
    st.lists(
        st.tuples(
            st.integers(0, 9 * MS), st.sampled_from([NOBODY, A, B, C]), st.booleans(), st.sampled_from([0, 0, 2])
        ),
        min_size=1,
        max_size=60,
    ),
    st.lists(st.integers(0, 300 * MS), max_size=6),
    st.fixed_dictionaries({"cores": st.integers(1, 3), "queue": st.integers(1, 8)}),
)
def test_with_two_queues_windows_and_asking_change_nothing_either(beacons, cuts, verify):
    gaps_ns, senders, carries, verdicts = zip(*beacons, strict=True)
    columns = {"credential": senders, "carries_credential": carries, "verdict": verdicts}
    whole, cut = certified(**verify), certified(**verify)
    heard = whole.hear(np.cumsum(gaps_ns), **columns)
    assert list(heard["frame"]) == list(range(len(beacons)))
    assert cut.hear(np.cumsum(gaps_ns), cuts, judge=True, **columns).tolist() == heard.tolist()
    assert cut.credentials.summary() == whole.credentials.summary()


def test_the_time_to_trust_runs_from_the_first_beacon_and_ignores_a_change_of_certificate():
    station = certified()
    arrivals_ns = np.array([0, 100, 200, 300, 400]) * MS
    station.hear(arrivals_ns, credential=[A, B, A, A + 1, B], carries_credential=[0, 0, 1, 1, 0])
    assert station.credentials.summary() == {"neighbours_heard": 2, "trusted": 1, "trust_ms": {"p50": 211, "p95": 211}}


def test_of_two_certificates_with_one_tag_a_receiver_keeps_the_first():
    station = certified()
    station.credentials.memory.tag[[A, B, C]] = [7, 7, 8]
    heard = station.hear(np.arange(5) * 100 * MS, credential=[B, A, C, B, A], carries_credential=True)
    assert list(heard["outcome"]) == [0, Verdict.REPLAYED, 0, 0, Verdict.REPLAYED]


def test_a_revoked_certificate_is_rejected_at_no_cost_where_that_is_known():
    station = certified(strangers_wait=False)
    station.credentials.grant(np.array([A, B]), np.array([0, 0]))
    station.credentials.revoke(np.array([A, B, C]), np.array([0, 1, 0]))
    heard = station.hear([0, S, 2 * S], credential=[A, B, C], carries_credential=True)
    assert list(heard["outcome"]) == [Verdict.REVOKED, 0, Verdict.REVOKED]
    assert list(heard["done_ns"] - heard["start_ns"]) == [0, MS, 0]
    station.credentials.forget(np.array([A]))
    assert station.hear([3 * S], credential=A, carries_credential=True)["outcome"] == [0]


def test_a_long_job_of_another_kind_takes_no_place_in_the_signers_queue():
    signers = Signers()
    signers.join(np.array([0]))
    signers.run(0, 0, 50 * MS)
    done_ns = signed_at(signers, np.arange(1, 5) * MS, MS // 10, queue=2)
    assert done_ns == [50_100_000, 50_200_000, 50_300_000, None]
