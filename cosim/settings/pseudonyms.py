"""The section [pseudonyms]: when vehicles change their names, and what else changes with them."""

from typing import Any

from pydantic import Field, field_validator

from cosim.base import discovery
from cosim.settings.fields import Name, Section

SHIPPED = ("periodic", "c2c-cc", "sae-j2945", "silent", "synchronised", "slow")
_LONGEST_S = 3600


class PseudonymChangeSettings(Section):
    """For every scheme with certificates or short-term keys."""

    change: Name = "periodic"
    """When a vehicle changes: `periodic`, `c2c-cc`, `sae-j2945`, `silent`, `synchronised`, `slow`, or a plug-in."""
    silence_s: float | tuple[float, float] | None = None
    """Silence before a change, or [least, most] to draw it. If left out, [3, 11] under `silent`, else 5."""
    renew_timer: bool = True
    """Whether a change also draws a new phase for the beacon timer. The old one would link the two names."""
    trip_s: float = Field(default=1200, ge=0, le=_LONGEST_S)
    """After a warm start, the mean time that a vehicle has driven before it appears, for a rule with no period."""

    @field_validator("change")
    @classmethod
    def _installed(cls, name: str) -> str:
        return discovery.one_of(name, [*SHIPPED, *discovery.names(discovery.STRATEGIES)])

    @field_validator("silence_s", mode="before")
    @classmethod
    def _one_or_two(cls, value: Any) -> Any:
        if value is None:
            return None
        items = value if isinstance(value, list | tuple) else [value]
        try:
            numbers = [float(item) for item in items if not isinstance(item, bool)]
        except (TypeError, ValueError):
            numbers = []
        if not (len(numbers) == len(items) in (1, 2) and 0 <= numbers[0] <= numbers[-1] <= _LONGEST_S):
            raise ValueError(f"should be a number of seconds from 0 to {_LONGEST_S}, or two as [least, most]")
        return numbers[0] if len(numbers) == 1 else tuple(numbers)
