/* A file is held within dl_iterate_phdr, which keeps all files loaded and other threads out. */
#include "core/platform/slots.h"

#include "core/platform/linux/files.h"

#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct dl_phdr_info file_headers;

static void *dynamic_section_of(const file_headers *headers)
{
    for (int i = 0; i < headers->dlpi_phnum; i++)
        if (headers->dlpi_phdr[i].p_type == PT_DYNAMIC)
            return at_address(headers->dlpi_addr + headers->dlpi_phdr[i].p_vaddr);
    return NULL;
}

typedef struct {
    const void **files;
    size_t room, count;
} file_list;

static int list_file(file_headers *headers, __attribute__((unused)) size_t size, void *context)
{
    file_list *list = context;
    const void *dynamic = dynamic_section_of(headers);
    if (dynamic && is_relocated(dynamic) && list->count++ < list->room)
        list->files[list->count - 1] = dynamic;
    return 0;
}

size_t list_files(const void *files[], size_t room)
{
    file_list list = {files, room, 0};
    dl_iterate_phdr(list_file, &list);
    return list.count;
}

static int read_loads(file_headers *headers, __attribute__((unused)) size_t size, void *loads)
{
    *(uint64_t *)loads = headers->dlpi_adds;
    return 1;
}

uint64_t count_loads(void)
{
    uint64_t loads = 0;
    dl_iterate_phdr(read_loads, &loads);
    return loads;
}

/* Whether a segment with all of these rights holds the address. */
static bool is_within(const file_headers *headers, const void *address, unsigned rights)
{
    for (const ElfW(Phdr) *each = headers->dlpi_phdr; each < headers->dlpi_phdr + headers->dlpi_phnum; each++)
        if (each->p_type == PT_LOAD && (each->p_flags & rights) == rights &&
            (uintptr_t)address - (headers->dlpi_addr + each->p_vaddr) < each->p_memsz)
            return true;
    return false;
}

typedef struct {
    const void *address;
    file_action *act;
    void *context;
} errand;

static int act_if_there(file_headers *headers, __attribute__((unused)) size_t size, void *context)
{
    const errand *job = context;
    if (!is_within(headers, job->address, 0))
        return 0;
    const loaded_file file =
        describe_file(headers->dlpi_addr, headers->dlpi_name, dynamic_section_of(headers));
    job->act(&(held_file){file, headers->dlpi_name, headers}, job->context);
    return 1;
}

void with_file_at(const void *address, file_action *act, void *context)
{
    dl_iterate_phdr(act_if_there, &(errand){address, act, context});
}

/* The slots of calls, of addresses taken in code, and of addresses in tables such as f2py's. */
#ifdef __x86_64__
enum { CALL_SLOT = R_X86_64_JUMP_SLOT, ADDRESS_SLOT = R_X86_64_GLOB_DAT, TABLE_SLOT = R_X86_64_64 };
#else
enum { CALL_SLOT = R_AARCH64_JUMP_SLOT, ADDRESS_SLOT = R_AARCH64_GLOB_DAT, TABLE_SLOT = R_AARCH64_ABS64 };
#endif

static void visit_table(const held_file *held, int table_tag, int size_tag, slot_visitor *visit,
                        void *context)
{
    const loaded_file *file = &held->file;
    const uintptr_t base = ((const file_headers *)held->headers)->dlpi_addr;
    const ElfW(Rela) *table = dynamic_table(file, table_tag);
    const ElfW(Sym) *symbols = dynamic_table(file, DT_SYMTAB);
    const char *strings = dynamic_table(file, DT_STRTAB);
    const size_t count = table ? file->tables[size_tag] / sizeof *table : 0;
    for (const ElfW(Rela) *each = table; count > 0 && each < table + count; each++) {
        const uint64_t kind = ELF64_R_TYPE(each->r_info);
        if ((kind == CALL_SLOT || kind == ADDRESS_SLOT || kind == TABLE_SLOT) && each->r_addend == 0)
            visit(strings + symbols[ELF64_R_SYM(each->r_info)].st_name, at_address(base + each->r_offset),
                  kind == CALL_SLOT, context);
    }
}

void visit_import_slots(const held_file *held, slot_visitor *visit, void *context)
{
    visit_table(held, DT_RELA, DT_RELASZ, visit, context);
    visit_table(held, DT_JMPREL, DT_PLTRELSZ, visit, context);
}

/* The loader takes the right to write from the whole pages of the RELRO segment, once it has filled them. */
static int protect_relro(const file_headers *headers, int rights)
{
    const uintptr_t page_mask = -(uintptr_t)sysconf(_SC_PAGESIZE);
    for (const ElfW(Phdr) *each = headers->dlpi_phdr; each < headers->dlpi_phdr + headers->dlpi_phnum;
         each++) {
        const uintptr_t start = each->p_vaddr & page_mask, end = (each->p_vaddr + each->p_memsz) & page_mask;
        if (each->p_type == PT_GNU_RELRO &&
            mprotect(at_address(headers->dlpi_addr + start), end - start, rights) != 0)
            return errno;
    }
    return 0;
}

int swap_slots(const held_file *held, const slot_swap *swap)
{
    /* A file with text relocations has slots among its code, which is never writable again. */
    for (size_t k = 0; k < swap->count; k++)
        if (!is_within(held->headers, swap->slots[k], PF_W))
            return EACCES;
    const int error = protect_relro(held->headers, PROT_READ | PROT_WRITE);
    if (error)
        return error;
    for (size_t k = 0; k < swap->count; k++)
        __sync_bool_compare_and_swap(swap->slots[k], swap->before[k], swap->after[k]);
    protect_relro(held->headers, PROT_READ);
    return 0;
}

bool find_whole_path(const char *path, char whole[PATH_BYTES])
{
    return path[0] == '/' ? snprintf(whole, PATH_BYTES, "%s", path) < PATH_BYTES
                          : realpath(path[0] ? path : "/proc/self/exe", whole) != NULL;
}

/* Empty if it does not lie within the whole. */
static byte_range part_of(byte_range whole, size_t offset, size_t size)
{
    const bool fits = offset <= whole.size && size <= whole.size - offset;
    return (byte_range){whole.start + (fits ? offset : 0), fits ? size : 0};
}

static bool copy_part(byte_range whole, size_t offset, void *to, size_t size)
{
    const byte_range part = part_of(whole, offset, size);
    memcpy(to, part.start, part.size);
    return part.size > 0;
}

/* Empty if the file is not ELF, or has no such section. */
static byte_range section_of(byte_range file, const char *wanted)
{
    ElfW(Ehdr) header;
    ElfW(Shdr) names, section;
    char name[16] = "";
    if (copy_part(file, 0, &header, sizeof header) && memcmp(header.e_ident, ELFMAG, SELFMAG) == 0 &&
        copy_part(file, header.e_shoff + header.e_shstrndx * sizeof names, &names, sizeof names))
        for (size_t k = 0; k < header.e_shnum; k++)
            if (copy_part(file, header.e_shoff + k * sizeof section, &section, sizeof section) &&
                copy_part(file, names.sh_offset + section.sh_name, name, strlen(wanted) + 1) &&
                strcmp(name, wanted) == 0)
                return part_of(file, section.sh_offset, section.sh_size);
    return part_of(file, 0, 0);
}

bool test_constants(const char *path, bool (*test)(byte_range constants))
{
    const int file = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (file < 0)
        return false;
    struct stat status;
    const size_t size = fstat(file, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    void *contents = mmap(NULL, size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (contents == MAP_FAILED)
        return false;
    /* The rest can be gigabytes, as in CUDA's libraries. MKL's constants are in the second section. */
    const byte_range whole = {contents, size};
    const bool passes = test(section_of(whole, ".rodata")) || test(section_of(whole, ".lrodata"));
    munmap(contents, size);
    return passes;
}
