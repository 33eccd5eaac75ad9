"""The commands, each a thin layer over the Python API."""

from pathlib import Path
from typing import Annotated

import typer

from cosim.cli import measuring, options, reporting
from cosim.cli.export import export
from cosim.cli.schemes import schemes
from cosim.cli.sweep import sweep
from cosim.cli.terminal import interruptible

app = typer.Typer(
    help="Co-simulate traffic, radio and real cryptography in a vehicular network.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
ns3_app = typer.Typer(help="The ns-3 side of the bridge.", no_args_is_help=True, rich_markup_mode=None)
app.add_typer(ns3_app, name="ns3")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"vanet-cosim {version('vanet-cosim')}")
        raise typer.Exit


@app.callback()
def _program(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


@app.command()
def run(
    source: options.Source = "city",
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="A new or empty folder for the results.")] = None,
    begin: options.Begin = None,
    duration: options.Duration = None,
    seed: options.Seed = None,
    workers: options.WorkerCount = None,
    gui: Annotated[bool, typer.Option("--gui", help="Watch in sumo-gui.")] = False,
    changes: options.Changes = None,
    plugins: options.Plugins = None,
) -> None:
    """Run a scenario and report its latency."""
    with options.using(plugins):
        scenario = options.scenario_from(source, changes, begin, duration, seed, workers)
        import cosim
        from cosim.cli import closing, progress
        from cosim.study.schemes import runs_cryptography

        is_real = runs_cryptography(scenario.settings)
        advice = "--set security.execution=modelled gives the same results much sooner." if is_real else None
        with interruptible(), progress.progress_bar(advice) as update:
            result = cosim.run(scenario, out, gui=gui, progress=update)
        closing.show(result)


@app.command()
def scenarios() -> None:
    """List the bundled scenarios."""
    from cosim.settings.scenario import bundled, load

    width = max(map(len, bundled()))
    for name in bundled():
        print(f"{name:{width}}  {load(name).description}")


@app.command()
def init(
    sumocfg: Annotated[Path, typer.Argument(metavar="SUMOCFG", help="A SUMO configuration or a trace.")],
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="By default NAME.toml, in this folder.")] = None,
) -> None:
    """Write a commented scenario file for a SUMO configuration."""
    from cosim.settings.describe import write_scenario_file

    file = write_scenario_file(sumocfg, out)
    print(f"Wrote {file}. Edit it, then: cosim run {file}")


@app.command()
def trace(
    folder: options.RunFolder,
    frame: Annotated[int, typer.Option(metavar="ID", help="From the table beacons or frames.")],
    plugins: options.Plugins = None,
) -> None:
    """Have the LEA and the TRC name the signer of a recorded frame."""
    from cosim.study.tracing import trace_frame

    with options.using(plugins):
        signer = trace_frame(folder, frame)
    print(f"frame {frame}: " + ("no match" if signer is None else f"signed by {signer}"))


for command in (*reporting.COMMANDS, export, schemes, sweep, *measuring.COMMANDS):
    app.command()(command)


@app.command()
def worker(
    connect: Annotated[str, typer.Option(metavar="ADDRESS", help="The run's workers.listen.")],
    keys: Annotated[Path | None, typer.Option(metavar="DIR", help="Holds worker.key_secret and run.key.")] = None,
    plugins: options.Plugins = None,
) -> None:
    """Be a crypto worker for a run on another host."""
    from cosim.workers.process import serve

    with options.using(plugins):
        serve(connect, keys)


@app.command()
def keys(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")]) -> None:
    """Make the CURVE keys that let workers on other hosts join a run."""
    from cosim.workers.links import create_keys

    create_keys(folder)
    print(f"Wrote {folder}. Copy worker.key_secret and run.key to each worker's host.")


@ns3_app.command("build")
def ns3_build(
    script: Annotated[Path | None, typer.Option(metavar="FILE", help="Your own C++, in place of ours.")] = None,
    changes: options.Changes = None,
) -> None:
    """Compile the ns-3 side, and print the program's path. A run does this on first use."""
    from cosim.radio.ns3 import build

    print(build(options.scenario_from("city", changes).settings.radio, script))


@app.command()
def doctor() -> None:
    """Show what is installed, what is missing, and how to get it."""
    from cosim.study.doctor import examine

    findings = examine()
    for finding in findings:
        print(f"{'missing' if finding.problem else 'ok':9}{finding.name} ({finding.purpose})")
        if finding.problem:
            print(*(f"{'':11}{line}" for line in finding.problem.splitlines()), sep="\n")
    if any(finding.required and finding.problem for finding in findings):
        raise typer.Exit(1)
