#include "core/host.h"

#include "core/imports.h"
#include "core/isa.h"
#include "core/text.h"

#include <stdlib.h>
#include <string.h>

typedef int query(void);
typedef char *core_query(void);

/* A library that has a thread count. Integers may be 64 bits wide, but their low halves say all. */
typedef struct {
    enum { NO_RUNTIME, OPENBLAS, MKL, BLIS, GNU_OPENMP, LLVM_OPENMP } kind;
    query *threads;
    query *threading; /* of a BLAS, as below */
    core_query *core;
    query *in_parallel, *thread_limit, *active_levels; /* OpenMP's */
    query *binding, *places;
    int (*place_size)(int place);
    void (*place_cpus)(int place, int *cpus);
} runtime;

enum { SERIAL_BLAS = 0, OPENMP_OPENBLAS = 2, MOST_RUNTIMES = 12 };

typedef struct {
    runtime runtimes[MOST_RUNTIMES];
    int count, llvm_openmps;
    bool is_mkl_serial;
    cblas_products linked, tuned;
    size_t thread_storage;
} survey;

/* A static program has no symbol table to read. These are weak, and so null in any program without them. */
__attribute__((weak)) query openblas_get_num_threads, openblas_get_parallel, MKL_Get_Max_Threads,
    bli_thread_get_num_threads;
__attribute__((weak)) core_query openblas_get_corename;

/* OpenBLAS has other names in the wheels of NumPy 2, SciPy and NumPy 1. */
static const struct {
    const char *prefix, *suffix;
} spellings[] = {{"", ""}, {"scipy_", "64_"}, {"scipy_", ""}, {"", "64_"}};

enum { SPELLINGS = sizeof spellings / sizeof *spellings };

static any_function *function_spelled(const loaded_file *file, const char *plain_name, int spelling)
{
    char name[64];
    copy_text(name, spellings[spelling].prefix, sizeof name);
    copy_text(name + strlen(name), plain_name, sizeof name - strlen(name));
    copy_text(name + strlen(name), spellings[spelling].suffix, sizeof name - strlen(name));
    return function_in(file, name);
}

static any_function *blas_function_in(const loaded_file *file, const char *plain_name)
{
    any_function *found = NULL;
    for (int k = 0; !found && k < SPELLINGS; k++)
        found = function_spelled(file, plain_name, k);
    return found;
}

static cblas_product product_in(const loaded_file *file, const char *plain_name)
{
    for (int k = 0; k < SPELLINGS; k++) {
        any_function *gemm = function_spelled(file, plain_name, k);
        if (gemm)
            return (cblas_product){gemm, function_spelled(file, "sscal_", k), spellings[k].suffix[0]};
    }
    return (cblas_product){NULL, NULL, false};
}

/* The length reads as 1 in 32 bits, and as less than nothing in 64. */
bool takes_wide_integers(const cblas_product *product)
{
    typedef void scale(const void *length, const float *factor, float *x, const void *step);
    if (!product->scale)
        return product->is_wide;
    float x = 1;
    ((scale *)product->scale)(&(int64_t){1 - ((int64_t)1 << 32)}, &(float){2}, &x, &(int64_t){1});
    return x == 1;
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
        return (runtime){BLIS, threads,
                         .threading = (query *)function_in(file, "bli_info_get_enable_threading")};
    if (!(threads = (query *)function_in(file, "omp_get_max_threads")))
        return (runtime){.kind = NO_RUNTIME};
    return (runtime){function_in(file, "__kmpc_fork_call") ? LLVM_OPENMP : GNU_OPENMP,
                     threads,
                     .in_parallel = (query *)function_in(file, "omp_in_parallel"),
                     .thread_limit = (query *)function_in(file, "omp_get_thread_limit"),
                     .active_levels = (query *)function_in(file, "omp_get_max_active_levels"),
                     .binding = (query *)function_in(file, "omp_get_proc_bind"),
                     .places = (query *)function_in(file, "omp_get_num_places"),
                     .place_size = (int (*)(int))function_in(file, "omp_get_place_num_procs"),
                     .place_cpus = (void (*)(int, int *))function_in(file, "omp_get_place_proc_ids")};
}

static bool is_blas(const runtime *found)
{
    return found->kind == OPENBLAS || found->kind == MKL || found->kind == BLIS;
}

/* Returns whether it is one, and new. */
static bool add_runtime(survey *all, runtime found)
{
    bool is_new = found.threads && all->count < MOST_RUNTIMES;
    for (int k = 0; k < all->count; k++)
        is_new &= all->runtimes[k].threads != found.threads;
    if (is_new) {
        all->runtimes[all->count++] = found;
        all->llvm_openmps += found.kind == LLVM_OPENMP;
    }
    return is_new;
}

/* A survey holds while the last file is in its place, and those of its runtimes are still there. */
typedef struct {
    survey found;
    bool is_whole;
    list_place of_runtimes[MOST_RUNTIMES], of_last_file;
    int places;
} kept_survey;

static bool survey_file(const loaded_file *file, void *context)
{
    kept_survey *kept = context;
    survey *all = &kept->found;
    const runtime found = runtime_in(file);
    if (add_runtime(all, found))
        kept->of_runtimes[kept->places++] = file->place;
    kept->of_last_file = file->place;
    for (int i = 0; i < 4; i++) {
        char name[] = "cblas_?gemm";
        *strchr(name, '?') = GEMM_LETTERS[i];
        if (!all->tuned.of[i].gemm && is_blas(&found))
            all->tuned.of[i] = product_in(file, name);
        cblas_product *linked = all->linked.of + i;
        if (!linked->gemm || linked->scale || function_in(file, name) != linked->gemm)
            continue;
        linked->scale = function_in(file, "sscal_");
        /* GSL brings a CBLAS of plain loops, which the loader may well find first. */
        if (strstr(file->name, "gslcblas"))
            linked->gemm = NULL;
    }
    all->is_mkl_serial |= strstr(file->name, "mkl_sequential") && !getenv("MKL_THREADING_LAYER");
    all->thread_storage += thread_storage_of(file);
    return false;
}

static bool still_holds(const kept_survey *kept)
{
    bool holds = kept->is_whole && is_in_place(&kept->of_last_file);
    for (int k = 0; holds && k < kept->places; k++)
        holds = is_still_mapped(kept->of_runtimes + k);
    return holds;
}

#define PROGRAMS_QUERY(name) ((query *)PROGRAMS_FUNCTION(name))

static survey current_survey(void)
{
    static kept_survey kept;
    take_lock();
    if (!still_holds(&kept)) {
        kept = (kept_survey){.found.linked = linked_cblas()};
        kept.is_whole = visit_loaded_files(survey_file, &kept);
        add_runtime(&kept.found, (runtime){OPENBLAS, PROGRAMS_QUERY(openblas_get_num_threads),
                                           .threading = PROGRAMS_QUERY(openblas_get_parallel),
                                           .core = (core_query *)PROGRAMS_FUNCTION(openblas_get_corename)});
        add_runtime(&kept.found, (runtime){MKL, .threads = PROGRAMS_QUERY(MKL_Get_Max_Threads)});
        add_runtime(&kept.found, (runtime){BLIS, .threads = PROGRAMS_QUERY(bli_thread_get_num_threads)});
    }
    const survey copy = kept.found;
    release_lock();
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
        if (is_same_word(core, cores[i]))
            return i < 2 ? ISA_AVX2 : ISA_AVX512;
    return ISA_BASELINE;
}

static bool is_openblas_built_as(const runtime *blas, int threading)
{
    return blas->kind == OPENBLAS && blas->threading && blas->threading() == threading;
}

static bool is_a_match(const runtime *blas)
{
    return !is_openblas_built_as(blas, SERIAL_BLAS) &&
           (!blas->core || isa_of_openblas(blas->core()) >= active_isa);
}

/* The team that a parallel region would get here. */
static idx openmp_threads(const runtime *openmp)
{
    if ((openmp->in_parallel && openmp->in_parallel()) ||
        (openmp->active_levels && openmp->active_levels() == 0))
        return 1;
    return max(1, min(openmp->threads(), openmp->thread_limit ? openmp->thread_limit() : INT32_MAX));
}

/* Not positive if the BLAS sets no limit. BLIS answers -1 until it is given one. A serial build, such as
 * other packages bring along, answers 1 whatever the user wants, so only its variable can tell. */
static idx limit_of_blas(const survey *all, const runtime *blas, idx threads)
{
    if (blas->kind == MKL ? !all->is_mkl_serial : !blas->threading || blas->threading() != SERIAL_BLAS)
        return threads;
    const char *setting = getenv(blas->kind == MKL    ? "MKL_NUM_THREADS"
                                 : blas->kind == BLIS ? "BLIS_NUM_THREADS"
                                                      : "OPENBLAS_NUM_THREADS");
    return setting ? strtol(setting, NULL, 10) : 0;
}

host_state current_host(void)
{
    const survey all = current_survey();
    const runtime *end = all.runtimes + all.count;
    idx least = PTRDIFF_MAX, of_openmp = 0, of_blas = 0;
    bool is_match = true;
    for (const runtime *each = all.runtimes; each < end; each++)
        if (may_ask_openmp(&all, each)) {
            const idx threads = openmp_threads(each);
            of_openmp = max(of_openmp, threads);
            least = min(least, threads);
        }
    for (const runtime *each = all.runtimes; each < end; each++)
        if (is_blas(each)) {
            /* That build of OpenBLAS takes OpenMP's count at each call. */
            const bool follows_openmp = of_openmp > 0 && is_openblas_built_as(each, OPENMP_OPENBLAS);
            const idx threads = follows_openmp ? of_openmp : each->threads();
            const idx limit = limit_of_blas(&all, each, threads);
            of_blas = max(of_blas, max(1, threads));
            least = limit > 0 ? min(least, limit) : least;
            is_match &= is_a_match(each);
        }
    host_state host = {least == PTRDIFF_MAX ? 1 : least, max(1, of_blas), of_blas > 0 && is_match,
                       all.linked};
    for (int i = 0; i < 4; i++)
        if (!host.cblas.of[i].gemm)
            host.cblas.of[i] = all.tuned.of[i];
    return host;
}

static void add_places(const runtime *openmp, cpu_mask *cpus)
{
    if (!openmp->binding || !openmp->places || !openmp->place_size || !openmp->place_cpus ||
        !openmp->binding())
        return;
    for (int place = openmp->places() - 1; place >= 0; place--) {
        int members[MAX_CPUS];
        const int size = openmp->place_size(place);
        if (size > MAX_CPUS)
            continue;
        openmp->place_cpus(place, members);
        for (int i = 0; i < size; i++)
            add_cpu(cpus, members[i]);
    }
}

cpu_mask usable_cpus(void)
{
    cpu_mask cpus = allowed_cpus();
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
