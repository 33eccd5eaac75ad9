"""Asking for memory early, in compiled loops whose arrays are too large for the processor's cache."""

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload
from numpy.typing import NDArray

LINE_BYTES = 64


def aligned(rows: NDArray[Any]) -> NDArray[Any]:
    """A copy that begins on a cache line."""
    memory = np.empty(rows.nbytes + LINE_BYTES, np.uint8)
    copy = memory[-memory.ctypes.data % LINE_BYTES :][: rows.nbytes]
    copy[:] = rows.view(np.uint8)
    return copy.view(rows.dtype)


def prefetch(array: NDArray[Any], index: int, line: int) -> None:
    """Start to load one cache line of `array[index]`. It has no other effect, even for an index out of bounds."""


@intrinsic
def _prefetch(_typing: Any, array: Any, index: Any, line: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        rows = context.make_array(array)(context, builder, arguments[0])
        offset = builder.mul(arguments[1], builder.extract_value(rows.strides, 0))
        offset = builder.add(offset, builder.mul(arguments[2], offset.type(LINE_BYTES)))
        address = builder.gep(builder.bitcast(rows.data, cgutils.voidptr_t), [offset])
        options = [cgutils.int32_t(option) for option in (0, 3, 1)]  # to read, into every level, as data
        kind = ir.FunctionType(ir.VoidType(), [address.type, *(option.type for option in options)])
        builder.call(builder.module.declare_intrinsic("llvm.prefetch.p0", fnty=kind), [address, *options])
        return context.get_dummy_value()

    return types.void(array, types.intp, types.intp), generate


@overload(prefetch, strict=False)
def _compiled(array: Any, index: Any, line: Any) -> Callable[..., Any]:
    return lambda array, index, line: _prefetch(array, index, line)  # type: ignore[call-arg]
