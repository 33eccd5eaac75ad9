"""The other side of a `Runner`: an order on each line of standard input, and a file as the answer to each."""

import json
import os
import sys
import threading
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from cosim.base import modules, plugin_files
from cosim.base.collector import spare_the_collector
from cosim.base.errors import InputError, RunError
from cosim.engine.manifest import ns3_version
from cosim.engine.provenance import plugins_of
from cosim.engine.run import run
from cosim.engine.setup import setup_for
from cosim.results import sameness
from cosim.results.folder import write_json
from cosim.results.schemas import FORMAT
from cosim.settings.scenario import Scenario


def _listen(orders: SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent ends, which is the only sign of that on systems other than Linux."""
    for line in sys.stdin.buffer:
        orders.put(line)
    os._exit(0)


def _check(planned: dict[str, Any], versions: dict[str, str], plugins: sameness.Plugins) -> None:
    changes = [
        *sameness.version_changes(planned["versions"], versions),
        *sameness.source_changes(planned["plugins"], plugins),
    ]
    if changes:
        raise RunError(
            f"this run has other code than the sweep began with: {'; '.join(changes)}. Undo the edit, or install the"
            " same code on every host"
        )


def _run(order: dict[str, Any]) -> None:
    code = order["code"]
    # A notebook or a Dask worker outlives an upgrade, and then starts children that have other code.
    if (planned := code["versions"]["vanet-cosim"]) != (own := modules.simulator_version()):
        raise RunError(
            f"the simulator's files changed from {planned} to {own}; restart the program or the Dask worker"
            " that started this run"
        )
    with plugin_files.using(order["plugins"], code["chosen"]):
        scenario = Scenario(order["scenario"], values=order["settings"])
        # Before the run, to spare its time, and after it, for what was edited meanwhile.
        plugins = [plugin.record()[0] for plugin in plugins_of(setup_for(scenario.settings))]
        _check(code, ns3_version(scenario.settings), plugins)
        manifest = run(scenario, order["out"]).manifest
        _check(code, sameness.versions_of(manifest), manifest["plugins"])


def _serve() -> None:
    spare_the_collector()
    orders: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(orders,), daemon=True).start()
    while True:
        order = json.loads(orders.get())
        error = None
        try:
            _run(order)
        except (InputError, RunError) as fault:
            error = str(fault)
        except BaseException as fault:
            error = f"{type(fault).__name__}: {fault}".removesuffix(": ")
        write_json(Path(order["answer"]), {"format": FORMAT, "error": error})


if __name__ == "__main__":
    _serve()
