/* The generalized eigenproblem A x = lambda B x for square matrices of order n.
 *
 * An output that is not wanted is NO_MATRIX. Each driver returns 0, or the number of leading eigenvalues that
 * it did not find; if A or B is not finite that is n, and all are NaN. The arena must be able to give 6 n
 * reals. */
#pragma once

#include "pairs/ratios.h"

/** The eigenvalues, with left and right eigenvectors as pencil_eigenvectors stores them. Destroys A and B.
 *  LAPACK: xGGEV, xGGEV3. */
idx generalized_eigen(matrix a, matrix b, ratio_list values, matrix left, matrix right, arena *scratch)
    QR_GENERIC(generalized_eigen);

/** Overwrites (A, B) with the Schur form Q^H (A, B) Z.  LAPACK: xGGES, xGGES3. */
idx generalized_schur(matrix a, matrix b, ratio_list values, matrix q, matrix z, arena *scratch)
    QR_GENERIC(generalized_schur);

bool is_pencil_worth_threads(idx n) QR_GENERIC(is_pencil_worth_threads);

/** Scalars of scratch that make both fast. */
idx generalized_scratch(idx n) QR_GENERIC(generalized_scratch);
