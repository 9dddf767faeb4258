/* The step of divide and conquer that joins two halves, as far as it does not depend on how vectors are kept.
 *
 * A piece has n rows and n + extra columns. Row `middle` = n / 2 holds (alpha, beta) and parts an upper half,
 * which has an extra column, from a lower one. In the bases of the halves' singular vectors the piece is
 * diag(d) with a full row z in the middle, where d is 0. Its values solve
 * 1 + sum z_j^2 / (d_j^2 - s^2) = 0. */
#pragma once

#include "secular/equation.h"
#include "svd/bidiagonal.h"

typedef struct {
    idx first, n, extra;
} piece;

static inline piece upper_half(piece p)
{
    return (piece){p.first, p.n / 2, 1};
}

static inline piece lower_half(piece p)
{
    return (piece){p.first + p.n / 2 + 1, p.n - p.n / 2 - 1, p.extra};
}

/** Rotation k is (x, y) <- (c x + s y, c y - s x) on the vectors x = filled[k] and y = emptied[k]. */
typedef struct {
    idx count;
    int *filled, *emptied;
    real *c, *s;
} deflating_rotations;

/** All arrays have an entry per row, z one per column, and indices count from the start of the piece. */
typedef struct {
    piece where;
    real alpha, beta;
    real *d;    /* the halves' values */
    int *order; /* each half's own indices by increasing value */
    real *z;    /* the last row of the upper half's V, then the first of the lower's; destroyed */

    /* Results. The secular equation is that of the piece times `factor`. */
    real factor, null_c, null_s; /* the rotation that takes the extra right vector into the middle one */
    deflating_rotations rotations;
    idx kept;
    int *columns; /* the kept vectors by increasing pole, then the deflated ones by decreasing value */
    real *poles, *weights, *fitted, rho;
    secular_root *roots;
} merge;

/** Deflates, and solves the secular equation if more than one pole is kept. `fitted` then has unit length,
 *  and sqrt(rho) times it is the z for which the roots are exact. A lone weight is z itself. */
void solve_merge(merge *m) QR_REAL(solve_merge);

/** Singular value number i < kept, in increasing order, of the scaled piece. */
static inline real scaled_value(const merge *m, idx i)
{
    if (m->kept == 1)
        return fabs(m->weights[0]);
    secular_root root = m->roots[i];
    return root.origin + root.offset / (root.origin + sqrt(square(root.origin) + root.offset));
}

/** Once d holds the new values, sorts `order` for the whole piece. The roots are in its first `kept` places,
 *  increasing or decreasing, and `columns` says where the deflated values are. */
void order_merged_values(const merge *m, bool roots_decrease) QR_REAL(order_merged_values);

/** The scratch in which a small piece is solved. */
static inline idx leaf_scratch(idx n)
{
    return 2 * round_up(n + 1, CACHE_LINE / sizeof(real)) * (n + 1) + 4 * n;
}

/** Solves a small piece of the upper bidiagonal (d, e) by QR iteration, and writes the piece's own U, V and
 *  order. The values come out decreasing, and the null vector of an extra column is last. */
bool solve_leaf(piece p, real *d, real *e, real_matrix u, real_matrix v, int *order, real *scratch)
    QR_REAL(solve_leaf);

/** Scales B so that pieces can be merged, drops entries that underflow would spoil,
 *  and returns the factor. */
real prepare_for_division(bidiagonal b) QR_REAL(prepare_for_division);
