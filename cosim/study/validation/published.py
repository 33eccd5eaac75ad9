"""The experiments of Sepulcre et al. (2021) and Gonzalez-Martin et al. (2019): vehicles along a straight road."""

import math
from dataclasses import dataclass
from pathlib import Path

from cosim.base import files
from cosim.base.errors import InputError
from cosim.results.counters import BIN_M
from cosim.settings.scenario import Scenario, load
from cosim.study.validation import references
from cosim.study.validation.comparison import Curve

LIMIT = 0.015
ROAD_M = 6000
MARGIN_M = 2000  # senders this close to an end have less interference, and are not measured
WARMUP_S = 1
SIDELINK_WARMUP_S = 3  # until every reservation was chosen with a full second of sensing

_COLUMNS = ("vehicles_per_km", "rate_hz", "tx_power_dbm", "payload_bytes", "rate_mbps", "subchannels")
_DEFAULTS = {"rate_mbps": "6", "subchannels": "0"}
_DENSEST_PER_KM = 1000


@dataclass(frozen=True)
class Setup:
    """The settings of one curve. It is the sidelink's if it has sub-channels, and else 802.11p's."""

    vehicles_per_km: float
    rate_hz: float
    tx_power_dbm: float
    payload_bytes: float
    rate_mbps: float
    subchannels: float = 0

    @property
    def places_m(self) -> list[float]:
        """Where the vehicles stand, evenly spaced along the road."""
        count = round(self.vehicles_per_km * ROAD_M / 1000)
        return [n * ROAD_M / count for n in range(count)]

    def __str__(self) -> str:
        channel = f"{self.subchannels:g} sub-channels" if self.subchannels else f"{self.rate_mbps:g} Mbit/s"
        return (
            f"{self.vehicles_per_km:g} per km, {self.payload_bytes:g} B, {self.rate_hz:g} Hz, "
            f"{self.tx_power_dbm:g} dBm, {channel}"
        )


def read_curves(path: Path, column: str = "delivery_ratio") -> dict[Setup, Curve]:
    """One column of a CSV file with a row for each point. `rate_mbps` and `subchannels` may be left out."""
    curves: dict[Setup, Curve] = {}

    def take(row: references.Row) -> None:
        setup = Setup(*(references.number(_DEFAULTS | row, name) for name in _COLUMNS))
        distance_m = references.number(row, "distance_m")
        if not 1 <= setup.vehicles_per_km <= _DENSEST_PER_KM:
            raise ValueError(f"vehicles_per_km must be 1 to {_DENSEST_PER_KM}")
        if distance_m % BIN_M or not 0 <= distance_m <= MARGIN_M:
            raise ValueError(f"distance_m must be a multiple of {BIN_M}, up to {MARGIN_M}")
        if int(distance_m) in curves.setdefault(setup, {}):
            raise ValueError("this point is given twice")
        curves[setup][int(distance_m)] = references.share(row, column)

    references.read(path, [name for name in (*_COLUMNS, "distance_m", column) if name not in _DEFAULTS], take)
    if not curves:
        raise InputError(f"{path} holds no curve")
    return curves


def scenario(setup: Setup, curve: Curve, duration_s: float, trace: Path) -> Scenario:
    """Write the road to `trace`, and return the scenario that uses it."""
    warmup_s = SIDELINK_WARMUP_S if setup.subchannels else WARMUP_S
    radio = (
        {"radio.preset": "gonzalez-2019", "radio.subchannels": setup.subchannels}
        if setup.subchannels
        else {"radio.preset": "sepulcre-2021", "radio.rate_mbps": setup.rate_mbps}
    )
    vehicles = "".join(f'<vehicle id="{n}" x="{x_m:.3f}" y="0" speed="0"/>' for n, x_m in enumerate(setup.places_m))
    times_s = range(math.ceil(warmup_s + duration_s) + 2)
    steps = "".join(f'<timestep time="{time_s}">{vehicles}</timestep>\n' for time_s in times_s)
    files.write_text(trace, f"<fcd-export>\n{steps}</fcd-export>\n")
    return load(trace).set(
        {
            "run.warmup_s": warmup_s,
            "run.duration_s": duration_s,
            "security.scheme": "none",
            "security.execution": "modelled",
            "beacon.rate_hz": setup.rate_hz,
            "beacon.payload_bytes": setup.payload_bytes,
            **radio,
            "radio.tx_power_dbm": setup.tx_power_dbm,
            "metrics.area": [MARGIN_M, -1, ROAD_M - MARGIN_M, 1],
            "metrics.max_distance_m": max(500, *curve),
        }
    )
