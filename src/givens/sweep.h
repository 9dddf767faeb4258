/* One sweep of real rotations, straight on a matrix. */
#pragma once

#include "core/dispatch.h"
#include "givens/vector_set.h"

/** Rotation k acts on the vectors (k, k + 1), (0, k + 1) or (k, last). */
typedef enum { WITH_NEXT, WITH_FIRST, WITH_LAST } pivoting;

/** Rotation k takes its vectors x and y to (c[k] x + s[k] y, c[k] y - s[k] x). */
typedef struct {
    pivoting pivot;
    direction order;
    idx first, count; /* the arrays start at rotation `first` */
    const real *c, *s;
} rotation_sweep;

void sweep_at_once(const vector_set *set, const rotation_sweep *sweep) QR_REAL_KERNEL(sweep_at_once);

/** The same for a whole sweep, but an identity is skipped, so it passes no NaN on.  LAPACK: xLASR. */
void rotate_in_sequence(const vector_set *set, const rotation_sweep *sweep)
    QR_REAL_KERNEL(rotate_in_sequence);
