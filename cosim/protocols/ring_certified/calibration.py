"""Measuring the scheme's tables for a device profile."""

import random
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from cosim import scheme
from cosim.plugins import Calibration, rounded
from cosim.protocols.ring.calibration import RING_SIZES
from cosim.protocols.ring.workload import PAYLOAD, Operation, available_curves
from cosim.protocols.ring_certified.costs import CertifiedCosts, certified_label
from cosim.scheme import certified
from cosim.scheme.certified.members import cached_member_point

_CURVES = ("bls12-381", "mnt159")
_BY_RING_SIZE = ("accept_ms", "certify_ms", "certificate_ms", "trace_ms")
_USUAL_RING = 4
_REGION = "bench"


def measure_tables(calibration: Calibration) -> tuple[CertifiedCosts, ...]:
    """The two forms take turns, so that their difference is not the machine's drift."""
    asked = {curve.strip().lower() for curve in calibration.curves or available_curves()}
    curves = [curve for curve in _CURVES if curve in asked]
    tables = []
    for curve in curves:
        calibration.progress(certified_label(curve, "epoch"))
        bench = _Bench(scheme.Suite(curve))
        forms = {"lasting": bench.with_permits(), "epoch": bench.with_tickets()}
        operations = {(members, key): run for members, form in forms.items() for key, run in form.items()}
        times_ms = replace(calibration, budget_s=calibration.budget_s / len(curves)).measure(operations)
        for members, form in forms.items():
            tables.append(_table(curve, members, {key: times_ms[members, key] for key in form}))
    return tuple(tables)


def _table(curve: str, members: str, times_ms: dict[Any, float]) -> CertifiedCosts:
    for size in RING_SIZES:
        times_ms["certify_ms", size] = max(0, times_ms["certify_ms", size] - times_ms["accept_ms", size])
    table: dict[str, Any] = {name: rounded(ms) for name, ms in times_ms.items() if isinstance(name, str)}
    table |= {name: [rounded(times_ms[name, size]) for size in RING_SIZES] for name in _BY_RING_SIZE}
    return CertifiedCosts.model_validate({"curve": curve, "members": members, "ring_sizes": RING_SIZES, **table})


def _with_new_members(operation: Callable[..., object], *arguments: object) -> object:
    cached_member_point.cache_clear()
    certified.epoch_member.cache_clear()
    return operation(*arguments)


class _Bench:
    """One region and one epoch, with the vehicle at leaf 0 asking."""

    def __init__(self, suite: scheme.Suite) -> None:
        self.rng = rng = random.Random(0)
        exchange, master_key, _ = scheme.setup(suite, rng)
        self.params, self.trc, self.lea = certified.setup(exchange, rng=rng)
        self.credential = scheme.keygen(exchange, master_key, scheme.register(exchange, "car", 0, rng))
        self.cover = scheme.kunodes(suite.tree_height, {}, 0)
        self.open = partial(scheme.open_request, exchange, scheme.keygen_region(exchange, master_key, _REGION))
        self.trust = certified.TrustStore(self.params, [certified.epoch_base(self.params, self.trc, self.lea, 0)])
        for base in (self.params.master, self.trust.base(0)):
            suite.group.precompute(base)

    def with_tickets(self) -> dict[Any, Operation]:
        params, trc, rng = self.params, self.trc, self.rng
        car = certified.enrol_vehicle(params, trc, 0, rng)
        members = [certified.epoch_member(params, trc, car.enrolment, 0)]
        members += [certified.decoy_member(params, rng) for _ in range(RING_SIZES[-1] - 1)]
        ask = partial(certified.request_ticket, params, car, self.credential, _REGION, 0, 0, 0, rng)
        request, session = ask()

        def relay(cache: scheme.KeyCache | None) -> bytes:
            return certified.relay_request(self.open(request, self.cover, cache)) or b""

        issue = partial(certified.issue_ticket, params, trc, car.enrolment, _REGION, relay(None), members, {}, 0)
        pass_on = partial(certified.ticket_reply, params, session, issue(), 0, rng)
        accept = partial(certified.open_ticket_reply, params, car, session, pass_on())

        def accept_and_certify(size: int) -> certified.ShortTermKey:
            ticket = accept()
            assert ticket
            return certified.certify(self.trust, ticket.key, ticket.ring(members[:size]), rng)

        operations = self._operations(ask, relay, lambda size: accept(), accept_and_certify)
        # Each vehicle's R is derived once, for its ticket or for its list.
        return operations | {"issue_ms": partial(_with_new_members, issue), "pass_on_ms": pass_on}

    def with_permits(self) -> dict[Any, Operation]:
        params, rng = self.params, self.rng
        cars = [certified.enrol(params, self.trc, leaf, rng) for leaf in range(RING_SIZES[-1])]
        permit_key = certified.certify_region(params, self.trc, 0, rng=rng)
        self.trust.add_region(permit_key.certificate)
        ask = partial(scheme.ring_req, params.exchange, self.credential, _REGION, 0, 0, rng, epoch=0)
        request, session = ask()

        def answer(cache: scheme.KeyCache | None, size: int = _USUAL_RING) -> bytes:
            opened = self.open(request, self.cover, cache)
            ring = [car.member for car in cars[:size]]
            permit = certified.grant_permit(params, permit_key, opened, ring, self.cover, 0)
            return certified.permit_reply(params, opened.session, permit, 0, rng)

        replies = {size: answer(None, size) for size in RING_SIZES}

        def accept(size: int) -> certified.Permit | None:
            return certified.open_permit_reply(self.trust, cars[0].member, session, replies[size], min_ring_size=1)

        def accept_and_certify(size: int) -> certified.ShortTermKey:
            permit = accept(size)
            assert permit
            return certified.certify(self.trust, cars[0], permit, rng)

        return self._operations(ask, answer, accept, accept_and_certify)

    def _operations(
        self,
        ask: Operation,
        answer: Callable[[scheme.KeyCache | None], object],
        accept: Callable[[int], object],
        accept_and_certify: Callable[[int], certified.ShortTermKey],
    ) -> dict[Any, Operation]:
        operations: dict[Any, Operation] = {
            "request_ms": ask,
            "answer_ms": partial(answer, None),
            "answer_cached_ms": partial(answer, {}),
        }
        operations["answer_cached_ms"]()
        for size in RING_SIZES:
            key = accept_and_certify(size)
            sign = partial(certified.sign, self.params, key, PAYLOAD, 0, with_certificate=False)
            frame = sign()
            trace = partial(certified.trace, self.trust, self.trc, self.lea, frame, key.certificate)
            check = partial(certified.verify_certificate, self.trust, key.certificate, 0)
            operations |= {
                ("accept_ms", size): partial(_with_new_members, accept, size),
                # Timed with the reply's opening, which derives members; `_table` takes that off again.
                ("certify_ms", size): partial(_with_new_members, accept_and_certify, size),
                ("certificate_ms", size): partial(_with_new_members, check),
                ("trace_ms", size): partial(_with_new_members, trace),
                "sign_ms": sign,
                "verify_ms": partial(certified.verify, self.params, frame, key.certificate),
            }
        return operations
