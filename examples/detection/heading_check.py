"""A detector of one's own: does a sender move the way that it says it is heading?"""

import math

import numpy as np

from cosim.plugins import NO_NAME, Detector, Flags, Records, Settings, Surroundings


class HeadingCheck(Detector):
    """It follows senders by their certificates, so it sees nothing under a scheme without any."""

    name = "heading-check"

    def __init__(self, settings: Settings, surroundings: Surroundings) -> None:
        super().__init__(settings, surroundings)
        self.far_enough_m = 3 + 3 * settings.beacon.position_error_m
        self.last: dict[tuple[int, int], tuple[float, float, float]] = {}

    def judge(self, receptions: Records) -> Flags:
        flags = np.zeros(len(receptions), bool)
        rows = receptions[["receiver", "name", "sent_s", "x", "y", "heading"]].tolist()
        for row, (receiver, name, sent_s, x, y, heading) in enumerate(rows):
            then_s, then_x, then_y = self.last.setdefault((receiver, name), (sent_s, x, y))
            if name != NO_NAME and math.hypot(x - then_x, y - then_y) > self.far_enough_m:
                moved = math.atan2(x - then_x, y - then_y)
                flags[row] = sent_s - then_s < 2 and math.cos(moved - math.radians(heading)) < -0.5
                self.last[receiver, name] = (sent_s, x, y)
        return flags
