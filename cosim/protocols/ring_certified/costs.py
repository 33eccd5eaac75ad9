"""The scheme's table in a device profile, and the operations behind it."""

from typing import Literal

from cosim.plugins import Ms, OperationCounts, Section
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


def operation_counts(ring_size: int, is_lasting: bool) -> OperationCounts:
    """A ring's proof takes five multiplications for each member, one of which derives the member's key."""
    proof = 5 * ring_size
    permit = 1 if is_lasting else 0  # an RSU signs it, and whoever relies on it checks that
    # Beside the proof: RingReq, the short-term key on P-256, the tag, and the check of a ticket.
    vehicle = {"pairing": 2, "g1_mul": proof + (3 if is_lasting else 4), "ec_mul": 1, "ecdsa_verify": permit}
    exchange = {"vehicle": vehicle, "rsu": {"pairing": 2, "ecdsa_sign": permit}}
    return OperationCounts(
        sign={"ecdsa_sign": 1},
        verify={"ecdsa_verify": 1},
        certificate={"g1_mul": proof, "ecdsa_verify": permit},
        exchange=exchange if is_lasting else exchange | {"authority": {"g1_mul": 1}},
        note=f"The counts are for rings of {ring_size}, whose members are new to the device.",
    )
