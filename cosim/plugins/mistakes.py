"""A plug-in's mistakes: what it hands back is checked, and an error names its class, file and line.

The compiled loops trust their arrays, so a bad value would otherwise end as a wrong figure, or as a fault far from its
cause. What a plug-in asks of the engine is checked in `engine/context.py`.
"""

import difflib
import inspect
import json
import traceback
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from numbers import Real
from types import FrameType
from typing import Any

import numpy as np

from cosim.base.arrays import Records
from cosim.base.errors import InputError, RunError
from cosim.base.verdict import Verdict
from cosim.device.costs import CertificatePolicy
from cosim.device.credentials import MOST_IDENTITIES, NOBODY
from cosim.device.profile import MAX_COST_MS
from cosim.plugins import Attacker, Costs, Detector, Exchange, Lifetime, Protocol, Results, Strategy
from cosim.plugins.context import Misuse
from cosim.radio.interface import MAX_MESSAGE_BYTES
from cosim.records.frames import CLAIMS, FRAME, MOST_REQUESTS, Status

ROLES = {Attacker: "attacker", Detector: "detector", Protocol: "protocol", Strategy: "strategy"}

_TRUTH = ("x", "y", "speed", "heading", "acceleration")
_ENGINES_COLUMNS = (
    *(*_TRUTH, "frame", "vehicle", "station", "ready_ns", "start_ns"),
    *("payload_bytes", "control", "hostile", "measured"),
)
_ALLOWED: dict[str, Iterable[int]] = {
    "status": [status for status in Status if status != Status.SENT],
    "verdict": list(Verdict),
    "requests": range(MOST_REQUESTS + 1),
}
_VERDICTS = frozenset(Verdict)
_MISSPELT = 0.85  # how like a method's name another has to be: `authorize` is, and `signed` is not


def is_shipped(plugin: object) -> bool:
    """Whether a plug-in or its class is the project's own. Those are spared the checks that take time."""
    return _class_of(plugin).__module__.startswith("cosim.")


def named(plugin: object, method: str, fault: str) -> str:
    """A sentence that lays `fault` at a plug-in's door, and points to one of its methods."""
    kind = _class_of(plugin)
    # Where the method is inherited from the project, any of the plug-in's own shows the file.
    functions = [getattr(kind, method, None), *(each for owner in kind.__mro__ for each in vars(owner).values())]
    own = [each for each in functions if inspect.isroutine(each) and hasattr(each, "__code__")]
    code = inspect.unwrap(min(own, key=lambda each: each.__module__.startswith("cosim."))).__code__
    return _sentence(kind, fault, code.co_filename, code.co_firstlineno)


def blamed(error: BaseException, plugins: Iterable[object] = ()) -> BaseException:
    """An exception that came out of a plug-in, as a RunError that names it. Any other as it is.

    With the run's `plugins`, it also knows the functions beside their classes, such as a timer's.
    """
    if not isinstance(error, Exception) or isinstance(error, InputError | RunError):
        return error
    by_module = {_class_of(plugin).__module__: plugin for plugin in plugins if not is_shipped(plugin)}
    innermost_first = list(traceback.walk_tb(error.__traceback__))[::-1]
    acting = [frame.f_locals.get("self") for frame, _ in innermost_first]
    acting += [by_module.get(_module(frame)) for frame, _ in innermost_first]
    kind = next((kind for kind in map(_class_of, acting) if issubclass(kind, tuple(ROLES))), None)
    if kind is None:
        return error
    frame, line = _place(innermost_first, kind, isinstance(error, Misuse))
    fault = str(error) if isinstance(error, Misuse) else f"raised {type(error).__name__}: {error}"
    explained = RunError(_sentence(kind, fault, frame.f_code.co_filename, line))
    explained.__cause__ = error
    return explained


def _sentence(kind: type, fault: str, file: str, line: int) -> str:
    return f"the {ROLES[_base_of(kind)]} {kind.__name__} {fault} ({file}, line {line})"


def _place(innermost_first: list[tuple[FrameType, int]], kind: type, is_misuse: bool) -> tuple[FrameType, int]:
    """The line to show: the call that was a misuse, or the last one in the plug-in's own code."""
    modules = {owner.__module__ for owner in kind.__mro__}
    outside = [place for place in innermost_first if not _module(place[0]).startswith("cosim.")]
    own = [place for place in outside if is_misuse or _module(place[0]) in modules]
    methods = [place for place in innermost_first if isinstance(place[0].f_locals.get("self"), kind)]
    return (own + methods)[0]


def _module(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))


def _class_of(plugin: object) -> type:
    return plugin if isinstance(plugin, type) else type(plugin)


def _base_of(kind: type) -> type:
    return next(base for base in ROLES if issubclass(kind, base))


def is_finite(value: object) -> bool:
    return isinstance(value, Real) and bool(np.isfinite(float(value)))


# What a protocol says of itself.


def costs_of(protocol: Protocol, max_batch: int) -> Costs:
    """Its `costs`, if the compiled queues can work with them."""
    costs: object = protocol.costs()
    if not isinstance(costs, Costs):
        raise RunError(named(protocol, "costs", f"has to return a Costs, not {type(costs).__name__}"))
    # The queues read these tables without looking at their length.
    if any(0 < len(table) <= max_batch for table in (costs.batch_ms, costs.recheck_ms)):
        fault = "has costs that need an entry for each batch size from 0 to verify.max_batch"
        raise InputError(named(protocol, "costs", fault))
    if not is_shipped(protocol) and max(costs.sign_ms, costs.verify_ms, costs.certificate_ms) > MAX_COST_MS:
        raise InputError(named(protocol, "costs", f"has a cost above {MAX_COST_MS:,} ms; they are in milliseconds"))
    return costs


def exchange_of(protocol: Protocol) -> Exchange | None:
    """A protocol that was written before there were exchanges may use the name for something else."""
    exchange: object = protocol.exchange
    if isinstance(exchange, type) and issubclass(exchange, Exchange):
        raise InputError(named(protocol, "exchange", "has to give an Exchange as its exchange, not a class"))
    return exchange if isinstance(exchange, Exchange) else None


def lifetime_of(protocol: Protocol) -> Lifetime | None:
    """A protocol that was written before there were strategies may use the name for something else."""
    lifetime: object = protocol.pseudonym_lifetime
    if not isinstance(lifetime, Lifetime):
        return None
    period_s, overlap_s = lifetime.period_s, lifetime.overlap_s or 0
    if not (is_finite(period_s) and is_finite(overlap_s) and period_s >= 0.1 and 0 <= overlap_s <= period_s):
        fault = f"needs a period_s of at least 0.1 and an overlap_s within it, not {lifetime}"
        raise InputError(named(protocol, "pseudonym_lifetime", fault))
    return lifetime


def check_strategy(strategy: type[Strategy]) -> None:
    """What a strategy's class says of itself."""
    silence_s: object = strategy.silence_s
    silences_s = silence_s if isinstance(silence_s, tuple) else (silence_s or 0,) * 2
    if strategy.is_due is Strategy.is_due:
        raise InputError(f"the strategy {strategy.__name__} has to define is_due")
    if strategy.clock not in ("own", "shared", None):
        raise InputError(named(strategy, "is_due", f'needs a clock of "own", "shared" or None, not {strategy.clock!r}'))
    if not (len(silences_s) == 2 and all(map(is_finite, silences_s)) and 0 <= silences_s[0] <= silences_s[1]):
        fault = f"needs a number of seconds or (least, most) as its silence_s, not {silence_s!r}"
        raise InputError(named(strategy, "is_due", fault))


def reaction_ms(protocol: Protocol) -> float:
    stated_ms = protocol.reaction_ms()
    if not (isinstance(stated_ms, Real) and float(stated_ms) >= 0):
        raise RunError(named(protocol, "reaction_ms", f"has a reaction_ms of {stated_ms!r}"))
    return float(stated_ms)


def window_end_ns(protocol: Protocol) -> int:
    asked_ns = protocol.window_end_ns()
    if not isinstance(asked_ns, int | Real):
        raise RunError(named(protocol, "window_end_ns", f"has a window_end_ns of {asked_ns!r}"))
    return asked_ns


# Beacons.


def _fault_in_rows(before: Records, after: Records, fixed: Collection[str]) -> str | None:
    """What is wrong with beacons that a plug-in has changed. It may not touch the `fixed` columns."""
    for column in fixed:
        if (before[column] != after[column]).any():
            return f"changed the column {column}" + (
                f", which is the truth: claimed_{column} is what a beacon says" * (column in _TRUTH)
                or ", which is not its to set there"
            )
    for column, allowed in _ALLOWED.items():
        if len(wrong := np.setdiff1d(after[column], list(allowed))):
            return f"set a beacon's {column} to {wrong[0]}, which is not allowed"
    sizes = after["size"][after["status"] == Status.PENDING]
    if len(wrong := sizes[(sizes < 1) | (sizes > MAX_MESSAGE_BYTES)]):
        return f"set a beacon's size to {wrong[0]}, and a message has 1 to {MAX_MESSAGE_BYTES} bytes"
    for claim in CLAIMS:
        if not np.isfinite(after[claim]).all():
            return f"set {claim} to something that is not a finite number"
    return None


def _has_known_credentials(beacons: Records, protocol: Protocol) -> bool:
    """Whether each beacon's `credential` is a row of the receivers' memory."""
    rows = beacons["credential"]
    return bool(((rows >= 0) & (rows < len(protocol.context.credentials.memory.holder))).all())


def _has_certificates(protocol: Protocol) -> bool:
    return CertificatePolicy.of(protocol.costs(), protocol.settings).required


def check_rewritten(attacker: Attacker, given: Records, frames: object, protocol: Protocol) -> None:
    """Check what `rewrite` has returned. Until they are numbered, a window's rows have their place in it as `frame`."""

    def refuse(fault: str) -> RunError:
        return RunError(named(attacker, "rewrite", fault))

    if not (
        isinstance(frames, np.ndarray)
        and (frames.dtype, frames.ndim) == (FRAME, 1)
        and np.isin(frames["frame"], given["frame"]).all()
    ):
        raise refuse("has to return rows of the beacons that it is given")
    originals = given.take(np.searchsorted(given["frame"], frames["frame"]))
    if fault := _fault_in_rows(originals, frames, _ENGINES_COLUMNS):
        raise refuse(fault)
    if (frames["generated_ns"] < protocol.context.now_ns).any():
        raise refuse("sent a frame in the past, by lowering generated_ns. A beacon states its time in stamp_ns")
    # Asking for the costs takes time, so that comes last.
    if not np.isin(frames["copy"][~frames["forged"]], range(MOST_IDENTITIES)).all() and _has_certificates(protocol):
        raise refuse(f"has to keep `copy` below {MOST_IDENTITIES}, the most identities that a vehicle has")
    if not _has_known_credentials(frames, protocol):
        raise refuse("set a beacon's credential to no certificate's row")


def watched(protocol: Protocol, method: str) -> Callable[[Records], None]:
    """The protocol's `prepare`, `authorise` or `after_window`, with a check of what it does to the beacons."""
    change: Callable[[Records], Any] = getattr(protocol, method)
    if is_shipped(protocol):
        return change
    fixed = FRAME.names or () if method == "after_window" else (*_ENGINES_COLUMNS, "generated_ns", "end_ns")
    needs_certificate = method == "authorise" and _has_certificates(protocol)

    def checked(beacons: Records) -> None:
        before = beacons.copy()
        returned = change(beacons)
        fault = _fault_in_rows(before, beacons, fixed)
        if isinstance(returned, np.ndarray) and returned.dtype == FRAME and not np.array_equal(returned, beacons):
            fault = "returned other beacons, but has to change them in place"
        if not _has_known_credentials(beacons, protocol):
            fault = "set a beacon's credential to no certificate's row; leave that to Certificates.attach"
        if fault:
            raise RunError(named(protocol, method, f"in {method} {fault}"))
        unverifiable = (beacons["credential"] == NOBODY) & ~beacons["carries_credential"]
        if needs_certificate and (unverifiable & (beacons["status"] == Status.PENDING)).any():
            fault = (
                "has certificate_bytes in its costs, but sends beacons under no certificate, which nobody could "
                "verify. Make a cosim.plugins.Certificates in start, join each station to it, and call its attach in "
                "prepare. If every beacon carries its certificate, count that in overhead_bytes instead"
            )
            raise RunError(named(protocol, "costs", fault))

    return checked


def checked_verdicts(protocol: Protocol, answers: Sequence[Any], sizes: list[int]) -> list[int]:
    """The answers to its `verify` jobs, for batches of these sizes, as one list."""
    if [len(answer) if isinstance(answer, Sequence) else None for answer in answers] != sizes:
        raise RunError(named(protocol, "verify", "has to give one verdict for each frame"))
    verdicts = [verdict for answer in answers for verdict in answer]
    # True would pass for a refusal, and False for `ACCEPTED`.
    if not all(type(verdict) in (Verdict, int) and verdict in _VERDICTS for verdict in verdicts):
        raise RunError(named(protocol, "verify", "has to judge each frame with a Verdict, not True or False"))
    return verdicts


# Results.

# Sections that the engine gained after protocols could bring their own. One that has used such a name may add to it.
_YOUNGER = ("traffic", "awareness", "exchanges", "rsus")


def checked_results(protocol: Protocol, summary: Mapping[str, Any], may_replace: Collection[str]) -> Results:
    """The protocol's results, in the plain types that can be stored."""

    def refuse(fault: str) -> RunError:
        return RunError(named(protocol, "results", fault))

    own = protocol.results(json.loads(json.dumps(summary)))
    if not isinstance(own, Results):
        raise refuse(f"has to return a Results from results, not {type(own).__name__}")
    if not all(isinstance(part, Mapping) for part in (own.summary, own.vehicles, own.highlights, *own.charts)):
        raise refuse("has to give its summary, vehicles, highlights and each chart as a dict")
    sections = dict(own.summary)
    for name in sorted(sections.keys() & summary.keys() - set(may_replace)):
        if (
            name not in _YOUNGER
            or not isinstance(sections[name], Mapping)
            or sections[name].keys() & summary[name].keys()
        ):
            raise refuse(f"may not replace the summary's section {name}")
        sections[name] = {**summary[name], **sections[name]}
    try:
        sections, charts = json.loads(json.dumps([sections, list(own.charts)], allow_nan=False, default=_plain))
    except (TypeError, ValueError) as error:
        raise refuse(f"has results that JSON cannot hold: {error}. A figure with no samples is None") from None
    return Results(
        summary=sections,
        vehicles=own.vehicles,
        highlights={str(label): str(value) for label, value in own.highlights.items()},
        notes=[own.notes] if isinstance(own.notes, str) else list(map(str, own.notes)),
        charts=charts,
    )


def _plain(value: object) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    raise TypeError(f"it has no {type(value).__name__}")


# What may be meant as it is, and so gets a note.


def doubts(plugin: object) -> Iterator[str]:
    """Notes on parts of a plug-in that the engine will never use."""
    if is_shipped(plugin):
        return
    kind = _class_of(plugin)
    base = _base_of(kind)
    hooks = [name for name, member in vars(base).items() if inspect.isfunction(member) and name[0] != "_"]
    unset = [name for name in hooks if getattr(kind, name) is getattr(base, name)]
    found = {
        name: f"has a method {name}, which the engine never calls; did you mean {meant[0]}?"
        for name, _ in inspect.getmembers(kind, inspect.isfunction)
        if name[0] != "_" and name not in hooks and (meant := difflib.get_close_matches(name, unset, 1, _MISSPELT))
    }
    if isinstance(plugin, Protocol):
        costs = plugin.costs()
        defines_report = "report" not in unset and not plugin.report.__module__.startswith("cosim.")
        if defines_report and not plugin.revokes:
            found["report"] = "defines report, which is never called unless it sets revokes = True"
        if plugin.revokes and "report" in unset:
            found["report"] = "sets revokes but defines no report, so it catches no attacker"
        if inspect.ismethod(plugin.exchange):
            found["exchange"] = "has a method exchange, which the engine never calls. Is it to be a cached_property?"
        if plugin.pseudonym_lifetime is not None and not lifetime_of(plugin):
            found["pseudonym_lifetime"] = "has a pseudonym_lifetime that is no Lifetime, so it follows no strategy"
        if costs.certificate_ms and not costs.certificate_bytes:
            found["costs"] = "has a certificate_ms, which is never charged without certificate_bytes"
    for method, fault in found.items():
        yield as_note(plugin, method, fault)


def as_note(plugin: object, method: str, fault: str) -> str:
    return "T" + named(plugin, method, fault)[1:] + "."
