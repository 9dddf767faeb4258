"""Switching the whole process to libqr and back."""

import contextlib
import os
import sys
import threading
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.machinery import ExtensionFileLoader
from types import ModuleType

from libqr import _batches
from libqr._native import is_loaded, library, summarize
from libqr._slots import Caller, new_callers, require_slots


class NotReachedWarning(RuntimeWarning):
    """Some code that uses LAPACK could not be switched to libqr. It works as it did before."""


@dataclass(frozen=True)
class Status:
    """What `enable` has done."""

    enabled: bool
    batches: bool
    reached: tuple[str, ...]
    """The paths of the files whose calls of LAPACK go to libqr."""
    missed: dict[str, str]
    """For each file that could not be switched or has a LAPACK of its own, the reason. "numpy", "torch" and "jax" are
    listed if their version's stacks cannot be served."""
    batched: tuple[str, ...] = ()
    """Those of "numpy", "torch" and "jax" whose stacks go to the batch kernels."""


@dataclass(eq=False)
class _Request:
    is_on: bool
    batches: bool
    thread: int | None = None
    """That of a `with` block."""


class _Switch:
    """One for each interpreter. Whether the gates lead to libqr is the process's, and the library holds it."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.requests = [_Request(False, False)]  # the lasting one, and then the open blocks; the last one counts
        self.is_on = False
        self.batches = False
        self.callers: list[Caller] = []
        self.is_watching = False

    @contextlib.contextmanager
    def held(self) -> Iterator[None]:
        """Takes the lock, and follows what another interpreter has done meanwhile."""
        # Loading imports modules, and another thread's import may be waiting for the lock.
        native = library() if is_loaded() else None
        with self.lock:
            if native and native.qr_bindings_is_switched() != self.is_on:
                self.requests[-1].is_on, self.requests[-1].batches = not self.is_on, False
                self.obey()
            yield

    def set(self, is_on: bool, batches: bool) -> dict[str, str]:
        """It lasts until the end of this thread's innermost block, if it is in one. Returns what it missed."""
        with self.held():
            for request in reversed(self.requests):
                request.is_on, request.batches = is_on, batches
                if request.thread == threading.get_ident():
                    break
            return self.obey()

    def open_block(self, block: _Request) -> dict[str, str]:
        with self.held():
            self.requests.append(block)
            return self.obey()

    def close_block(self, block: _Request) -> None:
        with self.held():
            self.requests = [request for request in self.requests if request is not block]
            self.obey()

    def obey(self) -> dict[str, str]:
        is_on = self.requests[-1].is_on and os.environ.get("QR_ENABLE") != "never"
        if not is_on and not self.is_on:
            return {}
        library().qr_bindings_switch(is_on)
        self.is_on, self.batches = is_on, is_on and self.requests[-1].batches
        self.watch_imports()
        for caller in self.callers:
            if is_on:
                caller.redirect()
            else:
                caller.restore()
        self.catch_up()
        return self.missed()

    def catch_up(self, just_imported: str | None = None) -> dict[str, str]:
        """Takes in the files that have been loaded lately, and returns those that it missed for a new reason."""
        with self.lock:
            known = self.missed().values()
            for caller in new_callers() if self.is_on else ():
                self.callers.append(caller)
                caller.redirect()
                if caller.problem:
                    library().qr_bindings_note_missed(os.fsencode(caller.path), os.fsencode(caller.problem))
            _batches.switch(self.batches, just_imported)
            return {path: reason for path, reason in self.missed().items() if reason not in known}

    def missed(self) -> dict[str, str]:
        return {caller.path: caller.problem for caller in self.callers if caller.problem and self.is_on}

    def watch_imports(self) -> None:
        """Python has no hook for after an import, so this wraps the loaders of extension modules and of the hosts.

        The wrappers stay, since others may have wrapped them in turn. They do nothing while the switch is off.
        """
        if self.is_watching:
            return
        self.is_watching = True
        plain = ExtensionFileLoader.exec_module

        def exec_module(loader: ExtensionFileLoader, module: ModuleType) -> None:
            plain(loader, module)
            if self.is_on:
                _warn(self.catch_up(), depth=1)

        ExtensionFileLoader.exec_module = exec_module  # type: ignore[method-assign, assignment]
        sys.meta_path.insert(0, _batches.ImportWatcher(lambda host: _warn(self.catch_up(host), depth=1)))
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(
                before=self.lock.acquire, after_in_parent=self.lock.release, after_in_child=self.lock.release
            )


_switch = _Switch()


def _warn(missed: dict[str, str], depth: int) -> None:
    for reason in dict.fromkeys(missed.values()):
        first, *others = (path or "the program" for path in missed if missed[path] == reason)
        more = f" and {len(others)} more in libqr.status()" if others else ""
        warnings.warn(f"libqr did not take over {first}{more}: {reason}", NotReachedWarning, stacklevel=depth + 1)


def enable(*, batches: bool = True) -> None:
    """Send the process's calls of LAPACK's eigenvalue, SVD, QR and least-squares routines to libqr.

    It covers the modules that are imported already and those imported later, and warns with `NotReachedWarning` of
    any that it cannot reach. Other threads may be computing meanwhile.

    With `batches`, the stacks of NumPy, PyTorch and JAX go to the batch kernels, which are much faster on small
    matrices. Each matrix gets the answer that it gets alone, to rounding. Without, only calls of LAPACK are switched.
    """
    require_slots()
    _warn(_switch.set(True, bool(batches)), depth=2)


def disable() -> None:
    """Send all calls to the LAPACK that had them before. Those that are running finish on libqr."""
    _switch.set(False, False)


def is_enabled() -> bool:
    """Whether `enable` is in force."""
    with _switch.held():
        return _switch.is_on


@contextlib.contextmanager
def enabled(*, batches: bool = True) -> Iterator[None]:
    """`enable` for the length of a `with` block, in all threads.

    Blocks may overlap. Once all have ended, the switch is as it was before.
    """
    require_slots()
    block = _Request(True, bool(batches), threading.get_ident())
    try:
        _warn(_switch.open_block(block), depth=3)
        yield
    finally:
        _switch.close_block(block)


def status() -> Status:
    """Which files run on libqr now, and why others do not."""
    with _switch.held():
        reached = tuple(caller.path for caller in _switch.callers if _switch.is_on and not caller.problem)
        with_own_lapack = summarize()[0].missed_files() if _switch.is_on else {}
        missed = with_own_lapack | _switch.missed() | _batches.missed
        return Status(_switch.is_on, _switch.batches, reached, missed, tuple(_batches.served))
