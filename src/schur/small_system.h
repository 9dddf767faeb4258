/* The linear systems behind Sylvester equations between diagonal blocks. */
#pragma once

#include "core/matrix.h"
#include "schur/guarded_solve.h"

enum { LARGEST_SMALL_SYSTEM = 8 };

/** x <- scale M^-1 x by complete pivoting, guarded as guarded_solve.h says, and returns the scale. Destroys
 * M, and sets *perturbed if it had to raise a pivot.  LAPACK: xGETC2 with xGESC2. */
real solve_small_system(solve_guard guard, matrix m, scalar *x, bool *perturbed)
    QR_GENERIC(solve_small_system);
