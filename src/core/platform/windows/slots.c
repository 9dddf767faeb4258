/* The slots are those of a file's import address table. Paths are in UTF-8. */
#include "core/platform/slots.h"

#include "core/platform/windows/image.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const void **files;
    size_t room, count;
    uint64_t changes;
} file_list;

static bool list_file(const loaded_file *file, void *context)
{
    file_list *list = context;
    list->changes = file->place.state[0];
    if (list->count++ < list->room)
        list->files[list->count - 1] = file->identity;
    return false;
}

size_t list_files(const void *files[], size_t room)
{
    file_list list = {.files = files, .room = room};
    visit_loaded_files(list_file, &list);
    return list.count;
}

uint64_t count_loads(void)
{
    file_list list = {.room = 0};
    visit_loaded_files(list_file, &list);
    return list.changes;
}

void with_file_at(const void *address, file_action *act, void *context)
{
    HMODULE image;
    if (!address || !GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, address, &image))
        return;
    WCHAR wide_path[PATH_BYTES];
    char path[PATH_BYTES] = "";
    if (image == GetModuleHandleW(NULL) ||
        (GetModuleFileNameW(image, wide_path, PATH_BYTES) &&
         WideCharToMultiByte(CP_UTF8, 0, wide_path, -1, path, sizeof path, NULL, NULL)))
        act(&(held_file){describe_file(image), path, headers_of(image)}, context);
    FreeLibrary(image);
}

/* Each file that it imports from has a list of names beside its slots. Some go by number instead. */
void visit_import_slots(const held_file *held, slot_visitor *visit, void *context)
{
    const void *image = held->file.identity;
    const DWORD table = directory_of(image, IMAGE_DIRECTORY_ENTRY_IMPORT).VirtualAddress;
    for (const IMAGE_IMPORT_DESCRIPTOR *from = in_image(image, table); table && from->Name; from++) {
        const ULONG_PTR *names = in_image(image, from->OriginalFirstThunk);
        any_function **slots = (any_function **)in_image(image, from->FirstThunk);
        for (size_t k = 0; from->OriginalFirstThunk && names[k]; k++)
            if (!IMAGE_SNAP_BY_ORDINAL(names[k])) {
                const IMAGE_IMPORT_BY_NAME *import = in_image(image, names[k]);
                visit((const char *)import->Name, slots + k, false, context);
            }
    }
}

/* Slots lie together, in pages that have the same rights and may hold code too. */
static int swap_in_pages(const slot_swap *swap)
{
    uintptr_t first = UINTPTR_MAX, end = 0;
    for (size_t k = 0; k < swap->count; k++) {
        const uintptr_t slot = (uintptr_t)swap->slots[k];
        first = slot < first ? slot : first;
        end = slot < end ? end : slot + sizeof(any_function *);
    }
    MEMORY_BASIC_INFORMATION pages;
    if (!VirtualQuery(at_address(first), &pages, sizeof pages))
        return EFAULT;
    const bool has_code =
        pages.Protect & (PAGE_EXECUTE | PAGE_EXECUTE_READ | PAGE_EXECUTE_READWRITE | PAGE_EXECUTE_WRITECOPY);
    DWORD rights;
    if (!VirtualProtect(at_address(first), end - first, has_code ? PAGE_EXECUTE_READWRITE : PAGE_READWRITE,
                        &rights))
        return EACCES;
    for (size_t k = 0; k < swap->count; k++)
        __sync_bool_compare_and_swap(swap->slots[k], swap->before[k], swap->after[k]);
    VirtualProtect(at_address(first), end - first, rights, &rights);
    return 0;
}

/* One at a time, or a thread could take the right to write away from another. */
int swap_slots(__attribute__((unused)) const held_file *held, const slot_swap *swap)
{
    static SRWLOCK lock = SRWLOCK_INIT;
    AcquireSRWLockExclusive(&lock);
    const int error = swap->count > 0 ? swap_in_pages(swap) : 0;
    ReleaseSRWLockExclusive(&lock);
    return error;
}

/* The loader's paths are whole already. */
bool find_whole_path(const char *path, char whole[PATH_BYTES])
{
    WCHAR program[PATH_BYTES];
    if (path[0])
        return snprintf(whole, PATH_BYTES, "%s", path) < PATH_BYTES;
    return GetModuleFileNameW(NULL, program, PATH_BYTES) &&
           WideCharToMultiByte(CP_UTF8, 0, program, -1, whole, PATH_BYTES, NULL, NULL);
}

/* Windows checks the file and maps its sections, but runs none of it. It marks the handle's two lowest bits.
 */
bool test_constants(const char *path, bool (*test)(byte_range constants))
{
    WCHAR wide_path[PATH_BYTES];
    HMODULE handle = MultiByteToWideChar(CP_UTF8, 0, path, -1, wide_path, PATH_BYTES)
                         ? LoadLibraryExW(wide_path, NULL, LOAD_LIBRARY_AS_IMAGE_RESOURCE)
                         : NULL;
    if (!handle)
        return false;
    const void *image = at_address((uintptr_t)handle & ~(uintptr_t)3);
    const IMAGE_NT_HEADERS *headers = headers_of(image);
    const IMAGE_SECTION_HEADER *sections = IMAGE_FIRST_SECTION(headers);
    bool passes = false;
    for (const IMAGE_SECTION_HEADER *each = sections;
         !passes && each < sections + headers->FileHeader.NumberOfSections; each++)
        passes = memcmp(each->Name, ".rdata", sizeof ".rdata") == 0 &&
                 test((byte_range){in_image(image, each->VirtualAddress), each->Misc.VirtualSize});
    FreeLibrary(handle);
    return passes;
}
