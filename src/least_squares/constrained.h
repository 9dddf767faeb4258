/* Least squares under linear constraints. Vectors are matrices of one column. LAPACK's minimum workspace is
 * enough. */
#pragma once

#include "core/matrix.h"

typedef struct {
    bool is_finite;      /* the input; if not, the unknowns that depend on it are NaN */
    int singular_factor; /* 1 or 2 if the first or the second triangle to be solved with has a zero pivot */
} constrained_result;

/** The x that minimises |c - A x| subject to B x = d, for b.rows <= x.rows <= a.rows + b.rows. With
 *  B = [0 R] Q and A = Z T Q, it leaves R at the right end of B, T in A, and the residual's norm in the rows
 *  of c from x.rows - b.rows on. It destroys d.  LAPACK: xGGLSE, xGGRQF. */
constrained_result solve_with_equalities(matrix a, matrix c, matrix b, matrix d, matrix x, arena *scratch)
    QR_GENERIC(solve_with_equalities);

/** The x and y with d = A x + B y and the least |y|, for a.cols <= d.rows <= a.cols + b.cols. With
 *  A = Q [R; 0] and B = Q T Z, it leaves R in A, and in B the T whose diagonal ends in the last corner. It
 *  destroys d.  LAPACK: xGGGLM, xGGQRF. */
constrained_result solve_linear_model(matrix a, matrix b, matrix d, matrix x, matrix y, arena *scratch)
    QR_GENERIC(solve_linear_model);
