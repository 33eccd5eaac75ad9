"""How some runs were made, as a paragraph that a paper can quote. It is read from their manifests."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from cosim import released
from cosim.base import discovery
from cosim.results.report import text
from cosim.settings.radio import CAR_HEIGHT_M

Manifest = Mapping[str, Any]  # by dotted name

FILES = ("traffic.source", "device.profile", "device.rsu_profile")  # better shown without their folders
_MOST_LISTED = 12
# SUMO's tools and most published scenarios name their files so, and the folder after the place.
_GENERIC = re.compile(
    r"(run|scenarios?|sim(ulation)?|sumo|osm|config(uration)?s?|main|map|test|traces?|fcd|data|in(put)?s?|out(put)?s?)"
    r"[\d_-]*",
    re.IGNORECASE,
)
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
_CRYPTOGRAPHY = {
    "real": "the cryptography was real: every signature was made, and each distinct frame verified",
    "modelled": "the cryptography was modelled: no signature was computed, and sizes and verdicts were known by"
    " construction",
    "declared": "no cryptography ran: sizes and costs were declared",
}
_IN_SHORT = {"declared": "declared costs (no cryptography ran)", "none": "no cryptography"}


def title(name: str, source: str | None) -> str:
    """The scenario's name, or its folder's too where a file such as `run.sumocfg` gave it one that says nothing."""
    if not _GENERIC.fullmatch(name) or not source:
        return name
    path = PureWindowsPath(source)  # which takes either slash
    telling = [path.name.partition(".")[0], *(folder.name for folder in path.parents)]
    return next((part for part in telling if part.strip(".") and not _GENERIC.fullmatch(part)), path.name)


def scenario(manifest: Manifest) -> str:
    return title(manifest["scenario"], manifest.get("settings.traffic.source"))


def cryptography(manifest: Manifest) -> str:
    """`real`, `modelled`, `declared` or `none`. Older results do not say, and knew no declared scheme."""
    if stated := manifest.get("cryptography"):
        return str(stated)
    if manifest["settings.security.scheme"] == "none":
        return "none"
    return "modelled" if manifest["execution"] == "modelled" else "real"


def _read_by_scheme(manifest: Manifest, key: str) -> Any:
    """A setting that only some schemes read, if the run's is installed here and is one of them."""
    read = discovery.read_by(discovery.installed(discovery.PROTOCOLS).get(manifest["settings.security.scheme"]))
    return manifest.get(f"settings.{key}") if key in read or key.partition(".")[0] in read else None


def group(manifest: Manifest) -> str | None:
    """The one that the scheme computes in, if a setting chooses it."""
    name: str | None = _read_by_scheme(manifest, released.GROUP_KEY)
    return name


def in_short(manifests: Sequence[Manifest]) -> str:
    kinds = dict.fromkeys(map(cryptography, manifests))
    if len(kinds) > 1:
        kinds.pop("none", None)
    return ", ".join(_IN_SHORT.get(kind, f"{kind} cryptography") for kind in kinds)


def declared(manifests: Sequence[Manifest]) -> list[str]:
    """The warning for schemes that did not run, if there are any."""
    names = [manifest["settings.security.scheme"] for manifest in manifests if cryptography(manifest) == "declared"]
    return [f"For {listed(names)}, {_CRYPTOGRAPHY['declared']}."] if names else []


def other_notes(notes: Iterable[str]) -> list[str]:
    """A run's notes, less the one for which `declared` stands."""
    return [note for note in notes if not note.startswith("No cryptography ran")]


def paragraph(manifests: Sequence[Manifest], seeds: Iterable[int], design: str = "") -> str:
    """`design` says what was varied."""
    if not manifests:
        return ""
    sentences = [_traffic(manifests), _times(manifests, sorted(set(seeds))), design, *_deployments(manifests)]
    sentences += [*_schemes(manifests), _exchange(manifests), _device(manifests), _rsus(manifests)]
    sentences += [_pseudonyms(manifests), _observers(manifests), _attack(manifests), _code(manifests)]
    sentences.append(
        f"A beacon counts once for each vehicle within {_values(manifests, 'metrics.range_m')} m of its sender, and is"
        f" on time if it was usable there within {_values(manifests, 'metrics.deadline_ms')} ms."
    )
    if aware := [manifest for manifest in manifests if "settings.metrics.awareness_s" in manifest]:
        sentences.append(
            "A vehicle is aware of a neighbour in that range while it holds a usable beacon from the last"
            f" {_values(aware, 'metrics.awareness_s')} s."
        )
    return " ".join(filter(None, sentences))


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    distinct = list(dict.fromkeys(items))
    if len(distinct) > _MOST_LISTED:
        distinct[_MOST_LISTED - 1 :] = [f"{len(distinct) - _MOST_LISTED + 1:,} others"]
    return f" {conjunction} ".join(filter(None, [", ".join(distinct[:-1]), *distinct[-1:]]))


def _values(manifests: Sequence[Manifest], key: str) -> str:
    return listed((text.setting(manifest.get(f"settings.{key}")) for manifest in manifests), "or")


def _having(manifests: Sequence[Manifest], key: str, value: object) -> list[Manifest]:
    return [manifest for manifest in manifests if manifest.get(f"settings.{key}") == value]


def _departure(manifests: Sequence[Manifest], key: str, usual: object, phrase: str) -> str:
    """The phrase with the setting's values, unless all runs have the usual one."""
    is_usual = all(manifest.get(f"settings.{key}", usual) == usual for manifest in manifests)
    return "" if is_usual else phrase.format(_values(manifests, key))


def _traffic(manifests: Sequence[Manifest]) -> str:
    def origin(manifest: Manifest) -> str:
        source = PureWindowsPath(manifest["settings.traffic.source"]).name
        has_network = any(name.startswith("inputs.") and ".net.xml" in name for name in manifest)
        is_live = has_network or source.endswith(("cfg", ".launchd.xml"))
        return f"SUMO {manifest['versions.eclipse-sumo']} ({source})" if is_live else f"the recorded trace {source}"

    return (
        f"We simulated the scenario {listed(map(scenario, manifests))} with vanet-cosim"
        f" {listed(map(_simulator, manifests))}, with traffic from"
        f" {listed(map(origin, manifests), 'or')}"
        + _departure(manifests, "traffic.scale", 1, " at {} times its demand")
        + _departure(manifests, "traffic.equipped", 1, ", and a share of {} of the vehicles equipped")
        + "."
    )


def _simulator(manifest: Manifest) -> str:
    digest = manifest.get("simulator_sha256")
    return f"{manifest['versions.vanet-cosim']}" + (f" (SHA-256 {digest[:12]})" if digest else "")


def _code(manifests: Sequence[Manifest]) -> str:
    def named(plugin: Mapping[str, Any]) -> str:
        used = [name for name in plugin["files"] if "definitions" in plugin]
        used += [f"{name} {version}" for name, version in plugin["libraries"].items() if "definitions" in plugin]
        details = [
            plugin["version"] and f"version {plugin['version']}",
            listed(filter(None, [plugin.get("script"), *used])),
            plugin["sha256"] and f"SHA-256 {plugin['sha256'][:12]}",
        ]
        shown = "; ".join(filter(None, details))
        return f"the {plugin['role']} {plugin['name']}" + (f" ({shown})" if shown else "")

    plugins = [named(plugin) for manifest in manifests for plugin in manifest.get("plugins", ())]
    return f"The code from outside the simulator was {listed(plugins)}." if plugins else ""


def _times(manifests: Sequence[Manifest], seeds: Sequence[int]) -> str:
    """The time that was measured, which is less than was asked for if the traffic ended."""
    timed = [manifest for manifest in manifests if "time_s.end" in manifest]
    if not timed:
        return ""
    spans_s = (max(0, min(run["time_s.end"], run["time_s.stop"]) - run["time_s.start"]) for run in timed)
    measured = listed((f"{round(span_s, 6):g}" for span_s in spans_s), "or")
    starts = listed((f"{run['time_s.start']:.10g}" for run in timed), "or")
    start = listed((run.get("settings.run.start", "cold") for run in timed), "or")
    is_range = len(seeds) > 2 and seeds[-1] - seeds[0] == len(seeds) - 1
    named = f"{seeds[0]} to {seeds[-1]}" if is_range else listed(map(str, seeds))
    return (
        f"We measured {measured} s from second {starts} of the traffic, after a {start} start and a warm-up of"
        f" {_values(timed, 'run.warmup_s')} s, with the seed{'s' * (len(seeds) > 1)} {named}."
    )


def _deployments(manifests: Sequence[Manifest]) -> list[str]:
    """A sentence on the beacons of each, since they differ in too much for one."""
    by_name: dict[str, list[Manifest]] = {}
    for manifest in manifests:
        by_name.setdefault(manifest.get("settings.run.deployment", "plain"), []).append(manifest)
    if list(by_name) == ["plain"]:
        return [f"Vehicles sent {_beacons(manifests)}."]
    return [f"Under the deployment {name}, vehicles sent {_beacons(runs)}." for name, runs in by_name.items()]


def _beacons(manifests: Sequence[Manifest]) -> str:
    def timing(manifest: Manifest) -> str:
        return _RULES.get(manifest["settings.beacon.rule"], f"at {manifest['settings.beacon.rate_hz']:g} Hz")

    def content(manifest: Manifest) -> str:
        if manifest.get("settings.beacon.format") == "cam":
            return "ETSI CAMs with a path history"
        plain = [each for each in manifests if each.get("settings.beacon.format") != "cam"]
        return f"beacons with a payload of {_values(plain, 'beacon.payload_bytes')} bytes"

    models = dict.fromkeys(manifest["settings.radio.model"] for manifest in manifests)
    radios = [_radio(model, _having(manifests, "radio.model", model)) for model in models]
    return (
        f"{listed(map(content, manifests), 'or')} {listed(map(timing, manifests), 'or')}, over {listed(radios, 'or')}"
    )


def _radio(model: str, manifests: Sequence[Manifest]) -> str:
    name = _RADIOS.get(model, f"the radio model {model}")
    versions = [f"ns-{manifest['versions.ns-3']}" for manifest in manifests if "versions.ns-3" in manifest]
    if model == "ideal":
        details = [f"range {_values(manifests, 'radio.range_m')} m"]
    else:
        shadowed = len(_having(manifests, "radio.buildings", True))
        details = [
            listed(versions, "or"),
            f"{_values(manifests, 'radio.tx_power_dbm')} dBm",
            f"{_values(manifests, 'radio.rate_mbps')} Mbit/s" if model in ("builtin", "ns3") else "",
            _departure(manifests, "radio.preset", "default", "preset {}"),
            _departure(manifests, "radio.shadowing_db", 0, "shadowing of {} dB")
            + _departure(manifests, "radio.shadowing_m", 0, " correlated over {} m"),
            _departure(manifests, "radio.rsu_height_m", CAR_HEIGHT_M, "RSU antennas at {} m"),
            _departure(manifests, "radio.rsu_gain_db", 0, "an RSU gain of {} dB"),
            "no buildings" if not shadowed else "buildings" + " in some runs" * (shadowed < len(manifests)),
        ]
    details.append(_departure(manifests, "radio.dcc", "off", "congestion control {}"))
    details.append(_departure(manifests, "radio.network", "none", "network headers {}"))
    return f"{name} ({', '.join(filter(None, details))})"


def _schemes(manifests: Sequence[Manifest]) -> list[str]:
    def named(manifest: Manifest) -> str:
        scheme = manifest["settings.security.scheme"]
        read = ((phrase, _read_by_scheme(manifest, key)) for key, phrase in released.SCHEME_DETAILS.items())
        details = [phrase.format(value) for phrase, value in read if value]
        if scheme in released.SCHEME_FORMS:
            key, forms = released.SCHEME_FORMS[scheme]
            details.append(forms[manifest.get(f"settings.{key}", released.EARLIER_VALUES[key])])
        details.append(manifest.get("scheme_source", ""))
        return f"{scheme} ({'; '.join(filter(None, details))})" if any(details) else str(scheme)

    sentences = []
    for kind, meaning in _CRYPTOGRAPHY.items():
        if names := [named(manifest) for manifest in manifests if cryptography(manifest) == kind]:
            sentences.append(f"For the scheme{'s' * (len(set(names)) > 1)} {listed(names)}, {meaning}.")
    if any(cryptography(manifest) == "none" for manifest in manifests):
        sentences.append("With the scheme none, beacons had no security.")
    return sentences


def _exchange(manifests: Sequence[Manifest]) -> str:
    def link(manifest: Manifest) -> str:
        model = manifest["settings.radio.model"]
        if manifest["settings.exchange.link"] == "broadcast" or model == "lte-v2x":
            return "by broadcast"
        return "by unicast" if model == "ideal" else "by unicast, acknowledged and retried by the MAC"

    if not (having := [manifest for manifest in manifests if manifest.get("has_exchange")]):
        return ""
    return (
        f"RSUs announced themselves at {_values(having, 'exchange.announce_hz')} Hz. The frames of an exchange with"
        f" one went {listed(sorted(map(link, having)), 'or')}. Its timeout was"
        f" {_values(having, 'exchange.timeout_ms')} ms."
    )


def _rsus(manifests: Sequence[Manifest]) -> str:
    def profile(manifest: Manifest) -> str:
        if not (own := manifest.get("settings.device.rsu_profile")):
            return "the vehicles' profile"
        return f"the profile {PureWindowsPath(own).name} [{manifest.get('rsu_device')}]"

    having = [manifest for manifest in manifests if manifest.get("rsus")]
    parts = [
        listed(map(profile, having), "or") * any(manifest.get("settings.device.rsu_profile") for manifest in having),
        _departure([each for each in having if each.get("has_exchange")], "device.rsu_cores", 1, "{} signing cores"),
    ]
    return f"Each RSU had {', and '.join(filter(None, parts))}." if any(parts) else ""


def _device(manifests: Sequence[Manifest]) -> str:
    secured = [manifest for manifest in manifests if cryptography(manifest) != "none"]
    if not secured:
        return ""
    profiles = (f"{PureWindowsPath(run['settings.device.profile']).name} [{run['device']}]" for run in secured)
    return (
        f"Processing time was modelled, from the device profile {listed(profiles, 'or')}"
        + (" or a scheme's own declared times" if declared(secured) else "")
        + _departure(secured, "device.slowdown", 1, ", multiplied by {}")
        + _departure(secured, "verify.cores", 1, ", with {} verifying cores in each station")
        + _departure(secured, "verify.order", "oldest", ", verifying the {} beacon first")
        + "."
    )


def observer(manifest: Manifest) -> str:
    """Runs whose observers differ get different words. An earlier release had an outsider who linked by names."""
    who = "the TRC" if manifest.get("settings.observer.knows_members") else "an outsider"
    links = listed(manifest.get("settings.observer.links", ["names"]))
    coverage = manifest.get("settings.observer.coverage", 1)
    return f"{who}, linking by {links} on {'all' if coverage == 1 else f'{100 * coverage:.10g}% of the'} roads"


def _observers(manifests: Sequence[Manifest]) -> str:
    found = f"The observer was passive: {'; or '.join(list(dict.fromkeys(map(observer, manifests)))[:_MOST_LISTED])}."
    if _having(manifests, "observer.knows_members", True):
        found += " As the TRC, the authority that enrols vehicles, it could name each ring member and each pseudonym."
    return found


def _pseudonyms(manifests: Sequence[Manifest]) -> str:
    """Earlier releases recorded no strategy, and had none to choose."""

    def named(manifest: Manifest) -> str:
        name = manifest["pseudonyms.change"]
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
        return f"{name} ({shown})" if shown else str(name)

    if not (changing := [manifest for manifest in manifests if "pseudonyms.change" in manifest]):
        return ""
    renewed = {manifest["settings.pseudonyms.renew_timer"] for manifest in changing}
    timer = "kept the beacon timer's phase" if True not in renewed else "drew a new phase for the beacon timer"
    schemes: dict[str, list[str]] = {}  # by the strategies that they followed
    for scheme in dict.fromkeys(manifest["settings.security.scheme"] for manifest in changing):
        schemes.setdefault(listed(map(named, _having(changing, "security.scheme", scheme)), "or"), []).append(scheme)
    sentences = [f"Under {listed(names)}, pseudonyms changed by the strategy {how}." for how, names in schemes.items()]
    return f"{' '.join(sentences)} A change {timer}{' in some runs, and kept it in the others' * (len(renewed) > 1)}."


def _attack(manifests: Sequence[Manifest]) -> str:
    sentences = (
        _departure(manifests, "beacon.position_error_m", 0, "Position fixes had an error of {} m along each axis."),
        _departure(manifests, "attack.kind", "none", "The attack was {}."),
        _departure(manifests, "detector.kind", "reach", "The detector was {}."),
    )
    return " ".join(filter(None, sentences))
