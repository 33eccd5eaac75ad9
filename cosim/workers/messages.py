"""What crosses the bridge between a run and its workers, as MessagePack. Nothing in it is executable."""

from typing import TypeVar

import msgspec

PROTOCOL = 5
MAX_MESSAGE_BYTES = 2**29


class _Message(msgspec.Struct, frozen=True, array_like=True, tag=True):
    pass


class Order(msgspec.Struct, frozen=True, array_like=True):
    """A job on its way. Only the protocol's `Crypto` knows what is in `arguments`."""

    method: str
    role: int | None
    arguments: bytes


class Outcome(msgspec.Struct, frozen=True, array_like=True):
    """A job's result, and its role's new memory if the job changed that."""

    result: bytes
    memory: bytes | None
    cpu_s: float


class Setup(_Message, frozen=True):
    """`crypto` is a class, as module:name. A local worker may also look for its module in `folder`."""

    crypto: str
    folder: str
    public: bytes
    secret: int  # all of a worker's randomness comes from this, so any worker gives the same bytes
    sources: dict[str, dict[str, str]] = {}  # by module that a worker may need, the digests of the files behind it
    plugins: list[str] = []  # the run's `--plugin` files, which only a worker that it started will load


class Work(_Message, frozen=True):
    """A chunk of jobs. A worker may be sent several, and answers each with a `Done`, in order."""

    orders: list[Order]


class Stop(_Message, frozen=True):
    """Ends a worker, with the reason if the run refuses it."""

    complaint: str | None = None


class Hello(_Message, frozen=True):
    """A worker's first message."""

    protocol: int
    version: str


class Alive(_Message, frozen=True):
    """Sent between the jobs of long work."""


class Done(_Message, frozen=True):
    """The outcome of each job of a `Work`."""

    outcomes: list[Outcome]


class Failed(_Message, frozen=True):
    """A worker could not do what it was given."""

    cause: str


ToWorker = Setup | Work | Stop
FromWorker = Hello | Alive | Done | Failed

_T = TypeVar("_T")
_TO_WORKER: msgspec.msgpack.Decoder[ToWorker] = msgspec.msgpack.Decoder(ToWorker)
_FROM_WORKER: msgspec.msgpack.Decoder[FromWorker] = msgspec.msgpack.Decoder(FromWorker)


class MessageError(ValueError):
    """Bytes that are no message of this protocol."""


def encode(message: ToWorker | FromWorker) -> bytes:
    return msgspec.msgpack.encode(message)


def _decode(decoder: "msgspec.msgpack.Decoder[_T]", data: bytes) -> _T:
    try:
        return decoder.decode(data)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise MessageError(f"not a message of worker protocol {PROTOCOL}: {error}") from None


def decode_at_worker(data: bytes) -> ToWorker:
    return _decode(_TO_WORKER, data)


def decode_at_run(data: bytes) -> FromWorker:
    return _decode(_FROM_WORKER, data)
