/* The QR factorisation with column pivoting. */
#pragma once

#include "core/integers.h"
#include "core/matrix.h"

/** A P = Q R, stored as by factor_qr. The columns whose entry of `pivots` is not 0 come first; after them
 *  each step takes the first of the longest remaining columns. Then column j of A P is column pivots[j] of A,
 *  counted from 1. `norms` has room for 2 a.cols reals, which are RESERVEd if it is NULL.  LAPACK: xGEQP3. */
void factor_qr_pivoted_in(real *norms, matrix a, integer_array pivots, scalar *tau, arena *scratch)
    QR_GENERIC(factor_qr_pivoted_in);

static inline void factor_qr_pivoted(matrix a, integer_array pivots, scalar *tau, arena *scratch)
{
    factor_qr_pivoted_in(NULL, a, pivots, tau, scratch);
}
