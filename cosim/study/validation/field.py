"""The model beside measurements on real roads. They show what is plausible, so nothing here passes or fails."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Beside:
    """One measure of one case, and the lowest and highest that were measured in the `field`, which names them."""

    case: str
    measure: str
    model: float
    field: str
    low: float
    high: float

    @classmethod
    def of(cls, case: str, measure: str, model: float, measured: dict[str, float]) -> "Beside":
        """`measured` has a value for each site or maker."""
        field = ", ".join(f"{source} {value:.4g}" for source, value in measured.items())
        return cls(case, measure, model, field, min(measured.values()), max(measured.values()))

    @property
    def outside_by(self) -> float:
        """How far the model is above the field's highest or, if negative, below its lowest. Between them it is 0."""
        return self.model - min(max(self.model, self.low), self.high)

    def __str__(self) -> str:
        by = f"; {'above' if self.outside_by > 0 else 'below'} by {abs(self.outside_by):.4g}" * bool(self.outside_by)
        return f"{'outside' if by else 'inside':8}{self.case}: {self.measure} {self.model:.4g} ({self.field}){by}"
