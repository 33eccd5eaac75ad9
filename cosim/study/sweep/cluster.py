"""A sweep's runs on a Dask cluster that shares no files with this machine."""

import json
import logging
import secrets
import time
import warnings
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cosim.base.errors import InputError, RunError
from cosim.base.files import draft_of
from cosim.results.folder import write_json
from cosim.results.reading import read_json
from cosim.settings.model import DeviceSettings
from cosim.study.sweep import archive
from cosim.study.sweep.plan import Plan, PlannedRun, versions
from cosim.study.sweep.runner import mark_failed

_CONNECT_S = 10
_POLL_S = 0.1


@dataclass(frozen=True)
class Cluster:
    """A connection to Dask, with the inputs that its workers need."""

    address: str
    client: Any
    traffic: dict[Path | None, bytes]  # by traffic.source
    profiles: dict[DeviceSettings, bytes]
    plugins: bytes
    plugin_names: list[str]


@contextmanager
def connected(address: str, plan: Plan) -> Iterator[Cluster]:
    """Pack the runs' inputs, and reach the scheduler."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask. Install it with: python -m pip install distributed") from None

    class TidyClient(Client):  # type: ignore[misc]
        def start(self, **options: Any) -> None:
            """One that failed to start would be closed by the garbage collector, which can deadlock the next."""
            try:
                super().start(**options)
            except Exception:
                self.close()
                raise

    if not address.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    by_source = {run.variant.traffic.source: run.variant for run in plan.runs}
    traffic = {source: archive.pack_traffic(settings) for source, settings in by_source.items()}
    profiles = {device: archive.pack_profiles(device) for device in {run.variant.device for run in plan.runs}}
    plugins = archive.pack_plugins(plan.files, plan.sources)
    try:
        # This keeps pickles out of results. Dask still unpickles errors and some of its own messages.
        client = TidyClient(address, timeout=_CONNECT_S, set_as_default=False, deserializers=["msgpack"])
    except (ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address} is not an address like tcp://127.0.0.1:8786: {error}") from None
    except OSError:
        raise RunError(f"no Dask scheduler answered at {address} within {_CONNECT_S} s") from None
    try:
        yield Cluster(address, client, traffic, profiles, *plugins)
    finally:
        # A client that has lost its scheduler logs tracebacks as it closes, on top of our own message.
        logger = logging.getLogger("distributed.client")
        was_disabled = logger.disabled
        logger.disabled = True
        try:
            client.close()
        finally:
            logger.disabled = was_disabled


def run_there(
    cluster: Cluster, runs: list[PlannedRun], folder: Path, say: Callable[[str], None]
) -> Generator[tuple[PlannedRun, Path], None, None]:
    """Yield each run as it ends, with the draft of its folder. Dask repeats those of a worker that is lost."""
    if runs and not cluster.client.nthreads():
        say(f"Waiting for a worker to join {cluster.address}.")
    waiting = _submit(cluster, runs)
    while waiting:
        ended = [future for future in waiting if future.done()]
        for future in ended:
            run = waiting.pop(future)
            draft = draft_of(folder / run.folder)
            try:
                _receive(future.result(), run, draft)
            except Exception as error:
                if future.cancelled() or cluster.client.status != "running":
                    raise RunError(f"the Dask scheduler at {cluster.address} has gone") from error
                mark_failed(draft, f"on the cluster: {type(error).__name__}: {error}")
            future.release()
            yield run, draft
        if not ended:
            time.sleep(_POLL_S)


def _submit(cluster: Cluster, runs: list[PlannedRun]) -> dict[Any, PlannedRun]:
    from cosim.study.sweep.remote import run_remotely

    submit = cluster.client.submit
    token = secrets.token_hex(8)
    # As tasks, the inputs stay with the scheduler. Scattered data would be lost with the worker that holds it.
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        traffic = {source: submit(bytes, data, pure=False) for source, data in cluster.traffic.items()}
        profiles = {device: submit(bytes, data, pure=False) for device, data in cluster.profiles.items()}
        plugins = submit(bytes, cluster.plugins, pure=False)
    futures = {}
    for place, run in enumerate(runs):
        order = {"scenario": run.scenario, "settings": run.settings(workers=1), "code": run.code}
        order_json = json.dumps(order | {"sweep": token, "versions": versions(), "plugins": cluster.plugin_names})
        inputs = traffic[run.variant.traffic.source], profiles[run.variant.device], plugins
        futures[submit(run_remotely, order_json, *inputs, key=f"cosim-{token}-{place}", priority=-place)] = run
    return futures


def _receive(packed: bytes, run: PlannedRun, draft: Path) -> None:
    """The manifest gets the user's files in place of the worker's copies, which are gone."""
    archive.unpack(packed, draft)
    manifest = read_json(draft / "manifest.json")
    write_json(draft / "manifest.json", manifest | {"settings": run.settings(workers=1), "inputs": run.inputs})
