/* The files that the program has loaded, and the functions that they define.
 *
 * dlopen and dlsym will not do: they see only one scope, where a Python wheel's BLAS is not, and they wait
 * for the lock that the loader holds while a constructor runs. So this reads the symbol tables itself. */
#pragma once

#include "core/base.h"

#include <link.h>
#include <stdint.h>

typedef void any_function(void);

typedef struct {
    const char *name; /* without its folder; empty for the program */
    const struct dl_phdr_info *headers;
    const ElfW(Dyn) * dynamic;
    const ElfW(Sym) * symbols;
    const char *strings;
    const uint32_t *gnu_hash, *hash;
} loaded_file;

/** Brackets the two functions below, and guards whatever their callers remember. `fork` waits for it, since a
 *  child could never walk the files if it were born in the middle of another thread's walk. */
void lock_loaded_files(void) QR_UNTYPED(lock_loaded_files);
void unlock_loaded_files(void) QR_UNTYPED(unlock_loaded_files);

/** A number that changes whenever a file is loaded or unloaded; never 0. */
uint64_t loader_stamp(void) QR_UNTYPED(loader_stamp);

/** It must not call into the file. Returns true to end the walk. */
typedef bool file_visitor(const loaded_file *file, void *context);

/** Walks the files in the order of loading. Returns false if it skipped one that is still being loaded. */
bool visit_loaded_files(file_visitor *visit, void *context) QR_UNTYPED(visit_loaded_files);

/** NULL unless the file itself defines the function. */
any_function *function_in(const loaded_file *file, const char *name) QR_UNTYPED(function_in);

/** An entry of the file's dynamic section, as a number or as the table that it points
 *  to; 0 if there is none. */
uintptr_t dynamic_value(const loaded_file *file, ElfW(Sxword) tag) QR_UNTYPED(dynamic_value);
const void *dynamic_table(const loaded_file *file, ElfW(Sxword) tag) QR_UNTYPED(dynamic_table);

bool file_holds(const loaded_file *file, uintptr_t address) QR_UNTYPED(file_holds);

/** The definition in the first file that has one, or NULL. It takes the lock itself. */
any_function *first_function_named(const char *name) QR_UNTYPED(first_function_named);
