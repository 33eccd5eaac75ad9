"""`manifest.json`: how a run was made. Unlike the summary, it depends on the host."""

import platform
import secrets
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from typing import Any

from cosim.base import modules
from cosim.base.files import sha256
from cosim.base.units import S
from cosim.device.profile import profile_paths, read_profile
from cosim.engine import notes, provenance
from cosim.engine.loop import Simulation
from cosim.engine.pseudonyms import silences_s
from cosim.engine.setup import Setup
from cosim.radio import ns3, ns3_script
from cosim.results.schemas import FORMAT
from cosim.settings import Settings
from cosim.settings.scenario import Scenario
from cosim.workers.interface import Executed

_LIBRARIES = (
    "vanet-cosim",
    "eclipse-sumo",
    "py-arkworks-bls12381",
    "pymcl",
    "cryptography",
    "pycryptodome",
    "numpy",
    "numba",
)


def opening(scenario: Scenario, setup: Setup) -> dict[str, Any]:
    """What is known before anything runs."""
    settings = setup.settings
    protocol = setup.protocol
    profiles = profile_paths(settings.device)
    files = filter(None, (scenario.file, *profiles.values()))
    keys = protocol.public_keys() if setup.cryptography == "real" else {}
    recorded = [plugin.record() for plugin in provenance.plugins_of(setup)]
    return {
        "format": FORMAT,
        "status": "failed",
        "error": None,
        "notes": [
            *provenance.notes_on_unchosen(provenance.chosen_from_files(setup)),
            *notes.on_settings(scenario, setup),
            *_on_outdated([file for _, files in recorded for file in files]),
        ],
        "scenario": scenario.name,
        "execution": "modelled" if setup.cryptography == "declared" else settings.security.execution,
        "cryptography": setup.cryptography,
        "scheme_source": protocol.source or None,
        "device": protocol.profile.description,
        "rsu_device": read_profile(profiles["rsu_profile"]).description if "rsu_profile" in profiles else None,
        "pseudonyms": _pseudonyms(setup),
        "wall_s": {"total": 0.0, "simulate": 0.0},
        "executed": Executed().record(),
        "public_keys": {name: key.hex() for name, key in keys.items()},
        "protocol_tables": list(protocol.tables),
        "settings": settings.model_dump(mode="json", warnings=False),
        "versions": {"python": platform.python_version(), **_versions(), **ns3_version(settings)},
        "simulator_sha256": modules.simulator_sha256(),
        "plugins": [entry for entry, _ in recorded],
        "inputs": {str(file): sha256(file) for file in files},
    }


def _pseudonyms(setup: Setup) -> dict[str, Any] | None:
    """What the strategy and the scheme made of the settings, if the scheme follows a strategy."""
    if not (lifetime := setup.lifetime):
        return None
    return {
        "change": setup.settings.pseudonyms.change,
        "period_s": lifetime.period_s if setup.strategy.clock or lifetime.overlap_s is not None else None,
        "overlap_s": lifetime.overlap_s,
        "silence_s": list(silences_s(setup.settings, setup.strategy)),
    }


def ns3_version(settings: Settings) -> dict[str, str]:
    """For `versions`, if the run builds its own ns-3 program. A user's says which it has when it connects."""
    radio = settings.radio
    return {"ns-3": ns3.version(radio)} if radio.model == "ns3" and radio.ns3_listen is None else {}


def _on_outdated(files: list[str]) -> list[str]:
    return [
        f"{file} has changed since this program imported it. The run used the earlier code; restart to use the new."
        for file in dict.fromkeys(files)
    ]


def _versions() -> dict[str, str]:
    versions = {}
    for name in _LIBRARIES:
        with suppress(PackageNotFoundError):
            versions[name] = version(name)
    return versions


def closing(simulation: Simulation, setup: Setup, opened: dict[str, Any]) -> dict[str, Any]:
    """What is known after the run, to add to what `opening` gave."""
    world = simulation.world
    span = world.span
    times_ns = {"begin": span.begin_ns, "start": span.start_ns, "end": span.end_ns, "stop": world.now_ns}
    return {
        "time_s": {name: time_ns / S for name, time_ns in times_ns.items()},
        "executed": world.workers.executed.record(),
        "regions": len(world.layout.names),
        "rsus": world.fleet.rsus,
        **_code(simulation, setup, opened),
    }


def _code(simulation: Simulation, setup: Setup, opened: dict[str, Any]) -> dict[str, Any]:
    """The fields that `opening` could not finish: a module may be imported late, and ns-3 and a hook come later."""
    code: dict[str, Any] = {"plugins": [], "notes": list(opened["notes"]), "versions": dict(opened["versions"])}
    for plugin, before in zip(provenance.plugins_of(setup), opened["plugins"], strict=True):
        now, outdated = plugin.record()
        edited = [name for name, digest in before["files"].items() if now["files"].get(name) != digest]
        # An edit after the import changed nothing. After any other, it is not known which code ran where.
        unknown = {name: secrets.token_hex(32) for name in edited if name not in outdated}
        files = before["files"] | unknown
        code["plugins"].append(before | {"files": files, "sha256": modules.combined(files | before["definitions"])})
        code["notes"] += [
            f"{name} was edited during the run, which cannot be pooled with any other." for name in unknown
        ]
    if simulation.inbox:
        record, outdated = provenance.hook(simulation.inbox.on_step).record()
        record["constants"]["the vehicles that it hears"] = str(simulation.inbox.vehicles)
        code["plugins"].append(record)
        code["notes"] += [note for note in _on_outdated(outdated) if note not in code["notes"]]
    if script := ns3_script(simulation.world.radio):
        code["plugins"].append(script.record())
        code["versions"] |= {"ns-3": script.ns3_version} if script.ns3_version else {}
        code["notes"] += [
            f"{file} has changed since the ns-3 program was built. The run used the earlier code; build it again."
            for file in script.outdated()
        ]
    return code
