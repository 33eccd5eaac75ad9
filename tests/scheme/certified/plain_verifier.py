"""A verifier for ring-certified frames and openings that follows docs/wire-format.md, on py_ecc.

It imports nothing from cosim. Whatever it refuses raises ValueError.
"""

import hashlib
from typing import NamedTuple

from Crypto.Hash import SHA256
from Crypto.PublicKey import ECC
from Crypto.Signature import DSS
from py_ecc import optimized_bls12_381 as bls
from py_ecc.bls.point_compression import compress_G1

from tests.scheme.reference_verifier import Q, g1, in_subgroup, pack

P256_ORDER = 0xFFFFFFFF00000000FFFFFFFFFFFFFFFFBCE6FAADA7179E84F3B9CAC2FC632551
EPOCH_NS = 60 * 10**9
OVERLAP_NS = 10 * 10**9


class Public(NamedTuple):
    m: bytes
    trc: bytes
    lea: bytes
    base: bytes
    region: bytes


class Certificate(NamedTuple):
    encoded: bytes
    lasting: bool
    epoch: bytes
    members: list[bytes]
    key_at: int

    @property
    def domain(self):
        return "V2-CERTIFICATE" if self.lasting else "V3-CERTIFICATE"

    @property
    def id(self):
        return d(self.domain, self.encoded, size=32)

    @property
    def tag(self):
        return self.encoded[self.key_at + 33 :][:48]


def number(data):
    return int.from_bytes(data, "big")


def domain(name):
    return b"VANET-COSIM-" + name.encode()


def d(name, *parts, size):
    return hashlib.shake_256(pack(domain(name), *parts)).digest(size)


def require(condition, what):
    if not condition:
        raise ValueError(what)


def unpack(data, count):
    parts, at = [], 0
    for _ in range(count):
        parts.append(data[at + 4 :][: number(data[at : at + 4])])
        at += 4 + len(parts[-1])
    require(pack(*parts) == data, "layout")
    return parts


def ecdsa(key, signature, name, *parts):
    require(number(signature[32:]) <= P256_ORDER // 2, f"{name}: high s")
    try:
        verifier = DSS.new(ECC.import_key(key, curve_name="P-256"), "fips-186-3")
        verifier.verify(SHA256.new(pack(domain(name), *parts)), signature)
    except ValueError:
        raise ValueError(f"{name}: signature") from None


def point(data, subgroup=in_subgroup):
    require(len(data) == 48, "layout")
    return subgroup(g1(data))


def scalar(data):
    require(len(data) == 32 and number(data) < Q, "scalar")
    return number(data)


def encode(element):
    return compress_G1(element).to_bytes(48, "big")


def combine(a, first, b, second):
    return bls.add(bls.multiply(first, a), bls.multiply(second, b))


def check_proof(proof, name, message, keys, base, image):
    """Proof(name, message; keys; base; image)."""
    require(len(proof) == 48 * len(keys), "layout")
    total = 0
    commitments = []
    for i, key in enumerate(keys):
        c, z = number(proof[48 * i :][:16]), scalar(proof[48 * i + 16 :][:32])
        commitments.append(encode(combine(z, bls.G1, c, key)) + encode(combine(z, base, c, image)))
        total ^= c
    challenge = d("V2-PROOF", pack(domain(name), message, encode(image)), encode(base), *commitments, size=16)
    require(total == number(challenge), f"{name}: proof")


def parse_certificate(encoded):
    require(len(encoded) > 8, "layout")
    n = encoded[4]
    members = [encoded[5 + 48 * i :][:48] for i in range(n)]
    if n >= 1 and len(encoded) == 86 + 96 * n and members == sorted(set(members)):
        return Certificate(encoded, False, encoded[:4], members, 5 + 48 * n)
    n = encoded[8]
    require(n >= 1 and len(encoded) == 154 + 100 * n, "layout")
    members = [encoded[9 + 52 * i :][:52] for i in range(n)]
    leaves = [member[:4] for member in members]
    require(leaves == sorted(set(leaves)), "ring")
    return Certificate(encoded, True, encoded[:4], members, 73 + 52 * n)


def member_key(public, member, epoch):
    """X. Only a lasting member has a leaf before its point."""
    parts = ("V3-MEMBER", public.m, epoch) if len(member) == 48 else ("V2-MEMBER", public.m)
    return combine(1, point(member[-48:]), number(d(*parts, member, size=64)) % Q, g1(public.m))


def base_of(public, epoch):
    base = public.base
    ecdsa(public.lea, base[52:116], "V2-BASE", base[:52])
    ecdsa(public.trc, base[116:], "V2-BASE", base[:52])
    require(base[:4] == epoch, "base")
    return point(base[4:52])


def check_permit(public, permit):
    region = public.region
    ecdsa(public.trc, region[45:], "V2-REGION", region[:45])
    require(permit[4:8] == region[:4] and region[4:8] <= permit[:4] <= region[8:12], "region")
    ecdsa(region[12:45], permit[-64:], "V2-PERMIT", permit[:-64])


def check_certificate(public, encoded, subgroup=in_subgroup):
    """`subgroup` checks the tag."""
    certificate = parse_certificate(encoded)
    at = certificate.key_at
    if certificate.lasting:
        check_permit(public, encoded[:at])
    y = base_of(public, certificate.epoch)
    tag = point(certificate.tag, subgroup)
    keys = [member_key(public, member, certificate.epoch) for member in certificate.members]
    check_proof(encoded[at + 81 :], certificate.domain, encoded[: at + 33], keys, y, tag)


def check_beacon(frame, encoded):
    """Under a certificate that `check_certificate` took."""
    certificate = parse_certificate(encoded)
    require(frame[:3] in (b"\x01\x07\x01", b"\x01\x08\x01" if certificate.lasting else b"\x01\x0b\x01"), "header")
    at = 13 + number(frame[11:13])
    require(at < len(frame), "layout")
    at += 1 + 3 * frame[at]
    require(frame[at:-64] == (certificate.id[:8] if frame[1] == 7 else encoded), "signer")
    start_ns = number(certificate.epoch) * EPOCH_NS
    require(0 <= int.from_bytes(frame[3:11], "big", signed=True) - start_ns < EPOCH_NS + OVERLAP_NS, "time")
    ecdsa(encoded[certificate.key_at :][:33], frame[-64:], "V2-BEACON", frame[:-64], certificate.id)


def judge_opening(public, encoded, opening):
    """The leaf of the maker of a certificate that `check_certificate` took."""
    certificate = parse_certificate(encoded)
    share, answer, enrolment, part = unpack(opening, 4)
    a, s, share_proof = unpack(share, 3)
    member, k, base_proof, opening_proof = unpack(answer, 4)
    require(member in certificate.members, "member")
    x = member_key(public, member, certificate.epoch)
    if certificate.lasting:
        require(enrolment == part == b"", "layout")
    else:
        require(len(enrolment) == 164, "layout")
        ecdsa(public.trc, enrolment[100:], "V3-ENROLMENT", enrolment[:100])
        u = point(enrolment[4:52])
        require(bls.eq(x, combine(1, u, scalar(part), bls.G1)), "another enrolment")
        check_proof(enrolment[52:100], "V3-ENROLMENT", public.m + enrolment[:52], [u], bls.G1, u)

    a_point, s_point, k_point = point(a), point(s), point(k)
    check_proof(share_proof, "V2-SHARE", certificate.id + a, [a_point], s_point, point(certificate.tag))
    check_proof(base_proof, "V2-BASE", certificate.epoch + k, [k_point], a_point, base_of(public, certificate.epoch))
    check_proof(opening_proof, "V2-OPENING", certificate.id + k, [k_point], x, s_point)
    return number((member if certificate.lasting else enrolment)[:4])
