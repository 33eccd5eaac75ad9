"""The run's side of the bridge: its sockets, and the workers that come and go on them."""

import os
import secrets
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import zmq

from cosim.base import children, ipc, modules
from cosim.base.errors import RunError
from cosim.settings.model import WorkerSettings
from cosim.workers import links
from cosim.workers import messages as m
from cosim.workers.process import TOKEN_VARIABLE
from cosim.workers.vitals import Vitals

# pyzmq's multipart methods spend longer on their flags and checks than on a short message.
_MORE = int(zmq.SNDMORE)
_LINGER_MS = 500  # enough to deliver the last message


@dataclass(eq=False)
class Worker:
    """The run's end of the link to one worker."""

    socket: links.Socket
    identity: bytes
    process: subprocess.Popen[bytes] | None  # None on another host
    vitals: Vitals | None = None
    greeted: bool = False
    starting_s: float = 0
    silent_s: float = 0

    def send(self, message: m.ToWorker) -> None:
        self.socket.send(self.identity, _MORE)
        self.socket.send(m.encode(message))


class Switchboard:
    """Local workers reach a loopback port with a secret token. Others join at `workers.listen`."""

    def __init__(self, settings: WorkerSettings, setup: m.Setup, log: Path) -> None:
        self.workers: list[Worker] = []
        self.log = log
        self.refusal = ""  # why the last worker was turned away, if one was
        self._setup = setup
        self._hello = m.Hello(m.PROTOCOL, modules.simulator_version())
        self._poller = zmq.Poller()
        with ExitStack() as stack:
            self._context: zmq.Context[links.Socket] = zmq.Context()
            stack.callback(self._context.destroy)
            self._local = self._socket()
            self._local.bind("tcp://127.0.0.1:*")
            self._local_address = self._local.getsockopt_string(zmq.LAST_ENDPOINT)
            if settings.listen:
                links.check(settings.listen, settings.keys)
                ipc.check_free(settings.listen, "workers.listen")
                remote = self._socket()
                if settings.keys:
                    stack.callback(links.guard(remote, settings.keys).stop)
                links.attach(remote, settings.listen, bind=True)
            self._cleanup = stack.pop_all()

    def _socket(self) -> links.Socket:
        socket = self._context.socket(zmq.ROUTER)
        socket.maxmsgsize = m.MAX_MESSAGE_BYTES
        # A connection keeps the value from when the socket was bound. Set any later, a message to a worker that has
        # just gone would be waited on for ever.
        socket.linger = _LINGER_MS
        self._poller.register(socket, zmq.POLLIN)
        return socket

    def start_local(self) -> Worker:
        token = secrets.token_hex(16)
        # -P keeps the user's folder off the import path. The run's own path goes along, as a notebook may have set it.
        command = [sys.executable, "-P", "-m", "cosim.workers.process", self._local_address]
        path = os.pathsep.join(entry for entry in sys.path if entry and Path(entry) != Path.cwd())
        env = os.environ | {TOKEN_VARIABLE: token, "PYTHONPATH": path}
        process = children.start(command, self.log, env=env)
        self.workers.append(Worker(self._local, token.encode(), process, Vitals(process.pid)))
        return self.workers[-1]

    def dismiss(self, worker: Worker, complaint: str | None = None) -> None:
        self.workers.remove(worker)
        if worker.process:
            children.stop(worker.process)
        else:
            worker.send(m.Stop(complaint))

    def listen(self, timeout_s: float) -> Iterator[tuple[Worker, m.Done | m.Failed]]:
        """Wait for a message, and take all that have come: admit the workers that greet, and yield the answers."""
        while readable := self._poller.poll(int(timeout_s * 1000)):
            timeout_s = 0
            for socket, _ in readable:
                identity, *parts = socket.recv_multipart()
                worker = next((w for w in self.workers if w.identity == identity and w.socket is socket), None)
                try:
                    message = m.decode_at_run(parts[-1])
                except m.MessageError as error:
                    message = m.Failed(str(error))
                if isinstance(message, m.Hello) and (worker or socket is not self._local):
                    self._greet(worker or Worker(socket, identity, None), message)
                elif worker:
                    worker.silent_s = 0
                    if isinstance(message, m.Done | m.Failed):
                        yield worker, message

    def _greet(self, worker: Worker, hello: m.Hello) -> None:
        if hello != self._hello:
            self.refusal = f"the run has vanet-cosim {self._hello.version}, and this worker {hello.version}"
            if worker.process:
                raise RunError(f"the simulator's files have changed, so restart this program: {self.refusal}")
            worker.send(m.Stop(self.refusal))
        elif not worker.greeted:
            worker.greeted = True
            worker.silent_s = 0
            worker.send(self._setup)
            if worker not in self.workers:
                self.workers.append(worker)

    def close(self) -> None:
        for worker in list(self.workers):
            self.dismiss(worker)
        self._cleanup.close()
