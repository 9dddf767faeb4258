/* The instruction set whose kernels run: the best that the CPU has, unless QR_ISA names a lower one. */
#pragma once

#include "core/base.h"

typedef enum { ISA_BASELINE, ISA_AVX2, ISA_AVX512, ISA_COUNT } instruction_set;

extern QR_HIDDEN instruction_set active_isa QR_UNTYPED(active_isa);

/** The sizes of a core's second-level cache, and of the third-level one that it
 *  shares with its neighbours. */
extern QR_HIDDEN idx core_cache_bytes QR_UNTYPED(core_cache_bytes);
extern QR_HIDDEN idx shared_cache_bytes QR_UNTYPED(shared_cache_bytes);

/** The size of those kernels' vectors. */
static inline idx active_vector_bytes(void)
{
    return (idx)16 << active_isa;
}

/** Sets all of these. `wanted` is the value of QR_ISA, or NULL. */
void choose_isa(const char *wanted) QR_UNTYPED(choose_isa);

const char *isa_name(instruction_set isa) QR_UNTYPED(isa_name);
