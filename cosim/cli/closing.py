"""The table that a run ends with."""

from collections.abc import Mapping
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table

from cosim.results.report.text import cause
from cosim.results.result import Result
from cosim.results.roadside import OUTCOMES
from cosim.results.wording import (
    EXCHANGE_STAGES,
    counts,
    has_exchange,
    has_signers,
    lost,
    metres,
    milliseconds,
    number,
    share,
    tracing,
    unsent,
)


def _spread(times_ms: Mapping[str, Any]) -> str:
    return ", ".join(f"{milliseconds(times_ms[name])} {name}" for name in ("mean", "p50", "p95"))


def _traffic(traffic: Mapping[str, Any], range_m: float) -> dict[str, str]:
    units = {"mean_speed_m_s": "m/s", "vehicles_per_km": "per km", "neighbours": f"within {range_m:g} m"}
    shown = [f"{traffic[name]:,.1f} {unit}" for name, unit in units.items() if traffic.get(name) is not None]
    return {"  as measured": ", ".join(shown)} if shown else {}


def _awareness(awareness: Mapping[str, Any], metrics: Mapping[str, Any]) -> dict[str, str]:
    rows = {f"Aware ({metrics['awareness_s']:g} s, {metrics['range_m']:g} m)": share(awareness["share"])}
    if hidden := awareness.get("lost", {}).get("silent"):
        rows["  lost to silence"] = share(hidden)
    for label, name, worded in (("age of information", "age_ms", milliseconds), ("position error", "error_m", metres)):
        if awareness["share"]:
            rows[f"  {label}"] = f"{worded(awareness[name]['mean'])} mean, {worded(awareness[name]['p95'])} p95"
    return rows


def _exchanges(exchanges: Mapping[str, Any]) -> dict[str, str]:
    rows = {"Exchanges": f"{exchanges['begun']:,} begun"}
    if exchanges["begun"]:
        others = counts({outcome: exchanges[outcome] for outcome in OUTCOMES if outcome != "completed"})
        rows["Exchanges"] += f", {share(exchanges['completed_share'])} completed{others}"
    if exchanges["discovery_ms"]["mean"] is not None:
        rows["  discovering an RSU"] = _spread(exchanges["discovery_ms"])
    if exchanges["completed"]:
        rows["  delay, if completed"] = _spread(exchanges["delay_ms"])
        stages = exchanges["delay_ms"]["stages"]
        rows |= {f"    {EXCHANGE_STAGES[stage]}": milliseconds(mean) for stage, mean in stages.items() if mean}
    others = counts({"in announcements": exchanges["announcement_bytes"], "backhaul": exchanges["backhaul_bytes"]})
    return rows | {"  control bytes": f"{exchanges['bytes']:,} in exchanges{others}"}


def _rsus(rsus: Mapping[str, Any], signs: bool) -> dict[str, str]:
    rows = {"RSUs": f"{rsus['count']:,}"}
    for part in ("signer", "verifier") if signs else ("verifier",):
        load = rsus[f"{part}_load"]
        rows[f"  {part} load"] = f"{share(load['mean'])} mean, {share(load['max'])} at the busiest"
    if rsus["dropped"] or rsus["rejected"]:
        rows["  messages to signers"] = f"{rsus['requests']:,}" + counts({n: rsus[n] for n in ("dropped", "rejected")})
    if rsus["latency_ms"]["mean"] is not None:
        rows["  latency of beacons"] = _spread(rsus["latency_ms"])
    return rows


def _privacy(privacy: Mapping[str, Any], observer: Mapping[str, Any]) -> dict[str, str]:
    """A result that an earlier release stored has neither `links` nor `changes`."""
    label = f"{'Issuer' if observer.get('knows_members') else 'Observer'}, {100 * observer['coverage']:g}% of roads"
    if not privacy["vehicles_heard"]:
        return {label: "heard nobody"}
    rows = {label: f"follows a vehicle for {privacy['followed_s']:,.1f} s on average"}
    if privacy["gaps"]:
        wrong = counts({"wrong_bridges": privacy["wrong_bridges"]})
        how = " by names" * (list(observer.get("links", ["names"])) == ["names"])
        rows[f"  gaps bridged{how}"] = f"{share(privacy['reidentified_share'])} of {privacy['gaps']:,}{wrong}"
    if privacy.get("changes"):
        rows["  changes linked"] = f"{share(privacy['changes_linked_share'])} of {privacy['changes']:,}"
    if privacy.get("traceable_share") is not None:
        rows["  vehicles traceable"] = f"{share(privacy['traceable_share'])}, for over 90% of their trip"
    if privacy["singled_out_share"] is not None:
        how = ", by intersecting their rings" * (not observer.get("knows_members"))
        rows["  vehicles singled out"] = f"{share(privacy['singled_out_share'])}{how}"
    return rows


def _detection(detection: Mapping[str, Any], kind: str) -> dict[str, str]:
    by_attack = detection.get("recall_by_attack", {})
    rows = {
        f"Detector: {kind}": f"{detection['flagged']:,} flagged" + counts({"reports": detection["reports"]}),
        "  precision, recall": f"{share(detection['precision'])}, {share(detection['recall'])}",
        "  F1, false-positive rate": f"{share(detection.get('f1'))}, {share(detection.get('false_positive_rate'))}",
        **{f"  recall of {attack}": share(recall) for attack, recall in by_attack.items() if len(by_attack) > 1},
        "  attackers caught": share(detection["attackers_caught_share"]),
        "  honest vehicles revoked": f"{detection['wrongly_revoked'] or 0:,}",
    }
    if detection["first_lie_to_silence_ms"] is not None:
        rows["  first lie to silence"] = milliseconds(detection["first_lie_to_silence_ms"])
    return rows


def _sections(result: Result) -> list[dict[str, str]]:
    summary = result.summary
    settings = result.manifest["settings"]
    latency, on_time, beacons, received = (summary[k] for k in ("latency_ms", "on_time", "beacons", "receptions"))
    batches = summary["batches"]
    attack = summary["attack"]
    metrics = settings["metrics"]
    scalars = result.scalars
    causes = {cause(name).removeprefix("the "): part for name, part in lost(scalars).items()}
    sections = [
        {
            f"On time ({metrics['deadline_ms']:g} ms, {metrics['range_m']:g} m)": share(on_time["share"]),
            "  lost to": ", ".join(f"{share(part)} {name}" for name, part in causes.items() if part) or "-",
            **(_awareness(summary["awareness"], metrics) if "awareness" in summary else {}),
            "Latency of accepted beacons": f"{milliseconds(latency['mean'])} mean",
            **{f"  {stage}": milliseconds(mean) for stage, mean in latency["stages"].items()},
            "  p50, p95, p99": ", ".join(milliseconds(latency[p]) for p in ("p50", "p95", "p99")),
        },
        {
            "Vehicles": f"{summary['vehicles']['seen']:,} seen, {summary['vehicles']['peak']:,} at the peak",
            **_traffic(summary.get("traffic", {}), metrics["range_m"]),
            "Beacons": f"{beacons['sent']:,} sent",
            **({"  not sent": counts(unsent(scalars)).removeprefix(", ")} if any(beacons["unsent"].values()) else {}),
            "  interval": milliseconds(beacons.get("interval_ms")),
            "Receptions": f"{received['accepted']:,} accepted{counts(received['rejected'] | received['dropped'])}",
            "Channel busy": share(summary["channel"]["busy_ratio"]),
        },
    ]
    if has_exchange(scalars):
        sections.append(_exchanges(summary["exchanges"]))
    if scalars.get("rsus.count"):
        sections.append(_rsus(summary["rsus"], has_signers(scalars)))
    own = result.manifest["highlights"]
    if (batches["mean_size"] or 0) > 1 or own:
        sections.append({"Batches": f"{number(batches['mean_size'])} beacons each, {batches['failed']:,} failed"} | own)
    sections.append(_privacy(summary["privacy"], settings["observer"]))
    detection = summary.get("detection")
    if settings["attack"]["kind"] != "none":
        shown = ("received", "accepted", "relayed", "no_match")
        outcome = f"{attack['sent']:,} sent" + counts({name: attack[name] for name in shown})
        sections.append({f"Attack: {settings['attack']['kind']}": outcome})
        if attack["traced"] or attack["wrongly_traced"]:
            sections[-1] |= {f"  {step}": vehicles for step, vehicles in tracing(scalars).items()}
        if attack["traced"]:
            # The time to silence stands with the detector.
            steps = ("trace", "revocation")
            sections[-1] |= {f"  first lie to {step}": milliseconds(attack["delay_ms"][step]) for step in steps}
    if detection and (attack["attackers"] or detection["flagged"]):
        sections.append(_detection(detection, settings["detector"]["kind"]))
    return sections


def _trace(trace: Mapping[str, Any]) -> list[str]:
    """How a trace was read, and what that makes of it."""
    roles = []
    for role, found in trace["columns"].items():
        column = f"column {found['column']}" if isinstance(found["column"], int) else found["column"]
        unit = f" ({found['unit']})" if found["unit"] else ""
        roles.append(role + f" = {column}".removesuffix(unit) * (column != role) + unit)
    facts = [f"{trace['vehicles']:,} vehicle{'s' * (trace['vehicles'] != 1)} over {trace['span_s']:,.10g} s"]
    if trace["median_speed_m_s"] is not None:
        facts.append(f"median speed {trace['median_speed_m_s']:.3g} m/s")
    if place := trace["begins_at"]:
        lat, lon = place["lat"], place["lon"]
        facts.append(f"near {abs(lat):.2f}°{'NS'[lat < 0]} {abs(lon):.2f}°{'EW'[lon < 0]}")
    if trace["classes_left_out"]:
        facts.append(f"without {' or '.join(trace['classes_left_out'])}")
    return [f"Trace read as {trace['format']}{': ' * bool(roles)}{', '.join(roles)}", f"  {', '.join(facts)}"]


def show(result: Result) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    manifest = result.manifest
    table = Table(box=box.ROUNDED, show_header=False)
    for section in _sections(result):
        for label, value in section.items():
            table.add_row(label, value)
        table.add_section()
    scheme = manifest["settings"]["security"]["scheme"]
    seconds = result.summary["measured_s"]
    how = "declared" if manifest["cryptography"] == "declared" else f"{manifest['execution']} execution"
    console.print(f"{manifest['scenario']}: {seconds:g} s, scheme {scheme}, {how}")
    if trace := manifest.get("trace"):
        console.print("\n".join(_trace(trace)), soft_wrap=True)
    console.print(table)
    for line in (*manifest["notes"], f"Results: {result.folder}"):
        console.print(line, soft_wrap=True)
