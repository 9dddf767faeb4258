/* The split Cholesky factorisation B = S^H S of a band matrix. Its pivots run from the last row up to the
 * split, and then from the first row down to it, so a bulge that one of them makes is never far from an end:
 *
 *          x x .
 *          . x x
 *     S =  . . x
 *          . . x x .     the split is above this row
 *          . . . x x  */
#pragma once

#include "symmetric/band/hermitian_band.h"

/** The triangle holds s_ij where B had b_ij, or else its conjugate where B had b_ji. */
typedef struct {
    hermitian_band b;
    idx split;
} split_factor;

static inline idx pivot_of_step(split_factor s, idx step)
{
    const idx below = s.b.a.rows - s.split;
    return step < below ? s.b.a.rows - 1 - step : step - below;
}

/** The other columns in which row i has entries. Their own pivots come later. */
static inline index_range reach_of_pivot(split_factor s, idx i)
{
    return i >= s.split ? (index_range){max(0, i - s.b.width), i}
                        : (index_range){i + 1, min(s.split, i + s.b.width + 1)};
}

/** s_ij, for j within that reach. */
static inline scalar factor_entry(split_factor s, idx i, idx j)
{
    return hermitian_entry(s.b.part, s.b.a, i, j);
}

/** Overwrites B with S. Returns 0, or the row, from 1, whose pivot is not positive. `room` holds `width`
 *  scalars.  LAPACK: xPBSTF. */
idx factor_split(split_factor s, scalar *room) QR_KERNEL(factor_split);

/** X <- S^-1 X or X S^-1. The minimum of scratch is width + 1 scalars. */
void divide_by_split_factor(side where, split_factor s, matrix x, arena *scratch)
    QR_GENERIC(divide_by_split_factor);

/** A <- X^H A X, which keeps its width, with X^H B X = I. S must be no wider. It writes X if that is not
 *  empty. `room` holds as many scalars as S is wide.  LAPACK: xSBGST, xHBGST. */
void reduce_band_pair(hermitian_band a, split_factor s, matrix x, scalar *room) QR_KERNEL(reduce_band_pair);
