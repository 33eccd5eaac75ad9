"""Certificate revocation lists (CRLs): the authority issues them, RSUs broadcast them, and receivers obey them."""

from functools import partial

import numpy as np

from cosim.plugins import NEVER, Context, Ints, Records, from_s, grown, revoked_from_ns
from cosim.protocols.updates import UpdateClock

_BROADCAST_EVERY_NS = from_s(1)
_ENTRY_BYTES = 32  # IEEE 1609.2's two linkage seeds, which stand for all of a vehicle's pseudonyms
_HEADER_BYTES = 16


class RevocationLists:
    """A list is known by the time of its issue, and holds all that were revoked by then.

    It crosses the radio at its size, with the authority's signature and certificate, but has no content.
    """

    def __init__(self, context: Context, envelope_bytes: int) -> None:
        self._context = context
        self._envelope_bytes = envelope_bytes
        self._revoked_ns: Ints = np.zeros(0, np.int64)  # by vehicle
        self._newest_ns = context.now_ns  # the list that the RSUs hold
        self._entries = 0  # in that list
        self._held_ns: Ints = np.full(context.rsus + 1, self._newest_ns)  # by station
        self.updates = UpdateClock(context, self._deliver)
        for rsu in range(context.rsus):
            context.at(context.now_ns + context.key("crl", rsu) % _BROADCAST_EVERY_NS, partial(self._broadcast, rsu))

    def join(self, station: int) -> None:
        """It comes from somewhere that has RSUs too, so it has the newest list."""
        context = self._context
        vehicle = context.vehicle(station)
        self._held_ns = grown(self._held_ns, station + 1)
        self._held_ns[station] = self._newest_ns
        if vehicle.number >= len(self._revoked_ns):
            self._revoked_ns = np.pad(self._revoked_ns, (0, len(context.vehicles) + 64), constant_values=NEVER)
        if (time_ns := revoked_from_ns(context, vehicle)) is not None:
            self.revoke(vehicle.number, time_ns)

    def revoke(self, vehicle: int, time_ns: int) -> None:
        context = self._context
        time_ns = min(time_ns, int(self._revoked_ns[vehicle]))
        self._entries += time_ns <= self._newest_ns < self._revoked_ns.item(vehicle)
        self._revoked_ns[vehicle] = time_ns
        if time_ns < context.span.end_ns or vehicle in context.cases.by_vehicle:
            case = context.cases.of(vehicle)
            case.revoked_ns = max(time_ns, context.span.begin_ns)
            if time_ns <= self._newest_ns and case.key_update_ns is None:
                case.key_update_ns = self._newest_ns

    def at_rsus(self, vehicle: int) -> bool:
        """Whether the RSUs' list has a vehicle that has joined."""
        return bool(self._revoked_ns[vehicle] <= self._newest_ns)

    def enforce(self, beacons: Records) -> None:
        """Have every station that holds a list with one of these senders reject the certificate on its beacon."""
        if not self._entries:
            return
        revoked_ns = self._revoked_ns[beacons["vehicle"]]
        listed = revoked_ns <= self._newest_ns
        if listed.any():
            context = self._context
            stations = np.concatenate((np.arange(context.rsus), context.stations))
            rows, knowing = np.nonzero(revoked_ns[listed, None] <= self._held_ns[stations])
            context.credentials.revoke(beacons["credential"][listed][rows], stations[knowing])

    @property
    def _size(self) -> int:
        return _HEADER_BYTES + self._entries * _ENTRY_BYTES + self._envelope_bytes

    def _deliver(self, issued_ns: int) -> None:
        context = self._context
        cases = context.cases
        for vehicle in np.flatnonzero((self._newest_ns < self._revoked_ns) & (self._revoked_ns <= issued_ns)).tolist():
            if vehicle in cases.by_vehicle:
                cases.of(vehicle).key_update_ns = context.now_ns
        self._newest_ns = issued_ns
        self._entries = int((self._revoked_ns <= issued_ns).sum())
        self._held_ns[: context.rsus] = issued_ns
        if issued_ns < context.span.end_ns and self._entries:
            cases.largest_key_update_bytes = self._size
            context.add_row("key_updates", time_s=context.now_ns / from_s(1), revoked=self._entries, bytes=self._size)

    def _broadcast(self, rsu: int) -> None:
        context = self._context
        if self._entries:
            heard = partial(self._heard, self._newest_ns)
            context.send("revocation_list", rsu, context.now_ns, bytes(self._size), heard, measured=False)
        context.at(context.now_ns + _BROADCAST_EVERY_NS, partial(self._broadcast, rsu))

    def _heard(self, issued_ns: int, stations: Ints) -> None:
        self._held_ns[stations] = np.maximum(self._held_ns[stations], issued_ns)
