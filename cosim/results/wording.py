"""Figures as the terminal and the report show them, and which of them apply. One without samples is a dash."""

from collections.abc import Mapping
from typing import Any

EXCHANGE_STAGES = {
    "timeouts": "timeouts",
    "vehicle_queue": "vehicle's queue",
    "vehicle": "vehicle's work",
    "access": "channel access",
    "air": "airtime",
    "rsu_queue": "RSU's queue",
    "rsu": "RSU's work",
    "backhaul": "backhaul",
    "authority": "authority's work",
}


def has_exchange(scalars: Mapping[str, Any]) -> bool:
    """Whether a run has anything to say of exchanges. Earlier releases have no such section."""
    return bool(scalars.get("exchanges.begun") or scalars.get("exchanges.announcements"))


def has_signers(scalars: Mapping[str, Any]) -> bool:
    """Whether a run's RSUs did more than verify beacons."""
    return has_exchange(scalars) or bool(scalars.get("rsus.signer_load.max"))


def milliseconds(value: float | None) -> str:
    return "-" if value is None else f"{value:,.2f} ms"


def metres(value: float | None) -> str:
    return "-" if value is None else f"{value:,.2f} m"


def share(value: float | None) -> str:
    """Never rounds a few to none, or most to all."""
    if value is None:
        return "-"
    if 0 < value < 0.0005:
        return "<0.1%"
    return ">99.9%" if 0.9995 <= value < 1 else f"{value:.1%}"


def number(value: float | None) -> str:
    return "-" if value is None else f"{value:,.2f}"


def counts(by_name: Mapping[str, int]) -> str:
    """Those that are not zero, each after a comma."""
    return "".join(f", {count:,} {name.replace('_', ' ')}" for name, count in by_name.items() if count)
