"""Two sets of outcomes side by side: how far they may differ, and the picture of both."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import Any, Literal

from matplotlib.figure import Figure

from cosim.base import files
from cosim.base.errors import InputError

Curve = dict[int, float]  # a share of the frames, such as the delivery ratio, by distance in metres


@dataclass(frozen=True)
class Check:
    """One measure of one case. For a curve, `builtin` and `other` are its means.

    The difference is absolute, except for delays and retries, where it is a share of `other`.
    """

    case: str
    against: str
    measure: str
    builtin: float
    other: float
    difference: float
    limit: float

    @property
    def passed(self) -> bool:
        """Whether the difference is within the limit."""
        return self.difference <= self.limit

    def __str__(self) -> str:
        return (
            f"{'ok' if self.passed else 'BEYOND':7}{self.case}: {self.measure} {self.builtin:.4f}, "
            f"{self.against} {self.other:.4f}; difference {self.difference:.4f} (limit {self.limit:g})"
        )


@dataclass(frozen=True)
class Comparison:
    """Our curve, the one that it is held to, and the checks of that case."""

    builtin: Curve
    other: Curve
    checks: list[Check]  # the first is that of the curves


def delivery(summaries: Sequence[dict[str, Any]]) -> Curve:
    """Of all runs together. A distance that no pair of vehicles had is left out."""
    expected = Counter[int]()
    received = Counter[int]()
    for summary in summaries:
        for pairs in summary["delivery"]:
            expected[pairs["distance_m"]] += pairs["expected"]
            received[pairs["distance_m"]] += pairs["received"]
    return {distance_m: received[distance_m] / count for distance_m, count in expected.items() if count}


def check_curves(
    case: str, against: str, builtin: Curve, other: Curve, limit: float, measure: str = "delivery"
) -> Check:
    """The mean absolute difference of two curves, at the distances that both have."""
    shared = sorted(builtin.keys() & other.keys())
    if not shared:
        raise InputError(f"{case}: no two vehicles are close enough to compare delivery")
    ours = [builtin[distance] for distance in shared]
    theirs = [other[distance] for distance in shared]
    difference = fmean(abs(a - b) for a, b in zip(ours, theirs, strict=True))
    return Check(case, against, measure, fmean(ours), fmean(theirs), difference, limit)


def draw(comparisons: Sequence[Comparison], path: Path, columns: int = 2) -> None:
    """Write a PNG file with a panel for each comparison's two curves."""
    rows = -(-len(comparisons) // columns)
    columns = min(columns, len(comparisons))
    figure = Figure(figsize=(4.6 * columns, 3 * rows), layout="constrained")
    for number, comparison in enumerate(comparisons, 1):
        check = comparison.checks[0]
        axes = figure.add_subplot(rows, columns, number)
        ours = sorted(point for point in comparison.builtin.items() if point[0] <= max(comparison.other))
        axes.plot(*zip(*ours, strict=True), color="tab:blue", label="built-in")
        axes.plot(*zip(*comparison.other.items(), strict=True), "o", color="black", markersize=3.5, label=check.against)
        axes.set_title(check.case, fontsize=10, parse_math=False)
        if check.measure == "delivery":
            axes.set(xlabel="Distance (m)", ylabel="Delivery ratio", ylim=(-0.02, 1.02))
        else:
            axes.set(xlabel="Distance (m)", ylabel=check.measure.replace("lost_", "Lost: ").replace("_", " "))
            axes.set_ylim(0, 1.5 * axes.get_ylim()[1])
        corner: Literal["lower left", "upper left"] = "lower left" if check.measure == "delivery" else "upper left"
        axes.legend(title=f"mean difference {check.difference:.3f}", loc=corner, frameon=False, alignment="left")
        axes.grid(alpha=0.3)
    save(figure, path)


def save(figure: Figure, path: Path) -> None:
    """As a PNG file."""
    with files.whole(path) as draft:
        figure.savefig(draft, format="png", dpi=100)
