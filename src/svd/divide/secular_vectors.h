/* Singular vectors of a secular equation. */
#pragma once

#include "core/matrix.h"
#include "secular/equation.h"

/** Multiplies row i of X by weights[i], replaces row `special`, whose weight is 0, with `entries`, and scales
 *  each column to unit length. */
void weigh_and_normalize(real_matrix x, const real *weights, idx special, const real *entries)
    QR_REAL_KERNEL(weigh_and_normalize);
