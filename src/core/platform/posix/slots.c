/* POSIX gives no way to a file's import slots, so there are no files to work on. */
#include "core/platform/slots.h"

#include <errno.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)

size_t list_files(const void *files[], size_t room)
{
    return 0;
}

uint64_t count_loads(void)
{
    return 0;
}

void with_file_at(const void *address, file_action *act, void *context)
{
}

void visit_import_slots(const held_file *held, slot_visitor *visit, void *context)
{
}

int swap_slots(const held_file *held, const slot_swap *swap)
{
    return ENOSYS;
}

bool find_whole_path(const char *path, char whole[PATH_BYTES])
{
    return false;
}

bool test_constants(const char *path, bool (*test)(byte_range constants))
{
    return false;
}

// NOLINTEND(misc-unused-parameters)
