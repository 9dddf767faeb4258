/* Pairs with a Hermitian A and a positive definite B = L L^H, or U^H U for the upper triangle. */
#pragma once

#include "symmetric/eigen.h"

/** Numbered as LAPACK's ITYPE. */
typedef enum {
    AX_IS_LAMBDA_BX = 1, /* C = L^-1 A L^-H, and x = L^-H y */
    ABX_IS_LAMBDA_X = 2, /* C = L^H A L, and x = L^-H y */
    BAX_IS_LAMBDA_X = 3, /* C = L^H A L, and x = L y */
} definite_form;

/** Two diagonal blocks of a triangle, and the rectangle between them. */
typedef struct {
    matrix first, between, second;
} quadrants;

static inline quadrants quadrants_at(triangle part, matrix a, idx cut)
{
    const idx first = a.rows >= 32 ? round_up(cut, 8) : cut, rest = a.rows - first;
    return (quadrants){block(a, 0, 0, first, first),
                       part == LOWER ? block(a, first, 0, rest, first) : block(a, 0, first, first, rest),
                       trailing(a, first, first)};
}

static inline quadrants quadrants_of(triangle part, matrix a)
{
    return quadrants_at(part, a, a.rows / 2);
}

/** B <- op(T)^-1 B or B op(T)^-1, for a T with a real diagonal; op is AS_IS or ADJOINT. */
void triangular_solve(side where, triangle part, operation op, matrix t, matrix b)
    QR_GENERIC(triangular_solve);

/** Overwrites the triangle with its factor. Returns 0, or the order of the first leading minor that is not
 *  positive.  LAPACK: xPOTRF. */
idx factor_cholesky(triangle part, matrix b) QR_GENERIC(factor_cholesky);

/** A <- C, whose eigenvalues are those of the pair. The factor is only read.  LAPACK: xSYGST, xHEGST. */
void reduce_definite_pair(definite_form form, triangle part, matrix a, matrix factor)
    QR_GENERIC(reduce_definite_pair);

typedef struct {
    definite_form form;
    triangle part;
    matrix a, b;
} definite_pair;

typedef struct {
    eigen_status status;
    idx bad_minor; /* of B, if it is not finite and positive definite; then the status means nothing */
} definite_status;

/** hermitian_eigen for a pair. B becomes its factor.  LAPACK: xSYGV, xSYGVD. */
definite_status definite_eigen(definite_pair pair, real *values, eigen_job job, arena *scratch)
    QR_GENERIC(definite_eigen);

/** selected_hermitian_eigen for a pair.  LAPACK: xSYGVX. */
definite_status selected_definite_eigen(definite_pair pair, eigen_selection wanted, eigen_job job,
                                        eigenpairs *found, arena *scratch)
    QR_GENERIC(selected_definite_eigen);
