"""What reached libqr, and whether that mattered."""

import os
from ctypes import byref, create_string_buffer
from dataclasses import dataclass

from libqr._native import TALLY_NAME_BYTES, TALLY_ROUTINES, Summary, library
from libqr._switch import is_enabled


@dataclass(frozen=True)
class Routine:
    """The calls of one routine."""

    calls: int
    seconds: float
    typical_size: tuple[int, int]
    """Rows and columns: the mean over calls of similar size, of the sizes that took the most time."""


@dataclass(frozen=True, repr=False)
class Report:
    """Prints as a table."""

    routines: dict[str, Routine]
    """By name, such as "dsyevd_64_", the slowest first."""
    seconds: float
    """The sum over all calls."""
    run_seconds: float
    """By the clock on the wall."""
    text: str

    @property
    def share(self) -> float:
        """libqr's part of the run. It can pass 1 if calls overlap."""
        return self.seconds / self.run_seconds

    def __repr__(self) -> str:
        return self.text


def report(*, reset: bool = False) -> Report:
    """Each routine's calls, time and typical size, and libqr's share of the run.

    The run starts at libqr's first use. With `reset`, a new one starts after this report.
    """
    summary, table = Summary(), create_string_buffer(256 * TALLY_ROUTINES)
    library().qr_bindings_report(byref(summary), table, len(table))
    if reset:
        library().qr_bindings_reset_counts()
    rows = summary.rows[: summary.count]
    routines = {row.name.decode(): Routine(row.calls, row.seconds, (row.rows, row.cols)) for row in rows}
    hint = "" if routines or is_enabled() else " libqr.enable() is not in force."
    return Report(routines, summary.seconds, summary.run_seconds, table.value.decode().rstrip("\n") + hint)


def count_child_processes() -> None:
    """Starts a run to which processes that are started from now on add their calls. No call may be running."""
    setting = create_string_buffer(TALLY_NAME_BYTES)
    if error := library().qr_bindings_share_counts(setting):
        raise OSError(error, os.strerror(error))
    os.environ["QR_VERBOSE"] = setting.value.decode()
