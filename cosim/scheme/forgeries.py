"""What the simulated attackers send, as real bytes. Each shows a fault of the paper or a limit of the repairs."""

import random
from collections.abc import Iterable
from dataclasses import replace

from cosim.scheme import beacons, exchange, keys, symmetric, wire
from cosim.scheme.groups import G1, Base
from cosim.scheme.hashing import random_scalar, source
from cosim.scheme.keys import Credential, PublicParams


def keyless_credential(params: PublicParams, rng: random.Random | None = None) -> Credential:
    """A credential from public values alone: the key x·PK1, which belongs to the point x·P.

    As published that point is a pseudonym, so `sign` and `ring_req` work with it. Under the repairs no pseudonym is
    known to hash to it: the frames are well formed, and fail.
    """
    group = params.group
    rng = source(rng)
    made_up = keys.register(params, "keyless", rng.getrandbits(params.suite.tree_height), rng)
    x = random_scalar(group.order, rng)
    pseudonym = group.encode_g1(group.times_p(x)) if params.suite.as_published else made_up.pseudonym
    return Credential(made_up.vid, made_up.leaf, pseudonym, Base(group.multiply(params.pk1, x)))


def cancelling_pair(
    params: PublicParams, first: bytes, second: bytes, rng: random.Random | None = None
) -> tuple[bytes, bytes]:
    """Two valid beacons with V + D and V − D. Each fails alone, and their unweighted sum passes."""
    group = params.group
    size = params.suite.sizes.g1_bytes
    d = group.times_p(random_scalar(group.order, source(rng)))

    def shifted(frame: bytes, by: G1) -> bytes:
        return frame[:-size] + group.encode_g1(group.add([group.decode_g1(frame[-size:]), by]))

    return shifted(first, d), shifted(second, group.negate(d))


def sign_with_false_tag(
    params: PublicParams,
    credential: Credential,
    ring: Iterable[bytes],
    payload: bytes,
    time_ns: int,
    rng: random.Random | None = None,
) -> bytes:
    """A valid beacon from a broken HSM, whose tag comes from a VID that nobody has."""
    false_vid = source(rng).randbytes(keys.VID_SECRET_BYTES)
    return beacons.sign(params, replace(credential, vid=false_vid), ring, payload, time_ns, rng)


def sign_with_copied_tag(
    params: PublicParams, credential: Credential, overheard: bytes, payload: bytes, rng: random.Random | None = None
) -> bytes:
    """Framing: a valid beacon from a broken HSM, with the tag and the time of an overheard one.

    Under the full tag, Trace names the sender of `overheard`. The forger cannot tell which member that is, so its ring
    holds them all and itself: one more than the overheard ring, unless it is in that already.
    """
    heard = wire.parse_beacon(params.suite, overheard)
    ring = {credential.pseudonym, *heard.ring}
    return beacons.sign_with_tag(params, credential, ring, payload, heard.time_ns, heard.tag, rng)


def tamper(frame: bytes) -> bytes:
    """A beacon of any type, with the last byte of its payload altered."""
    _, payload_bytes = wire.TIME_AND_LENGTH.unpack_from(frame, wire.HEADER_BYTES)
    if not payload_bytes:
        raise ValueError("the beacon has no payload to alter")
    at = wire.HEADER_BYTES + wire.TIME_AND_LENGTH.size + payload_bytes - 1
    return frame[:at] + bytes([frame[at] ^ 1]) + frame[at + 1 :]


def rogue_reply(
    params: PublicParams,
    request: bytes,
    list_size: int,
    expires_ns: int,
    time_ns: int,
    rng: random.Random | None = None,
) -> bytes:
    """A grant of the usual size from an RSU that lacks RSK, and so has to guess the shared key and the nonce."""
    rng = source(rng)
    guess = guessed_session(params, request, rng)
    members = tuple(rng.randbytes(params.suite.pseudonym_bytes) for _ in range(list_size))
    return exchange.ring_gen(params, guess, exchange.RingList(members, expires_ns), time_ns, rng)


def keyless_request(
    params: PublicParams,
    region: str,
    rsu: int,
    time_ns: int,
    epoch: int | None,
    rng: random.Random,
    voucher: bytes = b"",
) -> bytes:
    """A request under a new pseudonym, whose key is a guess. An RSU needs both its pairings to find that out."""
    made_up = keys.register(params, "keyless", rng.getrandbits(params.suite.tree_height), rng)
    guess = Base(params.group.times_p(random_scalar(params.group.order, rng)))
    credential = Credential(made_up.vid, made_up.leaf, made_up.pseudonym, guess)
    return exchange.ring_req(params, credential, region, rsu, time_ns, rng, epoch=epoch, voucher=voucher)[0]


def guessed_session(params: PublicParams, request: bytes, rng: random.Random) -> exchange.Session:
    """What an eavesdropper can make of a request: its handle, with a random nonce and key."""
    suite = params.suite
    nonce = rng.randbytes(wire.NONCE_BYTES if suite.rules.stops_replays else 0)
    return exchange.Session(wire.parse_request(suite, request).handle, nonce, rng.randbytes(symmetric.KEY_BYTES))
