"""The rows of the table `exchanges`: how each vehicle's need ended, and where its time went."""

from collections.abc import Callable
from functools import cache
from typing import Any

from cosim.base.units import MS, NEVER, S
from cosim.results.schemas import EXCHANGE_STAGES
from cosim.roadside.messages import Attempt, Need
from cosim.roadside.sessions import Parts

_STAGE_COLUMNS = [f"{stage}_ms" for stage in EXCHANGE_STAGES]
_QUEUE_OF = {"vehicle": "vehicle_queue", "rsu": "rsu_queue"}
_NOT_COMPLETED = dict.fromkeys(("expires_s", "wait_ms", "delay_ms", *_STAGE_COLUMNS))


class Accounts:
    """Writes a window's rows together, which Python does faster than between other events."""

    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self._airtime_ns = cache(parts.airtime_ns)
        self._closed: list[tuple[Need, str, int, Attempt | None]] = []

    def close(self, need: Need, outcome: str, end_ns: int, completed: Attempt | None) -> None:
        if need.measured or need.start_ns < self._parts.context.span.end_ns:
            self._closed.append((need, outcome, end_ns, completed))

    def write(self) -> None:
        """Tell the books and the exchange."""
        closed, self._closed = self._closed, []
        for row in [self._row(*each) for each in closed]:
            self._parts.recorder.exchanges.ended(row)
            self._parts.exchange.ended(row)

    def _row(self, need: Need, outcome: str, end_ns: int, completed: Attempt | None) -> dict[str, Any]:
        context = self._parts.context
        row = {
            "vehicle": need.vehicle.name,
            "region": context.layout.names[need.region],
            "rsu": need.rsu if need.rsu is not None and need.rsu < context.rsus else None,
            "cause": need.cause,
            "outcome": outcome,
            "measured": need.counted,
            "attempts": need.attempts,
            "start_s": need.start_ns / S,
            "end_s": end_ns / S,
            "discovery_ms": None if need.discovered_ns is None else (need.discovered_ns - need.start_ns) / MS,
        }
        if not completed:
            return row | _NOT_COMPLETED
        expires_ns = completed.session.expires_ns
        row["expires_s"] = None if expires_ns is None or expires_ns == NEVER else expires_ns / S
        row["wait_ms"] = (end_ns - need.start_ns) / MS
        row["delay_ms"] = (end_ns - need.first_ns) / MS
        for column, stage_ns in zip(_STAGE_COLUMNS, _stages_ns(need, completed, self._airtime_ns), strict=True):
            row[column] = stage_ns / MS
        return row


def _stages_ns(need: Need, completed: Attempt, airtime_ns: Callable[[int], int]) -> list[int]:
    """The time from the need's first attempt to the end of the one that completed, by `EXCHANGE_STAGES`."""
    stages_ns = dict.fromkeys(EXCHANGE_STAGES, 0)
    booked_ns = completed.session.start_ns
    stages_ns["timeouts"] = booked_ns - need.first_ns
    for sender, party, size, received_ns, start_ns, done_ns in completed.steps:
        on_the_way_ns = received_ns - booked_ns
        if "authority" in (sender, party):
            stages_ns["backhaul"] += on_the_way_ns
        elif size:  # The first step opens an announcement, which came before the attempt.
            air_ns = min(on_the_way_ns, airtime_ns(size))
            stages_ns["access"] += on_the_way_ns - air_ns
            stages_ns["air"] += air_ns
        if party != "authority":
            stages_ns[_QUEUE_OF[party]] += start_ns - received_ns
        stages_ns[party] += done_ns - start_ns
        booked_ns = done_ns
    return list(stages_ns.values())
