"""`cosim plot`: a figure of any metrics of a study, drawn as a sweep's report draws its own."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from cosim.base.errors import InputError
from cosim.results.report import figure_files, means, text
from cosim.results.report.content import Chart
from cosim.results.report.labels import Labels
from cosim.results.report.sweep_charts import SweepLayout, panels_of
from cosim.results.report.variants import Study, is_numeric

_MOST_PANELS = 4  # on a page


def plot(
    study: Study,
    metrics: Sequence[str],
    x: str | None,
    file: Path,
    own_labels: Mapping[str, str],
    say: Callable[[str], None],
) -> list[Path]:
    """Write the figure and its data. `say` is told the notes."""
    metrics = list(dict.fromkeys(metrics))
    means.check_metrics(study, metrics)
    x = x and _checked_x(study, x)
    for name in [*metrics, *([x] if x and x in means.known_metrics(study) else [])]:
        if not any(variant.estimate(name).runs for variant in study.variants):
            raise InputError(f"no run has a value of {name}, so there is nothing to draw")
    if not (x or study.varied):
        raise InputError("these runs differ in no setting; give several folders, or a measured number as --x")
    labels = Labels(own_labels)
    layout = SweepLayout(study, labels, x)
    deadlines_ms = {manifest.get("settings.metrics.deadline_ms") for manifest in study.manifests}
    panels = panels_of(layout, labels, metrics, deadlines_ms.pop() if len(deadlines_ms) == 1 else None)
    if not panels:
        raise InputError(f"no variant has both {x} and {text.listed(metrics, 'or')}, so there is nothing to draw")
    chart = labels.chart(Chart("", "", panels))
    labels.check_all_used()
    written = figure_files.write_alone(chart, file)
    notes = [*means.warnings(study), *means.few_seeds(means.means_of(study, metrics), compared=False), *layout.notes]
    notes += _missing(study, [*metrics, *filter(None, [layout.measured])])
    if len(metrics) > _MOST_PANELS:
        notes.append(f"With more than {_MOST_PANELS} panels, the figure is taller than a page.")
    for note in notes:
        say(text.plain(note, 2000))
    return written


def _checked_x(study: Study, x: str) -> str:
    """A varied key, a metric, or a numeric setting that differs because a case or another key sets it."""
    if key := next((key for key in study.varied if key.lower() == x.lower()), None):
        return key
    known = means.known_metrics(study)
    if x in known:
        return x
    values = {text.setting(manifest.get(f"settings.{x.lower()}")) for manifest in study.manifests}
    if len(values) > 1 and is_numeric([*values - {text.MISSING}]):
        return x.lower()
    near = means.nearest(x, {*known, *study.varied})
    hint = f"did you mean {near}?" if near else f"the varied settings are {text.listed(study.varied) or 'none'}"
    raise InputError(f"--x {x} is neither a setting that was varied nor a number of summary.json; {hint}")


def _missing(study: Study, metrics: Sequence[str]) -> list[str]:
    notes = []
    for name in metrics:
        lacking = [variant for variant in study.variants for row in variant.rows if row.get(name) is None]
        if lacking:
            notes.append(
                f"In {means.named_runs(lacking, study)}, {name} has no value. A point is the mean of the runs that have"
                " one, and is left out if none has."
            )
    return notes
