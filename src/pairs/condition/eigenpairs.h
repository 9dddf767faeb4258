/* Reciprocal condition numbers for the chosen eigenpairs of a generalized Schur form (S, T). Those of a
 * conjugate pair stand twice.  LAPACK: xTGSNA. */
#pragma once

#include "schur/form.h"

/** From the vectors, which stand in the same order. An eigenvalue 0 / 0 gets -1. */
void find_ratio_conditions(matrix s, matrix t, selection chosen, matrix left, matrix right, real *conditions)
    QR_GENERIC(find_ratio_conditions);

/** The same for all eigenvalues, whose vectors it finds. `flags` is room for n. The least
 *  scratch is 8 n reals. */
void find_all_ratio_conditions(matrix s, matrix t, integer_array flags, real *conditions, arena *scratch)
    QR_GENERIC(find_all_ratio_conditions);

/** Estimates Dif_l, which separates each eigenvalue from the rest. It RESERVEs n^2 scalars twice. */
void estimate_pencil_vector_conditions(matrix s, matrix t, selection chosen, real *conditions, arena *scratch)
    QR_GENERIC(estimate_pencil_vector_conditions);
