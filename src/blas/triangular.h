/* Cholesky's factorisation and solves with its factor, which halve their matrix down to small leaves. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** Triangular and Hermitian matrices are halved down to this order at most. */
enum { LARGEST_LEAF = 24 };

/** Two diagonal blocks of a triangle, and the rectangle between them. */
typedef struct {
    matrix first, between, second;
} quadrants;

static inline quadrants quadrants_at(triangle part, matrix a, idx cut)
{
    const idx first = a.rows >= 32 ? round_up(cut, 8) : cut, rest = a.rows - first;
    return (quadrants){block(a, 0, 0, first, first),
                       part == LOWER ? block(a, first, 0, rest, first) : block(a, 0, first, first, rest),
                       trailing(a, first, first)};
}

static inline quadrants quadrants_of(triangle part, matrix a)
{
    return quadrants_at(part, a, a.rows / 2);
}

/** Up to this order, plain loops over the entries are faster than any vec. */
enum { SCALAR_LEAF = 8 };

/** A lower triangle, by its strides. An upper one is seen transposed, as that of the conjugate problem. In
 *  packed storage one of the strides changes by 1 at each step. */
typedef struct {
    scalar *data;
    idx down, across;
    bool down_grows, across_shrinks;
} leaf;

ALWAYS_INLINE idx offset_in(leaf a, idx i, idx j)
{
    return i * a.down + j * a.across + (a.down_grows ? i * (i + 1) / 2 : 0) -
           (a.across_shrinks ? j * (j + 1) / 2 : 0);
}

#define ENTRY(a, i, j) ((a).data[offset_in(a, i, j)])

static inline leaf leaf_of(triangle part, matrix a)
{
    return part == LOWER ? (leaf){a.data, .down = 1, a.ld} : (leaf){a.data, .down = a.ld, 1};
}

/** Formulas are for a lower triangle. An upper one holds the adjoint of each block, so the sides change
 * places. */
static inline side side_for(triangle part, side in_lower)
{
    return (part == LOWER) == (in_lower == LEFT) ? LEFT : RIGHT;
}

/** B <- op(T)^-1 B or B op(T)^-1, for a T with a real diagonal; op is AS_IS or ADJOINT.  LAPACK: xTRSM. */
void triangular_solve(side where, triangle part, operation op, matrix t, matrix b)
    QR_GENERIC(triangular_solve);

/** The same up to LARGEST_LEAF, on the calling thread. */
void solve_triangular_leaf(side where, triangle part, operation op, matrix t, matrix b)
    QR_KERNEL(solve_triangular_leaf);

/** Overwrites the triangle with its factor. Returns 0, or the order of the first leading minor that is not
 *  positive.  LAPACK: xPOTRF. */
idx factor_cholesky(triangle part, matrix b) QR_GENERIC(factor_cholesky);

/** The same by plain loops. */
idx factor_cholesky_leaf(idx n, leaf b) QR_GENERIC(factor_cholesky_leaf);
