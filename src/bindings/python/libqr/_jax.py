"""Serves JAX's stacks on the CPU, by lowering `eigh` and `svd` to the handlers of native/xla.c.

Those take the same buffers as jaxlib's own, so tracing, batching and differentiation do not change. A function that was
compiled with them goes back to jaxlib's when they are switched off.
"""

import contextlib
import functools
import pathlib
from collections.abc import Callable
from ctypes import PYFUNCTYPE, c_bool, c_char_p, c_void_p, py_object, pythonapi
from typing import Any

import jax
from jax._src.lax import linalg
from jaxlib import lapack

from libqr._batches import replace
from libqr._native import library

# For each precision, jaxlib's targets for eigh and svd.
_ORIGINALS = {p: (f"lapack_{p}{'sy' if p in 'sd' else 'he'}evd_ffi", f"lapack_{p}gesdd_ffi") for p in "sdcz"}
_TARGETS = {
    original: f"qr_bindings_xla_{problem}_{p}"
    for p, originals in _ORIGINALS.items()
    for problem, original in zip(("eigh", "svd"), originals, strict=True)
}


def _switch(is_on: bool) -> None:
    address_of = PYFUNCTYPE(c_void_p, py_object, c_char_p)(("PyCapsule_GetPointer", pythonapi))
    name_of = PYFUNCTYPE(c_char_p, py_object)(("PyCapsule_GetName", pythonapi))
    capsules = {name: capsule for name, capsule, _ in lapack.registrations()["cpu"]}
    for p, originals in _ORIGINALS.items():
        handlers = (c_void_p(address_of(capsules[name], name_of(capsules[name]))) for name in originals)
        getattr(library(), f"qr_bindings_xla_switch_{p}")(c_bool(is_on), *handlers)


@functools.cache
def _register() -> None:
    if "#define XLA_FFI_API_MAJOR 0\n" not in pathlib.Path(jax.ffi.include_dir(), "xla/ffi/api/c_api.h").read_text():
        raise NotImplementedError("XLA's foreign function interface has changed")
    _switch(False)  # XLA questions a new handler, and the original answers
    for target in _TARGETS.values():
        jax.ffi.register_ffi_target(target, jax.ffi.pycapsule(getattr(library(), target)), platform="cpu")
        jax.ffi.register_ffi_target_as_batch_partitionable(target)


def _lowering(plain: Callable[..., Any], target: str, *arguments: Any, **options: Any) -> Any:
    def rule(context: Any, *operands: Any, **attributes: Any) -> Any:
        # An exported function must also run where there is no libqr.
        is_served = context.avals_in[0].ndim > 2 and not context.module_context.lowering_parameters.for_export
        return plain(_TARGETS[target] if is_served else target, *arguments, **options)(context, *operands, **attributes)

    return rule if target in _TARGETS else plain(target, *arguments, **options)


def serve(undo: contextlib.ExitStack) -> None:
    plain = linalg._linalg_ffi_lowering
    jax._src.interpreters.mlir.LoweringParameters().for_export  # noqa: B018 - to fail now, and not in a lowering
    _register()
    _switch(True)
    undo.callback(_switch, False)
    replace(undo, linalg, "_linalg_ffi_lowering", functools.partial(_lowering, plain))
