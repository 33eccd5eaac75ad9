"""The `cosim` command. A command imports what it needs when it runs, so that `--help` answers at once."""

import os
import sys
import traceback

from cosim.base.collector import spare_the_collector
from cosim.base.errors import InputError, RunError


def _complain(message: str, error: BaseException) -> None:
    if os.environ.get("COSIM_TRACEBACK"):
        traceback.print_exception(error)
    print(f"cosim: {message}", *getattr(error, "__notes__", ()), sep="\n", file=sys.stderr)


def main() -> None:
    spare_the_collector()
    # Idle BLAS threads would take the workers' cores, and nothing here needs them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from cosim.cli import terminal

    terminal.prepare_streams()
    terminal.interrupt_on_signals()
    from cosim.cli.commands import app

    try:
        app(prog_name="cosim")
    except InputError as error:
        _complain(str(error), error)
        sys.exit(2)
    except (RunError, OSError) as error:
        _complain(str(error), error)
        sys.exit(1)
    except MemoryError as error:
        _complain("out of memory", error)
        sys.exit(1)
    except Exception as error:
        _complain(f"internal error: {type(error).__name__}: {error} (COSIM_TRACEBACK=1 shows where)", error)
        sys.exit(1)
