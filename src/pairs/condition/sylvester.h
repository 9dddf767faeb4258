/* The generalized Sylvester equation  A R - L B = scale C,  D R - L E = scale F,  and what it says about a
 * cluster of eigenvalues. */
#pragma once

#include "pairs/condition/coupled_system.h"

typedef struct {
    real scale;     /* at most 1; it keeps the solution finite */
    bool perturbed; /* whether the two pairs have eigenvalues so close that a pivot was raised */
} sylvester_result;

/** Overwrites C with R and F with L. With ADJOINT it solves  A^H R + D^H L = scale C,  R B^H + L E^H = -scale
 * F. LAPACK: xTGSYL. */
sylvester_result solve_coupled_sylvester(operation op, sylvester_pairs pairs, matrix c, matrix f)
    QR_GENERIC(solve_coupled_sylvester);

typedef enum { BY_SIGNS, BY_DIRECTIONS } growth_method;

/** An upper bound on Dif, the smallest singular value of the equation, from the solution for a right-hand
 * side that is chosen on the way. That solution is left in R and L. */
real bound_pencil_separation(growth_method method, sylvester_pairs pairs, matrix r, matrix l, bool *perturbed)
    QR_GENERIC(bound_pencil_separation);

/** The Frobenius norm of [X Y]. */
real joint_frobenius_norm(matrix x, matrix y) QR_GENERIC(joint_frobenius_norm);
