"""A source's traffic as the engine sees it: the equipped vehicles, until the span is covered."""

import contextlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cosim.base import files
from cosim.base.arrays import Floats
from cosim.base.errors import InputError, RunError
from cosim.settings.model import Settings
from cosim.traffic.cache import Recorder
from cosim.traffic.equipment import Equipment
from cosim.traffic.interface import Snapshot, Source
from cosim.traffic.regions import idle_settings_notes

if TYPE_CHECKING:
    from cosim.traffic.gui import Display


class Playback:
    """The `Traffic` of any source. It records the source for the cache, if told where."""

    def __init__(
        self,
        source: Source,
        inputs: Mapping[Path, str],
        settings: Settings,
        span_ns: int,
        *,
        notes: Sequence[str] = (),
        outputs: Path | None = None,
        record_to: Path | None = None,
        connection: Any = None,
        display: "Display | None" = None,
    ) -> None:
        self.begin_ns = source.begin_ns
        self.present_ns = source.present_ns
        self.roads = source.roads
        self.reading = source.reading
        self.inputs = inputs
        self.connection = connection
        self._source = source
        self._equipment = Equipment(settings.run.seed, settings.traffic.equipped)
        self._display = display
        self._outputs = outputs
        self._setting_notes = [*notes, *idle_settings_notes(settings.regions, source.roads, settings.radio)]
        self._source_notes: list[str] = []
        self._recorder = Recorder(record_to, source) if record_to else None
        self._snapshots = source.snapshots()
        self._until_ns = source.begin_ns + span_ns
        self._over = False

    @property
    def notes(self) -> list[str]:
        notes = [*self._source_notes, *self._setting_notes]
        if self._outputs and not self._outputs.exists():
            notes.append("output.sumo has no effect: the SUMO configuration asks for no output that was written.")
        return notes

    def step(self) -> Snapshot | None:
        snapshot = self._advance()
        if snapshot is None:
            return None
        self._source_notes = self._source.notes()
        return self._equipment.select(snapshot)

    def _advance(self) -> Snapshot | None:
        if self._over:
            return None
        try:
            snapshot = next(self._snapshots, None)
        except BaseException:
            self.close(complete=False)  # or the next call would take the fault for the end of the traffic
            raise
        self._over = snapshot is None or snapshot.time_ns >= self._until_ns
        if self._recorder:
            self._recorder.add(snapshot, self._source.notes())
        return snapshot

    def draw(self, outlines: Sequence[Floats], rsu_x: Floats, rsu_y: Floats) -> None:
        if self._display:
            self._display.draw(outlines, rsu_x, rsu_y)

    def show(self, may_sign: Mapping[str, bool]) -> None:
        if self._display:
            self._display.show(may_sign)

    def close(self, complete: bool) -> None:
        try:
            if complete and self._recorder:
                self._finish(self._recorder)
        finally:
            self._over = True
            self._source.close()
            if self._recorder:
                self._recorder.close()

    def _finish(self, recorder: Recorder) -> None:
        """Record the rest of the span. The run has its result, so a fault from here on only costs the entry."""
        with contextlib.suppress(InputError, RunError, OSError):
            while recorder.active and self._advance():
                pass
            # SUMO reads routes as it goes, so a file that was edited meanwhile may have left its mark.
            if recorder.active and all(files.sha256(path) == digest for path, digest in self.inputs.items()):
                recorder.keep()
