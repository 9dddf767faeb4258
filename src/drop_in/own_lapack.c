#include "drop_in/own_lapack.h"

#include "core/platform/slots.h"
#include "drop_in/names.h"

#include <stdlib.h>
#include <string.h>

static const char reason[] =
    "it has a LAPACK of its own linked in, and libqr cannot reach calls within a file";

void add_suspect(tally *counts, const char *path)
{
    char whole[PATH_BYTES];
    if (find_whole_path(path, whole))
        add_note(counts, SUSPECT_FILE, whole, reason);
}

static void note_if_routine(const char *symbol, __attribute__((unused)) any_function **slot,
                            __attribute__((unused)) bool may_be_lazy, void *imports_routine)
{
    *(bool *)imports_routine |= read_spelling(symbol).length > 0 && problem_of(symbol);
}

/* Its routines are there for other files, whose calls can be reached. */
static bool is_lapack_library(const loaded_file *file)
{
    const bool has_prefix = strncmp(file->name, "lib", 3) == 0;
    const char *name = file->name + (has_prefix ? 3 : 0);
    return (has_prefix || strstr(name, ".dll")) &&
           (strncmp(name, "mkl_", 4) == 0 || strstr(name, "lapack") || strstr(name, "blas"));
}

static void list_if_suspect(const held_file *held, void *counts)
{
    if (is_lapack_library(&held->file)) {
        add_note(counts, LAPACK_LIBRARY, held->file.name, "");
        return;
    }
    bool imports_routine = false;
    visit_import_slots(held, note_if_routine, &imports_routine);
    if (!imports_routine && !function_in(&held->file, "qr_version"))
        add_suspect(counts, held->path);
}

void list_suspects(tally *counts)
{
    static _Thread_local struct {
        const tally *counts;
        uint64_t loads;
    } listed;
    const uint64_t loads = count_loads();
    if (counts == listed.counts && loads == listed.loads)
        return;
    const size_t room = list_files(NULL, 0);
    const void **files = calloc(room + 1, sizeof *files);
    if (!files)
        return;
    list_files(files, room);
    for (const void **each = files; *each; each++)
        with_file_at(*each, list_if_suspect, counts);
    free(files);
    listed.counts = counts;
    listed.loads = loads;
}

/* Each process beneath a report lists its files as it ends. */
__attribute__((destructor)) static void list_suspects_for_parent(void)
{
    if (shared_tally)
        list_suspects(shared_tally);
}

static bool holds_text(byte_range range, const char *text)
{
    const size_t length = strlen(text);
    const char *end = range.start + range.size;
    for (const char *at = range.start; (at = memchr(at, text[0], (size_t)(end - at))); at++)
        if ((size_t)(end - at) >= length && memcmp(at, text, length) == 0)
            return true;
    return false;
}

/* Symbols may be hidden and stripped, but each routine keeps its name for XERBLA. A mere caller of LAPACK has
 * no use for the names of these inner stages. */
static bool has_inner_stages(byte_range constants)
{
    static const char *const stages[][2] = {
        {"STEQR", "LASCL"}, {"STEBZ", "LASCL"}, {"BDSQR", "LASCL"},
        {"HSEQR", "LASCL"}, {"HGEQZ", "LASCL"}, {"GEQRF", "GEQR2"},
    };
    for (size_t k = 0; k < sizeof stages / sizeof *stages; k++)
        if (holds_text(constants, stages[k][1]) && holds_text(constants, stages[k][0]))
            return true;
    return false;
}

void examine_suspects(tally *counts)
{
    for (tally_note *note = counts->notes; note < counts->notes + TALLY_NOTES; note++)
        if (note->kind == SUSPECT_FILE) {
            char path[sizeof note->subject];
            copy_text(path, note->subject, sizeof path);
            note->kind = test_constants(path, has_inner_stages) ? MISSED_FILE : NO_NOTE;
        }
}
