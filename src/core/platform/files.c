#include "core/platform/files.h"

typedef struct {
    const char *name;
    any_function *found;
} search;

static bool search_file(const loaded_file *file, void *context)
{
    search *wanted = context;
    wanted->found = function_in(file, wanted->name);
    return wanted->found != NULL;
}

any_function *first_function_named(const char *name)
{
    search wanted = {name, NULL};
    visit_loaded_files(search_file, &wanted);
    return wanted.found;
}
