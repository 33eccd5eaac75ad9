"""Attackers that send what they have overheard."""

from cosim.its.geonetworking import BASIC_BYTES
from cosim.plugins import Attacker, Job, Record, Records, Verdict


class Replay(Attacker):
    """Sends the last beacon that it heard."""

    replays = True

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.base_on(beacons, overheard, copy=True)
        beacons["origin"] = overheard["frame"]
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> bytes:
        return self.context.data(beacon["source"])


class Tamper(Attacker):
    """Sends the last beacon that it heard, with one bit of the payload changed."""

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.base_on(beacons, overheard, copy=True)
        beacons["verdict"] = Verdict.BAD_SIGNATURE
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job | bytes:
        data = bytearray(self.context.data(beacon["source"]))
        # Where a protocol hides the payload, the frame's last byte has to do.
        content = payload[BASIC_BYTES:]  # a secured packet has another basic header
        start = data.find(content)
        data[start + len(content) - 1 if start >= 0 else -1] ^= 1
        return bytes(data)
