/* A matrix pair under unitary equivalence, (A, B) <- (U^H A V, U^H B V), with Q <- Q U and Z <- Z V. */
#pragma once

#include "core/dispatch.h"
#include "givens/rotation.h"
#include "schur/form.h"

typedef struct {
    matrix a, b;
    matrix q, z;      /* NO_MATRIX if not wanted */
    bool values_only; /* whether entries outside the diagonal block at work may go out of date */
    idx top, end;     /* transformations reach up to row `top` and right to column `end` - 1 */
    /* Whether A and B came with few tiny entries, so that a tiny one now has no digits to keep. */
    bool a_is_full, b_is_full;
} pencil;

static inline pencil whole_pencil(matrix a, matrix b, matrix q, matrix z)
{
    return (pencil){a, b, q, z, false, 0, a.cols, false, false};
}

/** Says that the work is now on one diagonal block. */
static inline void focus_on(pencil *p, index_range active)
{
    if (p->values_only) {
        p->top = active.first;
        p->end = active.end;
    }
}

static inline rotation conjugate_rotation(rotation g)
{
    return (rotation){g.c, conjugate(g.s)};
}

/** Zeroes the lower of two entries of a column, and returns the rotation for the rest of their rows. */
static inline rotation zero_lower(scalar *upper, scalar *lower)
{
    rotation g = make_rotation(*upper, *lower, upper);
    *lower = 0;
    return g;
}

/** Zeroes the left of two entries of a row, and returns the rotation for the rest of their columns. */
static inline rotation zero_left(scalar *left, scalar *right)
{
    rotation g = zero_lower(right, left);
    return (rotation){g.c, -conjugate(g.s)};
}

/** Rotates rows k and k + 1 of A from column `a_from` on, and of B from `b_from` on. */
void rotate_pencil_rows(const pencil *p, rotation g, idx k, idx a_from, idx b_from)
    QR_KERNEL(rotate_pencil_rows);

/** Rotates columns k and k + 1 of A above row `a_end`, and of B above row `b_end`. */
void rotate_pencil_columns(const pencil *p, rotation g, idx k, idx a_end, idx b_end)
    QR_KERNEL(rotate_pencil_columns);

/** Makes B(k, k) real and not negative by scaling column k of A above row `a_end`, and of B and Z. */
void make_diagonal_positive(const pencil *p, idx k, idx a_end) QR_KERNEL(make_diagonal_positive);
