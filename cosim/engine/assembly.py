"""Starts what a run needs, and wires the engine's parts together."""

from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from cosim.base import streams
from cosim.base.agenda import Agenda
from cosim.base.background import MOST_BEHIND, Background, Team, cores_to_use
from cosim.base.units import from_s
from cosim.device.verifiers import Verifiers
from cosim.engine.attackers import Attackers, Impact
from cosim.engine.channel_load import ChannelLoad
from cosim.engine.context import CheckedContext, RunContext
from cosim.engine.control import ControlFrames
from cosim.engine.detection import Detection, Reports
from cosim.engine.execution import Execution
from cosim.engine.fleet import Fleet
from cosim.engine.hook import Hook, Inbox
from cosim.engine.loop import Simulation
from cosim.engine.payloads import Cams, Payloads
from cosim.engine.provenance import plugins_of
from cosim.engine.pseudonyms import Changing, Pseudonyms
from cosim.engine.receivers import Receivers
from cosim.engine.sampling import Sampling
from cosim.engine.schedule import period_ns
from cosim.engine.senders import Senders
from cosim.engine.senses import Senses
from cosim.engine.setup import Setup
from cosim.engine.world import World
from cosim.plugins import Crypto, Surroundings
from cosim.plugins.mistakes import is_shipped
from cosim.radio import open_radio
from cosim.radio.propagation import rsu_advantage_db
from cosim.records.frames import Frames
from cosim.results.observer import Clues, Observer
from cosim.results.recorder import Recorder
from cosim.results.span import TICK_NS, Span
from cosim.roadside.access import Access
from cosim.roadside.execution import Execution as ExchangeExecution
from cosim.roadside.needs import Needs
from cosim.roadside.sessions import Parts
from cosim.traffic import Layout, RoadMap, Roads, Traffic, plan_regions
from cosim.workers.interface import InProcess, Workers
from cosim.workers.pool import Pool


def assemble(
    setup: Setup, traffic: Traffic, out: Path, work: Path, hook: Hook | None, gui: bool, stack: ExitStack
) -> Simulation:
    """`stack` gets whatever has to be stopped. `work` is a scratch folder."""
    world = _world(setup, traffic, out, work, stack)
    _record_map(world.recorder, traffic.roads, world.layout)
    attackers = Attackers(world, setup.attackers)
    makes_bytes = setup.signs_beacons or (world.settings.output.frames and setup.cryptography == "none")
    payloads = Cams(world, traffic.roads) if world.settings.beacon.format == "cam" else Payloads(world)
    may_lag = _workers_may_lag(setup)
    execution = Execution(world, attackers, payloads, may_lag) if makes_bytes else None
    is_own = all(map(is_shipped, setup.plugins))
    in_loop = bool(hook) or _verifiers_are_in_the_loop(setup)
    receivers = Receivers(world, attackers, execution if setup.signs_beacons else None, in_loop, is_own)
    lifetime = setup.lifetime
    pseudonyms = Changing(world, attackers, setup.strategy(world.settings), lifetime) if lifetime else Pseudonyms()
    senders = Senders(world, attackers, payloads, pseudonyms)
    control = ControlFrames(world, senders.congestion, pseudonyms)

    trusted = RunContext(world, senders, control, attackers, execution)
    context = trusted if is_own else CheckedContext(world, senders, control, attackers, execution)
    roadside = None
    if exchange := setup.exchange:
        exchange.context = context
        real = ExchangeExecution(trusted, exchange, world.workers, may_lag) if setup.cryptography == "real" else None
        radio = (control.send, world.radio.airtime_ns)
        signers = (senders.occupy, senders.rsu_signers)
        roadside = Needs(Parts(trusted, world.agenda, exchange, setup.steps, world.recorder, *radio, *signers, real))
        context.roadside = Access(roadside)
        senders.hold_back = roadside.hold_back if exchange.needed_to_sign else None
    world.protocol.context = context  # also for one whose `start` does not call the base class's
    world.protocol.start(context)
    attackers.start(context)

    detection = None
    receivers.senses = senses = Senses(world, senders.fixes)
    if setup.detector and setup.detects:
        world.recorder.cases.reports_to_revoke = setup.reports_to_revoke
        world.recorder.cases.within_ns = from_s(world.settings.revocation.reports_within_s)
        detector = setup.detector(world.settings, Surroundings(world.radio.reach_m, RoadMap(traffic.roads).off_road))
        detection = Detection(world, detector, attackers, senses, Reports(world, context))
    impact = Impact(world, attackers)
    inbox = Inbox(world, hook, traffic.connection) if hook else None
    receivers.judge = detection.judge if detection else None
    receivers.listeners += [inbox.hear] if inbox else []
    receivers.counters += [impact.hear] if setup.attackers else []
    load = ChannelLoad(world, senders.congestion, senders.schedule)
    sampling = Sampling(world, attackers, pseudonyms, roadside, traffic if gui else None)
    return Simulation(
        *(world, traffic, attackers, senders, control, roadside, receivers),
        *(load, detection, impact, execution, inbox, sampling),
    )


def _world(setup: Setup, traffic: Traffic, out: Path, work: Path, stack: ExitStack) -> World:
    settings = setup.settings
    protocol = setup.protocol
    workers = _start_workers(setup, work)
    stack.callback(workers.close)
    layout = plan_regions(settings.regions, traffic.roads, settings.radio, partial(rsu_advantage_db, settings.radio))
    if not setup.has_rsus:
        layout = replace(layout, rsu_x=np.zeros(0), rsu_y=np.zeros(0), rsu_region=np.zeros(0, np.int64))
    traffic.draw(layout.outlines, layout.rsu_x, layout.rsu_y)
    with_rssi = settings.output.receptions or bool(setup.detects and setup.detector and setup.detector.reads_rssi)
    radio = open_radio(
        settings.radio,
        settings.run.seed,
        traffic.begin_ns,
        traffic.roads.buildings,
        work,
        period_ns(settings),
        with_rssi=with_rssi,
        rsus=len(layout.rsu_x),
    )
    stack.callback(radio.close)
    if isinstance(workers, Pool):
        workers.wait_until_ready()

    span = Span(settings, traffic.begin_ns, traffic.present_ns)
    threads = _threads(setup)
    team = Team(max(1, threads - 1))  # The other core is for the books, or if the verifiers are with those, the loop.
    stack.callback(team.close)
    background = Background(threaded=threads > 1)
    stack.callback(background.close)
    replays = any(kind.replays for kind in setup.attackers.values())
    frames = Frames(protocol.names_per_beacon, replays, background.catch_up, lag_ns=MOST_BEHIND * TICK_NS)
    clues = Clues(protocol.names_per_beacon, protocol.linkable, protocol.names_last_one_epoch)
    observer = Observer(settings, clues, traffic.roads.lines)
    rsus = len(layout.rsu_x)
    recorder = Recorder(settings, span, rsus, frames, out, protocol.tables, setup.costs.authenticates, observer)
    return World(
        settings=settings,
        span=span,
        protocol=protocol,
        costs=setup.costs,
        verifiers=Verifiers(settings, setup.costs, frames, rsus, setup.rsu_costs, team),
        layout=layout,
        agenda=Agenda(traffic.begin_ns),
        fleet=Fleet(layout, recorder.vehicles, setup.attack_of),
        frames=frames,
        radio=radio,
        workers=workers,
        recorder=recorder,
        background=background,
    )


def _verifiers_are_in_the_loop(setup: Setup) -> bool:
    """Whether the loop needs their verdicts before the next window, or they need its workers or its position fixes."""
    are_answered = setup.certificates.required or setup.attackers or setup.detects
    return bool(are_answered or setup.cryptography == "real" or setup.settings.output.receptions)


def _threads(setup: Setup) -> int:
    """For the simulator's own work. With real cryptography, the cores are the workers'."""
    return 1 if setup.cryptography == "real" else cores_to_use(setup.settings.workers.count)


def _workers_may_lag(setup: Setup) -> bool:
    """Whether the verdicts that frames are generated with can stand, for the workers to bear out later.

    With anybody else's cryptography or attack, the real verdict is the finding, and the loop has to wait for it.
    """
    roles = ("protocol", "ring signature", "attacker")
    is_own = all(is_shipped(plugin.code) for plugin in plugins_of(setup) if plugin.role in roles)
    return is_own and setup.settings.security.execution == "real"


def _start_workers(setup: Setup, work: Path) -> Workers:
    crypto = setup.protocol.crypto or Crypto
    secret = streams.key(setup.settings.run.seed, "workers")
    if setup.cryptography == "real":
        return Pool(setup.settings.workers, crypto, setup.protocol.public(), secret, work)
    return InProcess(lambda: crypto(setup.protocol.public(), secret))


def _record_map(recorder: Recorder, roads: Roads, layout: Layout) -> None:
    recorder.shapes("road", [None] * len(roads.lines), roads.lines)
    recorder.traffic.lay(roads.lines if roads.surveyed else [])
    recorder.shapes("building", [None] * len(roads.buildings), roads.buildings)
    recorder.shapes("region", layout.names, layout.outlines)
    rsus = np.column_stack((layout.rsu_x, layout.rsu_y))
    regions = [layout.names[region] for region in layout.rsu_region]
    recorder.shapes("rsu", regions, list(rsus[:, None]))
    recorder.rsus.place(regions, rsus)
