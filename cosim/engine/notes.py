"""What a reader has to know before trusting a run's figures."""

from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from cosim.base import discovery
from cosim.base.units import S, from_s
from cosim.engine.hook import NO_VEHICLES
from cosim.engine.loop import Simulation
from cosim.engine.setup import Setup
from cosim.plugins import mistakes
from cosim.settings import deployments, keys
from cosim.settings.radio import idle_keys as idle_radio_keys
from cosim.settings.scenario import Scenario, bundled, load
from cosim.traffic.interface import NO_DEMAND

# A scenario that sets more keys than this is a dump of all settings, in which a default is nobody's choice.
_CHOSEN_KEYS = 60
_LIMERIC_SETTLES_S = 15
_MISSES_MOST = 0.1
_FULL_CHANNEL = 0.6  # the busy ratio at which reactive DCC allows one beacon a second
_LATE_SHARE = 0.03
_NEW_NS = 5 * S  # for so long, a vehicle may still be getting its credentials and meeting its neighbours


def on_settings(scenario: Scenario, setup: Setup) -> list[str]:
    """Notes that are known before the run."""
    notes = []
    if setup.cryptography == "declared":
        notes.append("No cryptography ran: the scheme is a declared one, known by its sizes and costs.")
    if setup.cryptography == "real" and setup.costs.authenticates and not setup.signs_beacons:
        notes.append("Only the exchange's cryptography ran. Beacons went by their costs, as the protocol has no sign.")
    notes += [doubt for plugin in setup.plugins for doubt in mistakes.doubts(plugin)]
    idle = _idle_keys(setup)
    by_reason: dict[str, list[str]] = {}
    chosen = list(_chosen_keys(scenario))
    for key in chosen:
        if reason := idle.get(key) or idle.get(key.partition(".")[0]):
            by_reason.setdefault(reason, []).append(key)
    for reason, names in by_reason.items():
        notes.append(f"{', '.join(names)} {'has' if len(names) == 1 else 'have'} no effect, since {reason}.")
    settings = setup.settings
    if not setup.lifetime and settings.pseudonyms.change != scenario.settings.pseudonyms.change:
        notes.append(f"The strategy {settings.pseudonyms.change} has no effect, since {idle['pseudonyms.change']}.")
    notes += _on_the_deployment(scenario)
    device = settings.device
    has_own_device = device.profile != "default" or (setup.has_rsus and device.rsu_profile not in (None, "default"))
    if has_own_device and device.slowdown != 1 and "device.slowdown" not in chosen and "device" not in idle:
        notes.append(
            f"The scenario {scenario.name} sets device.slowdown={device.slowdown:g}, which slows your device too. "
            "Set it to 1 for that device as it is."
        )
    if settings.beacon.rule == "etsi-cam" and settings.beacon.rate_hz < 1:
        notes.append("With beacon.rate_hz below 1, CAMs are further apart than the second that the standard allows.")
    if settings.beacon.rule == "sae-j2945" and settings.beacon.rate_hz != 10:
        notes.append("Under sae-j2945, beacon.rate_hz is the highest rate. The standard's is 10.")
    if settings.radio.dcc == "adaptive" and settings.run.warmup_s < (
        2 if settings.run.start == "warm" else _LIMERIC_SETTLES_S
    ):
        notes.append(
            f"Adaptive DCC had no time to settle: it needs {_LIMERIC_SETTLES_S} s of warm-up, or 2 with run.start=warm."
        )
    return notes


def _on_the_deployment(scenario: Scenario) -> Iterator[str]:
    settings = scenario.settings
    name = settings.run.deployment
    changed = []
    for key, deployed in deployments.values_of(name).items():
        value = attrgetter(key)(settings)
        if value != deployed:
            changed.append(f"{key} is {value} and not {deployed}")
    if changed:
        yield f"This run departs from run.deployment={name}: {', '.join(changed)}." + (
            " ns-3 has neither correlated shadowing nor higher antennas." * (settings.radio.model == "ns3")
        )


def on_run(simulation: Simulation, summary: dict[str, Any]) -> list[str]:
    """Notes on what happened."""
    world = simulation.world
    settings = world.settings
    notes = sorted(simulation.attackers.notes)
    if world.span.end_ns - world.span.start_ns < from_s(settings.run.duration_s):
        notes.append(
            f"The traffic ended early: {summary['measured_s']:g} of {settings.run.duration_s:g} s were measured."
        )
    advice = "Try another --begin" + (", or a higher traffic.equipped." if settings.traffic.equipped < 1 else ".")
    beacons = summary["beacons"]
    if summary["vehicles"]["seen"] == 0:
        if NO_DEMAND not in simulation.traffic.notes:
            notes.append(f"There were no vehicles with an OBU in the measured time. {advice}")
    elif summary["vehicles"]["peak"] == 1:
        notes.append(f"There was only one vehicle at a time, so no vehicle received a beacon. {advice}")
    elif not beacons["generated"] and settings.metrics.area:
        notes.append("No beacon was generated inside metrics.area.")
    if 10 * beacons["postponed_by_dcc"] > beacons["generated"]:
        notes.append(
            f"DCC postponed {beacons['postponed_by_dcc'] / beacons['generated']:.0%} of the CAMs. Latency counts from "
            "their generation, so the share on time does not show that wait, nor that there were fewer."
        )
    busy_ratio = summary["channel"]["busy_ratio"] or 0
    if busy_ratio >= _FULL_CHANNEL and settings.radio.dcc == "off" and settings.beacon.rule != "sae-j2945":
        notes.append(
            f"The channel was {busy_ratio:.0%} busy, and nothing slowed the beacons down. Deployed cars would have "
            "sent fewer: see run.deployment=eu or us."
        )
    notes += simulation.senders.payloads.notes()
    notes += simulation.senders.schedule.notes()
    notes += simulation.senders.pseudonyms.notes()
    if simulation.roadside:
        notes += simulation.roadside.notes(summary)
    notes += world.recorder.awareness.notes()
    notes += world.recorder.rsus.notes()
    notes += world.recorder.observer.notes()
    notes += _on_the_start(simulation)
    notes += _on_queues(simulation, summary)
    late = world.recorder.tally.late_share("channel")
    if settings.radio.scheduling_ms and late > _LATE_SHARE:
        notes.append(
            f"{late:.0%} of the pairs are lost to the channel only because the beacon came late, after waiting up to "
            f"{settings.radio.scheduling_ms:g} ms for its subframe. See radio.selection_window_ms."
        )
    detection = summary["detection"]
    if simulation.detection and simulation.detection.saw_insiders and (detection["recall"] or 0) < _MISSES_MOST:
        notes.append(
            f"The detector {settings.detector.kind} flagged only {detection['recall']:.0%} of the false beacons that "
            "it was shown." + " Try detector.kind=plausibility." * (settings.detector.kind == "reach")
        )
    if detection["wrongly_revoked"]:
        notes.append(f"Honest vehicles were revoked ({detection['wrongly_revoked']}), which lowers the share on time.")
    if simulation.inbox and simulation.inbox.vehicles == []:
        notes.append(NO_VEHICLES)
    if settings.attack.kinds and not summary["attack"]["attackers"]:
        notes.append("No vehicle was an attacker. Raise attack.share, or name some in attack.vehicles.")
    named = {
        "attack.vehicles": settings.attack.vehicles if settings.attack.kinds else (),
        "revocation.vehicles": [entry.vehicle for entry in settings.revocation.vehicles],
        "the hook": (simulation.inbox and simulation.inbox.vehicles) or (),
    }
    for source, names in named.items():
        if absent := [name for name in names if not world.fleet.knows(name)]:
            notes.append(f"Named in {source}, but never on the road with an OBU: {', '.join(absent[:10])}.")
    return notes


def _on_the_start(simulation: Simulation) -> Iterator[str]:
    world = simulation.world
    span = world.span
    if span.present_ns > span.start_ns:
        yield (
            f"The trace's vehicles report at their own instants, and some first do so after the measured time has "
            f"started, so it has too few at first. Use --begin {span.present_ns / S:.15g} or later."
        )
    holds_credentials = world.verifiers.policy.required or world.protocol.uses_rsus or simulation.roadside
    if span.warm and holds_credentials:
        at_ns = max(span.start_ns, span.primed_ns)
        firsts_ns = [each.first_ns for each in world.fleet.vehicles if each.first_ns <= at_ns <= each.last_ns]
        cold = sum(first_ns > max(span.present_ns, at_ns - _NEW_NS) for first_ns in firsts_ns)
        if 2 * cold > len(firsts_ns):
            yield (
                f"run.start=warm did little: {cold} of the {len(firsts_ns)} vehicles on the road at {at_ns / S:.15g} s "
                "had only just appeared, and so started cold. Use a later --begin."
            )


def _on_queues(simulation: Simulation, summary: dict[str, Any]) -> Iterator[str]:
    world = simulation.world
    verifiers, *others = (*simulation.receivers.queue_trends, *simulation.senders.queue_trends)
    has_batches = len(world.costs.batch_ms) > 0 and world.settings.verify.mode == "batch"
    overflowed = any(
        summary[receivers]["dropped"]["queue_full"] or summary[receivers]["rejected"]["stale"]
        for receivers in ("receptions", "rsu_receptions")
    )
    can_settle = has_batches or overflowed or world.verifiers.policy.strangers_wait
    return filter(None, (verifiers.note(can_settle), *(trend.note() for trend in others)))


def _chosen_keys(scenario: Scenario) -> Iterator[str]:
    """The keys that the user set, and not a bundled scenario or a preset."""
    chosen = [(section, key) for section, table in scenario.values.items() for key in table]
    shipped = load(scenario.name) if scenario.name in bundled() else Scenario("")
    run, radio = scenario.settings.run, scenario.settings.radio
    presets: dict[str, Any] = {
        "run": {"deployment": run.deployment},
        "radio": {"preset": radio.preset, "model": radio.model},
    }
    preset = Scenario("", values=presets)
    for section, key in chosen:
        if f"{section}.{key}" not in keys.FIELDS:
            continue
        value, shipped_value, default = (
            getattr(getattr(s.settings, section), key) for s in (scenario, shipped, preset)
        )
        if key in shipped.values.get(section, ()) and value == shipped_value:
            continue
        if len(chosen) <= _CHOSEN_KEYS or value != default:
            yield f"{section}.{key}"


def _idle_keys(setup: Setup) -> dict[str, str]:
    """Keys and sections that have no effect on this run, each with the reason."""
    settings = setup.settings
    protocol = setup.protocol
    scheme = f"security.scheme is {protocol.name}"
    attack = f"attack.kind is {settings.attack.kind}"
    detector = f"detector.kind is {settings.detector.kind}"
    strategy = f"pseudonyms.change is {settings.pseudonyms.change}"
    used = {name for plugin in setup.plugins for name in discovery.read_by(plugin)}
    idle = {
        name: reason
        for group, reason in (
            (discovery.PROTOCOLS, scheme),
            (discovery.ATTACKERS, attack),
            (discovery.DETECTORS, detector),
            (discovery.STRATEGIES, strategy),
        )
        for plugin in discovery.installed(group).values()
        for name in discovery.read_by(plugin)
        if name not in used
    }
    batching = ("verify.max_batch", "verify.max_wait_ms")
    workers = settings.workers
    has_batches = len(setup.costs.batch_ms) > 0 or any(step.batch_ms for step in setup.steps)
    has_authority = any(step.by == "authority" for step in setup.steps)
    revoking = [key for key in keys.FIELDS if key.startswith("revocation.") and key != "revocation.backhaul_ms"]
    no_rsus = f"{protocol.name} has no RSUs in this run"
    beacon_format = f"beacon.format is {settings.beacon.format}"
    lifetime = setup.lifetime
    unchanged = f"{protocol.name} " + ("states no pseudonym_lifetime" if protocol.linkable else "has no name to change")
    rules = (
        (not settings.traffic.is_road, ("road",), "the traffic is not that of the scenario road"),
        (settings.beacon.format == "cam", ("beacon.payload_bytes",), beacon_format),
        (settings.beacon.format != "cam", ("traffic.origin_deg",), beacon_format),
        (settings.verify.mode == "single", batching, "verify.mode is single"),
        (not has_batches, ("verify.mode", *batching), f"{protocol.name} has no batches"),
        (not setup.certificates.required, ("certificates",), scheme),
        (setup.strategy.silence_s is None, ("pseudonyms.silence_s",), strategy),
        (settings.run.start == "cold", ("pseudonyms.trip_s",), "run.start is cold"),
        (bool(setup.strategy.clock), ("pseudonyms.trip_s",), strategy),
        (lifetime and lifetime.overlap_s is not None, ("pseudonyms.trip_s",), f"{protocol.name} has epochs"),
        (not lifetime, [key for key in keys.FIELDS if key.startswith("pseudonyms.")], unchanged),
        (lifetime and not setup.strategy.clock and "ecdsa" in used, ("ecdsa.pseudonym_s",), strategy),
        (setup.cryptography == "none", ("verify", "device"), scheme),
        (not setup.exchange, ("exchange",), f"{protocol.name} has no exchange with an RSU"),
        (not setup.exchange and "device.request_queue" not in used, ("device.request_queue",), scheme),
        (settings.radio.model in ("ideal", "lte-v2x"), ("exchange.link",), f"radio.model is {settings.radio.model}"),
        (not setup.has_rsus, ("regions", "device.rsu_profile", "device.rsu_cores"), no_rsus),
        (not setup.has_rsus, ("radio.rsu_height_m", "radio.rsu_gain_db"), no_rsus),
        (not protocol.revokes, revoking if has_authority else ("revocation",), f"{protocol.name} revokes nobody"),
        (setup.detector is None, ("detector.at", "revocation.reports", "revocation.reports_within_s"), detector),
        (bool(settings.attack.vehicles), ("attack.share",), "attack.vehicles is set"),
        (
            not setup.attackers,
            [key for key in keys.FIELDS if key.startswith("attack.") and key != "attack.kind"],
            attack,
        ),
        (not workers.listen, ("workers.keys",), "workers.listen is not set"),
        (not workers.remote, ("workers.wait_s",), "workers.remote is 0"),
        (setup.cryptography != "real", ("workers.listen", "workers.remote"), "no real cryptography runs"),
    )
    for applies, names, reason in rules:
        idle |= dict.fromkeys(names if applies else (), reason)
    idle |= {f"radio.{key}": reason for key, reason in idle_radio_keys(settings.radio).items()}
    return idle | dict(protocol.idle_keys())
