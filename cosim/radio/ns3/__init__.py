"""ns-3 as the radio. The C++ side and the protocol are in bridges/."""

from cosim.radio.ns3.compiler import build
from cosim.radio.ns3.installation import problem, version

__all__ = ["build", "problem", "version"]
