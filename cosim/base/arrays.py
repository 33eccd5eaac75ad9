"""Names for the NumPy arrays that the packages exchange, and the decorators for compiled loops over them."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Records = NDArray[Any]  # a structured array; its dtype is named where it is used
Record = Any  # one of its rows; writing to it writes to the array

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F, **options: object) -> F:
    """A loop that Python calls. Numba compiles it on first use, and caches that.

    Call a kernel with one set of argument types: each further set is compiled again. `options` are Numba's.
    Under NUMBA_DISABLE_JIT=1 it runs as Python, for a debugger, and must give the same results. So widen a narrow
    number before you calculate with it: Numba does that by itself, and NumPy does not.
    """
    import numba

    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        return _interpreted(function)

    from cosim.base.compiled import KernelCache

    dispatcher: Any = numba.njit(error_model="numpy")(function)
    dispatcher.targetoptions.update(options)
    dispatcher._cache = KernelCache(function)  # what `cache=True` does, with Numba's class
    return cast(F, dispatcher)


def event_loop(function: F) -> F:
    """A long kernel that is compiled in one piece and counts no references, so it cannot make or return an array.

    Numba otherwise pays two atomic operations for each array that an inner function takes or slices. The inner
    functions inherit both options.
    """
    return kernel(function, nogil=True, _nrt=False, forceinline=True)


def long_kernel(function: F) -> F:
    """A kernel that lets other threads run. For a short one, getting the GIL back would take longer than the call."""
    return kernel(function, nogil=True)


def _interpreted(function: F) -> F:
    """As in compiled code, integers wrap around without a warning, and numbers are returned as Python's own."""

    def plain(value: Any) -> Any:
        if type(value) is tuple:
            return tuple(map(plain, value))
        return value.item() if isinstance(value, np.number | np.bool_) else value

    @wraps(function)
    def run(*arguments: Any, **keywords: Any) -> Any:
        with np.errstate(all="ignore"):
            return plain(function(*arguments, **keywords))

    return cast(F, run)


def inner(function: F) -> F:
    """A function for kernels to call. It is compiled into them, and from Python it runs as it is written."""
    from numba.extending import register_jitable

    return register_jitable(error_model="numpy")(function)


def enlarged(array: NDArray[Any], *shape: int) -> NDArray[Any]:
    """A copy, padded with zeros to exactly this shape."""
    larger = np.zeros(shape, array.dtype)
    larger[tuple(slice(size) for size in array.shape)] = array
    return larger


def grown(array: NDArray[Any], length: int, axis: int = 0) -> NDArray[Any]:
    """The array itself if it is `length` long, else a copy padded with zeros to at least that."""
    if array.shape[axis] >= length:
        return array
    shape = list(array.shape)
    shape[axis] = max(length, shape[axis] * 3 // 2)
    return enlarged(array, *shape)


def joined(parts: Iterable[Records], dtype: np.dtype[Any]) -> Records:
    """Structured arrays end to end. `np.concatenate` would compare their dtypes field by field, which is slow."""
    return np.frombuffer(bytearray().join([part.tobytes() for part in parts]), dtype)
