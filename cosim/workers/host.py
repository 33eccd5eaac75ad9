"""What one worker hosts: a protocol's `Crypto`."""

import sys
import time
from collections.abc import Callable, Sequence
from pkgutil import resolve_name

import msgspec

from cosim.base import discovery, modules
from cosim.base.errors import RunError
from cosim.workers import messages as m
from cosim.workers.crypto import Crypto, call, signature


class Host:
    """Decodes jobs, does them, and encodes their outcomes.

    A worker that the run started is `trusting`. One on another host loads only what is installed there as a protocol,
    and what its own `--plugin` has brought.
    """

    def __init__(self, setup: m.Setup, trusting: bool) -> None:
        module = setup.crypto.partition(":")[0]
        packages = [entry.module.partition(".")[0] for entry in discovery.entries(discovery.PROTOCOLS)]
        if trusting:
            sys.path.append(setup.folder)
        elif module.partition(".")[0] not in packages and not modules.is_users(module):
            raise RunError(
                f"the run needs {setup.crypto}, which is no part of a protocol that is installed here. If the run has "
                "--plugin, give `cosim worker` a copy of the same file with --plugin"
            )
        kind = resolve_name(setup.crypto)
        if not (isinstance(kind, type) and issubclass(kind, Crypto)):
            raise RunError(f"{setup.crypto} is not a Crypto class")
        self._kind: type = kind
        self._crypto = kind(setup.public, setup.secret)
        given = (entry for entry in discovery.given().entries if entry.key in setup.sources)
        self._sources = setup.sources | {entry.module: setup.sources[entry.key] for entry in given}
        self._modules_checked = 0
        self._check_sources()

    def _check_sources(self) -> None:
        """The manifest describes the run's copy of the code. Another is refused, also if a job imports it later."""
        if len(sys.modules) == self._modules_checked:
            return
        self._modules_checked = len(sys.modules)
        for module in sorted(self._sources.keys() & sys.modules.keys()):
            for file, digest in modules.sources_of([module]).files.items():
                if self._sources[module].get(file) != digest:
                    raise RunError(
                        f"its {file} is not the run's. Install the same code on every host, and after an edit, "
                        "restart the program that runs"
                    )

    def work(self, orders: Sequence[m.Order], after_each: Callable[[], None] = lambda: None) -> m.Done:
        outcomes = []
        for order in orders:
            outcomes.append(self._do(order))
            after_each()
        self._check_sources()
        return m.Done(outcomes)

    def _do(self, order: m.Order) -> m.Outcome:
        form = signature(self._kind, order.method, order.role is not None)
        arguments = form.arguments.decode(order.arguments)
        began_s = time.process_time()
        result = call(self._crypto, order.method, arguments, order.role)
        cpu_s = time.process_time() - began_s
        memory = None
        if form.remembers and order.role is not None:
            memory = msgspec.msgpack.encode((self._crypto.memory(order.role),))
        return m.Outcome(msgspec.msgpack.encode(result), memory, cpu_s)
