#include "core/isa.h"

#include <strings.h>
#include <unistd.h>

#if defined(QR_HAS_AVX2) || defined(QR_HAS_AVX512)
#include <cpuid.h>
#endif

instruction_set active_isa = ISA_BASELINE;
bool outruns_memory = false, has_fast_shared_cache = false, splits_vectors = false;
idx core_cache_bytes;

const char *isa_name(instruction_set isa)
{
    static const char *const names[ISA_COUNT] = {"baseline", "avx2", "avx512"};
    return names[isa];
}

typedef struct {
    instruction_set best;
    bool is_intel, is_amd, is_first_zen;
} processor;

#if defined(QR_HAS_AVX2) || defined(QR_HAS_AVX512)

typedef struct {
    unsigned eax, ebx, ecx, edx;
} cpuid_leaf;

static cpuid_leaf read_leaf(unsigned number)
{
    cpuid_leaf leaf = {0};
    __get_cpuid_count(number, 0, &leaf.eax, &leaf.ebx, &leaf.ecx, &leaf.edx);
    return leaf;
}

static bool has_all(unsigned bits, unsigned wanted)
{
    return (bits & wanted) == wanted;
}

/* Not by __builtin_cpu_supports, which finds no feature at all on a vendor that it does not know. */
static processor this_processor(void)
{
    enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6, HYGON = 0x6f677948 /* "Hygo" */ };
    const cpuid_leaf vendor = read_leaf(0), basic = read_leaf(1), extended = read_leaf(7);
    const unsigned family = (basic.eax >> 8 & 0xf) + (basic.eax >> 20 & 0xff),
                   model = (basic.eax >> 4 & 0xf) | (basic.eax >> 12 & 0xf0);
    processor cpu = {ISA_BASELINE, vendor.ebx == signature_INTEL_ebx,
                     vendor.ebx == signature_AMD_ebx || vendor.ebx == HYGON, false};
    cpu.is_first_zen = cpu.is_amd && ((family == 0x17 && model < 0x30) || family == 0x18);
    unsigned saved_state = 0; /* the registers that the system keeps across a switch of threads */
    if (has_all(basic.ecx, bit_OSXSAVE))
        __asm__("xgetbv" : "=a"(saved_state) : "c"(0) : "edx");
    if (has_all(saved_state, YMM_STATE) && has_all(basic.ecx, bit_AVX | bit_FMA) &&
        has_all(extended.ebx, bit_AVX2))
        cpu.best = ISA_AVX2;
#if defined(QR_EMULATE_AVX512)
    cpu.best = ISA_AVX512;
#elif defined(QR_HAS_AVX512)
    if (cpu.best == ISA_AVX2 && has_all(saved_state, ZMM_STATE) &&
        has_all(extended.ebx, bit_AVX512F | bit_AVX512DQ | bit_AVX512VL))
        cpu.best = ISA_AVX512;
#endif
    return cpu;
}

#else

static processor this_processor(void)
{
    return (processor){.best = ISA_BASELINE};
}

#endif

void choose_isa(const char *wanted)
{
    const processor cpu = this_processor();
    active_isa = cpu.best;
    for (instruction_set isa = ISA_BASELINE; wanted && isa < active_isa; isa++)
        if (strcasecmp(wanted, isa_name(isa)) == 0)
            active_isa = isa;
    /* One of AMD's cores draws two or three times the bandwidth of one of Intel's. */
    has_fast_shared_cache = cpu.is_amd;
    splits_vectors = cpu.is_first_zen;
    outruns_memory = active_isa == ISA_AVX512 && cpu.is_intel;
#ifdef _SC_LEVEL2_CACHE_SIZE
    core_cache_bytes = sysconf(_SC_LEVEL2_CACHE_SIZE);
#endif
    if (core_cache_bytes <= 0)
        core_cache_bytes = 512 << 10;
}
