"""Sign, Verify and BatchVer, from and to the bytes of a beacon. Freshness and replay are in `freshness`."""

import random
from collections.abc import Iterable, Sequence
from typing import Any, cast

from cosim.base.errors import InputError
from cosim.scheme import wire
from cosim.scheme.groups import GT, Base
from cosim.scheme.hashing import source
from cosim.scheme.keys import Credential, PublicParams
from cosim.scheme.ring_signature import BatchEquation
from cosim.scheme.search import SEARCHES, bisect, quotient_search
from cosim.scheme.tracing import make_tag
from cosim.scheme.verdict import FrameError, Verdict


def sign(
    params: PublicParams,
    credential: Credential,
    ring: Iterable[bytes],
    payload: bytes,
    time_ns: int,
    rng: random.Random | None = None,
) -> bytes:
    """Sign: a beacon with its tag. `ring` holds the signer's pseudonym and the others, in any order."""
    tag = make_tag(params, credential.vid, time_ns, payload)
    return sign_with_tag(params, credential, ring, payload, time_ns, tag, rng)


def sign_with_tag(
    params: PublicParams,
    credential: Credential,
    ring: Iterable[bytes],
    payload: bytes,
    time_ns: int,
    tag: bytes,
    rng: random.Random | None,
) -> bytes:
    """The signature covers the tag, but proves nothing about it."""
    suite = params.suite
    members = sorted(ring)
    if credential.pseudonym not in members:
        raise ValueError("the signer is not in the ring")
    if len(set(members)) < len(members) or any(len(member) != suite.pseudonym_bytes for member in members):
        raise ValueError(f"a ring holds distinct pseudonyms of {suite.pseudonym_bytes} bytes")
    message = wire.beacon_message(suite, time_ns, payload, members, tag)
    signer = members.index(credential.pseudonym)
    points = _points(params, members)
    return message + suite.ring_signature.sign(params, message, points, signer, credential.key, source(rng))


def verify(params: PublicParams, frame: bytes) -> Verdict:
    """Verify: the plain reference. `batch_verify` gives the same verdicts faster, even for one frame."""
    try:
        beacon = wire.parse_beacon(params.suite, frame)
        ring = _points(params, beacon.ring)
        valid = params.suite.ring_signature.verify(params, beacon.message, ring, beacon.signature)
    except FrameError:
        return Verdict.MALFORMED
    return Verdict.ACCEPTED if valid else Verdict.BAD_SIGNATURE


def batch_verify(
    params: PublicParams, frames: Sequence[bytes], rng: random.Random | None = None, search: str = "bisection"
) -> list[Verdict]:
    """BatchVer: a verdict for each frame. Senders must not be able to predict `rng`.

    `search` finds the bad signatures of a failed batch: "bisection" or "quotient". The verdicts are the same.
    """
    if search not in SEARCHES:
        raise InputError(f"unknown search {search!r}; choose from {', '.join(SEARCHES)}")
    verdicts = [Verdict.ACCEPTED] * len(frames)
    places = []
    decoded = []
    for place, frame in enumerate(frames):
        try:
            decoded.append(decode(params, frame))
            places.append(place)
        except FrameError:
            verdicts[place] = Verdict.MALFORMED
    for bad in _bad(params, decoded, rng, search):
        verdicts[places[bad]] = Verdict.BAD_SIGNATURE
    return verdicts


def decode(params: PublicParams, frame: bytes) -> Any:
    """BatchVer's work for one frame, which a search does not repeat: parsing, decoding points and hashing."""
    beacon = wire.parse_beacon(params.suite, frame)
    return params.suite.ring_signature.decode(params, beacon.message, _points(params, beacon.ring), beacon.signature)


def check(params: PublicParams, decoded: Sequence[Any], rng: random.Random | None = None) -> bool:
    """One batch equation, with fresh weights."""
    return params.suite.ring_signature.check(params, decoded, _weights(params, len(decoded), rng))


def _bad(params: PublicParams, decoded: Sequence[Any], rng: random.Random | None, search: str) -> list[int]:
    suite = params.suite
    group = params.group
    if search == "bisection" or not suite.has_quotient_search:
        return bisect(len(decoded), lambda start, stop: check(params, decoded[start:stop], rng))
    equation = cast(BatchEquation, suite.ring_signature)
    weights = _weights(params, len(decoded), rng)

    def value(start: int, stop: int) -> GT:
        return equation.value(params, decoded[start:stop], weights[start:stop])

    return quotient_search(len(decoded), value, group.product, group.ONE)


def _weights(params: PublicParams, count: int, rng: random.Random | None) -> list[int]:
    """A lone signature has nothing to cancel against, and needs none."""
    return [1] if count == 1 else [params.suite.rules.weight(source(rng)) for _ in range(count)]


def _points(params: PublicParams, ring: Iterable[bytes]) -> list[Base]:
    member = params.suite.rules.member
    group = params.group
    return [member(group, pseudonym) for pseudonym in ring]
