/* The generalized Sylvester equation  A R - L B = C,  D R - L E = F  for single diagonal blocks, as a linear
 * system of order at most 8 in x = (vec R, vec L). */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

enum { MAX_COUPLED_ORDER = IS_COMPLEX ? 2 : 8 };

/** (A, D) and (B, E), which are in generalized Schur form and read-only. */
typedef struct {
    matrix a, d, b, e;
} sylvester_pairs;

/** The LU factors under complete pivoting, by rows. */
typedef struct {
    idx order;
    scalar lu[MAX_COUPLED_ORDER][MAX_COUPLED_ORDER];
    scalar inverse_pivot[MAX_COUPLED_ORDER];
    idx row_swap[MAX_COUPLED_ORDER], column_swap[MAX_COUPLED_ORDER];
    bool perturbed; /* whether a negligible pivot was raised */
} coupled_system;

/** Factors the system's matrix M, or M^H if op is ADJOINT. Pivots are raised to `negligible`
 *  times the first. */
void factor_coupled_system(operation op, const sylvester_pairs *blocks, real negligible,
                           coupled_system *system) QR_KERNEL(factor_coupled_system);

/** x <- scale M^-1 x, and returns the scale <= 1 that prevents overflow. */
real solve_coupled_system(const coupled_system *system, scalar *x) QR_KERNEL(solve_coupled_system);

/** x <- M^-1 (x + e), with each entry of e chosen as 1 or -1 to make the result large. */
void grow_by_signs(const coupled_system *system, scalar *x) QR_KERNEL(grow_by_signs);

/** The same with a unit vector e near the direction that M^-1 stretches most. */
void grow_by_direction(const coupled_system *system, const coupled_system *adjoint, scalar *x)
    QR_KERNEL(grow_by_direction);
