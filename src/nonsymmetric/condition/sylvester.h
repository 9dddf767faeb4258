/* The Sylvester equation between two Schur forms. */
#pragma once

#include "nonsymmetric/condition/sylvester_tile.h"

/** Sets up op(A) X + sign X op(B) = scale C for any number of right-hand sides. */
sylvester_equation pose_sylvester(operation op_a, matrix a, real sign, operation op_b, matrix b)
    QR_GENERIC(pose_sylvester);

/** Overwrites C with X, and returns the scale, which is 1 unless X is near overflow. X is NaN if A or B is
 * not finite. LAPACK: xTRSYL. */
real solve_sylvester(sylvester_equation *equation, matrix c) QR_GENERIC(solve_sylvester);
