"""The page for one run, and for several side by side."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from cosim.base.errors import InputError
from cosim.results.report import (
    answer,
    charts,
    facts,
    method,
    protocol_charts,
    roadside,
    stored,
    text,
    tradeoff,
)
from cosim.results.report.content import MOST_SERIES, Page, Section
from cosim.results.report.labels import Labels
from cosim.results.report.maps import MAP_BYTES, map_of
from cosim.results.report.page import figures_beside, write_page
from cosim.results.report.stored import Run
from cosim.results.report.variants import Study, study_of_each, study_of_runs
from cosim.results.result import Result
from cosim.results.sameness import with_copies_alike

_LABEL_LETTERS = 48


def write_run_report(result: Result, own_labels: Mapping[str, str] | None = None) -> Path:
    """Write `report.html` and `figures/` into the run's folder, and return the page."""
    return write_page(
        _single(Run(result)), result.folder / "report.html", result.folder / "figures", Labels(own_labels)
    )


def write_comparison(results: Sequence[Result], file: Path, own_labels: Mapping[str, str] | None = None) -> Path:
    """Write a page about one or several runs to NAME.html, and its figures to NAME-figures/."""
    figures = figures_beside(file)
    if not 1 <= len(results) <= MOST_SERIES:
        raise InputError(f"a report compares 1 to {MOST_SERIES} runs, not {len(results)}")
    labels = Labels(own_labels)
    page = _single(Run(results[0])) if len(results) == 1 else _several(_labelled(results, labels), labels)
    return write_page(page, file, figures, labels)


def _labelled(results: Sequence[Result], own: Labels) -> list[Run]:
    """Name each run by what sets it apart if that is short, and else by its folder."""
    results = with_copies_alike(results)
    runs = [Run(result) for result in results]
    keys = facts.differing(runs)
    by_settings = [", ".join(own.assignment(key, text.setting(run.settings.get(key))) for key in keys) for run in runs]
    by_folder = [text.plain(result.folder.name, _LABEL_LETTERS) for result in results]
    numbered = [f"{name} ({number})" for number, name in enumerate(by_folder, 1)]
    fitting = (
        labels
        for labels in (by_settings, by_folder)
        if len(set(labels)) == len(runs) and max(map(len, labels)) <= _LABEL_LETTERS
    )
    return [
        Run(result, own(label, result.folder.name), place)
        for place, (result, label) in enumerate(zip(results, next(fitting, numbered), strict=True))
    ]


def _single(run: Run) -> Page:
    scheme = run.settings["security.scheme"]
    measured_s = run.summary.get("measured_s", 0)
    group = f" on {name}" if (name := stored.group(run.manifest)) else ""
    return Page(
        title=stored.scenario(run.manifest),
        subtitle=f"{measured_s:g} s measured · scheme {scheme}{group} · {run.settings['radio.model']} radio"
        f" · {stored.in_short([run.manifest])} · seed {run.settings['run.seed']}",
        warnings=answer.warnings(run),
        headline=answer.headline(run),
        explanation=answer.explanation(run),
        tiles=answer.tiles(run),
        sections=_sections([run]),
        method=_method([run]),
    )


def _several(runs: Sequence[Run], labels: Labels) -> Page:
    manifests = [run.manifest for run in runs]
    return Page(
        title=", ".join(dict.fromkeys(map(stored.scenario, manifests))),
        subtitle=f"{len(runs)} runs compared · {stored.in_short(manifests)}",
        warnings=answer.comparison_warnings(runs),
        headline=answer.comparison_headline(runs),
        explanation=["Each beacon counts once for every vehicle in range of its sender."],
        sections=[
            Section("Side by side", tables=[facts.overview(runs), facts.differences(runs)]),
            Section(tradeoff.TITLE, tradeoff.charts(_study(runs), labels)),
            *_sections(runs),
        ],
        method=_method(runs),
    )


def _study(runs: Sequence[Run]) -> Study:
    """Runs that differ only in their seed are one variant, unless other code or other files made some of them."""
    try:
        return study_of_runs([run.result for run in runs])
    except InputError:
        return study_of_each(runs)


def _method(runs: Sequence[Run]) -> list[str]:
    return method.paragraphs([method.Subject(run.manifest, [run.settings["run.seed"]], [run.label]) for run in runs])


def _sections(runs: Sequence[Run]) -> list[Section]:
    maps = [found for run in runs if (found := map_of(run, MAP_BYTES // len(runs)))]
    latency = {
        "latency": charts.distribution(runs),
        "stages": charts.stages(runs),
        "density": charts.density(runs),
        "timeline": charts.timeline(runs),
    }
    delivery = {"losses": charts.losses(runs), "delivery": charts.delivery(runs)}
    privacy = {
        "followed": charts.followed(runs),
        "privacy": charts.privacy(runs),
        "privacy-changes": charts.privacy_by_change(runs),
    }
    cases = facts.cases(runs[0]) if len(runs) == 1 else []
    return [
        Section("Map", maps=maps, tables=facts.traffic(runs)),
        Section("Latency", latency),
        Section("Awareness", tables=facts.awareness(runs)),
        Section("Delivery", delivery, [facts.books(runs)]),
        Section("Verifiers", {"verifiers": charts.verifiers(runs)}),
        *roadside.sections(runs),
        Section("Privacy", privacy, facts.privacy(runs)),
        Section(facts.OWN, protocol_charts.charts(runs), facts.highlights(runs)),
        Section(
            "Attack and revocation",
            {"revocation": charts.revocation(runs)},
            facts.attack(runs) + facts.detection(runs) + cases,
        ),
        Section("Settings and execution", tables=[facts.execution(runs), *facts.records(runs)]),
    ]
