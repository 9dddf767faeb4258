/* The files that the program has loaded, and the functions that they define.
 *
 * A call must not wait for the loader. Its locks are held while a constructor runs, and that code may be
 * waiting for the caller, as Python's waits for the GIL. Nothing here waits for such a lock. */
#pragma once

#include "core/base.h"

#include <stdint.h>

typedef void any_function(void);

static inline void *at_address(uintptr_t address)
{
    return (void *)address; // NOLINT(performance-no-int-to-ptr): loaders have only integers
}

/** An entry of the loader's list: where it is, and what the platform needs to see whether it has changed. */
typedef struct {
    const void *address;
    uintptr_t state[5];
} list_place;

enum { FILE_NAME_BYTES = 128, FILE_TABLES = 32 };

typedef struct {
    const void *identity;       /* an address within it */
    char name[FILE_NAME_BYTES]; /* without its folder; it may be empty for the program */
    list_place place;
    uintptr_t tables[FILE_TABLES]; /* the platform's own notes */
} loaded_file;

/** It must not call into the file. Returns true to end the walk. */
typedef bool file_visitor(const loaded_file *file, void *context);

/** Walks the files in the order of loading, and from the start again if one is unloaded under it. Returns
 *  false if it may have missed one that another thread is loading. */
bool visit_loaded_files(file_visitor *visit, void *context) QR_UNTYPED(visit_loaded_files);

/** Whether it is loaded, between the same neighbours. The last file gains one as soon as any is loaded. */
bool is_in_place(const list_place *place) QR_UNTYPED(is_in_place);

/** Whether it is loaded, for a caller who knows that no other file has been loaded since. */
bool is_still_mapped(const list_place *place) QR_UNTYPED(is_still_mapped);

/** NULL unless the file itself defines the function. */
any_function *function_in(const loaded_file *file, const char *name) QR_UNTYPED(function_in);

/** The bytes of a new thread's stack that the file's thread-local variables take. */
size_t thread_storage_of(const loaded_file *file) QR_UNTYPED(thread_storage_of);

/** The definition in the first file that has one, or NULL. */
any_function *first_function_named(const char *name) QR_UNTYPED(first_function_named);

/** The program's function of that name, or NULL if that is declared weak and there is none. Only ELF's
 *  linkers bind a library's reference so, but they do it in a static program too. */
#ifdef __ELF__
#define PROGRAMS_FUNCTION(name) ((any_function *)(name))
#else
#define PROGRAMS_FUNCTION(name) first_function_named(#name)
#endif
