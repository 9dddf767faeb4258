/* Sturm counts: by Sylvester's law of inertia, T - x I = L D L^T has as many negative pivots as T has
 * eigenvalues below x.  LAPACK: xLAEBZ. */
#pragma once

#include "core/dispatch.h"

/** `coupling[i]` is the square of the entry between rows i - 1 and i, and 0 at the start of a block. A pivot
 *  smaller than `least_pivot` counts as negative, and is moved that far from zero. */
typedef struct {
    idx n;
    const real *d, *coupling;
    real least_pivot;
} sturm_sequence;

/** The points that fill the divider's pipeline on any instruction set. */
enum { STURM_POINTS = 32 };

/** counts[k] <- the number of eigenvalues that are at most points[k], for k < point_count. */
void count_eigenvalues(const sturm_sequence *sequence, idx point_count, const real *points, idx *counts)
    QR_REAL_KERNEL(count_eigenvalues);
