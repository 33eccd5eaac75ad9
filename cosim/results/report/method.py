"""How some runs were made, in paragraphs that a paper can quote and that are enough to repeat them.

Each run is told on its own, from its manifest. What several runs share is then said once.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from pydantic import ValidationError

from cosim import released
from cosim.results.report import stored, text
from cosim.results.report.stored import CRYPTOGRAPHY, Manifest, cryptography
from cosim.results.summary import dotted
from cosim.settings import Settings, keys, road
from cosim.settings.radio import CAR_HEIGHT_M

_MOST_PARAGRAPHS = 60
_PATHS = (*stored.FILES, "radio.ns3_prefix", "workers.keys")
# Each of these changes the defaults of other keys.
_LEADING = ("run.deployment", "beacon.format", "radio.preset", "radio.model", "radio.subchannels")
_RADIOS = {
    "builtin": "the simulator's own IEEE 802.11p model",
    "ns3": "ns-3's IEEE 802.11p model",
    "lte-v2x": "the simulator's own LTE-V2X sidelink model",
    "ideal": "an ideal channel without loss",
}
_RULES = {"etsi-cam": "by ETSI's rule for CAMs", "sae-j2945": "at the rate that SAE J2945/1 gives for their density"}
_STRATEGIES = {
    "periodic": "",
    "c2c-cc": "the CAR 2 CAR Communication Consortium's rule",
    "sae-j2945": "SAE J2945/1's rule",
    "silent": "each at its own time",
    "synchronised": "all at once",
    "slow": "silent below 8 m/s",
}


@dataclass(frozen=True)
class Subject:
    """A run, or the runs of one variant. `names` has the words for each thing that sets it apart from the others."""

    manifest: Manifest
    seeds: Sequence[int]
    names: Sequence[str] = ()


def paragraphs(
    subjects: Sequence[Subject],
    varied: Mapping[str, Sequence[str]] | None = None,
    design: str = "",
    ignored: Iterable[str] = (),
) -> list[str]:
    """First what holds for all, then what holds for all that share a name, and then the rest for each.

    `design` says which keys were `varied`, and how. `ignored` are settings that the user did not choose.
    """
    defaults = _Defaults()
    accounts = [_Account(subject, varied or {}, ignored, defaults) for subject in subjects]
    if not accounts:
        return []
    groups: dict[tuple[int, str], list[_Account]] = {}
    for place in range(len(subjects[0].names)):
        for subject, account in zip(subjects, accounts, strict=True):
            groups.setdefault((place, subject.names[place]), []).append(account)
    titled = [(name, members) for (_, name), members in groups.items()]
    titled += [(", ".join(subject.names), [account]) for subject, account in zip(subjects, accounts, strict=True)]

    found = [_shared(accounts, design, "Any setting that this section does not name had its default.")]
    found += [f"With {title}: {words}" for title, members in titled if (words := _shared(members))]
    if len(found) > _MOST_PARAGRAPHS:
        found[_MOST_PARAGRAPHS:] = ["The other variants are left out here. Each run's manifest.json has its settings."]
    return found


def _shared(accounts: Sequence["_Account"], *remarks: str) -> str:
    """What all of these have, and has not been said yet."""
    sentences = _take_shared([account.sentences for account in accounts])
    settings = ", ".join(_take_shared([account.settings for account in accounts]))
    return " ".join(filter(None, [*sentences, *remarks, settings and f"Other settings: {settings}."]))


def _take_shared(untold: Sequence[list[str]]) -> list[str]:
    """Remove what all the lists hold, and return it."""
    shared = [item for item in untold[0] if all(item in items for items in untold)]
    for items in untold:
        items[:] = [item for item in items if item not in shared]
    return shared


class _Defaults:
    """The settings that a reader might take for the defaults: the plain ones, and those under each leading key."""

    def __init__(self) -> None:
        self._known: dict[str, dict[str, Any]] = {}

    def of(self, settings: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
        tables: dict[str, dict[str, Any]] = {}
        yield self._resolved(tables)
        for key in (key for key in _LEADING if key in settings):
            section, name = key.split(".")
            tables.setdefault(section, {})[name] = settings[key]
            with suppress(ValidationError):
                yield self._resolved(tables)

    def _resolved(self, tables: dict[str, dict[str, Any]]) -> dict[str, Any]:
        if (name := json.dumps(tables)) not in self._known:
            self._known[name] = dotted(Settings.model_validate(json.loads(name)).model_dump(mode="json"))
        return self._known[name]


class _Account:
    """One subject's `sentences`, and the `settings` that they leave out and that are not at their defaults.

    A sentence gets each value through `say`, which is how it is known what has been told.
    """

    def __init__(
        self, subject: Subject, varied: Mapping[str, Sequence[str]], ignored: Iterable[str], defaults: _Defaults
    ) -> None:
        self.manifest = manifest = subject.manifest
        self._varied = varied
        self._values = {
            key.removeprefix("settings."): value for key, value in manifest.items() if key.startswith("settings.")
        }
        self._told = {*ignored, *map(str.lower, varied), "run.seed"}
        parts = (_traffic, _times, _beacons, _scheme, _exchange, _device, _pseudonyms, _observer, _attack, _measures)
        self.sentences = [sentence for part in parts for sentence in part(self) if sentence]
        self.sentences += [*_code(manifest), _seeds(subject.seeds)]
        usual = list(defaults.of(self._values))
        self.settings = [
            f"{key}={_shown(key, value)}"
            for key, value in self._values.items()
            if key not in self._told and any(each.get(key) != value for each in usual)
        ]

    def get(self, key: str, usual: object = None) -> Any:
        """A run of an earlier release lacks some keys."""
        return self._values.get(key, usual)

    def tell(self, key: str, usual: object = None) -> Any:
        """The same, for a sentence that will leave no doubt of the value."""
        self._told.add(key)
        return self.get(key, usual)

    def say(self, key: str) -> str:
        """A value in words. A varied number is given with all its values, so that the variants share the sentence."""
        if self._is_varied_number(key):
            return text.listed(self._varied[key], "or")
        return _shown(key, self.tell(key))

    def unless(self, key: str, usual: object, phrase: str) -> str:
        """The phrase with the value, if that is not the usual one."""
        return phrase.format(self.say(key)) if self.get(key, usual) != usual or self._is_varied_number(key) else ""

    def _is_varied_number(self, key: str) -> bool:
        return key in self._varied and type(self.get(key)) in (int, float)


def _shown(key: str, value: Any) -> str:
    if value is None or value == "" or isinstance(value, list | dict):
        return keys.as_text(value, nested=True)
    return PureWindowsPath(value).name if key in _PATHS else text.setting(value)


def _traffic(run: _Account) -> Iterator[str]:
    manifest = run.manifest
    source = run.say("traffic.source")
    sumo = f"SUMO {manifest.get('versions.eclipse-sumo')}"
    has_network = any(name.startswith("inputs.") and ".net.xml" in name for name in manifest)
    if run.get("traffic.source") == str(road.SOURCE):
        origin = (
            f"{sumo}, on a straight motorway of {run.say('road.length_m')} m with {run.say('road.lanes')} lanes in"
            f" each direction. It held {run.say('road.vehicles_per_km')} vehicles per km, all at"
            f" {run.say('road.speed_m_s')} m/s"
        )
    elif has_network or source.endswith(("cfg", ".launchd.xml")):
        origin = f"{sumo} ({source})"
    else:
        origin = f"the recorded trace {source}"
    digest = f" (SHA-256 {digest[:12]})" if (digest := manifest.get("simulator_sha256")) else ""
    yield (
        f"We simulated the scenario {stored.scenario(manifest)} with vanet-cosim"
        f" {manifest['versions.vanet-cosim']}{digest}, with traffic from {origin}"
        + run.unless("traffic.scale", 1, " at {} times its demand")
        + run.unless("traffic.equipped", 1, ", and a share of {} of the vehicles equipped")
        + "."
    )


def _times(run: _Account) -> Iterator[str]:
    """The time that was measured, which is less than was asked for if the traffic ended."""
    if "time_s.end" not in run.manifest:
        return
    begin_s, start_s, end_s, stop_s = (run.manifest[f"time_s.{name}"] for name in ("begin", "start", "end", "stop"))
    measured_s = round(max(0, min(end_s, stop_s) - start_s), 6)
    for key, value in (("run.duration_s", measured_s), ("run.begin_s", begin_s)):
        if run.get(key) == value:
            run.tell(key)
    yield (
        f"We measured {measured_s:.10g} s from second {start_s:.10g} of the traffic, after a"
        f" {run.tell('run.start', 'cold')} start and a warm-up of {run.say('run.warmup_s')} s."
    )


def _seeds(seeds: Sequence[int]) -> str:
    seeds = sorted(seeds)
    is_range = len(seeds) > 2 and seeds[-1] - seeds[0] == len(seeds) - 1
    named = f"{seeds[0]} to {seeds[-1]}" if is_range else text.listed(map(str, seeds))
    return f"We used the seed{'s' * (len(seeds) > 1)} {named}."


def _beacons(run: _Account) -> Iterator[str]:
    if run.tell("beacon.format") == "cam":
        content = "ETSI CAMs with a path history"
    else:
        content = f"beacons with a payload of {run.say('beacon.payload_bytes')} bytes"
    timing = _RULES.get(run.tell("beacon.rule")) or f"at {run.say('beacon.rate_hz')} Hz"
    who = run.unless("run.deployment", "plain", "Under the deployment {}, vehicles") or "Vehicles"
    yield f"{who} sent {content} {timing}, over {_radio(run)}."


def _radio(run: _Account) -> str:
    model = run.tell("radio.model")
    if model == "ideal":
        details = [f"range {run.say('radio.range_m')} m"]
    else:
        details = [
            f"ns-{run.manifest['versions.ns-3']}" if "versions.ns-3" in run.manifest else "",
            f"{run.say('radio.tx_power_dbm')} dBm",
            f"{run.say('radio.rate_mbps')} Mbit/s" if model in ("builtin", "ns3") else "",
            run.unless("radio.preset", "default", "preset {}"),
            f"{run.say('radio.path_loss')} path loss",
            run.unless("radio.shadowing_db", 0, "shadowing of {} dB"),
            run.unless("radio.shadowing_m", 0, "shadows correlated over {} m"),
            run.unless("radio.rsu_height_m", CAR_HEIGHT_M, "RSU antennas at {} m"),
            run.unless("radio.rsu_gain_db", 0, "an RSU gain of {} dB"),
            "buildings" if run.tell("radio.buildings") else "no buildings",
        ]
    details.append(run.unless("radio.dcc", "off", "congestion control {}"))
    details.append(run.unless("radio.network", "none", "network headers {}"))
    return f"{_RADIOS.get(model, f'the radio model {model}')} ({', '.join(filter(None, details))})"


def _scheme(run: _Account) -> Iterator[str]:
    scheme = run.tell("security.scheme")
    kind = cryptography(run.manifest)
    if kind == "none":
        yield f"With the scheme {scheme}, beacons had no security."
        return
    details = [
        phrase.format(run.say(key))
        for key, phrase in released.SCHEME_DETAILS.items()
        if stored.read_by_scheme(run.manifest, key)
    ]
    if scheme in released.SCHEME_FORMS:
        key, forms = released.SCHEME_FORMS[scheme]
        details.append(forms[run.tell(key, released.EARLIER_VALUES[key])])
    details.append(run.manifest.get("scheme_source") or "")
    if kind == run.get("security.execution"):
        run.tell("security.execution")
    shown = "; ".join(filter(None, details))
    yield f"For the scheme {scheme}{f' ({shown})' if shown else ''}, {CRYPTOGRAPHY[kind]}."


def _exchange(run: _Account) -> Iterator[str]:
    if not run.manifest.get("has_exchange"):
        return
    model = run.get("radio.model")
    if model == "lte-v2x" or run.tell("exchange.link") == "broadcast":
        link = "by broadcast"
    else:
        link = "by unicast" if model == "ideal" else "by unicast, acknowledged and retried by the MAC"
    yield (
        f"RSUs announced themselves at {run.say('exchange.announce_hz')} Hz. The frames of an exchange with one went"
        f" {link}. Its timeout was {run.say('exchange.timeout_ms')} ms."
    )


def _device(run: _Account) -> Iterator[str]:
    manifest = run.manifest
    if cryptography(manifest) == "none":
        return
    yield (
        f"Processing time was modelled, from the device profile {run.say('device.profile')} [{manifest['device']}]"
        + (", but for any times that the scheme declares" if cryptography(manifest) == "declared" else "")
        + run.unless("device.slowdown", 1, ", multiplied by {}")
        + run.unless("verify.cores", 1, ", with {} verifying cores in each station")
        + run.unless("verify.order", "oldest", ", verifying the {} beacon first")
        + "."
    )
    if manifest.get("rsus"):
        profile = run.unless("device.rsu_profile", None, "the profile {}")
        cores = run.unless("device.rsu_cores", 1, "{} signing cores") if manifest.get("has_exchange") else ""
        if had := ", and ".join(filter(None, [profile and f"{profile} [{manifest.get('rsu_device')}]", cores])):
            yield f"Each RSU had {had}."


def _pseudonyms(run: _Account) -> Iterator[str]:
    """Earlier releases recorded no strategy, and had none to choose."""
    manifest = run.manifest
    if "pseudonyms.change" not in manifest:
        return
    name = run.tell("pseudonyms.change")
    period_s, overlap_s = manifest["pseudonyms.period_s"], manifest["pseudonyms.overlap_s"]
    silence = " to ".join(f"{time_s:g}" for time_s in dict.fromkeys(manifest["pseudonyms.silence_s"]))
    details = [_STRATEGIES.get(name, "")]
    if overlap_s is not None:
        details.append(f"once in each epoch of {period_s:g} s, within its first {overlap_s:g} s")
    elif period_s:
        details.append(f"every {period_s:g} s")
    if name == "slow":
        details.append(f"due after {silence} s of silence")
    elif silence != "0":
        is_cut = overlap_s is not None and manifest["pseudonyms.silence_s"][1] > overlap_s
        details.append(f"after {silence} s of silence" + ", cut to fit" * is_cut)
    elif name in _STRATEGIES:
        details.append("without silence")
    shown = ", ".join(filter(None, details))
    yield f"Pseudonyms changed by the strategy {name}{f' ({shown})' if shown else ''}."
    is_renewed = run.tell("pseudonyms.renew_timer")
    yield "A change drew a new phase for the beacon timer." if is_renewed else "A change kept the beacon timer's phase."


def _observer(run: _Account) -> Iterator[str]:
    run.tell("observer.links")
    run.tell("observer.coverage")
    yield f"The observer was passive: {stored.observer(run.manifest)}."
    if run.tell("observer.knows_members"):
        yield "As the TRC, the authority that enrols vehicles, it could name each ring member and each pseudonym."


def _attack(run: _Account) -> Iterator[str]:
    yield run.unless("beacon.position_error_m", 0, "Position fixes had an error of {} m along each axis.")
    yield run.unless("attack.kind", "none", "The attack was {}.")
    yield run.unless("detector.kind", "reach", "The detector was {}.")


def _measures(run: _Account) -> Iterator[str]:
    if area := run.tell("metrics.area"):
        x0, y0, x1, y1 = (f"{each:.10g}" for each in area)
        yield f"We measured only between x = {x0} and {x1} m, and y = {y0} and {y1} m."
    yield (
        f"A beacon counts once for each vehicle within {run.say('metrics.range_m')} m of its sender, and is on time if"
        f" it was usable there within {run.say('metrics.deadline_ms')} ms."
    )
    if run.get("metrics.awareness_s"):
        yield (
            "A vehicle is aware of a neighbour in that range while it holds a usable beacon from the last"
            f" {run.say('metrics.awareness_s')} s."
        )


def _code(manifest: Manifest) -> list[str]:
    def named(plugin: Mapping[str, Any]) -> str:
        used = [name for name in plugin["files"] if "definitions" in plugin]
        used += [f"{name} {version}" for name, version in plugin["libraries"].items() if "definitions" in plugin]
        details = [
            plugin["version"] and f"version {plugin['version']}",
            text.listed(filter(None, [plugin.get("script"), *used])),
            plugin["sha256"] and f"SHA-256 {plugin['sha256'][:12]}",
        ]
        shown = "; ".join(filter(None, details))
        return f"the {plugin['role']} {plugin['name']}" + (f" ({shown})" if shown else "")

    plugins = text.listed(map(named, manifest.get("plugins", ())))
    return [f"The code from outside the simulator was {plugins}."] if plugins else []
