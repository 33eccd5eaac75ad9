"""Fuzz the readers of the deployed stack: `python -m tests.fuzz.signed_packets -max_total_time=600`, with atheris.

Nothing but ValueError may come of an input, and no packet may verify unless it has the identity of a seed.
"""

import contextlib
import random

from tests.fuzz.running import fuzz, instrumenting

with instrumenting(__name__):
    from cosim.its import cam, geonetworking
    from cosim.scheme import Verdict, ieee1609

ROOT, AUTHORITY = ieee1609.setup(random.Random(0))
TICKET = ieee1609.issue(AUTHORITY, 0, 1, random.Random(1))
PACKETS = [
    geonetworking.pack(cam.Cam(7, 0, -487_619_718, 113_964_030, 1478, 532, -3, path), b"\x02abcde", 0)
    for path in (None, [cam.PathPoint(100, -100, 20), cam.PathPoint(1, 1, None)], [cam.PathPoint(1, 1, 1)] * 23)
]
SIGNED = [
    ieee1609.sign(TICKET, packet, 0, with_ticket, [bytes(8)] * requests)
    for packet in PACKETS
    for with_ticket, requests in ((False, 0), (True, 2))
]
IDENTITIES = {ieee1609.parse_packet(frame).identity for frame in SIGNED}


def seeds():
    return [*SIGNED, AUTHORITY.certificate]


def receive(data):
    """Hand the bytes to every reader, and say whether they passed for authentic."""
    with contextlib.suppress(ValueError):
        # An attacker with a ticket can sign any content, so its reader gets the bytes unchecked.
        _, message = geonetworking.unpack(data[max(0, data.find(b"\x20\x50")) :])
        assert message.speed is None or cam.decode(cam.encode(message)) == message
    # Also under a certificate that nobody checked, whose key may be anything.
    ieee1609.verify(data)
    ieee1609.verify(SIGNED[0], data)
    if ieee1609.verify_certificate(ROOT, data) == Verdict.ACCEPTED:
        assert ieee1609.parse_certificate(data).signed in (ROOT + AUTHORITY.certificate)
        return True
    if ieee1609.verify_cam(AUTHORITY.certificate, data, TICKET.certificate) == Verdict.ACCEPTED:
        assert ieee1609.parse_packet(data).identity in IDENTITIES
        return True
    return False


if __name__ == "__main__":
    fuzz(receive, seeds())
