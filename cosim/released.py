"""Names from the ring schemes that earlier releases put into the API, the settings and the stored results.

They stay for ever, and this is the only module of the core that spells them. The rest of it knows them by the general
names given here. A grant is what an RSU gives a vehicle so that it may sign, such as a ring list.
"""

from enum import IntEnum
from typing import Literal

from pydantic import BaseModel, Field


# An enum cannot be given a member from outside, so all of it stands here. `records.frames` is its home for importers.
class Status(IntEnum):
    """What became of a frame at its sender. Those up to `LEFT` are the radio's `Fate`."""

    PENDING = -1
    SENT = 0
    MAC_QUEUE_FULL = 1
    MAC_EXPIRED = 2
    LEFT = 3
    NO_RING_LIST = 4
    SIGNER_FULL = 5
    DCC = 6
    NOTHING_OVERHEARD = 7
    NO_CREDENTIAL = 8
    SILENT = 9


class SecurityKeys(BaseModel, use_attribute_docstrings=True):
    """The ring schemes' keys in the section [security]."""

    curve: Literal["bls12-381", "mnt159", "ss512"] = "bls12-381"
    """The ring scheme's pairing. The last two need Charm, unless the execution is `modelled`."""
    as_published: bool = False
    """Turn the four repairs of the paper's scheme off."""


class RevocationKeys(BaseModel, use_attribute_docstrings=True):
    """The ring schemes' key in the section [revocation]."""

    tree_height: int = Field(default=20, ge=4, le=31)
    """Height of the revocation tree, which has a leaf for each vehicle and decoy."""


# In frames and in results.

WITHOUT_GRANT = Status.NO_RING_LIST
NO_GRANT = "no_ring_list"  # a column of the table `timeline`, and the state of any vehicle that may not sign
GRANT_CHANGES = "list_changes"  # a column of a frame, and one of the observer's scales in the table `privacy`
IDENTITY = "leaf"  # a column of the table `vehicles`, which a protocol may fill
GRANTS_TAKEN = "lists"  # another
GRANTS = "ring_lists"  # a cause of loss; and a table and a section of the summary, which a protocol may fill
GRANTS_COLUMNS = "vehicle:text region:text cause:text start_s end_s wait_ms requests:int outcome:text expires_s"
BLANK_SECTIONS = {
    GRANTS: dict.fromkeys(
        ("region_changes", "requests", "granted", "refused", "dropped_at_rsu", "cache_hits", "unserved"), 0
    )
    | {"decoy_share": None, "wait_ms": {"p50": None, "p95": None}}
}

# In reports.

GRANT = "ring list"
GROUP_KEY = "security.curve"
# By setting: what the method paragraph says of a scheme that reads it.
SCHEME_DETAILS = {
    GROUP_KEY: "{}",
    "ring.size": "rings of {}",
    "security.as_published": "as published, without the repairs",
}
# What held in a run that is older than a setting, where that is not the setting's default.
EARLIER_VALUES = {"ring.members": "lasting", "pseudonyms.renew_timer": False}
# By scheme: a setting that it alone reads, and what the method paragraph says of each value.
SCHEME_FORMS = {
    "ring-certified": ("ring.members", {"epoch": "members that last one epoch", "lasting": "lasting members"})
}
LABELS = {
    "ring.members": "Ring members",
    GROUP_KEY: "Curve",
    "security.as_published": "As published",
    "ring.list_size": "Pseudonyms in a ring list",
    "ring.lifetime_s": "Ring list lifetime",
    "ring.epoch_s": "Short-term key's lifetime",
    "ring_lists.wait_ms.p50": "Median wait for a list",
    "ring_lists.wait_ms.p95": "95th percentile wait",
}
