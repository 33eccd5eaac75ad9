"""Vehicles that change their certificate as the run's strategy says, whatever they sign with."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

from pydantic import Field

from cosim.plugins import (
    NEVER,
    Certificates,
    Context,
    Costs,
    Lifetime,
    Protocol,
    Records,
    Section,
    from_ms,
)
from cosim.protocols.pki.revocation import RevocationLists


class PseudonymSettings(Section):
    """Pseudonym certificates: those of the ECDSA baseline, and of every scheme that uses them as it does."""

    pseudonym_s: float = Field(default=300, ge=5, le=30 * 86_400)
    """Time between changes of the pseudonym certificate, under a `pseudonyms.change` with a period."""
    certificate_s: float = Field(default=1, ge=0, le=3600)
    """Time between beacons that carry the whole certificate in place of its digest."""


class PseudonymProtocol(Protocol):
    """The certificate logic. A beacon's `epoch` counts its sender's changes.

    If its costs have no `certificate_bytes`, a pseudonym is only a name in each beacon, and nothing is exchanged.
    """

    sections: ClassVar[Mapping[str, Any]] = {"ecdsa": PseudonymSettings}

    @cached_property
    def _costs(self) -> Costs:
        return self.costs()

    @cached_property
    def revokes(self) -> bool:  # type: ignore[override]
        return self._costs.certificate_bytes > 0

    @cached_property
    def uses_rsus(self) -> bool:  # type: ignore[override]
        return bool(self.settings.revocation.share or self.settings.revocation.vehicles)

    @cached_property
    def pseudonym_lifetime(self) -> Lifetime | None:
        has_names = self.linkable or self._costs.certificate_bytes
        return Lifetime(self.settings.section(PseudonymSettings).pseudonym_s) if has_names else None

    @property
    def certificate_every_s(self) -> float:
        return self.settings.section(PseudonymSettings).certificate_s

    def start(self, context: Context) -> None:
        super().start(context)
        self._certificate_bytes = self._costs.certificate_bytes
        self.certificates = Certificates(context, self.certificate_every_s, self._certificate_bytes)
        envelope_bytes = self._costs.overhead_bytes + self._certificate_bytes
        self._lists = RevocationLists(context, envelope_bytes) if context.rsus and self.revokes else None

    def join(self, stations: Sequence[int]) -> None:
        for station in stations:
            if self._certificate_bytes:
                self.certificates.join(station)
            if self._lists:
                self._lists.join(station)

    def prepare(self, beacons: Records) -> None:
        if self._certificate_bytes:
            self.certificates.attach(beacons)
        elif self.pseudonym_lifetime:
            beacons["epoch"] = self.context.pseudonyms.epochs(beacons["station"])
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
