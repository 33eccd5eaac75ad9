"""Shipped cryptography that goes wrong from `LATE_NS` on. The workers import these."""

from cosim.plugins import Answer, Turn, Verdict, job
from cosim.protocols.pki.crypto import EcdsaCrypto
from cosim.protocols.ring.crypto import RingCrypto

LATE_NS = 900_000_000


class LongFrame(EcdsaCrypto):
    @job
    def sign(
        self, credential: bytes, payload: bytes, time_ns: int, with_certificate: bool, requests: list[bytes]
    ) -> bytes:
        return super().sign(credential, payload, time_ns, with_certificate, requests) + bytes(time_ns >= LATE_NS)


class WrongVerdict(EcdsaCrypto):
    @job
    def verify(self, frames: list[bytes], certificates: list[bytes]) -> list[Verdict]:
        times_ns = [self.envelope.parse_beacon(frame).time_ns for frame in frames]
        return [Verdict.BAD_SIGNATURE if time_ns >= LATE_NS else Verdict.ACCEPTED for time_ns in times_ns]


class LongAnnouncement(RingCrypto):
    @job
    def announce(self, turn: Turn, region: str, x: float, y: float) -> Answer:
        return Answer(super().announce(turn, region, x, y).frame + bytes(turn.time_ns >= LATE_NS))
