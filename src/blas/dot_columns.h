/* Inner products of one vector with a few columns, which share its loads. */
#pragma once

#include "blas/level1.h"
#include "core/matrix.h"

enum { GROUP = 4 };

/* result[q] <- (column q)^H x. */
ALWAYS_INLINE void dot_columns(int width, matrix a, const scalar *x, scalar *result)
{
    if (UNLIKELY(a.rows > LONG_SUM)) {
        for (int q = 0; q < width; q++)
            result[q] = dot_by_halves(a.rows, column(a, q), x);
        return;
    }
    vec_dot sum[GROUP] = {0}, other[GROUP] = {0};
    idx i = 0;
    for (; !IS_COMPLEX && i + 2 * LANES <= a.rows; i += 2 * LANES) {
        UNROLL
        for (int q = 0; q < width; q++) {
            sum[q] = dot_add(sum[q], vec_load(&AT(a, i, q)), vec_load(x + i));
            other[q] = dot_add(other[q], vec_load(&AT(a, i + LANES, q)), vec_load(x + i + LANES));
        }
    }
    for (; i + LANES <= a.rows; i += LANES) {
        UNROLL
        for (int q = 0; q < width; q++)
            sum[q] = dot_add(sum[q], vec_load(&AT(a, i, q)), vec_load(x + i));
    }
    if (i < a.rows) {
        UNROLL
        for (int q = 0; q < width; q++)
            other[q] = dot_add(other[q], vec_load_scalars(&AT(a, i, q), a.rows - i),
                               vec_load_scalars(x + i, a.rows - i));
    }
    UNROLL
    for (int q = 0; q < width; q++)
        result[q] = dot_total(dot_merge(sum[q], other[q]));
}
