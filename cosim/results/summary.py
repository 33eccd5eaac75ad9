"""`summary.json`: the simulated outcomes, and nothing that depends on the host."""

from collections.abc import Mapping, Sequence
from typing import Any

from cosim import released
from cosim.base.units import MS
from cosim.base.verdict import Verdict
from cosim.records.frames import Status
from cosim.records.outcomes import Drop
from cosim.results.cases import Cases
from cosim.results.counters import ATTACK, BIN_M, LATE_AT, OUTCOME_OFFSET, RELAYED, RSU, STAGES, VEHICLE
from cosim.results.statistics import ratio
from cosim.results.tally import Tally

# The engine's own entries. Any other is a protocol's.
SECTIONS = (
    *("format", "measured_s", "vehicles", "traffic", "beacons", "receptions", "rsu_receptions", "latency_ms"),
    *("on_time", "awareness", "channel", "batches", "exchanges", "rsus", *released.BLANK_SECTIONS, "revocation"),
    *("attack", "privacy", "delivery", "certificates", "detection"),
)
_PAIR_COUNTS = ("expected", "sent", "received", "accepted", "on_time")


def _with_unfinished(reasons: dict[str, int], unfinished: int) -> dict[str, int]:
    """Only a run that stopped early has any; a complete one goes on until there are none."""
    return reasons | {"unfinished": int(unfinished)} if unfinished else reasons


def beacons(tally: Tally) -> dict[str, Any]:
    generated = int(tally.timeline["generated"].sum())
    sent = int(tally.by_status[Status.SENT])
    reasons = [status for status in Status if status > Status.SENT and status != Status.NOTHING_OVERHEARD]
    unsent = {status.name.lower(): int(tally.by_status[status]) for status in reasons}
    return {
        "generated": generated,
        "sent": sent,
        "postponed_by_dcc": tally.postponed,
        # A beacon that congestion control holds back lengthens the gap to the next.
        "interval_ms": ratio(tally.gaps_ns, (generated - int(tally.by_status[Status.DCC])) * MS),
        "frame_bytes": ratio(tally.sent_bytes, sent),
        "unsent": _with_unfinished(unsent, generated - tally.by_status.sum()),
    }


def receptions(tally: Tally, row: int = VEHICLE) -> dict[str, Any]:
    received, outcomes = tally.outcomes(row)
    counts = {outcome: int(outcomes[outcome + OUTCOME_OFFSET]) for outcome in (*Verdict, *Drop)}
    dropped = {drop.name.lower(): counts[drop] for drop in Drop}
    return {
        "received": received,
        "accepted": counts[Verdict.ACCEPTED],
        "rejected": {verdict.reason: counts[verdict] for verdict in Verdict if verdict != Verdict.ACCEPTED},
        "dropped": _with_unfinished(dropped, received - outcomes.sum()),
    }


def rsu_receptions(tally: Tally) -> dict[str, Any]:
    return receptions(tally, RSU)


def latency_ms(tally: Tally) -> dict[str, Any]:
    return {
        "mean": ratio(sum(tally.stages_ns), tally.accepted * MS),
        **{f"p{percent}": tally.latency.percentile_ms(percent) for percent in (50, 95, 99)},
        "stages": {stage: ratio(ns, tally.accepted * MS) for stage, ns in zip(STAGES, tally.stages_ns, strict=True)},
    }


def on_time(tally: Tally) -> dict[str, Any]:
    """Of the pairs of a beacon and a vehicle in range: the share served on time, and where the rest were lost."""
    counters = tally.counters
    expected, sent, received, accepted, punctual = (int(counters.in_range[0][name]) for name in _PAIR_COUNTS)
    unsent = counters.expected_by_status
    late = dict(zip(LATE_AT, counters.late_at, strict=True))
    never_aired = unsent[[Status.MAC_QUEUE_FULL, Status.MAC_EXPIRED, Status.LEFT]].sum()
    lost = {
        released.GRANTS: unsent[released.WITHOUT_GRANT],
        "credentials": unsent[Status.NO_CREDENTIAL] + counters.without_credential[0],
        "dcc": unsent[Status.DCC],
        "silent": unsent[Status.SILENT],
        "signer": unsent[Status.SIGNER_FULL] + late["signer"],
        "channel": never_aired + sent - received + late["channel"],
        "verifier": received - accepted - counters.without_credential[0] + late["verifier"],
    }
    return {
        "share": ratio(punctual, expected),
        "share_of_received": ratio(punctual, received),
        "lost": {cause: ratio(pairs, expected) for cause, pairs in lost.items()},
    }


def delivery(tally: Tally) -> list[dict[str, int]]:
    return [
        {"distance_m": index * BIN_M} | {name: int(pairs[name]) for name in _PAIR_COUNTS}
        for index, pairs in enumerate(tally.counters.by_distance)
    ]


def busy_ratio(tally: Tally) -> float | None:
    return ratio(sum(tally.timeline["busy_ns"].tolist()), sum(tally.timeline["listened_ns"].tolist()))


def batches(tally: Tally) -> dict[str, Any]:
    count = int(tally.batch_sizes.sum())
    return {
        "count": count,
        "mean_size": ratio(tally.timeline["batched"].sum(), count),
        "failed": int(tally.failed_batches.sum()),
    }


def attack(tally: Tally, cases: Cases, attackers: int) -> dict[str, Any]:
    traced = {vehicle: case for vehicle, case in cases.by_vehicle.items() if case.traced_ns is not None}
    return {
        "attackers": attackers,
        "sent": tally.attack_sent + tally.attack_control_sent,
        **receptions(tally, ATTACK),
        "relayed": int(tally.outcomes(ATTACK)[1][RELAYED]),
        "reports": cases.reports,
        "no_match": cases.no_match,
        "traced": len(traced.keys() - cases.wrongly_traced),
        "wrongly_traced": len(cases.wrongly_traced),
        "revoked": sum(case.revoked_ns is not None for case in traced.values()),
        "granted_after_revocation": cases.granted_after_revocation,
        "delay_ms": {
            "trace": cases.mean_delay_ms("traced_ns"),
            "revocation": cases.mean_delay_ms("revoked_ns"),
            "silence": cases.mean_delay_ms("silent_ns"),
        },
    }


def detection(cases: Cases, attackers: Mapping[int, str], kinds: Sequence[str], revokes: bool) -> dict[str, Any]:
    """`attackers` has each one's kind by its vehicle's number. Only those that have lied can be caught."""
    (cleared, false_alarms), (missed, hits) = cases.judged.sum(axis=0).tolist()

    def recall_of(kind: str) -> float | None:
        lies = cases.judged[[attackers.get(vehicle) == kind for vehicle in range(len(cases.judged))], 1]
        return ratio(int(lies[:, 1].sum()), int(lies.sum()))

    liars = {vehicle: case for vehicle, case in cases.by_vehicle.items() if case.first_false_ns is not None}
    silences_ns = [
        case.silent_ns - case.first_false_ns
        for vehicle, case in liars.items()
        if vehicle in cases.convicted and case.silent_ns is not None and case.first_false_ns is not None
    ]
    return {
        "precision": ratio(hits, hits + false_alarms),
        "recall": ratio(hits, hits + missed),
        "f1": ratio(2 * hits, 2 * hits + false_alarms + missed) if hits + missed else None,
        "false_positive_rate": ratio(false_alarms, false_alarms + cleared),
        "recall_by_attack": {kind: recall_of(kind) for kind in kinds},
        "attackers_caught_share": ratio(len(cases.convicted & liars.keys()), len(liars)) if revokes else None,
        "wrongly_revoked": len(cases.convicted - attackers.keys()),
        "flagged": hits + false_alarms,
        "reports": cases.reports,
        "reports_sent": cases.reports_sent,
        "silenced": len(silences_ns),
        "first_lie_to_silence_ms": ratio(sum(silences_ns) / MS, len(silences_ns)),
    }


def revocation(cases: Cases) -> dict[str, Any]:
    return {
        "revoked_vehicles": sum(case.revoked_ns is not None for case in cases.by_vehicle.values()),
        "key_update_bytes": cases.largest_key_update_bytes,
    }


def dotted(document: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """Every value of nested tables, lists included, by its dotted name."""
    flat = {}
    for key, value in document.items():
        flat.update(dotted(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value})
    return flat


def scalars(summary: dict[str, Any]) -> dict[str, Any]:
    """Every scalar of a summary, by its dotted name."""
    return {name: value for name, value in dotted(summary).items() if not isinstance(value, list)}
