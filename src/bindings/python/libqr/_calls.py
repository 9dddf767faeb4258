"""Calling the routines of native/stacks.h on NumPy's arrays."""

import functools
import itertools
import re
import struct
import sys
from collections.abc import Callable
from ctypes import c_void_p, cast
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from libqr._native import CallStatus, library
from libqr._results import new_result

if sys.implementation.name != "cpython":
    raise ImportError("libqr reads arrays at the addresses that CPython's id() gives")

Array = NDArray[Any]
Allocator = Callable[[tuple[int, ...], DTypeLike], Array]

_SUFFIXES = {"f": "s", "d": "d", "F": "c", "D": "z"}
_NO_MEMORY = 3


def by_columns(shape: tuple[int, ...], dtype: DTypeLike) -> Array:
    """`numpy.empty` for matrices in the solvers' own layout."""
    if len(shape) == 2:
        return new_result(shape, dtype, "F")
    return new_result((*shape[:-2], shape[-1], shape[-2]), dtype).swapaxes(-1, -2)


def _is_regular(a: Array) -> bool:
    """Whether the rows or the columns are contiguous, and the matrices evenly spaced."""
    (*stack, rows, cols), (*steps, down, across), size = a.shape, a.strides, a.itemsize
    if not ((across == size and down >= cols * size) or (down == size and across >= rows * size)):
        return False
    axes = [(length, step) for length, step in zip(stack, steps, strict=True) if length > 1]
    runs_on = all(step == length * inner for (_, step), (length, inner) in itertools.pairwise(axes))
    return runs_on and all(step >= 0 and step % size == 0 for step in a.strides)


def readable(a: Array) -> Array:
    """A stack of matrices as the routines take it. Few need a copy."""
    flags = a.flags
    return a if flags.aligned and (flags.c_contiguous or _is_regular(a)) else a.copy()


@functools.cache
def _caller(routine: str, letter: str, options: int, arrays: int) -> tuple[Callable[..., bytes], Any]:
    address = cast(getattr(library(), f"qr_bindings_{routine}_{_SUFFIXES[letter]}"), c_void_p).value
    head = address, object.__basicsize__, id(None), options, arrays
    return functools.partial(struct.Struct(f"PnPnn{options}d{arrays}P").pack, *head), library().qr_bindings_on_arrays


def _error(function: str, status: CallStatus, stack: tuple[int, ...]) -> Exception:
    """The library numbers the members of a stack, and a user indexes them."""

    def label(name: str, member: str, *entry: str) -> str:
        index = (*np.unravel_index(int(member), stack), *entry) if stack else entry
        return f"{name}[{', '.join(map(str, index))}]" if index else name

    cause = status.message.decode().partition(": ")[2]
    cause = re.sub(
        r"entry \((\d+), (\d+)\) of (b of )?matrix (\d+)",
        lambda m: label("b" if m[3] else "a", m[4], m[1], m[2]),
        cause,
    )
    cause = re.sub(r"matrix (\d+)", lambda m: label("a", m[1]), cause)
    return (MemoryError if status.code == _NO_MEMORY else np.linalg.LinAlgError)(f"{function}: {cause}")


def solve(function: str, routine: str, arrays: tuple[Any, ...], *options: float) -> None:
    """Calls a routine without the GIL. An error speaks of `function`.

    All arrays have the stack of the first, and the types and shapes that the routine expects. Inputs are `readable`.
    """
    pack, call = _caller(routine, arrays[0].dtype.char, len(options), len(arrays))
    status = call(pack(*options, *map(id, arrays)))
    if status.code:
        raise _error(function, status, arrays[0].shape[:-2])
