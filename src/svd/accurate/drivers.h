/* SVDs whose small values keep their digits if the rows or columns of A are scaled. */
#pragma once

#include "svd/accurate/preconditioned.h"
#include "svd/svd.h"

/** For a finite A that is not wide and not empty, scaled by jacobi_range_factor. */
typedef struct {
    matrix a; /* becomes U, but for the columns of zero values */
    real *values;
    matrix v;          /* V, or NO_MATRIX */
    bool multiplies_v; /* any matrix with A's columns is given there, which V multiplies from the right */
    real tolerance;    /* for the cosines between the columns of U */
} jacobi_problem;

/** It RESERVEs a real for each column.  LAPACK: xGESVJ. */
jacobi_report jacobi_svd(const jacobi_problem *p, arena *scratch) QR_GENERIC(jacobi_svd);

/** As singular_value_decomposition, but with no vectors in A's place. Rows and columns may both be scaled. */
outcome accurate_svd(const svd_problem *p, arena *scratch) QR_GENERIC(accurate_svd);

/** The usual SVD of R, or of R^H, whose values have been found to be about as accurate as Jacobi's. U gets
 * the vectors of R in its corner of order f->rank, and V^H those of A. The arrays of both have room for a
 * square of A's columns. The reflectors stay in A if either is wanted. The arena is that of the usual SVD.
 *
 *  Drmac, Algorithm 977: A QR-preconditioned QR SVD method for computing the SVD with high accuracy (2017).
 *  LAPACK: xGESVDQ. */
outcome usual_svd_of_factors(const revealing_qr *f, operation op, real *values, matrix u, matrix vh,
                             arena *scratch) QR_GENERIC(usual_svd_of_factors);
