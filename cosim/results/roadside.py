"""The roadside's books: how vehicles' exchanges went, and what each RSU had to do."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, long_kernel
from cosim.base.units import MS, from_ms
from cosim.base.verdict import Verdict
from cosim.records.frames import Frames
from cosim.records.outcomes import Drop
from cosim.results.schemas import EXCHANGE_STAGES
from cosim.results.span import Span
from cosim.results.statistics import Durations, note, ratio, ratios
from cosim.results.tables import Tables
from cosim.results.wording import milliseconds, share
from cosim.settings import Settings

# How a vehicle's need ends: it is served or refused, or it leaves the region, the road or the run without an answer.
OUTCOMES = ("completed", "refused", "moved", "left", "unfinished")
_TRAFFIC = ("timeouts", "frames", "bytes", "retries", "backhaul_bytes", "announcements", "announcement_bytes")
_SIGNER = ("busy_ns", "requests", "dropped", "rejected", "taken", "wait_ns")
_VERIFIER = np.dtype([(name, "i8") for name in ("busy_ns", "received", "accepted", "overflowed", "latency_ns")])

_ACCEPTED = int(Verdict.ACCEPTED)
_STALE = int(Verdict.STALE)
_QUEUE_FULL = int(Drop.QUEUE_FULL)

# From here on, a note is given.
_FULL_LOAD = 0.9
_LOST_SHARE = 0.01
_UNSERVED_SHARE = 0.1


def _spread_ms(durations: Durations, total_ms: float) -> dict[str, float | None]:
    mean = ratio(total_ms, durations.counts.sum())
    return {"mean": mean, "p50": durations.percentile_ms(50), "p95": durations.percentile_ms(95)}


class ExchangeBooks:
    """The summary covers the exchanges that a vehicle came to need in the measured time, inside `metrics.area`."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self.counts: Counter[str] = Counter()  # by the summary's names
        self._durations = {name: Durations() for name in ("delay_ms", "discovery_ms", "wait_ms")}
        self._totals_ms = dict.fromkeys((*self._durations, *(f"{stage}_ms" for stage in EXCHANGE_STAGES)), 0.0)

    def ended(self, row: Mapping[str, Any]) -> None:
        """Take a row of the table `exchanges`. A time that it does not have is None."""
        self._tables.add_row("exchanges", **row)
        if not row["measured"]:
            return
        self.counts[row["outcome"]] += 1
        self.counts["timeouts"] += max(0, row["attempts"] - 1)
        self.counts["without_rsu"] += row["discovery_ms"] is None
        for name in self._totals_ms:
            if row[name] is not None:
                self._totals_ms[name] += row[name]
                if name in self._durations:
                    self._durations[name].add(from_ms(row[name]))

    def summary(self) -> dict[str, Any]:
        counts = self.counts
        times = {name: _spread_ms(durations, self._totals_ms[name]) for name, durations in self._durations.items()}
        stages = {stage: ratio(self._totals_ms[f"{stage}_ms"], counts["completed"]) for stage in EXCHANGE_STAGES}
        return {
            **{name: counts[name] for name in ("begun", *OUTCOMES, "without_rsu", "region_changes", *_TRAFFIC)},
            "completed_share": ratio(counts["completed"], counts["begun"]),
            **times,
            "delay_ms": times["delay_ms"] | {"stages": stages},
        }

    def notes(self, settings: Settings) -> Iterator[str]:
        """Where the delay would mislead."""
        counts = self.counts
        unserved = counts["begun"] - counts["completed"] - counts["refused"]
        if unserved > _UNSERVED_SHARE * counts["begun"]:
            unheard = f" In {counts['without_rsu']:,}, it heard no RSU." if counts["without_rsu"] else ""
            yield (
                f"{unserved:,} of the {counts['begun']:,} exchanges got no answer before the vehicle moved on or the "
                f"run ended.{unheard} The delay covers completed ones only."
            )
        lost_ms = self._totals_ms["timeouts_ms"]
        if 2 * lost_ms > self._totals_ms["delay_ms"]:
            remedy = "exchange.link=unicast and " * (settings.exchange.link == "broadcast") + "exchange.timeout_ms"
            yield (
                f"The exchanges' mean delay is mostly timeouts ({lost_ms / self._totals_ms['delay_ms']:.0%}), so it "
                f"measures the retry timer more than the scheme. See the median, and {remedy}."
            )


@long_kernel
def _count(
    verifiers: Records,
    receptions: Records,
    batches: Records,
    table: Records,
    measured_ns: tuple[int, int],
    latency_counts: Ints,
    latency_extremes: Ints,
) -> None:
    for batch in batches:
        if batch["station"] < len(verifiers):
            first = receptions[batch["first"]]
            busy_ns = min(first["done_ns"], measured_ns[1]) - max(first["start_ns"], measured_ns[0])
            verifiers[batch["station"]]["busy_ns"] += max(0, busy_ns)
    for reception in receptions:
        if reception["station"] >= len(verifiers):
            continue
        frame = table[reception["frame"] & (len(table) - 1)]
        if frame["measured"] and not frame["hostile"]:
            verifier = verifiers[reception["station"]]
            verifier["received"] += 1
            verifier["overflowed"] += reception["outcome"] in (_QUEUE_FULL, _STALE)
            if reception["outcome"] == _ACCEPTED:
                verifier["accepted"] += 1
                verifier["latency_ns"] += reception["done_ns"] - frame["generated_ns"]
                note(latency_counts, latency_extremes, reception["done_ns"] - frame["generated_ns"])


class RsuBooks:
    """A load is the share of the measured time in which an RSU's cores were at work, for friend or foe.

    The summary's loads are those of the RSUs inside `metrics.area`.
    """

    def __init__(self, settings: Settings, span: Span, count: int, frames: Frames) -> None:
        self._settings = settings
        self._span = span
        self._frames = frames
        self._verifiers = np.zeros(count, _VERIFIER)
        self._latency = Durations()
        # Of the signers, by RSU. `requests` are all the messages of exchanges that arrived, `taken` those worked on.
        self.signers = {name: [0] * count for name in _SIGNER}
        self._places: dict[str, Any] = {}

    def place(self, regions: Sequence[str], places: Floats) -> None:
        x, y = places.T
        self._places = {"region": regions, "x_m": x, "y_m": y, "measured": self._span.covers(x, y)}

    def served(self, receptions: Records, batches: Records) -> None:
        """Take what all stations' verifiers have done."""
        if len(self._verifiers):
            measured_ns = (self._span.start_ns, self._span.end_ns)
            latency = self._latency
            _count(
                self._verifiers, receptions, batches, self._frames.table, measured_ns, latency.counts, latency.extremes
            )

    def worked(self, rsu: int, start_ns: int, end_ns: int) -> None:
        """One core of its signer is busy for this time."""
        self.signers["busy_ns"][rsu] += max(0, min(end_ns, self._span.end_ns) - max(start_ns, self._span.start_ns))

    def columns(self) -> dict[str, Any]:
        """The table `rsus`."""
        signers = {name: np.array(values, np.int64) for name, values in self.signers.items()}
        verifiers = self._verifiers
        return {
            "rsu": np.arange(len(verifiers)),
            **self._places,
            "signer_load": self._loads(signers["busy_ns"], self._settings.device.rsu_cores),
            **{name: signers[name] for name in ("requests", "dropped", "rejected")},
            "wait_ms": ratios(signers["wait_ns"] / MS, signers["taken"]),
            "verifier_load": self._loads(verifiers["busy_ns"], self._settings.verify.cores),
            **{name: verifiers[name] for name in ("received", "accepted", "overflowed")},
            "latency_ms": ratios(verifiers["latency_ns"] / MS, verifiers["accepted"]),
        }

    def summary(self) -> dict[str, Any]:
        columns = self.columns()

        def over_rsus(loads: Floats) -> dict[str, float | None]:
            known = loads[np.isfinite(loads) & columns["measured"]].tolist()
            return {"mean": ratio(sum(known), len(known)), "max": max(known, default=None)}

        return {
            "count": len(self._verifiers),
            "latency_ms": _spread_ms(self._latency, sum(self._verifiers["latency_ns"].tolist()) / MS),
            "signer_load": over_rsus(columns["signer_load"]),
            "verifier_load": over_rsus(columns["verifier_load"]),
            **{name: sum(self.signers[name]) for name in ("requests", "dropped", "rejected")},
            "wait_ms": ratio(sum(self.signers["wait_ns"]) / MS, sum(self.signers["taken"])),
        }

    def notes(self) -> Iterator[str]:
        """On overloaded RSUs. A verifier of batches is seldom idle, so it counts only once beacons are late or lost."""
        columns = self.columns()
        count = len(self._verifiers)
        if count and not columns["measured"].any():
            yield "No RSU stands inside metrics.area, so the summary has no loads. The table rsus has each one's."
        loads = columns["signer_load"]
        drops = columns["dropped"] > _LOST_SHARE * columns["requests"]
        if len(full := np.flatnonzero((loads >= _FULL_LOAD) | drops)):
            worst = full[loads[full].argmax()]
            yield (
                f"{len(full):,} of {count:,} RSUs had an overloaded signer. RSU {worst}'s was busy {loads[worst]:.0%} "
                f"of the time, and dropped {columns['dropped'][worst]:,} of {columns['requests'][worst]:,} requests. "
                "See device.rsu_profile, device.rsu_cores and device.request_queue."
            )
        loses = columns["overflowed"] > _LOST_SHARE * columns["received"]
        lags = (columns["verifier_load"] >= _FULL_LOAD) & (columns["latency_ms"] > self._settings.metrics.deadline_ms)
        if len(full := np.flatnonzero(loses | lags)):
            verifiers = self._verifiers[full]
            lost = share(verifiers["overflowed"].sum() / verifiers["received"].sum())
            latency = milliseconds(ratio(verifiers["latency_ns"].sum() / MS, verifiers["accepted"].sum()))
            yield (
                f"{len(full):,} of {count:,} RSUs had overloaded verifiers. They lost {lost} of the beacons that they "
                f"received, and the rest took {latency} on average. See device.rsu_profile and verify.cores."
            )

    def _loads(self, busy_ns: Ints, cores: int) -> Floats:
        # If the traffic ends early, the work that was under way then has been counted to its end.
        measured_ns = np.full(len(busy_ns), cores * (self._span.end_ns - self._span.start_ns))
        loads: Floats = np.minimum(1, ratios(busy_ns, measured_ns))
        return loads
