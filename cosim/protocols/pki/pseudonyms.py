"""Vehicles that change their certificate on a timer, whatever they sign with."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from pydantic import Field

from cosim.plugins import (
    NEVER,
    Certificates,
    Context,
    Costs,
    Ints,
    Protocol,
    Records,
    Section,
    Verdict,
    from_ms,
    from_s,
    grown,
)
from cosim.protocols.pki.revocation import RevocationLists


class PseudonymSettings(Section):
    """Pseudonym certificates: those of the ECDSA baseline, and of every scheme that uses them as it does."""

    pseudonym_s: float = Field(default=300, ge=5, le=30 * 86_400)
    """Time between changes of the pseudonym certificate."""
    certificate_s: float = Field(default=1, ge=0, le=3600)
    """Time between beacons that carry the whole certificate in place of its digest."""


class PseudonymProtocol(Protocol):
    """The certificate logic. Vehicles change at their own phases, and a beacon's `epoch` counts the changes.

    If its costs have no `certificate_bytes`, a pseudonym is only a name in each beacon, and nothing is exchanged.
    """

    sections: ClassVar[Mapping[str, Any]] = {"ecdsa": PseudonymSettings}
    expires_at_change: ClassVar[bool] = True  # or else a certificate outlasts the run

    @cached_property
    def _costs(self) -> Costs:
        return self.costs()

    @cached_property
    def revokes(self) -> bool:  # type: ignore[override]
        return self._costs.certificate_bytes > 0

    @cached_property
    def uses_rsus(self) -> bool:  # type: ignore[override]
        return bool(self.settings.revocation.share or self.settings.revocation.vehicles)

    @property
    def certificate_every_s(self) -> float:
        return self.settings.section(PseudonymSettings).certificate_s

    def start(self, context: Context) -> None:
        super().start(context)
        self._certificate_bytes = self._costs.certificate_bytes
        self.certificates = Certificates(context, self.certificate_every_s, self._certificate_bytes)
        self._period_ns = from_s(self.settings.section(PseudonymSettings).pseudonym_s)
        self._offsets_ns: Ints = np.zeros(1, np.int64)  # by station
        envelope_bytes = self._costs.overhead_bytes + self._certificate_bytes
        self._lists = RevocationLists(context, envelope_bytes) if context.rsus and self.revokes else None

    def join(self, stations: Sequence[int]) -> None:
        for station in stations:
            if self._certificate_bytes:
                self.certificates.join(station)
            if self._lists:
                self._lists.join(station)
            self._offsets_ns = grown(self._offsets_ns, station + 1)
            self._offsets_ns[station] = self._offset_ns(self.context.vehicle(station).name)

    def prepare(self, beacons: Records) -> None:
        offsets_ns = self._offsets_ns[beacons["station"]]
        epochs = (beacons["generated_ns"] + offsets_ns) // self._period_ns
        if self._certificate_bytes:
            self.certificates.attach(beacons, epochs)
            # An attacker can write a time that its certificate does not cover.
            if self.expires_at_change:
                beacons["verdict"][(beacons["stamp_ns"] + offsets_ns) // self._period_ns != epochs] = Verdict.STALE
        else:
            beacons["epoch"] = epochs
        if self._lists:
            self._lists.enforce(beacons)

    def window_end_ns(self) -> int:
        return self._lists.updates.next_ns if self._lists else NEVER

    def reaction_ms(self) -> float:
        """Revocation lists go on the air the moment that their timer fires."""
        return 0 if self.revokes else super().reaction_ms()

    def before_window(self, end_ns: int) -> None:
        if self._lists:
            self._lists.updates.issue_if_due()

    def report(self, frame: int, time_ns: int) -> None:
        """The RSU tells the misbehaviour authority, which asks the issuer whose certificate this is."""
        context = self.context
        beacon = context.frames.table[frame & context.frames.mask]
        hop_ns = from_ms(self.settings.revocation.backhaul_ms)
        traced_ns = time_ns + 3 * hop_ns
        signer = context.vehicles[beacon["signer"]]
        if context.cases.accuse(signer, int(beacon["stamp_ns"]), time_ns, traced_ns) and self._lists:
            self._lists.revoke(signer.number, traced_ns + hop_ns)

    def is_listed(self, vehicle: int) -> bool:
        """Whether the revocation list that the RSUs hold has this vehicle."""
        return self._lists is not None and self._lists.at_rsus(vehicle)

    def validity_ns(self, name: str, epoch: int) -> tuple[int, int]:
        """The first and the last instant of a vehicle's certificate."""
        from_ns = epoch * self._period_ns - self._offset_ns(name)
        return from_ns, from_ns + self._period_ns - 1

    def _offset_ns(self, name: str) -> int:
        return self.context.key("pseudonym", name) % self._period_ns
