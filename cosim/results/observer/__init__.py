"""A passive observer, the same for every scheme.

`coverage` says which beacons it hears, and `air` what it can read in them. Its reasoning gets nothing else: `tracks`
follows beacons as they come, and `trails` joins the tracks afterwards, by names or by what `matching` finds.
`scoring` holds that against the truth.
"""

from cosim.results.observer.air import Clues
from cosim.results.observer.scoring import Observer

__all__ = ["Clues", "Observer"]
