/* Mends the eigenvectors that balancing has spoilt.
 *
 * The vectors of D^-1 A D have small residuals, but D may magnify those far beyond ulp |A|. So where the
 * scaling is strong, the residuals are checked against A itself, and a vector that fails is changed as little
 * as will do: by small relative changes of its entries, or else to the vector of least residual for its
 * eigenvalue.
 *
 * Watkins, A case where balancing is harmful (2006); James, Langou and Lowery, On matrix balancing and
 * eigenvector computation (2014). */
#pragma once

#include "nonsymmetric/reduce/balance.h"

/** A copy of the matrix as it was before balancing; NO_MATRIX if the scaling is mild or there is no room. */
matrix original_if_strongly_scaled(matrix balanced, const balancing *how, arena *scratch)
    QR_GENERIC(original_if_strongly_scaled);

/** V holds unit eigenvectors of A for the Schur form T. Returns true if it changed any, which then lack their
 *  standard length and phase. */
bool repair_eigenvectors(side which, matrix a, matrix t, matrix v, arena *scratch)
    QR_GENERIC(repair_eigenvectors);
