/* What libqr-run.so, which qr-run preloads, does for its process beside the routines. */
#include "drop_in/preload.h"

#include "core/loaded.h"
#include "core/tally.h"

#include <stdio.h>
#include <string.h>

/* AddressSanitizer asks for this, which helps where a script has replaced the
 * ASAN_OPTIONS that qr-run set. */
__attribute__((visibility("default"))) const char *sanitizer_defaults(void) __asm__("__asan_default_options");

const char *sanitizer_defaults(void)
{
    return SANITIZER_OPTION;
}

static bool note_if_lapack(const loaded_file *file, void *context)
{
    tally *counts = context;
    const bool is_lapack =
        strstr(file->name, "lapack") || strstr(file->name, "blas") || strstr(file->name, "mkl");
    if (is_lapack && !atomic_exchange(&counts->saw_lapack, true))
        snprintf(counts->lapack_file, sizeof counts->lapack_file, "%s", file->name);
    return is_lapack;
}

/* Evidence for the report, should no routine have been reached. */
__attribute__((constructor, destructor)) static void look_for_lapack(void)
{
    if (!shared_tally)
        return;
    lock_loaded_files();
    visit_loaded_files(note_if_lapack, shared_tally);
    unlock_loaded_files();
}
