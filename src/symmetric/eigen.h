/* The drivers of the Hermitian eigenproblem A x = lambda x. They destroy the given triangle of A, and touch
 * the other only where they put eigenvectors there. */
#pragma once

#include "blas/entrywise.h"
#include "blas/triangular.h"
#include "core/outcome.h"
#include "sturm/selection.h"
#include "symmetric/tridiagonal_eigen.h"

/** Of the view, only the diagonal and `width` diagonals in one triangle exist. In LAPACK's band storage,
 * width < n and the leading dimension is LDAB - 1. In full storage the width is UNBOUNDED. */
typedef struct {
    triangle part;
    matrix a;
    idx width;
} hermitian_band;

static inline band entries_in(hermitian_band b)
{
    return b.part == UPPER ? (band){0, b.width} : (band){b.width, 0};
}

/** All eigenvalues, ascending. Unless the job is VALUES_ONLY, A becomes the eigenvectors. The minimum of
 *  scratch is n reals and n scalars.  LAPACK: xSYEV, xSYEVD. */
outcome hermitian_eigen(triangle part, matrix a, real *values, eigen_job job, arena *scratch)
    QR_GENERIC(hermitian_eigen);

typedef struct {
    idx count;
    real *values;   /* with room for n */
    matrix vectors; /* n rows, and room for the selection; unused for VALUES_ONLY */
} eigenpairs;

/** The selected eigenpairs, ascending; QR_VECTORS is for all of them alone. The minimum of scratch is n
 * scalars, 7 n reals and 2 n 32-bit integers. LAPACK: xSYEVX, xSYEVR. */
outcome selected_hermitian_eigen(triangle part, matrix a, eigen_selection wanted, eigen_job job,
                                 eigenpairs *found, arena *scratch) QR_GENERIC(selected_hermitian_eigen);

/** What some of LAPACK's drivers leave of the reduction T = Q^H A Q. Each is wanted if it has data. */
typedef struct {
    matrix q;      /* of a band, which needs it for SIGNED_VECTORS */
    bool is_given; /* it holds a matrix that Q, and so the eigenvectors, are to multiply */
    leaf t;        /* gets two diagonals */
} byproducts;

#define NO_BYPRODUCTS (&(const byproducts){.is_given = false})

/** What both come down to, for n >= 1. A band needs no scalars of scratch.  LAPACK: xSBEV, xSBEVD, xSBEVX. */
outcome run_hermitian(hermitian_band b, eigen_selection wanted, eigen_job job, const byproducts *kept,
                      eigenpairs *found, arena *scratch) QR_GENERIC(run_hermitian);

/* What the drivers share. */

static inline bool wants_all(eigen_selection wanted, eigen_job job, idx n)
{
    return job != SIGNED_VECTORS && selects_all(wanted, n) && wanted.tolerance <= 0;
}

/** hermitian_eigen for the orders n >= 1 at which even a plan would take too long. It writes T if `t` is not
 *  NULL. Returns false, with A as it was, if run_hermitian must do it. */
bool solve_without_plan(triangle part, matrix a, real *values, eigen_job job, const leaf *t)
    QR_GENERIC(solve_without_plan);

/** Writes factor T over the same diagonals of a triangle. */
static inline void write_tridiagonal(tridiagonal t, real factor, leaf a)
{
    for (idx i = 0; i < t.n; i++) {
        ENTRY(a, i, i) = factor * t.d[i];
        if (i + 1 < t.n)
            ENTRY(a, i + 1, i) = factor * t.e[i];
    }
}

/** largest_entry of a Hermitian matrix, whose diagonal it makes real. If that is NaN, so become n values. */
real screen_band(band entries, matrix a, real *values) QR_GENERIC(screen_band);

static inline real screen_hermitian(triangle part, matrix a, real *values)
{
    return screen_band(entries_of(part), a, values);
}
