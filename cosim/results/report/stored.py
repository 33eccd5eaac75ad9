"""A stored run as the report reads it, and what its manifest says of it in a few words.

Anything may be missing, and long tables come in pieces.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PureWindowsPath
from typing import Any

import numpy as np
import pyarrow as pa

from cosim import released
from cosim.base import discovery
from cosim.base.arrays import Floats
from cosim.results import wording
from cosim.results.reading import pieces
from cosim.results.report import text
from cosim.results.result import Result
from cosim.results.schemas import SCHEMAS
from cosim.results.summary import dotted

Manifest = Mapping[str, Any]  # by dotted name

FILES = ("traffic.source", "device.profile", "device.rsu_profile")  # better shown without their folders
CRYPTOGRAPHY = {
    "real": "the cryptography was real: every signature was made, and each distinct frame verified",
    "modelled": "the cryptography was modelled: no signature was computed, and sizes and verdicts were known by"
    " construction",
    "declared": "no cryptography ran: sizes and costs were declared",
}
_IN_SHORT = {"declared": "declared costs (no cryptography ran)", "none": "no cryptography"}
# SUMO's tools and most published scenarios name their files so, and the folder after the place.
_GENERIC = re.compile(
    r"(run|scenarios?|sim(ulation)?|sumo|osm|config(uration)?s?|main|map|test|traces?|fcd|data|in(put)?s?|out(put)?s?)"
    r"[\d_-]*",
    re.IGNORECASE,
)
_PIECE_ROWS = 2**15


@dataclass(frozen=True)
class Run:
    """A stored run, as a report reads it."""

    result: Result
    label: str = ""  # tells it from the others in a comparison
    place: int = 0

    @cached_property
    def summary(self) -> dict[str, Any]:
        return self.result.scalars

    @cached_property
    def manifest(self) -> dict[str, Any]:
        return described(self.result.manifest, self.summary)

    @cached_property
    def settings(self) -> dict[str, Any]:
        return dotted(self.result.manifest["settings"])

    @property
    def on_time(self) -> str:
        return f"{text.percent(self.summary.get('on_time.share'))} on time"

    def tagged(self, remark: str) -> str:
        return f"{self.label}: {remark}" if self.label else remark

    def pieces(self, name: str) -> Iterator[pa.RecordBatch]:
        if name in self.result.tables:
            yield from pieces(self.result, name, _PIECE_ROWS)

    def has_rows(self, name: str) -> bool:
        return any(map(len, self.pieces(name)))

    def table(self, name: str) -> pa.Table:
        """All of a table whose length does not depend on the run's."""
        return pa.Table.from_batches(list(self.pieces(name)) or [pa.RecordBatch.from_pylist([], SCHEMAS[name])])

    def columns(self, name: str, *columns: str) -> list[Floats]:
        table = self.table(name)
        return [floats(table[column]) for column in columns]


def described(manifest: dict[str, Any], scalars: Mapping[str, Any]) -> dict[str, Any]:
    """A manifest by dotted name, with what the method paragraph needs from the summary."""
    return dotted(manifest) | {"has_exchange": wording.has_exchange(scalars)}


def floats(column: pa.Array | pa.ChunkedArray) -> Floats:
    """Null becomes NaN."""
    return np.asarray(column.to_numpy(zero_copy_only=False), float)


def shared_setting(runs: Sequence[Run], key: str) -> Any:
    """The value that all runs have, or None if they differ."""
    first = runs[0].settings.get(key)
    return first if all(run.settings.get(key) == first for run in runs) else None


def title(name: str, source: str | None) -> str:
    """The scenario's name, or its folder's too where a file such as `run.sumocfg` gave it one that says nothing."""
    if not _GENERIC.fullmatch(name) or not source:
        return name
    path = PureWindowsPath(source)  # which takes either slash
    telling = [path.name.partition(".")[0], *(folder.name for folder in path.parents)]
    return next((part for part in telling if part.strip(".") and not _GENERIC.fullmatch(part)), path.name)


def scenario(manifest: Manifest) -> str:
    return title(manifest["scenario"], manifest.get("settings.traffic.source"))


def cryptography(manifest: Manifest) -> str:
    """`real`, `modelled`, `declared` or `none`. Older results do not say, and knew no declared scheme."""
    if stated := manifest.get("cryptography"):
        return str(stated)
    if manifest["settings.security.scheme"] == "none":
        return "none"
    return "modelled" if manifest["execution"] == "modelled" else "real"


def read_by_scheme(manifest: Manifest, key: str) -> Any:
    """A setting that only some schemes read, if the run's is installed here and is one of them."""
    read = discovery.read_by(discovery.installed(discovery.PROTOCOLS).get(manifest["settings.security.scheme"]))
    return manifest.get(f"settings.{key}") if key in read or key.partition(".")[0] in read else None


def group(manifest: Manifest) -> str | None:
    """The one that the scheme computes in, if a setting chooses it."""
    name: str | None = read_by_scheme(manifest, released.GROUP_KEY)
    return name


def highlights(manifest: Manifest) -> dict[str, str]:
    return {name.partition(".")[2]: shown for name, shown in manifest.items() if name.startswith("highlights.")}


def in_short(manifests: Sequence[Manifest]) -> str:
    kinds = dict.fromkeys(map(cryptography, manifests))
    if len(kinds) > 1:
        kinds.pop("none", None)
    return ", ".join(_IN_SHORT.get(kind, f"{kind} cryptography") for kind in kinds)


def declared(manifests: Sequence[Manifest]) -> list[str]:
    """The warning for schemes that did not run, if there are any."""
    names = [manifest["settings.security.scheme"] for manifest in manifests if cryptography(manifest) == "declared"]
    return [f"For {text.listed(names)}, {CRYPTOGRAPHY['declared']}."] if names else []


def other_notes(notes: Iterable[str]) -> list[str]:
    """A run's notes, less the one for which `declared` stands."""
    return [note for note in notes if not note.startswith("No cryptography ran")]


def observer(manifest: Manifest) -> str:
    """Runs whose observers differ get different words. An earlier release had an outsider who linked by names."""
    who = "the TRC" if manifest.get("settings.observer.knows_members") else "an outsider"
    links = text.listed(manifest.get("settings.observer.links", ["names"]))
    coverage = manifest.get("settings.observer.coverage", 1)
    return f"{who}, linking by {links} on {'all' if coverage == 1 else f'{100 * coverage:.10g}% of the'} roads"
