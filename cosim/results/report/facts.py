"""The tables of a page about runs. Each has a column for each run."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from cosim.results import wording
from cosim.results.report import answer, stored, text
from cosim.results.report.content import Table
from cosim.results.report.stored import Run

Rows = Mapping[str, tuple[str, Callable[[Any], str]]]

OWN = "The scheme's own figures"

_MOST_CASES = 50
_MOST_INPUTS = 50
_TRAFFIC: Rows = {
    "Mean speed (m/s)": ("traffic.mean_speed_m_s", text.number),
    "Vehicles per km of road": ("traffic.vehicles_per_km", text.number),
    "Neighbours in range": ("traffic.neighbours", text.number),
}
_AWARENESS: Rows = {
    "Neighbours that a vehicle is aware of": (text.AWARE, text.percent),
    "Mean age of information": (text.AGE, text.ms),
    "95th percentile age": ("awareness.age_ms.p95", text.ms),
    "Mean position error": (text.ERROR, text.metres),
    "95th percentile position error": ("awareness.error_m.p95", text.metres),
    "Mean beacon interval": ("beacons.interval_ms", text.ms),
}
_PRIVACY: Rows = {
    "Vehicles heard": ("privacy.vehicles_heard", text.number),
    "Beacons heard": ("privacy.heard_share", text.percent),
    "Beacons joined to their sender's last": ("privacy.followed_share", text.percent),
    "Mean time followed": ("privacy.followed_s", text.seconds),
    "Time followed, of the time on the air": ("privacy.followed_time_share", text.percent),
}
_TRACEABLE: Rows = {
    "Vehicles traceable": (text.TRACEABLE, text.percent),
    "Trips that began and ended in the measured time": ("privacy.whole_trips", text.number),
    "Traceable, of those": ("privacy.whole_trips_traceable_share", text.percent),
}
_CHANGES: Rows = {
    "Pseudonym changes heard": ("privacy.changes", text.number),
    "Changes linked": (text.LINKED, text.percent),
}
_SILENCE: Rows = {
    "Beacons withheld in silence": (text.SILENT_BEACONS, text.number),
    "Beacons due that were lost to silence": (text.LOST + text.SILENT, text.percent),
    "Neighbours unknown through silence": (text.UNAWARE_BY_SILENCE, text.percent),
}
_GAPS: Rows = {
    "Gaps in coverage": ("privacy.gaps", text.number),
    "Gaps bridged": ("privacy.reidentified_share", text.percent),
    "Bridges built": ("privacy.bridges", text.number),
    "Bridges to the wrong vehicle": ("privacy.wrong_bridges", text.number),
}
_ANONYMITY: Rows = {
    "Vehicles singled out of their rings": ("privacy.singled_out_share", text.percent),
    "Median time until singled out": ("privacy.singled_out_after_ms", text.ms),
    "Mean anonymity set": ("privacy.mean_anonymity_set", text.number),
}
_DETECTION: Rows = {
    "Receptions flagged": ("detection.flagged", text.number),
    "Precision: flagged ones that were lies": ("detection.precision", text.percent),
    "Recall: judged lies that were flagged": ("detection.recall", text.percent),
    "F1 score": ("detection.f1", text.percent),
    "False-positive rate: honest ones that were flagged": ("detection.false_positive_rate", text.percent),
    "Reports to the authority": ("detection.reports", text.number),
    "Attackers caught": ("detection.attackers_caught_share", text.percent),
    "Honest vehicles revoked": ("detection.wrongly_revoked", text.number),
    "Caught attackers' mean time from first lie to silence": ("detection.first_lie_to_silence_ms", text.ms),
}
_ATTACK: Rows = {
    "Attackers": ("attack.attackers", text.number),
    "Attack frames sent": ("attack.sent", text.number),
    "Receptions of them": ("attack.received", text.number),
    "Accepted": ("attack.accepted", text.number),
    "Relayed, doing no harm": ("attack.relayed", text.number),
    "Attackers traced": ("attack.traced", text.number),
    "Honest vehicles traced": ("attack.wrongly_traced", text.number),
    "Honest vehicles revoked after tracing": ("detection.wrongly_revoked", text.number),
    "Vehicles revoked in all, traced or not": ("revocation.revoked_vehicles", text.number),
    "Granted after revocation": ("attack.granted_after_revocation", text.number),
    "Mean time from first lie to revocation": ("attack.delay_ms.revocation", text.ms),
    "Mean time from first lie to silence": ("attack.delay_ms.silence", text.ms),
    "Largest key update (bytes)": ("revocation.key_update_bytes", text.number),
}
_BOOKS = ("Beacons generated", "Not sent", "Beacons sent", "Received by vehicles", "Dropped", "Rejected", "Accepted")


def _head(runs: Sequence[Run]) -> list[str]:
    return ["", *(run.label for run in runs)] if len(runs) > 1 else []


def figures(title: str, runs: Sequence[Run], rows: Rows, note: str = "") -> Table:
    """A row that none of the runs' releases knew is left out."""
    known = {label: row for label, row in rows.items() if any(row[0] in run.summary for run in runs)}
    cells = [[label, *(show(run.summary.get(name)) for run in runs)] for label, (name, show) in known.items()]
    return Table(title, _head(runs), cells, note)


def _names(documents: Sequence[Mapping[str, Any]]) -> list[str]:
    return list(dict.fromkeys(name for document in documents for name in document))


def overview(runs: Sequence[Run]) -> Table:
    columns = {"Mean latency": "mean", "p50": "p50", "p95": "p95", "p99": "p99"}
    aware: Rows = {"Aware": (text.AWARE, text.percent), "Mean age": (text.AGE, text.ms)} if _has_awareness(runs) else {}
    rows = [
        [
            run.label,
            text.percent(run.summary.get("on_time.share")),
            answer.limit(run),
            *(show(run.summary.get(name)) for name, show in aware.values()),
            *(text.ms(run.summary.get(f"latency_ms.{name}")) for name in columns.values()),
            text.percent(run.summary.get("channel.busy_ratio")),
            text.number(run.summary.get("vehicles.peak")),
        ]
        for run in runs
    ]
    head = ["Run", "On time", "Main limit", *aware, *columns, "Channel busy", "Peak vehicles"]
    return Table("Outcome", head, rows, "Latency covers accepted beacons only. One run has no error bars; a sweep has.")


def traffic(runs: Sequence[Run]) -> list[Table]:
    table = figures("Traffic as measured", runs, _TRAFFIC, "Of the vehicles with an OBU, inside the measured area.")
    return [table] if table.rows else []


def highlights(runs: Sequence[Run]) -> list[Table]:
    shown = [stored.highlights(run.manifest) for run in runs]
    rows = [[name, *(each.get(name, text.MISSING) for each in shown)] for name in _names(shown)]
    return [Table("What the scheme highlights", _head(runs), rows, numeric=False)] if rows else []


def _has_awareness(runs: Sequence[Run]) -> bool:
    """Releases ff6c533 and ce0c7d4 did not measure it."""
    return any(text.AWARE in run.summary for run in runs)


def awareness(runs: Sequence[Run]) -> list[Table]:
    rows = {**_AWARENESS, **(_SILENCE if _any(runs, text.SILENT_BEACONS, text.UNAWARE_BY_SILENCE) else {})}
    return [figures("Awareness in figures", runs, rows, text.OF_THE_AWARE)] if _has_awareness(runs) else []


def books(runs: Sequence[Run]) -> Table:
    def counts(run: Run) -> dict[str, int | None]:
        get = run.summary.get
        refused = {
            f"{kind.capitalize()}: {text.words(name.rpartition('.')[2])}": count
            for kind in ("dropped", "rejected")
            for name, count in run.summary.items()
            if name.startswith(f"receptions.{kind}.")
        }
        return {
            "Beacons generated": get("beacons.generated"),
            **{f"Not sent: {reason}": count for reason, count in wording.unsent(run.summary).items()},
            "Beacons sent": get("beacons.sent"),
            "Received by vehicles": get("receptions.received"),
            **refused,
            "Accepted": get("receptions.accepted"),
        }

    columns = list(map(counts, runs))
    labels = sorted(_names(columns), key=lambda label: _BOOKS.index(label.partition(":")[0]))
    rows = [
        [label, *(text.number(column.get(label)) for column in columns)]
        for label in labels
        if ":" not in label or any(column.get(label) for column in columns)
    ]
    return Table("Beacons and receptions", _head(runs), rows, "Honest beacons, at any distance.")


def _any(runs: Sequence[Run], *names: str) -> bool:
    return any(run.summary.get(name) for run in runs for name in names)


def privacy(runs: Sequence[Run]) -> list[Table]:
    if not _any(runs, "privacy.vehicles_heard", "privacy.mean_anonymity_set"):
        return []
    rows = dict(_PRIVACY)
    observers = dict.fromkeys(stored.observer(run.manifest) for run in runs)
    note = f"The observer was {next(iter(observers))}." if len(observers) == 1 else "The runs' observers differ."
    note += " Only honest vehicles are followed, and for no longer than the measured time."
    if any(text.TRACEABLE in run.summary for run in runs):
        rows |= _TRACEABLE
        note += f" {text.OF_THE_TRACEABLE}"
    if _any(runs, "privacy.changes"):
        rows |= _CHANGES
    if _any(runs, "privacy.gaps", "privacy.bridges"):
        rows |= _GAPS
        note += " A bridge joins two tracks across a gap in coverage or a silence."
    if _any(runs, "privacy.mean_anonymity_set"):
        rows |= _ANONYMITY
        note += " A vehicle is singled out when the observer is left with its name alone."
    table = figures("Privacy in figures", runs, rows, note)
    if len(observers) > 1:
        named = ["Observer", *(stored.observer(run.manifest) for run in runs)]
        table = replace(table, rows=[named, *table.rows], numeric=False)
    return [table]


def detection(runs: Sequence[Run]) -> list[Table]:
    applies = any("detection.flagged" in run.summary for run in runs) and _any(
        runs, "attack.attackers", "detection.flagged"
    )
    kinds = [name for name in _names([run.summary for run in runs]) if name.startswith(text.RECALL_OF)]
    by_kind = {f"Recall of {name.removeprefix(text.RECALL_OF)}": (name, text.percent) for name in kinds}
    return [figures("Detection in figures", runs, {**_DETECTION, **by_kind})] if applies else []


def attack(runs: Sequence[Run]) -> list[Table]:
    applies = any(
        run.settings["attack.kind"] != "none" or run.summary.get("revocation.revoked_vehicles") for run in runs
    )
    return [figures("Attack and revocation in figures", runs, _ATTACK)] if applies else []


def cases(run: Run) -> list[Table]:
    piece = next(run.pieces("revocations"), None)
    if piece is None:
        return []
    steps = {"first_false_s": "First lie", "reported_s": "Reported", "traced_s": "Traced", "revoked_s": "Revoked"}
    steps |= {"key_update_s": "Known to RSUs", "silent_s": "Silent"}
    start_s = run.manifest.get("time_s.start", 0)
    rows = [
        [case["vehicle"], *(text.MISSING if case[step] is None else f"{case[step] - start_s:,.3f}" for step in steps)]
        for case in piece.slice(0, _MOST_CASES).to_pylist()
    ]
    more = f" These are the first {_MOST_CASES}; revocations.parquet has all." if len(piece) > _MOST_CASES else ""
    return [Table("Each vehicle's case", ["Vehicle", *steps.values()], rows, f"Seconds of measured time.{more}", True)]


def differing(runs: Sequence[Run]) -> list[str]:
    """The keys of the settings in which the runs differ."""
    keys = _names([run.settings for run in runs])
    return [key for key in keys if any(run.settings.get(key) != runs[0].settings.get(key) for run in runs)]


def differences(runs: Sequence[Run]) -> Table:
    rows = [[key, *(text.setting(run.settings.get(key)) for run in runs)] for key in differing(runs)]
    return Table("Settings that differ", _head(runs), rows, "" if rows else "None.", numeric=False)


def execution(runs: Sequence[Run]) -> Table:
    rows: dict[str, Callable[[dict[str, Any]], str]] = {
        "Scenario": lambda m: m["scenario"],
        "Status": lambda m: m["status"],
        "Cryptography": lambda m: stored.in_short([m]),
        "Device profile": lambda m: m["device"],
        "RSUs' profile": lambda m: m.get("rsu_device") or m["device"],
        "Measured SUMO time": lambda m: (
            f"{m['time_s.start']:,.10g} to {m['time_s.end']:,.10g} s" if "time_s.end" in m else text.MISSING
        ),
        "Regions, RSUs": lambda m: f"{text.number(m.get('regions'))}, {text.number(m.get('rsus'))}",
        "Real operations": lambda m: f"{m['executed.signed']:,} signed, {m['executed.verified']:,} verified",
        "Wall time": lambda m: f"{m['wall_s.total']:,.1f} s, of which {m['wall_s.simulate']:,.1f} s simulating",
    }
    if not any(run.settings.get("device.rsu_profile") for run in runs):
        del rows["RSUs' profile"]
    cells = [[label, *(show(run.manifest) for run in runs)] for label, show in rows.items()]
    note = "Processor time is modelled, and never comes from the wall clock."
    return Table("Execution", _head(runs), cells, note, numeric=False)


def settings(values: Mapping[str, Any], title: str) -> Table:
    return Table(title, [], [[key, text.setting(value)] for key, value in values.items()], folded=True, numeric=False)


def records(runs: Sequence[Run]) -> list[Table]:
    """What it takes to repeat the runs and to quote them, folded away."""
    apart = differing(runs)
    shared = {key: value for key, value in runs[0].settings.items() if key not in apart}
    every: Rows = {name: (name, text.number) for name in _names([run.summary for run in runs]) if name != "format"}
    tables = [
        settings(shared, "Settings in common" if len(runs) > 1 else "All settings"),
        Table("All figures of summary.json", _head(runs), figures("", runs, every).rows, folded=True),
    ]
    manifests = [run.result.manifest for run in runs]
    parts = {
        "Versions": [manifest["versions"] for manifest in manifests],
        "Code and its SHA-256": list(map(_code, manifests)),
        "Input files and their SHA-256": _inputs(manifests),
    }
    for title, documents in parts.items():
        names = _names(documents)
        rows = [[name, *(document.get(name, text.MISSING) for document in documents)] for name in names[:_MOST_INPUTS]]
        note = f"The first {_MOST_INPUTS}; manifest.json has all." if len(names) > _MOST_INPUTS else ""
        tables.append(Table(title, _head(runs), rows, note, folded=True, numeric=False))
    return tables


def _inputs(manifests: Sequence[Mapping[str, Any]]) -> list[dict[str, str]]:
    """A copy of an earlier run's file goes by that file's path, so that equal digests share a row."""
    paths: dict[tuple[str, int], str] = {}  # by digest, and by the place among a run's files that have it
    found = []
    for manifest in manifests:
        row: dict[str, str] = {}
        for path, digest in manifest["inputs"].items():
            row[paths.setdefault((digest, [*row.values()].count(digest)), path)] = digest
        found.append(row)
    return found


def _code(manifest: Mapping[str, Any]) -> dict[str, str]:
    plugins = {f"The {each['role']} {each['name']}": each["sha256"] for each in manifest.get("plugins", ())}
    digests = {"vanet-cosim": manifest.get("simulator_sha256"), **plugins}
    return {name: digest or "not known" for name, digest in digests.items()}
