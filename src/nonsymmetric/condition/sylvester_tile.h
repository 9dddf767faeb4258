/* The Sylvester equation op(A) X + sign X op(B) = scale C between two Schur forms,
 * one tile of X at a time. */
#pragma once

#include "core/dispatch.h"
#include "schur/form.h"
#include "schur/guarded_solve.h"

typedef struct {
    operation op_a, op_b; /* AS_IS or ADJOINT */
    matrix a, b;
    real sign;
    matrix c; /* X overwrites it */
    solve_guard guard;
    real scale;
    bool
        is_perturbed; /* an eigenvalue of op(A) and one of -sign op(B) were too close, and were moved apart */
} sylvester_equation;

/** Multiplies all of C, solved or not, and the scale. */
void rescale_equation(sylvester_equation *equation, real factor) QR_KERNEL(rescale_equation);

/** Solves for a tile from which the other tiles' share is subtracted already.  LAPACK: xLASY2. */
void solve_sylvester_tile(sylvester_equation *equation, index_range rows, index_range cols)
    QR_KERNEL(solve_sylvester_tile);
