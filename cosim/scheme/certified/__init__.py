"""Ring-certified short-term keys, as a library. It knows nothing of the simulation.

Once an epoch a vehicle ring-signs a P-256 key, and it signs its beacons with that key. Times are integer nanoseconds.
Randomness comes from the operating system, unless a call is given an `rng`.

The scheme is added to the paper's, whose keys and revocation tree protect the exchange with an RSU:

>>> from cosim import scheme
>>> from cosim.scheme import certified
>>> exchange, master_key, _ = scheme.setup(scheme.Suite())
>>> params, trc, lea = certified.setup(exchange)
>>> car, *others = [certified.enrol_vehicle(params, trc, leaf) for leaf in (907, 15, 4242)]
>>> enrolments = [each.enrolment for each in (car, *others)]
>>> credential = scheme.keygen(exchange, master_key, scheme.register(exchange, "car", 907))
>>> region_key = scheme.keygen_region(exchange, master_key, "centre")
>>> trust = certified.TrustStore(params, [certified.epoch_base(params, trc, lea, 0)])

The vehicle asks for epoch 0, and an RSU relays that. The TRC seals a ticket, with a list of that epoch's members:

>>> request, session = certified.request_ticket(params, car, credential, "centre", rsu=1, time_ns=0, epoch=0)
>>> cover = scheme.kunodes(params.suite.tree_height, revoked={}, time_ns=0)
>>> opened = scheme.open_request(exchange, region_key, request, cover)
>>> relayed = certified.relay_request(opened)
>>> members = [certified.epoch_member(params, trc, each, 0) for each in enrolments] + [certified.decoy_member(params)]
>>> sealed = certified.issue_ticket(params, trc, car.enrolment, "centre", relayed, members, revoked={}, now_ns=0)
>>> reply = certified.ticket_reply(params, opened.session, sealed, time_ns=0)

The vehicle draws its ring from the list, certifies a key, and signs. A neighbour checks the certificate once, and then
each beacon:

>>> ticket = certified.open_ticket_reply(params, car, session, reply)
>>> key = certified.certify_ticket(trust, car, ticket, ring_size=3)
>>> frame = certified.sign(params, key, b"braking", time_ns=1000, with_certificate=True)
>>> beacon = certified.parse_beacon(params.suite, frame)
>>> certified.verify_certificate(trust, beacon.certificate, beacon.time_ns).reason
'accepted'
>>> certified.SybilGuard(params.schedule).admit(beacon.certificate, now_ns=2000).reason
'accepted'
>>> certified.verify(params, frame, beacon.certificate).reason
'accepted'

The TRC and the LEA open the certificate together, and anybody can judge that:

>>> opening = certified.make_opening(trust, trc, lea, beacon.certificate, enrolments)
>>> certified.judge_opening(trust, beacon.certificate, opening)
907

Lasting members come from `enrol`, and need a permit in place of the ticket: see `grant_permit` and `certify`.
`cosim.scheme.certified.forgeries` makes the attackers' certificates.
"""

from cosim.scheme.certified.bases import epoch_base
from cosim.scheme.certified.beacons import sign, verify
from cosim.scheme.certified.certificates import ShortTermKey, certify, check_proof, verify_certificate
from cosim.scheme.certified.enrolment import VehicleKey, enrol_vehicle
from cosim.scheme.certified.keys import LeaKey, Params, TrcKey, setup
from cosim.scheme.certified.members import MemberKey, enrol, member_point
from cosim.scheme.certified.opening import judge_opening, make_opening, open_certificate, trace
from cosim.scheme.certified.permits import check_permit, grant_permit, issue_permit, open_permit_reply, permit_reply
from cosim.scheme.certified.regions import PermitKey, certify_region
from cosim.scheme.certified.schedule import Schedule
from cosim.scheme.certified.sybil import SybilGuard
from cosim.scheme.certified.tickets import (
    Ticket,
    certify_ticket,
    decoy_member,
    epoch_member,
    issue_ticket,
    open_ticket_reply,
    relay_request,
    request_ticket,
    ticket_reply,
)
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.certified.wire import (
    MAX_RING_SIZE,
    Beacon,
    Certificate,
    Permit,
    Ring,
    beacon_bytes,
    certificate_bytes,
    check_suite,
    leaf_of,
    parse_beacon,
    parse_certificate,
    parse_permit,
    reply_bytes,
    request_bytes,
)

__all__ = [
    "MAX_RING_SIZE",
    "Beacon",
    "Certificate",
    "LeaKey",
    "MemberKey",
    "Params",
    "Permit",
    "PermitKey",
    "Ring",
    "Schedule",
    "ShortTermKey",
    "SybilGuard",
    "Ticket",
    "TrcKey",
    "TrustStore",
    "VehicleKey",
    "beacon_bytes",
    "certificate_bytes",
    "certify",
    "certify_region",
    "certify_ticket",
    "check_permit",
    "check_proof",
    "check_suite",
    "decoy_member",
    "enrol",
    "enrol_vehicle",
    "epoch_base",
    "epoch_member",
    "grant_permit",
    "issue_permit",
    "issue_ticket",
    "judge_opening",
    "leaf_of",
    "make_opening",
    "member_point",
    "open_certificate",
    "open_permit_reply",
    "open_ticket_reply",
    "parse_beacon",
    "parse_certificate",
    "parse_permit",
    "permit_reply",
    "relay_request",
    "reply_bytes",
    "request_bytes",
    "request_ticket",
    "setup",
    "sign",
    "ticket_reply",
    "trace",
    "verify",
    "verify_certificate",
]
