/* This reads the list that the loader keeps for debuggers, and each file's symbol table, with no lock at all.
 * Unlike dlsym it also sees into private scopes, where a Python wheel's BLAS is. */
#include "core/platform/linux/files.h"

#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

enum { LEAST_PAGE = 4096 };

/* A file's `tables` are the values of its dynamic section, by tag, or 0. GNU's hash table takes a free tag.
 */
enum { GNU_HASH = DT_NULL };

/* A place's state is what its entry held. */
_Static_assert(sizeof(struct link_map) == sizeof((list_place *)NULL)->state, "");

static struct link_map entry_of(const list_place *place)
{
    struct link_map entry;
    memcpy(&entry, place->state, sizeof entry);
    return entry;
}

static uintptr_t base_of(const loaded_file *file)
{
    return entry_of(&file->place).l_addr;
}

/* Another thread may unload a file at any moment, so the kernel does the copying: it fails where we would
 * crash. A sandbox or an emulator may refuse it, and then we must trust the address. */
__attribute__((no_sanitize("address", "thread"))) static bool peek(void *to, uintptr_t from, size_t bytes)
{
    const int saved_error = errno;
    const struct iovec local = {to, bytes}, remote = {at_address(from), bytes};
    const long copied = syscall(SYS_process_vm_readv, syscall(SYS_gettid), &local, 1L, &remote, 1L, 0L);
    const bool is_refused = copied < 0 && errno != EFAULT && from >= LEAST_PAGE;
    errno = saved_error;
    for (size_t i = 0; is_refused && i < bytes; i++)
        ((char *)to)[i] = ((const volatile char *)remote.iov_base)[i];
    return is_refused || copied == (long)bytes;
}

#define PEEK(object, from) peek(&(object), (uintptr_t)(from), sizeof(object))

/* For an array of unknown length: copies some entries, up to `most`, and returns their number. It stops at
 * the end of a page, since the next may not exist. */
static size_t peek_some(void *to, uintptr_t from, size_t entry_bytes, idx most)
{
    const size_t count = max(1, min(most, (idx)((LEAST_PAGE - from % LEAST_PAGE) / entry_bytes)));
    return peek(to, from, count * entry_bytes) ? count : 0;
}

static void read_name(loaded_file *file)
{
    char piece[256];
    size_t length = 0;
    for (uintptr_t from = (uintptr_t)entry_of(&file->place).l_name, count = 1; count > 0; from += count) {
        count = peek_some(piece, from, 1, sizeof piece);
        for (size_t i = 0; i < count; i++)
            if (piece[i] == '\0')
                count = 0;
            else if (piece[i] == '/')
                length = 0;
            else if (length + 1 < sizeof file->name)
                file->name[length++] = piece[i];
    }
    file->name[length] = '\0';
}

static void read_dynamic_section(loaded_file *file)
{
    ElfW(Dyn) piece[32];
    for (const ElfW(Dyn) *from = file->identity; from;) {
        const size_t count = peek_some(piece, (uintptr_t)from, sizeof *piece, sizeof piece / sizeof *piece);
        from = count > 0 ? from + count : NULL;
        for (const ElfW(Dyn) *each = piece; from && each < piece + count; each++)
            if (each->d_tag == DT_NULL)
                from = NULL;
            else if (each->d_tag == DT_GNU_HASH)
                file->tables[GNU_HASH] = each->d_un.d_val;
            else if (each->d_tag > 0 && each->d_tag < FILE_TABLES)
                file->tables[each->d_tag] = each->d_un.d_val;
    }
}

static loaded_file read_file(list_place place)
{
    loaded_file file = {.identity = entry_of(&place).l_ld, .place = place};
    read_name(&file);
    read_dynamic_section(&file);
    return file;
}

loaded_file describe_file(uintptr_t base, const char *path, void *dynamic_section)
{
    const struct link_map entry = {.l_addr = base, .l_name = (char *)path, .l_ld = dynamic_section};
    list_place place = {.address = NULL};
    memcpy(place.state, &entry, sizeof entry);
    return read_file(place);
}

#ifdef DLFO_STRUCT_HAS_EH_DBASE
#define CAN_FIND_OBJECTS true

bool is_relocated(const void *address)
{
    struct dl_find_object found;
    return _dl_find_object((void *)address, &found) == 0;
}
#else
/* A library that is built on a glibc before 2.35, as the Python wheel is, mostly runs on a later one. */
__attribute__((weak)) int find_object(const void *address, void *found) __asm__("_dl_find_object");
#define CAN_FIND_OBJECTS (find_object != NULL)

bool is_relocated(const void *address)
{
    uint64_t found[16]; /* glibc's structure has 12 such words */
    return !CAN_FIND_OBJECTS || find_object(address, found) == 0;
}
#endif

/* The loader unlinks an entry before it frees it. So what was read of one that is linked afterwards is true.
 */
static bool is_linked(const list_place *place)
{
    const struct link_map *previous = entry_of(place).l_prev;
    uintptr_t next;
    return PEEK(next, previous ? &previous->l_next : &_r_debug.r_map) && next == (uintptr_t)place->address;
}

bool is_still_loaded(const list_place *place)
{
    list_place now = {.address = place->address};
    return PEEK(now.state, now.address) && entry_of(&now).l_ld == entry_of(place).l_ld && is_linked(&now);
}

bool is_still_mapped(const list_place *place)
{
    return CAN_FIND_OBJECTS ? is_relocated(entry_of(place).l_ld) : is_still_loaded(place);
}

bool is_in_place(const list_place *place)
{
    struct link_map now;
    return (!place->address || (PEEK(now, place->address) && memcmp(&now, place->state, sizeof now) == 0)) &&
           is_linked(place);
}

typedef enum { WHOLE, PARTIAL, DISTURBED } walk_outcome;

/* A static program may have no list. It is then visited as an empty entry. */
static walk_outcome walk_once(file_visitor *visit, void *context)
{
    walk_outcome result = WHOLE;
    const struct link_map *previous = NULL, *next = _r_debug.r_map;
    do {
        list_place place = {.address = next};
        if ((next && !PEEK(place.state, next)) || entry_of(&place).l_prev != previous || !is_linked(&place))
            return DISTURBED;
        if (!previous || is_relocated(entry_of(&place).l_ld)) {
            const loaded_file file = read_file(place);
            if (visit(&file, context))
                break;
        } else {
            result = PARTIAL;
        }
        previous = next;
        next = entry_of(&place).l_next;
    } while (next);
    return result;
}

bool visit_loaded_files(file_visitor *visit, void *context)
{
    enum { MOST_WALKS = 100 };
    walk_outcome result = DISTURBED;
    for (int walks = 0; result == DISTURBED && walks < MOST_WALKS; walks++)
        result = walk_once(visit, context);
    return result == WHOLE;
}

/* Most loaders add the file's base to the addresses in a dynamic section, but not where it is read-only. */
static const void *table_at(const loaded_file *file, uintptr_t address)
{
    const uintptr_t base = base_of(file);
    return address ? at_address(address < base ? base + address : address) : NULL;
}

const void *dynamic_table(const loaded_file *file, int tag)
{
    return table_at(file, file->tables[tag]);
}

static any_function *function_if_named(const loaded_file *file, uint32_t index, const char *name)
{
    const ElfW(Sym) *symbols = dynamic_table(file, DT_SYMTAB);
    const size_t bytes = strlen(name) + 1;
    ElfW(Sym) symbol;
    char its_name[64];
    const bool is_it = bytes <= sizeof its_name && PEEK(symbol, symbols + index) &&
                       symbol.st_shndx != SHN_UNDEF && ELF64_ST_TYPE(symbol.st_info) == STT_FUNC &&
                       peek(its_name, (uintptr_t)dynamic_table(file, DT_STRTAB) + symbol.st_name, bytes) &&
                       memcmp(its_name, name, bytes) == 0;
    return is_it ? (any_function *)at_address(base_of(file) + symbol.st_value) : NULL;
}

/* The table is four counts, a Bloom filter, the first symbol of each bucket, and each symbol's hash, whose
 * lowest bit marks the end of a bucket. */
static any_function *search_gnu_hash(const loaded_file *file, const uint32_t *table, const char *name)
{
    struct {
        uint32_t buckets, first_hashed, filter_words, shift;
    } counts;
    if (!PEEK(counts, table) || counts.buckets == 0)
        return NULL;
    const uint32_t *starts = table + 4 + counts.filter_words * (sizeof(ElfW(Addr)) / sizeof *table);
    uint32_t hash = 5381, index, its_hash = 0;
    for (const char *letter = name; *letter; letter++)
        hash = 33 * hash + (unsigned char)*letter;
    if (!PEEK(index, starts + hash % counts.buckets) || index == 0)
        return NULL;
    any_function *found = NULL;
    for (; !found && !(its_hash & 1) && PEEK(its_hash, starts + counts.buckets + index - counts.first_hashed);
         index++)
        if ((its_hash | 1) == (hash | 1))
            found = function_if_named(file, index, name);
    return found;
}

/* The older table is two counts, the first symbol of each bucket, and each symbol's successor there. */
static any_function *search_hash(const loaded_file *file, const uint32_t *table, const char *name)
{
    struct {
        uint32_t buckets, symbols;
    } counts;
    if (!PEEK(counts, table) || counts.buckets == 0)
        return NULL;
    uint32_t hash = 0, index;
    for (const char *letter = name; *letter; letter++) {
        hash = 16 * hash + (unsigned char)*letter;
        hash = (hash ^ (hash >> 24 & 0xf0)) & 0x0fffffff;
    }
    any_function *found = NULL;
    const uint32_t *link = table + 2 + hash % counts.buckets;
    for (uint32_t left = counts.symbols; !found && left > 0 && PEEK(index, link) && index != 0; left--) {
        found = function_if_named(file, index, name);
        link = table + 2 + counts.buckets + index;
    }
    return found;
}

any_function *function_in(const loaded_file *file, const char *name)
{
    return file->tables[GNU_HASH] ? search_gnu_hash(file, table_at(file, file->tables[GNU_HASH]), name)
                                  : search_hash(file, dynamic_table(file, DT_HASH), name);
}

bool needs_file(const loaded_file *user, const loaded_file *file)
{
    const char *strings = dynamic_table(user, DT_STRTAB);
    for (const ElfW(Dyn) *entry = user->identity; entry && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_NEEDED && strcmp(basename(strings + entry->d_un.d_val), file->name) == 0)
            return true;
    return false;
}

enum { MOST_SEGMENTS = 24 };

/* Returns their number. The kernel tells where the program's are; a library starts with its ELF header. */
static idx read_segments(const loaded_file *file, ElfW(Phdr) segments[MOST_SEGMENTS])
{
    uintptr_t table = getauxval(AT_PHDR);
    idx count = (idx)getauxval(AT_PHNUM);
    if (file->name[0]) {
        ElfW(Ehdr) header;
        if (!PEEK(header, base_of(file)) || memcmp(header.e_ident, ELFMAG, SELFMAG) != 0)
            return 0;
        table = base_of(file) + header.e_phoff;
        count = header.e_phnum;
    }
    count = min(count, MOST_SEGMENTS);
    return peek(segments, table, count * sizeof *segments) ? count : 0;
}

bool file_holds(const loaded_file *file, uintptr_t address)
{
    ElfW(Phdr) segments[MOST_SEGMENTS];
    for (idx i = read_segments(file, segments) - 1; i >= 0; i--)
        if (segments[i].p_type == PT_LOAD &&
            address - (base_of(file) + segments[i].p_vaddr) < segments[i].p_memsz)
            return true;
    return false;
}

size_t thread_storage_of(const loaded_file *file)
{
    ElfW(Phdr) segments[MOST_SEGMENTS];
    for (idx i = read_segments(file, segments) - 1; i >= 0; i--)
        if (segments[i].p_type == PT_TLS)
            return segments[i].p_memsz + segments[i].p_align;
    return 0;
}
