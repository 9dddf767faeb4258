"""Importing this module lets threadpoolctl list and limit libqr."""

from threadpoolctl import LibController, register

from libqr._native import FILE_NAME, library


class _Followed(int):
    """A count that libqr took from its surroundings.

    threadpoolctl ends a limit by setting the count that it read before. Set as a plain number, that would keep libqr
    from ever following the BLAS again.
    """


class Controller(LibController):  # type: ignore[misc]
    user_api = "blas"
    internal_api = "libqr"
    filename_prefixes = (FILE_NAME.removesuffix(".so"),)
    check_symbols = ("qr_set_num_threads",)
    _is_limited = False

    def get_num_threads(self) -> int:
        count = int(self.dynlib.qr_get_num_threads())
        return count if Controller._is_limited else _Followed(count)

    def set_num_threads(self, num_threads: int) -> None:
        Controller._is_limited = num_threads > 0 and not isinstance(num_threads, _Followed)
        self.dynlib.qr_set_num_threads(int(num_threads) if Controller._is_limited else 0)

    def get_version(self) -> str:
        return str(library().qr_version().decode())


register(Controller)
