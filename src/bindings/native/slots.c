/* Finds and rewrites the import slots through which loaded files call LAPACK. */
#include "bindings/native/bindings.h"
#include "bindings/native/routes.h"
#include "drop_in/names.h"

#include <errno.h>

size_t qr_bindings_files(const void *files[], size_t room)
{
    return list_files(files, room);
}

typedef struct {
    import_slot *slots;
    size_t room, count;
} slot_list;

static void list_slot(const char *symbol, any_function **slot, bool may_be_lazy, void *context)
{
    slot_list *list = context;
    const spelling name = read_spelling(symbol);
    const char *routine = name.length > 0 ? routine_named(name.letters, name.length) : NULL;
    if (routine && list->count++ < list->room)
        list->slots[list->count - 1] = (import_slot){slot, symbol, routine, name.is_wide, may_be_lazy};
}

static void list_slots(const held_file *held, void *list)
{
    visit_import_slots(held, list_slot, list);
}

size_t qr_bindings_slots(const void *file, import_slot slots[], size_t room)
{
    slot_list list = {slots, room, 0};
    with_file_at(file, list_slots, &list);
    return list.count;
}

typedef struct {
    const void *address;
    const char *symbol;
    char *path;
    bool is_found;
} location;

static void locate_in(const held_file *held, void *context)
{
    location *wanted = context;
    wanted->is_found =
        !wanted->symbol || (uintptr_t)function_in(&held->file, wanted->symbol) == (uintptr_t)wanted->address;
    copy_text(wanted->path, held->path, PATH_BYTES);
}

bool qr_bindings_locate(const void *address, const char *symbol, char path[PATH_BYTES])
{
    location wanted = {address, symbol, path, false};
    with_file_at(address, locate_in, &wanted);
    return wanted.is_found;
}

static void describe(const held_file *held, void *file)
{
    *(loaded_file *)file = held->file;
}

integer_width qr_bindings_integer_width(const void *file)
{
    loaded_file lapack = {.identity = NULL};
    with_file_at(file, describe, &lapack);
    return integer_width_of(&lapack);
}

typedef struct {
    slot_swap swap;
    int error;
} swap_job;

static void swap_in(const held_file *held, void *context)
{
    swap_job *job = context;
    job->error = swap_slots(held, &job->swap);
}

int qr_bindings_swap(const void *file, size_t count, any_function **const slots[],
                     any_function *const before[], any_function *const after[])
{
    swap_job job = {{count, slots, before, after}, ENOENT};
    with_file_at(file, swap_in, &job);
    return job.error;
}
