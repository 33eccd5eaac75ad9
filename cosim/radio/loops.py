"""How the radios' event loops are compiled."""

from cosim.base.arrays import F, kernel


def event_loop(function: F) -> F:
    """A kernel that is compiled in one piece and counts no references, so nothing in it can make or return an array.

    Numba otherwise pays two atomic operations for each array that an inner function takes or slices. The inner
    functions inherit both options.
    """
    return kernel(function, _nrt=False, forceinline=True)
