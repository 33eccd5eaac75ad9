import subprocess
import sys

import pytest
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF
from hypothesis import given, settings
from hypothesis import strategies as st

from cosim.scheme import FrameError, Suite, hashing, symmetric
from tests.scheme.system import flipped

IVS = st.binary(min_size=12, max_size=12)


@settings(max_examples=25)
@given(secret=st.binary(min_size=1), iv=IVS, associated=st.binary(), plain=st.binary())
def test_keys_and_seals_are_those_of_openssl(secret, iv, associated, plain):
    key = symmetric.derive_key(Suite(), secret)
    assert key == HKDF(SHA256(), 32, salt=None, info=b"VANET-COSIM-V1-SHARED-KEY").derive(secret)
    assert symmetric.seal(Suite(), key, iv, associated, plain) == AESGCM(key).encrypt(iv, plain, associated)


def test_the_bytes_are_those_of_release_ce0c7d4():
    key = symmetric.derive_key(Suite(), bytes(range(256)) * 2 + bytes(64))
    assert key.hex() == "b62c53c1504a2b2271aaed1528ac4136b465df78d4be76eed0bd1bbf61689d46"
    sealed = symmetric.seal(Suite(), key, bytes(range(12)), b"header", b"a ring list of some members")
    assert sealed.hex() == "a2a57183ae24a2462d977e7b0fe29a5273b1a935915d91d88225bfb3ffffd5cc06d9bc770517404c1068be"


def test_the_key_is_that_of_test_case_3_in_rfc_5869(monkeypatch):
    monkeypatch.setattr(hashing, "SHARED_KEY", b"")
    key = symmetric.derive_key(Suite(), b"\x0b" * 22)
    assert key.hex() == "8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d"


def test_the_seal_is_that_of_test_case_16_in_the_specification_of_gcm():
    key = bytes.fromhex("feffe9928665731c6d6a8f9467308308" * 2)
    iv = bytes.fromhex("cafebabefacedbaddecaf888")
    associated = bytes.fromhex("feedfacedeadbeeffeedfacedeadbeefabaddad2")
    plain = bytes.fromhex(
        "d9313225f88406e5a55909c5aff5269a86a7a9531534f7da2e4c303d8a318a72"
        "1c3c0c95956809532fcf0e2449a6b525b16aedf5aa0de657ba637b39"
    )
    sealed = bytes.fromhex(
        "522dc1f099567d07f47f37a32a84427d643a8cdcbfe5c0c97598a2bd2555d1aa"
        "8cb08e48590dbb3da7b08b1056828838c5f61e6393ba7a0abcc9f662"
        "76fc6ece0f4e1768cddf8853bb2d551b"
    )
    assert symmetric.seal(Suite(), key, iv, associated, plain) == sealed
    assert symmetric.unseal(Suite(), key, iv, associated, sealed) == plain


def test_pycryptodome_is_loaded_by_a_real_seal_and_by_nothing_before_it():
    program = """
import sys
from cosim.scheme import Suite, symmetric

for suite in (Suite(insecure_stand_in=True), Suite()):
    symmetric.seal(suite, symmetric.derive_key(suite, b"secret"), bytes(12), b"", b"plain")
    print("Crypto.Cipher.AES" in sys.modules, "Crypto.Protocol.KDF" in sys.modules)
"""
    printed = subprocess.check_output([sys.executable, "-c", program], text=True, timeout=120)
    assert printed.splitlines() == ["False False", "True True"]


@pytest.mark.parametrize("stand_in", [False, True])
@pytest.mark.parametrize("length", [0, 1, 15])
def test_a_seal_with_a_shortened_mac_is_refused(stand_in, length):
    parts = Suite(insecure_stand_in=stand_in), bytes(32), bytes(12), b"header"
    with pytest.raises(FrameError):
        symmetric.unseal(*parts, symmetric.seal(*parts, b"")[:length])


@pytest.mark.parametrize("stand_in", [False, True])
@settings(max_examples=25)
@given(iv=IVS, associated=st.binary(min_size=1), plain=st.binary())
def test_a_seal_opens_again_and_again_but_not_with_any_part_changed(stand_in, iv, associated, plain):
    suite = Suite(insecure_stand_in=stand_in)
    parts = [symmetric.derive_key(suite, b"secret"), iv, associated]
    parts.append(symmetric.seal(suite, *parts, plain))
    for place, part in enumerate(parts):
        with pytest.raises(FrameError):
            symmetric.unseal(suite, *parts[:place], flipped(part, 0), *parts[place + 1 :])
    assert [symmetric.unseal(suite, *parts) for _ in range(2)] == [plain, plain]
