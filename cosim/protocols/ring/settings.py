"""The section [ring], and what follows from it."""

from typing import Literal

from pydantic import Field

from cosim import scheme
from cosim.plugins import Section, Settings


class RingSettings(Section):
    """Rings, ring lists and short-term keys."""

    size: int = Field(default=4, ge=1, le=1000)
    """Members of a signature's ring."""
    list_size: int = Field(default=32, ge=1, le=10_000)
    """Members in a ring list."""
    lifetime_s: float = Field(default=30, ge=1, le=30 * 86_400)
    """How long a ring list is valid."""
    policy: Literal["fresh", "sticky", "cohort"] = "fresh"
    """A new ring for each beacon, one for each list, or one for a group that the RSU forms."""
    tag: Literal["full", "compact"] = "full"
    """Send the tracing tag, or a 16-byte hash of it."""
    signature: str = "cyh"
    """The ring signature: Chow, Yiu and Hui's, or one that an installed package adds."""
    key_cache: int = Field(default=1024, ge=0, le=100_000)
    """Shared keys that a region's RSUs keep."""
    members: Literal["epoch", "lasting"] = "epoch"
    """Under `ring-certified`, whether a ring's members change with each epoch, or are lasting names with a permit."""
    epoch_s: float = Field(default=60, ge=3, le=86_400)
    """Under `ring-certified`, the time between short-term keys. The overlap is a sixth of it."""
    certificate_s: float = Field(default=1, ge=0, le=3600)
    """Under `ring-certified`, the time between beacons that carry the whole certificate in place of its id."""
    certificate_gap_s: float = Field(default=1, ge=0, le=3600)
    """Under `ring-certified`, the mean time after one certificate before a neighbour can call for the next."""


def suite_of(settings: Settings, ring: RingSettings | None = None) -> scheme.Suite:
    security = settings.security
    ring = ring or settings.section(RingSettings)
    return scheme.Suite(
        security.curve, security.as_published, ring.tag, ring.signature, settings.revocation.tree_height
    )


def list_members(ring: RingSettings) -> int:
    """A cohort's list is its one ring."""
    return ring.size if ring.policy == "cohort" else ring.list_size
