"""What commands say on standard error, and how they end when they are interrupted or lose their terminal."""

import io
import math
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

import typer

_ONE_REQUEST_S = 2


def say(line: str) -> None:
    print(line, file=sys.stderr)


def note(line: str) -> None:
    say(f"Note: {line}")


class _Expendable(io.FileIO):
    """Output that is dropped once it cannot be written."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def _expendable(stream: TextIO) -> TextIO:
    raw = _Expendable(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(io.BufferedWriter(raw), stream.encoding, line_buffering=True)


def prepare_streams() -> None:
    """No message may fail a command: neither a character that the terminal lacks, nor a terminal that has gone.

    Standard output that goes to a file or a pipe is a result, so a failure to write it remains an error.
    """
    output, messages = sys.__stdout__, sys.__stderr__
    if os.name == "posix":
        if messages and messages is sys.stderr:
            sys.stderr = _expendable(messages)
        if output and output is sys.stdout and os.isatty(output.fileno()):
            sys.stdout = _expendable(output)
    for stream in (sys.stdout, sys.stderr):
        getattr(stream, "reconfigure", dict)(errors="backslashreplace")


def interrupt_on_signals() -> None:
    """Take a batch system's SIGTERM, and the SIGHUP of a terminal that closes, as Ctrl-C."""
    last_s = -math.inf

    def interrupt(_number: int, _frame: object) -> None:
        nonlocal last_s
        # Both the shell and the kernel report a hang-up, and a second Ctrl-C would not wait for the results.
        if time.monotonic() - last_s > _ONE_REQUEST_S:
            last_s = time.monotonic()
            signal.raise_signal(signal.SIGINT)

    # A shell starts a background job with SIGINT ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, interrupt)
    # `nohup` ignores SIGHUP, so that the run goes on.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) is not signal.SIG_IGN:
        signal.signal(signal.SIGHUP, interrupt)


@contextmanager
def interruptible() -> Iterator[None]:
    """Typer would end on Ctrl-C without a word about what was kept."""
    try:
        yield
    except KeyboardInterrupt as interrupt:
        say("\n".join(["cosim: interrupted", *getattr(interrupt, "__notes__", ())]))
        raise typer.Exit(130) from None
