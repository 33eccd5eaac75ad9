"""The TRC's and the LEA's part in the scheme. Every secret follows from the seed, so they can be made again."""

import random
from collections.abc import Callable, Iterable
from functools import cache

from cosim import plugins, scheme
from cosim.scheme import certified


class Authorities:
    """`published` is told of each epoch base and region key as it is made: its kind, its number and its bytes."""

    def __init__(self, exchange: scheme.PublicParams, schedule: certified.Schedule, seed: int) -> None:
        self._seed = seed
        self.params, self.trc, self._lea = certified.setup(exchange, schedule, self._rng("setup"))
        self.published: Callable[[str, int, bytes], None] = lambda kind, number, data: None
        self._trust = certified.TrustStore(self.params)
        self._bases: dict[int, bytes] = {}
        self._permit_keys: dict[int, certified.PermitKey] = {}
        self._openings: dict[certified.Certificate, tuple[int, bytes]] = {}
        self.vehicle_key = cache(self._vehicle_key)
        self.lasting_member = cache(self._lasting_member)

    @property
    def regions(self) -> list[bytes]:
        """The certificates of the region keys so far."""
        return [key.certificate for key in self._permit_keys.values()]

    def epoch_member(self, leaf: int, epoch: int) -> bytes:
        return certified.epoch_member(self.params, self.trc, self.vehicle_key(leaf).enrolment, epoch)

    def decoy(self, number: int) -> bytes:
        return certified.decoy_member(self.params, self._rng("decoy", number))

    def base(self, epoch: int) -> bytes:
        if epoch not in self._bases:
            self._bases[epoch] = certified.epoch_base(self.params, self.trc, self._lea, epoch)
            self._trust.add_base(self._bases[epoch])
            self.published("base", epoch, self._bases[epoch])
        return self._bases[epoch]

    def permit_key(self, region: int) -> certified.PermitKey:
        if region not in self._permit_keys:
            key = certified.certify_region(self.params, self.trc, region, rng=self._rng("region", region))
            self._permit_keys[region] = key
            self._trust.add_region(key.certificate)
            self.published("region", region, key.certificate)
        return self._permit_keys[region]

    def trace(self, frame: bytes, certificate: certified.Certificate, leaves: Iterable[int]) -> tuple[int, bytes]:
        """The signer's leaf, as anybody would judge it, and the opening. `leaves` are the registered vehicles'.

        A beacon or a certificate that does not verify raises FrameError.
        """
        self.base(certificate.epoch)
        if isinstance(certificate.permit, certified.Permit):
            self.permit_key(certificate.permit.region)
        if (verdict := certified.verify(self.params, frame, certificate)) != scheme.Verdict.ACCEPTED:
            raise scheme.FrameError("the beacon does not verify", verdict)
        if certificate not in self._openings:
            enrolments = (self.vehicle_key(leaf).enrolment for leaf in leaves)
            opening = certified.make_opening(self._trust, self.trc, self._lea, certificate, enrolments)
            self._openings[certificate] = certified.judge_opening(self._trust, certificate, opening), opening
        return self._openings[certificate]

    def _vehicle_key(self, leaf: int) -> certified.VehicleKey:
        return certified.enrol_vehicle(self.params, self.trc, leaf, self._rng("vehicle", leaf))

    def _lasting_member(self, leaf: int) -> certified.MemberKey:
        return certified.enrol(self.params, self.trc, leaf, self._rng("member", leaf))

    def _rng(self, *name: object) -> random.Random:
        return random.Random(plugins.key(self._seed, "ring-certified", *name))
