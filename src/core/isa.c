#include "core/isa.h"

#include <stdlib.h>
#include <strings.h>

instruction_set active_isa = ISA_BASELINE;
bool outruns_memory = false, has_fast_shared_cache = false, splits_vectors = false;

const char *isa_name(instruction_set isa)
{
    static const char *const names[ISA_COUNT] = {"baseline", "avx2", "avx512"};
    return names[isa];
}

static instruction_set best_isa(void)
{
    instruction_set best = ISA_BASELINE;
#ifdef QR_HAS_AVX2
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        best = ISA_AVX2;
#endif
#if defined(QR_EMULATE_AVX512)
    best = ISA_AVX512;
#elif defined(QR_HAS_AVX512)
    if (best == ISA_AVX2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl"))
        best = ISA_AVX512;
#endif
    return best;
}

/* The priority puts this ahead of the constructors of a program that links libqr statically. */
__attribute__((constructor(101))) static void choose_isa(void)
{
    const char *wanted = getenv("QR_ISA");
    active_isa = best_isa();
    for (instruction_set isa = ISA_BASELINE; wanted && isa < active_isa; isa++)
        if (strcasecmp(wanted, isa_name(isa)) == 0)
            active_isa = isa;
#ifdef QR_HAS_AVX2
    /* One of AMD's cores draws two or three times the bandwidth of one of Intel's. */
    has_fast_shared_cache = __builtin_cpu_is("amd");
    splits_vectors = __builtin_cpu_is("znver1");
    outruns_memory = active_isa == ISA_AVX512 && __builtin_cpu_is("intel");
#endif
}
