"""One run from start to end, with its results kept and marked however it ends."""

import os
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from numba.core.event import install_listener

from cosim.base.collector import free_earlier_runs
from cosim.base.compiled import CompilerWaits
from cosim.base.errors import InputError, RunError
from cosim.base.units import from_s
from cosim.engine import manifest, notes
from cosim.engine.assembly import assemble
from cosim.engine.hook import Hook
from cosim.engine.loop import TAIL_NS, Simulation
from cosim.engine.setup import Setup, check, setup_for
from cosim.plugins import Attacker, Detector, Protocol, Results, Strategy
from cosim.plugins.mistakes import blamed, checked_results, named
from cosim.released import BLANK_SECTIONS
from cosim.results import folder
from cosim.results.report import write_run_report
from cosim.results.result import Result, open_result
from cosim.results.summary import detection
from cosim.settings import Settings
from cosim.settings.scenario import Scenario
from cosim.traffic import open_traffic
from cosim.workers.interface import Workers

# Told the phase, "fast-forward" or "simulate", and the share of it that is done.
OnProgress = Callable[[str, float], None]


def run(
    scenario: Scenario,
    out: str | os.PathLike[str] | None = None,
    *,
    hook: Hook | None = None,
    gui: bool = False,
    progress: OnProgress | None = None,
    protocol: type[Protocol] | None = None,
    attackers: Sequence[type[Attacker]] = (),
    detector: type[Detector] | None = None,
    strategy: type[Strategy] | None = None,
) -> Result:
    """Run a scenario, store its results in the new or empty folder `out`, and return them.

    Bad input raises InputError, and a fault RunError. What was simulated before a fault or Ctrl-C is kept in the
    folder, with the manifest's status saying so.

    `protocol`, `attackers`, `detector` and `strategy` are classes from `cosim.plugins` that need not be installed.
    """
    free_earlier_runs()
    began_s = time.perf_counter()
    try:
        setup = setup_for(scenario.settings, protocol, attackers, detector, strategy)
        check(setup)
        record = manifest.opening(scenario, setup)
    except Exception as error:
        raise blamed(error)  # noqa: B904  It sets the cause itself.
    settings = setup.settings
    sources = [file for file in (scenario.file, settings.traffic.file) if file]
    is_new = out is None or not Path(out).exists()
    path = folder.default_for(scenario.name, sources) if out is None else Path(out).absolute()
    simulation = None
    fault = None
    losses: dict[str, int] = {}
    try:
        folder.claim(path)
    except OSError as error:
        raise _explained(error, path) from None
    try:
        with ExitStack() as stack:
            work = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="cosim-", ignore_cleanup_errors=True)))
            report = progress or (lambda _phase, _share: None)
            traffic = open_traffic(
                *(settings, _span_ns(settings), work),
                live=hook is not None,
                gui=gui,
                outputs=path / "sumo" if settings.output.sumo else None,
                progress=partial(report, "fast-forward"),
            )
            stack.push(lambda kind, _error, _traceback: traffic.close(complete=kind is None))
            record["inputs"] |= {str(file): digest for file, digest in traffic.inputs.items()}
            record["trace"] = traffic.reading
            simulation = assemble(setup, traffic, path, work, hook, gui, stack)
            _simulate(simulation, record, losses, report)
    except BaseException as error:
        fault = _explained(blamed(error, setup.plugins), path)

    folder.release(path)
    if isinstance(fault, InputError) and not (simulation and simulation.world.now_ns > simulation.world.span.begin_ns):
        if simulation:
            simulation.world.recorder.tables.discard()
        if is_new:
            with suppress(OSError):
                path.rmdir()
        raise fault
    record["wall_s"]["total"] = time.perf_counter() - began_s
    _store(path, setup, simulation, record, losses, fault)
    result = open_result(path)
    if settings.output.report:
        write_run_report(result)
    return result


def _span_ns(settings: Settings) -> int:
    return from_s(settings.run.warmup_s) + from_s(settings.run.duration_s) + TAIL_NS


def _simulate(simulation: Simulation, record: dict[str, Any], losses: dict[str, int], report: OnProgress) -> None:
    world = simulation.world
    span = simulation.world.span
    first = simulation.traffic.step()
    began_s = time.perf_counter()
    compiling = CompilerWaits()
    try:
        with (
            install_listener("numba:compiler_lock", compiling),
            _interrupts_held() as interrupted,
            _borne_out(world.workers),
        ):
            for _ in simulation.windows(first):
                losses |= world.radio.losses()
                report("simulate", min(1, (world.now_ns - span.begin_ns) / max(1, span.end_ns - span.begin_ns)))
                if interrupted.is_set():
                    break
        if interrupted.is_set():
            raise KeyboardInterrupt
        losses |= world.radio.losses()
    finally:
        record["wall_s"]["simulate"] = time.perf_counter() - began_s - compiling.seconds


@contextmanager
def _borne_out(workers: Workers) -> Iterator[None]:
    """Let the workers catch up with the loop. After a fault too, if they can, for the frames that are kept."""
    try:
        yield
    except Exception:
        with suppress(RunError, OSError):
            workers.drain()
        raise
    workers.drain()


@contextmanager
def _interrupts_held() -> Iterator[threading.Event]:
    """After a first Ctrl-C, let the window and its jobs end, so that what is kept is whole. A second is not held."""
    interrupted = threading.Event()
    previous = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or previous is not signal.default_int_handler:
        yield interrupted
        return

    def hold(_number: int, _frame: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, previous)

    signal.signal(signal.SIGINT, hold)
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, previous)


def _explained(error: BaseException, path: Path) -> BaseException:
    if isinstance(error, OSError) and error.errno:
        explained = RunError(f"{os.strerror(error.errno)}: {error.filename or path}")
        explained.__cause__ = error
        return explained
    return error


def _summary(simulation: Simulation, losses: dict[str, int]) -> dict[str, Any]:
    world = simulation.world
    attackers = {vehicle.number: vehicle.attack for vehicle in world.fleet.vehicles if vehicle.attack}
    summary = world.recorder.summary(losses)
    summary["attack"]["identities_accepted"] = simulation.impact.identities
    summary["channel"] |= simulation.load.counters
    summary |= world.verifiers.summary()
    detected = detection(world.recorder.cases, attackers, list(simulation.attackers.by_kind), world.protocol.revokes)
    return summary | {"detection": detected}


def _close_books(
    simulation: Simulation, losses: dict[str, int]
) -> tuple[dict[str, Any], Results, BaseException | None]:
    """The summary and the protocol's results. Should the protocol fail here, the engine's figures are still kept."""
    world = simulation.world
    try:
        simulation.finish()
        summary = _summary(simulation, losses)
        own = checked_results(world.protocol, summary, may_replace=BLANK_SECTIONS.keys())
        if wrong := world.recorder.add_vehicle_columns(own.vehicles):
            raise RunError(named(world.protocol, "results", f"has wrong Results.vehicles: {wrong}"))
        return summary | dict(own.summary), own, None
    except OSError:
        raise
    except Exception as error:
        return _summary(simulation, losses), Results(), blamed(error, [world.protocol])


def _store(
    path: Path,
    setup: Setup,
    simulation: Simulation | None,
    record: dict[str, Any],
    losses: dict[str, int],
    fault: BaseException | None,
) -> None:
    """Write what there is, the small files first in case the disk is full, and raise the fault if there is one."""

    def mark(fault: BaseException | None) -> None:
        interrupted = isinstance(fault, KeyboardInterrupt)
        record["status"] = "interrupted" if interrupted else "failed" if fault else "complete"
        record["error"] = None if interrupted or not fault else str(fault) or type(fault).__name__
        folder.write_json(path / "manifest.json", record)

    try:
        mark(fault or RunError("the run ended while its results were being written"))
        if simulation:
            recorder = simulation.world.recorder
            try:
                summary, own, protocol_fault = _close_books(simulation, losses)
                fault = fault or protocol_fault
                record |= manifest.closing(simulation, setup, record) | {
                    "highlights": dict(own.highlights),
                    "charts": list(map(dict, own.charts)),
                }
                if not fault:
                    record["notes"] += [*notes.on_run(simulation, summary), *own.notes, *simulation.traffic.notes]
                folder.write_json(path / "summary.json", summary)
                recorder.fill_tables(own.vehicles)
            finally:
                lost = recorder.tables.close()
            record["notes"] += [f"The table {name} could not be written." for name in lost]
            fault = fault or next((_explained(error, path) for error in lost.values()), None)
    except (OSError, KeyboardInterrupt) as error:
        fault = fault or _explained(error, path)
    try:
        mark(fault)
    except OSError as error:
        fault = fault or _explained(error, path)
    if fault:
        fault.add_note(f"What there is of the results is in {path}, marked {record['status']}.")
        raise fault
