"""Attackers on the ring scheme itself. Each shows a fault of the paper, or a limit of the repairs."""

import random
from collections.abc import Collection
from functools import partial
from typing import ClassVar, Self, cast

import numpy as np

from cosim import scheme
from cosim.base.arrays import Record
from cosim.base.errors import InputError
from cosim.base.units import from_s
from cosim.plugins import Context, Ints, Job, Records, Settings, Verdict
from cosim.protocols.ring.borders import OUTSIDE
from cosim.protocols.ring.conduct import ExchangeAttacker
from cosim.protocols.ring.crypto import vehicle_role
from cosim.protocols.ring.family import RingFamily
from cosim.protocols.ring.protocol import Ring
from cosim.protocols.ring.roadside import ANNOUNCE_EVERY_NS, RingReq
from cosim.protocols.ring.settings import RingSettings, list_members
from cosim.scheme import forgeries


class RingAttacker(ExchangeAttacker):
    """What these have in common: they know the protocol from the inside."""

    protocols: ClassVar[Collection[str]] = ("ring", "ring-certified")

    def __new__(cls, context: Context) -> Self:
        return super().__new__(cast(type[Self], cast(RingFamily, context.protocol).variant(cls)))

    @property
    def ring(self) -> RingFamily:
        return cast(RingFamily, self.context.protocol)

    def signing(self, method: str, beacon: Record, payload: bytes, *arguments: object) -> Job:
        return Job(method, (int(beacon["stamp_ns"]), payload, *arguments), vehicle_role(int(beacon["vehicle"])))


def _need_cyh(settings: Settings, attack: str) -> None:
    signature = settings.section(RingSettings).signature
    if signature.lower() != "cyh":
        raise InputError(f"attack.kind={attack} is built for ring.signature=cyh, not {signature}")


class Keyless(RingAttacker):
    """Signs in an overheard ring, under a pseudonym that it made from public values."""

    @classmethod
    def check(cls, settings: Settings) -> None:
        if settings.security.as_published:
            _need_cyh(settings, "keyless as published")

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.base_on(beacons, overheard)
        beacons["signer"] = -1
        beacons["verdict"] = Verdict.ACCEPTED if self.context.settings.security.as_published else Verdict.BAD_SIGNATURE
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job:
        return self.signing("sign_in_overheard_ring", beacon, payload, self.context.data(beacon["source"]), True)


class BrokenHsm(RingAttacker):
    """Is revoked, and signs on: overheard rings, false positions, and tags that lead to nobody."""

    extra_keys = ("attack.offset_m",)
    revoked = True
    asks = False

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.base_on(beacons, overheard)
        beacons["signer"] = -1
        beacons["claimed_y"] += self.context.settings.attack.offset_m
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job | None:
        return self.signing("sign_in_overheard_ring", beacon, payload, self.context.data(beacon["source"]), False)


class Framing(RingAttacker):
    """Has a broken HSM, and puts the tag and the time of an overheard beacon on a false position."""

    extra_keys = ("attack.offset_m",)

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        context = self.context
        suite = self.ring.suite
        heard = overheard["frame"] >= 0
        self.base_on(beacons, overheard)
        beacons["claimed_y"] += context.settings.attack.offset_m
        beacons["stamp_ns"][heard] = overheard["stamp_ns"][heard]
        # The compact tag is a hash over the payload too, so a copy of it leads to nobody.
        beacons["signer"] = overheard["signer"] if suite.tag == "full" else -1
        # It cannot tell which member signed, so it keeps them all and adds itself.
        rings = context.frames.names[overheard["frame"] & context.frames.mask]
        outside = (rings != beacons["vehicle"][:, None]).all(axis=1)
        size = self.ring.ring.size
        beacons["size"] += outside * (scheme.beacon_bytes(suite, size + 1, 0) - scheme.beacon_bytes(suite, size, 0))
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job | None:
        arguments = (int(beacon["generated_ns"]), payload, self.context.data(beacon["source"]))
        return Job("sign_with_copied_tag", arguments, vehicle_role(int(beacon["vehicle"])))


class Cancelling(RingAttacker):
    """Sends pairs, back to back, whose errors cancel in an unweighted sum."""

    protocols = ("ring",)

    @classmethod
    def check(cls, settings: Settings) -> None:
        _need_cyh(settings, "cancelling")
        if settings.security.as_published and settings.security.execution != "per-receiver":
            raise InputError(
                "under security.as_published, the verdict on cancelling signatures depends on the batch that they "
                "land in; this needs security.execution=per-receiver"
            )

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        pairs = np.repeat(beacons, 2)
        pairs["copy"][1::2] = 1
        pairs["verdict"] = Verdict.BAD_SIGNATURE
        return pairs

    def forge(self, beacon: Record, payload: bytes) -> Job:
        ring = cast(Ring, self.ring).ring_of(beacon["frame"])
        return self.signing("sign_cancelling", beacon, payload, ring, int(beacon["copy"]))


class StolenPath(RingAttacker):
    """Is revoked, and claims another vehicle's path in its requests."""

    revoked = True

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        beacons["lie"] = False
        return beacons

    def first_request_ns(self) -> int:
        return max(self.context.now_ns, self.context.span.start_ns)

    def claimed_path(self) -> tuple[int, ...] | None:
        return self.ring.registry.trc.honest_path(self.ring.registry.cover)


class RogueRsu(RingAttacker):
    """Poses as an RSU without the region's key. It answers each request at once, so before the real one does."""

    sends_beacons = False

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.ring.exchange.roadside.eavesdroppers.append(self._answer)

    def join(self, station: int) -> None:
        context = self.context
        vehicle = context.vehicle(station)
        phase_ns = context.key("announce", vehicle.name) % ANNOUNCE_EVERY_NS
        start_ns = max(context.now_ns, context.span.start_ns) + phase_ns
        context.at(start_ns, partial(self._announce, station, vehicle.number))

    def _announce(self, station: int, vehicle: int) -> None:
        context = self.context
        exchange = self.ring.exchange
        if context.holders[station] == vehicle:
            if (region := int(exchange.borders.regions[station])) != OUTSIDE:
                exchange.roadside.announce(station, region, context.now_ns)
            context.at(context.now_ns + ANNOUNCE_EVERY_NS, partial(self._announce, station, vehicle))

    def _answer(self, request: RingReq, receivers: Ints) -> None:
        context = self.context
        now_ns = context.now_ns
        if now_ns < context.span.start_ns:
            return
        for station in receivers[context.holders[receivers] >= 0].tolist():
            if context.attacker(context.vehicle(station)) is self:
                reply = self._reply(request.data, context.rng(station, now_ns))
                heard = partial(request.replied, reply, True)
                context.send("reply", station, now_ns, reply, heard, request.measured, hostile=True)

    def _reply(self, request: bytes, rng: random.Random) -> bytes:
        ring = self.ring.ring
        now_ns = self.context.now_ns
        params = self.ring.registry.trc.params
        return forgeries.rogue_reply(params, request, list_members(ring), now_ns + from_s(ring.lifetime_s), now_ns, rng)
