/* A QR sweep with many shifts, as a chain of small bulges. */
#pragma once

#include "nonsymmetric/iterate/bulge.h"

typedef struct {
    idx bulges, stride; /* of a chain, and the steps that each bulge takes in a stage */
    matrix window;
    small_reflector *logs[2];
} sweep_space;

/** Room for sweeps with up to so many pairs of shifts; its window's data is NULL if there is none. */
sweep_space take_sweep_space(idx pairs, arena *scratch) QR_GENERIC(take_sweep_space);

/** The same in scalars. */
idx sweep_scratch(idx pairs) QR_GENERIC(sweep_scratch);

/** Sweeps an unreduced block of order at least 3 with each pair of shifts in turn.  LAPACK: xLAQR5. */
void multishift_sweep(const schur_problem *problem, index_range unreduced, const shift_pair *shifts,
                      idx pairs, const sweep_space *space) QR_GENERIC(multishift_sweep);
