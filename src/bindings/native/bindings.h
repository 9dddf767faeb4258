/* What libqr-bindings.so exports beside qr/qr.h, stacks.h and xla.c. It is private to the Python and Julia
 * packages, which repeat these declarations. */
#pragma once

#include "core/platform/slots.h"
#include "drop_in/integer_width.h"
#include "drop_in/summary.h"
#include "qr/qr.h"

/* routes.c. A gate is an address that can stand in for one routine of the program's LAPACK. */

/** The name of each routine, such as "dsyev_", and then NULL. */
QR_API const char *qr_bindings_routine(size_t index);

/** The gate for `original`, which has that name and, if `is_wide`, takes 64-bit integers. Returns NULL if
 *  there is no such routine, or no gate is left. */
QR_API any_function *qr_bindings_gate(const char *name, bool is_wide, any_function *original);

/** What a gate stands in for. Any other address is returned as it is. */
QR_API any_function *qr_bindings_original(any_function *gate);

/** Sends the calls of all gates to libqr, or to their originals. */
QR_API void qr_bindings_switch(bool to_libqr);
QR_API bool qr_bindings_is_switched(void);

/* slots.c. A file is named by any address within it. These wait for the loader. */

typedef struct {
    any_function **address;
    const char *symbol;  /* as the file spells it */
    const char *routine; /* as qr_bindings_routine does */
    bool is_wide;        /* the spelling promises 64-bit integers */
    bool may_be_lazy;    /* the loader may leave it unresolved until the first call */
} import_slot;

/** Return the number of files that are loaded, or of one file's slots for libqr's routines, and list as many
 * as there is room for. There are no files on a platform whose slots libqr cannot reach. */
QR_API size_t qr_bindings_files(const void *files[], size_t room);
QR_API size_t qr_bindings_slots(const void *file, import_slot slots[], size_t room);

/** Gets the path of the file at `address`, which is empty for the program. Returns false if there is none, or
 *  if `symbol` is not NULL and the file does not define it at that address. */
QR_API bool qr_bindings_locate(const void *address, const char *symbol, char path[PATH_BYTES]);

/** Of the routines under plain names in a file, which must stay loaded meanwhile. */
QR_API integer_width qr_bindings_integer_width(const void *file);

/** Stores `after[k]` in each of the file's slots that holds `before[k]`. Returns 0, or the errno of a
 * failure, after which nothing is stored. */
QR_API int qr_bindings_swap(const void *file, size_t count, any_function **const slots[],
                            any_function *const before[], any_function *const after[]);

/* counts.c */

/** Forgets the calls so far, and starts the run's clock. */
QR_API void qr_bindings_reset_counts(void);

/** Starts again on counts that child processes add to, if their QR_VERBOSE is `setting`. Returns 0 or an
 * errno. No call may be running. */
QR_API int qr_bindings_share_counts(char setting[TALLY_NAME_BYTES]);

/** Adds a file that could not be switched to the reports. */
QR_API void qr_bindings_note_missed(const char *path, const char *reason);

/** Gets the counts, and their table as text, which is cut if it exceeds `room`. */
QR_API void qr_bindings_report(summary *all, char *text, size_t room);

/* results.c */

/** A PyDataMem_Handler that lasts as long as the process. */
QR_API const void *qr_bindings_array_allocator(void);

/* start.c */

/** Limits the calls of this thread alone, or lifts the limit with 0. Returns the one before. */
QR_API int qr_bindings_limit_thread(int count);
