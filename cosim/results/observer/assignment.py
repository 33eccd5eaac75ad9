"""The optimal assignment on a sparse graph, by shortest augmenting paths (Jonker and Volgenant, 1987)."""

import heapq

import numpy as np

from cosim.base.arrays import Floats, Ints, kernel


@kernel
def best_assignment(columns: Ints, gains: Floats, count: int) -> Ints:
    """For each row, one of its `columns` or -1, so that no column is taken twice and the sum of the gains is largest.

    Columns are below `count`. A place whose gain is not positive is ignored. A search ends at the first free column,
    so it stays near its row, and the time grows about as the rows do.
    """
    rows, width = columns.shape
    # Row i may always take the column `count + i`, at no gain.
    prices = np.zeros(count + rows)
    owners = np.full(count + rows, -1)
    reached = np.full(count + rows, -1)  # by which row's search
    settled = np.full(count + rows, -1)
    losses = np.zeros(count + rows)  # of the cheapest way to free the column
    via_row = np.zeros(count + rows, np.int64)
    via_gain = np.zeros(count + rows)
    taken = np.full(rows, -1)
    taken_gain = np.zeros(rows)
    for first in range(rows):
        heap = [(np.inf, -1)]
        passed = []
        row = first
        loss = 0.0
        while row >= 0:
            for place in range(width + 1):
                column = columns[row, place] if place < width else count + row
                gain = gains[row, place] if place < width else 0.0
                if (gain <= 0 and place < width) or settled[column] == first:
                    continue
                if reached[column] != first or loss - gain + prices[column] < losses[column]:
                    reached[column] = first
                    losses[column] = loss - gain + prices[column]
                    via_row[column] = row
                    via_gain[column] = gain
                    heapq.heappush(heap, (losses[column], column))
            column = heapq.heappop(heap)[1]
            while settled[column] == first:
                column = heapq.heappop(heap)[1]
            settled[column] = first
            passed.append(column)
            row = owners[column]
            if row >= 0:
                loss = losses[column] + taken_gain[row] - prices[column]
        for other in passed:
            prices[other] += losses[column] - losses[other]
        while column >= 0:
            row = via_row[column]
            owners[column] = row
            taken_gain[row] = via_gain[column]
            column, taken[row] = taken[row], column
    for row in range(rows):
        if taken[row] >= count:
            taken[row] = -1
    return taken
