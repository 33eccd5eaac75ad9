"""A vehicle, as plug-ins and the books know it."""

from dataclasses import dataclass


@dataclass
class Vehicle:
    """A vehicle with an OBU, as `Context.vehicle` gives it. It lasts for the whole run, and plug-ins only read it."""

    name: str
    """Its id in SUMO or in the trace."""
    number: int
    """Its place in the order of appearance, from 0. Unlike a station, it never passes to another vehicle."""
    attack: str | None
    """Its kind of attack, or None if it is honest."""
    first_ns: int
    """When it first appeared."""
    last_ns: int
    """When it last left the road, or the run ended. This and the counts below are brought up to date only then."""
    received: int = 0
    """The measured beacons that it received from honest vehicles within `metrics.range_m`."""
    on_time: int = 0
    """Those that it accepted within `metrics.deadline_ms`."""
    usable: int = 0
    """The measured, honest beacons that it accepted, from any distance and however late."""
    latency_us: int = 0
    """The sum of the `usable` ones' latencies."""
