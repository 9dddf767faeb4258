/* One sequence of real rotations, applied at once. */
#pragma once

#include "givens/vector_set.h"

/** Rotation k acts on the vectors (k, k + 1), (0, k + 1) or (k, last). */
typedef enum { WITH_NEXT, WITH_FIRST, WITH_LAST } pivoting;

/** (x, y) <- (c[k] x + s[k] y, c[k] y - s[k] x). An identity is skipped, so it passes no NaN on.  LAPACK:
 * xLASR. */
void rotate_in_sequence(vector_set set, pivoting pivot, direction order, const real *c, const real *s)
    QR_REAL(rotate_in_sequence);

/** The same WITH_NEXT on the vectors first ... first + count, skipping nothing. */
void sweep_at_once(vector_set set, direction order, idx first, idx count, const real *c, const real *s)
    QR_REAL(sweep_at_once);
