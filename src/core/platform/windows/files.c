/* The loader announces each file that it has loaded or is about to unmap. So this keeps a list of its own,
 * whose lock holds the files in place, and reads their tables of exports: GetProcAddress may wait for the
 * loader. */
#include "core/platform/windows/image.h"

#include <psapi.h>
#include <stdio.h>
#include <string.h>

enum { MOST_FILES = 4096 };

static struct {
    SRWLOCK lock;
    HMODULE files[MOST_FILES];
    size_t count;
    _Atomic uintptr_t changes;
} list = {.lock = SRWLOCK_INIT};

/* LdrRegisterDllNotification is documented, but is in no header or import library. */
enum { FILE_LOADED = 1 };
typedef struct {
    ULONG flags;
    const void *path, *name;
    HMODULE file;
} loader_notice;
typedef void CALLBACK notice_handler(ULONG reason, const loader_notice *notice, void *context);
typedef LONG NTAPI subscription(ULONG flags, notice_handler *handler, void *context, void **cookie);

static void CALLBACK note_change(ULONG reason, const loader_notice *notice,
                                 __attribute__((unused)) void *context)
{
    AcquireSRWLockExclusive(&list.lock);
    size_t kept = 0;
    for (size_t k = 0; k < list.count; k++)
        if (list.files[k] != notice->file)
            list.files[kept++] = list.files[k];
    if (reason == FILE_LOADED && kept < MOST_FILES)
        list.files[kept++] = notice->file;
    list.count = kept;
    list.changes++;
    ReleaseSRWLockExclusive(&list.lock);
}

/* The library stays loaded from here on, for the handler's sake and the workers'. A thread cannot end while
 * FreeLibrary holds the loader's lock, so no destructor could wait for them. */
__attribute__((constructor(101))) static void watch_loader(void)
{
    HMODULE own;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       (const void *)&list, &own);
    subscription *subscribe = (subscription *)(any_function *)GetProcAddress(GetModuleHandleW(L"ntdll.dll"),
                                                                             "LdrRegisterDllNotification");
    void *cookie;
    if (!subscribe || subscribe(0, note_change, NULL, &cookie) != 0)
        return;
    DWORD bytes;
    AcquireSRWLockExclusive(&list.lock);
    if (EnumProcessModules(GetCurrentProcess(), list.files, sizeof list.files, &bytes))
        list.count = (size_t)min(MOST_FILES, bytes / sizeof(HMODULE));
    list.changes++;
    ReleaseSRWLockExclusive(&list.lock);
}

static const IMAGE_EXPORT_DIRECTORY *exports_of(const void *image)
{
    const DWORD offset = directory_of(image, IMAGE_DIRECTORY_ENTRY_EXPORT).VirtualAddress;
    return offset ? in_image(image, offset) : NULL;
}

loaded_file describe_file(const void *image)
{
    loaded_file file = {.identity = image, .place = {image, {list.changes}}};
    const IMAGE_EXPORT_DIRECTORY *exports = exports_of(image);
    if (exports && exports->Name)
        snprintf(file.name, sizeof file.name, "%s", (const char *)in_image(image, exports->Name));
    return file;
}

bool visit_loaded_files(file_visitor *visit, void *context)
{
    AcquireSRWLockShared(&list.lock);
    const bool is_whole = list.count > 0;
    for (size_t k = 0; k < list.count; k++) {
        const loaded_file file = describe_file(list.files[k]);
        if (visit(&file, context))
            break;
    }
    ReleaseSRWLockShared(&list.lock);
    return is_whole;
}

bool is_in_place(const list_place *place)
{
    return place->state[0] == list.changes;
}

bool is_still_mapped(const list_place *place)
{
    return is_in_place(place);
}

/* The names are sorted. An export that points into the table itself is forwarded to another file. */
any_function *function_in(const loaded_file *file, const char *name)
{
    const void *image = file->identity;
    const IMAGE_EXPORT_DIRECTORY *exports = image ? exports_of(image) : NULL;
    if (!exports)
        return NULL;
    const IMAGE_DATA_DIRECTORY table = directory_of(image, IMAGE_DIRECTORY_ENTRY_EXPORT);
    const DWORD *names = in_image(image, exports->AddressOfNames);
    const DWORD *functions = in_image(image, exports->AddressOfFunctions);
    const WORD *numbers = in_image(image, exports->AddressOfNameOrdinals);
    for (DWORD first = 0, end = exports->NumberOfNames; first < end;) {
        const DWORD middle = first + (end - first) / 2, offset = functions[numbers[middle]];
        const int order = strcmp(name, in_image(image, names[middle]));
        if (order == 0)
            return offset - table.VirtualAddress < table.Size ? NULL
                                                              : (any_function *)in_image(image, offset);
        if (order < 0)
            end = middle;
        else
            first = middle + 1;
    }
    return NULL;
}

size_t thread_storage_of(__attribute__((unused)) const loaded_file *file)
{
    return 0;
}
