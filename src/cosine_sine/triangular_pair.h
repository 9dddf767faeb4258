/* What is left of a GSVD once its ranks are known: a square, nonsingular upper triangle B, and an upper
 * trapezoid A with as many columns and no more rows. The entries of each are at most about 1.
 *
 * Both solvers find U^H A Q = C R and V^H B Q = S R, where C / S decreases up to rounding errors. They leave
 * R, whose diagonal is real, in the place of B, and destroy A.  LAPACK: xTGSJA. */
#pragma once

#include "core/dispatch.h"
#include "cosine_sine/followers.h"

typedef struct {
    matrix a, b;
    real *cosines, *sines;       /* one of each for a row of A */
    matrix u, v, q, above;       /* multiplied by U, V, Q and Q from the right; any may be empty */
    bool is_a_loose, is_b_loose; /* has_loose_lines, of the matrices as they were given */
} triangular_pair;

/** Its errors are an ulp of 1 in each cosine and sine. Returns false, with nothing changed, if that is too
 *  much for the tiny ones of a loose matrix, or if there is no room. */
bool solve_pair_by_csd(const triangular_pair *p, outcome *status, arena *scratch)
    QR_GENERIC(solve_pair_by_csd);

/** Slower, but it keeps the digits of scaled rows and columns, and needs no scratch. */
outcome solve_pair_by_rotations(const triangular_pair *p) QR_KERNEL(solve_pair_by_rotations);

/** T <- T Z = [0 R] with an upper triangle R, for a T that is not tall. Q and `above` follow Z. There is a
 * tau for each row. Columns that decrease in size keep their digits. */
void push_to_right(matrix t, matrix q, matrix above, scalar *tau, arena *scratch) QR_GENERIC(push_to_right);
