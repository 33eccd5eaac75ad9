"""Whom the settings revoke, for every protocol that can."""

from cosim.plugins.context import Context
from cosim.records.vehicle import Vehicle


def revoked_from_ns(context: Context, vehicle: Vehicle) -> int | None:
    """When the settings or its kind of attack revoke a vehicle: 0 for before the run, and None for never.

    A protocol that `revokes` calls this from `join`, since such a revocation comes without any report.
    """
    attacker = context.attacker(vehicle)
    share = context.settings.revocation.share
    if (share and context.key("revoked", vehicle.name) < share * 2**63) or (attacker and attacker.revoked):
        return 0
    return context.settings.revocation.named_ns.get(vehicle.name)
