"""What the strongest observer takes to hear a run and to link it, apart from the run itself."""

import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest.mock import patch

from cosim.engine import assembly
from cosim.engine.run import run
from cosim.results.observer import Observer
from cosim.settings.scenario import Scenario

# The worst case for an assignment: everybody is silent at once, twice.
_EVERYBODY_AT_ONCE = {
    "security.scheme": "ecdsa",
    "security.execution": "modelled",
    "radio.model": "ideal",
    "beacon.rate_hz": 2,
    "pseudonyms.change": "synchronised",
    "ecdsa.pseudonym_s": 10,
    "observer.links": ["names", "position", "timing"],
    "run.duration_s": 20,
    "output.report": False,
}


def tracker_timer(scenario: Scenario, scratch: Path) -> Callable[[], tuple[float, float]]:
    """Run the scenario once. The result has a new observer go through it, and gives its seconds to hear and to link."""
    made_with: list[Any] = []
    windows: list[Any] = []

    class Recording(Observer):
        def __init__(self, *arguments: Any) -> None:
            super().__init__(*arguments)
            made_with.extend(arguments)

        def hear(self, *arguments: Any) -> None:
            super().hear(*arguments)
            windows.append(arguments)

    with patch.object(assembly, "Observer", Recording):
        run(scenario.set(_EVERYBODY_AT_ONCE), tempfile.mkdtemp(dir=scratch))

    def seconds() -> tuple[float, float]:
        observer = Observer(*made_with)
        began_s = time.thread_time()
        for window in windows:
            observer.hear(*window)
        heard_s = time.thread_time()
        observer.summary()
        return heard_s - began_s, time.thread_time() - heard_s

    return seconds
