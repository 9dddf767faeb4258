/* Making one Householder reflector, with the signs of LAPACK 3.12. Inline, since every step waits on it. */
#pragma once

#include "blas/level1.h"

scalar make_reflector_scaled(scalar *alpha, idx n, scalar *x, idx stride) QR_GENERIC(make_reflector_scaled);

/** H = I - tau [1; v] [1; v]^H, with v = scale x. */
typedef struct {
    scalar tau, scale;
} reflector_scalars;

/** For [alpha; x] with that safe sum of squares and x not zero. Overwrites alpha with beta. */
static inline reflector_scalars reflector_of(scalar *alpha, real squares)
{
    const real beta = -copysign(sqrt(squares), re(*alpha));
    const scalar pivot = *alpha - beta, scale = divide(1, pivot);
    *alpha = beta;
    return (reflector_scalars){-pivot / beta, scale};
}

/** Finds H = I - tau [1; v] [1; v]^H with H^H [alpha; x] = [beta; 0] and beta real, for x of n entries.
 *  Overwrites alpha with beta and x with v, and returns tau, which is 0 when H = I.  LAPACK: xLARFG. */
static inline scalar make_reflector(scalar *alpha, idx n, scalar *x)
{
    if (n == 0 && im(*alpha) == 0)
        return 0;
    real below = sum_of_squares(n, x), total = below + abs_squared(*alpha);
    if (UNLIKELY(!(below > 0 && is_safe_square(total))))
        return make_reflector_scaled(alpha, n, x, 1);
    const reflector_scalars h = reflector_of(alpha, total);
    scale_vector(n, h.scale, x);
    return h.tau;
}

/** The same for one vector of n >= 1 entries, which becomes [1; v]. Returns beta. */
static inline scalar turn_into_reflector(idx n, scalar *x, scalar *tau)
{
    scalar beta = x[0]; // NOLINT(clang-analyzer-core.uninitialized.Assign): it does not know that n >= 1
    *tau = make_reflector(&beta, n - 1, x + 1);
    x[0] = 1;
    return beta;
}

/** The same for a small constant n, in registers. Returns false if its squares may have underflowed. */
ALWAYS_INLINE bool make_unrolled_reflector(int n, scalar *x, scalar *tau, real *beta)
{
    scalar alpha = x[0];
    real squares = 0;
    bool is_reduced = im(alpha) == 0;
    UNROLL
    for (int i = 1; i < n; i++) {
        squares += abs_squared(x[i]);
        is_reduced &= x[i] == 0;
    }
    *beta = re(alpha);
    *tau = 0;
    x[0] = 1;
    if (is_reduced)
        return true;
    squares += abs_squared(alpha);
    const reflector_scalars h = reflector_of(&alpha, squares);
    *beta = re(alpha);
    *tau = h.tau;
    UNROLL
    for (int i = 1; i < n; i++)
        x[i] = scalar_times(h.scale, x[i]);
    return is_safe_square(squares);
}
