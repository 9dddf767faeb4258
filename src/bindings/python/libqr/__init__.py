"""Faster eigenvalues, singular values, QR and least squares for NumPy, SciPy and what is built on them.

    import libqr
    libqr.enable()          # before or after the other imports
    ...
    print(libqr.report())   # what reached libqr, and its share of the run

`libqr.linalg` calls libqr directly. Importing this package changes nothing, and does not import NumPy.
"""

import importlib
from typing import TYPE_CHECKING

from libqr import _native
from libqr._report import Report, Routine, report
from libqr._switch import NotReachedWarning, Status, disable, enable, enabled, is_enabled, status

if TYPE_CHECKING:
    from libqr import linalg

    __version__: str
else:

    def __getattr__(name: str) -> object:
        if name == "linalg":
            return importlib.import_module("libqr.linalg")
        if name == "__version__":
            return _native.library().qr_version().decode()
        raise AttributeError(f"module 'libqr' has no attribute {name!r}")


__all__ = [
    "NotReachedWarning",
    "Report",
    "Routine",
    "Status",
    "disable",
    "enable",
    "enabled",
    "is_enabled",
    "linalg",
    "report",
    "status",
]
