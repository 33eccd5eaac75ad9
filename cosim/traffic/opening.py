"""Opening a run's traffic: from the cache, from a trace, or from SUMO."""

import re
import tempfile
from collections.abc import Callable
from pathlib import Path

from cosim.base import files
from cosim.base.errors import InputError
from cosim.base.units import from_s
from cosim.settings.model import Settings
from cosim.traffic import cache, config, launchd, motorway
from cosim.traffic.equipment import excluded_classes
from cosim.traffic.interface import Traffic
from cosim.traffic.playback import Playback
from cosim.traffic.textfile import TextFile
from cosim.traffic.traces.formats import Reader, reader_for
from cosim.traffic.traces.trace import Trace
from cosim.traffic.xmlfile import root_tag

_NOT_CONFIGURATIONS = {"net": "network", "routes": "route file", "additional": "additional file"}
_CONFIGURATIONS = ("configuration", "sumoConfiguration", launchd.ROOT_TAG)
_NET_FILE = re.compile(r"<(net-file|net|n)(\s+v(alue)?\s*=|>)")  # SUMO takes any root around its options


def open_traffic(
    settings: Settings,
    span_ns: int,
    work: Path,
    *,
    live: bool = False,
    gui: bool = False,
    progress: Callable[[float], None] | None = None,
    outputs: Path | None = None,
) -> Traffic:
    """Check and open `settings.traffic.source`, for `span_ns` from the run's beginning.

    Scratch files go under the folder `work`. `live` opens SUMO's TraCI connection to the caller. `progress` is told
    the share of the fast-forward that is done, if there is one. The outputs that the configuration asks for are kept
    in the folder `outputs`, which is made on closing. On Linux, SUMO ends with the thread that calls this.
    """
    if settings.traffic.source is None:
        raise InputError("traffic.source is not set: name a SUMO configuration or a trace")
    report = progress or (lambda _share: None)
    if settings.traffic.is_road:
        return _open_sumo(_built_road(settings, span_ns, work), settings, span_ns, work, live, gui, report, outputs)
    path = settings.traffic.source.absolute()
    read = reader_for(path)
    if read is None:
        _check_root(path)
        return _open_sumo(path, settings, span_ns, work, live, gui, report, outputs)
    needs = {"traffic.scale": settings.traffic.scale != 1, "sumo-gui": gui, "acting on the traffic over TraCI": live}
    for what, asked in needs.items():
        if asked:
            raise InputError(f"{path} is a recorded trace, and {what} needs a SUMO configuration")
    return _open_trace(path, read, settings, span_ns, work, report)


def _built_road(settings: Settings, span_ns: int, work: Path) -> Path:
    folder = Path(tempfile.mkdtemp(prefix="road-", dir=work)).absolute()
    return motorway.write_scenario(folder, settings.road, settings.run.seed, from_s(settings.run.begin_s or 0), span_ns)


def _check_root(path: Path) -> None:
    tag = root_tag(path)
    if kind := _NOT_CONFIGURATIONS.get(tag):
        raise InputError(
            f"{path} is a SUMO {kind}, with the root element <{tag}>; give the .sumocfg file that names it"
        )
    if tag not in _CONFIGURATIONS and not _NET_FILE.search(TextFile(path).head()):
        raise InputError(
            f"{path} is XML with the root element <{tag[:60]}>, which is no source of traffic. Those are SUMO's "
            "<configuration> and <fcd-export>, Veins' <launch>, and <gpx>"
        )


def _open_trace(
    path: Path, read: Reader, settings: Settings, span_ns: int, work: Path, progress: Callable[[float], None]
) -> Traffic:
    excluded = excluded_classes(settings.traffic.extra_classes)
    inputs = {path: files.sha256(path)}
    notes = []
    if settings.output.sumo:
        notes.append("output.sumo has no effect: the traffic is a recorded trace, so SUMO does not run.")
    columns = settings.traffic.columns
    entry = cache.entry_for(inputs[path], columns, settings.run.begin_s, sorted(excluded))
    stored = cache.replay(entry, span_ns)
    source = stored or Trace(path, read, columns, settings.run.begin_s, excluded, work, progress)
    return Playback(source, inputs, settings, span_ns, notes=notes, record_to=None if stored else entry)


def _open_sumo(
    path: Path,
    settings: Settings,
    span_ns: int,
    work: Path,
    live: bool,
    gui: bool,
    progress: Callable[[float], None],
    outputs: Path | None,
) -> Traffic:
    begin_s = settings.run.begin_s
    excluded = excluded_classes(settings.traffic.extra_classes)
    folder = Path(tempfile.mkdtemp(prefix="sumo-", dir=work))
    scenario = config.stage_scenario(path, folder, settings.run.seed, settings.traffic.scale, gui)
    inputs = scenario.stage.hashes
    notes = []
    if settings.traffic.scale != 1 and "load-state" in scenario.options:
        notes.append(
            "traffic.scale does not change the vehicles in the state that the configuration loads (load-state), only "
            "those that depart later. Begin once they have been replaced, or save the state at the same scale."
        )
    if settings.traffic.columns:
        notes.append("traffic.columns has no effect: the traffic comes from SUMO, not from a table.")
    origin: object = [*inputs.values()]
    if settings.traffic.is_road:
        inputs, origin = {}, settings.road  # Its files are scratch, and follow from the settings.
        notes += motorway.notes(settings.road, settings.metrics.area)
    # The options hold the seed and the scale.
    entry = cache.entry_for(origin, scenario.options, begin_s, sorted(excluded))
    needs_sumo = live or gui or outputs is not None
    if not needs_sumo and (stored := cache.replay(entry, span_ns)):
        return Playback(stored, inputs, settings, span_ns, notes=notes)

    # Only a run that starts SUMO pays for importing traci and sumolib.
    from cosim.traffic.gui import Display
    from cosim.traffic.simulation import LiveSumo

    sumo = LiveSumo(scenario, begin_s, excluded, gui, progress, outputs)
    return Playback(
        *(sumo, inputs, settings, span_ns),
        notes=notes,
        outputs=outputs,
        record_to=None if needs_sumo else entry,
        connection=sumo.connection if live else None,
        display=Display(sumo.connection) if gui else None,
    )
