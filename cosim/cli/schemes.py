"""The command `cosim schemes`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.base.errors import InputError
from cosim.cli import options
from cosim.cli.terminal import note, say

if TYPE_CHECKING:
    from rich.table import Table

    from cosim.device.profile import Profile
    from cosim.study.schemes import Listing


Source = Annotated[str | None, typer.Argument(metavar="[SCENARIO]", help="Take its settings and its own schemes.")]


def schemes(
    source: Source = None,
    changes: options.Changes = None,
    chosen: Annotated[
        list[str] | None, typer.Option("--scheme", metavar="NAME", help="List only this one. Repeatable.")
    ] = None,
    format: Annotated[
        str | None, typer.Option(metavar="csv|latex|markdown", help="Tables for a paper, with the formulas.")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the time to verify n messages: a new .pdf, .png or .svg.")
    ] = None,
    labels: options.Labels = None,
    plugins: options.Plugins = None,
) -> None:
    """List the schemes, with their bytes and their costs on a device."""
    from cosim.results.report.labels import Labels
    from cosim.settings.scenario import Scenario, load
    from cosim.study import cost_tables
    from cosim.study.schemes import listings

    notes: list[str] = []
    with options.using(plugins):
        scenario = Scenario("") if source is None else load(source)
        found = listings(scenario.set(options.changes_from(changes)), chosen or ())
        format = format and format.lower()
        own = Labels(options.labels_from(labels))
        if labels and not plot and format in (None, "csv"):
            raise InputError("--label is for --format latex or markdown, and for --plot")
        tables = None if format is None else cost_tables.typeset(found, format, own, notes.append)
        chart = plot and cost_tables.verification_chart(found, own, notes.append)
        own.check_all_used()
        if plot and chart:
            from cosim.results.report.figure_files import write_alone

            say("Wrote {} and {}".format(*write_alone(chart, plot)))
        if tables is None:
            _show(found)
        else:
            print(tables, end="")
    for line in notes:
        note(line)


def _show(found: list["Listing"]) -> None:
    from rich.console import Console

    from cosim.device.profile import load_profile
    from cosim.engine.payloads import payload_range
    from cosim.protocols.declared.operations import caveats
    from cosim.study.schemes import device_words

    settings = found[0].settings
    profile = load_profile(settings.device.profile)
    rsus = settings.device.rsu_profile
    table = _table(["Scheme", "Kind"], ["Bytes\nadded", "Frames", "Sign,\nms", "Verify,\nms", "Batch,\nms each"])
    for listing in found:
        table.add_row(listing.name, listing.kind, *_sizes(listing), *_times(listing))
    exchanges = _table(["Exchange"], ["Messages", "Bytes", "Vehicle,\nms", "RSU,\nms", "Authority,\nms"])
    for listing in found:
        if listing.steps:
            exchanges.add_row(listing.name, str(len(listing.messages)), str(sum(listing.messages)), *_work(listing))
    console = Console(markup=False, highlight=False, emoji=False)
    console.print(f"Device: {device_words(settings)}\n", soft_wrap=True)
    console.print(table, *(["", exchanges] if exchanges.rows else []))
    lines = [
        "",
        f"In brackets: with the certificate. Frames are for {payload_range(settings)[1]} bytes of payload on the "
        f"{settings.radio.model} radio, and a batch holds {settings.verify.max_batch}.",
        "An exchange's messages are those by radio, and its times add up each party's steps, without batches.",
        "A declared scheme runs no cryptography.",
        *_libraries(profile),
        *([f"Beacons' times are the vehicles'. The RSUs' device is {load_profile(rsus).description}."] if rsus else []),
        *caveats(profile),
        "",
        *(f"{listing.name}: {listing.source}" for listing in found if listing.source),
        *(f"\n{listing.name} cannot be run: {listing.problem}" for listing in found if listing.problem),
    ]
    console.print("\n".join(lines), soft_wrap=True)


def _table(words: list[str], numbers: list[str]) -> "Table":
    """With columns of these titles."""
    from rich import box
    from rich.table import Column, Table

    columns = [
        Column(title, justify="left" if title in words else "right", overflow="fold") for title in words + numbers
    ]
    return Table(*columns, box=box.SIMPLE_HEAD, collapse_padding=True, pad_edge=False, show_edge=False)


def _libraries(profile: "Profile") -> list[str]:
    """A warning against reading a difference between libraries as one between schemes."""
    counted, run = (profile.libraries.get(name) for name in ("pairing", "ring"))
    if not (counted and run) or counted == run:
        return []
    return [f"Its pairings are priced by {counted} alone, while ring is whole Python code on {run}."]


def _sizes(listing: "Listing") -> list[str]:
    from cosim.device.costs import most_overhead_bytes

    if not (costs := listing.costs):
        return ["-", "-"]
    added = [costs.overhead_bytes, most_overhead_bytes(costs)]
    frames = [listing.frames(size) for size in added]
    return [f"{plain} ({full})" if costs.certificate_bytes else f"{plain}" for plain, full in (added, frames)]


def _times(listing: "Listing") -> list[str]:
    if listing.problem or not (costs := listing.costs):
        return ["no price", "-", "-"]
    each_ms = costs.batch_ms[-1] / (len(costs.batch_ms) - 1) if len(costs.batch_ms) > 1 else None
    times_ms = (costs.sign_ms, costs.verify_ms, each_ms)
    return ["-" if time_ms is None else f"{listing.slowed(time_ms):.3f}" for time_ms in times_ms]


def _work(listing: "Listing") -> list[str]:
    from cosim.plugins.exchange import PARTIES

    if listing.problem:
        return ["no price", "-", "-"]
    return ["-" if time_ms is None else f"{time_ms:.3f}" for time_ms in map(listing.work_ms, PARTIES)]
