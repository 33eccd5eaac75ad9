"""Who was reported, traced and revoked, and when."""

from dataclasses import dataclass, field

import numpy as np

from cosim.base.arrays import Ints
from cosim.base.units import S
from cosim.records.vehicle import Vehicle
from cosim.results.statistics import ratio


@dataclass
class Case:
    """One vehicle's way from its first false beacon to silence. A step that it has not reached is None."""

    first_false_ns: int | None = None
    reported_ns: int | None = None
    traced_ns: int | None = None
    revoked_ns: int | None = None
    key_update_ns: int | None = None
    silent_ns: int | None = None


@dataclass
class Cases:
    """The authorities' books, which a protocol that revokes keeps."""

    by_vehicle: dict[int, Case] = field(default_factory=dict)
    reports: int = 0
    no_match: int = 0
    granted_after_revocation: int = 0
    wrongly_traced: set[int] = field(default_factory=set)
    largest_key_update_bytes: int | None = None
    reports_sent: int = 0  # by vehicles, over the radio
    # Receptions of measured beacons that a detector judged: by sender, by whether it lied, and by the flag.
    judged: Ints = field(default_factory=lambda: np.zeros((0, 2, 2), np.int64))
    # The rule: this many reported beacons, at least a second apart, within this time.
    reports_to_revoke: int = 1
    within_ns: int = 0
    convicted: set[int] = field(default_factory=set)
    _evidence_ns: dict[int, list[int]] = field(default_factory=dict)

    def of(self, vehicle: int) -> Case:
        if vehicle not in self.by_vehicle:
            self.by_vehicle[vehicle] = Case()
        return self.by_vehicle[vehicle]

    def accuse(self, vehicle: Vehicle, stamp_ns: int, reported_ns: int, traced_ns: int) -> bool:
        """A reported beacon of that stamp has been traced to a vehicle. Returns whether to revoke it now."""
        case = self.of(vehicle.number)
        earliest = case.traced_ns is None or traced_ns < case.traced_ns
        if earliest:
            case.reported_ns = reported_ns
            case.traced_ns = traced_ns
        if not vehicle.attack:
            self.wrongly_traced.add(vehicle.number)
        if vehicle.number in self.convicted:
            return earliest and self.reports_to_revoke == 1
        evidence = [ns for ns in self._evidence_ns.get(vehicle.number, ()) if ns >= stamp_ns - self.within_ns]
        if all(abs(stamp_ns - ns) >= S for ns in evidence):
            evidence.append(stamp_ns)
        self._evidence_ns[vehicle.number] = evidence
        if len(evidence) >= self.reports_to_revoke:
            self.convicted.add(vehicle.number)
        return vehicle.number in self.convicted

    def mean_delay_ms(self, step: str) -> float | None:
        """From a traced vehicle's first false beacon to `step`."""
        delays_ns = [
            getattr(case, step) - case.first_false_ns
            for case in self.by_vehicle.values()
            if case.first_false_ns is not None and case.traced_ns is not None and getattr(case, step) is not None
        ]
        return ratio(sum(delays_ns) / 1e6, len(delays_ns))
