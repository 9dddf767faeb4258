/* Divide and conquer for the tridiagonal eigenproblem. */
#pragma once

#include "secular/vectors.h"
#include "sturm/tridiagonal.h"

/** tridiagonal_eigen with vectors.  LAPACK: within xSTEDC. */
bool divide_and_conquer(tridiagonal t, real_matrix z, const merge_space *space) QR_REAL(divide_and_conquer);
