#include "core/loaded.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void take_lock(void)
{
    pthread_mutex_lock(&lock);
}

void unlock_loaded_files(void)
{
    pthread_mutex_unlock(&lock);
}

static void guard_forks(void)
{
    pthread_atfork(take_lock, unlock_loaded_files, unlock_loaded_files);
}

void lock_loaded_files(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, guard_forks);
    take_lock();
}

static int read_stamp(struct dl_phdr_info *headers, __attribute__((unused)) size_t size, void *stamp)
{
    *(uint64_t *)stamp = 1 + headers->dlpi_adds + headers->dlpi_subs;
    return true;
}

uint64_t loader_stamp(void)
{
    uint64_t stamp = 1;
    dl_iterate_phdr(read_stamp, &stamp);
    return stamp;
}

static void *at_offset(const struct dl_phdr_info *headers, uintptr_t offset)
{
    return (void *)(headers->dlpi_addr + offset); // NOLINT(performance-no-int-to-ptr): ELF has only integers
}

/* Most loaders add the file's base to the addresses in a dynamic section, but not where it is read-only. */
static const void *table_at(const struct dl_phdr_info *headers, uintptr_t address)
{
    return at_offset(headers, address < headers->dlpi_addr ? address : address - headers->dlpi_addr);
}

uintptr_t dynamic_value(const loaded_file *file, ElfW(Sxword) tag)
{
    for (const ElfW(Dyn) *entry = file->dynamic; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == tag)
            return entry->d_un.d_val;
    return 0;
}

const void *dynamic_table(const loaded_file *file, ElfW(Sxword) tag)
{
    const uintptr_t address = dynamic_value(file, tag);
    return address ? table_at(file->headers, address) : NULL;
}

static loaded_file read_headers(const struct dl_phdr_info *headers)
{
    const char *slash = strrchr(headers->dlpi_name, '/');
    loaded_file file = {.name = slash ? slash + 1 : headers->dlpi_name, .headers = headers};
    for (int i = 0; i < headers->dlpi_phnum; i++)
        if (headers->dlpi_phdr[i].p_type == PT_DYNAMIC)
            file.dynamic = at_offset(headers, headers->dlpi_phdr[i].p_vaddr);
    file.symbols = dynamic_table(&file, DT_SYMTAB);
    file.strings = dynamic_table(&file, DT_STRTAB);
    file.gnu_hash = dynamic_table(&file, DT_GNU_HASH);
    file.hash = file.gnu_hash ? NULL : dynamic_table(&file, DT_HASH);
    return file;
}

#ifdef DLFO_STRUCT_HAS_EH_DBASE
static bool is_known_to_loader(const void *address)
{
    struct dl_find_object found;
    return _dl_find_object((void *)address, &found) == 0;
}
#else
/* A library that is built on a glibc before 2.35, as the Python wheel is, mostly runs on a later one. */
__attribute__((weak)) int find_object(const void *address, void *found) __asm__("_dl_find_object");

static bool is_known_to_loader(const void *address)
{
    uint64_t found[16]; /* glibc's structure has 12 such words */
    return !find_object || find_object(address, found) == 0;
}
#endif

/* A file is listed as soon as it is mapped, but its code cannot run until it is relocated. */
static bool is_relocated(const loaded_file *file)
{
    return !file->dynamic || is_known_to_loader(file->dynamic);
}

typedef struct {
    file_visitor *visit;
    void *context;
    bool is_whole;
} walk;

static int visit_one(struct dl_phdr_info *headers, __attribute__((unused)) size_t size, void *context)
{
    walk *all = context;
    const loaded_file file = read_headers(headers);
    if (is_relocated(&file))
        return all->visit(&file, all->context);
    all->is_whole = false;
    return false;
}

bool visit_loaded_files(file_visitor *visit, void *context)
{
    walk all = {visit, context, true};
    dl_iterate_phdr(visit_one, &all);
    return all.is_whole;
}

static any_function *function_if_named(const loaded_file *file, uint32_t index, const char *name)
{
    const ElfW(Sym) *symbol = file->symbols + index;
    const bool is_it = symbol->st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol->st_info) == STT_FUNC &&
                       strcmp(file->strings + symbol->st_name, name) == 0;
    return is_it ? (any_function *)at_offset(file->headers, symbol->st_value) : NULL;
}

/* The table is four counts, a Bloom filter, the first symbol of each bucket, and each symbol's hash, whose
 * lowest bit marks the end of a bucket. */
static any_function *search_gnu_hash(const loaded_file *file, const char *name)
{
    const uint32_t buckets = file->gnu_hash[0], first_hashed = file->gnu_hash[1];
    const uint32_t *starts = file->gnu_hash + 4 + file->gnu_hash[2] * (sizeof(ElfW(Addr)) / sizeof(uint32_t));
    uint32_t hash = 5381;
    for (const char *letter = name; *letter; letter++)
        hash = 33 * hash + (unsigned char)*letter;
    any_function *found = NULL;
    uint32_t index = buckets > 0 ? starts[hash % buckets] : 0;
    for (bool is_last = index == 0; !found && !is_last; index++) {
        found = function_if_named(file, index, name);
        is_last = starts[buckets + index - first_hashed] & 1;
    }
    return found;
}

any_function *function_in(const loaded_file *file, const char *name)
{
    if (file->gnu_hash)
        return search_gnu_hash(file, name);
    /* The older table is rare. Its second word counts the symbols. */
    any_function *found = NULL;
    for (uint32_t index = 0; file->hash && !found && index < file->hash[1]; index++)
        found = function_if_named(file, index, name);
    return found;
}

bool file_holds(const loaded_file *file, uintptr_t address)
{
    for (int i = 0; i < file->headers->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = file->headers->dlpi_phdr + i;
        if (segment->p_type == PT_LOAD &&
            address - (file->headers->dlpi_addr + segment->p_vaddr) < segment->p_memsz)
            return true;
    }
    return false;
}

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
    lock_loaded_files();
    visit_loaded_files(search_file, &wanted);
    unlock_loaded_files();
    return wanted.found;
}
