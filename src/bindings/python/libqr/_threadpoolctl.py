"""Importing this module lets threadpoolctl list and limit libqr."""

from threadpoolctl import LibController, register

from libqr._native import FILE_STEM, library


class _Followed(int):
    """A count that libqr took from its surroundings.

    threadpoolctl ends a limit by setting the count that it read before. Set as a plain number, that would keep libqr
    from ever following the BLAS again.
    """


class Controller(LibController):  # type: ignore[misc]
    """Limits the calling thread alone, so that limits in other threads can neither be saved nor restored by mistake.

    Those threads follow the BLAS, and so are limited whenever its limit is for the whole process.
    """

    user_api = "blas"
    internal_api = "libqr"
    filename_prefixes = (FILE_STEM,)
    check_symbols = ("qr_set_num_threads",)

    def get_num_threads(self) -> int:
        own_limit = int(library().qr_bindings_limit_thread(0))
        library().qr_bindings_limit_thread(own_limit)
        return own_limit or _Followed(library().qr_get_num_threads())

    def set_num_threads(self, num_threads: int) -> None:
        library().qr_bindings_limit_thread(0 if isinstance(num_threads, _Followed) else max(0, num_threads))

    def get_version(self) -> str:
        return str(library().qr_version().decode())


register(Controller)
