/* Pairs with a Hermitian A and a positive definite B = L L^H, or U^H U for the upper triangle. */
#pragma once

#include "blas/triangular.h"
#include "symmetric/eigen.h"

/** Numbered as LAPACK's ITYPE. */
typedef enum {
    AX_IS_LAMBDA_BX = 1, /* C = L^-1 A L^-H, and x = L^-H y */
    ABX_IS_LAMBDA_X = 2, /* C = L^H A L, and x = L^-H y */
    BAX_IS_LAMBDA_X = 3, /* C = L^H A L, and x = L y */
} definite_form;

/** A <- C, whose eigenvalues are those of the pair. The factor is only read.  LAPACK: xSYGST, xHEGST. */
void reduce_definite_pair(definite_form form, triangle part, matrix a, matrix factor)
    QR_GENERIC(reduce_definite_pair);

/** The same by plain loops. */
void reduce_definite_leaf(definite_form form, idx n, leaf a, leaf factor) QR_GENERIC(reduce_definite_leaf);

/** The reduction moves A's entries by about the size of B. If that is extreme, this factor puts A as far on
 *  one side of 1 as C will be on the other. */
real balancing_factor(definite_form form, real largest_a, real largest_b) QR_GENERIC(balancing_factor);

typedef struct {
    definite_form form;
    triangle part;
    matrix a, b;
} definite_pair;

typedef struct {
    outcome status;
    idx bad_minor; /* of B, if it is not finite and positive definite; then the status means nothing */
} definite_result;

/** hermitian_eigen for a pair. B becomes its factor.  LAPACK: xSYGV, xSYGVD. */
definite_result definite_eigen(definite_pair pair, real *values, eigen_job job, arena *scratch)
    QR_GENERIC(definite_eigen);

/** selected_hermitian_eigen for a pair.  LAPACK: xSYGVX. */
definite_result selected_definite_eigen(definite_pair pair, eigen_selection wanted, eigen_job job,
                                        eigenpairs *found, arena *scratch)
    QR_GENERIC(selected_definite_eigen);

/** All eigenvalues of a finite, positive definite T, descending and with small relative errors. Z, if it has
 *  data, gets the eigenvectors, or is multiplied by them if it `is_given`. `spare` holds 4 n reals.  LAPACK:
 * xPTEQR. */
definite_result definite_tridiagonal_eigen(tridiagonal t, real_matrix z, bool is_given, real *spare,
                                           arena *scratch) QR_REAL(definite_tridiagonal_eigen);
