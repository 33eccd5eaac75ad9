"""How many neighbours one OBU can serve, and whether its verifier or the channel gives out first."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from cosim.base.units import S, from_ms
from cosim.device.profile import load_profile, shipped_profiles
from cosim.engine.payloads import payload_range
from cosim.protocols.ring.protocol import Ring
from cosim.radio import airtime_ns
from cosim.scheme.suite import TAGS
from cosim.settings import Settings
from cosim.study.bench.table import Table

RING_SIZES = (2, 4, 8, 16, 32)
# Adaptive DCC (ETSI TS 102 687) holds the channel here; beyond it, collisions take over.
FULL_BUSY_RATIO = 0.68


def capacity(curves: Sequence[str]) -> Table:
    """For each shipped profile, with the repairs and the default settings. It times nothing."""
    devices = [
        (name, table.curve)
        for name in shipped_profiles()
        for table in load_profile(name).tables.get("ring", ())
        if table.curve in curves and not table.as_published
    ]
    return [
        {"profile": name, "curve": curve, "tag": tag, "ring_size": size}
        | neighbours(
            Settings.model_validate(
                {
                    "device": {"profile": name},
                    "security": {"curve": curve, "execution": "modelled"},
                    "ring": {"size": size, "tag": tag},
                }
            )
        )
        for (name, curve), tag, size in product(devices, TAGS, RING_SIZES)
    ]


def neighbours(settings: Settings) -> dict[str, Any]:
    """Ceilings for evenly spread arrivals, with one core that verifies and another that signs."""
    costs = Ring("ring", settings).costs()
    sign_ns, verify_ns, *batch_ns = map(settings.device.cost_ns, (costs.sign_ms, costs.verify_ms, *costs.batch_ms))
    period_ns = S / settings.beacon.rate_hz
    deadline_ns = from_ms(settings.metrics.deadline_ms)
    frame_bytes = payload_range(settings)[0] + costs.overhead_bytes
    on_air_ns = airtime_ns(settings.radio, frame_bytes)
    left_ns = deadline_ns - sign_ns - on_air_ns
    single = int(period_ns / verify_ns) if verify_ns <= left_ns else 0
    # A beacon that just misses a batch waits for that one and then for its own.
    timely = [(size, cost_ns) for size, cost_ns in enumerate(batch_ns) if size and 2 * cost_ns <= left_ns]
    batched = max([single, *(int(size * period_ns / cost_ns) for size, cost_ns in timely)])
    channel = int(FULL_BUSY_RATIO * period_ns / on_air_ns) - 1  # the OBU sends too
    limit = "channel" if channel < batched else "verifier"
    if sign_ns > min(period_ns, deadline_ns):
        limit = "signer"
    return {
        "frame_bytes": frame_bytes,
        "neighbours_single": single,
        "neighbours_batch": batched,
        "neighbours_no_deadline": int(settings.verify.max_batch * period_ns / batch_ns[-1]),
        "neighbours_channel": channel,
        "first_limit": limit,
    }
