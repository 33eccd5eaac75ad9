"""The charts of one run or several: latency, delivery, the verifiers, revocation and privacy."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

import numpy as np
import pyarrow.compute as pc

from cosim import released
from cosim.base.arrays import Floats
from cosim.results import wording
from cosim.results.counters import DENSITY_STEP, STAGES
from cosim.results.report import text
from cosim.results.report.content import Axis, Bars, Chart, Panel, Plot, Series
from cosim.results.report.stored import Run, floats, shared_setting
from cosim.results.statistics import ratios

_CURVE_POINTS = 400
_MOST_MARKED = 40

_ON_TIME = Axis("On time (%)", "percent", name="on_time.share")
_SURVIVORS = "Latency covers accepted beacons only, at any distance."

_TIME_POINTS = 2000
_KEPT_SHARE = 0.9  # of the anonymity set, from a track's first beacon to its second
_STEPS = {"first_false_s": "has lied", "traced_s": "traced", "revoked_s": "revoked"}
_STEPS |= {"key_update_s": "known to RSUs", "silent_s": "silent"}


def series(run: Run, x: Floats, y: Floats, label: str | None = None) -> Series:
    """A run looks the same in every chart."""
    return Series(run.label if label is None else label, x, y, run.place, run.place)


def drawable(candidates: Sequence[Series]) -> list[Series]:
    return [candidate for candidate in candidates if np.isfinite(candidate.y).any()]


def line_style(lines: Sequence[Series]) -> Literal["marked", "line"]:
    """Each point gets a marker only where there are few."""
    return "marked" if all(len(line.x) <= _MOST_MARKED for line in lines) else "line"


def percents(parts: Floats, wholes: Floats) -> Floats:
    return ratios(100 * parts, wholes)


def cumulative(values: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """The corners of a histogram's distribution function in percent, thinned evenly along both axes."""
    if not counts.sum():
        return np.zeros(0), np.zeros(0)
    values = values[counts > 0]
    counts = counts[counts > 0]
    shares = 100 * counts.cumsum() / counts.sum()
    by_share = np.searchsorted(shares, np.linspace(0, shares[-1], _CURVE_POINTS))
    by_value = np.linspace(0, len(values) - 1, _CURVE_POINTS).astype(int)
    kept = np.union1d(by_share, by_value)
    return np.r_[values[0], values[kept]], np.r_[0, shares[kept]]


def fitting_scale(values: Sequence[Floats]) -> Literal["linear", "log"]:
    """Logarithmic where a linear axis would flatten the small values."""
    finite = np.concatenate([part[np.isfinite(part)] for part in values])
    return "log" if len(finite) and 0 < 20 * finite.min() < finite.max() else "linear"


def deadline_mark(runs: Sequence[Run]) -> tuple[float, str] | None:
    deadline_ms = shared_setting(runs, "metrics.deadline_ms")
    return None if deadline_ms is None else (deadline_ms, "deadline")


def latency_axis(runs: Sequence[Run], lines: Sequence[Series]) -> Axis:
    return Axis(
        "Mean latency (ms)", fitting_scale([line.y for line in lines]), mark=deadline_mark(runs), name="latency_ms.mean"
    )


def _scalars(runs: Sequence[Run], name: str) -> Floats:
    return np.array([run.summary.get(name) for run in runs], float)


def distribution(runs: Sequence[Run]) -> Chart | None:
    lines = drawable(
        [
            series(run, *cumulative(*run.columns("latency", "latency_ms", "count")), run.tagged(run.on_time))
            for run in runs
        ]
    )
    if not lines:
        return None
    x = Axis("Latency (ms)", "log", mark=deadline_mark(runs))
    y = Axis("Accepted beacons, cumulative (%)", "percent")
    caption = f"From a beacon's generation until a receiver may use it. {_SURVIVORS}"
    return Chart("Latency distribution", caption, [Plot(x, y, lines, "steps")])


def breakdown(
    runs: Sequence[Run], axis: Axis, parts: Mapping[str, str], show: Callable[[float], str], whole: Callable[[Run], str]
) -> Bars:
    """A bar for each part of one run's whole, or a stacked one for each run. `parts` are metrics, by their labels."""
    wholes = [run.tagged(whole(run)) for run in runs]
    if len(runs) > 1:
        return Bars(axis, wholes, {label: _scalars(runs, name) for label, name in parts.items()})
    values = [runs[0].summary[name] for name in parts.values()]
    labels = [f"{label}: {show(value)}" for label, value in zip(parts, values, strict=True)]
    return Bars(axis, labels, {wholes[0]: np.array(values, float)})


def stages(runs: Sequence[Run]) -> Chart | None:
    runs = [run for run in runs if run.summary.get("latency_ms.mean") is not None]
    if not runs:
        return None

    def whole(run: Run) -> str:
        return f"{text.ms(run.summary['latency_ms.mean'])}{' in all' * (len(runs) == 1)}, {run.on_time}"

    parts = {text.STAGES[stage].removeprefix("the "): f"latency_ms.stages.{stage}" for stage in STAGES}
    bars = breakdown(runs, Axis("Mean time (ms)"), parts, text.ms, whole)
    caption = "Signing, waiting for the channel, time on the air, the receiver's queue, and verifying."
    return Chart("Stages of the latency", caption, [bars])


def _latency_and_share(
    runs: Sequence[Run], table: str, column: str, x: Axis, place: Callable[[Floats], Floats]
) -> list[Panel]:
    latencies = []
    shares = []
    for run in runs:
        at, latency_ms, on_time, expected = run.columns(table, column, "latency_ms", "on_time", "expected")
        if expected.any() or np.isfinite(latency_ms).any():
            latencies.append(series(run, place(at), latency_ms))
            shares.append(series(run, place(at), percents(on_time, expected)))
    if not shares:
        return []
    return [
        Plot(x, y, lines, line_style(shares))
        for y, lines in ((latency_axis(runs, latencies), latencies), (_ON_TIME, shares))
    ]


def density(runs: Sequence[Run]) -> Chart | None:
    range_m = shared_setting(runs, "metrics.range_m")
    x = Axis(f"Vehicles within {f'{range_m:g} m' if range_m else 'range'} of the sender", "count")
    panels = _latency_and_share(runs, "density", "neighbours", x, lambda edge: edge + (DENSITY_STEP - 1) / 2)
    caption = (
        f"Each point is the middle of a class of {DENSITY_STEP}; the outer ones may hold few beacons. {_SURVIVORS}"
    )
    return Chart("Latency against local density", caption, panels) if panels else None


def timeline(runs: Sequence[Run]) -> Chart | None:
    panels = _latency_and_share(runs, "timeline", "time_s", Axis("Measured time (s)"), lambda at: at - at[0])
    caption = "By the time of a beacon's generation. A latency that keeps rising has not settled: run for longer."
    return Chart("Latency over time", caption, panels) if panels else None


def losses(runs: Sequence[Run]) -> Chart | None:
    runs = [run for run in runs if run.summary.get("on_time.share") is not None]
    if not runs:
        return None
    by_run = [wording.lost(run.summary) for run in runs]
    causes = text.losses(run.summary for run in runs)
    lost = {
        text.cause(cause).removeprefix("the "): np.array([each.get(cause) for each in by_run], float)
        for cause in causes
    }
    if len(runs) > 1:
        parts = {"on time": _scalars(runs, "on_time.share")}
        parts |= {name: shares for name, shares in lost.items() if np.nansum(shares)}
        colours = [colour for name, colour in zip(lost, text.cause_colours(causes), strict=True) if name in parts]
        labels = [run.tagged(run.on_time) for run in runs]
        parts = {name: 100 * part for name, part in parts.items()}
        bars = Bars(Axis("Beacons due (%)", "percent"), labels, parts, [0, *colours])
    else:
        labels = [f"{name}: {text.percent(share[0])}" for name, share in lost.items()]
        whole = runs[0].tagged(f"lost or late; {runs[0].on_time}")
        bars = Bars(Axis("Beacons due (%)"), labels, {whole: 100 * np.concatenate(list(lost.values()))})
    caption = "A beacon is due at each vehicle in range. A late one counts against the part that held it longest."
    return Chart("Where beacons were lost", caption, [bars])


def delivery(runs: Sequence[Run]) -> Chart | None:
    range_m = shared_setting(runs, "metrics.range_m")
    x = Axis("Distance from the sender (m)", mark=(range_m, "range") if range_m else None)

    def share(run: Run, column: str) -> tuple[Floats, Floats]:
        distance_m, part, expected, received = run.columns("delivery", "distance_m", column, "expected", "received")
        near = distance_m <= max(distance_m[received > 0].max(initial=0), run.settings["metrics.range_m"]) + 100
        return distance_m[near], percents(part, expected)[near]

    if len(runs) > 1:
        panels = [
            Plot(
                x,
                Axis(f"{label} (%)", "percent", name=name),
                drawable([series(run, *share(run, column)) for run in runs]),
            )
            for label, column, name in (("Received", "received", None), ("On time", "on_time", "on_time.share"))
        ]
    else:
        steps = {"sent": (5, 3), "received": (0, 0), "accepted": (4, 1), "on_time": (6, 2)}
        lines = [Series(text.words(step), *share(runs[0], step), *look) for step, look in steps.items()]
        panels = [Plot(x, Axis("Beacons generated (%)", "percent"), drawable(lines))]
    caption = "Of the beacons generated, counted once for each vehicle at that distance, in bins of 25 m."
    return Chart("Delivery by distance", caption, panels) if panels[0].series else None


def _histogram(runs: Sequence[Run], table: str, column: str, label: str) -> Plot | None:
    lines = []
    for run in runs:
        values, counts = run.columns(table, column, "count")
        if len(runs) > 1:
            lines.append(series(run, *cumulative(values, counts)))
        else:
            lines.append(series(run, values, percents(counts, counts.sum())))
    if not (lines := drawable(lines)):
        return None
    if len(runs) > 1:
        return Plot(Axis(label, "count"), Axis("Batches, cumulative (%)", "percent"), lines, "steps")
    return Plot(Axis(label, "count"), Axis("Batches (%)"), lines, "columns")


def verifiers(runs: Sequence[Run]) -> Chart | None:
    sizes = _histogram(runs, "batches", "size", "Batch size (beacons)")
    lengths = _histogram(runs, "queue", "length", "Queue length (beacons)")
    panels = [panel for panel in (sizes, lengths) if panel]
    caption = "What a vehicle's verifier took at once, and how many beacons were waiting when it did, those included."
    return Chart("Batch size and queue length", caption, panels) if panels else None


def _progress(run: Run) -> dict[str, tuple[Floats, Floats]]:
    """For each step of a revocation that any vehicle reached: how many had, by measured time."""
    if "time_s.begin" not in run.manifest:
        return {}
    begin_s, start_s, stop_s = (run.manifest[f"time_s.{name}"] for name in ("begin", "start", "stop"))
    times_s = np.linspace(begin_s, stop_s, _TIME_POINTS)
    counts = np.zeros((len(_STEPS), _TIME_POINTS + 1))
    for piece in run.pieces("revocations"):
        for row, step in zip(counts, _STEPS, strict=True):
            row += np.bincount(np.searchsorted(times_s, floats(piece[step].drop_null())), minlength=len(row))
    return {
        step: (np.r_[begin_s, times_s] - start_s, np.r_[0, row[:-1].cumsum()])
        for step, row in zip(_STEPS, counts, strict=True)
        if row[:-1].any()
    }


def revocation(runs: Sequence[Run]) -> Chart | None:
    x = Axis("Measured time (s)")
    progress = [_progress(run) for run in runs]
    if len(runs) > 1:
        groups = {
            f"Vehicles {_STEPS[step]}": [
                series(run, *(steps[step] if step in steps else (steps["revoked_s"][0], 0 * steps["revoked_s"][1])))
                for run, steps in zip(runs, progress, strict=True)
                if "revoked_s" in steps
            ]
            for step in ("revoked_s", "silent_s")
        }
    else:
        looks = {step: place for place, step in enumerate(_STEPS)}
        lines = [Series(_STEPS[step], *curve, looks[step], looks[step]) for step, curve in progress[0].items()]
        groups = {"Vehicles": lines}
    panels = [Plot(x, Axis(label, "count"), lines, "steps") for label, lines in groups.items() if lines]
    caption = "RSUs learn of a revocation with the next update. It silences the vehicle only as the scheme allows."
    return Chart("Revocation timeline", caption, panels) if panels else None


def followed(runs: Sequence[Run]) -> Chart | None:
    lines = []
    for run in runs:
        parts = [
            floats(piece["followed_s"].drop_null())
            for piece in run.pieces("vehicles")
            if "followed_s" in piece.schema.names
        ]
        times_s, counts = np.unique(np.concatenate([np.zeros(0), *parts]), return_counts=True)
        lines.append(series(run, *cumulative(times_s, counts.astype(float))))
    if not (lines := drawable(lines)):
        return None
    plot = Plot(Axis("Time followed (s)"), Axis("Vehicles heard, cumulative (%)", "percent"), lines, "steps")
    caption = (
        "The longest time for which the observer kept hold of each vehicle, with the gaps that it bridged. A trip's end"
        " and the run's end cut it short."
    )
    return Chart("How long vehicles were followed", caption, [plot])


def _anonymity(runs: Sequence[Run], by: str, x: Axis) -> Plot:
    lines = []
    for run in runs:
        rows = run.table("privacy").filter(pc.field("by") == by)
        lines.append(series(run, floats(rows["value"]), floats(rows["mean_anonymity_set"])))
    return Plot(x, Axis("Mean anonymity set (vehicles)"), drawable(lines), line_style(lines))


def _looks_back(run: Run) -> bool:
    """As every observer but the default one does."""
    return bool(run.settings.get("observer.knows_members")) or run.settings.get("observer.links", ["names"]) != [
        "names"
    ]


def privacy(runs: Sequence[Run]) -> Chart | None:
    panels = [
        _anonymity(runs, "beacons", Axis("Beacons linked", "log")),
        _anonymity(runs, "seconds", Axis("Time observed (s)", "count")),
    ]
    caption = (
        "The observer links the beacons that it hears, and intersects their rings. At 1, the signer is"
        " singled out. A point at 300 includes all beyond."
    )
    if any(map(_looks_back, runs)):
        caption += " These sets are as of each beacon. The table's also use the rest of the trip, and can be smaller."
    return Chart("Anonymity under observation", caption, panels) if panels[0].series else None


def _keeps_its_ring(run: Run) -> bool:
    rows = run.table("privacy").filter(pc.field("by") == "beacons")
    sets = floats(rows["mean_anonymity_set"])
    return len(sets) > 1 and bool(sets[1] > _KEPT_SHARE * sets[0] > _KEPT_SHARE)


def privacy_by_change(runs: Sequence[Run]) -> Chart | None:
    """Only of use where a ring outlasts a beacon: with a fresh one each time, anonymity is gone before any change."""
    if not any(map(_keeps_its_ring, runs)):
        return None
    panels = [
        _anonymity(runs, by, Axis(text.words(by).capitalize(), "count"))
        for by in ("region_changes", released.GRANT_CHANGES)
    ]
    caption = "The same observer, by how often the vehicle has changed region or been served since it was first heard."
    return Chart("Anonymity after changes", caption, panels) if panels[0].series else None
