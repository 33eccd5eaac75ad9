"""What becomes of a beacon at a receiver: the rows that the verifiers write and the metrics read."""

from enum import IntEnum

import numpy as np


class Drop(IntEnum):
    """Why a received beacon got no verdict. Negative, so that one column holds either this or a `Verdict`."""

    QUEUE_FULL = -1
    LEFT = -2


RECEPTION = np.dtype(
    [
        ("frame", "i8"),
        ("start_ns", "i8"),  # a verifier took it
        ("done_ns", "i8"),
        ("station", "i4"),
        ("bin", "i2"),  # twice its bin of distance, plus 1 within metrics.range_m
        ("outcome", "i1"),
        ("repeat", "?"),  # the station had already accepted these bytes
    ],
    align=True,
)

# A batch's `size` members are the receptions from row `first` on. `waiting` is the queue's length when it began.
BATCH = np.dtype([(name, "i4") for name in ("station", "core", "first", "size", "waiting", "failed")])
