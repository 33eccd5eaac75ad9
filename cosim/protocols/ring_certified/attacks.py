"""The attacks on the paper's scheme, as they are made against this one."""

from typing import TYPE_CHECKING, cast

from cosim.plugins import NEVER, Attacker, Context, Floats, Job, Record, Records, Session, Verdict, uniforms
from cosim.protocols.ring import attacks
from cosim.protocols.ring_certified.crypto import Held
from cosim.protocols.ring_certified.switching import NO_EPOCH

if TYPE_CHECKING:
    from cosim.protocols.ring_certified.protocol import RingCertified


class CertifiedAttacker(attacks.RingAttacker):
    """Knows this protocol from the inside."""

    @property
    def ring(self) -> "RingCertified":
        return cast("RingCertified", self.context.protocol)


class Keyless(CertifiedAttacker, attacks.Keyless):
    """Certifies under an overheard ring, with a key that the TRC never enrolled."""

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.ring.junk(beacons, overheard)
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job:
        return self.ring.forge_junk(beacon, payload, "keyless")


class Framing(CertifiedAttacker, attacks.Framing):
    """Puts the tag of an overheard certificate in its own, and signs false positions under that."""

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        self.ring.junk(beacons, overheard)
        beacons["claimed_y"] += self.context.settings.attack.offset_m
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job:
        return self.ring.forge_junk(beacon, payload, "copied_tag")


class BrokenHsm(CertifiedAttacker, attacks.BrokenHsm):
    """Starts unrevoked, and sends false positions in every way that its keys allow.

    A quarter of its beacons copy a neighbour's tag, and a quarter make one up. The rest go under its own certificate,
    and still do once that has expired.
    """

    revoked = False
    hoards = True

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._expired: dict[int, Session] = {}  # by vehicle; a new one may end before the window's beacons are signed

    def asks_from_ns(self) -> int:
        return self.context.now_ns

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        exchange = self.ring.exchange
        beacons["claimed_y"] += self.context.settings.attack.offset_m
        forging = (self._draws(beacons) < 0.5) & (overheard["frame"] >= 0)
        forged = beacons.compress(forging)
        self.ring.junk(forged, overheard.compress(forging))
        beacons[forging] = forged

        expired = ~forging & (
            exchange.switching.epochs(beacons["station"], beacons["stamp_ns"], beacons["copy"]) == NO_EPOCH
        )
        # One that has left the road and come back holds no key, though its last may still be valid.
        sessions = map(exchange.last_session.get, beacons["vehicle"].tolist())
        expired &= beacons["stamp_ns"] >= [(session and session.expires_ns) or NEVER for session in sessions]
        late = beacons.compress(expired)
        late["forged"] = True
        late["source"] = -1
        self.ring.attach_refused_certificate(late, Verdict.STALE)
        beacons[expired] = late
        self._expired = {vehicle: exchange.last_session[vehicle] for vehicle in late["vehicle"].tolist()}
        return beacons

    def forge(self, beacon: Record, payload: bytes) -> Job | None:
        if not beacon["forged"]:
            return None
        if beacon["source"] < 0:
            key = Held.of(self._expired[int(beacon["vehicle"])]).short_term_key
            return Job("sign", (key, payload, int(beacon["stamp_ns"]), True, []))
        copies = self._draws(beacon.reshape(1))[0] < 0.25
        return self.ring.forge_junk(beacon, payload, "copied_tag" if copies else "made_up_tag")

    def _draws(self, beacons: Records) -> Floats:
        return uniforms(beacons["vehicle"] + self.context.key("broken HSM") // 2, beacons["stamp_ns"].copy())


VARIANTS: dict[type[Attacker], type[Attacker]] = {
    attacks.Keyless: Keyless,
    attacks.Framing: Framing,
    attacks.BrokenHsm: BrokenHsm,
}
