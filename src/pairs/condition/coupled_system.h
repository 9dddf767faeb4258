/* The generalized Sylvester equation  A R - L B = C,  D R - L E = F  for single diagonal blocks, as a linear
 * system of order at most 8 in x = (vec R, vec L). */
#pragma once

#include "schur/small_system.h"

#include "core/matrix.h"
#include <string.h>

/** (A, D) and (B, E), which are in generalized Schur form and read-only. */
typedef struct {
    matrix a, d, b, e;
} sylvester_pairs;

static inline void set_coefficient(small_system *system, operation op, idx i, idx j, scalar value)
{
    if (op == AS_IS)
        system->lu[i][j] = value;
    else
        system->lu[j][i] = conjugate(value);
}

/** Factors M = [I (x) A, -B^T (x) I; I (x) D, -E^T (x) I], or M^H if op is ADJOINT. Pivots are raised to
 *  `negligible` times the first.  LAPACK: within xTGSY2. */
static inline void factor_coupled_system(operation op, const sylvester_pairs *blocks, real negligible,
                                         small_system *system)
{
    const idx m = blocks->a.rows, n = blocks->b.rows, half = m * n;
    system->order = 2 * half;
    memset(system->lu, 0, system->order * sizeof *system->lu);
    for (idx j = 0; j < n; j++) {
        for (idx i = 0; i < m; i++) {
            idx row = i + j * m;
            for (idx k = 0; k < m; k++) {
                set_coefficient(system, op, row, k + j * m, AT(blocks->a, i, k));
                set_coefficient(system, op, half + row, k + j * m, k >= i ? AT(blocks->d, i, k) : 0);
            }
            for (idx k = 0; k < n; k++) {
                set_coefficient(system, op, row, half + i + k * m, -AT(blocks->b, k, j));
                set_coefficient(system, op, half + row, half + i + k * m, k <= j ? -AT(blocks->e, k, j) : 0);
            }
        }
    }
    dispatch(factor_small_system)(system, SAFE_MIN / ULP, negligible);
}
