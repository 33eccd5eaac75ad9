"""Signed GeoNetworking packets and authorization tickets, as deployed: IEEE 1609.2 in the profile of ETSI TS 103 097.

The encoding is ASN.1's canonical OER. A sequence begins with a bit for each optional field, a choice with 0x80 plus its
number, and a list with the length of its count. docs/wire-format.md shows the bytes.

We sign on P-256. Other stacks' packets are read too, on P-256 or brainpoolP256r1, and verified as they were received.
"""

import hashlib
import random
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from cosim.its import geonetworking
from cosim.scheme import p256
from cosim.scheme.envelope import DIGEST_BYTES, Credential
from cosim.scheme.verdict import FrameError, Verdict
from cosim.scheme.wire import REQUEST_BYTES, Cursor

__all__ = ["Certificate", "Packet", "parse_certificate", "parse_packet", "verify", "verify_cam", "verify_certificate"]

_CAM_PSID = 36
_SIGNED_DATA = bytes.fromhex("038100")  # version 3, signed data, SHA-256
_UNSECURED_DATA = bytes.fromhex("400380")  # the data is here and not elsewhere: version 3, unsecured
_EXPLICIT = bytes.fromhex("800300")  # a certificate with a signature: version 3, explicit
_EXTENDED = 0x80
_REQUESTS = bytes.fromhex("020680")  # of the header's two extensions, inlineP2pcdRequest alone
_BY_DIGEST = b"\x80"
_BY_CERTIFICATE = bytes.fromhex("810101")  # a list of one
_SELF_SIGNED = bytes.fromhex("8100")
_NO_REVOCATION_LIST = bytes(5)
# A ticket has no name. It allows CAMs and DENMs (PSIDs 36 and 37), both without special rights.
_TICKET = bytes.fromhex("1083"), bytes.fromhex("0102 800124 8104 03010000 800125 8105 0401000000")
# An authority has a name, and may issue any permission. A root's chains have two more links, and an AA's one.
_ROOT = bytes.fromhex("0881 04") + b"root", bytes.fromhex("0101 8081 0102")
_AUTHORITY = bytes.fromhex("0881 02") + b"aa", bytes.fromhex("0101 0081")

_X_ONLY, _FILL, _EVEN_Y, _ODD_Y, _UNCOMPRESSED = range(5)
_CURVES = (p256.NIST, p256.BRAINPOOL)
_HOURS = 4
_UNITS_US = (1, 10**3, 10**6, 60 * 10**6, 3600 * 10**6, 216_000 * 10**6, 31_556_952 * 10**6)  # of a duration
_HOUR_NS = 3600 * 10**9
_WEEK_HOURS = 168
_AUTHORITY_HOURS = 365 * 24


@dataclass(frozen=True, slots=True)
class Signature:
    """`curve` is 0 for P-256 and 1 for brainpoolP256r1, and `numbers` are r and s."""

    curve: int
    numbers: bytes


@dataclass(frozen=True, slots=True)
class Certificate:
    """An explicit certificate. Times are in microseconds of TAI since 2004, and `until_us` is past the last."""

    encoded: bytes  # in the canonical form, which is the one that is hashed
    signed: bytes
    issuer: bytes | None  # its digest; None if it is self-signed
    from_us: int
    until_us: int
    psids: frozenset[int]  # the applications that it may sign for
    may_issue: bool
    curve: int
    public_key: bytes
    signature: Signature

    @property
    def digest(self) -> bytes:
        return certificate_digest(self.encoded)


@dataclass(frozen=True, slots=True)
class Packet:
    """A parsed packet. `digest` names the signer's ticket, whether or not the packet carries it."""

    content: bytes  # from GeoNetworking's common header on
    psid: int
    time_us: int
    requests: tuple[bytes, ...]
    digest: bytes
    certificate: Certificate | None
    signed: bytes
    signature: Signature

    @property
    def identity(self) -> bytes:
        """What a `ReplayGuard` has to be given in place of the frame.

        Anybody can make other bytes of a packet that still verify: change its basic header, the tag of r, or s to −s.
        """
        return self.digest + self.signed


def certificate_digest(certificate: bytes) -> bytes:
    """HashedId8, of a certificate in its canonical form."""
    return hashlib.sha256(certificate).digest()[-DIGEST_BYTES:]


def _message(signed: bytes, signer: bytes) -> bytes:
    """What ECDSA hashes once more, and signs (IEEE 1609.2, 5.3.1)."""
    return hashlib.sha256(signed).digest() + hashlib.sha256(signer).digest()


# Writing.


def _with_length(data: bytes) -> bytes:
    return _length(len(data)) + data


def _length(size: int) -> bytes:
    width = -(-size.bit_length() // 8)
    return bytes([size]) if size < 0x80 else bytes([0x80 + width]) + size.to_bytes(width)


def _signature(secret: int, signed: bytes, signer: bytes) -> bytes:
    return b"\x80\x80" + p256.sign(secret, _message(signed, signer))


def _certify(
    kind: tuple[bytes, bytes], issuer: Credential | None, from_ns: int, hours: int, rng: random.Random | None
) -> Credential:
    secret = p256.random_secret(rng)
    key = p256.public_key_of(secret)
    start, permissions = kind
    validity = (geonetworking.tai_us(from_ns) // 10**6).to_bytes(4) + bytes([0x80 + _HOURS]) + hours.to_bytes(2)
    signed = start + _NO_REVOCATION_LIST + validity + permissions + bytes([0x80, 0x80, 0x80 + key[0]]) + key[1:]
    named = _BY_DIGEST + certificate_digest(issuer.certificate) if issuer else _SELF_SIGNED
    issuer = issuer or Credential(secret, b"")
    return Credential(secret, _EXPLICIT + named + signed + _signature(issuer.secret, signed, issuer.certificate))


def setup(rng: random.Random | None = None) -> tuple[bytes, Credential]:
    """A root's certificate, and an authorization authority (AA) under it. Both outlast any run."""
    root = _certify(_ROOT, None, -_WEEK_HOURS * _HOUR_NS, _AUTHORITY_HOURS, rng)
    return root.certificate, _certify(_AUTHORITY, root, -_WEEK_HOURS * _HOUR_NS, _AUTHORITY_HOURS, rng)


def issue(authority: Credential, from_ns: int, until_ns: int, rng: random.Random | None = None) -> Credential:
    """An authorization ticket that covers these times of the traffic.

    It lasts whole weeks, from a midnight. So tickets share their dates, which tell nothing about their holders.
    """
    from_ns -= from_ns % (24 * _HOUR_NS)
    weeks = (until_ns - from_ns) // (_WEEK_HOURS * _HOUR_NS) + 1
    return _certify(_TICKET, authority, from_ns, weeks * _WEEK_HOURS, rng)


def sign(
    ticket: Credential, packet: bytes, time_ns: int, with_certificate: bool, requests: Sequence[bytes] = ()
) -> bytes:
    """Secure a CAM's packet, at a time of the traffic. `requests` are the digests of tickets that the sender lacks."""
    header = bytes([0x40 + _EXTENDED * bool(requests), 1, _CAM_PSID]) + (
        geonetworking.tai_us(time_ns) % 2**64
    ).to_bytes(8)
    if requests:
        wanted = b"".join(digest[-REQUEST_BYTES:] for digest in requests)
        header += _REQUESTS + _with_length(bytes([1, len(requests)]) + wanted)
    signed = _UNSECURED_DATA + _with_length(packet[geonetworking.BASIC_BYTES :]) + header
    certificate = ticket.certificate
    signer = _BY_CERTIFICATE + certificate if with_certificate else _BY_DIGEST + certificate_digest(certificate)
    return geonetworking.SECURED + _SIGNED_DATA + signed + signer + _signature(ticket.secret, signed, certificate)


@lru_cache(maxsize=1024)
def framing_bytes(packet_bytes: int, requests: int) -> int:
    """What `sign` needs beyond the 93 bytes of a short packet, the ticket and the requests: to state their lengths."""
    for_requests = len(_REQUESTS + _with_length(bytes([1, requests]))) if requests else 0
    return len(_length(packet_bytes - geonetworking.BASIC_BYTES)) - 1 + for_requests


# Reading.


class _Reader(Cursor):
    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size))

    def expect(self, fixed: bytes, what: str) -> None:
        if self.take(len(fixed)) != fixed:
            raise FrameError(f"not {what}")

    def flags(self, known: int, what: str) -> int:
        if (flags := self.number(1)) & ~known:
            raise FrameError(f"{what} has a field that is not read")
        return flags

    def choice(self, count: int, what: str) -> int:
        if not 0 <= (chosen := self.number(1) - 0x80) < count:
            raise FrameError(f"{what} is of a kind that is not read")
        return chosen

    def string(self) -> bytes:
        """Bytes after their length."""
        size = self.number(1)
        return self.take(size if size < 0x80 else self.number(size - 0x80))

    def integer(self) -> int:
        return int.from_bytes(self.string())

    def point(self) -> tuple[int, bytes]:
        """Its form and its x. A whole point is given in its compressed form."""
        form = self.choice(_UNCOMPRESSED + 1, "a point")
        if form == _FILL:
            raise FrameError("a point is empty")
        x = self.take(p256.SCALAR_BYTES)
        return (_EVEN_Y + self.number(p256.SCALAR_BYTES) % 2 if form == _UNCOMPRESSED else form), x

    def signature(self) -> Signature:
        curve = self.choice(len(_CURVES), "a signature")
        return Signature(curve, self.point()[1] + self.take(p256.SCALAR_BYTES))

    def extensions(self) -> list[bytes | None]:
        """Stacks differ in how many they know, and so in the length of this bitmap."""
        bitmap = self.string()
        if len(bitmap) != 2 or bitmap[0] > 7:
            raise FrameError("the bitmap of extensions is wrong")
        return [self.string() if bitmap[1] << place & 0x80 else None for place in range(8 - bitmap[0])]


def _skip_region(reader: _Reader) -> None:
    kind = reader.choice(4, "a region")
    if kind < 3:  # a circle, rectangles or a polygon
        reader.take((10, 16, 8)[kind] * (reader.integer() if kind else 1))
        return
    for _ in range(reader.integer()):
        has_regions = reader.choice(2, "a named region")
        reader.take(2)
        reader.take(reader.integer() if has_regions else 0)


def _psids(reader: _Reader) -> frozenset[int]:
    psids = []
    for _ in range(reader.integer()):
        has_details = reader.flags(0x80, "a permission")
        psids.append(reader.integer())
        if has_details:
            reader.choice(2, "a permission")
            reader.string()
    return frozenset(psids)


def _skip_issuing_permissions(reader: _Reader) -> None:
    for _ in range(reader.integer()):
        has = reader.flags(0xE0, "a permission to issue")
        reader.expect(b"\x81", "a permission to issue for all applications")
        for length_of_chain in (0x80, 0x40):
            if has & length_of_chain:
                reader.string()
        reader.take(1 if has & 0x20 else 0)


def _certificate(reader: _Reader) -> Certificate:
    first = reader.at
    reader.expect(_EXPLICIT, "an explicit certificate of version 3")
    issuer = None
    if reader.choice(2, "the issuer"):
        reader.expect(_SELF_SIGNED[1:], "self-signed with SHA-256")
    else:
        issuer = reader.take(DIGEST_BYTES)
    start = reader.since(first)

    first = reader.at
    has_region, has_assurance, has_permissions, may_issue = 0x40, 0x20, 0x10, 0x08
    has = reader.flags(has_region | has_assurance | has_permissions | may_issue, "the certificate")
    if (name := reader.choice(4, "the certificate's name")) == 0:
        raise FrameError("the certificate has linkage values, which are not read")
    if name < 3:
        reader.string()
    reader.take(len(_NO_REVOCATION_LIST))
    from_us = reader.number(4) * 10**6
    until_us = from_us + _UNITS_US[reader.choice(len(_UNITS_US), "the duration")] * reader.number(2)
    if has & has_region:
        _skip_region(reader)
    reader.take(1 if has & has_assurance else 0)
    psids = _psids(reader) if has & has_permissions else frozenset[int]()
    if has & may_issue:
        _skip_issuing_permissions(reader)
    reader.expect(b"\x80", "a verification key")
    curve = reader.choice(len(_CURVES), "the key")
    signed = reader.since(first)
    form, x = reader.point()
    if form == _X_ONLY:
        raise FrameError("the key lacks the sign of its y")
    signature = reader.signature()

    # The canonical form has the key compressed, and r as its x alone.
    signed += bytes([0x80 + form]) + x
    encoded = start + signed + bytes([0x80 + signature.curve, 0x80 + _X_ONLY]) + signature.numbers
    key = bytes([form]) + x
    return Certificate(encoded, signed, issuer, from_us, until_us, psids, bool(has & may_issue), curve, key, signature)


@lru_cache(maxsize=p256.CACHED_KEYS)
def parse_certificate(data: bytes) -> Certificate:
    """Raises FrameError."""
    reader = _Reader(data)
    certificate = _certificate(reader)
    reader.last(0)
    return certificate


def _header(reader: _Reader) -> tuple[int, int, tuple[bytes, ...]]:
    """The application, the time and the requests."""
    has_time, has_expiry, has_place = 0x40, 0x20, 0x10
    has = reader.flags(_EXTENDED | has_time | has_expiry | has_place, "the header")
    if not has & has_time:
        raise FrameError("the header has no time")
    psid = reader.integer()
    time_us = reader.number(8)
    reader.take(8 * bool(has & has_expiry) + 10 * bool(has & has_place))
    if not (has & _EXTENDED and (listed := reader.extensions()[0])):
        return psid, time_us, ()
    wanted = _Reader(listed)
    requests = tuple(wanted.take(REQUEST_BYTES) for _ in range(wanted.integer()))
    wanted.last(0)
    return psid, time_us, requests


def parse_packet(frame: bytes) -> Packet:
    """Read a signed packet, from GeoNetworking's basic header on. Raises FrameError."""
    reader = _Reader(frame)
    reader.expect(geonetworking.SECURED[:1], "a secured packet of GeoNetworking version 1")
    reader.take(geonetworking.BASIC_BYTES - 1)
    reader.expect(_SIGNED_DATA, "signed data of version 3 with SHA-256")
    first = reader.at
    reader.expect(_UNSECURED_DATA, "a signature on unsecured data")
    content = reader.string()
    header = _header(reader)
    signed = reader.since(first)
    certificate = None
    if reader.choice(2, "the signer"):
        reader.expect(_BY_CERTIFICATE[1:], "a single certificate")
        certificate = _certificate(reader)
    digest = certificate.digest if certificate else reader.take(DIGEST_BYTES)
    signature = reader.signature()
    reader.last(0)
    return Packet(content, *header, digest, certificate, signed, signature)


# Verifying.


def _check(signer: Certificate, signed: bytes, signature: Signature, named: bytes) -> Verdict:
    if signature.curve != signer.curve:
        return Verdict.BAD_SIGNATURE
    return p256.verify_any(_CURVES[signer.curve], signer.public_key, _message(signed, named), signature.numbers)


@lru_cache(maxsize=p256.CACHED_KEYS)
def verify_certificate(issuer: bytes, certificate: bytes) -> Verdict:
    """Whether a certificate was issued under one that the receiver trusts. A root is its own issuer."""
    try:
        signer, subject = parse_certificate(issuer), parse_certificate(certificate)
    except FrameError:
        return Verdict.MALFORMED
    is_root = subject.issuer is None and subject == signer
    if not (signer.may_issue and (is_root or subject.issuer == signer.digest)):
        return Verdict.UNKNOWN_CERTIFICATE
    if not signer.from_us <= subject.from_us <= subject.until_us <= signer.until_us:
        return Verdict.STALE
    return _check(signer, subject.signed, subject.signature, b"" if is_root else signer.encoded)


def verify(frame: bytes, certificate: bytes | None = None) -> Verdict:
    """Verify a packet under the ticket that it carries, or else under `certificate`, which its digest has to name.

    It is the receiver's part to check that ticket with `verify_certificate`, and the time against its clock.
    """
    try:
        return _verify(*_with_ticket(frame, certificate))
    except FrameError:
        return Verdict.MALFORMED


def verify_cam(authority: bytes, frame: bytes, certificate: bytes | None = None) -> Verdict:
    """All but the clock: the ticket under the trusted `authority`, the signature, and that the content is a CAM."""
    try:
        packet, ticket = _with_ticket(frame, certificate)
        if verdict := (ticket and verify_certificate(authority, ticket.encoded)) or _verify(packet, ticket):
            return verdict
        geonetworking.unpack(packet.content)
    except ValueError:
        return Verdict.MALFORMED
    return Verdict.ACCEPTED if packet.psid == _CAM_PSID else Verdict.MALFORMED


def _with_ticket(frame: bytes, known: bytes | None) -> tuple[Packet, Certificate | None]:
    packet = parse_packet(frame)
    return packet, packet.certificate or (parse_certificate(known) if known else None)


def _verify(packet: Packet, ticket: Certificate | None) -> Verdict:
    if ticket is None or ticket.digest != packet.digest or packet.psid not in ticket.psids:
        return Verdict.UNKNOWN_CERTIFICATE
    if not ticket.from_us <= packet.time_us < ticket.until_us:
        return Verdict.STALE
    return _check(ticket, packet.signed, packet.signature, ticket.encoded)
