/* Linear systems of order 1 and 2 that neither fail nor overflow, for substitution in Schur forms.
 *
 * A pivot below `smallest_pivot` is raised to it. If the solution would pass `limit` by more than a small
 * factor, the right-hand side is first multiplied by a scale below 1, which each function returns; the caller
 * scales the rest of its vector alike. The scale may underflow to zero, and the solution is still right.
 * The numbers are complex in every precision, since real Schur forms have complex eigenvalues. */
#pragma once

#include "core/scalar.h"

typedef struct {
    real smallest_pivot; /* at least SAFE_MIN */
    real limit;          /* at most SAFE_MAX / 256 */
} solve_guard;

static inline real complex_abs1(complex_number z)
{
    return fabs(__real__ z) + fabs(__imag__ z);
}

static inline complex_number guarded_pivot(solve_guard guard, complex_number pivot)
{
    return complex_abs1(pivot) < guard.smallest_pivot ? guard.smallest_pivot : pivot;
}

/** x <- scale x / m. */
ALWAYS_INLINE real solve_1x1(solve_guard guard, complex_number m, complex_number *x)
{
    m = guarded_pivot(guard, m);
    real size = complex_abs1(*x), room = guard.limit * complex_abs1(m), scale = 1;
    if (UNLIKELY(size > room)) {
        *x = *x / size * room;
        scale = room / size;
    }
    *x = !IS_COMPLEX && __imag__ m == 0 ? *x * (1 / __real__ m) : complex_multiply(*x, complex_divide(1, m));
    return scale;
}

/* Cramer's rule is backward stable in each entry unless the determinant cancels. Returns false, with x
 * unchanged, if it does, or if the guard or the range might matter. */
ALWAYS_INLINE bool solve_by_determinant(solve_guard guard, const complex_number m[4], complex_number x[2])
{
    const complex_number straight = complex_multiply(m[0], m[3]), crossed = complex_multiply(m[1], m[2]),
                         determinant = straight - crossed;
    const complex_number y0 = complex_multiply(m[3], x[0]) - complex_multiply(m[2], x[1]),
                         y1 = complex_multiply(m[0], x[1]) - complex_multiply(m[1], x[0]);
    const real size = complex_abs1(determinant),
               squares = square(__real__ determinant) + square(__imag__ determinant);
    const real entries = complex_abs1(m[0]) + complex_abs1(m[1]) + complex_abs1(m[2]) + complex_abs1(m[3]);
    const real least = real_min(complex_abs1(y0), complex_abs1(y1)),
               most = complex_abs1(y0) + complex_abs1(y1);
    if (!(4 * size > complex_abs1(crossed) && is_safe_square(squares) &&
          size > guard.smallest_pivot * entries && least > SAFE_MIN / ULP && most < guard.limit * size))
        return false;
    const complex_number inverse = make_complex(__real__ determinant, -__imag__ determinant) * (1 / squares);
    x[0] = complex_multiply(y0, inverse);
    x[1] = complex_multiply(y1, inverse);
    return true;
}

static NEVER_INLINE __attribute__((unused)) real
solve_with_pivots(solve_guard guard, const complex_number m[4], complex_number x[2])
{
    real sizes[4] = {complex_abs1(m[0]), complex_abs1(m[1]), complex_abs1(m[2]), complex_abs1(m[3])};
    int in_first = sizes[1] > sizes[0], in_second = 2 + (sizes[3] > sizes[2]);
    int largest = in_first + (sizes[in_second] > sizes[in_first]) * (in_second - in_first);
    int row = largest % 2, col = largest / 2;
    complex_number inverse = complex_divide(1, guarded_pivot(guard, m[largest]));
    complex_number lower = complex_multiply(m[largest ^ 1], inverse);
    complex_number upper = complex_multiply(m[largest ^ 2], inverse);
    complex_number last = guarded_pivot(guard, m[largest ^ 3] - complex_multiply(lower, m[largest ^ 2]));
    complex_number y0 = x[row], y1 = x[1 - row] - complex_multiply(lower, y0);

    /* Both unknowns are within a small factor of size / |last|. */
    real size = real_max(complex_abs1(y1), complex_abs1(y0) * (complex_abs1(last) * complex_abs1(inverse)));
    real room = guard.limit * complex_abs1(last), scale = 1;
    if (UNLIKELY(size > room)) {
        y0 = y0 / size * room;
        y1 = y1 / size * room;
        scale = room / size;
    }
    y1 = complex_multiply(y1, complex_divide(1, last));
    x[1 - col] = y1;
    x[col] = complex_multiply(y0, inverse) - complex_multiply(upper, y1);
    return scale;
}

/** x <- scale M^-1 x, where M is listed by columns.  LAPACK: xLALN2. */
ALWAYS_INLINE real solve_2x2(solve_guard guard, const complex_number m[4], complex_number x[2])
{
    return solve_by_determinant(guard, m, x) ? 1 : solve_with_pivots(guard, m, x);
}
