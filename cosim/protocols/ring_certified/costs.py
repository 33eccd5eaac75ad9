"""The scheme's table in a device profile."""

from typing import Literal

from cosim.plugins import Ms, Section
from cosim.protocols.ring.costs import ByRingSize, ExchangeCosts, Sizes, interpolate


class CertifiedCosts(Section):
    """The scheme on one curve. A list has a value for each ring size, with members that are new to the device."""

    curve: Literal["bls12-381", "mnt159"]
    members: Literal["epoch", "lasting"] = "lasting"
    sign_ms: Ms
    verify_ms: Ms
    request_ms: Ms
    answer_ms: Ms
    answer_cached_ms: Ms
    issue_ms: Ms = 0.0
    """The TRC's work on a ticket."""
    pass_on_ms: Ms = 0.0
    """The RSU's, in sealing that into its reply."""
    ring_sizes: Sizes
    accept_ms: ByRingSize[Ms]
    """Opening a reply, and checking its ticket or permit."""
    certify_ms: ByRingSize[Ms]
    certificate_ms: ByRingSize[Ms]
    """Checking a neighbour's certificate."""
    trace_ms: ByRingSize[Ms]

    @property
    def label(self) -> str:
        return certified_label(self.curve, self.members)

    def at(self, costs_ms: tuple[float, ...], ring_size: int) -> float:
        return interpolate(self.ring_sizes, costs_ms, ring_size)

    def exchange(self, ring_size: int) -> ExchangeCosts:
        accept_ms = self.at(self.accept_ms, ring_size)
        certify_ms = self.at(self.certify_ms, ring_size)
        answer_ms = self.answer_ms, self.answer_cached_ms
        return ExchangeCosts(self.request_ms, *answer_ms, accept_ms, certify_ms, self.issue_ms, self.pass_on_ms)


def certified_label(curve: str, members: str) -> str:
    return f"ring-certified on {curve}" + (" with lasting members" if members == "lasting" else "")
