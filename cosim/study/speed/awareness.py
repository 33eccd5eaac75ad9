"""What the measurement of awareness takes of a run. It is timed within the run, so both sides see the same host."""

import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest.mock import patch

from cosim.engine.run import run
from cosim.results import recorder
from cosim.results.awareness import Awareness
from cosim.settings.scenario import Scenario


@dataclass
class Cost:
    """Processor time in all threads, from the first vehicle to the last window, and the most memory held."""

    own_s: float = 0
    rest_s: float = 0
    peak_mb: float = 0


def awareness_cost(scenario: Scenario, scratch: Path) -> Cost:
    """Run the scenario. The first run in a process also loads or compiles the kernels, so do not count it."""
    cost = Cost()
    began_s: list[float] = []

    class Timed(Awareness):
        @contextmanager
        def _timed(self) -> Iterator[None]:
            if not began_s:
                began_s.append(time.process_time())
            before_s = time.thread_time()
            yield
            cost.own_s += time.thread_time() - before_s
            cost.rest_s = time.process_time() - began_s[0] - cost.own_s
            cost.peak_mb = max(cost.peak_mb, self.nbytes / 2**20)

        def join(self, *arguments: Any) -> None:
            with self._timed():
                super().join(*arguments)

        def served(self, *arguments: Any) -> None:
            with self._timed():
                super().served(*arguments)

        def sample(self, *arguments: Any) -> None:
            with self._timed():
                super().sample(*arguments)

    with patch.object(recorder, "Awareness", Timed):
        run(scenario.set({"output.report": False}), tempfile.mkdtemp(dir=scratch))
    return cost
