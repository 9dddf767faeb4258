/* Making one Householder reflector, with the signs of LAPACK 3.12. Inline, since every step waits on it. */
#pragma once

#include "blas/level1.h"

scalar make_reflector_scaled(scalar *alpha, idx n, scalar *x, idx stride) QR_GENERIC(make_reflector_scaled);

/** Finds H = I - tau [1; v] [1; v]^H with H^H [alpha; x] = [beta; 0] and beta real, for x of n entries.
 *  Overwrites alpha with beta and x with v, and returns tau, which is 0 when H = I.  LAPACK: xLARFG. */
static inline scalar make_reflector(scalar *alpha, idx n, scalar *x)
{
    real below = sum_of_squares(n, x), total = below + abs_squared(*alpha);
    if (UNLIKELY(!(below > 0 && is_safe_square(total))))
        return make_reflector_scaled(alpha, n, x, 1);
    real beta = -copysign(sqrt(total), re(*alpha));
    scalar pivot = *alpha - beta;
    scale_vector(n, divide(1, pivot), x);
    *alpha = beta;
    return -pivot / beta;
}

/** The same for one vector of n >= 1 entries, which becomes [1; v]. Returns beta. */
static inline scalar turn_into_reflector(idx n, scalar *x, scalar *tau)
{
    scalar beta = x[0]; // NOLINT(clang-analyzer-core.uninitialized.Assign): it does not know that n >= 1
    *tau = make_reflector(&beta, n - 1, x + 1);
    x[0] = 1;
    return beta;
}
