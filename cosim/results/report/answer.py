"""What a run found, in plain words."""

from collections.abc import Iterable, Sequence

from cosim.results import sameness, wording
from cosim.results.counters import STAGES
from cosim.results.report import protocol_charts, stored, text
from cosim.results.report.stored import Run, shared_setting

# By cause of loss: the count under `beacons.unsent`, and its words.
_UNSENT = {
    "dcc": ("dcc", "to spare the channel"),
    text.SILENT: (text.SILENT, "because the strategy of pseudonym change called for silence"),
}
# From this ratio of beacon intervals on, shares on time are no fair comparison.
_OTHER_RATE = 1.2


def warnings(run: Run) -> list[str]:
    status = run.manifest["status"]
    found = []
    if status != "complete":
        what = "was interrupted" if status == "interrupted" else "failed"
        found.append(f"This run {what}. Its figures cover only what was simulated until then; do not publish them.")
    notes = stored.other_notes(run.manifest["notes"])
    found += filter(None, [run.manifest.get("error"), *notes, *protocol_charts.warnings(run)])
    return [*map(run.tagged, found), *stored.declared([run.manifest])]


def _losses(run: Run) -> list[tuple[str, float]]:
    """The causes that lost anything, the largest first."""
    return sorted((item for item in wording.lost(run.summary).items() if item[1] > 0), key=lambda item: -item[1])


def limit(run: Run) -> str:
    losses = _losses(run)
    return text.cause(losses[0][0]) if losses else text.MISSING


def headline(run: Run) -> str:
    share = run.summary.get("on_time.share")
    if share is None:
        return "No share on time was measured: no beacon had a vehicle in range."
    answer = f"{text.percent(share)} of beacons were usable within {run.settings['metrics.deadline_ms']:g} ms."
    return f"{answer} The main limit is {limit(run)}." if _losses(run) else answer


def _evidence(run: Run, cause: str) -> str:
    """The figures that tell why `cause` lost beacons."""
    get = run.summary.get
    if cause == "channel":
        return f"The channel was busy {text.percent(get('channel.busy_ratio'))} of the time."
    if cause == "verifier":
        refused = {name: n for name, n in run.summary.items() if name.startswith(("receptions.rej", "receptions.dro"))}
        reasons = [f"{n:,} {text.words(name.rpartition('.')[2])}" for name, n in refused.items() if n]
        waited = f"Accepted beacons queued for {text.ms(get('latency_ms.stages.queue'))} on average"
        return f"{waited}; not accepted: {', '.join(reasons)}." if reasons else f"{waited}."
    if cause == "signer":
        return f"The signer's queue turned away {text.number(get('beacons.unsent.signer_full'))} beacons."
    if cause == "credentials":
        held_back = wording.unsent(run.summary)[wording.MISSING_CREDENTIALS]
        return (
            "Credentials are missing when the sender has no valid grant from an RSU, or the receiver no valid"
            f" certificate of the sender. Senders held back {held_back:,} of {get('beacons.generated'):,} beacons."
        )
    if cause not in _UNSENT:
        return ""
    key, reason = _UNSENT[cause]
    unsent = text.number(get(f"beacons.unsent.{key}"))
    generated = text.number(get("beacons.generated"))
    return f"{unsent} of {generated} beacons were not sent {reason}."


def _exchanges(run: Run) -> str:
    summary = run.summary
    begun = text.counted(summary["exchanges.begun"], "exchange")
    found = f"Vehicles completed {text.percent(summary['exchanges.completed_share'])} of {begun} with an RSU"
    if not summary["exchanges.completed"]:
        return f"{found}."
    stages_ms = {name: summary[f"exchanges.delay_ms.stages.{stage}"] for stage, name in wording.EXCHANGE_STAGES.items()}
    longest = max(stages_ms, key=stages_ms.__getitem__)
    return (
        f"{found}, in {text.ms(summary['exchanges.delay_ms.mean'])} on average (longest stage: {longest},"
        f" {text.ms(stages_ms[longest])}). Discovering an RSU took {text.ms(summary['exchanges.discovery_ms.mean'])}."
    )


def _awareness(run: Run) -> str:
    get = run.summary.get
    found = (
        f"Vehicles were aware of {text.percent(get(text.AWARE))} of their neighbours: they held a usable beacon from"
        f" the last {run.settings['metrics.awareness_s']:g} s."
    )
    if get(text.UNAWARE_BY_SILENCE):
        found += f" Silence hid {text.percent(get(text.UNAWARE_BY_SILENCE))} of the neighbours."
    if not get(text.AWARE):
        return found
    return (
        f"{found} On average, the newest one was {text.ms(get(text.AGE))} old, and {text.metres(get(text.ERROR))} from"
        f" where its sender was. Beacons were {text.ms(get('beacons.interval_ms'))} apart."
    )


def _privacy(run: Run) -> str:
    get = run.summary.get
    return (
        f"The observer was {stored.observer(run.manifest)}. It linked {text.percent(get(text.LINKED))} of the"
        f" {text.counted(run.summary['privacy.changes'], 'pseudonym change')} that it heard, and followed"
        f" {text.percent(get(text.TRACEABLE))} of the vehicles for over 90% of their trip."
    )


def explanation(run: Run) -> list[str]:
    get = run.summary.get
    paragraphs = []
    if get("on_time.share") is not None:
        sentences = [f"Each beacon counts once for every vehicle within {run.settings['metrics.range_m']:g} m."]
        if run.settings["metrics.area"]:
            sentences.append("Only beacons sent from inside metrics.area were measured.")
        if losses := _losses(run):
            shares = ", ".join(f"{text.percent(share)} to {text.cause(cause)}" for cause, share in losses)
            sentences += [f"Lost or late: {shares}.", _evidence(run, losses[0][0])]
        paragraphs.append(" ".join(sentences).strip())
    if get(text.AWARE) is not None:
        paragraphs.append(_awareness(run))
    if get("privacy.changes"):
        paragraphs.append(_privacy(run))
    if get("latency_ms.mean") is not None:
        stage = max(STAGES, key=lambda stage: run.summary[f"latency_ms.stages.{stage}"])
        paragraphs.append(
            f"Accepted beacons took {text.ms(get('latency_ms.mean'))} on average. The longest stage was"
            f" {text.STAGES.get(stage, stage)}, at {text.ms(get(f'latency_ms.stages.{stage}'))}."
        )
    if get("exchanges.begun"):
        paragraphs.append(_exchanges(run))
    if run.settings["attack.kind"] != "none" and get("attack.attackers") is not None:
        tracing = wording.tracing(run.summary)
        paragraphs.append(
            f"Attack {run.settings['attack.kind']}: {get('attack.accepted'):,} of {get('attack.received'):,} receptions"
            f" of its frames were accepted. The authorities traced {tracing['traced']} and revoked"
            f" {tracing['revoked']}."
        )
    return paragraphs


def tiles(run: Run) -> list[tuple[str, str]]:
    get = run.summary.get
    awareness = [
        (text.percent(get(text.AWARE)), "aware"),
        (text.ms(get(text.AGE)), "mean age of information"),
        (text.metres(get(text.ERROR)), "mean position error"),
        (text.ms(get("beacons.interval_ms")), "between beacons"),
    ]
    return [
        (text.percent(get("on_time.share")), "on time"),
        *(awareness if text.AWARE in run.summary else []),
        (text.ms(get("latency_ms.mean")), "mean latency"),
        (text.ms(get("latency_ms.p95")), "95th percentile"),
        (text.percent(get("channel.busy_ratio")), "channel busy"),
        (text.number(get("vehicles.peak")), "vehicles at the peak"),
        (text.number(get("beacons.frame_bytes")), "bytes a frame"),
    ]


def comparison_headline(runs: Sequence[Run]) -> str:
    measured = [run for run in runs if run.summary.get("on_time.share") is not None]
    if not measured:
        return "No share on time was measured in any of these runs."
    shares = [run.summary["on_time.share"] for run in measured]
    return range_headline(min(shares), max(shares), shared_setting(runs, "metrics.deadline_ms"))


def range_headline(lowest: float, highest: float, deadline_ms: float | None) -> str:
    low = text.percent(lowest)
    high = text.percent(highest)
    within = f"{deadline_ms:g} ms" if deadline_ms else "their run's deadline"
    return f"{low if low == high else f'Between {low} and {high}'} of beacons were usable within {within}."


def comparison_warnings(runs: Sequence[Run]) -> list[str]:
    intervals_ms = (run.summary.get("beacons.interval_ms") for run in runs)
    own = dict.fromkeys(warning for run in runs for warning in warnings(run))
    found = [*own, *sameness.notes([run.result for run in runs]), *mismatches(runs), *other_rates(intervals_ms)]
    if len({stored.observer(run.manifest) for run in runs}) > 1:
        found.append("The runs have different observers. Compare privacy only between runs that have the same one.")
    return found


def mismatches(runs: Sequence[Run]) -> list[str]:
    """Whether the runs' settings make them unfit to compare."""
    keys = ("metrics.deadline_ms", "metrics.range_m", "metrics.area")
    found = []
    if differing := [key for key in keys if any(run.settings[key] != runs[0].settings[key] for run in runs)]:
        found.append(f"The runs differ in {' and '.join(differing)}, so their shares on time measure different things.")
    if len({run.settings["metrics.awareness_s"] for run in runs if text.AWARE in run.summary}) > 1:
        found.append("The runs differ in metrics.awareness_s, so their awareness measures different things.")
    return found


def other_rates(intervals_ms: Iterable[float | None]) -> list[str]:
    """Whether runs or variants send so differently often that their shares on time would mislead."""
    known_ms = [interval_ms for interval_ms in intervals_ms if interval_ms and interval_ms > 0]  # NaN is not
    if not known_ms or max(known_ms) < _OTHER_RATE * min(known_ms):
        return []
    return [
        f"The mean beacon interval ranges from {text.ms(min(known_ms))} to {text.ms(max(known_ms))}. The share on time"
        " rises when fewer beacons are sent, so compare by awareness and its age."
    ]
