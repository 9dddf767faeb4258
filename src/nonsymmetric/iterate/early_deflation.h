/* Aggressive early deflation: finds converged eigenvalues that no subdiagonal entry shows yet. */
#pragma once

#include "schur/backlog.h"

typedef struct {
    matrix bordered; /* the window's copy, after one more row and column for the spike */
    matrix basis;
    scalar *tau;
    complex_number *shifts;
} deflation_space;

/** Room for windows up to the given order; `shifts` is NULL if there is none. */
deflation_space take_deflation_space(idx order, arena *scratch) QR_GENERIC(take_deflation_space);

typedef struct {
    idx deflated; /* eigenvalues, now in Schur form at the end of the block */
    idx shifts;   /* the window's other eigenvalues, in space->shifts with the smallest first */
} deflation_result;

/** Examines the last `order` rows of an unreduced block, which may be all.  LAPACK: xLAQR3. */
deflation_result deflate_early(const schur_problem *problem, index_range unreduced, idx order,
                               const deflation_space *space, backlog *later, arena *scratch)
    QR_GENERIC(deflate_early);
