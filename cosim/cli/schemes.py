"""The command `cosim schemes`."""

from itertools import pairwise
from typing import TYPE_CHECKING, Annotated

import typer

from cosim.cli import options

if TYPE_CHECKING:
    from rich.table import Table

    from cosim.device.profile import Profile
    from cosim.settings import Settings
    from cosim.study.schemes import Listing


Source = Annotated[str | None, typer.Argument(metavar="[SCENARIO]", help="Take its settings and its own schemes.")]


def schemes(source: Source = None, changes: options.Changes = None) -> None:
    """List the schemes, with their bytes and their costs on a device."""
    from rich.console import Console

    from cosim.device.profile import load_profile
    from cosim.engine.payloads import payload_range
    from cosim.protocols.declared.operations import caveats
    from cosim.settings.scenario import Scenario, load
    from cosim.study.schemes import listings

    scenario = Scenario("") if source is None else load(source)
    scenario = scenario.set(options.changes_from(changes))
    settings = scenario.settings
    found = listings(scenario)
    profile = load_profile(settings.device.profile)
    rsus = settings.device.rsu_profile
    table = _table(["Scheme", "Kind"], ["Bytes\nadded", "Frames", "Sign,\nms", "Verify,\nms", "Batch,\nms each"])
    for listing in found:
        table.add_row(listing.name, listing.kind, *_sizes(listing, settings), *_times(listing, settings))
    exchanges = _table(["Exchange"], ["Messages", "Bytes", "Vehicle,\nms", "RSU,\nms", "Authority,\nms"])
    for listing in found:
        if listing.steps:
            exchanges.add_row(listing.name, *_messages(listing), *_work(listing, settings))
    slowdown = f", slowed down {settings.device.slowdown:g} times" if settings.device.slowdown != 1 else ""
    console = Console(markup=False, highlight=False, emoji=False)
    console.print(f"Device: {profile.description}{slowdown}\n", soft_wrap=True)
    console.print(table, "", exchanges)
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


def _sizes(listing: "Listing", settings: "Settings") -> list[str]:
    from cosim.device.costs import most_overhead_bytes
    from cosim.engine.payloads import payload_range
    from cosim.radio import fragments

    if not (costs := listing.costs):
        return ["-", "-"]
    added = [costs.overhead_bytes, most_overhead_bytes(costs)]
    frames = [fragments(settings.radio, payload_range(settings)[1] + size) for size in added]
    return [f"{plain} ({full})" if costs.certificate_bytes else f"{plain}" for plain, full in (added, frames)]


def _times(listing: "Listing", settings: "Settings") -> list[str]:
    if listing.problem or not (costs := listing.costs):
        return ["no price", "-", "-"]
    each_ms = costs.batch_ms[-1] / (len(costs.batch_ms) - 1) if len(costs.batch_ms) > 1 else None
    times_ms = (costs.sign_ms, costs.verify_ms, each_ms)
    return ["-" if time_ms is None else f"{time_ms * settings.device.slowdown:.3f}" for time_ms in times_ms]


def _messages(listing: "Listing") -> list[str]:
    sizes = [step.bytes for step, following in pairwise(listing.steps) if "vehicle" in (step.by, following.by)]
    return [str(len(sizes)), str(sum(sizes))]


def _work(listing: "Listing", settings: "Settings") -> list[str]:
    from cosim.plugins.exchange import PARTIES

    if listing.problem:
        return ["no price", "-", "-"]
    # A step's extra work is what a cache may save, and a vehicle that is new to an RSU finds nothing there.
    times_ms = ([step.work_ms + step.extra_ms for step in listing.steps if step.by == party] for party in PARTIES)
    return [f"{sum(own_ms) * settings.device.slowdown:.3f}" if own_ms else "-" for own_ms in times_ms]
