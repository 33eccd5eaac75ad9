"""A scheme that is given as sizes and operation counts."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any, ClassVar

from pydantic import TypeAdapter, ValidationError

from cosim import InputError
from cosim.plugins import Calibration, Costs, Decision, Exchange, Ms, OperationCounts, Results, Session, Settings
from cosim.protocols.declared.operations import TIME, Operations, caveats, prices_ms
from cosim.protocols.declared.settings import Scheme, Schemes, shipped
from cosim.protocols.pki.pseudonyms import PseudonymProtocol

_TIME_MS = TypeAdapter(Ms)
_ROADSIDE = ("rsu", "authority")  # the parties that `device.rsu_profile` prices


def _declared(settings: Settings) -> dict[str, Scheme]:
    return shipped() | settings.section(Schemes).members


class Declared(PseudonymProtocol):
    """Any of the tables [schemes.NAME], or a shipped one. Its pseudonyms and certificates are the baseline's."""

    sections: ClassVar[Mapping[str, Any]] = {**PseudonymProtocol.sections, "schemes": Schemes}
    profile_tables: ClassVar[Mapping[str, Any]] = {"operations": Operations}

    def __init__(self, name: str, settings: Settings) -> None:
        super().__init__(name, settings)
        self._as_declared = _declared(settings)[name]
        self.scheme = self._as_declared.with_beacons()
        self.source = self.scheme.source
        self.linkable = self.scheme.linkable

    @classmethod
    def scheme_names(cls, registered: str, settings: Settings) -> Iterable[str]:
        return _declared(settings)

    @classmethod
    def calibrate(cls, calibration: Calibration) -> dict[str, Any]:
        from cosim.protocols.declared.calibration import measure_operations

        return {"operations": measure_operations(calibration)}

    @property
    def certificate_every_s(self) -> float:
        own_s = self.scheme.credential.every_s if self.scheme.credential else None
        return super().certificate_every_s if own_s is None else own_s

    @cached_property
    def exchange(self) -> Exchange | None:
        if not (declared := self.scheme.exchange):
            return None
        steps = declared.priced(self._cost_ms)
        if self.revokes:
            steps[1] = replace(steps[1], decide=self._admit)  # the RSU's first
        return declared.of(steps)

    def _admit(self, session: Session) -> Decision:
        return Decision(refuse=self.is_listed(session.vehicle.number))

    def costs(self) -> Costs:
        scheme = self.scheme
        verify_ms = self._cost_ms(scheme.verify)
        batch_ms: Sequence[float] = ()
        if scheme.batch:
            fixed_ms = self._cost_ms(scheme.batch.fixed)
            each_ms = self._cost_ms(scheme.batch.each)
            sizes = range(2, self.settings.verify.max_batch + 1)
            batch_ms = [0, verify_ms, *(fixed_ms + size * each_ms for size in sizes)]
        return Costs(
            overhead_bytes=scheme.overhead_bytes or 0,
            sign_ms=self._cost_ms(scheme.sign),
            verify_ms=verify_ms,
            batch_ms=batch_ms,
            certificate_bytes=scheme.credential.bytes if scheme.credential else 0,
            certificate_ms=self._cost_ms(scheme.credential.verify) if scheme.credential else 0,
        )

    def operation_counts(self) -> OperationCounts:
        scheme = self.scheme
        parties: dict[str, Counter[str]] = {}
        for step in scheme.exchange.steps if scheme.exchange else ():
            parties.setdefault(step.by, Counter()).update(step.work)
        is_only_exchange = self._as_declared.overhead_bytes is None
        return OperationCounts(
            sign=scheme.sign or {},
            verify=scheme.verify or {},
            batch=(scheme.batch.fixed, scheme.batch.each) if scheme.batch else None,
            certificate=scheme.credential.verify if scheme.credential else None,
            exchange=parties,
            prices_ms=scheme.prices_ms,
            note="It declares only an exchange, so its beacons are those of ecdsa." if is_only_exchange else "",
        )

    def idle_keys(self) -> Mapping[str, str]:
        credential = self.scheme.credential
        on_profile = ("vehicle",) if self.settings.device.rsu_profile else ("vehicle", *_ROADSIDE)
        whose = "its vehicles'" if self._left_to_device(*_ROADSIDE) else "its"
        rules = (
            (not self._left_to_device(*on_profile), "device.profile", f"brings all {whose} times itself"),
            (not self._left_to_device(*_ROADSIDE), "device.rsu_profile", "brings all its RSUs' times itself"),
            (not self.scheme.linkable, "ecdsa.pseudonym_s", "has no lasting pseudonyms"),
            (not credential, "ecdsa.certificate_s", "has no credential"),
            (credential and credential.every_s is not None, "ecdsa.certificate_s", "sets credential.every_s"),
        )
        return {**super().idle_keys(), **{key: f"{self.name} {reason}" for applies, key, reason in rules if applies}}

    def results(self, summary: Mapping[str, Any]) -> Results:
        results = super().results(summary)
        notes = [*results.notes, *self._caveats()]
        if self._as_declared.overhead_bytes is None:
            notes.append(f"{self.name} declares only an exchange, so its beacons have the sizes and costs of ecdsa.")
        if self.exchange and summary["vehicles"]["seen"] and not summary["exchanges"]["begun"]:
            notes.append(
                "No exchange began in the measured time, so there is no delay to report. Those of the warm-up do not "
                "count: shorten it or the exchange's lifetime_s, or measure for longer."
            )
        left = self._left_to_device("vehicle", *_ROADSIDE)
        if 0 < len(left) < len(self.scheme.operations("vehicle", *_ROADSIDE)):
            notes.append(
                f"{self.name} mixes two processors: its prices_ms leaves {', '.join(left)} to the device profile."
            )
        # Signing with ECDSA takes one multiplication.
        baseline = self.profile.tables.get("ecdsa")
        multiplication_ms = prices_ms(self.profile).get("ec_mul")
        if "ec_mul" in left and baseline and baseline.sign_ms > 5 * (multiplication_ms or inf):
            notes.append(
                f"This device signs with ECDSA in {baseline.sign_ms:g} ms, far longer than the multiplication that a "
                "declared scheme is charged. Latencies are not comparable with those of ecdsa."
            )
        return replace(results, notes=notes)

    def _caveats(self) -> list[str]:
        device = self.settings.device
        as_rsu = device.model_copy(update={"profile": device.rsu_profile or device.profile})
        rsu_profile = type(self)(self.name, self.settings.model_copy(update={"device": as_rsu})).profile
        found = caveats(self.profile, self._left_to_device("vehicle"))
        return list(dict.fromkeys(found + caveats(rsu_profile, self._left_to_device(*_ROADSIDE))))

    def _left_to_device(self, *parties: str) -> list[str]:
        return [name for name in self.scheme.operations(*parties) if name not in self.scheme.prices_ms]

    @cached_property
    def _prices_ms(self) -> dict[str, float]:
        prices = prices_ms(self.profile) | self.scheme.prices_ms | {TIME: 1}
        if missing := [name for name in self.scheme.operations("vehicle", *_ROADSIDE) if name not in prices]:
            raise InputError(
                f"the device profile {self.settings.device.profile} has no price for {', '.join(missing)}, which "
                f"{self.name} counts. {self._remedy(missing[0])}"
            )
        return prices

    def _remedy(self, operation: str) -> str:
        needs = " if pqcrypto 0.4 is installed" if operation.startswith("falcon") else ""
        own = "" if self.name in shipped() else f", or set schemes.{self.name}.prices_ms.{operation}"
        return f"`cosim calibrate` measures it{needs}. Or take the profile default, rpi4 or obu{own}"

    def _cost_ms(self, counts: Mapping[str, float] | None) -> float:
        cost_ms = sum(count * self._prices_ms[name] for name, count in (counts or {}).items() if count)
        try:
            return _TIME_MS.validate_python(cost_ms)
        except ValidationError as invalid:
            most_ms = invalid.errors()[0]["ctx"]["le"]
        raise InputError(f"a step of {self.name} takes {cost_ms:,.0f} ms, above the limit of {most_ms:,.0f}")
