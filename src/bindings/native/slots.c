/* Finds and rewrites the import slots through which loaded files call LAPACK. */
#include "bindings/native/bindings.h"
#include "bindings/native/routes.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* The slots of calls, of addresses taken in code, and of addresses in tables such as f2py's. */
#ifdef __x86_64__
enum { CALL_SLOT = R_X86_64_JUMP_SLOT, ADDRESS_SLOT = R_X86_64_GLOB_DAT, TABLE_SLOT = R_X86_64_64 };
#else
enum { CALL_SLOT = R_AARCH64_JUMP_SLOT, ADDRESS_SLOT = R_AARCH64_GLOB_DAT, TABLE_SLOT = R_AARCH64_ABS64 };
#endif

static void walk(file_visitor *visit, void *context)
{
    lock_loaded_files();
    visit_loaded_files(visit, context);
    unlock_loaded_files();
}

static void *within(const loaded_file *file, uintptr_t offset)
{
    return (void *)(file->headers->dlpi_addr + offset); // NOLINT(performance-no-int-to-ptr): ELF has integers
}

typedef struct {
    const void **files;
    size_t room, count;
} file_list;

static bool list_file(const loaded_file *file, void *context)
{
    file_list *list = context;
    if (file->dynamic && list->count++ < list->room)
        list->files[list->count - 1] = file->dynamic;
    return false;
}

size_t qr_bindings_files(const void *files[], size_t room)
{
    file_list list = {files, room, 0};
    walk(list_file, &list);
    return list.count;
}

/* dsyev_ is dsyev_64_ with 64-bit integers, and the wheels of NumPy and SciPy put scipy_ before either. */
static import_slot read_spelling(const char *symbol)
{
    enum { LONGEST = 32 };
    const char *name = strncmp(symbol, "scipy_", 6) == 0 ? symbol + 6 : symbol;
    const size_t length = strnlen(name, LONGEST);
    if (length == 0 || name[length - 1] != '_')
        return (import_slot){.routine = NULL};
    const bool is_wide = length > 4 && strcmp(name + length - 4, "_64_") == 0;
    return (import_slot){NULL, symbol, routine_named(name, is_wide ? length - 3 : length), is_wide, false};
}

typedef struct {
    uintptr_t file;
    import_slot *slots;
    size_t room, count;
} slot_list;

static void list_table(const loaded_file *file, ElfW(Sxword) table_tag, ElfW(Sxword) size_tag,
                       slot_list *list)
{
    const ElfW(Rela) *table = dynamic_table(file, table_tag);
    const size_t count = table ? dynamic_value(file, size_tag) / sizeof *table : 0;
    for (size_t k = 0; k < count; k++) {
        const uint64_t kind = ELF64_R_TYPE(table[k].r_info);
        if ((kind != CALL_SLOT && kind != ADDRESS_SLOT && kind != TABLE_SLOT) || table[k].r_addend != 0)
            continue;
        import_slot slot = read_spelling(file->strings + file->symbols[ELF64_R_SYM(table[k].r_info)].st_name);
        slot.address = within(file, table[k].r_offset);
        slot.may_be_lazy = kind == CALL_SLOT;
        if (slot.routine && list->count++ < list->room)
            list->slots[list->count - 1] = slot;
    }
}

static bool list_slots(const loaded_file *file, void *context)
{
    slot_list *list = context;
    if (!file_holds(file, list->file))
        return false;
    list_table(file, DT_RELA, DT_RELASZ, list);
    list_table(file, DT_JMPREL, DT_PLTRELSZ, list);
    return true;
}

size_t qr_bindings_slots(const void *file, import_slot slots[], size_t room)
{
    slot_list list = {(uintptr_t)file, slots, room, 0};
    walk(list_slots, &list);
    return list.count;
}

typedef struct {
    uintptr_t address;
    const char *symbol;
    char *path;
    bool is_found;
} location;

static bool locate_in(const loaded_file *file, void *context)
{
    location *wanted = context;
    if (!file_holds(file, wanted->address))
        return false;
    wanted->is_found = !wanted->symbol || (uintptr_t)function_in(file, wanted->symbol) == wanted->address;
    snprintf(wanted->path, PATH_MAX, "%s", file->headers->dlpi_name);
    return true;
}

bool qr_bindings_locate(const void *address, const char *symbol, char path[PATH_MAX])
{
    location wanted = {(uintptr_t)address, symbol, path, false};
    walk(locate_in, &wanted);
    return wanted.is_found;
}

typedef struct {
    uintptr_t file;
    size_t count;
    any_function **const *slots;
    any_function *const *before, *const *after;
    int error;
} swap;

/* The loader takes the right to write from the whole pages of the RELRO segment, once it has filled them. */
static int protect_relro(const loaded_file *file, int rights)
{
    const uintptr_t page_mask = -(uintptr_t)sysconf(_SC_PAGESIZE);
    for (int i = 0; i < file->headers->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = file->headers->dlpi_phdr + i;
        const uintptr_t start = segment->p_vaddr & page_mask;
        const uintptr_t end = (segment->p_vaddr + segment->p_memsz) & page_mask;
        if (segment->p_type == PT_GNU_RELRO && mprotect(within(file, start), end - start, rights) != 0)
            return errno;
    }
    return 0;
}

static bool swap_in(const loaded_file *file, void *context)
{
    swap *job = context;
    if (!file_holds(file, job->file))
        return false;
    /* Such a file has slots among its code, which is never writable again. */
    const bool relocates_code = dynamic_value(file, DT_FLAGS) & DF_TEXTREL;
    job->error = relocates_code ? EACCES : protect_relro(file, PROT_READ | PROT_WRITE);
    if (job->error)
        return true;
    for (size_t k = 0; k < job->count; k++)
        __sync_bool_compare_and_swap(job->slots[k], job->before[k], job->after[k]);
    protect_relro(file, PROT_READ);
    return true;
}

int qr_bindings_swap(const void *file, size_t count, any_function **const slots[],
                     any_function *const before[], any_function *const after[])
{
    swap job = {(uintptr_t)file, count, slots, before, after, ENOENT};
    walk(swap_in, &job);
    return job.error;
}
