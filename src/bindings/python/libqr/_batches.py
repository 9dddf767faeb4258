"""Sends the stacks of NumPy, PyTorch and JAX to the batch kernels, from the end of each one's import.

No LAPACK sees a stack whole, so each of these hosts has a module here whose `serve` replaces some of its parts.
"""

import contextlib
import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

HOSTS = ("numpy", "torch", "jax")

served: dict[str, contextlib.ExitStack] = {}
"""For each host, what undoes the changes."""
missed: dict[str, str] = {}
"""For each host that cannot be served, the reason."""


def _is_imported(host: str) -> bool:
    spec = getattr(sys.modules.get(host), "__spec__", None)
    return spec is not None and not getattr(spec, "_initializing", False)


def _serve(host: str) -> None:
    served[host] = contextlib.ExitStack()  # first, since an import may come back to `switch`
    try:
        importlib.import_module(f"libqr._{host}").serve(served[host])
    except Exception as error:  # these parts of a host may change in any way
        served.pop(host).close()
        version = getattr(sys.modules[host], "__version__", "?")
        missed[host] = f"version {version} solves its stacks one matrix at a time, since {error!r}"


def switch(is_on: bool, just_imported: str | None = None) -> None:
    """It never imports a host."""
    if not is_on:
        missed.clear()
        while served:
            served.popitem()[1].close()
        return
    for host in HOSTS:
        if host not in served and host not in missed and (host == just_imported or _is_imported(host)):
            _serve(host)


def replace(undo: contextlib.ExitStack, owner: object, name: str, value: object) -> None:
    undo.callback(setattr, owner, name, getattr(owner, name))
    setattr(owner, name, value)


class ImportWatcher:
    """For `sys.meta_path`. It finds nothing of its own, and calls back at the end of a host's import."""

    def __init__(self, on_import: Callable[[str], object]) -> None:
        self.on_import = on_import

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name not in HOSTS:
            return None
        later = sys.meta_path[sys.meta_path.index(self) + 1 :]
        specs = (finder.find_spec(name, path, target) for finder in later if hasattr(finder, "find_spec"))
        spec = next(filter(None, specs), None)
        if spec and hasattr(spec.loader, "__dict__") and not isinstance(spec.loader, type):
            self._watch(spec.loader, name)
        return spec

    def _watch(self, loader: Any, name: str) -> None:
        plain = loader.exec_module

        def exec_module(module: ModuleType) -> None:
            loader.exec_module = plain
            plain(module)
            if module.__name__ == name:
                self.on_import(name)

        loader.exec_module = exec_module
