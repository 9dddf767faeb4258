/* The instruction set whose kernels run: the best that the CPU has, unless QR_ISA names a lower one. */
#pragma once

#include "core/base.h"

typedef enum { ISA_BASELINE, ISA_AVX2, ISA_AVX512, ISA_COUNT } instruction_set;

extern QR_HIDDEN instruction_set active_isa QR_UNTYPED(active_isa);

/** Whether these kernels do three flops or more in the time that a core takes to read a byte from memory. */
extern QR_HIDDEN bool outruns_memory QR_UNTYPED(outruns_memory);

/** Whether the outermost cache takes a core's stores about as fast as these kernels make them. */
extern QR_HIDDEN bool has_fast_shared_cache QR_UNTYPED(has_fast_shared_cache);

/** Whether the CPU does a 32-byte operation in two halves, which makes all else cheap beside arithmetic. */
extern QR_HIDDEN bool splits_vectors QR_UNTYPED(splits_vectors);

/** The size of a core's second-level cache. */
extern QR_HIDDEN idx core_cache_bytes QR_UNTYPED(core_cache_bytes);

/** Sets all of these. `wanted` is the value of QR_ISA, or NULL. */
void choose_isa(const char *wanted) QR_UNTYPED(choose_isa);

const char *isa_name(instruction_set isa) QR_UNTYPED(isa_name);
