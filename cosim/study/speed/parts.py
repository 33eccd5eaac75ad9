"""The benchmark's parts. Where two things are compared they take turns, so that a slow spell hits both."""

import statistics
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from cosim import scheme
from cosim.base.errors import InputError, RunError
from cosim.device.timing import medians_ms
from cosim.engine.run import run
from cosim.protocols.ring.calibration import BATCH_SIZES, ring_operations, ring_table
from cosim.protocols.ring.costs import beacon_costs
from cosim.protocols.ring.workload import Workload
from cosim.radio import ns3
from cosim.results.report import stored
from cosim.settings.scenario import Scenario, load
from cosim.study.bench import speed_ratios
from cosim.study.bench.speed import BATCH_SIZE, RING_SIZE
from cosim.study.speed.awareness import awareness_cost
from cosim.study.speed.bridge import bridge_share
from cosim.study.speed.motorway import write_motorway
from cosim.study.speed.programs import Program, Usage, other_release, pace
from cosim.study.speed.tracker import tracker_timer

_ROUNDS = 3
_MODELLED = {"security.execution": "modelled", "run.duration_s": 3}
_WARM = {"run.start": "warm"}


@dataclass(frozen=True)
class Ratio:
    """One measured ratio, its two sides in words, and its target."""

    what: str
    value: float
    sides: str
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        target = ""
        if self.at_least or self.at_most:
            met = (self.at_least or 0) <= self.value <= (self.at_most or self.value)
            bounds = (
                f"at least {self.at_least:g}" if self.at_least else "",
                f"at most {self.at_most:g}" if self.at_most else "",
            )
            target = f"; target {' and '.join(filter(None, bounds))}: {'met' if met else 'NOT MET'}"
        return f"{self.what}: {self.value:.2f} ({self.sides}){target}"


def _manifest(scenario: Scenario, scratch: Path) -> dict[str, Any]:
    return run(scenario.set({"output.report": False}), tempfile.mkdtemp(dir=scratch)).manifest


def _title(scenario: Scenario) -> str:
    return stored.title(scenario.name, str(scenario.settings.traffic.source))


def _paces(first: Scenario, second: Scenario, scratch: Path) -> tuple[float, float]:
    """Median wall seconds for each simulated second. Each round has a seed of its own."""
    paces: tuple[list[float], list[float]] = [], []
    for seed in range(1, _ROUNDS + 1):
        for scenario, taken in zip((first, second), paces, strict=True):
            manifest = _manifest(scenario.set({"run.seed": seed}), scratch)
            taken.append(pace(manifest))
    return statistics.median(paces[0]), statistics.median(paces[1])


def _cache_traffic(scenario: Scenario, scratch: Path) -> None:
    """So that neither side of `_paces` waits for SUMO."""
    for seed in range(1, _ROUNDS + 1):
        _manifest(scenario.set({"run.seed": seed}), scratch)


def _cryptography(_scratch: Path) -> Iterator[Ratio | str]:
    rows = speed_ratios(10)
    for row in rows:
        sides = f"{row['against_ms']:.2f} ms against {row['ours_ms']:.2f} ms"
        yield Ratio(f"{row['against']} / {row['ours']}", row["ratio"], sides, at_least=row["target"])
    if not any("charm" in row["against"] for row in rows):
        yield "Against Charm: not measured, as Charm is not installed"


def _middle(ratios: Iterable[Ratio]) -> Iterator[Ratio]:
    """The median round of each ratio, for sides that cannot take turns quickly."""
    rounds = defaultdict(list)
    for ratio in ratios:
        rounds[ratio.what].append(ratio)
    for same in rounds.values():
        same.sort(key=lambda ratio: ratio.value)
        middle = same[len(same) // 2]
        yield replace(middle, sides=f"{middle.sides}; rounds from {same[0].value:.2f} to {same[-1].value:.2f}")


def _workers(scratch: Path, town: Scenario) -> Iterator[Ratio]:
    """The bare operations are timed alone in this process, before and after each run."""
    work = Workload(scheme.Suite())
    operations = {"signed": work.signing(RING_SIZE), "verified": work.verifying(RING_SIZE, BATCH_SIZE)}
    scenario = town.set(_WARM | {"security.scheme": "ring", "run.duration_s": 3, "workers.count": 2})
    _manifest(scenario.set(_MODELLED), scratch)  # compiles, and caches the traffic
    after_ms = medians_ms(operations, 3)
    for _ in range(_ROUNDS):
        manifest = _manifest(scenario, scratch)
        before_ms = after_ms
        after_ms = medians_ms(operations, 3)
        executed = manifest["executed"]
        wall_s = manifest["wall_s"]["simulate"]
        sign_s, batch_s = ((before_ms[name] + after_ms[name]) / 2000 for name in operations)
        halves_s = {
            "the bare operations": (executed["signed"] * sign_s + executed["verified"] * batch_s / BATCH_SIZE) / 2,
            "the workers' own processor time": executed["cpu_s"] / 2,
        }
        for (name, half_s), at_most in zip(halves_s.items(), (1.15, None), strict=True):
            sides = f"{wall_s:.1f} s against {half_s:.1f} s"
            yield Ratio(f"{_title(town)} on 2 workers / half of {name}", wall_s / half_s, sides, at_most=at_most)


def _ns3(scratch: Path) -> Iterator[Ratio | str]:
    builtin = load("highway").set(_MODELLED | {"traffic.scale": 2})
    if problem := ns3.problem(builtin.settings.radio):
        yield f"Against ns-3: not measured. {problem}"
        return
    _cache_traffic(builtin, scratch)
    slow, fast = _paces(builtin.set({"radio.model": "ns3"}), builtin, scratch)
    yield Ratio("ns-3 / built-in radio, 200 vehicles", slow / fast, f"{slow:.2f} against {fast:.3f} s/s", at_least=100)
    yield Ratio("the bridge's share of ns-3's time, in %", 100 * bridge_share(200), "200 vehicles", at_most=10)


def _scaling(scratch: Path, model: str = "builtin") -> Iterator[Ratio | str]:
    changes = _MODELLED | {"radio.model": model}
    large, small = (load(write_motorway(scratch / str(count), count)).set(changes) for count in (4000, 400))
    slow, fast = _paces(large, small, scratch)
    yield Ratio(f"4,000 / 400 vehicles, {model}", slow / fast, f"{slow:.2f} against {fast:.3f} s/s", at_most=11)


def _sidelink(scratch: Path, town: Scenario) -> Iterator[Ratio | str]:
    wifi, sidelink = (
        town.set(_MODELLED | {"run.duration_s": 10, "radio.model": model}) for model in ("builtin", "lte-v2x")
    )
    _cache_traffic(wifi, scratch)
    slow, fast = _paces(sidelink, wifi, scratch)
    yield Ratio(f"lte-v2x / 802.11p on {_title(town)}", slow / fast, f"{slow:.3f} against {fast:.3f} s/s", at_most=2)
    yield from _scaling(scratch, "lte-v2x")


def _awareness(scratch: Path, town: Scenario) -> Iterator[Ratio]:
    for name in ("ring", "ecdsa", "none"):
        scenario = town.set(_MODELLED | {"run.duration_s": 10, "security.scheme": name})
        _manifest(scenario, scratch)  # compiles, and caches the traffic
        what = f"awareness / the rest of {_title(town)} under {name}, in %"
        costs = [awareness_cost(scenario, scratch) for _ in range(_ROUNDS)]
        yield from _middle(
            Ratio(what, 100 * cost.own_s / cost.rest_s, f"{cost.own_s:.2f} against {cost.rest_s:.2f} s", at_most=15)
            for cost in costs
        )
    large_mb, small_mb = (
        awareness_cost(load(write_motorway(scratch / str(count), count)).set(_MODELLED), scratch).peak_mb
        for count in (10_000, 1000)
    )
    # All pairs would give 100. Arrays grow by half at a time, so a linear growth gives up to 15.
    sides = f"{large_mb:.1f} against {small_mb:.1f} MB"
    yield Ratio("awareness's memory, 10,000 / 1,000 vehicles", large_mb / small_mb, sides, at_most=15)


def _tracker(scratch: Path) -> Iterator[Ratio]:
    timers = [tracker_timer(load(write_motorway(scratch / str(count), count)), scratch) for count in (4000, 400)]
    large, small = np.median([[timer() for timer in timers] for _ in range(_ROUNDS)], axis=0)
    for work, slow, fast in zip(("hearing", "linking"), large, small, strict=True):
        sides = f"{slow:.2f} against {fast:.3f} s"
        yield Ratio(f"the tracker's {work}, 4,000 / 400 vehicles", slow / fast, sides, at_most=13)


def _memory(scratch: Path) -> Iterator[Ratio | str]:
    # The first run compiles, which would raise its peak.
    _, short, long = (
        Program().run("city", _MODELLED | {"run.duration_s": duration_s}, scratch).peak_mb
        for duration_s in (1, 30, 300)
    )
    yield Ratio("peak memory, 300 s / 30 s of city", long / short, f"{long:.0f} against {short:.0f} MB", at_most=1.2)


def _in_turns(sides: Sequence[tuple[Program, str | Path]], changes: Mapping[str, object], scratch: Path) -> list[Usage]:
    """Each side's medians. A first round, which does not count, compiles and caches the traffic."""
    changes = {**changes, "output.report": False}
    _, *rounds = [[program.run(source, changes, scratch) for program, source in sides] for _ in range(1 + _ROUNDS)]
    return [Usage(*side) for side in np.median(rounds, axis=0).tolist()]


def _large(scratch: Path) -> Iterator[Ratio]:
    roads = [write_motorway(scratch / str(count), count) for count in (10_000, 1000)]
    large, small = _in_turns([(Program(), road) for road in roads], _MODELLED, scratch)
    what = "10,000 / 1,000 vehicles"
    yield Ratio(f"{what}, time", large.pace / small.pace, f"{large.pace:.2f} against {small.pace:.3f} s/s", at_most=11)
    sides = f"{large.peak_mb:.0f} against {small.peak_mb:.0f} MB"
    yield Ratio(f"{what}, memory", large.peak_mb / small.peak_mb, sides, at_most=11)
    yield Ratio("10,000 vehicles, memory in GB", large.peak_mb / 1024, "the peak", at_most=1)


def _release(scratch: Path, source: str, begin: Mapping[str, object], against: str | None) -> Iterator[Ratio | str]:
    if against is None:
        yield "Against another release: not measured. Name one with --against"
        return
    other, targets = other_release(against)
    modelled = {**_MODELLED, **_WARM, "run.duration_s": 10, **begin}
    ecdsa = {**modelled, "security.scheme": "ecdsa"}
    works = {
        "ring": modelled,
        "ecdsa": ecdsa,
        "ecdsa attacked": {**ecdsa, "attack.kind": "false-position", "detector.kind": "plausibility"},
        "ring-certified": {**modelled, "security.scheme": "ring-certified"},
        "ecdsa real": {**ecdsa, "security.execution": "real", "run.duration_s": 5},
    }

    def compared(name: str, what: str, traffic: str | Path, changes: Mapping[str, object]) -> Ratio | str:
        try:
            then, now = _in_turns([(other, traffic), (Program(), traffic)], changes, scratch)
        except RunError as error:  # An old release may lack a scheme or a setting.
            return f"The other release / this one on {what}: not measured. {error}"
        sides = f"{then.pace:.3f} against {now.pace:.3f} s/s; {then.peak_mb:.0f} against {now.peak_mb:.0f} MB"
        return Ratio(f"the other release / this one on {what}", then.pace / now.pace, sides, targets.get(name))

    yield compared("motorway", "10,000 vehicles, ring", write_motorway(scratch / "motorway", 10_000), _MODELLED)
    for name, changes in works.items():
        yield compared(name, f"{_title(load(source))}, {name}", source, changes)


def _cost_model(scratch: Path) -> Iterator[Ratio]:
    """A profile is calibrated around each `per-receiver` run, whose verifiers wait for batches of one size."""
    work = Workload(scheme.Suite())
    operations = ring_operations(work)
    changes = {"security.execution": "per-receiver", "workers.count": 1, "traffic.equipped": 0.12, "ring.tag": "full"}
    jam = load("jam").set(changes | {"verify.max_wait_ms": 1500, "run.warmup_s": 1, "run.duration_s": 2})

    def calibrated_ms() -> Any:
        return np.array(beacon_costs(ring_table(work.params.suite, medians_ms(operations, 1)), jam.settings).batch_ms)

    before_ms = calibrated_ms()
    for size in BATCH_SIZES * _ROUNDS:
        measured_ms = _manifest(jam.set({"verify.max_batch": size}), scratch)["executed"]["batch_ms"][str(size)]
        after_ms = calibrated_ms()
        model_ms = (before_ms[size] + after_ms[size]) / 2
        before_ms = after_ms
        sides = f"{model_ms:.2f} ms against {measured_ms:.2f} ms"
        yield Ratio(f"cost model / per-receiver, batch of {size}", model_ms / measured_ms, sides, 0.85, 1.15)


def _parts(
    source: str, begin_s: float | None, against: str | None
) -> dict[str, Callable[[Path], Iterator[Ratio | str]]]:
    begin = {} if begin_s is None else {"run.begin_s": begin_s}
    town = load(source).set(begin)
    return {
        "release": lambda scratch: _release(scratch, source, begin, against),
        "cryptography": _cryptography,
        "workers": lambda scratch: _middle(_workers(scratch, town)),
        "ns3": _ns3,
        "scaling": _scaling,
        "large": _large,
        "sidelink": lambda scratch: _sidelink(scratch, town),
        "awareness": lambda scratch: _awareness(scratch, town),
        "tracker": _tracker,
        "memory": _memory,
        "cost-model": lambda scratch: _middle(_cost_model(scratch)),
    }


def measure(
    names: Sequence[str] | None = None, scenario: str = "city", begin_s: float | None = None, against: str | None = None
) -> Iterator[Ratio | str]:
    """Each ratio as soon as it is known, or a sentence on why it cannot be measured here.

    The workers, the sidelink, awareness, and this release `against` another, are timed on `scenario`, from `begin_s`.
    """
    parts = _parts(scenario, begin_s, against)
    if unknown := [name for name in names or () if name not in parts]:
        raise InputError(f"the benchmark has no part {unknown[0]!r}; it has {', '.join(parts)}")
    for name in names or parts:
        with tempfile.TemporaryDirectory(prefix="cosim-") as scratch:
            yield from parts[name](Path(scratch))
