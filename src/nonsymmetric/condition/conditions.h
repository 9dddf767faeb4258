/* Reciprocal condition numbers, from a Schur form T. */
#pragma once

#include "schur/form.h"

/** For the mean of T's first m eigenvalues, and for their invariant subspace; either may be NULL. Returns
 * false if there is no scratch for m (n - m) scalars.  LAPACK: within xTRSEN. */
bool estimate_cluster_conditions(matrix t, idx m, real *of_mean, real *of_subspace, arena *scratch)
    QR_GENERIC(estimate_cluster_conditions);

/** For each chosen eigenvalue, from its vectors, which stand in the same order.  LAPACK: within xTRSNA. */
void find_eigenvalue_conditions(matrix t, selection chosen, matrix left, matrix right, real *conditions)
    QR_GENERIC(find_eigenvalue_conditions);

/** For each chosen eigenvector. It needs scratch for n (n + 2) scalars.  LAPACK: within xTRSNA. */
void estimate_eigenvector_conditions(matrix t, selection chosen, real *conditions, arena *scratch)
    QR_GENERIC(estimate_eigenvector_conditions);
