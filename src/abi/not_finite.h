/* Where LAPACK returns INFO = 0 on NaN or Inf, so does libqr, with NaN for results, unless
 * QR_NONFINITE=refuse.
 *
 * LAPACK mostly fails by not converging, which needs a NaN that reaches an unreduced block of order 3.
 * Whether it does in a matrix with zeros depends on their pattern, so only a full matrix counts as sure to
 * fail. A solver refuses such input before it changes it, so a matrix is inspected only after a failure. */
#pragma once

#include "blas/entrywise.h"
#include "blas/triangular.h"
#include "core/settings.h"
#include "schur/form.h"
#include "sturm/selection.h"

/** From harmless to worst. Each routine has a worst case that it lets pass. */
typedef enum { NO_TAINT, INFINITE_ENTRY, CONFINED_NAN, SPREADING_NAN } taint;

/** Of a general matrix, or of a Hermitian one if the entries are a triangle. */
taint taint_of_matrix(matrix a, band entries) QR_GENERIC(taint_of_matrix);
taint taint_of_leaf(idx n, leaf a) QR_GENERIC(taint_of_leaf);
taint taint_of_diagonals(idx n, const real *d, const real *e) QR_REAL(taint_of_diagonals);

/** Sets to NaN all that the transformations of some rows and columns reach, and leaves A and B triangular. */
void spread_nan(pencil p, index_range active) QR_GENERIC(spread_nan);

/** No NaN lies in an interval. */
static inline idx count_of_nans(eigen_selection wanted, idx n)
{
    return wanted.kind == BY_VALUE ? 0 : wanted.kind == BY_INDEX ? wanted.count : n;
}

static inline void set_reals_to_nan(idx count, real *x)
{
    for (idx i = 0; x && i < count; i++)
        x[i] = (real)NAN;
}

static inline bool is_tolerated(taint found, taint worst)
{
    return settings.propagates_nan && found != NO_TAINT && found <= worst;
}

/** Whether the call is to return NaN and INFO = 0. */
static inline bool propagates(matrix a, band entries, taint worst)
{
    return is_tolerated(taint_of_matrix(a, entries), worst);
}

/** The same for a tridiagonal or bidiagonal matrix, whose values and vectors it then sets. This comes before
 * the solver, which overwrites D. */
static inline bool propagated_to(idx n, real *d, const real *e, taint worst, matrix vectors)
{
    if (!is_tolerated(taint_of_diagonals(n, d, e), worst))
        return false;
    set_reals_to_nan(n, d);
    set_to_nan(vectors);
    return true;
}
