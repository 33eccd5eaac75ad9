"""A protocol's real cryptography, as the workers host it, and the jobs that it is given."""

import random
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar, get_type_hints

import msgspec

from cosim.base.verdict import Verdict

_F = TypeVar("_F", bound=Callable[..., Any])


class Job(NamedTuple):
    """A call of one of the `Crypto`'s methods.

    A job with a `role`, such as one vehicle's OBU, goes to the worker that holds that role, and the method gets the
    role as its first argument. Even and odd roles are shared out apart.
    """

    method: str
    arguments: tuple[Any, ...]
    role: int | None = None


class Turn(msgspec.Struct, frozen=True, array_like=True):
    """What the job of an exchange's step is given first."""

    frame: bytes
    """The message to open. For the first step, the RSU's announcement; for a forgery, what the attacker overheard."""
    kept: bytes
    """What this party kept from its last step of the session."""
    vehicle: int
    rsu: int
    received_ns: int
    """When the message arrived."""
    time_ns: int
    """When the step's work ends, and its own message leaves."""


class Answer(msgspec.Struct, frozen=True, array_like=True):
    """What that job returns. If it differs from the step's decision, the run stops."""

    frame: bytes = b""
    """The message to send."""
    keep: bytes = b""
    """For this party's next step of the session, such as an ephemeral key."""
    verdict: Verdict = Verdict.ACCEPTED
    """On the message that it opened."""
    refuses: bool = False
    """Whether it refuses the vehicle, or has opened a refusal."""
    facts: Any = None
    """Whatever else `Exchange.facts` expects, such as the members of a list."""


class Crypto:
    """Runs in each worker. Methods that are marked with `job` may be called; their annotations say how to decode.

    Those named `sign...` make one frame each, and `verify` returns a `Verdict` for each frame of a batch. One that is
    named after an exchange's step takes a `Turn` and returns an `Answer`. With roles, add the job
    `install(role, memory)`, where None removes the role, and `memory`.

    Jobs may be done some time after they were given, but each role's in order. A job `anticipate` is never called.
    """

    def __init__(self, public: bytes, secret: int) -> None:
        self.public = public
        self._secret = secret

    def rng(self, *name: object) -> random.Random:
        """Draw from this alone, and any worker gives the same bytes."""
        return random.Random(repr((self._secret, *name)))

    def memory(self, role: int) -> Any:
        """All that `install` needs to set the role up again, should its worker die."""
        raise NotImplementedError


class Signature(NamedTuple):
    """How a job's arguments and result cross the bridge."""

    arguments: msgspec.msgpack.Decoder[Any]
    result: msgspec.msgpack.Decoder[Any]
    remembers: bool


def job(method: _F) -> _F:
    """Let the run call this method of a `Crypto`."""
    method.__dict__["remembers"] = False
    return method


def remembering_job(method: _F) -> _F:
    """The same, for one that changes its role's memory."""
    method.__dict__["remembers"] = True
    return method


@cache
def signature(crypto: type, name: str, has_role: bool) -> Signature:
    method: Any = getattr(crypto, name, None)
    if not hasattr(method, "remembers"):
        raise TypeError(f"{crypto.__name__}.{name} is not marked as a job")
    hints = get_type_hints(method)
    parameters = method.__code__.co_varnames[1 + has_role : method.__code__.co_argcount]
    arguments = tuple.__class_getitem__(tuple(hints.get(parameter, Any) for parameter in parameters))
    decoder = msgspec.msgpack.Decoder
    return Signature(decoder(arguments), decoder(hints.get("return", Any)), method.remembers)


def call(crypto: Crypto, method: str, arguments: tuple[Any, ...], role: int | None) -> Any:
    return getattr(crypto, method)(*arguments) if role is None else getattr(crypto, method)(role, *arguments)
