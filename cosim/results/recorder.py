"""Everything that a run measures, in one place: the counters, the logs and the tables that they end up in."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from cosim import released
from cosim.base.arrays import Flags, Floats, Ints, Records, grown, joined
from cosim.base.units import MS, S
from cosim.base.verdict import Verdict
from cosim.records.frames import FRAME, Frames, Status, pseudonyms
from cosim.records.outcomes import Drop
from cosim.records.vehicle import Vehicle
from cosim.results import summary
from cosim.results.awareness import Awareness
from cosim.results.cases import Cases
from cosim.results.counters import BIN_M, DENSITY_STEP, OUTCOME_OFFSET, PAIRS, ROUNDING_M
from cosim.results.observer import Observer
from cosim.results.roadside import ExchangeBooks, RsuBooks
from cosim.results.schemas import FORMAT, SCHEMAS, schema_of
from cosim.results.span import Span
from cosim.results.statistics import ratio, ratios
from cosim.results.tables import Tables
from cosim.results.tally import Tally
from cosim.results.traffic import TrafficBooks
from cosim.settings import Settings

STATES = ("sending", released.NO_GRANT, "attacker", "revoked", "silent")
_PROTOCOLS_COLUMNS = (released.IDENTITY, released.GRANTS_TAKEN)  # of the table `vehicles`
_ROWS_AT_ONCE = 4096  # adding to a table costs the same for a window's few rows as for a thousand
_STATUSES = pa.array([status.name.lower() for status in Status if status >= 0])
_OUTCOMES = pa.array([outcome.name.lower() for outcome in sorted((*Drop, *Verdict))])


def seconds(time_ns: int | None) -> float | None:
    return None if time_ns is None else time_ns / S


class Recorder:
    """`own_tables` are a protocol's, each with its columns as in `schemas`."""

    def __init__(
        self,
        settings: Settings,
        span: Span,
        rsus: int,
        frames: Frames,
        folder: Path,
        own_tables: Mapping[str, str],
        verifies: bool,
        observer: Observer,
    ) -> None:
        output = settings.output
        optional = {"frames": output.frames, "transmissions": output.frames, "receptions": output.receptions}
        schemas = {name: schema for name, schema in SCHEMAS.items() if optional.get(name, True)}
        self.tables = Tables(folder, schemas | {name: schema_of(columns) for name, columns in own_tables.items()})
        self.tally = Tally(settings, span, rsus, frames, verifies)
        self.awareness = Awareness(settings, span, rsus, frames)
        self.exchanges = ExchangeBooks(self.tables)
        self.rsus = RsuBooks(settings, span, rsus, frames)
        self.traffic = TrafficBooks(span, settings.metrics.range_m + ROUNDING_M)
        self.observer = observer
        self.cases = Cases()
        self.vehicles: list[Vehicle] = []
        self._known_names = pa.array([], pa.string())
        self._peak = 0
        self._seen = np.zeros(0, bool)  # by vehicle: it was on the road during the measured time
        self.span = span
        self._frames = frames
        self._sampled = np.zeros(0, PAIRS)
        self._unstored: list[tuple[Records, Ints]] = []
        self._unstored_rows = 0
        self._unstored_positions: list[tuple[Floats, Ints, Floats, Ints, Floats]] = []

    def _names(self, numbers: Ints) -> pa.Array:
        """Null for a negative number."""
        if new := self.vehicles[len(self._known_names) :]:
            more = pa.array([vehicle.name for vehicle in new], pa.string())
            self._known_names = pa.concat_arrays([self._known_names, more])
        return self._known_names.take(pa.array(numbers, mask=numbers < 0))

    def shapes(self, kind: str, names: Sequence[str | None], outlines: Sequence[Floats]) -> None:
        x, y = ([outline[:, axis] for outline in outlines] for axis in (0, 1))
        self.tables.add("map", kind=[kind] * len(names), name=names, x_m=x, y_m=y)

    def join(self, stations: Sequence[int], holders: Ints, hostile: Flags) -> None:
        """These vehicles have just appeared. The `hostile` ones send an attacker's frames in place of beacons."""
        self.tally.join(stations)
        self.awareness.join(stations, holders, hostile)

    def finished(self, beacons: Records, counts: Ints, receivers: Ints, now_ns: int) -> None:
        """Count, store and observe the beacons that ended in one window."""
        self.tally.finished(beacons, counts, receivers)
        self.awareness.finished(beacons)
        measured = beacons["measured"]
        if not measured.any():
            return
        rows = beacons if measured.all() else beacons.compress(measured)
        self.observer.hear(rows, self._frames.names[rows["frame"] & self._frames.mask], now_ns)
        self._unstored.append((rows, counts[measured]))
        self._unstored_rows += len(rows)
        if self._unstored_rows >= _ROWS_AT_ONCE:
            self._store_beacons()

    def transmitted(self, finished: Records) -> None:
        """Store when the frames that a radio has finished were on the air, if their bytes are stored too."""
        if "transmissions" in self.tables:
            sent = finished.compress(finished["fate"] == Status.SENT)
            self.tables.add(
                "transmissions", frame=sent["frame"], start_s=sent["start_ns"] / S, end_s=sent["end_ns"] / S
            )

    def _store_beacons(self) -> None:
        if not self._unstored:
            return
        parts, counts = zip(*self._unstored, strict=True)
        self._unstored = []
        self._unstored_rows = 0
        rows = joined(parts, FRAME)
        sent = rows["status"] == Status.SENT
        to_ms = np.where(sent, MS, np.nan)
        self.tables.add(
            "beacons",
            frame=rows["frame"],
            vehicle=self._names(rows["vehicle"]),
            time_s=rows["generated_ns"] / S,
            x_m=rows["x"],
            y_m=rows["y"],
            bytes=rows["size"],
            status=_STATUSES.take(rows["status"]),
            sign_ms=(rows["ready_ns"] - rows["generated_ns"]) / to_ms,
            access_ms=(rows["start_ns"] - rows["ready_ns"]) / to_ms,
            air_ms=(rows["end_ns"] - rows["start_ns"]) / to_ms,
            receivers=np.concatenate(counts),
            attack=rows["hostile"],
            lie=rows["lie"],
            speed_m_s=rows["speed"],
            heading_deg=rows["heading"],
            acceleration_m_s2=rows["acceleration"],
            claimed_x_m=rows["claimed_x"],
            claimed_y_m=rows["claimed_y"],
            claimed_speed_m_s=rows["claimed_speed"],
            claimed_heading_deg=rows["claimed_heading"],
            claimed_acceleration_m_s2=rows["claimed_acceleration"],
            stamp_s=rows["stamp_ns"] / S,
            pseudonym=pa.array(pseudonyms(rows), mask=~(sent & self.observer.clues.has_pseudonym)),
        )

    def served(self, receptions: Records, batches: Records) -> None:
        self.tally.served(receptions, batches)
        self.awareness.served(receptions)
        self.rsus.served(receptions, batches)

    def store_receptions(self, receptions: Records, holders: Ints, sensed: Floats, flags: Ints) -> None:
        """`sensed` has each receiver's own x and y, and the signal strength. A flag is 1, 0, or -1 if nobody judged."""
        frames = self._frames[receptions["frame"]]
        receptions, frames, sensed, flags = (each[frames["measured"]] for each in (receptions, frames, sensed, flags))
        accepted = receptions["outcome"] == Verdict.ACCEPTED
        self.tables.add(
            "receptions",
            frame=frames["frame"],
            sender=self._names(frames["vehicle"]),
            receiver=self._names(holders[receptions["station"]]),
            time_s=frames["end_ns"] / S,
            outcome=_OUTCOMES.take(receptions["outcome"] + OUTCOME_OFFSET),
            queue_ms=(receptions["start_ns"] - frames["end_ns"]) / MS,
            verify_ms=(receptions["done_ns"] - receptions["start_ns"]) / MS,
            latency_ms=(receptions["done_ns"] - frames["generated_ns"]) / np.where(accepted, MS, np.nan),
            attack=frames["hostile"],
            lie=frames["lie"],
            flagged=pa.array(flags > 0, mask=flags < 0),
            receiver_x_m=sensed[:, 0],
            receiver_y_m=sensed[:, 1],
            rssi_dbm=sensed[:, 2],
        )

    def on_road(self, vehicles: Ints) -> None:
        self._seen = grown(self._seen, len(self.vehicles))
        self._seen[vehicles] = True
        self._peak = max(self._peak, len(vehicles))

    def positions(self, time_ns: int, stations: Ints, vehicles: Ints, places: Floats, states: Ints) -> None:
        """Where the vehicles are, with the mean latency of what each has accepted since the last call."""
        totals = self.tally.by_station
        self._sampled = grown(self._sampled, len(totals))
        usable, latency_us = (totals[n][stations] - self._sampled[n][stations] for n in ("usable", "latency_us"))
        self._sampled = totals.copy()
        times_s = np.full(len(stations), time_ns / S)
        self._unstored_positions.append((times_s, vehicles, places, states, ratios(latency_us / 1000, usable)))
        if len(self._unstored_positions) * max(1, len(stations)) >= _ROWS_AT_ONCE:
            self._store_positions()

    def _store_positions(self) -> None:
        if not self._unstored_positions:
            return
        times_s, vehicles, places, states, latency_ms = map(np.concatenate, zip(*self._unstored_positions, strict=True))
        self._unstored_positions = []
        self.tables.add(
            "positions",
            time_s=times_s,
            vehicle=self._names(vehicles),
            x_m=places[:, 0],
            y_m=places[:, 1],
            state=pa.array(STATES).take(states),
            latency_ms=latency_ms,
        )

    def leave(self, station: int, vehicle: Vehicle, now_ns: int) -> None:
        """Move what the station has counted to its vehicle."""
        vehicle.last_ns = now_ns
        for name in ("received", "on_time", "usable", "latency_us"):
            setattr(vehicle, name, getattr(vehicle, name) + int(self.tally.by_station[station][name]))
        self._sampled[station : station + 1] = 0
        self.awareness.leave(station)

    def _is_whole(self, vehicle: Vehicle) -> bool:
        """Whether its trip began and ended in the measured time."""
        span = self.span
        return max(span.start_ns, span.present_ns) < vehicle.first_ns and vehicle.last_ns < span.end_ns

    def summary(self, losses: dict[str, int]) -> dict[str, Any]:
        tally = self.tally
        measured = [self.vehicles[number] for number in np.flatnonzero(self._seen)]
        return {
            "format": FORMAT,
            "measured_s": (self.span.end_ns - self.span.start_ns) / S,
            "vehicles": {"seen": len(measured), "peak": self._peak},
            "traffic": self.traffic.summary(),
            "beacons": summary.beacons(tally),
            "receptions": summary.receptions(tally),
            "rsu_receptions": summary.rsu_receptions(tally),
            "latency_ms": summary.latency_ms(tally),
            "on_time": summary.on_time(tally),
            "awareness": self.awareness.summary(),
            "channel": {"busy_ratio": summary.busy_ratio(tally), "lost": losses},
            "batches": summary.batches(tally),
            "exchanges": self.exchanges.summary(),
            "rsus": self.rsus.summary(),
            **released.BLANK_SECTIONS,
            "revocation": summary.revocation(self.cases),
            "attack": summary.attack(tally, self.cases, sum(v.attack is not None for v in measured)),
            "privacy": self.observer.summary([v.number for v in measured if self._is_whole(v)]),
            "delivery": summary.delivery(tally),
        }

    def add_vehicle_columns(self, own_columns: Mapping[Any, Any]) -> str | None:
        """Make room in the table `vehicles` for a protocol's values, or say what is wrong with them."""
        for number, row in own_columns.items():
            if number not in range(len(self.vehicles)) or not isinstance(row, Mapping):
                return f"it has {number!r}: {row!r:.40}, where a vehicle's number and a dict of columns belong"
        rows = list(own_columns.values())
        for column in dict.fromkeys(column for row in rows for column in row):
            if column in _PROTOCOLS_COLUMNS:
                continue
            if not isinstance(column, str) or column in SCHEMAS["vehicles"].names:
                return f"the column {column!r} is not free"
            try:
                kind = pa.array([row.get(column) for row in rows]).type
            except (pa.ArrowException, OverflowError):
                kind = None
            if kind is None or pa.types.is_nested(kind):
                return f"the column {column} has to hold single values of one type"
            self.tables.widen("vehicles", column, kind)
        return next(filter(None, (self.tables.fault_in_row("vehicles", row) for row in rows)), None)

    def fill_tables(self, own_columns: Mapping[int, dict[str, Any]]) -> None:
        """Add the tables that only exist once the run is over. `own_columns` are a protocol's, by vehicle."""
        tally = self.tally
        add = self.tables.add

        def pairs(rows: Records) -> dict[str, Any]:
            columns = {name: rows[name] for name in PAIRS.names or ()}
            return columns | {"latency_ms": ratios(rows["latency_us"] / 1000, rows["usable"])}

        line = tally.timeline[: self.span.buckets]
        counters = tally.counters
        add(
            "timeline",
            time_s=(self.span.start_ns + np.arange(len(line)) * self.span.bucket_ns) / S,
            vehicles=line["vehicles"],
            beacons=line["generated"],
            beacons_sent=line["sent"],
            **{released.NO_GRANT: line["without_grant"]},
            busy_ratio=ratios(line["busy_ns"], line["listened_ns"]),
            batch_size=ratios(line["batched"], line["batches"]),
            queue_length=ratios(line["waiting"], line["batches"]),
            **pairs(counters.by_time[: len(line)]),
        )
        add("delivery", distance_m=np.arange(len(counters.by_distance)) * BIN_M, **pairs(counters.by_distance))
        dense = np.flatnonzero(counters.by_density["expected"] + counters.by_density["usable"])
        add("density", neighbours=dense * DENSITY_STEP, **pairs(counters.by_density[dense]))
        add("latency", **tally.latency.columns("latency_ms"))
        sizes = np.flatnonzero(tally.batch_sizes)
        lengths = np.flatnonzero(tally.queue_lengths)
        add("batches", size=sizes, count=tally.batch_sizes[sizes], failed=tally.failed_batches[sizes])
        add("queue", length=lengths, count=tally.queue_lengths[lengths])
        add("rsus", **self.rsus.columns())
        add("privacy", **self.observer.columns())
        add("observer", **dict(zip(("x_m", "y_m", "range_m"), self.observer.coverage.receivers.T, strict=True)))
        for number, case in sorted(self.cases.by_vehicle.items()):
            times = {name.replace("_ns", "_s"): seconds(time_ns) for name, time_ns in asdict(case).items()}
            self.tables.add_row("revocations", vehicle=self.vehicles[number].name, **times)
        seen = grown(self._seen, len(self.vehicles))
        for vehicle in self.vehicles:
            self.tables.add_row(
                "vehicles",
                vehicle=vehicle.name,
                role=vehicle.attack or "honest",
                first_s=vehicle.first_ns / S,
                last_s=vehicle.last_ns / S,
                received=vehicle.received,
                on_time=vehicle.on_time,
                latency_ms=ratio(vehicle.latency_us / 1000, vehicle.usable),
                measured=bool(seen[vehicle.number]),
                **self.observer.of_vehicle(vehicle.number),
                **{released.GRANTS_TAKEN: 0} | dict(own_columns.get(vehicle.number, {})),
            )
        self._store_beacons()
        self._store_positions()
