"""libqr-bindings.so, with the declarations of native/bindings.h. Its functions run without the GIL."""

import contextlib
import ctypes
import functools
import importlib
import os
import sys
from ctypes import (
    CDLL,
    Structure,
    byref,
    c_bool,
    c_char,
    c_char_p,
    c_double,
    c_int,
    c_size_t,
    c_uint64,
    c_void_p,
    create_string_buffer,
)
from typing import Any

FILE_STEM = "libqr-bindings"
FILE_NAME = FILE_STEM + {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
PATH_BYTES = 4096
TALLY_ROUTINES = 1024
TALLY_NAME_BYTES = 64
TALLY_PATH_BYTES = 512
TALLY_REASON_BYTES = 256
PROBLEM_BYTES = 16
MOST_MISSES = 128
MOST_OPTIONS = 5
UNKNOWN_WIDTH, NARROW_INTEGERS, WIDE_INTEGERS = range(3)


class CallStatus(Structure):
    _fields_ = (("code", c_int), ("message", c_char * 124))


class ImportSlot(Structure):
    _fields_ = (
        ("address", c_void_p),
        ("symbol", c_char_p),
        ("routine", c_char_p),
        ("is_wide", c_bool),
        ("may_be_lazy", c_bool),
    )


class SummaryRow(Structure):
    _fields_ = (
        ("name", c_char * TALLY_NAME_BYTES),
        ("problem", c_char * PROBLEM_BYTES),
        ("calls", c_uint64),
        ("seconds", c_double),
        ("members", c_uint64),
        ("rows", c_uint64),
        ("cols", c_uint64),
    )


class SummaryMiss(Structure):
    _fields_ = (("subject", c_char * TALLY_PATH_BYTES), ("reason", c_char * TALLY_REASON_BYTES), ("calls", c_uint64))


class Summary(Structure):
    _fields_ = (
        ("run_seconds", c_double),
        ("seconds", c_double),
        ("count", c_size_t),
        ("miss_count", c_size_t),
        ("rows", SummaryRow * TALLY_ROUTINES),
        ("misses", SummaryMiss * MOST_MISSES),
    )

    def missed_files(self) -> dict[str, str]:
        misses = self.misses[: self.miss_count]
        return {os.fsdecode(miss.subject): miss.reason.decode(errors="replace") for miss in misses if not miss.calls}


# The result, and then the arguments.
_PROTOTYPES: dict[str, tuple[Any, ...]] = {
    "qr_version": (c_char_p,),
    "qr_bindings_gate": (c_void_p, c_char_p, c_bool, c_void_p),
    "qr_bindings_original": (c_void_p, c_void_p),
    "qr_bindings_switch": (None, c_bool),
    "qr_bindings_is_switched": (c_bool,),
    "qr_bindings_files": (c_size_t, c_void_p, c_size_t),
    "qr_bindings_slots": (c_size_t, c_void_p, c_void_p, c_size_t),
    "qr_bindings_locate": (c_bool, c_void_p, c_char_p, c_char_p),
    "qr_bindings_integer_width": (c_int, c_void_p),
    "qr_bindings_swap": (c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p),
    "qr_bindings_reset_counts": (None,),
    "qr_bindings_share_counts": (c_int, c_char_p),
    "qr_bindings_note_missed": (None, c_char_p, c_char_p),
    "qr_bindings_report": (None, c_void_p, c_char_p, c_size_t),
    "qr_bindings_array_allocator": (c_void_p,),
    "qr_bindings_limit_thread": (c_int, c_int),
    "qr_bindings_on_arrays": (CallStatus, c_char_p),
}


@functools.cache
def _path() -> str:
    # An editable installation leaves this file in the checkout, and the library in site-packages.
    installed = [os.path.join(folder, "libqr") for folder in sys.path if os.path.isabs(folder)]
    paths = [os.path.join(folder, FILE_NAME) for folder in (os.path.dirname(__file__), *installed)]
    return next(filter(os.path.exists, paths), paths[0])


def open_loaded(path: str) -> CDLL:
    """A file that is loaded already, or the program if the path is empty. It stays loaded from now on."""
    if sys.platform == "win32":
        handle = c_void_p()
        if not ctypes.windll.kernel32.GetModuleHandleExW(0, path or None, byref(handle)):
            raise ctypes.WinError()
        return CDLL(path, handle=handle.value)
    return CDLL(path or None, os.RTLD_NOLOAD)


def is_loaded() -> bool:
    """By any interpreter of the process."""
    try:
        open_loaded(_path())
    except OSError:
        return False
    return True


@functools.cache
def library() -> CDLL:
    """Loads the library at its first use, so that the QR_ variables can be set after the import."""
    if not os.path.exists(_path()):
        raise ImportError(f"{_path()} is missing: install libqr with pip, which builds it")
    loaded = CDLL(_path())
    for name, (result, *arguments) in _PROTOTYPES.items():
        function = getattr(loaded, name)
        function.restype, function.argtypes = result, arguments
    with contextlib.suppress(ImportError):  # before 3.2, threadpoolctl limits libqr only through the BLAS
        importlib.import_module("libqr._threadpoolctl")
    return loaded


def summarize() -> tuple[Summary, str]:
    """The counts so far, and their table."""
    summary, table = Summary(), create_string_buffer(512 * TALLY_ROUTINES)
    library().qr_bindings_report(byref(summary), table, len(table))
    return summary, table.value.decode().rstrip("\n")
