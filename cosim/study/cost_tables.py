"""The schemes' costs for a paper: tables of formulas, bytes and times, and the time to verify n messages."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from cosim.base.errors import InputError
from cosim.device.profile import Profile, load_profile
from cosim.engine.payloads import payload_range
from cosim.plugins.exchange import PARTIES
from cosim.protocols.declared.operations import TIME, caveats, prices_ms
from cosim.results.report import text, typesetting
from cosim.results.report.content import MOST_SERIES, Axis, Chart, Plot, Series, Table
from cosim.results.report.labels import Labels
from cosim.study.formulas import formula, in_order, symbol
from cosim.study.schemes import Listing, device_words

# By column of the CSV, its heading in a table.
_FORMULAS = {"sign": "Sign", "verify": "Verify", "verify_n": "Verify n", "certificate": "New certificate"}
_SIZES = {"overhead_bytes": "Bytes added", "certificate_bytes": "Bytes of a certificate"}
_TIMES = {"sign_ms": "Sign (ms)", "verify_ms": "Verify (ms)", "verify_n_ms": "Verify {n} (ms)"}
_TIMES |= {"certificate_ms": "New certificate (ms)"}
_EXCHANGE = {"messages": "Messages", "exchange_bytes": "Bytes"}
_EXCHANGE |= {
    f"{party}{suffix}": f"{name}{unit}"
    for party, name in zip(PARTIES, ("Vehicle", "RSU", "Authority"), strict=True)
    for suffix, unit in (("", ""), ("_ms", " (ms)"))
}
_CSV_COLUMNS = ("scheme", "kind", *_FORMULAS, *_SIZES, "frames", "n", *_TIMES, *_EXCHANGE, "source", "problem")


def typeset(listings: Sequence[Listing], format: str, labels: Labels, say: Callable[[str], None]) -> str:
    """`say` is told the notes, unless the tables show them to their reader."""
    typesetting.check_format(format)
    settings = listings[0].settings
    rows = [*map(_row, listings)]
    legend = _legend(listings, labels)
    notes = [*_notes(listings)]
    if format == "csv":
        symbols = "; ".join(f"{letter}: {meaning}" for letter, meaning, *_ in legend.rows)
        for note in filter(None, [f"Device: {device_words(settings)}.", symbols, *notes]):
            say(text.plain(note, 2000))
        return typesetting.csv(_CSV_COLUMNS, ([row.get(column) for column in _CSV_COLUMNS] for row in rows))
    device = f"Times are on this device: {device_words(settings)}."
    if rsus := settings.device.rsu_profile:
        device += f" RSUs and the authority have this one: {load_profile(rsus).description}."
    parts = (
        (_FORMULAS, "Operations for a beacon. Verify n is one batch where the scheme has batches."),
        (_SIZES | _TIMES, f"Bytes added to a beacon, and the further bytes of one with a certificate. {device}"),
        (_EXCHANGE, "An exchange's messages by radio, and each party's work over all its steps, without batches."),
    )
    tables = [*(_table(rows, columns, note, labels) for columns, note in parts), legend]
    shown = [table for table in tables if table.rows]
    return typesetting.markdown(shown, notes) if format == "markdown" else typesetting.latex(shown, notes, say)


def _row(listing: Listing) -> dict[str, Any]:
    """By column of the CSV. What a scheme does not have is left out."""
    size = listing.settings.verify.max_batch
    row: dict[str, Any] = {"scheme": listing.name, "kind": listing.kind, "source": listing.source, "n": size}
    row["problem"] = listing.problem
    costs, counts = listing.costs, listing.counts
    if costs:
        row |= {"overhead_bytes": costs.overhead_bytes, "certificate_bytes": costs.certificate_bytes or None}
        row["frames"] = listing.frames(costs.overhead_bytes)
    if costs and not listing.problem:
        row |= {"sign_ms": listing.slowed(costs.sign_ms), "verify_ms": listing.slowed(costs.verify_ms)}
        row["verify_n_ms"] = listing.verify_ms(size)
        row["certificate_ms"] = listing.slowed(costs.certificate_ms) if costs.certificate_bytes else None
    if listing.steps:
        row |= {"messages": len(listing.messages), "exchange_bytes": sum(listing.messages)}
        row |= {f"{party}_ms": listing.work_ms(party) for party in PARTIES if not listing.problem}
    if counts:
        row |= {"sign": formula(counts.sign), "verify": formula(counts.verify)}
        row["verify_n"] = formula(*counts.batch or ({}, counts.verify))
        row["certificate"] = None if counts.certificate is None else formula(counts.certificate)
        row |= {party: formula(work) for party, work in counts.exchange.items() if party in PARTIES}
    return {column: float(f"{value:.12g}") if isinstance(value, float) else value for column, value in row.items()}


def _table(rows: Sequence[Mapping[str, Any]], columns: Mapping[str, str], note: str, labels: Labels) -> Table:
    """Without the schemes and the columns that have nothing to show."""

    def cell(value: Any) -> str:
        return value if isinstance(value, str) else str(value) if isinstance(value, int) else _time(value)

    rows = [row for row in rows if any(row.get(column) is not None for column in columns)]
    shown = [column for column in columns if any(row.get(column) is not None for row in rows)]
    head = [labels(columns[column].format(n=rows[0]["n"]), column) for column in shown]
    cells = [[labels(row["scheme"]), *(cell(row.get(column)) for column in shown)] for row in rows]
    return Table("", [labels.setting("security.scheme"), *head], cells, note)


def _time(time_ms: float | None) -> str:
    """Three digits, also of an addition that takes a microsecond."""
    if time_ms and time_ms < 0.01:
        return np.format_float_positional(time_ms, 3, fractional=False, trim="-")
    return text.number(time_ms).replace(",", "")


def _counted(listing: Listing) -> dict[str, None]:
    if not (counts := listing.counts):
        return {}
    works = (counts.sign, counts.verify, counts.certificate or {}, *(counts.batch or ()), *counts.exchange.values())
    return {name: None for work in works for name, count in work.items() if count and name != TIME}


def _legend(listings: Sequence[Listing], labels: Labels) -> Table:
    """A scheme that brings its own price for an operation has a row of its own."""
    device = listings[0].settings.device
    profiles = {"Time (ms)": device.profile} | ({"At an RSU (ms)": device.rsu_profile} if device.rsu_profile else {})
    prices = [_prices_ms(load_profile(name)) for name in profiles.values()]
    rows = []
    for name in in_order({name: None for listing in listings for name in _counted(listing)}):
        users = [listing for listing in listings if name in _counted(listing)]
        own = {
            each.name: each.counts.prices_ms[name] for each in users if each.counts and name in each.counts.prices_ms
        }
        meaning = labels(symbol(name).meaning, name)
        priced = [(meaning, [each.get(name) for each in prices])] * (len(own) < len(users))
        priced += [(f"{meaning}, in {labels(scheme)}", [price] * len(prices)) for scheme, price in own.items()]
        for words, times_ms in priced:
            rows.append([symbol(name).letter, words, *(_time(ms and ms * device.slowdown) for ms in times_ms)])
    head = [*map(labels, ["Symbol", "Operation", *profiles])]
    return Table(
        "", head, rows, "The symbols, with the device's price of each. G1, G2 and GT are BLS12-381's.", names=2
    )


def _prices_ms(profile: Profile) -> dict[str, float]:
    table = profile.tables.get("ml-dsa-44")
    return prices_ms(profile) | ({"mldsa44_sign": table.sign_ms, "mldsa44_verify": table.verify_ms} if table else {})


def _notes(listings: Sequence[Listing]) -> Iterator[str]:
    settings = listings[0].settings
    if real := [listing.name for listing in listings if listing.kind == "real" and listing.counts]:
        yield (
            f"For {text.listed(real)}, times are the profile's for the whole algorithm, and not the formula at the"
            " symbols' prices. The formulas leave out additions, plain hashes, symmetric ciphers and checks of points."
        )
    if declared := [listing.name for listing in listings if listing.kind == "declared"]:
        yield f"For {text.listed(declared)}, no cryptography runs: sizes and costs are declared."
    yield from caveats(load_profile(settings.device.profile), {name for each in listings for name in _counted(each)})
    for listing in listings:
        if listing.problem:
            yield f"{listing.name} cannot be run, and has no times: {listing.problem}"
        if not listing.counts and listing.kind in ("real", "declared"):
            yield f"{listing.name} states no operation counts, so it has no formula."
        if listing.costs and (frames := listing.frames(listing.costs.overhead_bytes)) > 1:
            yield f"{listing.name} needs {frames} frames for a beacon of {payload_range(settings)[1]} bytes."
        about = [listing.source and f"{listing.source}.", listing.counts.note if listing.counts else ""]
        if any(about):
            yield f"{listing.name}: {' '.join(about).strip()}"


def verification_chart(listings: Sequence[Listing], labels: Labels, say: Callable[[str], None]) -> Chart:
    """For every size of batch. `say` is told what is left out."""
    priced = [each for each in listings if each.costs and each.costs.authenticates and not each.problem][:MOST_SERIES]
    if not priced:
        raise InputError("none of these schemes has a time to verify, so there is nothing to draw")
    if left_out := [each.name for each in listings if each not in priced]:
        say(f"The figure leaves out {text.listed(left_out)}: it has the first {MOST_SERIES} with a time to verify.")
    if any(each.costs and each.costs.certificate_bytes for each in priced):
        say("The figure takes each sender's certificate to have been checked before.")
    sizes = np.arange(1, priced[0].settings.verify.max_batch + 1.0)
    series = [
        Series(each.name, sizes, np.array([each.verify_ms(int(size)) for size in sizes]), place, place)
        for place, each in enumerate(priced)
    ]
    x, y = Axis("Messages, n", "count", name="n"), Axis("Time to verify (ms)", name="verify_n_ms")
    return labels.chart(Chart("", "", [Plot(x, y, series)]))
