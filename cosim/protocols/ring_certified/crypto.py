"""The workers' part. Keys and bases come with each job, so a new worker needs no history."""

import random
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Literal, Self

import msgspec

from cosim.plugins import Answer, Session, Turn, Verdict, job, remembering_job
from cosim.protocols.ring.crypto import ExchangeCrypto
from cosim.scheme import FrameError, OpenedRequest, certified
from cosim.scheme.certified import Permit, Ring, forgeries
from cosim.scheme.certified.wire import LEAF_BYTES, member_bytes

Forgery = Literal["copied_tag", "made_up_tag", "keyless"]

TRC_REFUSAL = b"\0"  # over the backhaul, in place of a ticket

_CACHED = 2**15  # certificates: two epochs' of a large city


class Anchors(msgspec.Struct, frozen=True, array_like=True):
    """What a vehicle would have loaded ahead of time: signed epoch bases, and the region keys' certificates."""

    bases: list[bytes]
    regions: list[bytes]


class Held(msgspec.Struct, frozen=True, array_like=True):
    """What a vehicle keeps for one epoch."""

    short_term_key: bytes
    member_key: bytes

    @classmethod
    def of(cls, session: Session) -> Self:
        return msgspec.msgpack.decode(session.kept["vehicle"], type=cls)


class CertifiedCrypto(ExchangeCrypto):
    """`public` is `certified.Params`."""

    def __init__(self, public: bytes, secret: int) -> None:
        self._certified = params = certified.Params.from_bytes(public)
        super().__init__(public, secret, params.exchange)
        self._trust = certified.TrustStore(params)
        self._loaded: set[bytes] = set()
        self._key = lru_cache(_CACHED)(partial(certified.ShortTermKey.from_bytes, params))
        self._parsed = lru_cache(_CACHED)(partial(certified.parse_certificate, params.suite))
        self._checked = lru_cache(_CACHED)(partial(certified.verify_certificate, self._trust, time_ns=None))

    # The exchange for a ticket.

    @job
    def request_ticket(self, role: int, turn: Turn, here: str, claimed_leaf: int, epoch: int, key: bytes) -> Answer:
        ask = partial(certified.request_ticket, self._certified, certified.VehicleKey.from_bytes(key), epoch=epoch)
        return self._ring_req(role, turn, here, claimed_leaf, ask)

    @remembering_job
    def relay(self, role: int, turn: Turn, cover: frozenset[int]) -> Answer:
        return self._ring_gen(role, turn, cover, lambda opened, _rng: certified.relay_request(opened))

    @job
    def issue(
        self, turn: Turn, trc: bytes, enrolment: bytes, region: str, members: list[bytes], revoked: dict[int, int]
    ) -> Answer:
        key = certified.TrcKey.from_bytes(trc)
        sealed = certified.issue_ticket(
            self._certified, key, enrolment, region, turn.frame, members, revoked, turn.received_ns
        )
        return Answer(sealed or TRC_REFUSAL, refuses=sealed is None)

    @job
    def pass_on(self, turn: Turn) -> Answer:
        session = self._session(turn)
        sealed = None if turn.frame == TRC_REFUSAL else turn.frame
        rng = self.rng("pass on", turn.rsu, turn.time_ns, session.handle)
        return Answer(certified.ticket_reply(self._certified, session, sealed, turn.time_ns, rng), refuses=not sealed)

    @job
    def accept_ticket(self, turn: Turn, key: bytes, ring: list[bytes], anchors: Anchors) -> Answer:
        """The ring has been drawn with the decision, and has to be from the list that the reply holds."""
        vehicle = certified.VehicleKey.from_bytes(key)
        try:
            ticket = certified.open_ticket_reply(self._certified, vehicle, self._session(turn), turn.frame)
        except FrameError as error:
            return Answer(verdict=error.verdict)
        return self._holding(ticket.key, ticket.ring(ring), ticket.members, anchors) if ticket else Answer(refuses=True)

    @job
    def forge_ticket(self, turn: Turn, list_size: int) -> Answer:
        rng = self.rng("forge reply", turn.vehicle, turn.time_ns)
        return Answer(forgeries.rogue_ticket(self._certified, turn.frame, list_size, turn.time_ns, rng))

    # The exchange for a permit.

    @remembering_job
    def grant_permit(
        self, role: int, turn: Turn, cover: frozenset[int], now_ns: int, permit_key: bytes, members: list[bytes]
    ) -> Answer:
        params = self._certified

        def grant(opened: OpenedRequest, rng: random.Random) -> bytes | None:
            key = certified.PermitKey.from_bytes(permit_key)
            permit = certified.grant_permit(params, key, opened, members, cover, now_ns)
            return certified.permit_reply(params, opened.session, permit, now_ns, rng) if permit else None

        return self._ring_gen(role, turn, cover, grant)

    @job
    def accept_permit(self, turn: Turn, member_key: bytes, ring_size: int, anchors: Anchors) -> Answer:
        self._load(anchors)
        key = certified.MemberKey.from_bytes(member_key)
        try:
            permit = certified.open_permit_reply(self._trust, key.member, self._session(turn), turn.frame, ring_size)
        except FrameError as error:
            return Answer(verdict=error.verdict)
        return self._holding(key, permit, permit.members, anchors) if permit else Answer(refuses=True)

    @job
    def forge_permit(self, turn: Turn, region_certificate: bytes, ring_size: int) -> Answer:
        """A reply with a permit of the usual size."""
        params = self._certified
        rng = self.rng("forge reply", turn.vehicle, turn.time_ns)
        point_bytes = member_bytes(params.suite) - LEAF_BYTES
        members = [leaf.to_bytes(LEAF_BYTES) + rng.randbytes(point_bytes) for leaf in range(ring_size)]
        permit = forgeries.forged_permit(
            params, region_certificate, params.schedule.epoch_at(turn.time_ns), members, rng
        )
        return Answer(forgeries.rogue_reply(params, turn.frame, permit, turn.time_ns, rng))

    # Certificates and beacons.

    @job
    def certify_again(self, held: Held, copy: int, anchors: Anchors) -> bytes:
        """An attacker's further key for the same member and ring."""
        ring = self._key(held.short_term_key).certificate.permit
        return self._certify(certified.MemberKey.from_bytes(held.member_key), ring, copy, anchors)

    @job
    def sign(self, key: bytes, payload: bytes, time_ns: int, with_certificate: bool, requested: list[bytes]) -> bytes:
        return certified.sign(self._certified, self._key(key), payload, time_ns, with_certificate, requested)

    @job
    def sign_forged(
        self,
        forgery: Forgery,
        held: Held | None,
        overheard: bytes,
        payload: bytes,
        time_ns: int,
        identity: tuple[int, int],
        anchors: Anchors,
    ) -> bytes:
        """A well-signed beacon with a new certificate, in which only the proof fails.

        The forger takes its own ring for the overheard certificate's epoch or, if it holds none, the overheard ring.
        """
        self._load(anchors)
        params = self._certified
        rng = self.rng("forge", *identity, time_ns)
        victim = self._parsed(overheard)
        ring = self._key(held.short_term_key).certificate.permit if held else victim.permit
        if held and forgery != "keyless":
            key = certified.MemberKey.from_bytes(held.member_key)
        else:
            key = forgeries.keyless_member(params, 0, rng)
        if forgery == "copied_tag":
            forged = forgeries.copied_tag(self._trust, key, ring, victim, rng)
        elif forgery == "made_up_tag":
            forged = forgeries.made_up_tag(self._trust, key, ring, rng)
        else:
            forged = forgeries.non_member(self._trust, key, ring, rng)
        return certified.sign(params, forged, payload, time_ns, with_certificate=True)

    @job
    def verify(self, frames: list[bytes], certificates: list[bytes], anchors: Anchors) -> list[Verdict]:
        """Each frame under the certificate that it carries, or else the one given. Receivers guard against Sybils."""
        self._load(anchors)
        return [self._verify(frame, known) for frame, known in zip(frames, certificates, strict=True)]

    def _holding(
        self, key: certified.MemberKey, ring: Ring | Permit, granted: Sequence[bytes], anchors: Anchors
    ) -> Answer:
        held = Held(self._certify(key, ring, 0, anchors), key.to_bytes())
        return Answer(keep=msgspec.msgpack.encode(held), facts=(granted, self._certified.schedule.end_ns(ring.epoch)))

    def _certify(self, key: certified.MemberKey, ring: Ring | Permit, copy: int, anchors: Anchors) -> bytes:
        """A vehicle that comes back within an epoch draws the same key again, which stands for having kept it."""
        self._load(anchors)
        return certified.certify(self._trust, key, ring, self.rng("certify", key.member, ring.epoch, copy)).to_bytes()

    def _verify(self, frame: bytes, known: bytes) -> Verdict:
        try:
            carried = certified.parse_beacon(self._certified.suite, frame).certificate
        except FrameError:
            return Verdict.MALFORMED
        if not (certificate := carried or (self._parsed(known) if known else None)):
            return Verdict.UNKNOWN_CERTIFICATE
        return certified.verify(self._certified, frame, certificate) or self._checked(certificate)

    def _load(self, anchors: Anchors) -> None:
        for add, signed in ((self._trust.add_base, anchors.bases), (self._trust.add_region, anchors.regions)):
            for each in signed:
                if each not in self._loaded:
                    add(each)
                    self._loaded.add(each)
