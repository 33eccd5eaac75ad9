"""The command that writes a run in other programs' formats."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.base.errors import InputError
from cosim.cli import options


def export(
    folder: options.RunFolder,
    out: Annotated[Path, typer.Option("--out", metavar="PATH", help="A new or empty folder; for pcap, a new file.")],
    format: Annotated[
        str,
        typer.Option(
            metavar="csv|veremi|pcap", help="veremi needs output.receptions=true, and pcap output.frames=true."
        ),
    ] = "csv",
) -> None:
    """Write a run's tables as CSV, its beacons as VeReMi Extension logs, or its frames as a capture for Wireshark."""
    if format.lower() not in ("csv", "veremi", "pcap"):
        raise InputError(f"--format takes csv, veremi or pcap, not {format!r}")
    from cosim import open_result

    result = open_result(folder)
    if format.lower() == "csv":
        print(*result.export_csv(out), sep="\n")
        return
    if format.lower() == "pcap":
        from cosim.results import pcap

        print(*pcap.export(result, out), sep="\n")
        return
    logs = [file for file in result.export_veremi(out) if file.name.startswith("traceJSON")]
    print(f"Wrote {len(logs):,} vehicles' logs, the ground truth and senders.csv to {out}")
    if result.manifest["status"] != "complete":
        print("The run did not complete, so the logs end early.")
    if result.manifest["settings"]["metrics"]["area"]:
        print("The logs have only the beacons and own positions from inside metrics.area.")
