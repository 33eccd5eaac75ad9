"""The ring scheme's table in a device profile, and the cost of each operation for one run's settings."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from cosim import scheme
from cosim.plugins import Costs, Ms, OperationCounts, Section, Settings
from cosim.protocols.ring.settings import RingSettings, suite_of


def _not_a_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _ascending(sizes: tuple[int, ...]) -> tuple[int, ...]:
    if len(sizes) < 2 or sizes[0] != 1 or any(first >= second for first, second in pairwise(sizes)):
        raise ValueError("should be two or more sizes that start at 1 and ascend")
    return sizes


def _one_for_each_ring_size(values: tuple[Any, ...], info: ValidationInfo) -> tuple[Any, ...]:
    if len(values) != len(info.data.get("ring_sizes", values)):
        raise ValueError("should have one entry for each of ring_sizes")
    return values


_Entry = TypeVar("_Entry")
Size = Annotated[int, Field(ge=1, le=10_000), BeforeValidator(_not_a_flag)]
Sizes = Annotated[tuple[Size, ...], AfterValidator(_ascending)]
# A field of this type has to come after `ring_sizes`.
ByRingSize = Annotated[tuple[_Entry, ...], AfterValidator(_one_for_each_ring_size)]


class RingCosts(Section):
    """One ring signature on one curve, with or without the repairs. A list has a value for each ring size."""

    curve: Literal["bls12-381", "mnt159", "ss512"]
    signature: Annotated[str, AfterValidator(lambda name: name.strip().lower())] = "cyh"
    as_published: bool = False
    request_ms: Ms
    answer_ms: Ms
    answer_cached_ms: Ms
    accept_ms: Ms
    list_size: Size
    """The rings behind `check_ms` were drawn from a list of this length."""
    member_ms: Ms
    """What a check costs for each further distinct member."""
    ring_sizes: Sizes
    batch_sizes: Sizes
    sign_full_ms: ByRingSize[Ms]
    sign_compact_ms: ByRingSize[Ms]
    trace_ms: ByRingSize[Ms]
    decode_ms: ByRingSize[Ms]
    """For each frame, once."""
    check_ms: ByRingSize[tuple[Ms, ...]]
    """One batch equation: a row for each ring size, a column for each batch size."""

    @field_validator("check_ms")
    @classmethod
    def _one_for_each_batch_size(cls, rows: tuple[Any, ...], info: ValidationInfo) -> tuple[Any, ...]:
        if any(len(row) != len(info.data.get("batch_sizes", row)) for row in rows):
            raise ValueError("each row should have one entry for each of batch_sizes")
        return rows

    @model_validator(mode="after")
    def _rings_fit_the_list(self) -> Self:
        if self.ring_sizes[-1] > self.list_size:
            raise ValueError("list_size should be at least the largest of ring_sizes")
        return self

    @property
    def label(self) -> str:
        return ring_label(self.signature, self.curve, self.as_published)


def ring_label(signature: str, curve: str, as_published: bool) -> str:
    return f"{signature.strip().lower()} on {curve}" + (" as published" if as_published else "")


@dataclass(frozen=True)
class ExchangeCosts:
    """What the steps of a RingReq and its reply cost."""

    request_ms: float
    answer_ms: float  # deriving the shared key
    answer_cached_ms: float  # with the shared key in the cache
    accept_ms: float
    certify_ms: float = 0  # after a grant, before the vehicle can sign
    # If the TRC grants, and not the RSU: its work, and the RSU's in passing that on.
    issue_ms: float = 0
    pass_on_ms: float = 0


def exchange_costs(table: RingCosts) -> ExchangeCosts:
    return ExchangeCosts(table.request_ms, table.answer_ms, table.answer_cached_ms, table.accept_ms)


def trace_ms(table: RingCosts, ring_size: int) -> float:
    """The LEA's and the TRC's parts together."""
    return interpolate(table.ring_sizes, table.trace_ms, ring_size)


def beacon_costs(table: RingCosts, settings: Settings) -> Costs:
    ring = settings.section(RingSettings)
    recheck_ms = [0, *_checks_ms(table, ring.size, max(ring.list_size, ring.size), settings.verify.max_batch)]
    decode_ms = interpolate(table.ring_sizes, table.decode_ms, ring.size)
    batch_ms = [size * decode_ms + check_ms for size, check_ms in enumerate(recheck_ms)]
    sign_ms = table.sign_compact_ms if ring.tag == "compact" else table.sign_full_ms
    return Costs(
        overhead_bytes=scheme.beacon_bytes(suite_of(settings), ring.size, 0),
        sign_ms=interpolate(table.ring_sizes, sign_ms, ring.size),
        verify_ms=batch_ms[1],
        batch_ms=batch_ms,
        recheck_ms=recheck_ms,
        rejects_repeats=not settings.security.as_published,
        quotient_search=settings.verify.search == "quotient" and suite_of(settings).has_quotient_search,
    )


def operation_counts(ring_size: int, as_published: bool) -> OperationCounts:
    """Those of the built-in signature, and of the paper's RingReq and RingGen."""
    equation = {"pairing": 1, "miller_loop": 1}
    return OperationCounts(
        sign={"pairing": 1, "hash_to_point": 1, "g1_mul": 2 * ring_size},
        verify=equation | {"g1_mul": ring_size},
        batch=(equation, {"g1_mul": ring_size, "g1_mul_short": 0 if as_published else 2}),
        exchange={"vehicle": {"pairing": 2, "g1_mul": 2}, "rsu": {"pairing": 2}},
        note=(
            f"The counts are for rings of {ring_size}, whose members' points are known. Verify n is an upper bound,"
            " since a member that several rings share is multiplied once."
        ),
    )


def distinct_members(ring_size: int, list_size: int, batch_size: int) -> float:
    """How many members of a list are expected in a batch of rings that are drawn from it at random."""
    return list_size * (1 - (1 - ring_size / list_size) ** batch_size)


def _checks_ms(table: RingCosts, ring_size: int, list_size: int, max_batch: int) -> list[float]:
    """One check of 1 to `max_batch` signatures.

    The members' part levels off once a batch holds the whole list. So it is taken out of the table, the rest is
    interpolated, and it is put back for this run's list.
    """

    def members_ms(ring: int, members: int, batch: int) -> float:
        return table.member_ms * distinct_members(ring, members, batch)

    rest_ms = []
    for batch, column in zip(table.batch_sizes, zip(*table.check_ms, strict=True), strict=True):
        rests = [
            ms - members_ms(ring, table.list_size, batch) for ring, ms in zip(table.ring_sizes, column, strict=True)
        ]
        rest_ms.append(interpolate(table.ring_sizes, rests, ring_size))
    return [
        max(0, interpolate(table.batch_sizes, rest_ms, batch) + members_ms(ring_size, list_size, batch))
        for batch in range(1, max_batch + 1)
    ]


def interpolate(sizes: Sequence[int], values: Sequence[float], size: int) -> float:
    """Linear between neighbours. Beyond the last size the last slope goes on, unless it falls."""
    high = min(max(bisect_left(sizes, size), 1), len(sizes) - 1)
    slope = (values[high] - values[high - 1]) / (sizes[high] - sizes[high - 1])
    return values[high] + (size - sizes[high]) * (max(slope, 0) if size > sizes[high] else slope)
