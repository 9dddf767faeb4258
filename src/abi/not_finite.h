/* QR_NONFINITE=propagate: where LAPACK returns INFO = 0 on NaN or Inf, so does libqr, with NaN for results.
 *
 * LAPACK mostly fails by not converging, which needs a NaN that reaches an unreduced block of order 3.
 * Whether it does in a matrix with zeros depends on their pattern, so only a full matrix counts as sure to
 * fail. */
#pragma once

#include "blas/entrywise.h"
#include "core/settings.h"

/** From harmless to worst. Each routine has a worst case that it lets pass. */
typedef enum { NO_TAINT, INFINITE_ENTRY, CONFINED_NAN, SPREADING_NAN } taint;

/** Of a general matrix, or of a Hermitian one if the entries are a triangle. */
taint taint_of_matrix(matrix a, band entries) QR_GENERIC(taint_of_matrix);
taint taint_of_diagonals(idx n, const real *d, const real *e) QR_REAL(taint_of_diagonals);

void set_to_nan(matrix a) QR_GENERIC(set_to_nan);

static inline void set_reals_to_nan(idx count, real *x)
{
    for (idx i = 0; x && i < count; i++)
        x[i] = (real)NAN;
}

static inline bool is_tolerated(taint found, taint worst)
{
    return found != NO_TAINT && found <= worst;
}

/** Whether the call is to return NaN and INFO = 0. */
static inline bool propagates(matrix a, band entries, taint worst)
{
    return UNLIKELY(settings.propagates_nan) && is_tolerated(taint_of_matrix(a, entries), worst);
}

/** The same for a tridiagonal or bidiagonal matrix, whose values and vectors it then sets. */
static inline bool propagated_to(idx n, real *d, const real *e, taint worst, matrix vectors)
{
    if (!UNLIKELY(settings.propagates_nan) || !is_tolerated(taint_of_diagonals(n, d, e), worst))
        return false;
    set_reals_to_nan(n, d);
    set_to_nan(vectors);
    return true;
}
