"""The formats of traces, told apart by their content.

To add one, write a module with `recognises(path)` and `read(recording)`, and list it in `_FORMATS`. `read` streams
`recording.path`, adds its fixes in any order, and says how they are meant; `fcd_xml` is the shortest example.
"""

from collections.abc import Callable
from pathlib import Path

from cosim.traffic.textfile import require_file
from cosim.traffic.traces.formats import csv_file, fcd_xml, gpx, ns2, parquet_file
from cosim.traffic.traces.recording import Recording

Reader = Callable[[Recording], None]

# The first that recognises a file reads it. CSV takes any text that is not XML, and says what it misses.
_FORMATS = (parquet_file, fcd_xml, gpx, ns2, csv_file)


def reader_for(path: Path) -> Reader | None:
    """None for XML that is no trace, such as a SUMO configuration."""
    require_file(path)
    return next((format_.read for format_ in _FORMATS if format_.recognises(path)), None)
