"""Fuzz ring-certified's readers: `python -m tests.fuzz.certified_frames -max_total_time=600`, with atheris.

An input's first byte picks a system, and the rest goes to every reader. Nothing but FrameError may come of it, and
nothing may pass for authentic unless it is one of the seeds.
"""

import contextlib
import random
from functools import cache
from importlib.util import find_spec

from tests.fuzz.running import fuzz, instrumenting

with instrumenting(__name__):
    from cosim import scheme
    from cosim.scheme import FrameError, Verdict, certified, exchange, wire
    from tests.scheme.certified.system import EPOCH, NOW_NS, build

    CURVES = ["bls12-381", "mnt159"] if find_spec("charm") else ["bls12-381"]
    SUITES = [
        *(scheme.Suite(curve, tree_height=4) for curve in CURVES),
        scheme.Suite(tree_height=4, insecure_stand_in=True),
    ]
    SYSTEMS = [build(suite) for suite in SUITES]


@cache
def for_tickets(city):
    """The same for members of one epoch."""
    request, session, relayed = city.ask()
    sealed = city.issue(relayed)
    key = city.epoch_key(size=2)
    replies = [certified.ticket_reply(city.params, session, each, NOW_NS, random.Random(0)) for each in (sealed, None)]
    evidence = [city.sign(key), key.certificate.encoded, city.opening(key.certificate)]
    return session, key.certificate, [request, relayed, sealed, *replies, *evidence]


@cache
def genuine(city):
    """The session that replies belong to, the certificate that the receiver knows, and bytes of each kind."""
    request, session = city.paper.request(epoch=EPOCH)
    key = city.key(size=2)
    return (
        session,
        key.certificate,
        [
            request,
            city.reply(session, city.permit(2)),
            city.reply(session, None),
            city.sign(key),
            city.sign(key, with_certificate=False, requested=[b"abc", b"def"]),
            key.certificate.encoded,
            *for_tickets(city)[2],
            key.certificate.permit.encoded,
            city.permit_key.certificate,
            certified.epoch_base(city.params, city.trc, city.lea, EPOCH),
        ],
    )


def seeds():
    return [bytes([number]) + data for number, city in enumerate(SYSTEMS) for data in genuine(city)[2]]


def receive(data):
    """Hand the bytes to every reader, and say whether one took them."""
    city = SYSTEMS[int.from_bytes(data[:1]) % len(SYSTEMS)]
    data = data[1:]
    session, known, originals = genuine(city)
    asked, accused, _ = for_tickets(city)

    def accept(verdict):
        if verdict != Verdict.ACCEPTED:
            raise FrameError(verdict.reason)

    def take(reply):
        certified.open_permit_reply(city.trust, city.cars[0].member, session, reply)

    def from_a_dishonest_rsu():
        terms = wire.reply_terms(city.suite, 0, len(data[:0xFFFF]), wire.FrameType.PERMIT_REPLY)
        take(exchange.seal_reply(city.params.exchange, session, terms, data[:0xFFFF], NOW_NS, random.Random(0)))

    taken = False
    for read in (
        lambda: accept(city.receive(data)),
        lambda: accept(certified.verify(city.params, data, known)),
        # Without the permit's check, which would keep most changes from the proof.
        lambda: accept(certified.check_proof(city.trust, certified.parse_certificate(city.suite, data))),
        lambda: city.paper.open(data),
        lambda: take(data),
        from_a_dishonest_rsu,
        lambda: city.issue(data),
        lambda: certified.open_ticket_reply(city.params, city.vehicles[0], asked, data),
        lambda: city.take(asked, data[:0xFFFF]),
        lambda: certified.judge_opening(city.trust, accused, data),
        lambda: certified.TrustStore(city.params, bases=[data]),
        lambda: certified.TrustStore(city.params, regions=[data]),
    ):
        with contextlib.suppress(FrameError):
            read()
            taken = True
    assert taken <= (data in originals)
    return taken


if __name__ == "__main__":
    fuzz(receive, seeds())
