/* What is left of a GSVD once its ranks are known: a square, nonsingular upper triangle B with a real
 * diagonal, and an upper trapezoid A with as many columns and no more rows. The entries of each are at most
 * about 1. Its solution is U^H A Q = C R and V^H B Q = S R, where C / S decreases up to rounding errors. */
#pragma once

#include "cosine_sine/followers.h"

typedef struct {
    matrix a, b;
    real *cosines, *sines; /* one of each for a row of A */
    matrix u, v, q, above; /* multiplied by U, V, Q and Q from the right; any may be empty */
} triangular_pair;

/** Leaves R, whose diagonal is real, in the place of B, and destroys A. A pair `is_loose` if either matrix
 *  had loose lines as it was given. It finishes, more slowly, with no scratch at all.  LAPACK: xTGSJA. */
outcome solve_triangular_pair(const triangular_pair *p, bool is_loose, arena *scratch)
    QR_GENERIC(solve_triangular_pair);

/** T <- T Z = [0 R] with an upper triangle R, for a T that is not tall. Q and `above` follow Z. There is a
 *  tau for each row. Columns that decrease in size keep their digits. */
void push_to_right(matrix t, matrix q, matrix above, scalar *tau, arena *scratch) QR_GENERIC(push_to_right);

/* The ways to solve it. The first two stop at U^H A = C W and V^H B = S W. */

/** Each cosine and sine is accurate to an ulp of 1. Returns OUT_OF_MEMORY with nothing changed. */
outcome align_rows_by_csd(const triangular_pair *p, matrix w, arena *scratch) QR_GENERIC(align_rows_by_csd);

/** Keeps the digits of scaled rows and columns. Returns false, with U and V unchanged, if there is no room
 *  or its backward error would be too large. */
bool align_rows_by_quotient(const triangular_pair *p, matrix w, arena *scratch)
    QR_GENERIC(align_rows_by_quotient);

/** Keeps those digits too, and needs no scratch, but is slow. */
outcome solve_pair_by_rotations(const triangular_pair *p) QR_GENERIC(solve_pair_by_rotations);
