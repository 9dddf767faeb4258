#include "drop_in/guard.h"

#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { NAME_BYTES = 96, REMEMBERED_SITES = 251 };

/* The loader's scopes cannot be read, so a file's closeness to the caller stands in for them. */
typedef enum { ABSENT, LOADED, NEEDED_BY_CALLER, CALLER_ITSELF } closeness;

typedef struct {
    const char *name;
    uintptr_t call_site;
    const ElfW(Dyn) * callers_dynamic;
    const char *callers_strings;
    closeness best;
    any_function *routine, *version;
    char file_name[NAME_BYTES];
} lapack_search;

static bool find_caller(const loaded_file *file, void *context)
{
    lapack_search *search = context;
    if (!file_holds(file, search->call_site))
        return false;
    search->callers_dynamic = file->dynamic;
    search->callers_strings = file->strings;
    return true;
}

static closeness closeness_of(const loaded_file *file, const lapack_search *search)
{
    if (file->dynamic == search->callers_dynamic)
        return CALLER_ITSELF;
    for (const ElfW(Dyn) *entry = search->callers_dynamic; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_NEEDED &&
            strcmp(basename(search->callers_strings + entry->d_un.d_val), file->name) == 0)
            return NEEDED_BY_CALLER;
    return LOADED;
}

static bool find_lapack(const loaded_file *file, void *context)
{
    lapack_search *search = context;
    any_function *routine = file_holds(file, (uintptr_t)find_lapack) ? NULL : function_in(file, search->name);
    const closeness found = routine ? closeness_of(file, search) : ABSENT;
    if (found > search->best) {
        search->best = found;
        search->routine = routine;
        search->version = function_in(file, "ilaver_");
        *stpncpy(search->file_name, file->name, NAME_BYTES - 1) = '\0';
    }
    return false;
}

/* ILAVER stores three small numbers. A LAPACK with 32-bit integers leaves their upper halves alone. */
static bool takes_wide_integers(any_function *version)
{
    int64_t major = -1, minor = -1, micro_tile = -1;
    if (version)
        ((void (*)(int64_t *, int64_t *, int64_t *))version)(&major, &minor, &micro_tile);
    return major >= 0;
}

static void explain_once(const char *file_name)
{
    static atomic_bool is_explained;
    if (atomic_exchange(&is_explained, true))
        return;
    char line[2 * NAME_BYTES + 32];
    snprintf(line, sizeof line,
             "qr-run: %s takes 64-bit integers under LAPACK's plain names, so libqr stands aside\n",
             file_name[0] ? file_name : "the program");
    fputs(line, stderr);
}

any_function *wide_routine_for(const char *name, const void *call_site)
{
    static atomic_uintptr_t narrow_sites[REMEMBERED_SITES];
    const uintptr_t site = (uintptr_t)call_site;
    atomic_uintptr_t *slot = narrow_sites + site % REMEMBERED_SITES;
    if (atomic_load_explicit(slot, memory_order_relaxed) == site)
        return NULL;
    lapack_search search = {name, site, .best = ABSENT};
    lock_loaded_files();
    visit_loaded_files(find_caller, &search);
    visit_loaded_files(find_lapack, &search);
    unlock_loaded_files();
    if (takes_wide_integers(search.version)) {
        explain_once(search.file_name);
        return search.routine;
    }
    atomic_store_explicit(slot, site, memory_order_relaxed);
    return NULL;
}
