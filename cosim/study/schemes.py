"""Each scheme that can be run, with what it costs under one scenario's settings."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from cosim.base import discovery
from cosim.base.errors import InputError, RunError
from cosim.device.profile import check_profiles, load_profile
from cosim.engine.payloads import payload_range
from cosim.engine.setup import Setup, setup_for
from cosim.plugins import Costs, OperationCounts, Step
from cosim.plugins.mistakes import blamed, named
from cosim.radio import fragments
from cosim.settings import Settings, keys
from cosim.settings.scenario import Scenario


@dataclass(frozen=True)
class Listing:
    """One scheme. With a `problem` it cannot be run as set, and only its sizes hold, if it has any."""

    name: str
    settings: Settings
    kind: str = "-"  # real, declared or none
    source: str = ""
    costs: Costs | None = None
    problem: str | None = None
    steps: Sequence[Step] = ()  # of its exchange
    counts: OperationCounts | None = None

    @property
    def messages(self) -> list[int]:
        """The bytes of each message of its exchange that goes by radio."""
        return [step.bytes for step, following in pairwise(self.steps) if "vehicle" in (step.by, following.by)]

    def frames(self, added_bytes: int) -> int:
        return fragments(self.settings.radio, payload_range(self.settings)[1] + added_bytes)

    def slowed(self, time_ms: float) -> float:
        return float(time_ms * self.settings.device.slowdown)

    def verify_ms(self, beacons: int) -> float:
        """As one batch, if it has batches."""
        assert self.costs
        return self.slowed(self.costs.batch_ms[beacons] if len(self.costs.batch_ms) else beacons * self.costs.verify_ms)

    def work_ms(self, party: str) -> float | None:
        """A step's extra work is what a cache may save, and a vehicle that is new to an RSU finds nothing there."""
        times_ms = [step.work_ms + step.extra_ms for step in self.steps if step.by == party]
        return self.slowed(sum(times_ms)) if times_ms else None


def device_words(settings: Settings) -> str:
    device = settings.device
    slowdown = f", slowed down {device.slowdown:g} times" if device.slowdown != 1 else ""
    return load_profile(device.profile).description + slowdown


def runs_cryptography(settings: Settings) -> bool:
    """Whether a run keeps crypto workers busy."""
    protocol = keys.schemes(settings).get(settings.security.scheme)
    return settings.security.execution != "modelled" and getattr(protocol, "crypto", None) is not None


def listings(scenario: Scenario, chosen: Sequence[str] = ()) -> list[Listing]:
    """Those that are chosen, in that order, or else all."""
    check_profiles(scenario.settings.device)  # a faulty one is refused once, and not for each scheme
    broken = [
        name for name in discovery.names(discovery.PROTOCOLS) if name not in discovery.installed(discovery.PROTOCOLS)
    ]
    names = [*keys.schemes(scenario.settings), *broken]
    wanted = dict.fromkeys(name.strip().lower() for name in chosen)
    for name in wanted:
        if name not in names:
            hint = "".join(f"; did you mean {near}?" for near in difflib.get_close_matches(name, names, n=1))
            raise InputError(f"--scheme {name} is not one of {', '.join(names)}{hint}")
    found = [_listing(scenario, name) for name in wanted or names]
    if wanted:
        return found
    return sorted(found, key=lambda listing: ["none", "real", "declared", "-"].index(listing.kind))


def _listing(scenario: Scenario, name: str) -> Listing:
    scenario = scenario.set({"security.scheme": name})
    try:
        setup = setup_for(scenario.settings)
    except InputError as error:
        return Listing(name, scenario.settings, problem=str(error))
    costs, steps, problem = _priced(setup)
    if problem:
        priced = scenario.set({"device.profile": "default", "device.rsu_profile": None})
        costs, steps, _ = _priced(setup_for(priced.settings))
    kind = "none" if costs and not (costs.authenticates or steps) else "real" if setup.protocol.crypto else "declared"
    return Listing(name, scenario.settings, kind, setup.protocol.source, costs, problem, steps, _counts(setup))


def _counts(setup: Setup) -> OperationCounts | None:
    counts = setup.protocol.operation_counts()
    if not isinstance(counts, OperationCounts | None):
        raise RunError(named(setup.protocol, "operation_counts", "has to return an OperationCounts, or None"))
    return counts


def _priced(setup: Setup) -> tuple[Costs | None, Sequence[Step], str | None]:
    try:
        return setup.costs, setup.steps, None
    except Exception as error:
        if not isinstance(fault := blamed(error), InputError | RunError):
            raise
        return None, (), str(fault)
