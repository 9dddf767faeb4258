/* An import slot is a word in which the loader has stored the address of a function for a file. These
 * functions find and rewrite them. They may wait for the loader, and so are not for use within a call. */
#pragma once

#include "core/platform/files.h"

enum { PATH_BYTES = 4096 };

/** Returns the number of loaded files, and lists the identities of as many as there is room for. There are
 *  none on a platform whose slots libqr cannot reach. */
size_t list_files(const void *files[], size_t room) QR_UNTYPED(list_files);

/** A number that changes whenever a file is loaded. */
uint64_t count_loads(void) QR_UNTYPED(count_loads);

/** A file that cannot be unloaded for now. */
typedef struct {
    loaded_file file;
    const char *path; /* empty for the program */
    const void *headers;
} held_file;

typedef void file_action(const held_file *held, void *context);

/** Does nothing if no file holds the address. The action must not call into the file. */
void with_file_at(const void *address, file_action *act, void *context) QR_UNTYPED(with_file_at);

/** `may_be_lazy` says that the loader may leave the slot unresolved until the first call. */
typedef void slot_visitor(const char *symbol, any_function **slot, bool may_be_lazy, void *context);

void visit_import_slots(const held_file *held, slot_visitor *visit, void *context)
    QR_UNTYPED(visit_import_slots);

typedef struct {
    size_t count;
    any_function **const *slots;
    any_function *const *before, *const *after;
} slot_swap;

/** Stores `after[k]` in each slot that holds `before[k]`. Returns 0, or the errno of a failure, after which
 *  nothing is stored. */
int swap_slots(const held_file *held, const slot_swap *swap) QR_UNTYPED(swap_slots);

/** Gets a path that is good in any folder and any process. Returns false if there is no such file. */
bool find_whole_path(const char *path, char whole[PATH_BYTES]) QR_UNTYPED(find_whole_path);

typedef struct {
    const char *start;
    size_t size;
} byte_range;

/** Whether a section of constants passes the test, in a file on the disk that may hold anything. */
bool test_constants(const char *path, bool (*test)(byte_range constants)) QR_UNTYPED(test_constants);
