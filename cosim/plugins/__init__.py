"""What a protocol, an attacker, a detector or a strategy is made from. The names in `__all__` are public API."""

from typing import TYPE_CHECKING, Any

from cosim.base import lazy

if TYPE_CHECKING:
    from cosim.base.arrays import Flags, Floats, Ints, Record, Records, grown, kernel
    from cosim.base.streams import key, uniform, uniforms
    from cosim.base.units import NEVER, from_ms, from_s
    from cosim.base.verdict import Verdict
    from cosim.device.costs import Costs
    from cosim.device.profile import Ms, Profile
    from cosim.device.timing import rounded
    from cosim.plugins.attacker import Attacker, ExchangeAttacker
    from cosim.plugins.certificates import Certificates
    from cosim.plugins.context import Context
    from cosim.plugins.detector import NO_NAME, Detector, Surroundings
    from cosim.plugins.exchange import Decision, Exchange, Overheard, Session, Step
    from cosim.plugins.protocol import Calibration, OperationCounts, Protocol, Results
    from cosim.plugins.revocation import revoked_from_ns
    from cosim.plugins.strategy import Lifetime, Strategy
    from cosim.records.frames import Status
    from cosim.records.vehicle import Vehicle
    from cosim.settings.family import Family
    from cosim.settings.fields import Section
    from cosim.settings.model import Settings
    from cosim.workers.crypto import Answer, Crypto, Job, Turn, job, remembering_job

__all__ = [
    "NEVER",
    "NO_NAME",
    "Answer",
    "Attacker",
    "Calibration",
    "Certificates",
    "Context",
    "Costs",
    "Crypto",
    "Decision",
    "Detector",
    "Exchange",
    "ExchangeAttacker",
    "Family",
    "Flags",
    "Floats",
    "Ints",
    "Job",
    "Lifetime",
    "Ms",
    "OperationCounts",
    "Overheard",
    "Profile",
    "Protocol",
    "Record",
    "Records",
    "Results",
    "Section",
    "Session",
    "Settings",
    "Status",
    "Step",
    "Strategy",
    "Surroundings",
    "Turn",
    "Vehicle",
    "Verdict",
    "from_ms",
    "from_s",
    "grown",
    "job",
    "kernel",
    "key",
    "remembering_job",
    "revoked_from_ns",
    "rounded",
    "uniform",
    "uniforms",
]

_HOMES = {
    "cosim.base.arrays": ("Flags", "Floats", "Ints", "Record", "Records", "grown", "kernel"),
    "cosim.base.streams": ("key", "uniform", "uniforms"),
    "cosim.base.units": ("NEVER", "from_ms", "from_s"),
    "cosim.base.verdict": ("Verdict",),
    "cosim.device.costs": ("Costs",),
    "cosim.device.profile": ("Ms", "Profile"),
    "cosim.device.timing": ("rounded",),
    "cosim.plugins.attacker": ("Attacker", "ExchangeAttacker"),
    "cosim.plugins.certificates": ("Certificates",),
    "cosim.plugins.context": ("Context",),
    "cosim.plugins.detector": ("NO_NAME", "Detector", "Surroundings"),
    "cosim.plugins.exchange": ("Decision", "Exchange", "Overheard", "Session", "Step"),
    "cosim.plugins.protocol": ("Calibration", "OperationCounts", "Protocol", "Results"),
    "cosim.plugins.revocation": ("revoked_from_ns",),
    "cosim.plugins.strategy": ("Lifetime", "Strategy"),
    "cosim.records.frames": ("Status",),
    "cosim.records.vehicle": ("Vehicle",),
    "cosim.settings.family": ("Family",),
    "cosim.settings.fields": ("Section",),
    "cosim.settings.model": ("Settings",),
    "cosim.workers.crypto": ("Answer", "Crypto", "Job", "Turn", "job", "remembering_job"),
}


def __getattr__(name: str) -> Any:
    return lazy.resolve(__name__, name, _HOMES)


def __dir__() -> list[str]:
    return __all__
