"""Figures as the terminal and the report show them, and which of them apply. One without samples is a dash."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from cosim import released

LOST = "on_time.lost."
# The one name for a sender without what an RSU grants, whatever its scheme calls that, and for a receiver without the
# sender's certificate. Results store this cause under two keys, since the first release knew only the ring scheme's.
MISSING_CREDENTIALS = "missing credentials"
_UNSENT = {released.NO_GRANT: MISSING_CREDENTIALS, "no_credential": MISSING_CREDENTIALS}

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


def lost(scalars: Mapping[str, Any]) -> dict[str, float]:
    """The share of beacons that each cause lost. `credentials` includes the ring schemes' own key."""
    shares = {name.removeprefix(LOST): part or 0 for name, part in scalars.items() if name.startswith(LOST)}
    if released.GRANTS in shares:
        shares["credentials"] = shares.pop(released.GRANTS) + shares.get("credentials", 0)
    return shares


def unsent(scalars: Mapping[str, Any]) -> Counter[str]:
    """How many beacons were not sent, by the words for each reason."""
    found: Counter[str] = Counter()
    for name, count in scalars.items():
        section, _, reason = name.rpartition(".")
        if section == "beacons.unsent":
            found[_UNSENT.get(reason, reason.replace("_", " "))] += count
    return found


def tracing(scalars: Mapping[str, Any]) -> dict[str, str]:
    """How many vehicles were traced and how many of those revoked, each split into attackers and honest vehicles."""

    def split(total: int, honest: int | None) -> str:
        if not total or honest is None:  # the first release did not count the honest ones that it revoked
            return counted(total, "vehicle")
        return f"{counted(total, 'vehicle')} ({counted(total - honest, 'attacker')}, {honest:,} honest)"

    honest = scalars["attack.wrongly_traced"]
    revoked = scalars["attack.revoked"]
    return {
        "traced": split(scalars["attack.traced"] + honest, honest),
        "revoked": split(revoked, scalars.get("detection.wrongly_revoked") if honest else 0),
    }


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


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
