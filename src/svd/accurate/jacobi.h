/* One-sided Jacobi: X J = U S, for a product J of rotations. Its rounding errors are small in each row of X
 * and in each column, so no scaling of the one or of the other costs a singular value any digits.
 *
 * Demmel and Veselic, Jacobi's method is more accurate than QR (1992). */
#pragma once

#include "core/matrix.h"

typedef struct {
    bool has_converged;
    idx sweeps;
    real cosine, sine; /* the largest of the last sweep: between two columns, and of a rotation */
} jacobi_report;

/** So few columns are rotated in LAPACK's order, which gives its signs. */
enum { FEW_COLUMNS = 8 };

/** The cosine that rounding leaves between orthogonal columns. */
static inline real usual_tolerance(matrix x)
{
    return sqrt((real)x.rows) * ROUNDOFF;
}

/** X <- U and V <- V J, for any V with X's columns, or NO_MATRIX. The values decrease, and a zero has a zero
 *  column. |X| must be well below overflow. `spare` holds x.cols reals. */
jacobi_report orthogonalize_columns(matrix x, real *values, matrix v, real tolerance, real *spare,
                                    arena *scratch) QR_GENERIC(orthogonalize_columns);

/** Whether each column is so nearly orthogonal to the next that a sweep or two may well be enough. This
 *  decides about time alone. */
bool seems_orthogonal(matrix x) QR_GENERIC(seems_orthogonal);

/** X <- X W and J <- W, for a unitary W that leaves the sweeps little to do. J may be NO_MATRIX. Returns
 *  false, with X unchanged, if that could cost digits or there is no room. `spare` holds x.cols reals. */
bool take_head_start(matrix x, matrix j, real *spare, arena *scratch) QR_GENERIC(take_head_start);
