#include "core/host.h"

#include "core/imports.h"
#include "core/isa.h"

#include <string.h>
#include <strings.h>

typedef int query(void);
typedef char *core_query(void);

/* A library that has a thread count. Integers may be 64 bits wide, but their low halves say all. */
typedef struct {
    enum { NO_RUNTIME, OPENBLAS, MKL, BLIS, GNU_OPENMP, LLVM_OPENMP } kind;
    query *threads;
    query *threading; /* OpenBLAS's, as below */
    core_query *core;
    query *in_parallel, *binding; /* OpenMP's */
    query *places;
    int (*place_size)(int place);
    void (*place_cpus)(int place, int *cpus);
} runtime;

enum { SERIAL_OPENBLAS = 0, OPENMP_OPENBLAS = 2, MOST_RUNTIMES = 12 };

typedef struct {
    runtime runtimes[MOST_RUNTIMES];
    int count, llvm_openmps;
    cblas_products linked, tuned;
    size_t thread_storage;
} survey;

/* A static program has no symbol table to read. These are weak, and so null in any program without them. */
__attribute__((weak)) query openblas_get_num_threads, openblas_get_parallel, MKL_Get_Max_Threads,
    bli_thread_get_num_threads;
__attribute__((weak)) core_query openblas_get_corename;

/* OpenBLAS has other names in the wheels of NumPy 2, SciPy and NumPy 1. */
static any_function *blas_function_in(const loaded_file *file, const char *plain_name)
{
    static const char *const spellings[][2] = {{"", ""}, {"scipy_", "64_"}, {"scipy_", ""}, {"", "64_"}};
    any_function *found = NULL;
    for (size_t i = 0; !found && i < sizeof spellings / sizeof *spellings; i++) {
        char name[64];
        stpcpy(stpcpy(stpcpy(name, spellings[i][0]), plain_name), spellings[i][1]);
        found = function_in(file, name);
    }
    return found;
}

static runtime runtime_in(const loaded_file *file)
{
    query *threads = (query *)blas_function_in(file, "openblas_get_num_threads");
    if (threads)
        return (runtime){OPENBLAS, threads,
                         .threading = (query *)blas_function_in(file, "openblas_get_parallel"),
                         .core = (core_query *)blas_function_in(file, "openblas_get_corename")};
    if ((threads = (query *)function_in(file, "MKL_Get_Max_Threads")))
        return (runtime){MKL, .threads = threads};
    if ((threads = (query *)function_in(file, "bli_thread_get_num_threads")))
        return (runtime){BLIS, .threads = threads};
    if (!(threads = (query *)function_in(file, "omp_get_max_threads")))
        return (runtime){.kind = NO_RUNTIME};
    return (runtime){function_in(file, "__kmpc_fork_call") ? LLVM_OPENMP : GNU_OPENMP,
                     threads,
                     .in_parallel = (query *)function_in(file, "omp_in_parallel"),
                     .binding = (query *)function_in(file, "omp_get_proc_bind"),
                     .places = (query *)function_in(file, "omp_get_num_places"),
                     .place_size = (int (*)(int))function_in(file, "omp_get_place_num_procs"),
                     .place_cpus = (void (*)(int, int *))function_in(file, "omp_get_place_proc_ids")};
}

static bool is_blas(const runtime *found)
{
    return found->kind == OPENBLAS || found->kind == MKL || found->kind == BLIS;
}

static void add_runtime(survey *all, runtime found)
{
    if (found.threads && all->count < MOST_RUNTIMES)
        all->runtimes[all->count++] = found;
    all->llvm_openmps += found.kind == LLVM_OPENMP;
}

static bool survey_file(const loaded_file *file, void *context)
{
    survey *all = context;
    const runtime found = runtime_in(file);
    add_runtime(all, found);
    for (int i = 0; i < 4; i++) {
        char name[] = "cblas_?gemm";
        *strchr(name, '?') = GEMM_LETTERS[i];
        if (!all->tuned.gemm[i] && is_blas(&found))
            all->tuned.gemm[i] = blas_function_in(file, name);
        /* GSL brings a CBLAS of plain loops, which the loader may well find first. */
        if (strstr(file->name, "gslcblas") && function_in(file, name) == all->linked.gemm[i])
            all->linked.gemm[i] = NULL;
    }
    for (int i = 0; i < file->headers->dlpi_phnum; i++)
        if (file->headers->dlpi_phdr[i].p_type == PT_TLS)
            all->thread_storage += file->headers->dlpi_phdr[i].p_memsz + file->headers->dlpi_phdr[i].p_align;
    return false;
}

static survey current_survey(void)
{
    static survey last;
    static uint64_t last_stamp;
    lock_loaded_files();
    const uint64_t stamp = loader_stamp();
    if (stamp != last_stamp) {
        last = (survey){.linked = linked_cblas()};
        last_stamp = visit_loaded_files(survey_file, &last) ? stamp : 0;
        add_runtime(&last, (runtime){OPENBLAS, openblas_get_num_threads, .threading = openblas_get_parallel,
                                     .core = openblas_get_corename});
        add_runtime(&last, (runtime){MKL, .threads = MKL_Get_Max_Threads});
        add_runtime(&last, (runtime){BLIS, .threads = bli_thread_get_num_threads});
    }
    const survey copy = last;
    unlock_loaded_files();
    return copy;
}

/* A question starts LLVM's or Intel's OpenMP, and the second of them to start ends the program. */
static bool may_ask_openmp(const survey *all, const runtime *asked)
{
    return asked->kind == GNU_OPENMP || (asked->kind == LLVM_OPENMP && all->llvm_openmps == 1);
}

/* On a CPU newer than itself, OpenBLAS may fall back to kernels of 2004, at a fifth of the speed. */
static instruction_set isa_of_openblas(const char *core)
{
    static const char *const cores[] = {"Haswell", "Zen", "SkylakeX", "Cooperlake", "SapphireRapids"};
    for (size_t i = 0; i < sizeof cores / sizeof *cores; i++)
        if (strcasecmp(core, cores[i]) == 0)
            return i < 2 ? ISA_AVX2 : ISA_AVX512;
    return ISA_BASELINE;
}

static bool is_a_match(const runtime *blas)
{
    return (!blas->threading || blas->threading() != SERIAL_OPENBLAS) &&
           (!blas->core || isa_of_openblas(blas->core()) >= active_isa);
}

host_state current_host(void)
{
    const survey all = current_survey();
    const runtime *end = all.runtimes + all.count;
    idx least = PTRDIFF_MAX, of_openmp = 0, of_blas = 0;
    bool is_match = true;
    for (const runtime *each = all.runtimes; each < end; each++)
        if (may_ask_openmp(&all, each)) {
            const idx threads = each->in_parallel && each->in_parallel() ? 1 : max(1, each->threads());
            of_openmp = max(of_openmp, threads);
            least = min(least, threads);
        }
    for (const runtime *each = all.runtimes; each < end; each++)
        if (is_blas(each)) {
            /* That build of OpenBLAS takes OpenMP's count at each call. BLIS answers -1 if nothing is set. */
            const bool follows_openmp =
                of_openmp > 0 && each->threading && each->threading() == OPENMP_OPENBLAS;
            const idx threads = follows_openmp ? of_openmp : max(1, each->threads());
            of_blas = max(of_blas, threads);
            least = min(least, threads);
            is_match &= is_a_match(each);
        }
    host_state host = {least == PTRDIFF_MAX ? 1 : least, max(1, of_blas), of_blas > 0 && is_match,
                       all.linked};
    for (int i = 0; i < 4; i++)
        if (!host.cblas.gemm[i])
            host.cblas.gemm[i] = all.tuned.gemm[i];
    return host;
}

static void add_places(const runtime *openmp, cpu_set_t *cpus)
{
    if (!openmp->binding || !openmp->places || !openmp->place_size || !openmp->place_cpus ||
        !openmp->binding())
        return;
    for (int place = openmp->places() - 1; place >= 0; place--) {
        int members[CPU_SETSIZE];
        const int size = openmp->place_size(place);
        if (size > CPU_SETSIZE)
            continue;
        openmp->place_cpus(place, members);
        for (int i = 0; i < size; i++)
            CPU_SET(members[i], cpus);
    }
}

cpu_set_t usable_cpus(void)
{
    cpu_set_t cpus;
    if (sched_getaffinity(0, sizeof cpus, &cpus) != 0) /* the machine has more CPUs than the set */
        memset(&cpus, -1, sizeof cpus);
    const survey all = current_survey();
    for (const runtime *each = all.runtimes; each < all.runtimes + all.count; each++)
        if (may_ask_openmp(&all, each))
            add_places(each, &cpus);
    return cpus;
}

size_t thread_storage_bytes(void)
{
    return current_survey().thread_storage;
}
