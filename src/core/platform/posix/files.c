/* POSIX shows no files, only the program's global scope, which stands here as one file. Neither musl nor
 * macOS holds the lock of dlsym while it runs a constructor. */
#include "core/platform/files.h"

#include <dlfcn.h>

/* A failed lookup is slow, so what was found is kept until the list of files changes. POSIX cannot tell. */
#ifdef __APPLE__

#include <mach-o/dyld.h>

static list_place state_of_list(void)
{
    const uint32_t count = _dyld_image_count();
    return (list_place){_dyld_get_image_header(count - 1), {count}};
}

#else

#include <link.h>

static int count_changes(struct dl_phdr_info *headers, __attribute__((unused)) size_t size, void *changes)
{
    *(uintptr_t *)changes = headers->dlpi_adds + headers->dlpi_subs;
    return 1;
}

static list_place state_of_list(void)
{
    list_place place = {NULL, {0}};
    dl_iterate_phdr(count_changes, place.state);
    return place;
}

#endif

bool visit_loaded_files(file_visitor *visit, void *context)
{
    visit(&(loaded_file){.place = state_of_list()}, context);
    return true;
}

bool is_in_place(const list_place *place)
{
    const list_place now = state_of_list();
    return now.address == place->address && now.state[0] == place->state[0];
}

bool is_still_mapped(__attribute__((unused)) const list_place *place)
{
    return true; /* or is_in_place would have failed */
}

any_function *function_in(__attribute__((unused)) const loaded_file *file, const char *name)
{
    void *found = dlsym(RTLD_DEFAULT, name);
    if (!found)
        dlerror(); /* which the program must not take for its own */
    return (any_function *)found;
}

size_t thread_storage_of(__attribute__((unused)) const loaded_file *file)
{
    return 0;
}
