"""A small ring-certified system of real keys, on top of the paper's."""

import random
from dataclasses import dataclass
from functools import cache

from cosim import scheme
from cosim.scheme import certified
from tests.scheme import system as paper
from tests.scheme.system import NOW_NS, PAYLOAD

SECOND = 10**9
EPOCH = NOW_NS // (60 * SECOND)  # which starts at NOW_NS
REGION = 5


@dataclass(frozen=True, eq=False)
class System:
    paper: paper.System
    params: certified.Params
    trc: certified.TrcKey
    lea: certified.LeaKey
    cars: tuple[certified.MemberKey, ...]
    permit_key: certified.PermitKey
    trust: certified.TrustStore
    vehicles: tuple[certified.VehicleKey, ...]  # the same cars, enrolled for members of one epoch

    @property
    def suite(self):
        return self.params.suite

    def ring(self, size=4):
        return [car.member for car in self.cars[:size]]

    def permit(self, size=4, epoch=EPOCH):
        now_ns = self.params.schedule.start_ns(epoch)
        return certified.issue_permit(self.params, self.permit_key, epoch, self.ring(size), self.paper.cover(), now_ns)

    def key(self, signer=0, size=4, epoch=EPOCH, seed=0):
        rng = random.Random(f"{signer} {epoch} {seed}")
        return certified.certify(self.trust, self.cars[signer], self.permit(size, epoch), rng)

    def listed(self, epoch=EPOCH):
        return [certified.epoch_member(self.params, self.trc, each.enrolment, epoch) for each in self.vehicles]

    def ask(self, signer=0, epoch=EPOCH):
        """The request, the vehicle's session, and what the RSU relays."""
        keys = (self.params, self.vehicles[signer], self.paper.cars[signer])
        request, session = certified.request_ticket(*keys, paper.REGION, 1, NOW_NS, epoch, random.Random(signer))
        return request, session, certified.relay_request(self.paper.open(request))

    def issue(self, relayed, signer=0, epoch=EPOCH, region=paper.REGION, members=None, revoked=None, now_ns=None):
        now_ns = self.params.schedule.start_ns(epoch) if now_ns is None else now_ns
        books = (self.vehicles[signer].enrolment, region, relayed, members or self.listed(epoch), revoked or {})
        return certified.issue_ticket(self.params, self.trc, *books, now_ns)

    def take(self, session, sealed, signer=0):
        """What the vehicle makes of an authentic RSU's reply with these contents."""
        reply = certified.ticket_reply(self.params, session, sealed, NOW_NS, random.Random(0))
        return certified.open_ticket_reply(self.params, self.vehicles[signer], session, reply)

    def ticket(self, signer=0, epoch=EPOCH):
        _, session, relayed = self.ask(signer, epoch)
        return self.take(session, self.issue(relayed, signer, epoch), signer)

    def epoch_key(self, signer=0, size=4, epoch=EPOCH, seed=0):
        """Under the ring of the first `size` vehicles."""
        ticket = self.ticket(signer, epoch)
        ring = ticket.ring(self.listed(epoch)[:size])
        return certified.certify(self.trust, ticket.key, ring, random.Random(f"{signer} {epoch} {seed}"))

    def opening(self, certificate):
        enrolments = [each.enrolment for each in self.vehicles]
        return certified.make_opening(self.trust, self.trc, self.lea, certificate, enrolments)

    def sign(self, key, time_ns=NOW_NS, with_certificate=True, requested=()):
        return certified.sign(self.params, key, PAYLOAD, time_ns, with_certificate, requested)

    def receive(self, frame):
        """The verdict of a receiver that has never heard the sender."""
        try:
            beacon = certified.parse_beacon(self.suite, frame)
        except scheme.FrameError as error:
            return error.verdict
        if beacon.certificate:
            verdict = certified.verify_certificate(self.trust, beacon.certificate, beacon.time_ns)
            if verdict != scheme.Verdict.ACCEPTED:
                return verdict
        return certified.verify(self.params, frame, beacon.certificate)

    def open(self, certificate):
        return certified.open_certificate(self.trust, self.trc, self.lea, certificate)

    def reply(self, session, permit):
        return certified.permit_reply(self.params, session, permit, NOW_NS, random.Random(0))


@cache
def build(suite, seed=2):
    base = paper.build(suite)
    rng = random.Random(seed)
    params, trc, lea = certified.setup(base.params, rng=rng)
    cars = tuple(certified.enrol(params, trc, car.leaf, rng) for car in base.cars)
    permit_key = certified.certify_region(params, trc, REGION, range(EPOCH - 1, EPOCH + 3), rng)
    bases = [certified.epoch_base(params, trc, lea, epoch) for epoch in (EPOCH, EPOCH + 1)]
    trust = certified.TrustStore(params, bases, [permit_key.certificate])
    vehicles = tuple(certified.enrol_vehicle(params, trc, car.leaf, random.Random(car.leaf)) for car in base.cars)
    return System(base, params, trc, lea, cars, permit_key, trust, vehicles)
