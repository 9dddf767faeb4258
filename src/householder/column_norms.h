/* The norms of the columns that a QR factorisation has not reached, by which it chooses its pivots.
 *
 * Drmac and Bujanovic, On the failure of rank-revealing QR factorization software (2008), say when an updated
 * norm can no longer be trusted. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** Of what remains of each column: now, and when it was last summed up. */
typedef struct {
    real *now, *measured;
} column_norms;

static inline column_norms norms_from(column_norms norms, idx first)
{
    return (column_norms){norms.now + first, norms.measured + first};
}

/** An update must leave more than this share of the measured square, or half its digits have cancelled. */
#define TRUSTED_SHARE sqrt(ROUNDOFF)

/** (f x)^H (g y), for factors that bring the terms into the range. */
scalar scaled_dot(idx n, real f, const scalar *x, real g, const scalar *y) QR_KERNEL(scaled_dot);

void measure_columns(matrix a, column_norms norms) QR_KERNEL(measure_columns);

/** From the norms of A's columns to those below its first row. */
void drop_first_row(matrix a, column_norms norms) QR_KERNEL(drop_first_row);

/** The first of the largest of count > 0 entries, none negative; 0 if that entry is NaN. */
idx first_largest(idx count, const real *x) QR_KERNEL(first_largest);
