"""An attacker of one's own: it poses as a wrong-way driver."""

from typing import ClassVar

from cosim.plugins import Attacker, Records, Section


class WrongWaySettings(Section):
    """The attacker wrong-way."""

    turn_deg: float = 180
    """What it adds to its heading."""


class WrongWay(Attacker):
    """The scheme signs what `rewrite` leaves, so this works on any, with real bytes too."""

    name = "wrong-way"
    sections: ClassVar = {"wrong_way": WrongWaySettings}

    def rewrite(self, beacons: Records, overheard: Records) -> Records:
        turn_deg = self.context.settings.section(WrongWaySettings).turn_deg
        beacons["claimed_heading"] = (beacons["claimed_heading"] + turn_deg) % 360
        return beacons
