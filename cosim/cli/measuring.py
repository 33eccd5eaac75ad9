"""The commands that measure the cryptography, the simulator and the radio."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.base.errors import RunError
from cosim.cli.options import OutFolder, Plugins, using
from cosim.cli.terminal import say

Seconds = Annotated[float, typer.Option(help="Processor time to spend on samples; 0 is a quick trial.")]


def calibrate(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The new profile.")],
    curve: Annotated[list[str] | None, typer.Option(metavar="NAME", help="By default, all that are installed.")] = None,
    signature: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="By default, cyh and those from --plugin.")
    ] = None,
    seconds: Seconds = 30,
    plugins: Plugins = None,
) -> None:
    """Measure this machine as a device profile."""
    from cosim.study.calibrate import calibrate

    with using(plugins):
        profile = calibrate(out, curve or None, signature or None, seconds, say)
    print(f"Wrote {out}: {profile.description}. Use it with --set device.profile={out}")


def bench(
    out: OutFolder,
    curve: Annotated[str | None, typer.Option(metavar="NAME", help="By default, all that are installed.")] = None,
    seconds: Seconds = 20,
) -> None:
    """Measure the paper's tables and figures on this machine."""
    from cosim.study.bench import run_bench

    tables = run_bench(curve, out, seconds, say)
    print(f"Wrote {len(tables)} tables and their plots to {out}")


def speed(
    only: Annotated[list[str] | None, typer.Option(metavar="NAME", help="One part; by default all.")] = None,
    scenario: Annotated[
        str, typer.Option(metavar="NAME", help="Traffic on which radios and releases are timed.")
    ] = "city",
    begin: Annotated[float | None, typer.Option(metavar="SECONDS", help="Where that traffic begins.")] = None,
    against: Annotated[str | None, typer.Option(metavar="COMMAND|COMMIT", help="Another release to time.")] = None,
) -> None:
    """Measure the speed and memory targets, as ratios."""
    from cosim.study.speed import measure

    for ratio in measure(only, scenario, begin, against):
        print(ratio, flush=True)


def validate(
    out: OutFolder,
    reference: Annotated[
        list[Path] | None,
        typer.Option(metavar="CSV", help="Published curves or measurements from the field, or a folder of such files."),
    ] = None,
    scenario: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Traffic for ns-3 and for CAMs; by default highway.")
    ] = None,
    ns3: Annotated[
        bool | None, typer.Option(help="Compare with ns-3. By default yes, unless all references are from the field.")
    ] = None,
    begin: Annotated[float | None, typer.Option(metavar="SECONDS", help="For scenarios that set none.")] = None,
    duration: Annotated[float, typer.Option(metavar="SECONDS", help="Measured time of each run.")] = 3,
    runs: Annotated[int, typer.Option(metavar="N", help="Seeds for each case.")] = 3,
) -> None:
    """Compare the radios with published curves and with ns-3, and set the model beside the field."""
    from cosim.study.validation import Check, validate

    scenarios = scenario or ["highway"]
    rows = validate(out, reference, scenarios, ns3=ns3, begin_s=begin, duration_s=duration, runs=runs, progress=say)
    for row in rows:
        print(row)
    checks = [row for row in rows if isinstance(row, Check)]
    if failed := sum(not check.passed for check in checks):
        raise RunError(f"{failed} of {len(checks)} comparisons are beyond their limit; see {out}")


COMMANDS = (bench, calibrate, speed, validate)
