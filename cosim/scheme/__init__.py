"""Liu and Wang's ring-signature scheme for vehicular networks, as a library. It knows nothing of the simulation.

Times are integer nanoseconds. Randomness comes from the operating system, unless a call is given an `rng`.

>>> from cosim import scheme
>>> params, master_key, trace_key = scheme.setup(scheme.Suite())
>>> cars = [scheme.register(params, f"car {leaf}", leaf) for leaf in (907, 15, 4242)]
>>> credential = scheme.keygen(params, master_key, cars[0])
>>> region_key = scheme.keygen_region(params, master_key, "centre")

The vehicle asks an RSU for a ring list:

>>> request, session = scheme.ring_req(params, credential, "centre", rsu=1, time_ns=0)
>>> cover = scheme.kunodes(params.suite.tree_height, revoked={}, time_ns=0)
>>> opened = scheme.open_request(params, region_key, request, cover)
>>> offer = scheme.RingList(tuple(car.pseudonym for car in cars), expires_ns=30 * 10**9)
>>> reply = scheme.ring_gen(params, opened.session, offer if opened.admitted else None, time_ns=0)
>>> ring_list = scheme.open_reply(params, session, reply)

It signs, a neighbour verifies, and the TRC and the LEA trace:

>>> frame = scheme.sign(params, credential, ring_list.members, b"braking", time_ns=1000)
>>> [verdict.reason for verdict in scheme.batch_verify(params, [frame, frame[:-1]])]
['accepted', 'malformed']
>>> beacon = scheme.parse_beacon(params.suite, frame)
>>> vids = {car.pseudonym: car.vid for car in cars}
>>> candidates = scheme.trace_candidates(params, vids, beacon.ring, beacon.time_ns)
>>> scheme.trace(params, trace_key, beacon, candidates) == credential.pseudonym
True

`cosim.scheme.ecdsa` is the baseline, and `cosim.scheme.forgeries` makes the attackers' frames.
`cosim.scheme.ieee1609` reads and verifies signed CAMs.
`cosim.scheme.certified` builds ring-certified short-term keys on this scheme.
"""

from cosim.scheme.beacons import batch_verify, sign, verify
from cosim.scheme.exchange import (
    KeyCache,
    OpenedRequest,
    RingList,
    Session,
    open_reply,
    open_request,
    ring_gen,
    ring_req,
)
from cosim.scheme.freshness import MAX_AGE_NS, MAX_AHEAD_NS, ReplayGuard
from cosim.scheme.groups import CURVES
from cosim.scheme.keys import (
    Credential,
    Identity,
    PublicParams,
    RegionKey,
    is_revoked,
    keygen,
    keygen_region,
    region_id,
    register,
    setup,
)
from cosim.scheme.ring_signature import RingSignature
from cosim.scheme.search import bisect, quotient_search
from cosim.scheme.suite import Suite
from cosim.scheme.tracing import trace, trace_candidates
from cosim.scheme.tree import key_update_bytes, kunodes, path, revoke
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import (
    Announcement,
    Beacon,
    FrameType,
    announcement_bytes,
    beacon_bytes,
    encode_announcement,
    frame_type,
    parse_announcement,
    parse_beacon,
    parse_reply,
    parse_request,
    reply_bytes,
    request_bytes,
)

__all__ = [
    "CURVES",
    "MAX_AGE_NS",
    "MAX_AHEAD_NS",
    "Announcement",
    "Beacon",
    "Credential",
    "FrameError",
    "FrameType",
    "Identity",
    "KeyCache",
    "OpenedRequest",
    "PublicParams",
    "RegionKey",
    "ReplayGuard",
    "RingList",
    "RingSignature",
    "Session",
    "Suite",
    "Verdict",
    "announcement_bytes",
    "batch_verify",
    "beacon_bytes",
    "bisect",
    "encode_announcement",
    "frame_type",
    "is_revoked",
    "key_update_bytes",
    "keygen",
    "keygen_region",
    "kunodes",
    "open_reply",
    "open_request",
    "parse_announcement",
    "parse_beacon",
    "parse_reply",
    "parse_request",
    "path",
    "quotient_search",
    "region_id",
    "register",
    "reply_bytes",
    "request_bytes",
    "revoke",
    "ring_gen",
    "ring_req",
    "setup",
    "sign",
    "trace",
    "trace_candidates",
    "verify",
]
