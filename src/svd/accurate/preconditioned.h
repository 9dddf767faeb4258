/* The SVD A = U S V^H of a matrix that is not wide, by Jacobi's method on a triangular factor. Here V itself
 * is stored, and not its adjoint. */
#pragma once

#include "svd/accurate/jacobi.h"
#include "svd/accurate/revealing_qr.h"

/** The power of two that puts A high in the range, where small singular values have the most room. */
static inline real jacobi_range_factor(matrix a, real largest)
{
    const real lowest = BY_WIDTH(0x1p40F, 0x1p450);
    return largest < lowest ? normalizing_factor(real_max(largest / lowest, SAFE_MIN))
                            : range_factor_under(highest_safe_entry(a), largest);
}

/** How often the adjoint of a triangle is factored again, and whether the next time with pivots. That
 *  gives a few columns LAPACK's signs. */
typedef struct {
    int count;
    bool has_pivots;
} refactoring;

/** U has at least A's columns and V is square; either may be NO_MATRIX. It destroys A and tau. `spare` holds
 * a real for each column.  LAPACK: within xGEJSV. */
jacobi_report jacobi_svd_of_factors(const revealing_qr *f, refactoring again, real *values, matrix u,
                                    matrix v, real *spare, arena *scratch) QR_GENERIC(jacobi_svd_of_factors);

/** The same for A itself, whose place U may take. Returns false, with nothing changed, if there is no room or
 * if the rows lie too far apart for reflectors. */
bool try_preconditioned_jacobi(matrix a, real *values, matrix u, matrix v, jacobi_report *report,
                               arena *scratch) QR_GENERIC(try_preconditioned_jacobi);

/** Fills Q from column `known` on with orthonormal columns that are orthogonal to the first. `room` is as
 * large as those, and there is a tau for each. */
void complete_basis(matrix q, idx known, matrix room, scalar *tau, arena *scratch) QR_GENERIC(complete_basis);

/** The leading values whose columns the sweeps could make orthogonal. */
static inline idx count_normal(idx count, const real *values)
{
    while (count > 0 && values[count - 1] < SAFE_MIN)
        count--;
    return count;
}
