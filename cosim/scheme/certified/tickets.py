"""Tickets, which make a vehicle a member for one epoch. It asks, an RSU relays, and the TRC issues.

A ticket is R = U + r·P with s = r + h·m, so the member's key is x = u + s. It comes with the list of members from which
the vehicle draws its ring. The RSU can read neither, and can change neither.
"""

import hmac
import random
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from cosim.scheme import exchange, symmetric
from cosim.scheme.certified import domains, wire
from cosim.scheme.certified.certificates import ShortTermKey, certify
from cosim.scheme.certified.enrolment import VehicleKey, name_in, shared_key
from cosim.scheme.certified.keys import Params, TrcKey, encode_secret
from cosim.scheme.certified.members import MemberKey, finish_enrolment, member_hash
from cosim.scheme.certified.trust import TrustStore
from cosim.scheme.groups import decode_in_subgroup
from cosim.scheme.hashing import digest, random_scalar, source
from cosim.scheme.keys import Credential
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import EPOCH, IV_BYTES, VOUCHER_BYTES, Cursor, FrameType, reply_terms

MAX_LIST_SIZE = 1024

_CACHED_TICKETS = 2**15  # two epochs' of a large city


@dataclass(frozen=True)
class Ticket:
    """A vehicle's member for one epoch, and the list that holds it."""

    epoch: int
    key: MemberKey
    members: tuple[bytes, ...]

    def ring(self, members: Collection[bytes]) -> wire.Ring:
        """The ring of these members of the list, of which the vehicle's own has to be one."""
        if self.key.member not in members or not set(members) <= set(self.members):
            raise ValueError("a ring holds the vehicle's own member, and others of its list")
        return wire.make_ring(self.epoch, members)


# The vehicle asks, and the RSU relays.


def request_ticket(
    params: Params,
    vehicle: VehicleKey,
    credential: Credential,
    region: str,
    rsu: int,
    time_ns: int,
    epoch: int,
    rng: random.Random | None = None,
    *,
    claimed_path: Sequence[int] | None = None,
) -> tuple[bytes, exchange.Session]:
    """RingReq, with a voucher by which the TRC knows that this vehicle has asked for this epoch, and in this region."""
    voucher = _voucher(vehicle.shared_key, region, epoch)
    return exchange.ring_req(
        params.exchange, credential, region, rsu, time_ns, rng, claimed_path=claimed_path, epoch=epoch, voucher=voucher
    )


def relay_request(opened: exchange.OpenedRequest) -> bytes | None:
    """What an RSU sends the TRC, or None if it refuses the request itself. It starts with the vehicle's leaf."""
    if not (opened.admitted and opened.voucher):
        return None
    return wire.RELAYED.pack(wire.leaf_of(opened.pseudonym), opened.epoch, opened.voucher)


# The TRC issues.


@lru_cache(maxsize=_CACHED_TICKETS)
def epoch_member(params: Params, trc: TrcKey, enrolment: bytes, epoch: int) -> bytes:
    """A vehicle's R in that epoch. The TRC can put it on a list before the vehicle has asked."""
    group = params.group
    u = decode_in_subgroup(group, name_in(params, enrolment)[wire.LEAF_BYTES :])
    return group.encode_g1(group.add([u, group.times_p(_nonce(params, trc, enrolment, epoch))]))


def decoy_member(params: Params, rng: random.Random | None = None) -> bytes:
    """A random point, to fill a list. Only the TRC can tell it from a vehicle's member."""
    return params.group.encode_g1(params.group.times_p(random_scalar(params.group.order, source(rng))))


def trc_part(params: Params, trc: TrcKey, enrolment: bytes, epoch: int) -> int:
    """s."""
    hashed = member_hash(params, epoch_member(params, trc, enrolment, epoch), epoch)
    return (_nonce(params, trc, enrolment, epoch) + hashed * trc.master_secret) % params.group.order


def issue_ticket(
    params: Params,
    trc: TrcKey,
    enrolment: bytes,
    region: str,
    relayed: bytes,
    members: Iterable[bytes],
    revoked: Mapping[int, int],
    now_ns: int,
) -> bytes | None:
    """The sealed ticket with its list, or None to refuse. A request that the vehicle did not make raises FrameError.

    `enrolment` is the record of the leaf in `relayed`, and `region` that of the RSU which sent it. `revoked` and
    `now_ns` are the TRC's own list and clock: revocation rests on them, and on nothing that an RSU knows or does.

    **Give all the vehicles on a list that same list,** also if they ask again. Otherwise a ring shows whose it is.
    """
    if len(relayed) != wire.RELAYED.size:
        raise FrameError("not a relayed request")
    leaf, epoch, voucher = wire.RELAYED.unpack(relayed)
    key = shared_key(params, trc, enrolment)
    if leaf != wire.leaf_of(enrolment) or not hmac.compare_digest(voucher, _voucher(key, region, epoch)):
        raise FrameError("the vehicle has not asked for this epoch in this region", Verdict.BAD_SIGNATURE)
    if (leaf in revoked and revoked[leaf] <= now_ns) or not params.schedule.may_issue(epoch, now_ns):
        return None
    listed = sorted(set(members))
    own = epoch_member(params, trc, enrolment, epoch)
    if own not in listed or len(listed) > MAX_LIST_SIZE or {len(member) for member in listed} != {len(own)}:
        raise ValueError(f"a list holds up to {MAX_LIST_SIZE} members of this epoch, with the requester's among them")
    part = trc_part(params, trc, enrolment, epoch).to_bytes(wire.scalar_bytes(params.suite))
    plain = part + wire.PLACE.pack(listed.index(own)) + b"".join(listed)
    # The IV follows from all that is sealed, so none is used for two contents, and the TRC needs no counter.
    iv = digest(domains.NONCE, key, EPOCH.pack(epoch), plain, size=IV_BYTES)
    return iv + symmetric.seal(params.suite, _sealing_key(key), iv, EPOCH.pack(epoch), plain)


# The RSU passes that on, and the vehicle certifies.


def ticket_reply(
    params: Params, session: exchange.Session, sealed: bytes | None, time_ns: int, rng: random.Random | None = None
) -> bytes:
    """RingGen's second half: the reply that carries what the TRC has sealed or, for None, refuses."""
    if sealed is None:
        return exchange.ring_gen(params.exchange, session, None, time_ns, rng)
    terms = reply_terms(params.suite, params.schedule.end_ns(_asked(session)), len(sealed), FrameType.TICKET_REPLY)
    return exchange.seal_reply(params.exchange, session, terms, sealed, time_ns, rng)


def open_ticket_reply(params: Params, vehicle: VehicleKey, session: exchange.Session, frame: bytes) -> Ticket | None:
    """The ticket for the epoch that was asked for, or None for the RSU's refusal. Anything else raises FrameError."""
    suite = params.suite
    epoch = _asked(session)
    _, sealed = exchange.unseal_reply(params.exchange, session, frame, FrameType.TICKET_REPLY)
    if not sealed:
        return None
    if len(sealed) < wire.sealed_ticket_bytes(suite, 1):
        raise FrameError("the ticket is cut short")
    key = _sealing_key(vehicle.shared_key)
    plain = symmetric.unseal(suite, key, sealed[:IV_BYTES], EPOCH.pack(epoch), sealed[IV_BYTES:])
    fields = Cursor(plain)
    part = int.from_bytes(fields.take(wire.scalar_bytes(suite)))
    (place,) = fields.numbers(wire.PLACE)
    members = wire.parse_members(suite, plain[fields.at :])
    if place >= len(members):
        raise FrameError("the list is without this vehicle")
    return Ticket(epoch, finish_enrolment(params, vehicle.secret, members[place], part, epoch), members)


def certify_ticket(
    trust: TrustStore, vehicle: VehicleKey, ticket: Ticket, ring_size: int, rng: random.Random | None = None
) -> ShortTermKey:
    """Draw a ring from the ticket's list, and certify a short-term key under it.

    FrameError if the list is too short, or if the vehicle has certified this epoch or a later one: a second certificate
    would make it a Sybil, and a second ring would show what the two have in common.
    """
    if ticket.epoch < vehicle.next_epoch:
        raise FrameError(f"the vehicle has already certified epoch {vehicle.next_epoch - 1}", Verdict.REPLAYED)
    if len(ticket.members) < ring_size:
        raise FrameError(f"the list has {len(ticket.members)} members, fewer than {ring_size}")
    own = ticket.key.member
    others = source(rng).sample([member for member in ticket.members if member != own], ring_size - 1)
    key = certify(trust, ticket.key, ticket.ring([own, *others]), rng)
    vehicle.next_epoch = ticket.epoch + 1
    return key


def _nonce(params: Params, trc: TrcKey, enrolment: bytes, epoch: int) -> int:
    """r. One r with two h would give m away, so it follows from all that h does."""
    parts = (encode_secret(trc.master_secret), name_in(params, enrolment), EPOCH.pack(epoch))
    return domains.secret_scalar(params.group.order, domains.TICKET, *parts)


def _voucher(key: bytes, region: str, epoch: int) -> bytes:
    return digest(domains.VOUCHER, key, region.encode(), EPOCH.pack(epoch), size=VOUCHER_BYTES)


def _sealing_key(key: bytes) -> bytes:
    return digest(domains.SEAL, key, size=symmetric.KEY_BYTES)


def _asked(session: exchange.Session) -> int:
    if session.epoch is None:
        raise ValueError("this session's request asked for no epoch")
    return session.epoch
