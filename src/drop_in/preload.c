/* What libqr-run.so, which qr-run preloads, does for its process beside the routines. It links no
 * BLAS: its dependencies would enter the global scope, where their LAPACK and xerbla_ would beat the
 * program's. */
#include "drop_in/preload.h"

#include "core/imports.h"
#include "drop_in/own_lapack.h"

/* AddressSanitizer asks for this, which helps where a script has replaced the
 * ASAN_OPTIONS that qr-run set. */
__attribute__((visibility("default"))) const char *sanitizer_defaults(void) __asm__("__asan_default_options");

const char *sanitizer_defaults(void)
{
    return SANITIZER_OPTION;
}

/* A process lists its files again as it ends, unless it crashes. */
__attribute__((constructor)) static void list_first_suspects(void)
{
    if (shared_tally)
        list_suspects(shared_tally);
}

/* The first handler in the order of loading is the one that the replaced LAPACK was bound to. For NumPy
 * that is its own, which raises an exception. */
any_function *error_handler(bool is_wide)
{
    any_function *of_wheel = first_function_named(is_wide ? "scipy_xerbla_64_" : "scipy_xerbla_");
    return of_wheel ? of_wheel : first_function_named(is_wide ? "xerbla_64_" : "xerbla_");
}
