#include "core/isa.h"

#include "core/platform/system.h"
#include "core/text.h"

#if defined(QR_HAS_AVX2) || defined(QR_HAS_AVX512)
#include <cpuid.h>
#endif

instruction_set active_isa = ISA_BASELINE;
idx core_cache_bytes = 512 << 10, shared_cache_bytes = 32 << 20;

const char *isa_name(instruction_set isa)
{
    static const char *const names[ISA_COUNT] = {"baseline", "avx2", "avx512"};
    return names[isa];
}

#if defined(QR_HAS_AVX2) || defined(QR_HAS_AVX512)

typedef struct {
    unsigned eax, ebx, ecx, edx;
} cpuid_leaf;

static cpuid_leaf read_leaf(unsigned number, unsigned part)
{
    cpuid_leaf leaf = {0};
    __get_cpuid_count(number, part, &leaf.eax, &leaf.ebx, &leaf.ecx, &leaf.edx);
    return leaf;
}

static bool has_all(unsigned bits, unsigned wanted)
{
    return (bits & wanted) == wanted;
}

/* A CPU lists its caches in one of these two leaves. Each size is that of one instance, which sysconf's may
 * not be. */
static void read_cache_leaves(void)
{
    for (unsigned k = 0; k < 16; k++) {
        const cpuid_leaf cache = read_leaf(k < 8 ? 4 : 0x8000001d, k % 8);
        const idx level = cache.eax & 0x1f ? cache.eax >> 5 & 7 : 0, ways = (cache.ebx >> 22) + 1;
        const idx bytes =
            ways * ((cache.ebx >> 12 & 0x3ff) + 1) * ((cache.ebx & 0xfff) + 1) * (cache.ecx + 1);
        core_cache_bytes = level == 2 ? bytes : core_cache_bytes;
        shared_cache_bytes = level == 3 ? bytes : shared_cache_bytes;
    }
}

/* Not by __builtin_cpu_supports, which finds no feature at all on a vendor that it does not know. */
static instruction_set examine_processor(void)
{
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
    const cpuid_leaf basic = read_leaf(1, 0), extended = read_leaf(7, 0);
    instruction_set best = ISA_BASELINE;
    read_cache_leaves();
    unsigned saved_state = 0; /* the registers that the system keeps across a switch of threads */
    if (has_all(basic.ecx, bit_OSXSAVE))
        __asm__("xgetbv" : "=a"(saved_state) : "c"(0) : "edx");
    if (has_all(saved_state, YMM_STATE) && has_all(basic.ecx, bit_AVX | bit_FMA) &&
        has_all(extended.ebx, bit_AVX2))
        best = ISA_AVX2;
#if defined(QR_EMULATE_AVX512)
    best = ISA_AVX512;
#elif defined(QR_HAS_AVX512)
    if (best == ISA_AVX2 && has_all(saved_state, ZMM_STATE) &&
        has_all(extended.ebx, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL))
        best = ISA_AVX512;
#endif
    return best;
}

#else

static instruction_set examine_processor(void)
{
    const cache_sizes sizes = read_cache_sizes();
    core_cache_bytes = sizes.core > 0 ? sizes.core : core_cache_bytes;
    shared_cache_bytes = sizes.shared > 0 ? sizes.shared : shared_cache_bytes;
    return ISA_BASELINE;
}

#endif

void choose_isa(const char *wanted)
{
    active_isa = examine_processor();
    for (instruction_set isa = ISA_BASELINE; wanted && isa < active_isa; isa++)
        if (is_same_word(wanted, isa_name(isa)))
            active_isa = isa;
}
