"""Privacy against its price in awareness: a figure for each observer, with a point for each variant."""

import math
from collections.abc import Sequence

import numpy as np

from cosim.results.report import stored, text
from cosim.results.report.content import MOST_SERIES, Axis, Chart, Plot, Series
from cosim.results.report.labels import Labels
from cosim.results.report.variants import Study, Variant
from cosim.results.sweep_folder import CASE

TITLE = "Privacy and its price"
METRICS = (text.TRACEABLE, text.LINKED)

_MOST_OBSERVERS = 8
_LEAST_SPREAD = 0.01  # below this, variants that differ in no strategy are as private as each other
_SCHEME = "security.scheme"
_STRATEGY = "pseudonyms.change"


def _setting(variant: Variant, key: str) -> str:
    """The strategy is the one in effect, which a scheme without pseudonyms lacks."""
    return str(variant.manifest.get(key if key == _STRATEGY else f"settings.{key}", ""))


def _differ_in(variants: Sequence[Variant], section: str) -> bool:
    """Among those whose release has the setting."""
    manifests = [variant.manifest for variant in variants]
    keys = {key for manifest in manifests for key in manifest if key.startswith(f"settings.{section}.")}
    return any(len({repr(manifest[key]) for manifest in manifests if key in manifest}) > 1 for key in keys)


def _try_strategies(variants: Sequence[Variant]) -> bool:
    """Whether they differ in how they change pseudonyms, or in one scheme's period, or any keeps silence."""
    periods = {(_setting(variant, _SCHEME), variant.manifest.get("pseudonyms.period_s")) for variant in variants}
    return (
        _differ_in(variants, "pseudonyms")
        or len(periods) > len(dict(periods))
        or any(variant.estimate(text.SILENT_BEACONS).mean > 0 for variant in variants)
    )


def _measured(study: Study) -> list[Variant]:
    """Releases ff6c533 and ce0c7d4 measured neither axis."""
    return [each for each in study.variants if each.estimate(text.AWARE).runs and each.estimate(text.TRACEABLE).runs]


def is_about_privacy(study: Study) -> bool:
    """Whether its variants differ in their observer, or try strategies."""
    variants = _measured(study)
    return _differ_in(variants, "observer") or _try_strategies(variants)


def _spread(variants: Sequence[Variant], metric: str) -> float:
    means = [mean for variant in variants if math.isfinite(mean := variant.estimate(metric).mean)]
    return max(means, default=0) - min(means, default=0)


def _is_telling(variants: Sequence[Variant]) -> bool:
    is_spread = any(_spread(variants, metric) > _LEAST_SPREAD for metric in METRICS)
    return len(variants) > 1 and (is_spread or _try_strategies(variants))


def charts(study: Study, labels: Labels) -> dict[str, Chart | None]:
    """By file name. Observers never share a figure, since a point's height depends as much on who is watching."""
    variants = _measured(study)
    by_observer: dict[str, list[Variant]] = {}
    for variant in variants:
        by_observer.setdefault(stored.observer(variant.manifest), []).append(variant)
    found: dict[str, Chart | None] = {"privacy-price": None}
    if not any(map(_is_telling, by_observer.values())):
        return found
    for place, (observer, seen) in enumerate(list(by_observer.items())[:_MOST_OBSERVERS]):
        caption = (
            f"Against {observer}. Lower is more private, and further left costs more awareness. Points that coincide"
            f" share a label. {text.OF_THE_TRACEABLE} Where no change was heard, there is no share of changes linked."
        )
        if any(len(variant.rows) > 1 for variant in seen):
            caption += " Bars are 95% intervals over the seeds; a wide one may run off the axis."
        if len(by_observer) > 1:
            caption += " Compare points within one figure: the others have other observers."
        if len(seen) > MOST_SERIES:
            caption += f" These are the first {MOST_SERIES} of {len(seen):,} variants."
        if len(by_observer) > _MOST_OBSERVERS:
            caption += f" The first {_MOST_OBSERVERS} of {len(by_observer):,} observers have a figure."
        if left_out := len(study.variants) - len(variants):
            caption += f" Left out, for want of these figures: {text.counted(left_out, 'variant')}."
        panels = [_panel(seen[:MOST_SERIES], variants, metric, labels, observer) for metric in METRICS]
        found["privacy-price" + f"-{place + 1}" * (place > 0)] = Chart(
            "Privacy against awareness" + f", observer {place + 1}" * (len(by_observer) > 1),
            caption,
            [panel for panel in panels if any(np.isfinite(point.y).any() for point in panel.series)],
        )
    return found


def _panel(shown: Sequence[Variant], every: Sequence[Variant], metric: str, labels: Labels, observer: str) -> Plot:
    """Colour goes by the strategy and shape by the scheme, alike in all figures. If only one varies, it sets both."""
    kinds = {key: list(dict.fromkeys(_setting(each, key) for each in every)) for key in (_STRATEGY, _SCHEME)}
    kinds = {key: values for key, values in kinds.items() if len(values) > 1}
    points = []
    for place, variant in enumerate(shown):
        looks = [values.index(_setting(variant, key)) for key, values in kinds.items()] or [place]
        (x, *x_interval), (y, *y_interval) = (
            100 * np.array([[found.mean], [found.low], [found.high]])
            for found in map(variant.estimate, (text.AWARE, metric))
        )
        name = _name(variant, list(kinds), labels)
        points.append(Series(name, x, y, looks[0], looks[-1], tuple(y_interval), tuple(x_interval)))
    aware, private = (
        Axis(labels.metric(name), "percent", from_zero=False, least=_least(every, name))
        for name in (text.AWARE, metric)
    )
    return Plot(aware, private, points, "scatter", f"Against {observer}")


def _least(variants: Sequence[Variant], metric: str) -> float:
    """Where an axis begins, in every observer's figure. An interval that would squeeze the points runs off it."""
    found = [each for variant in variants if (each := variant.estimate(metric)).runs]
    mean = min((each.mean for each in found), default=0)
    low = min((each.low for each in found if each.runs > 1), default=mean)
    return 100 * min(mean, max(low, mean - (1 - mean) / 2))


def _name(variant: Variant, differing: Sequence[str], labels: Labels) -> str:
    """All that sets it apart but its observer. A case's name stands for its settings."""
    values = {key: value for key, value in variant.values.items() if not key.startswith("observer.")}
    if CASE not in values:
        values = {key: _setting(variant, key) for key in reversed(differing)} | values
    values = values or {_SCHEME: _setting(variant, _SCHEME)}
    return ", ".join(labels.assignment(key, value) for key, value in values.items() if value)
