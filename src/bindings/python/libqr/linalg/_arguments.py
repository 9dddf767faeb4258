"""The checks of libqr.linalg's arguments. Each error begins with the name of the `function`."""

import math
import operator
from typing import Any

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from libqr._calls import Array, readable

_TYPES = frozenset(map(np.dtype, "fdFD"))


def numbers(function: str, name: str, given: ArrayLike, dimensions: int) -> Array:
    """An array of one of the four types, with at least so many dimensions."""
    try:
        a = np.asarray(given)
    except ValueError as error:
        raise ValueError(f"{function}: {name} is not an array: {error}") from None
    if a.dtype not in _TYPES:
        if a.dtype.kind not in "biu" and a.dtype.char not in "fdFD":
            raise TypeError(f"{function}: {name} has the type {a.dtype}, not float32, float64, complex or an integer")
        a = a.astype("d" if a.dtype.kind in "biu" else a.dtype.char)
    if a.ndim < dimensions:
        raise LinAlgError(f"{function}: {name} has the shape {a.shape}, with fewer dimensions than {dimensions}")
    return a


def matrices(function: str, given: ArrayLike) -> Array:
    return readable(numbers(function, "a", given, 2))


def square(function: str, given: ArrayLike, name: str = "a") -> Array:
    a = numbers(function, name, given, 2)
    if a.shape[-1] != a.shape[-2]:
        raise LinAlgError(f"{function}: {name} has the shape {a.shape}, whose matrices are not square")
    return readable(a)


def matched(function: str, a: Array, b: Array, lines: str = "rows") -> tuple[Array, Array]:
    """Two stacks of matrices with as many rows, or "columns", brought to one type and one stack."""
    axis = -2 if lines == "rows" else -1
    if b.shape[axis] != a.shape[axis]:
        counts = f"b has {b.shape[axis]} {lines}, and a has {a.shape[axis]}"
        raise LinAlgError(f"{function}: Incompatible dimensions: {counts}")
    if a.dtype != b.dtype:
        a, b = (x.astype(np.result_type(a, b), copy=False) for x in (a, b))
    if a.shape[:-2] != b.shape[:-2]:
        try:
            stack = np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
        except ValueError:
            stacks = f"of a, {a.shape[:-2]}, and of b, {b.shape[:-2]}"
            raise LinAlgError(f"{function}: the stacks {stacks}, do not match") from None
        a, b = (np.broadcast_to(x, stack + x.shape[-2:]) for x in (a, b))
    return readable(a), readable(b)


def pair(function: str, a: ArrayLike, b: ArrayLike) -> tuple[Array, Array]:
    return matched(function, square(function, a), square(function, b, "b"))


def choice(function: str, name: str, given: object, choices: tuple[str, ...]) -> int:
    if not isinstance(given, str) or given not in choices:
        raise ValueError(f"{function}: {name} must be one of {', '.join(map(repr, choices))}, not {given!r}")
    return choices.index(given)


def integer(function: str, name: str, given: Any, least: int, most: int) -> int:
    try:
        number = operator.index(given)
    except TypeError:
        raise TypeError(f"{function}: {name} must be an integer, not {given!r}") from None
    if not least <= number <= most:
        raise ValueError(f"{function}: {name} = {number} is not between {least} and {most}")
    return number


def real_number(function: str, name: str, given: Any) -> float:
    try:
        number = float(given)
    except (TypeError, ValueError):
        raise TypeError(f"{function}: {name} must be a real number, not {given!r}") from None
    if math.isnan(number):
        raise ValueError(f"{function}: {name} is NaN")
    return number


def check_hints(function: str, hints: dict[str, bool]) -> None:
    """SciPy's permissions, which a function need not use."""
    for name in hints:
        if name not in ("overwrite_a", "overwrite_b", "check_finite"):
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}")


def check_finite(function: str, name: str, a: Array) -> None:
    """For where the library's own message would not name the entry as the user does."""
    is_finite = np.isfinite(a)
    if not is_finite.all():
        index = np.unravel_index(is_finite.argmin(), a.shape)
        kind = "NaN" if np.isnan(a[index]) else "infinite"
        raise LinAlgError(f"{function}: {name}[{', '.join(map(str, index))}] is {kind}")


def in_double(a: Array) -> Array:
    return a.astype("d" if a.dtype.kind == "f" else "D", copy=False)


def like(given: object, result: Array) -> Array:
    """A result matrix in the subclass of ndarray that was given, as in NumPy."""
    return result if type(given) is np.ndarray or not isinstance(given, np.ndarray) else given.__array_wrap__(result)


def is_faster_whole(wanted: int, order: int) -> bool:
    """Whether a subset of a decomposition is best cut from the whole, as it is where a batch's lanes would serve."""
    return 2 * wanted > order or order <= 32


def are_real(a: Array, values: Array) -> bool:
    """Whether eigenvalues or roots are to come as real numbers."""
    return a.dtype.kind == "f" and not np.count_nonzero(values.imag)
