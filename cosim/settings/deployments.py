"""`run.deployment`: what cars do in each region, as values for other keys. docs/deployments.md has their sources."""

from collections.abc import Mapping
from typing import Any

from cosim.settings.radio import NOT_ON_NS3, PRESETS

Tables = dict[str, dict[str, Any]]

# 3GPP TR 36.885, annex A: shadowing in line of sight in town, and an RSU on a pole.
_CHANNEL = {"shadowing_db": 3, "shadowing_m": 10, "rsu_height_m": 5}

_DEPLOYMENTS: dict[str, Tables] = {
    "eu": {
        "beacon": {"rule": "etsi-cam", "format": "cam"},
        "radio": {"dcc": "reactive", "network": "geonetworking", **_CHANNEL},
    },
    "us": {
        "beacon": {"rule": "sae-j2945", "payload_bytes": 87},
        "radio": {"preset": "sae-j3161", "network": "wsmp", **_CHANNEL},
        "certificates": {"exchange": "periodic"},
        "ecdsa": {"certificate_s": 0.45},
    },
}


def values_of(deployment: str) -> dict[str, Any]:
    """By dotted key, what a deployment sets if nothing else is set."""
    tables = _DEPLOYMENTS.get(deployment, {})
    return {f"{section}.{key}": value for section, table in tables.items() for key, value in table.items()}


def filled_in(tables: dict[str, Any]) -> dict[str, Any]:
    """A scenario's tables as they were typed, with its deployment's values for the keys that it leaves out."""
    deployed = {name: dict(table) for name, table in _DEPLOYMENTS.get(_word(tables, "run", "deployment"), {}).items()}
    if _word(tables, "beacon", "format") == "cam":
        deployed.setdefault("radio", {})["network"] = "geonetworking"
    if radio := deployed.get("radio"):
        _suit(radio, tables)
    own = {name: tables.get(name, {}) for name in deployed}
    return tables | {name: deployed[name] | table for name, table in own.items() if isinstance(table, dict)}


def _suit(radio: dict[str, Any], tables: Mapping[str, Any]) -> None:
    """Make a deployment's values go with the radio that the user chose."""
    chosen = PRESETS.get(_word(tables, "radio", "preset"))
    for key in chosen or ():
        radio.pop(key, None)
    preset = PRESETS[radio.get("preset", "default")] if chosen is None else chosen
    model = _word(tables, "radio", "model") or preset.get("model")
    if model == "lte-v2x" and "dcc" in radio:
        radio["dcc"] = "occupancy"
    for key in NOT_ON_NS3 if model == "ns3" else ():
        radio.pop(key, None)


def _word(tables: Mapping[str, Any], section: str, key: str) -> str:
    table = tables.get(section)
    return str(table.get(key, "")).strip().lower() if isinstance(table, dict) else ""
