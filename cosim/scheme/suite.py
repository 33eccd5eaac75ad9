"""The choices that all parties of one system share."""

from dataclasses import dataclass
from functools import cache, cached_property

from cosim.base import discovery
from cosim.base.errors import InputError
from cosim.scheme import tree
from cosim.scheme.cyh import Cyh
from cosim.scheme.groups import CURVES, Curve, Group, load_group
from cosim.scheme.ring_signature import BatchEquation, RingSignature
from cosim.scheme.rules import AsPublished, Repaired, Rules

TAGS = ("full", "compact")
COMPACT_TAG_BYTES = 16


@dataclass(frozen=True)
class Suite:
    """Sizes and parsers need only this. Neither loads the group, so they work for every curve without Charm."""

    curve: str = "bls12-381"
    as_published: bool = False
    tag: str = "full"
    signature: str = "cyh"
    tree_height: int = 20
    insecure_stand_in: bool = False
    """Compute in a trivial group that has the curve's sizes, and no security."""

    def __post_init__(self) -> None:
        if self.curve not in CURVES:
            raise InputError(f"unknown curve {self.curve!r}; choose from {', '.join(CURVES)}")
        if self.tag not in TAGS:
            raise InputError(f"unknown tag {self.tag!r}; choose from {', '.join(TAGS)}")
        if self.tree_height not in tree.HEIGHTS:
            raise InputError(f"a tree's height is from {tree.HEIGHTS[0]} to {tree.HEIGHTS[-1]}, not {self.tree_height}")
        load_ring_signature(self.signature)

    @cached_property
    def group(self) -> Group:
        return load_group(self.curve, self.insecure_stand_in)

    @cached_property
    def rules(self) -> Rules:
        return AsPublished() if self.as_published else Repaired()

    @property
    def ring_signature(self) -> RingSignature:
        return load_ring_signature(self.signature)

    @cached_property
    def has_quotient_search(self) -> bool:
        """Whether the ring signature has the method `value`. Without it, BatchVer bisects whatever it is asked."""
        return isinstance(self.ring_signature, BatchEquation)

    @property
    def sizes(self) -> Curve:
        return CURVES[self.curve]

    @cached_property
    def pseudonym_bytes(self) -> int:
        return self.rules.pseudonym_bytes(self.sizes)

    @cached_property
    def tag_bytes(self) -> int:
        return COMPACT_TAG_BYTES if self.tag == "compact" else self.sizes.gt_bytes

    @cached_property
    def code(self) -> int:
        """The third byte of every frame."""
        return self.sizes.number | self.as_published << 4 | (self.tag == "compact") << 5 | self.insecure_stand_in << 7


@discovery.follows_files
@cache
def load_ring_signature(name: str) -> RingSignature:
    """CYH, or the class that a package or a file has under this name. Letter case does not matter."""
    wanted = name.strip().lower()
    if wanted == "cyh":
        return Cyh()
    installed = {entry.name.lower(): entry for entry in discovery.entries(discovery.RING_SIGNATURES)}
    if wanted not in installed:
        raise InputError(
            f"unknown ring signature {name!r}; installed are: {', '.join(['cyh', *sorted(installed)])}. "
            f"Add one with --plugin FILE.py, or in a package through the entry-point group {discovery.RING_SIGNATURES}"
        )
    try:
        signature = installed[wanted].load()()
    except Exception as error:
        raise InputError(
            f"cannot load the ring signature {name!r} from {installed[wanted].value}: {error!r}"
        ) from error
    if not isinstance(signature, RingSignature):
        raise InputError(f"the ring signature {name!r} needs the methods size, sign, verify, decode and check")
    return signature
