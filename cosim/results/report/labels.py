"""Plain words, with units, for settings and for the figures of a summary, and the user's own words in their place."""

import difflib
import re
from collections.abc import Mapping
from dataclasses import replace

from cosim import released
from cosim.base.errors import InputError
from cosim.results import wording
from cosim.results.report import text
from cosim.results.report.content import Axis, Chart, Panel, Plot

LOSS = "on_time.lost_share"  # 1 − on_time.share, which tables and figures derive

_TIMES = {
    "exchanges.delay_ms": "exchange delay",
    "exchanges.discovery_ms": "wait to discover an RSU",
    "exchanges.wait_ms": "time from need to end",
    "rsus.latency_ms": "latency at RSUs",
}
_NAMES = {
    **released.LABELS,
    "case": "Case",
    "run.deployment": "Deployment",
    "run.begin_s": "Start in the traffic",
    "run.warmup_s": "Warm-up",
    "run.duration_s": "Measured time",
    "run.seed": "Seed",
    "traffic.source": "Traffic",
    "traffic.scale": "Traffic demand factor",
    "traffic.equipped": "Share of vehicles equipped",
    "road.vehicles_per_km": "Density",
    "road.speed_m_s": "Speed",
    "road.lanes": "Lanes in each direction",
    "road.length_m": "Road length",
    "regions.size_m": "Region size",
    "regions.rsu_range_m": "RSU range",
    "security.scheme": "Scheme",
    "security.execution": "Execution",
    "ecdsa.pseudonym_s": "Pseudonym lifetime",
    "ecdsa.certificate_s": "Certificate interval",
    "verify.mode": "Verification",
    "verify.order": "Order of verification",
    "verify.max_batch": "Largest batch",
    "verify.max_wait_ms": "Longest wait for a batch",
    "verify.cores": "Verifier cores",
    "verify.queue": "Verifier queue length",
    "device.profile": "Device",
    "device.rsu_profile": "RSUs' device",
    "device.rsu_cores": "Signing cores of an RSU",
    "device.request_queue": "RSU's queue length",
    "exchange.link": "Link",
    "exchange.announce_hz": "Announcement rate",
    "exchange.timeout_ms": "Exchange timeout",
    "device.slowdown": "Device slowdown factor",
    "radio.model": "Radio",
    "radio.tx_power_dbm": "Transmit power",
    "radio.rate_mbps": "Data rate",
    "radio.nakagami_m": "Nakagami shape",
    "radio.buildings": "Buildings",
    "radio.dcc": "Congestion control",
    "radio.network": "Network headers",
    "radio.shadowing_db": "Shadowing",
    "radio.shadowing_m": "Shadowing's decorrelation distance",
    "radio.rsu_height_m": "RSU antenna height",
    "radio.rsu_gain_db": "RSU antenna gain",
    "attack.kind": "Attack",
    "attack.share": "Share of attackers",
    "attack.offset_m": "False position's offset",
    "attack.speed_offset_m_s": "False speed's offset",
    "attack.identities": "Sybil identities",
    "attack.burst": "Flood frames for each beacon",
    "beacon.format": "Beacon format",
    "beacon.position_error_m": "Position error",
    "detector.kind": "Detector",
    "detector.at": "Detector's place",
    "revocation.reports": "Reports needed to revoke",
    "revocation.reports_within_s": "Time for those reports",
    "observer.coverage": "Share of roads observed",
    "observer.links": "Observer links by",
    "observer.knows_members": "Observer is the TRC",
    "pseudonyms.change": "Pseudonym change",
    "pseudonyms.silence_s": "Silence",
    "pseudonyms.renew_timer": "Timer renewed",
    "verify.search": "Search in a failed batch",
    "metrics.deadline_ms": "Deadline",
    "metrics.range_m": "Range",
    "metrics.awareness_s": "Awareness horizon",
    "metrics.area": "Measured area",
    "on_time.share": "On time",
    LOSS: "Lost or late",
    text.LOST_CREDENTIALS: f"Lost to {wording.MISSING_CREDENTIALS}",
    "on_time.share_of_received": "On time, of those received",
    "awareness.share": "Aware",
    text.UNAWARE_BY_SILENCE: "Unaware through silence",
    "awareness.lost.other": "Unaware for other causes",
    text.SILENT_BEACONS: "Beacons withheld in silence",
    "awareness.age_ms.mean": "Mean age",
    "awareness.age_ms.p95": "95th percentile age",
    "awareness.error_m.mean": "Mean position error",
    "awareness.error_m.p95": "95th percentile position error",
    "latency_ms.mean": "Mean latency",
    "latency_ms.p50": "Median latency",
    "latency_ms.p95": "95th percentile latency",
    "latency_ms.p99": "99th percentile latency",
    **{f"latency_ms.stages.{stage}": name.capitalize() for stage, name in text.STAGES.items()},
    "channel.busy_ratio": "Channel busy",
    "vehicles.peak": "Vehicles at the peak",
    "traffic.mean_speed_m_s": "Measured speed",
    "traffic.neighbours": "Neighbours in range",
    "traffic.vehicles_per_km": "Measured density",
    "beacons.interval_ms": "Beacon interval",
    "beacons.frame_bytes": "Frame size",
    "batches.mean_size": "Mean batch (beacons)",
    **{
        f"{name}.{statistic}": f"{word} {noun}"
        for name, noun in _TIMES.items()
        for statistic, word in (("mean", "Mean"), ("p50", "Median"), ("p95", "95th percentile"))
    },
    **{
        f"exchanges.delay_ms.stages.{stage}": f"Exchange delay: {name}"
        for stage, name in wording.EXCHANGE_STAGES.items()
    },
    "exchanges.completed_share": "Exchanges completed",
    "exchanges.completed": "Completed exchanges",
    "exchanges.moved": "Exchanges cut off at a border",
    "exchanges.left": "Exchanges of vehicles that left",
    "exchanges.without_rsu": "Exchanges that found no RSU",
    "exchanges.region_changes": "Region changes",
    "exchanges.frames": "Frames of exchanges",
    "exchanges.retries": "Retries by the MAC",
    "exchanges.timeouts": "Timeouts in exchanges",
    "exchanges.announcements": "Announcements sent",
    "exchanges.bytes": "Exchanges' messages (bytes)",
    "exchanges.announcement_bytes": "Announcements",
    "exchanges.backhaul_bytes": "Backhaul",
    "rsus.count": "RSUs",
    "rsus.signer_load.mean": "Mean RSU signer load",
    "rsus.signer_load.max": "Highest RSU signer load",
    "rsus.verifier_load.mean": "Mean RSU verifier load",
    "rsus.verifier_load.max": "Highest RSU verifier load",
    "rsus.requests": "Messages to RSUs",
    "rsus.dropped": "Messages that RSUs dropped",
    "rsus.rejected": "Messages that RSUs rejected",
    "rsus.wait_ms": "Mean wait for an RSU's signer",
    "privacy.mean_anonymity_set": "Mean anonymity set (vehicles)",
    "privacy.singled_out_share": "Vehicles singled out",
    "privacy.singled_out_after_ms": "Time until singled out",
    "privacy.followed_share": "Beacons linked rightly",
    "privacy.vehicles_heard": "Vehicles heard",
    "privacy.heard_share": "Beacons heard",
    "privacy.followed_s": "Time followed",
    "privacy.followed_time_share": "Share of time followed",
    "privacy.changes": "Pseudonym changes heard",
    text.LINKED: "Changes linked",
    text.TRACEABLE: "Vehicles traceable",
    "privacy.whole_trips": "Whole trips",
    "privacy.whole_trips_traceable_share": "Whole trips traceable",
    "privacy.gaps": "Gaps in coverage",
    "privacy.reidentified_share": "Gaps in coverage bridged",
    "privacy.bridges": "Bridges built",
    "privacy.wrong_bridges": "Wrong bridges",
    "detection.precision": "Precision",
    "detection.recall": "Recall",
    "detection.f1": "F1 score",
    "detection.false_positive_rate": "False-positive rate",
    "detection.flagged": "Receptions flagged",
    "detection.reports": "Reports to the authority",
    "detection.attackers_caught_share": "Attackers caught",
    "detection.wrongly_revoked": "Honest vehicles revoked",
    "detection.first_lie_to_silence_ms": "First lie to silence",
    "attack.delay_ms.revocation": "Time to revocation",
    "attack.delay_ms.silence": "Time to silence",
}
_UNITS = {"ms": "ms", "s": "s", "m": "m", "m_s": "m/s", "hz": "Hz", "mhz": "MHz", "bytes": "bytes"}
_UNITS |= {"mbps": "Mbit/s", "dbm": "dBm", "db": "dB", "db_per_m": "dB/m", "per_km": "vehicles/km"}
_UNIT = re.compile(rf"_({'|'.join(_UNITS)})(?=\.|$)")
_UNITLESS = ("radio.nakagami_m",)  # its m is the distribution's parameter
_SHARE = re.compile(
    r"^(on_time|awareness\.lost|rsus\.\w+_load|detection\.recall_by_attack)\.|^detection\.(f1|false_positive_rate)$"
    r"|[._](share|busy_ratio|precision|recall)$"
)
_ACRONYM = re.compile(r"\b(rsu|obu|ecdsa|dcc|mac|mcs|rsrp|sinr|sumo)\b", re.IGNORECASE)
_SELF_EXPLAINING = ("case", "security.scheme", "pseudonyms.change")


def is_share(metric: str) -> bool:
    return bool(_SHARE.search(metric))


def unit(name: str) -> str:
    found = _UNIT.search(name)
    return _UNITS[found[1]] if found and name not in _UNITLESS else ""


def _words(name: str) -> str:
    """A name that is not listed, such as a plug-in's, is spelled out."""
    if name in _NAMES:
        return _NAMES[name]
    if name.startswith(text.LOST):
        return f"Lost to {text.cause(name.removeprefix(text.LOST))}"
    spelled = text.words(_UNIT.sub("", name).replace(".", " ")).capitalize()
    return _ACRONYM.sub(lambda found: found[0].upper(), spelled)


def _with_unit(name: str, shown_unit: str) -> str:
    return f"{_words(name)} ({shown_unit})" if shown_unit else _words(name)


class Labels:
    """The user replaces a label by naming its setting, figure or value, or by giving the label as it is printed."""

    def __init__(self, own: Mapping[str, str] | None = None) -> None:
        self._own = {str(name): str(label) for name, label in (own or {}).items()}
        self._seen: set[str] = set()

    def __call__(self, label: str, name: str | None = None) -> str:
        names = [label] if name is None else [name, label]
        self._seen.update(names)
        return next((self._own[name] for name in names if name in self._own), label)

    def setting(self, key: str) -> str:
        return self(_with_unit(key, unit(key)), key)

    def metric(self, name: str) -> str:
        """Shares are shown in percent."""
        return self(_with_unit(name, "%" if is_share(name) else unit(name)), name)

    def assignment(self, key: str, value: str) -> str:
        """A value that can be understood on its own, as in a legend with no title."""
        if key in _SELF_EXPLAINING and key not in self._own:
            return self("no security", value) if value == "none" else self(value)
        parts = (self(text.uncapitalised(_words(key)), key), self(value), "" if key in self._own else unit(key))
        return " ".join(filter(None, parts))

    def chart(self, chart: Chart) -> Chart:
        return replace(chart, panels=[self._panel(panel) for panel in chart.panels])

    def check_all_used(self) -> None:
        for name in self._own:
            if name not in self._seen:
                near = difflib.get_close_matches(name, self._seen, n=1)
                raise InputError(
                    f"nothing here is labelled {name!r}" + (f"; did you mean {near[0]!r}?" if near else "")
                )

    def _panel(self, panel: Panel) -> Panel:
        if isinstance(panel, Plot):
            series = [replace(line, label=self(line.label)) for line in panel.series]
            title = self(panel.legend_title) if panel.style == "scatter" else panel.legend_title
            return replace(panel, x=self._axis(panel.x), y=self._axis(panel.y), series=series, legend_title=title)
        parts = {self(name): values for name, values in panel.parts.items()}
        if len(parts) < len(panel.parts):
            raise InputError("two parts of a bar would have the same label")
        return replace(panel, x=self._axis(panel.x), labels=[*map(self, panel.labels)], parts=parts)

    def _axis(self, axis: Axis) -> Axis:
        mark = axis.mark and (axis.mark[0], self(axis.mark[1]))
        return replace(axis, label=self(axis.label, axis.name), mark=mark)
