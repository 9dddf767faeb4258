"""Sends the stacks that NumPy is given to the batch kernels.

numpy.linalg looks its inner functions up at each call, so replacing those also serves a name that was imported
earlier, and leaves NumPy's checks and result types as they are.
"""

import sys
from typing import Any

# For each inner function: the one of libqr._solvers that does the same, and its arguments.
_EIGH = {
    f"{name}_{half}": ("eigh", half == "up", name == "eigh") for name in ("eigh", "eigvalsh") for half in ("lo", "up")
}
_SVD = {
    f"svd{shape}{mode}": ("svd", mode != "", mode == "_f")
    for shape in ("", "_m", "_n")  # NumPy before 2.1 has one for each shape
    for mode in ("", "_s", "_f")
}


class _Batched:
    def __init__(self, plain: Any, solver: str, *arguments: bool) -> None:
        self.plain, self._solver, self._arguments = plain, solver, arguments

    def __getattr__(self, name: str) -> Any:
        return getattr(self.__dict__.get("plain"), name)

    def __call__(self, a: Any, *outputs: Any, **options: Any) -> Any:
        is_usual = not outputs and options.keys() - {"extobj"} == {"signature"}
        if is_usual and getattr(a, "ndim", 0) > 2 and a.size > 0 and (results := self._solve(a, options["signature"])):
            return results if len(results) > 1 else results[0]
        return self.plain(a, *outputs, **options)

    def _solve(self, a: Any, signature: str) -> tuple[Any, ...]:
        """Empty if a matrix is not finite, for NumPy to deal with as it does without batches."""
        # Not at the top: this module is loaded before NumPy, and is switched on in the middle of NumPy's import.
        import numpy as np  # noqa: PLC0415

        from libqr import _calls, _solvers  # noqa: PLC0415

        try:
            results = getattr(_solvers, self._solver)(np.asarray(a, signature[0]), *self._arguments)
        except np.linalg.LinAlgError:
            return ()
        return tuple(_calls.moved_to_c_order(result) for result in results if result is not None)


def switch(is_on: bool) -> None:
    """Does nothing until NumPy is imported."""
    module = sys.modules.get("numpy.linalg._umath_linalg")
    for name, solver in (_EIGH | _SVD).items():
        function = getattr(module, name, None)
        if isinstance(function, _Batched):
            if not is_on:
                setattr(module, name, function.plain)
        elif is_on and function is not None:
            setattr(module, name, _Batched(function, *solver))
