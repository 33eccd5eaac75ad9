"""Reading a SUMO configuration, and writing the one that SUMO is really given."""

import functools
import re
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

from cosim.base.errors import InputError
from cosim.traffic import checks, install, launchd
from cosim.traffic.outputs import DEVICE_OUTPUTS, Outputs
from cosim.traffic.staging import Stage, locate, substituted
from cosim.traffic.xmlfile import Attributes, XmlFile, is_xml, root_tag

FILE_NAME = "run.sumocfg"
LOG_NAME = "sumo.log"
_VIEW_NAME = "view.xml"

_XML_INPUTS = {
    *("net-file", "route-files", "additional-files", "weight-files", "load-state", "device.fcd-replay.files"),
    *("gui-settings-file", "edgedata-files", "alternative-net-file"),
}
_PLAIN_INPUTS = {
    *("fcd-output.filter-edges.input-file", "device.ssm.filter-edges.input-file", "selection-file"),
    *("astar.all-distances", "astar.landmark-distances"),
}
# These would take the connection, the seed or the outputs out of the run's hands, or stop SUMO from simulating.
_DROPPED = {"random", "remote-port", "num-clients", "output-prefix", "output-suffix", "help", "version", "language"}
_DROPPED |= {"no-warnings", "aggregate-warnings"}  # warnings are how SUMO tells of traffic that it leaves out
_DEMAND = {"vehicle", "trip", "flow", "personTrip"}  # a person's trip may be by car
_FALSE = {"false", "f", "no", "off", "0", "-"}
_IMPOSED = {"no-step-log": "true", "log.timestamps": "false", "log.processid": "false"}
# For a scenario without view settings: vehicles and RSUs stay visible when the whole map is in view.
_VIEW = """<viewsettings><scheme name="cosim">
    <vehicles vehicleQuality="1" vehicle_constantSize="1" vehicle_minSize="0"/>
    <pois poi_constantSize="1" poi_minSize="0"/>
</scheme></viewsettings>
"""


@dataclass(frozen=True)
class Option:
    """One of SUMO's options, under its main name."""

    name: str
    topic: str
    kind: str


@dataclass(frozen=True)
class StagedScenario:
    """A SUMO configuration, staged and ready to run."""

    source: Path
    stage: Stage
    options: dict[str, str]

    def is_on(self, option: str) -> bool:
        return self.options.get(option, "false").lower() not in _FALSE

    def defines_vehicles(self) -> bool:
        """It may have to read all the scenario's files."""
        tags: set[str] = set()
        for path in filter(is_xml, reversed(self.stage.hashes)):  # the network is the largest, and mostly the first
            for _ in XmlFile(path, lambda tag, _attributes: tags.add(tag)).pieces():
                if tags & _DEMAND:
                    return True
        return False

    def written(self) -> list[Path]:
        """The files that SUMO has written."""
        files = [file for file in self.stage.folder.iterdir() if not self.stage.is_input(file.name)]
        return [file for file in files if file.name not in (FILE_NAME, LOG_NAME, _VIEW_NAME)]


@functools.cache
def _known_options() -> dict[str, Option]:
    """SUMO's own list of its options, under each of their names."""
    return {
        name: Option(element.tag, topic.tag, element.get("type", ""))
        for topic in ElementTree.fromstring(install.ask("--save-template", "stdout"))
        for element in topic
        for name in [element.tag, *element.get("synonymes", "").split()]
    }


def stage_scenario(
    source: Path, folder: Path, seed: int, scale: float, gui: bool, portable: bool = False
) -> StagedScenario:
    """`source` is SUMO's configuration or Veins'. A `portable` scenario is one to be staged again elsewhere."""
    named = source
    launch = launchd.read_launch(source) if root_tag(source) == launchd.ROOT_TAG else launchd.Launch(source, {})
    source = launch.configuration
    given = _read(source)
    values = {option.name: value for option, value in given.items()}
    if "net-file" not in values:
        raise InputError(f"{source} names no net-file, so it is not a configuration for sumo")
    if values.get("mesosim", "false").lower() not in _FALSE:
        raise InputError(f"{source} sets mesosim, which moves vehicles in leaps too coarse for radio; remove it")
    try:
        scale *= float(values.get("scale", 1))
    except ValueError:
        raise InputError(f"{source}: the scale '{values['scale']}' is not a number") from None
    stage = Stage(folder, scale, Outputs(source.parent, portable), launch.renamed)
    stage.plain_input(named)
    stage.plain_input(source)
    options = {
        option.name: _staged(option, value, source, stage)
        for option, value in given.items()
        if option.name not in _DROPPED and option.topic != "configuration" and (gui or option.topic != "gui_only")
    }
    options |= _IMPOSED | {"seed": str(seed), "scale": repr(scale)}
    if gui:
        (folder / _VIEW_NAME).write_text(_VIEW, encoding="utf-8")
        options = {"gui-settings-file": _VIEW_NAME, "window-size": "1200,900"} | options
        options |= {"start": "true", "quit-on-end": "true"}
    lines = "".join(f"    <{name} value={quoteattr(value)}/>\n" for name, value in options.items())
    (folder / FILE_NAME).write_text(f"<configuration>\n{lines}</configuration>\n", encoding="utf-8")
    return StagedScenario(source, stage, options)


def _staged(option: Option, value: str, source: Path, stage: Stage) -> str:
    names = [name.strip() for name in value.split(",") if name.strip()]
    if option.name in _XML_INPUTS:
        return ",".join(stage.xml_input(stage.locate(name, source)) for name in names)
    if option.name in _PLAIN_INPUTS:
        return ",".join(stage.plain_input(stage.locate(name, source)) for name in names)
    if option.name == "phemlight-path":
        return str(locate(value, source))
    if option.kind == "FILE" or option.name in DEVICE_OUTPUTS:
        return ",".join(stage.outputs.name(name, source) for name in names)
    if option.name.startswith("xml-validation") and value in ("auto", "always"):
        return "local"  # the others fetch schemas from the web
    return value


def _read(source: Path) -> dict[Option, str]:
    """An option's value is its `value` or `v` attribute, or its text."""
    known = _known_options()
    given: dict[Option, str] = {}
    text: list[str] = []

    def put(tag: str, value: str) -> None:
        if not (value := substituted(value).strip()):
            return
        if tag not in known:
            raise xml.error(f"SUMO has no option '{tag}'")
        if known[tag] in given:
            raise xml.error(f"the option '{known[tag].name}' is set twice")
        if known[tag].kind in ("FLOAT", "TIME", "INT") and checks.not_finite(value):
            raise xml.error(f"{tag} is '{value}', which is not finite")
        given[known[tag]] = value

    def start(tag: str, attributes: Attributes) -> None:
        text.clear()
        put(tag, attributes.get("value") or attributes.get("v", ""))

    def end(tag: str) -> None:
        put(tag, re.sub(r"\s*\n\s*", " ", "".join(text)))
        text.clear()

    xml = XmlFile(source, start, end)
    xml.parser.CharacterDataHandler = text.append
    xml.read_small()
    return given
