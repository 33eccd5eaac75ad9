"""The workers' part: each vehicle's HSM, each region's RSUs, and batch verification."""

import hashlib
import random
from collections import ChainMap
from collections.abc import Callable
from functools import partial

import msgspec

from cosim import scheme
from cosim.plugins import Answer, Crypto, Turn, Verdict, job, remembering_job
from cosim.scheme import FrameError, forgeries

# Beacons are signed in bulk after their time has passed, so one may need a list that has since been replaced.
_LISTS_KEPT = 3


def vehicle_role(vehicle: int) -> int:
    return 2 * vehicle


def region_role(region: int) -> int:
    return 2 * region + 1


class Refused(Exception):
    """The HSM or its Checking Module will not do what it is asked."""


class ObuMemory(msgspec.Struct, array_like=True, tag=True):
    """All that an OBU remembers: enough to set it up again in another worker."""

    credential: bytes
    lists: list[scheme.RingList] = []


class RegionMemory(msgspec.Struct, array_like=True, tag=True):
    """The same for a region's RSUs, which share their key and a cache of `key_cache` shared keys."""

    key: bytes
    key_cache: int
    shared_keys: dict[bytes, bytes] = {}  # least recently used first
    nonces: dict[int, dict[bytes, int]] = {}  # by RSU, with their requests' times, in the order heard


class ExchangeCrypto(Crypto):
    """Holds the two ends of RingReq and RingGen, under the paper's PP. A subclass adds the later steps."""

    def __init__(self, public: bytes, secret: int, params: scheme.PublicParams) -> None:
        super().__init__(public, secret)
        self._params = params
        self._obus: dict[int, tuple[scheme.Credential, ObuMemory]] = {}
        self._regions: dict[int, tuple[scheme.RegionKey, RegionMemory]] = {}

    @job
    def install(self, role: int, memory: ObuMemory | RegionMemory | None) -> None:
        self._obus.pop(role, None)
        if isinstance(memory, ObuMemory):
            self._obus[role] = scheme.Credential.from_bytes(self._params, memory.credential), memory
        elif isinstance(memory, RegionMemory):
            self._regions[role] = scheme.RegionKey.from_bytes(self._params, memory.key), memory

    def memory(self, role: int) -> ObuMemory | RegionMemory:
        return self._obus[role][1] if role in self._obus else self._regions[role][1]

    @job
    def announce(self, turn: Turn, region: str, x: float, y: float) -> Answer:
        """An announcement holds public values only, so anybody can make one."""
        announcement = scheme.Announcement(region, scheme.region_id(self._params, region), turn.rsu, x, y, turn.time_ns)
        return Answer(scheme.encode_announcement(self._params.suite, announcement))

    @job
    def request(self, role: int, turn: Turn, here: str, claimed_leaf: int, epoch: int | None) -> Answer:
        """RingReq, to the RSU whose announcement was heard. `here` is the region that the vehicle knows itself in."""
        return self._ring_req(role, turn, here, claimed_leaf, partial(scheme.ring_req, self._params, epoch=epoch))

    def _ring_req(
        self, role: int, turn: Turn, here: str, claimed_leaf: int, ask: Callable[..., tuple[bytes, scheme.Session]]
    ) -> Answer:
        params = self._params
        announcement = scheme.parse_announcement(params.suite, turn.frame)
        if announcement.region != here or announcement.rid != scheme.region_id(params, here):
            raise Refused(f"the announced RID is not that of the region {here}")
        rng = self.rng("request", role, turn.time_ns)
        path = scheme.path(params.suite.tree_height, claimed_leaf)
        frame, session = ask(self._obus[role][0], here, announcement.rsu, turn.time_ns, rng=rng, claimed_path=path)
        return Answer(frame, keep=msgspec.msgpack.encode(session))

    @job
    def forge_request(self, turn: Turn, region: str, epoch: int | None, voucher: bytes) -> Answer:
        rng = self.rng("forge request", turn.vehicle, turn.time_ns)
        return Answer(forgeries.keyless_request(self._params, region, turn.rsu, turn.time_ns, epoch, rng, voucher))

    def _ring_gen(
        self,
        role: int,
        turn: Turn,
        cover: frozenset[int],
        grant: Callable[[scheme.OpenedRequest, random.Random], bytes | None],
    ) -> Answer:
        """Open a request. If it is authentic, fresh and admitted, `grant` makes what is sent, or None to refuse."""
        key, memory = self._regions[role]
        keys = ChainMap({}, memory.shared_keys)  # so that a replay does not change the cache
        try:
            opened = scheme.open_request(self._params, key, turn.frame, cover, keys)
            _check_fresh(opened, memory.nonces.setdefault(turn.rsu, {}), turn.received_ns)
        except FrameError as error:
            return Answer(verdict=error.verdict)
        memory.shared_keys.pop(opened.pseudonym, None)
        memory.shared_keys[opened.pseudonym] = opened.session.key
        if len(memory.shared_keys) > memory.key_cache:
            del memory.shared_keys[next(iter(memory.shared_keys))]
        rng = self.rng("answer", turn.rsu, turn.time_ns, opened.session.handle)
        reply = grant(opened, rng) if opened.admitted else None
        frame = reply or scheme.ring_gen(self._params, opened.session, None, turn.time_ns, rng)
        keep = msgspec.msgpack.encode(opened.session)
        return Answer(frame, keep, refuses=reply is None, facts=(opened.pseudonym, opened.key_was_cached))

    @staticmethod
    def _session(turn: Turn) -> scheme.Session:
        return msgspec.msgpack.decode(turn.kept, type=scheme.Session)


def _check_fresh(opened: scheme.OpenedRequest, nonces: dict[bytes, int], now_ns: int) -> None:
    if opened.time_ns is None:
        return
    if not -scheme.MAX_AHEAD_NS <= now_ns - opened.time_ns <= scheme.MAX_AGE_NS:
        raise FrameError("the request is stale", Verdict.STALE)
    if opened.session.nonce in nonces:
        raise FrameError("the request was answered before", Verdict.REPLAYED)
    nonces[opened.session.nonce] = opened.time_ns
    while nonces[first := next(iter(nonces))] < now_ns - scheme.MAX_AGE_NS:
        del nonces[first]


class RingCrypto(ExchangeCrypto):
    """`public` is the paper's PP."""

    def __init__(self, public: bytes, secret: int) -> None:
        super().__init__(public, secret, scheme.PublicParams.from_bytes(public))

    @remembering_job
    def reply(
        self, role: int, turn: Turn, cover: frozenset[int], now_ns: int, members: tuple[bytes, ...], expires_ns: int
    ) -> Answer:
        """RingGen. The RSU hands out only a list that holds the requester, and nobody whom it knows to be revoked."""
        params = self._params

        def grant(opened: scheme.OpenedRequest, rng: random.Random) -> bytes:
            if opened.pseudonym not in members or any(scheme.is_revoked(params.suite, m, cover) for m in members):
                raise Refused("the list lacks an admitted requester, or holds a revoked member")
            return scheme.ring_gen(params, opened.session, scheme.RingList(members, expires_ns), now_ns, rng)

        return self._ring_gen(role, turn, cover, grant)

    @remembering_job
    def accept(self, role: int, turn: Turn) -> Answer:
        try:
            granted = scheme.open_reply(self._params, self._session(turn), turn.frame)
        except FrameError as error:
            return Answer(verdict=error.verdict)
        if granted is None:
            return Answer(refuses=True)
        memory = self._obus[role][1]
        memory.lists = [*memory.lists, granted][-_LISTS_KEPT:]
        return Answer(facts=(granted.members, granted.expires_ns))

    @job
    def forge_reply(self, turn: Turn, list_size: int, lifetime_ns: int) -> Answer:
        now_ns = turn.time_ns
        rng = self.rng("forge reply", turn.vehicle, now_ns)
        return Answer(forgeries.rogue_reply(self._params, turn.frame, list_size, now_ns + lifetime_ns, now_ns, rng))

    @job
    def sign(self, role: int, time_ns: int, payload: bytes, ring: list[bytes]) -> bytes:
        return self._sign(role, time_ns, payload, ring, self.rng("sign", role, time_ns))

    @job
    def sign_cancelling(self, role: int, time_ns: int, payload: bytes, ring: list[bytes], which: int) -> bytes:
        """One of a pair whose errors cancel."""
        rng = self.rng("sign", role, time_ns)
        first, second = (self._sign(role, time_ns, payload, ring, rng) for _ in range(2))
        return forgeries.cancelling_pair(self._params, first, second, rng)[which]

    @job
    def sign_in_overheard_ring(self, role: int, time_ns: int, payload: bytes, overheard: bytes, keyless: bool) -> bytes:
        """Take one member's place: with a key made from public values, or with one's own and a false tag."""
        rng = self.rng("sign", role, time_ns)
        ring = scheme.parse_beacon(self._params.suite, overheard).ring
        credential = forgeries.keyless_credential(self._params, rng) if keyless else self._obus[role][0]
        others = [member for member in ring if member != credential.pseudonym]
        own_ring = [credential.pseudonym, *rng.sample(others, len(ring) - 1)]
        sign = scheme.sign if keyless else forgeries.sign_with_false_tag
        return sign(self._params, credential, own_ring, payload, time_ns, rng)

    @job
    def sign_with_copied_tag(self, role: int, time_ns: int, payload: bytes, overheard: bytes) -> bytes:
        """`time_ns` is the attacker's own. The beacon bears that of the overheard one."""
        rng = self.rng("sign", role, time_ns)
        return forgeries.sign_with_copied_tag(self._params, self._obus[role][0], overheard, payload, rng)

    @job
    def verify(self, frames: list[bytes], search: str) -> list[Verdict]:
        weights = self.rng("weights", hashlib.sha256(b"".join(frames)).digest())
        return scheme.batch_verify(self._params, frames, weights, search)

    def _sign(self, role: int, time_ns: int, payload: bytes, ring: list[bytes], rng: random.Random) -> bytes:
        """The HSM signs only for rings from a list that has not expired."""
        credential, memory = self._obus[role]
        if not any(time_ns < held.expires_ns and set(ring) <= set(held.members) for held in memory.lists):
            raise Refused("the ring is not from an unexpired list")
        return scheme.sign(self._params, credential, ring, payload, time_ns, rng)
