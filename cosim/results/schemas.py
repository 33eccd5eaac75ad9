"""The Parquet tables and their columns. Times are SUMO's; a missing value is null."""

import re

import pyarrow as pa

from cosim.released import GRANTS, GRANTS_COLUMNS, GRANTS_TAKEN, IDENTITY, NO_GRANT

FORMAT = 1

_TYPES = {"int": pa.int64(), "float": pa.float64(), "text": pa.string(), "bool": pa.bool_(), "bytes": pa.binary()}
_TYPES["floats"] = pa.list_(pa.float64())
_PAIRS = "expected:int sent:int received:int accepted:int on_time:int"
# What an exchange's delay is made of. The first is the time lost to attempts that came to nothing.
EXCHANGE_STAGES = ("timeouts", "vehicle_queue", "vehicle", "access", "air", "rsu_queue", "rsu", "backhaul", "authority")

# A column is a float unless it says otherwise.
_COLUMNS = {
    "beacons": "frame:int vehicle:text time_s x_m y_m bytes:int status:text sign_ms access_ms air_ms receivers:int"
    " attack:bool lie:bool speed_m_s heading_deg acceleration_m_s2 claimed_x_m claimed_y_m claimed_speed_m_s"
    " claimed_heading_deg claimed_acceleration_m_s2 stamp_s pseudonym:int",
    "receptions": "frame:int sender:text receiver:text time_s outcome:text queue_ms verify_ms latency_ms attack:bool"
    " lie:bool flagged:bool rssi_dbm receiver_x_m receiver_y_m",
    "frames": "frame:int kind:text time_s data:bytes payload_at:int",
    "transmissions": "frame:int start_s end_s",
    "vehicles": f"vehicle:text role:text {IDENTITY}:int first_s last_s received:int on_time:int latency_ms"
    f" {GRANTS_TAKEN}:int ring_changes:int singled_out_s followed_s measured:bool",
    "positions": "time_s vehicle:text x_m y_m state:text latency_ms",
    "timeline": f"time_s vehicles:int beacons:int beacons_sent:int {NO_GRANT}:int {_PAIRS} latency_ms busy_ratio"
    " batch_size queue_length",
    "delivery": f"distance_m:int {_PAIRS}",
    "density": f"neighbours:int {_PAIRS} latency_ms",
    "latency": "latency_ms count:int",
    "batches": "size:int count:int failed:int",
    "queue": "length:int count:int",
    GRANTS: GRANTS_COLUMNS,
    "exchanges": "vehicle:text region:text rsu:int cause:text outcome:text measured:bool attempts:int start_s end_s"
    f" expires_s wait_ms discovery_ms delay_ms {' '.join(f'{stage}_ms' for stage in EXCHANGE_STAGES)}",
    "rsus": "rsu:int region:text x_m y_m signer_load requests:int dropped:int rejected:int wait_ms verifier_load"
    " received:int accepted:int overflowed:int latency_ms measured:bool",
    "revocations": "vehicle:text first_false_s reported_s traced_s revoked_s key_update_s silent_s",
    "key_updates": "time_s revoked:int nodes:int bytes:int",
    "privacy": "by:text value:int beacons:int mean_anonymity_set singled_out_share",
    "observer": "x_m y_m range_m",
    "map": "kind:text name:text x_m:floats y_m:floats",
}


def schema_of(columns: str) -> pa.Schema:
    fields = (column.partition(":") for column in columns.split())
    return pa.schema([(name, _TYPES[kind or "float"]) for name, _, kind in fields], metadata={"format": str(FORMAT)})


SCHEMAS = {name: schema_of(columns) for name, columns in _COLUMNS.items()}


def fault_in_table(name: str, columns: str) -> str | None:
    """What is wrong with a table that a protocol declares."""
    if name in SCHEMAS:
        return "that name is the engine's"
    if not re.fullmatch(r"\w[\w .-]*", name):
        return "that is no name for a file"
    fields = [column.partition(":") for column in columns.split()] if isinstance(columns, str) else []
    if not fields or any(kind and kind not in _TYPES for _, _, kind in fields):
        return f'its columns have to be like "vehicle:text count:int time_s", with the types {", ".join(_TYPES)}'
    return "it has a column twice" if len({column for column, _, _ in fields}) < len(fields) else None
