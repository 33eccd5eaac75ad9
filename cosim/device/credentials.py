"""Certificates at the receivers: what each station knows, what it therefore owes or wants, and how long that took.

A certificate is a row of the memory. Under ETSI TS 103 097, 7.1.1, a station that hears an unknown one attaches its
own, asks for one whose digest alone it has heard, and attaches its own when asked.

Each identity has two rows, 2i and 2i + 1, since beacons under its last certificate may still be queued.
"""

from array import array
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cosim.base.arrays import Flags, Ints, Record, Records, grown, inner, joined, kernel
from cosim.base.sorting import order_of
from cosim.base.units import MS
from cosim.records.frames import MOST_REQUESTS, Frames

Bits = NDArray[np.uint8]
# What each reception means to its receiver, as these flags. A neighbour that changes its certificate is not new again.
Milestones = NDArray[np.int8]
FIRST_HEARD = 1
TRUSTED = 2

NOBODY = 0
"""The row of a certificate that is new in every frame, and that no receiver keeps."""
MOST_IDENTITIES = 16  # of one station


class Memory(NamedTuple):
    """The arrays that the compiled loops work on."""

    # By eight stations and by certificate, since a station's beacons are served together.
    heard: Bits  # a bit for each station that has heard a beacon under that certificate
    known: Bits  # the same, for those that have checked it
    revoked: Bits  # the same, for those that know it to be revoked
    holder: Ints  # by certificate, the station that signs under it
    asked: Flags  # by certificate: its holder has heard a request for it
    tag: Ints  # by certificate: a receiver takes only one of those that share a tag other than 0
    identities: Ints  # by station and copy, the first of the identity's rows, or NOBODY
    strangers: Ints  # by station, how many new certificates it has heard
    wanted: Ints  # by station, the certificates that it will ask for, then -1


_BITS = ("heard", "known", "revoked")


@inner
def has(bits: Bits, credential: int, station: int) -> bool:
    return bool(bits[np.uint32(station >> 3), np.uint32(credential)] >> (station & 7) & 1)


@inner
def mark(bits: Bits, credential: int, station: int) -> None:
    if credential != NOBODY:
        bits[station >> 3, credential] |= 1 << (station & 7)


@inner
def hear_requests(memory: Memory, requests: Ints, station: int) -> None:
    """A beacon's header asks for these certificates. That counts before any check."""
    for index in range(len(requests)):
        if memory.holder[np.uint32(requests[index])] == station:
            memory.asked[requests[index]] = True


@inner
def notice(memory: Memory, frame: Record, station: int) -> bool:
    """Take note of a beacon under a certificate that the station has not checked. Returns whether it carries that."""
    credential = frame["credential"]
    if not has(memory.heard, credential, station):
        mark(memory.heard, credential, station)
        memory.strangers[station] += 1
    if frame["carries_credential"]:
        return True
    for place in range(MOST_REQUESTS if credential != NOBODY else 0):
        if memory.wanted[station, place] < 0 or memory.wanted[station, place] == credential:
            memory.wanted[station, place] = credential
            break
    return False


@inner
def is_second(memory: Memory, credential: int, station: int) -> bool:
    """Whether the station already holds another certificate with this one's tag."""
    if memory.tag[credential]:
        for first in memory.identities[memory.holder[credential]]:
            for rival in range(first, first + 2):
                if memory.tag[rival] == memory.tag[credential] and has(memory.known, rival, station):
                    return True
    return False


class Credentials:
    """Keeps the `Memory` as large as the fleet. Stations below `rsus` are RSUs."""

    def __init__(self, rsus: int = 0) -> None:
        self.memory = Memory(
            heard=np.zeros((1, 2), np.uint8),
            known=np.zeros((1, 2), np.uint8),
            revoked=np.zeros((1, 2), np.uint8),
            holder=np.zeros(2, np.int64),
            asked=np.zeros(2, bool),
            tag=np.zeros(2, np.int64),
            identities=np.zeros((1, MOST_IDENTITIES), np.int64),
            strangers=np.zeros(1, np.int64),
            wanted=np.zeros((1, MOST_REQUESTS), np.int64),
        )
        self.time_to_trust = TimeToTrust(rsus)
        self.has_revoked = False
        self._rows = 2

    def join(self, station: int) -> None:
        """The station has a new holder, who has heard nobody yet."""
        self._grow(_BITS, station // 8 + 1)
        self._grow(("identities", "strangers", "wanted"), station + 1)
        for name in _BITS:
            getattr(self.memory, name)[station // 8] &= 0xFF ^ (1 << station % 8)
        self.memory.strangers[station] = 0
        self.memory.wanted[station] = -1

    def add_identity(self, station: int, copy: int) -> int:
        """Give a station's identity its two rows, and return the first. The station's next holder takes them over."""
        first = self._rows
        self._rows += 2
        self._grow(_BITS, self._rows, axis=1)
        self._grow(("holder", "asked", "tag"), self._rows)
        self.memory.identities[station, copy] = first
        self.memory.holder[first : first + 2] = station
        return first

    def forget(self, credentials: Ints) -> None:
        """These rows now stand for certificates that nobody has seen."""
        for name in (*_BITS, "asked", "tag") if len(credentials) else ():
            getattr(self.memory, name)[..., credentials] = 0

    def grant(self, credentials: Ints, stations: Ints) -> None:
        """Each station has long known that certificate."""
        for bits in (self.memory.heard, self.memory.known):
            _set(bits, credentials, stations)

    def revoke(self, credentials: Ints, stations: Ints) -> None:
        """Each station now rejects that certificate's beacons, at no cost. The two arrays are broadcast together.

        The mark goes when the row is given to a new certificate, or the station to a new vehicle.
        """
        self.has_revoked = True
        _set(self.memory.revoked, credentials, stations)

    def summary(self) -> dict[str, Any]:
        """How long vehicles took from first hearing a neighbour to trusting it."""
        return self.time_to_trust.summary()

    def _grow(self, names: tuple[str, ...], length: int, axis: int = 0) -> None:
        if getattr(self.memory, names[0]).shape[axis] < length:
            larger = {name: grown(getattr(self.memory, name), length, axis) for name in names}
            self.memory = self.memory._replace(**larger)


def _set(bits: Bits, credentials: Ints, stations: Ints) -> None:
    _mark_all(bits, *(np.array(each, np.int64).ravel() for each in np.broadcast_arrays(credentials, stations)))


@kernel
def _mark_all(bits: Bits, credentials: Ints, stations: Ints) -> None:
    for index in range(len(credentials)):
        if not (0 <= stations[index] < 8 * bits.shape[0] and 0 <= credentials[index] < bits.shape[1]):
            raise IndexError("no such station or certificate")
        mark(bits, credentials[index], stations[index])


# A reception with milestones. Its `pair` stands for the sender's identity and the receiver's station.
_MEETING = np.dtype([(name, "i8") for name in ("pair", "reached", "counts", "heard_ns", "done_ns")])
_MEETINGS_AT_ONCE = 2**15


@kernel
def _meetings(receptions: Records, milestones: Milestones, table: Records, rsus: int) -> Records:
    """Those of the vehicles, in the order in which their verifiers were done."""
    places = np.flatnonzero(milestones)
    meetings = np.empty(len(places), _MEETING)
    count = 0
    for place in places[order_of(receptions["done_ns"][places])]:
        reception = receptions[place]
        beacon = table[reception["frame"] & (len(table) - 1)]
        meeting = meetings[count]
        meeting["pair"] = int(beacon["credential"]) >> 1 << 32 | int(reception["station"])
        meeting["reached"] = milestones[place]
        meeting["counts"] = beacon["measured"] and not beacon["hostile"]
        meeting["heard_ns"] = beacon["end_ns"]
        meeting["done_ns"] = reception["done_ns"]
        count += reception["station"] >= rsus
    return meetings[:count]


class TimeToTrust:
    """The time from first hearing a neighbour to trusting it.

    It covers each honest vehicle that another first hears in the measured time, from any distance.
    """

    def __init__(self, rsus: int) -> None:
        self._rsus = rsus
        self._heard = 0
        self._open: Records = np.zeros(0, _MEETING)  # the first of each pair that is still waiting
        self._new: list[Records] = []
        self._new_rows = 0
        self._waits_ms = array("f")

    def note(self, receptions: Records, milestones: Milestones, frames: Frames) -> None:
        """Take what the verifiers have done, with each reception's milestones."""
        if len(meetings := _meetings(receptions, milestones, frames.table, self._rsus)):
            self._new.append(meetings)
            self._new_rows += len(meetings)
        if self._new_rows > max(_MEETINGS_AT_ONCE, len(self._open)):
            self._settle()

    def _settle(self) -> None:
        """A wait begins as a neighbour is first heard, and ends with trust then or at the pair's next meeting."""
        meetings = joined([self._open, *self._new], _MEETING)
        meetings = meetings.take(np.argsort(meetings["pair"], kind="stable"))
        first, trusted = (meetings["reached"] & flag != 0 for flag in (FIRST_HEARD, TRUSTED))
        begins = first & (meetings["counts"] != 0)
        waits = begins & ~trusted
        is_followed = meetings["pair"] == np.append(meetings["pair"][1:], -1)
        later = np.flatnonzero(waits & is_followed & np.roll(trusted & ~first, -1))
        at_once = np.flatnonzero(begins & trusted)
        waits_ns = meetings["done_ns"][np.r_[at_once, later + 1]] - meetings["heard_ns"][np.r_[at_once, later]]
        self._waits_ms.frombytes((waits_ns / MS).astype(np.float32).tobytes())
        self._heard += int(begins.sum()) - len(self._open)
        self._open = meetings.compress(waits & ~is_followed)
        self._new = []
        self._new_rows = 0

    def summary(self) -> dict[str, Any]:
        """`trust_ms` is over the `trusted`. The rest drove out of earshot first, or the run ended."""
        self._settle()
        waits_ms = np.array(self._waits_ms)
        return {
            "neighbours_heard": self._heard,
            "trusted": len(waits_ms),
            "trust_ms": {
                f"p{percent}": round(float(np.percentile(waits_ms, percent, method="inverted_cdf")), 3)
                if len(waits_ms)
                else None
                for percent in (50, 95)
            },
        }
