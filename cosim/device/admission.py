"""Which beacons a verifier turns away without any cryptography, and what it learns from the certificates of the rest.

These are the rules. `serving` has the queues, and asks here when a beacon arrives, when a verifier takes it, and when
its batch has been checked.
"""

from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, Record, Records, inner
from cosim.base.prefetch import prefetch
from cosim.base.verdict import Verdict
from cosim.device import credentials
from cosim.device.credentials import FIRST_HEARD, NOBODY, TRUSTED, Bits, Memory, Milestones, has

STRANGERS = 1  # the queue for beacons with a new certificate, where they have their own

# Some beacons in a queue: its circular buffer, the place of the first, and their number.
Queued = tuple[Records, int, int]

_ACCEPTED = int(Verdict.ACCEPTED)
_STALE = int(Verdict.STALE)
_REPLAYED = int(Verdict.REPLAYED)
_UNKNOWN = int(Verdict.UNKNOWN_CERTIFICATE)
_REVOKED = int(Verdict.REVOKED)


class Rules(NamedTuple):
    """A protocol's rules for receivers, with what they are applied to."""

    freshness_ns: int
    ahead_ns: int
    rejects_repeats: bool
    needs_certificate: bool
    has_revoked: bool  # whether any station knows of a revoked certificate
    table: Records  # this and the next two are the arrays of `Frames`
    seen: Bits
    requests: Ints
    memory: Memory


@inner
def frame_of(rules: Rules, entry: Record) -> Record:
    """The beacon that a queue's entry or a reception stands for."""
    return rules.table[np.uint32(entry["frame"] & (len(rules.table) - 1))]


@inner
def prepare(rules: Rules, arrivals: Records, station: int) -> None:
    """Fetch what will be looked up about a station's arrivals. It is seldom in the processor's cache."""
    for index in range(len(arrivals)):
        if rules.needs_certificate:
            prefetch(rules.memory.known[station >> 3], frame_of(rules, arrivals[index])["credential"], 0)
        else:
            for line in range(3):
                prefetch(rules.table, arrivals[index]["frame"] & (len(rules.table) - 1), line)


@inner
def arrives_fresh(rules: Rules, frame: Record) -> bool:
    return bool(-rules.ahead_ns <= frame["end_ns"] - frame["stamp_ns"] <= rules.freshness_ns)


@inner
def stale_from_ns(rules: Rules, frame: Record) -> int:
    return int(frame["stamp_ns"] + rules.freshness_ns + 1)


@inner
def is_from_stranger(rules: Rules, frame: Record, station: int, queue: Record, waiting: Records) -> bool:
    """Whether a beacon brings a certificate that is new to the station, or names one in the strangers' `queue`."""
    if has(rules.memory.known, frame["credential"], station):
        return False
    if frame["carries_credential"]:
        return True
    for place in range(queue["head"], queue["head"] + queue["length"]):
        if frame_of(rules, waiting[place % len(waiting)])["credential"] == frame["credential"]:
            return True
    return False


@inner
def _holds_certificate(rules: Rules, queued: Queued, credential: int) -> bool:
    waiting, head, count = queued
    for place in range(head, head + count):
        other = frame_of(rules, waiting[place % len(waiting)])
        if other["credential"] == credential and other["carries_credential"]:
            return True
    return False


@inner
def _holds_bytes(rules: Rules, queued: Queued, origin: int) -> bool:
    waiting, head, count = queued
    for place in range(head, head + count):
        if frame_of(rules, waiting[place % len(waiting)])["origin"] == origin:
            return True
    return False


@inner
def admit(
    rules: Rules, entry: Record, station: int, now_ns: int, batch: Records, overtaken: Queued
) -> tuple[int, bool, int]:
    """Whether a beacon may join the receptions of `batch`: `ACCEPTED`, or the reason why not.

    Also returns whether the station has had these bytes before, and the beacon's milestone. The beacons that it has
    `overtaken` have been received all the same: it may use a certificate in them, and it is a repeat if it copies one.
    """
    frame = frame_of(rules, entry)
    origin = frame["origin"] & (len(rules.table) - 1)
    counts_repeats = rules.seen.shape[1] > 0
    repeat = counts_repeats and bool(rules.seen[origin, station >> 3] >> (station & 7) & 1)
    if counts_repeats and frame["origin"] != frame["frame"]:
        repeat = repeat or _holds_bytes(rules, overtaken, frame["origin"])
    verdict, milestone = _ACCEPTED, 0
    if now_ns >= stale_from_ns(rules, frame):
        verdict = _STALE
    elif repeat and rules.rejects_repeats:
        verdict = _REPLAYED
    elif rules.needs_certificate:
        verdict, milestone = _by_certificate(rules, entry, station, batch, overtaken)
    if counts_repeats and verdict == _ACCEPTED:
        rules.seen[origin, station >> 3] |= 1 << (station & 7)
    return verdict, repeat, milestone


@inner
def admit_routine(rules: Rules, entry: Record, station: int, now_ns: int) -> bool:
    """`admit` for a beacon that is fresh and valid, can be no repeat, and needs no new certificate.

    For any other it does nothing, and returns False.
    """
    frame = frame_of(rules, entry)
    is_fresh = arrives_fresh(rules, frame) and now_ns < stale_from_ns(rules, frame)
    if not is_fresh or frame["verdict"] != _ACCEPTED or rules.seen.shape[1]:
        return False
    if rules.needs_certificate:
        if _is_revoked(rules, frame, station) or not has(rules.memory.known, frame["credential"], station):
            return False
        _hear_requests(rules, entry, station)
    return True


@inner
def _is_revoked(rules: Rules, frame: Record, station: int) -> bool:
    return rules.has_revoked and has(rules.memory.revoked, frame["credential"], station)


@inner
def _hear_requests(rules: Rules, entry: Record, station: int) -> None:
    requests = rules.requests[entry["frame"] & (len(rules.table) - 1)]
    credentials.hear_requests(rules.memory, requests[: frame_of(rules, entry)["requests"]], station)


@inner
def _by_certificate(rules: Rules, entry: Record, station: int, batch: Records, overtaken: Queued) -> tuple[int, int]:
    memory = rules.memory
    frame = frame_of(rules, entry)
    credential = frame["credential"]
    if _is_revoked(rules, frame, station):
        return _REVOKED, 0
    _hear_requests(rules, entry, station)
    if has(memory.known, credential, station):
        return _ACCEPTED, 0
    was_heard = has(memory.heard, credential, station) or has(memory.heard, credential ^ 1, station)
    checkable = credentials.notice(memory, frame, station)
    for member in batch:  # the certificate may be in this very batch
        checkable = checkable or frame_of(rules, member)["credential"] == credential
    checkable = checkable or _holds_certificate(rules, overtaken, credential)
    return _ACCEPTED if checkable else _UNKNOWN, 0 if was_heard else FIRST_HEARD


@inner
def check_certificates(rules: Rules, station: int, batch: Records, milestones: Milestones) -> int:
    """With a batch's verdicts known, trust the new certificates that are valid. Returns how many were checked."""
    memory = rules.memory
    checked = 0
    for place in range(len(batch) if rules.needs_certificate else 0):
        member = batch[place]
        credential = frame_of(rules, member)["credential"]
        # An expired certificate is turned down by its date.
        if has(memory.known, credential, station) or member["outcome"] == _STALE:
            continue
        checked += 1
        if member["outcome"] != _ACCEPTED:
            continue
        if credentials.is_second(memory, credential, station):
            member["outcome"] = _REPLAYED
        elif credential != NOBODY:
            credentials.mark(memory.known, credential, station)
            memory.strangers[station] += 1
            milestones[place] |= TRUSTED
    return checked
