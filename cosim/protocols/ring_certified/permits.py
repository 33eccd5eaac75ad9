"""The exchange for lasting members: an RSU chooses the ring, and signs a permit for it."""

from collections.abc import Sequence

from cosim import scheme
from cosim.plugins import Job, Session, Step, from_ms, from_s
from cosim.protocols.ring.authorities import Registry
from cosim.protocols.ring.settings import RingSettings
from cosim.protocols.ring_certified.epochs import EpochExchange
from cosim.scheme import certified


class PermitExchange(EpochExchange):
    grant = "permit"

    @staticmethod
    def sizes(suite: scheme.Suite, ring: RingSettings) -> tuple[int, int]:
        return certified.request_bytes(suite), certified.reply_bytes(suite, ring.size)

    def exposure_ns(self) -> int:
        revocation = self.context.settings.revocation
        return self._schedule.exposure_ns(from_s(revocation.period_s) + from_ms(revocation.backhaul_ms))

    def start(self, registry: Registry) -> None:
        super().start(registry)
        self._rng = self.context.rng("cohorts")
        self._cohorts: dict[int, list[int]] = {}  # by vehicle; a cohort shares one list

    def offer(self, session: Session) -> list[int]:
        """A ring outlasts epochs and borders, as all RSUs follow the TRC's record of it.

        An observer who follows a vehicle through a change of ring can intersect the two. So a member is replaced only
        once it is revoked, and by a decoy. No decoy serves two rings, which would give it away.
        """
        vehicle = session.vehicle.number
        shut_out = self.registry.shut_out
        if vehicle not in self._cohorts:
            # Cohorts form among those who arrive together, which those of a warm start did not.
            present = [] if session.is_past else self.context.roadside.present(session.region)
            free = [each for each in present if each != vehicle and each not in self._cohorts and each not in shut_out]
            cohort = [vehicle, *self._rng.sample(free, min(len(free), self.ring.size - 1))]
            self._cohorts |= dict.fromkeys(cohort, cohort)
        ring = self._cohorts[vehicle]
        ring[:] = [member for member in ring if member not in shut_out]
        ring += [self.registry.add_decoy() for _ in range(self.ring.size - len(ring))]
        return ring

    def ring_of(self, session: Session) -> Sequence[int]:
        members: Sequence[int] = session.state.members
        return members

    # With real cryptography.

    def granted(self, session: Session) -> list[bytes]:
        return sorted(self._member_key(member).member for member in (session.state.members if session.state else ()))

    def job(self, step: Step, session: Session) -> Job:
        if step.name == "reply":
            key = self._authorities().permit_key(session.region)
            return self.at_rsu(session, "grant_permit", session.time_ns, key.to_bytes(), self.granted(session))
        if step.name == "accept":
            member_key = self._member_key(session.vehicle.number).to_bytes()
            return Job("accept_permit", (member_key, self.ring.size, self.anchors(session.start_ns)))
        return super().job(step, session)

    def forge(self, step: Step, session: Session) -> Job:
        if step.by == "vehicle":
            return self._forged_request(session, voucher=b"")
        return Job("forge_permit", (self._authorities().permit_key(session.region).certificate, self.ring.size))

    def _member_key(self, member: int) -> certified.MemberKey:
        return self._authorities().lasting_member(self.registry.leaves[member])
