"""Enrolling a vehicle for members that last one epoch. It keeps u, and the TRC records U = u·P for its leaf."""

import random
from dataclasses import dataclass, field
from typing import Self

from cosim.scheme import p256, tree
from cosim.scheme.certified import domains, proof, signing
from cosim.scheme.certified.keys import Params, TrcKey, decode_secret, encode_secret
from cosim.scheme.certified.wire import LEAF_BYTES, leaf_of, member_bytes, proof_bytes
from cosim.scheme.groups import G1, Base, decode_in_subgroup
from cosim.scheme.hashing import digest, pack, random_scalar, source, unpack
from cosim.scheme.symmetric import KEY_BYTES
from cosim.scheme.verdict import FrameError, Verdict

_COUNT_BYTES = 5  # one more than the last epoch does not fit an epoch's four


@dataclass
class VehicleKey:
    """What a vehicle keeps for life. Store it again after each `certify_ticket`, lest an epoch be certified twice."""

    enrolment: bytes
    """The TRC's record of it, which is no secret: its leaf, U, its proof that it knows u, and the TRC's signature."""
    secret: int = field(repr=False)
    shared_key: bytes = field(repr=False)
    """k, which the TRC has too."""
    next_epoch: int = 0
    """The first for which it may still certify a key."""

    def to_bytes(self) -> bytes:
        return pack(self.enrolment, encode_secret(self.secret), self.shared_key, self.next_epoch.to_bytes(_COUNT_BYTES))

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        enrolment, secret, key, next_epoch = unpack(data, 4)
        if (len(key), len(next_epoch)) != (KEY_BYTES, _COUNT_BYTES):
            raise FrameError("not a vehicle's key")
        return cls(enrolment, decode_secret(secret), key, int.from_bytes(next_epoch))


def enrol_vehicle(params: Params, trc: TrcKey, leaf: int, rng: random.Random | None = None) -> VehicleKey:
    """Play both sides of enrolment. Enrol a leaf once only: each enrolment has a ticket and a tag of its own."""
    secret = random_scalar(params.group.order, source(rng))
    enrolment = sign_enrolment(params, trc, apply_for_enrolment(params, leaf, secret, rng))
    return VehicleKey(enrolment, secret, shared_key(params, trc, enrolment))


def apply_for_enrolment(params: Params, leaf: int, secret: int, rng: random.Random | None) -> bytes:
    """The vehicle proves that it knows u. Otherwise it could enrol a neighbour's U, and be blamed in its place."""
    tree.path(params.suite.tree_height, leaf)
    point = params.group.times_p(secret)
    name = leaf.to_bytes(LEAF_BYTES) + params.group.encode_g1(point)
    return name + proof.prove(params.suite, _statement(params, name, point), 0, secret, rng)


def sign_enrolment(params: Params, trc: TrcKey, application: bytes) -> bytes:
    """The TRC signs, so two records for one leaf prove to anybody that it has cheated."""
    _check_application(params, application)
    return application + signing.sign(params.suite, trc.signing_secret, domains.ENROLMENT, application)


def read_enrolment(params: Params, enrolment: bytes) -> tuple[int, G1]:
    """The leaf and U, if the vehicle's proof and the TRC's signature hold. Anything else raises FrameError."""
    application = enrolment[: -p256.SIGNATURE_BYTES]
    point = _check_application(params, application)
    signature = enrolment[-p256.SIGNATURE_BYTES :]
    if signing.verify(params.suite, params.trc_public_key, signature, domains.ENROLMENT, application):
        raise FrameError("the enrolment is not signed by the TRC", Verdict.BAD_SIGNATURE)
    return leaf_of(enrolment), point


def name_in(params: Params, enrolment: bytes) -> bytes:
    """leaf ‖ U."""
    return enrolment[: member_bytes(params.suite)]


def shared_key(params: Params, trc: TrcKey, enrolment: bytes) -> bytes:
    """The TRC derives k, and so need not store it."""
    return digest(domains.VEHICLE_KEY, trc.seed, name_in(params, enrolment), size=KEY_BYTES)


def _check_application(params: Params, application: bytes) -> G1:
    if len(application) != member_bytes(params.suite) + proof_bytes(params.suite, 1):
        raise FrameError("not an enrolment")
    name = name_in(params, application)
    point = decode_in_subgroup(params.group, name[LEAF_BYTES:])
    proof.check(params.suite, _statement(params, name, point), application[len(name) :])
    return point


def _statement(params: Params, name: bytes, point: G1) -> proof.Statement:
    master = params.group.encode_g1(params.master.point)
    return proof.Statement(domains.ENROLMENT, master + name, [point], Base(params.group.P), point)
