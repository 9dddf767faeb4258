#include "drop_in/guard.h"

#include "core/platform/linux/files.h"
#include "core/settings.h"
#include "core/trace.h"
#include "drop_in/integer_width.h"

#include <stdatomic.h>
#include <stdio.h>

/* The loader's scopes cannot be read, so a file's closeness to the caller stands in for them. */
typedef enum { ABSENT, LOADED, NEEDED_BY_CALLER, CALLER_ITSELF } closeness;

typedef struct {
    const char *name;
    uintptr_t call_site;
    loaded_file caller, lapack;
    closeness best;
} lapack_search;

static bool note_if_closer(lapack_search *search, const loaded_file *file, closeness found)
{
    if (found > search->best && function_in(file, search->name) &&
        !file_holds(file, (uintptr_t)original_to_call)) {
        search->best = found;
        search->lapack = *file;
    }
    return search->best >= NEEDED_BY_CALLER;
}

static bool find_caller(const loaded_file *file, void *context)
{
    lapack_search *search = context;
    if (!file_holds(file, search->call_site))
        return false;
    search->caller = *file;
    note_if_closer(search, file, CALLER_ITSELF);
    return true;
}

static bool find_lapack(const loaded_file *file, void *context)
{
    lapack_search *search = context;
    return note_if_closer(search, file, needs_file(&search->caller, file) ? NEEDED_BY_CALLER : LOADED);
}

/* Where the calls of one routine from one place go. */
typedef struct {
    uintptr_t call_site;
    const char *name;
    any_function *original; /* NULL for libqr */
    integer_width width;
    list_place of_original;
} verdict;

static const char *reason_for(integer_width width)
{
    return width == WIDE_INTEGERS ? "the LAPACK takes 64-bit integers under the plain names"
                                  : "the width of the LAPACK's integers cannot be established";
}

static void explain_once_a_file(const loaded_file *lapack, integer_width width)
{
    static _Atomic(const void *) explained[16];
    for (size_t k = 0; k < sizeof explained / sizeof *explained; k++) {
        const void *held = NULL;
        if (atomic_compare_exchange_strong(explained + k, &held, lapack->identity)) {
            char line[FILE_NAME_BYTES + 128];
            snprintf(line, sizeof line, "qr-run: libqr stands aside for %s: %s\n",
                     lapack->name[0] ? lapack->name : "the program", reason_for(width));
            fputs(line, stderr);
        }
        if (!held || held == lapack->identity)
            return;
    }
}

static NEVER_INLINE verdict judge(const char *name, uintptr_t call_site)
{
    lapack_search search = {name, call_site, .best = ABSENT};
    visit_loaded_files(find_caller, &search);
    visit_loaded_files(find_lapack, &search);
    const integer_width width = search.best == ABSENT ? NARROW_INTEGERS : integer_width_of(&search.lapack);
    if (width == NARROW_INTEGERS)
        return (verdict){call_site, name, NULL, .width = width};
    explain_once_a_file(&search.lapack, width);
    return (verdict){call_site, name, function_in(&search.lapack, name), width, search.lapack.place};
}

static any_function *carry_out(const verdict *given)
{
    if (UNLIKELY(given->original)) {
        ensure_settings();
        trace_hand_back(given->name, reason_for(given->width));
    }
    return given->original;
}

/* Verdicts are kept in a hash table, whose entries are written once. */
any_function *original_to_call(const char *name, const void *call_site)
{
    enum { ENTRIES = 4093, PROBES = 32, FREE = 0, CLAIMED, WRITTEN };
    static struct {
        atomic_int state;
        verdict kept;
    } table[ENTRIES + PROBES];
    const uintptr_t site = (uintptr_t)call_site, first = (site ^ (uintptr_t)name << 8) % ENTRIES;
    uintptr_t k = first;
    for (int state; k < first + PROBES && (state = table[k].state) != FREE; k++) {
        const verdict *kept = &table[k].kept;
        if (state == WRITTEN && kept->call_site == site && kept->name == name &&
            (!kept->original || is_still_loaded(&kept->of_original)))
            return carry_out(kept);
    }
    const verdict fresh = judge(name, site);
    if (k < first + PROBES && atomic_compare_exchange_strong(&table[k].state, &(int){FREE}, CLAIMED)) {
        table[k].kept = fresh;
        table[k].state = WRITTEN;
    }
    return carry_out(&fresh);
}
