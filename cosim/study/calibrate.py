"""Measuring this machine's real cryptography as a device profile."""

import os
import platform
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from cosim.base import discovery, files
from cosim.base.errors import InputError, RunError
from cosim.device.profile import Profile, profile_text
from cosim.device.timing import at_full_speed, check_budget, processor
from cosim.plugins import Calibration
from cosim.plugins.mistakes import blamed
from cosim.protocols.declared import calibration as operations
from cosim.protocols.declared.operations import caveats
from cosim.scheme.groups.bls12_381 import Bls12381


def calibrate(
    out: str | os.PathLike[str],
    curves: Sequence[str] | None = None,
    signatures: Sequence[str] | None = None,
    budget_s: float = 30,
    progress: Callable[[str], None] = lambda step: None,
) -> Profile:
    """Have every installed protocol measure its operations, and write a profile.

    `curves` defaults to all that are installed, and `signatures` to cyh and those from `--plugin` files. `budget_s` is
    the CPU time to spend on samples; 0 is a quick trial.
    `progress` is told what is about to be measured, and at the end what in the profile would mislead.
    """
    out = Path(out)
    _check_new(out)
    check_budget(budget_s)
    given = discovery.given().entries
    signatures = signatures or ["cyh", *(entry.name for entry in given if entry.group == discovery.RING_SIGNATURES)]
    protocols = list(dict.fromkeys(discovery.installed(discovery.PROTOCOLS).values()))
    whole = sum(protocol.calibration_weight for protocol in protocols)
    tables: dict[str, Any] = {}
    with at_full_speed(patience_s=budget_s / 2) as pace:
        # The longest goes first, since it is the one that has options to get wrong.
        for protocol in sorted(protocols, key=lambda protocol: -protocol.calibration_weight):
            share = protocol.calibration_weight / whole
            try:
                tables |= protocol.calibrate(Calibration(budget_s * share, progress, curves, signatures))
            except Exception as error:
                raise blamed(error, [protocol])  # noqa: B904  It sets the cause itself.
    method = f"cosim calibrate --seconds {budget_s:g}: medians of CPU time, on Python {platform.python_version()}"
    unsteady = pace.warning()
    profile = Profile(
        processor=processor(),
        kind="measured",
        method=f"{method}. {unsteady}" if unsteady else method,
        libraries=_libraries(tables),
        **tables,
    )
    _check_new(out)
    try:
        files.write_text(out, profile_text(profile))
    except OSError as error:
        raise RunError(f"cannot write {out}: {error.strerror}") from None
    for warning in filter(None, (unsteady, *caveats(profile), *_on_unmeasured(tables, signatures))):
        progress(f"Note: {warning}")
    return profile


def _on_unmeasured(tables: dict[str, Any], signatures: Sequence[str]) -> list[str]:
    """A note on each `--plugin` file that has added nothing to the profile."""
    chosen = {name.strip().lower() for name in signatures}
    measured = {
        entry.file
        for entry in discovery.given().entries
        if (entry.group == discovery.RING_SIGNATURES and entry.name in chosen)
        or tables.keys() & getattr(entry.kind, "profile_tables", ())
    }
    return [
        f"Nothing of {file.name} was measured. A protocol needs `profile_tables` and `calibrate` for that, and a ring "
        "signature has to be among those of --signature."
        for file in discovery.given().files
        if file not in measured
    ]


def _libraries(tables: dict[str, Any]) -> dict[str, str]:
    """What the tables of the shipped protocols and each operation were timed in."""
    by_operation = operations.libraries()
    names = dict.fromkeys(("ecdsa", "ml-dsa-44"), operations.openssl())
    for name in ("ring", "ring-certified"):
        curves = {table.curve for table in tables.get(name, ())}
        used = [operations.installed(Bls12381.library), by_operation["pairing"]] if "bls12-381" in curves else []
        used += ["Charm"] if curves - {"bls12-381"} else []
        used += [operations.installed("pycryptodome"), *([operations.openssl()] if name == "ring-certified" else [])]
        names[name] = ", ".join(dict.fromkeys(used))
    return {name: library for name, library in names.items() if tables.get(name)} | by_operation


def _check_new(out: Path) -> None:
    if os.path.lexists(out):
        raise InputError(f"{out} exists; calibrate never overwrites a file")
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        probe = files.draft_of(out)
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise InputError(f"cannot write {out}: {error.strerror}") from None
