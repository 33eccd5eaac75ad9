"""The intervals and sizes of our CAMs beside those of real cars."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from cosim.base.arrays import Floats
from cosim.base.errors import InputError
from cosim.results.result import Result
from cosim.settings.scenario import Scenario
from cosim.study.validation import references
from cosim.study.validation.comparison import save
from cosim.study.validation.field import Beside

_SHORTEST_RUN_S = 10
_LONGEST_INTERVAL_S = 1.2  # T_GenCamMax of ETSI EN 302 637-2, and room for a check of the rule that comes late
_QUANTITIES = {"interval_ms": "Interval (ms)", "bytes": "Size (bytes)"}
_COLUMNS = ("maker", "road", "quantity", "value", "probability")

Distribution = dict[float, float]  # the probability of each value
Field = dict[tuple[str, str, str], Distribution]  # by quantity, road and maker
Samples = dict[str, Floats]  # by quantity


def read(paths: Iterable[Path]) -> Field:
    """The real cars' distributions."""
    field: Field = {}

    def take(row: references.Row) -> None:
        if (quantity := row["quantity"].strip()) not in _QUANTITIES:
            raise ValueError(f"quantity must be {' or '.join(_QUANTITIES)}")
        distribution = field.setdefault((quantity, row["road"].strip(), row["maker"].strip()), {})
        if (value := references.number(row, "value")) <= 0:
            raise ValueError("value must be above 0")
        if value in distribution:
            raise ValueError("this value is given twice")
        distribution[value] = references.share(row, "probability")

    for path in paths:
        before = len(field)
        references.read(path, _COLUMNS, take)
        if len(field) == before:
            raise InputError(f"{path} holds no distribution")
        for key, distribution in field.items():
            if abs((total := sum(distribution.values())) - 1) > 0.01:
                raise InputError(f"{path}: the probabilities of {', '.join(key)} add up to {total:.3g}, and not to 1")
    return field


def deployed(scenario: Scenario, duration_s: float) -> Scenario:
    """The scenario with Europe's deployment, whatever rule, format or scheme it names itself."""
    stack = {"run.deployment": "eu", "beacon.rule": "etsi-cam", "beacon.format": "cam", "security.scheme": "ecdsa"}
    return scenario.set({**stack, "run.duration_s": max(duration_s, _SHORTEST_RUN_S)})


def samples(case: str, results: Sequence[Result]) -> Samples:
    """The honest vehicles' CAMs in all these runs."""
    intervals_ms, sizes = [], []
    for result in results:
        table = result.table("beacons").select(["vehicle", "time_s", "bytes", "attack"])
        table = table.sort_by([("vehicle", "ascending"), ("time_s", "ascending")])
        vehicles, times_s, frame_bytes, attack = (column.to_numpy() for column in table.columns)
        # Of the intervals that begin near the end only the short ones are seen to end, so none of them counts.
        whole = ~attack & (times_s < times_s.max(initial=0) - _LONGEST_INTERVAL_S)
        intervals_ms.append(1000 * np.diff(times_s)[whole[:-1] & (vehicles[:-1] == vehicles[1:])])
        sizes.append(frame_bytes[~attack])
    if not sum(map(len, intervals_ms)):
        raise InputError(f"{case}: too few CAMs were sent to compare; choose a busier time")
    return {"interval_ms": np.concatenate(intervals_ms), "bytes": np.concatenate(sizes)}


def compare(ours: dict[str, Samples], field: Field, picture: Path) -> list[Beside]:
    """Each scenario's means beside the makers', on each kind of road."""
    means: dict[tuple[str, str], dict[str, float]] = {}
    for (quantity, road, maker), distribution in field.items():
        mean = np.average(list(distribution), weights=list(distribution.values()))
        means.setdefault((quantity, road), {})[f"{maker} {road}"] = float(mean)
    _draw(ours, field, picture)
    return [
        Beside.of(case, f"mean {quantity}", float(sample[quantity].mean()), makers)
        for case, sample in ours.items()
        for (quantity, _), makers in sorted(means.items(), key=lambda item: item[0][0])
    ]


def _draw(ours: dict[str, Samples], field: Field, path: Path) -> None:
    """Cumulative shares, since the makers' sizes are classes, and not the same ones."""
    roads = list(dict.fromkeys(road for _, road, _ in field))
    makers = list(dict.fromkeys(maker for _, _, maker in field))
    figure = Figure(figsize=(max(7, 3.6 * len(roads)), 6), layout="constrained")
    panels = figure.subplots(len(_QUANTITIES), len(roads), sharex="row", sharey=True, squeeze=False)
    lines = {}
    for row, (quantity, label) in zip(panels, _QUANTITIES.items(), strict=True):
        for axes, road in zip(row, roads, strict=True):
            for case, sample in ours.items():
                lines[case] = axes.ecdf(sample[quantity].round(), compress=True)
            for number, maker in enumerate(makers):
                if real := field.get((quantity, road, maker)):
                    style = {"color": "black", "linewidth": 1, "linestyle": ("--", ":", "-.")[number % 3]}
                    lines[maker] = axes.ecdf(list(real), list(real.values()), **style)
            axes.set_title(f"Real cars: {road}", fontsize=10, parse_math=False)
            axes.set(xlabel=label, ylim=(-0.02, 1.02))
            axes.grid(alpha=0.3)
        row[0].set_ylabel("Share of CAMs up to this")
    labels = [label.replace("$", r"\$") for label in lines]
    figure.legend(lines.values(), labels, loc="outside lower center", ncols=5, frameon=False)
    save(figure, path)
