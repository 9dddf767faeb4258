/* The first step of every accurate SVD. With pivots, the rows of R are those of a well-conditioned matrix
 * times a falling diagonal, however the columns of A were scaled. If A's largest rows come first, its rows
 * may be scaled too.
 *
 * Cox and Higham, Stability of Householder QR factorization for weighted least squares problems (1998). */
#pragma once

#include "core/integers.h"
#include "core/matrix.h"

/** A, which is not wide, with rows and columns exchanged, is Q R. */
typedef struct {
    matrix a; /* becomes R and the reflectors */
    scalar *tau;
    integer_array pivots;    /* as for factor_qr_pivoted; its data is NULL if the columns stay in place */
    integer_array row_swaps; /* step i exchanges row i with this one, counted from 1 */
    idx sorted_rows;         /* the steps; the order of the rows below R changes nothing in R */
    idx rank;                /* the rows of R that count */
} revealing_qr;

/** A row of R counts if those before it do, and if its diagonal entry is not zero, nor less than one of
 * these. */
typedef struct {
    real floor, share_of_first, share_of_last;
} rank_rule;

/** The entries up to which a matrix and its singular values are safe from overflow. */
static inline real highest_safe_entry(matrix a)
{
    return REAL_MAX / 16 / sqrt((real)a.rows * (real)a.cols);
}

/** Sets the rank too. `spare` has room for a.rows reals if it sorts, and for 2 a.cols; if it is NULL, they
 * are RESERVEd in turn. */
void factor_revealing(revealing_qr *f, rank_rule rule, real *spare, arena *scratch)
    QR_GENERIC(factor_revealing);

/** About |T^-1|_2, within a factor of rank^(1/4), for the leading triangle T of R with its rows (LEFT) or its
 *  columns (RIGHT) scaled to length 1. `room` is at least as large as T. It RESERVEs f->rank scalars. */
real scaled_condition(const revealing_qr *f, side scaled, matrix room, arena *scratch)
    QR_GENERIC(scaled_condition);

/** Takes the left singular vectors of R, of that order and in U's corner, to those of A. */
void expand_left_vectors(const revealing_qr *f, idx order, matrix u, arena *scratch)
    QR_GENERIC(expand_left_vectors);
