"""The manifest's `plugins`: the code that takes part in a run and is not the project's own."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from cosim.base import discovery, modules
from cosim.base.definitions import definitions_of
from cosim.base.files import sha256
from cosim.engine.setup import Setup
from cosim.plugins.mistakes import is_shipped

_CHOOSING_KEYS = {
    discovery.PROTOCOLS: "security.scheme",
    discovery.ATTACKERS: "attack.kind",
    discovery.DETECTORS: "detector.kind",
    discovery.STRATEGIES: "pseudonyms.change",
    discovery.RING_SIGNATURES: "ring.signature",
}


@dataclass(frozen=True)
class Plugin:
    """A class or a function that takes part in a run, with its entry if it is installed or from a file."""

    role: str
    name: str
    code: Any
    entry: discovery.Entry | None = None
    crypto: type | None = None

    def record(self, on_disk: bool = False) -> tuple[dict[str, Any], list[str]]:
        """Its entry in the manifest, and the files that hold other code by now. `on_disk` is for a new process."""
        found = definitions_of(self.code, self.crypto) if self.crypto else definitions_of(self.code)
        sources = modules.sources_of(found.modules | ({self.entry.module} if self.entry else set()), on_disk)
        module = getattr(self.code, "__module__", None) or "__main__"
        constants = dict(found.constants)
        script = getattr(sys.modules.get(module), "__file__", None) if modules.is_script(module) else None
        if script:
            with suppress(OSError):
                constants[f"the rest of {Path(script).name}"] = sha256(Path(script))
        record = {
            "name": self.name,
            "role": self.role,
            "version": self.entry.dist.version if self.entry and self.entry.dist else modules.version_of(module),
            "sha256": modules.combined(sources.files | found.digests),
            "entry_point": self.entry and self.entry.value,
            "script": script and Path(script).name,
            "files": sources.files,
            "libraries": sources.libraries,
            "definitions": found.digests,
            "constants": constants,
        }
        return record, sources.outdated


def plugins_of(setup: Setup) -> list[Plugin]:
    """Only those that the run uses, so that another installed package makes no difference."""
    protocol = type(setup.protocol)
    entry = discovery.entry_of(discovery.PROTOCOLS, protocol)
    plugins = [Plugin("protocol", setup.protocol.name, protocol, entry, setup.protocol.crypto), *_ring_signature(setup)]
    for name, attacker in setup.attackers.items():
        plugins.append(Plugin("attacker", name, attacker, discovery.entry_of(discovery.ATTACKERS, attacker)))
    if setup.detector:
        entry = discovery.entry_of(discovery.DETECTORS, setup.detector)
        plugins.append(Plugin("detector", setup.settings.detector.kind, setup.detector, entry))
    if setup.lifetime:
        entry = discovery.entry_of(discovery.STRATEGIES, setup.strategy)
        plugins.append(Plugin("strategy", setup.settings.pseudonyms.change, setup.strategy, entry))
    return [plugin for plugin in plugins if plugin.entry or not is_shipped(plugin.code)]


def chosen_from_files(setup: Setup) -> set[str]:
    """The `key` of each class from a `--plugin` file that a run's settings choose."""
    classes = [setup.strategy, *(plugin.code for plugin in plugins_of(setup))]
    return {entry.key for entry in discovery.given().entries if entry.kind in classes}


def notes_on_unchosen(chosen: Iterable[str]) -> list[str]:
    """Giving a file does not choose its classes. Of several for one setting, it is enough that one is chosen."""
    keys = {*chosen, *discovery.given().chosen}
    rivals: dict[tuple[Path, str], list[discovery.FileEntry]] = {}
    for entry in discovery.given().entries:
        rivals.setdefault((entry.file, entry.group), []).append(entry)
    return [
        f"{file.name} is given with --plugin, but its {' or '.join(entry.kind.__name__ for entry in entries)} takes no "
        f"part. To use it, set {_CHOOSING_KEYS[group]}={' or '.join(entry.name for entry in entries)}."
        for (file, group), entries in rivals.items()
        if keys.isdisjoint(entry.key for entry in entries)
    ]


def hook(on_step: Any) -> Plugin:
    function = getattr(on_step, "func", on_step)  # that of a `partial`
    return Plugin("hook", getattr(function, "__name__", type(function).__name__), on_step)


def _ring_signature(setup: Setup) -> Iterator[Plugin]:
    protocol = setup.protocol
    if "ring" in protocol.sections:
        name = setup.settings.section(protocol.sections["ring"]).signature.strip().lower()
        if name != "cyh" and "ring.signature" not in protocol.idle_keys():
            yield from _installed_signatures(name)


@discovery.follows_files
@cache
def _installed_signatures(name: str) -> list[Plugin]:
    """Loaded once, as by the scheme, which goes on with its first copy after a reload."""
    entries = (entry for entry in discovery.entries(discovery.RING_SIGNATURES) if entry.name.lower() == name)
    return [Plugin("ring signature", name, entry.load(), entry) for entry in entries]
