"""A worker's side of the bridge: connect to a run, and do its jobs until it ends."""

import os
import sys
import time
import traceback
from contextlib import ExitStack, suppress
from pathlib import Path

import zmq

from cosim.base import modules, plugin_files
from cosim.base.errors import RunError
from cosim.workers import links
from cosim.workers import messages as m
from cosim.workers.crypto import Crypto
from cosim.workers.host import Host

TOKEN_VARIABLE = "COSIM_WORKER_TOKEN"

_ALIVE_EVERY_S = 0.2
_HEARTBEAT_MS = 10_000
_REFUSALS = zmq.EVENT_HANDSHAKE_FAILED_AUTH | zmq.EVENT_HANDSHAKE_FAILED_PROTOCOL | zmq.EVENT_HANDSHAKE_FAILED_NO_DETAIL


def serve(address: str, keys: Path | None = None, token: bytes | None = None) -> None:
    """Wait for the run at `address`, and work for it. `token` tells a run that this is a worker which it started."""
    links.check(address, keys)
    context: zmq.Context[links.Socket] = zmq.Context()
    try:
        socket = context.socket(zmq.DEALER)
        socket.maxmsgsize = m.MAX_MESSAGE_BYTES
        socket.sndhwm = 0  # no limit, so that a message is dropped only when there is nobody to take it
        if token:
            socket.identity = token
        else:
            # Another host may vanish without closing the connection.
            socket.heartbeat_ivl = _HEARTBEAT_MS
            socket.heartbeat_timeout = 6 * _HEARTBEAT_MS
        if keys:
            links.identify(socket, keys)
        monitor = socket.get_monitor_socket(zmq.EVENT_DISCONNECTED | _REFUSALS)
        links.attach(socket, address, bind=False)
        _send(socket, m.Hello(m.PROTOCOL, modules.simulator_version()))
        with ExitStack() as stack:
            _work(socket, monitor, address, token is not None, stack)
    finally:
        context.destroy(linger=200)


def _send(socket: links.Socket, message: m.Hello | m.Alive | m.Done | m.Failed) -> None:
    """ZeroMQ gives a connection up when its handshake fails, and a send would then wait for ever. The monitor tells."""
    with suppress(zmq.Again):
        socket.send(m.encode(message), zmq.NOBLOCK)


def _event(monitor: links.Socket) -> int:
    """The first 16 bits, says zmq_socket_monitor(3). pyzmq's own reader imports asyncio, which slows the start."""
    return int.from_bytes(monitor.recv_multipart()[0][:2], sys.byteorder)


def _work(socket: links.Socket, monitor: links.Socket, address: str, trusting: bool, stack: ExitStack) -> None:
    host = None
    spoke_s = 0.0

    def show_progress() -> None:
        nonlocal spoke_s
        if time.monotonic() - spoke_s > _ALIVE_EVERY_S:
            _send(socket, m.Alive())
            spoke_s = time.monotonic()

    poller = zmq.Poller()
    for source in (socket, monitor):
        poller.register(source, zmq.POLLIN)
    while True:
        if socket not in dict(poller.poll()):
            refused = _event(monitor) & _REFUSALS or host is None
            cause = "refused this worker: check the keys on both sides" if refused else "has gone"
            raise RunError(f"the run at {address} {cause}")
        try:
            message = m.decode_at_worker(socket.recv())
            if isinstance(message, m.Stop):
                break
            if isinstance(message, m.Setup):
                stack.enter_context(plugin_files.using(message.plugins if trusting else None))
                host = Host(message, trusting)
            elif host:
                spoke_s = time.monotonic()
                _send(socket, host.work(message.orders, show_progress))
        except Exception as error:
            cause = f"{type(error).__name__}: {error}{_where(error)}"
            _send(socket, m.Failed(cause))
            raise RunError(cause) from error
    if message.complaint:
        raise RunError(f"the run at {address} refused this worker: {message.complaint}")


def _where(error: Exception) -> str:
    """The last line that a plug-in's `Crypto` was at, if the error came out of one."""
    places = [
        f" ({frame.f_code.co_filename}, line {line})"
        for frame, line in traceback.walk_tb(error.__traceback__)
        if isinstance(frame.f_locals.get("self"), Crypto)
    ]
    return places[-1] if places else ""


if __name__ == "__main__":
    serve(sys.argv[1], token=os.environ[TOKEN_VARIABLE].encode())
