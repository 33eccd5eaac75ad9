"""The figures of a sweep: which there are, and how its variants become lines over one key."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from cosim import released
from cosim.base.arrays import Floats
from cosim.results.report import roadside, text
from cosim.results.report.charts import fitting_scale
from cosim.results.report.content import MOST_SERIES, Axis, Bars, Chart, Plot, Series
from cosim.results.report.labels import Labels, is_share
from cosim.results.report.variants import Estimate, Study, Variant, estimate, is_numeric
from cosim.results.sweep_folder import CASE

_MOST_TICKS = 7

ON_TIME = "on_time.share"
MEAN = "latency_ms.mean"
P95 = "latency_ms.p95"
BUSY = "channel.busy_ratio"
DELAY = "exchanges.delay_ms.mean"
COMPLETED = "exchanges.completed_share"
DISCOVERY = "exchanges.discovery_ms.mean"
SIGNER = "rsus.signer_load.max"
VERIFIER = "rsus.verifier_load.max"
RSU_LATENCY = "rsus.latency_ms.mean"
_OUTCOMES = (ON_TIME, text.AWARE, COMPLETED)  # each is the share that the figure above it covers
_SURVIVORS = "Latency covers accepted beacons only, so read it with the share on time."

# By file name: the title, the caption and the panels.
LATENCY = {
    "latency": ("Latency and the share on time", _SURVIVORS, (MEAN, ON_TIME)),
    "latency-p95": ("The slow end of the latency", _SURVIVORS, (P95, ON_TIME)),
}
AWARENESS = {
    "awareness": ("The age of information and the share aware", text.OF_THE_AWARE, (text.AGE, text.AWARE)),
    "awareness-error": ("The error in neighbours' positions", text.OF_THE_AWARE, (text.ERROR, text.AWARE)),
}
LIMITS = {
    "busy-ratio": ("Channel load", "The share of time in which a vehicle found the channel busy.", (BUSY,)),
    "batches": (
        "Batch size",
        "What a vehicle's verifier took at once.",
        ("batches.mean_size",),
    ),
}
EXCHANGES = {
    "exchange-delay": ("Exchanges' delay and the share completed", roadside.COMPLETED_ONLY, (DELAY, COMPLETED)),
    "exchange-waits": (
        "Waiting for an RSU",
        roadside.WAITS,
        (DISCOVERY, "exchanges.wait_ms.mean"),
    ),
    "control-bytes": ("Control bytes", roadside.COUNTED_ONCE, tuple(roadside.BYTES.values())),
}
RSUS = {
    "rsu-load": ("The busiest RSU's load", roadside.LOAD, (VERIFIER, SIGNER)),
    "rsu-latency": ("Latency of beacons at RSUs", "Of those that they accepted.", (RSU_LATENCY,)),
}
SECURITY = {
    released.GRANTS.replace("_", "-"): (
        f"{released.GRANT.capitalize()}s",
        "The wait for one, on joining the road or entering a region.",
        (f"{released.GRANTS}.wait_ms.p95", text.LOST_CREDENTIALS),
    ),
    "followed": (
        "How long vehicles were followed",
        "The longest time for which the observer kept hold of a vehicle. The measured time is its limit.",
        ("privacy.followed_s", "privacy.followed_time_share"),
    ),
    "gaps": (
        "Gaps in the observer's coverage",
        "The share of them after which the observer knew the vehicle again.",
        ("privacy.reidentified_share",),
    ),
    "privacy": (
        "Privacy",
        "Against an observer who links the beacons that it hears, and intersects their rings.",
        (
            "privacy.mean_anonymity_set",
            "privacy.singled_out_share",
        ),
    ),
    "detection": (
        "Detection",
        "Recall is the share of the judged lies that were flagged, and precision that of the flags that fell on lies.",
        ("detection.recall", "detection.precision"),
    ),
    "detection-f1": (
        "Detection in one score, and false alarms",
        "F1 is the harmonic mean of precision and recall. A false positive is an honest beacon that was flagged.",
        ("detection.f1", "detection.false_positive_rate"),
    ),
    "caught": (
        "Attackers caught",
        "Of those that lied, beside the honest vehicles that were revoked.",
        ("detection.attackers_caught_share", "detection.wrongly_revoked"),
    ),
    "revocation": (
        "Revocation",
        "From a traced vehicle's first false beacon. Vehicles that had not got that far by the end are left out.",
        (
            "attack.delay_ms.revocation",
            "attack.delay_ms.silence",
        ),
    ),
}


class SweepLayout:
    """Each line runs along one key, and there is a line for each combination of the others.

    The x axis is `x`. By default it is that key: the first of the road's that has several values, or else the first
    numeric one, or else the one that has most. If `x` is no varied key, the lines run along the key that moves it most.
    """

    def __init__(self, study: Study, labels: Labels, x: str | None = None) -> None:
        varied = study.varied
        keys = [key for key, values in varied.items() if len(values) > 1] or list(varied)
        numeric = [key for key in varied if key != CASE and is_numeric(varied[key])]
        self._labels = labels
        self._x = None if x in varied else x
        self.measured = x if any(self._x in row for variant in study.variants for row in variant.rows) else None
        if self._x:
            moved = {key: self._movement(study.variants, key) for key in keys}
            self.key = max(keys, key=lambda key: (key in numeric and moved[key] > 0, moved[key]), default="")
            if keys == [self.key] and self.key not in numeric:
                self.key = ""  # or nothing would say which point is which
        else:
            along = sorted((key for key in keys if key in numeric), key=lambda key: not key.startswith("road."))
            self.key = x or (along[0] if along else max(keys, key=lambda key: len(varied[key]), default=""))
        self.numeric = bool(self._x) or self.key in numeric
        values = varied.get(self.key, [""])
        self._places = {value: float(value if self.key in numeric else place) for place, value in enumerate(values)}
        self._others = {key: varied[key] for key in keys if key != self.key}
        self.legend_title = ", ".join(map(labels.setting, self._others))
        self.lines: dict[tuple[str, ...], list[Variant]] = {}
        for variant in sorted(study.variants, key=self._place):
            self.lines.setdefault(tuple(variant.values[key] for key in self._others), []).append(variant)
        if self._x and self.key not in numeric:
            for line in self.lines.values():
                line.sort(key=lambda variant: np.nan_to_num(self._across(variant).mean))
        self.axis = self._free_axis(self._x, study.variants) if self._x else self._axis(study.variants)

    @property
    def notes(self) -> list[str]:
        if len(self.lines) <= MOST_SERIES:
            return []
        return [f"The figures show the first {MOST_SERIES} of {len(self.lines):,} lines; sweep.csv has all runs."]

    def _place(self, variant: Variant) -> float:
        return self._places[variant.values.get(self.key, "")]

    def _across(self, variant: Variant) -> Estimate:
        """Where a variant lies on an axis that is no varied key."""
        if self.measured:
            return variant.estimate(self.measured)
        return estimate([variant.manifest.get(f"settings.{self._x}")])

    def _movement(self, variants: Sequence[Variant], key: str) -> float:
        """How far x goes when only this key changes, in the mean over the others."""
        lines: dict[tuple[str, ...], list[float]] = {}
        for variant in variants:
            if math.isfinite(x := self._across(variant).mean):
                lines.setdefault(tuple((variant.values | {key: ""}).values()), []).append(x)
        return sum(max(line) - min(line) for line in lines.values()) / max(1, len(lines))

    def series(self, name: str) -> list[Series]:
        """With two keys beside the axis, the first sets the marker and the second the dashes, if there are enough."""
        shown = list(self.lines.items())[:MOST_SERIES]
        sizes = [len(values) for values in self._others.values()]
        is_grid = self.numeric and len(sizes) == 2 and sizes[0] <= 12 and sizes[1] <= 5
        found = []
        for place, (values, variants) in enumerate(shown):
            x_interval = None
            if self._x:
                x, *ends = _in_units([*map(self._across, variants)], self._x if self.measured else "")
                x_interval = (ends[0], ends[1]) if self.measured else None
            else:
                x = np.array([self._place(variant) for variant in variants])
            if not self.numeric:
                x += (place - (len(shown) - 1) / 2) * 0.8 / (len(shown) + 1)
            mean, low, high = np.where(np.isnan(x), np.nan, _in_units([each.estimate(name) for each in variants], name))
            colour, dash = divmod(place, sizes[1]) if is_grid else (place, place)
            label = ", ".join(self._labels(value) or text.MISSING for value in values)
            found.append(Series(label, x, mean, colour, dash, (low, high), x_interval))
        return found

    def _free_axis(self, x: str, variants: Sequence[Variant]) -> Axis:
        label = self._labels.metric(x) if self.measured else self._labels.setting(x)
        return Axis(label, fitting_scale([np.array([self._across(variant).mean for variant in variants])]))

    def _axis(self, variants: Sequence[Variant]) -> Axis:
        name = self._labels.setting(self.key)
        places = sorted(self._places.values())
        if not self.numeric:
            return Axis(name, "count", {place: self._labels(value) for value, place in self._places.items()})
        is_log = 0 < 16 * places[0] <= places[-1]
        along = {value: math.log(place) if is_log else place for value, place in self._places.items()}
        ticks = {}
        last = -math.inf
        gap = (max(along.values()) - min(along.values())) / (_MOST_TICKS + 1)
        for value in sorted(along, key=along.__getitem__):
            if along[value] - last >= gap:
                ticks[self._places[value]] = value + self._density(value, variants)
                last = along[value]
        if self.key == "traffic.scale" and name == Labels().setting(self.key):
            name += " (vehicles at the peak)"
        return Axis(name, "log" if is_log else "linear", ticks)

    def _density(self, value: str, variants: Sequence[Variant]) -> str:
        """A second line for a tick of traffic.scale. It is a range where another key changes the traffic too."""
        if self.key != "traffic.scale":
            return ""
        means = [variant.estimate("vehicles.peak").mean for variant in variants if variant.values[self.key] == value]
        peaks = sorted({round(mean) for mean in means if math.isfinite(mean)})
        return f"\n({'–'.join(f'{peak:,}' for peak in dict.fromkeys((peaks[0], peaks[-1])))})" if peaks else ""


def _in_units(estimates: Sequence[Estimate], name: str) -> Floats:
    """The means, the low ends and the high ends. Shares are in percent."""
    ends: Floats = np.array([(each.mean, each.low, each.high) for each in estimates]).T
    return ends * (100 if is_share(name) else 1)


def losses(study: Study) -> dict[str, tuple[str, str, Sequence[str]]]:
    """The two usual causes, and a figure for each other that lost anything: more panels would not fit on a page."""
    rows = [row for variant in study.variants for row in variant.rows]
    usual = ("channel", "verifier")
    caption = "Lost or late, of the beacons due at vehicles in range."
    charts: dict[str, tuple[str, str, Sequence[str]]] = {
        "losses": ("Where beacons were lost", caption, [text.LOST + cause for cause in usual])
    }
    for cause, name in text.losses(rows).items():
        if cause not in usual and cause.isidentifier() and any(row.get(name) for row in rows):
            charts[f"losses-{cause.replace('_', '-')}"] = (f"Lost to {text.cause(cause)}", caption, [name])
    return charts


def exchange_stages(study: Study, labels: Labels) -> Chart | None:
    def named(variant: Variant) -> str:
        values = ", ".join(labels.assignment(key, value) for key, value in variant.values.items())
        delay, completed = text.ms(variant.estimate(DELAY).mean), text.percent(variant.estimate(COMPLETED).mean)
        return f"{values}: {delay}, {completed} completed".removeprefix(": ")

    variants = [variant for variant in study.variants if variant.estimate(DELAY).runs]
    shown = variants[:MOST_SERIES]
    parts = {
        stage: np.array([variant.estimate(name).mean for variant in shown])
        for stage, name in roadside.STAGE_METRICS.items()
    }
    if not (parts := {stage: means_ms for stage, means_ms in parts.items() if means_ms.any()}):
        return None
    caption = f"Means over runs. {roadside.COMPLETED_ONLY}"
    caption += f" These are the first {MOST_SERIES} of {len(variants):,} variants." * (len(variants) > MOST_SERIES)
    return Chart("Stages of an exchange's delay", caption, [Bars(Axis("Mean time (ms)"), [*map(named, shown)], parts)])


def line_chart(
    layout: SweepLayout, labels: Labels, fixed: dict[str, Any], title: str, caption: str, metrics: Sequence[str]
) -> Chart | None:
    """The first metric is the subject. Without it there is no chart, unless a share says why it is missing."""
    telling = metrics if {*_OUTCOMES} & {*metrics} else metrics[:1]
    panels = panels_of(layout, labels, metrics, fixed.get("metrics.deadline_ms"), telling)
    return Chart(title, caption, panels) if panels else None


def panels_of(
    layout: SweepLayout, labels: Labels, metrics: Sequence[str], deadline_ms: float | None, telling: Sequence[str] = ()
) -> list[Plot]:
    """A panel for each metric, with the lines that have a point in one of those that are `telling`, or in any."""
    lines = {metric: layout.series(metric) for metric in metrics}
    # A line stays in all panels or none, since they share a legend.
    kept = [
        place
        for place in range(len(lines[metrics[0]]))
        if any(np.isfinite(lines[metric][place].y).any() for metric in telling or metrics)
    ]
    panels = []
    for metric in metrics if kept else ():
        series = [lines[metric][place] for place in kept]
        is_score = is_share(metric) and metric.startswith(("privacy.", "detection.")) and "false_pos" not in metric
        if metric in (*_OUTCOMES, VERIFIER) or is_score:
            y = Axis(labels.metric(metric), "percent", from_zero=metric not in _OUTCOMES)
        else:
            scale = "linear" if is_share(metric) else fitting_scale([line.y for line in series])
            mark = (deadline_ms, "deadline") if deadline_ms and metric in (MEAN, P95) else None
            y = Axis(labels.metric(metric), scale, mark=mark)
        panels.append(Plot(layout.axis, y, series, "marked" if layout.numeric else "points", layout.legend_title))
    return panels
