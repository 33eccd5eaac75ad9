"""The figures of a sweep: which there are, and how its variants become lines over one key."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from cosim import released
from cosim.results.report import roadside, text
from cosim.results.report.charts import fitting_scale
from cosim.results.report.content import MOST_SERIES, Axis, Bars, Chart, Plot, Series
from cosim.results.report.labels import Labels, is_share
from cosim.results.report.variants import Study, Variant, is_numeric
from cosim.results.sweep import CASE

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
        "The wait on joining the road or entering a region, and the beacons due that were not sent for want of one.",
        (f"{released.GRANTS}.wait_ms.p95", text.LOST + released.GRANTS),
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
    """The x axis is the first numeric key that has several values, or else the key that has most."""

    def __init__(self, study: Study, labels: Labels) -> None:
        varied = study.varied
        variants = study.variants
        keys = [key for key, values in varied.items() if len(values) > 1] or list(varied)
        numeric = [key for key in keys if key != CASE and is_numeric(varied[key])]
        self.key = numeric[0] if numeric else max(keys, key=lambda key: len(varied[key]), default="")
        self.numeric = bool(numeric)
        self._labels = labels
        values = varied.get(self.key, [""])
        self._places = {value: float(value if self.numeric else place) for place, value in enumerate(values)}
        self._others = {key: varied[key] for key in keys if key != self.key}
        self.legend_title = ", ".join(map(labels.setting, self._others))
        self.lines: dict[tuple[str, ...], list[Variant]] = {}
        for variant in sorted(variants, key=self._place):
            self.lines.setdefault(tuple(variant.values[key] for key in self._others), []).append(variant)
        self.axis = self._axis(variants)

    def _place(self, variant: Variant) -> float:
        return self._places[variant.values.get(self.key, "")]

    def series(self, name: str) -> list[Series]:
        """With two keys beside the axis, the first sets the marker and the second the dashes, if there are enough."""
        shown = list(self.lines.items())[:MOST_SERIES]
        sizes = [len(values) for values in self._others.values()]
        is_grid = self.numeric and len(sizes) == 2 and sizes[0] <= 12 and sizes[1] <= 5
        found = []
        for place, (values, variants) in enumerate(shown):
            x = np.array([self._place(variant) for variant in variants])
            if not self.numeric:
                x += (place - (len(shown) - 1) / 2) * 0.8 / (len(shown) + 1)
            estimates = [variant.estimate(name) for variant in variants]
            mean, low, high = np.array([(e.mean, e.low, e.high) for e in estimates]).T * (100 if is_share(name) else 1)
            colour, dash = divmod(place, sizes[1]) if is_grid else (place, place)
            label = ", ".join(self._labels(value) or text.MISSING for value in values)
            found.append(Series(label, x, mean, colour, dash, (low, high)))
        return found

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


def losses(study: Study) -> dict[str, tuple[str, str, Sequence[str]]]:
    """The two usual causes, and a figure for each other that lost anything: more panels would not fit on a page."""
    rows = [row for variant in study.variants for row in variant.rows]
    usual = ("channel", "verifier")
    caption = "Lost or late, of the beacons due at vehicles in range."
    charts: dict[str, tuple[str, str, Sequence[str]]] = {
        "losses": ("Where beacons were lost", caption, [text.LOST + cause for cause in usual])
    }
    for cause in text.causes(rows):
        if cause not in usual and cause.isidentifier() and any(row.get(text.LOST + cause) for row in rows):
            charts[f"losses-{cause.replace('_', '-')}"] = (f"Lost to {text.cause(cause)}", caption, [text.LOST + cause])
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
    lines = [layout.series(metric) for metric in metrics]
    # A line stays in all panels or none, since they share a legend. One that has only its share must stay.
    telling = lines if {*_OUTCOMES} & {*metrics} else lines[:1]
    kept = [place for place in range(len(lines[0])) if any(np.isfinite(panel[place].y).any() for panel in telling)]
    if not kept:
        return None
    panels = []
    deadline_ms = fixed.get("metrics.deadline_ms")
    for metric, candidates in zip(metrics, lines, strict=True):
        series = [candidates[place] for place in kept]
        if metric in (*_OUTCOMES, VERIFIER) or (is_share(metric) and metric.startswith(("privacy.", "detection."))):
            y = Axis(labels.metric(metric), "percent", from_zero=metric not in _OUTCOMES)
        else:
            scale = "linear" if is_share(metric) else fitting_scale([line.y for line in series])
            mark = (deadline_ms, "deadline") if deadline_ms and metric in (MEAN, P95) else None
            y = Axis(labels.metric(metric), scale, mark=mark)
        panels.append(Plot(layout.axis, y, series, "marked" if layout.numeric else "points", layout.legend_title))
    return Chart(title, caption, panels)
