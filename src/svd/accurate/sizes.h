/* The sizes of rows and columns, over the whole range. */
#pragma once

#include "householder/column_norms.h"

static inline void measure_lengths(matrix x, real *lengths)
{
    dispatch(measure_columns)(x, (column_norms){lengths, lengths});
}

/** Gives each column that is not zero the length 1, and keeps the length that it had. */
void normalize_columns(matrix x, real *lengths) QR_KERNEL(normalize_columns);

/** sizes[i] <- the largest magnitude in row i. */
void measure_rows(matrix a, real *sizes) QR_KERNEL(measure_rows);

/** Whether the sum over j of |w_kj|^2 |D w_j|^2 is at most bound d_k^2, for each k. `room` holds three
 * columns of W. */
bool is_graded_as(const real *d, matrix w, real bound, scalar *room) QR_KERNEL(is_graded_as);
