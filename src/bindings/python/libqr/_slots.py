"""The loaded files that call LAPACK, and the switching of their import slots between it and libqr's gates."""

import functools
import os
from collections.abc import Callable
from ctypes import Array, c_void_p, cast, create_string_buffer
from typing import Any

from libqr._native import PATH_BYTES, UNKNOWN_WIDTH, WIDE_INTEGERS, ImportSlot, library, open_loaded

# These files of NumPy, SciPy and PyTorch use LAPACK, so it is worth a warning if they have no slots.
_KNOWN_CALLERS = ("_umath_linalg.", "_flapack.", "libtorch_cpu.", "torch_cpu.")


class _UnreachableError(Exception):
    """Its text says why a slot stays as it is."""


def _listed(entry_type: Any, fill: Callable[[Any, int], int]) -> list[Any]:
    room = 0
    while True:
        entries = (entry_type * room)()
        count = fill(entries, room)
        if count <= room:
            return list(entries[:count])
        room = count


def _path_at(address: int | None, symbol: bytes | None = None) -> str | None:
    """The file that holds the address, and defines the symbol there if one is given. The program's path is empty."""
    path = create_string_buffer(PATH_BYTES)
    return os.fsdecode(path.value) if library().qr_bindings_locate(address, symbol, path) else None


# The same few hundred addresses stand in the slots of dozens of files.
_definer = functools.cache(_path_at)


# Files are never closed, so addresses within them stay good.
_opened = functools.cache(open_loaded)

_widths: dict[str, int] = {}


def _takes_wide_integers(lapack: str, address: int | None) -> bool:
    """Under its plain names. The address is any within it."""
    if lapack not in _widths:
        _widths[lapack] = library().qr_bindings_integer_width(address)
    if _widths[lapack] == UNKNOWN_WIDTH:
        raise _UnreachableError(f"the width of the integers of {lapack or 'the program'} cannot be established")
    return _widths[lapack] == WIDE_INTEGERS


@functools.cache
def _is_libqr(lapack: str) -> bool:
    version = cast(getattr(_opened(lapack), "qr_version", 0), c_void_p).value
    return _path_at(version) == lapack


@functools.cache
def _gate_for(original: int | None, symbol: bytes, routine: bytes, is_wide: bool) -> int:
    lapack = _definer(original, symbol)
    if lapack is None:
        raise _UnreachableError("something else has redirected its calls of LAPACK")
    if _is_libqr(lapack):
        raise _UnreachableError(f"it runs on another copy of libqr, {lapack}, whose calls report() does not count")
    is_wide = is_wide or (symbol == routine and _takes_wide_integers(lapack, original))
    gate: int | None = library().qr_bindings_gate(routine, is_wide, original)
    if gate is None:
        raise _UnreachableError("the program has loaded more LAPACKs than libqr has room for")
    return gate


def _addresses(values: list[int]) -> Array[c_void_p]:
    return (c_void_p * len(values))(*values)


class Caller:
    """A loaded file that calls routines which libqr has."""

    def __init__(self, address: int, path: str, slots: list[ImportSlot]) -> None:
        self.path = path
        self.problem: str | None = None
        if not slots:
            self.problem = "it imports none of libqr's routines under a name that libqr knows"
        self._address = address
        _opened(path)
        routes = []
        for slot in slots:
            try:
                if original := self._original_in(slot):
                    routes.append(
                        (slot.address, original, _gate_for(original, slot.symbol, slot.routine, slot.is_wide))
                    )
            except _UnreachableError as error:
                self.problem = str(error)
        self._slots, self._originals, self._gates = (_addresses([route[k] for route in routes]) for k in range(3))

    def _original_in(self, slot: ImportSlot) -> int | None:
        """None if no loaded file has the routine."""
        # Another interpreter may have put a gate there.
        value: int | None = library().qr_bindings_original(c_void_p.from_address(slot.address))
        if not (slot.may_be_lazy and value and _definer(value, slot.symbol) is None and _path_at(value) == self.path):
            return value
        # It leads to the loader, which would overwrite the gate. So it is resolved now, in the loader's order.
        for scope in (_opened(""), _opened(self.path)):
            if found := cast(getattr(scope, slot.symbol.decode(), 0), c_void_p).value:
                self._swap(_addresses([slot.address]), _addresses([value]), _addresses([found]))
                return found
        return None

    def _swap(self, slots: Array[c_void_p], before: Array[c_void_p], after: Array[c_void_p]) -> None:
        if len(slots) > 0 and (error := library().qr_bindings_swap(self._address, len(slots), slots, before, after)):
            self.problem = f"its import slots cannot be written ({os.strerror(error)})"

    def redirect(self) -> None:
        self._swap(self._slots, self._originals, self._gates)

    def restore(self) -> None:
        self._swap(self._slots, self._gates, self._originals)


def require_slots() -> None:
    """Loads the library, and raises if it cannot switch anything on this platform."""
    if library().qr_bindings_files(None, 0) == 0:
        raise NotImplementedError(
            "libqr can take the place of LAPACK only on Windows and on Linux with glibc. "
            "Here, call libqr.linalg in place of numpy.linalg."
        )


_seen: set[int] = set()


def new_callers() -> list[Caller]:
    """The callers that have been loaded since the last call."""
    loaded = _listed(c_void_p, library().qr_bindings_files)
    _seen.intersection_update(loaded)
    callers = []
    for address in loaded:
        if address in _seen:
            continue
        path = _path_at(address)
        slots = _listed(ImportSlot, functools.partial(library().qr_bindings_slots, address))
        if path is not None and (slots or os.path.basename(path).startswith(_KNOWN_CALLERS)):
            try:
                if not _is_libqr(path):
                    callers.append(Caller(address, path, slots))
            except OSError:
                continue  # Another thread has unloaded it.
        _seen.add(address)
    return callers
