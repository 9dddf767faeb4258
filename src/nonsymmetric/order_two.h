/* The real eigenproblem of order 2, in closed form. */
#pragma once

#include "core/dispatch.h"
#include "schur/form.h"

/** The eigenvalues, with the bits that the general stages give, and the vectors that are wanted.
 *  Returns false, with nothing changed, for a matrix that needs any of those stages' precautions. */
bool solve_order_two(real_matrix a, spectrum values, real_matrix left, real_matrix right)
    QR_REAL_KERNEL(solve_order_two);
