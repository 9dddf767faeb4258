/* One sweep of real rotations, straight on a matrix. Rotation k of `count` takes the vectors x and y numbered
 * k and k + 1 to (c[k] x + s[k] y, c[k] y - s[k] x); they go in descending order if `backward`. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

void sweep_columns(real_matrix z, bool backward, idx count, const real *c, const real *s)
    QR_REAL_KERNEL(sweep_columns);

/** A vector is `parts` consecutive rows. */
void sweep_rows(real_matrix z, idx parts, bool backward, idx count, const real *c, const real *s)
    QR_REAL_KERNEL(sweep_rows);
