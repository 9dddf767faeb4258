#include "library.h"

#include <dlfcn.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>

/* MKL asks through this function whether the CPU is Intel's, and runs generic code at half its speed if not.
 * The program's own definition comes first. */
typedef int vendor_test(void);
__attribute__((visibility("default"))) vendor_test *mkl_serv_get_cpu_true(void);

static int is_favoured_vendor(void)
{
    return true;
}

vendor_test *mkl_serv_get_cpu_true(void)
{
    return is_favoured_vendor;
}

void load_library(library *from, idx threads)
{
    static const char *const owners[] = {"QR", "OPENBLAS", "OMP", "MKL", "BLIS"};
    for (idx i = 0; i < COUNT(owners); i++)
        setenv(text_of("%s_NUM_THREADS", owners[i]), text_of("%td", threads), true);
    from->handle = dlopen(from->path, RTLD_NOW | RTLD_LOCAL);
    if (!from->handle)
        fail("cannot load %s: %s", from->name, dlerror());
}

static struct link_map *map_of(const library *from)
{
    struct link_map *map = NULL;
    dlinfo(from->handle, RTLD_DI_LINKMAP, &map);
    return map;
}

static struct link_map *map_holding(const void *address)
{
    Dl_info info;
    struct link_map *map = NULL;
    dladdr1(address, &info, (void **)&map, RTLD_DL_LINKMAP);
    return map;
}

static const char *file_of(const struct link_map *map)
{
    const char *file = map ? realpath(map->l_name, NULL) : NULL;
    return file ? file : "the program itself";
}

static void *find_symbol(const library *from, const char *name)
{
    void *address = dlsym(from->handle, name);
    return address ? address : dlsym(from->handle, text_of("scipy_%s", name));
}

any_function *reachable_function(const library *from, const char *name)
{
    void *address = find_symbol(from, name);
    if (!address)
        fail("%s has no %s", from->name, name);
    return (any_function *)address;
}

any_function *own_function(const library *from, const char *name)
{
    any_function *function = reachable_function(from, name);
    const struct link_map *home = map_holding((void *)function);
    if (home != map_of(from))
        fail("%s has no %s of its own: it would come from %s", from->name, name, file_of(home));
    return function;
}

void call_fortran(any_function *routine, void *const arguments[MAX_ARGUMENTS])
{
#define FOUR(each, i) each(i), each((i) + 1), each((i) + 2), each((i) + 3)
#define ALL(each)                                                                                            \
    FOUR(each, 0), FOUR(each, 4), FOUR(each, 8), FOUR(each, 12), FOUR(each, 16), FOUR(each, 20),             \
        FOUR(each, 24), FOUR(each, 28), FOUR(each, 32), FOUR(each, 36)
#define TYPE(i) size_t
#define WORD(i) (arguments[i] ? (size_t)arguments[i] : 1)
    ((void (*)(ALL(TYPE)))routine)(ALL(WORD));
}

static ElfW(Addr) dynamic_entry(const struct link_map *map, ElfW(Sxword) tag)
{
    for (const ElfW(Dyn) *entry = map->l_ld; entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == tag)
            return entry->d_un.d_ptr;
    return 0;
}

/* The loader may or may not have added the file's base to an address in its tables. */
static const void *loaded_address(const struct link_map *map, ElfW(Addr) address)
{
    return (const void *)(address < map->l_addr ? map->l_addr + address : address); // NOLINT(*-int-to-ptr)
}

/* A library calls its own exported routines through slots that the loader fills, so an earlier file can take
 * them over. Reads every such slot for a Fortran name, and returns how many there are. */
static idx check_inner_calls(const library *from)
{
    const struct link_map *map = map_of(from);
    const ElfW(Rela) *slots = loaded_address(map, dynamic_entry(map, DT_JMPREL));
    const ElfW(Sym) *symbols = loaded_address(map, dynamic_entry(map, DT_SYMTAB));
    const char *names = loaded_address(map, dynamic_entry(map, DT_STRTAB));
    idx checked = 0;
    for (size_t i = 0; i < dynamic_entry(map, DT_PLTRELSZ) / sizeof *slots; i++) {
        const ElfW(Sym) *symbol = &symbols[ELF64_R_SYM(slots[i].r_info)];
        const char *name = names + symbol->st_name;
        if (symbol->st_shndx == SHN_UNDEF || name[strlen(name) - 1] != '_')
            continue;
        void *const *slot = loaded_address(map, slots[i].r_offset);
        if (*slot != loaded_address(map, symbol->st_value))
            fail("inside %s, %s comes from %s", from->name, name, file_of(map_holding(*slot)));
        checked++;
    }
    return checked;
}

static const char *blas_kernel(const library *from)
{
    const char *(*openblas_kernel)(void) = find_symbol(from, "openblas_get_corename");
    return openblas_kernel ? openblas_kernel() : "its own";
}

const char *provenance(const library *from)
{
    idx inner_calls = check_inner_calls(from);
    const char *blas = file_of(map_holding((void *)reachable_function(from, "dgemm_")));
    return text_of("%s\n    %td inner calls go through the loader, all to this file\n    BLAS %s, %s kernels",
                   file_of(map_of(from)), inner_calls, blas, blas_kernel(from));
}
