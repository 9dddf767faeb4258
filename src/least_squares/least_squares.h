/* The X of least norm among those that minimise |B - op(A) X|. */
#pragma once

#include "blas/entrywise.h"
#include "core/integers.h"
#include "svd/svd.h"

typedef enum {
    BY_QR,              /* A must have full rank, and keeps its QR or LQ factorisation.  LAPACK: xGELS. */
    BY_PIVOTED_QR,      /* LAPACK: xGELSY. */
    BY_SINGULAR_VALUES, /* LAPACK: xGELSD. */
    BY_SVD,             /* The same, and V^H takes the place of A's first rows.  LAPACK: xGELSS. */
} least_squares_method;

/** B has a row for each equation or for each unknown, whichever are more. X takes the place of its first
 *  rows. At full rank, the rest of each column has the norm of its residual. */
typedef struct {
    least_squares_method method;
    matrix a, b;
    operation op;         /* ADJOINT is for BY_QR alone */
    real rcond;           /* what lies below rcond |A| counts as zero */
    real *values;         /* the singular values, if the method finds them */
    integer_array pivots; /* as for factor_qr_pivoted, if the method takes it */
    real floor;           /* a singular value up to this counts as zero too */
} least_squares_problem;

typedef struct {
    outcome status;
    idx rank; /* BY_QR: the entries before the first zero on the factor's diagonal; a zero stops it */
} least_squares_result;

/** A must not be empty. LAPACK's minimum workspace is enough. After NOT_FINITE nothing has changed. */
least_squares_result solve_least_squares(const least_squares_problem *p, arena *scratch)
    QR_GENERIC(solve_least_squares);

static inline matrix right_hand_sides(const least_squares_problem *p)
{
    return row_range(p->b, 0, p->op == AS_IS ? p->a.rows : p->a.cols);
}

static inline matrix solutions(const least_squares_problem *p)
{
    return row_range(p->b, 0, p->op == AS_IS ? p->a.cols : p->a.rows);
}

/* The methods that find the rank, for an A that is finite, scaled and not zero. */

/** Notes whether the least singular value that it keeps seems to be noise. */
idx solve_by_pivoted_qr(const least_squares_problem *p, bool *is_in_doubt, arena *scratch)
    QR_GENERIC(solve_by_pivoted_qr);
least_squares_result solve_by_singular_values(const least_squares_problem *p, real largest_entry,
                                              arena *scratch) QR_GENERIC(solve_by_singular_values);

/* What the drivers share. */

/** Reflectors form no squares, so they need scaling only near the ends of the range. */
static inline real factor_for_reflectors(real largest)
{
    const real bound = SAFE_MAX * ULP;
    return largest > bound || largest < 1 / bound ? range_factor_under(bound, largest) : 1;
}

static inline void scale_by(real factor, matrix a, band entries)
{
    if (UNLIKELY(factor != 1))
        dispatch(scale_entries)(a, entries, factor);
}
