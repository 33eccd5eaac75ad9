"""Other people's readers of the deployed stack: pycrate's ASN.1, pycryptodome's ECDSA, and tshark.

`verify_capture` shares no code with the product. It follows IEEE 1609.2, 5.3.1, on pycrate's own encodings.
"""

import hashlib
import os
import shutil
import struct
import subprocess

import pytest
from Crypto.Hash import SHA256
from Crypto.PublicKey import ECC
from Crypto.Signature import DSS
from pycrate_asn1dir import ITS_CAM_2, ITS_IEEE1609_2

CAM = ITS_CAM_2.CAM_PDU_Descriptions.CAM
IEEE = ITS_IEEE1609_2.Ieee1609Dot2


def decoded(kind, data, rules="oer"):
    getattr(kind, f"from_{rules}")(data)
    return kind.get_val()


def encoded(kind, value, rules="coer"):
    kind.set_val(value)
    return getattr(kind, f"to_{rules}")()


def check_signature(signer, signed, signature, named):
    """Raises ValueError unless the certificate `signer` made it. `named` is hashed as that certificate."""
    _, (_, (form, x)) = signer["toBeSigned"]["verifyKeyIndicator"]
    key = ECC.import_key(bytes([2 + int(form[-1])]) + x, curve_name="P-256")
    message = hashlib.sha256(signed).digest() + hashlib.sha256(named).digest()
    DSS.new(key, "fips-186-3").verify(SHA256.new(message), signature[1]["rSig"][1] + signature[1]["sSig"])


def check_certificate(issuer, data):
    """`issuer` is empty for a root."""
    certificate = decoded(IEEE.Certificate, data)
    assert certificate["issuer"] == (("sha256AndDigest", digest(issuer)) if issuer else ("self", "sha256"))
    signed = encoded(IEEE.ToBeSignedCertificate, certificate["toBeSigned"])
    check_signature(decoded(IEEE.Certificate, issuer or data), signed, certificate["signature"], issuer)


def digest(certificate):
    return hashlib.sha256(certificate).digest()[-8:]


def packets(capture):
    """Each record of a pcap file: its time in seconds, and its Ethernet frame."""
    data = capture.read_bytes()
    at = 24
    while at < len(data):
        seconds, nanoseconds, size, _ = struct.unpack_from("<IIII", data, at)
        yield seconds + nanoseconds / 1e9, data[at + 16 : at + 16 + size]
        at += 16 + size


def verify_capture(capture, authority):
    """Verify every signed packet under the tickets in the capture, and return their parsed envelopes."""
    frames = [frame[18:] for _, frame in packets(capture) if frame[12:15] == b"\x89\x47\x12"]
    envelopes = [decoded(IEEE.Ieee1609Dot2Data, frame)["content"][1] for frame in frames]
    carried = {encoded(IEEE.Certificate, e["signer"][1][0]) for e in envelopes if e["signer"][0] == "certificate"}
    for ticket in carried:
        check_certificate(authority, ticket)
    tickets = {digest(ticket): ticket for ticket in carried}
    for frame, envelope in zip(frames, envelopes, strict=True):
        by, signer = envelope["signer"]
        ticket = tickets[signer] if by == "digest" else encoded(IEEE.Certificate, signer[0])
        after = len(encoded(IEEE.SignerIdentifier, envelope["signer"])) + 66
        check_signature(decoded(IEEE.Certificate, ticket), frame[3:-after], envelope["signature"], ticket)
    return envelopes


def tshark(capture, *fields):
    """A row for each frame. tshark checks no signature."""
    if not shutil.which("tshark"):
        (pytest.fail if os.environ.get("COSIM_REQUIRE_TSHARK") == "1" else pytest.skip)("tshark is not installed")
    options = [word for field in fields for word in ("-e", field)]
    done = subprocess.run(["tshark", "-n", "-r", capture, "-T", "fields", *options], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return [dict(zip(fields, line.split("\t"), strict=True)) for line in done.stdout.splitlines()]
